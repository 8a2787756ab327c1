//! The power series solutions of F(y, y') = 0 with given initial values.
//!
//! This is Algorithm 1 of Falkensteiner and Sendra (2020). The solutions that are not constant,
//! with y(0) = c0 and y'(0) = c1, correspond one to one to the places y = A(s), z = B(s) of the
//! curve F(y, z) = 0 at (c0, c1) that have ord A' = ord B. The Newton tree gives the places, a
//! class of conjugates at each leaf. The characteristic is 0, and z stands for y'.

use super::equation::{Equation, InitialValues};
use super::newton::SolutionSeries;
use super::places::is_order_suitable;
use super::trace;
use crate::algebra::{Context, Field, Result, Series};
use crate::curve::tree::{Method, grow};
use crate::curve::{Extensible, Length, Root};

/// A class of conjugate solutions that are not constant.
#[derive(Clone, Debug)]
pub struct Solution {
    /// The field of its coefficients. Each embedding over the equation's field gives one solution.
    pub field: Field,
    pub y: Series,
}

/// The solutions that are not constant. Without c1, those for every value of y'(0).
pub fn solutions(
    equation: &Equation,
    at: &InitialValues,
    length: Length,
    ctx: &Context,
) -> Result<Vec<Solution>> {
    // The centre is (c0, c1), with 0 for a missing c1, and f(u, w) = F(c0 + u, c1 + w). Of F only
    // the distinct factors that involve z are left, without z itself. With c1 the tree has the
    // roots w that vanish at u = 0, and without it all of them.
    let centre = at.centre();
    let f = centre.localize(&equation.curve, ctx)?;
    let tree = grow(&f, Method::for_series(at.roots()), ctx)?;
    if ctx.is_tracing() {
        ctx.freely(|| trace::algorithm_1(equation, at, &f, &tree, ctx))?;
    }
    // Which places suit depends on whether c1 is 0.
    ctx.assume_some_nonzero([centre.y.clone()])?;
    // The series is computed without c0, which counts as one of its terms.
    let length = match length {
        Length::Terms(count) if !at.c0.is_zero() => Length::Terms(count.saturating_sub(1)),
        other => other,
    };

    let mut solutions = Vec::new();
    for leaf in tree.leaves() {
        if is_order_suitable(leaf, &centre.y) {
            // The root w(s) of f(c*s^e, w), where c and e are in `root.chart`.
            let mut root = Root::new(&f, leaf)?;
            let mut series = SolutionSeries::new(&f, &mut root, &centre.y, ctx)?;
            solutions.push(Solution {
                field: leaf.path.field.clone(),
                y: series.shown(length, ctx)?.plus_constant(&at.c0),
            });
        }
    }
    Ok(solutions)
}
