//! 6.3.3 with Annex B: the buckling of a strut that bends.
//!
//! The annex's y is the major axis, which is the section's own y unless that is the weaker.

use super::compression::{ABOUT_Y, ABOUT_Z, reduction};
use super::cross_section::Bent;
use super::factors::gamma_m1;
use super::flexure::is_doubly_symmetric;
use crate::calc::{Term, Working};
use crate::design::borrowed::curves::curves;
use crate::design::brace::Brace;
use crate::design::column::KFactors;
use crate::design::flexure::FirstOrderDiagram;
use crate::design::outcome::StrutStrength;
use crate::design::torsion::can_twist;
use crate::sections::Shape;
use crate::units::Kind;

pub(super) struct Strut<'s, 'w> {
    pub brace: &'s Brace<'s>,
    pub strut: &'s StrutStrength,
    pub k: KFactors,
    pub force: Term<'w>,
    pub squash: Term<'w>,
    pub axes: &'s [Option<Bent<'s, 'w>>; 2],
    pub is_plastic: bool,
}

/// Equations 6.61 and 6.62.
pub(super) fn ratios<'w>(member: &Strut<'_, 'w>, working: &'w Working) -> [Term<'w>; 2] {
    let (brace, shape) = (member.brace, member.brace.shape());
    let section = &brace.diagonal.section;
    let order = if section.inertia_about(0) >= section.inertia_about(1) {
        [0, 1]
    } else {
        [1, 0]
    };
    if order[0] == 1 || section.properties.is_skew() {
        working.remark("In the factors below, y is the major axis and z the minor.");
    }
    let factor = gamma_m1(brace, working);
    let [(y_slenderness, y_reduction), (z_slenderness, z_reduction)] =
        reductions(member, order, working);
    let [n_y, n_z] = [("n_y", y_reduction), ("n_z", z_reduction)].map(|(symbol, reduction)| {
        working
            .cite("Share of the buckling resistance that is used", "6.3.3")
            .number(symbol, member.force * factor / (reduction * member.squash))
    });
    let bending = |place: usize| {
        let bent = member.axes[order[place]]?;
        let [moment, uniform, ratio] =
            [["M_{y,Ed}", "C_{my}", "m_y"], ["M_{z,Ed}", "C_{mz}", "m_z"]][place];
        let moment = working
            .cite("Largest moment, to first order", "Exact solution")
            .moment(moment, bent.flexure.moment.first_order);
        let diagram = if bent.shift.is_some() {
            FirstOrderDiagram::Eccentric
        } else {
            bent.flexure.moment.diagram
        };
        let uniform = working
            .cite("Equivalent uniform moment factor", "Table B.3")
            .number(uniform, uniform_moment_factor(diagram));
        let whole = bent.resistance.characteristic;
        let resistance = bent.resistance.lateral.map_or(whole, |chi| chi * whole);
        let formula = bent.shift.map_or(moment, |shift| moment + shift) * factor / resistance;
        let ratio = working
            .cite("Share of the bending resistance that is used", "6.3.3")
            .number(ratio, formula);
        Some((uniform, ratio))
    };
    let step = |symbol, formula, table| {
        working.step("Interaction factor", symbol, formula, Kind::Number, table)
    };
    let elastic = |slenderness: Term<'w>| 0.6 * slenderness.min(1.0);
    // Past a failure in compression alone, the factors leave their range.
    let in_range = |n: Term<'w>| if n.value() > 1.0 { n.min(1.0) } else { n };
    let (mut first, mut second) = (n_y, n_z);
    if let Some((uniform, m_y)) = bending(0) {
        let growth = if member.is_plastic {
            (y_slenderness - 0.2).min(0.8)
        } else {
            elastic(y_slenderness)
        };
        let formula = uniform * (1.0 + growth * in_range(n_y));
        let k_yy = step("k_{yy}", formula, "Table B.1");
        let k_zy = if can_twist(shape) {
            // CmLT is between lateral restraints, which the crossing is not.
            let is_of_a_part = brace.part_length < brace.length;
            let lateral = if is_of_a_part && uniform.value() < 0.95 {
                uniform.max(0.95)
            } else {
                uniform
            };
            let share = if member.is_plastic { 0.1 } else { 0.05 };
            let mut formula =
                1.0 - share * z_slenderness.min(1.0) * in_range(n_z) / (lateral - 0.25);
            if member.is_plastic && z_slenderness.value() < 0.4 {
                formula = formula.min(0.6 + z_slenderness);
            }
            step("k_{zy}", formula, "Table B.2")
        } else {
            let share = if member.is_plastic { 0.6 } else { 0.8 };
            step("k_{zy}", share * k_yy, "Table B.1")
        };
        (first, second) = (first + k_yy * m_y, second + k_zy * m_y);
    }
    if let Some((uniform, m_z)) = bending(1) {
        let (growth, table) = match shape {
            _ if !member.is_plastic => (elastic(z_slenderness), "Table B.1"),
            Shape::RectangularTube { .. } => ((z_slenderness - 0.2).min(0.8), "Table B.1"),
            Shape::RoundTube { .. } => (
                (z_slenderness - 0.2).min(0.8),
                "Table B.1’s RHS row, by xbrace’s own rule",
            ),
            _ => (
                (2.0 * z_slenderness - 0.6).min(1.4),
                "Table B.1, as an I-section",
            ),
        };
        let k_zz = step("k_{zz}", uniform * (1.0 + growth * in_range(n_z)), table);
        let k_yz = if member.is_plastic {
            step("k_{yz}", 0.6 * k_zz, "Table B.1")
        } else {
            k_zz
        };
        (first, second) = (first + k_yz * m_z, second + k_zz * m_z);
    }
    [
        working
            .cite("Buckling about y, with bending", "Eq. 6.61")
            .number(r"\eta_y", first),
        working
            .cite("Buckling about z, with bending", "Eq. 6.62")
            .number(r"\eta_z", second),
    ]
}

