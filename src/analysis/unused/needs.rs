//! What each input needs in order to count.

use super::{Need, Search};
use crate::analysis::result::CaseResult;
use crate::calc::Working;
use crate::design::{CheckId, Unchecked, can_twist, face_offset};
use crate::methods;
use crate::model::{
    Basis, Code, Connection, ConnectionField, ConnectorKind, Crossing, Diagonal, DiagonalField,
    End, Field, Load, Method, PanelPlane, PartialFactors, Plane, Restraint, Which,
};
use crate::sections::{Grade, Shape, Source};

impl Search<'_> {
    fn code(&self) -> Need {
        (self.panel.design.code.is_some(), "no design code is chosen")
    }

    fn strut(&self) -> Need {
        (
            self.diagonals().any(|own| own.force < 0.0),
            "no case checks a strut",
        )
    }

    fn earthquake(&self) -> [Need; 3] {
        [
            (
                self.panel.design.seismic.is_some(),
                "no seismic system is chosen",
            ),
            self.code(),
            (
                self.cases.iter().any(|case| case.seismic.is_some()),
                "no case is an earthquake",
            ),
        ]
    }

    fn flexure(&self) -> Need {
        (
            self.cases
                .iter()
                .any(|case| case.critical.is_some() || case.bends()),
            "nothing buckles or bends",
        )
    }

    fn made(&self, ids: &[CheckId], why: &'static str) -> Need {
        (self.has(ids), why)
    }
}

#[rustfmt::skip]
pub(super) fn of_panel(search: &mut Search<'_>) {
    let (panel, code, strut) = (search.panel, search.code(), search.strut());
    let design = panel.design;
    let cut = (panel.crossing.is_spliced(), "the crossing cuts neither diagonal");
    search.choice("splice out", panel.splice_out != Restraint::Pinned, &[cut]);
    search.choice("splice in", panel.splice_in != Restraint::Pinned, &[cut]);
    search.number(Field::SpliceLap, &[cut, (panel.has_centre_plate(), "the centre plate is not described"), code, (false, "no case compresses the centre plate")]);
    // Zero says that there is no hole, which holds for any crossing.
    if panel.crossing_hole != Some(0.0) {
        search.number(Field::CrossingHole, &[(panel.uses(Field::CrossingHole), "this kind of crossing has no hole"), code, search.made(&[CheckId::CrossingHole], "no net section is checked there")]);
    }
    search.choice("crossing bolt", panel.crossing_bolt.is_some(), &[(panel.crossing == Crossing::Bolted, "the crossing is not bolted"), code, search.made(&[CheckId::CrossingHole, CheckId::CrossingBolt], "nothing is checked at the crossing")]);

    let en = (panel.uses(Field::GammaM0), "the code is not EN 1993");
    let (factors, usual) = (design.factors, PartialFactors::default());
    for (field, is_given, need) in [
        (Field::GammaM0, factors.m0 != usual.m0, code),
        (Field::GammaM1, factors.m1 != usual.m1, search.made(&[CheckId::Buckling], "nothing is checked for buckling")),
        (Field::GammaM2, factors.m2 != usual.m2, search.made(&[CheckId::CrossingHole, CheckId::BlockShear], "no net section is checked")),
        (Field::GammaM2Joints, true, search.made(&[CheckId::Bolts, CheckId::Bearing, CheckId::Weld, CheckId::Thread], "no bolt, weld or thread is checked")),
    ] {
        if is_given {
            search.number(field, &[en, need]);
        }
    }
    search.choice("seismic", design.seismic.is_some(), &search.earthquake());
    search.choice("basis", design.basis != Basis::Exact, &[code, strut]);
    let has_angle = panel.distinct_diagonals().any(|(_, own)| matches!(own.section.shape, Shape::Angle { .. }));
    search.choice("angle screening", !design.angle_screening, &[(has_angle, "neither diagonal is a single angle"), code, strut]);

    let applies = |case: &CaseResult, which| case.loading.forces[which] < 0.0 && methods::evaluate(Method::ElTayemGoel, panel, case.loading, which, &Working::silent()).is_ok();
    let cases = search.cases;
    for (field, spring) in [(Field::SpringK1, panel.springs.k1), (Field::SpringK2, panel.springs.k2), (Field::SpringK3, panel.springs.k3)] {
        let has_model = spring.is_none() || cases.iter().any(|case| applies(case, Which::A) || applies(case, Which::B));
        search.choice(field.input().name, true, &[(has_model, "El-Tayem and Goel’s model does not apply")]);
    }
}

