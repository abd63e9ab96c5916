//! Ordinary braces with their connections, for property tests.

use proptest::prelude::*;

use super::*;
use crate::model::{PanelPlane, Seismic};

#[rustfmt::skip]
const ENDS: [&str; 10] = [
    "section=L4x4x3/8; connection=bolted; holes across=1; bolts in line=3; edge distance=40",
    "section=L100x65x8; connection=welded; weld length=160; weld size=4",
    "section=2L4x4x3/8x1/2; connection=bolted; holes across=2; bolts in line=4; edge distance=40; connector spacing=700",
    "section=WT5x15; connection=welded; weld length=220; weld size=6",
    "section=C8x11.5; connection=bolted; holes across=2; bolts in line=3; edge distance=50; gauge=80",
    "section=W8x31; connection=welded; weld length=300; weld size=6",
    "section=HSS4x4x1/4; connection=slotted; weld length=200; weld size=5; slot width=14",
    "section=CHS114.3x5 hot; connection=slotted; weld length=160; weld size=5; slot width=14",
    "section=flat 120x12 mm; connection=bolted; holes across=1; bolts in line=3; edge distance=60",
    "section=rod 24 mm; connection=threaded",
];

/// With every size given, and one case with up to 400 kN of compression.
pub fn with_connections() -> impl Strategy<Value = Panel> {
    let kinds = (0..ENDS.len(), 0..3_usize, 0..4_usize, 0..8_u8, 0..8_u8);
    let sizes = (
        2.5..7.0_f64,
        0.5..1.0_f64,
        100.0..300.0_f64,
        30.0..300.0_f64,
        28.0..60.0_f64,
    );
    let loads = (2.0..6.0_f64, -0.6..1.6_f64, any::<bool>());
    (kinds, sizes, loads).prop_map(|(kinds, sizes, loads)| {
        let (end, code, crossing, restraint, variant) = kinds;
        let (span, aspect, width, length, end_distance) = sizes;
        let code = Code::ALL[code];
        let mut cells = format!("{}; code={}; width={span:.4}; height={:.4}; a force=-1; b force=1", ENDS[end], code.label(), span * aspect);
        if cells.contains("bolted") {
            let bolt = if code == Code::En1993 { "M20 8.8" } else { "M20 A325" };
            cells += &format!("; bolt={bolt}; pitch=75; end distance={end_distance:.0}; gusset end distance={end_distance:.0}");
        }
        if !cells.contains("threaded") {
            cells += &format!("; plate thickness=12; gusset width={width:.0}; gusset length={length:.0}");
            cells += ["; gusset restraint=yes", "; ends in=fixed", "; gusset k=0.65", ""][usize::from(restraint.min(3))];
        }
        cells += ["; crossing=bolted", "; crossing=welded", "; crossing=b cut", "; crossing=b cut; splice out=gusset 200x12x50 mm; splice lap=0"][crossing];
        let mut panel = described(&cells, UnitSystem::Si);
        match variant {
            0 => panel.design.tension_only = Some(true),
            1 => panel.plane = PanelPlane::Horizontal,
            2 if code != Code::En1993 => panel.design.seismic = Some(Seismic::Ocbf),
            _ => {}
        }
        let (size, ratio, is_reversible) = loads;
        let push = 0.4 * 10_f64.powf(size);
        panel.cases[0].load = forces(-push, ratio * push);
        panel.cases[0].reversible = is_reversible;
        panel
    })
}

pub fn scaled(panel: &Panel, factor: f64) -> Panel {
    let mut panel = panel.clone();
    for case in &mut panel.cases {
        if let Load::Forces(forces) = &mut case.load {
            *forces = forces.map(|force| factor * force);
        }
    }
    panel
}
