//! The support at the crossing, against collapse analyses and a sum by hand.

use super::*;
use crate::root::find_root;

/// The collapse loads come from OpenSees, with fibre beams and crooked members, and are good to 2 %.
#[test]
fn the_allowed_load_is_close_below_the_collapse_load() {
    let panels = scheduled(
        include_str!("../../../tests/data/collapse.csv"),
        UnitSystem::Si,
    );
    let lines = include_str!("../../../tests/data/collapse-expected.csv")
        .lines()
        .skip(1);
    let mut groups = [
        ("not joined", Vec::new()),
        ("bolted or welded", Vec::new()),
        ("one cut", Vec::new()),
        ("all", Vec::new()),
    ];
    for (mut panel, line) in panels.into_iter().zip(lines) {
        let collapse: f64 = line.split(',').nth(1).unwrap().parse().unwrap();
        (panel.self_weight, panel.crossing_hole) = (Some(0.0), Some(0.0));
        // The analysis has no connections, so a rod has no thread.
        for which in Which::BOTH {
            let diagonal = panel.diagonal_mut(which);
            if matches!(diagonal.section.shape, crate::sections::Shape::Rod { .. }) {
                diagonal.connection = Connection::Typed {
                    net_area: diagonal.section.properties.area,
                    shear_lag: 1.0,
                };
            }
        }
        let Load::Forces(given) = panel.cases[0].load else {
            panic!("forces are needed")
        };
        let ratio = find_root([0.5, 1.5], |ratio| {
            let mut panel = panel.clone();
            panel.cases[0].load = Load::Forces(given.map(|force| force * ratio * collapse));
            analyse(&panel).unwrap().utilisation.unwrap() - 1.0
        });
        assert!(ratio <= 1.05, "{line}: {ratio}");
        let group = match panel.crossing {
            Crossing::Unjoined => 0,
            Crossing::Bolted | Crossing::Welded => 1,
            Crossing::Cut(_) | Crossing::BothCut => 2,
        };
        [group, 3]
            .into_iter()
            .for_each(|group| groups[group].1.push(ratio));
    }
    let mean = |ratios: &[f64]| ratios.iter().sum::<f64>() / ratios.len() as f64;
    assert!(groups[3].1.len() == 60 && mean(&groups[3].1) >= 0.93);
    let row = |(name, ratios): &(&str, Vec<f64>)| {
        let [least, most] =
            [f64::min, f64::max].map(|pick| ratios.iter().copied().reduce(pick).unwrap());
        format!(
            "| {name} | {} | {least:.2} | {:.2} | {most:.2} |\n",
            ratios.len(),
            mean(ratios)
        )
    };
    let table: String = groups.iter().map(row).collect();
    let page = include_str!("../../../docs/verification.md").replace('\r', "");
    assert!(page.contains(&table), "the page should hold:\n{table}");
}

/// For pinned diagonals of one length M = (C − T)·δ0/(1 − 1/λ), all of it in the one that runs through.
#[test]
fn a_cut_strut_bends_its_support_as_the_hand_formula_says() {
    let mut panel = coded(Code::En1993, "CHS114.3x5 hot", -2e5, 5e4);
    panel.crossing = Crossing::Cut(Which::A);
    let case = analyse(&panel).unwrap().cases.remove(0);
    let moment =
        1.5e5 * 0.21 * 50.0 / (1.0 - 1.0 / case.critical.unwrap().load_factor_out.unwrap());
    let (area, modulus) = (
        panel.a.section.properties.area,
        (114.3_f64.powi(3) - 104.3_f64.powi(3)) / 6.0,
    );
    assert_close(
        utilisation(&case.diagonals.b, CheckId::Support),
        (5e4 / area + moment / modulus) / 355.0,
        1e-9,
    );
    assert_close(
        utilisation(&case.diagonals.a, CheckId::Support),
        2e5 / area / 355.0,
        1e-9,
    );
    assert_close(
        case.crossing_force.unwrap(),
        (4.0 * moment / 5000.0).max(2e3),
        1e-9,
    );
}

/// The same K comes from an elastic support with that share of the rigidity.
#[test]
fn a_support_near_yield_is_softened_for_the_strut_alone() {
    let mut panel = coded(Code::En1993, "CHS168.3x6.3 hot", -6e5, 0.0);
    let tie = named("CHS76.1x3.2 hot");
    let properties = tie.section.properties;
    (panel.crossing, panel.b) = (Crossing::Cut(Which::A), Some(tie));
    panel.cases[0].load = forces(-6e5, 0.8 * 355.0 * properties.area);
    let case = analyse(&panel).unwrap().cases.remove(0);
    panel.b.as_mut().unwrap().section.properties.iy *= 4.0 * 0.8 * 0.2;
    let exact_k = |case: &CaseResult| case.critical.unwrap().diagonals.a.unwrap().k;
    let used = case.diagonals.a.design_k.unwrap();
    assert_close(used.k, exact_k(&analyse(&panel).unwrap().cases[0]), 1e-9);
    assert!(used.basis == KBasis::Softened && exact_k(&case) < 0.9 * used.k);
}
