//! What a session says of itself: its failures, its notes, and an input as a transcript shows it.

use std::path::PathBuf;
use std::time::Duration;
use std::{fmt, io};

use super::{Cause, Diagnostic};
use crate::eval::Name;

/// What stands before the first line of an input.
pub const PROMPT: &str = "np> ";
/// What stands before the later lines of an input.
pub const CONTINUATION: &str = "... ";

/// A failure that lies in the running of a statement, and not in its mathematics.
#[derive(Debug)]
pub enum SessionError {
    Interrupted,
    TimedOut {
        limit: Duration,
    },
    OutOfMemory,
    DegreeInParameter,
    /// The host could not start the computation.
    NotStarted(io::Error),
    /// The computation ended with neither a value nor an error.
    Panicked,
    /// The console, or the stream that the statements come from, failed.
    Stream(io::Error),
    UnknownHelpTopic {
        topic: String,
        /// A topic that is spelt nearly so.
        nearest: Option<String>,
    },
    LoadsItself {
        path: PathBuf,
    },
    LoadsTooDeep {
        limit: usize,
    },
    /// A saved file has a format that this release does not know.
    LaterFormat {
        path: PathBuf,
        format: u32,
    },
}

impl SessionError {
    /// The replay of a transcript takes an error of the `Input` for output. One of `Circumstance`
    /// stops it, unless an error was recorded there.
    fn cause(&self) -> Cause {
        match self {
            SessionError::Interrupted => Cause::Interrupt,
            SessionError::TimedOut { .. }
            | SessionError::OutOfMemory
            | SessionError::DegreeInParameter
            | SessionError::NotStarted(_)
            | SessionError::Panicked => Cause::Circumstance,
            SessionError::Stream(_)
            | SessionError::UnknownHelpTopic { .. }
            | SessionError::LoadsItself { .. }
            | SessionError::LoadsTooDeep { .. }
            | SessionError::LaterFormat { .. } => Cause::Input,
        }
    }

    fn sentence(&self) -> String {
        match self {
            SessionError::Interrupted => "interrupted".into(),
            SessionError::TimedOut { limit } => {
                format!("no answer within the timeout of {} s", limit.as_secs_f64())
            }
            SessionError::DegreeInParameter => format!(
                "the degree in a parameter is past the limit of {}",
                crate::algebra::limits::PARAMETER_DEGREE
            ),
            SessionError::OutOfMemory => {
                "this computation is too large: it would go past the limit of the free memory"
                    .into()
            }
            SessionError::NotStarted(error) => format!("cannot start the computation: {error}"),
            SessionError::Panicked => "npsh met an internal error; please report this input".into(),
            SessionError::Stream(error) => format!("input or output failed: {error}"),
            SessionError::UnknownHelpTopic { topic, nearest } => match nearest {
                Some(nearest) => {
                    format!("there is no help on `{topic}`; did you mean `{nearest}`?")
                }
                None => format!("there is no help on `{topic}`; `help` lists what there is"),
            },
            SessionError::LoadsItself { path } => format!("{} loads itself", path.display()),
            SessionError::LoadsTooDeep { limit } => {
                format!("scripts load one another more deeply than the limit of {limit}")
            }
            SessionError::LaterFormat { path, format } => {
                format!(
                    "{} was saved by a later npsh, in format {format}",
                    path.display()
                )
            }
        }
    }
}

impl From<SessionError> for Diagnostic {
    fn from(error: SessionError) -> Diagnostic {
        Diagnostic::new(error.sentence()).caused_by(error.cause())
    }
}

/// A warning that a statement may not have done what was meant.
pub enum SessionNote {
    /// A line that starts with a sign may have been meant as the rest of the formula above it.
    SeparateStatement,
    /// `load` took the file beside the running script, though the working directory has one too.
    LoadedBesideScript { path: PathBuf },
    /// A name in the option `at` was taken from the last result, by running these.
    BoundFromResult { name: Name, statements: Vec<String> },
}

impl fmt::Display for SessionNote {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            SessionNote::SeparateStatement => f.write_str(
                "this line is a statement of its own; \
                 to continue a formula, put the sign at the end of the line before",
            ),
            SessionNote::BoundFromResult { name, statements } => write!(
                f,
                "{name} is now bound to one root, from the result above: {}",
                statements.join("; ")
            ),
            SessionNote::LoadedBesideScript { path } => write!(
                f,
                "loaded {}, and not the file of that name in the working directory",
                path.display()
            ),
        }
    }
}

/// The line that `time` prints.
pub fn timing(elapsed: Duration) -> String {
    format!("time: {:.1} ms\n", elapsed.as_secs_f64() * 1000.0)
}

/// An input as a transcript shows it. A line that has its mark already gets no second one.
pub fn echoed(input: &str) -> String {
    let mut shown = String::new();
    if input.trim().is_empty() {
        return shown;
    }
    for (index, line) in input.split('\n').enumerate() {
        let mark = if index == 0 { PROMPT } else { CONTINUATION };
        let text = line.strip_prefix(mark).unwrap_or(line);
        shown += format!("{mark}{text}").trim_end();
        shown += "\n";
    }
    shown
}
