//! Regular chains in characteristic 0: their branches and limit points, and the decomposition of a
//! system into them (Alvandi, Chen and Moreno Maza).
//!
//! Variables are numbered from the smallest. The *main variable* of a polynomial is the largest in
//! it, and its *initial* is its leading coefficient in that variable. A *triangular set* has no
//! constant, and no main variable twice. It is a *regular chain* if no initial is a zero divisor
//! modulo the polynomials below it, saturated by their own initials.
//!
//! A chain stands for the *closure* of those of its solutions at which no initial vanishes. The
//! points that the closure adds are its *limit points*.
//!
//! - `regular`, `split`, `squarefree`: chains, and arithmetic modulo one.
//! - `points`: chains of dimension zero as points in number fields.
//! - `branch`, `series_polynomial`, `equation`, `along`, `accuracy`, `expand`: the Puiseux
//!   parametrizations of a chain of dimension one.
//! - `starts`, `limit_points`, `closure`: what those say about its closure.
//! - `irredundant`, `decompose`: lists of chains that hold each solution of a system once.
//! - `solve`, `space_genus`: the points of a system that has finitely many, and the genus of one
//!   that has a curve.
//! - `refusal`, `trace`, `c_terms`: what all these report.

mod accuracy;
mod along;
mod branch;
mod c_terms;
mod closure;
mod decompose;
mod equation;
mod expand;
mod irredundant;
mod limit_points;
mod points;
mod refusal;
mod regular;
mod series_polynomial;
mod solve;
mod space_genus;
mod split;
mod squarefree;
mod starts;
mod trace;

pub use accuracy::{Estimate, Guess, InitialOrders, Lack, Shortfall};
pub use branch::{Next, SpaceBranch};
pub use c_terms::CTerm;
pub use closure::Position;
pub use decompose::decompose;
pub use expand::{Goal, expand};
pub use irredundant::irredundant;
pub use limit_points::SpaceCurve;
pub use points::{SpacePoint, assume_distinct_classes};
pub use refusal::Refusal;
pub use regular::{Chain, total_degree};
pub use series_polynomial::SeriesPolynomial;
pub use solve::{Eliminant, solve};
pub use space_genus::{GenusEvent, PlaneModel, Variety, plane_models, total_genus};
pub use starts::Start;
pub use trace::{BranchEvent, ChainEvent, DecompositionEvent, Stage};
