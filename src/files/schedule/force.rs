//! A force as tables write it: `-33`, `33 C`, `29 T`, `±28`, or under a header that gives its sense.

use super::table::Cell;
use super::values::{Context, Value};
use crate::diagnostic::Diagnostic;
use crate::files::quoted;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Force {
    /// A force in the table's sign convention.
    Signed(f64),
    /// Tension positive, whatever that convention is.
    Stated(f64),
    /// The size of a force that acts both ways.
    EitherWay(f64),
}

impl Value for Force {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        let text = cell.text();
        let number = |text: &str| f64::read(&Cell::Text(text.trim().into()), context);
        let both_signs = ["±", "+/-", "+/−"];
        if let Some(size) = both_signs.iter().find_map(|mark| text.strip_prefix(mark)) {
            return Ok(Self::EitherWay(number(size)?.abs()));
        }
        // A small t would be tonnes.
        let marks = [
            ("(C)", -1.0),
            ("(T)", 1.0),
            ("C", -1.0),
            ("c", -1.0),
            ("T", 1.0),
        ];
        let marked = marks.into_iter().find_map(|(mark, sense)| {
            let size = text.strip_suffix(mark)?;
            (!size.is_empty() && !size.ends_with(char::is_alphabetic)).then_some((size, sense))
        });
        let (value, sense) = match marked {
            Some((size, sense)) => (number(size)?, Some(sense)),
            None => (f64::read(cell, context)?, context.sense),
        };
        match sense {
            None => Ok(Self::Signed(value)),
            Some(1.0) if value < 0.0 => {
                Err(format!("{} is a tension, but is negative", quoted(&text)).into())
            }
            Some(sense) => Ok(Self::Stated(sense * value.abs())),
        }
    }
}
