//! Angles, double angles, tees and channels against nonlinear collapse analyses with their real eccentricity.

use std::collections::BTreeMap;

use super::*;
use crate::root::refine;

/// The analyses have no bolts or welds. Two have a gusset that restrains the ends, and yields.
fn member_utilisation(panel: &Panel) -> f64 {
    let case = analyse(panel).unwrap().cases.remove(0);
    let checks = case
        .diagonals
        .a
        .checks
        .iter()
        .chain(&case.diagonals.b.checks);
    checks
        .filter(|check| {
            !check.id.is_of_connection()
                || [CheckId::Rupture, CheckId::GussetBending].contains(&check.id)
        })
        .filter_map(Check::utilisation)
        .fold(0.0, f64::max)
}

#[test]
fn the_allowed_load_of_an_open_section_is_at_most_7_percent_above_collapse() {
    let panels = scheduled(
        include_str!("../../../tests/data/collapse-open.csv"),
        UnitSystem::Si,
    );
    let lines = include_str!("../../../tests/data/collapse-open-expected.csv")
        .lines()
        .skip(1);
    let mut groups: BTreeMap<(&str, &str), Vec<f64>> = BTreeMap::new();
    for (panel, line) in panels.into_iter().zip(lines) {
        let (name, collapse) = line.split_once(',').unwrap();
        assert_eq!(name, panel.name);
        let Load::Forces(given) = panel.cases[0].load else {
            panic!("forces are needed")
        };
        let reserve = |ratio: f64| {
            let mut panel = panel.clone();
            let scale = ratio * collapse.parse::<f64>().unwrap();
            panel.cases[0].load = Load::Forces(given.map(|force| force * scale));
            member_utilisation(&panel).recip() - 1.0
        };
        let ratio = refine(reserve, (0.02, reserve(0.02)), (1.5, reserve(1.5)), 1e-5);
        assert!(ratio <= 1.07, "{line}: {ratio}");
        let shape = match panel.a.section.shape {
            _ if panel.a.gusset.restrains => "With a gusset that yields",
            Shape::Angle { .. } => "Single angle",
            Shape::DoubleAngle { .. } => "Double angle",
            Shape::Tee(_) => "Tee",
            _ => "Channel",
        };
        groups
            .entry((shape, panel.design.code.unwrap().label()))
            .or_default()
            .push(ratio);
    }
    assert_eq!(groups.values().map(Vec::len).sum::<usize>(), 60);
    let row = |((shape, code), ratios): (&(&str, &str), &Vec<f64>)| {
        let [least, most] =
            [f64::min, f64::max].map(|pick| ratios.iter().copied().reduce(pick).unwrap());
        let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
        format!(
            "| {shape} | {code} | {} | {least:.2} | {mean:.2} | {most:.2} |\n",
            ratios.len()
        )
    };
    let table: String = groups.iter().map(row).collect();
    let page = include_str!("../../../docs/verification.md").replace('\r', "");
    assert!(page.contains(&table), "the page should hold:\n{table}");
}
