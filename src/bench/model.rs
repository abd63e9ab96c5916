//! A large ETABS workbook, and its import.

use std::hint::black_box;
use std::path::Path;

use calamine::Reader;
use rust_xlsxwriter::{Workbook, Worksheet};

use super::Outcome;
use crate::files::frame_model::{self, Choices};
use crate::files::{self, Importable};
use crate::model::Crossing;
use crate::progress::Progress;

const STOREYS: usize = 10;
const COMBINATIONS: usize = 34;
const FORCES: &str = "Element Forces - Braces";
/// Two braces a panel, with three stations in each combination.
pub const ROWS_A_PANEL: usize = 2 * 3 * COMBINATIONS;

/// Cells with commas between them.
fn write_row(sheet: &mut Worksheet, row: usize, cells: &str) -> Outcome<()> {
    for (column, cell) in (0..)
        .zip(cells.split(','))
        .filter(|(_, cell)| !cell.is_empty())
    {
        match cell.parse::<f64>() {
            Ok(number) => sheet.write_number(row as u32, column, number)?,
            Err(_) => sheet.write_string(row as u32, column, cell)?,
        };
    }
    Ok(())
}

/// Writes a workbook with all 17 columns of ETABS's table, and forces that vary along each brace.
pub fn write(path: &Path, panels: usize) -> Outcome<()> {
    let mut workbook = Workbook::new();
    let mut table =
        |title: &str, headings: [&str; 2], rows: &mut dyn Iterator<Item = String>| -> Outcome<()> {
            let sheet = workbook
                .add_worksheet()
                .set_name(&title[..title.len().min(31)])?;
            let start = [
                format!("TABLE:  {title}"),
                headings[0].into(),
                headings[1].into(),
            ];
            start
                .into_iter()
                .chain(rows)
                .enumerate()
                .try_for_each(|(row, cells)| write_row(sheet, row, &cells))
        };
    let joint = |number: usize| {
        let (panel, corner) = (number / 4, number % 4);
        let (frame, storey) = (panel / STOREYS, panel % STOREYS);
        format!(
            "{number},{},{},{}",
            12 * (frame % 20) + 6 * (corner % 2),
            8 * (frame / 20),
            4 * (storey + corner / 2)
        )
    };
    table(
        "Point Object Connectivity",
        ["UniqueName,X,Y,Z", ",m,m,m"],
        &mut (0..4 * panels).map(joint),
    )?;
    let storey = |brace: usize| format!("Story{}", brace / 2 % STOREYS + 1);
    let brace = |brace: usize| {
        format!(
            "{brace},{},{},{}",
            storey(brace),
            4 * (brace / 2) + brace % 2,
            4 * (brace / 2) + 3 - brace % 2
        )
    };
    table(
        "Brace Object Connectivity",
        ["Unique Name,Story,UniquePtI,UniquePtJ", ""],
        &mut (0..2 * panels).map(brace),
    )?;
    table(
        "Frame Assignments - Section Properties",
        ["UniqueName,Section Property", ""],
        &mut (0..2 * panels).map(|brace| format!("{brace},HSS4X4X1/4")),
    )?;
    let force = |row: usize| {
        let (brace, case, station) = (row / (3 * COMBINATIONS), row / 3 % COMBINATIONS, row % 3);
        let [p, v2, v3, t, m2, m3] = [1, 2, 3, 4, 5, 6].map(|column| ((row * column) as f64).sin());
        let (p, at) = (
            if (brace + case) % 2 == 0 { 90.0 } else { -90.0 } + p,
            3.6056 * station as f64,
        );
        format!(
            "{},D{},{brace},Comb{case},Combination,,,{at},{p:.4},{v2:.4},{v3:.4},{t:.4},{m2:.4},{m3:.4},{brace},{at},",
            storey(brace),
            brace % 50
        )
    };
    let headings = [
        "Story,Brace,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location",
        ",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,",
    ];
    table(FORCES, headings, &mut (0..panels * ROWS_A_PANEL).map(force))?;
    Ok(workbook.save(path)?)
}

/// Reads the workbook through to its panels.
pub fn import(path: &Path, panels: usize) -> Outcome<()> {
    let Importable::Model(export) =
        Importable::from_bytes(&files::read_bytes(path)?, &Progress::default())
            .map_err(|error| error.to_string())?
    else {
        return Err("it was not read as a model".into());
    };
    let choices = Choices {
        crossing: Some(Crossing::Bolted),
        ..Choices::default()
    };
    match frame_model::import(&export, &choices).outcome {
        Ok(outcome) if outcome.panels.len() == panels => Ok(()),
        _ => Err("its panels were not all found".into()),
    }
}

/// The baseline: the table of forces alone, loaded in the library's usual way.
pub fn load(path: &Path) -> Outcome<()> {
    let mut workbook: calamine::Xlsx<_> = calamine::open_workbook(path)?;
    black_box(workbook.worksheet_range(FORCES)?);
    Ok(())
}
