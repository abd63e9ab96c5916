//! Which columns of a table are the member, the case and the axial force, and what its sign means.

use std::borrow::Cow;

use super::record::{Headings, key};
use crate::files::schedule::{Row, SEARCHED_ROWS, Table};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sign {
    Tension,
    Compression,
    /// STAAD's forces on a member's ends: compression at its start, and tension at its end.
    EndForces,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ForceLayout {
    pub program: &'static str,
    /// A place in [`Table::rows`]; none if the table begins with its first force.
    pub(super) header_row: Option<usize>,
    pub(super) sign: Sign,
    pub(super) member: usize,
    /// ETABS's label, which repeats from storey to storey.
    pub(super) alias: Option<usize>,
    /// With no unique name, the storey is part of a member's label.
    pub(super) storey: Option<usize>,
    /// Each column that can name the case, and whether it names combinations. Robot's is the member's.
    pub(super) cases: Vec<(usize, Option<bool>)>,
    pub(super) forces: Vec<usize>,
    pub(super) station: Option<usize>,
    /// The column of the whole member's length.
    pub(super) length: Option<usize>,
    pub(super) case_type: Option<usize>,
    pub(super) step_type: Option<usize>,
    pub(super) step_number: Option<usize>,
}

/// The columns that the engineer points at. Their forces are read as positive in tension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pointed {
    pub sheet: usize,
    pub header_row: Option<usize>,
    /// The columns of the member, the case and the force.
    pub columns: [usize; 3],
}

impl Pointed {
    /// The table's first row with three cells, if that is all words.
    pub fn likely_header(table: &Table) -> Option<usize> {
        let is_words = |row: &Row| {
            row.cells
                .iter()
                .all(|(_, cell)| cell.text().contains(char::is_alphabetic))
        };
        let place = table
            .rows
            .iter()
            .take(SEARCHED_ROWS)
            .position(|row| row.cells.len() >= 3)?;
        is_words(&table.rows[place]).then_some(place)
    }

    /// The layout of one sheet; none if the sheet has another header.
    pub(super) fn layout(self, tables: &[Table], sheet: usize) -> Option<ForceLayout> {
        let header = |sheet: usize| tables.get(sheet)?.rows.get(self.header_row?);
        let headings = header(sheet).map(Headings::of).unwrap_or_default();
        let [member, case, force] = self.columns;
        let layout = ForceLayout {
            header_row: self.header_row,
            station: headings.at(&["station"]),
            length: headings.at(&["length"]),
            ..ForceLayout::new(
                "The table",
                Sign::Tension,
                member,
                vec![(case, None)],
                vec![force],
            )
        };
        (sheet == self.sheet
            || header(sheet)
                .zip(header(self.sheet))
                .is_some_and(|(header, first)| header.cells == first.cells))
        .then(|| layout.with_steps_of(&tables[sheet]))
    }
}

impl ForceLayout {
    /// The table's layout, if it is one that some program is known to write.
    pub fn detect(table: &Table) -> Option<Self> {
        let mut rows = table.rows.iter().take(SEARCHED_ROWS).enumerate();
        let layout = rows.find_map(|(place, row)| {
            Some(Self {
                header_row: Some(place),
                ..Self::of(&Headings::of(row))?
            })
        })?;
        Some(layout.with_steps_of(table))
    }

    fn new(
        program: &'static str,
        sign: Sign,
        member: usize,
        cases: Vec<(usize, Option<bool>)>,
        forces: Vec<usize>,
    ) -> Self {
        Self {
            program,
            header_row: None,
            sign,
            member,
            alias: None,
            storey: None,
            cases,
            forces,
            station: None,
            length: None,
            case_type: None,
            step_type: None,
            step_number: None,
        }
    }

