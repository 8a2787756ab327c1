//! Why algebraic numbers are refused.

use super::{Worded, Wording, wording};
use crate::algebra::Field;
use crate::algebra::numeric::Refusal;
use crate::eval::{Formula, Variables};
use crate::render::message::{Message, message};

pub const WORDINGS: &[Wording] = &[wording::<Refusal>];

impl Worded for Refusal {
    fn words(&self, _: &Variables) -> Message {
        match self {
            Refusal::RootOfSeriesInFiniteField => message![
                "over a finite field a series has a root only if its first coefficient is 1, \
                 and the characteristic does not divide the index; `puiseux` or `resolve` takes the \
                 equation of the root"
            ],
            Refusal::UnrelatedFiniteFields => {
                message!["these numbers lie in different finite fields, and cannot be combined"]
            }
            Refusal::BadReduction { prime } => message![
                "a denominator is divisible by ",
                *prime,
                ", so this has no meaning modulo ",
                *prime
            ],
            Refusal::AmbiguousReduction { polynomial, over } => message![
                Formula::univariate(polynomial, "z"),
                " factors ",
                over_finite_field(over),
                ", so it is not clear which element its root stands for"
            ],
            Refusal::EquallyNearRoots { count, near } => message![
                *count,
                " roots are equally near to ",
                near,
                ": move the option `near` towards the one you want"
            ],
            Refusal::RootOfSeriesWithParameters => message![
                "with parameters a series has a root only if its first coefficient is a number \
                 such as 1 or 4, whose root is at hand; `puiseux` takes the equation of the root"
            ],
            Refusal::NotANumber => message![
                "this depends on a parameter, so it has no decimals, no sign and no definite \
                 root; give the parameter a value"
            ],
            Refusal::ParametersInFiniteField => message![
                "parameters are not supported over a finite field; give each a value with `subs`"
            ],
            Refusal::UnrelatedFunctions => message![
                "these are roots of different polynomials with parameters, and nothing says \
                 which roots go together"
            ],
            Refusal::DecimalsInFiniteField => {
                message!["an element of a finite field has no decimal approximation"]
            }
        }
    }
}

fn over_finite_field(field: &Field) -> String {
    let p = field.characteristic();
    match field.degree() {
        1 => format!("modulo {p}"),
        k => format!("over GF({p}^{k}), which the other numbers generate"),
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn a_number_needs_one_image_in_a_finite_field() {
        expect![[r#"
            error: a denominator is divisible by 5, so this has no meaning modulo 5
        "#]]
        .assert_eq(&shown("factor(x - 1/5, over = GF(5))"));
        expect![[r#"
            error: z^2 - 2 factors modulo 7, so it is not clear which element its root stands for
        "#]]
        .assert_eq(&shown("factor(x - sqrt(2), over = GF(7))"));
        expect![[r#"
            error: z^2 - 3 factors over GF(5^2), which the other numbers generate, so it is not clear which element its root stands for
        "#]].assert_eq(&shown("factor(x - sqrt(2) - sqrt(3), over = GF(5))"));
    }

    #[test]
    fn finite_fields_of_two_characteristics_do_not_mix() {
        let script = "factor(x + 1, over = GF(5)) + factor(x + 1, over = GF(7))";
        expect![[r#"
            error: these numbers lie in different finite fields, and cannot be combined
        "#]]
        .assert_eq(&shown(script));
    }

    #[test]
    fn a_root_must_be_nearest() {
        expect![[r#"
            error: 2 roots are equally near to 0: move the option `near` towards the one you want
        "#]]
        .assert_eq(&shown("root(z^2 - 2, near = 0)"));
    }

    #[test]
    fn a_finite_field_has_no_decimals() {
        expect![[r#"
            error: an element of a finite field has no decimal approximation
        "#]]
        .assert_eq(&shown("approx(factor(3, over = GF(5)))"));
    }
}
