//! Sums, products, powers, scalar multiples and derivatives of sparse polynomials.
//!
//! The fields of two operands lie in one tower, and the result lies in the larger.
//!
//! A tower is a chain of extensions, and may have zero divisors. Terms are ordered
//! lexicographically, the variable of highest number first, and *monic* refers to that order. The
//! *limits* bound the degree, the number of terms and the total bits. The `height` is the most bits
//! that a coefficient has, numerator plus denominator.

use std::convert::Infallible;

use super::kronecker::Kronecker;
use super::monomial::Monomial;
use super::multivariate::Multivariate;
use super::packed::Packing;
use crate::algebra::field::{Elem, Field};
use crate::algebra::poly::Poly;
use crate::algebra::ring::{ring_operators, try_power};
use crate::algebra::{Context, Result, limits};

// The operators come from `add_in_place`, `subtract_in_place`, `negated` and `times`.
ring_operators!(Multivariate);

impl Multivariate {
    /// The product, unless it is past the limits.
    pub fn checked_mul(&self, other: &Multivariate, ctx: &Context) -> Result<Multivariate> {
        let degrees = degrees_of_product(self, other);
        let cells = checked_cells(degrees.into_iter().map(|degree| degree as u64))?;
        let term_products = (self.terms.len() * other.terms.len()) as u64;
        limits::check_size(cells.min(term_products), self.height() + other.height())?;
        Ok(self.product(other, || ctx.poll())?)
    }

    /// The power, unless it is past the limits.
    pub fn pow(&self, exponent: usize, ctx: &Context) -> Result<Multivariate> {
        let one = Multivariate::one(&self.field);
        if exponent == 0 {
            return Ok(one);
        }
        let n = exponent as u64;
        let degrees = self.degrees().into_iter();
        let cells = checked_cells(degrees.map(|degree| (degree as u64).saturating_mul(n)))?;

        if self.terms.len() == 1
            && let Some((m, c)) = self.terms.first_key_value()
        {
            // The numbers 1 and -1 have height 2, and their powers do not grow.
            limits::check_size(1, c.height().saturating_sub(2).saturating_mul(n))?;
            let monomial = Monomial::new(m.exponents().map(|k| k * exponent));
            return Ok(Multivariate::term(c.pow(n), monomial));
        }

        let terms = match multinomial_terms(self.terms.len() as u64, n) {
            Some(count) => count.min(cells),
            None => cells,
        };
        limits::check_size(terms, self.height().saturating_mul(n) / 2)?;
        Ok(try_power(one, self, n, |a, b| a.product(b, || ctx.poll()))?)
    }

    pub fn scale(&self, scalar: &Elem) -> Multivariate {
        // The scalar may be a zero divisor, so each product is tested.
        let terms = self
            .terms()
            .map(|(m, c)| (m.clone(), c * scalar))
            .filter(|(_, c)| !c.is_zero());
        Multivariate {
            field: self.field.join(scalar.field()).clone(),
            terms: terms.collect(),
        }
    }

    /// The scalar multiple whose leading coefficient is 1. Zero stays zero.
    pub fn monic(&self) -> Result<Multivariate> {
        let leading = self.leading();
        if self.is_zero() || leading.is_one() {
            return Ok(self.clone());
        }
        Ok(self.scale(&leading.inverse()?))
    }

    /// The scalar multiple that people write: monic, and then cleared of denominators. One with
    /// algebraic functions stays monic, since clearing those could make it vanish for some values.
    pub fn normalized(&self) -> Result<Multivariate> {
        if self.field.has_parameters() {
            return match self.has_rational_functions() {
                true => self.primitive_in_parameters(),
                false => self.monic(),
            };
        }
        let monic = self.monic()?;
        let coefficients: Vec<_> = monic.terms.values().cloned().collect();
        let denominator = Poly::from_coefficients(&self.field, &coefficients).denominator();
        Ok(monic.scale(&denominator))
    }

    /// The partial derivative in v.
    pub fn derivative(&self, v: usize) -> Multivariate {
        let mut derivative = Multivariate::zero(&self.field);
        for (m, c) in self.terms() {
            let k = m.exponent(v);
            if k > 0 {
                derivative.add_term(m.with(v, k - 1), c * self.field.integer(k as i64));
            }
        }
        derivative
    }

    fn add_in_place(&mut self, other: &Multivariate) {
        self.extend_field(&other.field);
        for (m, c) in other.terms() {
            self.add_term(m.clone(), c.clone());
        }
    }

    fn subtract_in_place(&mut self, other: &Multivariate) {
        self.extend_field(&other.field);
        for (m, c) in other.terms() {
            self.add_term(m.clone(), -c);
        }
    }

    /// Moves the polynomial to `field`, if that is larger than its own.
    fn extend_field(&mut self, field: &Field) {
        if !self.field.join(field).is_identical(&self.field) {
            *self = self.in_field(field);
        }
    }

    fn negated(&self) -> Multivariate {
        Multivariate {
            field: self.field.clone(),
            terms: self.terms().map(|(m, c)| (m.clone(), -c)).collect(),
        }
    }

    fn times(&self, other: &Multivariate) -> Multivariate {
        let Ok(product) = self.product(other, || Ok::<(), Infallible>(()));
        product
    }

    /// The product: through one variable if that is cheaper, or else term by term. It stops when
    /// `poll` fails.
    fn product<E>(
        &self,
        other: &Multivariate,
        poll: impl Fn() -> std::result::Result<(), E>,
    ) -> std::result::Result<Multivariate, E> {
        let (short, long) = if self.terms.len() <= other.terms.len() {
            (self, other)
        } else {
            (other, self)
        };
        if short.terms.len() > 1 {
            let degrees = degrees_of_product(self, other);
            let term_products = short.terms.len() * long.terms.len();
            // Kronecker's substitution packs the variables into powers of one, and is one to one
            // within these degrees.
            if let Some(kronecker) = Kronecker::if_cheaper(&degrees, term_products) {
                poll()?;
                return Ok(kronecker.unpack(&(kronecker.pack(self) * kronecker.pack(other))));
            }
            if let Some(packing) = Packing::if_cheaper(self, other, &degrees) {
                poll()?;
                return Ok(packing.product(self, other));
            }
        }
        let mut product = Multivariate::zero(self.field.join(&other.field));
        for (m, c) in short.terms() {
            poll()?;
            for (n, d) in long.terms() {
                product.add_term(m.times(n), c * d);
            }
        }
        Ok(product)
    }
}

/// For each variable, the sum of the degrees of a and b in it.
fn degrees_of_product(a: &Multivariate, b: &Multivariate) -> Vec<usize> {
    let largest = Monomial::new(a.degrees()).times(&Monomial::new(b.degrees()));
    largest.exponents().collect()
}

/// How many monomials have at most these degrees, as far as a word can count. A degree past the
/// limit is refused.
fn checked_cells(degrees: impl Iterator<Item = u64>) -> Result<u64> {
    let mut cells: u64 = 1;
    for degree in degrees {
        limits::check_degree(degree)?;
        cells = cells.saturating_mul(degree + 1);
    }
    Ok(cells)
}

/// How many terms the multinomial theorem gives the n-th power of a sum of t terms, unless counting
/// them overflows. It is the binomial coefficient of n + t - 1 over t - 1.
fn multinomial_terms(t: u64, n: u64) -> Option<u64> {
    let mut count: u64 = 1;
    for k in 1..t {
        count = count.checked_mul(n + k)? / k;
    }
    Some(count)
}
