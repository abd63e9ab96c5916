//! A single angle whose ends do not restrain it as BB.1.2 takes them to.

use super::class::classify;
use super::compression::{PLAIN, reduction};
use super::factors::gamma_m1;
use crate::calc::Working;
use crate::design::assessment::Assessment;
use crate::design::borrowed::angle_slenderness::angle_slenderness;
use crate::design::borrowed::curves;
use crate::design::check::{Check, Status};
use crate::design::column::Column;
use crate::design::outcome::{OWN_RULE, Strength, Unchecked};
use crate::model::{End, Plane, Restraint};
use crate::sections::Shape;

/// In EI/l: the restraint out of plane with which BB.1.2 agreed with collapse analyses.
const ENOUGH_RESTRAINT: f64 = 2.0;

/// BB.1.2 lets the eccentricity go because chords restrain the ends, which a gusset that bends does not.
/// AISC E5(a)'s slenderness then stands in, on curve b.
pub fn restraint(at: &mut Assessment<'_>, working: &Working) -> Option<Check> {
    let (brace, diagonal, strut) = (at.brace, at.brace.diagonal, at.effects.strut?);
    if !matches!(diagonal.section.shape, Shape::Angle { .. })
        || !brace.angle_screening
        || !brace.is_screened(strut.k)
    {
        return None;
    }
    let enough =
        ENOUGH_RESTRAINT * brace.material.e * diagonal.inertia(Plane::Out) / brace.part_length;
    let restraints = End::BOTH.map(|end| brace.restraint_out(end));
    // A stiffness is typed to three figures.
    let is_soft = |restraint: &Restraint| restraint.stiffness(brace.material.e) < 0.995 * enough;
    if !restraints.iter().any(is_soft) {
        return None;
    }
    working.remark(
        "BB.1.2 counts on chords that restrain the ends. These ends give less than 2EI/l out of \
         plane, so the slenderness of AISC 360-22 E5(a) is taken, on curve b.",
    );
    let column = Column::new(brace, strut.k, strut.drives, working);
    let strength = || {
        let yield_stress = column.yield_stress?;
        let area = classify(brace, yield_stress, None, working)?
            .effective_area(column.area, working)
            .unwrap_or(column.area);
        let least_radius = (column.second.inertia / column.area).sqrt();
        let slenderness = angle_slenderness(&column, least_radius, Some("AISC E5(a)"), working)
            .ok_or(Unchecked::UnknownShape)?;
        let formula = slenderness / working.pi()
            * (area * yield_stress / (column.area * column.modulus)).sqrt();
        let relative = working
            .cite("Relative slenderness", OWN_RULE)
            .number(PLAIN[0], formula);
        let formula = reduction(relative, curves::B, PLAIN, working) * area * yield_stress
            / gamma_m1(brace, working);
        let design = working
            .cite("Design buckling resistance", OWN_RULE)
            .force("N_{b,Rd}", formula);
        Ok(Strength::new(design, "N_{b,Rd}", OWN_RULE))
    };
    let check = at.against(strength(), working);
    let is_pinned_by_default = !diagonal.has_chosen_pins
        && !diagonal.gusset.restrains
        && restraints
            .into_iter()
            .filter(is_soft)
            .all(|restraint| restraint == Restraint::Pinned);
    Some(Check {
        k: Some(column.design_k(None)),
        unchecked: (is_pinned_by_default && check.status() == Status::Fail)
            .then_some(Unchecked::NeedsRestraint(enough))
            .or(check.unchecked),
        ..check
    })
}
