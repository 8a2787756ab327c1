//! What arithmetic works on: a formula, a formula with radicals, or a series with an O-term.
//!
//! The result of an operation is of the simplest of the three kinds that can hold it. So
//! sqrt(x)^2 is the polynomial x, and an exact operand beside a series is expanded as far as the
//! O-term leaves its terms visible.

mod o_term;
mod radicals;
mod series;
mod substitution;

use std::sync::Arc;

use malachite::Rational;
use malachite::base::num::conversion::traits::IsInteger;

use super::{Formula, Name, Result, arithmetic};
use crate::algebra::{Context, Elem, Field, Reason};
pub use o_term::{OTerm, ReadAtInfinity};
pub use radicals::{Radicals, Root};
pub use series::{LocalSeries, letter_of_series};
pub use substitution::Substitution;

#[derive(Clone, Debug)]
pub enum Operand {
    Formula(Arc<Formula>),
    Radicals(Arc<Radicals>),
    /// It has an O-term.
    Series(Arc<LocalSeries>),
}

#[derive(Debug)]
pub enum Refusal {
    TooManyRoots {
        limit: usize,
    },
    /// Two expressions with radicals agree at every point tried, but not by the rules of algebra.
    EqualityUndecided,
    /// A series in `own` meets the variable `other`.
    OtherVariable {
        own: Name,
        other: Name,
    },
    /// Two series in one variable are at different points.
    OtherCentre,
    /// A divisor or a radicand is only an O-term, or a root depends on what the O-term hides.
    FirstTermUnknown,
    /// What is put in for the variable of a series does not tend to its point.
    AwayFromCentre {
        variable: Name,
    },
    /// A parameter is used as a variable, where an algebraic function depends on it.
    InAlgebraicFunction {
        name: Name,
    },
    /// In x^5 + O(x^3), the O-term may be at 0 or at infinity.
    CentreUnclear {
        variable: Name,
    },
}

impl Reason for Refusal {}

impl From<Formula> for Operand {
    fn from(f: Formula) -> Operand {
        Operand::Formula(Arc::new(f))
    }
}

impl Operand {
    pub fn number(c: Elem) -> Operand {
        Formula::number(c).into()
    }

    pub fn as_formula(&self) -> Option<&Formula> {
        match self {
            Operand::Formula(f) => Some(f),
            _ => None,
        }
    }

    pub fn as_number(&self) -> Option<Elem> {
        self.as_formula()?.as_number()
    }

    pub fn is_exact(&self) -> bool {
        !matches!(self, Operand::Series(_))
    }

    pub fn variables(&self) -> Vec<Name> {
        match self {
            Operand::Formula(f) => f.variables(),
            Operand::Radicals(radicals) => radicals.variables(),
            Operand::Series(series) => vec![series.variable.clone()],
        }
    }

    /// The variables that are in its field.
    pub fn parameters(&self) -> Vec<Name> {
        let field = match self {
            Operand::Formula(f) => f.field(),
            Operand::Radicals(radicals) => radicals.value.field(),
            Operand::Series(series) => series.field(),
        };
        field.parameters().iter().cloned().map(Name::from).collect()
    }

    /// Whether it is 0 for all values of its variables.
    pub fn is_zero(&self, ctx: &Context) -> Result<bool> {
        match self {
            Operand::Formula(f) => Ok(f.is_zero()),
            Operand::Radicals(_) if self.has_value_other_than_zero(ctx)? => Ok(false),
            Operand::Radicals(_) => Err(Refusal::EqualityUndecided.into()),
            Operand::Series(_) => Ok(false),
        }
    }

    pub fn sum(terms: &[Operand], ctx: &Context) -> Result<Operand> {
        let formulas: Option<Vec<&Formula>> = terms.iter().map(Operand::as_formula).collect();
        if let Some(formulas) = formulas {
            return Ok(Formula::sum(&formulas, ctx)?.into());
        }
        let exact: Vec<&Operand> = terms.iter().filter(|term| term.is_exact()).collect();
        let mut sum = Radicals::combine(&exact, ctx, |formulas| {
            Ok(Formula::sum(&Vec::from_iter(formulas), ctx)?)
        })?;
        for term in terms {
            if let Operand::Series(series) = term {
                sum = series.plus(&sum, ctx)?;
            }
        }
        Ok(sum)
    }

    pub fn minus(&self, other: &Operand, ctx: &Context) -> Result<Operand> {
        Operand::sum(&[self.clone(), other.negated()], ctx)
    }

    pub fn negated(&self) -> Operand {
        match self {
            Operand::Formula(f) => f.negated().into(),
            Operand::Radicals(radicals) => Operand::Radicals(Arc::new(radicals.negated())),
            Operand::Series(series) => Operand::Series(Arc::new(series.with(series.negated()))),
        }
    }

    pub fn times(&self, other: &Operand, ctx: &Context) -> Result<Operand> {
        match (self, other) {
            (Operand::Formula(a), Operand::Formula(b)) => Ok(a.times(b, ctx)?.into()),
            (Operand::Series(series), factor) | (factor, Operand::Series(series)) => {
                series.multiplied(factor, ctx)
            }
            _ => Radicals::combine(
                &[self, other],
                ctx,
                |both| Ok(both[0].times(&both[1], ctx)?),
            ),
        }
    }

    pub fn inverse(&self, ctx: &Context) -> Result<Operand> {
        match self {
            Operand::Formula(f) => Ok(f.inverse()?.into()),
            _ => self.power(&Rational::from(-1), ctx),
        }
    }

    /// For m/n in lowest terms it is the m-th power of the principal n-th root.
    pub fn power(&self, exponent: &Rational, ctx: &Context) -> Result<Operand> {
        match self {
            Operand::Formula(f) if exponent.is_integer() || f.as_number().is_some() => {
                Ok(arithmetic::power(f, exponent, ctx)?.into())
            }
            Operand::Series(series) => series.power(exponent, ctx),
            _ => Radicals::power(self, exponent, ctx),
        }
    }

    pub fn derivative(&self, x: &Name, ctx: &Context) -> Result<Operand> {
        match self {
            Operand::Formula(f) => Ok(f.derivative(x, ctx)?.into()),
            Operand::Radicals(radicals) => radicals.derivative(x, ctx),
            Operand::Series(series) => series.derivative_in(x, ctx),
        }
    }

    /// Tries a few points, on both sides of the small roots that radicands have.
    fn has_value_other_than_zero(&self, ctx: &Context) -> Result<bool> {
        const SAMPLES: [i64; 6] = [4, -3, 0, 1, 100, -100];
        for sample in SAMPLES {
            let mut point = Vec::new();
            for (offset, variable) in (0..).zip(self.variables()) {
                let value = Operand::number(Field::rationals().integer(sample + offset));
                point.push(Substitution { variable, value });
            }
            // A pole, or a field past the limit, shows nothing.
            let value = self.substituted(&point, ctx).ok();
            ctx.poll()?;
            if value
                .and_then(|value| value.as_number())
                .is_some_and(|c| !c.is_zero())
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
