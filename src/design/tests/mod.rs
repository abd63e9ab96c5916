mod examples;
mod rules;
mod sweep;

use super::column::Column;
use super::outcome::{Strength, StrutStrength};
use super::*;
use crate::calc::{Line, Step, Working};
use crate::model::{Code, Connection, Diagonal, PartialFactors};
use crate::sections::{self, Section};
use crate::units::UnitSystem;

fn named(name: &str) -> Diagonal {
    Diagonal::new(sections::find(name).unwrap().clone())
}

fn shaped(shape: sections::Shape) -> Diagonal {
    Diagonal::new(Section::from_dimensions(shape))
}

/// A diagonal that stands alone.
fn brace(code: Code, diagonal: &Diagonal, length: f64) -> Brace<'_> {
    Brace {
        code,
        notation: code.notation(),
        factors: PartialFactors::default(),
        angle_screening: true,
        diagonal,
        material: diagonal.material(Some(code)),
        length,
        part_length: length,
        twist_length: length,
        piece_length: length,
    }
}

fn typed_k(out: f64, in_plane: f64) -> KFactors {
    let [out, in_plane] = [out, in_plane].map(|k| KFactor {
        k,
        basis: KBasis::Typed,
    });
    KFactors {
        out,
        in_plane,
        load_with_twist: None,
    }
}

impl Brace<'_> {
    fn compression(
        &self,
        k: KFactors,
        working: &Working,
    ) -> (DesignK, Result<StrutStrength, Unchecked>) {
        let column = Column::new(self, k, true, working);
        (
            column.design_k,
            self.code.rules().buckling(&column, working),
        )
    }

    fn yielding(&self, working: &Working) -> Result<Strength, Unchecked> {
        self.code.rules().yielding(self, working)
    }

    fn rupture(&self, working: &Working) -> Result<Strength, Unchecked> {
        self.code.rules().rupture(self, working)
    }
}

fn pinned(brace: &Brace<'_>) -> Result<StrutStrength, Unchecked> {
    brace.compression(typed_k(1.0, 1.0), &Working::silent()).1
}

fn bolted(
    hole: f64,
    holes_across: f64,
    bolts_in_line: f64,
    pitch: f64,
    edge_distance: f64,
) -> Connection {
    Connection::Bolted {
        hole,
        holes_across,
        bolts_in_line,
        pitch,
        edge_distance,
    }
}

fn recorded<T>(units: UnitSystem, run: impl FnOnce(&Working) -> T) -> (T, Vec<Line>) {
    let working = Working::recorded(units);
    (run(&working), working.into_lines())
}

/// The number that the sheet shows for a symbol, in the sheet's unit.
fn printed(lines: &[Line], wanted: &str) -> Option<f64> {
    lines.iter().find_map(|line| match line {
        Line::Step(Step { symbol, result, .. }) if *symbol == wanted => {
            result.split(' ').next()?.parse().ok()
        }
        _ => None,
    })
}
