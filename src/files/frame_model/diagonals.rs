//! From a member's section and material, as the model names them, to a diagonal.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::plan::Choices;
use super::structure::{Definition, Member, Structure};
use crate::files::quoted;
use crate::files::schedule::{Cell, Part, diagonal_of};
use crate::model::{Diagonal, DiagonalField, Plane};
use crate::sections::{self, Finish, Grade, Shape, UnknownSection};
use crate::units::{Kind, UnitSystem, show};

/// A named section whose area in the model differs by more than this share may be another one.
const AREA_TOLERANCE: f64 = 0.1;

pub(super) struct Diagonals<'a> {
    structure: &'a Structure,
    choices: &'a Choices,
    units: UnitSystem,
    known: HashMap<(&'a str, Option<&'a str>), Option<Diagonal>>,
    pub warnings: BTreeSet<String>,
    /// The names that need a rename, each with the reason.
    pub unknown: BTreeMap<String, String>,
}

type Cells = Vec<(Part, Cell)>;

fn text(part: Part, text: &str) -> (Part, Cell) {
    (part, Cell::Text(text.into()))
}

fn number(field: DiagonalField, value: f64, unit: &str) -> (Part, Cell) {
    text(Part::Number(field), &format!("{value:.6} {unit}"))
}

impl<'a> Diagonals<'a> {
    pub fn new(structure: &'a Structure, choices: &'a Choices, units: UnitSystem) -> Self {
        Self {
            structure,
            choices,
            units,
            known: HashMap::new(),
            warnings: BTreeSet::new(),
            unknown: BTreeMap::new(),
        }
    }

    /// None if a name is unknown, which has been noted.
    pub fn of(&mut self, member: &'a Member) -> Option<Diagonal> {
        let definition = self.structure.sections.get(&member.section);
        let material = member
            .material
            .as_deref()
            .or(definition.and_then(|definition| definition.material.as_deref()));
        if let Some(analysed) = &member.analysed_as {
            self.warnings.insert(format!(
                "the design section {} is checked, but the forces were found with {}",
                quoted(&member.section),
                quoted(analysed)
            ));
        }
        let key = (member.section.as_str(), material);
        if !self.known.contains_key(&key) {
            let diagonal = self.resolve(key.0, &definition.cloned().unwrap_or_default(), material);
            self.known.insert(key, diagonal);
        }
        self.known[&key].clone()
    }

