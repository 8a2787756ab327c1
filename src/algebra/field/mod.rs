//! Q, F_p, Q(a, b, ...) and towers over each, and their elements.
//!
//! A level of a tower is defined by a polynomial over the level below, so this room and `poly` are
//! one recursive type.

mod constants;
mod element;
mod embedding;
mod multiplication;
mod prime_field;
mod splitting;
#[cfg(test)]
mod tests;
mod tower;

pub use element::Elem;
pub use embedding::{Component, Embedding, Radical};
pub use splitting::SplitFound;
pub use tower::{Field, Label};
