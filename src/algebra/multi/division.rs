//! Exact division and pseudo-division of sparse polynomials.
//!
//! Terms are ordered lexicographically, with the variable of highest number first. The *main*
//! variable of a polynomial is the highest that occurs in it.

use super::kronecker::Kronecker;
use super::monomial::Monomial;
use super::multivariate::Multivariate;
use super::packed::Packing;
use crate::algebra::field::Field;
use crate::algebra::kernel::FIRST_PRIME;
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Error, Result};

/// A dividend with more terms than this is first divided modulo a prime. That is wasted on a
/// division that is exact, but in one that fails the coefficients swell.
///
/// Measured: Testing every dividend made small gcds a tenth slower. What the test saves did not
/// show on dense polynomials of degree 13 in three variables.
const TERMS_FOR_MODULAR_TEST: usize = 30;

/// Long division takes a product of terms for each term of the quotient and each of the divisor.
/// The quotient is guessed to have this many times fewer terms than the dividend; a larger number
/// favours long division over Kronecker's substitution.
///
/// Measured: Dense resultants took a fifth longer with long division alone.
const DIVIDEND_TERMS_PER_QUOTIENT_TERM: usize = 4;

impl Multivariate {
    /// The quotient by a known divisor.
    pub fn quotient(&self, divisor: &Multivariate, ctx: &Context) -> Result<Multivariate> {
        Ok(divide(self, divisor, ctx)?.expect("the division is exact"))
    }

    /// The quotient, if the division is exact.
    pub fn checked_quotient(
        &self,
        divisor: &Multivariate,
        ctx: &Context,
    ) -> Result<Option<Multivariate>> {
        let is_worth_a_test =
            self.field.characteristic() == 0 && self.terms.len() > TERMS_FOR_MODULAR_TEST;
        if is_worth_a_test && remainder_of_images(self, divisor).is_some_and(|r| !r.is_zero()) {
            return Ok(None);
        }
        divide(self, divisor, ctx)
    }

