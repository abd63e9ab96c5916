//! Format 2, which is written today. It may gain optional fields and variants, but what it has
//! keeps its name, its meaning and its default.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::drafts::Drafts;
use super::format_1::{
    Basis, Connectors, Details, Ends, Forces, Frame, Geometry, Load, Orientation, Paper,
    Properties, Restraint, Shape, ThreeSprings, UnitSystem, Which,
};
use super::saved::{Restore, Save, is_default, mirrors, restores, saved};
use crate::model::Switch;
use crate::{model, sections};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Project {
    details: Details,
    units: UnitSystem,
    package: PackageOptions,
    #[serde(default, skip_serializing_if = "is_default")]
    imports: ImportRecord,
    #[serde(default, skip_serializing_if = "is_default")]
    criteria: Criteria,
    panels: Vec<Panel>,
}

#[derive(Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct PackageOptions {
    paper: Option<Paper>,
    form: PackageForm,
    #[serde(skip_serializing_if = "is_default")]
    compare_methods: bool,
    attach_project: bool,
}

impl Default for PackageOptions {
    fn default() -> Self {
        Self {
            paper: None,
            form: PackageForm::Full,
            compare_methods: false,
            attach_project: true,
        }
    }
}

mirrors!(struct PackageOptions => model::PackageOptions { paper, form, compare_methods, attach_project });
saved!(enum PackageForm => model::PackageForm { Standard, Summary, Full, });

saved!(struct Panel => model::Panel {
    name: String,
    geometry: Geometry,
    crossing: Crossing,
    a: Diagonal,
    cases: Vec<LoadCase>,
    [optional] identity: Identity,
    [optional] notes: String,
    [optional] location: Location,
    [optional] members: Members,
    [optional] plane: PanelPlane,
    [optional] crossing_hole: Option<f64>,
    [optional] crossing_bolt: Option<Bolt>,
    [optional] splice_lap: Option<f64>,
    [optional] self_weight: Option<f64>,
    [optional] splice_out: Restraint,
    [optional] splice_in: Restraint,
    [optional] b: Option<Diagonal>,
    [optional] frame: Frame,
    [optional] design: Design,
    [optional] springs: ThreeSprings,
    [optional] drafts: Drafts,
    [optional] surroundings: Derived,
});

saved!(#[derive(Default)] enum PanelPlane => model::PanelPlane {
    #[default] Vertical,
    Horizontal,
});

saved!(enum Crossing => model::Crossing {
    Bolted,
    Welded,
    Cut(which: Which),
    BothCut,
    Unjoined,
});

saved!(#[serde(default)] struct Design => model::Design {
    code: Option<Code>,
    basis: Basis,
    angle_screening: bool,
    [optional] tension_only: Option<bool>,
    [optional] factors: PartialFactors,
    [optional] seismic: Option<Seismic>,
});

impl Default for Design {
    fn default() -> Self {
        Self {
            code: None,
            basis: Basis::Exact,
            angle_screening: true,
            tension_only: None,
            factors: PartialFactors::default(),
            seismic: None,
        }
    }
}

saved!(struct PartialFactors => model::PartialFactors {
    m0: f64,
    m1: f64,
    m2: f64,
    [optional] m2_joints: Option<f64>,
});

impl Default for PartialFactors {
    fn default() -> Self {
        Self {
            m0: 1.0,
            m1: 1.0,
            m2: 1.25,
            m2_joints: None,
        }
    }
}

saved!(enum Code => model::Code {
    AiscLrfd,
    AiscAsd,
    En1993,
});

saved!(struct Diagonal => model::Diagonal {
    section: Section,
    [optional] orientation: Option<Orientation>,
    [optional] steel: Steel,
    [optional] ends: Ends,
    [optional] has_chosen_pins: bool,
    [optional] connection: Connection,
    [optional] net_area: Option<f64>,
    [optional] shear_lag: Option<f64>,
    [optional] connectors: Connectors,
    [optional] eccentricity: Option<f64>,
    [optional] plate_thickness: Option<f64>,
    [optional] end_distance: Option<f64>,
    [optional] gauge: Option<f64>,
    [optional] bolt: Option<Bolt>,
    [optional] slip_factor: Option<f64>,
    [optional] shear_planes: Option<f64>,
    [optional] weld_size: Option<f64>,
    [optional] electrode: Option<f64>,
    [optional] gusset: Gusset,
    [optional] reinforcement: Option<f64>,
    [optional] clear_length: Option<f64>,
});

