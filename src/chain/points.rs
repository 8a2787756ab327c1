//! Chains of dimension zero as points in number fields, and back.

use super::Chain;
use crate::algebra::{Context, Elem, Field, Monomial, Multivariate, Poly, Result};

/// A class of conjugate points. Each coordinate lies in the field of the earlier ones or generates the next level.
pub type Point = Vec<Elem>;

/// One root of each irreducible factor.
pub fn root_classes(f: &Poly, ctx: &Context) -> Result<Vec<Elem>> {
    Ok(f.factor(ctx)?.iter().map(|(factor, _)| Field::root_of(factor)).collect())
}

/// The points above `point` where f, whose main variable is the next, vanishes; none where its initial does.
pub fn above(point: &Point, f: &Multivariate, ctx: &Context) -> Result<Vec<Point>> {
    let fibre = f.above(point);
    if fibre.degree() < f.degree_in(point.len()) {
        return Ok(Vec::new());
    }
    Ok(root_classes(&fibre, ctx)?.into_iter().map(|root| [&point[..], &[root]].concat()).collect())
}

impl Chain {
    /// The solutions of the polynomials below the first free variable.
    pub fn base_points(&self, ctx: &Context) -> Result<Vec<Point>> {
        self.polynomials[..self.free_variable()].iter().try_fold(vec![Vec::new()], |points, f| {
            Ok(points.iter().map(|point| above(point, f, ctx)).collect::<Result<Vec<_>>>()?.concat())
        })
    }

    /// The chain of a point in the first variables.
    pub fn of_point(point: &[Elem], field: &Field, variables: usize) -> Result<Chain> {
        let (mut generators, mut polynomials) = (Vec::new(), Vec::new());
        for (v, c) in point.iter().enumerate() {
            let level = c.smallest_field();
            let is_new = level.depth() > field.depth() + generators.len();
            let q = level.defining_polynomial().filter(|_| is_new).cloned().unwrap_or_else(|| Poly::vanishing_at(c));
            polynomials.push(lifted(&q, v, &generators, field).normalized()?);
            generators.extend(is_new.then_some(v));
        }
        Ok(Chain::new(field, variables, polynomials))
    }
}

/// q in the variable v, with the variables `generators` in place of the levels above `field`.
fn lifted(q: &Poly, v: usize, generators: &[usize], field: &Field) -> Multivariate {
    let term = |(k, c): (usize, Elem)| {
        let coefficient = match c.smallest_field() {
            level if level.depth() <= field.depth() => Multivariate::constant(c.in_field(field)),
            level => lifted(
                &c.in_field(level).as_polynomial(),
                generators[level.depth() - field.depth() - 1],
                generators,
                field,
            ),
        };
        coefficient.terms().map(|(m, c)| (m.times(&Monomial::power(v, k)), c.clone())).collect::<Vec<_>>()
    };
    Multivariate::from_terms(field, q.terms().flat_map(term))
}
