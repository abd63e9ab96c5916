//! Which columns of a table are the member, the case and the axial force, and what its sign means.

use std::borrow::Cow;

use super::record::{Headings, key};
use crate::files::schedule::{Cell, Mapping, SEARCHED_ROWS, Table};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Sign {
    #[default]
    Tension,
    Compression,
    /// STAAD's forces on a member's ends: compression at its start, and tension at its end.
    EndForces,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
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
        let mut rows = table.rows.iter().take(SEARCHED_ROWS).enumerate();
        let (place, row) = rows.find(|(_, row)| row.cells.len() >= 3)?;
        row.values().all(Cell::has_letters).then_some(place)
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
            ..ForceLayout::new("The table", Sign::Tension, [member, case, force])
        };
        let headers = header(sheet).zip(header(self.sheet));
        let is_alike = headers.is_some_and(|(header, first)| header.cells == first.cells);
        (sheet == self.sheet || is_alike).then(|| layout.with_steps_of(&tables[sheet]))
    }
}

impl ForceLayout {
    /// The table's layout, if it is one that some program is known to write.
    pub fn detect(table: &Table) -> Option<Self> {
        let mut rows = table.rows.iter().take(SEARCHED_ROWS).enumerate();
        let (place, mut layout) =
            rows.find_map(|(place, row)| Some((place, Self::of(&Headings::of(row))?)))?;
        layout.header_row = Some(place);
        Some(layout.with_steps_of(table))
    }

    fn new(program: &'static str, sign: Sign, [member, case, force]: [usize; 3]) -> Self {
        Self {
            program,
            sign,
            member,
            cases: vec![(case, None)],
            forces: vec![force],
            ..Self::default()
        }
    }

    pub(super) fn of(headings: &Headings) -> Option<Self> {
        let at = |keys: &[&str]| headings.at(keys);
        let column = |(key, is_combination)| Some((at(&[key])?, is_combination));
        let csi = || {
            let cases = [
                ("outputcase", None),
                ("loadcasecombo", None),
                ("combo", Some(true)),
            ];
            let unique = at(&["uniquename", "frame"]);
            let (label, storey) = (at(&["brace", "beam", "column"]), at(&["story"]));
            Some(Self {
                program: label.or(storey).map_or("SAP2000", |_| "ETABS"),
                member: unique.or(label)?,
                alias: label,
                storey: storey.filter(|_| unique.is_none()),
                cases: vec![cases.into_iter().find_map(column)?],
                forces: vec![at(&["p"])?],
                station: at(&["station"]),
                case_type: at(&["casetype"]),
                step_type: at(&["steptype"]),
                step_number: at(&["stepnumber", "stepnum"]),
                ..Self::default()
            })
        };
        let saf = || {
            let cases = [("loadcombination", Some(true)), ("loadcase", Some(false))];
            at(&["resultfor"])?;
            Some(Self {
                program: "SAF",
                member: at(&["member"])?,
                cases: cases.into_iter().filter_map(column).collect(),
                forces: vec![at(&["n"])?],
                station: at(&["sectionat"]),
                ..Self::default()
            })
        };
        let staad = || {
            let columns = [at(&["beam"])?, at(&["lc"])?, at(&["axialforce", "fx"])?];
            if at(&["node"]).is_some() {
                return Some(Self::new("STAAD", Sign::EndForces, columns));
            }
            Some(Self {
                station: Some(at(&["section", "dist", "distance"])?),
                ..Self::new("STAAD", Sign::Compression, columns)
            })
        };
        let risa = || {
            let member = at(&["memberlabel", "member"])?;
            let columns = [member, at(&["lc"])?, at(&["axial"])?];
            Some(Self {
                station: Some(at(&["sec"])?),
                ..Self::new("RISA", Sign::Compression, columns)
            })
        };
        let robot = || {
            let mut all = headings.list.iter();
            let packed = all.find(|heading| heading.label.matches('/').count() == 2)?;
            let columns = [packed.at, packed.at, at(&["fx"])?];
            Some(Self::new("Robot", Sign::Compression, columns))
        };
        let midas = || {
            let columns = [at(&["elem"])?, at(&["load"])?, at(&["forcei", "axial"])?];
            let mut layout = Self::new("MIDAS", Sign::Tension, columns);
            layout.forces.extend(at(&["forcej"]));
            Some(layout)
        };
        let mut layout = csi()
            .or_else(saf)
            .or_else(staad)
            .or_else(risa)
            .or_else(robot)
            .or_else(midas)?;
        layout.length = at(&["length"]);
        Some(layout)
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
        let rows = Mapping::unmapped(self.header_row).data_rows(table);
        let has = |at: usize, word: &str| {
            let first_rows = rows.iter().take(SEARCHED_ROWS);
            let mut cells = first_rows.filter_map(|row| row.cell(at));
            cells.any(|cell| key(&cell.text()) == word)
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
    let first_lines = text.split_inclusive('\n').take(SEARCHED_ROWS);
    let header = first_lines.take_while(|line| tabs(line) <= 1);
    let (header, rows) = text.split_at(header.map(str::len).sum());
    if is_broken && rows.lines().next().map(tabs) == Some(tabs(header)) {
        format!("{}\n{rows}", header.replace('\n', " ")).into()
    } else {
        text.into()
    }
}
