//! The rules of this code that have changed since projects were saved as format 2.

use crate::design::brace::Brace;
use crate::design::check_id::CheckId::{self, *};
use crate::model::Crossing;
use crate::sections::Shape;

pub(super) fn since_format_2(brace: &Brace<'_>, id: CheckId) -> Option<&'static str> {
    let is_held_by_a_flange =
        matches!(brace.shape(), Shape::I(_)) && brace.crossing == Crossing::Bolted;
    (is_held_by_a_flange && matches!(id, Buckling | Interaction | Support))
        .then_some("a flange that is bolted at the crossing now twists about that point")
}
