//! Extends the root at a leaf of the tree to any order.
//!
//! The leaf gives x = c*t^e, and a root y(t) of f(c*t^e, y) mod t^s, where no other root agrees
//! with it that far. This s is its separation. From there Newton's iteration doubles the number of
//! known terms past t^s at each step (Kung and Traub 1978). For very many terms, the linear
//! recurrence of the coefficients takes over (Chudnovsky and Chudnovsky 1986).
//!
//! The root may have a pole, so the work is on the power series w = y / t^start. It is a root of
//! g(t, w), which is f(c*t^e, t^start * w) divided by the greatest power of t.

use super::length::Extensible;
use crate::algebra::{
    Bivariate, Context, Poly, Precision, Progress, Recurrence, Result, Series, limits,
};
use crate::curve::tree::{Chart, Leaf, Weights, monomial_substitution};

/// Finding the recurrence costs more the longer it is, and it then gives terms more cheaply than
/// Newton's iteration. It is used past this many powers of x for each unit of its expected length.
///
/// Measured: on a quintic of expected length 250, Newton's iteration and the recurrence took 34
/// and 67 ms for 150 terms, 200 and 150 ms for 400, and 1.6 and 0.5 s for 1,000; so this errs on
/// the late side.
const RECURRENCE_TERMS_PER_LENGTH: usize = 3;
/// So many more powers of x must be asked for, to repay the fixed cost of a short recurrence.
///
/// Measured: for a square root the two were level at 100 terms, and the recurrence 2.5 times as
/// fast at 300.
const RECURRENCE_LEAST_TERMS: usize = 100;

/// How far the extension of a root has come.
#[derive(Debug)]
pub enum Stage {
    Term { known: usize, wanted: usize },
}

impl Progress for Stage {}

/// One root y(t) of f(c*t^e, y), for a squarefree f.
pub struct Root<'a> {
    f: &'a Bivariate,
    /// The substitution x = c*t^e, y = prefix + scale * t^k * Y that leads to the leaf.
    pub chart: Chart,
    separation: i64,
    /// The order of df/dy at the root.
    pub derivative_order: i64,
    /// The root as far as it is computed, which is at least to the separation.
    known: Series,
}

impl<'a> Root<'a> {
    /// The root at a leaf of the tree of f, which was grown by rational substitutions.
    pub fn new(f: &'a Bivariate, leaf: &Leaf) -> Result<Root<'a>> {
        let chart = leaf.path.chart()?;
        // It is the only root with Y = O(t^gap).
        let separation = chart.k + leaf.gap;
        let prefix = chart.prefix.in_field(&leaf.path.field);
        Ok(Root {
            f,
            separation,
            // Up to a constant f = t^weighted_order * G(t, Y), and the leaf has the order of dG/dY.
            derivative_order: chart.weighted_order - chart.k + leaf.derivative_order,
            known: prefix.with_order(Some(separation)),
            chart,
        })
    }

    /// Whether this is a root of `factor`, which divides f.
    ///
    /// For a polynomial h in w, h'/h is the sum of 1/(w - r) over its roots r. Let w be this root
    /// up to its separation, so that every other root of f is further from w. Then h/h' is as small
    /// as the distance to this root exactly when that is one of the r.
    pub fn is_root_of(&self, factor: &Bivariate, ctx: &Context) -> Result<bool> {
        let singular_part = self.known.with_order(Some(self.separation));
        let w = singular_part.divided_by_power(self.start());
        let near = (self.separation - self.start()) as usize;
        let mut precision = near + 2;
        // This ends, since h is squarefree, so that h(w) and h'(w) are not both 0.
        loop {
            let h = self.in_w(factor, precision.into())?;
            let value = h.evaluate(&w, precision, ctx)?;
            let derivative = h.derivative_in_y().evaluate(&w, precision, ctx)?;
            match (value.valuation(), derivative.valuation()) {
                (Some(value), Some(derivative)) => return Ok(value >= derivative + near),
                (Some(_), None) => return Ok(false),
                (None, Some(derivative)) if precision >= derivative + near => return Ok(true),
                (None, _) => precision *= 2,
            }
        }
    }

    /// Extends the root to t^order by Newton's iteration.
    fn extend_by_newton(&mut self, order: i64, ctx: &Context) -> Result<()> {
        let start = self.start();
        let wanted = (order - start) as usize;
        let weighted_order = self.weights().order_of(self.f);
        // g is f / t^weighted_order, so dg/dw is t^(start - weighted_order) * df/dy.
        let derivative_order = (self.derivative_order + start - weighted_order) as usize;
        let g = self.in_w(self.f, (derivative_order + wanted).into())?;
        let mut iteration = NewtonIteration {
            derivative: g.derivative_in_y(),
            g,
            derivative_order,
            w: self.known.divided_by_power(start),
            known: (self.known_order() - start) as usize,
        };
        for next in self.orders_on_the_way_to(order) {
            let known = iteration.known;
            ctx.progress(Stage::Term { known, wanted })?;
            iteration.step((next - start) as usize, ctx)?;
        }
        self.known = Series::new(start, &iteration.w, Some(order));
        Ok(())
    }

    /// The order after each step of Newton's iteration. Halving from the end wastes no terms.
    fn orders_on_the_way_to(&self, mut order: i64) -> Vec<i64> {
        let mut orders = Vec::new();
        while order > self.known_order() {
            orders.push(order);
            order = self.separation + (order - self.separation) / 2;
        }
        orders.reverse();
        orders
    }

    /// Extends the root to t^order by the recurrence. Where that leaves a coefficient free, which
    /// it does finitely often, a step of Newton's iteration gets past it.
    fn extend_by_recurrence(&mut self, order: i64, ctx: &Context) -> Result<()> {
        let recurrence = Recurrence::of(self.f, ctx)?;
        while self.known_order() < order {
            let doubled = 2 * self.known_order() - self.separation + 1;
            self.extend_by_newton(order.min(doubled), ctx)?;
            self.known = recurrence.extend(&self.known, &self.chart.c, self.chart.e, order, ctx)?;
        }
        Ok(())
    }

    /// Over Q the terms grow, so a recurrence of fixed length beats products of whole series.
    fn recurrence_pays(&self, order: i64) -> bool {
        let powers_of_x = (order - self.known_order()).max(0) as usize / self.chart.e;
        let threshold = Recurrence::expected_length(self.f)
            .saturating_mul(RECURRENCE_TERMS_PER_LENGTH)
            .saturating_add(RECURRENCE_LEAST_TERMS);
        self.f.field().is_number_field() && powers_of_x > threshold
    }

    /// Whether the terms of highest degree in f(c*t^e, y) can cancel, if y is a polynomial of this
    /// degree in t. There must be two of them.
    fn leading_terms_can_cancel(&self, degree: i64) -> bool {
        let weights = Weights {
            q: self.chart.e,
            p: degree,
        };
        let rows = self.f.rows().iter().enumerate();
        let degrees: Vec<_> = rows
            .filter(|(_, row)| !row.is_zero())
            .map(|(j, row)| weights.of(row.degree(), j))
            .collect();
        let highest = degrees.iter().max();
        degrees.iter().filter(|&d| Some(d) == highest).count() >= 2
    }

    fn known_order(&self) -> i64 {
        self.known.order().expect("the known part has an order")
    }

    /// The power of t that is taken out of y, so that only a power series remains. It is the order
    /// of y, or the separation if y has no term before that.
    fn start(&self) -> i64 {
        self.chart.prefix.valuation().unwrap_or(self.separation)
    }

    fn weights(&self) -> Weights {
        Weights {
            q: self.chart.e,
            p: self.start(),
        }
    }

    /// h(c*t^e, t^start * w), divided by the greatest power of t and by a constant.
    fn in_w(&self, h: &Bivariate, precision: Precision) -> Result<Bivariate> {
        let weights = self.weights();
        monomial_substitution(h, &self.chart.c, weights, weights.order_of(h), precision)
    }
}

impl Extensible for Root<'_> {
    fn expand_to(&mut self, order: i64, ctx: &Context) -> Result<Series> {
        if self.recurrence_pays(order) {
            self.extend_by_recurrence(order, ctx)?;
        } else if self.known_order() < order {
            self.extend_by_newton(order, ctx)?;
        }
        Ok(self.known.clone())
    }

