//! The refusals and the progress of functions and loops, and where in them a failure happened.

use crate::eval::evaluator::{DefinitionRefusal, Iteration, TooManyItems};
use crate::eval::{Circumstance, Value, Variables};
use crate::render::inline::inline;
use crate::render::message::{Message, counted, in_brackets, joined, message};
use crate::render::words::Worded;

/// The most bits and terms of a value that a circumstance shows, and the most circumstances.
const LARGEST_SHOWN: u64 = 128;
const MOST_TERMS_SHOWN: usize = 6;
const MOST_CIRCUMSTANCES: usize = 6;

/// " (for k = 3, in f(9))", outermost first, or nothing.
pub fn circumstances(innermost_first: &[Circumstance]) -> Message {
    if innermost_first.is_empty() {
        return Message::new();
    }
    let outermost_first = innermost_first.iter().rev().take(MOST_CIRCUMSTANCES);
    let clauses = outermost_first.map(|circumstance| match circumstance {
        Circumstance::Loop(local) => message!["for ", &*local.name, " = ", briefly(&local.value)],
        Circumstance::Call { name, arguments } => {
            message!["in ", name, in_brackets(arguments.iter().map(briefly))]
        }
        Circumstance::Chart(unit) => message![format!("in the chart {unit} = 1")],
        Circumstance::Generic(parameters) => message![format!(
            "with the {} {}",
            if parameters.len() == 1 {
                "parameter"
            } else {
                "parameters"
            },
            parameters.join(", ")
        )],
    });
    message![" (", joined(clauses, ", "), ")"]
}

fn briefly(value: &Value) -> Message {
    match value.plain() {
        Value::Formula(f)
            if f.numerator().height() <= LARGEST_SHOWN
                && f.coefficients().count() <= MOST_TERMS_SHOWN =>
        {
            inline(value)
        }
        Value::Count(_) => inline(value),
        _ => message!["..."],
    }
}

impl Worded for DefinitionRefusal {
    fn words(&self, _: &Variables) -> Message {
        message![match self {
            Self::Implicit { head, body } => format!(
                "{head} is defined by itself, which would never end; \
                 for the series that solves this equation write puiseux({head} = {body})"
            ),
            Self::RepeatedName { name } => format!("the name `{name}` is listed twice"),
            Self::WrongCount {
                head,
                expected,
                given,
            } => format!(
                "expected {} for {head}, but found {given}",
                counted(*expected, "argument", "arguments")
            ),
            Self::CallsTooDeep { limit } => {
                format!(
                    "calls are nested deeper than the limit of {limit}; does the recursion end?"
                )
            }
            Self::ExpressionsTooDeep { limit } => format!(
                "with the calls and loops around it, this is nested deeper than the limit of {limit} expressions"
            ),
        }]
    }
}

impl Worded for TooManyItems {
    fn words(&self, _: &Variables) -> Message {
        message![
            "this list or range is past the limit of ",
            self.limit,
            " items"
        ]
    }
}

impl Worded for Iteration {
    fn words(&self, _: &Variables) -> Message {
        message![format!(
            "for {}: {} of {}",
            self.name, self.number, self.total
        )]
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn a_failure_says_in_which_call_and_for_which_item() {
        let scripts = [
            "f(n) = 1/(n - 4); [f(j*k) for j in 1..3 for k in 1..j]",
            "invariants(y^2*z - x^3, at = (1 : 1 : 0))",
            "f(x) = x + f(x)^2",
            "f(a, a) = a",
            "f(a, b) = a; f(1)",
            "f(n) = f(n + 1); f(0)",
            "1..10^7",
            "[a for (a, b) in [1]]",
            "1 if 2 else 3",
            "I < 1",
        ];
        expect![[r#"
            error: division by zero (for j = 2, for k = 2, in f(4))
            error: the point (1, 0) does not lie on the curve: the polynomial is -1 there, not 0 (in the chart y = 1)
            error: f(x) is defined by itself, which would never end; for the series that solves this equation write puiseux(f(x) = x + f(x)^2)
            error: the name `a` is listed twice
            error: expected 2 arguments for f(a, b), but found 1
            error: calls are nested deeper than the limit of 1000; does the recursion end? (in f(999))
            error: this list or range is past the limit of 1000000 items
            error: expected 2 items in each entry for the list of the loop, but found 1
            error: expected a comparison or a truth value for the condition, but found 2
            error: expected a real number for a side of the comparison, but found I
        "#]].assert_eq(&scripts.map(shown).concat());
    }
}
