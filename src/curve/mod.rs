//! Plane curves: Newton polygons, the tree they direct, and what is read off that tree.

mod expansion;
mod numeric;
mod plane;
mod polygon;
mod puiseux;
#[cfg(test)]
mod tests;
mod tree;

pub use expansion::Length;
pub use numeric::Approximation;
pub use plane::{Abscissa, PlaneCurve, Point};
pub use polygon::newton_polygon;
pub use puiseux::{Branch, Form, Place, branches, puiseux};
