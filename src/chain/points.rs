//! Chains of dimension zero as points in number fields, and back.
//!
//! A chain is solved one variable at a time: its next polynomial is factored over the field of the
//! coordinates so far, and a root of each factor is adjoined. So each point that is found stands
//! for its class of conjugates, and its field is a tower with at most one level for each variable.
//! With the variables in place of their generators, the levels of that tower are a chain again.
//!
//! The chains are regular: each polynomial has its own largest, or *main*, variable, and its
//! *initial* is its leading coefficient in that. A variable that is main in none is *free*. The
//! *depth* of a tower is its number of levels, each of which adjoins one root.

use std::cmp::Ordering;

use super::regular::Chain;
use crate::algebra::{Context, Elem, Field, Monomial, Multivariate, Poly, Result};

/// The values of the first variables, standing for all their conjugates.
///
/// Each coordinate lies in the field of the earlier ones, or generates the next level over it.
pub type SpacePoint = Vec<Elem>;

impl Chain {
    /// The solutions of the polynomials below the first free variable: in dimension zero, of all.
    ///
    /// There is one for each class of conjugates. Those at which an initial vanishes are left out.
    pub fn base_points(&self, ctx: &Context) -> Result<Vec<SpacePoint>> {
        let mut points = vec![SpacePoint::new()];
        for f in &self.polynomials[..self.free_variable()] {
            points = extend_by_roots(&points, f, ctx)?;
        }
        Ok(points)
    }

    /// The chain over `field` whose solutions are the conjugates of the point.
    pub(super) fn of_point(point: &[Elem], field: &Field, variables: usize) -> Result<Chain> {
        let mut generators = Vec::new();
        let mut polynomials = Vec::new();
        for (v, q) in minimal_polynomials(point, field).iter().enumerate() {
            polynomials.push(with_generators_as_variables(q, v, &generators, field).normalized()?);
            if q.degree() > 1 {
                generators.push(v);
            }
        }
        Ok(Chain::new(field, variables, polynomials))
    }
}

/// Gives the points one more coordinate, in each way that makes f vanish.
///
/// The main variable of f is that next one. A point where the initial of f vanishes is dropped.
pub(super) fn extend_by_roots(
    points: &[SpacePoint],
    f: &Multivariate,
    ctx: &Context,
) -> Result<Vec<SpacePoint>> {
    let mut longer = Vec::new();
    for point in points {
        // f with the point in place of its lower variables.
        let fibre = f.fibre(point);
        if fibre.degree() < f.degree_in(point.len()) {
            continue;
        }
        for root in root_classes(&fibre, ctx)? {
            longer.push([&point[..], &[root]].concat());
        }
    }
    Ok(longer)
}

/// One root of each irreducible factor.
pub(super) fn root_classes(f: &Poly, ctx: &Context) -> Result<Vec<Elem>> {
    let factors = f.irreducible_factors(ctx)?;
    Ok(factors.iter().map(Field::root_of).collect())
}

/// The order in which factoring over `field`, one coordinate after another, finds the points.
pub(super) fn canonical_cmp(a: &[Elem], b: &[Elem], field: &Field) -> Ordering {
    let of_a = minimal_polynomials(a, field);
    let of_b = minimal_polynomials(b, field);
    let mut orders = of_a.iter().zip(&of_b).map(|(p, q)| p.canonical_cmp(q));
    orders
        .find(|order| order.is_ne())
        .unwrap_or(Ordering::Equal)
}

/// Assumes that different classes stay different. Two part at the first coordinate whose minimal
/// polynomials differ.
pub fn assume_distinct_classes(points: &[&[Elem]], field: &Field, ctx: &Context) -> Result<()> {
    if !ctx.assumes_over(field) {
        return Ok(());
    }
    let mut towers: Vec<Vec<Poly>> = Vec::new();
    for point in points {
        // The fields of two points are related only as far as their coordinates agree.
        let lowered: SpacePoint = point
            .iter()
            .map(|c| c.in_field(c.smallest_field()))
            .collect();
        towers.push(minimal_polynomials(&lowered, field));
    }
    for (index, tower) in towers.iter().enumerate() {
        for earlier in &towers[..index] {
            if let Some((p, q)) = tower.iter().zip(earlier).find(|(p, q)| p != q) {
                ctx.assume_distinct_roots(&[p, q])?;
            }
        }
    }
    Ok(())
}

/// The minimal polynomial of each coordinate, over `field` and the earlier coordinates.
///
/// The point must have the form of a [`SpacePoint`]: a coordinate in a new level is its generator.
fn minimal_polynomials(point: &[Elem], field: &Field) -> Vec<Poly> {
    let mut depth = field.depth();
    let mut polynomials = Vec::new();
    for coordinate in point {
        let level = coordinate.smallest_field();
        match level.defining_polynomial() {
            Some(q) if level.depth() > depth => {
                polynomials.push(q.clone());
                depth = level.depth();
            }
            _ => polynomials.push(Poly::vanishing_at(coordinate)),
        }
    }
    polynomials
}

/// q, a polynomial over a tower above `field`, as a polynomial over `field` itself.
///
/// Its own variable becomes v, and the generator of each level becomes a variable: `generators`
/// lists these, from the first level above `field` up.
fn with_generators_as_variables(
    q: &Poly,
    v: usize,
    generators: &[usize],
    field: &Field,
) -> Multivariate {
    let mut terms = Vec::new();
    for (k, c) in q.terms() {
        let level = c.smallest_field();
        let coefficient = if level.depth() <= field.depth() {
            Multivariate::constant(c.in_field(field))
        } else {
            let generator = generators[level.depth() - field.depth() - 1];
            let in_generator = c.in_field(level).as_polynomial();
            with_generators_as_variables(&in_generator, generator, generators, field)
        };
        let power = Monomial::power(v, k);
        for (monomial, scalar) in coefficient.terms() {
            terms.push((monomial.times(&power), scalar.clone()));
        }
    }
    Multivariate::from_terms(field, terms)
}
