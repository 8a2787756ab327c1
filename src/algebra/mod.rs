//! Exact arithmetic: fields and towers, polynomials, series, factoring and complex roots.

mod bivariate;
mod complex;
mod context;
mod element;
mod error;
mod factor;
mod field;
mod fraction;
mod gcd;
mod kernel;
mod lifting;
#[cfg(test)]
mod lifting_tests;
pub mod limits;
mod linear;
mod message;
mod monitor;
mod multi;
mod name;
mod norm;
mod operators;
mod poly;
mod product;
mod recurrence;
mod resultant;
mod series;
mod subalgebra;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;

pub use bivariate::Bivariate;
pub use complex::{Decimal, DecimalSeries, Subfield, compositum, extends};
pub use context::Context;
pub use element::Elem;
pub(crate) use error::refuse;
pub use error::{Error, Result, Split};
pub use factor::{extension_of_degree, with_at_least};
pub use field::Field;
pub use fraction::Fraction;
pub use kernel::{is_prime, primes_from};
pub use lifting::{FIRST_PRIME, Image, lift};
pub use linear::relations;
pub(crate) use message::message;
pub use message::{Diagram, Message, Parameter, Part, Step, counted, joined};
pub use monitor::{Halt, Monitor, checkpoint, reserve};
pub use multi::{Groebner, Monomial, Multivariate, Quotient};
pub use name::Name;
pub use poly::Poly;
pub use product::Product;
pub use recurrence::Recurrence;
pub use series::Series;

/// Slopes of Newton polygons, and valuations.
pub type Slope = num_rational::Ratio<i64>;