    pub(super) fn of(headings: &Headings) -> Option<Self> {
        let at = |keys: &[&str]| headings.at(keys);
        let plain = |program, sign, member: &[&str], case: &[&str], force: &[&str]| {
            Some(Self::new(
                program,
                sign,
                at(member)?,
                vec![(at(case)?, None)],
                vec![at(force)?],
            ))
        };
        let csi = || {
            let cases = [
                ("outputcase", None),
                ("loadcasecombo", None),
                ("combo", Some(true)),
            ];
            let case = cases
                .into_iter()
                .find_map(|(key, is_combination)| Some((at(&[key])?, is_combination)))?;
            let (unique, label) = (
                at(&["uniquename", "frame"]),
                at(&["brace", "beam", "column"]),
            );
            let program = if label.is_some() || at(&["story"]).is_some() {
                "ETABS"
            } else {
                "SAP2000"
            };
            Some(Self {
                alias: label,
                storey: at(&["story"]).filter(|_| unique.is_none()),
                station: at(&["station"]),
                case_type: at(&["casetype"]),
                step_type: at(&["steptype"]),
                step_number: at(&["stepnumber", "stepnum"]),
                ..Self::new(
                    program,
                    Sign::Tension,
                    unique.or(label)?,
                    vec![case],
                    vec![at(&["p"])?],
                )
            })
        };
        let saf = || {
            let cases = [("loadcombination", Some(true)), ("loadcase", Some(false))];
            let cases = cases
                .into_iter()
                .filter_map(|(key, is_combination)| Some((at(&[key])?, is_combination)));
            at(&["resultfor"])?;
            Some(Self {
                station: at(&["sectionat"]),
                ..Self::new(
                    "SAF",
                    Sign::Tension,
                    at(&["member"])?,
                    cases.collect(),
                    vec![at(&["n"])?],
                )
            })
        };
        let staad = || {
            let (sign, station) = match at(&["node"]) {
                Some(_) => (Sign::EndForces, None),
                None => (
                    Sign::Compression,
                    Some(at(&["section", "dist", "distance"])?),
                ),
            };
            Some(Self {
                station,
                ..plain("STAAD", sign, &["beam"], &["lc"], &["axialforce", "fx"])?
            })
        };
        let risa = || {
            Some(Self {
                station: Some(at(&["sec"])?),
                ..plain(
                    "RISA",
                    Sign::Compression,
                    &["memberlabel", "member"],
                    &["lc"],
                    &["axial"],
                )?
            })
        };
        let robot = || {
            let packed = headings
                .list
                .iter()
                .find(|heading| heading.label.matches('/').count() == 2)?
                .at;
            Some(Self::new(
                "Robot",
                Sign::Compression,
                packed,
                vec![(packed, None)],
                vec![at(&["fx"])?],
            ))
        };
        let midas = || {
            let mut layout = plain(
                "MIDAS",
                Sign::Tension,
                &["elem"],
                &["load"],
                &["forcei", "axial"],
            )?;
            layout.forces.extend(at(&["forcej"]));
            Some(layout)
        };
        csi()
            .or_else(saf)
            .or_else(staad)
            .or_else(risa)
            .or_else(robot)
            .or_else(midas)
            .map(|layout| Self {
                length: at(&["length"]),
                ..layout
            })
    }

    /// Whether the column names the member or the case.
    pub(super) fn holds_name(&self, at: usize) -> bool {
        at == self.member
            || self.storey == Some(at)
            || self.cases.iter().any(|(case, _)| *case == at)
    }

    /// Whether a text in this column can show the decimal mark. The other forces and moments follow the axial force.
    pub(super) fn holds_number(&self, at: usize, text: &str) -> bool {
        let is_measure = at > self.forces[0] || [self.station, self.length].contains(&Some(at));
        self.forces.contains(&at)
            || (is_measure && !self.holds_name(at) && !text.contains(char::is_alphabetic))
    }

    /// Finds an envelope's column of max and min, which often has no header.
    fn with_steps_of(mut self, table: &Table) -> Self {
        let rows = || {
            table
                .rows
                .iter()
                .skip(self.header_row.map_or(0, |header| header + 1))
                .take(SEARCHED_ROWS)
        };
        let has = |at: usize, word: &str| {
            rows()
                .filter_map(|row| row.cell(at))
                .any(|cell| key(&cell.text()) == word)
        };
        let is_free = |at: &usize| self.cases.iter().all(|(case, _)| case != at);
        let found = (0..table.width())
            .filter(is_free)
            .find(|at| has(*at, "max") && has(*at, "min"));
        if self.step_type.is_none() && found.is_some() {
            self.step_type = found;
            // A case that follows the force only tells where that extreme came from.
            self.cases.retain(|(case, _)| *case < self.forces[0]);
        }
        self
    }
}

/// ETABS copies a table with a line break in each header cell, and no quotation marks.
pub fn with_header_on_one_line(text: &str) -> Cow<'_, str> {
    let tabs = |line: &str| line.matches('\t').count();
    let mut lines = text.split_inclusive('\n');
    let is_broken = lines.next().is_some_and(|first| tabs(first) == 0)
        && lines.next().is_some_and(|second| second.starts_with('\t'));
    let header = text
        .split_inclusive('\n')
        .take(SEARCHED_ROWS)
        .take_while(|line| tabs(line) <= 1);
    let (header, rows) = text.split_at(header.map(str::len).sum());
    if is_broken
        && rows
            .lines()
            .next()
            .is_some_and(|row| tabs(row) == tabs(header))
    {
        format!("{}\n{rows}", header.replace('\n', " ")).into()
    } else {
        text.into()
    }
}
