//! The equation of the curve that two rational functions of t trace.
//!
//! For x = p/q and y = r/s in lowest terms, the resultant in t of q*x - p and s*y - r is a power of
//! the irreducible equation. The exponent is the degree of the map from the t-line to the curve.

use crate::algebra::{Bivariate, Context, Fraction, Multivariate, Reason, Result, Traced};

/// The number of t, beside x and y.
const T: usize = 2;

/// Both functions are constant, so they give a point.
#[derive(Debug)]
pub struct ConstantPair;

impl Reason for ConstantPair {}

#[derive(Debug)]
pub enum Event {
    /// Two polynomials in x, y and t.
    Eliminated { equations: [Multivariate; 2] },
    /// The resultant is this power of the equation, but for a constant.
    Power { exponent: usize },
}

impl Traced for Event {}

/// For two functions of the variable 0, each in lowest terms.
pub fn implicitize(pair: &[Fraction; 2], ctx: &Context) -> Result<Bivariate> {
    let equations = [0, 1].map(|v| {
        let numerator = pair[v].numerator().renumbered(&[T]);
        let denominator = pair[v].denominator().renumbered(&[T]);
        denominator * Multivariate::variable(pair[v].field(), v) - numerator
    });
    if equations.iter().all(|equation| equation.degree_in(T) == 0) {
        return Err(ConstantPair.into());
    }
    ctx.record(|| Event::Eliminated {
        equations: equations.clone(),
    });
    let resultant = equations[0].resultant(&equations[1], T, ctx)?;
    let power = resultant.squarefree(ctx)?.remove(0);
    ctx.record(|| Event::Power {
        exponent: power.multiplicity,
    });
    let equation = power.polynomial.normalized()?;
    if ctx.assumes_over(equation.field()) {
        // The functions keep their degrees, so the equation stays a power of the irreducible one.
        for (function, eliminated) in pair.iter().zip(&equations) {
            ctx.assume_not_identically_zero(&eliminated.leading_in(T))?;
            ctx.assume_coprime(function.numerator(), &function.denominator())?;
        }
        let v = equation.main_variable().expect("a curve has one");
        ctx.assume_coprime(&equation, &equation.derivative(v))?;
    }
    equation.to_bivariate()
}
