//! Which members make an X, in models that are built from known panels.

use proptest::prelude::*;

use super::super::import;
use super::{ONE_X, choices, export, imported, s2k, warnings};
use crate::model::{Geometry, PanelPlane, Which};
use crate::testing::{assert_close, seeded};

type Point = [f64; 3];
type Members = Vec<[Point; 2]>;

fn between(from: Point, to: Point, share: f64) -> Point {
    [0, 1, 2].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

fn in_parts([from, to]: [Point; 2], parts: u8) -> Members {
    let at = |part: u8| between(from, to, f64::from(part) / f64::from(parts));
    (0..parts).map(|part| [at(part), at(part + 1)]).collect()
}

/// Bays of 6 by 4 m, each with an X whose diagonals are in so many parts.
fn wall(bays: u8, storeys: u8, parts: u8, has_frame: bool) -> Members {
    let at = |bay: u8, storey: u8| [6.0 * f64::from(bay), 0.0, 4.0 * f64::from(storey)];
    let mut members = Vec::new();
    for (bay, storey) in (0..bays).flat_map(|bay| (0..storeys).map(move |storey| (bay, storey))) {
        members.extend(in_parts([at(bay, storey), at(bay + 1, storey + 1)], parts));
        members.extend(in_parts([at(bay, storey + 1), at(bay + 1, storey)], parts));
        if has_frame {
            members.push([at(bay, storey + 1), at(bay + 1, storey + 1)]);
            members.extend(
                (u8::from(bay > 0)..2)
                    .map(|side| [at(bay + side, storey), at(bay + side, storey + 1)]),
            );
        }
    }
    members
}

fn turned(members: &Members, turn: impl Fn(Point) -> Point) -> Members {
    members.iter().map(|ends| ends.map(&turn)).collect()
}

#[test]
fn a_corner_of_four_panels_is_no_crossing() {
    for (parts, has_frame) in [
        (1, true),
        (1, false),
        (2, true),
        (2, false),
        (4, true),
        (3, true),
    ] {
        let outcome = imported(s2k(&wall(3, 3, parts, has_frame), ""));
        assert_eq!(outcome.panels.len(), 9, "{parts} {has_frame}");
        assert!(
            outcome
                .panels
                .iter()
                .all(|panel| panel.geometry == Geometry::rectangle(6000.0, 4000.0)),
            "{parts} {has_frame}"
        );
        assert_eq!(
            [&outcome.panels[2].name, &outcome.panels[3].name],
            ["X1 Level 3", "X2 Level 1"]
        );
        assert!(!warnings(&outcome).contains("no X"));
    }
}

#[test]
fn a_floors_bracing_is_found_but_not_its_beams_however_it_is_turned() {
    for (parts, angle) in [(1, 0.0_f64), (2, 0.0), (1, 0.4), (2, 0.4)] {
        let (sin, cos) = angle.sin_cos();
        let mut floor = turned(&wall(3, 3, parts, true), |[x, _, y]| {
            [x * cos - y * sin, x * sin + y * cos, 5.0]
        });
        floor.push([[0.0; 3], [0.0, 0.0, 5.0]]);
        let panels = imported(s2k(&floor, "")).panels;
        assert_eq!(panels.len(), 9, "{parts} {angle}");
        assert!(
            panels
                .iter()
                .all(|panel| panel.plane == PanelPlane::Horizontal
                    && (panel.geometry.width - 6000.0).abs() < 0.1)
        );
    }
}

/// A jacket's face: 8 m wide at the foot and 6 m at the head, which is 5 m higher and 1 m further in.
#[test]
fn a_battered_face_is_a_trapezoid_in_its_own_plane() {
    let [left, right, top_left, top_right] = [
        [-4.0, -4.0, 0.0],
        [4.0, -4.0, 0.0],
        [-3.0, -3.0, 5.0],
        [3.0, -3.0, 5.0],
    ];
    let centre = between(left, top_right, 8.0 / 14.0);
    let mut members: Members = [left, right, top_left, top_right]
        .map(|corner| [corner, centre])
        .into();
    members.extend([[left, top_left], [right, top_right]]);
    let outcome = imported(s2k(&members, ""));
    let geometry = outcome.panels[0].geometry;
    assert_eq!(
        (
            geometry.width,
            geometry.top_width,
            geometry.top_offset,
            geometry.right_height
        ),
        (8000.0, Some(6000.0), 0.0, None)
    );
    assert_close(geometry.height, 26e6_f64.sqrt(), 1e-5);
    assert!(warnings(&outcome).contains("belong to no X and are not checked, since no brace crosses them, as in a single diagonal, a V or a K: 5, 6"));
}

#[test]
fn what_is_no_x_is_listed_with_the_reason() {
    let column = [[0.0; 3], [0.0, 0.0, 4.0]];
    let lattice = [[4.0, 0.0, 0.0], [0.0, 0.0, 8.0 / 3.0]];
    let passing = [[6.0, 0.2, 0.0], [0.0, 0.2, 4.0]];
    for (members, why) in [
        (
            vec![ONE_X[0], ONE_X[1], lattice, column],
            "crosses more than one other",
        ),
        (wall(3, 3, 4, false), "crosses more than one other"),
        (vec![ONE_X[0], passing], "not in one plane"),
    ] {
        let errors = import(&export(s2k(&members, "")), &choices())
            .outcome
            .err()
            .unwrap();
        assert!(
            errors[0].message.contains("no X panel") && errors[1].message.contains(why),
            "{errors:?}"
        );
    }
}

#[test]
fn one_whole_diagonal_with_two_halves_is_an_x_of_the_weaker_half() {
    let members = [vec![ONE_X[0]], in_parts(ONE_X[1], 2)].concat();
    let outcome = imported(s2k(&members, "").replace(
        "Frame=3 AnalSect=HSS3X3X3/16",
        "Frame=3 AnalSect=HSS3X3X1/8",
    ));
    assert_eq!(
        outcome.panels[0].b.as_ref().unwrap().section.name,
        "HSS3X3X1/8"
    );
    assert!(warnings(&outcome).contains("the weakest throughout"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_panel_keeps_its_diagonals_wherever_it_stands(
        (width, top_width, offset) in (3.0..9.0, 2.0..9.0, -1.0..1.0),
        heights in [3.0..5.0, 3.0..5.0],
        (lean, bearing) in (0.0..1.2_f64, 0.0..6.2_f64),
        is_reversed: [bool; 2],
    ) {
        let geometry = Geometry { width, height: heights[0], top_width: Some(top_width), top_offset: offset, right_height: Some(heights[1]) };
        let layout = geometry.layout();
        let placed = |[x, y]: [f64; 2]| {
            let (back, up) = (y * lean.sin(), y * lean.cos());
            [50.0 + x * bearing.cos() - back * bearing.sin(), x * bearing.sin() + back * bearing.cos(), up]
        };
        let mut members = [[layout.bottom.a, layout.top.a], [layout.bottom.b, layout.top.b]].map(|ends| ends.map(placed));
        members.iter_mut().zip(is_reversed).filter(|(_, is_reversed)| *is_reversed).for_each(|(ends, _)| ends.reverse());
        let panel = imported(s2k(&members, "")).panels.remove(0);
        let (found, first) = (panel.geometry.layout(), if panel.members.a == ["1"] { Which::A } else { Which::B });
        assert_close(found.length[first], 1e3 * layout.length.a, 3e-4);
        assert_close(found.length[first.other()], 1e3 * layout.length.b, 3e-4);
        assert_close(found.longer_part(first), 1e3 * layout.longer_part(Which::A), 5e-4);
    }
}
