//! STAAD's sections and steel.

use super::input::Input;
use crate::diagnostic::Diagnostic;
use crate::files::frame_model::structure::{Definition, Material, outline};
use crate::sections::{self, Family, Shape, UnknownSection};
use crate::units::INCH;

/// From a member's material and its name to those that it has after a command.
type Change<'w> = Box<dyn Fn(Option<&str>, Material) -> (String, Material) + 'w>;

/// A line of `MEMBER PROPERTY`: a list, then such as `TABLE LD L40404 SP 0.375` or `PRIS YD 0.02`.
pub(super) fn section(words: &[&str], input: &mut Input) -> Result<(), Diagnostic> {
    let (members, words) = input.list(words)?;
    let size = |name: &str| {
        let value = words.windows(2).find(|two| two[0] == name)?[1];
        Some(value.parse::<f64>().ok()? * input.units[1]?)
    };
    let property = |name: &str, power: i32| Some(size(name)? * input.units[1]?.powi(power - 1));
    let (area, inertias, torsion) = (
        property("AX", 2),
        property("IZ", 4)
            .zip(property("IY", 4))
            .map(<[f64; 2]>::from),
        property("IX", 4),
    );
    let kind = words
        .iter()
        .position(|word| ["ST", "RA", "LD", "SD"].contains(word))
        .filter(|_| words[0].starts_with("TA"));
    let (profile, outline) = match kind.map(|at| &words[at..]) {
        Some([_, "PIPE", ..]) => (
            None,
            outline(
                "round tube",
                &[
                    size("OD"),
                    size("OD")
                        .zip(size("ID"))
                        .map(|(outer, inner)| (outer - inner) / 2.0),
                ],
            ),
        ),
        Some([_, "TUBE", ..]) => (
            None,
            outline("rectangular tube", &[size("DT"), size("WT"), size("TH")]),
        ),
        Some(["ST" | "RA", name]) => (Some(in_table(name, input.has_inch_tables)), None),
        Some([backs @ ("LD" | "SD"), name, ..]) => (
            double_angle(name, size("SP").unwrap_or(0.0), *backs == "LD"),
            None,
        ),
        None if words.first().is_some_and(|word| word.starts_with("PRI")) && words.len() == 3 => {
            (None, outline("rod", &[size("YD")]))
        }
        None if words.first().is_some_and(|word| word.starts_with("PRI")) && words.len() == 5 => {
            (None, outline("flat", &[size("YD"), size("ZD")]))
        }
        _ => (None, None),
    };
    // The same words mean another size after a change of units.
    let name = profile
        .clone()
        .or(outline.clone())
        .unwrap_or_else(|| words.join(" "));
    for label in members {
        if let Some(member) = input.structure.member_mut(&label) {
            member.section.clone_from(&name);
        }
    }
    input.structure.sections.insert(
        name,
        Definition {
            profile,
            outline,
            area,
            inertias,
            torsion,
            material: None,
        },
    );
    Ok(())
}

/// TUB1001005 is in tenths of an inch in the American table, and in mm in the British one.
fn in_table(name: &str, has_inch_tables: bool) -> String {
    match sections::named(name) {
        Err(UnknownSection::Ambiguous { meanings, .. }) if name.starts_with("TUB") => meanings
            .into_iter()
            .find(|meaning| meaning.starts_with("HSS") == has_inch_tables),
        Ok(named)
            if name.starts_with("TUB")
                && named.section.name.starts_with("HSS")
                && !has_inch_tables =>
        {
            Some(format!("metric {name}"))
        }
        _ => None,
    }
    .unwrap_or_else(|| name.into())
}

fn double_angle(single: &str, gap: f64, has_long_backs: bool) -> Option<String> {
    let one = sections::named(single).ok()?.section;
    let Shape::Angle {
        long_leg,
        short_leg,
        thickness,
    } = one.shape
    else {
        return None;
    };
    let backs = if has_long_backs { "LLBB" } else { "SLBB" };
    Some(match one.family() {
        Some(Family::AiscAngle) => format!(
            "2{}X{}{backs}",
            one.name,
            (gap / INCH * 16.0).round() / 16.0
        ),
        _ => format!(
            "2L{long_leg}x{short_leg}x{thickness}x{}{backs}",
            gap.round()
        ),
    })
}

/// Takes what a command says of steel, in `DEFINE MATERIAL`, `CONSTANTS` or `PARAMETER`.
pub(super) fn material(words: &[&str], input: &mut Input) -> Result<(), Diagnostic> {
    let [force, length] = input.units;
    let stress = |word: &str| Some(word.parse::<f64>().ok()? * force? / length?.powi(2));
    let (members, change): (&[&str], Change<'_>) = match words {
        [first, name, ..] if first.starts_with("ISO") => {
            input.material = (*name).into();
            return Ok(());
        }
        ["STRENGTH", rest @ ..] => {
            let [fy, fu] =
                ["FY", "FU"].map(|name| stress(rest.windows(2).find(|two| two[0] == name)?[1]));
            input.structure.materials.insert(
                input.material.clone(),
                Material {
                    grade: None,
                    fy,
                    fu,
                },
            );
            return Ok(());
        }
        [first, name, members @ ..] if first.starts_with("MAT") => (
            members,
            Box::new(|_, _| ((*name).into(), Material::default())),
        ),
        [name @ ("FYLD" | "PY" | "FU"), value, members @ ..] => {
            let strength = stress(value);
            (
                members,
                Box::new(move |old, material| {
                    let material = if *name == "FU" {
                        Material {
                            fu: strength,
                            ..material
                        }
                    } else {
                        Material {
                            fy: strength,
                            ..material
                        }
                    };
                    (
                        format!("{} {name} {value}", old.unwrap_or("STEEL")),
                        material,
                    )
                }),
            )
        }
        _ => return Ok(()),
    };
    let members = match members {
        [] => &["ALL"][..],
        [first, rest @ ..] if first.starts_with("MEM") || *first == "LIST" => rest,
        _ => members,
    };
    for label in input.list(members)?.0 {
        let Some(old) = input
            .structure
            .member(&label)
            .map(|member| member.material.clone())
        else {
            continue;
        };
        let materials = &mut input.structure.materials;
        let (name, material) = change(
            old.as_deref(),
            old.as_ref()
                .and_then(|old| materials.get(old))
                .cloned()
                .unwrap_or_default(),
        );
        materials.entry(name.clone()).or_insert(material);
        if let Some(member) = input.structure.member_mut(&label) {
            member.material = Some(name);
        }
    }
    Ok(())
}
