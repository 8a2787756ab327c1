//! Coefficients that depend on parameters: in lowest terms, with a factored denominator.
//!
//! What all the terms of the numerator share stands before their brackets, as in
//! `3*a*(a - 2*b)/(8*c^2*(a + 1))`.

use malachite::Integer;

use super::sum::Term;
use super::{Notation, Writer};
use crate::algebra::parameters::{SpeltFunction, SpeltTerm};
use crate::algebra::{Elem, Field, Slope, checkpoint};

impl Writer<'_> {
    /// The terms of c times a monomial. There is one, unless c is a polynomial that stands alone.
    pub(super) fn terms_with_parameters(&mut self, c: &Elem, monomial: Vec<String>) -> Vec<Term> {
        let field = c.field();
        let mut function = c.spelt();
        let is_polynomial = function.powers.is_empty();
        let is_integral = *function.content.denominator_ref() == 1u8;
        if is_polynomial && (function.terms.len() == 1 || (monomial.is_empty() && is_integral)) {
            let scale = Field::rationals()
                .rational(&function.content)
                .expect("it is in Q");
            return self.spelt_terms(field, &function.terms, &scale, &monomial);
        }
        let negative = take_out_sign(&mut function.terms);
        let above = self.numerator_factors(field, &mut function);
        let below = self.denominator_factors(&function);
        let mut factors = match below.is_empty() {
            true => above.into_iter().map(Factor::bracketed).collect(),
            false => vec![self.quotient_of_factors(above, below)],
        };
        factors.extend(monomial);
        let magnitude = self.notation.times(factors);
        vec![Term {
            negative,
            magnitude,
        }]
    }

    fn spelt_terms(
        &mut self,
        field: &Field,
        terms: &[SpeltTerm],
        scale: &Elem,
        monomial: &[String],
    ) -> Vec<Term> {
        let mut written = Vec::new();
        for term in terms {
            checkpoint();
            let factors = [&self.symbols(field, term)[..], monomial].concat();
            let scalar = Field::whole(&term.coefficient) * scale;
            written.push(self.notation.term(&scalar, factors));
        }
        written
    }

    /// Constants come before the parameters, and algebraic functions after them.
    fn symbols(&mut self, field: &Field, term: &SpeltTerm) -> Vec<String> {
        let (of_constants, _) = term.generators.split_at(field.constants().depth());
        let constant_count = of_constants.iter().filter(|&&k| k > 0).count();
        let mut factors = self.generator_powers(field, &term.generators);
        let parameters = field.parameters().iter().zip(&term.parameters);
        let powers = parameters
            .filter(|&(_, &k)| k > 0)
            .map(|(name, &k)| self.notation.power(&self.name(name), Slope::from(k as i64)));
        factors.splice(constant_count..constant_count, powers);
        factors
    }

    fn numerator_factors(&mut self, field: &Field, function: &mut SpeltFunction) -> Vec<Factor> {
        let common = take_out_monomial(&mut function.terms);
        let mut factors = Vec::new();
        if *function.content.numerator_ref() != 1u8 {
            factors.push(Factor::Plain(function.content.numerator_ref().to_string()));
        }
        factors.extend(self.symbols(field, &common).into_iter().map(Factor::Plain));
        if function.terms.len() > 1 {
            let terms = self.spelt_terms(field, &function.terms, &Field::rationals().one(), &[]);
            factors.push(Factor::Sum(self.sum_in_coefficient(&terms)));
        }
        factors
    }

    fn denominator_factors(&mut self, function: &SpeltFunction) -> Vec<Factor> {
        let mut factors = Vec::new();
        if *function.content.denominator_ref() != 1u8 {
            factors.push(Factor::Plain(
                function.content.denominator_ref().to_string(),
            ));
        }
        for (prime, exponent) in &function.powers {
            let terms = self.terms_with_parameters(prime, Vec::new());
            let base = match terms.len() {
                1 => Factor::Plain(self.notation.sum(&terms)),
                _ => Factor::Sum(self.sum_in_coefficient(&terms)),
            };
            factors.push(match *exponent as i64 {
                1 => base,
                k => Factor::Plain(self.notation.power(&base.bracketed(), Slope::from(k))),
            });
        }
        factors
    }

    fn quotient_of_factors(&self, above: Vec<Factor>, below: Vec<Factor>) -> String {
        let product = |factors: &[Factor]| {
            self.notation
                .times(factors.iter().cloned().map(Factor::bracketed).collect())
        };
        if self.notation == Notation::Latex {
            let alone = |factors: &[Factor]| match factors {
                [Factor::Sum(sum)] => sum.clone(),
                _ => product(factors),
            };
            let (top, bottom) = (alone(&above), alone(&below));
            if !self.notation.is_too_wide(&top) && !self.notation.is_too_wide(&bottom) {
                return self.notation.fraction(&top, &bottom);
            }
        }
        // A slash divides by the next factor only, and in LaTeX it would seem to divide by more.
        let quotient = match below.len() {
            1 => format!("{}/{}", product(&above), product(&below)),
            _ => format!("{}/({})", product(&above), product(&below)),
        };
        match self.notation {
            Notation::Latex => format!("({quotient})"),
            Notation::Text | Notation::Json => quotient,
        }
    }
}

#[derive(Clone)]
enum Factor {
    Plain(String),
    Sum(String),
}

impl Factor {
    fn bracketed(self) -> String {
        match self {
            Factor::Plain(text) => text,
            Factor::Sum(sum) => format!("({sum})"),
        }
    }
}

/// Makes the first term positive, and says whether it was not.
fn take_out_sign(terms: &mut [SpeltTerm]) -> bool {
    let is_negative = terms[0].coefficient < 0;
    for term in terms.iter_mut().filter(|_| is_negative) {
        term.coefficient = -&term.coefficient;
    }
    is_negative
}

/// Divides the terms by the largest monomial that divides them all, and returns that.
fn take_out_monomial(terms: &mut [SpeltTerm]) -> SpeltTerm {
    let least = |exponents: fn(&SpeltTerm) -> &Vec<usize>| {
        let of_symbol = |i: usize| {
            terms
                .iter()
                .map(|term| exponents(term)[i])
                .min()
                .unwrap_or(0)
        };
        (0..exponents(&terms[0]).len()).map(of_symbol).collect()
    };
    let common = SpeltTerm {
        coefficient: Integer::from(1),
        parameters: least(|term| &term.parameters),
        generators: least(|term| &term.generators),
    };
    for term in terms {
        let own = term.parameters.iter_mut().chain(&mut term.generators);
        for (k, shared) in own.zip(common.parameters.iter().chain(&common.generators)) {
            *k -= shared;
        }
    }
    common
}
