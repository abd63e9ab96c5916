//! A plate with a pattern of bolts, and the blocks that can tear out of it.

use super::joint::{Edges, times};
use crate::calc::{Term, Working};
use crate::units::Kind;

/// One of several like plates that share the force.
#[derive(Clone, Copy)]
pub struct BoltedPlate {
    pub(super) count: f64,
    pub(super) thickness: f64,
    pub(super) edges: Edges,
    pub(super) shear_planes: f64,
    pub(super) hole: f64,
    /// Along the force, in this plate.
    pub(super) lines: f64,
    pub(super) in_line: f64,
    pub(super) pitch: f64,
    pub(super) gauge: f64,
    pub(super) end_distance: f64,
    pub(super) edge_distance: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Block {
    /// Sheared along the line furthest from the edge, and torn from there to the edge.
    ToEdge,
    /// Sheared along the outer lines, and torn between them.
    Between,
    /// A strip along each edge.
    Outside,
}

/// Of all the plates together.
pub struct BlockAreas<'w> {
    pub(super) gross_shear: Term<'w>,
    pub(super) net_shear: Term<'w>,
    pub(super) net_tension: Term<'w>,
    /// The force does not pass through the block's middle.
    pub(super) is_eccentric: bool,
}

impl BoltedPlate {
    pub(super) fn is_closer_than(&self, least: [f64; 3]) -> bool {
        let [edge, pitch, gauge] = least.map(|least| least * (1.0 - 1e-9));
        self.edge_distance.min(self.end_distance) < edge
            || (self.in_line > 1.0 && self.pitch < pitch)
            || (self.lines > 1.0 && self.gauge < gauge)
    }

    pub(super) fn blocks(&self) -> &'static [Block] {
        match self.edges {
            _ if self.lines < 2.0 => &[Block::ToEdge],
            Edges::OneFree => &[Block::ToEdge, Block::Between],
            // The web holds the strip between the lines.
            Edges::BothFreeWithWeb => &[Block::Outside],
            Edges::Plain => &[Block::Between, Block::Outside],
        }
    }

    /// `hole_width` turns a hole's nominal diameter into the width that is deducted.
    pub(super) fn block_areas<'w>(
        &self,
        block: Block,
        hole_width: impl FnOnce(Term<'w>) -> Term<'w>,
        working: &'w Working,
    ) -> BlockAreas<'w> {
        working.note(|_| match block {
Block::ToEdge => "The block shears along the line of bolts furthest from the free edge, and tears from there to that edge.",
Block::Between => "The block shears along the outer lines of bolts, and tears between them.",
Block::Outside => "A block along each edge shears on its line of bolts, and tears from there to the edge.",
}.into());
        let size = |title, symbol, value| working.stated(title, symbol, value, Kind::Length, "");
        let thickness = size("Thickness", "t", self.thickness);
        let hole = hole_width(size("Hole diameter", "d_0", self.hole));
        let mut along = size("End distance", "e_1", self.end_distance);
        if self.in_line > 1.0 {
            along = along + times(self.in_line - 1.0, size("Pitch", "p_1", self.pitch));
        }
        let along = working.step("Length in shear", "l_v", along, Kind::Length, "");
        let (shear_planes, edges, spaces) = match block {
            Block::ToEdge => (1.0, 1.0, self.lines - 1.0),
            Block::Between => (2.0, 0.0, self.lines - 1.0),
            Block::Outside => (2.0, 2.0, self.lines - 2.0),
        };
        let to_edges = (edges > 0.0).then(|| {
            times(
                edges,
                size("Edge distance", "e_2", self.edge_distance) - hole / 2.0,
            )
        });
        let between =
            (spaces > 0.0).then(|| times(spaces, size("Gauge", "p_2", self.gauge) - hole));
        let across = to_edges
            .into_iter()
            .chain(between)
            .reduce(|sum, each| sum + each)
            .unwrap_or(along);
        let area = |title, symbol, planes: f64, length: Term<'w>| {
            // The allowance on a hole can be more than the steel beside it.
            let length = if length.value() < 0.0 {
                length.max(0.0)
            } else {
                length
            };
            working.step(
                title,
                symbol,
                times(self.count * planes, length * thickness),
                Kind::Area,
                "",
            )
        };
        BlockAreas {
            gross_shear: area("Gross area in shear", "A_{gv}", shear_planes, along),
            net_shear: area(
                "Net area in shear",
                "A_{nv}",
                shear_planes,
                along - (self.in_line - 0.5) * hole,
            ),
            net_tension: area("Net area in tension", "A_{nt}", 1.0, across),
            is_eccentric: block == Block::ToEdge && self.edges == Edges::OneFree,
        }
    }
}
