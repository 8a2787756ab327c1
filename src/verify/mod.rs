//! Checks a result by a method that did not make it.

mod aode;
mod basis;
mod chains;
mod components;
mod expansions;
mod invariants;
mod resolution;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::algebra::{Context, Elem, Field, Multivariate, Result, refuse};
use crate::aode::Solution;
use crate::chain::{Chain, SpaceBranch, SpaceCurve};
use crate::curve::basis::IntegralBasis;
use crate::curve::{Abscissa, Branch, Genus, Invariants, Place, PlaneCurve, Point, Resolved, Singularity};

type Curve = Arc<PlaneCurve>;

/// What a command was asked, and what it answered.
#[derive(Clone, Debug)]
pub enum Claim {
    Puiseux(Curve, Abscissa, Vec<Place>),
    Branches(Curve, Point, Vec<Branch>),
    Invariants(Curve, Point, Invariants),
    TriplePoint(Curve, Point, Invariants),
    Singularities(Curve, Vec<Singularity>),
    Intersection(Vec<Curve>, Point, Option<usize>),
    Basis(Curve, Option<Elem>, IntegralBasis),
    Resolution(Curve, Option<Abscissa>, Vec<Resolved>),
    Genus(Curve, Genus),
    /// The equation, one or two initial values, and the solutions.
    Solutions(Curve, Vec<Elem>, Vec<Solution>),
    CriticalPoints(Curve, Vec<(Point, usize)>),
    Limits(SpaceCurve, Option<Elem>, Vec<Vec<Elem>>),
    SpaceBranches(SpaceCurve, Vec<SpaceBranch>),
    /// The system, its field and number of variables, and the chains.
    Decomposition(Vec<Multivariate>, Field, usize, Vec<Chain>),
    /// The chains before and after.
    Irredundant(Vec<Chain>, Vec<Chain>),
}

/// What was proved, and what was not.
#[derive(Debug, Default)]
pub struct Findings {
    pub proved: Vec<&'static str>,
    pub open: Vec<&'static str>,
}

impl Findings {
    /// Records a statement that holds, and fails on one that does not.
    fn require(&mut self, holds: bool, statement: &'static str) -> Result<()> {
        if !holds {
            refuse!("the check failed: it is false that ", statement);
        }
        if !self.proved.contains(&statement) {
            self.proved.push(statement);
        }
        Ok(())
    }

    fn leave(&mut self, statement: &'static str) {
        self.proved.retain(|proved| *proved != statement);
        if !self.open.contains(&statement) {
            self.open.push(statement);
        }
    }
}

pub fn verify(claim: &Claim, ctx: &Context) -> Result<Findings> {
    let mut findings = Findings::default();
    let log = &mut findings;
    ctx.quietly(|| match claim {
        Claim::Puiseux(curve, at, places) => expansions::puiseux(curve, at, places, log, ctx),
        Claim::Branches(curve, at, branches) => expansions::branches(curve, at, branches, log, ctx),
        Claim::Invariants(curve, at, found) => invariants::at_point(curve.polynomial(), at, found, log, ctx),
        Claim::TriplePoint(curve, at, found) => {
            log.leave("the cases, the outcome and the series of the branches");
            invariants::at_point(curve.polynomial(), at, found, log, ctx)
        }
        Claim::Singularities(curve, points) => invariants::singularities(curve, points, log, ctx),
        Claim::Intersection(curves, at, number) => invariants::intersection(curves, at, *number, log, ctx),
        Claim::Basis(curve, at, found) => basis::check(curve, at.as_ref(), found, log, ctx),
        Claim::Resolution(curve, at, places) => resolution::places(curve, at.as_ref(), places, log, ctx),
        Claim::Genus(curve, found) => resolution::genus(curve, *found, log, ctx),
        Claim::Solutions(curve, at, solutions) => aode::solutions(curve, at, solutions, log, ctx),
        Claim::CriticalPoints(curve, points) => aode::critical_points(curve, points, log, ctx),
        Claim::Limits(curve, at, points) => chains::limits(curve, at.as_ref(), points, log, ctx),
        Claim::SpaceBranches(curve, branches) => chains::branches(curve, branches, log),
        Claim::Decomposition(system, field, variables, found) => {
            chains::decomposition(system, field, *variables, found, log, ctx)
        }
        Claim::Irredundant(given, found) => chains::same_closure(given, found, log, ctx),
    })?;
    findings.proved.retain(|statement| !findings.open.contains(statement));
    Ok(findings)
}

/// Whether two lists of numbers are conjugate over `base`.
fn are_conjugate(a: &[Elem], b: &[Elem], base: &Field, ctx: &Context) -> Result<bool> {
    let (a, b) = (base.generated_by(a, ctx)?, base.generated_by(b, ctx)?);
    Ok(a == b && a.first().map(Elem::field) == b.first().map(Elem::field))
}
