//! `diff` and `subs`.
//!
//! Both know of unknown functions: a variable y that was written y(x) has the derivative y' in x,
//! and a value for y gives one for y' too. The `argument` of the names y and y' is then x, and
//! their `stem` is y.

use super::polynomials::chosen_variable;
use super::{Note, Refusal};
use crate::algebra::limits;
use crate::eval::arguments::Call;
use crate::eval::operand::Substitution;
use crate::eval::{Name, Operand, Result, Role, Value, each_item, within};

/// The derivative of some order in one variable.
struct Derivative {
    variable: Name,
    order: usize,
}

pub fn diff(call: &Call) -> Result<Value> {
    let mut f = operand_of(call, 0)?;
    let occurring = f.variables();
    for Derivative { variable, order } in derivatives_asked(call, &occurring)? {
        if let [only] = &occurring[..]
            && *only != variable
            && only.argument() != Some(&variable)
        {
            call.evaluator.note(Note::TakenAsConstant {
                constant: only.clone(),
                variable: variable.clone(),
            });
        }
        for _ in 0..order {
            f = f.derivative(&variable, call.ctx)?;
        }
    }
    Ok(f.into())
}

fn operand_of(call: &Call, index: usize) -> Result<Operand> {
    let value = call.applied_argument(index)?;
    call.in_argument(index, || value.operand())
}

/// Reads `x, 2, y`, in which a number is the order of the derivative before it.
fn derivatives_asked(call: &Call, occurring: &[Name]) -> Result<Vec<Derivative>> {
    let mut variable = chosen_variable(call, 1, occurring)?;
    // diff(y(x)^2) is in x.
    if call.arguments.len() == 1
        && let Some(argument) = variable.argument()
    {
        variable = argument.into();
    }
    let mut asked = vec![Derivative { variable, order: 1 }];
    for index in 2..call.arguments.len() {
        call.argument(index, |value| {
            if value.number().is_ok() {
                let last = asked.last_mut().expect("there is a first");
                last.order = value.integer_in(0..=limits::ORDER)?;
            } else {
                asked.push(Derivative {
                    variable: value.variable()?,
                    order: 1,
                });
            }
            Ok(())
        })?;
    }
    Ok(asked)
}

/// Variables, each with its value.
type Substitutions = Vec<Substitution>;

pub fn subs(call: &Call) -> Result<Value> {
    let place = place_of_subject(call);
    let mut values = substitutions(call, place)?;
    let subject = call.applied_argument(place)?;

    let occurring = variables_of(&subject);
    let implied = implied_derivatives(call, &values, &occurring)?;
    for Substitution { variable: name, .. } in &values {
        let has_derivative = implied
            .iter()
            .any(|derivative| *derivative.variable.stem() == **name);
        if !occurring.contains(name) && !has_derivative {
            // A name such as xy may have been meant as the product x*y, so the note points to it.
            let is_glued = |word: &&Name| word.contains(&**name) && !word.ends_with('\'');
            let within = occurring.iter().find(is_glued).cloned();
            call.evaluator.note(Note::DoesNotOccur {
                name: name.clone(),
                within,
            });
        }
    }
    values.extend(implied);

    call.in_argument(place, || {
        let Some(items) = subject.items() else {
            return substitute(call, &subject, &values);
        };
        let images = each_item(&items.values, |item| substitute(call, item, &values))?;
        Ok(Value::list(images))
    })
}

/// The formula comes first, or as in Maple last.
fn place_of_subject(call: &Call) -> usize {
    let last = call.arguments.len() - 1;
    let is_assignment = |index: usize| call.arguments[index].as_assignment().is_some();
    if is_assignment(0) && !is_assignment(last) {
        last
    } else {
        0
    }
}

/// Reads every argument but the subject as `name = value`.
fn substitutions(call: &Call, place_of_subject: usize) -> Result<Substitutions> {
    let mut values = Substitutions::new();
    for (index, argument) in call.arguments.iter().enumerate() {
        if index == place_of_subject {
            continue;
        }
        within(&argument.span, || {
            let (name, expr) = argument.as_assignment().ok_or(Refusal::NotASubstitution)?;
            if value_of(name, &values).is_some() {
                return Err(Refusal::SubstitutedTwice { name: name.into() }.into());
            }
            let value = call.read(expr, Role::ValueOf(name.into()), Value::operand)?;
            let variable = name.into();
            values.push(Substitution { variable, value });
            Ok(())
        })?;
    }
    Ok(values)
}

fn value_of<'a>(name: &str, values: &'a Substitutions) -> Option<&'a Operand> {
    let given = values.iter().find(|given| *given.variable == *name)?;
    Some(&given.value)
}

/// Those of a formula, or of each formula in a list.
fn variables_of(subject: &Value) -> Vec<Name> {
    let values = match subject.items() {
        Some(items) => &items.values,
        None => std::slice::from_ref(subject),
    };
    let operands = values.iter().filter_map(|value| value.operand().ok());
    let names = |operand: Operand| [operand.variables(), operand.parameters()].concat();
    operands.flat_map(names).collect()
}

/// The values of y', y'' and so on that follow from that of y(x), and are not given themselves.
fn implied_derivatives(
    call: &Call,
    given: &Substitutions,
    occurring: &[Name],
) -> Result<Substitutions> {
    let mut implied = Substitutions::new();
    for name in occurring {
        if value_of(name, given).is_some() || value_of(name, &implied).is_some() {
            continue;
        }
        let (Some(x), Some(value)) = (name.argument(), value_of(name.stem(), given)) else {
            continue;
        };
        let x = Name::from(x);
        let depends_on_x = |variable: &Name| *variable == x || variable.argument() == Some(&x);
        if !value.variables().iter().any(depends_on_x) {
            call.evaluator.note(Note::DerivativeVanishes {
                derivative: name.clone(),
            });
        }
        let primes = name.len() - name.stem().len();
        let mut derivative = value.clone();
        for _ in 0..primes {
            derivative = derivative.derivative(&x, call.ctx)?;
        }
        implied.push(Substitution {
            variable: name.clone(),
            value: derivative,
        });
    }
    Ok(implied)
}

fn substitute(call: &Call, subject: &Value, values: &Substitutions) -> Result<Value> {
    let operand = subject.operand()?;
    // A variable that has cancelled is still among the names of a formula.
    let names = operand
        .as_formula()
        .map_or_else(|| operand.variables(), |f| f.names().to_vec());
    let evaluator = &call.evaluator;
    for Substitution { variable, .. } in values {
        // Its value went into the formula already, so nothing would be replaced.
        let is_bound =
            evaluator.is_global(variable) && evaluator.environment.get(variable).is_some();
        let is_a_variable = names.contains(variable)
            || operand.parameters().contains(variable)
            || evaluator.environment.is_declared(variable);
        if is_bound && !is_a_variable {
            let name = variable.clone();
            return Err(Refusal::SubstitutedIsBound { name }.into());
        }
    }
    Ok(operand.substituted(values, call.ctx)?.into())
}
