//! What keeps a generic computation true when numbers take the place of the parameters.
//!
//! An identity stays true wherever its terms are defined. What can fail is a statement that
//! something is not zero: a degree, a coprimality, the distinctness of roots. So an algorithm
//! *assumes* each such statement that its result rests on. In one variable, `gcd`, `squarefree` and
//! `factor` do that themselves. Without parameters, all of this does nothing.

use super::{Conditions, SpecialValue, conditions};
use crate::algebra::context::{Assumption, Context};
use crate::algebra::error::Result;
use crate::algebra::factor::Factor;
use crate::algebra::field::{Elem, Field};
use crate::algebra::multi::Multivariate;
use crate::algebra::poly::{Bivariate, Poly};

impl Context {
    /// Whether anybody asks what a computation over this field assumes.
    pub fn assumes_over(&self, field: &Field) -> bool {
        field.has_parameters() && self.is_assuming()
    }

    /// For an element that is not zero.
    pub fn assume_nonzero(&self, c: &Elem) -> Result<()> {
        if self.assumes_over(c.field()) && c.has_parameters() {
            debug_assert!(!c.is_zero());
            conditions::show(c, self)?;
            self.assume(Assumption::Nonzero(c.clone()));
        }
        Ok(())
    }

    /// Whether it is zero. If it is not, that is assumed to stay so.
    pub fn decide_zero(&self, c: &Elem) -> Result<bool> {
        if !c.is_zero() {
            self.assume_nonzero(c)?;
        }
        Ok(c.is_zero())
    }

    /// That the elements do not all vanish, unless they do so already.
    pub fn assume_some_nonzero(&self, elements: impl IntoIterator<Item = Elem>) -> Result<()> {
        let mut choices = Vec::new();
        for c in elements.into_iter().filter(|c| !c.is_zero()) {
            if !self.assumes_over(c.field()) || !c.has_parameters() {
                return Ok(());
            }
            choices.push(c);
        }
        match &choices[..] {
            [] => {}
            [only] => self.assume_nonzero(only)?,
            _ => {
                let lists = choices.into_iter().map(|c| vec![Assumption::Nonzero(c)]);
                self.assume(Assumption::OneOf(lists.collect()));
            }
        }
        Ok(())
    }

    /// That a polynomial does not become zero.
    pub fn assume_not_identically_zero(&self, f: &Multivariate) -> Result<()> {
        self.assume_some_nonzero(f.terms().map(|(_, c)| c.clone()))
    }

