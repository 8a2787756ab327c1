//! Local invariants, by resultants and by Round 2, neither of which builds a Newton polygon.

use std::sync::Arc;

use super::Findings;
use crate::algebra::{Bivariate, Context, Poly, Result, with_at_least};
use crate::curve::basis::round2::maximal_order;
use crate::curve::{self, Invariants, PlaneCurve, Point, Singularity};

/// Round 2 takes a round for each unit of delta at worst.
const ROUND2_DELTA: usize = 400;

pub fn at_point(f: &Bivariate, at: &Point, found: &Invariants, log: &mut Findings, ctx: &Context) -> Result<()> {
    let f = at.localize(f, ctx)?;
    let multiplicities: usize = found.branches.iter().map(|branch| branch.semigroup[0]).sum();
    let statement = "the multiplicities of the branches add up to the order of f";
    log.require(multiplicities == found.multiplicity && f.lowest_form().total_degree() == multiplicities, statement)?;
    let milnor = by_resultant(&f.derivative_in_x(), &f.derivative_in_y(), ctx)?;
    log.require(milnor == found.milnor, "the Milnor number is the order of a resultant of the partial derivatives")?;
    let own: usize = found.branches.iter().map(|branch| conductor(&branch.semigroup)).sum();
    let statement = "delta is the gaps of the semigroups plus the intersection numbers";
    log.require(own + found.matrix.iter().flatten().sum::<usize>() == 2 * found.delta, statement)?;
    match f.field().characteristic() {
        0 => log.require(
            milnor == Some(2 * found.delta + 1 - found.branches.len()),
            "the number of branches fits Milnor's formula",
        )?,
        _ => log.leave("the number of branches, as Milnor's formula may fail in characteristic p"),
    }
    let statement = "delta is the index that Round 2 finds";
    if found.delta > ROUND2_DELTA {
        log.leave(statement);
        return Ok(());
    }
    let reduced = PlaneCurve::new(f)?.reduced(ctx)?.clone();
    let g = sheared(&[reduced], |g| vec![g[0].clone(), g[0].derivative_in_x(), g[0].derivative_in_y()], ctx)?.remove(0);
    // The leading coefficient is a unit at x = 0, and the index is below the precision kept.
    let len = 2 * (found.delta + g.degree()) + 2 * g.degree_in_x() + milnor.unwrap_or(0);
    let inverse = g.leading().inverse_series(len)?;
    let index: usize =
        maximal_order(&g.map_rows(|row| row.mul_truncated(&inverse, len)), ctx)?.iter().map(|(_, e)| e).sum();
    log.require(index == found.delta, statement)
}

/// Twice the number of gaps of the semigroup of a plane branch.
fn conductor(generators: &[usize]) -> usize {
    let (mut divisor, mut sum) = (generators[0], 1);
    for &generator in &generators[1..] {
        let next = num_integer::gcd(divisor, generator);
        (divisor, sum) = (next, sum + (divisor / next - 1) * generator);
    }
    sum.saturating_sub(generators[0])
}

/// The polynomials after x -> x + c*y, such that the first has no pole above x = 0 and those that
/// `meeting` makes of them have no common zero there but the origin.
fn sheared(
    polynomials: &[Bivariate],
    meeting: impl Fn(&[Bivariate]) -> Vec<Bivariate>,
    ctx: &Context,
) -> Result<Vec<Bivariate>> {
    let degree: usize = polynomials.iter().map(Bivariate::total_degree).sum();
    let field = with_at_least(polynomials[0].field(), degree * degree + degree + 2, ctx)?;
    for c in field.points() {
        let shear = |f: &Bivariate| {
            Ok(if c.is_zero() {
                f.in_field(&field)
            } else {
                f.swapped().shifted(&Poly::monomial(c.clone(), 1), usize::MAX, ctx)?.swapped()
            })
        };
        let moved: Vec<_> = polynomials.iter().map(shear).collect::<Result<_>>()?;
        let common = meeting(&moved)
            .iter()
            .try_fold(Poly::zero(&field), |common, f| common.gcd(&f.fibre(&field.zero()), ctx))?;
        let separable = polynomials.len() > 1 || moved[0].gcd(&moved[0].derivative_in_y(), ctx)?.degree() == 0;
        if separable && moved[0].leading().valuation() == Some(0) && common.support().count() == 1 {
            return Ok(moved);
        }
    }
    unreachable!("the field has more elements than there are bad directions")
}

/// The intersection number at the origin, unless it is infinite.
fn by_resultant(f: &Bivariate, g: &Bivariate, ctx: &Context) -> Result<Option<usize>> {
    if !f.coefficient(0, 0).is_zero() || !g.coefficient(0, 0).is_zero() {
        return Ok(Some(0));
    }
    let common = f.gcd(g, ctx)?;
    if common.coefficient(0, 0).is_zero() {
        return Ok(None);
    }
    let mut pair = [f.quotient(&common, ctx)?, g.quotient(&common, ctx)?];
    pair.sort_by_key(|f| f.leading().valuation());
    let pair = sheared(&pair, <[_]>::to_vec, ctx)?;
    Ok(pair[0].resultant(&pair[1], ctx)?.valuation())
}

pub fn intersection(
    curves: &[Arc<PlaneCurve>],
    at: &Point,
    number: Option<usize>,
    log: &mut Findings,
    ctx: &Context,
) -> Result<()> {
    let (f, g) = (at.localize(curves[0].polynomial(), ctx)?, at.localize(curves[1].polynomial(), ctx)?);
    log.require(
        by_resultant(&f, &g, ctx)? == number,
        "the number is the order of a resultant, or the curves share a component",
    )
}

pub fn singularities(curve: &PlaneCurve, points: &[Singularity], log: &mut Findings, ctx: &Context) -> Result<()> {
    let (f, mut delta) = (curve.polynomial(), 0);
    for (i, point) in points.iter().enumerate() {
        let (chart, at) = point.chart(f);
        log.require(point.invariants.multiplicity > 1, "every point listed is singular")?;
        at_point(&chart, &at, &point.invariants, log, ctx)?;
        for other in &points[..i] {
            log.require(
                !super::are_conjugate(&point.coordinates, &other.coordinates, f.field(), ctx)?,
                "no point is listed twice",
            )?;
        }
        delta += point.invariants.delta * at.y.field().degree() / f.field().degree();
    }
    let other = curve::genus(&PlaneCurve::new(f.swapped())?, ctx)?;
    log.require(
        fits_degree_formula(f, other, delta),
        "no point is missing, as the deltas give the genus that Hurwitz's formula gives",
    )
}

pub fn fits_degree_formula(f: &Bivariate, found: curve::Genus, delta: usize) -> bool {
    let degree = f.total_degree();
    (degree - 1) * degree.saturating_sub(2) / 2 + found.components == found.genus + delta + 1
}
