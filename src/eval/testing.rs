//! Results of commands for tests, and a way to corrupt them.

use super::{Answer, Environment, Output, Source, Value, execute};
use crate::algebra::{Context, Result, Series};
use crate::eval::evaluator::Wording;
use crate::syntax::{self, Dialect};
use crate::verify::Findings;

/// The result of a call such as `genus(y^2 - x^3)`, with no name bound.
pub fn answer(command: &str) -> Answer {
    let source = Source {
        text: command,
        dialect: Dialect::Current,
    };
    let environment = Environment::default();
    let statement = syntax::parse(command, 0..command.len(), source.dialect, &environment).unwrap();
    let effect = execute(
        &statement.action,
        source,
        &environment,
        Wording {
            statement: |_| String::new(),
            failure: |_, _, _| String::new(),
            is_made_up: &|_| false,
        },
        &Context::default(),
    )
    .unwrap();
    match effect.output {
        Some(Output::Value {
            value: Value::Report(report),
            ..
        }) => report.answer.clone(),
        _ => panic!("{command} gives no report"),
    }
}

/// What `verify` finds for the result.
pub fn check(answer: &Answer) -> Result<Findings> {
    let mut findings = Findings::default();
    answer
        .description()
        .check(&mut findings, &Context::default())?;
    Ok(findings)
}

/// Asserts that `verify` accepts the result of a command, and refuses it after each corruption.
///
/// In `refuses!(command, Kind { field } => corruption, ..)`, the result is an `Answer::Kind`, and
/// each corruption changes `field` in a fresh copy of it.
macro_rules! refuses {
    ($command:expr, $kind:ident { $field:ident } => $($corruption:expr),+ $(,)?) => {
        let truth = $crate::eval::testing::answer($command);
        assert!(!$crate::eval::testing::check(&truth).unwrap().proved().is_empty());
        $(
            let mut corrupted = truth.clone();
            let $crate::eval::Answer::$kind(result) = &mut corrupted else {
                panic!("{} gives another kind of result", $command)
            };
            let $field = &mut result.$field;
            $corruption;
            let verdict = $crate::eval::testing::check(&corrupted);
            assert!(verdict.is_err(), "{} passes", stringify!($corruption));
        )+
    };
}
pub(crate) use refuses;

/// Adds 1 to the last coefficient that a series claims to know, or to a late one if it is exact.
pub fn spoil(series: &mut Series) {
    let exponent = match series.order() {
        Some(order) => order - 1,
        None => 9,
    };
    *series = series.plus(&Series::monomial(series.field().one(), exponent));
}
