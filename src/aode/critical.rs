//! The initial values at which F(y, y') = 0 may have no solution, or several.
//!
//! This is Algorithm 2 of Falkensteiner and Sendra (2020). A point (c0, c1) of the curve F(y,
//! z) = 0 is *critical* if z or the separant dF/dz vanishes there. At any other point the curve has
//! one place, with y - c0 for a parameter and z not 0, and it gives exactly one solution (Theorem
//! 4.4). At a critical point the places are counted on the Newton tree, with no series.
//!
//! Here z stands for y', and (c0, c1) for (y(0), y'(0)). A place y = A(s), z = B(s) gives one
//! solution if it is *order-suitable*, that is, if ord A' = ord B, and otherwise none.

use super::equation::Equation;
use super::places::count_order_suitable;
use super::trace;
use crate::algebra::{Bivariate, Context, Result};
use crate::curve::Point;
use crate::curve::tree::{Method, Roots, grow};

/// A class of conjugate critical points.
#[derive(Clone, Debug)]
pub struct CriticalPoint {
    /// (c0, c1).
    pub point: Point,
    /// How many solutions that are not constant have y(0) = c0 and y'(0) = c1.
    pub solutions: usize,
}

pub fn critical_points(equation: &Equation, ctx: &Context) -> Result<Vec<CriticalPoint>> {
    let points = counted_points(&equation.curve, ctx)?;
    ctx.assume_some_nonzero(equation.constants.terms().map(|(_, c)| c))?;
    if ctx.is_tracing() {
        ctx.freely(|| trace::algorithm_2(equation, &points, ctx))?;
    }
    Ok(points)
}

/// f is the product of the distinct factors of F that involve z, without z itself.
fn counted_points(f: &Bivariate, ctx: &Context) -> Result<Vec<CriticalPoint>> {
    if f.is_constant() {
        return Ok(Vec::new());
    }
    // The second variable, which a `Bivariate` calls y, is z.
    let z = Bivariate::y(f.field());
    let separant = f.derivative_in_y();
    let critical = &separant * z;
    ctx.assume_coprime_curves(f, &critical)?;
    // F(y, 0) times the resultant in z. Its roots include every critical c0, and it is not 0, since
    // f is squarefree and z does not divide it.
    let eliminant = f.row(0) * f.resultant(&separant, ctx)?;

    let mut points = Vec::new();
    for prime in eliminant.irreducible_factors(ctx)? {
        for point in Point::common_zeros(&prime, &[f, &critical], ctx)? {
            let solutions = count_solutions(f, &point, ctx)?;
            points.push(CriticalPoint { point, solutions });
        }
    }
    Ok(points)
}

fn count_solutions(f: &Bivariate, point: &Point, ctx: &Context) -> Result<usize> {
    // The count depends on whether c1 is 0.
    ctx.assume_some_nonzero([point.y.clone()])?;
    let method = Method::for_shape(f.field(), Roots::ThroughOrigin);
    let tree = grow(&point.localize(f, ctx)?, method, ctx)?;
    Ok(count_order_suitable(&tree, &point.y))
}
