//! Columns that are not ours. One that looks like ours is asked about, since its default may be unsafe.

use super::code::NamedCode;
use super::column::{Column, Part};
use super::header::{BY_KEY, Header, key};
use super::headings::Heading;
use super::log::Log;
use super::reader::Reader;
use super::section::PROPERTIES;
use super::synonyms::CLUES;
use super::table::Cell;
use super::values::{Chosen, Value};
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::quoted;
use crate::model::{Bolt, CaseField, Connection, DiagonalField, Field, LoadType, Restraint, Which};
use crate::sections::{self, Grade};
use crate::units::{Kind, parse_unit};

/// A column is judged by this many of its cells.
const SAMPLE: usize = 200;

/// The columns that can be told by their words alone.
const TOLD_BY_VALUES: [Column; 9] = [
    Column::Diagonal(None, Part::Steel),
    Column::Input(Field::Code),
    Column::Input(Field::Crossing),
    Column::Diagonal(None, Part::Input(DiagonalField::ConnectionKind)),
    Column::Diagonal(None, Part::Input(DiagonalField::Bolt)),
    Column::Diagonal(None, Part::Ends),
    Column::Input(Field::Plane),
    Column::Input(Field::Seismic),
    Column::LoadType,
];

impl Reader<'_> {
    pub fn unknown_columns(&self) -> impl Iterator<Item = usize> {
        let rows = self
            .table
            .rows
            .iter()
            .skip(self.mapping.header_row.unwrap_or(0));
        let mut is_unknown = vec![false; self.table.width()];
        let is_unmapped = |at: usize| self.mapping.columns.get(at).is_none_or(Option::is_none);
        if (0..is_unknown.len()).any(is_unmapped) {
            for (at, _) in rows.flat_map(|row| &row.cells) {
                is_unknown[*at] = is_unmapped(*at);
            }
        }
        (0..is_unknown.len()).filter(move |at| is_unknown[*at])
    }

    /// The missing column that this one's name is probably a slip for.
    pub fn misspelt(&self, at: usize) -> Option<Column> {
        let label = self.label(at);
        let name = key(Header::parse(&label).name);
        let slips = |(known, column): (String, Column)| {
            let slips = strsim::damerau_levenshtein(&name, &known);
            (slips <= known.len() / 4 && self.heading(column).is_none()).then_some((slips, column))
        };
        let ours = Column::all().map(|column| (key(&column.to_string()), column));
        let others = BY_KEY
            .iter()
            .map(|(known, (column, _))| (known.clone(), *column));
        ours.chain(others)
            .filter_map(slips)
            .min()
            .map(|(_, column)| column)
    }

    pub fn note_what_is_left_out(&self, log: &mut Log) {
        let mut unknown = Vec::new();
        for at in self.unknown_columns() {
            match self
                .looks_like(at)
                .filter(|_| !self.mapping.left_out.contains(&at))
            {
                Some(column) => {
                    let cause = format!(
                        "it looks like “{column}”, and must not be dropped unseen: rename it"
                    );
                    log.doubts.push((
                        column,
                        self.at_header(Some(at), cause).with_hint(Hint::Column),
                    ));
                }
                None => unknown.push(quoted(&self.label(at))),
            }
        }
        if !unknown.is_empty() {
            let cause = format!("unknown columns were not read: {}", unknown.join(", "));
            log.warnings.push(self.at_header(None, cause));
        }
        let above = self
            .table
            .rows
            .iter()
            .take(self.mapping.header_row.unwrap_or(0));
        for row in above.filter(|row| {
            row.cells.len() >= self.columns().count().max(4) && row.lone_cell().is_none()
        }) {
            log.warnings.push(
                Diagnostic::error("it is above the header, so it was not read").in_row(row.number),
            );
        }
    }

    /// A title or a footnote may state what the import takes otherwise.
    pub fn note_contradictions(&self, log: &mut Log) {
        let forces = || {
            self.columns()
                .filter(|column| column.kind() == Some(Kind::Force))
                .filter_map(|column| self.heading(column))
        };
        let assumed = self
            .options
            .units
            .filter(|_| forces().any(|heading| heading.unit.is_none()))
            .map(|units| Kind::Force.unit_size(units));
        let (table, header_row) = (self.table, self.mapping.header_row);
        if !self.options.compression_positive {
            log.warnings
                .extend(table.claims_of_positive_compression(header_row));
        }
        if let Some(assumed) = assumed {
            log.warnings
                .extend(table.claims_of_another_unit(header_row, assumed));
        }
    }

    fn looks_like(&self, at: usize) -> Option<Column> {
        let rows = self.mapping.data_rows(self.table);
        let is_value = |cell: &&Cell| !cell.is_dash();
        let cells: Vec<&Cell> = rows
            .iter()
            .filter_map(|row| row.cell(at).filter(is_value))
            .take(SAMPLE)
            .collect();
        if cells.is_empty() {
            return None;
        }
        let label = self.label(at);
        let header = Header::parse(&label);
        let reads_as = |column: Column| {
            2 * cells
                .iter()
                .filter(|cell| self.reads_as(column, cell, &header))
                .count()
                >= cells.len()
        };
        // A second name for a column that the table has.
        if let Some((column, ours)) = header
            .column
            .and_then(|column| Some((column, self.heading(column)?)))
        {
            let differs = rows.iter().any(|row| {
                row.cell(at)
                    .is_some_and(|cell| row.cell(ours.at) != Some(cell))
            });
            return (differs && reads_as(column)).then_some(column);
        }
        let by_words = || {
            let has_words = |column: Column| {
                matches!(
                    column,
                    Column::Input(Field::Crossing) | Column::Diagonal(_, Part::Steel)
                ) && !header.name.to_lowercase().contains("weight")
                    && cells
                        .iter()
                        .all(|cell| cell.text().contains(char::is_alphabetic))
            };
            named_within(header.name).into_iter().find(|column| {
                self.would_default(*column) && (reads_as(*column) || has_words(*column))
            })
        };
        let by_values = || {
            let says_something = cells
                .iter()
                .any(|cell| !["none", "no", "combination"].contains(&key(&cell.text()).as_str()));
            TOLD_BY_VALUES.into_iter().find(|column| {
                says_something
                    && self.would_default(*column)
                    && reads_as(*column)
                    && (*column != Column::LoadType || cells.iter().any(|cell| *cell != cells[0]))
            })
        };
        let yield_stress = Column::Diagonal(None, Part::Input(DiagonalField::Fy));
        let by_unit = || {
            header
                .unit
                .filter(|unit| {
                    parse_unit(unit, Kind::Stress).is_ok()
                        && self.would_default(yield_stress)
                        && self.would_default(TOLD_BY_VALUES[0])
                })
                .map(|_| yield_stress)
        };
        let by_slip = self
            .misspelt(at)
            .filter(|column| !is_free_text(*column) || *column == Column::Panel);
        let words: Vec<String> = header
            .name
            .split(|c: char| !c.is_alphanumeric())
            .map(str::to_lowercase)
            .collect();
        let has = |clues: &[&str]| words.iter().any(|word| clues.contains(&word.as_str()));
        let by_clue = || {
            CLUES
                .iter()
                .find(|(column, clues)| {
                    has(clues) && self.would_default(*column) && !has(&["cost"])
                })
                .map(|(column, _)| *column)
        };
        // A column of units or of signs belongs in the forces' own cells.
        let is_unit_or_sign = |cell: &&Cell| {
            ["c", "t", "compression", "tension"].contains(&key(&cell.text()).as_str())
                || parse_unit(&cell.text(), Kind::Force).is_ok()
        };
        let by_sense = || {
            (has(&["unit", "units", "sign", "sense", "c", "t"])
                && cells.iter().all(is_unit_or_sign))
            .then_some(Column::Diagonal(None, Part::Force))
        };
        let is_foreign_grade = |cell: &&Cell| {
            ["fe", "st", "q"].iter().any(|start| {
                key(&cell.text())
                    .strip_prefix(start)
                    .and_then(|rest| rest.parse::<u16>().ok())
                    .is_some_and(|number| number >= 33)
            })
        };
        let by_grade = || {
            Some(TOLD_BY_VALUES[0])
                .filter(|steel| self.would_default(*steel) && cells.iter().all(is_foreign_grade))
        };
        let by_method = || {
            (has(&["method"]) && reads_as(Column::Input(Field::Code)))
                .then_some(Column::Input(Field::Code))
        };
        by_slip
            .or_else(by_words)
            .or_else(by_values)
            .or_else(by_unit)
            .or_else(by_clue)
            .or_else(by_sense)
            .or_else(by_grade)
            .or_else(by_method)
    }

    /// Whether the table lacks the column, and a default would silently stand in for it.
    fn would_default(&self, column: Column) -> bool {
        let has = |column| self.heading(column).is_some();
        match column {
            Column::Storey(_) => has(Column::Storey(CaseField::Shear)) && !has(column),
            Column::Diagonal(_, Part::Force | Part::Section | Part::SectionData) => false,
            Column::Diagonal(_, Part::Input(field)) if PROPERTIES.contains(&field) => false,
            Column::Diagonal(None, part) => {
                !has(column)
                    && !Which::BOTH
                        .iter()
                        .all(|which| has(Column::Diagonal(Some(*which), part)))
            }
            _ => !has(column),
        }
    }

    fn reads_as(&self, column: Column, cell: &Cell, header: &Header<'_>) -> bool {
        let unit = header
            .unit
            .zip(column.kind())
            .map(|(unit, kind)| parse_unit(unit, kind));
        let heading = Heading {
            column,
            at: 0,
            label: String::new(),
            kind: column.kind(),
            unit: Some(1.0),
            sense: None,
            has_bad_unit: false,
        };
        fn is<T: Value>(reader: &Reader<'_>, cell: &Cell, heading: &Heading) -> bool {
            reader.value::<T>(cell, heading).is_ok()
        }
        let reads = match column {
            _ if is_free_text(column) || unit.is_some_and(|unit| unit.is_err()) => return false,
            Column::Diagonal(_, Part::Section) => return sections::named(&cell.text()).is_ok(),
            Column::Diagonal(_, Part::Steel) => is::<Grade>,
            Column::Input(Field::Code) => is::<NamedCode>,
            Column::LoadType => is::<Option<LoadType>>,
            Column::Input(Field::CrossingBolt)
            | Column::Diagonal(_, Part::Input(DiagonalField::Bolt)) => is::<Bolt>,
            Column::Diagonal(_, Part::Input(DiagonalField::ConnectionKind)) => is::<Connection>,
            _ if !column.options().is_empty() => is::<Chosen>,
            _ if column.kind() == Some(Kind::RotationalStiffness) => {
                return (header.unit.is_some() || cell.text().starts_with(char::is_alphabetic))
                    && is::<Restraint>(self, cell, &heading);
            }
            _ if column.kind().is_some() => is::<f64>,
            _ => is::<bool>,
        };
        reads(self, cell, &heading)
    }
}

fn is_free_text(column: Column) -> bool {
    matches!(
        column,
        Column::Panel
            | Column::Case
            | Column::Frame
            | Column::Level
            | Column::Notes
            | Column::Diagonal(_, Part::Members)
    )
}

/// The columns that some of a header's words name, by the most words first.
fn named_within(name: &str) -> Vec<Column> {
    let words: Vec<&str> = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let runs = (1..=words.len().min(4))
        .rev()
        .flat_map(|count| words.windows(count));
    // A lone E or G is as likely a load or a grid line.
    let keys = runs
        .map(|run| key(&run.concat()))
        .filter(|key| key.len() > 1 || key == "k");
    keys.filter_map(|key| Some(BY_KEY.get(&key)?.0)).collect()
}
