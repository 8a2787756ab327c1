//! The roots of the discriminant in y of a curve f(x, y) = 0, and the fibres above them.
//!
//! Here f is squarefree, primitive and separable in y, of degrees m in x and n > 0 in y. Its
//! discriminant D(x) is taken as a form of degree (2n - 2)*m on the projective line, so what its
//! degree falls short of that is its order at infinity.
//!
//! Above a simple root the curve is smooth and the different has degree one. So the simple roots,
//! which are most of the roots and have the longest coefficients, are only counted.
//!
//! A fibre is read off the Newton tree above one x. It has `delta`, the sum of the delta invariants
//! there, and the `order` of D, which is 2*delta plus the degree of the different. A class is a
//! squarefree polynomial whose roots have alike fibres.

use super::Projection;
use super::fibre::{Fibre, FibreClass, Order};
use super::multiple_roots;
use crate::algebra::{Bivariate, Context, Factor, Poly, Progress, Result};
use crate::curve::point::Abscissa;

#[derive(Debug)]
pub struct Discriminant {
    /// The finite roots of order two or more.
    pub multiple_roots: Vec<FibreClass>,
    /// How many finite roots are simple.
    pub simple_roots: usize,
    /// The fibre above infinity, whether or not that is a root.
    pub infinity: Fibre,
}

/// D itself, up to its sign.
#[derive(Debug)]
pub struct WholeDiscriminant {
    pub polynomial: Poly,
    /// Coprime monic squarefree factors, by increasing multiplicity.
    pub parts: Vec<Factor<Poly>>,
}

impl WholeDiscriminant {
    pub(super) fn new(f: &Bivariate, ctx: &Context) -> Result<WholeDiscriminant> {
        let polynomial = f.discriminant(0..=degree_as_form(f), ctx)?;
        let mut rest = polynomial.clone();
        let mut parts = Vec::new();
        for factor in likely_factors(f, ctx)? {
            let mut multiplicity = 0;
            while let Some(quotient) = rest.checked_quotient(&factor)? {
                rest = quotient;
                multiplicity += 1;
            }
            parts.push(Factor {
                polynomial: factor,
                multiplicity,
            });
        }
        parts.retain(|part| part.multiplicity > 0);
        parts.extend(rest.squarefree(ctx)?);
        parts.sort_by_key(|part| part.multiplicity);
        Ok(WholeDiscriminant { polynomial, parts })
    }
}

/// With parameters a gcd is costly, so the factors of the first and the last row are tried before
/// one. They make up the discriminant of y^n = r(x).
fn likely_factors(f: &Bivariate, ctx: &Context) -> Result<Vec<Poly>> {
    let mut factors = Vec::new();
    if f.field().has_parameters() && !f.row(0).is_zero() {
        factors.extend(f.row(0).irreducible_factors(ctx)?);
        factors.extend(f.leading().irreducible_factors(ctx)?);
    }
    Ok(factors)
}

#[derive(Debug)]
pub enum Stage {
    Discriminant,
}

impl Progress for Stage {}

impl Discriminant {
    pub(super) fn new(projection: &Projection, ctx: &Context) -> Result<Discriminant> {
        ctx.progress(Stage::Discriminant)?;
        ctx.quietly(|| {
            if projection.separable.field().is_number_field() {
                from_modular_images(projection, ctx)
            } else {
                from_whole_polynomial(projection, ctx)
            }
        })
    }

    /// The finite values of x above which the curve has a singular point, perhaps with y infinite.
    pub fn singular_classes(&self) -> impl Iterator<Item = &FibreClass> {
        let classes = self.multiple_roots.iter();
        classes.filter(|class| class.fibre.delta > 0)
    }
}

