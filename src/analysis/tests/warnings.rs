//! What the warnings say, and which of them count.

use super::*;
use crate::sections::Orientation;

fn texts(panel: &Panel) -> Vec<String> {
    let warnings = analyse(panel).unwrap().warnings;
    warnings
        .iter()
        .map(|warning| warning.describe(UnitSystem::Si))
        .collect()
}

#[test]
fn a_support_that_would_yield_is_reported_once_by_its_worst_case() {
    let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -1e5, 1e5);
    assert_eq!(concerns(&panel), []);
    panel.cases = vec![
        LoadCase::new("Wind", forces(-1e5, 2e5)),
        LoadCase::new("Seismic", forces(3e5, -1.5e5)),
    ];
    assert_eq!(
        texts(&panel),
        [
            "In case Seismic diagonal a would yield before b reaches its nominal strength, and would \
        then restrain it less than the elastic K assumes. This also happens in one other case."
        ]
    );
    assert_eq!(analyse(&panel).unwrap().summary().warnings, 1);
}

#[test]
fn who_drives_is_a_remark_that_names_its_case() {
    let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -1e5, 1e5);
    panel
        .cases
        .push(LoadCase::new("1.2D+1.6L", forces(-5e4, -4e4)));
    assert_eq!(
        texts(&panel),
        ["In case 1.2D+1.6L both diagonals push, and a drives the buckling."]
    );
    assert_eq!(analyse(&panel).unwrap().summary().warnings, 0);
}

/// AISC D1 and E2: 5000 mm over rz = 0.586 in, though the strut's Lc/r is only half of that.
#[test]
fn slenderness_as_fabricated_takes_the_whole_piece() {
    for (a, b) in [(-1e3, 1e3), (1e3, 1e3)] {
        let mut panel = coded(Code::AiscLrfd, "L3x3x1/4", a, b);
        let slenderness = caution(&panel, "long piece").unwrap();
        assert_close(slenderness, 336.0, 0.005);
        panel.crossing = Crossing::Cut(Which::A);
        assert_eq!(
            analyse(&panel).unwrap().warnings[0].diagonals,
            Pair { a: false, b: true }
        );
    }
}

#[test]
fn a_strut_on_one_side_of_its_gusset_does_not_pass_in_silence() {
    let mut panel = coded(Code::AiscLrfd, "WT5x11", -1e4, 1e4);
    let [Concern::OffGusset { offset }] = concerns(&panel)[..] else {
        panic!("{:?}", concerns(&panel));
    };
    assert_close(offset, 1.07 * 25.4, 1e-9);
    panel.a.orientation = Some(Orientation::XOutOfPlane);
    assert_eq!(concerns(&panel), []);
}

#[test]
fn shear_lag_that_en_1993_has_no_rule_for_is_flagged() {
    for (section, flagged) in [("UPE100", true), ("L90x9", false)] {
        let mut panel = coded(Code::En1993, section, 1e4, 1e4);
        panel.a.connection = Connection::Welded {
            length: 100.0,
            across_end: false,
        };
        assert_eq!(caution(&panel, "shear lag").is_some(), flagged);
    }
    for (length, flagged) in [(100.0, true), (160.0, false)] {
        let mut panel = coded(Code::En1993, "CHS114.3x4 hot", 1e4, 1e4);
        panel.a.connection = Connection::Slotted {
            length,
            gusset_thickness: 10.0,
            slot_width: 12.0,
        };
        assert_eq!(caution(&panel, "shear lag").is_some(), flagged);
    }
}
