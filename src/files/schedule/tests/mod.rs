mod columns;
mod forces;
mod habits;
mod messy;
mod misreads;
mod refusals;
mod round_trip;
mod spellings;
mod unused;
mod workbooks;

use super::panels::Import;
use super::{Mapping, Options, read};
use crate::diagnostic::Diagnostic;
use crate::model::Panel;

const CLEAN: &str = "\
panel,case,width [mm],height [mm],section,a force [kN],b force [kN]
Müller,Wind,6000,4250.5,L4x4x1/4,-1200.5,80
Müller,Quake,,,,-95.25,1100
B2,Wind,4000,3000,HSS6x6x3/8,-10,0
";

fn import_with(bytes: impl AsRef<[u8]>, options: Options) -> Result<Import, Vec<Diagnostic>> {
    let tables = crate::testing::tables_in(bytes.as_ref()).map_err(|error| vec![error])?;
    read(&tables[0], &Mapping::detect(&tables[0]), options)
}

fn import(bytes: impl AsRef<[u8]>) -> Result<Import, Vec<Diagnostic>> {
    import_with(bytes, Options::default())
}

fn lines(messages: &[Diagnostic]) -> Vec<String> {
    messages.iter().map(ToString::to_string).collect()
}

/// A schedule of one plain panel, with these cells in place of its own or beside them.
fn schedule_with(cells: &[(&str, &str)]) -> String {
    let plain = [
        ("panel", "B1"),
        ("width", "4 m"),
        ("height", "3 m"),
        ("section", "L4x4x1/4"),
        ("a force", "-100 kN"),
        ("b force", "50 kN"),
    ];
    let is_replaced = |name| {
        cells
            .iter()
            .any(|(header, _)| header.split(" [").next() == Some(name))
    };
    let kept = plain.iter().filter(|(name, _)| !is_replaced(name));
    let (headers, values): (Vec<&str>, Vec<&str>) = kept.chain(cells).copied().unzip();
    format!("{}\n{}\n", headers.join("\t"), values.join("\t"))
}

#[track_caller]
fn panel_with(cells: &[(&str, &str)]) -> Panel {
    Panel::clone(&import(schedule_with(cells)).unwrap().panels[0])
}

/// Asserts that there are as many messages as expected, each holding its expected text.
#[track_caller]
fn assert_says(messages: &[Diagnostic], expected: &[&str]) {
    let lines = lines(messages);
    let all_match = lines
        .iter()
        .zip(expected)
        .all(|(line, part)| line.contains(part));
    assert!(
        lines.len() == expected.len() && all_match,
        "{lines:#?} is not {expected:#?}"
    );
}
