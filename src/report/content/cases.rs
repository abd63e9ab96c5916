//! The tables of load cases.

use super::outcome::Standing;
use super::solved::Solved;
use super::source;
use super::words::{NONE, effective_length};
use crate::analysis::{CaseResult, load_working};
use crate::model::{Load, Which};
use crate::report::layout::{Column, FOOTNOTE, Flow, Row, SMALL, Table, Text};
use crate::units::{Kind, UnitSystem, show, show_converted, show_load_factor, show_utilisation};

/// The places of so many of the worst cases, in order. The governing one is always among them.
pub fn worst(Solved { result, .. }: Solved<'_>, count: usize) -> Vec<usize> {
    let rank = |place: usize| {
        let case = &result.cases[place];
        let severity = case
            .utilisation()
            .or(case.load_factor().map(f64::recip))
            .unwrap_or(0.0);
        ((place == result.governing.case, case.status()), severity)
    };
    let mut ranked: Vec<_> = (0..result.cases.len())
        .map(|place| (rank(place), place))
        .collect();
    ranked.sort_by(|(a, _), (b, _)| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    let mut places: Vec<usize> = ranked
        .into_iter()
        .take(count)
        .map(|(_, place)| place)
        .collect();
    places.sort_unstable();
    places
}

fn listed<'r>(solved: Solved<'r>, only: Option<&[usize]>) -> impl Iterator<Item = &'r CaseResult> {
    let cases = solved.result.cases.iter().enumerate();
    cases
        .filter(move |(place, _)| only.is_none_or(|only| only.contains(place)))
        .map(|(_, case)| case)
}

pub fn force_column(name: &str, units: UnitSystem) -> Column {
    Column::numbers(format!("{name} ({})", Kind::Force.unit_label(units)))
}

/// The unit is in the column's head.
pub fn bare(force: String) -> Text {
    force.split(' ').next().unwrap_or_default().into()
}

/// The cases that are given as loads on the storey, if there are any.
pub fn storey_loads(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    only: Option<&[usize]>,
) {
    let mut cases: Vec<usize> = listed(solved, only).map(|case| case.id.index).collect();
    cases.dedup();
    cases.extend((0..panel.cases.len()).filter(|place| panel.cases[*place].kind.is_some()));
    let mut table = Table::new([
        Column::words("Storey loads"),
        force_column("Shear", units),
        Column::numbers("Share at left"),
        force_column("Gravity left", units),
        force_column("Gravity right", units),
        Column::terms("Reversible"),
    ]);
    for case in cases.into_iter().filter_map(|index| panel.cases.get(index)) {
        if let Load::Storey(storey) = case.load {
            let [shear, left, right] = [storey.shear, storey.gravity_left, storey.gravity_right]
                .map(|force| bare(show_converted(force, Kind::Force, units)));
            let share = show_converted(storey.left_share, Kind::Number, units).into();
            table.row([
                case.name.as_str().into(),
                shear,
                share,
                left,
                right,
                if case.reverses() { "yes" } else { "no" }.into(),
            ]);
        }
    }
    if !table.is_empty() {
        flow.table(&table);
    }
}

