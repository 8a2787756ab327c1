//! The ways to write a plane curve: an equation, a pair that traces it, or a function.

use std::sync::Arc;

use super::call::Call;
use super::variables::occurring;
use crate::algebra::Context;
use crate::eval::operand::{Root, Substitution};
use crate::eval::values::Source;
use crate::eval::{Expected, Formula, Name, Operand, Radicals, Remark, Result, Value};
use crate::syntax::{Dialect, Expr, Kind, Operator};

const TAKING_GRAPHS: [&str; 5] = ["asymptotes", "tangents", "flexes", "dual", "intersections"];

/// How a curve was read, where it was not an equation in x and y.
#[derive(Debug)]
pub enum CurveNote {
    /// A pair of functions of this variable.
    Traced { parameter: Name },
    /// A rational function of one variable, which stands for its graph.
    Graph,
    /// A polynomial in one variable, where a quotient would have stood for its graph.
    VerticalLines,
    /// A perturbed equation: the unknown is expanded in the small parameter.
    Perturbed,
    /// These names do not count in the degree of a polynomial that is homogenized.
    OutOfDegree { parameters: Vec<Name> },
    /// The first variable stands for a root of `variable`, which the equation had.
    Ramified { variable: Name, index: usize },
}

impl Remark for CurveNote {}

