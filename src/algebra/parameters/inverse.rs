//! Inverses in a field with parameters.
//!
//! Every reciprocal factors a polynomial, and Euclid's algorithm would take one at each step. So an
//! element of a tower is multiplied down to its norm without a division, and only that is inverted.

use std::sync::{Arc, PoisonError};

use crate::algebra::context::Context;
use crate::algebra::error::{Error, Result, Split};
use crate::algebra::field::{Elem, Field};
use crate::algebra::kernel::{Coordinates, PrimePower, Sparse};
use crate::algebra::poly::Poly;

impl Elem {
    /// For an element that is not zero.
    pub(in crate::algebra) fn inverse_by_norm(&self) -> Result<Elem> {
        let ctx = Context::current();
        let cofactor = self.cofactor(&ctx)?;
        let norm = self * &cofactor;
        let function = &norm.coordinates.entries()[0];
        let factors = prime_factors(function.numerator(), self.field.at_depth(0), &ctx)?;
        let reciprocal = Coordinates::functions(vec![function.reciprocal(factors)]);
        Ok(cofactor * self.field.element(reciprocal))
    }

    /// A unit whose product with this one lies in Q(a, b, ...). A zero divisor fails with a split.
    ///
    /// By Cayley and Hamilton, u*(u^(n-1) + c_1*u^(n-2) + ... + c_(n-1)) = -c_n lies one level
    /// lower. The c_k come from traces, as in the method of Faddeev and Leverrier.
    pub(super) fn cofactor(&self, ctx: &Context) -> Result<Elem> {
        let level = self.smallest_field();
        let Some(q) = level.defining_polynomial() else {
            return Ok(self.field.one());
        };
        let u = self.in_field(level);
        let mut cofactor = level.one();
        let mut product = u.clone();
        for k in 1..q.degree() {
            ctx.poll()?;
            let trace = Poly::constant(product.clone()).trace_to(q.field());
            cofactor = product - trace.coefficient(0).divided_by(&level.integer(k as i64))?;
            product = &u * &cofactor;
        }
        if product.is_zero() {
            return Err(Error::Split(Box::new(Split {
                field: level.clone(),
                factor: ctx.freely(|| u.as_polynomial().gcd(q, ctx))?,
            })));
        }
        Ok((cofactor * product.cofactor(ctx)?).in_field(&self.field))
    }
}

/// The same few primes come again and again, so those that are known are divided out first.
fn prime_factors(f: &Sparse, ground: &Field, ctx: &Context) -> Result<Vec<PrimePower>> {
    if f.is_constant() {
        return Ok(Vec::new());
    }
    let known = || (ground.known_primes().lock()).unwrap_or_else(PoisonError::into_inner);
    let mut factors = Vec::new();
    let mut rest = f.clone();
    let primes = known().clone();
    for prime in primes {
        let mut exponent = 0;
        while let Some(quotient) = rest.checked_quotient(&prime) {
            rest = quotient;
            exponent += 1;
        }
        if exponent > 0 {
            factors.push(PrimePower { prime, exponent });
        }
    }
    for factor in ground.flat_polynomial(&rest).factor(ctx)? {
        let normalized = ground
            .unflattened(&factor.polynomial.normalized()?)
            .leading();
        let prime = Arc::new(normalized.coordinates.entries()[0].numerator().clone());
        known().push(prime.clone());
        factors.push(PrimePower {
            prime,
            exponent: factor.multiplicity as u64,
        });
    }
    Ok(factors)
}
