//! Places, by pulling functions back through their maps; the genus, by two other routes.

use super::Findings;
use super::invariants::fits_degree_formula;
use crate::algebra::{Context, Multivariate, Poly, Product, Result};
use crate::curve::{self, Abscissa, Genus, PlaneCurve, Resolved};

pub fn genus(curve: &PlaneCurve, found: Genus, log: &mut Findings, ctx: &Context) -> Result<()> {
    let f = curve.polynomial();
    match super::components::count(f, ctx)? {
        Some(count) => log.require(
            count == found.components,
            "the components are as many as the closed forms with poles on the curve",
        )?,
        None => log.leave("the number of components, and so the genus itself"),
    }
    // Both routes below take the number of components from the code that found it.
    log.require(
        curve::genus(&PlaneCurve::new(f.swapped())?, ctx)? == found,
        "the projection to the other variable gives the same genus less components",
    )?;
    let deltas = curve::singularities(curve, ctx)?
        .into_iter()
        .map(|point| point.invariants.delta * point.coordinates[0].field().degree() / f.field().degree());
    log.require(
        fits_degree_formula(f, found, deltas.sum()),
        "the degree and the deltas of the projective curve give the same genus less components",
    )?;
    log.leave("the deltas themselves; verify(singularities(f)) checks each");
    Ok(())
}

pub fn places(
    curve: &PlaneCurve,
    at: Option<&Abscissa>,
    places: &[Resolved],
    log: &mut Findings,
    ctx: &Context,
) -> Result<()> {
    let (f, base) = (&curve.polynomial().primitive(ctx)?.1, curve.field());
    for place in places {
        let pulled = |g: Product| place.steps.iter().try_fold(g, |g, step| g.substituted(&step.map, ctx));
        let slope = root_order(&pulled(Multivariate::from_bivariate(f).into())?, ctx)?;
        log.require(slope.is_some(), "each place's map leads to a smooth point")?;
        let order = |g: Product| order(&pulled(g)?, slope.flatten());
        log.require(order(place.parameter.clone())? == Some(1), "each parameter has order one")?;
        let local = match &place.x {
            Abscissa::Finite(x) => Multivariate::from_poly(&Poly::vanishing_at(x), 0).into(),
            Abscissa::Infinity => Product::variable(base, 0).pow(-1),
        };
        log.require(order(local)? == Some(place.ramification as i64), "each ramification index is the order of x")?;
    }
    let total = |weight: fn(&Resolved) -> usize| {
        places.iter().map(|place| weight(place) * place.field.degree() / base.degree()).sum::<usize>()
    };
    if at.is_some() {
        return log
            .require(total(|place| place.ramification) == f.degree(), "the ramification indices add up to the degree");
    }
    let statement = "no ramified place is missing, by the genus from the other variable";
    if places.iter().any(|place| base.kills(place.ramification)) {
        log.leave(statement);
        return Ok(());
    }
    let other = curve::genus(&PlaneCurve::new(curve.projection(ctx)?.separable.swapped())?, ctx)?;
    log.require(
        total(|place| place.ramification - 1) + 2 * other.components == 2 * (other.genus + f.degree()),
        statement,
    )
}

/// If the curve g(t, Y) is smooth at the origin with parameter t, apart from the line t = 0: the order of Y, unless Y is 0.
fn root_order(g: &Product, ctx: &Context) -> Result<Option<Option<i64>>> {
    let vanishing = g
        .factors
        .iter()
        .filter(|(f, _)| f.coefficient_in(0, 0).coefficient_in(1, 0).is_zero() && f.main_variable() == Some(1));
    let strict = Product::new(g.factors[0].0.field(), vanishing.cloned()).numerator(ctx)?.to_bivariate(0, 1)?;
    let is_smooth = !strict.coefficient(0, 1).is_zero() && strict.coefficient(0, 1).check_unit().is_ok();
    Ok(is_smooth.then(|| strict.row(0).valuation().map(|order| order as i64)))
}

/// The order of g(t, Y) along a root Y of the given order, if one term of each factor decides it.
fn order(g: &Product, slope: Option<i64>) -> Result<Option<i64>> {
    let mut total = 0;
    for (f, k) in &g.factors {
        let weight = |m: &crate::algebra::Monomial| {
            Some(m.exponent(0) as i64 + if m.exponent(1) == 0 { 0 } else { slope? * m.exponent(1) as i64 })
        };
        let mut terms: Vec<_> = f.terms().filter_map(|(m, c)| Some((weight(m)?, c))).collect();
        terms.sort_by_key(|(weight, _)| *weight);
        let Some((least, c)) = terms.first().filter(|(least, _)| terms.get(1).is_none_or(|(next, _)| next > least))
        else {
            return Ok(None);
        };
        c.check_unit()?;
        total += k * least;
    }
    Ok(Some(total))
}