impl Call<'_> {
    /// An argument, with a function in it applied to its own variables.
    pub fn applied_argument(&self, index: usize) -> Result<Value> {
        self.argument(index, |value| match value {
            Value::Function(function) => self.evaluator.at_own_variables(function),
            _ => Ok(value.clone()),
        })
    }

    /// The curve that an argument gives. A function of one variable stands for its graph.
    pub(super) fn source(&self, index: usize) -> Result<Source> {
        self.argument(index, |value| {
            let Value::Function(function) = value else {
                return self.source_or_graph(value, self.arguments[index]);
            };
            let value = self.evaluator.at_own_variables(function)?;
            if let ([only], Ok(r)) = (&function.definition.parameters[..], value.formula())
                && r.variables().iter().all(|name| **name == only.name)
            {
                return graph(&r, &only.name.as_str().into(), self.ctx);
            }
            match &function.definition.parameters[..] {
                [u, v] if !self.has("vars") && !is_in_x_and_y(&value) => {
                    self.source_of(&with_dependent(&value, &v.name, &u.name, self.ctx)?)
                }
                _ => self.source_of(&value),
            }
        })
    }

    /// A quotient such as (x^2 + 1)/x stands for its numerator, as an equation does. But that gives
    /// only vertical lines, so a command that asks for tangents or points takes the graph.
    fn source_or_graph(&self, value: &Value, typed: &Expr) -> Result<Source> {
        let may_be_graph = TAKING_GRAPHS.contains(&self.command)
            && !matches!(typed.kind, Kind::Equation { .. })
            && !self.has("vars");
        if may_be_graph && let Some(graph) = self.graph_of_quotient(value, typed)? {
            self.evaluator.note(CurveNote::Graph);
            return Ok(graph);
        }
        self.source_of(value)
    }

    /// The graph of a function of one variable that has a denominator, or was typed with one.
    fn graph_of_quotient(&self, value: &Value, typed: &Expr) -> Result<Option<Source>> {
        let Some((r, x)) = as_function_of_x(value) else {
            return Ok(None);
        };
        if !r.is_polynomial() || self.divides_by_variable(typed)? {
            return graph(&r, &x, self.ctx).map(Some);
        }
        if &*x == "x" && !matches!(typed.kind, Kind::Equation { .. }) {
            self.evaluator.note(CurveNote::VerticalLines);
        }
        Ok(None)
    }

    fn divides_by_variable(&self, typed: &Expr) -> Result<bool> {
        let Kind::Product(factors) = &typed.kind else {
            return Ok(false);
        };
        for factor in factors.iter().filter(|f| f.operator == Operator::Over) {
            let divisor = self.evaluator.value(&factor.expr)?;
            if divisor.formula().is_ok_and(|f| f.as_number().is_none()) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// As [`Call::source`] for the first argument, but a rational function r(x) stands for its
    /// graph, and an equation may have a root of its first variable.
    pub(super) fn source_to_expand(&self) -> Result<Source> {
        let subject = self.subject()?;
        if self.has("vars") || self.evaluator.dialect == Dialect::First {
            return self.source(0);
        }
        if let Value::Radicals(radicals) = &subject
            && let Some(source) = self.with_root_as_variable(radicals)?
        {
            return Ok(source);
        }
        match self.graph_of_quotient(&subject, self.arguments[0])? {
            Some(graph) => Ok(graph),
            None => self.source(0),
        }
    }

    /// An equation in an unknown, ε and a root of ε, as one in the unknown and that root.
    fn with_root_as_variable(&self, radicals: &Radicals) -> Result<Option<Source>> {
        let variables = radicals.variables();
        let ([root], [first, second]) = (&radicals.roots[..], &variables[..]) else {
            return Ok(None);
        };
        let Some(variable) = root.radicand.as_variable().filter(|_| !self.has("at")) else {
            return Ok(None);
        };
        let unknown = if *first == variable { second } else { first };
        let letter = if &**unknown == "s" { "r" } else { "s" };
        let rename = |variable, name| Substitution {
            variable,
            value: Formula::named(name).into(),
        };
        let renaming = [
            rename(Root::name(0), letter.into()),
            rename(unknown.clone(), Name::function(unknown, letter)),
        ];
        let f = Operand::from(radicals.in_fractional_powers(self.ctx)?);
        let f = Value::from(f.substituted(&renaming, self.ctx)?).equation()?;
        let index = root.index;
        self.evaluator.note(CurveNote::Ramified { variable, index });
        Ok(Some(Source::Equation(f)))
    }

    fn source_of(&self, value: &Value) -> Result<Source> {
        match value {
            Value::Curve(curve) => Ok(curve.source.clone()),
            Value::List(_) | Value::Point(_) => match self.traced_pair(value)? {
                Some(pair) => Ok(Source::Traced(pair)),
                None => Err(value.is_not(Expected::Curve)),
            },
            _ => value.equation().map(Source::Equation),
        }
    }

    /// The p and q of `(p(t), q(t))`, or of `(x = p(t), y = q(t))`, in round or square brackets.
    ///
    /// In square brackets, letters beside t make it a system unless they are declared.
    pub fn traced_pair(&self, value: &Value) -> Result<Option<[Formula; 2]>> {
        let Some([first, second]) = value.items().map(|items| &items.values[..]) else {
            return Ok(None);
        };
        let (Ok(first), Ok(second)) = (first.formula(), second.formula()) else {
            return Ok(None);
        };
        let is_traced = |pair: &[Formula; 2]| {
            let parameters = self.parameters_of_pair(pair);
            let are_meant = matches!(value, Value::Point(_))
                || self.command == "implicitize"
                || parameters
                    .iter()
                    .all(|name| self.evaluator.is_declared(name));
            are_meant && occurring(pair).len() <= parameters.len() + 1
        };
        let pair = [(*first).clone(), (*second).clone()];
        if is_traced(&pair) {
            return Ok(Some(pair));
        }
        let (Some(p), Some(q)) = (
            solved_for("x", &first, self.ctx)?,
            solved_for("y", &second, self.ctx)?,
        ) else {
            return Ok(None);
        };
        let solved = [p, q];
        let names = occurring(&solved);
        let has_coordinate = names.iter().any(|name| matches!(&**name, "x" | "y"));
        Ok((!names.is_empty() && !has_coordinate && is_traced(&solved)).then_some(solved))
    }

    /// The names beside the variable of a pair. That is its only name, or else the only one that is
    /// not declared, or else t.
    pub(super) fn parameters_of_pair(&self, pair: &[Formula]) -> Vec<Name> {
        let mut names = occurring(pair);
        if names.len() > 1 {
            names.retain(|name| !self.evaluator.is_declared(name));
        }
        match &names[..] {
            [only] => self.parameters_among(pair, std::slice::from_ref(only)),
            _ if names.contains(&"t".into()) => self.parameters_among(pair, &["t".into()]),
            _ => Vec::new(),
        }
    }
}

fn is_in_x_and_y(value: &Value) -> bool {
    let is_usual = |name: &Name| matches!(&**name, "x" | "y" | "X" | "Y");
    value
        .formula()
        .is_ok_and(|f| f.variables().iter().all(is_usual))
}

/// The value with v(u) in place of v, which makes (u, v) its variables.
fn with_dependent(value: &Value, v: &str, u: &str, ctx: &Context) -> Result<Value> {
    let renaming = Substitution {
        variable: v.into(),
        value: Formula::named(Name::function(v, u)).into(),
    };
    let f = value.operand_for(Expected::Equation)?;
    Ok(f.substituted(&[renaming], ctx)?.into())
}

/// The value and its variable, if it has one variable and that cannot be dependent.
fn as_function_of_x(value: &Value) -> Option<(Arc<Formula>, Name)> {
    let r = value.formula().ok()?;
    match &r.variables()[..] {
        [x] if !x.eq_ignore_ascii_case("y") && x.argument().is_none() => Some((r, x.clone())),
        _ => None,
    }
}

/// The curve y = r(x). Written as y(x), the y makes (x, y) its variables, whatever x is called.
fn graph(r: &Formula, x: &Name, ctx: &Context) -> Result<Source> {
    let letter = match &**x {
        "X" => "Y",
        "y" => "x",
        _ => "y",
    };
    let y = Formula::named(Name::function(letter, x));
    Value::from(y.minus(r, ctx)?)
        .equation()
        .map(Source::Equation)
}

/// The r of an equation that is x - r, with no x in r.
fn solved_for(x: &str, equation: &Formula, ctx: &Context) -> Result<Option<Formula>> {
    let r = Formula::variable(x).minus(equation, ctx)?;
    Ok((!r.variables().contains(&x.into())).then_some(r))
}
