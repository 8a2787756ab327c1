//! What every long algorithm carries: it cancels, reports progress, records the trace, and collects
//! what is assumed of the parameters.
//!
//! Events and progress are data. Each algorithm has its own types for them, and `render` words
//! them.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::sync::Arc;

use super::field::Elem;
use super::monitor::{Halt, Monitor, Progress};

/// A step of an algorithm that its trace shows.
pub trait Traced: Any + Debug + Send + Sync {}

/// One line of a trace.
#[derive(Clone, Debug)]
pub struct TraceEntry {
    /// An entry hangs under the last one of lesser depth.
    pub depth: usize,
    pub event: Arc<dyn Traced>,
}

/// What the values of the parameters must satisfy, for a generic computation to hold for them.
#[derive(Clone, Debug)]
pub enum Assumption {
    /// It is defined, and none of its conjugates is zero.
    Nonzero(Elem),
    /// All the assumptions of one of these lists hold.
    OneOf(Vec<Vec<Assumption>>),
    /// No condition, but what is known of one: with a single parameter, the result does change at
    /// each simple root of `value` at which none of the `others` has a zero or a pole.
    Needed { value: Elem, others: Vec<Elem> },
}

/// The computation was cancelled.
#[derive(Clone, Copy, Debug)]
pub struct Interrupted;

pub struct Context {
    /// What other threads share with this one: the flag that cancels, and the latest progress.
    monitor: Arc<Monitor>,
    tracing: Cell<bool>,
    /// Whether the progress of an outer work stays in view.
    holds_progress: Cell<bool>,
    depth: Cell<usize>,
    trace: RefCell<Vec<TraceEntry>>,
    /// There are none while nobody collects them.
    assumptions: RefCell<Option<Vec<Assumption>>>,
}

impl Context {
    /// A context that records no trace.
    pub fn new(monitor: Arc<Monitor>) -> Context {
        Context {
            monitor,
            tracing: Cell::new(false),
            holds_progress: Cell::new(false),
            depth: Cell::new(0),
            trace: RefCell::default(),
            assumptions: RefCell::default(),
        }
    }

    /// A context for arithmetic that is handed none. It stops with the computation on this thread.
    pub fn current() -> Context {
        Context::new(Monitor::current())
    }

    /// Runs `work` on this thread, so that the arithmetic under it stops with this context too.
    pub fn watch<T>(&self, work: impl FnOnce(&Context) -> T) -> Result<T, Halt> {
        self.monitor.clone().watch(|| work(self))
    }

    /// A context for a part of the work, which may go to another thread.
    ///
    /// It is cancelled with this one, keeps a trace of its own, and collects no assumptions.
    pub fn fork(&self) -> Context {
        Context {
            monitor: self.monitor.clone(),
            tracing: self.tracing.clone(),
            holds_progress: self.holds_progress.clone(),
            depth: self.depth.clone(),
            trace: RefCell::default(),
            assumptions: RefCell::default(),
        }
    }

    pub fn into_trace(self) -> Vec<TraceEntry> {
        self.trace.into_inner()
    }

    pub fn poll(&self) -> Result<(), Interrupted> {
        if self.monitor.is_cancelled() {
            return Err(Interrupted);
        }
        Ok(())
    }

    /// Says what is being worked on, and polls.
    pub fn progress(&self, progress: impl Progress) -> Result<(), Interrupted> {
        if !self.holds_progress.get() {
            self.monitor.set_progress(Arc::new(progress));
        }
        self.poll()
    }

    /// Runs `work` with this progress in view, in place of its own.
    pub fn holding_progress<T>(&self, progress: impl Progress, work: impl FnOnce() -> T) -> T {
        let was_held = self.holds_progress.replace(true);
        if !was_held {
            self.monitor.set_progress(Arc::new(progress));
        }
        let result = work();
        self.holds_progress.set(was_held);
        result
    }

    pub fn is_tracing(&self) -> bool {
        self.tracing.get()
    }

    /// Adds an event to the trace. It is made only if a trace was asked for.
    pub fn record<E: Traced>(&self, event: impl FnOnce() -> E) {
        if self.is_tracing() {
            let entry = TraceEntry {
                depth: self.depth.get(),
                event: Arc::new(event()),
            };
            self.trace.borrow_mut().push(entry);
        }
    }

    /// The events of one type so far.
    pub(super) fn recorded<E: Traced + Clone>(&self) -> Vec<E> {
        let trace = self.trace.borrow();
        let events = trace.iter().map(|entry| entry.event.as_ref() as &dyn Any);
        events
            .filter_map(<dyn Any>::downcast_ref)
            .cloned()
            .collect()
    }

    /// Runs `work`, and returns what it assumed. That goes nowhere else.
    pub fn assuming<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Assumption>) {
        let outer = self.assumptions.replace(Some(Vec::new()));
        let result = work();
        (result, self.assumptions.replace(outer).unwrap_or_default())
    }

    /// Runs work whose assumptions are not needed: a theorem gives better ones, or the result does
    /// not depend on it.
    pub fn freely<T>(&self, work: impl FnOnce() -> T) -> T {
        let outer = self.assumptions.take();
        let result = work();
        self.assumptions.replace(outer);
        result
    }

    pub(super) fn is_assuming(&self) -> bool {
        self.assumptions.borrow().is_some()
    }

    pub fn assume(&self, assumption: Assumption) {
        if let Some(assumptions) = self.assumptions.borrow_mut().as_mut() {
            assumptions.push(assumption);
        }
    }

    /// Runs `work` with its events recorded.
    pub fn traced<T>(&self, work: impl FnOnce() -> T) -> T {
        self.with_tracing(true, work)
    }

    /// Runs auxiliary work, whose events would only distract.
    pub fn quietly<T>(&self, work: impl FnOnce() -> T) -> T {
        self.with_tracing(false, work)
    }

    fn with_tracing<T>(&self, tracing: bool, work: impl FnOnce() -> T) -> T {
        let before = self.tracing.replace(tracing);
        let result = work();
        self.tracing.set(before);
        result
    }

    /// Runs `work` with its events hanging under the last one.
    pub fn nested<T>(&self, work: impl FnOnce() -> T) -> T {
        self.depth.set(self.depth.get() + 1);
        let result = work();
        self.depth.set(self.depth.get() - 1);
        result
    }

    /// Runs `work`, and drops its events if it fails, since it may then be run again.
    pub fn attempt<T, E>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        let mark = self.trace.borrow().len();
        let result = work();
        if result.is_err() {
            self.trace.borrow_mut().truncate(mark);
        }
        result
    }
}

#[cfg(test)]
impl Default for Context {
    fn default() -> Context {
        Context::current()
    }
}
