//! The limit points of a regular chain of dimension one (Alvandi, Chen and Moreno Maza, section 8).
//!
//! The *initial* of a polynomial is its leading coefficient in its largest variable. The *closure*
//! of a chain is that of its solutions at which no initial vanishes. The limit points are the
//! points that the closure adds: those of it where an initial vanishes. They lie above finitely
//! many *critical values* of the free variable. The points of the closure above a value are the
//! *centres*, the values at t = 0, of the bounded branches there (Theorem 2). So those are found,
//! and tested. The characteristic is 0.

use super::branch::SpaceBranch;
use super::expand::{Goal, expand};
use super::points::SpacePoint;
use super::refusal::Refusal;
use super::regular::{Chain, main_variable};
use super::squarefree::triangular_set;
use super::trace::ChainEvent;
use crate::algebra::{Context, Elem, Field, Multivariate, Result, Slope};

/// A regular chain of dimension one.
#[derive(Clone, Debug)]
pub struct SpaceCurve {
    /// As they were given. Their initials decide what a limit point is.
    pub polynomials: Vec<Multivariate>,
    /// Chains that together have the same closure. There is at least one. They are squarefree: each
    /// polynomial has distinct roots over the generic points of those below it.
    pub parts: Vec<Chain>,
}

impl SpaceCurve {
    /// Refuses polynomials that do not form a regular chain of dimension one.
    pub fn new(
        polynomials: Vec<Multivariate>,
        field: &Field,
        variables: usize,
        ctx: &Context,
    ) -> Result<SpaceCurve> {
        if ctx.is_tracing() {
            for (index, polynomial) in (1..).zip(triangular_set(&polynomials)?) {
                ctx.record(|| ChainEvent::Polynomial { index, polynomial });
            }
        }
        let parts = Chain::checked(&polynomials, field, variables, ctx)?;
        if parts[0].dimension() != 1 {
            let refusal = Refusal::NotACurve {
                polynomials: polynomials.len(),
                variables,
            };
            return Err(refusal.into());
        }
        Ok(SpaceCurve { polynomials, parts })
    }

    pub fn field(&self) -> &Field {
        &self.parts[0].field
    }

    /// The one variable that is not the largest of any polynomial.
    pub fn free_variable(&self) -> usize {
        self.parts[0].free_variable()
    }

    /// One limit point of each class of conjugates, in its smallest field.
    ///
    /// With `at`, only those where the free variable has that value.
    pub fn limit_points(&self, at: Option<&Elem>, ctx: &Context) -> Result<Vec<SpacePoint>> {
        let mut polynomials: Vec<&Multivariate> = self.polynomials.iter().collect();
        polynomials.sort_by_key(|r| main_variable(r));
        let initials: Vec<_> = polynomials.iter().map(|r| r.initial()).collect();
        let goal = Goal::Centres {
            initials: &initials,
        };
        let mut points: Vec<SpacePoint> = Vec::new();
        self.for_each_start(at, ctx, |start| {
            for branch in expand(start.chain, &start.point, goal, ctx)? {
                let centre = branch.centre();
                match initials.iter().position(|h| h.value_at(&centre).is_zero()) {
                    Some(index) => self.add_limit_point(centre, index + 1, &mut points, ctx)?,
                    None => {
                        if ctx.assumes_over(self.field()) {
                            for initial in initials.iter() {
                                ctx.assume_nonzero(&initial.value_at(&centre))?;
                            }
                        }
                        ctx.record(|| ChainEvent::OrdinaryCentre { point: centre });
                    }
                }
            }
            Ok(())
        })?;
        Ok(points)
    }

    /// Adds the class of a centre at which the initial of r_index vanishes, unless it is known.
    fn add_limit_point(
        &self,
        centre: Vec<Elem>,
        index: usize,
        points: &mut Vec<SpacePoint>,
        ctx: &Context,
    ) -> Result<()> {
        // Conjugate centres generate the same tower, and have the same coordinates in it.
        let point = self.field().generated_by(&centre, ctx)?;
        let is_same = |known: &SpacePoint| known[0].field() == point[0].field() && *known == point;
        let is_new = !points.iter().any(is_same);
        if ctx.is_tracing() {
            let class = Chain::of_point(&point, self.field(), point.len())?;
            ctx.record(|| ChainEvent::LimitPoint {
                point: centre,
                index,
                chain: class.polynomials,
                is_new,
            });
        }
        if is_new {
            points.push(point);
        }
        Ok(())
    }

    /// The branches, poles included, on which the free variable tends to `at`.
    pub fn branches(
        &self,
        at: &Elem,
        order: Option<Slope>,
        ctx: &Context,
    ) -> Result<Vec<SpaceBranch>> {
        let goal = Goal::Series { order };
        let mut branches = Vec::new();
        self.for_each_start(Some(at), ctx, |start| {
            branches.extend(expand(start.chain, &start.point, goal, ctx)?);
            Ok(())
        })?;
        Ok(branches)
    }
}

#[cfg(test)]
mod tests {
    use std::any::Any;

    use super::*;
    use crate::algebra::testing::{for_all, monics};
    use crate::chain::BranchEvent;
    use crate::curve::testing::curve_of;

    /// On the curve x = t^e, y = low(x) + x^k*high(t), the quotient z = (y - low(x))/x^k is
    /// high(t). The initial x^k of its equation vanishes at t = 0.
    #[test]
    fn a_parametrized_curve_gives_its_limit_point() {
        let field = Field::rationals();
        let [x, y, z] = [0, 1, 2].map(|v| Multivariate::variable(&field, v));
        let exponents = (1..4usize, 1..4usize, 1..3usize);
        let inputs = (exponents, monics(&field, 2..3), monics(&field, 1..2));
        for_all(30, inputs, |((e, k, repeats), low, high), ctx| {
            let y_of_t = low.inflated(e) + high.shifted_up(k * e);
            let plane = Multivariate::from_bivariate(&curve_of(&y_of_t, e, ctx));
            let top = &z * x.pow(k, ctx).unwrap() - &y + Multivariate::from_poly(&low, 0);
            let chain = vec![top, plane.pow(repeats, ctx).unwrap()];
            let curve = SpaceCurve::new(chain, &field, 3, ctx).unwrap();
            let expected = [field.zero(), low.coefficient(0), high.coefficient(0)];
            assert_eq!(curve.limit_points(None, ctx).unwrap(), [expected]);
        });
    }

    /// Where the initial of z vanishes for one value of y only, the other values are not expanded.
    #[test]
    fn only_the_centres_that_an_initial_needs_are_followed() {
        let field = Field::rationals();
        let ctx = Context::default();
        let [x, y, z] = [0, 1, 2].map(|v| Multivariate::variable(&field, v));
        let chain = vec![y.pow(5, &ctx).unwrap() - &y * &y - &x, &y * &z - &x];
        let curve = SpaceCurve::new(chain, &field, 3, &ctx).unwrap();
        let limits = ctx.traced(|| curve.limit_points(None, &ctx));
        assert_eq!(limits.unwrap(), [vec![field.zero(); 3]]);

        let restricts_y = ctx.into_trace().iter().any(|entry| {
            let event = (entry.event.as_ref() as &dyn Any).downcast_ref();
            matches!(event, Some(BranchEvent::LimitsRestricted { next, .. }) if next.variable == 1)
        });
        assert!(restricts_y);
    }
}