saved!(struct Bolt => model::Bolt {
    grade: BoltGrade,
    diameter: f64,
    [optional] threads_excluded: bool,
});

saved!(enum BoltGrade => model::BoltGrade {
    A307, A325, A490, Class4_6, Class4_8, Class5_6, Class5_8, Class6_8, Class8_8, Class10_9,
});

saved!(#[derive(Default)] struct Gusset => model::Gusset {
    [optional] grade: Option<Grade>,
    [optional] width: Option<f64>,
    [optional] length: Option<f64>,
    [optional] k: Option<f64>,
    [optional] lap: Option<f64>,
    [optional] end_distance: Option<f64>,
    [optional] restrains: bool,
});

saved!(struct Section => sections::Section {
    name: String,
    source: Source,
    shape: Shape,
    properties: Properties,
    [optional] plastic_moduli: (f64, f64),
});

saved!(enum Source => sections::Source {
    Catalogue(family: Family),
    Dimensions,
    Typed,
});

saved!(enum Family => sections::Family {
    AiscAngle, AiscDoubleAngle, AiscRectangularHss, AiscRoundHss, AiscPipe, AiscW, AiscWt,
    AiscC, AiscMc, EnEqualAngle, EnUnequalAngle, EnDoubleAngle, EnShsHot, EnShsCold, EnRhsHot,
    EnRhsCold, EnChsHot, EnChsCold, EnHea, EnHeb, EnIpe, EnUpe, EnUpn,
});

saved!(#[derive(Default)] struct Steel => model::Steel {
    [optional] grade: Option<Grade>,
    [optional] fy: Option<f64>,
    [optional] fu: Option<f64>,
    [optional] e: Option<f64>,
    [optional] g: Option<f64>,
    [optional] ry: Option<f64>,
    [optional] rt: Option<f64>,
} .. assumed_grade: Option<Grade>);

saved!(enum Grade => sections::Grade {
    A36, A572Grade50, A992, A500GradeC, A53GradeB, S235, S275, S355, S420, S460,
    A572Grade55, A529Grade50, A529Grade55, A500GradeB, A1085, F1554Grade36, F1554Grade55, F1554Grade105,
});

saved!(#[derive(Default)] enum Connection => model::Connection {
    #[default] NotGiven,
    Bolted { hole: f64, holes_across: f64, bolts_in_line: f64, pitch: f64, edge_distance: f64 },
    Welded { length: f64, across_end: bool },
    Slotted { length: f64, slot_width: f64 },
    Threaded,
    Typed { net_area: f64, shear_lag: f64 },
});

saved!(struct LoadCase => model::LoadCase {
    name: String,
    load: Load,
    reversible: bool,
    [optional] hold_tension: bool,
    [optional] kind: Option<LoadType>,
    [optional] imported: Option<Box<Imported>>,
    [optional] identity: Identity,
});

saved!(#[derive(Default)] struct Location => model::Location {
    [optional] frame: String,
    [optional] level: String,
});

saved!(#[derive(Default)] struct Members => model::Pair<Vec<String>> {
    [optional] a: Vec<String>,
    [optional] b: Vec<String>,
});

saved!(struct Imported => model::Imported {
    file: String,
    case: String,
    name: String,
    forces: Forces,
    [optional] reading: Reading,
});

saved!(#[derive(Default)] enum Reading => model::Reading {
    #[default] AsGiven,
    Extremes,
    Paired(pairing: Pairing),
    Awaited,
});

saved!(enum Pairing => model::Pairing {
    Opposed,
    Worst,
});

saved!(#[derive(Default)] struct ImportRecord => model::ImportRecord {
    [optional] warnings: Vec<InputWarning>,
    [optional] cases_left_out: Vec<String>,
});

saved!(struct InputWarning => model::InputWarning {
    text: String,
    [optional] of_forces: bool,
});

saved!(enum LoadType => model::LoadType {
    Dead, Live, RoofLive, Snow, Wind, Earthquake,
});