    /// The remainder of l^(d + 1) * self by `divisor`, as polynomials in v.
    ///
    /// Here l is the leading coefficient of the divisor, and d is the difference of the degrees.
    /// The power of l makes the division free of fractions. If d < 0, the remainder is `self`.
    pub fn pseudo_remainder(
        &self,
        divisor: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<Multivariate> {
        let mut lower = divisor.coefficients_in(v);
        let leading = lower.pop().expect("the divisor is not zero");
        let is_monic = leading.is_one();
        let mut rest = self.coefficients_in(v);
        // Each round takes l * rest - top * v^shift * divisor, which cancels the top coefficient.
        while rest.len() > lower.len() {
            let top = rest.pop().expect("it is not empty");
            let shift = rest.len() - lower.len();
            if !is_monic {
                for entry in rest.iter_mut().filter(|entry| !entry.is_zero()) {
                    *entry = entry.checked_mul(&leading, ctx)?;
                }
            }
            for (entry, c) in rest[shift..].iter_mut().zip(&lower) {
                if !top.is_zero() && !c.is_zero() {
                    *entry -= c.checked_mul(&top, ctx)?;
                }
            }
        }
        let field = self.field.join(&divisor.field);
        Ok(Multivariate::from_coefficients(field, &rest, v))
    }

    /// The quotient that goes with [`Multivariate::pseudo_remainder`], for d >= 0.
    pub fn pseudo_quotient(
        &self,
        divisor: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<Multivariate> {
        let exponent = self.degree_in(v) + 1 - divisor.degree_in(v);
        let mut multiple = self * divisor.leading_in(v).pow(exponent, ctx)?;
        multiple -= self.pseudo_remainder(divisor, v, ctx)?;
        multiple.quotient(divisor, ctx)
    }
}

/// f/g, if it is a polynomial.
fn divide(f: &Multivariate, g: &Multivariate, ctx: &Context) -> Result<Option<Multivariate>> {
    if g.is_zero() {
        return Err(Error::DivisionByZero);
    }
    if f.is_zero() || g.is_constant() {
        return Ok(Some(f.scale(&g.leading().inverse()?)));
    }
    // Degrees add in a product, so every monomial of the quotient divides this one.
    let degrees = f.degrees();
    let bound = Monomial::new(degrees.clone()).checked_quotient(&Monomial::new(g.degrees()));
    let Some(bound) = bound else {
        return Ok(None);
    };
    let term_products = f.terms.len() * g.terms.len() / DIVIDEND_TERMS_PER_QUOTIENT_TERM;
    if g.terms.len() > 1
        && let Some(kronecker) = Kronecker::if_cheaper(&degrees, term_products)
    {
        ctx.poll()?;
        // Kronecker's substitution is a ring homomorphism that packs the variables into powers of
        // one. So if g divides f, its image divides that of f.
        let Some(image) = kronecker.pack(f).checked_quotient(&kronecker.pack(g))? else {
            return Ok(None);
        };
        // If q is within the bound, then q*g is within the degrees of f. It has the same image as
        // f, and the substitution is one to one there.
        let q = kronecker.unpack(&image);
        return Ok(Monomial::new(q.degrees()).divides(&bound).then_some(q));
    }
    if let Some(packing) = Packing::if_cheaper(f, g, &degrees) {
        ctx.poll()?;
        return Ok(packing.checked_quotient(f, g));
    }
    long_division(f, g, &bound, ctx)
}

/// f/g by cancelling leading terms, if it is a polynomial whose monomials divide `bound`.
fn long_division(
    f: &Multivariate,
    g: &Multivariate,
    bound: &Monomial,
    ctx: &Context,
) -> Result<Option<Multivariate>> {
    let field = f.field.join(&g.field);
    let leading_monomial = g.leading_monomial().expect("the divisor is not zero");
    let inverse = g.leading().inverse()?;
    // Throughout, f = quotient * g + rest, and the leading monomial of `rest` falls.
    let mut quotient = Multivariate::zero(field);
    let mut rest = f.in_field(field);
    while let Some((top, top_coefficient)) = rest.terms.pop_last() {
        ctx.poll()?;
        let m = match top.checked_quotient(leading_monomial) {
            Some(m) if m.divides(bound) => m,
            _ => return Ok(None),
        };
        let c = top_coefficient * &inverse;
        let minus_c = -&c;
        for (n, d) in g.terms().rev().skip(1) {
            rest.add_term(m.times(n), &minus_c * d);
        }
        quotient.add_term(m, c);
    }
    Ok(Some(quotient))
}

/// The remainder of an image of f by that of g, or `None` if the images are of no use.
///
/// The images are taken modulo a prime, and have only the main variable of g left. If the leading
/// coefficient of g maps to a unit, then an exact quotient f/g has an image too. So a remainder
/// other than zero proves that g does not divide f.
fn remainder_of_images(f: &Multivariate, g: &Multivariate) -> Option<Poly> {
    let v = g.main_variable()?;
    let reduced = f.field.join(&g.field).modulo(FIRST_PRIME)?;
    let image_of_g = univariate_image(g, v, &reduced)?;
    if image_of_g.degree() < g.degree_in(v) || image_of_g.leading().inverse().is_err() {
        return None;
    }
    let image_of_f = univariate_image(f, v, &reduced)?;
    image_of_f.remainder(&image_of_g).ok()
}

/// f over `reduced`, its field modulo a prime, with a fixed value for each variable but v. There is
/// none if the prime divides a denominator.
fn univariate_image(f: &Multivariate, v: usize, reduced: &Field) -> Option<Poly> {
    let mut image = f.modulo(reduced)?;
    for u in f.variables() {
        if u != v {
            // Any values will do, but small ones are more often special.
            image = image.evaluate(u, &reduced.integer(1009 + 77 * u as i64));
        }
    }
    Some(image.to_poly(v))
}
