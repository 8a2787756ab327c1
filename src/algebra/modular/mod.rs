//! Results over number fields, from their images modulo word-size primes.
//!
//! Intermediate numbers over Q can be far larger than the result; modulo a prime nothing grows. A
//! prime can mislead, so every result is proved, by a test or by a bound.

mod gcd;
mod inverse;
mod reconstruct;
mod residues;
#[cfg(test)]
mod tests;

pub(super) use gcd::gcd_of_images;
pub use reconstruct::{ModularImage, reconstruct, reconstruct_integers};
