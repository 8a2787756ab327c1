//! Elements of Q and F_p as ordinary numbers, and the powers that a rational factor holds.
//!
//! An element of a number field has rational coordinates, the first of which is the coefficient
//! of 1. They are stored as numerators over one denominator, without trailing zeros. Over F_p they
//! are residues, or *words*.

use malachite::base::num::arithmetic::traits::{CheckedRoot, DivisibleBy, Pow};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Natural, Rational};

use super::Elem;
use crate::algebra::error::Result;
use crate::algebra::kernel::{Coordinates, integers, primes_from};
use crate::algebra::monitor::checkpoint;
use crate::algebra::poly::Poly;

/// The primes below this are taken out of a radicand. It decides only how a root is spelt.
const TRIAL_DIVISION: u64 = 1000;

/// Up to this index a radicand is cleared of its denominator d, which multiplies it by d^index.
/// This too decides only how a root is spelt.
const CLEARED_INDEX: u64 = 16;

/// A number of the prime field in decimal digits.
pub struct Digits {
    pub negative: bool,
    pub numerator: String,
    /// Absent for an integer.
    pub denominator: Option<String>,
}

impl Elem {
    /// Its value, if it lies in Q.
    pub fn as_rational(&self) -> Option<Rational> {
        let numerator = self.rational_numerator()?;
        Some(Rational::from_integers_ref(
            numerator,
            self.coordinates.denominator(),
        ))
    }

    /// Its value, if it lies in Z.
    pub fn as_integer(&self) -> Option<Integer> {
        let numerator = self.rational_numerator()?;
        (*self.coordinates.denominator() == 1).then(|| numerator.clone())
    }

    fn rational_numerator(&self) -> Option<&Integer> {
        static ZERO: Integer = Integer::ZERO;
        if self.field.characteristic() > 0 || self.coordinates.has_parameters() {
            return None;
        }
        match self.coordinates.numerators() {
            [] => Some(&ZERO),
            [numerator] => Some(numerator),
            _ => None,
        }
    }

    /// The digits of an element of the prime field; residues run from 0 to p - 1.
    pub fn digits(&self) -> Digits {
        let Some(numerator) = self.rational_numerator() else {
            let residue = self.coordinates.as_words().first().unwrap_or(&0);
            return Digits {
                negative: false,
                numerator: residue.to_string(),
                denominator: None,
            };
        };
        let denominator = self.coordinates.denominator();
        Digits {
            negative: *numerator < 0,
            numerator: numerator.unsigned_abs_ref().to_string(),
            denominator: (*denominator != 1).then(|| denominator.to_string()),
        }
    }

    /// A rational r such that this non-zero number over r^n is simpler: 2 for the square root of 8.
    ///
    /// It takes out the small and the evident n-th powers, and for odd n the sign. In a finite
    /// field it is 1, as it is with a parameter.
    pub fn power_part(&self, n: u64) -> Elem {
        if self.field.characteristic() > 0 || self.coordinates.has_parameters() {
            return self.field.one();
        }
        let numerators = self.coordinates.numerators();
        // The gcd of the numerators; 0 only starts it.
        let content = integers::content(numerators, &Natural::ZERO);
        let mut numerator = evident_root(&content, n);
        if n % 2 == 1 && numerators.last().is_some_and(|c| *c < 0) {
            numerator = -numerator;
        }
        let denominator = evident_root(self.coordinates.denominator(), n);
        self.field
            .element(Coordinates::rational(vec![numerator], denominator))
    }

    /// As [`Elem::power_part`], and for small n such that the rest has no denominator: 1/2 for the
    /// square root of 1/2, which leaves 2.
    pub fn rational_root_part(&self, n: u64) -> Result<Elem> {
        if n > CLEARED_INDEX {
            return Ok(self.power_part(n));
        }
        let denominator = Poly::constant(self.clone()).denominator();
        let cleared = self * denominator.pow(n);
        cleared.power_part(n).divided_by(&denominator)
    }
}

/// An r whose n-th power divides the value, by trial division and one exact root of what is left.
fn evident_root(value: &Integer, n: u64) -> Integer {
    let mut rest = value.unsigned_abs_ref().clone();
    let mut root = Natural::ONE;
    for p in primes_from(2).take_while(|&p| p < TRIAL_DIVISION) {
        if rest <= 1 {
            break;
        }
        checkpoint();
        let p = Natural::from(p);
        let multiplicity = remove_factor(&mut rest, &p);
        root *= p.pow(multiplicity / n);
    }
    if let Some(exact) = rest.checked_root(n) {
        root *= exact;
    }
    Integer::from(root)
}

/// Divides a positive value by p as often as that goes, and returns how often.
fn remove_factor(value: &mut Natural, p: &Natural) -> u64 {
    let mut multiplicity = 0;
    while (&*value).divisible_by(p) {
        // Doubling the exponent keeps a high power from taking quadratic time.
        let mut exponent = 1;
        while (&*value).divisible_by(p.pow(2 * exponent)) {
            exponent *= 2;
        }
        *value /= p.pow(exponent);
        multiplicity += exponent;
    }
    multiplicity
}
