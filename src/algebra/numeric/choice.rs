//! Which complex root of a polynomial is meant: the default one, the nearest to a given number, or
//! the principal value of a radical. Each is picked by exact comparisons.
//!
//! A number field is a tower of *levels* K[z]/(q) over Q, and each level stands for one complex
//! root of its q. Its `Embedding` is a disc that isolates that root. `all_extensions` makes one
//! level for each root of q, and `embedded` one for a given disc; the root is the level's
//! generator. `attained_by` keeps those of some numbers that attain an extreme, ties included.

use super::compositum::{Compositum, adjoin_root};
use super::extreme::Extreme;
use super::refusal::Refusal;
use crate::algebra::field::{Elem, Embedding, Field, Radical};
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result, limits};

impl Poly {
    /// A root of this monic irreducible polynomial of degree two or more, as the generator of a new
    /// level.
    ///
    /// It is the root nearest to `near`, or without that the [`default_root`].
    pub fn complex_root(&self, near: Option<&Elem>, ctx: &Context) -> Result<Elem> {
        let level = match near {
            Some(near) => nearest_root(self, near, ctx)?,
            None => default_root(self, ctx)?,
        };
        Ok(level.generator())
    }
}

impl Elem {
    /// The principal root of the given index, in this number's field or one level above.
    ///
    /// Its argument lies in (-pi/index, pi/index], so it is the [`rightmost`] of all the roots.
    pub fn principal_root(&self, index: usize, ctx: &Context) -> Result<Elem> {
        if self.is_zero() || self.is_one() || index == 1 {
            return Ok(self.clone());
        }
        if self.field().has_parameters() {
            return Err(Refusal::NotANumber.into());
        }
        let outside = self.factor_outside_radical(index)?;
        let radicand = self.divided_by(&outside.pow(index as u64))?;
        if radicand.is_one() {
            return Ok(outside);
        }
        limits::check_field_degree(index.saturating_mul(self.field().degree()))?;
        let q = Poly::monomial(self.field().one(), index) - Poly::constant(radicand.clone());
        let principal = rightmost(&Field::all_extensions(&q, ctx)?, ctx)?;
        let mut embedding = principal.chosen_root(ctx)?.clone();
        embedding.radical = Some(Radical { radicand, index });
        // q may be reducible, so only its irreducible factor that vanishes at this root is
        // adjoined.
        Ok(adjoin_root(&q, &Field::embedded(&q, embedding), ctx)? * outside)
    }

    /// The factor that comes out of a radical of this number, as 2 does in sqrt(8) = 2*sqrt(2).
    ///
    /// It is positive, so that the principal root stays principal. An irrational number has 1.
    pub(super) fn factor_outside_radical(&self, index: usize) -> Result<Elem> {
        if self.as_rational().is_none() {
            return Ok(self.field().one());
        }
        // A rational r for which self/r^index is simpler. It may be negative.
        let factor = self.rational_root_part(index as u64)?;
        Ok(Elem::max(-&factor, factor))
    }
}

impl Field {
    /// The root that this level stands for. One that had none so far takes the [`default_root`].
    pub(super) fn chosen_root(&self, ctx: &Context) -> Result<&Embedding> {
        if let Some(embedding) = self.cache().embedding.get() {
            return Ok(embedding);
        }
        let q = self.defining_polynomial().expect("a level has one");
        let embedding = default_root(q, ctx)?.chosen_root(ctx)?.clone();
        Ok(self.cache().embedding.get_or_init(|| embedding))
    }
}

/// The extension by the largest real root of q or, if there is none, by the [`rightmost`] root.
pub fn default_root(q: &Poly, ctx: &Context) -> Result<Field> {
    let all = Field::all_extensions(q, ctx)?;
    let mut real = Vec::new();
    for extension in &all {
        if extension.generator().is_real(ctx)? {
            real.push(extension.clone());
        }
    }
    let candidates = if real.is_empty() { all } else { real };
    rightmost(&candidates, ctx)
}

/// Among extensions by roots of one polynomial, that whose root has the largest real part, and then
/// the largest imaginary part.
pub fn rightmost(extensions: &[Field], ctx: &Context) -> Result<Field> {
    let roots = extensions.iter().map(Field::generator).collect();
    let rightmost = Extreme::LargestRealPart.attained_by(roots, ctx)?;
    let topmost = Extreme::LargestImaginaryPart.attained_by(rightmost, ctx)?;
    Ok(topmost[0].field().clone())
}

/// The extension by the root of q that is nearest to `near`. A tie is refused.
fn nearest_root(q: &Poly, near: &Elem, ctx: &Context) -> Result<Field> {
    // A field that extends that of q, and holds an image of `near`.
    let compositum = Compositum::of(q.field(), near.field(), ctx)?;
    let target = compositum.image(near);
    let offsets = Field::all_extensions(&q.in_field(&compositum.field), ctx)?
        .iter()
        .map(|extension| extension.generator() - &target)
        .collect();
    let shortest = Extreme::LeastModulus.attained_by(offsets, ctx)?;
    let [offset] = &shortest[..] else {
        let refusal = Refusal::EquallyNearRoots {
            count: shortest.len(),
            near: near.clone(),
        };
        return Err(refusal.into());
    };
    // The root's disc is all that is needed: the new level lies over q's own field.
    let embedding = offset.field().chosen_root(ctx)?.clone();
    Ok(Field::embedded(q, embedding))
}
