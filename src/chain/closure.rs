//! Whether a point lies in the closure of a chain of dimension one.
//!
//! The closure is made of the limits of the solutions at which no initial vanishes. A point of it
//! solves the polynomials of the chain, but a solution need not lie in it: above a zero of all its
//! coefficients, a polynomial is solved by every value of its main variable. Then the point is in
//! the closure exactly when it is the centre of a branch (Alvandi, Chen and Moreno Maza,
//! Theorem 2).
//!
//! The *initial* of a polynomial is its leading coefficient in its largest, or *main*, variable.
//! Its *fibre* above a point has the point's coordinates in place of the other variables. The
//! *free* variable is the one that is main in no polynomial. A *branch* is a solution in series in
//! t, and its *centre* is its value at t = 0.

use super::expand::{Goal, expand};
use super::regular::{Chain, main_degree, main_variable};
use super::trace::DecompositionEvent;
use crate::algebra::{Context, Elem, Result};

/// Where a solution of the polynomials of a chain lies.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    /// No initial vanishes at it.
    QuasiComponent,
    /// An initial vanishes at it, and it is the centre of a branch.
    LimitPoint,
    /// An initial vanishes at it, and it is the centre of none.
    OutsideClosure,
}

impl Chain {
    /// The chain must have dimension one.
    pub fn closure_contains(&self, point: &[Elem], ctx: &Context) -> Result<bool> {
        Ok(is_in_closure(self.position(point, ctx)?))
    }

    /// The same with a step of the trace, for a `SpacePoint` that stands for its conjugates.
    pub(super) fn closure_contains_class(&self, point: &[Elem], ctx: &Context) -> Result<bool> {
        let position = self.position(point, ctx)?;
        if let Some(position) = position
            && ctx.is_tracing()
        {
            let class = Chain::of_point(point, &self.field, self.variables)?;
            ctx.record(|| DecompositionEvent::PointTested {
                point: class.polynomials,
                curve: self.polynomials.clone(),
                position,
            });
        }
        Ok(is_in_closure(position))
    }

    /// There is none if the point does not solve the polynomials.
    fn position(&self, point: &[Elem], ctx: &Context) -> Result<Option<Position>> {
        let mut some_initial_vanishes = false;
        let mut some_fibre_vanishes = false;
        for f in &self.polynomials {
            let v = main_variable(f);
            let fibre = f.fibre(&point[..v]);
            if !ctx.decide_zero(&fibre.evaluate(&point[v]))? {
                return Ok(None);
            }
            ctx.assume_some_nonzero(fibre.terms().map(|(_, c)| c))?;
            some_initial_vanishes |= fibre.degree() < main_degree(f);
            some_fibre_vanishes |= fibre.is_zero();
        }
        if !some_initial_vanishes {
            return Ok(Some(Position::QuasiComponent));
        }
        // Each root of a polynomial that is not 0 is a limit of roots of those near it.
        if !some_fibre_vanishes || self.has_branch_through(point, ctx)? {
            return Ok(Some(Position::LimitPoint));
        }
        Ok(Some(Position::OutsideClosure))
    }

    fn has_branch_through(&self, point: &[Elem], ctx: &Context) -> Result<bool> {
        let field = self.field.join_all(point);
        let up_to_free = &point[..=self.free_variable()];
        let start: Vec<Elem> = up_to_free.iter().map(|c| c.in_field(field)).collect();
        let branches = ctx.quietly(|| expand(self, &start, Goal::Through { point }, ctx))?;
        Ok(!branches.is_empty())
    }
}

fn is_in_closure(position: Option<Position>) -> bool {
    matches!(
        position,
        Some(Position::QuasiComponent | Position::LimitPoint)
    )
}
