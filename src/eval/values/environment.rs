//! The bound names.

use std::collections::BTreeMap;

use super::value::{Sort, Value};
use crate::algebra::Reason;
use crate::eval::{Command, Name, Result};
use crate::syntax::{Bindings, KEYWORDS, is_product_of_coordinates};

/// The names that have a value without being bound.
const CONSTANTS: [&str; 7] = ["I", "true", "false", "null", "infinity", "Infinity", "oo"];

#[derive(Clone, Debug, Default)]
pub struct Environment {
    bindings: BTreeMap<String, Binding>,
    /// How many changes there have been.
    clock: u64,
}

#[derive(Clone, Debug)]
struct Binding {
    value: Value,
    /// The clock when it was made. A number with several names is printed by the oldest.
    time: u64,
}

/// A name whose binding would change the meaning of ordinary formulas.
#[derive(Debug)]
pub enum Unbindable {
    /// A coordinate (x, y, z or a capital of them) or a product such as xy, a derivative, or the
    /// parameter t.
    Variable { name: String },
    /// A keyword or a constant.
    Reserved { name: String },
}

impl Reason for Unbindable {}

impl Environment {
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.bindings.get(name).map(|binding| &binding.value)
    }

    /// Whether the statement `parameters` has named it.
    pub fn is_declared(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| value.is_variable(name))
    }

    /// The names with their values, oldest first.
    pub fn bindings(&self) -> Vec<(&str, &Value)> {
        let mut bindings: Vec<_> = self.bindings.iter().collect();
        bindings.sort_by_key(|(_, binding)| binding.time);
        bindings
            .into_iter()
            .map(|(name, binding)| (name.as_str(), &binding.value))
            .collect()
    }

    /// The names alone, in alphabetical order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.bindings.keys().map(String::as_str)
    }

    /// The names that are bound to numbers.
    pub fn numbers(&self) -> Vec<Name> {
        let mut names = Vec::new();
        for (name, binding) in &self.bindings {
            if binding.value.sort() == Sort::Number {
                names.push(name.as_str().into());
            }
        }
        names
    }

    pub fn without(&self, name: &str) -> Environment {
        let mut rest = self.clone();
        rest.bindings.remove(name);
        rest
    }

    /// Binds a name, or without a value forgets it.
    pub fn set(&mut self, name: String, value: Option<Value>) {
        self.clock += 1;
        let time = self.clock;
        match value {
            Some(value) => self.bindings.insert(name, Binding { value, time }),
            None => self.bindings.remove(&name),
        };
    }

    pub fn check_bindable(name: &str) -> Result<()> {
        if name == "t" || name.ends_with('\'') || is_product_of_coordinates(name) {
            return Err(Unbindable::Variable { name: name.into() }.into());
        }
        if KEYWORDS.contains(&name) || CONSTANTS.contains(&name) {
            return Err(Unbindable::Reserved { name: name.into() }.into());
        }
        Ok(())
    }

    /// An argument of a function and the name of a loop may also be a coordinate, or t.
    pub fn check_local(name: &str) -> Result<()> {
        if name.len() == 1 && name != "I" {
            return Ok(());
        }
        Environment::check_bindable(name)
    }

    pub fn is_bindable(name: &str) -> bool {
        Environment::check_bindable(name).is_ok()
    }
}

impl Bindings for Environment {
    fn is_bound(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    fn is_function(&self, name: &str) -> bool {
        matches!(self.get(name), Some(Value::Function(_)))
    }

    /// With a command, a number or a variable before the brackets, it is a true equation.
    fn may_define(&self, name: &str) -> bool {
        let is_number = self.get(name).is_some_and(|value| value.number().is_ok());
        Environment::is_bindable(name) && Command::named(name).is_none() && !is_number
    }
}
