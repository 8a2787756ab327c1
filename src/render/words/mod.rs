//! The sentences for what the layers below report as data: refusals, events, notes and progress.
//!
//! Each file words the types of one *room*, a module of a layer below, and lists them in its
//! `WORDINGS`.

mod algebra;
mod aode;
mod basis;
mod chain;
mod eval;
mod expansions;
mod factor;
mod formulas;
mod geometry;
mod global;
mod graph;
mod local;
mod near_a_point;
mod numeric;
mod parameters;
mod plane;
mod real;
mod syntax;
mod tree;
mod truncation;
mod verify;
mod vertices;

use std::any::Any;
use std::fmt::Debug;

use super::message::{Message, message};
use crate::algebra::{Error, Progress, Traced};
use crate::eval::{Record, Remark, Variables};
pub use eval::{circumstances, no_command};
pub use local::meaning_of_outcome;
pub use parameters::provided;
pub use verify::{statement, worded_statement};

pub trait Worded {
    /// `variables` are those of the command that reported it.
    fn words(&self, variables: &Variables) -> Message;

    /// For an event of a trace, what JSON says of it beside its words: a `kind`, then its values.
    fn data(&self, _: &Variables) -> Record {
        Record::new()
    }
}

/// Recognises a datum if it has one particular type.
type Wording = fn(&dyn Any) -> Option<&dyn Worded>;

fn wording<T: Worded + Any>(datum: &dyn Any) -> Option<&dyn Worded> {
    Some(datum.downcast_ref::<T>()?)
}

const ROOMS: &[&[Wording]] = &[
    algebra::WORDINGS,
    aode::WORDINGS,
    basis::WORDINGS,
    chain::WORDINGS,
    eval::WORDINGS,
    expansions::WORDINGS,
    factor::WORDINGS,
    formulas::WORDINGS,
    geometry::WORDINGS,
    global::WORDINGS,
    graph::WORDINGS,
    local::WORDINGS,
    near_a_point::WORDINGS,
    numeric::WORDINGS,
    parameters::WORDINGS,
    plane::WORDINGS,
    real::WORDINGS,
    syntax::WORDINGS,
    tree::WORDINGS,
    verify::WORDINGS,
    vertices::WORDINGS,
];

pub fn error(error: &Error, variables: &Variables) -> Message {
    match error {
        Error::Interrupted => message!["interrupted"],
        Error::Imprecise => message!["the series are too short to decide this"],
        Error::DivisionByZero => message!["division by zero"],
        Error::Split(_) => {
            message!["this number stands for several classes, and is zero in some of them"]
        }
        Error::Refused(reason) => look_up(reason.as_ref(), reason, variables),
    }
}

pub fn event(event: &dyn Traced, variables: &Variables) -> Message {
    look_up(event, event, variables)
}

pub fn data(event: &dyn Traced, variables: &Variables) -> Record {
    recognised(event).map_or_else(Record::new, |event| event.data(variables))
}

pub fn note(note: &dyn Remark, variables: &Variables) -> Message {
    look_up(note, note, variables)
}

pub fn progress(progress: &dyn Progress) -> Message {
    look_up(progress, progress, &Variables::default())
}

/// A type that no room lists fails the tests, and would show a user its raw data.
fn look_up(datum: &dyn Any, raw: &dyn Debug, variables: &Variables) -> Message {
    let found = recognised(datum).map(|datum| datum.words(variables));
    debug_assert!(found.is_some(), "{raw:?} has no wording");
    found.unwrap_or_else(|| message![format!("{raw:?}")])
}

fn recognised(datum: &dyn Any) -> Option<&dyn Worded> {
    let mut wordings = ROOMS.iter().copied().flatten();
    wordings.find_map(|wording| wording(datum))
}
