//! Runs a computation on its own thread, so that it can be abandoned at any moment.
//!
//! The calling thread waits for it, and meanwhile watches Ctrl-C, the clock and the memory.
//!
//! The two share a `Monitor`, through which the job reports its progress and learns that it is
//! cancelled. The job ends in a `Halt` if it is cancelled, or asks for more memory than it may
//! take.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::memory::{self, Memory};
use super::streams::{ERASE_TO_END, USUAL_COLUMNS, width_of};
use super::{hint, signals, words};
use crate::algebra::{Context, Halt, Monitor};
use crate::render;
use crate::render::session::SessionError;

/// Room for the deepest nesting and the deepest tree that the limits allow. Untouched pages cost
/// only address space.
const STACK_BYTES: usize = 128 << 20;
/// How often the waiting thread looks up. Less answers Ctrl-C sooner, and reads the memory oftener.
const TICK: Duration = Duration::from_millis(25);
/// A computation that ends sooner shows no progress, which would only flicker.
const PROGRESS_DELAY: Duration = Duration::from_millis(700);

#[derive(Clone, Copy, Default)]
pub struct Worker {
    /// Whether a long computation shows a line of progress on standard error.
    pub shows_progress: bool,
}

impl Worker {
    /// An abandoned job ends at its next poll or checkpoint, and has changed nothing.
    pub fn run<T: Send + 'static>(
        self,
        timeout: Option<Duration>,
        job: impl FnOnce(&Context) -> T + Send + 'static,
    ) -> Result<T, SessionError> {
        check_interrupt()?;
        let monitor = Arc::new(Monitor::with_memory(memory::free_bytes));
        let job_monitor = monitor.clone();
        let (sender, receiver) = mpsc::channel();
        let watched_job = move || {
            let outcome = Context::new(job_monitor).watch(job);
            // Nobody receives the outcome of an abandoned job.
            sender.send(outcome).ok();
        };
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(watched_job)
            .map_err(SessionError::NotStarted)?;
        let result = self.wait(&receiver, &monitor, timeout);
        monitor.cancel();
        result
    }

    fn wait<T>(
        self,
        receiver: &Receiver<Result<T, Halt>>,
        monitor: &Monitor,
        timeout: Option<Duration>,
    ) -> Result<T, SessionError> {
        let start = Instant::now();
        let mut progress_line = ProgressLine::default();
        // Read at the first tick, so that a quick job does not pay for reading it.
        let mut first_memory = None;
        loop {
            match receiver.recv_timeout(TICK) {
                Ok(Ok(value)) => return Ok(value),
                Ok(Err(Halt::DegreeInParameter)) => return Err(SessionError::DegreeInParameter),
                // Only this thread cancels, so any other halt is for want of memory.
                Ok(Err(_)) => return Err(SessionError::OutOfMemory),
                Err(RecvTimeoutError::Disconnected) => return Err(SessionError::Panicked),
                Err(RecvTimeoutError::Timeout) => {}
            }
            check_interrupt()?;
            if let Some(limit) = timeout
                && start.elapsed() >= limit
            {
                return Err(SessionError::TimedOut { limit });
            }
            let memory = Memory::now();
            match first_memory {
                None => first_memory = Some(memory),
                Some(first) if memory.is_running_out(first) => {
                    return Err(SessionError::OutOfMemory);
                }
                Some(_) => {}
            }
            if self.shows_progress && start.elapsed() > PROGRESS_DELAY {
                let stage = monitor.progress();
                let stage = stage.map(|stage| render::progress(stage.as_ref()));
                progress_line.show(words::progress(start.elapsed(), stage));
            }
        }
    }
}

/// Fails if Ctrl-C was pressed and has not been answered.
fn check_interrupt() -> Result<(), SessionError> {
    let was_pressed = signals::take_interrupt();
    if was_pressed {
        return Err(SessionError::Interrupted);
    }
    Ok(())
}

/// The line of standard error that shows how a computation goes. It is erased at the end.
#[derive(Default)]
struct ProgressLine {
    shown: String,
}

impl ProgressLine {
    fn show(&mut self, line: String) {
        if self.shown != line {
            // A line that wrapped could not be erased.
            let room = width_of(&io::stderr()).unwrap_or(USUAL_COLUMNS) - 1;
            let fitted = hint::cut(&line, room).unwrap_or_default();
            write!(io::stderr(), "\r{ERASE_TO_END}{fitted}").ok();
            self.shown = line;
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.show(String::new());
    }
}
