//! The interactive loop, and its history.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Cmd, ColorMode, CompletionType, Config, Editor, KeyCode, KeyEvent, Modifiers};

use super::console::{Console, Streams};
use super::editor::Assistant;
use super::session::{Session, Stop};
use super::{PROMPT, transcript};
use crate::render::{Diagnostic, Role};
use crate::syntax;

const HISTORY: usize = 10_000;

static OPEN: AtomicBool = AtomicBool::new(false);

/// Ends a script on Ctrl-C; the prompt has bindings to keep.
pub fn exit_unless_open() {
    if !OPEN.load(Ordering::Relaxed) {
        std::process::exit(1);
    }
}

pub fn run(session: &mut Session, streams: &mut Streams, quiet: bool) -> Result<(), Stop> {
    let broken = |error: ReadlineError| Diagnostic::new(format!("cannot read from the terminal: {error}"));
    let style = streams.style();
    let config = Config::builder()
        .max_history_size(HISTORY)
        .map_err(broken)?
        .completion_type(CompletionType::List)
        .color_mode(if style.colour { ColorMode::Forced } else { ColorMode::Disabled });
    let mut editor: Editor<Assistant, FileHistory> = Editor::with_config(config.build()).map_err(broken)?;
    editor.bind_sequence(KeyEvent(KeyCode::Enter, Modifiers::ALT), Cmd::Newline);
    // History is a convenience: a file that cannot be read or written never stops the shell.
    let history = history_file();
    history.iter().for_each(|path| drop(editor.load_history(path)));
    if !quiet {
        streams
            .print(&format!("npsh {}. Type `help` for the commands, `quit` to leave.\n", env!("CARGO_PKG_VERSION")))?;
    }
    OPEN.store(true, Ordering::Relaxed);
    loop {
        editor.set_helper(Some(Assistant { environment: session.environment.clone(), style }));
        let typed = match editor.readline(&(PROMPT, style.paint(PROMPT, Role::Command))) {
            Ok(typed) => typed,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(error) => return Err(broken(error).into()),
        };
        editor.set_helper(None);
        let text = without_old_output(&typed);
        if editor.add_history_entry(text.trim_end()).unwrap_or(false) {
            history.iter().for_each(|path| drop(editor.append_history(path)));
        }
        match session.run_text(&text, None, streams) {
            Err(Stop::Failed(error)) => streams.report(&error),
            result => result?,
        }
    }
}

/// Of a pasted transcript, only the inputs.
pub fn without_old_output(typed: &str) -> String {
    if !typed.trim_start().starts_with(PROMPT) {
        return typed.into();
    }
    let lines: Vec<_> = syntax::lines(typed).map(str::trim_start).collect();
    transcript::inputs(&lines).into_iter().map(|(_, input)| input).collect::<Vec<_>>().join("\n")
}

/// `NPSH_HISTORY` moves the file, or if it is empty turns history off.
fn history_file() -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let path = match std::env::var_os("NPSH_HISTORY") {
        Some(_) => variable("NPSH_HISTORY")?,
        None => variable("XDG_STATE_HOME")
            .or_else(|| Some(std::env::home_dir()?.join(".local/state")))?
            .join("npsh/history"),
    };
    std::fs::create_dir_all(path.parent()?).ok()?;
    Some(path)
}
