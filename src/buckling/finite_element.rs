//! A second opinion: an ordinary space frame of cubic beam elements, solved as an eigenproblem.
//!
//! It shares only the members' properties with the exact solver. Every part has its own nodes,
//! and supports and joints are linear constraints between them.

use nalgebra::{DMatrix, Matrix4};

use super::beam_column::{BeamColumn, splice_springs};
use super::loading::Loading;
use crate::model::{Crossing, End, Pair, Panel, Which};

/// A node's unknowns in its diagonal's own axes: along it, across it in the plane, and out of it.
const MOVES: [usize; 3] = [0, 1, 2];
const TURNS: [usize; 3] = [3, 4, 5];

type Combination = Vec<(usize, f64)>;

/// The lowest load factor with so many elements in each part, trying both signs of a product.
pub fn load_factor(panel: &Panel, load: Loading, elements: usize) -> f64 {
    let members = Pair::from_fn(|which| BeamColumn::of(panel, which));
    let signs: &[f64] = if members.a.ei_product * members.b.ei_product == 0.0 {
        &[1.0]
    } else {
        &[1.0, -1.0]
    };
    let solve = |sign: &f64| {
        let members = Pair {
            b: BeamColumn {
                ei_product: sign * members.b.ei_product,
                ..members.b
            },
            ..members
        };
        Frame::new(panel, members, load, elements).load_factor()
    };
    signs.iter().map(solve).fold(f64::INFINITY, f64::min)
}

struct Frame {
    members: Pair<BeamColumn>,
    elements: usize,
    elastic: DMatrix<f64>,
    /// The loss of stiffness for a load factor of 1.
    geometric: DMatrix<f64>,
    /// Each unknown, and the sum of free unknowns that it equals.
    constraints: Vec<(usize, Combination)>,
}

impl Frame {
    fn new(panel: &Panel, members: Pair<BeamColumn>, load: Loading, elements: usize) -> Self {
        // The last node is a centre plate's.
        let size = (4 * (elements + 1) + 1) * 6;
        let mut frame = Self {
            members,
            elements,
            elastic: DMatrix::zeros(size, size),
            geometric: DMatrix::zeros(size, size),
            constraints: Vec::new(),
        };
        for which in Which::BOTH {
            for end in End::BOTH {
                frame.add_part(which, end, load);
            }
        }
        frame.join(panel);
        frame
    }

    /// The first unknown of a node, counted up the part.
    fn node(&self, which: Which, end: End, node: usize) -> usize {
        ((2 * which as usize + end as usize) * (self.elements + 1) + node) * 6
    }

    fn inner_node(&self, which: Which, end: End) -> usize {
        self.node(
            which,
            end,
            if end == End::Bottom { self.elements } else { 0 },
        )
    }

    fn add_part(&mut self, which: Which, end: End, load: Loading) {
        let (member, force) = (self.members[which], load.forces[which]);
        let l = member.part_length(end) / self.elements as f64;
        let pattern = |a: f64, b: f64, c: f64, d: f64| {
            let (b, c, d) = (b * l, c * l * l, d * l * l);
            Matrix4::from([[a, b, -a, b], [b, c, -b, d], [-a, -b, a, -b], [b, d, -b, c]])
        };
        let (bending, string) = (
            pattern(12.0, 6.0, 4.0, 2.0) / l.powi(3),
            pattern(36.0, 3.0, 4.0, -1.0) / (30.0 * l),
        );
        let rigidity = [
            [member.ei[0], member.ei_product],
            [member.ei_product, member.ei[1]],
        ];
        for element in 0..self.elements {
            let [start, finish] = [element, element + 1].map(|node| self.node(which, end, node));
            for (unknown, stiffness) in [(MOVES[0], member.ea), (TURNS[0], member.gj)] {
                self.spring(
                    stiffness / l,
                    &[(start + unknown, 1.0), (finish + unknown, -1.0)],
                );
            }
            // By the right-hand rule w′ is minus the turn about the second axis, and v′ the turn about the third.
            let out = [
                (start + MOVES[2], 1.0),
                (start + TURNS[1], -1.0),
                (finish + MOVES[2], 1.0),
                (finish + TURNS[1], -1.0),
            ];
            let within = [
                (start + MOVES[1], 1.0),
                (start + TURNS[2], 1.0),
                (finish + MOVES[1], 1.0),
                (finish + TURNS[2], 1.0),
            ];
            for (plane, rows) in [out, within].iter().enumerate() {
                for (other, columns) in [out, within].iter().enumerate() {
                    scatter(
                        &mut self.elastic,
                        rows,
                        columns,
                        &(bending * rigidity[plane][other]),
                    );
                }
                if load.is_held(which) {
                    scatter(&mut self.elastic, rows, rows, &(string * force));
                } else {
                    scatter(&mut self.geometric, rows, rows, &(string * -force));
                }
            }
        }
        let support = self.node(
            which,
            end,
            if end == End::Bottom { 0 } else { self.elements },
        );
        let [out, within] = member.springs[end as usize];
        let held = f64::INFINITY;
        for (unknown, stiffness) in [held, held, held, held, out, within]
            .into_iter()
            .enumerate()
        {
            self.tie(support + unknown, Vec::new(), stiffness);
        }
    }

