//! Factoring in several variables, from an image in one (after Wang and Rothschild, 1975).
//!
//! One variable v is kept, and the others get values at which f keeps its degree in v and stays
//! squarefree. That point is moved to the origin. By Hensel's lemma each monic factor of the image
//! lifts to a factor of f over the power series in the other variables, and the true factors are
//! those for which the cofactor is a polynomial.
//!
//! The field must be a true field: a tower of extensions with no zero divisors. Terms are ordered
//! lexicographically, the variable of highest number first, and *monic* refers to that order. The
//! *sieve* allows only the degrees in v that are sums of degrees of factors in every image tried.

use fastrand::Rng;

use super::hensel;
use super::multivariate::Multivariate;
use crate::algebra::factor::{
    DegreeSieve, Factor, Image, Search, best_image, recombine, with_at_least,
};
use crate::algebra::field::{Elem, Field};
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

/// After the first image, one more is tried for each factor of the best, but at most this many.
/// Each costs a factorization in one variable, and may save many lifts.
///
/// Measured: the saving is rare: x^60 - y^60 took 32 ms with none, 94 ms with this many, and 135
/// ms with no bound.
const MOST_EXTRA_IMAGES: usize = 8;

/// How many degrees a lift goes beyond those that a true cofactor can have. Each makes the lift
/// longer, and is a chance to reject a false subset before any division.
const SPARE_DEGREES: usize = 1;

impl Multivariate {
    /// The monic irreducible factors with their multiplicities, smallest first.
    pub fn factor(&self, ctx: &Context) -> Result<Vec<Factor<Multivariate>>> {
        let mut factors = Vec::new();
        for part in self.squarefree(ctx)? {
            for polynomial in part.polynomial.factor_squarefree(ctx)? {
                factors.push(Factor {
                    polynomial,
                    multiplicity: part.multiplicity,
                });
            }
        }
        factors.sort_by(|a, b| a.polynomial.canonical_cmp(&b.polynomial));
        Ok(factors)
    }

    /// The monic irreducible factors of a squarefree polynomial.
    pub fn factor_squarefree(&self, ctx: &Context) -> Result<Vec<Multivariate>> {
        ctx.freely(|| self.irreducible_factors(ctx))
    }

    fn irreducible_factors(&self, ctx: &Context) -> Result<Vec<Multivariate>> {
        if self.field.has_parameters() && !self.field.has_algebraic_functions() {
            let factors = self.factors_with_parameters(|flat| flat.factor(ctx))?;
            return Ok(factors
                .into_iter()
                .map(|factor| factor.polynomial)
                .collect());
        }
        let variables = self.variables();
        if let [v] = variables[..] {
            let factors = self.to_poly(v).monic()?.factor_squarefree(ctx)?;
            let sparse = factors.iter().map(|g| Multivariate::from_poly(g, v));
            return Ok(sparse.collect());
        }
        // The lower the degree of the image, the fewer factors there are to recombine.
        let largest_first = variables.into_iter().rev();
        let usable = largest_first.filter(|&v| !self.derivative(v).is_zero());
        let Some(v) = usable.min_by_key(|&v| self.degree_in(v)) else {
            // A squarefree polynomial with no derivative but zero is a constant.
            return Ok(Vec::new());
        };

        // This gcd holds the factors that are free of v, and those that are inseparable in it.
        let common = self.gcd(&self.derivative(v), ctx)?;
        if !common.is_constant() {
            let mut factors = common.factor_squarefree(ctx)?;
            factors.extend(self.quotient(&common, ctx)?.factor_squarefree(ctx)?);
            return Ok(factors);
        }
        if self.degree_in(v) == 1 {
            return Ok(vec![self.monic()?]);
        }

        // The unsuitable points are the zeros of the resultant of f and its derivative. With twice
        // as many elements as that has degree, they are at most half of all points.
        let resultant_degree = 2 * self.degree_in(v) * self.total_degree();
        // So a small finite field is extended, and any other field is kept.
        let field = with_at_least(&self.field, 2 * resultant_degree, ctx)?;
        let factors = factor_separable(&self.in_field(&field), v, ctx)?;
        Ok(multiply_conjugates(factors, &self.field))
    }
}

/// The monic irreducible factors of f, which is primitive and separable in v.
fn factor_separable(f: &Multivariate, v: usize, ctx: &Context) -> Result<Vec<Multivariate>> {
    let mut rng = Rng::with_seed(1);
    let points = (0..).map(|attempt| random_point(f, v, attempt, &mut rng));
    let image_at = |point| image_at(f, v, point, ctx);
    // `tried` counts the images, and `fewest` is the least number of factors that one had.
    let is_enough = |tried, fewest| tried > MOST_EXTRA_IMAGES.min(fewest);
    let search = best_image(f.degree_in(v), points, image_at, is_enough, ctx)?;
    let Search::Undecided { image, sieve } = search else {
        return Ok(vec![f.monic()?]);
    };

    let mut rest = f.clone();
    for Coordinate { variable, value } in &image.point {
        rest = rest.translated(*variable, value);
    }
    let mut recombination = Recombination {
        v,
        sieve,
        factors: Vec::new(),
        rest,
    };
    // Subsets are offered smallest first, so each factor found is irreducible, and so is the rest.
    recombine(image.factors, ctx, |subset| {
        recombination.try_split_off(subset, ctx)
    })?;

    let mut factors = recombination.factors;
    factors.push(recombination.rest);
    for factor in &mut factors {
        for Coordinate { variable, value } in &image.point {
            *factor = factor.translated(*variable, &-value);
        }
        *factor = factor.monic()?;
    }
    Ok(factors)
}

