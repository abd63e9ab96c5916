//! The tables of member end forces in STAAD's output.

use super::input::Input;
use super::take_units;
use crate::diagnostic::Diagnostic;
use crate::files::frame_model::force_layout::Sign;
use crate::files::frame_model::forces::{Case, Evidence, MemberForces, Nature, system_of};
use crate::files::frame_model::record::finite;
use crate::progress::Progress;

pub(super) const TITLE: &str = "MEMBER END FORCES";

pub(super) fn read(
    text: &str,
    input: &Input,
    progress: &Progress,
) -> Result<MemberForces, Diagnostic> {
    let mut forces = MemberForces::default();
    // `columns` is how many forces a row has, or none outside a table.
    let (mut units, mut columns, mut is_titled) = ([None; 2], None, false);
    let (mut member, mut load) = (None, None);
    for (row, line) in (1..).zip(text.lines()) {
        progress
            .advance(line.len() + 1)
            .map_err(Diagnostic::error)?;
        let refuse = |cause: &str| Err(Diagnostic::error(cause).in_row(row));
        let words: Vec<&str> = line.split_whitespace().collect();
        let is_key = |word: &&&str| word.parse::<u32>().is_ok();
        let (keys, values) = words.split_at(words.iter().take_while(is_key).count());
        if line.contains(TITLE) {
            (is_titled, units) = (true, [None; 2]);
        } else if is_titled && line.contains("ALL UNITS ARE") {
            take_units(words.iter().copied().skip(3), &mut units);
        } else if is_titled && words.starts_with(&["MEMBER", "LOAD"]) {
            // A table in global axes has no axial force.
            columns = (words.get(3) == Some(&"AXIAL")).then(|| words.len() - 3);
            is_titled = false;
        } else if line.contains("END OF LATEST")
            || line.contains("STRUCTURE TYPE")
            || super::echoed(line).is_some()
        {
            columns = None;
        } else if let Some(columns) = columns.filter(|_| !keys.is_empty()) {
            let first = values.first().and_then(|word| finite(word));
            let Some(written) = first.filter(|_| values.len() == columns) else {
                return refuse(
                    "its forces run together or are cut short: print them in a larger unit",
                );
            };
            let (is_first, joint) = match *keys {
                [label, case, joint] => {
                    (member, load) = (Some(label), Some(case));
                    (true, joint)
                }
                [case, joint] => {
                    load = Some(case);
                    (true, joint)
                }
                [joint] => (false, joint),
                _ => return refuse("it is not a row of member end forces"),
            };
            let (Some(name), Some(load), Some(unit)) = (member, load, units[0]) else {
                return refuse("its member, its load case or its unit is not given");
            };
            let modelled = input.structure.member(name);
            let is_start = modelled.map_or(is_first, |member| member.joints[0] == joint);
            let written = written * unit;
            let force = if is_start { 0.0 - written } else { written };
            let nature = if input.spectra.iter().any(|spectrum| spectrum == load) {
                Nature::Spectrum
            } else {
                Nature::Simultaneous
            };
            let member = forces.member(name, None);
            let case = forces.case(Case {
                name: load.into(),
                is_combination: input.combinations.get(load).copied(),
                nature,
            });
            forces.add(member, case, None, f64::NAN, force);
            if is_start && forces.wants_evidence(case, force) {
                forces.evidence = Some(Evidence {
                    row,
                    member: name.into(),
                    case,
                    written,
                    force,
                    sign: Sign::EndForces,
                    units: system_of(unit),
                });
            }
        }
    }
    if forces.cases.is_empty() && text.contains(TITLE) {
        return Err("its member end forces are in global axes, or are missing: print them with PRINT MEMBER FORCES".into());
    }
    Ok(forces)
}
