//! What only an xlsx file can hold.

use std::io::{Cursor, Read, Write};

use proptest::prelude::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::super::Mapping;
use super::super::workbook::check_unpacked_size;
use super::{CLEAN, assert_says, import};
use crate::files::tests::mutated;
use crate::testing::seeded;

/// The clean schedule with its header in cell B3, changed as wanted, and then a sheet of notes.
fn workbook(change: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().write(0, 0, "North wall").unwrap();
    for (row, line) in (2..).zip(CLEAN.lines()) {
        for (column, text) in (1..).zip(line.split(',')) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, text).unwrap(),
            };
        }
    }
    change(sheet);
    let notes = workbook.add_worksheet().set_name("Notes").unwrap();
    notes.write(1_000_000, 900, "far away").unwrap();
    workbook.save_to_buffer().unwrap()
}

fn part(xlsx: &[u8], name: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut archive = ZipArchive::new(Cursor::new(xlsx)).unwrap();
    archive
        .by_name(name)
        .unwrap()
        .read_to_end(&mut bytes)
        .unwrap();
    bytes
}

const SHEET: &str = "xl/worksheets/sheet1.xml";

fn with_sheet_xml(xlsx: &[u8], xml: &[u8]) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(xlsx)).unwrap();
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let sheet = archive.index_for_name(SHEET);
    for index in (0..archive.len()).filter(|index| Some(*index) != sheet) {
        writer
            .raw_copy_file(archive.by_index(index).unwrap())
            .unwrap();
    }
    writer
        .start_file(SHEET, SimpleFileOptions::default())
        .unwrap();
    writer.write_all(xml).unwrap();
    writer.finish().unwrap().into_inner()
}

#[test]
fn merged_names_and_calculated_formulas_are_read() {
    let bytes = workbook(|sheet| {
        sheet
            .merge_range(3, 1, 4, 1, "Müller", &Format::new())
            .unwrap();
        sheet
            .write(3, 7, Formula::new("=2*40").set_result("80"))
            .unwrap();
    });
    assert_eq!(import(&bytes), import(CLEAN));
    let tables = crate::testing::tables_in(&bytes).unwrap();
    let sheets = tables
        .iter()
        .map(|t| (t.name.as_str(), Mapping::detect(t).describes_panels()));
    assert_eq!(
        sheets.collect::<Vec<_>>(),
        [("Sheet1", true), ("Notes", false)]
    );
}

#[test]
fn dates_errors_and_uncalculated_formulas_are_refused() {
    let bytes = workbook(|sheet| {
        let (date, format) = (
            ExcelDateTime::from_ymd(2026, 12, 6),
            Format::new().set_num_format("d-mmm"),
        );
        sheet
            .write_with_format(3, 3, date.unwrap(), &format)
            .unwrap();
        sheet
            .write(4, 6, Formula::new("=1/0").set_result("#DIV/0!"))
            .unwrap();
        sheet.write(5, 6, Formula::new("=G4/2")).unwrap();
    });
    let expected = [
        "row 4, column “width [mm]”: it holds a date",
        "row 5, column “a force [kN]”: it holds the error value #DIV/0!",
        "row 6, column “a force [kN]”: it holds a formula with no saved result",
    ];
    assert_says(&import(&bytes).unwrap_err(), &expected);
    let xml = String::from_utf8(part(&bytes, SHEET)).unwrap();
    let no_value = with_sheet_xml(&bytes, xml.replace("</f><v>0</v>", "</f><v/>").as_bytes());
    assert_says(&import(no_value).unwrap_err(), &expected);
}

#[test]
fn damaged_old_and_oversized_workbooks_are_refused() {
    let bytes = workbook(|_| {});
    assert_says(
        &import(&bytes[..bytes.len() / 2]).unwrap_err(),
        &["damaged or is not an xlsx"],
    );
    assert_says(
        &import(b"\xd0\xcf\x11\xe0\xa1\xb1").unwrap_err(),
        &["damaged"],
    );
    let padded = with_sheet_xml(&bytes, &vec![b' '; 1_000_000]);
    let check = |limit| {
        check_unpacked_size(
            &mut ZipArchive::new(Cursor::new(&padded[..])).unwrap(),
            limit,
        )
    };
    assert_eq!(check(2_000_000), Ok(()));
    assert_says(
        &[check(1_000_000).unwrap_err()],
        &["unpacks to more than the limit of 1 MB"],
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_mutated_sheet_gives_errors_or_valid_panels(xml in mutated(part(&workbook(|_| {}), SHEET))) {
        match import(with_sheet_xml(&workbook(|_| {}), &xml)) {
            Ok(import) => prop_assert!(import.panels.iter().all(|panel| panel.problems().is_empty())),
            Err(errors) => prop_assert!(!errors.is_empty()),
        }
    }
}
