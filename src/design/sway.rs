//! The force with which crooked struts push the crossing out of the panel's plane.

use super::borrowed::curves::{self, curves};
use super::outcome::OWN_RULE;
use crate::calc::{Term, Working};
use crate::model::{Pair, Panel, Which};
use crate::units::Kind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sway {
    forces: Pair<f64>,
    /// Each diagonal's lower and upper part.
    parts: Pair<[f64; 2]>,
    /// The strut that gives the larger bow.
    strut: Which,
    imperfection: f64,
    /// Out of plane.
    load_factor: f64,
    /// What the loads are multiplied by for effects of the second order.
    level: f64,
}

impl Sway {
    /// Of diagonals that are joined. None if the tension straightens the crossing at least as much
    /// as the compression bends it.
    pub fn of(panel: &Panel, forces: Pair<f64>, load_factor: f64, level: f64) -> Option<Self> {
        let layout = panel.geometry.layout();
        let parts = Pair::from_fn(|which| layout.parts(which));
        let [a, b] = Which::BOTH
            .map(|which| -forces[which] * (parts[which][0].recip() + parts[which][1].recip()));
        let struts = || Which::BOTH.into_iter().filter(|which| forces[*which] < 0.0);
        let bow = |which: &Which| {
            layout.length[*which] * (std::f64::consts::PI * layout.lower_share[*which]).sin()
        };
        let strut = struts()
            .max_by(|x, y| bow(x).total_cmp(&bow(y)))
            .filter(|_| a + b > 1e-9 * (a.abs() + b.abs()))?;
        let factors =
            struts().flat_map(|which| curves(panel.diagonal(which), panel.material(which).grade));
        let imperfection = factors.map(|(_, factor)| factor).fold(0.0, f64::max);
        Some(Self {
            forces,
            parts,
            strut,
            imperfection,
            load_factor,
            level,
        })
    }

    pub fn force<'w>(&self, working: &'w Working) -> Term<'w> {
        let [lower, upper] = self.parts[self.strut];
        let factor = working
            .cite(
                "Largest imperfection factor of a diagonal in compression",
                curves::SOURCE,
            )
            .number(r"\alpha", self.imperfection);
        let length = working.size("Length of the strut", "L", lower + upper);
        let share = working
            .line("Share of it below the crossing")
            .number("s", lower / (lower + upper));
        let formula = factor * length / 100.0 * (working.pi() * share).sin();
        let bow = working
            .cite("Bow at the crossing", OWN_RULE)
            .length(r"\delta_0", formula);
        working.remark(
            "Below, C is a diagonal’s compression, negative in tension, and l₁ and l₂ are its two \
             parts.",
        );
        let push = |which: Which, [force, lower, upper]: [&'static str; 3]| {
            let inverse = |symbol, part: usize| {
                1.0 / working.given(symbol, self.parts[which][part], Kind::Length)
            };
            working.given(force, 0.0 - self.forces[which], Kind::Force)
                * (inverse(lower, 0) + inverse(upper, 1))
        };
        let sum = push(Which::A, ["C_a", "l_{1a}", "l_{2a}"])
            + push(Which::B, ["C_b", "l_{1b}", "l_{2b}"]);
        let load_factor = working
            .cite("Elastic load factor out of plane", "Exact solution")
            .number(r"\lambda", self.load_factor);
        working
            .cite("Force on the crossing", OWN_RULE)
            .force("Q", bow * sum / (1.0 - self.level / load_factor))
    }
}
