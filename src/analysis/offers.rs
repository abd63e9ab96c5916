//! The changes that would close an open check, for the engineer to take with one click.

use super::result::PanelResult;
use super::warning::{Concern, Warning};
use crate::design::{Misfit, Needed, Unchecked};
use crate::diagnostic::Diagnostic;
use crate::model::{Connection, Crossing, End, Panel, Plane, Restraint, Which};
use crate::sections::{Section, Shape};
use crate::units::{Kind, UnitSystem, joined, rounded_down, rounded_up, show_input};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Offer {
    Sizes(Which, Needed),
    NetArea(Which, f64),
    /// A spring out of plane, at each end that has less.
    EndSprings(Which, f64),
    GussetAsRestraint(Which),
    PinnedInPlane(Which),
    ConnectorSpacing(Which, f64),
    /// The same angles, further apart.
    WiderGap(Which, &'static Section),
    ConcentricSplice,
    Crossing(Crossing),
    /// The eccentricities with which the diagonals pass each other.
    Offset([f64; 2]),
    TensionOnly,
}

impl PanelResult {
    /// The [`diagnostics`](Self::diagnostics), each with the changes that would answer it.
    pub fn advice(
        &self,
        panel: &Panel,
        units: UnitSystem,
    ) -> impl Iterator<Item = (Diagnostic, Vec<Offer>)> {
        let offers = self.warnings.iter().map(|warning| offers(warning, panel));
        self.diagnostics(units)
            .zip(offers.chain(std::iter::repeat(Vec::new())))
    }
}

fn offers(warning: &Warning, panel: &Panel) -> Vec<Offer> {
    let which = if warning.diagonals.a {
        Which::A
    } else {
        Which::B
    };
    let reason = match warning.concern {
        Concern::NotChecked(reason) => reason,
        Concern::BetterAsTensionOnly { .. } => return vec![Offer::TensionOnly],
        Concern::ConnectorsAssumed { spacing } => {
            return vec![Offer::ConnectorSpacing(which, spacing)];
        }
        _ => return Vec::new(),
    };
    let offer = match reason {
        Unchecked::FailsAsAssumed(needed) | Unchecked::NeedsGussetSize(needed) => {
            (needed != Needed::default()).then_some(Offer::Sizes(which, needed))
        }
        Unchecked::NeedsNetArea(area) => Some(Offer::NetArea(which, area)),
        Unchecked::NeedsRestraint(stiffness) => Some(Offer::EndSprings(which, stiffness)),
        Unchecked::NeedsConcentricSplice => Some(Offer::ConcentricSplice),
        Unchecked::Misfit(Misfit::SoftGusset) => Some(Offer::GussetAsRestraint(which)),
        Unchecked::Misfit(Misfit::OneBolt) => Some(Offer::PinnedInPlane(which)),
        Unchecked::Misfit(Misfit::Gap(plate)) => with_gap(&panel.diagonal(which).section, plate)
            .map(|section| Offer::WiderGap(which, section)),
        Unchecked::Misfit(Misfit::Clash(offsets)) => {
            let crossings = [Crossing::Cut(Which::B), Crossing::Welded].map(Offer::Crossing);
            return crossings
                .into_iter()
                .chain([Offer::Offset(offsets)])
                .collect();
        }
        _ => None,
    };
    offer.into_iter().collect()
}

/// The listed pair of the same angles with the least gap that takes this plate.
fn with_gap(section: &Section, plate: f64) -> Option<&'static Section> {
    let sizes = |section: &Section| match section.shape {
        Shape::DoubleAngle {
            back_leg,
            outstanding_leg,
            thickness,
            gap,
            ..
        } => Some(([back_leg, outstanding_leg, thickness], gap)),
        _ => None,
    };
    let (legs, _) = sizes(section)?;
    let listed = section.family()?.sections().iter();
    listed
        .filter_map(|other| {
            let (listed, gap) = sizes(other)?;
            (listed == legs && gap >= plate - 1e-6).then_some((other, gap))
        })
        .min_by(|x, y| x.1.total_cmp(&y.1))
        .map(|(other, _)| other)
}

