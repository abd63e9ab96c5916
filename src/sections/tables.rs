//! Turns the rows of the built-in tables into sections.

use std::collections::HashMap;

use super::{Family, Finish, Flanged, Properties, Section, Shape, Source};
use crate::units::{FOOT, INCH, POUND_MASS};

/// A row's cells in mm and kg/mm, by column name without its unit.
struct Row<'t>(HashMap<&'t str, f64>);

impl Row<'_> {
    fn find(&self, names: &[&str]) -> Option<f64> {
        names.iter().find_map(|name| self.0.get(name).copied())
    }

    /// NaN for a missing cell, which the catalogue's test would catch.
    fn get(&self, name: &str) -> f64 {
        self.find(&[name]).unwrap_or(f64::NAN)
    }
}

fn column(header: &str) -> (&str, f64) {
    let units = [
        ("_lb_per_ft", POUND_MASS / FOOT),
        ("_kg_per_m", 1e-3),
        ("_in", INCH),
        ("_in2", INCH.powi(2)),
        ("_in3", INCH.powi(3)),
        ("_in4", INCH.powi(4)),
        ("_in6", INCH.powi(6)),
        ("_mm", 1.0),
        ("_mm2", 1.0),
        ("_mm4", 1.0),
        ("_mm6", 1.0),
    ];
    let known = units
        .into_iter()
        .find_map(|(suffix, size)| Some((header.strip_suffix(suffix)?, size)));
    known.unwrap_or((header, 1.0))
}

pub(super) fn read(family: Family) -> Vec<Section> {
    // The tables hold no quotes or embedded commas.
    let mut lines = family.table().1.lines();
    let header = lines.next().unwrap_or_default();
    let columns: Vec<(&str, f64)> = header.split(',').map(column).collect();
    lines
        .map(|line| {
            let cells = columns.iter().zip(line.split(','));
            let values = cells
                .filter_map(|((name, size), cell)| Some((*name, cell.parse::<f64>().ok()? * size)));
            let label = line.split(',').next().unwrap_or_default();
            section(family, label, &Row(values.collect()))
        })
        .collect()
}

fn section(family: Family, label: &str, row: &Row<'_>) -> Section {
    use Family::*;
    let (x_names, y_names): (&[&str], &[&str]) = if family.is_aisc() {
        (&["Ix"], &["Iy", "Ix"])
    } else {
        (&["Iy", "I"], &["Iz", "I"])
    };
    let mut properties = Properties {
        area: row.find(&["area", "A"]).unwrap_or(f64::NAN),
        ix: row.find(x_names).unwrap_or(f64::NAN),
        iy: row.find(y_names).unwrap_or(f64::NAN),
        j: row.find(&["J", "It"]).unwrap_or(0.0),
        cw: row
            .find(&[if family.is_aisc() { "Cw" } else { "Iw" }])
            .unwrap_or(0.0),
        mass_per_length: row.find(&["weight", "mass"]).unwrap_or(f64::NAN),
        ..Properties::default()
    };
    let (finish, suffix) = match family {
        EnShsHot | EnRhsHot | EnChsHot => (Finish::Hot, " hot"),
        EnShsCold | EnRhsCold | EnChsCold => (Finish::Cold, " cold"),
        // Nothing says that an American tube is hot finished, so it takes the lower EN curve.
        _ => (Finish::Cold, ""),
    };
    let shape = match family {
        AiscAngle => angle(["b", "d", "x", "y", "Iz"], row, &mut properties),
        EnEqualAngle | EnUnequalAngle => {
            angle(["h", "b", "c_short", "c_long", "Iv"], row, &mut properties)
        }
        AiscDoubleAngle | EnDoubleAngle => double_angle(label, row, &mut properties),
        AiscRectangularHss => Shape::RectangularTube {
            height: row.get("Ht"),
            width: row.get("B"),
            thickness: row.get("tdes"),
            finish,
        },
        EnShsHot | EnShsCold | EnRhsHot | EnRhsCold => Shape::RectangularTube {
            height: row.get("h"),
            width: row.get("b"),
            thickness: row.get("t"),
            finish,
        },
        AiscRoundHss | AiscPipe => Shape::RoundTube {
            diameter: row.get("OD"),
            thickness: row.get("tdes"),
            finish,
        },
        EnChsHot | EnChsCold => Shape::RoundTube {
            diameter: row.get("D"),
            thickness: row.get("t"),
            finish,
        },
        AiscW | EnHea | EnHeb | EnIpe => Shape::I(flanged(row)),
        AiscWt => {
            properties.centroid.1 = row.get("y");
            properties.shear_centre.1 = (row.get("y") - row.get("tf") / 2.0).abs();
            Shape::Tee(flanged(row))
        }
        AiscC | AiscMc => {
            properties.centroid.0 = row.get("x");
            properties.shear_centre.0 = row.get("x") + row.get("eo");
            Shape::Channel(flanged(row))
        }
        EnUpe | EnUpn => en_channel(row, &mut properties),
    };
    Section {
        name: format!("{label}{suffix}"),
        source: Source::Catalogue(family),
        shape,
        properties,
        plastic_moduli: row
            .find(&["Zx"])
            .zip(row.find(&["Zy"]))
            .unwrap_or_else(|| shape.plastic_moduli()),
    }
}

