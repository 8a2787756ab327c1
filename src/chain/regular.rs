//! Squarefree regular chains, and remainders by them.
//!
//! The *main variable* of a polynomial is the largest in it, and its *initial* is its leading
//! coefficient in that variable. The variables that are main in no polynomial of a chain are
//! *free*. Over the field of their rational functions, each polynomial of a squarefree regular
//! chain has an invertible initial and distinct roots modulo those below it. So the chain is a
//! tower of extensions, which is a product of fields: one for each component of the chain.
//!
//! Variables are numbered from the smallest, and the characteristic is 0. A chain stands for the
//! closure of its solutions at which no initial vanishes, and its *components* are those of that
//! set.

use std::sync::OnceLock;

use crate::algebra::{Context, Elem, FIRST_PRIME, Field, Multivariate, Result};

#[derive(Clone, Debug)]
pub struct Chain {
    /// Lowest main variable first.
    pub polynomials: Vec<Multivariate>,
    /// How many variables there are, main and free.
    pub variables: usize,
    /// The field of the coefficients.
    pub field: Field,
    /// Found when it is first needed: see [`Chain::is_proved_regular`].
    modular_point: OnceLock<Option<Vec<Elem>>>,
}

impl Chain {
    /// For polynomials that are known to form a squarefree regular chain.
    pub fn new(field: &Field, variables: usize, polynomials: Vec<Multivariate>) -> Chain {
        Chain {
            polynomials,
            variables,
            field: field.clone(),
            modular_point: OnceLock::new(),
        }
    }

    /// The chain without polynomials, which every point solves.
    pub(super) fn whole_space(field: &Field, variables: usize) -> Chain {
        Chain::new(field, variables, Vec::new())
    }

    /// This chain with more polynomials on top, which are known to keep it squarefree and regular.
    pub(super) fn followed_by(&self, upper: &[Multivariate]) -> Chain {
        let polynomials = [&self.polynomials, upper].concat();
        Chain::new(&self.field, self.variables, polynomials)
    }

    /// The number of free variables.
    pub fn dimension(&self) -> usize {
        self.variables - self.polynomials.len()
    }

    /// The smallest free variable, or the number of variables if none is free.
    pub fn free_variable(&self) -> usize {
        let numbered = self.polynomials.iter().enumerate();
        numbered.take_while(|(v, f)| main_variable(f) == *v).count()
    }

    /// The polynomial whose main variable is v.
    pub(super) fn polynomial_of(&self, v: usize) -> Option<&Multivariate> {
        self.polynomials.iter().find(|f| main_variable(f) == v)
    }

    /// How many points lie above a generic value of the free variables.
    pub fn degree(&self) -> usize {
        self.polynomials.iter().map(main_degree).product()
    }

    /// How many of those points share their coordinates up to the smallest free variable.
    pub fn degree_above_free_variable(&self) -> usize {
        let upper = &self.polynomials[self.free_variable()..];
        upper.iter().map(main_degree).product()
    }

    /// The pseudo-remainder of f, which is zero exactly when f vanishes on every component.
    pub fn reduce(&self, f: &Multivariate, ctx: &Context) -> Result<Multivariate> {
        let mut remainder = f.clone();
        for g in self.polynomials.iter().rev() {
            remainder = remainder.pseudo_remainder(g, main_variable(g), ctx)?;
        }
        Ok(remainder)
    }

    /// A small polynomial with the same roots as f over the tower: f reduced, and without content.
    /// The main variable of f must be above this chain, and its initial must be *regular* on it,
    /// which means that it vanishes on no component.
    pub(super) fn primitive_remainder(
        &self,
        f: &Multivariate,
        ctx: &Context,
    ) -> Result<Multivariate> {
        let v = main_variable(f);
        let remainder = self.reduce(&f.primitive_in(v, ctx)?, ctx)?;
        remainder.primitive_in(v, ctx)?.normalized()
    }

    /// Assumes that f, which is regular, stays so. That is so while its iterated resultant with the
    /// chain is not zero.
    pub(super) fn assume_regular(&self, f: &Multivariate, ctx: &Context) -> Result<()> {
        if !ctx.assumes_over(&self.field) {
            return Ok(());
        }
        let mut norm = f.clone();
        for g in self.polynomials.iter().rev() {
            if norm.degree_in(main_variable(g)) > 0 {
                norm = norm.resultant(g, main_variable(g), ctx)?;
            }
        }
        ctx.assume_not_identically_zero(&norm)
    }

    /// A cheap proof that f vanishes on no component. If it fails, nothing is known.
    ///
    /// It takes the tower modulo a prime, at random values of the free variables. If f is a unit
    /// there, its norm down the tower has an image that is not zero, so it is not zero itself.
    pub(super) fn is_proved_regular(&self, f: &Multivariate) -> bool {
        let Some(point) = self.modular_point.get_or_init(|| self.find_modular_point()) else {
            return false;
        };
        let coefficient_field = point[0].field().at_depth(f.field().depth());
        let Some(image) = f.modulo(coefficient_field) else {
            return false;
        };
        image.value_at(point).inverse().is_ok()
    }

    /// The generators of the tower modulo a prime, unless a denominator or an initial is no unit.
    ///
    /// No polynomial is factored, so each coordinate stands for all the roots of its polynomial.
    fn find_modular_point(&self) -> Option<Vec<Elem>> {
        let field = self.field.modulo(FIRST_PRIME)?;
        let mut rng = fastrand::Rng::with_seed(1);
        let mut point = Vec::new();
        for v in 0..self.variables {
            let Some(g) = self.polynomial_of(v) else {
                point.push(field.at_depth(0).random(&mut rng).in_field(&field));
                continue;
            };
            // g as a polynomial in v, with the coordinates so far in place of the lower variables.
            let fibre = g.modulo(&field)?.fibre(&point);
            if fibre.degree() != g.degree_in(v) {
                return None;
            }
            point.push(Field::any_root_of(&fibre.monic().ok()?));
        }
        Some(point)
    }
}

/// The sum of the degrees of the chains.
pub fn total_degree(chains: &[Chain]) -> usize {
    chains.iter().map(Chain::degree).sum()
}

/// The largest variable of a polynomial that is not constant.
pub(super) fn main_variable(f: &Multivariate) -> usize {
    f.main_variable().expect("a chain holds no constant")
}

/// The degree of f in its main variable.
pub(super) fn main_degree(f: &Multivariate) -> usize {
    f.degree_in(main_variable(f))
}
