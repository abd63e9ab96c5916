//! Ghanem's strut braced by a tie: his exact equations, his short formulas and his criterion for
//! the second mode. His cell is in [`super::cell`].

use super::Estimate;
use super::bay::{Bay, Forces, Terms};
use super::sprung_strut::{References, SprungStrut};
use crate::calc::{Term, Working};

pub const REFERENCES: References = References {
    bending: "Eq. 7",
    tie: "Eq. 6",
    strut: "Eq. 16",
    both: "Eq. 8 and 16",
    k: "Eq. 15",
    load: "Eq. 18",
};

/// Eq. 17: a straight line in 1/K, up to the second mode.
pub fn short_k<'w>(ratio: Term<'w>, working: &'w Working) -> Term<'w> {
    (1.0 / (1.0 + 3.0 / working.pi().squared() * ratio)).max(0.5)
}

pub fn estimate<'w>(
    bay: &Bay<'_>,
    terms: &Terms<'w>,
    forces: Forces,
    working: &'w Working,
) -> Estimate {
    let model = SprungStrut::new(terms, &REFERENCES, working);
    let buckled = model.buckle(forces);

    working.heading("The short formulas, at the same tension");
    let k = working
        .cite("Effective length factor", "Eq. 17")
        .number("k", short_k(buckled.ratio, working));
    let stress = working
        .cite("Buckling stress", "Eq. 18 to 20")
        .stress("f_{cr}", terms.euler / (k.squared() * terms.strut.area));

    working.heading("The second mode");
    let tension = model.second_mode_tension("");
    let threshold = working
        .cite("Least ratio of the forces", "as Eq. 21")
        .number(r"\gamma_2", model.threshold(tension));
    let limit = working
        .cite("The strut's greatest share of the two forces", "as Eq. 24")
        .number(r"\alpha_2", 1.0 / (1.0 + threshold));
    let share = working
        .cite("Its share at buckling", "Eq. 23")
        .number(r"\alpha", buckled.pcr / (buckled.pcr + buckled.tension));

    let mut estimate = bay.estimate(buckled.k, buckled.pcr, buckled.mode);
    estimate.values.extend([
        ("kt_n_per_mm", buckled.spring.value()),
        ("k0_n_per_mm", model.strut_bending.value()),
        ("ks_over_k0", buckled.ratio.value()),
        ("k_eq_17", k.value()),
        ("fcr_eq_20_mpa", stress.value()),
        ("second_mode_tension_n", tension.value()),
        ("second_mode_gamma", threshold.value()),
        ("alpha", share.value()),
        ("second_mode_alpha", limit.value()),
    ]);
    estimate
}
