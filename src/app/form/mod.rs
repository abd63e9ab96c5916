//! The form in which one panel is edited.

mod cases;
mod connection;
mod design;
mod diagonal;
mod entry;
mod grid;
mod help;
mod restraint;
mod rows;
mod section;
mod seismic;
mod source;

use crate::analysis::{PanelResult, Status, spread::Setting};
use crate::diagnostic::Diagnostic;
use std::collections::{BTreeMap, BTreeSet};

use eframe::egui::{self, Id, TextEdit, Ui};

use crate::model::{Crossing, Field, Panel, PanelPlane, Plane, Restraint, RestraintField, Which};
use crate::units::UnitSystem;
use entry::Typing;
pub use entry::{quantity, select_all};
pub use help::SUGGEST;
pub use rows::choice;
pub use section::cleared_with_section;

pub fn name_field() -> Id {
    Id::unique("panel name")
}

pub fn crossing_name(crossing: Crossing) -> &'static str {
    match crossing {
        Crossing::Bolted => "bolted, both continuous",
        Crossing::Welded => "welded, both continuous",
        Crossing::Cut(Which::A) => "a cut, b continuous",
        Crossing::Cut(Which::B) => "b cut, a continuous",
        Crossing::BothCut => "both cut, on a centre plate",
        Crossing::Unjoined => "none: they pass each other",
    }
}

/// What the form remembers from frame to frame. It belongs to one panel as it stands.
#[derive(Default)]
pub struct FormState {
    typing: Option<Typing>,
    /// The diagonal on show when they differ; a, if none.
    diagonal: Option<Which>,
    /// Shows both ends although they are alike.
    ends_apart: bool,
    /// A field to bring into view and focus.
    wanted: Option<Field>,
    /// A diagonal's members as they are being typed, spaces and all.
    members: Option<(Which, String)>,
}

impl FormState {
    /// Shows stored values again, after they or the units changed behind the form's back.
    pub fn forget_typing(&mut self) {
        self.typing = None;
        self.members = None;
    }

    pub fn go_to(&mut self, field: Field) {
        self.wanted = Some(field);
        if let Field::Diagonal(which, _) = field {
            self.diagonal = Some(which);
        }
    }
}

/// What happened in the form this frame.
#[derive(Default)]
pub struct Outcome {
    pub changed: bool,
    /// The field typed in, if that was the change.
    pub gesture: Option<Id>,
    pub focus: Option<Field>,
    /// The load case that has the focus.
    pub case: Option<usize>,
    /// The change was to a section of another shape.
    pub other_section: bool,
    /// A diagonal's section, or a column's or the beam's area.
    pub pick_section: Option<Field>,
    /// It is to reach every selected panel, even if this one already had the value.
    pub insisted: Option<Setting>,
    pub suggest: bool,
    pub edit_criteria: bool,
    /// A field that was just added and should take the focus.
    go_to: Option<Field>,
}

/// What the form shows beside the panel's own values.
#[derive(Clone, Copy)]
pub struct Context<'f> {
    pub units: UnitSystem,
    pub problems: &'f [Diagnostic],
    pub result: Option<&'f PanelResult>,
    /// Where the other selected panels differ.
    pub differences: &'f BTreeSet<Setting>,
    /// Theirs, which a new case must not take.
    pub other_case_names: &'f BTreeSet<String>,
    pub shows_methods: bool,
}

struct Form<'f> {
    state: &'f mut FormState,
    units: UnitSystem,
    problems: &'f [Diagnostic],
    context: Context<'f>,
    drafts: BTreeMap<Field, String>,
    /// The panel's own, as the frame began.
    case_names: Vec<String>,
    /// The status and utilisation of each of the result's cases.
    verdicts: Vec<(Status, Option<f64>)>,
    outcome: Outcome,
}

