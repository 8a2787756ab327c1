//! Balls around algebraic numbers, as small as one likes.
//!
//! A number is a polynomial in the generator of its level, with coefficients from the levels below.
//! So it is enough to enclose generators, and that is done by Newton's iteration.
//!
//! A number field is a tower of *levels* K[z]/(q) over Q, and each level stands for one complex
//! root of its q. That root is its generator. The level's `embedding` keeps an `isolating` disc,
//! which holds no other root and from whose centre the iteration converges, and the `sharpest` disc
//! found so far.
//!
//! A `Ball` is the disc with centre `re` + `im`*i and a `radius`, all integers in *units* of
//! 2^-`bits`. `z.value_of` encloses the values on z of a polynomial with balls for coefficients.

use malachite::Integer;
use malachite::base::num::basic::traits::Zero;

use super::Refusal;
use crate::algebra::field::{Elem, Field};
use crate::algebra::kernel::Ball;
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

/// The precision at which a question is first tried. Less would hardly be cheaper.
pub const START_BITS: u64 = 64;

/// The bits that Newton's iteration works with beyond those asked for, to absorb its rounding.
/// Too few cost another round.
const GUARD_BITS: u64 = 32;

/// Newton's steps at each precision. One doubles the correct bits, and one makes up for losses.
const NEWTON_STEPS: usize = 2;

impl Elem {
    /// A ball with these bits around the number. Its radius tends to 0 as they grow.
    pub(super) fn enclosure(&self, bits: u64, ctx: &Context) -> Result<Ball> {
        let field = self.smallest_field();
        if field.has_parameters() {
            return self
                .constant()
                .ok_or(Refusal::NotANumber)?
                .enclosure(bits, ctx);
        }
        if field.depth() == 0 {
            let numerators = self.coordinates.numerators();
            let denominator = self.coordinates.denominator();
            return Ok(match numerators.first() {
                Some(numerator) => Ball::rational(numerator, denominator, bits),
                None => Ball::rational(&Integer::ZERO, denominator, bits),
            });
        }
        let generator = generator_enclosure(field, bits, ctx)?;
        let in_generator = self.in_field(field).as_polynomial();
        Ok(generator.value_of(&in_generator.enclosures(bits, ctx)?))
    }

    /// Hands ever smaller enclosures to `answer`, until it gives one. It must do so in the end.
    pub(super) fn refine_until<T>(
        &self,
        ctx: &Context,
        answer: impl Fn(Ball) -> Option<T>,
    ) -> Result<T> {
        let mut bits = START_BITS;
        loop {
            ctx.poll()?;
            if let Some(answer) = answer(self.enclosure(bits, ctx)?) {
                return Ok(answer);
            }
            bits *= 2;
        }
    }

    /// The index of the disc that holds this number. The discs are disjoint, and one holds it.
    pub(super) fn index_of_disc(&self, discs: &[Ball], ctx: &Context) -> Result<usize> {
        self.refine_until(ctx, |ball| only_disc_meeting(&ball, discs))
    }

    /// As [`Elem::index_of_disc`], for the complex conjugate of this number.
    pub(super) fn index_of_conjugate_disc(&self, discs: &[Ball], ctx: &Context) -> Result<usize> {
        self.refine_until(ctx, |ball| only_disc_meeting(&ball.conjugate(), discs))
    }
}

impl Poly {
    /// Balls with these bits around the coefficients, lowest first.
    pub(super) fn enclosures(&self, bits: u64, ctx: &Context) -> Result<Vec<Ball>> {
        (0..self.len())
            .map(|k| self.coefficient(k).enclosure(bits, ctx))
            .collect()
    }
}

fn only_disc_meeting(ball: &Ball, discs: &[Ball]) -> Option<usize> {
    let met: Vec<usize> = (0..discs.len()).filter(|&i| discs[i].meets(ball)).collect();
    match met[..] {
        [only] => Some(only),
        _ => None,
    }
}

/// A ball with these bits around the generator of a level, of a radius of a few units.
fn generator_enclosure(level: &Field, bits: u64, ctx: &Context) -> Result<Ball> {
    let embedding = level.chosen_root(ctx)?;
    let q = level.defining_polynomial().expect("a level has one");
    let mut disc = embedding.sharpest();
    let mut working_bits = disc.bits;
    // Until the radius is at most 2^-bits. The working precision grows with every round.
    while !disc.is_accurate_to(bits) {
        if working_bits < bits {
            working_bits = (2 * working_bits).min(bits + GUARD_BITS);
        } else {
            working_bits += working_bits / 2;
        }
        let start = disc.at_precision(working_bits).centre();
        // The new disc holds some root. Inside the isolating disc that can only be ours.
        if let Some(smaller) = newton_disc(q, start, ctx)?
            && embedding.isolating.surely_contains(&smaller)
        {
            disc = smaller;
        }
    }
    let enclosure = disc.at_precision(bits);
    embedding.sharpen(disc);
    Ok(enclosure)
}

/// Improves the point z by Newton's iteration, and gives a disc around it that holds a root of q.
/// There is none if q' may vanish at the new point.
///
/// q'(z)/q(z) is the sum of 1/(z - r) over the n roots r, so one of them is within n*|q(z)/q'(z)|.
fn newton_disc(q: &Poly, mut z: Ball, ctx: &Context) -> Result<Option<Ball>> {
    let coefficients = q.enclosures(z.bits, ctx)?;
    let derivative = q.derivative().enclosures(z.bits, ctx)?;
    for _ in 0..NEWTON_STEPS {
        ctx.poll()?;
        let value = z.value_of(&coefficients);
        if let Some(step) = value.approximate_quotient(&z.value_of(&derivative)) {
            z = z.sub(&step);
        }
    }
    let value = z.value_of(&coefficients);
    let bound = value.quotient_bound(&z.value_of(&derivative));
    Ok(bound.map(|bound| z.with_radius(bound * Integer::from(q.degree()))))
}
