//! The commands.
//!
//! A command is a function that reads the arguments of its call, runs the mathematics, and returns
//! a value or one of the `results`. It words nothing and lays nothing out. `table` lists them all.

pub mod aode;
pub mod basis;
mod calculus;
pub mod cases;
pub mod chains;
pub mod check;
mod command;
pub mod expansions;
mod factor;
mod geometry;
pub mod global;
mod lists;
pub mod local;
pub mod numbers;
pub mod picture;
mod polynomials;
mod refusal;
mod series;
mod systems;
mod table;

pub use command::{Command, CommandOption, ResultPart};
pub use refusal::{Note, Refusal};
pub use table::GROUPS;