    fn join(&mut self, panel: &Panel) {
        let rigid = f64::INFINITY;
        let through = if let Crossing::Cut(cut) = panel.crossing {
            cut.other()
        } else {
            Which::A
        };
        let other = through.other();
        let [out, within] = splice_springs(panel);
        let plate = self.elastic.nrows() - 6;
        if panel.crossing == Crossing::BothCut {
            // Nothing else resists the turning of a plate behind hinges.
            for (unknown, spring) in TURNS.into_iter().zip([out, out, within]) {
                if spring == 0.0 {
                    self.tie(plate + unknown, Vec::new(), rigid);
                }
            }
            for part in Which::BOTH
                .into_iter()
                .flat_map(|which| End::BOTH.map(|end| (which, end)))
            {
                self.link_to(
                    part,
                    Which::A,
                    plate,
                    [rigid, rigid, rigid, 0.0, out, within],
                );
            }
            return;
        }
        (0..6).for_each(|unknown| self.tie(plate + unknown, Vec::new(), rigid));
        self.link((through, End::Top), through, [rigid; 6]);
        for end in End::BOTH {
            match (panel.crossing, end) {
                (Crossing::Welded, _) => self.link((other, end), through, [rigid; 6]),
                (Crossing::Cut(_) | Crossing::BothCut, _) => {
                    self.link(
                        (other, end),
                        through,
                        [rigid, rigid, rigid, 0.0, out, within],
                    );
                }
                (Crossing::Bolted, _) => {
                    self.link((other, end), through, [rigid, rigid, rigid, 0.0, 0.0, 0.0]);
                    if end == End::Top {
                        self.link((other, end), other, [0.0, 0.0, 0.0, rigid, rigid, rigid]);
                    }
                }
                (Crossing::Unjoined, End::Top) => self.link((other, end), other, [rigid; 6]),
                (Crossing::Unjoined, End::Bottom) => {}
            }
        }
    }

    /// Ties a part's inner node to that of `leader`'s lower part, in the follower's own axes.
    fn link(&mut self, part: (Which, End), leader: Which, stiffnesses: [f64; 6]) {
        self.link_to(
            part,
            leader,
            self.inner_node(leader, End::Bottom),
            stiffnesses,
        );
    }

    /// The same, to any node that has `leader`'s axes.
    fn link_to(
        &mut self,
        (which, end): (Which, End),
        leader: Which,
        to: usize,
        stiffnesses: [f64; 6],
    ) {
        let axes = |which: Which| {
            let [x, y] = self.members[which].axis;
            [[x, y, 0.0], [-y, x, 0.0], [0.0, 0.0, 1.0]]
        };
        let (own, theirs, from) = (axes(which), axes(leader), self.inner_node(which, end));
        for (unknown, stiffness) in stiffnesses.into_iter().enumerate() {
            let cosine = |axis: usize| {
                (0..3)
                    .map(|i| own[unknown % 3][i] * theirs[axis][i])
                    .sum::<f64>()
            };
            self.tie(
                from + unknown,
                (0..3)
                    .map(|axis| (to + unknown / 3 * 3 + axis, cosine(axis)))
                    .collect(),
                stiffness,
            );
        }
    }

    fn tie(&mut self, unknown: usize, target: Combination, stiffness: f64) {
        if stiffness.is_infinite() {
            self.constraints.push((unknown, target));
        } else {
            self.spring(stiffness, &[&target[..], &[(unknown, -1.0)]].concat());
        }
    }

    fn spring(&mut self, stiffness: f64, strain: &[(usize, f64)]) {
        for (i, x) in strain {
            strain
                .iter()
                .for_each(|(j, y)| self.elastic[(*i, *j)] += stiffness * x * y);
        }
    }

    fn load_factor(self) -> f64 {
        let tied: Vec<usize> = self
            .constraints
            .iter()
            .map(|(unknown, _)| *unknown)
            .collect();
        let free: Vec<usize> = (0..self.elastic.nrows())
            .filter(|unknown| !tied.contains(unknown))
            .collect();
        let [elastic, geometric] = [self.elastic, self.geometric].map(|mut matrix| {
            for (unknown, target) in &self.constraints {
                for (leader, weight) in target {
                    (0..matrix.ncols()).for_each(|column| {
                        matrix[(*leader, column)] += weight * matrix[(*unknown, column)]
                    });
                    (0..matrix.nrows())
                        .for_each(|row| matrix[(row, *leader)] += weight * matrix[(row, *unknown)]);
                }
            }
            matrix.select_rows(&free).select_columns(&free)
        });
        let standard = elastic.cholesky().and_then(|factor| {
            let lower = factor.unpack();
            lower.solve_lower_triangular(&lower.solve_lower_triangular(&geometric)?.transpose())
        });
        standard.map_or(f64::NAN, |matrix| {
            // Without a shift, the many zero eigenvalues can underflow in the iteration.
            let shift = matrix.amax();
            let shifted = DMatrix::identity(free.len(), free.len()) * shift + matrix;
            (shifted.symmetric_eigenvalues().max() - shift).recip()
        })
    }
}

fn scatter(
    matrix: &mut DMatrix<f64>,
    rows: &[(usize, f64); 4],
    columns: &[(usize, f64); 4],
    block: &Matrix4<f64>,
) {
    for (i, (row, row_sign)) in rows.iter().enumerate() {
        for (j, (column, column_sign)) in columns.iter().enumerate() {
            matrix[(*row, *column)] += row_sign * column_sign * block[(i, j)];
        }
    }
}
