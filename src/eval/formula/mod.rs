//! Formulas: the rational functions in named variables that users type and read.
//!
//! The mathematics numbers its variables. Here they get names, and formulas with different names or
//! over different fields are brought together.

mod calculus;
mod function;
mod name;
mod parameters;
mod variables;

pub use function::Formula;
pub use name::{Name, NameRefusal};
pub use variables::Variables;
