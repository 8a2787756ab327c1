//! The last result that was printed, whose made-up names a user may copy into the option `at`.
//!
//! A name that is not bound is a variable, so it keeps that meaning wherever a variable can stand.
//! In `at` none can, and a made-up name is not taken for a parameter. There the session runs the
//! `where` lines of the name, as if they were pasted.

use std::sync::Arc;

use crate::algebra::Context;
use crate::eval::values::Mismatch;
use crate::eval::{Environment, Failure, Name, Role, Value, Variables};
use crate::render;

/// With all that decided the names in it.
pub struct Printed {
    pub value: Value,
    pub variables: Variables,
    pub environment: Arc<Environment>,
}

/// A name that a statement lacks, and the statements that bind it.
pub struct Remedy {
    pub name: Name,
    pub statements: Vec<String>,
}

impl Printed {
    /// For a failure that came from one of its names in the option `at`.
    pub fn remedy(
        &self,
        failure: &Failure,
        environment: &Environment,
        ctx: &Context,
    ) -> Option<Remedy> {
        let mismatch = failure.error.reason::<Mismatch>()?;
        if !matches!(mismatch.roles.last(), Some(Role::Option("at"))) {
            return None;
        }
        let names = mismatch.found.formula().ok()?.variables();
        let is_made_up = |name: &Name| !self.where_lines(name, ctx).is_empty();
        let name = names.into_iter().rfind(is_made_up)?;
        let statements = self.where_lines(&name, ctx);
        let helps = environment.get(&name).is_none();
        helps.then_some(Remedy { name, statements })
    }

    /// The statements that bind a name as it was meant there. There are none unless it was made up.
    pub fn where_lines(&self, name: &Name, ctx: &Context) -> Vec<String> {
        render::where_lines(name, &self.value, &self.variables, &self.environment, ctx)
    }
}
