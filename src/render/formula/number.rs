//! Algebraic numbers, as the coefficients of terms.
//!
//! Each *level* of a tower of fields adjoins one generator. A number of a tower is a sum
//! of *summands*: each is a scalar of the prime field times a product of powers of the tower's
//! generators. A generator is written by its name, or as a radical.

use super::notation::Notation;
use super::sum::Term;
use super::writer::Writer;
use crate::algebra::field::Radical;
use crate::algebra::{Elem, Field, Poly, Slope, checkpoint};
use crate::eval::Formula;
use crate::render::wrap::NO_BREAK_SPACE;

/// A coefficient of fewer bytes than this is never broken across lines. A longer one may be, or
/// its table could not be narrowed.
const SHORT_COEFFICIENT: usize = 24;

struct Summand {
    scalar: Elem,
    /// The exponent of each generator, from the lowest level up.
    exponents: Vec<usize>,
}

impl Summand {
    /// Never in a finite field, whose scalars are written from 0 to p - 1.
    fn is_negative(&self) -> bool {
        self.scalar.digits().negative
    }
}

impl Writer<'_> {
    /// The terms of c times a monomial, which is given by its factors.
    ///
    /// There is one term, as in (1 + sqrt(2))/3*x, unless c stands alone and needs no brackets.
    pub(super) fn terms(&mut self, c: &Elem, monomial: Vec<String>) -> Vec<Term> {
        checkpoint();
        if c.shows_parameters() {
            return self.terms_with_parameters(c, monomial);
        }
        let summands = self.summands(c);
        if let [only] = &summands[..] {
            let mut factors = self.generator_powers(c.field(), &only.exponents);
            factors.extend(monomial);
            return vec![self.notation.term(&only.scalar, factors)];
        }
        // The least positive integer that clears the denominators of all the scalars.
        let denominator = Poly::constant(c.clone()).denominator();
        if monomial.is_empty() && denominator.is_one() {
            return self.scaled_summands(c.field(), summands, &denominator);
        }
        // The denominator comes out of the brackets, and so does the sign of the first summand.
        let negative = summands.first().is_some_and(Summand::is_negative);
        let scale = if negative {
            -&denominator
        } else {
            denominator.clone()
        };
        let numerator = self.scaled_summands(c.field(), summands, &scale);
        let mut factors = vec![self.coefficient(&numerator, &denominator)];
        factors.extend(monomial);
        let magnitude = self.notation.times(factors);
        vec![Term {
            negative,
            magnitude,
        }]
    }

    /// radicand^exponent, or I or a square root where it is one.
    pub fn radical(&mut self, radicand: &Elem, exponent: Slope) -> String {
        let number = Formula::number(radicand.clone());
        if exponent != Slope::new(1, 2) {
            let base = self.as_base(&number);
            return self.notation.power(&base, exponent);
        }
        if (-radicand).is_one() {
            return self.notation.imaginary_unit();
        }
        self.notation.square_root(&self.formula(&number))
    }

    /// The summands in the order that people write them: a^2 + 1, but 1 + sqrt(2) and 3 - a.
    fn summands(&self, c: &Elem) -> Vec<Summand> {
        let highest_first = c.monomials().into_iter();
        let mut summands: Vec<Summand> = highest_first
            .map(|(exponents, scalar)| Summand { scalar, exponents })
            .collect();
        if summands.len() < 2 {
            return summands;
        }
        let mut levels = c.smallest_field().levels();
        if levels.all(|level| self.shown_as_radical(level).is_some()) {
            summands.reverse();
        }
        if let [first, second] = &summands[..]
            && first.is_negative()
            && !second.is_negative()
        {
            summands.reverse();
        }
        summands
    }

    /// A term for each summand of a number of `field`, multiplied by the integer `scale`.
    fn scaled_summands(
        &mut self,
        field: &Field,
        summands: Vec<Summand>,
        scale: &Elem,
    ) -> Vec<Term> {
        let scale = scale.in_field(field.at_depth(0));
        let mut terms = Vec::new();
        for Summand { scalar, exponents } in summands {
            checkpoint();
            let factors = self.generator_powers(field, &exponents);
            terms.push(self.notation.term(&(scalar * &scale), factors));
        }
        terms
    }

    /// A sum over a positive integer, as one factor.
    fn coefficient(&self, numerator: &[Term], denominator: &Elem) -> String {
        let mut sum = self.sum_in_coefficient(numerator);
        if denominator.is_one() {
            return format!("({sum})");
        }
        let denominator = denominator.digits().numerator;
        if self.notation.is_too_wide(&sum) || self.notation.is_too_wide(&denominator) {
            return format!("{} ({sum})", self.notation.ratio("1", &denominator));
        }
        if self.notation != Notation::Latex {
            sum = format!("({sum})");
        }
        self.notation.fraction(&sum, &denominator)
    }

    pub(super) fn sum_in_coefficient(&self, terms: &[Term]) -> String {
        let sum = self.notation.sum(terms);
        if self.notation == Notation::Text && sum.len() < SHORT_COEFFICIENT {
            return sum.replace(' ', &NO_BREAK_SPACE.to_string());
        }
        sum
    }

    /// The factors of a product of powers of the generators of `field`.
    pub(super) fn generator_powers(&mut self, field: &Field, exponents: &[usize]) -> Vec<String> {
        let mut powers = Vec::new();
        for (level, &k) in field.levels().zip(exponents) {
            if k > 0 {
                powers.push(self.generator_power(level, k as i64));
            }
        }
        powers
    }

    /// The k-th power of a generator. That of the radical r^(1/n) is r^(k/n).
    fn generator_power(&mut self, level: &Field, k: i64) -> String {
        if let Some(Radical { radicand, index }) = self.shown_as_radical(level) {
            return self.radical(radicand, Slope::new(k, *index as i64));
        }
        let name = self.names.of(level);
        self.notation.power(&self.name(&name), Slope::from(k))
    }

    /// A generator that is a radical is written as one, unless in JSON or the user has named it.
    fn shown_as_radical<'f>(&self, level: &'f Field) -> Option<&'f Radical> {
        let radical = level.radical()?;
        if self.notation == Notation::Json || self.names.bound(level).is_some() {
            return None;
        }
        Some(radical)
    }
}
