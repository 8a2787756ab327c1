//! The single numbers that say how singular a point of a curve is.

use super::invariants::invariants;
use super::puiseux::record_move_to_origin;
use super::tjurina::tjurina;
use crate::algebra::{Bivariate, Context, Result, Traced};
use crate::curve::plane::PlaneCurve;
use crate::curve::point::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Multiplicity,
    Delta,
    Milnor,
    Tjurina,
}

#[derive(Debug)]
pub enum Event {
    LowestForm {
        form: Bivariate,
    },
    /// A repeated factor passes through the point, so the singular points there are not isolated.
    NotIsolated,
}

impl Traced for Event {}

impl Measure {
    /// At a point of the curve. On a repeated factor all but the multiplicity are infinite: `None`.
    pub fn at(self, curve: &PlaneCurve, at: &Point, ctx: &Context) -> Result<Option<usize>> {
        curve.check_point(at, ctx)?;
        match self {
            Measure::Multiplicity => {
                record_move_to_origin(at, ctx);
                let form = at.localize(curve.polynomial(), ctx)?.lowest_form();
                let degree = form.total_degree();
                ctx.assume_some_nonzero(form.terms().map(|(_, _, c)| c))?;
                ctx.record(|| Event::LowestForm { form });
                Ok(Some(degree))
            }
            _ if curve.is_repeated_at(at, ctx)? => {
                ctx.record(|| Event::NotIsolated);
                Ok(None)
            }
            Measure::Delta => Ok(Some(invariants(curve, at, ctx)?.delta)),
            Measure::Milnor => Ok(invariants(curve, at, ctx)?.milnor),
            Measure::Tjurina => {
                record_move_to_origin(at, ctx);
                tjurina(at.localize(curve.polynomial(), ctx)?, ctx).map(Some)
            }
        }
    }
}
