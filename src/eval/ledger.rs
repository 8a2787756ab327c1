//! What the evaluation of a statement leaves beside its value.

use std::any::Any;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;
use std::sync::Arc;

use super::{Picture, Report, Variables};
use crate::algebra::TraceEntry;
use crate::curve::local::polygon::NewtonPolygon;

/// A long formula can raise one doubt thousands of times; the notes after these are dropped.
const MOST_NOTES: usize = 40;

/// What is said beside a value, such as how a doubtful formula was read. `render` words it.
pub trait Remark: Any + Debug + Send + Sync {}

#[derive(Default)]
pub struct Ledger {
    /// The pictures to write, each after its path.
    pub files: Vec<(String, Drawing)>,
    pub notes: Vec<Arc<dyn Remark>>,
    /// The generic results whose conditions no later result has inherited.
    pub generic: Vec<Arc<Report>>,
    /// The steps of each command that was traced.
    pub traces: Vec<Trace>,
    /// Those of the last command. The names made up for algebraic numbers must avoid them.
    pub variables: Variables,
    /// The bound names that the value depends on.
    pub reads: BTreeSet<String>,
    /// For each letter before a bracket, whether it was read as an unknown function.
    pub is_function: BTreeMap<String, bool>,
}

/// What a file is to show.
pub enum Drawing {
    Curve(Picture),
    /// With the names of its axes.
    Polygon(NewtonPolygon, Variables),
}

/// The steps of one command, and the names of its variables.
pub struct Trace {
    pub variables: Variables,
    pub entries: Vec<TraceEntry>,
}

/// How many files, notes and generic results a ledger had.
pub struct Mark {
    files: usize,
    notes: usize,
    generic: usize,
}

impl Ledger {
    pub fn mark(&self) -> Mark {
        Mark {
            files: self.files.len(),
            notes: self.notes.len(),
            generic: self.generic.len(),
        }
    }

    pub fn go_back_to(&mut self, mark: Mark) {
        self.files.truncate(mark.files);
        self.notes.truncate(mark.notes);
        self.generic.truncate(mark.generic);
    }

    pub fn note(&mut self, note: impl Remark) {
        if self.notes.len() < MOST_NOTES {
            self.notes.push(Arc::new(note));
        }
    }
}
