//! The tables of ETABS and SAP2000.

use std::ops::ControlFlow;

use super::Export;
use super::force_layout::ForceLayout;
use super::force_rows::ForceRows;
use super::forces::MemberForces;
use super::record::{Record, each_record, key};
use super::structure::{Material, Member, Role, Structure, label, outline};
use super::vector::Vector;
use crate::diagnostic::Diagnostic;
use crate::files::schedule::Workbook;
use crate::units::Kind;

/// In the order in which they are read, since each names what is in those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Topic {
    Joints,
    Braces,
    /// ETABS's beams, among which is any bracing in a floor.
    Beams,
    Columns,
    Frames,
    Assignments,
    Sections,
    Materials,
    Forces,
    BeamForces,
}

impl Topic {
    /// From a title such as `TABLE:  Joint Coordinates`; none for a table that is not needed.
    pub fn titled(title: &str) -> Option<Self> {
        let title = key(title);
        Some(match title.strip_prefix("table")? {
            "pointobjectconnectivity" | "objectsandelementsjoints" | "jointcoordinates" => {
                Self::Joints
            }
            "braceobjectconnectivity" => Self::Braces,
            "beamobjectconnectivity" => Self::Beams,
            "columnobjectconnectivity" => Self::Columns,
            "connectivityframe" => Self::Frames,
            "frameassignmentssectionproperties"
            | "frameassignmentssummary"
            | "frameassignmentsmaterialoverwrites"
            | "framesectionassignments" => Self::Assignments,
            "framesectionproperties01general" => Self::Sections,
            name if name.starts_with("framesectionpropertydefinitions") => Self::Sections,
            "materialproperties03asteeldata" | "materialpropertiessteeldata" => Self::Materials,
            "elementforcesbraces"
            | "elementforcesframes"
            | "designforcesbraces"
            | "braceforces" => Self::Forces,
            "elementforcesbeams" => Self::BeamForces,
            _ => return None,
        })
    }
}

#[derive(Default)]
pub(super) struct Tables {
    structure: Structure,
    forces: MemberForces,
    /// Of the table of forces that is being read.
    rows: Option<ForceRows>,
    is_etabs: bool,
}

pub(super) fn read(workbook: &mut Workbook<'_>) -> Result<Option<Export>, Diagnostic> {
    let mut topics = Vec::new();
    for sheet in workbook.sheet_names() {
        // Sheets' names are cut short, so the title in A1 tells them apart.
        workbook.scan(&sheet, &mut |row| {
            topics.extend(
                row.cell(0)
                    .and_then(|title| Topic::titled(&title.text()))
                    .map(|topic| (topic, sheet.clone())),
            );
            Ok(ControlFlow::Break(()))
        })?;
    }
    if topics.is_empty() {
        return Ok(None);
    }
    topics.sort();
    let mut tables = Tables::default();
    for (topic, sheet) in topics {
        if tables.begin(topic) {
            each_record(workbook, &sheet, 1, |record| tables.take(topic, record))?;
        }
    }
    Ok(Some(tables.into_export()))
}

impl Tables {
    /// False if the table is not worth reading.
    pub fn begin(&mut self, topic: Topic) -> bool {
        self.rows = None;
        let members = &self.structure.members;
        topic != Topic::BeamForces
            || members.is_empty()
            || members
                .iter()
                .any(|member| member.role == Role::Unknown && member.may_be_brace())
    }

    pub fn take(&mut self, topic: Topic, record: Record<'_>) -> Result<(), Diagnostic> {
        self.is_etabs |= record.headings.at(&["story"]).is_some();
        match topic {
            Topic::Joints => self.joint(record),
            Topic::Braces => self.member(record, Role::Brace),
            Topic::Beams | Topic::Frames => self.member(record, Role::Unknown),
            Topic::Columns => self.member(record, Role::Frame),
            Topic::Assignments => self.assignment(record),
            Topic::Sections => self.section(record),
            Topic::Materials => {
                let [fy, fu] = ["fy", "fu"].map(|key| record.property(&[key], Kind::Stress));
                self.structure.materials.insert(
                    record.needed(&["material"])?,
                    Material {
                        grade: None,
                        fy,
                        fu,
                    },
                );
                Ok(())
            }
            Topic::Forces | Topic::BeamForces => {
                read_force(&mut self.rows, record, &mut self.forces)
            }
        }
    }

    pub fn into_export(self) -> Export {
        Export::new(
            if self.is_etabs { "ETABS" } else { "SAP2000" },
            self.structure,
            self.forces,
        )
    }