#[rustfmt::skip]
pub(super) fn of_loads(search: &mut Search<'_>) {
    let (panel, frame) = (search.panel, search.panel.frame);
    let has_weight = search.cases.iter().any(|case| case.self_weight_factor(panel) > 0.0);
    search.choice("plane", panel.plane != PanelPlane::default(), &[(has_weight, "self-weight is left out")]);
    let storeys = || panel.cases.iter().filter_map(|case| match case.load {
        Load::Storey(storey) => Some(storey),
        Load::Forces(_) => None,
    });
    let storey = (storeys().next().is_some(), "no case is a storey load");
    search.choice(Field::LeftColumn.input().name, frame.left_column.is_some(), &[storey]);
    search.choice(Field::RightColumn.input().name, frame.right_column.is_some(), &[storey]);
    let is_loaded = storeys().any(|own| own.left_share != 0.5 || own.gravity_left + own.gravity_right != 0.0);
    search.number(Field::Beam, &[storey, (is_loaded, "the beam carries no force")]);
    // With a sloping beam it counts even so.
    if frame.beam.is_none() && storeys().any(|own| own.left_share != 0.5) {
        search.tried("left share", &[(false, "the beam has no area, so it is rigid")], |panel| for case in &mut panel.cases {
            if let Load::Storey(storey) = &mut case.load {
                storey.left_share = 0.5;
            }
        });
    }
    let is_rectangle = panel.geometry.top_width.is_none() && panel.geometry.top_offset == 0.0;
    let rigid = |area: Option<f64>| [(area.is_some() || !is_rectangle, "the column has no area, so it is rigid")];
    search.choice("gravity left", storeys().any(|own| own.gravity_left != 0.0), &rigid(frame.left_column));
    search.choice("gravity right", storeys().any(|own| own.gravity_right != 0.0), &rigid(frame.right_column));
}

#[rustfmt::skip]
pub(super) fn of_member(search: &mut Search<'_>, diagonal: &Diagonal) {
    use DiagonalField::{ClearLength, ConnectorSpacing, E, Eccentricity, Fu, Fy, G, Rt, Ry, Torsion};
    let (code, strut, flexure, section) = (search.code(), search.strut(), search.flexure(), &diagonal.section);
    let anything = (code.0 || flexure.0, "no design code is chosen, and nothing buckles or bends");
    search.choice("steel", diagonal.steel.grade.is_some(), &[code]);
    search.choice(Fy.input().name, diagonal.steel.fy.is_some(), &[code]);
    let has_rupture = search.has(&[CheckId::Rupture, CheckId::Thread, CheckId::CrossingHole, CheckId::BlockShear, CheckId::Bearing, CheckId::Bolts, CheckId::Weld, CheckId::WallShear]);
    let has_shear = search.has(&[CheckId::BaseMetal]) && search.panel.design.code != Some(Code::En1993);
    search.choice(Fu.input().name, diagonal.steel.fu.is_some(), &[code, (has_rupture || has_shear, "no strength depends on it")]);
    search.choice(E.input().name, diagonal.steel.e.is_some(), &[anything]);
    // A joint that shares rotations twists both diagonals, and so does a strut of open section.
    let is_open = |which| can_twist(search.panel.diagonal(which).section.shape);
    // AISC exempts a stocky single angle.
    let is_exempt = matches!(section.shape, Shape::Angle { .. }) && search.panel.design.code != Some(Code::En1993);
    let (is_joined, may_twist) = (search.panel.shares_rotations(), code.0 && (is_open(Which::A) || is_open(Which::B)));
    let twist = [is_joined || may_twist, is_joined || strut.0 && can_twist(section.shape) && !is_exempt].map(|is_met| (is_met, "no result depends on twisting"));
    search.own_number(G, &twist);
    search.choice(Torsion.input().name, section.source == Source::Typed && section.properties.j > 0.0, &twist[..1]);
    let is_alike = match section.shape {
        Shape::Angle { long_leg: x, short_leg: y, .. } | Shape::RectangularTube { height: x, width: y, .. } => x == y,
        shape => matches!(shape, Shape::Rod { .. } | Shape::RoundTube { .. }),
    };
    search.choice("orientation", diagonal.orientation.is_some(), &[(!is_alike, "the section is the same either way"), anything]);
    let is_held = |end| diagonal.ends.at(end, Plane::Out) == Restraint::Fixed;
    search.own_number(Eccentricity, &[(strut.0 && !End::BOTH.into_iter().all(is_held), "it bends nothing, since shear lag covers it in a tie and a fixed end takes its moment")]);

    let is_typed = |plane| End::BOTH.into_iter().any(|end| diagonal.ends.at(end, plane) != Restraint::Pinned);
    search.choice("ends out", is_typed(Plane::Out), &[(!diagonal.gusset.restrains, "the gusset restrains the ends in its place"), anything]);
    search.choice("ends in", is_typed(Plane::In), &[anything]);
    let pair = (diagonal.uses(ConnectorSpacing), "the section is not a double angle");
    search.own_number(ConnectorSpacing, &[pair, code, strut]);
    search.choice("connectors", diagonal.connectors.kind != ConnectorKind::Snug, &[pair, code, strut]);

    let [system, code, earthquake] = search.earthquake();
    let american = (search.panel.seismic_features().is_none_or(|system| system.has_expected_ratios), "the code is not AISC 341");
    search.own_number(Ry, &[system, code, earthquake, american]);
    search.own_number(Rt, &[system, code, earthquake, american, (false, "no strength depends on it")]);
    search.own_number(ClearLength, &[system, code, earthquake, (false, "the shorter part, or the strength in tension, counts in its place")]);
}

