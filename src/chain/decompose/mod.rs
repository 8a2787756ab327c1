//! The decomposition of a system of dimension at most one into regular chains.
//!
//! The general method is `elimination`, which divides the solutions into cases (`case`) until each
//! is a curve or a finite set (`finite`). On dense systems its polynomials swell, and a Gröbner
//! basis does better (`by_quotient`). It is not known beforehand which is quicker, so the two run
//! side by side (`race`), and the first to finish gives the result.
//!
//! The characteristic is 0. The *closure* of a chain is that of its solutions at which no leading
//! coefficient vanishes. A *case* is a set given by equations and inequations. A step replaces a
//! pending case by simpler ones, or files it under `finite`, or as chains under `curves`.

mod by_quotient;
mod case;
mod elimination;
mod finite;
mod race;
#[cfg(test)]
mod tests;

use super::irredundant::without_repetition;
use super::points::{SpacePoint, assume_distinct_classes, canonical_cmp};
use super::regular::Chain;
use super::trace::{DecompositionEvent, Stage};
use crate::algebra::{Context, Elem, Field, Multivariate, Result};
use case::Case;
use elimination::Elimination;
use race::Race;

/// Squarefree regular chains whose closures together are the solutions of the system.
///
/// No component lies in two of them. Curves come first, then the classes of isolated points.
pub fn decompose(
    system: &[Multivariate],
    field: &Field,
    variables: usize,
    ctx: &Context,
) -> Result<Vec<Chain>> {
    let race = Race::new(system, field, variables);
    eliminate(system, field, variables, race, ctx)
}

/// Decomposes by elimination. Before each step the Gröbner basis is allowed as much work as that
/// step is expected to take, and may end the race with its own chains.
fn eliminate(
    system: &[Multivariate],
    field: &Field,
    variables: usize,
    mut race: Race,
    ctx: &Context,
) -> Result<Vec<Chain>> {
    let mut elimination = Elimination::new(system, field, variables, ctx)?;
    let mut number = 0;
    while let Some(case) = elimination.pending.pop() {
        if let Some(chains) = race.allow(race::work_of_step(&case), ctx)? {
            return Ok(chains);
        }
        number += 1;
        let waiting = elimination.pending.len();
        ctx.progress(Stage::Case { number, waiting })?;
        elimination.step(case)?;
    }
    if race.has_basis() {
        // The Gröbner basis is complete. It gets a last turn, for the work of solving these cases.
        let work = elimination.finite.iter().map(race::work_of_points).sum();
        if let Some(chains) = race.allow(work, ctx)? {
            return Ok(chains);
        }
    }

    elimination.curves.sort_by_key(Chain::degree);
    let mut chains = without_repetition(&elimination.curves, ctx)?;
    let mut classes = Vec::new();
    if system.len() < variables {
        // By Krull's height theorem each component has dimension at least one.
        ctx.record(|| DecompositionEvent::NoIsolatedPoints);
        if ctx.assumes_over(field) {
            // Finding the points of the finite cases assumes that they stay finite.
            finite_classes(&elimination.finite, field, variables, ctx)?;
        }
    } else {
        classes = finite_classes(&elimination.finite, field, variables, ctx)?;
    }
    let finite = classes.len();
    let mut isolated = Vec::new();
    for point in classes {
        if !lies_on_one_of(&point, &chains, ctx)? {
            isolated.push(point);
        }
    }
    if race.has_basis() {
        // The race was close, so give the order that the other method would have given.
        isolated.sort_by(|a, b| canonical_cmp(a, b, field));
    }
    assume_distinct_classes(
        &Vec::from_iter(isolated.iter().map(Vec::as_slice)),
        field,
        ctx,
    )?;
    for point in &isolated {
        let class = Chain::of_point(point, field, variables)?;
        ctx.record(|| DecompositionEvent::IsolatedPoint {
            point: class.polynomials.clone(),
        });
        chains.push(class);
    }
    ctx.record(|| DecompositionEvent::Counts {
        curves: elimination.curves.len(),
        finite,
        kept: chains.len(),
    });
    Ok(chains)
}

/// The points of the finite cases, each class once.
fn finite_classes(
    cases: &[Case],
    field: &Field,
    variables: usize,
    ctx: &Context,
) -> Result<Vec<SpacePoint>> {
    let mut classes: Vec<SpacePoint> = Vec::new();
    for (index, case) in cases.iter().enumerate() {
        ctx.progress(Stage::Points {
            number: index + 1,
            total: cases.len(),
        })?;
        for point in finite::points(case, field, variables, ctx)? {
            if !classes.iter().any(|known| are_same_class(known, &point)) {
                classes.push(point);
            }
        }
    }
    Ok(classes)
}

/// Whether the closure of one of the curves holds the point.
fn lies_on_one_of(point: &[Elem], curves: &[Chain], ctx: &Context) -> Result<bool> {
    for curve in curves {
        if curve.closure_contains_class(point, ctx)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A class has one tower of minimal polynomials, and one list of coordinates in it.
fn are_same_class(a: &[Elem], b: &[Elem]) -> bool {
    let have_same_field = |(a, b): (&Elem, &Elem)| a.smallest_field() == b.smallest_field();
    a == b && a.iter().zip(b).all(have_same_field)
}
