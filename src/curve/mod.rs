//! Plane curves: Newton polygons, the tree they direct, and what is read off that tree.

pub mod basis;
mod components;
mod expansion;
mod genus;
mod intersection;
mod invariants;
mod numeric;
mod plane;
mod plot;
mod polygon;
mod projection;
mod puiseux;
mod resolve;
mod singularities;
#[cfg(test)]
pub mod tests;
pub mod tree;
mod triple_point;

pub use expansion::{Extensible, Length, Root};
pub use genus::{Genus, genus};
pub use intersection::intersection;
pub use invariants::{Invariants, invariants};
pub use numeric::Approximation;
pub use plane::{Abscissa, PlaneCurve, Point};
pub use plot::{Plot, Window, float, plot};
pub use polygon::newton_polygon;
pub use puiseux::{Branch, Form, Place, branches, puiseux};
pub use resolve::{Resolved, resolve};
pub use singularities::{Singularity, singularities};
pub use triple_point::triple_point;
