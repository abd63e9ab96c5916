//! From the rows of a table of member forces to each member's extremes.

use super::force_layout::{ForceLayout, Sign};
use super::forces::{Case, Evidence, MemberForces, Nature, Step, system_of};
use super::record::{Headings, Record, key, number_in};
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::quoted;
use crate::files::schedule::{Cell, Notation, Row, column_letters};
use crate::model::{MAX_NAME_CHARACTERS, excess_of};
use crate::units::{Kind, UnitSystem};

/// Reads one table. A member or a case that is left blank is that of the row above.
#[derive(Default)]
pub(super) struct ForceRows {
    layout: ForceLayout,
    /// The size of each force column's unit.
    pub units: Vec<f64>,
    /// The units of the stations and of the members' lengths, where the table gives them as lengths.
    length_units: [Option<f64>; 2],
    /// The row of the last caption, which ended the member and the case above it.
    caption: Option<usize>,
    member: Option<(String, usize)>,
    case: Option<(String, Option<bool>)>,
    /// The number of a row of end forces whose member's other end is still to come, with its member and case.
    open_end: Option<(usize, (usize, usize))>,
}

impl ForceRows {
    pub fn new(
        layout: ForceLayout,
        headings: &Headings,
        chosen: Option<UnitSystem>,
    ) -> Result<Self, Diagnostic> {
        let unit = |at: &usize| {
            let stated = match headings.over(*at) {
                Some(heading) => headings.unit(heading, Kind::Force)?,
                None => None,
            };
            let unit = stated.or(chosen.map(|units| Kind::Force.unit_size(units)));
            unit.ok_or_else(|| {
                let cause = "the forces have no unit: write one in the header, as in “P [kN]”";
                let error = Diagnostic::error(cause).with_hint(Hint::Units);
                error.at_cell(None, label(headings, *at))
            })
        };
        let length_unit =
            |at: Option<usize>| headings.unit(headings.over(at?)?, Kind::Length).ok()?;
        Ok(Self {
            units: layout.forces.iter().map(unit).collect::<Result<_, _>>()?,
            length_units: [layout.station, layout.length].map(length_unit),
            layout,
            ..Self::default()
        })
    }

    pub fn take(
        &mut self,
        record: Record<'_>,
        forces: &mut MemberForces,
    ) -> Result<(), Diagnostic> {
        let (row, headings, notation) = (record.row, record.headings, record.notation);
        // SAF's results on a rib have no member.
        if self.take_caption(row)
            || (self.layout.program == "SAF" && row.cell(self.layout.member).is_none())
        {
            return Ok(());
        }
        let layout = &self.layout;
        let text = |at: Option<usize>| Some(row.cell(at?).filter(|cell| !cell.is_ditto())?.text());
        let refuse = |at: usize, cause: Diagnostic| cause.at_cell(row.number, label(headings, at));
        for (at, cell) in row.cells.iter().filter(|(at, _)| layout.holds_name(*at)) {
            if let Some(cause) = unfit_name(cell) {
                return Err(refuse(*at, cause.into()));
            }
        }
        let mut cases = layout.cases.iter();
        let mut named_case =
            cases.find_map(|(at, kind)| Some((text(Some(*at))?.into_owned(), *kind)));
        if let Some(mut name) = text(Some(layout.member)) {
            if layout.cases.first().map(|(at, _)| *at) == Some(layout.member) {
                let parts: Vec<&str> = name.splitn(3, '/').map(str::trim).collect();
                let [member, _, case] = parts[..] else {
                    let cause = format!("{} is not a member, a node and a case", quoted(&name));
                    return Err(refuse(layout.member, cause.into()));
                };
                named_case = Some((case.into(), None));
                name = member.to_owned().into();
            } else if let Some(storey) = text(layout.storey) {
                name = format!("{storey}/{name}").into();
            }
            if self.member.as_ref().is_none_or(|(known, _)| *known != name) {
                // A script that has been through the table writes member 11 as 11.0.
                let whole = name
                    .strip_suffix(".0")
                    .filter(|whole| whole.parse::<u64>().is_ok());
                let member = forces.member(&name, text(layout.alias).as_deref().or(whole));
                self.member = Some((name.into_owned(), member));
            }
        }
        self.case = named_case
            .or(self.case.take())
            .or_else(|| layout.cases.is_empty().then(|| ("Envelope".into(), None)));
        let (Some((member_name, member)), Some((name, is_combination))) =
            (&self.member, &self.case)
        else {
            let cause = match self.caption {
                Some(caption) => format!(
                    "it follows the caption in row {caption}, so it needs its own member and case: write them, or delete the caption"
                ),
                None => "the first row of forces needs its member and its case".into(),
            };
            return Err(Diagnostic::error(cause).in_row(row.number));
        };
        let words = [layout.case_type, layout.step_type]
            .map(|at| text(at).map(|word| key(&word)).unwrap_or_default());
        let (case, step) = described(
            name,
            *is_combination,
            &words,
            text(layout.step_number).as_deref(),
            layout.step_type.is_some(),
        );
        let case = forces.case(case);
        let is_tension_positive = match layout.sign {
            Sign::Tension => true,
            Sign::Compression => false,
            Sign::EndForces => match self.open_end.take() {
                Some((_, open)) if open == (*member, case) => true,
                Some((open_row, ..)) => return Err(lone_end(open_row)),
                None => {
                    self.open_end = Some((row.number, (*member, case)));
                    false
                }
            },
        };
        let step = step.map(|is_max| match is_max == is_tension_positive {
            true => Step::Upper,
            false => Step::Lower,
        });
        // A length that is misread by a thousand does not fit its member, and so comes to light.
        let of_lengths = Notation::with_mark(notation.mark);
        let [station, length] =
            [layout.station, layout.length].map(|at| number_in(row.cell(at?)?, of_lengths).ok());
        if let Some((station, unit)) = station.zip(self.length_units[0]) {
            forces.reach(*member, station * unit);
        }
        if let Some((length, unit)) = length.zip(self.length_units[1]) {
            forces.reach(*member, 0.0);
            forces.reach(*member, length * unit);
        }
        let station = station.unwrap_or(f64::NAN);
        for (at, unit) in layout.forces.iter().zip(&self.units) {
            let cell = row
                .cell(*at)
                .ok_or_else(|| refuse(*at, "a force is needed".into()))?;
            let written = notation
                .read_cell(cell, Kind::Force, Some(*unit))
                .map_err(|cause| refuse(*at, cause))?;
            if !written.is_finite() {
                return Err(refuse(*at, "it is not a number".into()));
            }
            let force = if is_tension_positive {
                written
            } else {
                0.0 - written
            };
            forces.add(*member, case, step, station, force);
            let is_start = layout.sign != Sign::EndForces || !is_tension_positive;
            if is_start && forces.wants_evidence(case, force) {
                forces.evidence = Some(Evidence {
                    row: row.number,
                    member: member_name.clone(),
                    case,
                    written,
                    force,
                    sign: layout.sign,
                    units: system_of(*unit),
                });
            }
        }
        Ok(())
    }

