//! Where an input's value is kept, and how it is read and changed without knowing its type.

use super::input::Context;

/// A field of type `T` within an owner `O`.
#[derive(Clone)]
pub struct Kept<O, T> {
    pub get: fn(&O) -> &T,
    pub get_mut: fn(&mut O) -> &mut T,
}

/// The [`Kept`] of a field, as in `kept!(Panel: geometry.width)`.
macro_rules! kept {
    ($owner:ty: $($field:ident).+) => {
        $crate::model::inputs::control::Kept::<$owner, _> {
            get: |owner| &owner.$($field).+,
            get_mut: |owner| &mut owner.$($field).+,
        }
    };
}
pub(super) use kept;

/// How an input is entered.
pub enum Control<O> {
    Number(Kept<O, f64>),
    Optional(Kept<O, Option<f64>>),
    /// A choice among words, or a tick box, which is a choice of yes or no.
    List(Box<dyn List<O>>),
    /// A compound input, or a part of one, which the form and the schedule have special code for.
    Custom,
}

impl<O> Control<O> {
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Optional(_))
    }

    /// None if the input is empty, or is not a number.
    pub fn number(&self, owner: &O) -> Option<f64> {
        match self {
            Self::Number(kept) => Some(*(kept.get)(owner)),
            Self::Optional(kept) => *(kept.get)(owner),
            _ => None,
        }
    }

    pub fn set_number(&self, owner: &mut O, value: f64) {
        match self {
            Self::Number(kept) => *(kept.get_mut)(owner) = value,
            Self::Optional(kept) => *(kept.get_mut)(owner) = Some(value),
            _ => {}
        }
    }
}

/// A value of any type, which can be compared and copied between owners.
pub trait Stored<O>: Send + Sync {
    fn differs(&self, one: &O, other: &O) -> bool;
    fn copy(&self, from: &O, to: &mut O);
}

impl<O, T: Clone + PartialEq> Stored<O> for Kept<O, T> {
    fn differs(&self, one: &O, other: &O) -> bool {
        (self.get)(one) != (self.get)(other)
    }

    fn copy(&self, from: &O, to: &mut O) {
        (self.get_mut)(to).clone_from((self.get)(from));
    }
}

/// What one option of a choice is called.
#[derive(Clone, Copy)]
pub struct Wording {
    /// The word in a schedule. It never changes.
    pub word: &'static str,
    /// The label in the form and on the sheet.
    pub label: &'static str,
    /// Other words that a schedule may use, which no message lists.
    pub synonyms: &'static [&'static str],
}

impl Wording {
    /// The option that leaves a choice empty. The form shows what an empty value means.
    pub(super) const EMPTY: Self = option("", "");

    pub fn is_empty(self) -> bool {
        self.word.is_empty()
    }

    pub(super) const fn or(self, synonyms: &'static [&'static str]) -> Self {
        Self { synonyms, ..self }
    }
}

pub(super) const fn option(word: &'static str, label: &'static str) -> Wording {
    Wording {
        word,
        label,
        synonyms: &[],
    }
}

/// The options of a tick box.
pub const YES_OR_NO: [Wording; 2] = [
    option("yes", "yes").or(&["y", "true", "1"]),
    option("no", "no").or(&["n", "false", "0"]),
];

/// The values of a choice that may be left empty.
pub(super) fn none_or<T: Copy>(values: &[T]) -> impl Iterator<Item = Option<T>> {
    [None].into_iter().chain(values.iter().copied().map(Some))
}

/// A choice of any type. Its options go by their places in the declaration.
pub trait List<O>: Send + Sync {
    fn chosen(&self, owner: &O) -> Option<usize>;
    fn choose(&self, owner: &mut O, place: usize);
    fn is_offered(&self, place: usize, owner: &O, context: Context) -> bool;
}

pub(super) struct Options<O, T> {
    pub kept: Kept<O, T>,
    pub values: Vec<T>,
    pub is_offered: fn(T, &O, Context) -> bool,
}

pub(super) trait Choice: Copy + PartialEq + Send + Sync + 'static {}
impl<T: Copy + PartialEq + Send + Sync + 'static> Choice for T {}

impl<O, T: Choice> List<O> for Options<O, T> {
    fn chosen(&self, owner: &O) -> Option<usize> {
        let chosen = (self.kept.get)(owner);
        self.values.iter().position(|value| value == chosen)
    }

    fn choose(&self, owner: &mut O, place: usize) {
        *(self.kept.get_mut)(owner) = self.values[place];
    }

    fn is_offered(&self, place: usize, owner: &O, context: Context) -> bool {
        self.chosen(owner) == Some(place) || (self.is_offered)(self.values[place], owner, context)
    }
}
