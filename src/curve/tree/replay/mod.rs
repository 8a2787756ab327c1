//! What a trace needs to go through a finished tree again, with the substitutions of a paper.
//!
//! The tree is grown for speed: it joins steps, rescales x to keep its fields small, and computes
//! few terms. A trace takes the same turns in its paper's coordinates, so that tracing cannot
//! change a result and each leaf is known to be a row of it. `fork` has the turns, and `numbers`
//! carries their roots into the trace's field.

mod fork;
mod numbers;

pub use super::lazy::{LazyPolynomial, Truncation};
pub use super::proved_polygon::ProvedPolygon;
pub use fork::{Fork, Tail, Turn};
pub use numbers::Numbers;

use crate::algebra::{Bivariate, Context, Error, Result, Traced};

/// Up to this degree in y a curve may be a textbook's example, whose polynomials are shown whole.
const TEXTBOOK_DEGREE: usize = 12;

/// The least precision in t to which a trace computes the polynomials of a curve.
///
/// Of a large one only the first terms are shown, and more would slow every node.
pub fn shown_precision(f: &Bivariate) -> usize {
    if f.degree_in_y() <= TEXTBOOK_DEGREE {
        96
    } else {
        12
    }
}

/// The steps could not be shown to the end, though the result stands.
#[derive(Debug)]
pub struct CutShort {
    pub cause: Error,
}

impl Traced for CutShort {}

/// Runs `replay` if a trace is wanted. A limit or a zero divisor that it meets ends only the trace.
pub fn if_tracing(ctx: &Context, replay: impl FnOnce() -> Result<()>) -> Result<()> {
    if !ctx.is_tracing() {
        return Ok(());
    }
    match ctx.freely(replay) {
        Err(cause @ (Error::Refused(_) | Error::Split(_))) => {
            ctx.record(|| CutShort { cause });
            Ok(())
        }
        other => other,
    }
}
