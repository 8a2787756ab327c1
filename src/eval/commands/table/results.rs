//! The commands that take a result, or a part of one.

use super::shared::*;
use crate::eval::commands::{cases, check, polynomials, series};

pub const GROUP: Group = Group {
    title: "Working with results",
    commands: &[VERIFY, CASES, TRUNCATE, LEN],
};

const VERIFY: Command = Command {
    name: "verify",
    arguments: "result",
    arity: Arity::exactly(1),
    run: check::verify,
    summary: "checks a result by a second method",
    about: "Checks a whole result by a method that did not make it, and says what that proved and \
            what it left open. A failed check is an error. It takes the results on curves, \
            series, differential equations and systems, except a `polygon` and a `plot`.",
    options: &[],
    parts: parts! {
        command: "the name of the command whose result was checked",
        proved: "the statements that were proved, as texts",
        not_proved: "those that were left open",
    },
    examples: &[
        "verify(integral_basis(y^3 - x^2*(x - 1)^4))",
        "verify(puiseux(y^2 = 1 + x)).not_proved",
    ],
};

const CASES: Command = Command {
    name: "cases",
    arguments: "command(...)",
    arity: Arity::exactly(1),
    run: cases::cases,
    summary: "every case of a result with one parameter",
    about: "Runs a command with one parameter, and again at a root of each polynomial that its \
            result must assume not to vanish. The root keeps the letter of the parameter, and \
            stands for all its conjugates. Where the input is not valid, the case has the error.",
    options: &[],
    parts: parts! {
        generic: "the result for all other values, with its conditions",
        special: "one for each condition" => parts! {
            polynomial: "the condition that fails",
            result: "the result at a root of it",
            error: "in place of that, why the input is refused there",
        },
    },
    examples: &[
        "cases(genus(y^2 = x^3 + ax + 1))",
        "cases(genus(y^2 = ax^2 + ax^3))",
    ],
};

const TRUNCATE: Command = Command {
    name: "truncate",
    arguments: "series",
    arity: Arity::exactly(1),
    run: series::truncate,
    summary: "a series without its O-term",
    about: "The known terms of a series, as an exact formula in its variable. That can be \
            evaluated anywhere, and can stand in a curve. A formula stays as it is.",
    options: &[],
    parts: &[],
    examples: &[
        "truncate(puiseux(y^2 - 1 - x).places[1].y)",
        "s = puiseux(y^2 - 1 - x, order = 3).places[1].y; truncate(s)^2",
    ],
};

const LEN: Command = Command {
    name: "len",
    arguments: "list",
    arity: Arity::exactly(1),
    run: polynomials::len,
    summary: "the length of a list",
    about: "The length of a list or a point. In a result, one entry may stand for several \
            conjugates.",
    options: &[],
    parts: &[],
    examples: &[
        "len(branches(y^2 - x^2 - x^3).places)",
        "len(branches(y^2 + x^2 - x^3).places)  # two conjugate branches",
    ],
};
