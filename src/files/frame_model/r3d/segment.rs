//! The segments of RISA-3D's file, such as `[NODES] <96>`, and their records.

use crate::diagnostic::Diagnostic;
use crate::files::frame_model::record::finite;
use crate::files::quoted;

/// RISA pads a label to this many characters.
const LABEL_WIDTH: usize = 32;

pub(super) struct Entry<'t> {
    pub line: usize,
    fields: Vec<&'t str>,
}

/// The records of a segment, which are none if the file lacks it. Others refer to them by position, so none may be missing.
pub(super) fn entries<'t>(text: &'t str, segment: &str) -> Result<Vec<Entry<'t>>, Diagnostic> {
    let heading = format!("[{segment}]");
    let mut lines = (1..).zip(text.lines().map(str::trim));
    let Some((start, count)) =
        lines.find_map(|(number, line)| Some((number, line.strip_prefix(&heading)?)))
    else {
        return Ok(Vec::new());
    };
    let entries: Vec<Entry<'t>> = lines
        .take_while(|(_, line)| !line.starts_with('['))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with("//"))
        .map(|(line, text)| Entry {
            line,
            fields: fields(text),
        })
        .collect();
    let count = count.trim_matches(|c: char| !c.is_ascii_digit());
    if count.parse() == Ok(entries.len()) {
        return Ok(entries);
    }
    let cause = format!(
        "{heading} has {} records, and not the number that it states: save the model again in RISA-3D",
        entries.len()
    );
    Err(Diagnostic::error(cause).in_row(start))
}

fn fields(mut text: &str) -> Vec<&str> {
    let is_gap = |c: char| c.is_whitespace() || c == ',' || c == ';';
    let mut fields = Vec::new();
    loop {
        text = text.trim_start_matches(is_gap);
        let (field, rest) = match text.strip_prefix('"') {
            Some(label) => padded(label)
                .or(label.split_once('"'))
                .unwrap_or((label, "")),
            None if text.is_empty() => return fields,
            None => text.split_once(is_gap).unwrap_or((text, "")),
        };
        fields.push(field.trim());
        text = rest;
    }
}

/// A label of the full width, which may hold an inch mark, and what follows it.
fn padded(text: &str) -> Option<(&str, &str)> {
    let (label, rest) = text.split_at(text.char_indices().nth(LABEL_WIDTH)?.0);
    (label.ends_with(' ') && label.matches('"').count() <= 1 && rest.starts_with("\" "))
        .then(|| (label, &rest[1..]))
}

impl<'t> Entry<'t> {
    pub fn refuse(&self, cause: &str) -> Diagnostic {
        Diagnostic::error(format!("{cause}: save the model again in RISA-3D")).in_row(self.line)
    }

    pub fn text(&self, place: usize) -> Result<&'t str, Diagnostic> {
        let field = self.fields.get(place).copied();
        field.ok_or_else(|| self.refuse("the record ends too soon"))
    }

    pub fn number(&self, place: usize) -> Result<f64, Diagnostic> {
        let text = self.text(place)?;
        finite(text).ok_or_else(|| self.refuse(&format!("{} is not a number", quoted(text))))
    }

    /// A code, or a position in another segment. None if it is negative, which is how RISA says that there is none.
    pub fn index(&self, place: usize) -> Result<Option<usize>, Diagnostic> {
        let text = self.text(place)?;
        let index = text
            .parse::<i64>()
            .map_err(|_| self.refuse(&format!("{} is not a whole number", quoted(text))))?;
        Ok(usize::try_from(index).ok())
    }

    /// The item that a field's code or position stands for. `first` is that of the first item.
    pub fn choice<'i, T>(
        &self,
        place: usize,
        first: usize,
        items: &'i [T],
        noun: &str,
    ) -> Result<&'i T, Diagnostic> {
        let item = self
            .index(place)?
            .and_then(|index| items.get(index.checked_sub(first)?));
        item.ok_or_else(|| self.refuse(&format!("there is no {noun} {}", self.fields[place])))
    }
}
