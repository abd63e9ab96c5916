//! From the exact K to a status.

use proptest::prelude::*;

use super::*;
use crate::calc::testing::assert_printed_steps_hold;

use crate::sections::{Family, Orientation};
use crate::testing::{hold_a_cut_crossing, seeded};
use crate::units::{KIP, Kind, show};

/// With equal tension the strut's effective length is half the diagonal, so each panel is twice
/// a book's length. The forces are the books' strengths: AISC Design Examples v16.0, SCI P374
/// and the Designers' Guide to EN 1993-1-1.
#[test]
fn published_examples_come_through_a_schedule_by_catalogue_name() {
    let schedule = "\
panel,code,section,steel,width,height,a force,b force,connector spacing,connectors
E.1A,AISC LRFD,W14x132,A992,48 ft,36 ft,-893 kip,893 kip,,
E.5,AISC LRFD,2L4x3-1/2x3/8x3/4LLBB,A572-50,12.8 ft,9.6 ft,-157 kip,157 kip,32 in,welded
E.7,AISC ASD,WT7x34,A992,32 ft,24 ft,-85 kip,85 kip,,
E.9,AISC LRFD,HSS12x10x3/8,,25.6 ft,19.2 ft,-556 kip,556 kip,,
E.10,AISC ASD,HSS12x8x3/16,,28.8 ft,21.6 ft,-118 kip,118 kip,,
E.11,AISC LRFD,Pipe10STD,,48 ft,36 ft,-221 kip,221 kip,,
E.14A,AISC LRFD,L5x3x1/2,A572-50,8 ft,6 ft,-52.3 kip,52.3 kip,,
P374 2,EN 1993,SHS200x200x6.3 hot,S355,9.6 m,7.2 m,-1151 kN,1151 kN,,
Guide 6.7,EN 1993,CHS244.5x10 hot,S275,6.4 m,4.8 m,-1836.5 kN,1836.5 kN,,
";
    let panels = scheduled(schedule, UnitSystem::Us);
    assert_eq!(panels.len(), 9);
    for panel in &panels {
        let strut = first(panel);
        // The books round each step to three figures.
        assert_close(utilisation(&strut, CheckId::Buckling), 1.0, 0.015);
        assert_eq!(strut.unchecked().next(), None, "{}", panel.name);
    }
}

#[test]
fn a_low_typed_k_is_flagged_on_either_of_two_struts_with_unlike_ends() {
    let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -1e5, -0.8e5);
    panel.b = Some(panel.a.clone());
    panel.a.ends = Ends::all(Restraint::Fixed);
    let Pair { a, b } = analyse(&panel)
        .unwrap()
        .cases
        .remove(0)
        .diagonals
        .map(|strut| strut.design_k.unwrap().k);
    panel.design.basis = Basis::Typed((a + b) / 2.0);
    let warning = analyse(&panel).unwrap().warnings.remove(0);
    assert!(
        a < b && warning.severity() == Severity::Error && warning.diagonals.b,
        "{warning:?}"
    );
}

#[test]
fn a_missing_check_never_passes_and_never_hides_a_failure() {
    let status = |change: fn(&mut Panel)| {
        let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -2e5, 2e5);
        change(&mut panel);
        let result = analyse(&panel).unwrap();
        (result.status, result.utilisation.is_some())
    };
    assert_eq!(status(|_| {}), (Status::Pass, true));
    assert_eq!(
        status(|panel| panel.a.connection = Connection::NotGiven),
        (Status::NotChecked, true)
    );
    assert_eq!(
        status(|panel| panel.a.section = Section::typed(3e3, 4e6, 4e6, 0.0, 0.0)),
        (Status::NotChecked, true)
    );
    assert_eq!(
        status(|panel| {
            panel.a.connection = Connection::NotGiven;
            panel.cases[0].load = forces(-2e5, 2e6);
        }),
        (Status::Fail, true)
    );
    let mut thick = coded(Code::En1993, "L90x9", -1e5, 1e5);
    thick.a.section = Section::from_dimensions(Shape::Rod { diameter: 100.0 });
    assert_eq!(
        concerns(&thick),
        [Concern::NotChecked(Unchecked::NoYieldStrength(
            "EN 1993-1-1 Table 3.1"
        ))]
    );
    assert_eq!(analyse(&thick).unwrap().status, Status::NotChecked);
}

#[test]
fn a_typed_k_is_flagged_when_low_and_cannot_pass_a_force_above_the_exact_load() {
    let mut panel = coded(Code::AiscLrfd, "HSS3x3x1/4", -1e5, 0.0);
    panel.design.basis = Basis::Typed(1.0);
    assert_eq!(concerns(&panel), []);
    panel.design.basis = Basis::Typed(0.2);
    assert!(matches!(
        concerns(&panel)[..],
        [Concern::KBelowExact {
            basis: KBasis::Typed,
            ..
        }]
    ));
    let result = analyse(&panel).unwrap();
    assert_eq!(result.status, Status::Pass);

    panel.cases[0].load = forces(-1.01e5 * result.cases[0].load_factor().unwrap(), 0.0);
    let result = analyse(&panel).unwrap();
    assert_eq!(result.status, Status::Fail);
    assert_close(utilisation(&first(&panel), CheckId::Elastic), 1.01, 1e-9);
    assert_eq!(
        first(&panel)
            .check(CheckId::Elastic)
            .map(|check| check.limit_state),
        Some(BucklingMode::Elastic(Some(Plane::Out)).label())
    );
    assert!(
        result
            .warnings
            .iter()
            .all(|each| each.severity() == Severity::Error)
    );
}

