//! Tests through the public interface and the binary.
//!
//! `support`, `binary`, `choices`, `generator` and `residues` hold no tests, and serve the others.

mod binary;
mod choices;
mod documents;
mod families;
mod fuzz;
mod generator;
mod hints;
mod hunt;
mod latex;
mod layers;
mod numbers;
mod parameter_hunt;
mod parameters;
mod peers;
mod program;
#[cfg(unix)]
mod prompt;
mod properties;
mod read_back;
mod readings;
mod released;
mod residues;
mod saving;
mod series;
#[cfg(unix)]
mod signals;
mod steps;
mod support;
mod transcripts;
