//! Tooltips of the lists and buttons. A number's is in its declaration.

pub const CROSSING: &str = "Bolted diagonals move together at the crossing. Welded ones also turn together. A cut diagonal stops at the other and is spliced across it.";
pub const SPLICE: &str = "What ties each part of the cut diagonal to the rotation of the continuous one. Pinned is the safe choice. A gusset plate here is the centre plate, and is checked.";
pub const ALIKE: &str = "Both diagonals have the same section, steel, ends and connection. Untick to set each by itself.";
pub const ORIENTATION: &str =
    "Where the section's tabulated x axis (EN: y) lies. The schematic shows the result.";
pub const GRADE: &str = "The steel grade, which gives Fy and Fu. Where two grades are common for a shape, the default is the weaker.";
pub const ENDS: &str = "What resists the end's rotation as the diagonal buckles in this direction. Pinned is the safe choice; the connection must supply anything more.";
pub const ENDS_APART: &str = "Give the top end its own restraints.";
pub const CONNECTION: &str = "How the end meets its gusset, for the member's rupture, block shear and bearing. It adds no end restraint.";
pub const ACROSS_END: &str = "A transverse weld as well as the two side welds.";
pub const CONNECTORS: &str = "How the two angles are stitched together along their length.";
pub const ADD_FORCES: &str = "Add a load case given by the axial force in each diagonal.";
pub const ADD_STOREY: &str = "Add a load case given by a shear and gravity loads at the top corners, shared between the diagonals by the members' areas.";
pub const PASTE: &str = "Add the load cases copied from a spreadsheet: name, force a, force b. To overwrite rows, click in the first and paste there.";
pub const REVERSIBLE: &str = "Reversible: also check it with the lateral load reversed. Typed forces are checked both swapped and negated.";
pub const HOLD: &str =
    "The tension stays at its value while the compression grows to buckling, as a pretension does.";
pub const CODE: &str = "The code for the member checks. Loads must suit it: factored for LRFD and EN 1993, service level for ASD.";
pub const BASIS: &str =
    "Where the member checks take K from. Anything below the exact K is flagged.";
pub const TENSION_ONLY: &str = "The diagonal in compression is ignored and the other takes the whole shear. Rods and flats default to this.";
pub const SCREENING: &str = "Also apply AISC E5(a) or EN 1993-1-1 BB.1.2 for a connection by one leg, and take the lower strength. Unticked, the real eccentricity is checked instead.";

pub const FINISH: &str = "Sets the corner radii and the EN 1993 buckling curve.";

pub const PLANE: &str = "Self-weight bends a wall panel in its plane, where the crossing holds it, and a floor or roof panel out of its plane.";

pub const SUGGEST: &str = "Fill in the smallest usual bolts or welds and gusset that carry every load case. The gusset’s width and free length come from your drawing.";
pub const BOLT: &str = "The grade. With one chosen, the bolts count in the verdict.";
pub const BOLT_SIZE: &str = "Choosing a size gives it its standard hole.";
pub const THREADS: &str = "Exclude them only if the drawings say so.";
pub const GUSSET_STEEL: &str = "Of the gussets and of a centre plate. The gusset counts in the verdict once it has a thickness, and a bolt, a weld size or anything here.";
pub const RESTRAINS: &str = "The solver takes the plate's E·I/L as the restraint of both ends, from its Whitmore width, thickness and free length.";
