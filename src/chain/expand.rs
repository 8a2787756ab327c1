//! The Puiseux parametrizations of a chain of dimension one (Alvandi, Chen and Moreno Maza,
//! sections 4 to 7).
//!
//! The characteristic is 0. Each polynomial of the chain has its own largest, or *main*, variable,
//! and one variable is *free*: main in none. Those below it are constant on a branch. The
//! polynomials are listed by main variable, so those from the free variable's index on lie above
//! it.
//!
//! A branch is built one variable at a time. The free variable starts as a + t. Along the branch so
//! far, the polynomial r of the next variable y is a plane curve in t and y, and each class of its
//! roots y(t) continues the branch, after a substitution of c*t^e for t. The product of these e is
//! the branch's `ramification`, and its point at t = 0 is its *centre*.
//!
//! `grow_truncated` finds only bounded roots. So an [`AlongBranch`] holds r in the variable
//!
//! ```text
//! w = t^pole_order * y,
//! ```
//!
//! as a polynomial f(t, w) that is known mod t^precision, and is not 0 at t = 0. If poles are
//! wanted, `pole_order` is large enough to make every w bounded. Otherwise it is 0, and w = y.
//!
//! The *accuracy* is how many powers of the free variable are kept of f. Its `precision` is the
//! same length in powers of t, or less where an O-term of the branch cuts a coefficient short, and
//! a root gets less still. The *separation* of a root is a k such that it differs mod t^k from all
//! the other roots.
//!
//! Every series carries the order to which it is proved: `order` is the exponent of its O-term, and
//! is `None` if it is exact. When a Newton polygon or a wanted term is not yet determined, all is
//! begun again with twice the accuracy. The chain is squarefree, and its initials (the leading
//! coefficients of its polynomials) vanish on no branch, so that ends.

use super::accuracy::{InitialOrders, Lack, Shortfall, has_no_variable_above};
use super::along::{AlongBranch, Poles};
use super::branch::SpaceBranch;
use super::equation::Equation;
use super::points::root_classes;
use super::regular::{Chain, main_degree, main_variable};
use super::series_polynomial::SeriesPolynomial;
use super::trace::{BranchEvent, Stage};
use crate::algebra::{
    Context, Elem, Error, Multivariate, Poly, Precision, Result, Series, Slope, limits,
};
use crate::curve::tree::{Method, Roots, grow_truncated};
use crate::curve::{Extensible, Root};

/// Unless an order is asked for, a series goes on for this many powers of the free variable after
/// it has parted from the other roots.
const POWERS_PAST_SEPARATION: i64 = 3;

