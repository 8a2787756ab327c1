//! Why a statement failed, and the part of it that is to blame.

use super::values::Local;
use super::{Name, Value, Variables};
use crate::algebra::{Error, Interrupted, Reason};
use crate::syntax::{Span, SyntaxError};

pub type Result<T> = std::result::Result<T, Failure>;

#[derive(Clone, Debug)]
pub struct Failure {
    pub error: Error,
    /// Those of the innermost command that failed, in which the error's polynomials are written.
    pub variables: Option<Box<Variables>>,
    /// The narrowest part of the statement that is known to be to blame.
    pub span: Option<Span>,
    /// What else a reader needs to know to see the cause, innermost first.
    pub circumstances: Vec<Circumstance>,
}

#[derive(Clone, Debug)]
pub enum Circumstance {
    /// The name of a loop had this value.
    Loop(Local),
    /// It happened in a call of this function, and in no call within that.
    Call { name: String, arguments: Vec<Value> },
    /// A projective curve was taken in the chart where this variable is 1.
    Chart(Name),
    /// These names were taken as parameters.
    Generic(Vec<Name>),
}

impl Failure {
    /// A failure for which `span` is to blame.
    pub fn at(span: &Span, error: impl Into<Error>) -> Failure {
        Failure {
            error: error.into(),
            variables: None,
            span: Some(span.clone()),
            circumstances: Vec::new(),
        }
    }
}

/// Runs `work`, and blames `span` for a failure that blames nothing narrower.
pub fn within<T>(span: &Span, work: impl FnOnce() -> Result<T>) -> Result<T> {
    work().map_err(|failure| Failure {
        span: failure.span.or_else(|| Some(span.clone())),
        ..failure
    })
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure {
            error,
            variables: None,
            span: None,
            circumstances: Vec::new(),
        }
    }
}

impl<R: Reason> From<R> for Failure {
    fn from(reason: R) -> Failure {
        Error::from(reason).into()
    }
}

impl From<Interrupted> for Failure {
    fn from(_: Interrupted) -> Failure {
        Error::Interrupted.into()
    }
}

// A `Reason` is any datum that an `Error` can carry as the ground of a refusal. This is the lowest
// layer that knows both the trait and the type.
impl Reason for SyntaxError {}
