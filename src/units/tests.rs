//! Expected values follow from 1 in = 25.4 mm and 1 lbf = 4.448 221 615 N (NIST SP 811).

use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn typed(text: &str, kind: Kind, system: UnitSystem) -> Result<f64, ParseError> {
    parse(
        text,
        kind,
        Some(kind.unit_size(system)),
        DecimalMark::Unknown,
    )
}

#[test]
fn reads_what_engineers_type() {
    use Kind::*;
    for (text, kind, expected) in [
        ("12'-6 1/2\"", Span, 3822.7),
        ("12’-6”", Span, 3810.0),
        ("12' - 6\"", Span, 3810.0),
        ("12'6", Span, 3810.0),
        ("12′ 6½″", Span, 3822.7),
        ("12'-6''", Span, 3810.0),
        ("12 ft 6 in", Span, 3810.0),
        ("12ft6in", Span, 3810.0),
        ("−1'-6\"", Span, -457.2),
        ("20' - 2'", Span, 5486.4),
        ("(12 ft) - 6 in", Span, 3505.2),
        ("12.5 FT", Span, 3810.0),
        ("20 + 6 ft", Span, 7924.8),
        ("3,75 m", Span, 3750.0),
        ("0,500 m", Span, 500.0),
        ("1,500.5 mm", Span, 1500.5),
        ("1.500,5 mm", Span, 1500.5),
        ("12\u{a0}500 mm", Span, 12500.0),
        ("20*12+6", Length, 6248.4),
        ("(20*12+6) in", Span, 6248.4),
        ("1-1/2\"", Length, 38.1),
        ("3/8", Length, 9.525),
        ("-½ in", Length, -12.7),
        ("8/4/2 * 1 mm", Length, 1.0),
        ("6 m/2", Span, 3000.0),
        ("45k", Force, 200_169.972_686_7),
        ("−200 kN", Force, -200_000.0),
        ("1.2e6 mm4", Inertia, 1.2e6),
        ("1.2×10⁶ mm⁴", Inertia, 1.2e6),
        ("120 cm^4", Inertia, 1.2e6),
        ("355 N/mm²", Stress, 355.0),
        ("50", Stress, 344.737_864_658),
        ("150 kN*m/rad", RotationalStiffness, 1.5e8),
        ("150 kNm/rad", RotationalStiffness, 1.5e8),
        ("1 kip-ft/rad", RotationalStiffness, 1_355_817.948_33),
    ] {
        let value = typed(text, kind, UnitSystem::Us).unwrap_or_else(|e| panic!("{text}: {e}"));
        assert!(
            (value / expected - 1.0).abs() < 1e-10,
            "{text} gave {value}"
        );
    }
}

#[test]
fn refuses_what_is_ambiguous_or_wrong() {
    let error = |text: &str| typed(text, Kind::Span, UnitSystem::Us).unwrap_err();
    assert_eq!(error("12 6"), ParseError::TwoNumbers);
    assert_eq!(
        error("1,500").to_string(),
        "“1,500” could be 1500 or 1.500: write one of those"
    );
    assert_eq!(error("12 ft - 6 in"), ParseError::DashOrMinus);
    assert_eq!(error("12ft-6"), ParseError::DashOrMinus);
    assert_eq!(error("20*12-1/2"), ParseError::HyphenOrMinus);
    assert_eq!(error("1'500"), ParseError::TooManyInches);
    assert_eq!(error("12 + 6 in"), ParseError::UnlikeTerms);
    assert_eq!(error("5 kN"), ParseError::WrongKind("a length"));
    assert_eq!(error("5 cubits"), ParseError::UnknownUnit("cubits".into()));
    assert_eq!(error("NaN"), ParseError::NotANumber("nan".into()));
    assert_eq!(error("1/0"), ParseError::NotFinite);
    assert_eq!(error("1e999"), ParseError::NotFinite);
    assert_eq!(error("1.2.3"), ParseError::Separators("1.2.3".into()));
    assert_eq!(error("3*"), ParseError::Unfinished);
    assert_eq!(error(" "), ParseError::Empty);
    assert_eq!(error(&"(".repeat(40)), ParseError::TooDeep);
    assert_eq!(error(&"1".repeat(201)), ParseError::TooLong);
    assert_eq!(
        parse("5", Kind::Span, None, DecimalMark::Point),
        Err(ParseError::NoUnit)
    );
}