    /// False for a row of forces. A caption in the column of cases names the case of the rows under it.
    fn take_caption(&mut self, row: &Row) -> bool {
        let layout = &self.layout;
        let is_number = |cell: &Cell| cell.starts_as_number() || matches!(cell, Cell::Unusable(_));
        let has_force = row.cell(layout.forces[0]).is_some_and(is_number);
        let Some((at, cell)) = row.lone_cell().filter(|_| !has_force) else {
            return false;
        };
        // A rule of dashes, or a page's end, says nothing.
        if cell.text().contains(char::is_alphanumeric) {
            let column = layout.cases.iter().find(|(case, _)| {
                case == at && *case != layout.member && unfit_name(cell).is_none()
            });
            self.case =
                column.map(|(_, is_combination)| (cell.text().into_owned(), *is_combination));
            self.member = self.member.take().filter(|_| self.case.is_some());
            self.caption = Some(row.number);
        }
        true
    }

    pub fn finish(self) -> Result<(), Diagnostic> {
        self.open_end.map_or(Ok(()), |(row, ..)| Err(lone_end(row)))
    }
}

/// Why a cell cannot name a member or a case.
fn unfit_name(cell: &Cell) -> Option<String> {
    match cell {
        Cell::Text(text) => excess_of(text, MAX_NAME_CHARACTERS),
        // Every date would be the same name, and their cases would merge.
        Cell::Unusable(why) => Some(format!("it holds {why}")),
        _ => None,
    }
}

fn label(headings: &Headings, at: usize) -> String {
    let heading = headings.over(at);
    heading.map_or_else(|| column_letters(at), |heading| heading.label.clone())
}

fn lone_end(row: usize) -> Diagnostic {
    Diagnostic::error("the member's other end is not in the next row, so the sign of its force is unknown: export the table unsorted").in_row(row)
}

/// The case of a row and, in an envelope, whether the row is its maximum.
fn described(
    name: &str,
    mut is_combination: Option<bool>,
    [case_type, step_type]: &[String; 2],
    step_number: Option<&str>,
    has_steps: bool,
) -> (Case, Option<bool>) {
    let is_max = |word: &str| {
        let is_max = word.eq_ignore_ascii_case("max");
        (is_max || word.eq_ignore_ascii_case("min")).then_some(is_max)
    };
    let (mut name, mut nature, mut step) = (name.trim(), Nature::Simultaneous, is_max(step_type));
    // Robot and MIDAS mark the kind of case in brackets after its name.
    while let Some((rest, mark)) = name
        .strip_suffix(')')
        .and_then(|name| name.rsplit_once('('))
    {
        match mark.to_uppercase().as_str() {
            "C" | "CB" | "K" => is_combination = Some(true),
            "ST" => is_combination = Some(false),
            "CQC" | "SRSS" | "RS" | "ALL" => nature = Nature::Spectrum,
            "MAX" | "MIN" => step = is_max(mark),
            _ => break,
        }
        name = rest.trim_end();
    }
    if !has_steps
        && let Some((rest, last)) = name.rsplit_once(' ')
        && is_max(last).is_some()
    {
        (name, step) = (rest, is_max(last));
    }
    if let Some((rest @ ("ULS" | "SLS" | "ELU" | "ELS" | "ACC"), sign @ ("+" | "-"))) =
        name.split_at_checked(3)
    {
        (name, step, is_combination) = (rest, Some(sign == "+"), Some(true));
    }
    if !case_type.is_empty() {
        is_combination = Some(case_type == "combination");
    }
    let letters = name.trim_end_matches(|c: char| !c.is_alphabetic());
    let is_named = |word: &str| letters.eq_ignore_ascii_case(word);
    let is_named_mode = case_type.is_empty() && (is_named("mode") || is_named("modal"));
    if step_type == "mode"
        || is_named_mode
        || ["linmodeigen", "linmodritz", "linmodal", "linbuckling"].contains(&case_type.as_str())
    {
        nature = Nature::Mode;
    } else if case_type.contains("spec") {
        nature = Nature::Spectrum;
    }
    let name = match step_number
        .filter(|_| nature == Nature::Simultaneous && step.is_none() && !step_type.is_empty())
    {
        Some(number) => format!("{name}, step {number}"),
        None => name.into(),
    };
    // A case is one case whichever kind of space its name has.
    let name = name.replace('\u{a0}', " ");
    let case = Case {
        name,
        is_combination,
        nature,
    };
    (case, step)
}
