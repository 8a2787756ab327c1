//! The inverse of a polynomial modulo another, which is how an element of a tower is inverted.
//!
//! It is the extended Euclidean algorithm. Over a number field that runs modulo primes, unless the
//! input is small, and one product proves the result.

use super::{ModularImage, reconstruct};
use crate::algebra::context::Context;
use crate::algebra::error::{Error, Result};
use crate::algebra::field::Field;
use crate::algebra::poly::{Inversion, Poly};

/// Up to this degree of the modulus over Q, Euclid's algorithm runs over the number field itself.
///
/// Measured: the two took equally long in degree 6; in degree 24 primes took 0.6 of the time.
const EUCLID: usize = 6;

impl Poly {
    /// The inverse modulo a monic polynomial, or the factor that the two share.
    pub(in crate::algebra) fn invert_modulo(&self, modulus: &Poly) -> Result<Inversion> {
        let field = self.field.join(&modulus.field);
        if field.is_number_field()
            && self.degree() > 1
            && modulus.degree() * field.degree() > EUCLID
        {
            let ctx = Context::current();
            if let Some(inverse) =
                through_primes(&self.in_field(field), &modulus.in_field(field), &ctx)?
            {
                return Ok(Inversion::Inverse(inverse));
            }
            // The prime may have misled, so the true gcd decides.
            let gcd = self.gcd(modulus, &ctx)?;
            if gcd.degree() > 0 {
                return Ok(Inversion::CommonFactor(gcd));
            }
        }
        extended_euclid(self, &modulus.in_field(field))
    }

    /// The w of lower degree than the monic `modulus` for which `divisor`*w is this polynomial
    /// modulo that. The divisor must be coprime to the modulus.
    ///
    /// Over a number field w may be far smaller than the inverse of the divisor, or than the
    /// remainder of either. So it is found through primes, with the cofactor that proves it.
    pub fn quotient_modulo(&self, divisor: &Poly, modulus: &Poly, ctx: &Context) -> Result<Poly> {
        let directly =
            |a: &Poly, b: &Poly, q: &Poly| (a * b.remainder(q)?.inverse_modulo(q)?).remainder(q);
        let field = modulus.field();
        if !field.is_number_field() || modulus.degree() * field.degree() <= EUCLID {
            return directly(self, divisor, modulus);
        }
        let image = |reduced: &Field| {
            let images = [self, divisor, modulus].map(|f| f.modulo(reduced));
            let [Some(a), Some(b), Some(q)] = images else {
                return Ok(None);
            };
            let w = directly(&a, &b, &q)?;
            let cofactor = (b * &w - a).quotient(&q)?;
            let polynomials = vec![w, cofactor];
            Ok(Some(ModularImage {
                rank: (),
                polynomials,
            }))
        };
        let prove = |_: &(), mut candidate: Vec<Poly>| {
            let holds = divisor * &candidate[0] - self == &candidate[1] * modulus;
            Ok(holds.then(|| candidate.remove(0)))
        };
        match reconstruct(field, ctx, image, prove)? {
            Some(w) => Ok(w),
            None => directly(self, divisor, modulus),
        }
    }

    /// The inverse modulo a monic polynomial that is coprime to this one.
    pub fn inverse_modulo(&self, modulus: &Poly) -> Result<Poly> {
        match self.invert_modulo(modulus)? {
            Inversion::Inverse(inverse) => Ok(inverse),
            Inversion::CommonFactor(_) => Err(Error::DivisionByZero),
        }
    }
}

/// A remainder of Euclid's algorithm, which is `cofactor` * a modulo the modulus.
struct Remainder {
    value: Poly,
    cofactor: Poly,
}

fn extended_euclid(a: &Poly, modulus: &Poly) -> Result<Inversion> {
    let field = modulus.field();
    let mut previous = Remainder {
        value: modulus.clone(),
        cofactor: Poly::zero(field),
    };
    let mut current = Remainder {
        value: a.clone(),
        cofactor: Poly::one(field),
    };
    while !current.value.is_zero() {
        let unit = current.value.leading().inverse()?;
        let monic = Remainder {
            value: current.value.scale(&unit),
            cofactor: current.cofactor.scale(&unit),
        };
        let (quotient, value) = previous.value.div_rem(&monic.value)?;
        current = Remainder {
            value,
            cofactor: previous.cofactor - quotient * &monic.cofactor,
        };
        previous = monic;
    }
    if previous.value.degree() > 0 {
        return Ok(Inversion::CommonFactor(previous.value));
    }
    Ok(Inversion::Inverse(previous.cofactor))
}

/// The inverse, or `None` if a prime suggests that there is none.
///
/// `reconstruct` calls `image` with the field modulo one prime after another. It combines the
/// images of the least `rank`, and offers candidates over the number field to `prove` until that
/// accepts one. It gives up, also with `None`, if prime after prime meets a zero divisor.
fn through_primes(a: &Poly, modulus: &Poly, ctx: &Context) -> Result<Option<Poly>> {
    let image = |reduced: &Field| {
        let (Some(a), Some(modulus)) = (a.modulo(reduced), modulus.modulo(reduced)) else {
            return Ok(None);
        };
        Ok(Some(match a.invert_modulo(&modulus)? {
            Inversion::Inverse(inverse) => ModularImage {
                rank: 0,
                polynomials: vec![inverse],
            },
            Inversion::CommonFactor(gcd) => ModularImage {
                rank: gcd.degree(),
                polynomials: Vec::new(),
            },
        }))
    };
    // The empty list is accepted at once, which ends the search.
    let prove = |_: &usize, candidate: Vec<Poly>| match candidate.first() {
        Some(inverse) if !(a * inverse).remainder(modulus)?.is_one() => Ok(None),
        _ => Ok(Some(candidate)),
    };
    let accepted = reconstruct(a.field(), ctx, image, prove)?;
    Ok(accepted.unwrap_or_default().pop())
}
