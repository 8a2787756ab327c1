//! Evaluates a statement against the environment, which it does not change.

use std::cell::RefCell;
use std::sync::Arc;

use super::value::Items;
use super::{Environment, Names, Picture, Result, Value, arithmetic, call, suggestion, within};
use crate::algebra::{Context, Field, Fraction, Step, refuse};
use crate::syntax::{Action, Expr, Kind, Operator, Selector, Span};

/// What a statement that succeeded asks of its session.
pub struct Effect {
    /// A name without a value is forgotten.
    pub bindings: Vec<(String, Option<Value>)>,
    pub output: Option<Output>,
    /// The pictures to write, each with its path.
    pub files: Vec<(String, Picture)>,
}

pub enum Output {
    Value(Value, Option<Vec<Step>>),
    /// The two sides of an assertion that failed.
    Unequal([Value; 2], Span),
}

/// Runs a statement that needs nothing but the environment.
pub fn execute(action: &Action, environment: &Environment, ctx: &Context) -> Result<Effect> {
    let files = RefCell::default();
    let evaluator = Evaluator { environment, ctx, files: &files };
    let show = |value: Value, steps| (vec![("ans".into(), Some(value.clone()))], Some(Output::Value(value, steps)));
    let (bindings, output) = match action {
        Action::Bind(name, span, expr) => {
            within(span, || Environment::check_bindable(name))?;
            (vec![(name.clone(), Some(evaluator.value(expr)?))], None)
        }
        // With no variable in it, `a == b` is a question and not an equation.
        Action::Show(Expr { kind: Kind::Equation { sides, doubled: true }, span }) => {
            let (left, right) = (evaluator.value(&sides[0])?, evaluator.value(&sides[1])?);
            let answer = within(span, || match (left.formula(), right.formula()) {
                (Ok(a), Ok(b)) if a.as_number().and(b.as_number()).is_none() => Ok(a.minus(&b, ctx)?.into()),
                _ => left.equals(&right, ctx).map(Value::Truth),
            });
            show(answer?, None)
        }
        Action::Show(expr) => show(evaluator.value(expr)?, None),
        Action::Trace(expr) => {
            let (value, steps) = ctx.traced(|| evaluator.value(expr));
            show(value?, Some(steps))
        }
        Action::Assert(expr) => {
            let sides = match &expr.kind {
                Kind::Equation { sides, .. } => [evaluator.value(&sides[0])?, evaluator.value(&sides[1])?],
                _ => [evaluator.value(expr)?, Value::Truth(true)],
            };
            let equal = within(&expr.span, || sides[0].equals(&sides[1], ctx))?;
            (Vec::new(), (!equal).then(|| Output::Unequal(sides, expr.span.clone())))
        }
        Action::Forget(names) => {
            if let Some((name, span)) = names.iter().find(|(name, _)| environment.get(name).is_none()) {
                let hint = suggestion(name, environment.bindings().into_iter().map(|(name, _)| name));
                return within(span, || refuse!(format!("`{name}` is not bound{hint}")));
            }
            (names.iter().map(|(name, _)| (name.clone(), None)).collect(), None)
        }
        _ => (Vec::new(), None),
    };
    Ok(Effect { bindings, output, files: files.into_inner() })
}

#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    pub environment: &'a Environment,
    pub ctx: &'a Context,
    pub files: &'a RefCell<Vec<(String, Picture)>>,
}

