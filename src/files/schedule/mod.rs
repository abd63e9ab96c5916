//! Schedules: spreadsheets of panels, one row a load case.
//!
//! Reading has three steps, so that a dialog can stand between them: a file becomes a [`Table`],
//! a [`Mapping`] says what its rows and columns are, and [`read`] makes panels of it.

mod cases;
mod cells;
mod column;
mod delimited;
mod diagonal;
mod export;
mod forces;
mod limits;
mod load;
mod log;
mod mapping;
mod numbers;
mod panels;
mod reader;
mod results;
mod section;
mod sheet;
mod spelling;
mod table;
#[cfg(test)]
mod tests;
mod values;
mod workbook;

pub use column::Column;
pub use export::export_schedule;
pub use forces::{paste_cases, update_forces};
pub use mapping::Mapping;
pub use panels::read;
pub use reader::Options;
pub use results::{export_results, results_sheet};
pub use table::Table;
