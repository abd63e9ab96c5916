//! The exact solution for one case: its figures, its loads in each plane, and K from them.

use super::solved::Solved;
use super::words::{canvas, effective_length, effective_length_in_words, equal, listed};
use crate::analysis::{CaseEffects, CaseResult, effects};
use crate::buckling::{ModeShape, Strut, System};
use crate::calc::{Line, Working};
use crate::figure::{self, Align, Canvas, Chart, MarkerKind};
use crate::helpers::Helpers;
use crate::model::{Pair, Panel, Plane, Which};
use crate::report::layout::{BODY, Column, Flow, SMALL, Table, Text, Weight, draw};
use crate::report::page::Frame;
use crate::units::{Kind, UnitSystem, capitalised, show, show_k, show_load_factor, show_number};

const MODE_SHARE: f32 = 0.35;
const GUTTER: f32 = 10.0;

pub fn solution(
    flow: &mut Flow,
    solved @ Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    strut: Which,
) {
    let Some(critical) = &case.critical else {
        return;
    };
    let forces = case.loading.forces;
    let ratio = equal(
        r"\gamma",
        show_number(forces[strut.other()] / -forces[strut], 3),
    );
    let growth = if case.loading.is_held(strut.other()) {
        "The tension is held while the compression grows"
    } else {
        "Both forces grow together"
    };
    let opening = Text::from(format!(
        "Under “{}”, diagonal\u{a0}{strut} is the strut, with ",
        case.name(panel)
    )) + ratio;
    let factor = equal(r"\lambda", show_load_factor(critical.load_factor));
    flow.paragraph(
        opening
            + format!(
                ". {growth}, and the panel buckles {} at ",
                Plane::label_or_minor(critical.plane)
            )
            + factor
            + ".",
        BODY,
    );
    flow.keep_with_next();

    let mut columns = vec![Column::terms("Diagonal"), Column::terms("Buckling")];
    columns.extend(
        [r"\lambda", "P_{cr}", "K", "KL"].map(|symbol| Column::numbers(Text::symbol(symbol))),
    );
    let mut table = Table::new(columns);
    for which in [strut, strut.other()] {
        let Some(buckled) = &critical.diagonals[which] else {
            continue;
        };
        for (plane, k, pcr) in by_plane(buckled) {
            let [k, length] = effective_length(k, solved.length(which), units);
            let factor = show_load_factor(pcr / -forces[which]);
            table.row(
                [
                    which.to_string(),
                    capitalised(Plane::label_or_minor(plane)),
                    factor,
                    show(pcr, Kind::Force, units),
                    k,
                    length,
                ]
                .map(Text::from),
            );
        }
    }
    flow.table(&table);
    flow.working(&definition(solved, case, strut));
}

/// A strut's K and buckling load in each plane, or the one pair if the planes are coupled.
pub fn by_plane(strut: &Strut) -> Vec<(Option<Plane>, f64, f64)> {
    match (strut.k_out.zip(strut.pcr_out), strut.k_in.zip(strut.pcr_in)) {
        (Some(out), Some(within)) => vec![
            (Some(Plane::Out), out.0, out.1),
            (Some(Plane::In), within.0, within.1),
        ],
        _ => vec![(None, strut.k, strut.pcr)],
    }
}

/// The exact result for the strut that drives a case, and the plane that it is in.
pub fn exact(case: &CaseResult, strut: Which) -> Option<(Option<Plane>, Strut)> {
    let critical = case.critical?;
    Some((critical.plane, critical.diagonals[strut]?))
}

/// K from the buckling load, so that a reviewer can tie the two together.
pub fn definition(
    solved @ Solved { panel, units, .. }: Solved<'_>,
    case: &CaseResult,
    strut: Which,
) -> Vec<Line> {
    let Some((plane, buckled)) = exact(case, strut) else {
        return Vec::new();
    };
    let (working, diagonal) = (Working::recorded(units), panel.diagonal(strut));
    let inertia = plane.map_or(diagonal.section.properties.principal().0, |plane| {
        diagonal.inertia(plane)
    });
    let rigidity = working.given("E", panel.material(strut).e, Kind::Stress)
        * working.given("I", inertia, Kind::Inertia);
    let length = working.given("L", solved.length(strut), Kind::Length);
    let k = working.pi() / length
        * (rigidity / working.given("P_{cr}", buckled.pcr, Kind::Force)).sqrt();
    working.step(
        "Effective length factor, on the whole diagonal",
        "K",
        k,
        Kind::Number,
        "Exact solution",
    );
    working.into_lines()
}

/// The buckled shape and the spectrum, solved once to be drawn at any size.
pub struct Figures<'p> {
    panel: &'p Panel,
    forces: Pair<f64>,
    mode: Option<ModeShape>,
    /// What the moment diagrams are drawn from, on a full sheet and if the case bends.
    moments: Option<(&'p CaseResult, CaseEffects, UnitSystem)>,
    spectrum: Chart,
    caption: Text,
}

impl<'p> Figures<'p> {
    pub fn of(
        solved @ Solved {
            panel,
            result,
            units,
        }: Solved<'p>,
        case: &'p CaseResult,
        strut: Which,
        in_full: bool,
    ) -> Self {
        let mut caption = Text::marked("Spectrum of $K$");
        let mut spectrum = figure::spectrum(panel, result, case, in_full, &Helpers::default());
        for marker in spectrum
            .markers
            .iter_mut()
            .filter(|marker| marker.kind == MarkerKind::Current)
        {
            // A short label keeps clear of the curves; the caption has the rest.
            let [gamma, k] = marker.at;
            marker.name = format!("K = {}", show_k(k));
            let point = listed([
                equal(r"\gamma", show_number(gamma, 3)),
                effective_length_in_words(k, solved.length(strut), units),
            ]);
            caption = caption + "; this case is at " + point.weight(Weight::Regular);
        }
        let mode = System::of(panel).mode(case.loading);
        Self {
            panel,
            forces: case.loading.forces,
            mode,
            moments: (in_full && case.bends()).then(|| (case, effects(panel, case), units)),
            spectrum,
            caption,
        }
    }

    pub fn place(&self, flow: &mut Flow, height: f32) {
        let width = MODE_SHARE * flow.width;
        let shape = self.mode.as_ref().map(|mode| {
            let shape = figure::mode_shape(self.panel, mode, self.forces, canvas(width, height));
            captioned(draw(shape), "Buckled shape, in oblique view".into())
        });
        let chart = |width| {
            captioned(
                draw(self.spectrum.drawing(canvas(width, height))),
                self.caption.clone(),
            )
        };
        let rest = flow.width - width - GUTTER;
        match &self.moments {
            Some((case, effects, units)) => {
                flow.beside(
                    shape.unwrap_or_default(),
                    moment_figure(self.panel, case, effects, *units, canvas(rest, height)),
                );
                flow.beside(chart(flow.width), Frame::default());
            }
            None => flow.beside(shape.unwrap_or_default(), chart(rest)),
        }
    }
}

pub fn moment_figure(
    panel: &Panel,
    case: &CaseResult,
    effects: &CaseEffects,
    units: UnitSystem,
    canvas: Canvas,
) -> Frame {
    captioned(
        draw(figure::moment_diagrams(panel, case, effects, units, canvas)),
        "Second-order moments along each diagonal, and the largest".into(),
    )
}

fn captioned(mut frame: Frame, caption: Text) -> Frame {
    frame.height += 2.0;
    let style = SMALL.weight(Weight::Italic).aligned(Align::Centre);
    frame.push_below(0.0, caption.paragraph(frame.width, style));
    frame
}
