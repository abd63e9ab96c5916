//! Numbers and quantities as text.

use std::fmt;

use super::{INCH, Kind, UnitSystem};

const RESULT_FIGURES: usize = 4;
const INPUT_FIGURES: usize = 7;
/// A converted force with more would not fit a cell of the load case table.
const FORCE_FIGURES: usize = 6;

/// A number rounded to significant figures, in scientific form when very large or small.
#[derive(Clone, Debug, PartialEq)]
pub struct Rounded {
    /// Plain ASCII, such as `-12.50`.
    pub mantissa: String,
    /// The power of ten; zero unless the form is scientific.
    pub exponent: i32,
}

impl Rounded {
    /// Whole digits are never rounded away: 12 345 keeps all five at four figures.
    pub fn new(value: f64, figures: usize) -> Self {
        let figures = figures.max(1);
        let scientific = format!("{value:.*e}", figures - 1);
        let parts = scientific
            .split_once('e')
            .and_then(|(m, e)| Some((m, e.parse::<i32>().ok()?)));
        let (mantissa, exponent) = match parts {
            None if value.is_nan() => ("?".into(), 0),
            None => (if value < 0.0 { "-∞" } else { "∞" }.into(), 0),
            Some(_) if value == 0.0 => ("0".into(), 0),
            Some((_, exponent @ -4..=5)) => {
                let decimals = (figures as i32 - 1 - exponent).max(0) as usize;
                (format!("{value:.decimals$}"), 0)
            }
            Some((mantissa, exponent)) => (mantissa.into(), exponent),
        };
        Self { mantissa, exponent }
    }

    /// Rounded as a result of this kind is; `value` is in the unit shown.
    pub fn result(value: f64, kind: Kind) -> Self {
        if kind != Kind::Utilisation {
            return Self::new(value, RESULT_FIGURES);
        }
        (3..17)
            .map(|figures| Self::new(value, figures))
            .find(|rounded| value <= 1.0 || rounded.value() > 1.0)
            .unwrap_or_else(|| Self::new(value, 17))
    }

    /// Without zeros at the end of the decimals.
    pub fn trimmed(mut self) -> Self {
        if self.mantissa.contains('.') {
            let kept = self
                .mantissa
                .trim_end_matches('0')
                .trim_end_matches('.')
                .len();
            self.mantissa.truncate(kept);
        }
        self
    }

    /// The number that a reader sees.
    pub fn value(&self) -> f64 {
        format!("{}e{}", self.mantissa, self.exponent)
            .parse()
            .unwrap_or(f64::NAN)
    }

    /// One unit in the last place shown.
    pub fn last_place(&self) -> f64 {
        let decimals = self.mantissa.split_once('.').map_or(0, |(_, d)| d.len());
        10.0_f64.powi(self.exponent - decimals as i32)
    }

    /// With the unit that `kind` is shown in.
    pub fn with_unit(&self, kind: Kind, system: UnitSystem) -> String {
        let unit = kind.unit_label(system);
        match unit.is_empty() || kind == Kind::Angle {
            true => format!("{self}{unit}"),
            false => format!("{self} {unit}"),
        }
    }
}

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.mantissa.replace('-', "−"))?;
        if self.exponent != 0 {
            write!(f, "×10{}", superscript(self.exponent))?;
        }
        Ok(())
    }
}

/// A result with its unit: four figures, or feet and inches to the nearest eighth.
pub fn show(value: f64, kind: Kind, system: UnitSystem) -> String {
    let inches = value / INCH;
    if (kind, system) == (Kind::Span, UnitSystem::Us) && (12.0..1e6).contains(&inches.abs()) {
        return feet_and_inches((inches * 8.0).round() as i64 * 2);
    }
    Rounded::result(value / kind.unit_size(system), kind).with_unit(kind, system)
}

/// An input with its unit, as it was typed if that took no more than seven figures (a force, six).
/// [`parse`](super::parse) reads it back.
pub fn show_input(value: f64, kind: Kind, system: UnitSystem) -> String {
    let sixteenths = value / INCH * 16.0;
    let on_a_tape = (sixteenths - sixteenths.round()).abs() < 1e-6 && sixteenths.abs() < 1e9;
    if (kind, system) == (Kind::Span, UnitSystem::Us)
        && on_a_tape
        && (value == 0.0 || sixteenths.abs() > 0.5)
    {
        return feet_and_inches(sixteenths.round() as i64);
    }
    let figures = if kind == Kind::Force {
        FORCE_FIGURES
    } else {
        INPUT_FIGURES
    };
    Rounded::new(value / kind.unit_size(system), figures)
        .trimmed()
        .with_unit(kind, system)
}

/// A pure number to so many significant figures.
pub fn show_number(value: f64, figures: usize) -> String {
    Rounded::new(value, figures).to_string()
}

/// An effective length factor, to three decimals.
pub fn show_k(k: f64) -> String {
    if k < 100.0 {
        format!("{k:.3}")
    } else {
        show_number(k, 3)
    }
}

/// Never 1.000 when the panel buckles below its load.
pub fn show_load_factor(load_factor: f64) -> String {
    (4..17)
        .map(|figures| show_number(load_factor, figures))
        .find(|shown| load_factor >= 1.0 || !shown.starts_with("1.0") || shown.contains('×'))
        .unwrap_or_default()
}

