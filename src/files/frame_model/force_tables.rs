//! An export from tables of member forces alone.

use super::force_layout::{self, ForceLayout, Pointed};
use super::{Export, force_rows, record};
use crate::diagnostic::{Diagnostic, Hint};
use crate::files::schedule::{Options, Table};

impl Export {
    /// From every sheet that is in a known layout or, if the columns are pointed at, has that sheet's header.
    pub fn from_tables(
        tables: &[Table],
        pointed: Option<Pointed>,
        options: Options,
    ) -> Result<Self, Diagnostic> {
        let mut export = Self::default();
        for (place, table) in tables.iter().enumerate() {
            let layout = match pointed {
                Some(pointed) => pointed.layout(tables, place),
                None => ForceLayout::detect(table),
            };
            if let Some(layout) = layout {
                force_rows::read_table(table, &layout, options, &mut export.forces).map_err(
                    |error| {
                        if tables.len() > 1 {
                            record::in_sheet(&table.name, error)
                        } else {
                            error
                        }
                    },
                )?;
                export.program = layout.program;
                if layout.sign == force_layout::Sign::EndForces {
                    export.warnings.push(Diagnostic::warning("each member's first row is taken as its start, which gives the sign: the table must not have been sorted by node"));
                }
                export.warnings.extend_from_slice(&table.warnings);
            }
        }
        match export.program {
            "" => Err(Diagnostic::error(
                "it is not a table of member forces in a known layout: export one that is",
            )
            .with_hint(Hint::ForceColumns)),
            _ => Ok(export),
        }
    }
}