/// Over a number field, where a place of ramification index e adds e - 1 to the different. So a
/// tree gives the order of D at its x (`Order::Tame`), and D itself is needed only modulo primes.
fn from_modular_images(projection: &Projection, ctx: &Context) -> Result<Discriminant> {
    let f = &projection.separable;
    let field = f.field();
    let infinity = Fibre::above(f, &Abscissa::Infinity, Order::Tame, ctx)?;
    let zero = Fibre::above(f, &Abscissa::Finite(field.zero()), Order::Tame, ctx)?;
    let degree = degree_as_form(f) - infinity.order;

    // The search leaves out the root 0. It gives `None` if lifting from the primes fails.
    let Some(mut multiple_roots) = multiple_roots::search(f, zero.order..=degree, ctx)? else {
        return from_whole_polynomial(projection, ctx);
    };
    if zero.order > 1 {
        let class = FibreClass {
            roots: Poly::variable(field),
            fibre: zero,
        };
        multiple_roots.insert(0, class);
    }
    let multiple_degree: usize = multiple_roots
        .iter()
        .map(|class| class.roots.degree() * class.fibre.order)
        .sum();
    Ok(Discriminant {
        multiple_roots,
        simple_roots: degree - multiple_degree,
        infinity,
    })
}

/// From D and its squarefree decomposition.
fn from_whole_polynomial(projection: &Projection, ctx: &Context) -> Result<Discriminant> {
    let f = &projection.separable;
    let whole = projection.whole_discriminant(ctx)?;
    let order_at_infinity = Order::Known(degree_as_form(f) - whole.polynomial.degree());
    let typical = projection.typical_cover(ctx)?;
    let infinity = match &typical {
        Some(cover) => Fibre::above(&cover.f, &Abscissa::Infinity, order_at_infinity, ctx)?,
        None => Fibre::above(f, &Abscissa::Infinity, order_at_infinity, ctx)?,
    };

    let mut multiple_roots = Vec::new();
    let mut simple_roots = 0;
    for part in &whole.parts {
        if part.multiplicity == 1 {
            simple_roots += part.polynomial.degree();
        } else {
            let order = Order::Known(part.multiplicity);
            multiple_roots.extend(match &typical {
                Some(cover) => cover.classes(&part.polynomial, order, ctx)?,
                None => FibreClass::above_roots(f, &part.polynomial, order, ctx)?,
            });
        }
    }
    Ok(Discriminant {
        multiple_roots,
        simple_roots,
        infinity,
    })
}

/// D is homogeneous of degree 2n - 2 in the coefficients of f, which are forms of degree m.
fn degree_as_form(f: &Bivariate) -> usize {
    (2 * f.degree_in_y() - 2) * f.degree_in_x()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Field;
    use crate::algebra::testing::{for_all, monics};

    /// Asserts that every finite root of the discriminant is double, and a root of `roots`.
    fn assert_double_roots(f: &Bivariate, roots: &Poly, delta: usize, places: usize) {
        let ctx = Context::default();
        let discriminant = Discriminant::new(&Projection::new(f, &ctx).unwrap(), &ctx).unwrap();
        let mut product = Poly::one(f.field());
        for class in &discriminant.multiple_roots {
            assert_eq!(class.fibre.order, 2);
            assert_eq!(class.fibre.delta, delta);
            assert_eq!(class.fibre.ramifications.len(), places);
            product *= &class.roots;
        }
        assert_eq!(&product, roots);
        assert_eq!(discriminant.simple_roots, 0);
    }

    #[test]
    fn double_roots_of_the_discriminant_are_told_apart() {
        let field = Field::rationals();
        for_all(10, monics(&field, 3..7), |polynomial, ctx| {
            let roots = polynomial.radical(ctx).unwrap();
            let y = Bivariate::y(&field);
            let s = Bivariate::in_x(roots.clone());

            // Two graphs, which meet in nodes.
            assert_double_roots(&(&y * (&y - &s)), &roots, 1, 2);
            // A curve that is smooth there, but has flexes with vertical tangents.
            assert_double_roots(&(&y * &y * &y - &s), &roots, 0, 1);
        });
    }
}
