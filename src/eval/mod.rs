//! Values, the environment, and the one table of commands.

mod arithmetic;
mod call;
mod commands;
mod environment;
mod evaluate;
mod fields;
mod inputs;
mod names;
mod reading;
mod report;
mod value;
mod variables;
mod words;

pub use commands::{COMMANDS, Command};
pub use environment::Environment;
pub use evaluate::{Ledger, Output, Source, execute};
pub use names::{Generator, Names, Origin};
pub use report::{Block, Picture, Report, Table};
pub use value::{Record, Value};
pub use words::no_command;

use crate::algebra::{self, Message, message};
use crate::syntax::{Span, SyntaxError};

/// Why a statement failed, and the part of it that is to blame.
#[derive(Clone, Debug)]
pub struct Failure {
    pub message: Message,
    pub span: Option<Span>,
}

pub type Result<T> = std::result::Result<T, Failure>;

impl From<algebra::Error> for Failure {
    fn from(error: algebra::Error) -> Failure {
        let message = match error {
            algebra::Error::Interrupted => message!["interrupted"],
            algebra::Error::Imprecise => message!["the series are too short to decide this"],
            algebra::Error::DivisionByZero => message!["division by zero"],
            algebra::Error::Split(_) => message!["this number stands for several classes, and is zero in some of them"],
            algebra::Error::Invalid(message) => message,
        };
        Failure { message, span: None }
    }
}

impl From<SyntaxError> for Failure {
    fn from(error: SyntaxError) -> Failure {
        Failure { message: message![error.message], span: Some(error.span) }
    }
}

/// Runs `work`, and blames `span` for a failure that blames nothing narrower.
fn within<T>(span: &Span, work: impl FnOnce() -> Result<T>) -> Result<T> {
    work().map_err(|failure| Failure { span: failure.span.or_else(|| Some(span.clone())), ..failure })
}

/// "; did you mean ...?", if a candidate is near the misspelt word.
pub fn suggestion<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    let word: String = word.to_lowercase().chars().take(40).collect();
    let near = candidates.into_iter().map(|name| (strsim::damerau_levenshtein(&word, &name.to_lowercase()), name));
    let best = near.filter(|(distance, _)| *distance <= word.len().div_ceil(3) && *distance < word.len()).min();
    best.map_or(String::new(), |(_, name)| format!("; did you mean `{name}`?"))
}
