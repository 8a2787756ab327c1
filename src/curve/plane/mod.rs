//! A plane curve f(x, y) = 0 as a value, with what every command needs to know of it.
//!
//! `plane_curve` holds the polynomial and its squarefree parts. `projection` sees the curve as a
//! cover of the x-line, whose special values are the roots of the `discriminant`. A `fibre` is what
//! lies above one of them. `multiple_roots` and `nodes` find those that matter without computing
//! the discriminant. `projective` has the points at infinity, and the charts that hold them.

mod discriminant;
mod fibre;
mod multiple_roots;
mod nodes;
mod plane_curve;
mod projection;
mod projective;
mod refusal;
mod same_cover;

pub use discriminant::{Discriminant, Stage};
pub use fibre::{Fibre, tame_different};
pub use plane_curve::PlaneCurve;
pub use projection::Projection;
pub use projective::{Chart, ProjectivePoint};
pub use refusal::{Refusal, Remedy};
