//! A function of the parameters as people write it: a sum of terms over a product of primes.

use malachite::base::num::arithmetic::traits::Gcd;
use malachite::base::num::basic::traits::Zero;
use malachite::{Integer, Natural, Rational};

use super::conditions::simplest_first;
use crate::algebra::field::Elem;
use crate::algebra::poly::Poly;

/// `content` times the sum of the terms, over the product of the powers. It is in lowest terms.
pub struct SpeltFunction {
    /// It is positive, and leaves the coefficients coprime integers.
    pub content: Rational,
    /// Highest first: by the algebraic functions, the parameters in order, and then the constants.
    pub terms: Vec<SpeltTerm>,
    /// Irreducible polynomials, the simplest first, each with its exponent.
    pub powers: Vec<(Elem, usize)>,
}

pub struct SpeltTerm {
    pub coefficient: Integer,
    /// The exponent of each parameter.
    pub parameters: Vec<usize>,
    /// The exponent of each generator, from the lowest level up.
    pub generators: Vec<usize>,
}

impl Elem {
    /// For an element of a field with parameters, other than 0.
    pub fn spelt(&self) -> SpeltFunction {
        let count = self.field.parameters().len();
        let functions = count..self.field.first_own_variable();
        let mut flat = self.flattened();
        let coefficients: Vec<Elem> = flat.polynomial.terms().map(|(_, c)| c.clone()).collect();
        let scale = Poly::from_coefficients(self.field.constants(), &coefficients).denominator();

        let mut terms = Vec::new();
        let mut gcd = Natural::ZERO;
        for (monomial, c) in flat.polynomial.terms().rev() {
            for (mut generators, scalar) in (c * &scale).monomials() {
                generators.extend(functions.clone().map(|v| monomial.exponent(v)));
                let coefficient = scalar.as_integer().expect("it is cleared");
                gcd = gcd.gcd(coefficient.unsigned_abs_ref());
                terms.push(SpeltTerm {
                    coefficient,
                    parameters: (0..count).rev().map(|v| monomial.exponent(v)).collect(),
                    generators,
                });
            }
        }
        let gcd = Integer::from(gcd);
        for term in &mut terms {
            term.coefficient /= &gcd;
        }

        flat.poles
            .sort_by(|a, b| simplest_first(&a.polynomial, &b.polynomial));
        let powers = flat.poles.iter().map(|pole| {
            (
                self.field.unflattened(&pole.polynomial).leading(),
                pole.multiplicity,
            )
        });
        let scale = scale.as_integer().expect("it is an integer");
        SpeltFunction {
            powers: powers.collect(),
            content: Rational::from_integers(gcd, &flat.integer_denominator * scale),
            terms,
        }
    }
}
