//! Roots of the papers' equations, each of which is written once for solving and for printing.

use crate::calc::{Term, Working};
use crate::root::find_root;
use crate::units::Kind;

/// An unknown, and the open interval in which its equation's left side overtakes the right once.
pub struct Unknown<'t> {
    pub title: &'t str,
    pub symbol: &'static str,
    pub reference: &'t str,
    pub between: [f64; 2],
}

impl Unknown<'_> {
    /// Solves `sides(unknown, known)` and records the root.
    pub fn solve<'w, const N: usize>(
        self,
        working: &'w Working,
        known: [Term<'w>; N],
        sides: impl for<'x> Fn(&'x Working, Term<'x>, [Term<'x>; N]) -> (Term<'x>, Term<'x>),
    ) -> Term<'w> {
        let silent = Working::silent();
        let numbers = known.map(|term| silent.given("", term.value(), Kind::Number));
        let root = find_root(self.between, |trial| {
            let (left, right) = sides(&silent, silent.number(trial), numbers);
            left.value() - right.value()
        });
        working.root(self.title, self.symbol, root, self.reference, |root| {
            sides(working, root, known)
        })
    }
}
