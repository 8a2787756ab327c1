//! The principal root of a series in t, as t falls to 0 through positive values.
//!
//! It starts with the principal root of the first coefficient, unless that is negative. The series
//! then tends to the cut of the root, and the side that it comes from decides.

use std::cmp::Ordering;

use super::refusal::Refusal;
use crate::algebra::field::Elem;
use crate::algebra::poly::Series;
use crate::algebra::{Context, Error, Result};

impl Series {
    /// For an index that divides the valuation. An endless root is cut after `len` coefficients.
    ///
    /// `is_real_if_known_terms_are` is the caller's proof that an imaginary part would have shown.
    pub fn principal_root(
        &self,
        index: usize,
        len: usize,
        is_real_if_known_terms_are: bool,
        ctx: &Context,
    ) -> Result<Series> {
        let factored = self.factored(len)?;
        let c = &factored.leading;
        if c.field().characteristic() > 0 {
            if !c.is_one() || c.field().characteristic_divides(index) {
                return Err(Refusal::RootOfSeriesInFiniteField.into());
            }
            return factored.root(index, c);
        }
        if c.field().has_parameters() {
            return factored.root(index, &root_among_constants(c, index, ctx)?);
        }
        let is_from_below = is_negative(c, ctx)?
            && self.imaginary_sign(is_real_if_known_terms_are, ctx)? == Ordering::Less;
        let leading = if is_from_below {
            // Its argument is -pi/index, and that of a principal root of a negative number
            // pi/index.
            c.inverse()?.principal_root(index, ctx)?.inverse()?
        } else {
            c.principal_root(index, ctx)?
        };
        factored.root(index, &leading)
    }

    /// That of its values for small positive t.
    fn imaginary_sign(&self, is_real_if_known_terms_are: bool, ctx: &Context) -> Result<Ordering> {
        // All its coefficients, the unknown ones too, lie in its field.
        if self.field().is_real(ctx)? {
            return Ok(Ordering::Equal);
        }
        for (_, c) in self.terms() {
            let sign = c.imaginary_sign(ctx)?;
            if sign != Ordering::Equal {
                return Ok(sign);
            }
        }
        if self.order().is_none() || is_real_if_known_terms_are {
            return Ok(Ordering::Equal);
        }
        Err(Error::Imprecise)
    }
}

fn is_negative(c: &Elem, ctx: &Context) -> Result<bool> {
    Ok(c.is_real(ctx)? && c.sign(ctx)? == Ordering::Less)
}

/// The principal root of the first coefficient of a series with parameters. For a negative one, the
/// side of the cut would depend on their values.
fn root_among_constants(c: &Elem, index: usize, ctx: &Context) -> Result<Elem> {
    if let Some(constant) = c.constant()
        && !is_negative(&constant, ctx)?
    {
        let root = constant.principal_root(index, ctx)?;
        if constant.field().contains(root.smallest_field()) {
            return Ok(root.in_field(c.field()));
        }
    }
    Err(Refusal::RootOfSeriesWithParameters.into())
}
