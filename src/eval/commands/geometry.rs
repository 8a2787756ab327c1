//! The geometry of a first course: `intersections`, `components`, `tangents`, `asymptotes`,
//! `flexes`, `dual`, `implicitize` and `homogenize`.

use crate::algebra::{self, Elem, Monomial};
use crate::curve::ProjectivePoint;
use crate::curve::global::{absolute_factors, dual, flexes, implicit, intersections};
use crate::curve::local::tangents;
use crate::eval::arguments::{Call, CurveNote};
use crate::eval::results::geometry::{
    Components, Dual, Flexes, Implicit, Intersections, Lines, LinesOf,
};
use crate::eval::{Expected, Formula, Name, Result, Value, Variables};

pub fn intersections(call: &Call) -> Result<Value> {
    let curves = call.projective_curves(2)?;
    let (first, second) = (&curves[0].plane, &curves[1].plane);
    let found = intersections::intersections(first, second, call.ctx)?;
    let field = first.field();
    let result = Intersections {
        decimals: call
            .decimal_points(&found.points, field, |meeting| normalized(&meeting.point))?,
        curves: [first.clone(), second.clone()],
        found,
    };
    call.report(field, result)
}

pub fn flexes(call: &Call) -> Result<Value> {
    let curve = call.projective_curve()?;
    let points = flexes::flexes(&curve, call.ctx)?;
    let result = Flexes {
        decimals: call.decimal_points(&points, curve.field(), |flex| normalized(&flex.point))?,
        curve: curve.clone(),
        points,
    };
    call.report(curve.field(), result)
}

fn normalized(point: &ProjectivePoint) -> algebra::Result<Vec<Elem>> {
    Ok(point.normalized()?.coordinates.into())
}

pub fn components(call: &Call) -> Result<Value> {
    let curve = call.projective_curve()?;
    let result = Components {
        components: absolute_factors::projective_components(&curve, call.ctx)?,
        curve: curve.clone(),
    };
    call.report(curve.field(), result)
}

pub fn tangents(call: &Call) -> Result<Value> {
    let (curve, point) = call.projective_curve_at_point()?;
    let result = Lines {
        of: LinesOf::Point,
        tangents: vec![tangents::tangents(&curve, &point.normalized()?, call.ctx)?],
        curve: curve.clone(),
    };
    call.report(curve.field(), result)
}

pub fn asymptotes(call: &Call) -> Result<Value> {
    let curve = call.curve()?;
    let result = Lines {
        of: LinesOf::Infinity,
        tangents: tangents::tangents_at_infinity(&curve, call.ctx)?,
        curve: curve.clone(),
    };
    call.report(curve.field(), result)
}

pub fn dual(call: &Call) -> Result<Value> {
    let curve = call.projective_curve()?;
    let result = Dual {
        equation: dual::dual(&curve, call.ctx)?,
        curve: curve.clone(),
    };
    call.report(curve.field(), result)
}

/// The pair may also be given as two arguments.
pub fn implicitize(call: &Call) -> Result<Value> {
    let mut value = call.applied_argument(0)?;
    if call.arguments.len() == 2 {
        value = Value::list([value, call.applied_argument(1)?]);
    }
    let typed = call.in_argument(0, || {
        call.traced_pair(&value)?
            .ok_or_else(|| value.is_not(Expected::Parametrization))
    })?;
    let functions = call.pair_in_field(typed)?;
    let variables = call.variables();
    // The trace has the parameter too, after the two coordinates.
    let parameter = functions[0]
        .names()
        .first()
        .filter(|name| !variables.contains(name));
    let parameter = parameter
        .cloned()
        .unwrap_or_else(|| variables.unused(&["t", "s"]));
    call.name_variables(&[variables[0].clone(), variables[1].clone(), parameter]);

    let pair = functions.map(|f| f.fraction().clone());
    let equation = call.in_argument(0, || Ok(implicit::implicitize(&pair, call.ctx)?))?;
    let field = equation.field().clone();
    call.report(&field, Implicit { pair, equation })
}

/// A polynomial may have any number of variables, and the second argument names the new one.
pub fn homogenize(call: &Call) -> Result<Value> {
    let subject = call.applied_argument(0)?;
    let f = match subject {
        Value::Formula(_) | Value::Product(_) | Value::Report(_) if !call.has("vars") => {
            let typed = call.in_argument(0, || subject.numerator())?;
            call.in_common_tower(&[&typed], call.over([])?.as_ref())?
                .remove(0)
        }
        _ => {
            let curve = call.named_curve()?;
            curve.variables.homogeneous().formula(&curve.plane.form())
        }
    };
    let polynomial = f.numerator();
    let mut names = f.names().to_vec();
    let z = match call.optional(1, Value::variable)? {
        Some(z) if f.variables().contains(&z) => {
            return call.argument(1, |value| Err(value.is_not(Expected::NewVariable)));
        }
        Some(z) => z,
        None => Variables::new(&f.variables()).next_coordinate(),
    };
    let v = f.number_of(&z);
    if v == names.len() {
        names.push(z);
    }
    let parameters = parameters_beside_x_and_y(call, &f);
    let numbers: Vec<usize> = parameters.iter().map(|name| f.number_of(name)).collect();
    let degree_of =
        |m: &Monomial| m.degree() - numbers.iter().map(|&u| m.exponent(u)).sum::<usize>();
    let degrees = polynomial.terms().map(|(m, _)| degree_of(m));
    let degree = degrees.max().unwrap_or(0);
    let form = polynomial.map_monomials(|m| m.with(v, degree - degree_of(m)));
    let form = Formula::polynomial(form, &names);
    let mut counted = form.variables();
    counted.retain(|name| !parameters.contains(name));
    Ok(
        match denominator_of_coefficients(call, &subject, &counted) {
            Some(denominator) => form.over(&denominator, call.ctx)?.into(),
            None => form.into(),
        },
    )
}

/// That of a polynomial in these variables whose coefficients divide by parameters.
fn denominator_of_coefficients(
    call: &Call,
    subject: &Value,
    variables: &[Name],
) -> Option<Formula> {
    let denominator = subject.equation().ok()?.denominator;
    let parameters = call.parameters_among(std::slice::from_ref(&denominator), variables);
    let is_coefficient =
        !parameters.is_empty() && parameters.len() == denominator.variables().len();
    (is_coefficient && !call.has("vars")).then_some(denominator)
}

/// Letters beside x and y do not count in the degree of a plane curve.
fn parameters_beside_x_and_y(call: &Call, f: &Formula) -> Vec<Name> {
    let mut parameters = call.parameters_among(std::slice::from_ref(f), &[]);
    let mut others = f.variables();
    others.retain(|name| !parameters.contains(name));
    if !matches!(&others.join(" ")[..], "x y" | "X Y") {
        parameters.retain(|name| call.evaluator.is_declared(name));
    }
    if !parameters.is_empty() {
        let parameters = parameters.clone();
        call.evaluator.note(CurveNote::OutOfDegree { parameters });
    }
    parameters
}
