//! What the warnings say, and which of them count.

use super::*;

#[test]
fn who_drives_is_a_remark_that_names_its_case() {
    let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -1e5, 1e5);
    panel.a.plate_thickness = None;
    panel
        .cases
        .push(LoadCase::new("1.2D+1.6L", forces(-5e4, -4e4)));
    assert_eq!(
        texts(&panel, UnitSystem::Si),
        ["In case 1.2D+1.6L both diagonals are in compression, and a drives the buckling."]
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

/// With 100 mm welds on an SHS120x120x5, Table D3.1 gives U = 0.61: the net section's 752 kN falls to 456.
#[test]
fn shear_lag_that_would_fail_the_member_is_not_left_to_a_warning() {
    for (force, fails) in [(4.4e5, false), (4.7e5, true)] {
        let mut panel = coded(Code::En1993, "SHS120x120x5 hot", force, force);
        (panel.crossing, panel.a.plate_thickness) = (Crossing::Welded, Some(12.0));
        panel.a.connection = Connection::Slotted {
            length: 100.0,
            slot_width: 14.0,
        };
        assert_eq!(utilisation(&first(&panel), CheckId::Rupture) > 1.0, fails);
    }
}