    fn renamed(&self, name: &str) -> Option<&'a str> {
        self.choices
            .renames
            .get(name)
            .map(|other| other.trim())
            .filter(|other| !other.is_empty())
    }

    fn resolve(
        &mut self,
        section: &str,
        definition: &Definition,
        material: Option<&str>,
    ) -> Option<Diagonal> {
        let section = if section.is_empty() {
            "no section"
        } else {
            section
        };
        let (shape, steel) = (self.section(section, definition), self.steel(material));
        match diagonal_of([shape?, steel?].concat()) {
            Ok((diagonal, warnings)) => {
                self.warnings.extend(warnings);
                let area = diagonal.section.properties.area;
                if let Some(own) = definition.area.filter(|own| {
                    (own / area - 1.0).abs() > AREA_TOLERANCE && self.renamed(section).is_none()
                }) {
                    let [own, area] = [own, area].map(|area| show(area, Kind::Area, self.units));
                    self.warnings.insert(format!("the section {} has an area of {own} in the model, but {area} as it is checked", quoted(section)));
                }
                Some(diagonal)
            }
            Err(cause) => {
                let name = material.unwrap_or(section);
                self.unknown.insert(
                    name.into(),
                    format!("the steel {} cannot be used: {cause}", quoted(name)),
                );
                None
            }
        }
    }

    /// By its name if that is known, and otherwise by its dimensions or its properties.
    fn section(&mut self, name: &str, definition: &Definition) -> Option<Cells> {
        let renamed = self.renamed(name);
        let names = match renamed {
            Some(other) => vec![other],
            None => definition
                .profile
                .as_deref()
                .into_iter()
                .chain([name])
                .collect(),
        };
        let mut cause = String::new();
        for own in names {
            let mut own = own.to_owned();
            if let Err(UnknownSection::FinishMissing { size, .. }) = sections::named(&own) {
                self.warnings.insert(format!("the model does not say whether {size} is hot finished, so it is taken as cold formed, which is weaker"));
                own += " cold";
            }
            // A user's "BAR1" or "M24" is only a name if the model gives the section's sizes.
            let is_a_name =
                renamed.is_none() && definition.outline.is_some() && sections::named(&own).is_err();
            match diagonal_of(vec![text(Part::Section, &own)]) {
                Ok(_) if !is_a_name => return Some(vec![text(Part::Section, &own)]),
                Ok(_) => {}
                Err(refusal) => cause = refusal,
            }
        }
        let by_outline = definition
            .outline
            .as_deref()
            .map(|outline| vec![text(Part::Section, outline)]);
        let by_properties = definition
            .area
            .zip(definition.inertias)
            .map(|(area, [one, other])| {
                // Its orientation is not read, so it takes the lesser second moment both ways.
                let least = one.min(other);
                let inertias =
                    Plane::BOTH.map(|plane| number(DiagonalField::Inertia(plane), least, "mm^4"));
                let torsion = definition
                    .torsion
                    .map(|torsion| number(DiagonalField::Torsion, torsion, "mm^4"));
                [number(DiagonalField::Area, area, "mm^2")]
                    .into_iter()
                    .chain(inertias)
                    .chain(torsion)
                    .collect::<Cells>()
            });
        let others = [
            (by_outline, "its dimensions"),
            (by_properties, "its area and its lesser second moment"),
        ];
        let found = others.into_iter().find_map(|(cells, means)| {
            Some((
                cells.filter(|cells| renamed.is_none() && diagonal_of(cells.clone()).is_ok())?,
                means,
            ))
        });
        match &found {
            Some((_, means)) => {
                _ = self.warnings.insert(format!(
                    "the section {} is not in the catalogue, so {means} in the model were used",
                    quoted(name)
                ))
            }
            None => _ = self.unknown.insert(name.into(), cause),
        }
        found.map(|(cells, _)| cells)
    }

    fn steel(&mut self, name: Option<&str>) -> Option<Cells> {
        let material = name
            .and_then(|name| self.structure.materials.get(name))
            .cloned()
            .unwrap_or_default();
        let name = name.unwrap_or("Steel");
        if let Some(grade) = self.renamed(name) {
            return Some(vec![text(Part::Steel, grade)]);
        }
        let grade = [material.grade.as_deref(), Some(name)]
            .into_iter()
            .flatten()
            .find_map(Grade::named);
        // A model's strengths are rounded by its units, and only count where they are not the grade's.
        let listed =
            |grade: Grade| [Shape::Unknown, ANY_TUBE].map(|shape| grade.strengths_of(shape));
        let is_listed = |fy: f64| {
            grade.is_some_and(|grade| {
                listed(grade)
                    .into_iter()
                    .flatten()
                    .any(|(own, _)| (own / fy - 1.0).abs() < 0.01)
            })
        };
        let fy = material.fy.filter(|fy| !is_listed(*fy));
        let fu = material.fu.filter(|fu| {
            fy.is_some()
                || grade
                    .and_then(|grade| grade.strengths(0.0))
                    .is_none_or(|(_, own)| *fu < 0.99 * own)
        });
        let strengths = [(DiagonalField::Fy, fy), (DiagonalField::Fu, fu)]
            .into_iter()
            .filter_map(|(field, value)| Some(number(field, value?, "MPa")));
        if grade.is_none() && fy.is_none() {
            if !name.eq_ignore_ascii_case("steel") {
                self.unknown.insert(name.into(), format!("the material {} is not a known grade, and the file does not give its Fy: export the steel data too", quoted(name)));
                return None;
            }
            self.warnings.insert("the model does not give the braces' steel, so each has the code's usual grade for its shape".into());
        }
        Some(
            grade
                .map(|grade| text(Part::Steel, grade.label()))
                .into_iter()
                .chain(strengths)
                .collect(),
        )
    }
}

const ANY_TUBE: Shape = Shape::RectangularTube {
    height: 1.0,
    width: 1.0,
    thickness: 0.1,
    finish: Finish::Cold,
};
