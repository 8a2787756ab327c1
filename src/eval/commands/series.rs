//! `series`, `truncate`, and the coefficients of a series.

use super::Refusal;
use crate::algebra::Slope;
use crate::curve::{Abscissa, Length};
use crate::eval::arguments::{BothOrderAndTerms, Call, order};
use crate::eval::results::expansions::Expansion;
use crate::eval::{Expected, Formula, LocalSeries, Name, Operand, Radicals, Result, Value, within};
use crate::syntax::Kind;

/// What the arguments after the first may give.
#[derive(Default)]
struct Request {
    variable: Option<Name>,
    at: Option<Abscissa>,
    order: Option<Slope>,
}

pub fn series(call: &Call) -> Result<Value> {
    let subject = call.applied_argument(0)?;
    let function = call.in_argument(0, || subject.operand_for(Expected::FunctionOfOneVariable))?;
    let request = request(call)?;
    let names = function.variables();
    let is_parameter = |name: &Name| call.evaluator.may_be_parameter(name);
    let variable = request.variable.unwrap_or_else(|| match &names[..] {
        [only] => only.clone(),
        _ => {
            let coordinate = names.iter().find(|name| !is_parameter(name));
            coordinate.cloned().unwrap_or_else(|| "x".into())
        }
    });
    let others_are_parameters = names.contains(&variable)
        && names
            .iter()
            .all(|name| *name == variable || is_parameter(name));
    if !function.is_exact() || !(names.is_empty() || others_are_parameters) {
        return call.in_argument(0, || Err(subject.is_not(Expected::FunctionOfOneVariable)));
    }
    let length = match (request.order, call.length()?) {
        (None, length) => length,
        (Some(order), Length::Usual) => Length::Order(order),
        _ => return Err(BothOrderAndTerms.into()),
    };
    expansion(call, &function, &variable, request.at, length)
}

/// `puiseux`, when its argument has turned out to be nested radicals of one variable.
pub(super) fn puiseux_of_radicals(
    call: &Call,
    function: &Operand,
    variable: &Name,
) -> Result<Value> {
    expansion(call, function, variable, None, call.length()?)
}

/// The option `at` gives the point unless an argument has.
fn expansion(
    call: &Call,
    function: &Operand,
    variable: &Name,
    at: Option<Abscissa>,
    length: Length,
) -> Result<Value> {
    let at = match (at, call.option("at", Value::abscissa)?) {
        (Some(_), Some(_)) => return Err(Refusal::TwoPoints.into()),
        (at, option) => at.or(option),
    };
    let at = at.unwrap_or_else(Abscissa::zero);
    let y = if &**variable == "y" { "x" } else { "y" };
    call.name_variables(&[variable.clone(), y.into()]);

    let over = call.over([])?;
    let mut parameters = function.variables();
    parameters.retain(|name| name != variable);
    let in_one_field = |formulas: &[&Formula]| match &parameters[..] {
        [] => call.in_common_tower(formulas, over.as_ref()),
        // The expansion clears the denominators that come of making a divisor monic.
        _ => call
            .ctx
            .freely(|| call.over_parameters(formulas, &parameters, over.as_ref())),
    };
    let (function, at) = Radicals::of(function).numbered(variable, &at, in_one_field, call.ctx)?;
    let found = call.in_argument(0, || Ok(function.series(&at, length, call.ctx)?))?;
    let series = LocalSeries::new(found, variable, &at);
    // The coefficients are definite numbers, so their whole field counts as the input's.
    let field = series.field().join(function.value.field()).clone();
    let decimals = match call.digits()? {
        Some(digits) => Some(series.decimals(digits, call.ctx)?),
        None => None,
    };
    let result = Expansion {
        function,
        series,
        decimals,
    };
    call.report(&field, result)
}

/// Reads `x = a` or `x`, then perhaps an order; or `x, a, order` as SymPy has it; or the list
/// `{x, a, n}` of Mathematica, whose n is the last exponent shown.
fn request(call: &Call) -> Result<Request> {
    let Some(second) = call.arguments.get(1) else {
        return Ok(Request::default());
    };
    let count = call.arguments.len();
    let role = call.role_of(1);
    match &second.kind {
        Kind::Equation { .. } if count <= 3 => {
            let (variable, at) = call.evaluator.variable_at(second, role)?;
            Ok(Request {
                variable: Some(variable),
                at: Some(at),
                order: call.optional(2, order)?,
            })
        }
        Kind::List(items) if items.len() == 3 && count == 2 => Ok(Request {
            variable: Some(call.read(&items[0], role.clone(), Value::variable)?),
            at: Some(call.read(&items[1], role.clone(), Value::abscissa)?),
            order: Some(call.read(&items[2], role, order)? + 1),
        }),
        _ => {
            let variable = Some(call.argument(1, Value::variable)?);
            let at = call.optional(2, Value::abscissa)?;
            // For Maple this number is the order, and for SymPy the point. Only 0 is no order.
            if count == 3 && matches!(&at, Some(Abscissa::Finite(a)) if !a.is_zero()) {
                return within(
                    &call.arguments[2].span,
                    || Err(Refusal::PointOrOrder.into()),
                );
            }
            let order = call.optional(3, order)?;
            Ok(Request {
                variable,
                at,
                order,
            })
        }
    }
}

pub fn truncate(call: &Call) -> Result<Value> {
    call.argument(0, |value| match value.plain() {
        Value::Series(series) => Ok(series.known_terms(call.ctx)?.into()),
        // A finite series is printed without an O-term, and so reads back as one of these.
        exact @ (Value::Formula(_) | Value::Radicals(_)) => Ok(exact.clone()),
        _ => Err(value.is_not(Expected::Series)),
    })
}

/// `coeff(s, m, k)` for a power m of the variable of s. If s is at a point a, that stands for x -
/// a.
pub(super) fn coefficient(call: &Call, series: &LocalSeries) -> Result<Value> {
    let k = call.optional(2, order)?.unwrap_or(Slope::from(1));
    let of_base = call.argument(1, |base| {
        let power = base.operand_for(Expected::Monomial)?;
        let other_variable = || Refusal::SeriesIsIn {
            variable: series.variable.clone(),
        };
        if !power.is_exact() || power.variables() != [series.variable.clone()] {
            return Err(other_variable().into());
        }
        let zero = Abscissa::zero();
        let own = Some(&series.centre).filter(|centre| matches!(centre, Abscissa::Finite(_)));
        for centre in own.into_iter().chain([&zero]) {
            let term = LocalSeries::expansion(
                &power,
                &series.variable,
                centre,
                Length::Terms(1),
                call.ctx,
            )?;
            if let (None, Some((exponent, c))) = (term.order(), term.terms().next())
                && c.is_one()
            {
                return Ok(Slope::new(exponent, term.ramification as i64));
            }
        }
        Err(base.is_not(Expected::Monomial))
    })?;

    let exponent = of_base * k * series.signed_ramification();
    if series
        .order()
        .is_some_and(|order| Slope::from(order) <= exponent)
    {
        return Err(Refusal::CoefficientPastOrder.into());
    }
    Ok(match exponent.is_integer() {
        true => series.coefficient(exponent.to_integer()).into(),
        false => series.field().zero().into(),
    })
}
