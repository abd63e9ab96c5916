//! What is declared of each input. The form, the validation and the schedule all go by it.

use crate::units::Kind;

pub struct Input<Owner> {
    /// Beside its field in the form, without the diagonal or the case.
    pub label: &'static str,
    /// In files: its schedule column, if it has one of its own. It never changes.
    pub name: &'static str,
    pub kind: Kind,
    pub range: Range,
    /// Its tooltip.
    pub help: &'static str,
    /// For a number that every owner has. It is then validated, imported and exported unasked.
    pub slot: Option<Slot<Owner>>,
}

/// Where a number is kept.
pub struct Slot<Owner> {
    /// None if it is left empty.
    pub get: fn(&Owner) -> Option<f64>,
    pub set: fn(&mut Owner, f64),
}

impl<Owner> Clone for Slot<Owner> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Owner> Copy for Slot<Owner> {}

/// The [`Slot`] of a field that is an `f64` or an `Option<f64>`.
macro_rules! slot {
    ($owner:ty: $($field:ident).+) => {
        $crate::model::input::Slot::<$owner> {
            get: |owner| owner.$($field).+.into(),
            set: |owner, value| owner.$($field).+ = value.into(),
        }
    };
}
pub(super) use slot;

/// The values that an input may take, in internal units. The bounds lie far outside real use:
/// they catch a wrong unit and keep the arithmetic finite.
#[derive(Clone, Copy)]
pub enum Range {
    Between(f64, f64),
    /// Either sign or zero, up to this size.
    Signed(f64),
    Count,
}

impl<Owner> Input<Owner> {
    pub(super) fn new(
        label: &'static str,
        name: &'static str,
        (kind, range): (Kind, Range),
    ) -> Self {
        Self {
            label,
            name,
            kind,
            range,
            help: "",
            slot: None,
        }
    }

    pub(super) fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub(super) fn kept(self, slot: Slot<Owner>) -> Self {
        Self {
            slot: Some(slot),
            ..self
        }
    }

    /// As an input of what holds its owner.
    pub(super) fn nested<Outer>(self) -> Input<Outer> {
        Input::new(self.label, self.name, (self.kind, self.range)).help(self.help)
    }
}
