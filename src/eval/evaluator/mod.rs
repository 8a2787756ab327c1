//! Runs a statement against the environment, which it does not change.
//!
//! [`execute`] returns what the statement asks of its session: names to bind and a value to print.
//! So a statement that fails or is interrupted leaves nothing to undo.

mod conditions;
mod expression;
mod functions;
mod loops;
mod meanings;
mod o_terms;
mod scope;
mod selection;
mod statement;

use std::cell::RefCell;
use std::ops::ControlFlow;

use super::reading::Gluing;
use super::{Environment, Ledger, Remark, Value};
use super::{Failure, Name};
use crate::algebra::{Context, SpecialValue};
use crate::syntax::Dialect;
use crate::verify;
pub use expression::{NoAnswerYet, PowerNote, ZeroPoint};
pub use functions::DefinitionRefusal;
pub use loops::{Iteration, TooManyItems};
pub use meanings::NothingToName;
use scope::Scope;
pub use selection::SelectionRefusal;
pub use statement::{
    BoundToEquation, FalseAssertion, GenericResult, NotBound, Output, Source, execute,
};

/// All that the evaluation of one statement reads and writes.
#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    pub environment: &'a Environment,
    pub ctx: &'a Context,
    /// The text that the spans refer to, up to the end of the statement.
    pub source: &'a str,
    pub dialect: Dialect,
    /// Collects the notes, the traces and the bound names that are read.
    pub ledger: &'a RefCell<Ledger>,
    pub wording: Wording<'a>,
    /// The value that the only parameter has, within one of the `cases`.
    pub special: Option<&'a SpecialValue>,
    /// What the innermost command says of words that run letters together.
    pub gluing: Gluing<'a>,
    /// The innermost loop or call.
    scope: Option<&'a Scope<'a>>,
    /// How many expressions are being evaluated, one within another.
    depth: usize,
}

/// What evaluation needs from `render`. Some words are texts that a script can select.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
    /// Those of a finding of `verify`.
    pub statement: fn(verify::Statement) -> String,
    /// Those of an error in one of the `cases`.
    pub failure: fn(&Failure, &Environment, &Context) -> String,
    /// Whether the last result was printed with this name for an algebraic number.
    pub is_made_up: &'a dyn Fn(&Name) -> bool,
}

impl<'a> Evaluator<'a> {
    /// The value of a name, on which the statement then depends.
    pub fn bound(&self, name: &str) -> Option<&'a Value> {
        if let ControlFlow::Break(value) = Scope::look_up(self.scope, name) {
            return value;
        }
        let value = self.environment.get(name)?;
        self.ledger.borrow_mut().reads.insert(name.into());
        Some(value)
    }

    pub fn with_context(self, ctx: &'a Context) -> Evaluator<'a> {
        Evaluator { ctx, ..self }
    }

    /// Runs `work` with a value for the only parameter. It leaves no notes and writes no files.
    pub fn at_special_value<T>(
        &self,
        value: &SpecialValue,
        work: impl FnOnce(Evaluator) -> T,
    ) -> T {
        let before = self.ledger.borrow().mark();
        let result = work(Evaluator {
            special: Some(value),
            ..*self
        });
        self.ledger.borrow_mut().go_back_to(before);
        result
    }

    pub fn note(&self, note: impl Remark) {
        self.ledger.borrow_mut().note(note);
    }
}