/// λ̄ and χ about the major axis and the minor.
fn reductions<'w>(
    member: &Strut<'_, 'w>,
    order: [usize; 2],
    working: &'w Working,
) -> [(Term<'w>, Term<'w>); 2] {
    let (brace, section) = (member.brace, &member.brace.diagonal.section);
    let lowest = member.strut.nominal / member.squash.value();
    let as_for_buckling = || {
        (
            working
                .line("Relative slenderness, as for buckling")
                .number(r"\bar{\lambda}", member.strut.slenderness),
            working
                .line("Reduction factor, as for buckling")
                .number(r"\chi", lowest),
        )
    };
    if !is_doubly_symmetric(section.shape) {
        working.remark(
            "6.3.3 is written for sections with two axes of symmetry. For others, by xbrace’s own \
             rule, both axes take the lowest mode and the class 3 factors.",
        );
        return [as_for_buckling(); 2];
    }
    let about = |place: usize| {
        let (axis, symbols) = (order[place], [ABOUT_Y, ABOUT_Z][place]);
        let k = member.k.at(brace.planes()[axis]).k;
        let length = working.given("L_{cr}", k * brace.length, Kind::Length);
        let rigidity = working.given("E", brace.material.e, Kind::Stress)
            * working.given("I", section.inertia_about(axis), Kind::Inertia);
        let title = [
            "Relative slenderness about y",
            "Relative slenderness about z",
        ][place];
        let slenderness = working.cite(title, "6.3.1.2").number(
            symbols[0],
            length / working.pi() * (member.squash / rigidity).sqrt(),
        );
        let curve = curves(brace.diagonal, brace.material.grade)[axis];
        (slenderness, reduction(slenderness, curve, symbols, working))
    };
    let (y, z) = (about(0), about(1));
    if lowest < y.1.value().min(z.1.value()) * (1.0 - 1e-9) {
        working.remark("Twist or local buckling gives less than either, and stands for z.");
        return [y, as_for_buckling()];
    }
    [y, z]
}

/// Table B.3. The span with the largest equivalent moment counts.
fn uniform_moment_factor(diagram: FirstOrderDiagram) -> f64 {
    let spans = match diagram {
        FirstOrderDiagram::Eccentric => return 1.0,
        FirstOrderDiagram::SelfWeight => return 0.95,
        FirstOrderDiagram::Spans(spans) => spans,
    };
    let peak = |span: &[f64; 3]| span.iter().fold(0.0, |most, moment| moment.abs().max(most));
    let equivalent = |span @ &[start, middle, end]: &[f64; 3]| {
        let (larger, smaller) = if start.abs() >= end.abs() {
            (start, end)
        } else {
            (end, start)
        };
        let psi = if larger == 0.0 { 0.0 } else { smaller / larger };
        let factor = if middle.abs() > larger.abs() {
            let alpha = larger / middle;
            let is_reversed = alpha < 0.0 && psi < 0.0;
            0.95 + 0.05 * alpha * if is_reversed { 1.0 + 2.0 * psi } else { 1.0 }
        } else {
            match middle / larger {
                alpha @ 0.0.. => 0.2 + 0.8 * alpha,
                alpha => 0.1 * (1.0 - psi.min(0.0)) - 0.8 * alpha,
            }
        };
        factor.max(0.4) * peak(span)
    };
    let largest = |of: &dyn Fn(&[f64; 3]) -> f64| spans.iter().map(of).fold(0.0, f64::max);
    (largest(&equivalent) / largest(&peak)).min(1.0)
}
