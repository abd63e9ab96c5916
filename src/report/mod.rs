//! The calculation package: its content, laid out into pages, which the window or a PDF shows.

mod content;
mod layout;
mod logo;
mod page;
mod pdf;
#[cfg(test)]
mod tests;

use std::path::Path;

use rayon::prelude::*;

use crate::analysis::analyse;
use crate::files;
use crate::model::Project;
use crate::progress::{Cancelled, Progress};
use content::{Outcome, Sheet};
pub use page::Page;
#[cfg(feature = "window")]
pub use {
    layout::Font,
    logo::{Picture, check_logo},
    page::{Area, Colour, Frame, Mark, Run},
};

const PROGRAM: &str = concat!("xbrace ", env!("CARGO_PKG_VERSION"));

pub struct Package {
    pub bytes: Vec<u8>,
    pub pages: usize,
    /// What the engineer should know before issuing it.
    pub warnings: Vec<String>,
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the export was cancelled")]
    Cancelled,
    #[error("there is no panel to print")]
    NoPanels,
    #[error("the project has no panel number {0}")]
    NoSuchPanel(usize),
    #[error("the PDF could not be made: {0}")]
    Pdf(#[from] lopdf::Error),
    #[error(transparent)]
    Save(#[from] files::SaveError),
}

impl From<Cancelled> for Error {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

/// Writes the package whole or not at all, with the project attached if its options say so.
pub fn export(
    project: &Project,
    chosen: Option<&[usize]>,
    path: &Path,
    progress: &Progress,
) -> Result<Package, Error> {
    let attachment = project
        .package
        .attach_project
        .then(|| files::project::to_text(project));
    let package = package(project, chosen, attachment.as_deref(), progress)?;
    progress.advance(0)?;
    files::write_atomically(path, &package.bytes)?;
    Ok(package)
}

/// The panels at these places in the project, or all of them, in the project's order.
/// `attachment` is the text of the project's file.
pub fn package(
    project: &Project,
    chosen: Option<&[usize]>,
    attachment: Option<&str>,
    progress: &Progress,
) -> Result<Package, Error> {
    let sheet = Sheet::of(project);
    let included = inclusion(project, chosen)?;
    let writing_steps = included.iter().filter(|included| **included).count();
    progress.start(included.len() + writing_steps);
    let (pages, mut warnings) =
        lay_out(project, &sheet, &included, attachment.is_some(), progress)?;

    let logo = sheet.logo.as_ref().map(Result::as_deref).transpose();
    warnings.extend(
        logo.err()
            .map(|cause| format!("The package has no logo: {cause}.")),
    );
    let details = &project.details;
    let extras = pdf::Extras {
        title: &details.title,
        author: &details.calculated_by,
        logo: logo.ok().flatten(),
        attachment,
    };
    let (bytes, font_warnings) = pdf::write(&pages, &extras, progress, writing_steps)?;
    warnings.extend(font_warnings);
    if attachment.is_some() && bytes.len() > files::MAX_FILE_BYTES {
        warnings.push("The PDF is too large for File > Open. Save its attachment with a PDF viewer to reopen the project.".into());
    }
    Ok(Package {
        bytes,
        pages: pages.len(),
        warnings,
    })
}

/// One panel's pages as they print, but numbered on their own.
#[cfg(any(feature = "window", test))]
pub fn panel_pages(
    project: &Project,
    panel: &crate::model::Panel,
    analysis: content::Analysis<'_>,
) -> Vec<Page> {
    let sheet = Sheet::of(project);
    let (outcome, pages) = content::panel(project, panel, analysis, &sheet, true);
    let total = pages.len();
    pages
        .into_iter()
        .enumerate()
        .map(|(index, page)| sheet.finish(page, &outcome.title, index, total))
        .collect()
}

/// The size of a working's lettering, in the points that [`typeset_working`] measures in.
#[cfg(feature = "window")]
pub const TEXT_SIZE: f32 = layout::BODY.size;

/// A working on its own, as the package sets it.
#[cfg(feature = "window")]
pub fn typeset_working(lines: &[crate::calc::Line], width: f32) -> Frame {
    let mut flow = layout::Flow::new(width.clamp(120.0, 760.0));
    flow.working(lines);
    flow.into_frame()
}

fn inclusion(project: &Project, chosen: Option<&[usize]>) -> Result<Vec<bool>, Error> {
    let mut included = vec![chosen.is_none(); project.panels.len()];
    for index in chosen.unwrap_or_default() {
        *included
            .get_mut(*index)
            .ok_or(Error::NoSuchPanel(index.saturating_add(1)))? = true;
    }
    if included.contains(&true) {
        Ok(included)
    } else {
        Err(Error::NoPanels)
    }
}

/// Every page, and warnings about the panels. Those left out are checked too, to account for them.
fn lay_out(
    project: &Project,
    sheet: &Sheet,
    included: &[bool],
    attached: bool,
    progress: &Progress,
) -> Result<(Vec<Page>, Vec<String>), Error> {
    let panels = project
        .panels
        .par_iter()
        .zip(included)
        .map(|(panel, included)| {
            progress.advance(1)?;
            let analysis = analyse(panel);
            let analysis = analysis.as_ref().map_err(Vec::as_slice);
            Ok(content::panel(project, panel, analysis, sheet, *included))
        });
    let (outcomes, bodies): (Vec<Outcome>, Vec<Vec<Page>>) =
        panels.collect::<Result<_, Error>>()?;
    let front = content::front_matter(project, sheet, &outcomes, &bodies, attached);
    let panels = outcomes
        .iter()
        .zip(bodies)
        .flat_map(|(outcome, pages)| pages.into_iter().map(|page| (outcome.title.clone(), page)));
    let pages: Vec<(String, Page)> = front.into_iter().chain(panels).collect();
    let total = pages.len();
    let finish = |(index, (subject, page)): (usize, (String, Page))| {
        sheet.finish(page, &subject, index, total)
    };
    Ok((
        pages.into_par_iter().enumerate().map(finish).collect(),
        content::warnings(&outcomes),
    ))
}
