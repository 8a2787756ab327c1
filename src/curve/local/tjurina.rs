//! The Tjurina number: the dimension of the local ring of the plane modulo f, f_x and f_y.
//!
//! By Weierstrass's preparation theorem, the local ring of the curve is the free module over k[[x]]
//! with the basis 1, y, ..., y^(m - 1), where m is the order of f(0, y). The products of that basis
//! with f_x and f_y generate the ideal as a module. So the dimension is the sum of the orders of
//! the elementary divisors of their matrix. Those below n are known from the matrix modulo x^n.

use crate::algebra::{Bivariate, Context, Poly, Result, Traced, with_at_least};

/// The precision that is tried first. It is doubled until it shows every elementary divisor.
const FIRST_PRECISION: usize = 4;

/// A shear makes the matrix smaller, but dense and with long numbers. So an axis is kept if the
/// order of f on it is at most this many times the multiplicity.
const TOLERATED_CONTACT: usize = 4;

#[derive(Debug)]
pub enum Event {
    /// The curve at the origin after a linear change, and the order of f(0, y).
    Prepared {
        f: Bivariate,
        rank: usize,
    },
    ElementaryDivisors {
        orders: Vec<usize>,
    },
}

impl Traced for Event {}

/// For an f that vanishes at the origin, and has no repeated factor that does.
pub(super) fn tjurina(f: Bivariate, ctx: &Context) -> Result<usize> {
    let f = with_low_contact_on_axis(f, ctx)?;
    let rank = f
        .above_zero()
        .valuation()
        .expect("the axis is no component");
    ctx.record(|| Event::Prepared { f: f.clone(), rank });
    ctx.assume_nonzero(&f.coefficient(0, rank))?;
    // The singular point is isolated, so the divisors have finite orders and this ends.
    let mut precision = FIRST_PRECISION;
    loop {
        let generators = generators_of_ideal(&f, rank, precision, ctx)?;
        let orders = orders_of_elementary_divisors(generators, precision, ctx)?;
        if orders.len() == rank {
            let dimension = orders.iter().sum();
            ctx.record(|| Event::ElementaryDivisors { orders });
            return Ok(dimension);
        }
        precision *= 2;
    }
}

/// f after a linear change that makes the order of f(0, y) small.
fn with_low_contact_on_axis(f: Bivariate, ctx: &Context) -> Result<Bivariate> {
    let cone = f.lowest_form();
    let multiplicity = cone.total_degree();
    let contact = |g: &Bivariate| g.above_zero().valuation().unwrap_or(usize::MAX);
    let better = std::cmp::min_by_key(f.clone(), f.swapped(), contact);
    if contact(&better) <= TOLERATED_CONTACT * multiplicity {
        return Ok(better);
    }
    let tangents = cone.swapped().fibre(&f.field().one());
    let field = with_at_least(f.field(), multiplicity + 1, ctx)?;
    let slope = field.elements().find(|c| !tangents.evaluate(c).is_zero());
    f.sheared(&slope.expect("there are more slopes than tangents"), ctx)
}

fn generators_of_ideal(
    f: &Bivariate,
    rank: usize,
    precision: usize,
    ctx: &Context,
) -> Result<Vec<Bivariate>> {
    let field = f.field();
    let above_zero = Poly::monomial(field.one(), rank);
    let weierstrass = ctx.freely(|| f.hensel_factor(&above_zero, precision, ctx))?;
    let mut generators = Vec::new();
    for mut multiple in [f.derivative_in_x(), f.derivative_in_y()] {
        for _ in 0..rank {
            ctx.poll()?;
            multiple = multiple
                .truncated(precision)
                .remainder(&weierstrass, precision);
            generators.push(multiple.clone());
            multiple *= Bivariate::y(field);
        }
    }
    Ok(generators)
}

/// Those below the precision, for the module that the polynomials in y generate.
///
/// An entry of least order divides all the others. So it clears its own power of y from the other
/// generators with no loss of precision, and is an elementary divisor.
fn orders_of_elementary_divisors(
    mut generators: Vec<Bivariate>,
    precision: usize,
    ctx: &Context,
) -> Result<Vec<usize>> {
    let mut orders = Vec::new();
    loop {
        generators.retain(|generator| !generator.is_zero());
        let Some(least) = (0..generators.len()).min_by_key(|&i| generators[i].valuation()) else {
            return Ok(orders);
        };
        let pivot = generators.swap_remove(least);
        let order = pivot.valuation().expect("it is not zero");
        let has_that_order = |(_, row): &(usize, &Poly)| row.valuation() == Some(order);
        let (j, entry) = pivot
            .nonzero_rows()
            .find(has_that_order)
            .expect("a row has the least order");
        ctx.assume_nonzero(&entry.coefficient(order))?;
        let len = precision - order;
        let inverse = entry.shifted_down(order).inverse_series(len)?;
        for generator in &mut generators {
            ctx.poll()?;
            let quotient = generator.row(j).shifted_down(order);
            let quotient = Bivariate::in_x(quotient.mul_truncated(&inverse, len));
            *generator -= pivot.mul_truncated(&quotient, precision);
        }
        orders.push(order);
    }
}
