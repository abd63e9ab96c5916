//! Finding sections by name.

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use super::designation::{aliases, key};
use super::{Family, Section, Shape, double_angle, tables};

impl Family {
    /// Its sections in the table's order; a table is read when it is first wanted.
    pub fn sections(self) -> &'static [Section] {
        static TABLES: [OnceLock<Vec<Section>>; Family::ALL.len()] =
            [const { OnceLock::new() }; Family::ALL.len()];
        TABLES[self as usize].get_or_init(|| match self {
            Self::EnDoubleAngle => double_angle::usual_european(),
            _ => tables::read(self),
        })
    }
}

static KEYED: LazyLock<Vec<(String, &'static Section)>> = LazyLock::new(|| {
    let sections = Family::ALL.iter().flat_map(|family| family.sections());
    sections
        .map(|section| (key(&section.name), section))
        .collect()
});

static BY_KEY: LazyLock<HashMap<String, &'static Section>> = LazyLock::new(|| {
    let others = KEYED
        .iter()
        .flat_map(|(key, section)| aliases(key).into_iter().map(|alias| (alias, *section)));
    // Last, so that a section's own name wins over another's alias.
    others.chain(KEYED.iter().cloned()).collect()
});

/// For a section that was saved without them: its table's, if that has the same outline.
pub fn plastic_moduli_of(name: &str, shape: Shape) -> (f64, f64) {
    let listed = BY_KEY
        .get(&key(name))
        .filter(|listed| listed.shape == shape);
    listed.map_or_else(|| shape.plastic_moduli(), |listed| listed.plastic_moduli)
}

/// The listed section with this designation, in any case and spacing. [`named`](super::named) knows more spellings.
pub fn find(designation: &str) -> Option<&'static Section> {
    BY_KEY.get(&key(designation)).copied()
}

/// Sections whose name holds what has been typed so far: the one named first, then those that
/// begin with it, each group from light to heavy.
pub fn search(query: &str, family: Option<Family>) -> Vec<&'static Section> {
    let wanted = key(query);
    let named = BY_KEY.get(&wanted).copied();
    // A half-typed fraction such as "L4x4x3/" has no key yet, so the plain name is tried too.
    let literal = query.to_uppercase().replace(' ', "");
    let mut found: Vec<(u8, &Section)> = KEYED
        .iter()
        .filter(|(_, section)| family.is_none() || section.family() == family)
        .filter_map(|(key, section)| {
            let name = section.name.to_uppercase();
            let position = key
                .find(&wanted)
                .into_iter()
                .chain(name.find(&literal))
                .min();
            let is_named = named.is_some_and(|named| std::ptr::eq(named, *section));
            let rank = if is_named {
                0
            } else {
                1 + u8::from(position? > 0)
            };
            Some((rank, *section))
        })
        .collect();
    found.sort_by(|x, y| {
        let [x_mass, y_mass] = [x.1, y.1].map(|section| section.properties.mass_per_length);
        x.0.cmp(&y.0).then(x_mass.total_cmp(&y_mass))
    });
    found.into_iter().map(|(_, section)| section).collect()
}