/// Which branches are wanted, and how much of each.
///
/// Except for `Series`, the last coordinate is only limit + O(t), so branches that differ only in
/// its later terms come as one.
#[derive(Clone, Copy)]
pub enum Goal<'a> {
    /// Every branch, poles included, to this order in the free variable or else to a usual length.
    Series { order: Option<Slope> },
    /// The centres of the bounded branches, in search of limit points. Those are where one of the
    /// chain's `initials` vanishes, so other centres may be left out.
    Centres { initials: &'a [Multivariate] },
    /// The branches whose centre is this point, far enough to show whether there is one.
    Through { point: &'a [Elem] },
}

/// The branches above `start`, which gives the values of the variables up to the free one.
///
/// `start` solves the polynomials below the free variable. With [`Goal::Series`] there is one
/// branch for each class of conjugates over its field.
pub fn expand(
    chain: &Chain,
    start: &[Elem],
    goal: Goal,
    ctx: &Context,
) -> Result<Vec<SpaceBranch>> {
    let line = SpaceBranch::line_through(start, &chain.field);
    let orders = InitialOrders::on(&line, chain);
    let mut expansion = Expansion {
        chain,
        goal,
        accuracy: first_accuracy(chain, &orders, goal, ctx),
        orders,
        ctx,
    };
    loop {
        let accuracy = expansion.accuracy;
        ctx.progress(Stage::Expansion { accuracy })?;
        limits::check_degree(accuracy as u64)?;
        let error = match ctx.attempt(|| expansion.completions(line.clone())) {
            Ok(branches) => return Ok(branches),
            Err(error) => error,
        };
        let Some(shortfall) = error.reason::<Shortfall>() else {
            return Err(error);
        };
        expansion.accuracy *= 2;
        ctx.record(|| BranchEvent::RaisedAccuracy {
            from: accuracy,
            to: expansion.accuracy,
            shortfall: shortfall.clone(),
        });
    }
}

/// A guess at the accuracy that is needed. A trace has the paper's estimate beside it.
fn first_accuracy(chain: &Chain, orders: &InitialOrders, goal: Goal, ctx: &Context) -> usize {
    let order_asked = match goal {
        Goal::Series { order: Some(order) } => order.ceil().to_integer().max(0),
        _ => 0,
    };
    let guess = orders.guess(order_asked);
    let free_variable = orders.free_variable;
    if ctx.is_tracing()
        && let [all_but_last @ .., _] = &chain.polynomials[free_variable..]
    {
        ctx.record(|| BranchEvent::InitialOrders(orders.clone()));
        let degrees: Vec<usize> = all_but_last.iter().map(main_degree).collect();
        if let (Goal::Centres { .. }, Some(estimate)) = (goal, orders.estimate(&degrees)) {
            ctx.record(|| BranchEvent::EstimateByDegrees(estimate));
        }
        ctx.record(|| BranchEvent::FirstAccuracy {
            free_variable,
            guess,
        });
    }
    guess.accuracy()
}

/// One attempt, which fails with a [`Shortfall`] if its accuracy is too small.
struct Expansion<'a> {
    chain: &'a Chain,
    goal: Goal<'a>,
    orders: InitialOrders,
    accuracy: usize,
    ctx: &'a Context,
}

/// The values at t = 0 to which the next variable is followed.
enum Limits {
    All,
    Only(Vec<Elem>),
}

