//! Resultants, discriminants and subresultants in one variable v, over the ring of the others.
//!
//! Write S_j for the j-th subresultant of two polynomials. Its degree is at most j, and it is
//! called regular if that is its degree. S_0 is the resultant.

use super::modular_resultant::Elimination;
use super::multivariate::Multivariate;
use crate::algebra::{Context, Result};

/// What tells where two polynomials have a common root in v, and which root that is.
pub struct LastSubresultants<P> {
    pub resultant: P,
    /// A combination of the two of degree one in v, or else 0. Where the resultant vanishes, but
    /// neither its leading coefficient nor both of theirs do, it is their gcd.
    pub linear: P,
}

impl Multivariate {
    /// The resultant in v, the determinant of Sylvester's matrix.
    pub fn resultant(&self, other: &Multivariate, v: usize, ctx: &Context) -> Result<Multivariate> {
        let zero = Multivariate::zero(self.field.join(&other.field));
        if self.is_zero() || other.is_zero() {
            return Ok(zero);
        }
        let m = self.degree_in(v);
        let n = other.degree_in(v);
        if m < n {
            let swapped = other.resultant(self, v, ctx)?;
            return Ok(if m * n % 2 == 1 { -swapped } else { swapped });
        }
        if n == 0 {
            return other.pow(m, ctx);
        }
        if self.field.has_parameters() {
            return self.resultant_with_parameters(other, v, ctx);
        }
        if let Some(elimination) = Elimination::plan(self, other, v) {
            return elimination.subresultant(0, ctx);
        }
        let chain = self.subresultants(other, v, ctx)?;
        Ok(of_degree(0, &chain, v).unwrap_or(zero))
    }

    /// The resultant and S_1 of two polynomials that are not zero, each up to a constant.
    pub(in crate::algebra) fn last_subresultants(
        &self,
        other: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<LastSubresultants<Multivariate>> {
        if self.degree_in(v) < other.degree_in(v) {
            return other.last_subresultants(self, v, ctx);
        }
        if self.field.has_parameters() {
            return self.last_subresultants_with_parameters(other, v, ctx);
        }
        let chain = if other.degree_in(v) == 0 {
            vec![self.resultant(other, v, ctx)?]
        } else if let Some(elimination) = Elimination::plan(self, other, v) {
            vec![
                elimination.subresultant(1, ctx)?,
                elimination.subresultant(0, ctx)?,
            ]
        } else {
            [vec![other.clone()], self.subresultants(other, v, ctx)?].concat()
        };
        let zero = || Multivariate::zero(self.field.join(&other.field));
        Ok(LastSubresultants {
            resultant: of_degree(0, &chain, v).unwrap_or_else(zero),
            linear: of_degree(1, &chain, v).unwrap_or_else(zero),
        })
    }

    /// The discriminant in v of a polynomial f of positive degree n in v.
    ///
    /// It is (-1)^(n*(n-1)/2) * Res(f, f') over the leading coefficient of f, where f' counts as
    /// having degree n - 1.
    pub fn discriminant(&self, v: usize, ctx: &Context) -> Result<Multivariate> {
        let n = self.degree_in(v);
        let leading = self.leading_in(v);
        let derivative = self.derivative(v);
        let mut resultant = self.resultant(&derivative, v, ctx)?;
        // In characteristic p the derivative may fall short of that degree.
        let shortfall = n - 1 - derivative.degree_in(v);
        resultant *= leading.pow(shortfall, ctx)?;
        let signed_leading = if n % 4 < 2 { leading } else { -leading };
        resultant.quotient(&signed_leading, ctx)
    }

    /// The regular subresultants in v of degree below that of `other`, highest first.
    ///
    /// The degree of `self` is at least that of `other`, which is positive.
    ///
    /// Let S_d be regular with the leading coefficient s, and let S_(d-1) have degree e. By the
    /// structure theorem the subresultants between S_(d-1) and S_e vanish, S_e is a multiple of
    /// S_(d-1), and S_(e-1) is the pseudo-remainder of S_d by -S_(d-1), over s^(d-e+1). This is the
    /// subresultant algorithm with Lazard's optimization, as in Ducos (2000).
    pub fn subresultants(
        &self,
        other: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<Vec<Multivariate>> {
        let mut chain = Vec::new();
        // `upper` is S_d and `lower` is S_(d-1). At first, `other` stands in for S_d, which is the
        // multiple of it with the leading coefficient s.
        let degree_difference = self.degree_in(v) - other.degree_in(v);
        let mut s = other.leading_in(v).pow(degree_difference, ctx)?;
        let mut upper = other.clone();
        let mut lower = self.pseudo_remainder(&-other, v, ctx)?;
        while !lower.is_zero() {
            let gap = upper.degree_in(v) - lower.degree_in(v);
            let regular = regular_multiple(&lower, &s, gap, v, ctx)?;
            chain.push(regular.clone());
            if lower.degree_in(v) == 0 {
                break;
            }
            let remainder = upper.pseudo_remainder(&-lower, v, ctx)?;
            let divisor = s.pow(gap, ctx)? * upper.leading_in(v);
            lower = remainder.quotient(&divisor, ctx)?;
            s = regular.leading_in(v);
            upper = regular;
        }
        Ok(chain)
    }
}

/// S_e = (l/s)^(gap - 1) * S_(d-1), where `lower` is S_(d-1), l is its leading coefficient, and
/// `gap` is d - e.
///
/// Lazard saw that each division by s is exact, so no power of l need be formed.
fn regular_multiple(
    lower: &Multivariate,
    s: &Multivariate,
    gap: usize,
    v: usize,
    ctx: &Context,
) -> Result<Multivariate> {
    let l = lower.leading_in(v);
    let mut multiple = lower.clone();
    for _ in 1..gap {
        multiple = multiple.checked_mul(&l, ctx)?.quotient(s, ctx)?;
    }
    Ok(multiple)
}

/// The last polynomial of the chain that has this degree in v.
fn of_degree(degree: usize, chain: &[Multivariate], v: usize) -> Option<Multivariate> {
    chain.iter().rfind(|f| f.degree_in(v) == degree).cloned()
}
