//! Reads the arguments that commands share: curves, points, fields and the lengths of series.

use std::sync::Arc;

use num_traits::ToPrimitive;

use super::call::Call;
use super::{Names, Result, Value, within};
use crate::algebra::{Context, Elem, Field, Fraction, Name, Slope, extends, extension_of_degree, limits, refuse};
use crate::curve::{Abscissa, Length, PlaneCurve, Point};

/// A plane curve with the names of its variables.
#[derive(Debug)]
pub struct Curve {
    pub plane: Arc<PlaneCurve>,
    pub variables: [Name; 2],
    /// The polynomial before reduction, so that further numbers meet its own as complex numbers.
    source: Fraction,
    over: Option<Field>,
}

impl Curve {
    pub fn polynomial(&self) -> Fraction {
        Fraction::bivariate(self.plane.polynomial(), &self.variables[0], &self.variables[1])
    }
}

fn unified_over(formulas: &[&Fraction], over: Option<&Field>, ctx: &Context) -> Result<Vec<Fraction>> {
    let Some(over) = over else { return Ok(Fraction::unify(formulas, ctx)?) };
    let finite = over.characteristic() > 0;
    let anchor = Fraction::number(if finite { over.at_depth(0) } else { over }.zero());
    let unified = Fraction::unify(formulas, ctx)?;
    if !finite && unified.iter().any(|f| f.field().characteristic() > 0) {
        refuse!("these numbers lie in a finite field, not in one of characteristic 0");
    }
    let mut all = Fraction::unify(&unified.iter().chain([&anchor]).collect::<Vec<_>>(), ctx)?;
    let field = all.pop().expect("the anchor is there").field().clone();
    let missing = if finite { over.degree() / num_integer::gcd(over.degree(), field.degree()) } else { 1 };
    let field = extension_of_degree(&field, missing, ctx)?;
    all.into_iter().map(|f| Ok(f.mapped(None, &field)?)).collect()
}

/// An equation with denominators stands for its numerator.
pub fn numerator(value: &Value) -> Result<Fraction> {
    let f = value.formula()?;
    Ok(Fraction::polynomial(f.numerator().clone(), f.names()))
}

pub fn pair(value: &Value) -> Result<Vec<Elem>> {
    match value.items().map(|items| &items.values[..]) {
        Some(both @ [_, _]) => both.iter().map(Value::number).collect(),
        _ => refuse!("a point with two coordinates is due here, as in (0, 0)"),
    }
}

