//! Every sentence, table, trace and picture: from values to text, JSON and LaTeX.
//!
//! Printing has three stages.
//!
//! 1. What to say. `words` turns refusals and events into a `message`, which is text with formulas
//!    in it. `results` and `view` give a value its `layout`: lines, facts, tables and pictures.
//! 2. How to write it. `formula` writes the formulas in a notation, and names the algebraic
//!    numbers that it meets. `legend` then says what those names stand for.
//! 3. Where it goes. `text` sets a layout in the width of a terminal, and `latex` in a document.
//!    `json` needs no layout: it writes the parts of the value.

mod canvas;
mod diagnostic;
mod formula;
pub mod help;
mod inline;
mod json;
mod latex;
pub mod layout;
mod legend;
pub mod message;
mod notice;
mod passage;
mod plot;
mod polygon;
mod results;
mod sentence;
pub mod session;
mod step;
mod style;
#[cfg(test)]
pub mod testing;
mod tex;
mod text;
mod view;
pub mod words;
mod wrap;

use crate::eval::evaluator::Wording;
pub use diagnostic::{Cause, Diagnostic};
pub use notice::{note, notice};
pub use passage::{Passage, value, where_lines};
pub use sentence::{failure, progress, sentence, summary};
pub use style::{Format, Role, Style};
pub use view::{notes_on, svg};

/// For a session that has printed nothing.
pub const WORDING: Wording = Wording {
    statement: words::statement,
    failure,
    is_made_up: &|_| false,
};
