//! Why the arguments of a call do not fit its command, and the advice about stray variables.

use super::did_you_mean;
use crate::eval::Variables;
use crate::eval::arguments::{
    Advice, BothOrderAndTerms, CurveNote, FieldRefusal, Misfit, Slip, Substitution,
    VariableRefusal, VarsOption,
};
use crate::render::message::{Message, counted, message};
use crate::render::words::Worded;

impl Worded for Misfit {
    fn words(&self, _: &Variables) -> Message {
        let sentence = match self {
            Misfit::TooFewArguments {
                command,
                least,
                given,
                signature,
            } => {
                let arguments = counted(*least, "argument", "arguments");
                format!(
                    "expected {arguments} for `{command}`, but found {given}: the call is {signature}"
                )
            }
            Misfit::TooManyArguments { signature } => format!(
                "this is one argument too many: the call is {signature}, \
                 and an option is written name = value"
            ),
            Misfit::RepeatedOption { option } => format!("the option `{option}` is given twice"),
            Misfit::UnknownOption {
                command,
                option,
                signature,
                nearest,
            } => {
                let hint = did_you_mean(*nearest);
                format!("`{command}` has no option `{option}`: the call is {signature}{hint}")
            }
            Misfit::UnknownChoice {
                option,
                choices,
                found,
            } => {
                let choices = choices.join("` or `");
                format!("expected `{choices}` for the option `{option}`, but found `{found}`")
            }
        };
        message![sentence]
    }
}

impl Worded for CurveNote {
    fn words(&self, variables: &Variables) -> Message {
        let (x, y) = (variables.x(), variables.y());
        message![match self {
            CurveNote::Traced { parameter } => format!(
                "the pair is read as the curve that it traces as {parameter} varies; \
                 `implicitize` gives its equation"
            ),
            CurveNote::Graph => format!("this function of {x} is read as its graph"),
            CurveNote::VerticalLines => "a polynomial in x alone is read as vertical lines; \
                                         for its graph write y = ..."
                .into(),
            CurveNote::Perturbed => format!("the variables are ({x}, {y}), so {y} depends on {x}"),
            CurveNote::OutOfDegree { parameters } => format!(
                "the degree leaves out {}, as parameters",
                parameters.join(", ")
            ),
            CurveNote::Ramified { variable, index } =>
                format!("{x} stands for {variable}^(1/{index})"),
        }]
    }
}

impl Worded for BothOrderAndTerms {
    fn words(&self, _: &Variables) -> Message {
        message!["give the option `order` or the option `terms`, not both"]
    }
}

impl Worded for FieldRefusal {
    fn words(&self, _: &Variables) -> Message {
        match self {
            FieldRefusal::OtherCharacteristic { characteristic } => message![format!(
                "this curve is over a field of characteristic {characteristic}, \
                 and cannot be used in another characteristic"
            )],
            FieldRefusal::NoLiftToCharacteristicZero => {
                message![
                    "these numbers lie in a finite field, \
                 but the option `over` gives a field of characteristic 0"
                ]
            }
        }
    }
}

impl Worded for VariableRefusal {
    fn words(&self, variables: &Variables) -> Message {
        match self {
            VariableRefusal::Repeated { name } => {
                message!["the option `vars` lists ", &**name, " twice"]
            }
            VariableRefusal::NotHomogeneous { names } => message![format!(
                "a projective curve in {} needs a homogeneous polynomial, but this has terms of \
                 different degrees; `homogenize` makes one from an affine curve",
                names.join(", ")
            )],
            VariableRefusal::Unlisted {
                role,
                found,
                listed,
                advice,
            } => message![
                format!("expected only the variables {} in ", listed.join(", ")),
                role,
                format!(", but found {}; ", found.join(", ")),
                advice.words(variables)
            ],
        }
    }
}

impl Worded for Advice {
    fn words(&self, variables: &Variables) -> Message {
        match self {
            Advice::Bind { argument } => message!["`", argument, "` is not bound to a value"],
            Advice::Respell(slip) => slip.words(variables),
            Advice::List(vars) => message![list(vars)],
            Advice::RespellOrList { slip, vars } => {
                let respell = slip.words(variables);
                message![respell, ", or ", list(vars)]
            }
            Advice::Substitute(substitution) => message![substitute(substitution)],
            Advice::ListTwo => message![
                "list the two variables in order, as in vars = (u, v); other letters are then \
                 parameters"
            ],
            Advice::ListOrSubstitute { vars, substitution } => {
                message![list(vars), ", or ", substitute(substitution)]
            }
            Advice::MakeHomogeneous(substitution) => message![
                "a projective curve must be homogeneous, and this is not; otherwise ",
                substitute(substitution)
            ],
        }
    }
}

