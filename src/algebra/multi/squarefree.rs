//! Squarefree decomposition in several variables, by Musser's algorithm as in one.
//!
//! `musser` needs only the operations of `PolynomialRing`. It gives coprime monic squarefree
//! factors, of which several may have one multiplicity. It asks for a p-th root only in
//! characteristic p, when every partial derivative is zero, so that p divides all exponents.

use std::collections::BTreeMap;

use super::monomial::Monomial;
use super::multivariate::Multivariate;
use crate::algebra::factor::{Factor, PolynomialRing, musser};
use crate::algebra::{Context, Result};

impl Multivariate {
    /// Coprime monic squarefree factors, one for each multiplicity, in increasing order of that.
    pub fn squarefree(&self, ctx: &Context) -> Result<Vec<Factor<Multivariate>>> {
        if self.field.has_parameters() && self.has_rational_functions() {
            return self.factors_with_parameters(|flat| flat.squarefree(ctx));
        }
        // The monomial is taken out first, since Musser's loop has a round for each multiplicity.
        let monomial = self.monomial_content();
        let mut parts = Vec::new();
        for (v, multiplicity) in monomial.exponents().enumerate() {
            if multiplicity > 0 {
                parts.push(Factor {
                    polynomial: Multivariate::variable(&self.field, v),
                    multiplicity,
                });
            }
        }
        parts.extend(musser(&self.divided_by_monomial(&monomial).monic()?, ctx)?);

        let mut by_multiplicity: BTreeMap<usize, Factor<Multivariate>> = BTreeMap::new();
        for part in parts {
            if let Some(known) = by_multiplicity.get_mut(&part.multiplicity) {
                known.polynomial *= part.polynomial;
            } else {
                by_multiplicity.insert(part.multiplicity, part);
            }
        }
        Ok(by_multiplicity.into_values().collect())
    }
}

impl PolynomialRing for Multivariate {
    fn characteristic(&self) -> u64 {
        self.field.characteristic()
    }

    fn is_constant(&self) -> bool {
        Multivariate::is_constant(self)
    }

    fn nonzero_derivative(&self) -> Option<Multivariate> {
        let largest_first = self.variables().into_iter().rev();
        largest_first
            .map(|v| self.derivative(v))
            .find(|derivative| !derivative.is_zero())
    }

    fn pth_root(&self) -> Multivariate {
        let p = self.field.characteristic() as usize;
        let mut root = Multivariate::zero(&self.field);
        for (m, c) in self.terms() {
            let monomial = Monomial::new(m.exponents().map(|k| k / p));
            root.add_term(monomial, c.frobenius_root());
        }
        root
    }

    fn gcd(&self, other: &Multivariate, ctx: &Context) -> Result<Multivariate> {
        Multivariate::gcd(self, other, ctx)
    }

    fn quotient(&self, divisor: &Multivariate, ctx: &Context) -> Result<Multivariate> {
        Multivariate::quotient(self, divisor, ctx)
    }

    fn checked_quotient(
        &self,
        divisor: &Multivariate,
        ctx: &Context,
    ) -> Result<Option<Multivariate>> {
        Multivariate::checked_quotient(self, divisor, ctx)
    }
}
