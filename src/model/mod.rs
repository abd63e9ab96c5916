//! What the engineer enters: plain data in N and mm, which may be invalid until validated.

mod bolt;
mod criteria;
mod diagonal;
mod field;
mod geometry;
mod identity;
pub mod inputs;
mod load;
mod pair;
mod panel;
mod project;
mod registry;
mod source;
#[cfg(test)]
mod tests;
mod text;

pub use bolt::{Bolt, BoltGrade};
pub use criteria::{Criteria, LoadFactors, LoadType, Surroundings};
pub use diagonal::{
    Connection, ConnectorKind, Connectors, Diagonal, End, Ends, Gusset, Plane, Restraint, Steel,
};
pub use geometry::{Geometry, Layout};
pub use identity::Identity;
pub use inputs::{CaseField, ConnectionField, DiagonalField, Field, RestraintField};
pub use load::{Load, LoadCase, Storey};
pub use pair::{Pair, Which};
pub use panel::{Basis, Crossing, Design, Frame, Method, Panel, PanelPlane, ThreeSprings};
pub use project::{Details, Issue, Logo, PackageForm, PackageOptions, Paper, Project};
pub use registry::{Code, Parameter, PartialFactors, Seismic, Switch};
pub use source::{ImportRecord, Imported, InputWarning, Location, Pairing, Reading, member_labels};
pub use text::{MAX_NAME_CHARACTERS, MAX_NOTES_CHARACTERS, excess_of};

pub const MAX_PANELS: usize = 20_000;
pub const MAX_CASES: usize = 1_000;