impl Worded for Slip {
    fn words(&self, variables: &Variables) -> Message {
        match self {
            Slip::Function { function, argument } => message![format!(
                "{function}({argument}) is read as an unknown function, \
                 and a product is written {function}*{argument}"
            )],
            Slip::ImaginaryUnit => message!["the imaginary unit is `I`"],
            Slip::Case { name, other } => message![format!(
                "{name} and {other} are different variables, so use one of them throughout"
            )],
            Slip::Product { name, glued } => {
                message![format!("for `{name}` write {}", glued.product)]
            }
            Slip::Other(doubt) => doubt.words(variables),
        }
    }
}

fn list(vars: &VarsOption) -> String {
    let value = match vars {
        VarsOption::Pair([x, y]) => format!("({x}, {y})"),
        VarsOption::Three(names) => format!("({})", names.join(", ")),
        VarsOption::List(names) => format!("[{}]", names.join(", ")),
    };
    format!("list the variables in order, as in vars = {value}")
}

fn substitute(substitution: &Substitution) -> String {
    let mut arguments = substitution.argument.clone();
    for parameter in &substitution.parameters {
        let name: &str = &parameter.name;
        let value = if parameter.is_bound { name } else { "..." };
        arguments += &format!(", {name} = {value}");
    }
    let by_values = format!("give values to the extra variables with subs({arguments})");
    let parameters = &substitution.parameters;
    if parameters.iter().any(|parameter| parameter.is_bound) {
        return by_values;
    }
    let names: Vec<&str> = parameters
        .iter()
        .map(|parameter| &*parameter.name)
        .collect();
    format!("{by_values}, or declare `parameters {}`", names.join(", "))
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn calls_that_do_not_fit() {
        let scripts = [
            "genus()",
            "genus(y, x)",
            "genus(y, ovre = Q)",
            "genus(y, over = Q, over = Q)",
            "puiseux(y, form = short)",
        ];
        expect![[r#"
            error: expected 1 argument for `genus`, but found 0: the call is genus(f, vars=, over=)
            error: this is one argument too many: the call is genus(f, vars=, over=), and an option is written name = value
            error: `genus` has no option `ovre`: the call is genus(f, vars=, over=); did you mean `over`?
            error: the option `over` is given twice
            error: expected `rational` or `classical` for the option `form`, but found `short`
        "#]].assert_eq(&scripts.map(shown).concat());
    }

    #[test]
    fn options_that_do_not_fit() {
        let scripts = [
            "puiseux(y, order = 2, terms = 2)",
            "puiseux(y, order = I)",
            "puiseux(y, at = (0, 0))",
            "genus(y, over = 5)",
            "genus(curve(y, over = GF(2)), over = GF(3))",
            "genus(y, vars = (y, y))",
        ];
        expect![[r#"
            error: give the option `order` or the option `terms`, not both
            error: expected a rational number for the option `order`, but found I
            error: expected a number or infinity for the option `at`, but found a point with 2 coordinates; give one value of the first variable, or use `branches` for a point
            error: expected a field for the option `over`, but found 5; write Q, GF(q), or an irrational number that generates the field
            error: this curve is over a field of characteristic 2, and cannot be used in another characteristic
            error: the option `vars` lists y twice
        "#]]
        .assert_eq(&scripts.map(shown).concat());
    }

    #[test]
    fn advice_about_stray_variables() {
        let scripts = [
            "genus(f)",
            "genus(w^2 - z^3)",
            "genus(y^2 - x^3 - ax)",
            "genus(y^2 - x^3 - a)",
            "f = y^2 - x^3 - a; a = 1; genus(f)",
            "genus(y^2*z - x^3 - 1)",
            "genus(v^2*w - u^3)",
            "genus(y^2 - x^3, vars = (x, y, z))",
            "genus(y^2 - x^3 - X)",
        ];
        expect![[r#"
            error: expected only the variables x, y in the argument of `genus`, but found f; `f` is not bound to a value
            error: expected only the variables x, y in the argument of `genus`, but found w, z; list the variables in order, as in vars = (z, w)
            1, provided a ≠ 0
            1, provided a ≠ 0
            error: expected only the variables x, y in the argument of `genus`, but found a, x, y; give values to the extra variables with subs(f, a = a)
            error: expected only the variables x, y in the argument of `genus`, but found x, y, z; a projective curve must be homogeneous, and this is not; otherwise give values to the extra variables with subs(y^2*z - x^3 - 1, z = ...), or declare `parameters z`
            error: expected only the variables x, y in the argument of `genus`, but found u, v, w; list the variables in order, as in vars = (u, v, w), or give values to the extra variables with subs(v^2*w - u^3, u = ..., v = ..., w = ...), or declare `parameters u, v, w`
            error: a projective curve in x, y, z needs a homogeneous polynomial, but this has terms of different degrees; `homogenize` makes one from an affine curve
            error: expected only the variables X, Y in the argument of `genus`, but found X, x, y; x and X are different variables, so use one of them throughout
        "#]].assert_eq(&scripts.map(shown).concat());
    }
}
