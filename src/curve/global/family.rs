//! The values of the parameters for which a curve keeps its genus and its components.
//!
//! Any projection gives conditions that are enough, but they also exclude values at which only the
//! projection is special. A smooth curve of low degree has exact ones, from its discriminant. With
//! one parameter, a value must be special for two projections, and is then tried.

use super::genus::{Genus, genus};
use super::smoothness::discriminant_of_form;
use crate::algebra::{
    Assumption, Context, Field, Multivariate, Result, SpecialValue, Traced, primes_from,
};
use crate::curve::plane::PlaneCurve;

/// The discriminant of a form of degree d is a determinant of size (d - 1)*(2d - 3), however sparse
/// the form is.
const LARGEST_FOR_DISCRIMINANT: usize = 4;

/// A second projection is left out if its degree is more than this many times that of the first.
/// Its discriminant would then cost more than trying the values that it rules out.
const SECOND_PROJECTION: usize = 2;

/// A value in a field of higher degree is first tried modulo a prime.
const LARGEST_QUICK_FIELD: usize = 4;

/// Few primes of this size are unlucky, and each residue can still be tried for a root.
const FIRST_PRIME: u64 = 1 << 14;

/// A polynomial of degree n has a root modulo at least one prime in n.
const PRIMES: usize = 100;

#[derive(Debug)]
pub enum Event {
    StaysSmooth,
    SameCover { is_swapped: bool },
    EitherCover,
}

impl Traced for Event {}

/// For a reduced curve that has the genus `found`, and is assumed to keep its degree.
pub fn assume_same_genus(curve: &PlaneCurve, found: Genus, ctx: &Context) -> Result<()> {
    if !ctx.assumes_over(curve.field()) {
        return Ok(());
    }
    let degree = curve.degree();
    let arithmetic_genus = degree.saturating_sub(1) * degree.saturating_sub(2) / 2;
    let is_smooth = found.components == 1 && found.genus == arithmetic_genus;
    if is_smooth && degree <= LARGEST_FOR_DISCRIMINANT {
        if degree > 1 {
            ctx.record(|| Event::StaysSmooth);
            let discriminant = discriminant_of_form(&curve.form(), ctx)?;
            ctx.nested(|| ctx.assume_nonzero(&discriminant))?;
            ctx.assume(Assumption::Needed {
                value: discriminant,
                others: Vec::new(),
            });
        }
        return Ok(());
    }
    let holds = |value: &SpecialValue| {
        let is_slow = value.root.field().degree() > LARGEST_QUICK_FIELD;
        Ok(is_slow && has_genus_modulo_a_prime(curve, value, found, ctx)?)
    };
    ctx.assume_sharply(curve.field(), || assume_same_cover(curve, ctx), holds)
}

fn assume_same_cover(curve: &PlaneCurve, ctx: &Context) -> Result<()> {
    let swapped = curve.swapped();
    let cover_degree = |curve: &PlaneCurve| curve.polynomial().degree_in_y();
    let is_swapped = cover_degree(&swapped) < cover_degree(curve);
    let (first, second) = match is_swapped {
        true => (&swapped, curve),
        false => (curve, &swapped),
    };
    let same_cover = |curve: &PlaneCurve| curve.projection(ctx)?.assume_same_cover(ctx);
    if curve.field().parameters().len() > 1
        || cover_degree(second) > SECOND_PROJECTION * cover_degree(first)
    {
        ctx.record(|| Event::SameCover { is_swapped });
        return ctx.nested(|| same_cover(first));
    }
    ctx.record(|| Event::EitherCover);
    let mut alternatives = Vec::new();
    for curve in [first, second] {
        let (outcome, assumptions) = ctx.assuming(|| ctx.quietly(|| same_cover(curve)));
        outcome?;
        alternatives.push(assumptions);
    }
    ctx.assume(Assumption::OneOf(alternatives));
    Ok(())
}

/// If so, the curve has the generic genus at the value itself, since a reduced curve of one degree
/// can only gain delta and components when it is specialized. If not, nothing is proved.
fn has_genus_modulo_a_prime(
    curve: &PlaneCurve,
    value: &SpecialValue,
    generic: Genus,
    ctx: &Context,
) -> Result<bool> {
    let special = Multivariate::from_bivariate(&value.of(curve.polynomial())?);
    for p in primes_from(FIRST_PRIME).take(PRIMES) {
        let residues = Field::prime(p);
        if let Some(images) = value.root.field().simple_point(&residues, ctx)?
            && let Some(image) = special.try_map(&residues, |c| c.mapped(&images, &residues))
        {
            let image = PlaneCurve::new(image.to_bivariate()?)?.with_degree(curve.degree());
            return Ok(genus(&image, ctx)? == generic);
        }
    }
    Ok(false)
}

/// As [`assume_same_genus`], for a command that gives more than the genus. It leaves out what the
/// genus does not need.
pub fn assume_same_genus_sharply(curve: &PlaneCurve, ctx: &Context) -> Result<()> {
    if !ctx.assumes_over(curve.field()) {
        return Ok(());
    }
    let found = ctx.quietly(|| genus(curve, ctx))?;
    let holds = |value: &SpecialValue| {
        let special = PlaneCurve::new(value.of(curve.polynomial())?)?;
        Ok(genus(&special.with_degree(curve.degree()), ctx)? == found)
    };
    ctx.assume_sharply(
        curve.field(),
        || assume_same_genus(curve, found, ctx),
        holds,
    )
}
