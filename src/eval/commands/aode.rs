//! `solve_aode`: the series with given initial values, or without any the critical points.
//!
//! The equation is F(y, y') = 0, and the option `at` gives c0 = y(0), and perhaps c1 = y'(0). A
//! point of the curve of F is *critical* if y' or dF/dy' vanishes there.

use std::slice;
use std::sync::Arc;

use crate::algebra::{Context, Field, Reason, Series};
use crate::aode::{self, CriticalPoint, Equation, InitialValues, Solution};
use crate::curve::{Approximation, PlaneCurve};
use crate::eval::arguments::Ambient;
use crate::eval::arguments::Call;
use crate::eval::arguments::{occurring, without_parameters};
use crate::eval::reading::Glued;
use crate::eval::results::aode::{CriticalPoints, Solutions};
use crate::eval::values;
use crate::eval::{Environment, Expected, Formula, Name, Result, Value, within};
use crate::syntax::{Expr, Kind};

#[derive(Debug)]
pub enum Refusal {
    /// `vars` does not list exactly the unknown and its derivative.
    VarsAreNotTwo,
    /// The equation has a derivative of order two or more.
    HigherDerivative {
        name: Name,
    },
    /// The equation has a variable other than the unknown and its derivative.
    OtherVariable {
        name: Name,
    },
    /// That other variable is probably meant for this product.
    RunTogether {
        name: Name,
        product: String,
    },
    /// The equation has `diff(y, t)`, which is 0 since nothing says that y depends on t.
    DerivativeOfPlainY,
    PositiveCharacteristic,
    /// `order` or `terms` is given without `at`, so there is no series to apply it to.
    LengthWithoutInitialValues,
}

impl Reason for Refusal {}

pub fn solve_aode(call: &Call) -> Result<Value> {
    if let Some(derivative) = call.arguments[0].find(&is_derivative_of_plain_y) {
        return within(&derivative.span, || Err(Refusal::DerivativeOfPlainY.into()));
    }
    let listed = call.vars()?;
    let written = call.argument(0, |value| Written::new(call, value, listed))?;
    let at = call.option("at", |value| written.initial_values(call, value))?;
    let Problem { curve, at } =
        call.in_argument(0, || written.with(call, at.unwrap_or_default()))?;
    let equation = Equation::new(&curve, call.ctx)?;
    match at {
        Some(at) => solutions(call, &curve, &equation, at),
        None => critical_points(call, &curve, equation),
    }
}

fn is_derivative_of_plain_y(expr: &Expr) -> bool {
    let Kind::Call(name, arguments) = &expr.kind else {
        return false;
    };
    name == "diff" && arguments.first().and_then(Expr::as_name) == Some("y")
}

/// An equation as it was typed.
struct Written {
    equation: values::Equation,
    /// The unknown and its derivative.
    names: Vec<Name>,
    /// The names that are no parameters, whatever they look like.
    variables: Vec<Name>,
    parameters: Vec<Name>,
}

/// An equation and its initial values, in one field.
struct Problem {
    /// F, with the unknown for its first variable and the derivative for its second.
    curve: Arc<PlaneCurve>,
    at: Option<InitialValues>,
}

impl Written {
    /// It names the command's variables.
    fn new(call: &Call, value: &Value, listed: Option<Vec<Name>>) -> Result<Written> {
        let equation = value.equation()?;
        let found = occurring(slice::from_ref(&equation.polynomial));
        let unknowns = found.iter().filter_map(|name| name.strip_suffix('\''));
        let independent = found.iter().filter_map(Name::argument).chain(["t"]);
        let mut variables = listed.clone().unwrap_or_default();
        variables.extend(unknowns.chain(independent).map(Name::from));

        let mut parameters = call.parameters_among(&equation.sides(), &variables);
        // Without a derivative, a letter is more likely meant for one.
        if listed.is_none() && !found.iter().any(|name| name.ends_with('\'')) {
            parameters.retain(|name| call.evaluator.is_declared(name));
        }
        let bare = without_parameters(&equation.polynomial, &parameters);
        let names = match listed {
            Some(names) if names.len() != 2 => return Err(Refusal::VarsAreNotTwo.into()),
            Some(names) => {
                call.check_variables(slice::from_ref(&bare), &names, Ambient::Plane)?;
                names
            }
            None => unknown_and_derivative(&bare, call.evaluator.environment)?,
        };
        call.name_variables(&names);
        Ok(Written {
            equation,
            names,
            variables,
            parameters,
        })
    }

    /// One number or two.
    fn initial_values(&self, call: &Call, value: &Value) -> Result<Vec<Formula>> {
        let (variables, known) = (&self.variables, &self.parameters);
        match value.items() {
            Some(items) if items.values.len() == 2 => {
                call.coordinates_of(&items.values, variables, known)
            }
            _ => Ok(vec![call.coordinate(
                value,
                Expected::InitialValues,
                variables,
                known,
            )?]),
        }
    }