fn angle(
    [long, short, x, y, minor]: [&str; 5],
    row: &Row<'_>,
    properties: &mut Properties,
) -> Shape {
    let thickness = row.get("t");
    // The product that gives the tabulated minor principal value exactly.
    properties.ixy = ((properties.ix - row.get(minor)) * (properties.iy - row.get(minor))).sqrt();
    properties.centroid = (row.get(x), row.get(y));
    properties.shear_centre = (row.get(x) - thickness / 2.0, row.get(y) - thickness / 2.0);
    Shape::Angle {
        long_leg: row.get(long),
        short_leg: row.get(short),
        thickness,
    }
}

/// `2L5X3X1/4X3/4LLBB` is two `L5X3X1/4`, 3/4 in apart, with long legs back to back.
fn double_angle(label: &str, row: &Row<'_>, properties: &mut Properties) -> Shape {
    let sizes: Vec<&str> = label
        .trim_start_matches("2L")
        .trim_end_matches(['L', 'S', 'B'])
        .split('X')
        .collect();
    let single_name = format!("L{}", sizes[..sizes.len().min(3)].join("X"));
    let single = Family::AiscAngle
        .sections()
        .iter()
        .find(|section| section.name == single_name);
    let one = single.map(|section| section.properties).unwrap_or_default();
    let thickness = row.get("t");
    properties.j = 2.0 * one.j;
    properties.cw = 2.0 * one.cw;
    properties.centroid.1 = row.get("y");
    properties.shear_centre.1 = row.get("y") - thickness / 2.0;
    Shape::DoubleAngle {
        back_leg: row.get("d"),
        outstanding_leg: row.get("b"),
        thickness,
        gap: sizes
            .get(3)
            .and_then(|size| super::designation::size(size))
            .unwrap_or(0.0)
            * INCH,
        one_radius: (one.principal().0 / one.area).sqrt(),
        one_centroid: if label.ends_with("SLBB") {
            one.centroid.1
        } else {
            one.centroid.0
        },
    }
}

fn flanged(row: &Row<'_>) -> Flanged {
    Flanged {
        depth: row.find(&["d", "h"]).unwrap_or(f64::NAN),
        flange_width: row.find(&["bf", "b"]).unwrap_or(f64::NAN),
        web_thickness: row.get("tw"),
        flange_thickness: row.get("tf"),
        fillet: row
            .find(&["r", "r1"])
            .unwrap_or_else(|| row.get("k") - row.get("tf")),
    }
}

/// The thin-wall formulas for a channel supply what the table lacks.
fn en_channel(row: &Row<'_>, properties: &mut Properties) -> Shape {
    let shape = flanged(row);
    let (tw, tf) = (shape.web_thickness, shape.flange_thickness);
    let (web, flange) = (shape.depth - tf, shape.flange_width - tw / 2.0);
    let (web_area, flange_area) = (web * tw, flange * tf);
    let from_web_centre = 3.0 * flange * flange_area / (6.0 * flange_area + web_area);
    properties.centroid.0 = row.get("c_web");
    properties.shear_centre.0 = row
        .find(&["ys"])
        .unwrap_or(row.get("c_web") - tw / 2.0 + from_web_centre);
    properties.j = row
        .find(&["It"])
        .unwrap_or((2.0 * flange_area * tf * tf + web_area * tw * tw) / 3.0);
    properties.cw = flange_area * (flange * web).powi(2) / 12.0
        * (3.0 * flange_area + 2.0 * web_area)
        / (6.0 * flange_area + web_area);
    Shape::Channel(shape)
}
