//! Polynomials over a field with parameters, as polynomials over its constants.
//!
//! The *flat* form has more variables. First come the parameters, the last one lowest, so that
//! terms are in the same order as in a coefficient. Then come the generators of the levels above
//! the constants, and last the polynomial's own variables. Denominators are cleared.

use std::collections::BTreeMap;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivExact;
use malachite::base::num::basic::traits::One;

use crate::algebra::field::{Elem, Field};
use crate::algebra::kernel::{
    Coordinates, Denominator, Exponents, RationalFunction, Sparse, Term, integers,
};
use crate::algebra::multi::{Monomial, Multivariate};

/// A polynomial is `polynomial` over `denominator`.
pub struct Flat {
    pub polynomial: Multivariate,
    /// A polynomial in the parameters over Z.
    pub denominator: Elem,
}

impl Field {
    /// The number that variable 0 has in a flat form.
    pub fn first_own_variable(&self) -> usize {
        self.parameters().len() + self.depth() - self.constants().depth()
    }

    /// For a polynomial whose coefficients lie in this field.
    pub fn flattened(&self, f: &Multivariate) -> Flat {
        let constants = self.constants();
        let entries: Vec<_> = f.terms().map(|(_, c)| c.coordinates.entries()).collect();
        let common = Denominator::common(entries.iter().flat_map(|entries| entries.iter()));
        let mut polynomial = Multivariate::zero(constants);
        for ((own, _), entries) in f.terms().zip(&entries) {
            for (i, entry) in entries.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                let number = constants.basis_element(i % constants.degree());
                let upper = self.exponents_at(i).split_off(constants.depth());
                for term in entry.cleared_by(&common).terms() {
                    let lower = (0..self.parameters().len()).rev();
                    let lower = lower.map(|v| term.exponents.of(v));
                    let exponents = lower.chain(upper.iter().copied()).chain(own.exponents());
                    let c = &number * Field::whole(&term.coefficient);
                    polynomial.add_term(Monomial::new(exponents), c);
                }
            }
        }
        Flat {
            polynomial,
            denominator: self.polynomial(common.expanded()),
        }
    }

    /// The polynomial over this field that has a flat form, with no denominator.
    pub fn unflattened(&self, flat: &Multivariate) -> Multivariate {
        let count = self.parameters().len();
        let mut by_other_variables: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
        for (monomial, c) in flat.terms() {
            let exponents = Exponents::new((0..count).rev().map(|v| monomial.exponent(v)));
            let others = Monomial::new(monomial.exponents().skip(count));
            let group = by_other_variables.entry(others).or_default();
            group.push((exponents, &c.coordinates));
        }
        let levels: Vec<&Field> = self.levels().skip(self.constants().depth()).collect();
        let mut f = Multivariate::zero(self);
        for (others, terms) in by_other_variables {
            let mut c = self
                .rational_functions()
                .element(coordinates_of_sum(&terms));
            for (level, k) in levels.iter().zip(others.exponents()) {
                c *= level.generator().pow(k as u64);
            }
            f.add_term(Monomial::new(others.exponents().skip(levels.len())), c);
        }
        f
    }

    /// For a polynomial over this field whose first variables are the parameters, in the order of
    /// a flat form: the polynomial in the others.
    pub fn absorbed(&self, f: &Multivariate) -> Multivariate {
        let base = self.rational_functions();
        let has_parameters = f.terms().any(|(_, c)| c.has_parameters());
        if !has_parameters {
            return base.unflattened(f).in_field(self);
        }
        let mut sum = Multivariate::zero(self);
        for (monomial, c) in f.terms() {
            let term = Multivariate::term(self.constants().one(), monomial.clone());
            sum += base.unflattened(&term).scale(c);
        }
        sum
    }

    pub(super) fn polynomial(&self, f: Sparse) -> Elem {
        self.element(Coordinates::functions(vec![RationalFunction::polynomial(
            f,
        )]))
    }
}

/// The sum of constants times monomials in the parameters.
fn coordinates_of_sum(terms: &[(Exponents, &Coordinates)]) -> Coordinates {
    let mut denominator = Integer::ONE;
    for (_, c) in terms {
        denominator = integers::lcm(&denominator, c.denominator());
    }
    let len = terms.iter().map(|(_, c)| c.len()).max().unwrap_or(0);
    let mut numerators = vec![Vec::new(); len];
    for &(exponents, c) in terms {
        let cofactor = (&denominator).div_exact(c.denominator());
        for (i, numerator) in integers::terms(c.numerators()) {
            numerators[i].push(Term {
                exponents,
                coefficient: numerator * &cofactor,
            });
        }
    }
    let entry = |terms| RationalFunction::over_integer(Sparse::new(terms), denominator.clone());
    Coordinates::functions(numerators.into_iter().map(entry).collect())
}

impl Multivariate {
    /// Whether no coefficient needs a level above the rational functions of the parameters.
    pub fn has_rational_functions(&self) -> bool {
        !self.smallest_field().has_algebraic_functions()
    }
}

impl Elem {
    /// The same number among the constants, unless it has a parameter.
    pub fn constant(&self) -> Option<Elem> {
        (!self.has_parameters()).then(|| self.in_field(self.field.constants()))
    }

    /// A rational function in a field that has its parameters in the same order, and perhaps more.
    pub(in crate::algebra) fn among_parameters_of(&self, target: &Field) -> Elem {
        let place = |label| target.parameters().iter().position(|other| other == label);
        let places: Vec<usize> = self.field.parameters().iter().filter_map(place).collect();
        let entries = self.coordinates.entries();
        let moved = entries.iter().map(|c| c.renumbered(&places));
        target.element(Coordinates::functions(moved.collect()))
    }
}
