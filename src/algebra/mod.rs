//! Exact arithmetic. It holds no sentence and no name of a variable.
//!
//! Each *room*, or module, imports only those above it in this list.
//!
//! | Room | Holds |
//! |---|---|
//! | `kernel` | arithmetic on raw coordinates, which no other layer sees |
//! | `field`, `poly` | towers of fields and dense polynomials, each made of the other |
//! | `linear` | vectors, echelon forms, subalgebras and recurrences |
//! | `modular` | results over number fields from their images modulo primes |
//! | `factor` | factoring of integers and in one variable |
//! | `multi` | sparse polynomials in any number of variables |
//! | `parameters` | the same operations over Q(a, b, ...), and their conditions |
//! | `numeric` | algebraic numbers as definite complex numbers |
//!
//! A few method calls go the other way, as the mathematics does. An inverse in a tower is an
//! extended gcd over the level below, which `modular` computes, as it does the gcds of `poly` and
//! `linear`. A minimal polynomial in `poly` takes a squarefree part from `factor`. A field with
//! parameters hands its gcds, factors and inverses to `parameters`.

mod context;
mod error;
pub mod factor;
pub mod field;
mod kernel;
pub mod limits;
pub mod linear;
pub mod modular;
mod monitor;
pub mod multi;
pub mod numeric;
pub mod parameters;
pub mod poly;
pub mod ring;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

pub use context::{Assumption, Context, Interrupted, TraceEntry, Traced};
pub use error::{Error, Reason, Result};
pub use factor::{Factor, extension_of_degree, with_at_least};
pub use field::{Elem, Field, Label};
pub use kernel::{FIRST_PRIME, is_prime, primes_from};
pub use linear::Recurrence;
pub use modular::{ModularImage, reconstruct};
pub use monitor::{Halt, Monitor, Progress, checkpoint, reserve};
pub use multi::{Fraction, Groebner, Monomial, Multivariate, PowerProduct, Quotient};
pub use numeric::{Decimal, DecimalSeries, Extreme, Subfield, bad_reduction, extends};
pub use parameters::{Conditions, Sample, SpecialValue};
pub use poly::{Bivariate, Poly, Precision, Series};

/// Slopes of Newton polygons, and valuations.
pub type Slope = num_rational::Ratio<i64>;
