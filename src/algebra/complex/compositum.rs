//! Brings numbers from different towers into one.

use crate::algebra::{Context, Elem, Error, Field, Fraction, Poly, Result, limits, message, refuse};

/// An extension of `field` that also holds `other`, and the images there of the generators of `other`.
///
/// There are no images when the extension is built on `other`, whose elements then need no change.
/// A number field goes into a finite field by reducing its polynomials.
pub fn compositum(field: &Field, other: &Field, ctx: &Context) -> Result<(Field, Option<Vec<Elem>>)> {
    if extends(field, other) {
        return Ok((field.clone(), None));
    }
    if extends(other, field) {
        return Ok((other.clone(), None));
    }
    if other.characteristic() > 0 {
        refuse!("these numbers lie in finite fields that have no common home");
    }
    let (mut larger, mut images) = (field.clone(), Vec::new());
    for level in other.levels() {
        let q = level.defining_polynomial().expect("a level has one");
        let image = q.try_map(&larger, |c| c.mapped(&images, &larger)).ok_or_else(|| bad_reduction(field))?;
        let root =
            if field.characteristic() == 0 { adjoin(&image, level, ctx)? } else { reduced_root(&image, q, ctx)? };
        larger = root.field().clone();
        images.push(root);
    }
    Ok((larger, Some(images)))
}

fn extends(field: &Field, other: &Field) -> bool {
    let same_root = |(a, b): (&Field, &Field)| {
        a.is(b) || a.embedding().get().map(|e| &e.isolating) == b.embedding().get().map(|e| &e.isolating)
    };
    field.at_depth(other.depth()).is(other)
        || (field.contains(other) && field.levels().zip(other.levels()).all(same_root))
}

/// The generator of `root`, which is a root of the monic squarefree q, in q's field or one level above.
pub(super) fn adjoin(q: &Poly, root: &Field, ctx: &Context) -> Result<Elem> {
    let mut factors = q.factor_squarefree(ctx)?;
    let mut bits = 64;
    while factors.len() > 1 {
        let point = root.generator().enclosure(bits, ctx)?;
        let values: Vec<_> =
            factors.iter().map(|factor| Ok(point.value_of(&factor.enclosures(bits, ctx)?))).collect::<Result<_>>()?;
        factors =
            factors.into_iter().zip(values).filter(|(_, value)| value.holds_zero()).map(|(factor, _)| factor).collect();
        bits *= 2;
    }
    if factors[0].degree() == 1 {
        return Ok(Field::root_of(&factors[0]));
    }
    limits::check_field_degree(factors[0].degree() * q.field().degree())?;
    Ok(Field::embedded(&factors[0], root.chosen_root(ctx)?.clone()).generator())
}

/// The generator that the image of a defining polynomial q gives over a finite field.
fn reduced_root(image: &Poly, q: &Poly, ctx: &Context) -> Result<Elem> {
    let field = image.field();
    if let Some(level) = field.levels().find(|level| level.defining_polynomial() == Some(image)) {
        return Ok(level.generator().in_field(field));
    }
    if !matches!(image.factor(ctx)?[..], [(_, 1)]) {
        refuse!(
            Fraction::univariate(q, "z"),
            " factors modulo ",
            field.characteristic(),
            ", so its root names no one element there"
        );
    }
    Ok(Field::root_of(image))
}

pub fn bad_reduction(field: &Field) -> Error {
    let p = field.characteristic();
    Error::Invalid(message!["a denominator is divisible by ", p, ", so this has no meaning modulo ", p])
}
