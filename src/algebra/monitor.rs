//! How a computation is watched and stopped from outside.
//!
//! Algorithms poll their `Context` and return an error. The arithmetic under them returns no
//! `Result`, so its loops call [`checkpoint`] and its large allocations call [`reserve`]; both
//! unwind to [`Monitor::watch`]. A computation changes only values that it owns, and those are
//! dropped on the way, so nothing is left half done.

use std::any::Any;
use std::cell::RefCell;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

/// A request for fewer bytes is granted unasked, since asking the system for its free memory costs
/// as much as filling a few megabytes.
const SMALL_REQUEST: u64 = 32 << 20;

thread_local! {
    /// The monitor that watches this thread.
    static CURRENT: RefCell<Option<Arc<Monitor>>> = const { RefCell::new(None) };
}

/// How far a long algorithm has come.
pub trait Progress: Any + Debug + Send + Sync {}

/// The part of a computation that another thread may see.
#[derive(Default)]
pub struct Monitor {
    cancelled: AtomicBool,
    progress: Mutex<Option<Arc<dyn Progress>>>,
    /// Tells how many more bytes the process may take.
    free_memory: Option<fn() -> u64>,
}

/// Why a computation was unwound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Halt {
    Cancelled,
    OutOfMemory,
    /// The degree in a parameter has passed its limit.
    DegreeInParameter,
}

impl Monitor {
    pub fn with_memory(free_memory: fn() -> u64) -> Monitor {
        Monitor {
            free_memory: Some(free_memory),
            ..Monitor::default()
        }
    }

    /// The monitor that watches this thread, or else one that never stops it.
    pub(super) fn current() -> Arc<Monitor> {
        CURRENT.with_borrow(Clone::clone).unwrap_or_default()
    }

    /// Runs `work` on this thread, under this monitor.
    pub fn watch<T>(self: Arc<Monitor>, work: impl FnOnce() -> T) -> Result<T, Halt> {
        let outer = CURRENT.replace(Some(self));
        let outcome = catch_unwind(AssertUnwindSafe(work));
        CURRENT.set(outer);
        outcome.map_err(|payload| match payload.downcast::<Halt>() {
            Ok(halt) => *halt,
            Err(panic) => resume_unwind(panic),
        })
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    pub(super) fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// The progress that was last reported.
    pub fn progress(&self) -> Option<Arc<dyn Progress>> {
        self.progress.lock().ok()?.clone()
    }

    pub(super) fn set_progress(&self, progress: Arc<dyn Progress>) {
        if let Ok(mut latest) = self.progress.lock() {
            *latest = Some(progress);
        }
    }
}

/// Leaves the computation if it has been cancelled.
#[inline]
pub fn checkpoint() {
    let is_cancelled =
        CURRENT.with_borrow(|monitor| monitor.as_deref().is_some_and(Monitor::is_cancelled));
    if is_cancelled {
        halt(Halt::Cancelled);
    }
}

/// Leaves the computation unless `count` things of `bytes` each fit in half of the free memory.
#[inline]
pub fn reserve(count: usize, bytes: usize) {
    let wanted = (count as u64).saturating_mul(bytes as u64);
    if wanted > SMALL_REQUEST
        && let Some(free_memory) = Monitor::current().free_memory
        && wanted > free_memory() / 2
    {
        halt(Halt::OutOfMemory);
    }
}

/// In a program built without unwinding, the work goes on to its next poll.
#[cold]
pub(super) fn halt(reason: Halt) {
    if cfg!(panic = "unwind") {
        resume_unwind(Box::new(reason));
    }
}
