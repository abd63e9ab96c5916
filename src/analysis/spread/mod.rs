//! Carries an edit of one panel over to the others that are selected.

use std::collections::BTreeSet;
use std::mem::discriminant;

use crate::analysis::sizing::replace_section;
use crate::model::{
    Bolt, Connection, ConnectionField, Diagonal, DiagonalField, Field, Panel, Which,
};

/// Something that the form sets. A panel's name and its members are its own, and are none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Setting {
    Number(Field),
    /// By its label in the form, with its diagonal if it has one.
    Choice(Option<Which>, &'static str),
    /// A load case's type, reversal and held tension, by its place in the panel on show.
    Case(usize),
}

/// Is told whether a setting was edited and whether the other panel differs, and says whether to carry it over.
type Decide<'d> = &'d mut dyn FnMut(Setting, bool, bool) -> bool;

/// Gives `other` what changed from `start` to `edited`, and the `insisted` setting even if it did not.
/// A case that was just duplicated must still have its original's identity.
pub fn spread(start: &Panel, edited: &Panel, insisted: Option<Setting>, other: &mut Panel) {
    merge(start, edited, other, &mut |setting, is_edited, _| {
        is_edited || insisted == Some(setting)
    });
    load_cases::add_and_remove(start, edited, other);
    other.drop_unused_drafts();
}

/// The settings of `shown` that some other panel does not share. [`Field::Cases`] means that it has other cases.
pub fn differences<'p>(
    shown: &Panel,
    others: impl Iterator<Item = &'p Panel>,
) -> BTreeSet<Setting> {
    let mut found = BTreeSet::new();
    for other in others {
        merge(
            shown,
            shown,
            &mut other.clone(),
            &mut |setting, _, differs| {
                found.extend(differs.then_some(setting));
                false
            },
        );
    }
    found
}

/// Carries over the fields of each setting that is decided on.
macro_rules! carry {
    ($start:ident, $edited:ident, $other:ident, $decide:ident; $($setting:expr => $($($part:ident).+)&+;)*) => {$(
        if $decide($setting, $($start.$($part).+ != $edited.$($part).+)||+, $($other.$($part).+ != $edited.$($part).+)||+) {
            $($other.$($part).+.clone_from(&$edited.$($part).+);)+
        }
    )*};
}

mod load_cases;

fn merge(start: &Panel, edited: &Panel, other: &mut Panel, decide: Decide<'_>) {
    let mut replaced = Vec::new();
    let decide = &mut |setting, is_edited, differs| {
        let is_carried = decide(setting, is_edited, differs);
        replaced.extend(is_carried.then_some(setting));
        is_carried
    };
    let (number, choice) = (Setting::Number, |label| Setting::Choice(None, label));
    carry! { start, edited, other, decide;
        choice("Notes") => notes;
        choice("Frame") => location.frame;
        choice("Level") => location.level;
        number(Field::Width) => geometry.width;
        number(Field::Height) => geometry.height;
        number(Field::TopWidth) => geometry.top_width;
        number(Field::TopOffset) => geometry.top_offset;
        number(Field::RightHeight) => geometry.right_height;
        choice("Plane") => plane;
        choice("Crossing") => crossing;
        number(Field::CrossingHole) => crossing_hole;

        number(Field::SpliceLap) => splice_lap;
        choice("Splice out of plane") => splice_out;
        choice("Splice in plane") => splice_in;
        number(Field::LeftColumn) => frame.left_column;
        number(Field::RightColumn) => frame.right_column;
        number(Field::Beam) => frame.beam;
        choice("Code") => design.code;
        choice("K for design") => design.basis;
        choice("Screen single angles for eccentricity") => design.angle_screening;
        choice("Seismic system") => design.seismic;
        number(Field::GammaM0) => design.factors.m0;
        number(Field::GammaM1) => design.factors.m1;
        number(Field::GammaM2) => design.factors.m2;
        number(Field::GammaM2Joints) => design.factors.m2_joints;
        number(Field::SpringK1) => springs.k1;
        number(Field::SpringK2) => springs.k2;
        number(Field::SpringK3) => springs.k3;
        number(Field::SelfWeight) => self_weight;
    }
    // What is not set follows the section, so the tick is carried over and not what is stored.
    let is_tie = edited.is_tension_only();
    if decide(
        choice("Tension only: ignore the strut"),
        start.design.tension_only != edited.design.tension_only,
        other.is_tension_only() != is_tie,
    ) {
        other.design.tension_only = None;
        other.design.tension_only = (other.is_tension_only() != is_tie).then_some(is_tie);
    }
    merge_diagonals(start, edited, other, decide);
    merge_bolt(
        None,
        CROSSING_BOLT,
        [start.crossing_bolt, edited.crossing_bolt],
        &mut other.crossing_bolt,
        decide,
    );
    load_cases::merge(start, edited, other, decide);
    other
        .drafts
        .retain(|field, _| !replaced.contains(&Setting::Number(*field)));
    // A new kind of connection waits for its sizes, here as there.
    let awaited = edited.drafts.iter().filter(|(field, text)| {
        text.is_empty() && matches!(field, Field::Diagonal(which, DiagonalField::Connection(_)) if replaced.contains(&Setting::Choice(Some(*which), CONNECTION)))
    });
    other
        .drafts
        .extend(awaited.map(|(field, text)| (*field, text.clone())));
}

