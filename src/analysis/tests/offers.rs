//! The values that an open check offers do close it, and are not far from the limit.

use proptest::prelude::*;

use super::random_panels::with_connections;
use super::*;
use crate::testing::seeded;

/// Takes the first offer for an open check, until none is left. Gives how many it took.
pub fn take_offers(panel: &mut Panel, units: UnitSystem) -> usize {
    for taken in 0..6 {
        let result = analyse(panel).unwrap();
        let mut offered = result.advice(panel, units).flat_map(|(_, offers)| offers);
        let offer = offered.find(|offer| *offer != Offer::TensionOnly);
        drop(offered);
        let Some(offer) = offer else {
            return taken;
        };
        offer.take(panel, units);
    }
    panic!("the offers never end: {panel:?}")
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_sizes_that_are_offered_pass(mut panel in with_connections(), omitted in 1..64_u8, is_us: bool) {
        let units = if is_us { UnitSystem::Us } else { UnitSystem::Si };
        (panel.crossing, panel.a.gusset.restrains) = (Crossing::Welded, false);
        let a = &mut panel.a;
        let sizes = [&mut a.gauge, &mut a.end_distance, &mut a.gusset.end_distance, &mut a.gusset.width, &mut a.gusset.length, &mut a.connectors.spacing];
        for (place, size) in sizes.into_iter().enumerate() {
            *size = size.filter(|_| omitted >> place & 1 == 0);
        }
        if analyse(&panel).unwrap().status == Status::NotChecked {
            let taken = take_offers(&mut panel, units);
            let result = analyse(&panel).unwrap();
            let is_open = result.worst_checks().iter().any(|(.., check)| check.awaits_a_size());
            prop_assert!(result.status != Status::Fail && !is_open, "after {taken}: {:?}", result.governing.check);
        }
    }
}

/// Rupture needs 100/(0.75 × 62) = 2.151 in².
#[test]
fn a_plain_panel_gets_an_answer_for_its_member_and_the_net_area_that_would_do() {
    let cells = "width=12; height=9; code=AISC LRFD; section=HSS4x4x1/4; self weight=0; a force=-60; b force=100";
    let mut panel = described(cells, UnitSystem::Us);
    assert_eq!(
        analyse(&panel).unwrap().verdict(),
        "Member adequate, end not checked"
    );
    assert!(texts(&panel, UnitSystem::Us)[0].contains("effective net area of 2.16 in²"));
    assert_eq!(take_offers(&mut panel, UnitSystem::Us), 1);
    assert_eq!(analyse(&panel).unwrap().verdict(), "Member passes");
}

#[test]
fn suggest_leaves_the_gussets_width_and_length_to_the_drawing() {
    let cells = "width=20; height=14; code=AISC LRFD; section=HSS5x5x1/4; crossing=welded; a force=-90; b force=90";
    let mut panel = suggest_connections(&described(cells, UnitSystem::Us), UnitSystem::Us).unwrap();
    assert_eq!((panel.a.gusset.width, panel.a.gusset.length), (None, None));
    assert_eq!(analyse(&panel).unwrap().status, Status::NotChecked);
    assert_eq!(take_offers(&mut panel, UnitSystem::Us), 1);
    assert_eq!(analyse(&panel).unwrap().verdict(), "Passes");
    // The plate was chosen to allow 6 in.
    assert!(panel.a.gusset.length >= Some(152.0));
}
