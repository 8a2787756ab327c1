//! The values of the language, and the names that are bound to them.
//!
//! [`Names`] is here, and not in `render`, because the entries of a field are values that hold the
//! names of its generators.

mod conversion;
mod curve;
mod environment;
mod equality;
mod function;
mod mismatch;
mod names;
mod value;

pub use curve::{Curve, Equation, Source};
pub use environment::{Environment, Unbindable};
pub use function::{Function, Local};
pub use mismatch::{Expected, Mismatch, Role, each_item, in_role};
pub use names::{Generator, Names, Origin};
pub(crate) use value::record;
pub use value::{Items, NestedTooDeep, Record, Sort, Value};
