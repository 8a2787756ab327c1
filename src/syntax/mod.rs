//! From text to a syntax tree. Spans are byte ranges in the text as it was typed.

mod parse;
mod split;
mod tree;

pub use parse::{is_product_of_coordinates, parse};
pub use split::{Input, NESTING, Splitter, lines};
pub use tree::{Action, Expr, Kind, Operator, Selector, Statement};

pub type Span = std::ops::Range<usize>;

/// The words that start a statement.
pub const KEYWORDS: [&str; 10] = ["assert", "exit", "forget", "help", "list", "load", "quit", "save", "time", "trace"];

#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub message: String,
    pub span: Span,
}

impl SyntaxError {
    fn new(message: impl Into<String>, span: Span) -> SyntaxError {
        SyntaxError { message: message.into(), span }
    }
}
