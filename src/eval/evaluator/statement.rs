//! The statements that need nothing but the environment. The session runs the others.

use std::cell::RefCell;
use std::mem;
use std::sync::Arc;

use super::{Evaluator, Wording};
use crate::algebra::{Context, Reason};
use crate::eval::reading::Gluing;
use crate::eval::values::Local;
use crate::eval::{
    Environment, Failure, Ledger, Operand, Remark, Result, Trace, Value, nearest_word, within,
};
use crate::eval::{Formula, Report};
use crate::syntax::{Action, Dialect, Expr, Kind, Span};

/// The text that a statement's spans refer to, up to its end.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    pub dialect: Dialect,
}

/// What a statement that succeeded asks of its session.
#[derive(Default)]
pub struct Effect {
    /// A name without a value is forgotten.
    pub bindings: Vec<(String, Option<Value>)>,
    pub output: Option<Output>,
    /// The notes, the pictures to write, and the bound names that were read.
    pub ledger: Ledger,
}

pub enum Output {
    Value {
        value: Value,
        /// The steps that led to it, if they were asked for.
        traces: Option<Vec<Trace>>,
    },
    /// The assertion at `span` is false.
    Unequal { sides: [Value; 2], span: Span },
}

/// The error that [`Output::Unequal`] becomes, once each side is printed on one line.
#[derive(Debug)]
pub struct FalseAssertion {
    pub left: String,
    pub right: String,
}

impl Reason for FalseAssertion {}

/// A name to forget is not bound.
#[derive(Debug)]
pub struct NotBound {
    pub name: String,
    /// A bound name that is spelt almost the same.
    pub nearest: Option<String>,
}

impl Reason for NotBound {}

/// `a = b = 1` binds a to the equation b = 1, where other languages bind both names.
#[derive(Debug)]
pub struct BoundToEquation {
    pub name: String,
    /// As it was typed.
    pub equation: String,
    /// The left side of the equation.
    pub unbound: String,
}

impl Remark for BoundToEquation {}

/// A result with parameters was bound or computed with, so its conditions are not printed.
#[derive(Debug)]
pub struct GenericResult {
    pub report: Arc<Report>,
}

impl Remark for GenericResult {}

/// An action that the session runs has no effect here.
pub fn execute(
    action: &Action,
    source: Source,
    environment: &Environment,
    wording: Wording,
    ctx: &Context,
) -> Result<Effect> {
    let ledger = RefCell::default();
    let evaluator = Evaluator {
        environment,
        ctx,
        source: source.text,
        dialect: source.dialect,
        ledger: &ledger,
        wording,
        special: None,
        gluing: Gluing::default(),
        scope: None,
        depth: 0,
    };
    let mut effect = match action {
        Action::Bind {
            name,
            name_span,
            value,
        } => evaluator.bind(name, name_span, value)?,
        Action::Define(definition) => {
            let name = definition.name.as_str().into();
            let value = evaluator.define(definition)?;
            Effect::binding([Local { name, value }])
        }
        Action::Declare(names) => declare(names)?,
        Action::Where(expr) => Effect::binding(evaluator.meanings(expr)?),
        Action::Show(expr) => evaluator.show(expr)?,
        Action::Trace(expr) => evaluator.trace(expr)?,
        Action::Assert(expr) => evaluator.assert(expr)?,
        Action::Forget(names) => evaluator.forget(names)?,
        _ => Effect::default(),
    };
    effect.ledger = ledger.into_inner();
    effect.note_conditions();
    Ok(effect)
}

/// A declared parameter is a name that is bound to its own variable.
fn declare(names: &[(String, Span)]) -> Result<Effect> {
    let mut declared = Vec::new();
    for (name, span) in names {
        within(span, || Environment::check_local(name))?;
        declared.push(Local {
            name: name.as_str().into(),
            value: Formula::variable(name).into(),
        });
    }
    Ok(Effect::binding(declared))
}

