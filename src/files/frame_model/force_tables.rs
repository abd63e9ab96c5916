//! An export from tables of member forces alone.

use super::Export;
use super::force_layout::{ForceLayout, Pointed, Sign};
use super::force_rows::ForceRows;
use super::forces::system_of;
use super::record::{Headings, Record, in_sheet, key, unit_size};
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::quoted;
use crate::files::schedule::{Mapping, Numbers, Options, Row, Table, sheet_names};
use crate::units::{Kind, UnitSystem};

impl Export {
    /// The forces of every visible sheet that is in a known layout or, if the columns are pointed at, has that sheet's header.
    pub fn from_tables(
        tables: &[Table],
        pointed: Option<Pointed>,
        options: Options,
    ) -> Result<Self, Diagnostic> {
        let (mut export, mut read, mut unread) = (Self::default(), Vec::new(), Vec::new());
        for (place, table) in tables.iter().enumerate() {
            let layout = match pointed {
                Some(pointed) => pointed.layout(tables, place),
                None => ForceLayout::detect(table),
            };
            let is_wanted =
                !table.is_hidden || pointed.is_some_and(|pointed| pointed.sheet == place);
            let Some(layout) = layout.filter(|_| is_wanted) else {
                unread.push(table);
                continue;
            };
            let placed = |message: Diagnostic| match tables.len() {
                1 => message,
                _ => in_sheet(&table.name, message),
            };
            let warnings = export.read_table(table, &layout, options).map_err(placed)?;
            export.warnings.extend(warnings.into_iter().map(placed));
            let claims = table.claims_of_positive_compression(layout.header_row);
            let known = &mut export.forces.claims_of_positive_compression;
            known.extend(claims.into_iter().map(placed));
            export.program = layout.program;
            read.push(table);
        }
        if read.is_empty() {
            return Err(no_layout(tables));
        }
        for table in unread.iter().filter(|table| !table.is_hidden) {
            if let Some(first) = read.iter().find(|first| table.continues(first)) {
                let cause = format!(
                    "it seems to go on from sheet {} without its header: copy the header to it, or hide the sheet",
                    quoted(&first.name)
                );
                return Err(in_sheet(&table.name, cause.into()));
            }
        }
        if read.len() > 1 {
            export.warnings.push(Diagnostic::warning(format!(
                "the sheets {} were read as one table, so a member with the same case in two of them has the extremes of both",
                sheet_names(read)
            )));
        }
        if !unread.is_empty() {
            export.warnings.push(Diagnostic::warning(format!(
                "these sheets are hidden or lack the header of a table of forces, and were not read: {}",
                sheet_names(unread)
            )));
        }
        Ok(export)
    }

    /// Gives the warnings about the table. Its rows and numbers are looked over as a schedule's are.
    fn read_table(
        &mut self,
        table: &Table,
        layout: &ForceLayout,
        options: Options,
    ) -> Result<Vec<Diagnostic>, Diagnostic> {
        if let Some(refusal) = &table.refusal {
            return Err(refusal.clone());
        }
        let mut mapping = Mapping::unmapped(layout.header_row);
        let mut headings = mapping.header(table).map(Headings::of).unwrap_or_default();
        let first = mapping.data_rows(table).first();
        if first.is_some_and(|row| headings.take_units(row)) {
            mapping.units_row = Some(layout.header_row.map_or(0, |place| place + 1));
        }
        let (rows, mut warnings) = table.checked_rows(&mapping)?;
        let mut reader = ForceRows::new(layout.clone(), &headings, options.units)?;
        for at in (0..table.width()).filter(|at| !layout.holds_name(*at)) {
            if let Some(cause) = qualifies_forces(&rows, at, layout.forces[0], reader.units[0]) {
                return Err(Diagnostic::error(cause).at_cell(None, mapping.label(table, at)));
            }
        }
        let numbers = Numbers {
            rows: mapping.data_rows(table),
            is_number: &|at, text| layout.holds_number(at, text),
            label: &|at| mapping.label(table, at),
            chosen: options.decimal_mark,
            is_customary: reader
                .units
                .iter()
                .any(|unit| system_of(*unit) == UnitSystem::Us),
        };
        let (notation, doubts) = numbers.notation(table);
        for row in rows {
            reader.take(Record::new(&headings, row, notation), &mut self.forces)?;
        }
        reader.finish()?;
        if self.forces.cases.is_empty() {
            return Err("there are no forces under the header".into());
        }
        warnings.extend(doubts);
        warnings.extend_from_slice(&table.warnings);
        let heading = headings.over(layout.forces[0]);
        let has_unit = heading.is_some_and(|heading| heading.unit.is_some());
        if let Some(units) = options.units.filter(|_| !has_unit) {
            warnings.extend(table.claims_of_another_unit(layout.header_row, units));
        }
        if layout.sign == Sign::EndForces {
            warnings.push(Diagnostic::warning("each member's first row is taken as its start, which gives the sign: the table must not have been sorted by node"));
        }
        Ok(warnings)
    }
}

fn no_layout(tables: &[Table]) -> Diagnostic {
    let is_hidden = |table: &&Table| table.is_hidden && ForceLayout::detect(table).is_some();
    let hidden = sheet_names(tables.iter().filter(is_hidden));
    if !hidden.is_empty() {
        return format!("its only forces are in {hidden}, and may be out of date: unhide the sheet that is meant").into();
    }
    let late = tables.iter().find_map(Table::late_header);
    Diagnostic::error(format!(
        "it is not a table of member forces in a known layout: export one that is{}",
        late.map(|why| format!(" ({why})")).unwrap_or_default()
    ))
    .with_hint(Hint::ForceColumns)
}

/// Why a column cannot be passed over: it gives the forces their sign, or another unit than `unit`.
fn qualifies_forces(rows: &[&Row], at: usize, forces_at: usize, unit: f64) -> Option<&'static str> {
    const SENSES: [[&str; 3]; 2] = [["c", "comp", "compression"], ["t", "tens", "tension"]];
    let with_forces = || {
        rows.iter()
            .filter_map(|row| Some((row.cell(forces_at)?, row.cell(at)?)))
    };
    let keys = || with_forces().map(|(_, cell)| key(&cell.text()));
    let words = || keys().filter(|word| !word.is_empty());
    let is_sense = words().all(|word| SENSES.as_flattened().contains(&word.as_str()))
        && SENSES
            .iter()
            .all(|sense| words().any(|word| sense.contains(&word.as_str())));
    // A lone N may be a no.
    let size = |word: String| unit_size(&word, Kind::Force).filter(|_| word != "n");
    if is_sense && !with_forces().any(|(force, _)| force.text().starts_with(['-', '−', '('])) {
        Some(
            "it tells tension from compression, and the forces have no sign: give each force its sign",
        )
    } else if words().all(|word| size(word).is_some())
        && words().any(|word| size(word) != Some(unit))
    {
        Some(
            "it names another unit than the forces would be read in: write the unit in their header or their cells",
        )
    } else {
        None
    }
}
