//! Arithmetic on raw coordinates: big integers, words modulo a prime, rational functions of
//! parameters, and complex discs.
//!
//! Nothing here knows of fields, and nothing outside `algebra` sees these types. No function
//! returns an error; a long loop passes a checkpoint, at which a cancelled computation ends.

mod ball;
mod coordinates;
mod functions;
pub mod integers;
mod interpolation;
mod linear_map;
mod modulus;
mod polynomial_arithmetic;
mod rational_function;
mod sparse;
pub mod words;

use super::monitor::{checkpoint, reserve};
pub use ball::Ball;
pub use coordinates::Coordinates;
pub use interpolation::interpolate;
pub use linear_map::LinearMap;
pub use modulus::{FIRST_PRIME, Modulus, is_prime, primes_from};
pub use rational_function::{Denominator, PrimePower, RationalFunction};
pub use sparse::{Exponents, Sparse, Term};

/// A new vector, whose length comes from exponents and so may be past all memory.
fn zeros<T: Clone>(zero: T, len: usize) -> Vec<T> {
    checkpoint();
    reserve(len, size_of::<T>());
    vec![zero; len]
}

/// Appends zeros, if that is needed to reach the length `len`.
fn pad<T: Clone>(values: &mut Vec<T>, zero: T, len: usize) {
    checkpoint();
    if values.len() < len {
        reserve(len, size_of::<T>());
        values.resize(len, zero);
    }
}