/// The value that a point gives to one variable.
struct Coordinate {
    variable: usize,
    value: Elem,
}

/// Values for the variables of f other than v.
///
/// In characteristic 0 they are integers up to `size`, since small ones keep f short once it is
/// translated.
fn random_point(f: &Multivariate, v: usize, size: i64, rng: &mut Rng) -> Vec<Coordinate> {
    let field = f.field();
    let mut point = Vec::new();
    for variable in f.variables().into_iter().filter(|&u| u != v) {
        let value = if field.characteristic() > 0 {
            field.random(rng)
        } else {
            field.integer(rng.i64(-size..=size))
        };
        point.push(Coordinate { variable, value });
    }
    point
}

/// The factored image of f at a point.
struct ImageAtPoint {
    point: Vec<Coordinate>,
    /// The monic irreducible factors, as polynomials in v.
    factors: Vec<Poly>,
    factor_degrees: Vec<usize>,
}

impl Image for ImageAtPoint {
    fn factor_degrees(&self) -> &[usize] {
        &self.factor_degrees
    }
}

/// The image of f, unless it has a lower degree in v or a multiple root.
fn image_at(
    f: &Multivariate,
    v: usize,
    point: Vec<Coordinate>,
    ctx: &Context,
) -> Result<Option<ImageAtPoint>> {
    let mut image = f.clone();
    for Coordinate { variable, value } in &point {
        image = image.evaluate(*variable, value);
    }
    let image = image.to_poly(v);
    if image.degree() < f.degree_in(v) || !image.is_squarefree(ctx)? {
        return Ok(None);
    }
    let factors = image.monic()?.factor_squarefree(ctx)?;
    Ok(Some(ImageAtPoint {
        point,
        factor_degrees: factors.iter().map(Poly::degree).collect(),
        factors,
    }))
}

/// The search for the factors of f among the lifts of the factors of its image at the origin.
struct Recombination {
    v: usize,
    sieve: DegreeSieve,
    /// The irreducible factors found so far.
    factors: Vec<Multivariate>,
    /// The quotient of f by those.
    rest: Multivariate,
}

impl Recombination {
    /// Splits off the factor whose image is the product of `subset`, and says whether there is one.
    ///
    /// Suppose that rest = g*h, where g has that image and the leading coefficient l in v. The
    /// monic lift is then g/l, and its cofactor l*h is a polynomial. Its degree in the other
    /// variables is at most that of `rest`, and its primitive part is h.
    fn try_split_off(&mut self, subset: &[&Poly], ctx: &Context) -> Result<bool> {
        let degree = subset.iter().map(|factor| factor.degree()).sum();
        if !self.sieve.allows(degree) {
            return Ok(false);
        }
        let mut product = Poly::one(self.rest.field());
        for &factor in subset {
            product *= factor;
        }
        let bound = degree_in_others(&self.rest, self.v);
        let precision = bound + 1 + SPARE_DEGREES;
        // The lift has the terms of total degree below `precision` in the other variables.
        let lift = hensel::lift(&self.rest, self.v, &product, precision, ctx)?;
        if degree_in_others(&lift.cofactor, self.v) > bound {
            return Ok(false);
        }
        let cofactor = lift.cofactor.primitive_in(self.v, ctx)?;
        let Some(factor) = self.rest.checked_quotient(&cofactor, ctx)? else {
            return Ok(false);
        };
        self.factors.push(factor);
        self.rest = cofactor;
        Ok(true)
    }
}

/// The total degree in the variables other than v.
fn degree_in_others(f: &Multivariate, v: usize) -> usize {
    let degrees = f.terms().map(|(m, _)| m.degree() - m.exponent(v));
    degrees.max().unwrap_or(0)
}

/// The irreducible factors over `base`, from the monic ones over `base` or a finite field above it.
///
/// Each is the product of one orbit of the Frobenius map.
fn multiply_conjugates(mut factors: Vec<Multivariate>, base: &Field) -> Vec<Multivariate> {
    let mut products = Vec::new();
    while let Some(mut conjugate) = factors.pop() {
        let mut product = conjugate.clone();
        // Only the product of the whole orbit has all its coefficients in `base`.
        while product.smallest_field().depth() > base.depth() {
            conjugate = frobenius(&conjugate, base);
            factors.retain(|factor| *factor != conjugate);
            product *= &conjugate;
        }
        products.push(product.in_field(base));
    }
    products
}

/// f with each coefficient raised to the power q, the size of `base`.
fn frobenius(f: &Multivariate, base: &Field) -> Multivariate {
    let mut conjugate = f.clone();
    for c in conjugate.terms.values_mut() {
        for _ in 0..base.degree() {
            *c = c.pow(base.characteristic());
        }
    }
    conjugate
}
