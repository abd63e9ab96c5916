//! Which members make an X, in models that are built from known panels.

use proptest::prelude::*;

use super::super::import;
use super::{ONE_X, choices, export, imported, model_file, model_text, s2k, warnings};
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
        assert!(!warnings(&outcome).contains("left out"));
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
    assert!(warnings(&outcome).contains("that no brace crosses: 5, 6"));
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

/// What an import says, whether or not it finds a panel.
fn said(bytes: impl AsRef<[u8]>) -> String {
    match import(&export(bytes), &choices()).outcome {
        Ok(outcome) => format!("{}\n{}", outcome.headline, warnings(&outcome)),
        Err(errors) => errors.iter().map(|error| format!("{error}\n")).collect(),
    }
}

/// Members between points of one upright plane.
fn in_elevation(members: &[[f64; 4]]) -> Members {
    members
        .iter()
        .map(|&[x, z, to_x, to_z]| [[x, 0.0, z], [to_x, 0.0, to_z]])
        .collect()
}

#[test]
fn each_other_pattern_of_bracing_is_left_out_by_its_name() {
    let frame = [
        [0.0, 0.0, 0.0, 8.0],
        [6.0, 0.0, 6.0, 8.0],
        [0.0, 4.0, 6.0, 4.0],
        [0.0, 8.0, 6.0, 8.0],
    ];
    let chevron = [[0.0, 0.0, 3.0, 4.0], [6.0, 0.0, 3.0, 4.0]];
    for (braces, why) in [
        (
            vec![[0.0, 0.0, 6.0, 4.0], [6.0, 4.0, 0.0, 8.0]],
            "single diagonal",
        ),
        (chevron.to_vec(), "a V or a chevron: 1, 2"),
        (
            vec![[0.0, 0.0, 6.0, 2.0], [0.0, 4.0, 6.0, 2.0]],
            "in a K: 1, 2",
        ),
        (
            [chevron, [[3.0, 4.0, 0.0, 8.0], [3.0, 4.0, 6.0, 8.0]]].concat(),
            "two storeys",
        ),
        (
            [chevron, [[3.0, 4.0, 0.0, 7.0], [3.0, 4.0, 6.0, 7.0]]].concat(),
            "two storeys",
        ),
    ] {
        let said = said(s2k(&in_elevation(&[&braces[..], &frame].concat()), ""));
        assert!(
            said.starts_with("it has no X panel")
                && said.contains(why)
                && said.lines().count() == 2,
            "{said}"
        );
    }
    assert!(
        said(model_file("two-storey-x.anl")).contains("crosses at a floor beam: 11, 12, 13, 14")
    );
    let stay = said(model_file("stay-is-no-x.std"));
    assert!(
        stay.starts_with("it has no X panel") && stay.contains("knee brace does: 3, 4"),
        "{stay}"
    );
}

#[test]
fn a_girt_that_passes_a_tall_x_is_no_floor_unless_the_model_has_a_storey_there() {
    let tall = [
        [0.0, 0.0, 6.0, 8.0],
        [6.0, 0.0, 0.0, 8.0],
        [0.0, 4.0, 6.0, 4.0],
        [0.0, 0.0, 0.0, 8.0],
    ];
    let girt = said(s2k(&in_elevation(&tall), ""));
    assert!(
        girt.starts_with("1 panel") && girt.contains("not counted as a support"),
        "{girt}"
    );
    // D1 and D2 then run from the base to the roof, through the beam at L2.
    let etabs = model_text("etabs.e2k")
        .replace("HEIGHT 144", "HEIGHT 168")
        .replace("\"1\"  \"2\"  1", "\"1\"  \"2\"  2")
        .replace("\"2\"  \"1\"  1", "\"2\"  \"1\"  2")
        .replace("LINEASSIGN  \"D1\"  \"L2\"", "$")
        .replace("LINEASSIGN  \"D2\"  \"L2\"", "$");
    assert!(said(etabs).contains("at a floor beam: Roof/D1, Roof/D2"));
}

#[test]
fn a_third_member_does_not_hide_the_x_that_fills_the_bay() {
    let outcome = imported(model_file("third-member.std"));
    let labels: Vec<String> = outcome
        .panels
        .iter()
        .map(|panel| panel.member_labels().collect())
        .collect();
    assert_eq!(labels, ["1211", "1413"]);
    assert!(warnings(&outcome).contains("a third member across an X: 21"));
    // Through the crossing, to a corner, across a corner, and a strut at half height.
    for third in [
        [0.0, 1.0, 6.0, 3.0],
        [0.0, 2.0, 6.0, 4.0],
        [0.0, 3.0, 1.0, 4.0],
        [0.0, 2.0, 6.0, 2.0],
    ] {
        for parts in [1, 2] {
            let members = [wall(1, 1, parts, true), in_elevation(&[third])].concat();
            let panels = imported(s2k(&members, "")).panels;
            let found: Vec<Geometry> = panels.iter().map(|panel| panel.geometry).collect();
            assert_eq!(
                found,
                [Geometry::rectangle(6000.0, 4000.0)],
                "{third:?} {parts}"
            );
        }
    }
}

#[test]
fn no_list_of_members_that_are_left_out_is_cut_short() {
    let single = |bay: u16| [10.0 * f64::from(bay), 0.0, 10.0 * f64::from(bay) + 6.0, 4.0];
    let singles: Vec<[f64; 4]> = (1..=700).map(single).collect();
    let said = said(s2k(&[ONE_X.to_vec(), in_elevation(&singles)].concat(), ""));
    assert!(said.contains("Left out: 700 sloping") && said.contains("701, 702\n"));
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
    fn every_sloping_member_is_in_one_panel_or_left_out(ends in prop::collection::vec([0..4_u8, 0..4, 0..4, 0..4], 1..14)) {
        let lines: Vec<[f64; 4]> = ends.iter().map(|ends| ends.map(|step| 2.0 * f64::from(step))).collect();
        let crossings = export(s2k(&in_elevation(&lines), "")).crossings;
        let in_panels = crossings.found.iter().flat_map(|cross| &cross.lines).flat_map(|line| line.members.clone());
        let mut accounted: Vec<usize> = in_panels.chain(crossings.strays.iter().map(|(member, _)| *member)).collect();
        accounted.sort_unstable();
        let slopes = |place: &usize| matches!(ends[*place], [x, z, to_x, to_z] if x != to_x && z != to_z);
        prop_assert_eq!(accounted, (0..ends.len()).filter(slopes).collect::<Vec<usize>>());
    }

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