#[test]
fn a_known_decimal_mark_settles_separators() {
    let read = |text, mark| parse(text, Kind::Number, None, mark);
    assert_eq!(read("1,500", DecimalMark::Point), Ok(1500.0));
    assert_eq!(read("1,500", DecimalMark::Comma), Ok(1.5));
    assert_eq!(read("1.500", DecimalMark::Comma), Ok(1500.0));
    assert!(read("3,75", DecimalMark::Point).is_err());
}

#[test]
fn reads_a_unit_alone() {
    assert_eq!(parse_unit("kN·m/rad", Kind::RotationalStiffness), Ok(1e6));
    assert!(parse_unit("kN", Kind::Span).is_err());
}

#[test]
fn shows_results() {
    assert_eq!(show(3822.7, Kind::Span, UnitSystem::Us), "12'-6 1/2\"");
    assert_eq!(show(3657.0, Kind::Span, UnitSystem::Us), "12'-0\"");
    assert_eq!(show(-144_260.0, Kind::Force, UnitSystem::Si), "−144.3 kN");
    assert_eq!(
        show(1.2344e7, Kind::Inertia, UnitSystem::Si),
        "1.234×10⁷ mm⁴"
    );
    assert_eq!(
        show(0.000_420_01, Kind::Number, UnitSystem::Si),
        "0.0004200"
    );
    assert_eq!(
        Kind::Other {
            force: 0,
            length: -2
        }
        .unit_label(UnitSystem::Us),
        "in⁻²"
    );
}

#[test]
fn a_failing_utilisation_never_reads_as_one() {
    assert_eq!(show_utilisation(1.004), "1.004");
    assert_eq!(show_utilisation(1.000_02), "1.00002");
    assert_eq!(show_utilisation(0.999), "1.00");
    assert_eq!(show(1.004, Kind::Utilisation, UnitSystem::Si), "1.004");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_shown_input_reads_back(mantissa in -9.9..9.9_f64, power in -6..12_i32, pick in 0..8_usize, us: bool) {
        use Kind::*;
        let kind = [Number, Span, Length, Area, Inertia, Force, Stress, RotationalStiffness][pick];
        let system = if us { UnitSystem::Us } else { UnitSystem::Si };
        let value = mantissa * 10.0_f64.powi(power);
        let back = typed(&show_input(value, kind, system), kind, system).unwrap();
        // Half a unit in the sixth or the seventh figure.
        let tolerance = if kind == Force { 5e-6 } else { 5e-7 };
        prop_assert!((back / value - 1.0).abs() <= tolerance);
    }

    #[test]
    fn mutated_text_gives_a_finite_number_or_an_error(text in r#"([-+*/^().,'" e½²−]|[0-9]{1,4}|ft|in|kN|mm|\PC){0,14}"#) {
        if let Ok(value) = typed(&text, Kind::Span, UnitSystem::Us) {
            prop_assert!(value.is_finite());
        }
    }
}

/// AISC 360-22 J3.6 allows a pitch of 24 × 3/8 in = 9 in.
#[test]
fn a_round_limit_is_not_shown_a_place_short() {
    for noise in [1.0 - 1e-15, 1.0, 1.0 + 1e-15] {
        assert_eq!(show_at_most(9.0 * INCH * noise, UnitSystem::Us), "9 in");
    }
    assert_eq!(show_at_most(8.999 * INCH, UnitSystem::Us), "8.99 in");
}
