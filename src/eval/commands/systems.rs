//! `solve`, and the genus of a space curve. Their variables are by default in alphabetical order.

use std::sync::Arc;

use super::chains::{checked_chains, no_curve};
use crate::algebra::{Context, Multivariate};
use crate::chain::{self, Variety};
use crate::eval::arguments::{
    Call, ParameterRefusal, Systems, as_system, chains_in, distinct_variables, formulas_of,
};
use crate::eval::results::systems::{Solved, SpaceGenus};
use crate::eval::{Expected, Formula, Name, Result, Value};

pub fn solve(call: &Call) -> Result<Value> {
    let subject = call.applied_argument(0)?;
    let equations = call.in_argument(0, || match as_system(&subject) {
        Some(_) => formulas_of(&subject),
        None => Ok(vec![subject.formula_for(Expected::Equation)?]),
    })?;
    let names = match unknowns(call)? {
        Some(names) => names,
        None => alphabetical(&equations)
            .and_then(|names| call.undeclared(names))
            .unwrap_or_else(|| vec!["x".into()]),
    };
    let side =
        |f: &Formula, side: &Multivariate| Arc::new(Formula::polynomial(side.clone(), f.names()));
    let numerators = equations.iter().map(|f| side(f, f.numerator())).collect();
    let denominators = equations
        .iter()
        .map(|f| side(f, &f.denominator()))
        .collect();
    let input = call.in_any_characteristic(&[numerators, denominators], Some(names))?;

    let variety = with_denominators_inverted(&input, call.ctx)?;
    if variety.variables > input.variables {
        // The trace has one more variable, for the inverse of the denominators.
        let variables = call.variables();
        call.name_variables(&[&variables[..], &[variables.unused(&["u", "w"])]].concat());
    }
    let points = chain::solve(&variety.system, &variety.field, variety.variables, call.ctx)?;
    let coordinates = |point: &Vec<_>| Ok(point[..input.variables].to_vec());
    let result = Solved {
        approximations: call.decimal_points(&points, &input.field, coordinates)?,
        unknowns: input.variables,
        variety,
        points,
    };
    call.report(&input.field, result)
}

/// Those of `vars`, or of the later arguments: a list, or one variable each.
fn unknowns(call: &Call) -> Result<Option<Vec<Name>>> {
    let count = call.arguments.len();
    if count == 1 {
        return call.vars();
    }
    if count == 2 && call.argument(1, |value| Ok(value.items().is_some()))? {
        return call.argument(1, distinct_variables).map(Some);
    }
    let mut variables = Vec::new();
    for index in 1..count {
        variables.push(Formula::named(call.argument(index, Value::variable)?));
    }
    distinct_variables(&Value::list(variables)).map(Some)
}

/// The numerators and, if there is a denominator, an equation that gives their product an inverse.
fn with_denominators_inverted(input: &Systems, ctx: &Context) -> Result<Variety> {
    let [numerators, denominators] = &input.systems[..] else {
        unreachable!("two lists were read");
    };
    let field = &input.field;
    let mut variety = Variety {
        system: numerators.clone(),
        field: field.clone(),
        variables: input.variables,
    };
    let mut product = Multivariate::one(field);
    for denominator in denominators {
        product = product.checked_mul(denominator, ctx)?;
    }
    ctx.assume_not_identically_zero(&product)?;
    if !product.is_constant() {
        let inverse = Multivariate::variable(field, input.variables);
        variety
            .system
            .push(product * inverse - Multivariate::one(field));
        variety.variables += 1;
    }
    Ok(variety)
}

/// Whether the first argument is a system or a list of chains, and not a plane curve.
pub(super) fn is_in_space(call: &Call) -> Result<bool> {
    let subject = call.subject()?;
    if as_system(&subject).is_none() {
        return Ok(chains_in(&subject).is_some());
    }
    let Some(pair) = call.traced_pair(&subject)? else {
        // Three functions of one variable were meant as a parametrization, which must be a pair.
        let unknowns = formulas_of(&subject)
            .ok()
            .and_then(|system| alphabetical(&system));
        let is_traced =
            matches!(subject, Value::Point(_)) && unknowns.is_some_and(|u| u.len() == 1);
        return Ok(!is_traced || call.has("vars"));
    };
    // A pair is a system if `vars` lists what would be its parameter.
    let listed = call.vars()?.unwrap_or_default();
    Ok(pair
        .iter()
        .flat_map(Formula::variables)
        .any(|name| listed.contains(&name)))
}

pub(super) fn genus(call: &Call) -> Result<Value> {
    let subject = call.subject()?;
    let is_chain = subject.part("polynomials").is_some();
    let chains = chains_in(&subject).or_else(|| is_chain.then(|| vec![subject.clone()]));
    let Some(chains) = chains else {
        let mut input = in_numbers_only(call.systems(&[subject], alphabetical)?)?;
        let variety = Variety {
            system: input.systems.remove(0),
            field: input.field.clone(),
            variables: input.variables,
        };
        let result = SpaceGenus {
            models: call.in_argument(0, || Ok(variety.plane_models(call.ctx)?))?,
            variety: Some(variety),
        };
        return call.report(&input.field, result);
    };

    if chains.is_empty() {
        return Err(no_curve().into());
    }
    let input = in_numbers_only(call.systems(&chains, alphabetical)?)?;
    let given = call.ctx.quietly(|| checked_chains(call, &input))?;
    let distinct = call.ctx.quietly(|| chain::irredundant(&given, call.ctx))?;
    let models = chain::plane_models(&distinct, call.ctx)?;
    if models.is_empty() {
        return Err(no_curve().into());
    }
    let variety = None;
    call.report(&input.field, SpaceGenus { variety, models })
}

fn in_numbers_only(input: Systems) -> Result<Systems> {
    if input.field.has_parameters() {
        return Err(ParameterRefusal::SpaceGenus.into());
    }
    Ok(input)
}

fn alphabetical(formulas: &[Arc<Formula>]) -> Option<Vec<Name>> {
    let mut names: Vec<Name> = formulas.iter().flat_map(|f| f.variables()).collect();
    names.sort_by_cached_key(Name::alphabetical_key);
    names.dedup();
    (!names.is_empty()).then_some(names)
}
