//! What every long algorithm carries: the interrupt, the progress line and the trace.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::{Bivariate, Error, Fraction, Message, Monitor, Multivariate, Name, Poly, Result, Step};

pub struct Context {
    monitor: Arc<Monitor>,
    tracing: Cell<bool>,
    depth: Cell<usize>,
    steps: RefCell<Vec<Step>>,
    variables: RefCell<Vec<Name>>,
}

#[cfg(test)]
impl Default for Context {
    fn default() -> Context {
        Context::current()
    }
}

impl Context {
    /// A context with no trace, under the monitor that watches this thread.
    pub fn current() -> Context {
        Context {
            monitor: Monitor::current(),
            tracing: Cell::new(false),
            depth: Cell::new(0),
            steps: RefCell::default(),
            variables: RefCell::new(vec!["x".into(), "y".into()]),
        }
    }

    pub fn poll(&self) -> Result<()> {
        if self.monitor.is_cancelled() { Err(Error::Interrupted) } else { Ok(()) }
    }

    /// Polls, and says what is being worked on.
    pub fn progress(&self, text: impl Into<String>) -> Result<()> {
        self.monitor.set_progress(text.into());
        self.poll()
    }

    /// Runs `work` and returns the steps it recorded.
    pub fn traced<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Step>) {
        let before = self.tracing.replace(true);
        let result = work();
        self.tracing.set(before);
        (result, self.steps.take())
    }

    /// Runs auxiliary work whose steps would only distract.
    pub fn quietly<T>(&self, work: impl FnOnce() -> T) -> T {
        let before = self.tracing.replace(false);
        let result = work();
        self.tracing.set(before);
        result
    }

    pub fn is_tracing(&self) -> bool {
        self.tracing.get()
    }

    /// Records a step; `message` runs only when a trace was asked for.
    pub fn note(&self, message: impl FnOnce() -> Message) {
        if self.is_tracing() {
            let step = Step { depth: self.depth.get(), message: message() };
            self.steps.borrow_mut().push(step);
        }
    }

    /// Runs `work` with its steps hanging under the last one.
    pub fn nested<T>(&self, work: impl FnOnce() -> T) -> T {
        self.depth.set(self.depth.get() + 1);
        let result = work();
        self.depth.set(self.depth.get() - 1);
        result
    }

    /// Runs `work`, and drops its steps if it fails, since it may then be run again.
    pub fn attempt<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let mark = self.steps.borrow().len();
        work().inspect_err(|_| self.steps.borrow_mut().truncate(mark))
    }

    /// Sets the names that messages use for the variables, smallest first.
    pub fn name_variables(&self, names: &[Name]) {
        self.variables.replace(names.to_vec());
    }

    pub fn variables(&self) -> Vec<Name> {
        self.variables.borrow().clone()
    }

    pub fn x(&self) -> String {
        self.variables.borrow()[0].to_string()
    }

    pub fn y(&self) -> String {
        self.variables.borrow()[1].to_string()
    }

    pub fn in_x(&self, f: &Poly) -> Fraction {
        Fraction::univariate(f, &self.x())
    }

    pub fn formula(&self, f: &Multivariate) -> Fraction {
        Fraction::polynomial(f.clone(), &self.variables())
    }

    pub fn in_xy(&self, f: &Bivariate) -> Fraction {
        Fraction::bivariate(f, &self.x(), &self.y())
    }
}
