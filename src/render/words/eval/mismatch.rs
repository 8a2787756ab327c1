//! "expected this for that role, but found something else", and advice on what to write.

use crate::eval::values::Mismatch;
use crate::eval::{Environment, Expected, Formula, Role, Sort, Value, Variables};
use crate::render::message::{Message, Part, counted, joined, message};
use crate::render::words::Worded;

/// A number of more bits than this is called large, and is not written out.
const BITS_SHOWN: u64 = 128;

/// The most variables by which a formula is described.
const VARIABLES_SHOWN: usize = 4;

const ORDINALS: [&str; 5] = ["first", "second", "third", "fourth", "fifth"];

impl Worded for Mismatch {
    fn words(&self, _: &Variables) -> Message {
        let mut words = message!["expected ", self.expected];
        if !self.roles.is_empty() {
            let roles = self.roles.iter().map(|role| message![role]);
            words.extend(message![" for ", joined(roles, " of ")]);
        }
        words.extend(message![
            ", but found ",
            described(&self.found, self.expected)
        ]);
        if let Some(advice) = advice(self) {
            words.extend(message!["; ", advice]);
        }
        words
    }
}

impl From<Expected> for Part {
    fn from(expected: Expected) -> Part {
        let words = match expected {
            Expected::Formula => "a number or a formula",
            Expected::Polynomial => "a polynomial",
            Expected::PolynomialInOneVariable => "a polynomial in one variable",
            Expected::Monomial => "a variable or a monomial",
            Expected::Equation => "a polynomial or an equation",
            Expected::Variable => "a variable",
            Expected::Number => "a number",
            Expected::RealNumber => "a real number",
            Expected::RationalNumber => "a rational number",
            Expected::Integer => "an integer",
            Expected::IntegerFrom(least) => &format!("an integer of at least {least}"),
            Expected::AtMost(limit) => &format!("a number within the limit of {limit}"),
            Expected::PrimePower => "a power of a prime",
            Expected::Abscissa => "a number or infinity",
            Expected::Point => "a point such as (0, 0) or (0 : 1 : 0)",
            Expected::InitialValues => "a number or a pair of numbers",
            Expected::Variables => "a list of variables such as (u, v)",
            Expected::VariablesOfCurve => "two variables, or three for a projective curve,",
            Expected::Curve => "an equation, or a pair of functions of one variable,",
            Expected::NewVariable => "a variable that does not occur yet",
            Expected::List => "a list",
            Expected::Items(count) => &format!("{count} items in each entry"),
            Expected::Truth => "a comparison or a truth value",
            Expected::Text => "a text in quotes",
            Expected::Parametrization => {
                "two rational functions of one variable (t, if they have parameters)"
            }
            Expected::FunctionOfOneVariable => "a rational function or radicals in one variable",
            Expected::Gauge => "a power of x, or of x - a at the point a,",
            Expected::VariableAtPoint => "a variable and its value, such as x = 0,",
            Expected::Field => "a field",
            Expected::Series => "a series",
            Expected::System => "a list of polynomials",
            Expected::Chains => "a list of chains",
            Expected::Report => "the whole result of a command",
            Expected::SvgFile => "the name of an SVG file",
            Expected::Window => "a radius or two ranges",
        };
        words.into()
    }
}

impl From<&Role> for Part {
    fn from(role: &Role) -> Part {
        let words = match role {
            Role::Argument { command, position } => match position {
                Some(position) => &format!("{} of `{command}`", numbered("argument", *position)),
                None => &format!("the argument of `{command}`"),
            },
            Role::Option(name) => &format!("the option `{name}`"),
            Role::ValueOf(name) => &format!("the value of {name}"),
            Role::Item(position) => &numbered("item", *position),
            Role::Coordinate(position) => &numbered("coordinate", *position),
            Role::Index => "the index",
            Role::Term => "a term of the sum",
            Role::Factor => "a factor of the product",
            Role::Divisor => "the divisor",
            Role::Negated => "the value after the minus sign",
            Role::Base => "the base of the power",
            Role::Exponent => "the exponent",
            Role::Radicand => "the value under the root",
            Role::IndexOfRoot => "the index of the root",
            Role::LeftSide => "the left side of the equation",
            Role::RightSide => "the right side of the equation",
            Role::Compared => "a side of the comparison",
            Role::Condition => "the condition",
            Role::EndOfRange => "an end of the range",
            Role::Looped => "the list of the loop",
        };
        words.into()
    }
}

