//! Gcds and factors over a field with parameters.
//!
//! By Gauss's lemma, those over K(a, b, ...) are those over K with the parameters as variables,
//! less the factors in the parameters alone. Above that field a gcd is a subresultant.

use std::collections::BTreeMap;

use crate::algebra::context::Context;
use crate::algebra::error::Result;
use crate::algebra::factor::{Factor, musser};
use crate::algebra::kernel::FIRST_PRIME;
use crate::algebra::modular::gcd_of_images;
use crate::algebra::multi::{Monomial, Multivariate, gcd_of_all};
use crate::algebra::poly::Poly;

impl Multivariate {
    /// For polynomials whose coefficients are rational functions, as are those of the two below.
    pub(in crate::algebra) fn gcd_with_parameters(
        &self,
        other: &Multivariate,
        ctx: &Context,
    ) -> Result<Multivariate> {
        let field = self.field().join(other.field());
        if self.is_constant() || other.is_constant() {
            return Ok(Multivariate::one(field));
        }
        let base = field.rational_functions();
        let [a, b] = [self, other].map(|f| base.flattened(f).polynomial);
        Ok(base.unflattened(&a.gcd(&b, ctx)?).monic()?.in_field(field))
    }

    /// Those of the flat form that have a variable, made monic.
    pub(in crate::algebra) fn factors_with_parameters(
        &self,
        factors_of: impl FnOnce(&Multivariate) -> Result<Vec<Factor<Multivariate>>>,
    ) -> Result<Vec<Factor<Multivariate>>> {
        let base = self.field().rational_functions();
        let primitive = base.flattened(&self.primitive_in_parameters()?).polynomial;
        let mut factors = factors_of(&primitive)?;
        for Factor { polynomial, .. } in &mut factors {
            *polynomial = base.unflattened(polynomial).monic()?.in_field(self.field());
        }
        Ok(factors)
    }

    /// The multiple whose coefficients are polynomials without a common factor.
    pub(in crate::algebra) fn primitive_in_parameters(&self) -> Result<Multivariate> {
        if self.is_zero() {
            return Ok(self.clone());
        }
        let ctx = Context::current();
        let base = self.field().rational_functions();
        let count = base.parameters().len();
        let flat = base.flattened(self).polynomial;
        let zero = || Multivariate::zero(flat.field());
        let mut coefficients = BTreeMap::new();
        for (monomial, c) in flat.terms() {
            let own = Monomial::new(monomial.exponents().skip(count));
            let in_parameters = Monomial::new(monomial.exponents().take(count));
            let coefficient = coefficients.entry(own).or_insert_with(zero);
            coefficient.add_term(in_parameters, c.clone());
        }
        let content = gcd_of_all(zero(), coefficients.into_values().collect(), &ctx)?;
        let primitive = flat.quotient(&content, &ctx)?.normalized()?;
        Ok(base.unflattened(&primitive).in_field(self.field()))
    }
}

impl Poly {
    /// For polynomials over one field.
    pub(in crate::algebra) fn gcd_with_parameters(
        &self,
        other: &Poly,
        ctx: &Context,
    ) -> Result<Poly> {
        let gcd = ctx.freely(|| generic_gcd(self, other, ctx))?;
        ctx.assume_gcd(self, other, &gcd)?;
        Ok(gcd)
    }

    /// For a monic polynomial.
    pub(in crate::algebra) fn squarefree_with_parameters(
        &self,
        ctx: &Context,
    ) -> Result<Vec<Factor<Poly>>> {
        if are_evidently_coprime(self, &self.derivative(), ctx) && self.degree() > 0 {
            return Ok(vec![Factor {
                polynomial: self.clone(),
                multiplicity: 1,
            }]);
        }
        let sparse = Multivariate::from_poly(self, 0);
        if !sparse.has_rational_functions() {
            return musser(self, ctx);
        }
        let dense = |part: Factor<Multivariate>| Factor {
            polynomial: part.polynomial.to_poly(0),
            multiplicity: part.multiplicity,
        };
        Ok(sparse.squarefree(ctx)?.into_iter().map(dense).collect())
    }

    /// For a squarefree polynomial over the rational functions.
    pub(in crate::algebra) fn factor_with_parameters(&self, ctx: &Context) -> Result<Vec<Poly>> {
        let factors = Multivariate::from_poly(self, 0).factor_squarefree(ctx)?;
        Ok(factors.iter().map(|factor| factor.to_poly(0)).collect())
    }

    /// The multiple by a unit that leads with a polynomial in the parameters, and whose coordinates
    /// have no common factor.
    fn with_plain_leading_term(&self, ctx: &Context) -> Result<Poly> {
        let scaled = self.scale(&self.leading().cofactor(ctx)?);
        let coordinates = Poly {
            field: self.field.at_depth(0).clone(),
            coordinates: scaled.coordinates,
        };
        let primitive = Multivariate::from_poly(&coordinates, 0).primitive_in_parameters()?;
        Ok(Poly {
            field: self.field.clone(),
            coordinates: primitive.to_poly(0).coordinates,
        })
    }
}

fn generic_gcd(a: &Poly, b: &Poly, ctx: &Context) -> Result<Poly> {
    if a.is_zero() || b.is_zero() {
        return (a + b).monic();
    }
    if are_evidently_coprime(a, b, ctx) {
        return Ok(Poly::one(a.field()));
    }
    let [sparse_a, sparse_b] = [a, b].map(|f| Multivariate::from_poly(f, 0));
    if sparse_a.has_rational_functions() && sparse_b.has_rational_functions() {
        return Ok(sparse_a.gcd(&sparse_b, ctx)?.to_poly(0));
    }
    let (shorter, longer) = if a.len() < b.len() { (a, b) } else { (b, a) };
    shorter.leading().check_unit()?;
    let multiple = lowest_subresultant(longer, shorter, ctx)?;
    multiple.with_plain_leading_term(ctx)?.monic()
}

/// The subresultant of least degree that is not zero, or else the shorter polynomial. That is the
/// gcd, times its own leading coefficient.
fn lowest_subresultant(longer: &Poly, shorter: &Poly, ctx: &Context) -> Result<Poly> {
    if shorter.degree() == 0 {
        return Ok(shorter.clone());
    }
    let field = longer.field();
    let v = field.first_own_variable();
    let [f, g] =
        [longer, shorter].map(|h| field.flattened(&Multivariate::from_poly(h, 0)).polynomial);
    for flat in f.subresultants(&g, v, ctx)?.iter().rev() {
        let subresultant = field.unflattened(flat).to_poly(0);
        if !subresultant.is_zero() {
            return Ok(subresultant);
        }
    }
    Ok(shorter.clone())
}

/// An image that keeps both degrees cannot have a gcd of lower degree.
fn are_evidently_coprime(a: &Poly, b: &Poly, ctx: &Context) -> bool {
    let Some(reduced) = a.field().modulo(FIRST_PRIME) else {
        return false;
    };
    matches!(gcd_of_images(a, b, &reduced, ctx), Ok(Some(gcd)) if gcd.is_one())
}