pub fn show(
    ui: &mut Ui,
    panel: &mut Panel,
    context: Context<'_>,
    state: &mut FormState,
) -> Outcome {
    let drafts = std::mem::take(&mut panel.drafts);
    let mut form = Form {
        state,
        units: context.units,
        problems: context.problems,
        context,
        drafts,
        case_names: Vec::new(),
        verdicts: Vec::new(),
        outcome: Outcome::default(),
    };
    form.row(
        ui,
        "Name",
        "The panel's mark, as on the drawings.",
        |form, ui| {
            let name = TextEdit::singleline(&mut panel.name).id(name_field());
            form.text(ui, name, "Name")
        },
    );
    form.geometry(ui, panel);
    form.diagonals(ui, panel);
    form.crossing(ui, panel);
    let removed = form.cases(ui, panel);
    form.design(ui, panel);
    form.source(ui, panel);
    form.fold(
        ui,
        "Notes",
        !panel.notes.is_empty(),
        |_| false,
        |form, ui| {
            let notes = TextEdit::multiline(&mut panel.notes).desired_rows(3);
            form.difference(ui, form.differing("Notes"));
            form.text(ui, notes, "Panel notes")
                .on_hover_text("Printed on this panel's sheet.");
        },
    );
    form.state.wanted = form.outcome.go_to;
    panel.drafts = form.drafts;
    if let Some(index) = removed {
        panel.remove_case(index);
        form.outcome.changed = true;
        form.state.typing = None;
    }
    if form.outcome.changed {
        panel.drop_unused_drafts();
    }
    form.outcome
}

impl Form<'_> {
    fn geometry(&mut self, ui: &mut Ui, panel: &mut Panel) {
        rows::heading(ui, "Geometry");
        let geometry = &mut panel.geometry;
        self.number(ui, Field::Width, &mut geometry.width);
        self.number(ui, Field::Height, &mut geometry.height);
        let planes = [
            (PanelPlane::Vertical, "vertical: a wall"),
            (PanelPlane::Horizontal, "horizontal: a floor or roof"),
        ];
        self.choose(ui, "Plane", help::PLANE, &mut panel.plane, &planes);
        let in_use = geometry.top_width.is_some()
            || geometry.top_offset != 0.0
            || geometry.right_height.is_some();
        let holds = |field| {
            matches!(
                field,
                Field::TopWidth | Field::TopOffset | Field::RightHeight
            )
        };
        self.fold(ui, "Tapered or sloping", in_use, holds, |form, ui| {
            form.optional(ui, Field::TopWidth, &mut geometry.top_width, "as the width");
            form.number(ui, Field::TopOffset, &mut geometry.top_offset);
            form.optional(
                ui,
                Field::RightHeight,
                &mut geometry.right_height,
                "as the height",
            );
        });
    }

    fn crossing(&mut self, ui: &mut Ui, panel: &mut Panel) {
        let list = self.choose(
            ui,
            "Crossing",
            help::CROSSING,
            &mut panel.crossing,
            &Crossing::ALL.map(|crossing| (crossing, crossing_name(crossing))),
        );
        self.highlight(&list, Field::Splice(Plane::Out, RestraintField::Stiffness));
        if panel.crossing.is_spliced() {
            for (plane, label, splice) in [
                (Plane::Out, "Splice out of plane", &mut panel.splice_out),
                (Plane::In, "Splice in plane", &mut panel.splice_in),
            ] {
                self.restraint(ui, label, help::SPLICE, plane, splice, |part| {
                    Field::Splice(plane, part)
                });
                if plane == Plane::Out && !matches!(splice, Restraint::Spring(_)) {
                    self.message(ui, Field::Splice(plane, RestraintField::Stiffness), false);
                }
            }
        }
        if panel.uses(Field::SpliceLap) {
            self.optional(
                ui,
                Field::SpliceLap,
                &mut panel.splice_lap,
                "the worst that is usual",
            );
        }
    }

    /// Free text that fills the row.
    fn text(&mut self, ui: &mut Ui, edit: TextEdit<'_>, name: &str) -> egui::Response {
        let response = ui
            .add(
                edit.desired_width(ui.available_width())
                    .margin(rows::FIELD_MARGIN),
            )
            .accessible_name(name);
        if response.changed() {
            self.typed_in(response.id);
        }
        rows::keep_in_view(&response);
        response
    }

    fn typed_in(&mut self, id: Id) {
        self.outcome.changed = true;
        self.outcome.gesture = Some(id);
    }
}