const CONNECTION: &str = "End connection";
const BOLT: [&str; 3] = ["Bolt", "Bolt size", "Bolt threads"];
const CROSSING_BOLT: [&str; 3] = [
    "Crossing bolt",
    "Crossing bolt size",
    "Crossing bolt threads",
];

fn merge_bolt(
    which: Option<Which>,
    labels: [&'static str; 3],
    [start, edited]: [Option<Bolt>; 2],
    other: &mut Option<Bolt>,
    decide: Decide<'_>,
) {
    let [of_grade, of_size, of_threads] = labels.map(|label| Setting::Choice(which, label));
    if let (Some(start), Some(edited), Some(other)) = (start, edited, other.as_mut()) {
        carry! { start, edited, other, decide;
            of_grade => grade;
            of_size => diameter;
            of_threads => threads_excluded;
        }
    } else if decide(of_grade, start != edited, *other != edited) {
        *other = edited;
    }
}

fn merge_diagonals(start: &Panel, edited: &Panel, other: &mut Panel, decide: Decide<'_>) {
    let are_alike = edited.b.is_none();
    if decide(
        Setting::Choice(None, "Both alike"),
        start.b.is_none() != are_alike,
        other.b.is_none() != are_alike,
    ) {
        // The diagonal that was on show is the one that both become.
        let kept = if edited.a == start.a {
            Which::A
        } else {
            Which::B
        };
        if are_alike {
            (other.a, other.b) = (other.diagonal(kept).clone(), None);
        } else {
            other.b.get_or_insert_with(|| other.a.clone());
        }
        return;
    }
    let mut b = other.diagonal(Which::B).clone();
    let shown_for_b = if are_alike { Which::A } else { Which::B };
    for (which, own) in [(Which::A, &mut other.a), (shown_for_b, &mut b)] {
        merge_diagonal(
            which,
            start.diagonal(which),
            edited.diagonal(which),
            own,
            decide,
        );
    }
    if other.b.is_some() || b != other.a {
        other.b = Some(b);
    }
}

fn merge_diagonal(
    which: Which,
    start: &Diagonal,
    edited: &Diagonal,
    other: &mut Diagonal,
    decide: Decide<'_>,
) {
    use DiagonalField::*;
    let number = |part| Setting::Number(Field::Diagonal(which, part));
    let choice = |label| Setting::Choice(Some(which), label);
    // What a new section or grade changes beside itself depends on the panel, so each works that out for itself.
    let mut start = start.clone();
    if decide(
        choice("Steel"),
        start.steel.grade != edited.steel.grade && is_same_size(&start, edited),
        other.steel.grade != edited.steel.grade,
    ) {
        for diagonal in [&mut start, other] {
            diagonal.steel.grade = edited.steel.grade;
            diagonal.suit_wall_to_grade();
        }
    }
    if decide(
        choice("Section"),
        start.section != edited.section,
        other.section != edited.section,
    ) {
        replace_section(&mut start, &edited.section);
        replace_section(other, &edited.section);
    }
    let kind = |diagonal: &Diagonal| discriminant(&diagonal.connection);
    if decide(
        choice(CONNECTION),
        kind(&start) != kind(edited),
        kind(other) != kind(edited),
    ) && kind(other) != kind(edited)
    {
        other.connect(edited.connection);
    } else if kind(other) == kind(edited) && kind(&start) == kind(edited) {
        merge_connection(
            which,
            start.connection,
            edited.connection,
            &mut other.connection,
            decide,
        );
    }
    carry! { start, edited, other, decide;
        choice("Orientation") => orientation;
        number(Fy) => steel.fy;
        number(Fu) => steel.fu;
        number(E) => steel.e;
        number(G) => steel.g;
        number(Ry) => steel.ry;
        number(Rt) => steel.rt;
        choice("Ends out of plane") => ends.bottom_out & ends.top_out & has_chosen_pins;
        choice("Ends in plane") => ends.bottom_in & ends.top_in;
        number(Eccentricity) => eccentricity;
        number(PlateThickness) => plate_thickness;
        number(EndDistance) => end_distance;
        number(Gauge) => gauge;

        number(SlipFactor) => slip_factor;
        number(ShearPlanes) => shear_planes;
        number(WeldSize) => weld_size;
        number(Electrode) => electrode;
        choice("Gusset steel") => gusset.grade;
        number(GussetWidth) => gusset.width;
        number(GussetLength) => gusset.length;
        number(GussetK) => gusset.k;
        number(GussetLap) => gusset.lap;
        number(GussetEndDistance) => gusset.end_distance;
        number(DiagonalField::Connection(ConnectionField::NetArea)) => net_area;
        number(DiagonalField::Connection(ConnectionField::ShearLag)) => shear_lag;
        choice("It restrains the ends out of plane") => gusset.restrains;
        choice("Connectors") => connectors.kind;
        number(ConnectorSpacing) => connectors.spacing;
        number(Reinforcement) => reinforcement;
        number(ClearLength) => clear_length;
    }
    merge_bolt(
        Some(which),
        BOLT,
        [start.bolt, edited.bolt],
        &mut other.bolt,
        decide,
    );
    // A bolt is not carried to a welded end.
    other.connect(other.connection);
}

/// A tube's wall follows its grade.
fn is_same_size(one: &Diagonal, other: &Diagonal) -> bool {
    let nominal = |diagonal: &Diagonal| {
        diagonal
            .section
            .with_full_wall(false)
            .unwrap_or_else(|| diagonal.section.clone())
    };
    nominal(one) == nominal(other)
}

/// All three are of one kind.
fn merge_connection(
    which: Which,
    mut start: Connection,
    mut edited: Connection,
    other: &mut Connection,
    decide: Decide<'_>,
) {
    if let (
        Connection::Welded {
            across_end: first, ..
        },
        Connection::Welded {
            across_end: last, ..
        },
        Connection::Welded {
            across_end: own, ..
        },
    ) = (start, edited, &mut *other)
        && decide(
            Setting::Choice(Some(which), "Also welded across the end"),
            first != last,
            *own != last,
        )
    {
        *own = last;
    }
    for (((part, first), (_, last)), (_, own)) in start
        .numbers_mut()
        .into_iter()
        .zip(edited.numbers_mut())
        .zip(other.numbers_mut())
    {
        if decide(
            Setting::Number(Field::Diagonal(which, DiagonalField::Connection(part))),
            first != last,
            own != last,
        ) {
            *own = *last;
        }
    }
}
