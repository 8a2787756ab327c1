//! A function of the parameters as people write it: a sum of terms over a product of primes.

use malachite::base::num::basic::traits::Zero;
use malachite::{Integer, Natural};

use crate::algebra::field::Elem;
use crate::algebra::kernel::{Denominator, Sparse};

/// `content` times the sum of the terms, over the product of the powers. It is in lowest terms.
pub struct SpeltFunction {
    /// The gcd of the coefficients, which is positive.
    pub content: Natural,
    /// Highest first: by the generators of the tower, and then by the parameters in their order.
    pub terms: Vec<SpeltTerm>,
    pub integer_denominator: Integer,
    /// Irreducible polynomials, the simplest first, each with its exponent.
    pub powers: Vec<(Elem, u64)>,
}

pub struct SpeltTerm {
    pub coefficient: Integer,
    /// The exponent of each parameter.
    pub parameters: Vec<usize>,
    /// The exponent of each generator, from the lowest level up.
    pub generators: Vec<usize>,
}

impl Elem {
    /// In characteristic 0.
    pub fn spelt(&self) -> SpeltFunction {
        let entries = self.coordinates.entries();
        let mut denominator = Denominator::common(entries.iter());
        let numerators: Vec<Sparse> = entries.iter().map(|c| c.cleared_by(&denominator)).collect();
        let mut content = Natural::ZERO;
        for numerator in &numerators {
            content = numerator.content(&content).unsigned_abs_ref().clone();
        }
        let mut terms = Vec::new();
        for (i, numerator) in numerators.iter().enumerate().rev() {
            for term in numerator.terms().iter().rev() {
                let parameters = 0..self.field.parameters().len();
                terms.push(SpeltTerm {
                    coefficient: &term.coefficient / Integer::from(&content),
                    parameters: parameters.map(|v| term.exponents.of(v)).collect(),
                    generators: self.field.exponents_at(i),
                });
            }
        }
        denominator.powers.reverse();
        (denominator.powers).sort_by_key(|power| power.prime.terms().len());
        let ground = self.field.at_depth(0);
        let powers = denominator.powers.iter();
        SpeltFunction {
            content,
            terms,
            powers: powers
                .map(|power| (ground.polynomial((*power.prime).clone()), power.exponent))
                .collect(),
            integer_denominator: denominator.integer,
        }
    }

    /// The irreducible factors of its denominator.
    pub fn poles(&self) -> Vec<Elem> {
        if !self.coordinates.has_parameters() {
            return Vec::new();
        }
        let common = Denominator::common(self.coordinates.entries().iter());
        let primes = common.powers.iter().map(|power| (*power.prime).clone());
        primes.map(|prime| self.field.polynomial(prime)).collect()
    }
}
