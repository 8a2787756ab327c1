//! What needs the whole curve: its singular points, components, genus, places and integral basis.
//!
//! Most of these look at the curve as a cover of the x-line. The discriminant singles out finitely
//! many values of x, a Newton tree is grown above each, and the local results are put together.
//!
//! `intersections`, `flexes`, `dual` and `implicit` eliminate a variable by a resultant.

pub mod absolute_factors;
pub mod basis;
pub mod common_points;
pub mod components;
pub mod dual;
pub mod family;
pub mod flexes;
pub mod genus;
pub mod implicit;
pub mod intersections;
pub mod resolve;
pub mod singularities;
mod smoothness;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod traces;

pub use genus::{Genus, genus};
pub use resolve::{Resolved, resolve};
pub use singularities::{Singularity, singularities};
