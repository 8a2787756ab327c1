//! Arithmetic on raw coordinates. Nothing outside `algebra` sees these types.

pub mod integers;
mod linear_map;
mod modulus;
mod vector;
pub mod words;

pub use linear_map::LinearMap;
pub use modulus::{Modulus, is_prime, primes_from};
pub use vector::Vector;

/// A new vector, whose length comes from exponents and so may be past all memory.
fn zeros<T: Clone>(zero: T, len: usize) -> Vec<T> {
    super::checkpoint();
    super::reserve(len, size_of::<T>());
    vec![zero; len]
}
