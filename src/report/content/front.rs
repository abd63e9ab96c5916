//! What comes before the panels: cover, contents, basis, summary, brace schedule and elevations.

use super::outcome::{Outcome, Standing, grouped};
use super::sheet::Sheet;
use super::{basis, cover, drawings};
use crate::model::Project;
use crate::report::layout::{BODY, Column, Flow, Row, SMALL, Table, Text};
use crate::report::page::{Bookmark, Page, Place};
use crate::units::{capitalised, counted};

const CONTENTS: &str = "Contents";
const SUMMARY: &str = "Summary of panels";
/// With more panels, their own headings are only in the PDF's outline.
const MOST_PANELS_LISTED_IN_DETAIL: usize = 6;

/// The pages, each with its subject. `bodies` are the panels' pages, which will follow them.
pub fn front_matter(
    project: &Project,
    sheet: &Sheet,
    outcomes: &[Outcome],
    bodies: &[Vec<Page>],
    attached: bool,
) -> Vec<(String, Page)> {
    let height = sheet.body_height();
    let paged = |subject: &'static str, flow: Flow| {
        flow.into_pages(height)
            .into_iter()
            .map(move |page| (subject.to_owned(), page))
    };
    let mut cover: Vec<_> =
        paged("Cover", cover::cover(project, sheet, outcomes, attached)).collect();
    if let Some((_, first)) = cover.first_mut() {
        first.bookmarks.push(Bookmark {
            title: "Cover".into(),
            nested: false,
            y: 0.0,
        });
    }
    let detailed =
        bodies.iter().filter(|pages| !pages.is_empty()).count() <= MOST_PANELS_LISTED_IN_DETAIL;

    // Sheet numbers have fixed room, so they change no break: the first pass finds the headings,
    // the second where they fall, and the third prints that.
    let mut front: Vec<Page> = Vec::new();
    for _ in 0..3 {
        let mut flow = sheet.flow();
        flow.title(CONTENTS);
        let pages = front
            .iter()
            .chain(bodies.iter().flatten())
            .zip(cover.len()..);
        for (page, index) in pages {
            let in_front = index < cover.len() + front.len();
            let listed = |bookmark: &&Bookmark| {
                bookmark.title != CONTENTS && (!bookmark.nested || (detailed && !in_front))
            };
            for bookmark in page.bookmarks.iter().filter(listed) {
                flow.contents_entry(
                    bookmark,
                    Place {
                        page: index,
                        y: sheet.body_top() + bookmark.y,
                    },
                );
            }
        }
        basis::basis(&mut flow, project, outcomes);
        summary(
            &mut flow,
            outcomes,
            bodies,
            Place {
                page: cover.len() + front.len(),
                y: sheet.body_top(),
            },
        );
        drawings::schedule(&mut flow, outcomes, project.units);
        drawings::elevations(&mut flow, project, outcomes, height);
        front = flow.into_pages(height);
    }
    let parts = [
        (CONTENTS, "contents"),
        (basis::TITLE, "basis"),
        (SUMMARY, "summary"),
        (drawings::SCHEDULE, "schedule"),
        (drawings::ELEVATIONS, "elevations"),
    ];
    let mut running = None;
    let subject = |page: Page| {
        let runs_on = page
            .bookmarks
            .first()
            .is_none_or(|first| first.y > 0.0 || first.nested);
        let begun = parts.into_iter().filter(|(title, _)| {
            page.bookmarks
                .iter()
                .any(|bookmark| bookmark.title == *title)
        });
        let on_page: Vec<(&str, &str)> = running
            .filter(|_| runs_on)
            .into_iter()
            .chain(begun)
            .collect();
        running = on_page.last().copied();
        let subject = match &on_page[..] {
            [] => CONTENTS.into(),
            [(title, _)] => (*title).into(),
            [earlier @ .., (_, last)] => capitalised(&format!(
                "{} and {last}",
                earlier
                    .iter()
                    .map(|(_, word)| *word)
                    .collect::<Vec<_>>()
                    .join(", ")
            )),
        };
        (subject, page)
    };
    cover.extend(front.into_iter().map(subject));
    cover
}

/// `next` is where the first panel starts.
fn summary(flow: &mut Flow, outcomes: &[Outcome], bodies: &[Vec<Page>], mut next: Place) {
    flow.title(SUMMARY);
    let mut table = summary_table();
    for (outcome, pages) in outcomes
        .iter()
        .zip(bodies)
        .filter(|(outcome, _)| outcome.included)
    {
        table.row(Row {
            link: Some(next),
            ..summary_row(outcome, (next.page + 1).to_string())
        });
        next.page += pages.len();
    }
    let key = "Utilisation is demand over available strength. $K$ and $KL$ are those of the case and the plane that govern.";
    flow.paragraph(Text::marked(key), SMALL);
    flow.keep_with_next();
    flow.table(&table);
    let open = grouped(outcomes, |outcome| {
        outcome.not_checked.iter().map(String::as_str)
    });
    if !open.is_empty() {
        flow.subheading("Not checked");
    }
    for (text, panels) in open {
        flow.bullet(
            Text::prose(&capitalised(text.trim_end_matches('.')))
                + format!(". Panels: {}.", panels.as_deref().unwrap_or("all")),
            SMALL,
        );
    }

    let (passing, others): (Vec<&Outcome>, Vec<&Outcome>) = outcomes
        .iter()
        .filter(|outcome| !outcome.included)
        .partition(|outcome| outcome.standing == Standing::Passes);
    if passing.len() + others.len() > 0 {
        flow.subheading("Panels of the project that are not included");
    }
    if !others.is_empty() {
        let mut table = summary_table();
        others
            .iter()
            .for_each(|outcome| table.row(summary_row(outcome, "–".into())));
        flow.table(&table);
    }
    if !passing.is_empty() {
        let names: Vec<&str> = passing
            .iter()
            .map(|outcome| outcome.name.as_str())
            .collect();
        flow.paragraph(format!("Passing: {}.", names.join("; ")), BODY);
    }
}

fn summary_table() -> Table {
    Table::new([
        Column::words("Panel"),
        Column::words("Section"),
        Column::numbers(Text::symbol("K")),
        Column::numbers(Text::symbol("KL")),
        Column::words("What governs"),
        Column::numbers("Utilisation"),
        Column::terms("Result"),
        // The head is wider than any number, and so fixes the column's width.
        Column::numbers("\u{a0}\u{a0}Sheet"),
    ])
}

fn summary_row(outcome: &Outcome, sheet_number: String) -> Row {
    let [k, length, utilisation] = outcome.figures.each_ref().map(Text::from);
    let standing = match outcome.standing {
        Standing::Passes if outcome.by_others.holds_the_connection() => "Member passes".into(),
        standing => standing.text(),
    };
    let result = match outcome.warnings {
        0 => standing,
        count => standing + format!("\n{}", counted(count, "warning")),
    };
    let remark = match outcome.by_others.sentence() {
        Some(sentence) => format!("{}. {sentence}", outcome.remark),
        None => outcome.remark.clone(),
    };
    let [name, section, remark] = [&outcome.name, &outcome.section, &remark].map(Text::from);
    let shaded = matches!(outcome.standing, Standing::Fails | Standing::BadInput);
    Row {
        shaded,
        ..[
            name,
            section,
            k,
            length,
            remark,
            utilisation,
            result,
            sheet_number.into(),
        ]
        .into()
    }
}
