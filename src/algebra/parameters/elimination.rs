//! Resultants, norms and determinants over a field with parameters.
//!
//! A subresultant is a determinant in the coefficients. So it is taken of the flat forms, in which
//! the parameters and the generators are variables, and no step divides by a coefficient.

use super::flat::Flat;
use crate::algebra::context::Context;
use crate::algebra::error::Result;
use crate::algebra::field::Elem;
use crate::algebra::multi::{LastSubresultants, Multivariate};
use crate::algebra::poly::Poly;

impl Multivariate {
    pub(in crate::algebra) fn resultant_with_parameters(
        &self,
        other: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<Multivariate> {
        let field = self.field().join(other.field());
        let [f, g] = [self, other].map(|h| field.flattened(h));
        let eliminated = field.first_own_variable() + v;
        let resultant = f.polynomial.resultant(&g.polynomial, eliminated, ctx)?;
        let inverse = |flat: &Flat| field.unflattened(&flat.denominator()).leading().inverse();
        let scale = inverse(&f)?.pow(other.degree_in(v) as u64)
            * inverse(&g)?.pow(self.degree_in(v) as u64);
        Ok(field.unflattened(&resultant).scale(&scale))
    }

    pub(in crate::algebra) fn last_subresultants_with_parameters(
        &self,
        other: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<LastSubresultants<Multivariate>> {
        let field = self.field().join(other.field());
        let [f, g] = [self, other].map(|h| field.flattened(h).polynomial);
        let last = f.last_subresultants(&g, field.first_own_variable() + v, ctx)?;
        Ok(LastSubresultants {
            resultant: field.unflattened(&last.resultant),
            linear: field.unflattened(&last.linear),
        })
    }
}

impl Elem {
    /// Flat polynomials in the parameters. Where none vanishes, and the levels of the tower are
    /// defined, it is defined and none of its conjugates is zero.
    pub(super) fn zeros_and_poles(&self, ctx: &Context) -> Result<Vec<Multivariate>> {
        let base = self.field.rational_functions();
        let field = self.smallest_field().join(base);
        let flat = self.in_field(field).flattened();
        let mut norm = flat.polynomial;
        for level in field.levels().rev().take(field.depth() - base.depth()) {
            let q = level.defining_polynomial().expect("a level has one");
            let generator = q.field().first_own_variable();
            if norm.degree_in(generator) > 0 {
                let q = q.field().flattened(&Multivariate::from_poly(q, 0));
                norm = q.polynomial.resultant(&norm, generator, ctx)?;
            }
        }
        let poles = flat.poles.into_iter().map(|pole| pole.polynomial);
        Ok(poles.chain([norm]).collect())
    }
}

/// The determinant up to its sign, once each row is cleared of denominators. It is fraction-free
/// (Bareiss, 1968), and takes the shortest pivot in each column.
pub fn cleared_determinant(matrix: Vec<Vec<Elem>>, ctx: &Context) -> Result<Elem> {
    let field = matrix[0][0].field().clone();
    let column = field.first_own_variable();
    let mut rows = Vec::new();
    for entries in &matrix {
        let row = Multivariate::from_poly(&Poly::from_coefficients(&field, entries), 0);
        let flat = field.flattened(&row).polynomial;
        rows.push(Vec::from_iter(
            (0..matrix.len()).map(|k| flat.coefficient_in(column, k)),
        ));
    }
    let mut previous = Multivariate::one(field.constants());
    while !rows.is_empty() {
        let candidates = (0..rows.len()).filter(|&i| !rows[i][0].is_zero());
        let Some(shortest) = candidates.min_by_key(|&i| rows[i][0].terms().len()) else {
            return Ok(field.zero());
        };
        let mut pivot_row = rows.swap_remove(shortest);
        let pivot = pivot_row.remove(0);
        for row in &mut rows {
            let first = row.remove(0);
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                *entry = (&pivot * &*entry - &first * above).quotient(&previous, ctx)?;
            }
        }
        previous = pivot;
    }
    Ok(field.unflattened(&previous).leading())
}
