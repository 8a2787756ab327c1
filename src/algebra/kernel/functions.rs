//! Vectors of rational functions of parameters.
//!
//! A vector in which no parameter occurs is stored over Q, and keeps the speed of that. An
//! operation comes here only if one of its operands has a parameter.

use std::borrow::Cow;
use std::cmp::Ordering;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{DivExact, Sign};
use malachite::base::num::basic::traits::One;

use super::{Coordinates, Denominator, RationalFunction, integers, zeros};

impl Coordinates {
    pub fn functions(mut entries: Vec<RationalFunction>) -> Coordinates {
        while entries.last().is_some_and(RationalFunction::is_zero) {
            entries.pop();
        }
        if !entries.iter().all(RationalFunction::is_constant) {
            return Coordinates::Functions(entries);
        }
        let mut denominator = Integer::ONE;
        for entry in &entries {
            denominator = integers::lcm(&denominator, &entry.denominator().integer);
        }
        let numerator = |entry: &RationalFunction| {
            entry.numerator().leading() * (&denominator).div_exact(&entry.denominator().integer)
        };
        Coordinates::rational(entries.iter().map(numerator).collect(), denominator)
    }

    pub fn has_parameters(&self) -> bool {
        matches!(self, Coordinates::Functions(_))
    }

    /// In characteristic 0. A function has the sign of its highest term.
    pub fn sign_of_last(&self) -> Ordering {
        let last = match self {
            Coordinates::Functions(entries) => entries.last().map(|c| c.numerator().leading()),
            _ => self.numerators().last(),
        };
        last.map_or(Ordering::Equal, Sign::sign)
    }

    /// The least integer or polynomial that clears the denominators, in characteristic 0.
    pub fn common_denominator(&self) -> Coordinates {
        let Coordinates::Functions(entries) = self else {
            return Coordinates::rational(vec![self.denominator().clone()], Integer::ONE);
        };
        let common = Denominator::common(entries).expanded();
        Coordinates::functions(vec![RationalFunction::polynomial(common)])
    }

    /// Those of a vector in characteristic 0.
    pub fn entries(&self) -> Cow<'_, [RationalFunction]> {
        if let Coordinates::Functions(entries) = self {
            return Cow::Borrowed(entries);
        }
        let entry = |c: &Integer| RationalFunction::constant(c.clone(), self.denominator().clone());
        self.numerators().iter().map(entry).collect()
    }
}

/// Multiplies entry i by `factor(i)`.
pub(super) fn scale(
    entries: &[RationalFunction],
    factor: impl Fn(usize) -> RationalFunction,
) -> Coordinates {
    let scaled = entries.iter().enumerate();
    Coordinates::functions(scaled.map(|(i, c)| c.times(&factor(i))).collect())
}

/// The sum of the parts, each moved up by the offset before it. They end before `len`.
pub(super) fn sum(parts: &[(usize, &Coordinates)], len: usize) -> Coordinates {
    let entries: Vec<_> = parts.iter().map(|(_, part)| part.entries()).collect();
    let mut summands = zeros(Vec::new(), len);
    for ((offset, _), entries) in parts.iter().zip(&entries) {
        for (i, c) in terms(entries) {
            summands[offset + i].push(c);
        }
    }
    let sums = summands.iter().map(|terms| RationalFunction::sum(terms));
    Coordinates::functions(sums.collect())
}

/// The first `len` coefficients of the product of two polynomials that are not zero.
pub(super) fn convolve(a: &[RationalFunction], b: &[RationalFunction], len: usize) -> Coordinates {
    let terms_of_a: Vec<_> = terms(a).collect();
    let coefficient = |k: usize| {
        let pair = |&(i, c): &(usize, _)| Some([c, b.get(k.checked_sub(i)?)?]);
        let pairs = terms_of_a.iter().filter_map(pair);
        RationalFunction::sum_of_products(&Vec::from_iter(pairs.filter(|[_, d]| !d.is_zero())))
    };
    let len = len.min(a.len() + b.len() - 1);
    Coordinates::functions((0..len).map(coefficient).collect())
}

/// The entries that are not zero, each after its index.
pub(super) fn terms(
    entries: &[RationalFunction],
) -> impl Iterator<Item = (usize, &RationalFunction)> {
    entries.iter().enumerate().filter(|(_, c)| !c.is_zero())
}
