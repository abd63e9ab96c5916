use super::*;
use crate::testing::assert_close;
use crate::units::{INCH, UnitSystem};

#[test]
fn every_row_is_complete_and_found_by_its_name() {
    for (place, family) in Family::ALL.iter().copied().enumerate() {
        assert_eq!(family as usize, place);
        assert!(family.sections().len() > 10);
        for section in family.sections() {
            assert!(!format!("{section:?}").contains("NaN"), "{section:?}");
            assert!(
                section.properties.principal().0 > 0.0 && section.properties.j > 0.0,
                "{section:?}"
            );
            assert_eq!(find(&section.name), Some(section));
        }
    }
}

#[test]
fn names_are_found_however_they_are_spelt() {
    for (spelling, name) in [
        ("L4x4x1/4", "L4X4X1/4"),
        ("L4×4×¼", "L4X4X1/4"),
        ("l 4 x 4 x 0.25", "L4X4X1/4"),
        ("L3½x3 1/2x0.313", "L3-1/2X3-1/2X5/16"),
        ("2L5x3x1/4x3/4LLBB", "2L5X3X1/4X3/4LLBB"),
        ("hss6x0.5", "HSS6.000X0.500"),
        ("Pipe 10 Std", "Pipe10STD"),
        ("SHS 150x150x6,3 hot finished", "SHS150x150x6.3 hot"),
        ("L90x9", "L90x90x9"),
        ("HE 200 A", "HEA200"),
    ] {
        assert_eq!(
            find(spelling).map(|section| section.name.as_str()),
            Some(name)
        );
    }
}

