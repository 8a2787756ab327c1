//! Reads lists of polynomials in any number of variables.
//!
//! The order of the variables is that of `vars`. A chain from an earlier result serves as such a
//! list, and remembers its own order.

use std::sync::Arc;

use super::advice::Ambient;
use super::call::Call;
use super::occurring;
use super::variables::distinct_variables;
use crate::algebra::{Elem, Field, Multivariate, Reason};
use crate::eval::{Expected, Formula, Name, Result, Value, each_item};

#[derive(Debug)]
pub enum SystemRefusal {
    /// There is no `vars`. These are the variables that it would have to list.
    NoOrder {
        names: Vec<Name>,
    },
    PositiveCharacteristic,
    NotAPolynomial {
        formula: Formula,
    },
}

impl Reason for SystemRefusal {}

/// Lists of polynomials and the option `at`, all in one field and in the same variables.
pub struct Systems {
    pub systems: Vec<Vec<Multivariate>>,
    pub at: Option<Elem>,
    pub field: Field,
    /// How many variables there are.
    pub variables: usize,
}

impl Call<'_> {
    /// One system in characteristic 0 from each value. They all come from the first argument.
    /// Without `vars` or a remembered order, `default_order` may make one of the variables found.
    pub fn systems(
        &self,
        values: &[Value],
        default_order: fn(&[Arc<Formula>]) -> Option<Vec<Name>>,
    ) -> Result<Systems> {
        let remembered = values.first().and_then(|chain| chain.part("vars"));
        let names = match (self.vars()?, remembered) {
            (None, Some(vars)) => distinct_variables(&vars).ok(),
            (listed, _) => listed,
        };
        let systems: Vec<_> = self.in_argument(0, || values.iter().map(formulas_of).collect())?;
        let names = names.or_else(|| self.undeclared(default_order(&systems.concat())?));
        let read = self.in_any_characteristic(&systems, names)?;
        if read.field.characteristic() > 0 {
            return self.in_argument(0, || Err(SystemRefusal::PositiveCharacteristic.into()));
        }
        Ok(read)
    }

    /// The names that are not declared as parameters, if there is one.
    pub fn undeclared(&self, mut names: Vec<Name>) -> Option<Vec<Name>> {
        names.retain(|name| !self.evaluator.is_declared(name));
        (!names.is_empty()).then_some(names)
    }

    /// The variables become the command's.
    pub fn in_any_characteristic(
        &self,
        systems: &[Vec<Arc<Formula>>],
        names: Option<Vec<Name>>,
    ) -> Result<Systems> {
        let listed = names.as_deref().unwrap_or_default();
        let typed: Vec<Formula> = systems.iter().flatten().map(|f| (**f).clone()).collect();
        let known = self.parameters_among(&typed, listed);
        let at = self.option("at", |value| {
            self.coordinate(value, Expected::Number, listed, &known)
        })?;
        let over = self.over([])?;
        let mut parameters = [known, occurring(at.as_slice())].concat();
        if listed.is_empty() {
            parameters.retain(|name| self.evaluator.is_declared(name));
        }
        // A number goes along even without `at`. It comes back with the common field and all the
        // names, which there may be no polynomial to tell.
        let number = at
            .clone()
            .unwrap_or_else(|| Formula::number(Field::rationals().zero()));
        let given: Vec<&Formula> = typed.iter().chain([&number]).collect();

        self.in_argument(0, || {
            let mut formulas = self.over_parameters(&given, &parameters, over.as_ref())?;
            let number = formulas.pop().expect("the number is last");
            let Some(names) = names.filter(|names| !names.is_empty()) else {
                let names = number.names().to_vec();
                return Err(SystemRefusal::NoOrder { names }.into());
            };
            if let Some(formula) = formulas.iter().find(|f| !f.is_polynomial()) {
                let formula = formula.clone();
                return Err(SystemRefusal::NotAPolynomial { formula }.into());
            }
            self.name_variables(&names);
            self.check_variables(&formulas, &names, Ambient::Space)?;

            let mut formulas = formulas.iter();
            let mut polynomial_systems = Vec::new();
            for system in systems {
                let mut polynomials = Vec::new();
                for formula in formulas.by_ref().take(system.len()) {
                    polynomials.push(formula.renamed(&names)?.numerator().clone());
                }
                polynomial_systems.push(polynomials);
            }
            Ok(Systems {
                systems: polynomial_systems,
                at: at.and(number.as_number()),
                field: number.field().clone(),
                variables: names.len(),
            })
        })
    }
}

/// The items of a list, or the polynomials of a chain from an earlier result.
pub fn as_system(value: &Value) -> Option<Vec<Value>> {
    let list = value.part("polynomials").unwrap_or_else(|| value.clone());
    match list {
        Value::List(items) | Value::Point(items) => Some(items.values.clone()),
        _ => None,
    }
}

/// The chains of an earlier result, or the items of a list of lists or of such chains.
pub fn chains_in(value: &Value) -> Option<Vec<Value>> {
    if let Some(chains) = value.part("chains") {
        return as_system(&chains);
    }
    let items = &value.items()?.values;
    let are_systems = !items.is_empty() && items.iter().all(|item| as_system(item).is_some());
    are_systems.then(|| items.clone())
}

pub fn formulas_of(value: &Value) -> Result<Vec<Arc<Formula>>> {
    let items = as_system(value).ok_or_else(|| value.is_not(Expected::System))?;
    each_item(&items, |item| item.formula_for(Expected::Polynomial))
}
