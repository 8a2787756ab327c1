//! Turns the arguments and options of a call into the objects of the mathematics.
//!
//! A command receives a [`Call`] and asks it for what it needs: a curve, a point, a field, a number
//! of terms. An argument is evaluated when it is asked for, and is blamed if it does not fit.

mod advice;
mod call;
mod conditions;
mod coordinates;
mod curves;
mod fields;
mod lengths;
mod parameters;
mod points;
mod sources;
mod systems;
mod variables;

pub use advice::{Advice, Ambient, Slip, Substitution, VarsOption};
pub use call::{Call, Misfit, run};
pub use fields::{FieldRefusal, over_own_field};
pub use lengths::{BothOrderAndTerms, order};
pub use parameters::{ParameterRefusal, without_parameters};
pub use sources::CurveNote;
pub use systems::{SystemRefusal, Systems, as_system, chains_in, formulas_of};
pub use variables::{VariableRefusal, distinct_variables, occurring};
