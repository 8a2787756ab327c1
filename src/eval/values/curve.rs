//! A curve as a value, which remembers what was computed for it.

use std::sync::Arc;

use crate::algebra::Field;
use crate::curve::PlaneCurve;
use crate::eval::{Expected, Formula, Name, Result, Value, Variables};

#[derive(Debug)]
pub struct Curve {
    pub plane: Arc<PlaneCurve>,
    /// The names of its x and its y, and of its z if it was given by a form.
    pub variables: Variables,
    /// What it was before any reduction modulo a prime, so that further numbers meet its own as
    /// complex numbers.
    pub(in crate::eval) source: Source,
    /// The field that the option `over` gave it.
    pub(in crate::eval) over: Option<Field>,
}

/// How a curve was written.
#[derive(Clone, Debug)]
pub enum Source {
    Equation(Equation),
    /// Two rational functions of one variable.
    Traced([Formula; 2]),
}

/// The two sides of a quotient that is 0. The denominator matters only with parameters, for which
/// it may vanish or cancel.
#[derive(Clone, Debug)]
pub struct Equation {
    pub polynomial: Formula,
    pub denominator: Formula,
}

impl Value {
    pub fn equation(&self) -> Result<Equation> {
        let f = self.formula_for(Expected::Equation)?;
        Ok(Equation {
            polynomial: Formula::polynomial(f.numerator().clone(), f.names()),
            denominator: Formula::polynomial(f.denominator().into_owned(), f.names()),
        })
    }
}

impl Curve {
    pub fn polynomial(&self) -> Formula {
        self.variables.equation_of(&self.plane)
    }
}

impl Equation {
    pub fn sides(&self) -> [Formula; 2] {
        [self.polynomial.clone(), self.denominator.clone()]
    }

    /// The polynomial and, if it matters, the denominator.
    pub fn inputs(&self, parameters: &[Name]) -> Vec<&Formula> {
        let has_parameters = !parameters.is_empty() || self.polynomial.field().has_parameters();
        let denominator = has_parameters.then_some(&self.denominator);
        [&self.polynomial].into_iter().chain(denominator).collect()
    }
}

impl Source {
    /// The formulas that must share the field of a command with these parameters.
    pub fn inputs(&self, parameters: &[Name]) -> Vec<&Formula> {
        match self {
            Source::Equation(equation) => equation.inputs(parameters),
            Source::Traced(pair) => pair.iter().collect(),
        }
    }
}
