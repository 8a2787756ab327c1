//! Exact answers to whether an algebraic number is real, its sign, and whether two are equal.
//!
//! An enclosure can refute either at once, but no enclosure alone can prove it.
//!
//! A number field is a tower of *levels* K[z]/(q) over Q, and each level stands for one complex
//! root of its q. An *enclosure* is a disc that holds a number. `isolate` gives each root of a
//! polynomial a disc, and these stay disjoint when enlarged four times. The `isolating` disc of a
//! level is such a one.

use std::cmp::Ordering;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{Abs, Sign};

use super::compositum::{Compositum, extends};
use super::enclosure::START_BITS;
use super::isolate::isolate;
use crate::algebra::field::{Elem, Field};
use crate::algebra::kernel::Ball;
use crate::algebra::{Context, Result};

impl Elem {
    /// Whether this number, of characteristic 0, is real.
    ///
    /// The roots of a real polynomial are symmetric about the real axis. If the isolating disc of
    /// one meets the axis, the mirror image is too near to be another root, so the root is real.
    pub fn is_real(&self, ctx: &Context) -> Result<bool> {
        let field = self.smallest_field();
        if field.has_parameters() {
            return self.constant().map_or(Ok(false), |c| c.is_real(ctx));
        }
        let Some(parent) = field.parent() else {
            return Ok(true);
        };
        let ball = self.enclosure(START_BITS + self.height(), ctx)?;
        if !ball.meets_real_axis() {
            return Ok(false);
        }
        // If the whole field is real, there is no need for the number's own polynomial.
        if parent.is_real(ctx)? && field.chosen_root(ctx)?.isolating.meets_real_axis() {
            return Ok(true);
        }
        let over_rationals = self.minimal_polynomial(field.at_depth(0), ctx)?;
        let discs = isolate(&over_rationals, ctx)?;
        Ok(discs[self.index_of_disc(&discs, ctx)?].meets_real_axis())
    }

    /// How this real number compares with 0.
    pub fn sign(&self, ctx: &Context) -> Result<Ordering> {
        if self.is_zero() {
            return Ok(Ordering::Equal);
        }
        self.refine_until(ctx, |ball| sign_of_part(&ball.re, &ball))
    }

    /// How its imaginary part compares with 0.
    pub fn imaginary_sign(&self, ctx: &Context) -> Result<Ordering> {
        if self.is_real(ctx)? {
            return Ok(Ordering::Equal);
        }
        self.refine_until(ctx, |ball| sign_of_part(&ball.im, &ball))
    }

    /// Whether two numbers of any two number fields are the same complex number.
    ///
    /// Elements of other fields are the same only if they are equal in the same tower.
    pub fn is_same_number(&self, other: &Elem, ctx: &Context) -> Result<bool> {
        let field = self.smallest_field();
        let other_field = other.smallest_field();
        if !field.is_number_field() || !other_field.is_number_field() {
            return Ok(field == other_field && extends(field, other_field) && self == other);
        }
        if field.is_identical(other_field) {
            return Ok(self == other);
        }
        let ball = self.enclosure(START_BITS, ctx)?;
        if !ball.meets(&other.enclosure(START_BITS, ctx)?) {
            return Ok(false);
        }
        // It extends `field` and holds an image of `other`, so there the two compare exactly.
        let compositum = Compositum::of(field, other_field, ctx)?;
        Ok(compositum.image(other) == *self)
    }
}

impl Field {
    /// Whether every element of this number field is real.
    pub fn is_real(&self, ctx: &Context) -> Result<bool> {
        for level in self.levels() {
            if !level.generator().is_real(ctx)? {
                return Ok(false);
            }
        }
        Ok(!self.has_parameters())
    }
}

/// The sign of a coordinate of the centre, if the whole ball shares it.
fn sign_of_part(part: &Integer, ball: &Ball) -> Option<Ordering> {
    (part.abs() > ball.radius).then(|| part.sign())
}