#[test]
fn a_method_replaces_only_its_own_plane_and_gives_way_where_it_does_not_apply() {
    let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -1e5, 0.5e5);
    panel.design.basis = Basis::Method(Method::Stoman);
    assert_eq!(
        first(&panel).design_k.unwrap().basis,
        KBasis::Method(Method::Stoman)
    );
    assert_close(first(&panel).design_k.unwrap().k, 0.5, 1e-9);
    assert!(matches!(
        concerns(&panel)[..],
        [Concern::KBelowExact { .. }]
    ));

    let mut flat = panel.clone();
    flat.a = Diagonal {
        orientation: Some(Orientation::XInPlane),
        ..named("HSS6x3x1/4")
    };
    let used = first(&flat).design_k.unwrap();
    assert_eq!((used.plane, used.basis), (Some(Plane::In), KBasis::Exact));

    panel.crossing = Crossing::Cut(Which::B);
    assert_close(first(&panel).design_k.unwrap().k, 0.7743, 1e-4);
    assert_eq!(
        concerns(&panel),
        [Concern::MethodDoesNotApply(Method::Stoman)]
    );
}

#[test]
fn when_both_push_the_driver_governs_and_the_other_is_not_called_slender() {
    for section in ["HSS4x4x1/4", "WT5x11", "2L4x4x3/8x3/8", "C12x25"] {
        for light in [-1e3, -1e-9] {
            let panel = coded(Code::AiscLrfd, section, light, -5e4);
            let result = analyse(&panel).unwrap();
            assert_eq!(
                (result.status, result.governing.diagonal),
                (Status::Pass, Which::B),
                "{section}"
            );
            assert!(result.cases[0].diagonals.a.design_k.unwrap().k > 3.0);
            assert!(
                result
                    .warnings
                    .iter()
                    .any(|each| each.severity() == Severity::Remark)
            );
            assert!(caution(&panel, "slender strut").is_none(), "{section}");
        }
    }
}

#[test]
fn diagonals_that_pass_each_other_are_checked_alone() {
    let mut panel = coded(Code::AiscLrfd, "HSS4x4x1/4", -1e5, -5e4);
    (panel.crossing, panel.b) = (Crossing::Unjoined, Some(named("HSS2x2x1/4")));
    let result = analyse(&panel).unwrap();
    let Pair { a, b } = &result.cases[0].diagonals;
    assert_close(a.design_k.unwrap().k, 1.0, 1e-6);
    assert_close(b.design_k.unwrap().k, 1.0, 1e-6);
    assert_eq!(
        (a.status(), b.status(), result.cases[0].strut),
        (Status::Pass, Status::Fail, Some(Which::B))
    );
}

#[test]
fn a_single_angle_is_never_shorter_than_0_85_of_its_longer_part() {
    let mut panel = coded(Code::AiscLrfd, "L4x4x1/4", -5e4, 5e4);
    (panel.crossing, panel.a.ends) = (Crossing::Welded, Ends::all(Restraint::Fixed));
    let screened = first(&panel);
    let used = screened.design_k.unwrap();
    assert_eq!((used.basis, used.plane), (KBasis::AngleFloor, None));
    assert_close(used.k, 0.425, 1e-12);
    assert_eq!(
        screened.limit_state(),
        Some(BucklingMode::AngleScreening.label())
    );

    panel.design.angle_screening = false;
    // rz = √(1.19/1.93), so Lc/rz = 106.5, Fe = 25.21 ksi and Fn = 19.80 ksi on 1.93 in².
    assert_close(
        first(&panel).compression_capacity.unwrap(),
        0.9 * 19.80 * 1.93 * KIP,
        1e-3,
    );
    assert_eq!(first(&panel).moments, Some([0.0; 2]));
    panel.crossing = Crossing::Bolted;
    // Outside their tests, the eccentricity is checked in place of the screening.
    panel.a.ends = Ends::default();
    assert!(first(&panel).moments.unwrap()[0] > 5e4 * 25.4);
}

#[test]
fn twist_is_held_at_the_crossing_only_if_it_is_welded_or_cut() {
    let capacity = |crossing| {
        let mut panel = coded(Code::AiscLrfd, "W14x90", -1e6, 1e6);
        (panel.crossing, panel.design.basis) = (crossing, Basis::Typed(0.3));
        first(&panel).compression_capacity.unwrap()
    };
    assert!(capacity(Crossing::Bolted) < capacity(Crossing::Welded));
    assert_eq!(
        capacity(Crossing::Cut(Which::A)),
        capacity(Crossing::Welded)
    );
    assert_eq!(
        capacity(Crossing::Cut(Which::B)),
        capacity(Crossing::Bolted)
    );
}