    /// `at` holds no, one or two numbers.
    fn with(&self, call: &Call, at: Vec<Formula>) -> Result<Problem> {
        let parameters = [self.parameters.clone(), occurring(&at)].concat();
        let sides = self.equation.inputs(&parameters);
        let inputs: Vec<&Formula> = sides.iter().copied().chain(&at).collect();
        let inputs = call.over_parameters(&inputs, &parameters, None)?;
        let (sides, numbers) = inputs.split_at(sides.len());
        let f = call.polynomial_of(sides)?;
        if f.field().characteristic() > 0 {
            return Err(Refusal::PositiveCharacteristic.into());
        }
        let curve = PlaneCurve::new(f.renamed(&self.names)?.numerator().to_bivariate()?)?;
        curve.assume_not_constant(call.ctx)?;
        let c0 = numbers.first().and_then(Formula::as_number);
        let c1 = numbers.get(1).and_then(Formula::as_number);
        Ok(Problem {
            curve: Arc::new(curve),
            at: c0.map(|c0| InitialValues { c0, c1 }),
        })
    }
}

/// The name that has a prime in f, by default y, without its prime and with it.
fn unknown_and_derivative(f: &Formula, environment: &Environment) -> Result<Vec<Name>> {
    let found = f.variables();
    let primed = found.iter().find(|name| name.ends_with('\''));
    let unknown = primed.map_or("y", |name| name.trim_end_matches('\''));
    let names = vec![Name::from(unknown), Name::from(format!("{unknown}'"))];
    match found.iter().find(|name| !names.contains(name)).cloned() {
        Some(name) if name.ends_with("''") => Err(Refusal::HigherDerivative { name }.into()),
        Some(name) => Err(match run_together(&found, environment) {
            Some(refusal) => refusal.into(),
            None => Refusal::OtherVariable { name }.into(),
        }),
        None => Ok(names),
    }
}

/// The first name that is a letter before y or y'.
fn run_together(found: &[Name], environment: &Environment) -> Option<Refusal> {
    found.iter().find_map(|name| {
        let unprimed = name.trim_end_matches('\'');
        let glued = Glued::split(unprimed, |word| word == "y", environment)?;
        Some(Refusal::RunTogether {
            name: name.clone(),
            product: glued.product + &name[unprimed.len()..],
        })
    })
}

fn solutions(
    call: &Call,
    curve: &Arc<PlaneCurve>,
    equation: &Equation,
    at: InitialValues,
) -> Result<Value> {
    let base = curve.field();
    let digits = call.digits()?;
    let solutions = aode::solutions(equation, &at, call.length()?, call.ctx)?;
    let mut conjugates = Vec::new();
    for solution in &solutions {
        conjugates.push(conjugates_of(solution, base, digits, call.ctx)?);
    }
    let result = Solutions {
        curve: curve.clone(),
        solutions,
        conjugates,
        has_digits: digits.is_some(),
        constant: equation.has_constant_solution(&at, call.ctx)?,
        at,
    };
    call.report(base, result)
}

/// The conjugates of a solution. Without `digits`, they only serve to say which are real.
fn conjugates_of(
    solution: &Solution,
    base: &Field,
    digits: Option<usize>,
    ctx: &Context,
) -> Result<Vec<Approximation>> {
    if digits.is_none() && !base.has_definite_numbers() {
        return Ok(Vec::new());
    }
    // Over a real field, a conjugate is real exactly when its field is. So no term is needed.
    let y = if digits.is_none() && base.is_real(ctx)? {
        solution.y.with_order(Some(0))
    } else {
        solution.y.clone()
    };
    // The graph (y, t) is a parametrization, which is real exactly when y is.
    let t = Series::monomial(base.one(), 1);
    let digits = digits.unwrap_or(1);
    let mut conjugates = Approximation::all(&[&y, &t], &solution.field, base, digits, ctx)?;
    for conjugate in &mut conjugates {
        conjugate.coordinates.truncate(1);
    }
    Ok(conjugates)
}

fn critical_points(call: &Call, curve: &Arc<PlaneCurve>, equation: Equation) -> Result<Value> {
    if call.has("order") || call.has("terms") {
        return Err(Refusal::LengthWithoutInitialValues.into());
    }
    let base = curve.field();
    let points = aode::critical_points(&equation, call.ctx)?;
    let coordinates = |CriticalPoint { point, .. }: &_| Ok(vec![point.x.clone(), point.y.clone()]);
    let approximations = call.decimal_points(&points, base, coordinates)?;
    let result = CriticalPoints {
        curve: curve.clone(),
        equation,
        points,
        approximations,
    };
    call.report(base, result)
}
