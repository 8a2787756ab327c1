//! Brings the numbers of two towers into one.
//!
//! Each level of a number field stands for one complex root of its polynomial, so two number
//! fields are subfields of C and have a definite compositum. It is built on the first, a level of
//! the second at a time: factor that level's polynomial over what is built so far, and adjoin the
//! factor that vanishes at the level's root.
//!
//! A number field goes into a finite field by reducing its polynomials. Each must stay
//! irreducible, since nothing would single out one of its factors.
//!
//! A *tower* is Q or F_p with *levels* K[z]/(q) built on it, each over the one below. A level
//! singles out its root by an `isolating` disc, and an *enclosure* is a disc that holds a number. A
//! finite level may remember the number field that it was `reduced_from`. `mapped` applies the
//! homomorphism with given images of the generators z.

use super::enclosure::START_BITS;
use super::refusal::{Refusal, bad_reduction};
use crate::algebra::field::{Elem, Field, Label};
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result, limits};

/// A field that extends one field and holds another.
pub struct Compositum {
    pub field: Field,
    /// The images in `field` of the generators of the other field. There are none when `field` is
    /// built on the other too, whose elements then need no change.
    pub images: Option<Vec<Elem>>,
}

impl Compositum {
    /// An extension of `field` that also holds `other`. If either has parameters, `field` must hold
    /// those of `other` and its constants, as [`Compositum::of_parameters`] does.
    pub fn of(field: &Field, other: &Field, ctx: &Context) -> Result<Compositum> {
        if extends(field, other) {
            return Ok(Compositum::built_on_both(field));
        }
        if extends(other, field) {
            return Ok(Compositum::built_on_both(other));
        }
        if field.has_parameters() {
            return Compositum::of_functions(field, other, ctx);
        }
        if other.has_parameters() {
            return Err(Refusal::NotANumber.into());
        }
        if other.characteristic() > 0 {
            return match other.reduced_from() {
                Some(number_field) if field.characteristic() == other.characteristic() => {
                    Compositum::by_reduction(field, number_field, ctx)
                }
                _ => Err(Refusal::UnrelatedFiniteFields.into()),
            };
        }
        if field.characteristic() > 0 {
            return Compositum::by_reduction(field, other, ctx);
        }
        Compositum::of_number_fields(field, other, ctx)
    }

    /// A field with the parameters and the constants of all these, in characteristic 0. The
    /// parameters are in the order of `labels`, which has them all.
    pub fn of_parameters(fields: &[&Field], labels: &[Label], ctx: &Context) -> Result<Field> {
        let mut constants = Field::rationals();
        for field in fields {
            if field.characteristic() > 0 {
                return Err(Refusal::ParametersInFiniteField.into());
            }
            constants = Compositum::of(&constants, field.constants(), ctx)?.field;
        }
        limits::check_parameters(labels.len())?;
        let serves = |field: &&&Field| {
            field.parameters() == labels && extends(field.constants(), &constants)
        };
        Ok(match fields.iter().find(serves) {
            Some(&field) => field.clone(),
            None => constants.with_parameters(labels),
        })
    }

    /// A level of algebraic functions stands for any root, so it goes to the level with the same
    /// polynomial or to a new one. If that polynomial has factored, nothing says which is meant.
    fn of_functions(field: &Field, other: &Field, ctx: &Context) -> Result<Compositum> {
        let constants = Compositum::of(field.constants(), other.constants(), ctx)?;
        let mut larger = field.clone();
        let mut images: Vec<Elem> = Vec::new();
        for level in other.levels() {
            if !level.has_algebraic_functions() {
                let image = constants.image(&level.constants().generator());
                images.push(image.in_field(field));
                continue;
            }
            let q = level.defining_polynomial().expect("a level has one");
            let image = q.map(&larger, |c| {
                c.mapped(&images, &larger).expect("it is total")
            });
            let root = only_root(&image, ctx)?.ok_or(Refusal::UnrelatedFunctions)?;
            larger = root.field().clone();
            images.push(root);
        }
        Ok(Compositum {
            field: larger,
            images: Some(images),
        })
    }

    /// The image of a number of the other field, when both fields have characteristic 0.
    pub fn image(&self, number: &Elem) -> Elem {
        match &self.images {
            None => number.clone(),
            Some(images) => number
                .mapped(images, &self.field)
                .expect("the characteristic is 0"),
        }
    }

    fn built_on_both(field: &Field) -> Compositum {
        Compositum {
            field: field.clone(),
            images: None,
        }
    }

    fn of_number_fields(field: &Field, other: &Field, ctx: &Context) -> Result<Compositum> {
        let mut larger = field.clone();
        let mut images = Vec::new();
        for level in other.levels() {
            let q = level.defining_polynomial().expect("a level has one");
            let image = q
                .try_map(&larger, |c| c.mapped(&images, &larger))
                .expect("the characteristic is 0");
            let root = adjoin_root(&image, level, ctx)?;
            larger = root.field().clone();
            images.push(root);
        }
        Ok(Compositum {
            field: larger,
            images: Some(images),
        })
    }

