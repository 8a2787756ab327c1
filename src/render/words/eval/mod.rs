//! What the evaluator refuses, notes and advises. Each file words a module of `eval`.

mod arguments;
mod evaluator;
mod families;
mod mismatch;
mod operand;
mod reading;
mod values;

use super::{Wording, wording};
use crate::eval::arguments::{BothOrderAndTerms, CurveNote, FieldRefusal, Misfit, VariableRefusal};
use crate::eval::arithmetic;
use crate::eval::evaluator::{
    BoundToEquation, DefinitionRefusal, FalseAssertion, Iteration, NoAnswerYet, NotBound,
    NothingToName, PowerNote, SelectionRefusal, TooManyItems, ZeroPoint,
};
use crate::eval::operand::{ReadAtInfinity, Refusal as OperandRefusal};
use crate::eval::reading::{
    CallRefusal, FunctionRefusal, NameDoubt, OnlyFirstBracket, ProductDoubt, ReadAsFunction,
    StatementRefusal,
};
use crate::eval::values::{Mismatch, NestedTooDeep, Unbindable};
pub use families::circumstances;
pub use reading::no_command;

pub const WORDINGS: &[Wording] = &[
    // values
    wording::<Mismatch>,
    wording::<NestedTooDeep>,
    wording::<Unbindable>,
    // evaluator
    wording::<arithmetic::Refusal>,
    wording::<BoundToEquation>,
    wording::<FalseAssertion>,
    wording::<NoAnswerYet>,
    wording::<NotBound>,
    wording::<PowerNote>,
    wording::<SelectionRefusal>,
    wording::<DefinitionRefusal>,
    wording::<Iteration>,
    wording::<NothingToName>,
    wording::<TooManyItems>,
    wording::<ZeroPoint>,
    // operand
    wording::<OperandRefusal>,
    wording::<ReadAtInfinity>,
    // reading
    wording::<CallRefusal>,
    wording::<FunctionRefusal>,
    wording::<NameDoubt>,
    wording::<OnlyFirstBracket>,
    wording::<ProductDoubt>,
    wording::<ReadAsFunction>,
    wording::<StatementRefusal>,
    // arguments
    wording::<BothOrderAndTerms>,
    wording::<CurveNote>,
    wording::<FieldRefusal>,
    wording::<Misfit>,
    wording::<VariableRefusal>,
];

/// The end of a sentence about a misspelt word.
fn did_you_mean(nearest: Option<&str>) -> String {
    match nearest {
        Some(word) => format!("; did you mean `{word}`?"),
        None => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::algebra::Context;
    use crate::eval::{Environment, Source, execute};
    use crate::render::{sentence, words};
    use crate::syntax::{Dialect, parse};

    /// The notes on a statement, which a session prints apart from its value.
    fn notes(text: &str) -> String {
        let dialect = Dialect::Current;
        let environment = Environment::default();
        let ctx = Context::default();
        let statement = parse(text, 0..text.len(), dialect, &environment).unwrap();
        let effect = execute(
            &statement.action,
            Source { text, dialect },
            &environment,
            crate::render::WORDING,
            &ctx,
        );
        let ledger = effect.unwrap().ledger;
        let mut lines = String::new();
        for note in &ledger.notes {
            let message = words::note(note.as_ref(), &ledger.variables);
            lines += &sentence(&message, &ledger.variables, &environment, &ctx);
            lines.push('\n');
        }
        lines
    }

    #[test]
    fn notes_on_products() {
        let statements = [
            "x^1/2",
            "1/x y",
            "gneus f",
            "x 2",
            "1\\frac{1}{2}",
            "o(x^3)",
            "0.1(6)",
            "y(0)",
            "a(b)",
        ];
        expect![[r#"
            x^1/2 is read as (x^1)/2; a root is written ^(1/2)
            only x divides here, and y multiplies; to divide by both write /(x*y)
            `gneus` is read as a variable that multiplies; there is no command `gneus`; did you mean `genus`?
            x 2 is read as x*2; a power is written with ^
            1\frac{1}{2} is read as a product; a mixed number is written with +
            o(x^3) is read as the product o*(x^3)
            0.1(6) is read as a product; a recurring decimal is written as a fraction
            y(0) is read as the product y*(0); to put in a value, use `subs`
            a(b) is read as an unknown function; for a product write a*b
        "#]].assert_eq(&statements.map(notes).concat());
    }

    #[test]
    fn notes_on_names() {
        let statements = ["i", "pi", "1 + genus", "𝑥", "sqrt2", "x2y"];
        expect![[r#"
            `i` is read as one variable; the imaginary unit is I
            `pi` is read as one variable; npsh has only algebraic numbers, and pi is not one
            `genus` is read as one variable; the command is written genus(...)
            `𝑥` is read as one variable; it has a letter that only looks like a plain one
            `sqrt2` is read as one variable; if you meant sqrt(2), write that
            `x2y` is read as one variable; if you meant x^2*y, write that
        "#]]
        .assert_eq(&statements.map(notes).concat());
    }

    #[test]
    fn notes_on_powers_calls_and_bindings() {
        let statements = ["y^{(2)}", "(-8)^(1/3)", "factor (x + 1)^2 - 1", "a = b = 1"];
        expect![[r#"
            an exponent in brackets is read as a power; derivatives are written y', y''
            a root of a negative number is the principal one, which is not real; the real cube root of -8 is written -8^(1/3)
            `factor` takes only the first bracket; for all of it write factor((x + 1)^2 - 1)
            a is bound to the equation b = 1; that does not bind b
        "#]].assert_eq(&statements.map(notes).concat());
    }
}
