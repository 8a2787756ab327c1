//! Runs a computation on its own thread, so that it can be abandoned at any moment.

use std::io::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use crate::algebra::{Context, Monitor};
use crate::render::Diagnostic;

/// Room for the deepest nesting and the deepest tree that the limits allow. Untouched pages cost nothing.
const STACK: usize = 128 << 20;
const TICK: Duration = Duration::from_millis(25);
const QUIET: Duration = Duration::from_millis(700);

/// Set by Ctrl-C.
pub static INTERRUPT: AtomicBool = AtomicBool::new(false);
/// Whether a computation is being waited for.
pub static BUSY: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, Default)]
pub struct Worker {
    pub timeout: Option<Duration>,
    pub shows_progress: bool,
}

impl Worker {
    /// An abandoned computation ends at its next poll, and has changed nothing.
    pub fn run<T: Send + 'static>(self, work: impl FnOnce(&Context) -> T + Send + 'static) -> Result<T, Diagnostic> {
        let (monitor, (sender, receiver), start) = (Arc::<Monitor>::default(), channel(), Instant::now());
        let shared = monitor.clone();
        let thread =
            std::thread::Builder::new().stack_size(STACK).spawn(move || drop(sender.send(work(&Context::new(shared)))));
        thread.map_err(|error| Diagnostic::new(format!("cannot start the computation: {error}")))?;
        BUSY.store(true, Ordering::Relaxed);
        let mut shown = String::new();
        let result = loop {
            match (receiver.recv_timeout(TICK), self.timeout) {
                (Ok(result), _) => break Ok(result),
                (Err(RecvTimeoutError::Disconnected), _) => {
                    break Err("npsh met an internal error; please report this input".into());
                }
                _ if INTERRUPT.swap(false, Ordering::Relaxed) => break Err("interrupted".into()),
                (_, Some(limit)) if start.elapsed() >= limit => {
                    break Err(format!("no answer within the timeout of {} s", limit.as_secs_f64()));
                }
                _ if self.shows_progress && start.elapsed() > QUIET => {
                    show(&mut shown, format!("{} s  {:.40}", start.elapsed().as_secs(), monitor.progress()));
                }
                _ => {}
            }
        };
        BUSY.store(false, Ordering::Relaxed);
        monitor.cancel();
        show(&mut shown, String::new());
        result.map_err(Diagnostic::new)
    }
}

/// Rewrites the progress line if it has changed.
fn show(shown: &mut String, line: String) {
    if *shown != line {
        write!(std::io::stderr(), "\r\x1b[K{line}").ok();
        *shown = line;
    }
}