impl Call<'_> {
    /// The formulas in one field that contains `over`. A number that has cancelled stays in it only if it has a name.
    pub fn in_common_field(&self, formulas: &[&Fraction], over: Option<&Field>) -> Result<Vec<Fraction>> {
        let names = Names::new(self.evaluator.environment, &Value::Null, self.ctx);
        let named =
            |f: &Fraction| f.field().levels().rfind(|level| names.bound(level).is_some()).map_or(0, Field::depth);
        let lowered = |depth: &dyn Fn(&Fraction) -> usize| {
            let formulas: Vec<_> = formulas.iter().map(|f| f.lowered(depth(f))).collect();
            unified_over(&formulas.iter().collect::<Vec<_>>(), over, self.ctx)
        };
        lowered(&named).or_else(|_| lowered(&|_| 0))
    }

    pub fn over(&self) -> Result<Option<Field>> {
        if self
            .expression("over")
            .and_then(|expr| expr.as_name())
            .is_some_and(|name| ["Q", "QQ"].contains(&name) && self.evaluator.environment.get(name).is_none())
        {
            return Ok(Some(Field::rationals()));
        }
        self.option("over", |value| match (value, value.number()) {
            (Value::Field(field), _) => Ok(field.clone()),
            (_, Ok(number)) if number.field().depth() > 0 => Ok(number.field().clone()),
            _ => refuse!("`over` is a field: Q, GF(p), GF(q), or an algebraic number that generates one"),
        })
    }

    pub fn vars(&self) -> Result<Option<Vec<Name>>> {
        self.option("vars", |value| {
            let Some(items) = value.items() else { refuse!("`vars` lists variables, as in vars = (u, v)") };
            let names: Vec<_> = items.values.iter().map(Value::variable).collect::<Result<_>>()?;
            match names.iter().enumerate().find(|(i, name)| names[..*i].contains(name)) {
                Some((_, name)) => refuse!("`vars` lists ", &**name, " twice"),
                None => Ok(names),
            }
        })
    }

    /// The first `count` arguments as curves, and `numbers`, all in one field.
    pub fn curves(&self, count: usize, numbers: &[Elem]) -> Result<(Vec<Curve>, Vec<Elem>)> {
        let values: Vec<_> = (0..count).map(|i| self.argument(i, |value| Ok(value.clone()))).collect::<Result<_>>()?;
        let named = |i: usize| if let Value::Curve(curve) = &values[i] { Some(curve) } else { None };
        let source = |i| {
            named(i).map_or_else(
                || within(&self.arguments[i].span, || numerator(&values[i])),
                |curve| Ok(curve.source.clone()),
            )
        };
        let mut sources: Vec<_> = (0..count).map(source).collect::<Result<_>>()?;
        let mut fields = (0..count).filter_map(|i| named(i)?.over.clone()).chain(self.over()?);
        let over = fields.next().map(|first| -> Result<Field> {
            fields.try_fold(first, |a, b| match (a.characteristic(), b.characteristic()) {
                (p, q) if p == q || p == 0 => Ok(b),
                (p, _) => refuse!("a curve of characteristic ", p, " cannot be moved to another"),
            })
        });
        let over = over.transpose()?;
        let variables = match (self.vars()?, (0..count).find_map(named)) {
            (Some(names), _) => names
                .try_into()
                .or_else(|_| -> Result<_> { refuse!("a plane curve has two variables, as in vars = (u, v)") })?,
            (None, Some(curve)) => curve.variables.clone(),
            (None, None) if sources.iter().flat_map(Fraction::variables).any(|name| ["X", "Y"].contains(&&*name)) => {
                ["X".into(), "Y".into()]
            }
            (None, None) => ["x".into(), "y".into()],
        };
        self.ctx.name_variables(&variables);

        sources.extend(numbers.iter().cloned().map(Fraction::number));
        let mut reduced = self.in_common_field(&sources.iter().collect::<Vec<_>>(), over.as_ref())?;
        let numbers = reduced.split_off(count).iter().filter_map(Fraction::as_number).collect();
        let curve = |(i, (f, source)): (usize, (Fraction, Fraction))| {
            within(&self.arguments[i].span, || {
                check_variables(&source, &variables)?;
                let f = f.renamed(&variables)?.numerator().to_bivariate(0, 1)?;
                let plane = match named(i).map(|curve| &curve.plane) {
                    Some(known) if *known.polynomial() == f && extends(known.field(), f.field()) => known.clone(),
                    _ => Arc::new(if count == 1 { PlaneCurve::new(f)? } else { PlaneCurve::of_any(f) }),
                };
                Ok(Curve { plane, variables: variables.clone(), source, over: over.clone() })
            })
        };
        Ok((reduced.into_iter().zip(sources).enumerate().map(curve).collect::<Result<_>>()?, numbers))
    }

    pub fn curve(&self) -> Result<Arc<PlaneCurve>> {
        Ok(self.curves(1, &[])?.0.remove(0).plane)
    }

    /// The curves, and the point `at`, by default the origin.
    pub fn curves_at_point(&self, count: usize) -> Result<(Vec<Arc<PlaneCurve>>, Point)> {
        let at = self.option("at", pair)?.unwrap_or_else(|| vec![Field::rationals().zero(); 2]);
        let (curves, at) = self.curves(count, &at)?;
        Ok((curves.into_iter().map(|curve| curve.plane).collect(), Point { x: at[0].clone(), y: at[1].clone() }))
    }

    pub fn curve_at_point(&self) -> Result<(Arc<PlaneCurve>, Point)> {
        self.curves_at_point(1).map(|(mut curves, at)| (curves.remove(0), at))
    }

    /// The curve, and the value of x that `at` gives.
    pub fn curve_above(&self) -> Result<(Arc<PlaneCurve>, Option<Abscissa>)> {
        let at = self.option("at", |value| match value {
            Value::Infinity => Ok(None),
            Value::Point(_) => refuse!("`at` is one value of the first variable here; `branches` takes a point"),
            _ => value.number().map(Some),
        })?;
        let (mut curves, mut numbers) = self.curves(1, at.clone().flatten().as_slice())?;
        Ok((curves.remove(0).plane, at.map(|_| numbers.pop().map_or(Abscissa::Infinity, Abscissa::Finite))))
    }

    pub fn length(&self) -> Result<Length> {
        let order = self.option("order", |value| match value.number()?.as_rational() {
            Some(order) => match (order.numer().to_i32(), order.denom().to_i32()) {
                (Some(top), Some(bottom)) if (top / bottom).unsigned_abs() as usize <= limits::ORDER => {
                    Ok(Slope::new(top.into(), bottom.into()))
                }
                _ => refuse!("`order` is past the limit of ", limits::ORDER),
            },
            None => refuse!("`order` must be rational"),
        })?;
        Ok(match (order, self.option("terms", |value| value.integer("`terms`", 1, limits::ORDER))?) {
            (Some(_), Some(_)) => refuse!("give `order` or `terms`, not both"),
            (Some(order), None) => Length::Order(order),
            (None, terms) => terms.map_or(Length::Usual, Length::Terms),
        })
    }

    pub fn digits(&self) -> Result<Option<usize>> {
        self.option("digits", |value| value.integer("`digits`", 1, limits::DIGITS))
    }
}

/// Refuses a formula with a variable that is not listed.
pub fn check_variables(f: &Fraction, variables: &[Name]) -> Result<()> {
    let found = f.variables();
    let Some(stranger) = found.iter().find(|name| !variables.contains(name)) else { return Ok(()) };
    let (stem, digits) = stranger.split_at(stranger.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let advice = match &**stranger {
        _ if !digits.is_empty() && variables.iter().any(|name| stem.ends_with(&**name)) => {
            format!("a power is written {stem}^{digits}, and other variables need vars = (...)")
        }
        "i" => "the imaginary unit is `I`, and other variables need vars = (...)".into(),
        _ if found.len() <= variables.len() => {
            format!("name the variables in order, as in vars = ({})", found.join(", "))
        }
        _ => format!("bind `{stranger}` to a number first, or name the variables with vars = (...)"),
    };
    refuse!(format!("this has the variables {}, where {} are due: {advice}", found.join(", "), variables.join(", ")))
}