/// "the second item", or "item 12", for a position that counts from 0.
fn numbered(noun: &str, position: usize) -> String {
    match ORDINALS.get(position) {
        Some(ordinal) => format!("the {ordinal} {noun}"),
        None => format!("{noun} {}", position + 1),
    }
}

/// Enough of a value to see why it does not fit.
fn described(value: &Value, expected: Expected) -> Message {
    match value {
        Value::Formula(f) => described_formula(f, value.sort()),
        Value::Radicals(radicals) => {
            message![value.sort(), " in ", radicals.variables().join(", ")]
        }
        Value::Count(n) => message![*n],
        Value::Text(text) => message![format!("the text {text:?}")],
        Value::Series(series) if series.order().is_some() => message!["a series with an O-term"],
        Value::List(items) => {
            let items = counted(items.values.len(), "item", "items");
            message!["a list of ", items]
        }
        // Round brackets make a point, but nobody means these as one.
        Value::Point(items)
            if matches!(expected, Expected::VariablesOfCurve | Expected::Window) =>
        {
            message![counted(items.values.len(), "item", "items")]
        }
        Value::Point(items) => {
            let coordinates = counted(items.values.len(), "coordinate", "coordinates");
            message!["a point with ", coordinates]
        }
        _ => message![value.sort()],
    }
}

fn described_formula(f: &Formula, sort: Sort) -> Message {
    if let Some(name) = f.as_variable() {
        return message!["the variable ", &*name];
    }
    match (f.as_number(), f.variables()) {
        (Some(_), _) if f.field().characteristic() > 0 => message!["an element of a finite field"],
        (Some(number), _) if number.height() > BITS_SHOWN => message!["a very long number"],
        (Some(number), _) => message![&number],
        (None, names) if names.len() > VARIABLES_SHOWN => {
            message![sort, " in ", names.len(), " variables"]
        }
        (None, names) => message![sort, " in ", names.join(", ")],
    }
}

fn advice(
    Mismatch {
        expected, found, ..
    }: &Mismatch,
) -> Option<&'static str> {
    Some(match (expected, found) {
        (Expected::Formula | Expected::Polynomial | Expected::Equation, Value::Series(_)) => {
            "`truncate` gives its known terms"
        }
        (Expected::Equation, Value::Radicals(_)) => {
            "write it with polynomials, such as y^2 = x for y = sqrt(x); `series` expands radicals"
        }
        (Expected::Number, Value::Report(report)) if has_part(&report.parts, "points") => {
            "for its points in decimals, give its command the option `digits`"
        }
        (Expected::Formula, Value::Function(_)) => "a function is called as f(...)",
        (Expected::Formula, Value::Decimal(_)) => "compute exactly, and call `approx` last",
        (Expected::Variable, _) if found.sort() == Sort::Number => {
            "a name that is bound to a value is a variable again after `forget`"
        }
        (Expected::Abscissa, Value::Point(_)) => {
            "give one value of the first variable, or use `branches` for a point"
        }
        (Expected::System, Value::Report(report)) if has_part(&report.parts, "chains") => {
            "take one of its chains, as in .chains[1]"
        }
        (Expected::System, Value::Formula(_)) => {
            "a list is written in square brackets, as in [f, g]"
        }
        (Expected::PrimePower, _) if is_past_word(found) => "the prime must be below 2^63",
        (Expected::Number | Expected::Abscissa, Value::Formula(f)) if is_bindable_variable(f) => {
            "bind it to a number first; if it is from a line that starts with `where`, paste that line"
        }
        (Expected::Point, Value::Report(report)) if has_part(&report.parts, "points") => {
            "take one of its points, as in .points[1]"
        }
        (Expected::Field, _) => "write Q, GF(q), or an irrational number that generates the field",
        (Expected::SvgFile, _) => "write it as in file = \"curve.svg\"",
        (Expected::Window, _) => "write it as in window = 2 or window = [(-1, 2), (-3, 3)]",
        _ => return None,
    })
}

