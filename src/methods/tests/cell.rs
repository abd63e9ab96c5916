use nalgebra::{SMatrix, SVector};
use proptest::prelude::*;

use super::page::Figures;
use super::random::{any_shape, decades};
use super::workings::assert_prints;
use super::*;
use crate::methods::cell::{self, forces};

fn tension_only_forces(panel: &Panel, storey: &Storey, working: &Working) -> Pair<f64> {
    cell::tension_only_forces(panel, forces(panel, storey, working), working)
}
use crate::model::{Frame, Storey};
use crate::testing::{assert_close, seeded};

fn framed(geometry: Geometry, [a, b, left, right, beam]: [f64; 5]) -> Panel {
    Panel {
        b: Some(diagonal(b, INERTIA)),
        frame: Frame {
            left_column: Some(left),
            right_column: Some(right),
            beam: Some(beam),
        },
        ..Panel::new("", geometry, diagonal(a, INERTIA))
    }
}

fn storey(shear: f64, left_share: f64, [gravity_left, gravity_right]: [f64; 2]) -> Storey {
    Storey {
        shear,
        left_share,
        gravity_left,
        gravity_right,
    }
}

fn rectangle() -> Panel {
    framed(
        Geometry::rectangle(4000.0, 3000.0),
        [1500.0, 1500.0, 5000.0, 5000.0, 3000.0],
    )
}

#[test]
fn the_check_cells() {
    let geometry = Geometry {
        top_width: Some(3000.0),
        top_offset: 400.0,
        ..Geometry::rectangle(5000.0, 6000.0)
    };
    let tower = framed(geometry, [1200.0, 900.0, 6000.0, 4000.0, 2000.0]);
    let mut figures = Figures::reference();
    for (name, panel, load, [a, b]) in [
        (
            "Rectangle, 100 kN at the left",
            rectangle(),
            storey(1e5, 1.0, [0.0; 2]),
            ["55.793", "-69.207"],
        ),
        (
            "Rectangle, 50 kN at each corner",
            rectangle(),
            Storey::shear(1e5),
            ["62.500", "-62.500"],
        ),
        (
            "The same with 800 kN down each column",
            rectangle(),
            storey(1e5, 0.5, [8e5; 2]),
            ["-9.935", "-134.935"],
        ),
        (
            "Tower face",
            tower,
            storey(-8e4, 0.0, [3e5, 1e5]),
            ["-45.381", "-14.689"],
        ),
    ] {
        let ours = forces(&panel, &load, &Working::silent());
        figures.agrees(&format!("{name}: a, kN"), a, ours.a / 1e3);
        figures.agrees(&format!("{name}: b, kN"), b, ours.b / 1e3);
    }
    figures.are_on_the_page();
}

/// Ghanem's Eq. 22, with the members' lengths put in.
#[test]
fn a_rectangle_follows_ghanems_share() {
    let [tie, strut, windward, leeward, beam] = [1500.0, 900.0, 5000.0, 3500.0, 2500.0];
    let panel = framed(
        Geometry::rectangle(4000.0, 3000.0),
        [tie, strut, windward, leeward, beam],
    );
    let (cos, sin) = (0.8_f64, 0.6_f64);
    let through_tie = 1.0 / tie + cos.powi(3) / beam + sin.powi(3) / leeward;
    let share = through_tie / (through_tie + 1.0 / strut + sin.powi(3) / windward);
    let ours = forces(&panel, &storey(1e5, 1.0, [0.0; 2]), &Working::silent());
    assert_close(-ours.b, share * 1e5 / cos, 1e-12);
    assert_close(ours.a / -ours.b, (1.0 - share) / share, 1e-12);
}

#[test]
fn rigid_columns_keep_gravity_out_of_the_diagonals() {
    assert_eq!(
        forces(&pinned(), &storey(0.0, 0.5, [8e5, 3e5]), &Working::silent()),
        Pair::default()
    );
}

#[test]
fn a_lone_tie_takes_the_whole_shear_and_no_relief_from_gravity() {
    for (shear, expected) in [
        (1e5, Pair { a: 125e3, b: 0.0 }),
        (-1e5, Pair { a: 0.0, b: 125e3 }),
    ] {
        let ours = tension_only_forces(
            &rectangle(),
            &storey(shear, 0.3, [8e5; 2]),
            &Working::silent(),
        );
        Which::BOTH
            .into_iter()
            .for_each(|which| assert_close(ours[which], expected[which], 1e-12));
    }
}

