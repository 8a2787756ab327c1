//! Fields with parameters, and the conditions under which a generic result holds for numbers.
//!
//! - `flat` writes the parameters as variables over the constants, and back.
//! - `inverse`, `gcd` and `elimination` are the operations that take that way.
//! - `assumptions` says what keeps an operation true at a value of the parameters, and
//!   `conditions` turns that into irreducible polynomials.
//! - `special` puts a value in, and `spelling` takes a coefficient apart for printing.

mod assumptions;
mod conditions;
mod elimination;
mod flat;
mod gcd;
mod inverse;
mod special;
mod spelling;
#[cfg(test)]
mod tests;

pub use conditions::{Conditions, Event};
pub use elimination::cleared_determinant;
pub use special::{Sample, SpecialValue};
pub use spelling::{SpeltFunction, SpeltTerm};
