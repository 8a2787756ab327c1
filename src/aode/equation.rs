//! An equation F(y, y') = 0 and its initial values, as a plane curve and a point.
//!
//! The curve is F(y, z) = 0, where z stands for y'. So y is the *first* variable, which a
//! [`Bivariate`] and a [`Point`] call x, and z is the second, which they call y.

use crate::algebra::{Bivariate, Context, Elem, Poly, Result};
use crate::curve::tree::Roots;
use crate::curve::{PlaneCurve, Point};

/// F, taken apart by the kind of solution that its factors have.
#[derive(Clone, Debug)]
pub struct Equation {
    /// F as it was given.
    pub whole: Bivariate,
    /// The product of the distinct factors that involve z, other than z itself. Only these have
    /// solutions that are not constant.
    pub curve: Bivariate,
    /// The product of the distinct factors in y alone.
    pub lines: Poly,
    /// F(y, 0), whose roots are the constant solutions.
    pub constants: Poly,
}

/// y(0) = c0, and y'(0) = c1 if that is given. Both lie in the field of the equation.
#[derive(Clone, Debug)]
pub struct InitialValues {
    pub c0: Elem,
    pub c1: Option<Elem>,
}

impl InitialValues {
    /// The roots z - c1 of the curve above y = c0 that these values allow. Without c1 they are all.
    pub fn roots(&self) -> Roots {
        match self.c1 {
            Some(_) => Roots::ThroughOrigin,
            None => Roots::All,
        }
    }
}

impl Equation {
    pub fn new(whole: &PlaneCurve, ctx: &Context) -> Result<Equation> {
        let reduced = whole.reduced(ctx)?;
        let mut curve = ctx.freely(|| reduced.primitive_part(ctx))?;
        // Row j is the coefficient of z^j, a polynomial in y.
        let z_divides = curve.row(0).is_zero();
        if z_divides {
            curve = Bivariate::new(curve.field(), curve.rows()[1..].to_vec());
        }
        Ok(Equation {
            whole: whole.polynomial().clone(),
            curve,
            lines: ctx.freely(|| reduced.content(ctx))?,
            constants: whole.polynomial().row(0),
        })
    }

    /// Whether the constant y = c0 is a solution with these initial values.
    pub fn has_constant_solution(&self, at: &InitialValues, ctx: &Context) -> Result<bool> {
        Ok(
            ctx.decide_zero(&at.centre().y)?
                && ctx.decide_zero(&self.constants.evaluate(&at.c0))?,
        )
    }
}

impl InitialValues {
    /// The point (c0, c1), or (c0, 0) without c1, from which the curve is expanded.
    pub fn centre(&self) -> Point {
        Point {
            x: self.c0.clone(),
            y: self.c1.clone().unwrap_or_else(|| self.c0.field().zero()),
        }
    }
}