/// Each direction of each case, with what it gives.
pub fn results(
    flow: &mut Flow,
    solved @ Solved {
        panel,
        result,
        units,
    }: Solved<'_>,
    only: Option<&[usize]>,
) {
    let (tension_only, checked) = (panel.is_tension_only(), panel.design.code.is_some());
    let mut columns = vec![
        Column::words("Load case"),
        force_column("Force\u{a0}a", units),
        force_column("Force\u{a0}b", units),
    ];
    // Under some seismic rules the earthquake cases alone are tension-only.
    let has_ties = !tension_only && result.cases.iter().any(CaseResult::is_slack);
    if has_ties {
        columns.push(force_column("Tie alone", units));
    }
    if tension_only {
        columns.extend([
            force_column("Tension only, a", units),
            force_column("Tension only, b", units),
        ]);
    } else {
        columns.push(Column::terms("Strut"));
        columns.extend([r"\lambda", "K", "KL"].map(|symbol| Column::numbers(Text::symbol(symbol))));
    }
    if checked {
        columns.extend([r"\eta_a", r"\eta_b"].map(|symbol| Column::numbers(Text::symbol(symbol))));
    }
    columns.push(Column::terms("Result"));
    let mut table = Table::new(columns);
    let several = result.cases.len() > 1;
    for case in listed(solved, only) {
        let governs = several && case.id == result.governing_case().id;
        let given = case.id.load_case(panel).map(|given| given.load);
        let held = if case.loading.hold_tension {
            ", tension held"
        } else {
            ""
        };
        let name = Text::from(case.name(panel) + held);
        let print = if matches!(given, Some(Load::Forces(_))) {
            show_converted
        } else {
            show
        };
        let mut cells = vec![if governs { name.bold() } else { name }];
        cells.extend(
            Which::BOTH.map(|which| bare(print(case.loading.forces[which], Kind::Force, units))),
        );
        if has_ties {
            let tie = case.diagonals.a.force.max(case.diagonals.b.force);
            cells.push(if case.is_slack() {
                bare(show(tie, Kind::Force, units))
            } else {
                NONE.into()
            });
        }
        if tension_only {
            cells.extend(
                Which::BOTH
                    .map(|which| bare(show(case.diagonals[which].force, Kind::Force, units))),
            );
        } else {
            cells.extend(
                buckling_cells(case, units)
                    .unwrap_or_else(|| [NONE; 4].map(String::from))
                    .map(Text::from),
            );
        }
        if checked {
            cells.extend(Which::BOTH.map(|which| {
                case.diagonals[which]
                    .utilisation()
                    .map_or(NONE.into(), show_utilisation)
                    .into()
            }));
        }
        cells.push(Standing::from(case.status()).text());
        table.row(Row {
            cells,
            shaded: governs,
            link: None,
        });
    }
    flow.table(&table);
    flow.keep_with_next();
    flow.paragraph(key(solved, only), FOOTNOTE);
    let source = source::of_forces(panel);
    if !source.is_empty() {
        flow.keep_with_next();
        flow.paragraph(source, FOOTNOTE);
    }
}

/// How the governing case's forces follow from its load, unless they were simply typed.
pub fn derivation(
    flow: &mut Flow,
    Solved {
        panel,
        result,
        units,
    }: Solved<'_>,
) {
    let case = result.governing_case();
    let lines = load_working(panel, case.id, units);
    if case
        .id
        .load_case(panel)
        .is_some_and(|given| matches!(given.load, Load::Storey(_)))
    {
        flow.subheading(&format!("Forces under “{}”", case.name(panel)));
    }
    flow.working(&lines);
    if !case.is_slack()
        && case
            .tension_only
            .is_some_and(|forces| forces != case.loading.forces)
    {
        flow.keep_with_next();
        flow.paragraph(
            "The tension-only force is for comparison. The checks take both diagonals as acting.",
            SMALL,
        );
    }
}

fn buckling_cells(case: &CaseResult, units: UnitSystem) -> Option<[String; 4]> {
    let strut = case.governing_k()?;
    let [k, length] = effective_length(strut.design.k, strut.length, units);
    Some([
        strut.diagonal.to_string(),
        show_load_factor(case.load_factor()?),
        k,
        length,
    ])
}

fn key(Solved { panel, result, .. }: Solved<'_>, only: Option<&[usize]>) -> Text {
    let mut key = Text::from("Tension is positive. ");
    key = key
        + if panel.is_tension_only() {
            Text::from("The tension-only forces are the ones checked. ")
        } else {
            Text::marked(
                "$\\lambda$ is the elastic buckling factor on the forces; $K$ is as used in design. ",
            )
        };
    if !panel.is_tension_only()
        && result.cases.iter().any(CaseResult::is_slack)
        && let Some(clause) = panel.seismic_features().and_then(|system| system.tie_alone)
    {
        key = key + format!("In an earthquake the tie alone is checked ({clause}). ");
    }
    if panel.design.code.is_some() {
        key = key + Text::marked("$\\eta$ is a diagonal’s utilisation. ");
    }
    if result.cases.len() > 1 {
        key = key + "The shaded case governs. ";
    }
    let Some(only) = only.filter(|only| only.len() < result.cases.len()) else {
        return key;
    };
    let unlisted = || {
        result
            .cases
            .iter()
            .enumerate()
            .filter(|(place, _)| !only.contains(place))
            .map(|(_, case)| case)
    };
    let mut rest = format!(
        "These are the worst {} of {} cases",
        only.len(),
        result.cases.len()
    );
    if let Some(highest) = unlisted()
        .filter_map(CaseResult::utilisation)
        .reduce(f64::max)
    {
        rest += &format!("; the others reach {}", show_utilisation(highest));
    }
    match unlisted()
        .filter(|case| Standing::from(case.status()) == Standing::Fails)
        .count()
    {
        0 => {}
        count => rest += &format!(", and {count} of them FAIL"),
    }
    key + Text::from(rest + ".").bold()
}
