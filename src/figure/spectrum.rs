//! The K spectrum of a panel, and Stoman's families of curves.

use super::chart::{Chart, Marker, MarkerKind, Series, overlay_pen};
use super::drawing::{Dash, Ink, Pen};
use crate::analysis::{CaseResult, PanelResult};
use crate::buckling::{self, System};
use crate::helpers::Helpers;
use crate::methods::{self, StomanFigure};
use crate::model::{Method, Panel, Plane, Which};
use crate::units::{show_k, show_number};

/// Other cases beyond this γ lie far along the flat tail, and would squeeze the rest of the chart.
const FARTHEST_OTHER_CASE: f64 = 3.0;

/// The exact curve of the strut in `current`, with the panel's cases marked on it and, with
/// `overlays`, the published methods that apply.
pub fn spectrum(
    panel: &Panel,
    result: &PanelResult,
    current: &CaseResult,
    overlays: bool,
    helpers: &Helpers,
) -> Chart {
    let strut = current.strut.unwrap_or(Which::A);
    let marker = |kind, at, name| Marker { name, at, kind };
    let mut markers: Vec<Marker> = Vec::new();
    let mut other_pushes = false;
    for case in &result.cases {
        let Some((which, at @ [gamma, k])) = point(case) else {
            continue;
        };
        if case.id == current.id {
            let name = format!("K = {}, γ = {}", show_k(k), show_number(gamma, 3));
            markers.push(marker(MarkerKind::Current, at, name));
        } else if gamma.abs() <= FARTHEST_OTHER_CASE {
            markers.push(marker(MarkerKind::OtherCase, at, case.name(panel)));
            other_pushes |= which != strut;
        }
    }
    let gammas = || markers.iter().map(|marker| marker.at[0]);
    let wanted = gammas().fold(-1.0, f64::min)..=gammas().fold(1.0, f64::max) * 1.1;

    let system = System::of(panel);
    let of_strut = buckling::spectrum_gammas(&system, strut, wanted.clone());
    let gamma_range = [*wanted.start(), *of_strut.last().unwrap_or(wanted.end())];
    let (exact, other) = if other_pushes && !is_mirror_image(panel) {
        let other =
            buckling::spectrum_gammas(&system, strut.other(), gamma_range[0]..=gamma_range[1]);
        // A curve each, since the search for a change of mode cannot be shared.
        let mut both = helpers.map(
            &[(strut, of_strut), (strut.other(), other)],
            |(which, gammas)| buckling::spectrum(&system, *which, gammas, &Helpers::default()),
        );
        (both.remove(0), both.pop())
    } else {
        (buckling::spectrum(&system, strut, &of_strut, helpers), None)
    };
    if let Some(at) = exact.mode_change {
        let name = format!("Change of mode at γ = {}", show_number(at[0], 3));
        markers.push(marker(MarkerKind::ModeChange, at, name));
    }
    if let Some(at) = exact.knee {
        let name = "The mode changes gradually about here".into();
        markers.push(marker(MarkerKind::Knee, at, name));
    }
    let mut series: Vec<Series> = Vec::new();
    let mut add_if_new = |name: &str, points: Vec<[f64; 2]>, pen: Pen| {
        if series.is_empty() || differs(&points, &series[0].points) {
            let name = format!("Exact, {name}");
            series.push(Series { name, points, pen });
        }
    };
    let [thick, thin] = [Pen::solid(Ink::Text, 2.0), Pen::solid(Ink::Muted, 1.0)];
    add_if_new(&format!("{strut} as strut"), exact.governing, thick);
    if let Some(other) = other {
        let name = format!("{} as strut", strut.other());
        add_if_new(&name, other.governing, Pen::solid(Ink::Muted, 2.0));
    }
    add_if_new(Plane::Out.label(), exact.out, thin.dashed(Dash::Short));
    add_if_new(Plane::In.label(), exact.in_plane, thin);
    let points = series.iter().flat_map(|series| &series.points);
    let k_range = k_range(points.chain(markers.iter().map(|marker| &marker.at)));
    for (number, method) in Method::ALL.into_iter().enumerate().filter(|_| overlays) {
        let points = methods::curve(method, panel, strut, gamma_range[0]..=gamma_range[1]);
        if points.len() > 1 {
            let (name, pen) = (method.label().into(), overlay_pen(number));
            series.push(Series { name, points, pen });
        }
    }
    Chart {
        series,
        markers,
        gamma_range,
        k_range,
    }
}

/// One of Stoman's figures, with the panel's own exact curve and cases for comparison.
pub fn stoman_chart(figure: StomanFigure, exact: &Chart) -> Chart {
    let curves = methods::stoman_figure(figure, exact.gamma_range[0]..=exact.gamma_range[1]);
    let family = (0..).zip(curves).map(|(number, (name, points))| Series {
        name,
        points,
        pen: overlay_pen(number),
    });
    let series: Vec<Series> = exact.series.iter().take(1).cloned().chain(family).collect();
    let k_range = k_range(series.iter().flat_map(|series| &series.points));
    Chart {
        series,
        markers: exact.markers.clone(),
        gamma_range: exact.gamma_range,
        k_range,
    }
}

/// The strut and its (γ, K). A held tension is compared with the compression at buckling, which
/// puts it on the same curve.
fn point(case: &CaseResult) -> Option<(Which, [f64; 2])> {
    let which = case.strut?;
    let strut = case.critical.as_ref()?.diagonals[which]?;
    let forces = case.loading.forces;
    let is_held = case.loading.is_held(which.other());
    let compression = if is_held { strut.pcr } else { -forces[which] };
    Some((which, [forces[which.other()] / compression, strut.k]))
}

fn is_mirror_image(panel: &Panel) -> bool {
    let geometry = &panel.geometry;
    let right_height = geometry.right_height.unwrap_or(geometry.height);
    let level = geometry.top_offset == 0.0 && right_height == geometry.height;
    level && panel.diagonal(Which::B) == &panel.a && !panel.crossing.is_spliced()
}

/// Whether a curve would be seen beside another, rather than hidden under it.
fn differs(curve: &[[f64; 2]], other: &[[f64; 2]]) -> bool {
    let is_apart = |(x, y): (&[f64; 2], &[f64; 2])| (x[1] - y[1]).abs() > 1e-6;
    !curve.is_empty() && (curve.len() != other.len() || curve.iter().zip(other).any(is_apart))
}

fn k_range<'p>(points: impl Iterator<Item = &'p [f64; 2]>) -> [f64; 2] {
    let finite = points.map(|point| point[1]).filter(|k| k.is_finite());
    let (low, high) = finite.fold((0.5_f64, 0.6_f64), |(low, high), k| {
        (low.min(k), high.max(k))
    });
    let margin = 0.12 * (high - low);
    [(low - margin).max(0.0), high + margin]
}