impl Expansion<'_> {
    /// The complete branches that begin with the coordinates of this one.
    fn completions(&self, branch: SpaceBranch) -> Result<Vec<SpaceBranch>> {
        let ctx = self.ctx;
        let variable = branch.coordinates.len();
        let Some(r) = self.chain.polynomial_of(variable) else {
            return Ok(vec![self.finished(branch)?]);
        };
        let poles = match self.goal {
            Goal::Series { .. } => Poles::Followed,
            Goal::Centres { .. } | Goal::Through { .. } => Poles::Ignored,
        };
        // The accuracy in powers of t. `along.precision` is this, or less if the series of the
        // branch are not known so far.
        let terms = self.accuracy * branch.ramification;
        let equation = Equation {
            f: SeriesPolynomial::along(r, &branch, terms, ctx)?,
            branch: &branch,
        };
        let Some(along) = AlongBranch::new(&equation.f, &branch.field, terms, poles) else {
            return Err(equation.shortfall(Lack::Orders(equation.f.clone())));
        };
        let is_last = variable + 1 == self.chain.variables;
        let limit_is_enough = is_last && !matches!(self.goal, Goal::Series { .. });
        if ctx.is_tracing() {
            if limit_is_enough {
                self.record_estimate(&branch);
            }
            equation.record(r, along.pole_order, ctx);
        }

        // The bounded roots w tend to the roots of the fibre f(0, w), and the rest to infinity.
        let fibre = along.f.above_zero();
        ctx.assume_some_nonzero(fibre.terms().map(|(_, c)| c))?;
        match self.wanted_limits(&fibre, &branch)? {
            Limits::All if limit_is_enough => self.ended_at(root_classes(&fibre, ctx)?, &branch),
            Limits::Only(limits) if limit_is_enough => self.ended_at(limits, &branch),
            Limits::All => self.completions_by_roots(&along, None, &equation),
            Limits::Only(limits) => self.completions_tending_to(&limits, &along, &equation),
        }
    }

    /// Theorem 6 for a branch that lacks only its last coordinate, so that every ς_i is known.
    fn record_estimate(&self, branch: &SpaceBranch) {
        let ramifications = &branch.ramifications[self.orders.free_variable + 1..];
        if let Some(estimate) = self.orders.estimate(ramifications) {
            self.ctx.record(|| BranchEvent::EstimateOnBranch(estimate));
        }
    }

    /// The roots of `fibre` that the goal needs as limits of the next variable.
    fn wanted_limits(&self, fibre: &Poly, branch: &SpaceBranch) -> Result<Limits> {
        match self.goal {
            Goal::Series { .. } => Ok(Limits::All),
            Goal::Centres { initials } => self.limits_on_initials(initials, fibre, branch),
            Goal::Through { point } => {
                let limit = &point[branch.coordinates.len()];
                if self.ctx.decide_zero(&fibre.evaluate(limit))? {
                    Ok(Limits::Only(vec![limit.clone()]))
                } else {
                    Ok(Limits::Only(Vec::new()))
                }
            }
        }
    }

    /// The roots of `fibre` that can lead to a centre at which an initial vanishes.
    ///
    /// That is all of them, if an initial has a later variable or vanishes whatever the next is.
    fn limits_on_initials(
        &self,
        initials: &[Multivariate],
        fibre: &Poly,
        branch: &SpaceBranch,
    ) -> Result<Limits> {
        let variable = branch.coordinates.len();
        if !initials.iter().all(|h| has_no_variable_above(h, variable)) {
            return Ok(Limits::All);
        }
        let centre = branch.centre();
        // Each initial as a polynomial in the next variable, with the centre put for the others.
        let initials: Vec<Poly> = initials.iter().map(|h| h.fibre(&centre)).collect();
        if initials.iter().any(Poly::is_zero) {
            return Ok(Limits::All);
        }
        let mut shared_roots = Poly::one(fibre.field());
        for initial in &initials {
            shared_roots *= initial.gcd(fibre, self.ctx)?;
        }
        let limits = root_classes(&shared_roots, self.ctx)?;
        if fibre.degree() > 0 {
            self.ctx.record(|| BranchEvent::LimitsRestricted {
                next: branch.next(),
                limits: limits.clone(),
            });
        }
        Ok(Limits::Only(limits))
    }

    /// The branch with limit + O(t) as its last coordinate, for each of the limits.
    fn ended_at(&self, limits: Vec<Elem>, branch: &SpaceBranch) -> Result<Vec<SpaceBranch>> {
        let mut ended = Vec::new();
        for limit in limits {
            self.ctx.record(|| BranchEvent::Limit {
                next: branch.next(),
                limit: limit.clone(),
            });
            let series = Series::monomial(limit, 0).with_order(Some(1));
            // t stays as it is: c = e = 1. The last 1 stands in for a separation, which only
            // `Goal::Series` reads.
            ended.push(branch.continued(&branch.field.one(), 1, series, 1)?);
        }
        Ok(ended)
    }

    /// The complete branches on which the next variable tends to one of the limits.
    fn completions_tending_to(
        &self,
        limits: &[Elem],
        along: &AlongBranch,
        equation: &Equation,
    ) -> Result<Vec<SpaceBranch>> {
        let mut found = Vec::new();
        for limit in limits {
            // f(t, limit + w). Limits are chosen only when poles are ignored, so w = y.
            let shift = Poly::constant(limit.clone());
            let translated = AlongBranch {
                f: along.f.translated_in_y(&shift, along.precision, self.ctx)?,
                ..*along
            };
            found.extend(self.completions_by_roots(&translated, Some(limit), equation)?);
        }
        Ok(found)
    }

    /// Continues a branch by each class of bounded roots of `along`, and completes it.
    ///
    /// With a `limit`, the curve has been translated by it, and only roots through 0 are taken.
    fn completions_by_roots(
        &self,
        along: &AlongBranch,
        limit: Option<&Elem>,
        equation: &Equation,
    ) -> Result<Vec<SpaceBranch>> {
        let ctx = self.ctx;
        let method = Method::for_series(match limit {
            Some(_) => Roots::ThroughOrigin,
            None => Roots::All,
        });
        let shift = limit.cloned().unwrap_or_else(|| along.f.field().zero());
        let tree = match grow_truncated(&along.f, along.precision, method, ctx) {
            Err(Error::Imprecise) => {
                let kept = along.part_of(&equation.f);
                return Err(equation.shortfall(Lack::Polygon(kept)));
            }
            tree => tree?,
        };
        let mut found = Vec::new();
        for leaf in tree.leaves() {
            // The root w is a series in a new t, where the old one is c*t^e.
            let mut root = Root::new(&along.f, leaf)?;
            let c = root.chart.c.clone();
            let e = root.chart.e;
            let pole_order = along.pole_order * e as i64;
            // w differs from the other roots mod t^root.separation(), and y mod t^separation.
            let separation = root.separation() - pole_order;

            // An error of order n in f moves a root by order n less that of df/dw there, if it is
            // too small to mix the root with another. `grow_truncated` fails with `Imprecise`
            // unless no term beyond the precision could change any polygon on the way to a leaf. So
            // the true f has this tree too, with one root at this leaf.
            // In the new t, n = e*precision.
            let kept = (e * along.precision) as i64;
            let proved_order = kept - root.derivative_order;
            let w = root.expand_to(proved_order, ctx)?.plus_constant(&shift);
            // y = w / (c*t^e)^along.pole_order.
            let pole = Series::monomial(c.signed_pow(-along.pole_order)?, -pole_order);
            let y = w.times(&pole, Precision::Exact);
            ctx.record(|| BranchEvent::Root {
                next: equation.branch.next(),
                series: y.clone(),
                scale: c.clone(),
                ramification: e,
            });
            let loss = root.derivative_order;
            if loss > 0 && pole_order == 0 && y.order() == Some(proved_order) {
                let next = equation.branch.next();
                ctx.nested(|| ctx.record(|| BranchEvent::AccuracyLost { next, kept, loss }));
            }
            if ctx.is_tracing() {
                ctx.nested(|| ctx.freely(|| equation.record_c_terms(&y, &c, e, ctx)))?;
            }
            // This also puts c*t^e for t in the earlier coordinates.
            let longer = equation.branch.continued(&c, e, y, separation)?;
            found.extend(ctx.nested(|| self.completions(longer))?);
        }
        Ok(found)
    }

    /// Cuts each series of a complete branch to the order that the goal asks for, but not before it
    /// has parted from the other roots.
    fn finished(&self, mut branch: SpaceBranch) -> Result<SpaceBranch> {
        let Goal::Series { order } = self.goal else {
            return Ok(branch);
        };
        let e = branch.ramification as i64;
        for r in &self.chain.polynomials[self.chain.free_variable()..] {
            let separation = branch.separations[main_variable(r)];
            let wanted = match order {
                Some(order) => separation.max((order * e).ceil().to_integer()),
                None => separation + POWERS_PAST_SEPARATION * e,
            };
            cut_root(&mut branch, r, wanted)?;
        }
        Ok(branch)
    }
}

