//! Signs that an export's forces have lost their signs, or are not those of these members.

use super::Loading;
use crate::files::frame_model::force_layout::Sign;
use crate::files::frame_model::forces::Span;
use crate::files::frame_model::plan::listed;
use crate::model::Pair;

impl Loading<'_> {
    /// Warnings about the forces that count.
    pub(super) fn doubts(&self) -> Vec<String> {
        let mut doubts = Vec::new();
        let evidence = self.forces.evidence.as_ref();
        if evidence.is_some_and(|evidence| (evidence.sign == Sign::Tension) != self.is_reversed) {
            let claims = &self.forces.claims_of_positive_compression;
            doubts.extend(claims.iter().map(ToString::to_string));
        }
        doubts.extend(self.lost_signs().map(str::to_owned));
        let labels = self.members.keys().copied();
        let mut misfits: Vec<&str> = labels.filter(|label| self.misfits_model(label)).collect();
        misfits.sort_unstable();
        if !misfits.is_empty() && self.ticked.contains(&true) {
            doubts.push(format!(
                "the stations of these members' forces do not fit their lengths, so their panels cannot pass until the model is run and exported again: {}",
                listed(&misfits)
            ));
        }
        doubts
    }

    /// The length that the export's stations give a diagonal's members, if that is not `length`.
    pub fn misfit<T: AsRef<str>>(&self, labels: &[T], length: f64) -> Option<f64> {
        let member = |label: &T| self.members.get(label.as_ref()).copied();
        let members: Vec<usize> = labels.iter().map(member).collect::<Option<_>>()?;
        self.forces.misfit(&members, length)
    }

    /// Whether a member's forces do not fit the model that came with them.
    pub(super) fn misfits_model(&self, label: &str) -> bool {
        let member = self.structure.member(label);
        member.is_some_and(|member| self.misfit(&[label], member.length()).is_some())
    }

    /// A tension-only run has no compression either, but there one diagonal of each panel is slack.
    fn lost_signs(&self) -> Option<&'static str> {
        let (mut all, mut has_two_loaded) = (Span::EMPTY, false);
        for case in self.places(true) {
            for panel in &self.panels {
                if let Some(Pair { a, b }) = self.spans(panel, case) {
                    all = all.join(a).join(b);
                    has_two_loaded |= a.size() > 0.0 && b.size() > 0.0;
                }
            }
            if all.min < 0.0 && all.max > 0.0 {
                return None;
            }
        }
        if all.size() == 0.0 {
            return Some(
                "every diagonal's force is zero: check that the model was run, and that these are its axial forces",
            );
        }
        has_two_loaded.then_some(if all.min >= 0.0 {
            "no diagonal is ever in compression, so buckling is not checked. If the forces have lost their signs, export them again with their signs"
        } else {
            "no diagonal is ever in tension. If the forces have lost their signs, export them again with their signs"
        })
    }
}
