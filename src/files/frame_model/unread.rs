//! Models that are recognised but not read.

use crate::diagnostic::Diagnostic;

const SCHEDULE: &str = "list the panels in a schedule, with each diagonal's numbers in the model as “a members” and “b members”";

/// What to export instead, if the text is such a model.
pub(super) fn refusal(text: &str) -> Option<Diagnostic> {
    let has_command = |name: &str| {
        let lines = text.lines().map(str::trim_start);
        let commands = lines.filter_map(|line| line.strip_prefix('*'));
        let mut words = commands.filter_map(|command| command.split([' ', '\t', ';', ',']).next());
        words.any(|word| word.eq_ignore_ascii_case(name))
    };
    let start: String = text.trim_start().chars().take(5_000).collect();
    let start = start.to_uppercase();
    let is_ifc =
        (start.starts_with("ISO-10303-21") || start.starts_with('<')) && start.contains("IFC");
    let cause = if is_ifc {
        format!(
            "it is an IFC model, which is not read: from the analysis program export a SAF workbook, or the file of ETABS, SAP2000, STAAD or RISA-3D; or {SCHEDULE}"
        )
    } else if has_command("UNIT") && has_command("NODE") {
        format!(
            "it is a MIDAS model, which is not read: {SCHEDULE}, and export MIDAS's table of truss or beam forces for their forces"
        )
    } else {
        return None;
    };
    Some(cause.into())
}