impl Offer {
    /// For its button.
    pub fn label(self, units: UnitSystem) -> String {
        let use_of = |value, kind| format!("Use {}", show_input(value, kind, units));
        match self {
            Self::Sizes(_, needed) => {
                let values: Vec<String> = needed
                    .values(units)
                    .map(|(_, value)| show_input(value, Kind::Length, units))
                    .collect();
                format!("Use {}", joined(&values))
            }
            Self::NetArea(_, area) => use_of(rounded_up(area, Kind::Area, units), Kind::Area),
            Self::EndSprings(_, stiffness) => use_of(
                rounded_up(stiffness, Kind::RotationalStiffness, units),
                Kind::RotationalStiffness,
            ),
            Self::ConnectorSpacing(_, spacing) => {
                use_of(rounded_down(spacing, Kind::Length, units), Kind::Length)
            }
            Self::GussetAsRestraint(_) => "Use the gusset’s stiffness".into(),
            Self::PinnedInPlane(_) => "Pin the ends in plane".into(),
            Self::WiderGap(_, section) => format!("Use {}", section.name),
            Self::ConcentricSplice => "Make the splice concentric".into(),
            Self::Crossing(Crossing::Welded) => "Weld the crossing".into(),
            Self::Crossing(_) => "Cut diagonal b".into(),
            Self::Offset(_) => "Offset them".into(),
            Self::TensionOnly => "Make it tension-only".into(),
        }
    }

    /// Each value is stored as it is shown in these units.
    pub fn take(self, panel: &mut Panel, units: UnitSystem) {
        match self {
            Self::Sizes(which, needed) => {
                for (size, value) in needed.values(units) {
                    *size.slot(panel.diagonal_mut(which)) = Some(value);
                }
            }
            Self::NetArea(which, area) => {
                let diagonal = panel.diagonal_mut(which);
                let net_area =
                    rounded_up(area, Kind::Area, units).min(diagonal.section.properties.area);
                diagonal.connect(Connection::Typed {
                    net_area,
                    shear_lag: 1.0,
                });
            }
            Self::EndSprings(which, stiffness) => {
                let spring =
                    Restraint::Spring(rounded_up(stiffness, Kind::RotationalStiffness, units));
                for end in End::BOTH {
                    let restraint = panel.diagonal_mut(which).ends.at_mut(end, Plane::Out);
                    if *restraint == Restraint::Pinned {
                        *restraint = spring;
                    }
                }
            }
            Self::GussetAsRestraint(which) => {
                let diagonal = panel.diagonal_mut(which);
                diagonal.gusset.restrains = true;
                (diagonal.ends.bottom_out, diagonal.ends.top_out) = Default::default();
            }
            Self::PinnedInPlane(which) => {
                let ends = &mut panel.diagonal_mut(which).ends;
                (ends.bottom_in, ends.top_in) = Default::default();
            }
            Self::ConnectorSpacing(which, spacing) => {
                panel.diagonal_mut(which).connectors.spacing =
                    Some(rounded_down(spacing, Kind::Length, units));
            }
            Self::WiderGap(which, section) => panel.diagonal_mut(which).section = section.clone(),
            Self::ConcentricSplice => panel.splice_lap = Some(0.0),
            Self::Crossing(crossing) => panel.crossing = crossing,
            Self::Offset(offsets) => {
                let [a, b] = offsets.map(|offset| rounded_up(offset, Kind::Length, units));
                let mut behind = panel.diagonal(Which::B).clone();
                (panel.a.eccentricity, behind.eccentricity) = (Some(a), Some(-b));
                panel.b = Some(behind);
            }
            Self::TensionOnly => panel.design.tension_only = Some(true),
        }
    }
}
