//! What a title or a footnote says of the forces in its table.

use super::header::key;
use super::table::Table;
use crate::diagnostic::Diagnostic;
use crate::units::{Kind, UnitSystem, parse_unit};

impl Table {
    /// A warning at each title that says so, for forces that are read with tension positive.
    pub fn claims_of_positive_compression(&self, header_row: Option<usize>) -> Vec<Diagnostic> {
        let cause =
            "it says that compression is positive, but the forces were read with tension positive";
        self.warn_at_titles(header_row, cause, |text| {
            let letters = key(text).replace("is", "");
            letters.contains("compressionpositive") || letters.contains("tensionnegative")
        })
    }

    /// A warning at each title that names another unit of force than the one that was chosen for bare numbers.
    pub fn claims_of_another_unit(
        &self,
        header_row: Option<usize>,
        chosen: UnitSystem,
    ) -> Vec<Diagnostic> {
        let chosen = Kind::Force.unit_size(chosen);
        let cause = "it names another unit of force than the one that the forces were read in";
        self.warn_at_titles(header_row, cause, |text| {
            let mut units = text
                .split(|c: char| !c.is_alphabetic())
                .filter(|word| word.len() > 1)
                .filter_map(|word| parse_unit(word, Kind::Force).ok());
            units.next_back().is_some_and(|unit| unit != chosen)
        })
    }

    fn warn_at_titles(
        &self,
        header_row: Option<usize>,
        cause: &str,
        says: impl Fn(&str) -> bool,
    ) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for (place, row) in self.rows.iter().enumerate() {
            let texts = row.values().map(|cell| cell.text().into_owned() + " ");
            let is_title = Some(place) < header_row || row.cells.len() == 1;
            if is_title && says(&texts.collect::<String>()) {
                warnings.push(Diagnostic::warning(cause).in_row(row.number));
            }
        }
        warnings
    }
}
