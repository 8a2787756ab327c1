//! Checks a result by a method that did not make it.
//!
//! A check takes what was asked and what was answered, and enters in its [`Findings`] what it
//! proved and what it left open. It fails on the first statement that is false.

pub mod aode;
pub mod basis;
pub mod chains;
mod components;
mod conjugacy;
pub mod equations;
pub mod expansions;
mod findings;
pub mod invariants;
pub mod points;
pub mod radicals;
pub mod resolution;
pub mod systems;

pub use conjugacy::are_conjugate;
pub use findings::{Findings, Refusal, Statement};

/// The checks work over the field of the parameters, so they prove a result for general values.
pub fn conditions(findings: &mut Findings) {
    findings.leave(Statement::ConditionsSuffice);
}