saved!(enum Seismic => model::Seismic {
    Ocbf, Scbf, Dcm, Dch,
});

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Criteria {
    #[serde(skip_serializing_if = "is_default")]
    asce_7: Edition,
    #[serde(skip_serializing_if = "is_default")]
    aisc_341: Edition,
    #[serde(skip_serializing_if = "is_default")]
    has_split_expressions: bool,
    #[serde(skip_serializing_if = "is_default")]
    is_low_rise: bool,
    #[serde(skip_serializing_if = "is_default")]
    parameters: BTreeMap<Parameter, f64>,
    #[serde(skip_serializing_if = "is_default")]
    switched_off: BTreeSet<String>,
    #[serde(skip_serializing_if = "is_default")]
    own: Vec<[f64; 6]>,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
enum Edition {
    Of2016,
    #[default]
    Of2022,
}

impl Restore for Criteria {
    type Model = model::Criteria;
    fn restore(self) -> model::Criteria {
        let switches = [
            (self.asce_7 == Edition::Of2016).then_some(Switch::Asce7Of2016),
            (self.aisc_341 == Edition::Of2016).then_some(Switch::Aisc341Of2016),
            self.has_split_expressions
                .then_some(Switch::SplitExpressions),
            self.is_low_rise.then_some(Switch::LowRise),
        ];
        model::Criteria {
            switches: switches.into_iter().flatten().collect(),
            parameters: self.parameters.restore(),
            switched_off: self.switched_off,
            custom: self.own,
        }
    }
}

impl Save for Criteria {
    fn save(criteria: &model::Criteria) -> Self {
        let model::Criteria {
            switches,
            parameters,
            switched_off,
            custom,
        } = criteria;
        let mut saved = Self {
            parameters: Save::save(parameters),
            switched_off: switched_off.clone(),
            own: custom.clone(),
            ..Self::default()
        };
        for switch in switches {
            match switch {
                Switch::Asce7Of2016 => saved.asce_7 = Edition::Of2016,
                Switch::Aisc341Of2016 => saved.aisc_341 = Edition::Of2016,
                Switch::SplitExpressions => saved.has_split_expressions = true,
                Switch::LowRise => saved.is_low_rise = true,
            }
        }
        saved
    }
}

saved!(#[derive(Eq, PartialOrd, Ord)] enum Parameter => model::Parameter {
    Sds, Redundancy, Overstrength, CompanionLive, GammaG, GammaGInf, GammaQ, Xi,
    Psi0Live, Psi0Snow, Psi0Wind, Psi2Live, Psi2Snow, GammaOv, Behaviour,
});

/// Always at its default, and so never in the file.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Derived;

impl Restore for Derived {
    type Model = model::Surroundings;
    fn restore(self) -> model::Surroundings {
        model::Surroundings::default()
    }
}

impl Save for Derived {
    fn save(_: &model::Surroundings) -> Self {
        Self
    }
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Identity(u32);

impl Restore for Identity {
    type Model = model::Identity;
    fn restore(self) -> model::Identity {
        model::Identity(self.0)
    }
}

impl Save for Identity {
    fn save(identity: &model::Identity) -> Self {
        Self(identity.0)
    }
}

impl Restore for Project {
    type Model = model::Project;
    fn restore(self) -> model::Project {
        let panel = |saved: Panel| {
            let assumed = [Some(&saved.a), saved.b.as_ref()].map(|each| each?.steel.assumed_grade);
            let mut panel = saved.restore();
            for (diagonal, grade) in [&mut panel.a].into_iter().chain(&mut panel.b).zip(assumed) {
                if let Some(grade) = grade {
                    diagonal.keep_assumed_grade(grade.restore(), panel.design.code);
                }
            }
            Arc::new(panel)
        };
        model::Project {
            details: self.details.restore(),
            units: self.units.restore(),
            package: self.package.restore(),
            imports: self.imports.restore(),
            criteria: Arc::new(self.criteria.restore()),
            panels: self.panels.into_iter().map(panel).collect(),
        }
    }
}

impl Save for Project {
    fn save(project: &model::Project) -> Self {
        let panel = |panel: &Arc<model::Panel>| {
            let mut saved = Panel::save(panel);
            let diagonals = [&mut saved.a].into_iter().chain(&mut saved.b);
            for (diagonal, which) in diagonals.zip(model::Which::BOTH) {
                if diagonal.steel.grade.is_none() {
                    diagonal.steel.assumed_grade = Some(Grade::save(&panel.material(which).grade));
                }
            }
            saved
        };
        Self {
            details: Save::save(&project.details),
            units: Save::save(&project.units),
            package: Save::save(&project.package),
            imports: Save::save(&project.imports),
            criteria: Criteria::save(&project.criteria),
            panels: project.panels.iter().map(panel).collect(),
        }
    }
}