    /// That no coefficient has a pole.
    pub fn assume_defined<'a>(&self, elements: impl IntoIterator<Item = &'a Elem>) -> Result<()> {
        for c in elements {
            if self.assumes_over(c.field()) {
                for prime in c.poles() {
                    self.assume_nonzero(&prime)?;
                }
            }
        }
        Ok(())
    }

    /// That the polynomials of the levels of a tower are defined, and stay squarefree.
    pub fn assume_squarefree_tower(&self, field: &Field) -> Result<()> {
        for level in field.levels().skip(field.constants().depth()) {
            self.assume_distinct_roots(&[level.defining_polynomial().expect("a level has one")])?;
        }
        Ok(())
    }

    /// That coprime monic squarefree polynomials stay so. For each it returns what vanishes when
    /// two of its own roots meet, if they can.
    pub fn assume_distinct_roots(&self, polynomials: &[&Poly]) -> Result<Vec<Option<Elem>>> {
        let mut discriminants = Vec::new();
        if !polynomials.iter().any(|f| self.assumes_over(f.field())) {
            return Ok(discriminants);
        }
        for (index, f) in polynomials.iter().enumerate() {
            self.assume_defined_polynomial(f)?;
            // The roots of g(x^k) are distinct if those of g are, and are not 0.
            let step = common_step(&[f]);
            if step > 1 {
                self.assume_nonzero(&f.coefficient(0))?;
            }
            let g = f.deflated(step);
            discriminants.push(match g.degree() {
                0 | 1 => None,
                _ => Some(self.assume_nonzero_resultant(&g, &g.derivative())?),
            });
            for earlier in &polynomials[..index] {
                self.assume_no_common_root(earlier, f)?;
            }
        }
        Ok(discriminants)
    }

    /// That f keeps its degree, and these monic factors keep their multiplicities.
    pub(in crate::algebra) fn assume_factorization(
        &self,
        f: &Poly,
        factors: &[Factor<Poly>],
    ) -> Result<()> {
        if !self.assumes_over(f.field()) || f.is_zero() {
            return Ok(());
        }
        self.assume_nonzero(&f.leading())?;
        let polynomials = factors.iter().map(|factor| &factor.polynomial);
        self.assume_distinct_roots(&Vec::from_iter(polynomials))?;
        Ok(())
    }

    /// That the monic gcd of two polynomials stays their gcd.
    pub(super) fn assume_gcd(&self, a: &Poly, b: &Poly, gcd: &Poly) -> Result<()> {
        if !self.is_assuming() || gcd.is_zero() {
            return Ok(());
        }
        self.assume_defined_polynomial(gcd)?;
        self.assume_no_common_root(&a.quotient(gcd)?, &b.quotient(gcd)?)
    }

    /// That two coprime polynomials stay so.
    ///
    /// Their resultant in v is a combination of them, so it would vanish with a common factor that
    /// has v. If one is free of v and is not zero, there is no such factor.
    pub fn assume_coprime(&self, f: &Multivariate, g: &Multivariate) -> Result<()> {
        if !self.assumes_over(f.field()) {
            return Ok(());
        }
        self.assume_not_identically_zero(f)?;
        self.assume_not_identically_zero(g)?;
        for v in f.variables().into_iter().filter(|&v| g.degree_in(v) > 0) {
            self.assume_not_identically_zero(&f.resultant(g, v, self)?)?;
        }
        Ok(())
    }

    pub fn assume_coprime_curves(&self, f: &Bivariate, g: &Bivariate) -> Result<()> {
        if !self.assumes_over(f.field()) {
            return Ok(());
        }
        self.assume_coprime(
            &Multivariate::from_bivariate(f),
            &Multivariate::from_bivariate(g),
        )
    }

    /// Assumes what `work` does. With one parameter, a condition is left out if the result `holds`
    /// at its root.
    pub fn assume_sharply(
        &self,
        field: &Field,
        work: impl FnOnce() -> Result<()>,
        holds: impl Fn(&SpecialValue) -> Result<bool>,
    ) -> Result<()> {
        if !self.assumes_over(field) {
            return Ok(());
        }
        if field.parameters().len() > 1 || field.has_algebraic_functions() {
            return work();
        }
        let (outcome, assumptions) = self.assuming(work);
        outcome?;
        let mut conditions = Conditions::new(field, &assumptions, self)?;
        conditions.sharpen(&assumptions, self, holds)?;
        for prime in conditions.polynomials() {
            self.assume_nonzero(&prime)?;
        }
        self.pass_on_what_is_needed(assumptions);
        Ok(())
    }

    fn pass_on_what_is_needed(&self, assumptions: Vec<Assumption>) {
        for assumption in assumptions {
            match assumption {
                Assumption::Needed { .. } => self.assume(assumption),
                Assumption::OneOf(lists) => self.pass_on_what_is_needed(lists.concat()),
                Assumption::Nonzero(_) => {}
            }
        }
    }

    fn assume_defined_polynomial(&self, f: &Poly) -> Result<()> {
        self.assume_defined(&Vec::from_iter(f.terms().map(|(_, c)| c)))
    }

    fn assume_no_common_root(&self, a: &Poly, b: &Poly) -> Result<()> {
        if a.degree() == 0 || b.degree() == 0 {
            let constants = [a, b].into_iter().filter(|f| f.degree() == 0);
            return self.assume_some_nonzero(constants.map(Poly::leading));
        }
        self.assume_nonzero_resultant(a, b)?;
        Ok(())
    }

    fn assume_nonzero_resultant(&self, a: &Poly, b: &Poly) -> Result<Elem> {
        let step = common_step(&[a, b]);
        let [a, b] = [a, b].map(|f| Multivariate::from_poly(&f.deflated(step), 0).cleared());
        let resultant = a.resultant(&b, 0, self)?.leading();
        self.assume_nonzero(&resultant)?;
        Ok(resultant)
    }
}

/// The greatest k such that they are polynomials in x^k, or 1 for constants.
fn common_step(polynomials: &[&Poly]) -> usize {
    let exponents = polynomials.iter().flat_map(|f| f.support());
    exponents.fold(0, num_integer::gcd).max(1)
}
