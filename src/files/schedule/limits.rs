//! The sizes past which a schedule is refused.

pub const MAX_COLUMNS: usize = 1_000;
/// Cells that are not empty, in all of a file's sheets.
pub const MAX_CELLS: usize = 10_000_000;
pub const MAX_UNPACKED_BYTES: u64 = 500_000_000;
/// Past this the file is of the wrong kind, and a longer list helps nobody.
pub const MAX_ERRORS: usize = 1_000;
/// Of all a file's cells together. A workbook can repeat one long text in every cell.
pub const MAX_TEXT_BYTES: usize = 200_000_000;
/// The header is looked for among this many rows.
pub const SEARCHED_ROWS: usize = 100;
