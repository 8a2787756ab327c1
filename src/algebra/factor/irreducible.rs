//! The irreducible factors of a polynomial in one variable, by the method that suits its field.
//!
//! The field must be a true field: a tower of extensions with no zero divisors. At depth 0 it is Q
//! or F_p itself. Factors are listed by degree, and then by their coefficients from the top.

use super::{Factor, finite, number_field, rational};
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

impl Poly {
    /// The monic irreducible factors with their multiplicities, smallest first.
    pub fn factor(&self, ctx: &Context) -> Result<Vec<Factor<Poly>>> {
        let mut factors = Vec::new();
        for part in ctx.freely(|| self.squarefree(ctx))? {
            for polynomial in ctx.freely(|| part.polynomial.factor_squarefree(ctx))? {
                factors.push(Factor {
                    polynomial,
                    multiplicity: part.multiplicity,
                });
            }
        }
        factors.sort_by(|a, b| a.polynomial.canonical_cmp(&b.polynomial));
        ctx.assume_factorization(self, &factors)?;
        Ok(factors)
    }

    /// The distinct monic irreducible factors, smallest first.
    pub fn irreducible_factors(&self, ctx: &Context) -> Result<Vec<Poly>> {
        let factors = self.factor(ctx)?.into_iter();
        Ok(factors.map(|factor| factor.polynomial).collect())
    }

    /// The monic irreducible factors of a monic squarefree polynomial, smallest first.
    pub fn factor_squarefree(&self, ctx: &Context) -> Result<Vec<Poly>> {
        let mut factors = ctx.freely(|| self.unsorted_factors(ctx))?;
        factors.sort_by(Poly::canonical_cmp);
        ctx.assume_distinct_roots(&Vec::from_iter(&factors))?;
        Ok(factors)
    }

    fn unsorted_factors(&self, ctx: &Context) -> Result<Vec<Poly>> {
        let field = self.field();
        Ok(if self.degree() == 0 {
            Vec::new()
        } else if self.degree() == 1 {
            vec![self.clone()]
        } else if self.valuation() == Some(1) {
            // The method for Q needs a constant term, so the factor x comes out first.
            let mut factors = self.shifted_down(1).factor_squarefree(ctx)?;
            factors.push(Poly::variable(field));
            factors
        } else if field.characteristic() > 0 {
            finite::factor(self, ctx)?
        } else if field.has_parameters() && !field.has_algebraic_functions() {
            self.factor_with_parameters(ctx)?
        } else if field.depth() == 0 {
            rational::factor(self, ctx)?
        } else {
            number_field::factor(self, ctx)?
        })
    }

    /// An irreducible factor of least degree, of a monic squarefree polynomial that is not 1.
    pub fn smallest_factor(&self, ctx: &Context) -> Result<Poly> {
        Ok(self.factor_squarefree(ctx)?.swap_remove(0))
    }
}