fn is_past_word(value: &Value) -> bool {
    let integer = value.number().ok().and_then(|number| number.as_integer());
    integer.is_some_and(|n| n > i64::MAX)
}

/// Whether it is one letter that could name a number, as those that npsh makes up do.
fn is_bindable_variable(f: &Formula) -> bool {
    f.as_variable()
        .is_some_and(|name| name.len() == 1 && Environment::is_bindable(&name))
}

fn has_part(parts: &[(&str, Value)], key: &str) -> bool {
    parts.iter().any(|(name, _)| *name == key)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn roles_in_a_formula() {
        let scripts = [
            "[1] + 1",
            "2*polygon(y^2 - x^3)",
            "1/(1, 2)",
            "-infinity^2",
            "x^[1, 2]",
            "2^(x + y)",
            "x - approx(2)",
            "\\sqrt[n]{2}",
            "genus(y = \"x\")",
            "[1, 2][1/2]",
        ];
        expect![[r#"
            error: expected a number or a formula for a term of the sum, but found a list of 1 item
            error: expected a number or a formula for a factor of the product, but found a result of `polygon`
            error: expected a number or a formula for the divisor, but found a point with 2 coordinates
            error: expected a number or a formula for the base of the power, but found infinity
            error: expected a rational number for the exponent, but found a list of 2 items
            error: expected a rational number for the exponent, but found a polynomial in x, y
            error: expected a number or a formula for the value after the minus sign, but found a decimal approximation; compute exactly, and call `approx` last
            error: expected a rational number for the index of the root, but found the variable n
            error: expected a number or a formula for the right side of the equation, but found the text "x"
            error: expected an integer of at least 1 for the index, but found 1/2
        "#]].assert_eq(&scripts.map(shown).concat());
    }

    #[test]
    fn roles_in_a_call() {
        let scripts = [
            "genus(true)",
            "resultant(x, 1/x, x)",
            "GF(2^89 - 1)",
            "gcd(x, x, x, x, x, [x])",
            "subs(x, x = [1])",
            "branches(y^2 - x^3, at = 0)",
            "branches(y^2 - x^3, at = (0, a))",
            "genus(y^2 - x^3, vars = (x, 2))",
            "genus(y^2 - x^3, vars = (x, y, z, w))",
            "puiseux(y^2 - x^3, terms = 0)",
            "puiseux(y^2 - x^3, digits = 10^99)",
            "irredundant([[x], [y, true]], vars = [x, y])",
            "decompose(decompose([x*y - 1], vars = [x, y]))",
        ];
        expect![[r#"
            error: expected a polynomial or an equation for the argument of `genus`, but found a truth value
            error: expected a polynomial for the second argument of `resultant`, but found a rational function in x
            error: expected a power of a prime for the argument of `GF`, but found 618970019642690137449562111; the prime must be below 2^63
            error: expected a polynomial for argument 6 of `gcd`, but found a list of 1 item
            error: expected a number or a formula for the value of x, but found a list of 1 item
            error: expected a point such as (0, 0) or (0 : 1 : 0) for the option `at`, but found 0
            error: the point (0, a) does not lie on the curve: the polynomial is a^2 there, not 0 (with the parameter a)
            error: expected a variable for the second item of the option `vars`, but found 2; a name that is bound to a value is a variable again after `forget`
            error: expected two variables, or three for a projective curve, for the option `vars`, but found 4 items
            error: expected an integer of at least 1 for the option `terms`, but found 0
            error: expected a number within the limit of 100000 for the option `digits`, but found a very long number
            error: expected a polynomial for the second item of the second item of the argument of `irredundant`, but found a truth value
            error: expected a list of polynomials for the argument of `decompose`, but found a result of `decompose`; take one of its chains, as in .chains[1]
        "#]].assert_eq(&scripts.map(shown).concat());
    }

    #[test]
    fn a_mismatch_inside_an_argument_has_only_its_own_role() {
        expect![[r#"
            error: expected a rational number for the exponent, but found the variable n
        "#]]
        .assert_eq(&shown("genus(y^2 - x^n)"));
    }
}
