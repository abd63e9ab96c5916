mod crashes;
mod project;
mod remarks;
mod saving;

use proptest::prelude::*;
use proptest::sample::Index;

use crate::model::Project;
use crate::testing::plain_panel;

pub(super) fn titled(title: &str, panels: usize) -> Project {
    let mut project = Project::default();
    project.details.title = title.into();
    project.panels = vec![plain_panel("L4x4x1/4", -1e5, 5e4).into(); panels];
    project
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// The file with a few stretches overwritten, removed or repeated, or with awkward text put in.
pub fn mutated(original: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    const AWKWARD: [&str; 16] = [
        "\"", "(", ")", "[", ",", ";", "\t", "\n", "-", "NaN", "1e999", "0", "/*", "½", "'", "x",
    ];
    let edit = (0..5, any::<Index>(), 1..30_usize, any::<u8>());
    proptest::collection::vec(edit, 1..5).prop_map(move |edits| {
        let mut bytes = original.clone();
        for (kind, place, length, byte) in edits {
            let start = place.index(bytes.len());
            let stretch = start..bytes.len().min(start + length);
            let (replaced, with) = match kind {
                0 => (start..start + 1, vec![byte]),
                1 => (stretch, Vec::new()),
                2 => (start..start, bytes[stretch].to_vec()),
                _ => (start..start, AWKWARD[usize::from(byte) % 16].into()),
            };
            bytes.splice(replaced, with);
        }
        bytes
    })
}
