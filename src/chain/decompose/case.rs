//! One case of an elimination: a set of points, given by equations and inequations.
//!
//! Polynomials are kept in factors, so that a factor which is known not to vanish can be struck
//! from every equation, and a case is often seen to be empty without any computation. An operation
//! that narrows a case returns `None` when it sees that.
//!
//! Each factor is monic. It is irreducible, or else squarefree and in the first variable alone. Its
//! *main variable* is the largest in it.

use crate::algebra::{Context, Multivariate, Result};
use crate::chain::regular::main_variable;

/// A variable is substituted in an inequation only up to this size, its degree in that variable
/// times a number of terms. A larger image would cost more to factor than the cases that it prunes.
///
/// Measured: it is a guard against swell: on two small systems, no value made a difference of more
/// than 1 ms.
const MAX_SUBSTITUTED_SIZE: usize = 100;

/// The points where the equations hold, the pivots vanish, and no factor in `nonzero` does.
#[derive(Clone, Default)]
pub(super) struct Case {
    /// They are in the variables that have not been eliminated yet.
    pub equations: Vec<Equation>,
    pub nonzero: Vec<Multivariate>,
    /// The polynomials that determine the eliminated variables, highest first. The leading
    /// coefficient of each, in its own variable, does not vanish in this case.
    pub pivots: Vec<Multivariate>,
}

/// The condition that one of the factors vanishes. With no factor it cannot hold.
#[derive(Clone)]
pub(super) struct Equation {
    pub factors: Vec<Multivariate>,
}

impl Equation {
    pub fn single(factor: Multivariate) -> Equation {
        Equation {
            factors: vec![factor],
        }
    }

    /// Whether v is the largest variable of one of the factors.
    pub fn has_main_variable(&self, v: usize) -> bool {
        self.factors.iter().any(|f| main_variable(f) == v)
    }

    fn has_variable(&self, v: usize) -> bool {
        self.factors.iter().any(|f| f.degree_in(v) > 0)
    }

    /// Whether all its factors are factors of the other.
    fn implies(&self, other: &Equation) -> bool {
        self.factors.iter().all(|f| other.factors.contains(f))
    }
}

impl Case {
    /// The factors of all the equations.
    pub fn equation_factors(&self) -> impl Iterator<Item = &Multivariate> {
        self.equations.iter().flat_map(|equation| &equation.factors)
    }

    /// The factors of f that may vanish in this case. f must not be 0.
    ///
    /// They are its distinct factors, without those in `nonzero`. If there is none, f vanishes
    /// nowhere in the case.
    pub fn possible_factors(&self, f: &Multivariate, ctx: &Context) -> Result<Vec<Multivariate>> {
        // The constant factor is dropped, and must not vanish with a parameter.
        ctx.assume_nonzero(&f.leading())?;
        let mut rest = f.clone();
        for known in &self.nonzero {
            while let Some(quotient) = rest.checked_quotient(known, ctx)? {
                rest = quotient;
            }
        }
        let factors = match rest.main_variable() {
            // These are factored only at the end, when their gcds have made them small.
            None | Some(0) => rest.squarefree(ctx)?,
            Some(_) => rest.factor(ctx)?,
        };
        factors.iter().map(|f| f.polynomial.monic()).collect()
    }

    /// The part of this case where all the polynomials vanish.
    pub fn where_zero(
        mut self,
        polynomials: &[Multivariate],
        ctx: &Context,
    ) -> Result<Option<Case>> {
        for f in polynomials.iter().filter(|f| !f.is_zero()) {
            let factors = self.possible_factors(f, ctx)?;
            self.equations.push(Equation { factors });
        }
        Ok(self.simplified())
    }

    /// The part of this case where f does not vanish.
    pub fn where_nonzero(mut self, f: &Multivariate, ctx: &Context) -> Result<Option<Case>> {
        if f.is_zero() {
            return Ok(None);
        }
        let factors = self.possible_factors(f, ctx)?;
        self.nonzero.extend(factors);
        Ok(self.simplified())
    }

    /// The same points, without the factors that cannot vanish and the equations that follow from
    /// others. Equations with fewer factors come first.
    pub fn simplified(mut self) -> Option<Case> {
        for equation in &mut self.equations {
            equation.factors.retain(|f| !self.nonzero.contains(f));
            if equation.factors.is_empty() {
                return None;
            }
        }
        self.equations
            .sort_by_key(|equation| equation.factors.len());
        let mut needed: Vec<Equation> = Vec::new();
        for equation in self.equations {
            if !needed.iter().any(|earlier| earlier.implies(&equation)) {
                needed.push(equation);
            }
        }
        self.equations = needed;
        Some(self)
    }

    /// Puts v = -b/a into the equations and the small inequations, where `linear` is a*v + b.
    ///
    /// The caller must keep `linear` as a condition, and know that a does not vanish. Then f
    /// vanishes exactly where its image, a^deg(f)*f(-b/a), does. The pivots and the large
    /// inequations keep v.
    pub fn substituted(mut self, linear: &Multivariate, ctx: &Context) -> Result<Option<Case>> {
        let v = main_variable(linear);
        let image = |f: &Multivariate| f.pseudo_remainder(linear, v, ctx);
        let is_worth_substituting = |f: &mut Multivariate| {
            let terms = f.terms().len().max(linear.terms().len());
            f.degree_in(v) > 0 && f.degree_in(v) * terms <= MAX_SUBSTITUTED_SIZE
        };
        let inequations: Vec<_> = self.nonzero.extract_if(.., is_worth_substituting).collect();
        let equations = self
            .equations
            .extract_if(.., |equation| equation.has_variable(v));
        let equations: Vec<_> = equations.collect();

        for f in &inequations {
            let Some(narrower) = self.where_nonzero(&image(f)?, ctx)? else {
                return Ok(None);
            };
            self = narrower;
        }
        for equation in &equations {
            let images: Vec<_> = equation.factors.iter().map(image).collect::<Result<_>>()?;
            self.require_one_zero(&images, ctx)?;
        }
        Ok(self.simplified())
    }

    /// Adds the equation that one of the polynomials vanishes, unless one is 0 anyway.
    fn require_one_zero(&mut self, polynomials: &[Multivariate], ctx: &Context) -> Result<()> {
        if polynomials.iter().any(Multivariate::is_zero) {
            return Ok(());
        }
        let mut factors = Vec::new();
        for f in polynomials {
            factors.extend(self.possible_factors(f, ctx)?);
        }
        factors.sort_by(Multivariate::canonical_cmp);
        factors.dedup();
        self.equations.push(Equation { factors });
        Ok(())
    }
}
