//! From a member's section and material, as the model names them, to a diagonal.

use std::collections::{BTreeMap, BTreeSet};

use super::plan::Choices;
use super::structure::{Definition, Material, Member, Structure};
use crate::files::quoted;
use crate::files::schedule::{Cell, Part, diagonal_of};
use crate::model::{Diagonal, DiagonalField, Plane};
use crate::sections::{self, Grade, UnknownSection};
use crate::units::UnitSystem;

/// A named section whose area in the model differs by more than this share is another one.
const AREA_TOLERANCE: f64 = 0.12;

pub(super) struct Diagonals<'a> {
    structure: &'a Structure,
    choices: &'a Choices,
    units: UnitSystem,
    pub warnings: BTreeSet<String>,
    /// The names that need a rename, each with the reason.
    pub unknown: BTreeMap<String, String>,
}

type Cells = Vec<(Part, Cell)>;

fn text(part: Part, text: &str) -> (Part, Cell) {
    (part, Cell::Text(text.into()))
}

fn number(field: DiagonalField, value: f64, unit: &str) -> (Part, Cell) {
    text(Part::Input(field), &format!("{value:.6} {unit}"))
}

impl<'a> Diagonals<'a> {
    pub fn new(structure: &'a Structure, choices: &'a Choices, units: UnitSystem) -> Self {
        Self {
            structure,
            choices,
            units,
            warnings: BTreeSet::new(),
            unknown: BTreeMap::new(),
        }
    }

    /// The member as a diagonal; none if a name is unknown, which has been noted.
    pub fn of(&mut self, member: &Member) -> Option<Diagonal> {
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
        self.resolve(
            &member.section,
            &definition.cloned().unwrap_or_default(),
            material,
        )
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
            Ok((mut diagonal, warnings)) => {
                self.warnings.extend(warnings);
                // A model's strengths are rounded by its units, and only count where they are not the grade's.
                let listed = diagonal
                    .steel
                    .grade
                    .and_then(|grade| grade.strengths_of(diagonal.section.shape));
                let unless = |modelled: Option<f64>, listed: Option<f64>| {
                    modelled.filter(|modelled| {
                        listed.is_none_or(|listed| (modelled / listed - 1.0).abs() > 0.01)
                    })
                };
                (diagonal.steel.fy, diagonal.steel.fu) = (
                    unless(diagonal.steel.fy, listed.map(|(fy, _)| fy)),
                    unless(diagonal.steel.fu, listed.map(|(_, fu)| fu)),
                );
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

    /// A section by its name if that is known, and otherwise by its dimensions or its properties.
    fn section(&mut self, name: &str, definition: &Definition) -> Option<Cells> {
        let renamed = self.renamed(name);
        let has_size = definition.area.is_some() || definition.outline.is_some();
        let names = match (renamed, definition.profile.as_deref()) {
            (Some(other), _) => vec![other],
            (None, Some(profile)) if has_size => vec![profile, name],
            // Nothing would show that the user's name is that of another section.
            (None, Some(profile)) => vec![profile],
            (None, None) => vec![name],
        };
        let by_outline = definition
            .outline
            .as_deref()
            .map(|outline| vec![text(Part::Section, outline)]);
        let outlined = by_outline
            .clone()
            .and_then(|cells| diagonal_of(cells).ok())
            .map(|(diagonal, _)| diagonal.section.properties.area);
        // A user may give any name to any section.
        let is_as_modelled = |diagonal: &Diagonal| {
            definition.area.or(outlined).is_none_or(|area| {
                (area / diagonal.section.properties.area - 1.0).abs() <= AREA_TOLERANCE
            })
        };
        let mut cause = String::new();
        for candidate in names {
            let mut candidate = candidate.to_owned();
            if let Err(UnknownSection::FinishMissing { size, .. }) = sections::named(&candidate) {
                self.warnings.insert(format!("the model does not say whether {size} is hot finished, so it is taken as cold formed, which is weaker"));
                candidate += " cold";
            }
            match diagonal_of(vec![text(Part::Section, &candidate)]) {
                Ok((diagonal, _)) if renamed.is_some() || is_as_modelled(&diagonal) => {
                    return Some(vec![text(Part::Section, &candidate)]);
                }
                Ok((diagonal, _)) => {
                    cause = format!(
                        "the section {} has another size in the model than {}",
                        quoted(name),
                        diagonal.section.title(self.units)
                    )
                }
                Err(refusal) if candidate == name => cause = refusal,
                Err(refusal) => cause = format!("the section {}: {refusal}", quoted(name)),
            }
        }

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
                    "the section {} is not in the catalogue at that size, so {means} in the model were used",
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
        let Material { fy, fu, remark, .. } = material;
        self.warnings.extend(remark);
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
