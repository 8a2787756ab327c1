//! Arithmetic on raw coordinates. Nothing outside `algebra` sees these types.

pub mod integers;
mod linear_map;
mod modulus;
mod vector;
pub mod words;

pub use linear_map::LinearMap;
pub use modulus::{Modulus, is_prime, primes_from};
pub use vector::Vector;
