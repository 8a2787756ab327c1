//! Defines and calls the functions of users.
//!
//! A function keeps the values of the bound names in its body, so later bindings do not change it.
//! The spans of its body refer to its own text, so a failure there is blamed on the call.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Evaluator;
use super::scope::{Outer, Scope, check_targets};
use crate::algebra::Reason;
use crate::eval::reading::Gluing;
use crate::eval::values::{Function, Local, NestedTooDeep};
use crate::eval::{Circumstance, Failure, Formula, Result, Value};
use crate::syntax::{Definition, Dialect, Expr, Kind, NESTING};

/// How deep calls may nest.
const MOST_CALLS: usize = 1000;

/// How deep expressions may nest, through all the calls. It keeps the evaluator within its stack.
pub(super) const MOST_DEPTH: usize = 8000;

#[derive(Debug)]
pub enum DefinitionRefusal {
    /// `f(x) = x + f(x)^2`, whose solution is a series. It holds the two sides as they were typed.
    Implicit {
        head: String,
        body: String,
    },
    RepeatedName {
        name: String,
    },
    WrongCount {
        head: String,
        expected: usize,
        given: usize,
    },
    CallsTooDeep {
        limit: usize,
    },
    ExpressionsTooDeep {
        limit: usize,
    },
}

impl Reason for DefinitionRefusal {}

impl Evaluator<'_> {
    pub(super) fn define(&self, definition: &Arc<Definition>) -> Result<Value> {
        check_targets(&definition.parameters)?;
        if calls_itself_unchanged(definition) {
            let refusal = DefinitionRefusal::Implicit {
                head: self.source[definition.head.clone()].into(),
                body: self.quoted(&definition.body).into(),
            };
            return Err(Failure::at(&definition.head, refusal));
        }
        let mut captured = Vec::new();
        for name in self.outside_names(definition) {
            if let Some(value) = self.bound(name) {
                let (name, value) = (name.into(), value.clone());
                captured.push(Local { name, value });
            }
        }
        let depth = 1 + captured
            .iter()
            .map(|local| local.value.depth())
            .max()
            .unwrap_or(0);
        if depth > NESTING {
            return Err(NestedTooDeep { limit: NESTING }.into());
        }
        Ok(Value::Function(Arc::new(Function {
            definition: definition.clone(),
            source: self.source.into(),
            captured,
            depth,
        })))
    }

    /// The names that the body may read, other than the function's own and those of its arguments.
    fn outside_names<'d>(&self, definition: &'d Definition) -> BTreeSet<&'d str> {
        // Any word may stand in the arguments of a command on a curve.
        let in_curve = Evaluator {
            gluing: Gluing::in_curve(&[]),
            ..*self
        };
        let mut names = BTreeSet::new();
        definition.body.walk(&mut |expr| {
            if let Kind::Name(name) | Kind::Call(name, _) = &expr.kind {
                names.extend([name.as_str(), name.trim_end_matches('\'')]);
                names.extend(in_curve.glued_letters(name).unwrap_or_default());
            }
        });
        names.remove(definition.name.as_str());
        for parameter in &definition.parameters {
            names.remove(parameter.name.as_str());
        }
        names
    }

    /// The function that `name` is bound to, if any.
    pub(super) fn function(&self, name: &str) -> Option<&Arc<Function>> {
        match self.bound(name)? {
            Value::Function(function) => Some(function),
            _ => None,
        }
    }

    /// Evaluates the arguments, and then has `read` evaluate the body.
    pub(super) fn call<T>(
        &self,
        function: &Arc<Function>,
        arguments: &[Expr],
        read: impl FnOnce(&Evaluator, &Expr) -> Result<T>,
    ) -> Result<T> {
        let expected = function.definition.parameters.len();
        if arguments.len() != expected {
            let refusal = DefinitionRefusal::WrongCount {
                head: function.head().into(),
                expected,
                given: arguments.len(),
            };
            return Err(refusal.into());
        }
        let values = arguments.iter().map(|argument| self.value(argument));
        self.apply(function, values.collect::<Result<_>>()?, read)
    }

    /// Its value when each argument is the variable of that name.
    pub fn at_own_variables(&self, function: &Arc<Function>) -> Result<Value> {
        let parameters = function.definition.parameters.iter();
        let variables = parameters.map(|target| Formula::variable(&target.name).into());
        self.apply(function, variables.collect(), |inner, body| {
            inner.value(body)
        })
    }

    fn apply<T>(
        &self,
        function: &Arc<Function>,
        arguments: Vec<Value>,
        read: impl FnOnce(&Evaluator, &Expr) -> Result<T>,
    ) -> Result<T> {
        if self.calls() == MOST_CALLS {
            return Err(DefinitionRefusal::CallsTooDeep { limit: MOST_CALLS }.into());
        }
        let definition = &function.definition;
        let mut locals = Vec::new();
        for (target, value) in definition.parameters.iter().zip(&arguments) {
            let (name, value) = (target.name.as_str().into(), value.clone());
            locals.push(Local { name, value });
        }
        locals.push(Local {
            name: definition.name.as_str().into(),
            value: Value::Function(function.clone()),
        });
        let scope = Scope {
            locals: &locals,
            outer: Outer::Function(function),
            calls: self.calls() + 1,
        };
        let inner = Evaluator {
            source: &function.source,
            dialect: Dialect::Current,
            scope: Some(&scope),
            gluing: Gluing::default(),
            ..*self
        };
        read(&inner, &definition.body).map_err(|mut failure| {
            failure.span = None;
            if !failure.is_within_call() {
                let name = definition.name.clone();
                failure
                    .circumstances
                    .push(Circumstance::Call { name, arguments });
            }
            failure
        })
    }
}

impl Failure {
    pub(super) fn is_within_call(&self) -> bool {
        let is_call =
            |circumstance: &Circumstance| matches!(circumstance, Circumstance::Call { .. });
        self.circumstances.iter().any(is_call)
    }
}

/// Whether the body has the head of the definition, or the function's name as a variable.
fn calls_itself_unchanged(definition: &Definition) -> bool {
    let parameters = || {
        definition
            .parameters
            .iter()
            .map(|target| Some(target.name.as_str()))
    };
    if parameters().any(|name| name == Some(&definition.name)) {
        return false;
    }
    let mut is_found = false;
    definition.body.walk(&mut |expr| {
        is_found |= match &expr.kind {
            Kind::Name(name) => name.trim_end_matches('\'') == definition.name,
            Kind::Call(name, items) => {
                *name == definition.name && items.iter().map(Expr::as_name).eq(parameters())
            }
            _ => false,
        };
    });
    is_found
}
