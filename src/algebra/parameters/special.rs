//! A special value of the only parameter: a root of one of the conditions.

use crate::algebra::error::Result;
use crate::algebra::field::{Elem, Field, Label};
use crate::algebra::multi::Multivariate;
use crate::algebra::poly::Bivariate;

#[derive(Clone, Debug)]
pub struct SpecialValue {
    pub parameter: Label,
    /// A constant, or the generator of a level above the constants that has the parameter's label.
    pub root: Elem,
}

impl SpecialValue {
    /// For an irreducible polynomial in the only parameter.
    pub fn root_of(prime: &Elem) -> Result<SpecialValue> {
        let field = prime.field();
        let flat = field.flattened(&Multivariate::constant(prime.clone()));
        let q = flat.polynomial.to_poly(0).monic()?;
        let parameter = field.parameters()[0].clone();
        let root = Field::root_of(&q);
        if q.degree() > 1 {
            root.field().set_label(&parameter);
        }
        Ok(SpecialValue { parameter, root })
    }

    /// f at this value, once its denominators are cleared. Its field is the rational functions.
    pub fn of(&self, f: &Bivariate) -> Result<Bivariate> {
        let flat = f.field().flattened(&Multivariate::from_bivariate(f));
        let image = flat.polynomial.evaluate(0, &self.root);
        image.renumbered(&[0, 0, 1]).to_bivariate()
    }
}