#[test]
fn uplift_that_stretches_both_diagonals_adds_to_the_tie() {
    let ours = tension_only_forces(
        &rectangle(),
        &storey(1e5, 0.5, [-8e5; 2]),
        &Working::silent(),
    );
    assert_close(ours.a, 134_935.0, 1e-5);
    assert_close(ours.b, 9_935.0, 1e-4);
}

/// The same truss as nine equations in five forces and four movements, with one diagonal slack
/// or none: each bar stretches as its ends move, and each corner balances.
fn by_equations(panel: &Panel, load: &Storey, slack: Option<Which>) -> Pair<f64> {
    let layout = panel.geometry.layout();
    let points = [layout.top.b, layout.top.a, layout.bottom.a, layout.bottom.b];
    let relative_area = |which| {
        let area = panel.diagonal(which).section.properties.area;
        Some(area * panel.material(which).e / panel.material(Which::A).e)
    };
    let bars = [
        (2, 1, relative_area(Which::A)),
        (3, 0, relative_area(Which::B)),
        (2, 0, panel.frame.left_column),
        (3, 1, panel.frame.right_column),
        (0, 1, panel.frame.beam),
    ];
    let mut matrix = SMatrix::<f64, 9, 9>::zeros();
    for (bar, (from, to, area)) in bars.into_iter().enumerate() {
        let run = [0, 1].map(|axis| points[to][axis] - points[from][axis]);
        let length = run[0].hypot(run[1]);
        matrix[(bar, bar)] = area.map_or(0.0, |area| -length / area);
        if slack.is_some_and(|which| which as usize == bar) {
            continue;
        }
        for movement in 0..4 {
            let sign = f64::from(movement / 2 == to) - f64::from(movement / 2 == from);
            matrix[(bar, 5 + movement)] = sign * run[movement % 2] / length;
            matrix[(5 + movement, bar)] = matrix[(bar, 5 + movement)];
        }
    }
    let (left, right) = (
        load.left_share * load.shear,
        (1.0 - load.left_share) * load.shear,
    );
    let loads = [
        0.0,
        0.0,
        0.0,
        0.0,
        0.0,
        left,
        -load.gravity_left,
        right,
        -load.gravity_right,
    ];
    let solution = matrix.lu().solve(&SVector::from(loads)).unwrap();
    Pair {
        a: solution[0],
        b: solution[1],
    }
}

prop_compose! {
    fn loaded_cell()(
        panel in any_shape(),
        [left_column, right_column, beam] in prop::array::uniform3(prop::option::of(decades(3.0..4.5))),
        shear in -5e5..5e5,
        share in 0.0..1.0,
        gravity in prop::array::uniform2(-5e5..2e6),
    ) -> (Panel, Storey) {
        (Panel { frame: Frame { left_column, right_column, beam }, ..panel }, storey(shear, share, gravity))
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_cell_matches_a_direct_solution((panel, load) in loaded_cell()) {
        let shared = forces(&panel, &load, &Working::silent());
        let alone = tension_only_forces(&panel, &load, &Working::silent());
        let slack = Which::BOTH.into_iter().find(|which| alone[*which] == 0.0);
        for which in Which::BOTH {
            prop_assert!((shared[which] - by_equations(&panel, &load, None)[which]).abs() < 1e-5);
            prop_assert!((alone[which] - by_equations(&panel, &load, slack)[which]).abs() < 1e-5);
            prop_assert!(alone[which] >= shared[which].max(0.0));
        }
    }
}

proptest! {
    #![proptest_config(seeded(15))]

    #[test]
    fn any_cells_working_can_be_redone((panel, load) in loaded_cell()) {
        assert_prints(|working| forces(&panel, &load, working));
        assert_prints(|working| tension_only_forces(&panel, &load, working));
    }
}

#[test]
fn round_cells_workings_can_be_redone() {
    for panel in [pinned(), rectangle()] {
        for load in [
            Storey::shear(1e5),
            Storey::shear(0.0),
            storey(-1e5, 1.0, [8e5; 2]),
            storey(0.0, 0.5, [8e5; 2]),
        ] {
            assert_prints(|working| forces(&panel, &load, working));
            assert_prints(|working| tension_only_forces(&panel, &load, working));
        }
    }
}