/// Cuts the coordinate that is a root of r at t^`order`.
///
/// It gets no O-term if its terms solve r exactly, which needs the other series in r to be exact.
fn cut_root(branch: &mut SpaceBranch, r: &Multivariate, order: i64) -> Result<()> {
    let v = main_variable(r);
    let series = &branch.coordinates[v];
    // A root comes with an O-term, and only this function takes that away. So `None` does not occur
    // here, while below it marks an earlier coordinate that was found to be exact.
    if series.order().is_none_or(|proved| proved < order) {
        let shortfall = Shortfall {
            branch: branch.clone(),
            variable: v,
            lack: Lack::Terms { wanted: order },
        };
        return Err(shortfall.into());
    }
    let cut = series.with_order(Some(order));
    let loses_no_term = series.support().all(|k| k < order);
    let is_exact = |u: usize| branch.coordinates[u].order().is_none();
    if loses_no_term && r.variables().into_iter().all(|u| u == v || is_exact(u)) {
        branch.coordinates[v] = cut.with_order(None);
        let value = branch.value_of(r, Precision::Exact);
        // There is no bound on the valuation only for a series with no term and no O-term.
        let is_exactly_zero = value.least_valuation().is_none();
        if is_exactly_zero {
            return Ok(());
        }
    }
    branch.coordinates[v] = cut;
    Ok(())
}