    fn ends_with(&self, terms: &Series, ctx: &Context) -> Result<bool> {
        let Some(degree) = terms.support().next_back() else {
            // The series is 0 exactly when y divides f.
            return Ok(self.f.row(0).is_zero());
        };
        if !self.leading_terms_can_cancel(degree) {
            return Ok(false);
        }
        let g = self.in_w(self.f, Precision::Exact)?;
        let w = terms.divided_by_power(self.start());
        Ok(g.evaluate(&w, Precision::Exact, ctx)?.is_zero())
    }

    fn separation(&self) -> i64 {
        self.separation
    }

    fn ramification(&self) -> usize {
        self.chart.e
    }
}

/// The iteration w -> w - g(w)/g'(w) towards a root of g(t, w).
struct NewtonIteration {
    g: Bivariate,
    /// g' = dg/dw.
    derivative: Bivariate,
    /// The order of g' at the root. An error of order n in w gives g(w) this order plus n.
    derivative_order: usize,
    /// The root mod t^known.
    w: Poly,
    known: usize,
}

impl NewtonIteration {
    /// One step, after which the root is known mod t^target.
    fn step(&mut self, target: usize, ctx: &Context) -> Result<()> {
        self.check_size(target)?;
        let d = self.derivative_order;
        let value = self.g.evaluate(&self.w, d + target, ctx)?;
        let value = value.shifted_down(d + self.known);
        // Each coefficient that is already right is one fewer to compute of the quotient.
        if let Some(right) = value.valuation() {
            let len = target - self.known - right;
            let short_w = self.w.truncated(d + len);
            let derivative = self.derivative.evaluate(&short_w, d + len, ctx)?;
            let inverse = derivative.shifted_down(d).inverse_series(len)?;
            let quotient = value.shifted_down(right).mul_truncated(&inverse, len);
            self.w -= quotient.shifted_up(self.known + right);
        }
        self.known = target;
        Ok(())
    }

    /// The coefficients double in size with their number, unless the series seems to have ended.
    fn check_size(&self, target: usize) -> Result<()> {
        let is_going_on = self.w.len() > self.known / 2;
        let bits = if is_going_on { 2 * self.w.height() } else { 0 };
        limits::check_size((target * self.w.field().degree()) as u64, bits)
    }
}
