//! The Newton polygon of a node's polynomial G(t, Y), from as few of its terms as prove it.
//!
//! Row j is the coefficient of Y^j, and the top row of the polygon always shows a term. Mod t^n,
//! every unknown term lies to the right of every known one. So once row 0 shows a term, the polygon
//! is proved. If only row 1 does, one root is 0 or of a very high order, and it is enough to know
//! that this order is above all the others.
//!
//! A single root whose order is positive and above all others is the node's tail. It needs no
//! substitution to be told apart, so its edge, which has height 1, is not listed with the rest.

use std::sync::Arc;

use super::lazy::{LazyPolynomial, Truncation};
use super::node::{Leaf, Path, Ratio};
use super::polygon::{Edge, LatticePoint, edges, leftmost_points};
use crate::algebra::{Context, Elem, Precision, Result, Slope};

pub struct ProvedPolygon {
    /// The terms of G that prove it.
    pub known: Arc<Truncation>,
    /// By increasing slope.
    pub edges: Vec<Edge>,
    /// The vertex in row 1, if there is a tail.
    pub tail_vertex: Option<LatticePoint>,
}

impl ProvedPolygon {
    /// The polygon of the rows up to `last_row`. The precision doubles from `start` as needed.
    ///
    /// That ends, since Y^2 does not divide G, unless a truncated input runs out of terms first.
    pub fn find(
        polynomial: &LazyPolynomial,
        last_row: usize,
        start: usize,
        ctx: &Context,
    ) -> Result<ProvedPolygon> {
        let mut precision = start;
        loop {
            ctx.poll()?;
            let known = polynomial.to_precision(precision, ctx)?;
            if let Some(polygon) = ProvedPolygon::proved_by(&known, last_row) {
                return Ok(polygon);
            }
            let reached = known.precision.bound();
            precision = 2 * reached.expect("a squarefree polynomial has no double root 0");
        }
    }

    fn proved_by(known: &Arc<Truncation>, last_row: usize) -> Option<ProvedPolygon> {
        let points = leftmost_points(&known.f, last_row);
        let lowest = *points.last()?;
        let mut edges = edges(&points);
        let tail_vertex = match (lowest.j, edges.last().copied()) {
            (0, Some(last)) if last.height() == 1 && last.has_positive_slope() => {
                edges.pop();
                Some(last.top)
            }
            (0, _) => None,
            (1, last) if is_tail_proved(lowest, last, known.precision) => Some(lowest),
            _ => return None,
        };
        Some(ProvedPolygon {
            known: known.clone(),
            edges,
            tail_vertex,
        })
    }

    /// The coefficients may lie in a product of fields. This fails with a split of that product if
    /// the one at a vertex is a zero divisor, since the polygon then differs between the fields.
    ///
    /// With parameters, the polygon stays the same wherever none of these coefficients vanishes.
    pub fn check_vertices(&self, ctx: &Context) -> Result<()> {
        for vertex in self.vertices() {
            let coefficient = vertex.coefficient_in(&self.known.f);
            coefficient.check_unit()?;
            ctx.assume_nonzero(&coefficient)?;
        }
        Ok(())
    }

    /// A polygon that has no root still has its lowest point.
    fn vertices(&self) -> Vec<LatticePoint> {
        let ends = self.edges.iter().flat_map(|edge| [edge.top, edge.bottom]);
        let vertices: Vec<LatticePoint> = ends.chain(self.tail_vertex).collect();
        if vertices.is_empty() && self.known.f.field().has_parameters() {
            return leftmost_points(&self.known.f, 0);
        }
        vertices
    }

    /// Whether all the roots of the node belong to one edge.
    pub fn is_one_edge(&self) -> bool {
        self.edges.len() == 1 && self.tail_vertex.is_none()
    }

    /// The edge of the tail, if the known terms reach its lower end.
    pub fn tail_edge(&self) -> Option<Edge> {
        let top = self.tail_vertex?;
        let i = self.known.f.row(0).valuation()?;
        let bottom = LatticePoint { i, j: 0 };
        Some(Edge { top, bottom })
    }

    pub fn edges_with_tail(&self) -> Vec<Edge> {
        let edges = self.edges.iter().copied();
        edges.chain(self.tail_edge()).collect()
    }

    /// The root of the characteristic polynomial of an edge of height 1.
    pub fn root_of_linear_edge(&self, edge: &Edge) -> Result<Elem> {
        let constant = edge.bottom.coefficient_in(&self.known.f);
        let linear = edge.top.coefficient_in(&self.known.f);
        Ok(-constant.divided_by(&linear)?)
    }

    /// The tail as a leaf, for a node at the end of `path`.
    ///
    /// Its `gap` is an exponent for which it is the only root with Y = O(t^gap). The leaf also gets
    /// its coefficient of t^gap, and the order of dG/dY at it.
    pub fn tail(&self, path: &Path) -> Option<Leaf> {
        let vertex = self.tail_vertex?;
        let f = &self.known.f;
        // Its order is an integer, so it is at least the first positive one above every slope.
        let gap = match self.edges.last() {
            Some(last) => last.slope().floor().to_integer().max(0) + 1,
            None => 1,
        };
        // At that order only rows 0 and 1 count.
        let coefficient = Ratio {
            numerator: -f.coefficient(vertex.i + gap as usize, 0),
            denominator: vertex.coefficient_in(f),
        };
        Some(Leaf {
            path: path.clone(),
            gap,
            derivative_order: vertex.i as i64,
            tail_coefficient: Some(coefficient),
        })
    }
}

/// Whether the root below `vertex`, which is in row 1, is a tail, given that row 0 shows no term.
///
/// Mod t^n its order is at least n - i. That must pass the last slope by more than 1, so that its
/// coefficient at the next integer above that slope is known too.
fn is_tail_proved(vertex: LatticePoint, last_edge: Option<Edge>, precision: Precision) -> bool {
    let Precision::Below(n) = precision else {
        return true;
    };
    let last_slope = last_edge.map_or(Slope::from(0), |edge| edge.slope());
    last_slope + 1 < Slope::from((n - vertex.i) as i64)
}