    /// An extension of `finite` that holds the reductions of the numbers of `number_field`.
    ///
    /// Some levels of `finite` may be reductions themselves. The new numbers first meet the
    /// originals of those in C, so that relations such as sqrt(2)*sqrt(3) = sqrt(6) still hold.
    fn by_reduction(finite: &Field, number_field: &Field, ctx: &Context) -> Result<Compositum> {
        let originals = finite.levels().map_while(Field::reduced_from);
        let original = originals.last().cloned().unwrap_or_else(Field::rationals);
        let complex = Compositum::of(&original, number_field, ctx)?;

        // The reductions of the generators of `complex.field`, of which `finite` has the first.
        let known = finite.levels().take(original.depth());
        let mut reduced: Vec<Elem> = known.map(Field::generator).collect();
        let mut larger = finite.clone();
        for level in complex.field.levels().skip(original.depth()) {
            let q = level.defining_polynomial().expect("a level has one");
            let image = q
                .try_map(&larger, |c| c.mapped(&reduced, &larger))
                .ok_or_else(|| bad_reduction(finite))?;
            let root = only_root(&image, ctx)?.ok_or_else(|| Refusal::AmbiguousReduction {
                polynomial: q.clone(),
                over: larger.clone(),
            })?;
            // The origin is recorded only if the level has the same depth in both towers.
            if root.smallest_field().depth() == level.depth() {
                root.smallest_field().set_reduced_from(level);
            }
            larger = root.field().clone();
            reduced.push(root);
        }

        let generators = match complex.images {
            Some(images) => images,
            None => number_field.levels().map(Field::generator).collect(),
        };
        let mut images = Vec::new();
        for generator in generators {
            let image = generator.mapped(&reduced, &larger);
            images.push(image.ok_or_else(|| bad_reduction(finite))?);
        }
        Ok(Compositum {
            field: larger,
            images: Some(images),
        })
    }
}

/// Whether `field` is built on `other`, with the same root at each level.
pub fn extends(field: &Field, other: &Field) -> bool {
    if field.at_depth(other.depth()).is_identical(other) {
        return true;
    }
    if field.has_parameters() {
        return field.contains(other) && extends(field.constants(), other.constants());
    }
    let mut levels = field.levels().zip(other.levels());
    field.contains(other) && levels.all(|(a, b)| stand_for_same_root(a, b))
}

/// Whether two levels with the same polynomial are known to stand for the same root of it.
///
/// Two that have no disc count as the same: in a number field both would take the default root.
fn stand_for_same_root(a: &Field, b: &Field) -> bool {
    if let (Some(a), Some(b)) = (a.reduced_from(), b.reduced_from()) {
        return extends(a, b);
    }
    let disc_of_a = a.cache().embedding.get().map(|root| &root.isolating);
    let disc_of_b = b.cache().embedding.get().map(|root| &root.isolating);
    a.is_identical(b) || disc_of_a == disc_of_b
}

/// The complex number that generates `level`, as an element of q's field or of one level above.
///
/// It must be a root of the monic squarefree q. Exactly one irreducible factor of q vanishes at
/// it, so at a high enough precision the values of all the others exclude 0.
pub(super) fn adjoin_root(q: &Poly, level: &Field, ctx: &Context) -> Result<Elem> {
    let mut candidates = q.factor_squarefree(ctx)?;
    let mut bits = START_BITS;
    while candidates.len() > 1 {
        let root = level.generator().enclosure(bits, ctx)?;
        let mut vanishing = Vec::new();
        for factor in candidates {
            if root
                .value_of(&factor.enclosures(bits, ctx)?)
                .contains_zero()
            {
                vanishing.push(factor);
            }
        }
        candidates = vanishing;
        bits *= 2;
    }
    let minimal = &candidates[0];
    if minimal.degree() == 1 {
        return Ok(Field::root_of(minimal));
    }
    limits::check_field_degree(minimal.degree() * q.field().degree())?;
    Ok(Field::embedded(minimal, level.chosen_root(ctx)?.clone()).generator())
}

/// The generator of a level that has this polynomial already, or else of a new one. There is none
/// if the polynomial factors.
fn only_root(q: &Poly, ctx: &Context) -> Result<Option<Elem>> {
    let field = q.field();
    for level in field.levels() {
        if level.defining_polynomial() == Some(q) {
            return Ok(Some(level.generator().in_field(field)));
        }
    }
    let is_irreducible = matches!(&q.factor(ctx)?[..], [only] if only.multiplicity == 1);
    Ok(is_irreducible.then(|| Field::root_of(q)))
}
