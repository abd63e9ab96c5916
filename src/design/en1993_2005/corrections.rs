//! The rules of this code that have changed since projects were saved as format 2.

use crate::design::brace::Brace;
use crate::design::check_id::CheckId::{self, *};
use crate::model::Connection;

pub(super) fn since_format_2(brace: &Brace<'_>, id: CheckId) -> Option<&'static str> {
    match (id, brace.diagonal.connection) {
        (Bearing | GussetBearing, _) => {
            Some("bolts now have rules for offset, packing, holes and punching")
        }
        (Rupture, Connection::NotGiven) => None,
        (Rupture, _) => Some("shear lag now counts for every shape"),
        (
            Buckling | Interaction | Support,
            Connection::Bolted {
                bolts_in_line: 1.0,
                holes_across: 1.0,
                ..
            },
        ) => Some("with one bolt the buckling length is now the system length"),
        (Yield | NetYield, Connection::Bolted { .. }) => {
            Some("oversize holes now count in compression")
        }
        _ => None,
    }
}