impl Evaluator<'_> {
    fn bind(&self, name: &str, name_span: &Span, expr: &Expr) -> Result<Effect> {
        within(name_span, || Environment::check_bindable(name))?;
        if let Some((left_side, _)) = expr.as_assignment()
            && Environment::is_bindable(left_side)
        {
            self.note(BoundToEquation {
                name: name.into(),
                equation: self.quoted(expr).into(),
                unbound: left_side.into(),
            });
        }
        let (name, value) = (name.into(), self.value(expr)?);
        Ok(Effect::binding([Local { name, value }]))
    }

    fn show(&self, expr: &Expr) -> Result<Effect> {
        let value = match &expr.kind {
            Kind::Equation {
                left,
                right,
                doubled: true,
            } => {
                let left = self.value(left)?;
                let right = self.value(right)?;
                within(&expr.span, || self.compare(&left, &right))?
            }
            _ => {
                // Refuses `clear`, which would pass for a formula.
                self.check_statement(expr)?;
                self.value(expr)?
            }
        };
        Ok(Effect::printing(value, None))
    }

    /// `left == right` is an equation, held as left - right, if it has a variable. Otherwise it is
    /// a question.
    fn compare(&self, left: &Value, right: &Value) -> Result<Value> {
        let exact = |value: &Value| value.operand().ok().filter(Operand::is_exact);
        if let (Some(a), Some(b)) = (exact(left), exact(right))
            && (a.as_number().is_none() || b.as_number().is_none())
        {
            return Ok(a.minus(&b, self.ctx)?.into());
        }
        left.equals(right, self.ctx).map(Value::Truth)
    }

    fn trace(&self, expr: &Expr) -> Result<Effect> {
        let value = self.ctx.traced(|| self.value(expr))?;
        let traces = mem::take(&mut self.ledger.borrow_mut().traces);
        Ok(Effect::printing(value, Some(traces)))
    }

    fn assert(&self, expr: &Expr) -> Result<Effect> {
        let sides = within(&expr.span, || self.sides_that_fail(expr))?;
        let span = expr.span.clone();
        Ok(Effect {
            output: sides.map(|sides| Output::Unequal { sides, span }),
            ..Effect::default()
        })
    }

    /// The two values that show an assertion to be false, if it is.
    fn sides_that_fail(&self, expr: &Expr) -> Result<Option<[Value; 2]>> {
        let [left, right] = match &expr.kind {
            Kind::Equation { left, right, .. } => [self.value(left)?, self.value(right)?],
            Kind::Comparison {
                operands,
                relations,
            } => return self.first_false_pair(operands, relations),
            _ => [self.truth(expr)?, true].map(Value::Truth),
        };
        Ok((!left.equals(&right, self.ctx)?).then_some([left, right]))
    }

    fn forget(&self, names: &[(String, Span)]) -> Result<Effect> {
        let mut effect = Effect::default();
        for (name, span) in names {
            if self.environment.get(name).is_none() {
                let refusal = NotBound {
                    name: name.clone(),
                    nearest: nearest_word(name, self.environment.names()).map(String::from),
                };
                return Err(Failure::at(span, refusal));
            }
            effect.bindings.push((name.clone(), None));
        }
        Ok(effect)
    }
}

impl Effect {
    fn note_conditions(&mut self) {
        for report in mem::take(&mut self.ledger.generic) {
            let is_printed = matches!(
                &self.output,
                Some(Output::Value { value: Value::Report(shown), .. }) if Arc::ptr_eq(shown, &report)
            );
            if !is_printed {
                self.ledger.note(GenericResult { report });
            }
        }
    }

    fn binding(named: impl IntoIterator<Item = Local>) -> Effect {
        let binding = |Local { name, value }| (name.to_string(), Some(value));
        Effect {
            bindings: named.into_iter().map(binding).collect(),
            ..Effect::default()
        }
    }

    /// Prints the value, and binds it to `ans`.
    fn printing(value: Value, traces: Option<Vec<Trace>>) -> Effect {
        Effect {
            bindings: vec![("ans".into(), Some(value.clone()))],
            output: Some(Output::Value { value, traces }),
            ..Effect::default()
        }
    }
}
