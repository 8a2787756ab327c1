//! Writes numbers, polynomials, products and series, in each notation.
//!
//! Every formula is a sum of terms, and every term is a sign and a list of factors. `notation` and
//! `sum` know how those are joined. `decimal` needs no more. The other files add methods to the
//! `Writer`, which also remembers the names that it has given to algebraic numbers.

mod decimal;
mod notation;
mod number;
mod parameters;
mod polynomial;
mod product;
mod radicals;
mod series;
mod sum;
mod writer;

pub use notation::Notation;
pub use writer::Writer;