#[test]
fn no_other_size_is_suggested_and_nothing_is_guessed() {
    for (name, cause) in [
        (
            "L4x4x1/5",
            "“L4x4x1/5” is not in the catalogue: choose a section that is, or give its dimensions or properties",
        ),
        (
            "100x100x5 SHS",
            "write “SHS100x100x5 hot” or “SHS100x100x5 cold”",
        ),
        ("2L5x3x1/4", "could be 2L5X3X1/4LLBB or 2L5X3X1/4SLBB"),
        ("TUB1001005", "could be HSS10X10X5/16 or SHS100x100x5 hot"),
        ("Pipe 4", "could be Pipe4STD or Pipe4XS or Pipe4XXS"),
        ("Pipe12SCH40", "is not in the catalogue"),
    ] {
        let message = named(name).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

/// Against the 2L table of the AISC Shapes Database, which has three figures.
#[test]
fn a_computed_double_angle_is_the_tabulated_one() {
    use double_angle::{Backs, pair};
    for listed in Family::AiscDoubleAngle.sections() {
        let Shape::DoubleAngle { gap, .. } = listed.shape else {
            panic!()
        };
        let sizes: Vec<&str> = listed.name[1..]
            .trim_end_matches(['L', 'S', 'B'])
            .split('X')
            .take(3)
            .collect();
        let backs = if listed.name.ends_with("SLBB") {
            Backs::Short
        } else {
            Backs::Long
        };
        let computed = pair(find(&sizes.join("X")).unwrap(), gap, backs).unwrap();
        assert_eq!(computed.name, listed.name);
        let values = |section: &Section| {
            [
                section.properties.area,
                section.properties.ix,
                section.properties.iy,
                section.plastic_moduli.1,
            ]
        };
        for (own, tabulated) in values(&computed).into_iter().zip(values(listed)) {
            assert_close(own, tabulated, 0.02);
        }
        let ratio = computed.plastic_moduli.0 / listed.plastic_moduli.0;
        assert!((0.92..=1.0).contains(&ratio), "{}: {ratio}", listed.name);
    }
}

/// By hand: 4 × (6 − 0.375) × 0.375 − (4 − π) × 3 × 0.375² = 8.076 in², and π × 5.75 × 0.25 = 4.516 in².
#[test]
fn a1085_tubes_have_their_whole_wall() {
    for (name, area) in [("HSS6X6X3/8", 8.076), ("HSS6.000X0.250", 4.516)] {
        let full = named(&format!("{name}_A1085")).unwrap().section;
        assert_close(full.properties.area, area * INCH * INCH, 1e-3);
        assert_eq!(full.with_full_wall(false).as_ref(), find(name));
    }
}

/// BS EN 10056-1's areas, as the steelsnakes package lists them.
#[test]
fn common_european_angles_have_their_published_areas() {
    for (name, area) in [
        ("L75x75x6", 873.0),
        ("L100x75x8", 1350.0),
        ("L125x75x10", 1910.0),
        ("L200x150x12", 4080.0),
    ] {
        assert_close(find(name).unwrap().properties.area, area, 0.005);
    }
}

#[test]
fn search_finds_half_typed_names() {
    assert_eq!(search("l4x4x1/4", None)[0].name, "L4X4X1/4");
    assert_eq!(search("l4x4x3/", None)[0].name, "L4X4X3/8");
    assert_eq!(search("", Some(Family::AiscRectangularHss)).len(), 525);
}

#[test]
fn double_angle_matches_aisc_design_example_e5() {
    let section = find("2L4x3-1/2x3/8x3/4LLBB").unwrap();
    let Shape::DoubleAngle {
        back_leg,
        gap,
        one_radius,
        ..
    } = section.shape
    else {
        panic!()
    };
    assert_eq!((back_leg, gap), (4.0 * INCH, 0.75 * INCH));
    // The tables round to three figures.
    assert_close(one_radius, 0.719 * INCH, 5e-3);
    let p = section.properties;
    assert_close(p.j, 2.0 * 0.132 * INCH.powi(4), 1e-9);
    assert_close(
        (p.shear_centre.1.powi(2) + (p.ix + p.iy) / p.area).sqrt(),
        2.33 * INCH,
        5e-3,
    );
}

#[test]
fn shapes_by_dimension_match_the_tables() {
    // Tubes share their outline with the tables; a rolled angle has fillets, ours has none.
    for (name, tolerance) in [
        ("RHS200x100x8 hot", 1e-3),
        ("RHS200x100x8 cold", 1e-3),
        ("CHS114.3x5 hot", 1e-3),
        ("L6x4x1/2", 0.02),
    ] {
        let listed = find(name).unwrap();
        let (ours, theirs) = (
            Section::from_dimensions(listed.shape).properties,
            listed.properties,
        );
        assert_close(ours.area, theirs.area, tolerance);
        assert_close(ours.ix, theirs.ix, tolerance);
        assert_close(ours.iy, theirs.iy, tolerance);
        assert_close(ours.principal().0, theirs.principal().0, tolerance);
        assert_close(ours.j, theirs.j, 2.0 * tolerance);
        assert_close(ours.centroid.0, theirs.centroid.0, tolerance);
        assert_close(ours.centroid.1, theirs.centroid.1, tolerance);
    }
}

#[test]
fn a_square_bar_has_timoshenkos_torsion_constant() {
    let bar = Section::from_dimensions(Shape::Flat {
        width: 10.0,
        thickness: 10.0,
    });
    assert_close(bar.properties.j, 0.1406e4, 2e-3);
    assert_eq!(bar.title(UnitSystem::Si), "Flat 10×10 mm");
}

#[test]
fn grades_are_found_by_their_usual_names() {
    assert_eq!(Grade::named("ASTM A500 Gr. C"), Some(Grade::A500GradeC));
    assert_eq!(Grade::named("a572 grade 50"), Some(Grade::A572Grade50));
    assert_eq!(Grade::named("S355J2H"), Some(Grade::S355));
    assert_eq!(Grade::named("A500"), None);
}

/// ArcelorMittal's and the SCI's tables, in cm³; and AISC's own, for outlines that it lists.
#[test]
fn plastic_moduli_from_outlines_match_published_ones() {
    for (name, about_x, about_y) in [
        ("IPE450", 1702.0, 276.4),
        ("HEB200", 642.5, 305.8),
        ("SHS150x150x6.3 hot", 192.0, 192.0),
        ("RHS200x100x8 hot", 282.0, 172.0),
        ("CHS114.3x5 hot", 59.8, 59.8),
    ] {
        let (x, y) = find(name).unwrap().plastic_moduli;
        assert_close(x, 1e3 * about_x, 5e-3);
        assert_close(y, 1e3 * about_y, 5e-3);
    }
    for name in ["W14x82", "HSS8x4x1/4", "MC12x35"] {
        let section = find(name).unwrap();
        assert_close(
            section.shape.plastic_moduli().0,
            section.plastic_moduli.0,
            0.04,
        );
    }
}

/// AISC's tables give S to each corner, and Commentary Table C-F10.1 gives βw.
#[test]
fn an_angles_corners_and_monosymmetry_match_aiscs_tables() {
    let angle = find("L8x4x1/2").unwrap();
    for (corner, moduli) in
        angle
            .corners()
            .unwrap()
            .into_iter()
            .zip([[12.4, 1.82], [16.3, 2.77], [7.98, 5.81]])
    {
        for axis in [0, 1] {
            assert_close(
                angle.inertia_about(axis) / corner.distances[axis].abs(),
                moduli[axis] * INCH.powi(3),
                0.01,
            );
        }
    }
    for (name, expected) in [
        ("L8x4x1/2", 5.48),
        ("L6x4x3/8", 314.0 / 100.0),
        ("L4x3x1/4", 1.65),
        ("L4x4x1/4", 0.0),
    ] {
        assert_close(find(name).unwrap().monosymmetry(), expected * INCH, 0.015);
    }
}

#[test]
fn a_size_keeps_the_units_that_it_was_made_in() {
    let rod = |diameter| Section::from_dimensions(Shape::Rod { diameter });
    assert_eq!(rod(42.0).title(UnitSystem::Us), "Rod 42 mm");
    assert_eq!(rod(1.25 * INCH).title(UnitSystem::Si), "Rod 31.75 mm");
    assert_eq!(
        crate::units::show_converted(200.0, crate::units::Kind::Length, UnitSystem::Us),
        "7.874 in"
    );
}
