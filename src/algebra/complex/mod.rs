//! Algebraic numbers as definite complex numbers, through certified enclosures.

mod ball;
mod choice;
mod component;
mod compositum;
mod decimal;
mod embedding;
mod guess;
mod isolate;
mod subfield;
#[cfg(test)]
mod tests;

pub use component::Component;
pub(super) use compositum::bad_reduction;
pub use compositum::{compositum, extends};
pub use decimal::{Decimal, DecimalSeries};
pub use embedding::Embedding;
pub use subfield::Subfield;
