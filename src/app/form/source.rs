//! Where the panel is in the building and in the analysis model.

use eframe::egui::{TextEdit, Ui};

use super::Form;
use crate::model::{Field, Location, Panel, Which, member_labels};

const MEMBERS: &str = "This diagonal's labels in the analysis model: 11, or 13 14 for two halves. A new run's forces find the panel by them.";

impl Form<'_> {
    pub(super) fn source(&mut self, ui: &mut Ui, panel: &mut Panel) {
        let in_use = panel.location != Location::default() || !panel.members.a.is_empty();
        self.fold(
            ui,
            "Frame, level and members",
            in_use,
            |_| false,
            |form, ui| {
                let Location { frame, level } = &mut panel.location;
                for (field, name) in [(Field::Frame, frame), (Field::Level, level)] {
                    form.row_of(ui, field, |form, ui| {
                        form.text(ui, TextEdit::singleline(name), field.label())
                    });
                }
                for which in Which::BOTH {
                    let (label, labels) =
                        (format!("Members of {which}"), &mut panel.members[which]);
                    let typed = form
                        .state
                        .members
                        .take_if(|(typed_for, _)| *typed_for == which);
                    let mut text = typed.map_or_else(|| labels.join(" "), |(_, text)| text);
                    let field = form.row(ui, &label, MEMBERS, |form, ui| {
                        form.text(ui, TextEdit::singleline(&mut text), &label)
                    });
                    if field.changed() {
                        *labels = member_labels(&text);
                    }
                    if field.has_focus() {
                        form.state.members = Some((which, text));
                    }
                }
                if let Some(imported) = panel
                    .cases
                    .iter()
                    .filter(|case| !case.awaits_forces())
                    .find_map(|case| case.unedited_import())
                {
                    ui.weak(format!("Forces from {}.", imported.file));
                }
            },
        );
    }
}
