//! The true field inside a tower whose levels are only squarefree.
//!
//! Such a tower is a product of fields, by the Chinese remainder theorem. A number that a user
//! takes out of it lies in one of them: the one that holds the chosen root of each level.
//!
//! A *tower* is Q or F_p with *levels* K[z]/(q) built on it, each over the one below. A `Component`
//! is that field, with the images in it of the generators z, lowest first.

use super::choice::default_root;
use super::compositum::adjoin_root;
use crate::algebra::field::{Component, Elem, Field};
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

impl Field {
    /// The component of the chosen roots, or `None` if the tower is a field already.
    ///
    /// It is kept with the level, so that all the numbers of one tower go to one field.
    pub fn component(&self, ctx: &Context) -> Result<Option<&Component>> {
        if let Some(known) = self.cache().component.get() {
            return Ok(known.as_ref());
        }
        let found = self.find_component(ctx)?;
        Ok(self.cache().component.get_or_init(|| found).as_ref())
    }

    /// Extends the component of the levels below by a root of the top polynomial.
    fn find_component(&self, ctx: &Context) -> Result<Option<Component>> {
        let Some(q) = self.defining_polynomial() else {
            return Ok(None);
        };
        let parent = q.field();
        if let Some(Component { field, images }) = parent.component(ctx)? {
            let image = q
                .try_map(field, |c| c.mapped(images, field))
                .expect("the characteristic is the same");
            return Ok(Some(extended(images.clone(), &image, ctx)?));
        }
        if self.is_known_irreducible() || q.factor_squarefree(ctx)?.len() == 1 {
            return Ok(None);
        }
        let generators = parent.levels().map(Field::generator).collect();
        Ok(Some(extended(generators, q, ctx)?))
    }
}

/// The component that sends the lower generators to `images`, and the top one to a root of q.
///
/// Over a number field that is the default root: the largest real one, or else the rightmost, and
/// the upper of two such. `adjoin_root` adjoins the irreducible factor of q that vanishes there.
/// Over any other field it is a root of the first factor.
fn extended(mut images: Vec<Elem>, q: &Poly, ctx: &Context) -> Result<Component> {
    let root = if q.field().is_number_field() {
        adjoin_root(q, &default_root(q, ctx)?, ctx)?
    } else {
        Field::root_of(&q.smallest_factor(ctx)?)
    };
    let field = root.field().clone();
    images.push(root);
    Ok(Component { field, images })
}
