//! Products and quotients of coordinates, read as the coefficients of polynomials over the prime
//! field.
//!
//! The lowest coefficient comes first, and there is no trailing zero. Over F_p, where there is a
//! `modulus`, they are residues or *words*. Over Q they are numerators over one positive
//! denominator, in lowest terms, to which `Coordinates::rational` brings them.

use malachite::Natural;
use malachite::base::num::basic::traits::Zero;

use super::integers::PseudoQuotient;
use super::{Coordinates, functions, integers, words};

impl Coordinates {
    /// The first `len` coefficients of the product.
    pub fn convolve(&self, other: &Coordinates, len: usize) -> Coordinates {
        if self.is_zero() || other.is_zero() || len == 0 {
            return Coordinates::zero(self.modulus());
        }
        match self.modulus() {
            Some(m) => {
                Coordinates::modular(words::mul(m, self.as_words(), other.as_words(), len), m)
            }
            None if self.has_parameters() || other.has_parameters() => {
                functions::convolve(&self.entries(), &other.entries(), len)
            }
            None => Coordinates::rational(
                integers::mul(self.numerators(), other.numerators(), len),
                self.denominator() * other.denominator(),
            ),
        }
    }

    /// The quotient and the remainder by a non-zero polynomial. Neither has a parameter.
    pub fn div_rem(&self, divisor: &Coordinates) -> (Coordinates, Coordinates) {
        let Some(m) = self.modulus() else {
            return self.div_rem_over_rationals(divisor);
        };
        let mut remainder = self.as_words().to_vec();
        let quotient = words::divide(m, &mut remainder, divisor.as_words());
        (
            Coordinates::modular(quotient, m),
            Coordinates::modular(remainder, m),
        )
    }

    /// Let the dividend be a/d and the divisor c*b/e, with b primitive over Z. If s*a = q*b + r,
    /// then the quotient is q*e/(s*d*c) and the remainder r/(s*d).
    fn div_rem_over_rationals(&self, divisor: &Coordinates) -> (Coordinates, Coordinates) {
        let mut primitive = divisor.numerators().to_vec();
        // The gcd of the coefficients; 0 only starts it, as gcd(0, c) = |c|.
        let content = integers::content(&primitive, &Natural::ZERO);
        integers::divide_all(&mut primitive, &content);

        let mut remainder = self.numerators().to_vec();
        let PseudoQuotient {
            mut quotient,
            scale,
        } = integers::divide(&mut remainder, &primitive);
        integers::scale_all(&mut quotient, divisor.denominator());
        let denominator = self.denominator() * scale;
        let quotient = Coordinates::rational(quotient, &denominator * content);
        (quotient, Coordinates::rational(remainder, denominator))
    }

    /// The inverse of a non-zero constant without a parameter.
    pub fn reciprocal(&self) -> Coordinates {
        if let Some(m) = self.modulus() {
            return Coordinates::modular(vec![m.inverse(self.as_words()[0])], m);
        }
        // The two are coprime already, so only the sign has to move.
        let numerator = &self.numerators()[0];
        let denominator = self.denominator();
        Coordinates::Rational {
            numerators: vec![if *numerator < 0 {
                -denominator
            } else {
                denominator.clone()
            }],
            denominator: numerator.unsigned_abs_ref().into(),
        }
    }
}
