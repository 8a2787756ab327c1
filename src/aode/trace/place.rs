//! Algorithm 1 at one place: its series, its orders, and the solution that it may give.
//!
//! Each series is computed from the terms that are shown of B, so a reader can do the same.

use super::bounds::{HIGHEST_ORDER, LARGEST_DEGREE, abridged, is_short};
use crate::algebra::{Bivariate, Context, Extreme, Field, Result, Series};
use crate::aode::events::{Parametrization, PlaceEvent};
use crate::aode::places::{is_order_suitable, order_of_b};
use crate::aode::reparametrization::{reparametrization, right_side};
use crate::curve::tree::Leaf;
use crate::curve::{Extensible, Length, Point, Root};

/// How many terms of B - c1 are shown, unless it takes more to tell it from the other places.
const TERMS_OF_B: usize = 3;

/// If B is a polynomial, S(t) is computed to at least this order. Example 1 shows as much.
const LEAST_ORDER: i64 = 7;

/// The places that one Newton tree has for its leaves.
pub struct Places<'a> {
    /// The polynomial of the tree: that of the curve, with `origin` moved to (0, 0).
    pub local: &'a Bivariate,
    pub origin: &'a Point,
    /// The field of the equation.
    pub base: &'a Field,
}

/// Whether series are shown at this point.
///
/// Only then must the leaves of its tree have true fields.
pub fn has_series(centre: &Point) -> bool {
    centre.y.field().degree() <= LARGEST_DEGREE && is_short(&centre.x) && is_short(&centre.y)
}

impl Places<'_> {
    /// Records each of these places at one centre, and under it what it gives.
    pub fn record(&self, leaves: &[&Leaf], centre: &Point, ctx: &Context) -> Result<()> {
        for (index, leaf) in leaves.iter().enumerate() {
            let field = &leaf.path.field;
            let series = if has_series(centre) && field.degree() <= LARGEST_DEGREE {
                Some(self.parametrization(leaf, ctx)?)
            } else {
                None
            };
            ctx.record(|| PlaceEvent::Place {
                number: index + 1,
                conjugates: field.degree_over(centre.y.field()),
                series: series.clone(),
            });
            ctx.nested(|| self.record_outcome(leaf, series.as_ref(), ctx))?;
        }
        Ok(())
    }

    fn parametrization(&self, leaf: &Leaf, ctx: &Context) -> Result<Parametrization> {
        let mut root = Root::new(self.local, leaf)?;
        let a = Series::monomial(root.chart.c.clone(), root.chart.e as i64);
        // In a tree of all the roots above c0, the first term of a root may be c1.
        let terms = TERMS_OF_B + usize::from(leaf.order_of_y() == Some(0));
        let b = root.shown(Length::Terms(terms), ctx)?;
        Ok(Parametrization {
            a: a.plus_constant(&self.origin.x),
            b: abridged(&b.plus_constant(&self.origin.y)),
        })
    }

    fn record_outcome(
        &self,
        leaf: &Leaf,
        place: Option<&Parametrization>,
        ctx: &Context,
    ) -> Result<()> {
        let e = leaf.path.ramification();
        // The numbers of a class of conjugates have no signs, and no radicals.
        if let Some(place) = place
            && leaf.path.field.degree() == self.base.degree()
        {
            record_rescaled(place, e, ctx)?;
        }
        let is_suitable = is_order_suitable(leaf, &self.origin.y);
        ctx.record(|| PlaceEvent::Orders {
            of_a_prime: e as i64 - 1,
            of_b: order_of_b(leaf, &self.origin.y).or_else(|| place?.b.valuation()),
            is_suitable,
        });
        match place {
            Some(place) if is_suitable => record_solution(place, e, ctx),
            _ => Ok(()),
        }
    }
}

/// Records the place with A = c0 + s^e or c0 - s^e, as the paper writes places.
///
/// The tree has A = c0 + c*s^e, which needs no radical. So s is multiplied by |c|^(-1/e).
fn record_rescaled(place: &Parametrization, e: usize, ctx: &Context) -> Result<()> {
    let c = place.a.coefficient(e as i64);
    let is_sign = c.is_one() || (-&c).is_one();
    let is_small = is_short(&c) && e * c.field().degree() <= LARGEST_DEGREE;
    if is_sign || !is_small || c.field().has_parameters() || !c.is_real(ctx)? {
        return Ok(());
    }
    let modulus = Extreme::LargestRealPart.attained_by(vec![-&c, c], ctx)?;
    let factor = modulus[0].inverse()?.principal_root(e, ctx)?;
    let rescaled = |series: &Series| series.in_field(factor.field()).substituted(&factor, 1);
    let series = Parametrization {
        a: rescaled(&place.a)?,
        b: abridged(&rescaled(&place.b)?),
    };
    ctx.record(|| PlaceEvent::Rescaled { factor, series });
    Ok(())
}

/// Records the equation for S at an order-suitable place, then S(t), then A(S(t)).
fn record_solution(place: &Parametrization, e: usize, ctx: &Context) -> Result<()> {
    let c = place.a.coefficient(e as i64);
    let speed = right_side(&c, e, &place.b)?;
    // S' is known as far as the right side, and S one term further.
    let order = match speed.order() {
        Some(order) => order + 1,
        None => LEAST_ORDER.max(speed.support().next_back().unwrap_or(0) + 2),
    };
    let order = order.min(HIGHEST_ORDER);
    let s = reparametrization(&speed, order as usize, ctx)?;
    // Only a constant right side makes S = constant*t.
    let is_exact = speed.order().is_none() && speed.support().eq([0]);
    let known = |order: i64| (!is_exact).then_some(order);

    // S is t times a unit, of which order - 1 terms are known.
    let unit_power = s.shifted_down(1).pow_truncated(e, order as usize - 1);
    let order_of_power = known(e as i64 + order - 1);
    let solution = Series::new(e as i64, &unit_power.scale(&c), order_of_power);
    ctx.record(|| PlaceEvent::AssociatedEquation {
        right_side: abridged(&speed),
    });
    ctx.record(|| PlaceEvent::Reparametrization {
        series: abridged(&Series::new(0, &s, known(order))),
    });
    ctx.record(|| PlaceEvent::Solution {
        series: abridged(&solution.plus_constant(&place.a.coefficient(0))),
    });
    Ok(())
}
