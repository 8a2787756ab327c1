//! Number fields inside C: copies of a tower that differ in the roots that their levels stand for.
//!
//! A number field is a tower of *levels* K[z]/(q) over Q, and each level stands for one complex
//! root of its q. Its `Embedding` holds a disc that isolates that root. A `Ball` is the disc with
//! centre `re` + `im`*i and a `radius`, all integers in *units* of 2^-`bits`.

use malachite::Integer;
use malachite::base::num::basic::traits::One;
use malachite::base::num::logic::traits::SignificantBits;

use super::Refusal;
use super::isolate::isolate;
use crate::algebra::field::{Embedding, Field, Radical};
use crate::algebra::kernel::Ball;
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

/// Real parts are compared without their last bits: those of the largest radius, and these more.
const NOISE_MARGIN: u64 = 8;

impl Field {
    /// Copies of this number field, one for each complex embedding that extends that of `base`.
    pub fn conjugates(&self, base: &Field, ctx: &Context) -> Result<Vec<Field>> {
        if self.depth() <= base.depth() {
            return Ok(vec![base.clone()]);
        }
        let q = self.defining_polynomial().expect("a level has one");
        let mut conjugates = Vec::new();
        for parent in q.field().conjugates(base, ctx)? {
            conjugates.extend(Field::all_extensions(&q.in_field(&parent), ctx)?);
        }
        Ok(conjugates)
    }

    /// The radical that the generator is, if it is known to be one.
    pub fn radical(&self) -> Option<&Radical> {
        if self.has_algebraic_functions() {
            return None;
        }
        self.constants().cache().embedding.get()?.radical.as_ref()
    }

    /// Whether the two generators are copies of a number that was made once, and not merely equal.
    pub fn has_origin_of(&self, other: &Field) -> bool {
        if self.is_identical(other) {
            return true;
        }
        match (self.cache().embedding.get(), other.cache().embedding.get()) {
            (Some(a), Some(b)) => a.is_copy_of(b),
            _ => false,
        }
    }

    /// The extension by the root of q that `embedding` singles out.
    ///
    /// It is marked as a field. So if q is reducible, it serves only to name that root.
    pub(super) fn embedded(q: &Poly, embedding: Embedding) -> Field {
        let field = Field::extension(q);
        field.cache().embedding.get_or_init(|| embedding);
        field
    }

    /// One extension for each complex root of the monic squarefree q, of degree two or more.
    ///
    /// Roots whose discs meet the real axis come first. Then they go from right to left, and from
    /// top to bottom.
    pub(super) fn all_extensions(q: &Poly, ctx: &Context) -> Result<Vec<Field>> {
        if q.field().has_parameters() {
            return Err(Refusal::NotANumber.into());
        }
        let mut discs = isolate(q, ctx)?;
        sort_discs(&mut discs);
        let embeddings = discs.into_iter().map(Embedding::new);
        Ok(embeddings.map(|root| Field::embedded(q, root)).collect())
    }
}

fn sort_discs(discs: &mut [Ball]) {
    // The last bits of a centre are noise, and must not decide the order of a conjugate pair.
    let radii = discs.iter().map(|disc| disc.radius.significant_bits());
    let noise = radii.max().unwrap_or(0) + NOISE_MARGIN;
    let half = Integer::ONE << (noise - 1);
    discs.sort_by_cached_key(|disc| {
        let rounded_re = (&disc.re + &half) >> noise;
        (!disc.meets_real_axis(), -rounded_re, -&disc.im)
    });
}