#[rustfmt::skip]
pub(super) fn of_end(search: &mut Search<'_>, diagonal: &Diagonal) {
    use DiagonalField::{Electrode, EndDistance, Gauge, GussetEndDistance, GussetK, GussetLap, GussetLength, GussetWidth};
    use DiagonalField::{PlateThickness, Reinforcement, ShearPlanes, SlipFactor, WeldSize};
    let (code, mut connection) = (search.code(), diagonal.connection);
    let is_unsuited = search.diagonals().flat_map(|own| &own.checks).any(|check| check.unchecked == Some(Unchecked::ConnectionUnsuited));
    let suits = (!is_unsuited, "the end connection does not suit the section");
    // The bolts or welds give a gusset's spring its width.
    let which = search.owner.unwrap_or(Which::A);
    let has_spring = diagonal.gusset.restrains && search.panel.restraint(which, End::Top, Plane::Out) != Restraint::Pinned;
    let code_or_spring = (code.0 || has_spring, code.1);
    search.choice("connection", connection != Connection::NotGiven, &[code_or_spring]);
    let tie = (search.diagonals().any(|own| own.force > 0.0 || own.connection_force > 0.0), "no case puts the end in tension");
    for (part, _) in connection.numbers_mut() {
        let needs: &[Need] = match part {
            ConnectionField::NetArea | ConnectionField::ShearLag => &[code, tie],
            ConnectionField::SlotWidth => &[code, suits],
            _ => &[code_or_spring, suits],
        };
        search.choice(part.input().name, true, needs);
    }
    for (part, value) in [(ConnectionField::NetArea, diagonal.net_area), (ConnectionField::ShearLag, diagonal.shear_lag)] {
        search.choice(part.input().name, value.is_some(), &[code, suits, tie]);
    }
    search.choice("end weld", matches!(connection, Connection::Welded { across_end: true, .. }), &[code, suits]);
    search.choice("bolt", diagonal.bolt.is_some(), &[code, suits]);

    let plate = search.made(&[&CheckId::OF_PLATES[..], &[CheckId::Bolts, CheckId::Weld]].concat(), "no plate is checked");
    if let Some(grade) = diagonal.gusset.grade {
        let other = if grade == Grade::S460 { Grade::S235 } else { Grade::S460 };
        search.tried("gusset steel", &[code, search.made(&[CheckId::GussetYield], plate.1)], |panel| panel.diagonal_mut(which).gusset.grade = Some(other));
    }
    let must_fit = code.0 && suits.0 && connection.is_on_a_gusset() && (matches!(connection, Connection::Slotted { .. }) || matches!(diagonal.section.shape, Shape::DoubleAngle { .. }));
    let is_offset = search.strut().0 && diagonal.eccentricity.is_none() && face_offset(diagonal).is_some() && matches!(diagonal.section.shape, Shape::Tee(_) | Shape::Channel(_));
    search.own_number(PlateThickness, &[(plate.0 && diagonal.has_gusset() || must_fit || is_offset, "no gusset is checked, and no eccentricity depends on it")]);
    let has_lines = matches!(connection, Connection::Bolted { holes_across, .. } if holes_across > 2.0) && search.has(&[CheckId::BlockShear]);
    let buckling = search.made(&[CheckId::GussetBuckling], "the gusset is not checked for buckling");
    for (field, need) in [
        (EndDistance, search.made(&[CheckId::BlockShear], "no case pulls the bolts towards the end")),
        (Gauge, (has_lines, "there is only one line of bolts")),
        (ShearPlanes, search.made(&[CheckId::Bolts], "the bolts are not checked")),
        (SlipFactor, search.made(&[CheckId::Slip], "the bolts are not checked")),
        (WeldSize, search.made(&[CheckId::Weld], "the welds are not checked")),
        (Electrode, (search.has(&[CheckId::Weld]) && search.panel.design.code != Some(Code::En1993), "no weld is checked to AISC 360")),
        (GussetWidth, search.made(&[CheckId::GussetYield, CheckId::GussetBuckling], "the gusset is not checked")),
        (GussetLength, buckling),
        (GussetK, buckling),
        (GussetLap, buckling),
        (GussetEndDistance, search.made(&[CheckId::GussetBlockShear], "the gusset is not checked in tension")),
        (Reinforcement, (false, "no net section that it could strengthen is checked")),
    ] {
        let code = if matches!(field, Gauge | GussetWidth | GussetLength) { code_or_spring } else { code };
        search.own_number(field, &[(diagonal.uses(field), "it belongs to another kind of end connection"), code, suits, need]);
    }
}
