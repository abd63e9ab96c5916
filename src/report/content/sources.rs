//! What a panel's sheets rest on, for the basis to describe and cite.

use super::gusset_stiffness::gussets;
use super::outcome::Sources;
use super::second_figure::formula;
use super::solved::Solved;
use crate::design::{Brace, KBasis};
use crate::model::{Basis, Load, Method, PackageForm, PackageOptions, Which};

pub fn sources(solved: Solved<'_>, options: PackageOptions) -> Sources {
    let Solved { panel, result, .. } = solved;
    let mut sources = Sources::default();
    if let Some((case, strut)) = solved.buckling_case() {
        let (chosen, confirms) = formula(panel, case, strut);
        sources.methods.extend(chosen.map(|chosen| chosen.method));
        sources.has_finite_elements = !confirms && options.form != PackageForm::Summary;
        if options.form == PackageForm::Full
            || (options.form == PackageForm::Standard && options.compare_methods)
        {
            sources.methods.extend(Method::ALL);
        }
        sources.has_twist = Which::BOTH
            .into_iter()
            .filter_map(|which| Brace::of(panel, which))
            .any(|brace| brace.twist().is_some());
    }
    if let Basis::Method(method) = panel.design.basis {
        sources.methods.push(method);
    }
    if !gussets(panel).is_empty() {
        sources.methods.push(Method::ElTayemGoel);
    }
    let mut loads = panel.cases.iter().map(|case| case.load);
    if loads.any(|load| matches!(load, Load::Storey(_))) {
        sources.methods.push(Method::Ghanem);
    }
    let cases = result.cases.iter();
    let diagonals = cases.flat_map(|case| [&case.diagonals.a, &case.diagonals.b]);
    sources.is_softened = diagonals
        .filter_map(|diagonal| diagonal.design_k)
        .any(|design| design.basis == KBasis::Softened);
    sources
}
