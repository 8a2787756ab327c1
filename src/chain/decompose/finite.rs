//! The points of a finite case of the elimination.
//!
//! Such a case has equations in its first variable x, or in its first two, x and y, or none at all.
//! Each later variable is a root of its own polynomial, its *pivot*. The equations are solved by
//! resultants and factoring, and then the pivots from the lowest up. A point is dropped as soon as
//! it has the coordinates that show it to break an inequation.

use std::ops::Range;

use super::case::{Case, Equation};
use crate::algebra::{Bivariate, Context, Field, Multivariate, Poly, Result};
use crate::chain::points::{SpacePoint, extend_by_roots};
use crate::chain::regular::main_variable;
use crate::curve::Point;

/// Once the candidates for x are the roots of a polynomial of at most this degree, no more
/// resultants are taken. One more would only save trying the false ones among a few roots.
///
/// Measured: on three plane curves of degree up to 25, no value made a difference of more than 6
/// ms.
const FEW_ABSCISSAS: usize = 7;

/// One point of each class of conjugates.
pub(super) fn points(
    case: &Case,
    field: &Field,
    variables: usize,
    ctx: &Context,
) -> Result<Vec<SpacePoint>> {
    let without_pivot = variables - case.pivots.len();
    let mut points = solutions(&case.equations, without_pivot, field, ctx)?;
    apply_inequations(&mut points, case, 0..without_pivot);
    // The pivots are listed highest first. Each adds a coordinate, one root for each class.
    for pivot in case.pivots.iter().rev() {
        let v = main_variable(pivot);
        points = extend_by_roots(&points, pivot, ctx)?;
        apply_inequations(&mut points, case, v..v + 1);
    }
    Ok(points)
}

/// Keeps the points that satisfy the inequations whose largest variable is in the range.
fn apply_inequations(points: &mut Vec<SpacePoint>, case: &Case, main_variables: Range<usize>) {
    for f in &case.nonzero {
        if main_variables.contains(&main_variable(f)) {
            points.retain(|point| !f.value_at(point).is_zero());
        }
    }
}

/// The solutions of equations without a common factor, in at most two variables.
fn solutions(
    equations: &[Equation],
    variables: usize,
    field: &Field,
    ctx: &Context,
) -> Result<Vec<SpacePoint>> {
    if variables == 0 {
        return Ok(vec![SpacePoint::new()]);
    }
    let mut curves = Vec::new();
    for equation in equations {
        curves.push(multiplied_out(equation, field)?);
    }
    curves.sort_by_key(|f| (f.degree_in_y(), f.degree_in_x()));
    let curves: Vec<&Bivariate> = curves.iter().collect();
    if let ([f, g], 2) = (&curves[..], variables) {
        ctx.assume_coprime_curves(f, g)?;
    }

    let mut points = Vec::new();
    for factor in eliminant(&curves, ctx)?.irreducible_factors(ctx)? {
        if variables == 1 {
            points.push(vec![Field::root_of(&factor)]);
            continue;
        }
        for point in Point::common_zeros(&factor, &curves, ctx)? {
            points.push(vec![point.x, point.y]);
        }
    }
    Ok(points)
}

fn multiplied_out(equation: &Equation, field: &Field) -> Result<Bivariate> {
    let mut product = Multivariate::one(field);
    for factor in &equation.factors {
        product *= factor;
    }
    product.to_bivariate()
}

/// A polynomial in x that vanishes at every common zero of the curves, which come smallest first.
///
/// It is the gcd of those without y, and of resultants of the smallest other one with the rest. It
/// is not 0: in a finite case the equations with y are irreducible and distinct, and there are two
/// of them unless there is one without y.
fn eliminant(curves: &[&Bivariate], ctx: &Context) -> Result<Poly> {
    let (without_y, with_y) = curves.split_at(curves.partition_point(|f| f.degree_in_y() == 0));
    let mut gcd = Poly::zero(curves[0].field());
    for f in without_y {
        gcd = gcd.gcd(&f.row(0), ctx)?;
    }
    for other in with_y.iter().skip(1) {
        if !gcd.is_zero() && gcd.degree() <= FEW_ABSCISSAS {
            break;
        }
        gcd = gcd.gcd(&with_y[0].resultant(other, ctx)?, ctx)?;
    }
    Ok(gcd)
}