    fn joint(&mut self, record: Record<'_>) -> Result<(), Diagnostic> {
        let is = |column, usual| {
            record
                .text(&[column])
                .is_none_or(|text| key(&text) == usual)
        };
        if !is("objecttype", "joint") {
            return Ok(());
        } else if record.text(&["globalx"]).is_none()
            && !(is("coordsys", "global") && is("coordtype", "cartesian"))
        {
            return Err("the joint is not in global Cartesian coordinates: export the table with GlobalX, GlobalY and GlobalZ".into());
        }
        let keys = if record.text(&["globalx"]).is_some() {
            [&["globalx"][..], &["globaly"], &["globalz"]]
        } else {
            [&["x", "xorr"][..], &["y"], &["z"]]
        };
        let [x, y, z] = keys.map(|keys| record.needed_number(keys, Kind::Length));
        let (x, unit) = x?;
        let name = record.needed(&["uniquename", "joint", "objectname", "elementname"])?;
        self.structure
            .add_joint(&name, Vector([x, y?.0, z?.0]), unit)
    }

    fn member(&mut self, record: Record<'_>, role: Role) -> Result<(), Diagnostic> {
        let is_curved = record
            .text(&["iscurved"])
            .is_some_and(|text| key(&text) == "yes");
        self.structure.add_member(Member {
            label: label(&record.needed(&["uniquename", "frame"])?),
            joints: [
                record.needed(&["uniquepti", "jointi"])?,
                record.needed(&["uniqueptj", "jointj"])?,
            ],
            role: if is_curved { Role::Frame } else { role },
            storey: record.string(&["story"]).unwrap_or_default(),
            ..Member::default()
        })
    }

    fn assignment(&mut self, record: Record<'_>) -> Result<(), Diagnostic> {
        let Some(member) = self
            .structure
            .member_mut(&label(&record.needed(&["uniquename", "frame"])?))
        else {
            return Ok(());
        };
        let analysed = record.string(&["analysissection", "analsect", "sectionproperty"]);
        match record.string(&["designsection", "designsect"]) {
            Some(designed) => {
                (member.analysed_as, member.section) =
                    (analysed.filter(|analysed| *analysed != designed), designed)
            }
            None if member.section.is_empty() => member.section = analysed.unwrap_or_default(),
            None => {}
        }
        member.material = record
            .string(&["matprop", "materialoverwrite"])
            .or(member.material.take());
        Ok(())
    }

    fn section(&mut self, record: Record<'_>) -> Result<(), Diagnostic> {
        let Some(name) = record.string(&["name", "sectionname"]) else {
            return Ok(());
        };
        let size = |keys: &[&str]| record.property(keys, Kind::Length);
        let (depth, width) = (
            size(&["t3", "totaldepth", "outsidediameter", "diameter", "depth"]),
            size(&["t2", "totalwidth", "width"]),
        );
        let web = size(&["tw", "webthickness", "wallthickness"]);
        let wall =
            web.map(|web| size(&["tf", "flangethickness"]).map_or(web, |flange| flange.min(web)));
        let shape = key(&record.string(&["shape"]).unwrap_or_default());
        let outline = match shape.trim_start_matches("steel") {
            "pipe" => outline("round tube", &[depth, web]),
            "boxtube" | "tube" => outline("rectangular tube", &[depth, width, wall]),
            "angle" => outline("angle", &[depth, width, wall]),
            "circle" | "rod" => outline("rod", &[depth]),
            "rectangular" | "plate" => outline("flat", &[depth, width]),
            _ => None,
        };
        let inertia = |keys: &[&str]| record.property(keys, Kind::Inertia);
        // ETABS has a summary, and a table for each shape.
        let known = self.structure.sections.entry(name).or_default();
        known.profile = record
            .string(&["sectinfile", "sectioninfile"])
            .or(known.profile.take());
        known.outline = outline.or(known.outline.take());
        known.area = record.property(&["area"], Kind::Area).or(known.area);
        // An angle's least second moment is about neither of these axes.
        let is_skew =
            shape.ends_with("angle") && !shape.contains("double") && !shape.contains("rect");
        known.inertias = inertia(&["i33"])
            .zip(inertia(&["i22"]))
            .map(<[f64; 2]>::from)
            .filter(|_| !is_skew)
            .or(known.inertias);
        known.torsion = inertia(&["j", "torsconst"]).or(known.torsion);
        known.material = record.string(&["material"]).or(known.material.take());
        Ok(())
    }
}

/// Takes a record of a table of forces, whose first record starts `rows`.
pub(super) fn read_force(
    rows: &mut Option<ForceRows>,
    record: Record<'_>,
    forces: &mut MemberForces,
) -> Result<(), Diagnostic> {
    let rows = match rows {
        Some(rows) => rows,
        None => {
            let layout = ForceLayout::of(record.headings).ok_or(
                "the table of forces lacks its column of members, of cases or of axial forces",
            )?;
            rows.insert(ForceRows::new(layout, record.headings, None)?)
        }
    };
    rows.take(record, forces)
}