impl Evaluator<'_> {
    pub fn value(&self, expr: &Expr) -> Result<Value> {
        self.read(expr, |value| Ok(value.clone()))
    }

    /// Evaluates and converts; a failure of either is blamed on the expression.
    pub fn read<T>(&self, expr: &Expr, convert: impl FnOnce(&Value) -> Result<T>) -> Result<T> {
        within(&expr.span, || convert(&self.evaluate(expr)?))
    }

    fn formula(&self, expr: &Expr) -> Result<Arc<Fraction>> {
        self.read(expr, Value::formula)
    }

    fn evaluate(&self, expr: &Expr) -> Result<Value> {
        let ctx = self.ctx;
        ctx.poll()?;
        let items = |items: &[Expr]| Items::checked(items.iter().map(|item| self.value(item)).collect::<Result<_>>()?);
        Ok(match &expr.kind {
            Kind::Number(digits, exponent) => arithmetic::literal(digits, *exponent, ctx)?.into(),
            Kind::Term(top, bottom, powers) => arithmetic::term(top, bottom.as_deref(), powers)?.into(),
            Kind::Name(name) => self.name(name)?,
            Kind::Text(text) => text.as_str().into(),
            Kind::Infinity => Value::Infinity,
            Kind::List(list) => Value::List(items(list)?),
            Kind::Tuple(list) => Value::Point(items(list)?),
            Kind::Negative(inner) => self.formula(inner)?.negated().into(),
            Kind::Sum(terms) if terms.len() == 1 => self.value(&terms[0])?,
            Kind::Sum(terms) => Value::Formula(self.sum(terms)?),
            Kind::Product(factors) => Value::Formula(self.product(factors)?),
            Kind::Power(tower) => {
                let mut above: Option<Value> = None;
                for (i, (negative, operand)) in tower.iter().enumerate().rev() {
                    let mut base = self.formula(operand)?;
                    if let Some(exponent) = above {
                        let exponent = within(&tower[i + 1].1.span, || exponent.number())?;
                        base = Arc::new(arithmetic::power(&base, &exponent, ctx)?);
                    }
                    above = Some(if *negative { base.negated().into() } else { Value::Formula(base) });
                }
                above.expect("a tower is not empty")
            }
            Kind::Root(parts) => {
                arithmetic::root(&*self.formula(&parts[0])?, &self.read(&parts[1], Value::number)?, ctx)?.into()
            }
            Kind::Call(name, arguments) => call::run(*self, name, arguments, &expr.span)?,
            Kind::Equation { sides, .. } => self.formula(&sides[0])?.minus(&*self.formula(&sides[1])?, ctx)?.into(),
            Kind::Select(base, selectors) => {
                selectors.iter().try_fold(self.value(base)?, |value, (selector, span)| {
                    within(span, || self.select(&value, selector))
                })?
            }
        })
    }

    fn name(&self, name: &str) -> Result<Value> {
        if let Some(value) = self.environment.get(name) {
            return Ok(value.clone());
        }
        let stem = name.trim_end_matches('\'');
        Ok(match name {
            "I" => Field::rationals().integer(-1).principal_root(2, self.ctx)?.into(),
            "true" | "false" => Value::Truth(name == "true"),
            "null" => Value::Null,
            "ans" => refuse!("`ans` is the last value printed, and there is none yet"),
            _ if self.environment.get(stem).is_some() => {
                refuse!(format!("a derivative of `{stem}` is written diff({stem}, x)"))
            }
            _ => Fraction::variable(name).into(),
        })
    }

    /// A long sum is added in batches, since a lone term takes far more memory than one in a polynomial.
    fn sum(&self, terms: &[Expr]) -> Result<Arc<Fraction>> {
        let part = |batch: &[Expr]| if let [term] = batch { self.formula(term) } else { self.sum(batch) };
        let parts: Vec<_> = terms.chunks(terms.len().div_ceil(500)).map(part).collect::<Result<_>>()?;
        Ok(Arc::new(Fraction::sum(&parts.iter().map(|part| &**part).collect::<Vec<_>>(), self.ctx)?))
    }

    fn product(&self, factors: &[(Operator, Expr)]) -> Result<Arc<Fraction>> {
        for pair in factors.windows(2).filter(|pair| pair[1].0 == Operator::Applied) {
            within(&(pair[0].1.span.start..pair[1].1.span.end), || self.check_not_a_call(&pair[0].1))?;
        }
        let mut product = self.formula(&factors[0].1)?;
        for (operator, expr) in &factors[1..] {
            let mut factor = self.formula(expr)?;
            if *operator == Operator::Over {
                factor = Arc::new(within(&expr.span, || Ok(factor.inverse()?))?);
            }
            product = Arc::new(product.times(&factor, self.ctx)?);
        }
        Ok(product)
    }

    /// Refuses a factor before a bracket that the user more likely meant as a function.
    fn check_not_a_call(&self, factor: &Expr) -> Result<()> {
        match &factor.kind {
            Kind::Negative(inner) => self.check_not_a_call(inner),
            Kind::Power(tower) => self.check_not_a_call(&tower[0].1),
            Kind::Name(name) => match self.environment.get(name) {
                None if name == "O" => refuse!("an O-term is not a polynomial: leave `O(...)` out"),
                Some(value) if value.number().is_err() => refuse!(format!(
                    "`{name}` is {}, not a function: write subs({name}, x = ...) for its value, or {name}*(...) for a product",
                    value.description()
                )),
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    fn select(&self, value: &Value, selector: &Selector) -> Result<Value> {
        match selector {
            Selector::Key(key) => {
                let Some(parts) = value.record() else { refuse!(value.description(), " has no parts to name") };
                let keys: Vec<_> = parts.iter().map(|(key, _)| *key).collect();
                match parts.into_iter().find(|(name, _)| name == key) {
                    Some((_, part)) => Ok(part),
                    None => refuse!(format!(
                        "there is no part `{key}`, only {}{}",
                        keys.join(", "),
                        suggestion(key, keys.clone())
                    )),
                }
            }
            Selector::Index(index) => {
                let items = self.entries(value)?;
                match self.read(index, |index| index.integer("an index", 1, usize::MAX))? {
                    n if n <= items.values.len() => Ok(items.values[n - 1].clone()),
                    n => refuse!("the index ", n, " is out of range: the length is ", items.values.len()),
                }
            }
        }
    }

    /// What indices reach and `len` counts.
    pub fn entries(&self, value: &Value) -> Result<Arc<Items>> {
        match value {
            Value::List(items) | Value::Point(items) => Ok(items.clone()),
            Value::Field(field) => {
                let mut names = Names::new(self.environment, value, self.ctx);
                Items::checked(field.levels().map(|level| names.record(level).into()).collect())
            }
            _ => match value.record().iter().flatten().find(|(_, part)| part.items().is_some()) {
                Some((key, _)) => refuse!(value.description(), format!(" is not a list, but its part `.{key}` is")),
                None => refuse!(value.description(), " is not a list"),
            },
        }
    }
}
