//! The intersection number I(f, g) of two curves at a point.
//!
//! For reduced curves with no common component through the point, the delta invariants there obey
//!
//! ```text
//! delta(f*g) = delta(f) + delta(g) + I(f, g)
//! ```
//!
//! in every characteristic, so three Newton trees give the number. It is additive in each curve,
//! which reduces any pair of curves to pairs of their squarefree parts.

use super::local_tree::LocalTree;
use crate::algebra::{Bivariate, Context, Factor, Result, Traced};
use crate::curve::plane::PlaneCurve;
use crate::curve::point::Point;

#[derive(Debug)]
pub enum Event {
    /// The point is not on both curves.
    PointMissed,
    /// The curves share `factor`, which passes through the point.
    CommonComponent { factor: Bivariate },
    /// A squarefree part of each curve, and the product of their multiplicities.
    PairOfParts {
        first: Bivariate,
        second: Bivariate,
        deltas: Deltas,
        times: usize,
    },
}

impl Traced for Event {}

/// The delta invariants at the point of two curves and of their union.
#[derive(Clone, Copy, Debug)]
pub struct Deltas {
    pub union: usize,
    pub first: usize,
    pub second: usize,
}

/// I(f, g) at a point, or `None` if it is infinite, as it is on a common component.
pub fn intersection(
    f: &PlaneCurve,
    g: &PlaneCurve,
    at: &Point,
    ctx: &Context,
) -> Result<Option<usize>> {
    let values = [f, g].map(|curve| at.value_of(curve.polynomial()));
    if values.iter().any(|value| !value.is_zero()) {
        ctx.record(|| Event::PointMissed);
        ctx.assume_some_nonzero(values)?;
        return Ok(Some(0));
    }
    if f.polynomial().is_zero() || g.polynomial().is_zero() {
        return Ok(None);
    }
    let parts_of_f = parts_through(f, at, ctx)?;
    let parts_of_g = parts_through(g, at, ctx)?;
    let mut total = 0;
    for first in parts_of_f {
        for second in &parts_of_g {
            let Some(number) = of_parts(first, second, at, ctx)? else {
                return Ok(None);
            };
            total += number;
        }
    }
    Ok(Some(total))
}

fn parts_through<'a>(
    curve: &'a PlaneCurve,
    at: &Point,
    ctx: &Context,
) -> Result<Vec<&'a Factor<Bivariate>>> {
    let mut parts = Vec::new();
    for part in curve.parts(ctx)? {
        if ctx.decide_zero(&at.value_of(&part.polynomial))? {
            parts.push(part);
        }
    }
    Ok(parts)
}

/// The intersection number of two powers of squarefree polynomials, unless it is infinite.
fn of_parts(
    first: &Factor<Bivariate>,
    second: &Factor<Bivariate>,
    at: &Point,
    ctx: &Context,
) -> Result<Option<usize>> {
    let common = first.polynomial.gcd(&second.polynomial, ctx)?;
    if ctx.decide_zero(&at.value_of(&common))? {
        ctx.record(|| Event::CommonComponent { factor: common });
        return Ok(None);
    }
    // The common factor is a unit at the point. It is taken from f to keep f*g squarefree.
    let f = at.localize(&first.polynomial.quotient(&common, ctx)?, ctx)?;
    let g = at.localize(&second.polynomial, ctx)?;
    let deltas = Deltas {
        union: delta_at_origin(&(&f * &g), ctx)?,
        first: delta_at_origin(&f, ctx)?,
        second: delta_at_origin(&g, ctx)?,
    };
    let times = first.multiplicity * second.multiplicity;
    ctx.record(|| Event::PairOfParts {
        first: first.polynomial.clone(),
        second: second.polynomial.clone(),
        deltas,
        times,
    });
    Ok(Some(times * deltas.intersection_number()))
}

fn delta_at_origin(f: &Bivariate, ctx: &Context) -> Result<usize> {
    let branches = LocalTree::new(f, ctx)?;
    Ok(branches.delta())
}

impl Deltas {
    pub fn intersection_number(&self) -> usize {
        self.union - self.first - self.second
    }
}
