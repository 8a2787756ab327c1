//! Greatest common divisors and contents, by evaluation and interpolation (Brown, 1971).
//!
//! One variable is given values, the gcds of the images are found recursively, and the gcd is
//! interpolated from them. Trial division proves the result.
//!
//! Terms are ordered lexicographically, the variable of highest number first, and *monic* refers to
//! that order. A *node* is a value given to the variable v. `Collected` is a polynomial over K[v]
//! in the other variables: a sorted map from their monomials to coefficients in K[v].

use std::cmp::Ordering;

use super::dense::Collected;
use super::interpolation::Interpolation;
use super::monomial::Monomial;
use super::multivariate::Multivariate;
use crate::algebra::factor::extension_of_degree;
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

impl Multivariate {
    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Multivariate, ctx: &Context) -> Result<Multivariate> {
        if self.is_zero() || other.is_zero() {
            return (self + other).monic();
        }
        let field = self.field.join(&other.field);
        if field.has_parameters() && self.has_rational_functions() && other.has_rational_functions()
        {
            return self.gcd_with_parameters(other, ctx);
        }
        let our_monomial = self.monomial_content();
        let their_monomial = other.monomial_content();
        let a = self.divided_by_monomial(&our_monomial).in_field(field);
        let b = other.divided_by_monomial(&their_monomial).in_field(field);
        let common = our_monomial.gcd(&their_monomial);
        let gcd = ctx.freely(|| gcd_without_monomials(&a, &b, ctx))?;
        Ok(gcd.map_monomials(|m| m.times(&common)))
    }

    /// The monic gcd of the coefficients of the powers of v.
    pub fn content_in(&self, v: usize, ctx: &Context) -> Result<Multivariate> {
        let zero = Multivariate::zero(&self.field);
        gcd_of_all(zero, self.coefficients_in(v), ctx)
    }

    /// The quotient by its content in v.
    pub fn primitive_in(&self, v: usize, ctx: &Context) -> Result<Multivariate> {
        self.quotient(&self.content_in(v, ctx)?, ctx)
    }

    /// The largest monomial that divides it, taken as 1 for the zero polynomial.
    pub(super) fn monomial_content(&self) -> Monomial {
        let mut content = self.leading_monomial().cloned().unwrap_or_default();
        for monomial in self.terms.keys() {
            content = content.gcd(monomial);
        }
        content
    }

    /// The quotient by a monomial that divides it.
    pub(super) fn divided_by_monomial(&self, divisor: &Monomial) -> Multivariate {
        self.map_monomials(|m| m.checked_quotient(divisor).expect("it divides every term"))
    }
}

/// The gcd of `first` and all the `others`.
pub(in crate::algebra) fn gcd_of_all(
    first: Multivariate,
    mut others: Vec<Multivariate>,
    ctx: &Context,
) -> Result<Multivariate> {
    others.retain(|f| !f.is_zero());
    // The shortest are the cheapest, and often settle it.
    others.sort_by_key(|f| f.terms.len());
    let mut gcd = first;
    for f in &others {
        gcd = gcd.gcd(f, ctx)?;
        if gcd.is_constant() {
            break;
        }
    }
    Ok(gcd)
}

/// The monic gcd of two polynomials over one field, neither of which a variable divides.
fn gcd_without_monomials(
    a: &Multivariate,
    b: &Multivariate,
    ctx: &Context,
) -> Result<Multivariate> {
    if a.is_constant() || b.is_constant() {
        return Ok(Multivariate::one(&a.field));
    }
    let variables = a.variables();
    let variables_of_b = b.variables();
    // If only a has the variable v, then the gcd is free of v, and divides each coefficient of a.
    if let Some(&v) = variables.iter().find(|v| !variables_of_b.contains(v)) {
        return gcd_of_all(b.clone(), a.coefficients_in(v), ctx);
    }
    if variables != variables_of_b {
        return gcd_without_monomials(b, a, ctx);
    }
    if let [v] = variables[..] {
        let gcd = a.to_poly(v).gcd(&b.to_poly(v), ctx)?;
        return Ok(Multivariate::from_poly(&gcd, v));
    }

    // A gcd commutes with putting a power of a variable in its place.
    let step = |v| {
        let exponents = a.terms.keys().chain(b.terms.keys()).map(|m| m.exponent(v));
        exponents.fold(0, num_integer::gcd).max(1)
    };
    let steps: Vec<usize> = (0..a.degrees().len()).map(step).collect();
    if steps.iter().any(|&step| step > 1) {
        let rescaled = |f: &Multivariate, by: fn(usize, usize) -> usize| {
            f.map_monomials(|m| Monomial::new(m.exponents().zip(&steps).map(|(k, &s)| by(k, s))))
        };
        let [a, b] = [a, b].map(|f| rescaled(f, |k, step| k / step));
        return Ok(rescaled(&gcd_without_monomials(&a, &b, ctx)?, |k, step| {
            k * step
        }));
    }

    // The variable that bounds the degree of the gcd lowest tends to need the fewest nodes.
    let degree_bounds = Monomial::new(a.degrees()).gcd(&Monomial::new(b.degrees()));
    let v = variables
        .into_iter()
        .min_by_key(|&v| degree_bounds.exponent(v))
        .expect("there are several");
    let mut field = a.field.clone();
    loop {
        if let Some(gcd) = interpolated_gcd(&a.in_field(&field), &b.in_field(&field), v, ctx)? {
            // The monic gcd has its coefficients in the original field.
            return Ok(gcd.monic()?.in_field(&a.field));
        }
        // A small field ran out of nodes. The gcd is the same over an extension.
        field = extension_of_degree(&a.field, 2 * field.degree_over(&a.field), ctx)?;
    }
}

