//! The refusals and notes of statements, powers and selectors.

use super::did_you_mean;
use crate::eval::evaluator::{
    BoundToEquation, FalseAssertion, NoAnswerYet, NotBound, NothingToName, PowerNote,
    SelectionRefusal, ZeroPoint,
};
use crate::eval::{Variables, arithmetic};
use crate::render::message::{Message, counted, message};
use crate::render::words::Worded;

impl Worded for FalseAssertion {
    fn words(&self, _: &Variables) -> Message {
        let FalseAssertion { left, right } = self;
        message![format!(
            "the assertion is false: the left side is {left}, and the right side is {right}"
        )]
    }
}

impl Worded for NotBound {
    fn words(&self, _: &Variables) -> Message {
        let hint = did_you_mean(self.nearest.as_deref());
        message!["`", &self.name, "` is not bound to a value", hint]
    }
}

impl Worded for BoundToEquation {
    fn words(&self, _: &Variables) -> Message {
        message![format!(
            "{} is bound to the equation {}; that does not bind {}",
            self.name, self.equation, self.unbound
        )]
    }
}

impl Worded for ZeroPoint {
    fn words(&self, _: &Variables) -> Message {
        message!["all the coordinates are 0, so this is no projective point"]
    }
}

impl Worded for NothingToName {
    fn words(&self, _: &Variables) -> Message {
        message![
            "expected an equation with one name that is not bound after `where`; \
             `forget` frees a name, and `parameters` declares the others"
        ]
    }
}

impl Worded for NoAnswerYet {
    fn words(&self, _: &Variables) -> Message {
        message!["`ans` is the last value printed, and there is none yet"]
    }
}

impl Worded for arithmetic::Refusal {
    fn words(&self, _: &Variables) -> Message {
        use arithmetic::Refusal::*;
        match self {
            RootInFiniteField => message![
                "a root or a fractional power is not defined in a finite field; \
                 `root` gives a root of an irreducible polynomial there"
            ],
            DegreePastLimit { limit } => {
                message!["the degree of this power is past the limit of ", *limit]
            }
            ExponentPastLimit { limit } => {
                message!["this exponent is past the limit of ", u64::from(*limit)]
            }
            BitsPastLimit { limit } => {
                message![
                    "the value of this power is past the limit of ",
                    *limit,
                    " bits"
                ]
            }
        }
    }
}

impl Worded for PowerNote {
    fn words(&self, _: &Variables) -> Message {
        match self {
            PowerNote::NotADerivative => message![
                "an exponent in brackets is read as a power; derivatives are written y', y''"
            ],
            PowerNote::NotTheRealRoot => message![
                "a root of a negative number is the principal one, which is not real; \
                 the real cube root of -8 is written -8^(1/3)"
            ],
        }
    }
}

impl Worded for SelectionRefusal {
    fn words(&self, _: &Variables) -> Message {
        use SelectionRefusal::*;
        match self {
            NoParts { found } => message![
                "expected a result with parts before the `.`, but found ",
                *found
            ],
            NoSuchPart { key, keys, nearest } => message![
                format!(
                    "there is no part `{key}`: the parts are {}",
                    keys.join(", ")
                ),
                did_you_mean(*nearest)
            ],
            NotAList { found, list_part } => {
                let mut words = message!["expected a list, but found ", *found];
                if let Some(key) = list_part {
                    words.extend(message!["; its part `.", *key, "` is a list"]);
                }
                words
            }
            IndexOutOfRange { index, length } => {
                let items = counted(*length, "item", "items");
                message![format!(
                    "the index {index} is out of range: the list has {items}"
                )]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn statements() {
        let scripts = ["assert 1 + 1 == 3", "alpha = 1; forget alhpa", "ans"];
        expect![[r#"
            error: the assertion is false: the left side is 2, and the right side is 3
            error: `alhpa` is not bound to a value; did you mean `alpha`?
            error: `ans` is the last value printed, and there is none yet
        "#]]
        .assert_eq(&scripts.map(shown).concat());
    }

    #[test]
    fn powers() {
        let scripts = ["2^x", "2^sqrt(2)", "x^(10^10)", "2^(10^10)", "2^(10^9)"];
        expect![[r#"
            error: expected a rational number for the exponent, but found the variable x
            error: expected a rational number for the exponent, but found sqrt(2)
            error: the degree of this power is past the limit of 1000000
            error: this exponent is past the limit of 4294967295
            error: the value of this power is past the limit of 67108864 bits
        "#]]
        .assert_eq(&scripts.map(shown).concat());
    }

    #[test]
    fn selectors() {
        let scripts = [
            "(1 + x).terms",
            "curve(y - x).var",
            "curve(y - x)[1]",
            "[1, 2][3]",
            "[1, 2][0]",
        ];
        expect![[r#"
            error: expected a result with parts before the `.`, but found a polynomial
            error: there is no part `var`: the parts are value, vars, characteristic, field, characteristic_digits; did you mean `vars`?
            error: expected a list, but found a curve; its part `.vars` is a list
            error: the index 3 is out of range: the list has 2 items
            error: expected an integer of at least 1 for the index, but found 0
        "#]].assert_eq(&scripts.map(shown).concat());
    }
}
