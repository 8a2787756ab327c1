//! The greatest common divisor in one variable.
//!
//! Over a finite field it is Euclid's algorithm. Over a number field it is reconstructed from the
//! gcds modulo primes (Brown, 1971; Encarnación, 1995).
//!
//! A field here is a tower of extensions of Q or F_p, which has depth 0 if there are none. It may
//! be only a product of fields; inverting a zero divisor is then an error.

use super::{ModularImage, reconstruct};
use crate::algebra::context::Context;
use crate::algebra::error::Result;
use crate::algebra::field::Field;
use crate::algebra::kernel::{Coordinates, words};
use crate::algebra::poly::Poly;

impl Poly {
    /// The monic gcd, or zero if both are zero.
    pub fn gcd(&self, other: &Poly, ctx: &Context) -> Result<Poly> {
        let field = self.field.join(&other.field);
        let a = self.in_field(field);
        let b = other.in_field(field);
        if field.has_parameters() {
            return a.gcd_with_parameters(&b, ctx);
        }
        if let Some(m) = field.modulus()
            && field.depth() == 0
        {
            let words = |f: &Poly| f.coordinates.as_words().to_vec();
            let coordinates = Coordinates::modular(words::gcd(m, words(&a), words(&b)), m);
            return Poly {
                field: field.clone(),
                coordinates,
            }
            .monic();
        }
        if field.characteristic() == 0
            && a.degree() > 0
            && b.degree() > 0
            && let Some(gcd) = through_primes(&a, &b, ctx)?
        {
            return Ok(gcd);
        }
        euclid(a, b, ctx)
    }
}

fn euclid(mut a: Poly, mut b: Poly, ctx: &Context) -> Result<Poly> {
    while !b.is_zero() {
        ctx.poll()?;
        let divisor = b.monic()?;
        b = a.remainder(&divisor)?;
        a = divisor;
    }
    a.monic()
}

/// A prime that keeps both degrees cannot lower the degree of the gcd. So a common divisor of the
/// degree that such a prime shows is the greatest.
///
/// `reconstruct` combines the images of the least `rank`, and offers that rank and a candidate to
/// `prove` until it accepts. It gives `None` if prime after prime meets a zero divisor.
fn through_primes(a: &Poly, b: &Poly, ctx: &Context) -> Result<Option<Poly>> {
    let (shorter, longer) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let image = |reduced: &Field| {
        let Some(gcd) = gcd_of_images(a, b, reduced, ctx)? else {
            return Ok(None);
        };
        let rank = gcd.degree();
        // If it is all of the shorter polynomial, there is nothing to reconstruct.
        let polynomials = if rank == shorter.degree() {
            Vec::new()
        } else {
            vec![gcd]
        };
        Ok(Some(ModularImage { rank, polynomials }))
    };
    let prove = |&degree: &usize, mut candidate: Vec<Poly>| match candidate.pop() {
        None if divides(shorter, longer)? => Ok(Some(shorter.monic()?)),
        Some(gcd) if degree == 0 || (divides(&gcd, a)? && divides(&gcd, b)?) => Ok(Some(gcd)),
        _ => Ok(None),
    };
    reconstruct(a.field(), ctx, image, prove)
}

/// The gcd over the tower modulo a prime, if that keeps both degrees.
pub(in crate::algebra) fn gcd_of_images(
    a: &Poly,
    b: &Poly,
    reduced: &Field,
    ctx: &Context,
) -> Result<Option<Poly>> {
    let (Some(image_a), Some(image_b)) = (a.modulo(reduced), b.modulo(reduced)) else {
        return Ok(None);
    };
    if image_a.len() < a.len() || image_b.len() < b.len() {
        return Ok(None);
    }
    // The reduced tower is a product of fields, and the degree must be kept in each.
    image_a.leading().check_unit()?;
    Ok(Some(image_a.gcd(&image_b, ctx)?))
}

fn divides(divisor: &Poly, f: &Poly) -> Result<bool> {
    Ok(f.remainder(divisor)?.is_zero())
}
