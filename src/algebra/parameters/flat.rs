//! Polynomials over a field with parameters, as polynomials over its constants.
//!
//! The *flat* form has more variables. First come the parameters, the last one lowest, so that
//! terms are in the same order as in a coefficient. Then come the generators of the levels above
//! the constants, and last the polynomial's own variables. Denominators are cleared.

use std::collections::BTreeMap;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::DivExact;
use malachite::base::num::basic::traits::One;

use crate::algebra::context::Context;
use crate::algebra::error::Result;
use crate::algebra::factor::Factor;
use crate::algebra::field::{Elem, Field};
use crate::algebra::kernel::{
    Coordinates, Denominator, Exponents, PrimePower, RationalFunction, Sparse, Term, integers,
};
use crate::algebra::multi::{Fraction, Monomial, Multivariate};
use crate::algebra::ring::power;

/// A polynomial as `polynomial` over a denominator, in lowest terms over the constants.
pub struct Flat {
    pub polynomial: Multivariate,
    pub integer_denominator: Integer,
    /// The other factors of the denominator, which are flat and irreducible.
    pub poles: Vec<Factor<Multivariate>>,
}

impl Flat {
    /// It is flat too.
    pub fn denominator(&self) -> Multivariate {
        let integer = Field::whole(&self.integer_denominator);
        let mut product = Multivariate::constant(integer).in_field(self.polynomial.field());
        for pole in &self.poles {
            let one = Multivariate::one(product.field());
            product *= power(one, &pole.polynomial, pole.multiplicity as u64, |a, b| {
                a * b
            });
        }
        product
    }

    /// A prime over Q may factor over the constants, and then some of its factors may cancel.
    fn cancel_over_constants(&mut self, ctx: &Context) -> Result<()> {
        let mut polynomial = self.polynomial.clone();
        let mut poles = Vec::new();
        for pole in &self.poles {
            let mut unit = pole.polynomial.leading();
            for factor in pole.polynomial.factor_squarefree(ctx)? {
                let prime = factor.normalized()?;
                unit = unit.divided_by(&prime.leading())?;
                let mut multiplicity = pole.multiplicity;
                while multiplicity > 0
                    && let Some(quotient) = polynomial.checked_quotient(&prime, ctx)?
                {
                    polynomial = quotient;
                    multiplicity -= 1;
                }
                poles.push(Factor {
                    polynomial: prime,
                    multiplicity,
                });
            }
            polynomial = polynomial.scale(&unit.signed_pow(-(pole.multiplicity as i64))?);
        }
        poles.retain(|pole| pole.multiplicity > 0);
        (self.polynomial, self.poles) = (polynomial, poles);
        Ok(())
    }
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
                    let lower = self.flat_exponents(term);
                    let exponents = lower.chain(upper.iter().copied()).chain(own.exponents());
                    let c = &number * Field::whole(&term.coefficient);
                    polynomial.add_term(Monomial::new(exponents), c);
                }
            }
        }
        let pole = |power: &PrimePower| Factor {
            polynomial: self.flat_polynomial(&power.prime),
            multiplicity: power.exponent as usize,
        };
        let mut flat = Flat {
            polynomial,
            poles: common.powers.iter().map(pole).collect(),
            integer_denominator: common.integer,
        };
        if constants.depth() > 0 && !flat.poles.is_empty() {
            // Only an interruption fails, and it leaves the quotient as it was.
            flat.cancel_over_constants(&Context::current()).ok();
        }
        flat
    }

    pub(super) fn flat_polynomial(&self, f: &Sparse) -> Multivariate {
        let terms = f.terms().iter().map(|term| {
            (
                Monomial::new(self.flat_exponents(term)),
                Field::whole(&term.coefficient),
            )
        });
        Multivariate::from_terms(self.constants(), terms)
    }

    fn flat_exponents(&self, term: &Term) -> impl Iterator<Item = usize> {
        (0..self.parameters().len())
            .rev()
            .map(|v| term.exponents.of(v))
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
        let levels = self.levels().skip(self.constants().depth());
        let mut powers = Vec::from_iter(levels.map(|level| vec![level.one(), level.generator()]));
        let mut f = Multivariate::zero(self);
        for (others, terms) in by_other_variables {
            let mut c = self
                .rational_functions()
                .element(coordinates_of_sum(&terms));
            for (powers, k) in powers.iter_mut().zip(others.exponents()) {
                while powers.len() <= k {
                    powers.push(&powers[powers.len() - 1] * &powers[1]);
                }
                c *= &powers[k];
            }
            f.add_term(Monomial::new(others.exponents().skip(powers.len())), c);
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
    /// Its product with its denominator, over a field with parameters.
    pub fn cleared(&self) -> Multivariate {
        self.field()
            .unflattened(&self.field().flattened(self).polynomial)
    }

    /// Whether no coefficient needs a level above the rational functions of the parameters.
    pub fn has_rational_functions(&self) -> bool {
        !self.smallest_field().has_algebraic_functions()
    }
}

impl Fraction {
    /// A numerator and a denominator in which no coefficient divides by a parameter.
    pub fn cleared_sides(&self) -> [Multivariate; 2] {
        let field = self.field();
        let mut sides = [self.numerator().clone(), self.denominator().into_owned()];
        if field.has_parameters() {
            for side in 0..2 {
                let multiplier = field.unflattened(&field.flattened(&sides[side]).denominator());
                sides = sides.map(|f| f * &multiplier);
            }
        }
        sides
    }
}

impl Elem {
    pub(super) fn flattened(&self) -> Flat {
        self.field.flattened(&Multivariate::constant(self.clone()))
    }

    /// The irreducible factors of its denominator, over the constants.
    pub fn poles(&self) -> Vec<Elem> {
        if !self.coordinates.has_parameters() {
            return Vec::new();
        }
        let poles = self.flattened().poles.into_iter();
        poles
            .map(|pole| self.field.unflattened(&pole.polynomial).leading())
            .collect()
    }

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
