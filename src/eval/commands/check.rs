//! `verify`.
//!
//! It checks a result by a second method, and lists the statements that this proved and those that
//! it left open. A false statement is an error.

use crate::eval::arguments::Call;
use crate::eval::results::check::{Finding, Verification};
use crate::eval::{Expected, Result, Value};
use crate::verify::{Findings, Statement};

pub fn verify(call: &Call) -> Result<Value> {
    call.argument(0, |value| {
        let Value::Report(report) = value else {
            return Err(value.is_not(Expected::Report));
        };
        call.name_variables(&report.variables);
        let mut findings = Findings::default();
        let ctx = call.ctx;
        ctx.quietly(|| ctx.freely(|| report.check(&mut findings, ctx)))?;
        let finding = |&statement: &Statement| Finding {
            statement,
            text: (call.evaluator.wording.statement)(statement),
        };
        let verification = Verification {
            command: report.kind,
            proved: findings.proved().iter().map(finding).collect(),
            not_proved: findings.open().iter().map(finding).collect(),
        };
        // The answer holds no number, so its field is the prime field.
        call.report(report.base.at_depth(0), verification)
    })
}
