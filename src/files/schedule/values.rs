//! What one cell can hold, and how each kind of value is spelt.

use super::column::{Column, Part};
use super::numbers::Notation;
use super::spelling::letters;
use super::table::Cell;
use crate::diagnostic::Diagnostic;
use crate::files::quoted;
use crate::model::inputs::{Wording, YES_OR_NO};
use crate::model::{
    Basis, Bolt, BoltGrade, Connection, Crossing, DiagonalField, LoadType, Method, Restraint,
};
use crate::sections::Grade;
use crate::units::{Kind, UnitSystem};

/// What a cell's column and table say about its value.
#[derive(Clone, Copy)]
pub(super) struct Context {
    pub column: Column,
    pub kind: Kind,
    pub column_unit: Option<f64>,
    /// The sign that the header gives a force.
    pub sense: Option<f64>,
    pub units: Option<UnitSystem>,
    pub notation: Notation,
}

impl Context {
    fn bare_unit(&self) -> Option<f64> {
        let chosen = self.units.map(|units| self.kind.unit_size(units));
        let pure = (self.kind == Kind::Number).then_some(1.0);
        self.column_unit.or(chosen).or(pure)
    }

    /// Lengths written as `300 x 12 x 80 mm`. The last one's unit serves those that have none.
    pub fn sizes(&self, text: &str) -> Result<Vec<f64>, Diagnostic> {
        let lengths = Self {
            kind: Kind::Length,
            column_unit: self.column_unit.filter(|_| self.kind == Kind::Length),
            ..*self
        };
        let sizes: Vec<&str> = text.splitn(4, ['x', 'X', '×']).map(str::trim).collect();
        let last = sizes.last().copied().unwrap_or_default();
        let last_unit = last.rsplit(char::is_numeric).next().unwrap_or_default();
        let unit = crate::units::parse_unit(last_unit, Kind::Length).ok();
        let bare_unit = unit.or(lengths.bare_unit());
        let read = |size| self.notation.read(size, Kind::Length, bare_unit);
        sizes.into_iter().map(read).collect()
    }
}

pub(super) trait Value: Sized + PartialEq {
    /// Whether a lone dash is a value, rather than a way of leaving the cell empty.
    const IS_FREE_TEXT: bool = false;

    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic>;

    /// Whether two cells say the same, perhaps in different units.
    fn agrees_with(&self, other: &Self) -> bool {
        self == other
    }
}

impl Value for String {
    const IS_FREE_TEXT: bool = true;

    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        Ok(cell.text().into_owned())
    }
}

impl Value for f64 {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        context
            .notation
            .read_cell(cell, context.kind, context.bare_unit())
    }

    fn agrees_with(&self, other: &Self) -> bool {
        (self - other).abs() <= 1e-9 * self.abs()
    }
}

impl Value for Restraint {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        let text = cell.text();
        let is = |word: &str| text.eq_ignore_ascii_case(word);
        if !text.starts_with(char::is_alphabetic) {
            return f64::read(cell, context).map(Self::Spring);
        } else if is("pinned") || is("pin") {
            return Ok(Self::Pinned);
        } else if is("fixed") {
            return Ok(Self::Fixed);
        }
        let lower_case = text.to_lowercase();
        let Some(sizes) = lower_case.strip_prefix("gusset") else {
            let cause = "is not pinned, fixed, a gusset, or a stiffness such as 150 kN*m/rad";
            return Err(format!("{} {cause}", quoted(&text)).into());
        };
        match context.sizes(sizes).as_deref() {
            Ok(&[width, thickness, length]) => Ok(Self::Gusset {
                width,
                thickness,
                length,
            }),
            Err(cause) if !sizes.is_empty() => Err(cause.clone()),
            _ => Err(
                "a gusset needs its width, thickness and free length, as in “gusset 300x12x80 mm”"
                    .into(),
            ),
        }
    }

    fn agrees_with(&self, other: &Self) -> bool {
        let (mut one, mut other) = (*self, *other);
        std::mem::discriminant(&one) == std::mem::discriminant(&other)
            && std::iter::zip(one.numbers_mut(), other.numbers_mut())
                .all(|((_, x), (_, y))| x.agrees_with(y))
    }
}

