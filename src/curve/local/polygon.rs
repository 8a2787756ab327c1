//! The Newton polygon of a curve at a point (Canino, Gimigliano and Idà 2022, section 2).

use crate::algebra::{Bivariate, Context, Result};
use crate::curve::plane::PlaneCurve;
use crate::curve::point::Point;
use crate::curve::tree::Roots;
use crate::curve::tree::polygon::{Edge, edges, leftmost_points};

#[derive(Clone, Debug)]
pub struct NewtonPolygon {
    /// The curve's polynomial with the point at the origin.
    pub local: Bivariate,
    pub roots: Roots,
    /// The edges of those roots, from the top. A slope is width over height, the order in x of the
    /// edge's roots y. The root y = 0 has no edge.
    pub edges: Vec<Edge>,
    /// The edges of the other roots.
    pub left_out: Vec<Edge>,
}

/// The polygon at any point. No root goes through a point off the curve.
///
/// The roots through the point have the edges of positive slope. Those with another limit have the
/// slope 0, and those with a pole a negative one.
pub fn newton_polygon(
    curve: &PlaneCurve,
    at: &Point,
    roots: Roots,
    ctx: &Context,
) -> Result<NewtonPolygon> {
    let local = at.localize(curve.polynomial(), ctx)?;
    let points = leftmost_points(&local, local.degree_in_y());
    let all = edges(&points);
    let vertices = all.iter().map(|edge| &edge.top).chain(points.last());
    for vertex in vertices {
        ctx.assume_nonzero(&vertex.coefficient_in(&local))?;
    }
    let (edges, left_out) = all
        .into_iter()
        .partition(|edge| roots == Roots::All || edge.has_positive_slope());
    Ok(NewtonPolygon {
        local,
        roots,
        edges,
        left_out,
    })
}

impl NewtonPolygon {
    pub fn is_at_point_of_curve(&self) -> bool {
        self.local.coefficient(0, 0).is_zero()
    }
}