/// A greatest length, rounded down to three figures so that typing what is shown meets it.
pub fn show_at_most(length: f64, units: UnitSystem) -> String {
    let rounded = rounded_down(length, Kind::Length, units);
    show_input(rounded, Kind::Length, units)
}

/// A least length, rounded up likewise.
pub fn show_at_least(length: f64, units: UnitSystem) -> String {
    show_input(rounded_up(length, Kind::Length, units), Kind::Length, units)
}

/// To three figures in the unit that it is shown in.
pub fn rounded_down(value: f64, kind: Kind, units: UnitSystem) -> f64 {
    to_three_figures(value, kind.unit_size(units), |places| {
        (places + 1e-9).floor()
    })
}

/// To three figures in the unit that it is shown in.
pub fn rounded_up(value: f64, kind: Kind, units: UnitSystem) -> f64 {
    to_three_figures(value, kind.unit_size(units), |places| {
        (places - 1e-9).ceil()
    })
}

fn to_three_figures(value: f64, unit: f64, round: fn(f64) -> f64) -> f64 {
    let place = 10.0_f64.powf((value / unit).log10().floor() - 2.0);
    round(value / unit / place) * place * unit
}

/// "a", "a and b" or "a, b and c".
pub fn joined(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match &items[..] {
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        _ => items.concat(),
    }
}

/// Two decimals, or as many as it takes to show that it is above 1, or above 0.
pub fn show_utilisation(utilisation: f64) -> String {
    let short = format!("{utilisation:.2}");
    let misleads = (short == "1.00" && utilisation > 1.0) || (short == "0.00" && utilisation > 0.0);
    if misleads || utilisation >= 100.0 {
        Rounded::result(utilisation, Kind::Utilisation).to_string()
    } else {
        short
    }
}

/// As a drawing has it: a size in whole sixteenths of an inch is a fraction.
pub fn show_detail(length: f64, units: UnitSystem) -> String {
    let sixteenths = length / INCH * 16.0;
    if units == UnitSystem::Us
        && (0.5..1e9).contains(&sixteenths)
        && (sixteenths - sixteenths.round()).abs() < 1e-6
    {
        let size = inches(sixteenths.round() as u64);
        format!("{}\"", size.trim_start_matches("0 "))
    } else {
        show_input(length, Kind::Length, units)
    }
}

fn inches(sixteenths: u64) -> String {
    let (whole, part) = (sixteenths / 16, sixteenths % 16);
    if part == 0 {
        return whole.to_string();
    }
    let halvings = part.trailing_zeros();
    format!("{whole} {}/{}", part >> halvings, 16 >> halvings)
}

fn feet_and_inches(sixteenths: i64) -> String {
    let sign = if sixteenths < 0 { "−" } else { "" };
    let total = sixteenths.unsigned_abs();
    format!("{sign}{}'-{}\"", total / 192, inches(total % 192))
}

/// `kN·mm²`, `kip/in` or `mm⁻²` from names and powers.
pub(super) fn compound_unit(factors: &[(&str, i32)]) -> String {
    let mut text = String::new();
    let above = factors.iter().filter(|(_, power)| *power > 0);
    for &(name, power) in above.chain(factors.iter().filter(|(_, power)| *power < 0)) {
        let divides = power < 0 && !text.is_empty();
        if !text.is_empty() {
            text.push(if divides { '/' } else { '·' });
        }
        text += name;
        match if divides { -power } else { power } {
            1 => {}
            power => text += &superscript(power),
        }
    }
    text
}

fn superscript(power: i32) -> String {
    let raise = |c: char| {
        c.to_digit(10)
            .and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize))
    };
    let digits = power.to_string();
    digits.chars().map(|c| raise(c).unwrap_or('⁻')).collect()
}

/// "1 panel", "3 panels".
pub fn counted(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The system in which a value was evidently typed, if that is the other one.
pub fn typed_in_other(value: f64, kind: Kind, system: UnitSystem) -> Option<UnitSystem> {
    let other = if system == UnitSystem::Us {
        UnitSystem::Si
    } else {
        UnitSystem::Us
    };
    let figures = |system| {
        let number = value / kind.unit_size(system);
        // Most inputs are plainly short, and the form asks about each on every frame.
        let shortest = format!("{:e}", number.abs());
        if shortest.find('e').is_some_and(|at| at <= "1.2345".len()) {
            return 5;
        }
        let written = |figures| Rounded::new(number, figures).trimmed().to_string();
        let whole = written(12);
        // Up to five are as good as five.
        (5..=INPUT_FIGURES)
            .find(|figures| written(*figures) == whole)
            .unwrap_or(12)
    };
    let as_shown = figures(system);
    (as_shown > 5 && figures(other) < as_shown).then_some(other)
}

/// As [`show_input`], but a value from the other system of units is rounded as a result is.
pub fn show_converted(value: f64, kind: Kind, system: UnitSystem) -> String {
    match typed_in_other(value, kind, system) {
        Some(_) => show(value, kind, system),
        None => show_input(value, kind, system),
    }
}

pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}
