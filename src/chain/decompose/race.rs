//! The race between elimination and the method through the quotient algebra.
//!
//! That method computes a Gröbner basis, round by round, and then reads the solutions from the
//! traces of the quotient algebra in one go. Elimination leads, and before each of its steps allows
//! the other method as much work. So neither does much more work than the quicker one needs.
//!
//! Work is estimated in operations on words, and never timed. The two methods may give different
//! chains for the same solutions, and this way the same one wins on every machine.
//!
//! Elimination works on *cases*, which are sets given by equations in factored form, and by
//! inequations. A case is *finite* once it is seen to hold finitely many points.

use std::mem;

use super::by_quotient;
use super::case::Case;
use crate::algebra::{Context, Field, Groebner, Multivariate, Result};
use crate::chain::regular::{Chain, main_degree};

/// The work that elimination does alone. It is enough for exercises, whose trace then shows their
/// cases, and it is wasted on a system where elimination swells.
///
/// Measured: Three dense cubics took 83 ms, as they did with no head start, and 400 ms with one of
/// 10^7.
const HEAD_START: f64 = 1e5;

/// So much of the work of the traces is not charged, and they do not wait for elimination to match
/// it. That is an algebra of dimension 100, or about 20 ms.
const UNCHARGED_WORK: f64 = 2e6;

/// The work that a step of elimination spends on a factor, however small that is.
const WORK_PER_FACTOR: f64 = 1000.0;

/// The height of a number counts its numerator and its denominator: this is a word of each.
const HEIGHT_PER_WORD: u64 = 128;

/// How the method through the quotient algebra stands.
pub(super) struct Race {
    phase: Phase,
    variables: usize,
    /// The work that it was allowed, less the work that it was charged. It runs while this is
    /// positive.
    credit: f64,
}

enum Phase {
    /// The Gröbner basis is being computed.
    Basis(Groebner),
    /// The basis is complete, and the traces have been charged. They run once that is paid off.
    Traces(Groebner),
    /// The system is too large for the method, or its solutions are not of a kind that it takes.
    GivenUp,
}

impl Race {
    pub fn new(system: &[Multivariate], field: &Field, variables: usize) -> Race {
        // Only elimination says what it assumes of parameters.
        let phase = match field.has_parameters() {
            true => Phase::GivenUp,
            false => Phase::Basis(Groebner::new(system, field)),
        };
        Race {
            phase,
            variables,
            credit: -HEAD_START,
        }
    }

    /// A race that elimination runs alone.
    #[cfg(test)]
    pub fn given_up(variables: usize) -> Race {
        Race {
            phase: Phase::GivenUp,
            variables,
            credit: 0.0,
        }
    }

    /// Whether only the traces are left to do.
    pub fn has_basis(&self) -> bool {
        matches!(self.phase, Phase::Traces(_))
    }

    /// Allows the method about this much more work, and returns the chains if that finds them.
    pub fn allow(&mut self, work: f64, ctx: &Context) -> Result<Option<Vec<Chain>>> {
        self.credit += work;
        while self.credit > 0.0 {
            // The method has given up unless a next phase is put back.
            let phase = mem::replace(&mut self.phase, Phase::GivenUp);
            match phase {
                Phase::Basis(ideal) if ideal.is_complete() => self.charge_traces(ideal)?,
                Phase::Basis(ideal) => self.advance_basis(ideal, ctx)?,
                Phase::Traces(ideal) => return by_quotient::chains(&ideal, self.variables, ctx),
                Phase::GivenUp => break,
            }
        }
        Ok(None)
    }

    /// A round of the basis is charged after it is done, when its work is known.
    fn advance_basis(&mut self, mut ideal: Groebner, ctx: &Context) -> Result<()> {
        if let Some(work) = ideal.advance(ctx)? {
            self.credit -= work as f64;
            self.phase = Phase::Basis(ideal);
        }
        Ok(())
    }

    /// The traces are charged before they run, since they cannot be left half done.
    fn charge_traces(&mut self, ideal: Groebner) -> Result<()> {
        if let Some(work) = by_quotient::expected_work(&ideal, self.variables)? {
            self.credit -= (work - UNCHARGED_WORK).max(0.0);
            self.phase = Phase::Traces(ideal);
        }
        Ok(())
    }
}

/// A guess at the work of the next step of elimination on a case.
///
/// Subresultants in degree d take about d^2 products, and a product the square of the terms.
pub(super) fn work_of_step(case: &Case) -> f64 {
    let work_on = |f: &Multivariate| {
        let size = f.terms().len() as f64 * main_degree(f) as f64;
        let words = 1 + f.height() / HEIGHT_PER_WORD;
        WORK_PER_FACTOR + size.powi(2) * words as f64
    };
    case.equation_factors().map(work_on).sum()
}

/// A guess at the work of finding the points of a finite case.
///
/// It counts only if two plane curves are left to intersect. By Bézout's theorem they meet in a
/// field whose degree is up to the product of theirs, and the guess is the fourth power of that.
pub(super) fn work_of_points(case: &Case) -> f64 {
    let second_variable = 1;
    let mut degrees = Vec::new();
    for equation in &case.equations {
        if equation.has_main_variable(second_variable) {
            let factor_degrees = equation.factors.iter().map(Multivariate::total_degree);
            degrees.push(factor_degrees.sum::<usize>() as f64);
        }
    }
    match degrees[..] {
        [a, b, ..] => (a * b).powi(4),
        _ => 0.0,
    }
}
