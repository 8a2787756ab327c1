//! The prompt, scripts and transcripts: everything that touches a file or a terminal.

mod cli;
mod console;
mod editor;
mod files;
mod journal;
mod memory;
mod prompt;
mod recovery;
mod scripts;
mod session;
mod signals;
mod state;
mod statement;
mod transcript;
mod worker;

pub use cli::main;
pub use session::Session;

const PROMPT: &str = "np> ";
/// What a transcript puts before the later lines of an input.
const CONTINUATION: &str = "... ";
