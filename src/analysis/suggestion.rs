//! A panel with its end connections filled in.

use super::demands;
use crate::design::{Brace, suggest_end};
use crate::model::{Connection, DiagonalField, Field, Panel, Which};
use crate::units::UnitSystem;

/// Both diagonals get the smallest usual detail that carries every case; or else why they cannot.
pub fn suggest_connections(panel: &Panel, units: UnitSystem) -> Result<Panel, String> {
    use DiagonalField::{EndDistance, Gauge, PlateThickness, WeldSize};
    let mut suggested = panel.clone();
    suggested.drafts.retain(|field, _| {
        !matches!(
            field,
            Field::Diagonal(
                _,
                DiagonalField::Connection(_) | EndDistance | Gauge | PlateThickness | WeldSize
            )
        )
    });
    let problem = |panel: &Panel| {
        panel
            .problems()
            .first()
            .map_or(Ok(()), |problem| Err(format!("{problem}.")))
    };
    let mut bare = suggested.clone();
    for diagonal in [&mut bare.a].into_iter().chain(&mut bare.b) {
        diagonal.connect(Connection::NotGiven);
        diagonal.plate_thickness = None;
    }
    // The gusset that is about to be sized may be all that keeps this from being a mechanism.
    bare.crossing = Default::default();
    problem(&bare)?;
    let demands: Vec<_> = (0..bare.cases.len())
        .flat_map(|index| demands::of_case(&bare, index))
        .collect();
    let end = |which: Which| {
        let brace = Brace::of(panel, which).ok_or("Choose a design code first.")?;
        let sharing = Which::BOTH
            .into_iter()
            .filter(|own| panel.b.is_none() || *own == which);
        let forces = sharing.flat_map(|own| demands.iter().map(move |demand| demand.checked[own]));
        let extremes = forces.fold([0.0_f64; 2], |[least, most], force| {
            [least.min(force), most.max(force)]
        });
        suggest_end(&brace, extremes, units).ok_or_else(|| format!("No usual bolted, welded or slotted end suits diagonal {which} and carries its force."))
    };
    suggested.a = end(Which::A)?;
    suggested.b = panel.b.as_ref().map(|_| end(Which::B)).transpose()?;
    suggested.drop_unused_drafts();
    problem(&suggested).map(|()| suggested)
}
