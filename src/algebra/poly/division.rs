//! Division in one variable x, of polynomials and of power series.
//!
//! Each division inverts one coefficient of the divisor. The field is a tower of extensions
//! K[z]/(q) with q only squarefree, so that may be a zero divisor. The error then carries a factor
//! of q.

use super::Poly;
use crate::algebra::error::{Error, Result};
use crate::algebra::field::Elem;

/// Over Q, long division serves while the quotient or the divisor has at most this many terms.
///
/// Measured: it was level with division by halves at 100 terms, 1.7 times as slow at 400, and 6
/// times at 3,000.
const LONG_DIVISION: usize = 400;

/// What comes of inverting a polynomial modulo another.
pub enum Inversion {
    Inverse(Poly),
    /// Their monic gcd, which is not 1.
    CommonFactor(Poly),
}

impl Poly {
    /// The multiple with leading coefficient 1, or zero.
    pub fn monic(&self) -> Result<Poly> {
        if self.is_zero() {
            return Ok(self.clone());
        }
        Ok(self.scale(&self.leading().inverse()?))
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, divisor: &Poly) -> Result<(Poly, Poly)> {
        let field = self.field.join(&divisor.field);
        if divisor.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if self.len() < divisor.len() {
            return Ok((Poly::zero(field), self.in_field(field)));
        }
        let quotient_len = self.len() - divisor.degree();
        let is_large = field.characteristic() == 0
            && quotient_len > LONG_DIVISION
            && divisor.support().count() > LONG_DIVISION;
        let has_parameters =
            self.coordinates.has_parameters() || divisor.coordinates.has_parameters();
        if divisor.field.depth() == 0 && !is_large && !has_parameters {
            // Over a field of degree d, the coordinates are one polynomial in X over the prime
            // field, with a block of d for each power of x. A divisor g over the prime field is
            // g(X^d) there, so it divides each coordinate alone.
            let (quotient, remainder) = self.coordinates.div_rem(&divisor.coordinates_over(field));
            return Ok((self.with(quotient), self.with(remainder)));
        }
        // Read from the top, the quotient is the start of a quotient of power series in 1/x.
        let from_top = |f: &Poly| {
            let kept = f.len().min(quotient_len);
            f.shifted_down(f.len() - kept).reversed(kept)
        };
        let inverse = divisor.leading().inverse()?;
        let reversed = from_top(self).series_quotient(&from_top(divisor), &inverse, quotient_len);
        let quotient = reversed.reversed(quotient_len);
        let remainder =
            self.truncated(divisor.degree()) - quotient.mul_truncated(divisor, divisor.degree());
        Ok((quotient, remainder))
    }

    pub fn quotient(&self, divisor: &Poly) -> Result<Poly> {
        let (quotient, _) = self.div_rem(divisor)?;
        Ok(quotient)
    }

    pub fn remainder(&self, divisor: &Poly) -> Result<Poly> {
        let (_, remainder) = self.div_rem(divisor)?;
        Ok(remainder)
    }

    /// The quotient, if the division is exact.
    pub fn checked_quotient(&self, divisor: &Poly) -> Result<Option<Poly>> {
        let (quotient, remainder) = self.div_rem(divisor)?;
        Ok(remainder.is_zero().then_some(quotient))
    }

    /// 1/f mod x^len, by Newton's iteration.
    ///
    /// If f*g = 1 + x^h * error, then g - x^h * g*error is the inverse mod x^(2h).
    pub fn inverse_series(&self, len: usize) -> Result<Poly> {
        if len <= 1 || self.len() <= 1 {
            return Ok(Poly::constant(self.coefficient(0).inverse()?).truncated(len));
        }
        let half = len.div_ceil(2);
        let low = self.inverse_series(half)?;
        let error = self.mul_truncated(&low, len).shifted_down(half);
        let correction = low.mul_truncated(&error, len - half).shifted_up(half);
        Ok(low - correction)
    }

    /// self/divisor mod x^len, given the inverse of the divisor's constant term.
    ///
    /// The low half of the quotient comes first, and the high half from what that leaves. The
    /// inverse series is avoided: its coefficients can be far larger than an exact quotient's.
    fn series_quotient(&self, divisor: &Poly, inverse: &Elem, len: usize) -> Poly {
        if len == 1 || divisor.len() == 1 || self.is_zero() {
            return self.truncated(len).scale(inverse);
        }
        let half = len.div_ceil(2);
        let low = self
            .truncated(half)
            .series_quotient(&divisor.truncated(half), inverse, half);
        let rest = self.slice(half..len) - low.mul_truncated(divisor, len).shifted_down(half);
        let high = rest.series_quotient(divisor, inverse, len - half);
        low + high.shifted_up(half)
    }
}
