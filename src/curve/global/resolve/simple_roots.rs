//! The ramified place above each simple root of the discriminant, found with no Newton tree.
//!
//! Let a be a simple root of the discriminant of f(x, y) in y, at which the leading coefficient of
//! f does not vanish. Then f(a, y) has one double root b, and (a, b) is a smooth point with a
//! vertical tangent: its ramification index is 2, and y - b is a local parameter. As y - b is the
//! gcd of f and f_y at x = a, it is a multiple of their subresultant of degree one there.

use super::change::Change;
use super::places::Resolved;
use crate::algebra::{Bivariate, Context, Field, Multivariate, Poly, Progress, Result};
use crate::curve::point::Abscissa;

/// The number of the variable y.
const Y: usize = 1;

#[derive(Debug)]
pub enum Stage {
    SimpleRoots,
}

impl Progress for Stage {}

pub(super) struct SimpleRoots {
    /// The monic polynomial whose roots are the finite simple roots of the discriminant.
    pub polynomial: Poly,
    /// The subresultant of f and f_y that has degree one in y, if there is one.
    linear_subresultant: Option<Multivariate>,
}

impl SimpleRoots {
    /// For an f whose discriminant is known to have a finite simple root.
    pub fn new(f: &Bivariate, ctx: &Context) -> Result<SimpleRoots> {
        let sparse = Multivariate::from_bivariate(f);
        let derivative = Multivariate::from_bivariate(&f.derivative_in_y());
        let mut subresultants = Vec::new();
        if derivative.degree_in(Y) > 0 {
            subresultants = sparse.subresultants(&derivative, Y, ctx)?;
        }
        // They come by decreasing degree in y. As f is separable, the last is the resultant.
        let resultant = match subresultants.last() {
            Some(last) => last.to_poly(0),
            None => sparse.resultant(&derivative, Y, ctx)?.to_poly(0),
        };

        // Up to sign, the resultant is the discriminant times the leading coefficient of f. In
        // characteristic p it lacks that factor once for each degree that f_y falls short by.
        let shortfall = f.degree_in_y() - 1 - derivative.degree_in(Y);
        let discriminant = (resultant * f.leading().pow(shortfall)).quotient(&f.leading())?;
        // The parts come in increasing order of multiplicity.
        let simple_part = discriminant.squarefree(ctx)?.remove(0);

        subresultants.push(derivative);
        Ok(SimpleRoots {
            polynomial: simple_part.polynomial,
            linear_subresultant: subresultants.into_iter().find(|g| g.degree_in(Y) == 1),
        })
    }

    /// The class of the ramified places above the simple roots, unless all of those are poles of y.
    ///
    /// `poles` is the factor of `polynomial` whose roots are poles.
    pub fn ramified_place_apart_from(
        &self,
        poles: &Poly,
        ctx: &Context,
    ) -> Result<Option<Resolved>> {
        let roots = self.polynomial.quotient(poles)?;
        match &self.linear_subresultant {
            Some(linear) if roots.degree() > 0 => {
                let linear = ctx.freely(|| linear.to_bivariate()?.primitive_part(ctx))?;
                Ok(Some(ramified_place(&roots, &linear, ctx)?))
            }
            _ => Ok(None),
        }
    }
}

/// The place at (a, b), where a is any of the `roots` and b is the root of `linear` at x = a.
fn ramified_place(roots: &Poly, linear: &Bivariate, ctx: &Context) -> Result<Resolved> {
    ctx.progress(Stage::SimpleRoots)?;
    let a = Field::any_root_of(roots);
    let constant_term = linear.row(0).evaluate(&a);
    let leading_coefficient = linear.row(1).evaluate(&a);
    // The divisor is a unit, since the gcd has degree exactly one at each of the roots.
    let b = -constant_term.divided_by(&leading_coefficient)?;

    let change = Change::centring_and_exchanging(&a, &b);
    Ok(Resolved {
        field: a.field().clone(),
        ramification: 2,
        parameter: change.inverse.first_coordinate().clone(),
        steps: vec![change],
        x: Abscissa::Finite(a),
        y: Some(b),
    })
}
