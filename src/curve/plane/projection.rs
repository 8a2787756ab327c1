//! A reduced curve f(x, y) = 0 as a cover of the x-line.
//!
//! The map (x, y) -> x is constant on a vertical line. In characteristic p it is inseparable on a
//! component whose equation is a polynomial in x and y^p. On the rest of the curve it is a
//! separable cover, which has a discriminant and finitely many ramified places.

use std::sync::OnceLock;

use super::discriminant::Discriminant;
use super::discriminant::WholeDiscriminant;
use super::refusal::{Refusal, Remedy};
use crate::algebra::{Bivariate, Context, Poly, Result};

/// f = vertical * inseparable * separable. A part that is absent is a constant.
#[derive(Debug)]
pub struct Projection {
    /// The product of the factors in x alone.
    pub vertical: Poly,
    /// The product of the other irreducible factors whose derivative in y is 0.
    pub inseparable: Bivariate,
    /// The product of the remaining factors.
    pub separable: Bivariate,
    discriminant: OnceLock<Discriminant>,
    whole_discriminant: OnceLock<WholeDiscriminant>,
}

impl Projection {
    /// For a squarefree f.
    pub fn new(f: &Bivariate, ctx: &Context) -> Result<Projection> {
        let vertical = f.content(ctx)?;
        let mut separable = f.primitive_part(ctx)?;
        let mut inseparable = Bivariate::one(f.field());
        // An inseparable factor has degree at least p in y.
        if !f.field().inverts_up_to(f.degree_in_y()) {
            // As f is squarefree, a factor divides f_y exactly when its own derivative is 0.
            inseparable = separable.gcd(&separable.derivative_in_y(), ctx)?;
            separable = separable.quotient(&inseparable, ctx)?;
        }
        Ok(Projection {
            vertical,
            inseparable,
            separable,
            discriminant: OnceLock::new(),
            whole_discriminant: OnceLock::new(),
        })
    }

    /// Fails unless some factor involves y, and every such factor is separable in y.
    pub fn check_separable(&self, ctx: &Context) -> Result<()> {
        if !self.inseparable.is_constant() {
            let to_y_line = Projection::new(&self.separable.swapped(), ctx)?;
            let remedy = if to_y_line.inseparable.is_constant() {
                Remedy::SwapVariables
            } else {
                Remedy::SeparateFactors
            };
            let factor = self.inseparable.clone();
            return Err(Refusal::Inseparable { factor, remedy }.into());
        }
        if self.separable.is_constant() {
            return Err(Refusal::OnlyVerticalLines.into());
        }
        Ok(())
    }

    /// The discriminant of the separable part, which must not be constant. It is computed once.
    pub fn discriminant(&self, ctx: &Context) -> Result<&Discriminant> {
        if let Some(known) = self.discriminant.get() {
            return Ok(known);
        }
        let discriminant = ctx.freely(|| Discriminant::new(self, ctx))?;
        Ok(self.discriminant.get_or_init(|| discriminant))
    }

    /// The same as a polynomial, which over a number field is seldom needed.
    pub fn whole_discriminant(&self, ctx: &Context) -> Result<&WholeDiscriminant> {
        if let Some(known) = self.whole_discriminant.get() {
            return Ok(known);
        }
        let whole = ctx.freely(|| WholeDiscriminant::new(&self.separable, ctx))?;
        Ok(self.whole_discriminant.get_or_init(|| whole))
    }
}
