//! `cases`, which runs a command again at each value that its conditions exclude.

use std::sync::Arc;

use crate::algebra::{Elem, Error, Reason, SpecialValue, Traced};
use crate::eval::arguments::Call;
use crate::eval::results::cases::{Cases, SpecialCase};
use crate::eval::{Failure, Name, Report, Result, Trace, Value, within};
use crate::syntax::Expr;

#[derive(Debug)]
pub enum Refusal {
    NoParameter,
    SeveralParameters {
        names: Vec<Name>,
    },
    /// The argument is an earlier result, which cannot be computed again.
    NotACall,
    /// The input has a root of a polynomial in the parameter, which has no value at a number.
    AlgebraicFunction,
}

impl Reason for Refusal {}

/// The steps at a root of this polynomial follow.
#[derive(Debug)]
pub struct AtRoot {
    pub polynomial: Elem,
}

impl Traced for AtRoot {}

pub fn cases(call: &Call) -> Result<Value> {
    let expr = call.arguments[0];
    let generic = within(&expr.span, || {
        with_one_parameter(call.evaluator.value(expr)?)
    })?;
    if generic.base.has_algebraic_functions() {
        return Err(Failure::at(&expr.span, Refusal::AlgebraicFunction));
    }
    call.name_variables(&generic.variables);
    call.name_parameters(generic.variables.parameters());
    let conditions = generic.conditions.iter();
    let mut special = Vec::new();
    for polynomial in conditions.flat_map(|conditions| conditions.polynomials()) {
        special.push(within(&expr.span, || special_case(call, expr, polynomial))?);
    }
    let base = generic.base.clone();
    call.report(&base, Cases { generic, special })
}

fn with_one_parameter(value: Value) -> Result<Arc<Report>> {
    let Value::Report(report) = value else {
        return Err(Refusal::NotACall.into());
    };
    match (report.variables.parameters(), &report.conditions) {
        (_, None) => Err(Refusal::NoParameter.into()),
        ([_], _) => Ok(report),
        (names, _) => Err(Refusal::SeveralParameters {
            names: names.into(),
        }
        .into()),
    }
}

fn special_case(call: &Call, expr: &Expr, polynomial: Elem) -> Result<SpecialCase> {
    let evaluator = &call.evaluator;
    record_heading(call, &polynomial);
    let value = SpecialValue::root_of(&polynomial)?;
    let outcome = match evaluator.at_special_value(&value, |inner| inner.value(expr)) {
        Ok(Value::Report(report)) if report.conditions.is_none() => Ok(report),
        Ok(_) => return Err(Refusal::NotACall.into()),
        Err(failure) if matches!(failure.error, Error::Interrupted) => return Err(failure),
        Err(failure) => Err((evaluator.wording.failure)(
            &failure,
            evaluator.environment,
            call.ctx,
        )),
    };
    Ok(SpecialCase {
        polynomial,
        root: value.root,
        outcome,
    })
}

/// Each run has a trace of its own, and so has the line between two of them.
fn record_heading(call: &Call, polynomial: &Elem) {
    let ctx = call.ctx.fork();
    ctx.record(|| AtRoot {
        polynomial: polynomial.clone(),
    });
    let entries = ctx.into_trace();
    if !entries.is_empty() {
        let variables = call.variables();
        call.evaluator
            .ledger
            .borrow_mut()
            .traces
            .push(Trace { variables, entries });
    }
}
