//! The results of commands.
//!
//! A result is a struct of what was asked and what was found. Its [`Description`] names its parts
//! once: selectors reach them, JSON lists them, and the columns of its table are read from them. A
//! *part* is a value with a key, and a selector is the `.key` that a script writes after a result.

pub mod algebra;
pub mod aode;
pub mod approximations;
pub mod basis;
pub mod cases;
pub mod chains;
pub mod check;
pub mod expansions;
pub mod geometry;
pub mod global;
pub mod local;
pub mod plot;
pub mod systems;

use super::{Formula, Name, Record, Value, Variables, record};
use crate::algebra::{Conditions, Context, Field, Result};
use crate::verify::{self, Findings};
pub use plot::Picture;

pub trait Description {
    /// The `kind` in JSON.
    fn kind(&self) -> &'static str;

    fn parts(&self, variables: &Variables) -> Record;

    /// What it computes as, if that is not itself: a genus is a number.
    fn value(&self, _: &Variables) -> Option<Value> {
        None
    }

    /// If it is nothing but counts and types, numbers that decide them. Two such results can be
    /// compared, whatever their fields.
    fn counts(&self) -> Option<Vec<Option<usize>>> {
        None
    }

    /// Checks it by a second method.
    fn check(&self, _: &mut Findings, _: &Context) -> Result<()> {
        Err(verify::Refusal::NoCheck { kind: self.kind() }.into())
    }
}

/// Declares [`Answer`], with one variant for each result.
macro_rules! answers {
    ($($module:ident::$result:ident,)*) => {
        #[derive(Clone, Debug)]
        pub enum Answer {
            $($result(Box<$module::$result>),)*
        }

        impl Answer {
            pub fn description(&self) -> &dyn Description {
                match self {
                    $(Answer::$result(result) => result.as_ref(),)*
                }
            }
        }

        $(impl From<$module::$result> for Answer {
            fn from(result: $module::$result) -> Answer {
                Answer::$result(Box::new(result))
            }
        })*
    };
}

answers! {
    expansions::Polygon,
    expansions::Puiseux,
    expansions::Branches,
    expansions::Expansion,
    local::Invariants,
    local::LocalNumber,
    local::TriplePoint,
    local::Intersection,
    global::Singularities,
    global::Resolution,
    global::Genus,
    geometry::Intersections,
    geometry::Flexes,
    geometry::Components,
    geometry::Lines,
    geometry::Dual,
    geometry::Implicit,
    systems::Solved,
    systems::SpaceGenus,
    algebra::Rows,
    basis::Basis,
    plot::Plot,
    aode::Solutions,
    aode::CriticalPoints,
    chains::Limits,
    chains::SpaceBranches,
    chains::Decomposition,
    chains::Irredundant,
    algebra::Factorization,
    algebra::ApproximateSeries,
    check::Verification,
    cases::Cases,
}

/// A result as a value of the language.
#[derive(Clone, Debug)]
pub struct Report {
    pub answer: Answer,
    pub kind: &'static str,
    pub parts: Record,
    pub value: Option<Value>,
    /// The input's field. Other fields are towers over it, and a generator that they add stands for
    /// any root of its polynomial.
    pub base: Field,
    pub variables: Variables,
    /// The variable that is 1, if a projective curve was taken in a chart.
    pub chart: Option<Name>,
    /// If there are parameters, what must not vanish for the result to hold.
    pub conditions: Option<Conditions>,
}

impl Report {
    pub fn new(answer: Answer, base: &Field, variables: Variables, chart: Option<Name>) -> Report {
        let description = answer.description();
        let mut parts = description.parts(&variables);
        if let Some(unit) = &chart {
            let vars = Value::list(variables.iter().map(|name| Formula::variable(name)));
            parts.extend(record![chart: record![unit: Formula::variable(unit), vars: vars]]);
        }
        Report {
            kind: description.kind(),
            parts,
            chart,
            value: description.value(&variables),
            base: base.clone(),
            variables,
            answer,
            conditions: None,
        }
    }

    /// Checks it by a second method. A generic result is checked as one over its own field.
    pub fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        self.answer.description().check(findings, ctx)?;
        if self.conditions.is_some() {
            verify::conditions(findings);
        }
        Ok(())
    }

    /// The same result, as a generic one.
    pub fn provided(mut self, conditions: Conditions) -> Report {
        let parameters = conditions.field().parameters().iter();
        self.parts.extend(record![
            parameters: Value::list(parameters.map(|name| Formula::variable(name))),
            provided: Value::list(conditions.polynomials()),
        ]);
        self.conditions = Some(conditions);
        self
    }
}
