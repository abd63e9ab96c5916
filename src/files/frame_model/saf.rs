//! The Structural Analysis Format, which SCIA Engineer and Karamba3D write.

use std::ops::ControlFlow;

use super::Export;
use super::csi::read_force;
use super::forces::MemberForces;
use super::record::{Record, each_record, key};
use super::structure::{Definition, Material, Member, Role, Structure, label, outline};
use super::vector::Vector;
use crate::diagnostic::Diagnostic;
use crate::files::schedule::Workbook;
use crate::units::Kind;

const MEMBERS: &str = "StructuralCurveMember";
const FORCES: &str = "ResultInternalForce1D";

pub(super) fn read(workbook: &mut Workbook<'_>) -> Result<Option<Export>, Diagnostic> {
    let sheets = workbook.sheet_names();
    let has = |wanted: &str| sheets.iter().any(|sheet| sheet == wanted);
    if !has(MEMBERS) && !has(FORCES) {
        return Ok(None);
    }
    let up = if has("Model") {
        vertical_axis(workbook)?
    } else {
        2
    };
    let mut each = |sheet: &str, take: &mut dyn FnMut(Record<'_>) -> Result<(), Diagnostic>| {
        if has(sheet) {
            each_record(workbook, sheet, 0, take)
        } else {
            Ok(())
        }
    };
    let (mut structure, mut forces, mut rows) =
        (Structure::default(), MemberForces::default(), None);
    each("StructuralPointConnection", &mut |record| {
        let keys = ["coordinatex", "coordinatey", "coordinatez"];
        let [x, y, z] =
            [1, 2, 3].map(|after| record.needed_number(&[keys[(up + after) % 3]], Kind::Length));
        let (x, unit) = x?;
        structure.add_joint(&record.needed(&["name"])?, Vector([x, y?.0, z?.0]), unit)
    })?;
    each(MEMBERS, &mut |record| structure.add_member(member(record)?))?;
    each("StructuralCrossSection", &mut |record| {
        structure
            .sections
            .insert(record.needed(&["name"])?, section(record));
        Ok(())
    })?;
    each("StructuralMaterial", &mut |record| {
        structure.materials.insert(
            record.needed(&["name"])?,
            Material {
                grade: record.string(&["quality"]),
                ..Material::default()
            },
        );
        Ok(())
    })?;
    each(FORCES, &mut |record| {
        read_force(&mut rows, record, &mut forces)
    })?;
    Ok(Some(Export::new("SAF", structure, forces)))
}

/// 0, 1 or 2 for X, Y or Z.
fn vertical_axis(workbook: &mut Workbook<'_>) -> Result<usize, Diagnostic> {
    let mut axis = Some(2);
    workbook.scan("Model", &mut |row| {
        if let [(_, name), (_, value), ..] = &row.cells[..]
            && key(&name.text()) == "globalcoordinatesystem"
        {
            axis = ["xvertical", "yvertical", "zvertical"]
                .iter()
                .position(|known| *known == key(&value.text()));
        }
        Ok(ControlFlow::Continue(()))
    })?;
    axis.ok_or("sheet “Model”: its vertical axis points down, which is not read: export it with Z vertical".into())
}

fn member(record: Record<'_>) -> Result<Member, Diagnostic> {
    let listed = record.string(&["nodes"]).unwrap_or_default();
    let nodes: Vec<&str> = listed
        .split(';')
        .map(str::trim)
        .filter(|node| !node.is_empty())
        .collect();
    let joints = match nodes[..] {
        [first, .., last] => [first.into(), last.into()],
        _ => [record.needed(&["beginnode"])?, record.needed(&["endnode"])?],
    };
    let is_straight = record
        .text(&["segments"])
        .is_none_or(|segments| key(&segments) == "line");
    let role = match key(&record.string(&["type"]).unwrap_or_default()).as_str() {
        _ if !is_straight => Role::Frame,
        "column" | "gablecolumn" | "secondarycolumn" | "rafter" | "purlin" | "girt"
        | "trusschord" => Role::Frame,
        kind if kind.contains("bracing") => Role::Brace,
        _ => Role::Unknown,
    };
    Ok(Member {
        label: label(&record.needed(&["name"])?),
        joints,
        role,
        section: record.string(&["crosssection"]).unwrap_or_default(),
        ..Member::default()
    })
}

fn section(record: Record<'_>) -> Definition {
    let heading = record.headings.find(&["parameters"]);
    let unit = heading.and_then(|heading| record.headings.unit(heading, Kind::Length).ok()?);
    let parameters = record
        .string(&["parameters"])
        .unwrap_or_default()
        .replace(',', ".");
    let sizes: Vec<Option<f64>> = parameters
        .split(';')
        .map(|size| Some(size.trim().parse::<f64>().ok()? * unit?))
        .collect();
    let first = |noun, count| outline(noun, sizes.get(..count)?);
    let outline = match key(&record.string(&["shape"]).unwrap_or_default()).as_str() {
        "circle" => first("rod", 1),
        "rectangle" => first("flat", 2),
        "pipe" => first("round tube", 2),
        "tube" => first("rectangular tube", 3),
        "angle" => first("angle", 3),
        _ => None,
    };
    // Its properties are left alone: some programs write the same ones for every section.
    Definition {
        profile: record.string(&["profile"]),
        outline,
        material: record.string(&["material"]),
        ..Definition::default()
    }
}
