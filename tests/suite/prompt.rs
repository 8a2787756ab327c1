//! The prompt, through a pseudo-terminal.

use std::path::Path;
use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

use super::program::NPSH;

struct Terminal(PtySession);

impl Terminal {
    fn open(state: &Path, colour: &str) -> Terminal {
        let mut command = Command::new(NPSH);
        command.args(["--color", colour]).env("TERM", "xterm").env("XDG_STATE_HOME", state).env_remove("NPSH_HISTORY");
        let mut terminal = Terminal(spawn_command(command, Some(60_000)).unwrap());
        terminal.0.exp_string("np> ").unwrap();
        terminal
    }

    fn press(&mut self, keys: &str, expected: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
        self.0.exp_string(expected).unwrap();
    }

    /// Types the keys, and waits for the output and the next prompt.
    fn enter(&mut self, keys: &str, expected: &str) {
        self.press(keys, expected);
        self.0.exp_string("np> ").unwrap();
    }
}

#[test]
fn editing() {
    let state = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::open(state.path(), "never");
    terminal.enter("(111 +\r222)*3\r", "999");
    terminal.enter("1)\r", "closes no bracket");
    terminal.enter("\x1b[200~np> k = 21\rnp> 2*k\rold output\x1b[201~\r", "42");
    terminal.enter("B = bran\ty^2 - x^3, ord\t9); 100 + len(B.places)\r", "101");
    terminal.enter("1000 + B.pl\t[1].mu\t\r", "1002");
    terminal.enter("dropped\x03", "\n");
    terminal.enter("k^2\r", "441");
    terminal.0.send_control('d').unwrap();
    terminal.0.exp_eof().unwrap();
}

#[test]
fn an_interrupt_keeps_the_bindings_and_progress_shows() {
    let state = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::open(state.path(), "never");
    terminal.press("k = 77\rk = puiseux(y^9 + x*y^4 + y - x^7 - x, order = 90000)\r", " s  term ");
    terminal.enter("\x03", "interrupted");
    terminal.enter("k^2\r", "5929");
}

#[test]
fn history_lasts_and_hints_show() {
    let state = tempfile::tempdir().unwrap();
    let mut first = Terminal::open(state.path(), "never");
    first.enter("123*\r456\r", "56088");
    let mut second = Terminal::open(state.path(), "always");
    second.enter("\x1b[A\r", "56088");
    second.press("genus(", "genus(f, vars=, over=)");
    assert!(state.path().join("npsh/history").is_file());
}