/// A gcd of a and b from their images at values of v, or `None` if the field has too few.
///
/// See a and b as polynomials in the other variables over K[v], and let g be their primitive gcd.
/// Where their leading coefficients do not vanish, the gcd of their images is a multiple of the
/// image of g, and at all but finitely many nodes a constant multiple. The leading coefficient of g
/// divides l, the gcd of theirs. So the images, scaled to lead with the value of l, are those of
/// one polynomial, whose primitive part is g.
fn interpolated_gcd(
    a: &Multivariate,
    b: &Multivariate,
    v: usize,
    ctx: &Context,
) -> Result<Option<Multivariate>> {
    let field = &a.field;
    let collected_a = a.collected(v);
    let collected_b = b.collected(v);
    let common_content = content(&collected_a, ctx)?.gcd(&content(&collected_b, ctx)?, ctx)?;
    let common_content = Multivariate::from_poly(&common_content, v);
    let leading_a = leading_coefficient(&collected_a);
    let leading_b = leading_coefficient(&collected_b);
    let l = leading_a.gcd(leading_b, ctx)?;

    let mut interpolation = Interpolation::new(field, v);
    for node in field.elements().skip(1) {
        ctx.poll()?;
        if leading_a.evaluate(&node).is_zero() || leading_b.evaluate(&node).is_zero() {
            continue;
        }
        let monic_image = a.evaluate(v, &node).gcd(&b.evaluate(v, &node), ctx)?;
        let image = monic_image.scale(&l.evaluate(&node));
        if image.is_constant() {
            return Ok(Some(common_content));
        }
        // Of two images, one with a larger leading monomial is a proper multiple of the true one.
        if let Some(known) = interpolation.leading_monomial() {
            match image.leading_monomial().cmp(&Some(known)) {
                Ordering::Greater => continue,
                Ordering::Less => interpolation = Interpolation::new(field, v),
                Ordering::Equal => {}
            }
        }
        let has_changed = interpolation.add(&node, &image)?;
        if has_changed {
            continue;
        }
        // One more node changed nothing, so the interpolant may be complete. Its leading monomial
        // is at least that of g, so if its primitive part divides a and b, that is g.
        let excess = Multivariate::from_poly(&content(interpolation.coefficients(), ctx)?, v);
        let candidate = interpolation.polynomial().quotient(&excess, ctx)?;
        if a.checked_quotient(&candidate, ctx)?.is_some()
            && b.checked_quotient(&candidate, ctx)?.is_some()
        {
            return Ok(Some(candidate * common_content));
        }
    }
    Ok(None)
}

/// The monic gcd of the coefficients, which lie in K[v], of a polynomial that is not zero.
fn content(f: &Collected, ctx: &Context) -> Result<Poly> {
    let mut coefficients: Vec<_> = f.values().collect();
    coefficients.sort_by_key(|c| c.len());
    let mut gcd = coefficients[0].monic()?;
    for c in &coefficients[1..] {
        if gcd.degree() == 0 {
            break;
        }
        gcd = gcd.gcd(c, ctx)?;
    }
    Ok(gcd)
}

fn leading_coefficient(f: &Collected) -> &Poly {
    f.values().next_back().expect("it is not zero")
}