impl Value for Basis {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        if !cell.text().starts_with(char::is_alphabetic) {
            return f64::read(cell, context).map(Self::Typed);
        }
        let methods = Method::ALL.map(|method| (method.id(), Self::Method(method)));
        let choices = [&[("exact", Self::Exact)], &methods[..]].concat();
        keyword(cell, &choices, &[]).map_err(|cause| (cause.message + ", or a number for K").into())
    }
}

impl Value for bool {
    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        option_named(cell, &YES_OR_NO).map(|place| place == 0)
    }
}

/// A load factor, or `no` for zero, or `yes` for the usual one.
#[derive(PartialEq)]
pub(super) struct LoadFactor(pub Option<f64>);

impl Value for LoadFactor {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        if !cell.text().starts_with(char::is_alphabetic) {
            return f64::read(cell, context).map(|factor| Self(Some(factor)));
        }
        let counts =
            bool::read(cell, context).map_err(|cause| cause.message + ", or a load factor")?;
        Ok(Self((!counts).then_some(0.0)))
    }
}

/// One option of a declared choice, by its place in the declaration.
#[derive(PartialEq)]
pub(super) struct Chosen(pub usize);

impl Value for Chosen {
    fn read(cell: &Cell, context: &Context) -> Result<Self, Diagnostic> {
        let options = context.column.options();
        // A grade has more spellings than a declaration could list.
        if let Column::Diagonal(_, Part::Input(DiagonalField::GussetSteel)) = context.column {
            let grade = Cell::Text(Grade::read(cell, context)?.label().into());
            return option_named(&grade, options).map(Self);
        }
        option_named(cell, options).map(Self)
    }
}

fn option_named(cell: &Cell, options: &[Wording]) -> Result<usize, Diagnostic> {
    let (mut words, mut synonyms) = (Vec::new(), Vec::new());
    for (place, option) in options.iter().enumerate() {
        words.extend((!option.is_empty()).then_some((option.word, place)));
        synonyms.extend(option.synonyms.iter().map(|word| (*word, place)));
    }
    keyword(cell, &words, &synonyms)
}

impl Crossing {
    pub fn named(cell: &Cell) -> Result<Self, Diagnostic> {
        option_named(cell, &Self::ALL.map(Self::wording)).map(|place| Self::ALL[place])
    }
}

impl Value for Option<LoadType> {
    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        let kinds = || LoadType::ALL.iter().copied();
        let symbols: Vec<_> = kinds().map(|kind| (kind.symbol(), Some(kind))).collect();
        let nouns = kinds().map(|kind| (kind.noun(), Some(kind)));
        let others = [
            ("G", Some(LoadType::Dead)),
            ("Q", Some(LoadType::Live)),
            ("seismic", Some(LoadType::Earthquake)),
            ("combined", None),
            ("combination", None),
            ("factored", None),
        ];
        keyword(cell, &symbols, &nouns.chain(others).collect::<Vec<_>>())
    }
}

impl Value for Bolt {
    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        Self::named(&cell.text()).ok_or_else(|| {
            let grades: Vec<&str> = BoltGrade::ALL.iter().map(|grade| grade.label()).collect();
            let (text, grades) = (quoted(&cell.text()), grades.join(", "));
            let cause = "is not a bolt’s size and grade, such as 7/8 A325-N or M20 8.8";
            format!("{text} {cause}. The grades are: {grades}").into()
        })
    }
}

impl Value for Connection {
    fn read(cell: &Cell, _: &Context) -> Result<Self, Diagnostic> {
        keyword(cell, &Self::KINDS, &[])
    }
}

/// One of the choices, or of the other spellings, which a message does not list.
pub(super) fn keyword<T: Copy>(
    cell: &Cell,
    choices: &[(&str, T)],
    others: &[(&str, T)],
) -> Result<T, Diagnostic> {
    let text = cell.text();
    // A minus sign is no mere spacing: -1 is not a yes.
    let is_meant = |name: &str| !text.starts_with('-') && letters(name).eq(letters(&text));
    let mut spellings = choices.iter().chain(others);
    let found = spellings.find(|(name, _)| is_meant(name));
    found.map(|(_, value)| *value).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|(name, _)| *name).collect();
        format!("{} is not one of: {}", quoted(&text), names.join(", ")).into()
    })
}