#[test]
fn connectors_too_far_apart_fail_and_missing_ones_are_prescribed() {
    let mut panel = coded(Code::AiscLrfd, "2L4x4x3/8x3/8", -1e5, 1e5);
    panel.cases.push(LoadCase::new("2", forces(-1e5, -1e5)));
    let Concern::ConnectorsAssumed { spacing } = concerns(&panel)[0] else {
        panic!("the spacing should be said")
    };
    for units in [UnitSystem::Us, UnitSystem::Si] {
        let text = concerns(&panel)[0].describe(Which::A, "", units);
        let shown: f64 = text.split(' ').find_map(|word| word.parse().ok()).unwrap();
        assert!(
            (0.99..=1.0).contains(&(shown * Kind::Length.unit_size(units) / spacing)),
            "{text}"
        );
    }
    panel.a.connectors.spacing = Some(spacing);
    assert_eq!(analyse(&panel).unwrap().status, Status::Pass);
    panel.a.connectors.spacing = Some(1.1 * spacing);
    let result = analyse(&panel).unwrap();
    assert_eq!(
        (result.status, result.governing.limit_state),
        (Status::Fail, Some("connector spacing"))
    );
    assert_close(result.utilisation.unwrap(), 1.1, 1e-9);
}

proptest! {
    #![proptest_config(seeded(120))]

    /// Whatever the panel: the sheet ends in the stored utilisation and can be redone, a pass has
    /// a margin on the exact buckling load, and the mirror image gets the same answer.
    #[test]
    fn random_panels_are_sound(
        families in (0..Family::ALL.len(), 0..Family::ALL.len()),
        picks in any::<(prop::sample::Index, prop::sample::Index)>(),
        (code, crossing, basis) in (0..3_usize, 0..Crossing::ALL.len(), 0..12_usize),
        (push, pull, taper) in (0.02..0.6_f64, -0.4..0.6_f64, 0.6..1.0_f64),
        (fixed, turned, us, storey) in any::<(bool, bool, bool, bool)>(),
    ) {
        let pick = |family: usize, pick: prop::sample::Index| Diagonal::new(pick.get(Family::ALL[family].sections()).clone());
        let (mut a, b) = (pick(families.0, picks.0), pick(families.1, picks.1));
        a.ends = Ends::all(if fixed { Restraint::Fixed } else { Restraint::Pinned });
        a.orientation = turned.then_some(Orientation::XInPlane);
        let scale = 200.0 * a.section.properties.area.min(b.section.properties.area);
        let mut panel = Panel::new("", Geometry { top_width: Some(4000.0 * taper), ..Geometry::rectangle(4000.0, 3000.0) }, a);
        (panel.b, panel.crossing, panel.design.code) = (Some(b), Crossing::ALL[crossing], Some(Code::ALL[code]));
        hold_a_cut_crossing(&mut panel);
        panel.design.basis = match basis {
            0..6 => Basis::Method(Method::ALL[basis]),
            6 => Basis::Typed(0.4),
            _ => Basis::Exact,
        };
        let load = if storey { Load::Storey(Storey::shear(push * scale)) } else { forces(-push * scale, pull * scale) };
        panel.cases = vec![reversible("1", load)];
        let result = analyse(&panel).unwrap();

        let (units, case) = (if us { UnitSystem::Us } else { UnitSystem::Si }, result.governing_case());
        assert_printed_steps_hold(&load_working(&panel, case.id, units));
        for which in Which::BOTH {
            for (check, lines) in workings(&panel, case, which, units) {
                assert_printed_steps_hold(&lines);
                if let Some(utilisation) = check.utilisation() {
                    let Some(Line::Step(last)) = lines.last() else { panic!("{lines:?}") };
                    prop_assert_eq!(&last.result, &show(utilisation, Kind::Utilisation, units));
                }
            }
        }
        prop_assert_eq!(result.status, case.status().max(result.status.min(Status::NotChecked)));
        for case in result.cases.iter().filter(|case| case.status() != Status::Fail) {
            prop_assert!(case.load_factor().is_none_or(|factor| factor >= 1.0));
        }
        prop_assert!(result.cases.iter().flat_map(|case| [&case.diagonals.a, &case.diagonals.b])
            .all(|diagonal| diagonal.unchecked().all(|reason| reason != Unchecked::NoNumber)));

        let mut mirrored = panel.clone();
        (mirrored.a, mirrored.b) = (panel.diagonal(Which::B).clone(), Some(panel.a.clone()));
        if let Crossing::Cut(which) = panel.crossing {
            mirrored.crossing = Crossing::Cut(which.other());
        }
        if let Load::Forces(Pair { a, b }) = load {
            mirrored.cases[0].load = forces(b, a);
        }
        assert_close(analyse(&mirrored).unwrap().utilisation.unwrap_or(0.0), result.utilisation.unwrap_or(0.0), 1e-6);
    }
}
