//! Products and powers in one variable x.
//!
//! Over a field of degree d, a polynomial is one vector of *coordinates* over the prime field, with
//! a block of d for each coefficient. `convolve` multiplies two vectors as polynomials in one
//! variable, and `multiply` also reduces in the field. Depth 0 means the prime field. A precision
//! is exact, or a number n that means mod x^n.

use super::{Poly, Precision};
use crate::algebra::field::Elem;
use crate::algebra::ring::power;

impl Poly {
    pub(super) fn times(&self, other: &Poly) -> Poly {
        self.product(other, Precision::Exact)
    }

    /// The product, of which only the terms within the precision are computed.
    pub fn mul_truncated(&self, other: &Poly, precision: impl Into<Precision>) -> Poly {
        self.product(other, precision.into())
    }

    fn product(&self, other: &Poly, precision: Precision) -> Poly {
        let field = self.field.join(&other.field);
        if self.is_zero() || other.is_zero() {
            return Poly::zero(field);
        }
        let len = precision.keep(self.len() + other.len() - 1);
        let a = self.coordinates_over(field);
        let b = other.coordinates_over(field);
        // A factor over the prime field acts on each coordinate alone, so nothing needs reducing.
        let coordinates = if self.field.depth() == 0 || other.field.depth() == 0 {
            a.convolve(&b, len * field.degree())
        } else {
            field.multiply(&a, &b, len)
        };
        Poly {
            field: field.clone(),
            coordinates,
        }
    }

    pub fn scale(&self, c: &Elem) -> Poly {
        if c.is_one() {
            return self.in_field(self.field.join(c.field()));
        }
        self * Poly::constant(c.clone())
    }

    pub fn pow(&self, exponent: usize) -> Poly {
        self.pow_truncated(exponent, Precision::Exact)
    }

    pub fn pow_truncated(&self, exponent: usize, precision: impl Into<Precision>) -> Poly {
        let precision = precision.into();
        let is_one_term = self.valuation() == Some(self.degree());
        if !is_one_term {
            let times = |a: &Poly, b: &Poly| a.product(b, precision);
            return power(Poly::one(&self.field), self, exponent as u64, times)
                .truncated(precision);
        }
        let degree = self.degree().saturating_mul(exponent);
        if !precision.includes(degree) {
            return Poly::zero(&self.field);
        }
        Poly::monomial(self.leading().pow(exponent as u64), degree)
    }

    /// The sum of the products of corresponding coefficients, in characteristic 0.
    pub(in crate::algebra) fn dot(&self, other: &Poly) -> Elem {
        if self.field.depth() == 0 && other.field.depth() == 0 && self.field.is_number_field() {
            return self.field.element(self.coordinates.dot(&other.coordinates));
        }
        let mut sum = self.field.zero();
        for (k, c) in other.terms() {
            sum += c * self.coefficient(k);
        }
        sum
    }
}
