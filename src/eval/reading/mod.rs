//! What a formula means where it could mean two things, or was probably a slip.
//!
//! Factors that stand side by side mostly multiply, and a word that is not bound is a variable. So
//! almost any text is some polynomial, and a slip would give a wrong answer in silence. The
//! evaluator therefore asks here as it goes:
//!
//! - y(x) is an unknown function, and dy/dx its derivative;
//! - `genus y^2`, `sin x` and `clear` are refused, with what to write instead;
//! - `1/x y` or `sqrt2` is read in one way, and a note names the other.
//!
//! In the dialect of release 0.1, which is kept for the files that it saved, most of these are
//! plain products and variables.

mod calls;
mod equivalents;
mod functions;
mod parameters;
mod products;
mod source;
mod spelling;
mod statements;
mod vocabulary;

pub use calls::{CallRefusal, Instead, OnlyFirstBracket};
#[cfg(test)]
pub use equivalents::EQUIVALENTS;
pub use equivalents::Equivalent;
pub use functions::{FunctionRefusal, ReadAsFunction};
pub use parameters::{Gluing, looks_like_parameter};
pub use products::{Misreading, ProductDoubt};
pub use source::without_sign;
pub use spelling::{Glued, Meant, NameDoubt, is_epsilon, nearest_word};
pub use statements::StatementRefusal;
pub use vocabulary::{ForeignStatement, Hint, NoCommand};
