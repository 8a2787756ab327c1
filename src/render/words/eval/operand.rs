//! What the arithmetic of radicals and series refuses and notes.

use crate::eval::Variables;
use crate::eval::operand::{ReadAtInfinity, Refusal};
use crate::render::message::{Message, message};
use crate::render::words::Worded;

impl Worded for Refusal {
    fn words(&self, _: &Variables) -> Message {
        message![match self {
            Refusal::InAlgebraicFunction { name } => format!(
                "{name} is a parameter of this value, and cannot be a variable here; \
                 put its value into the input of the command, or use `cases`"
            ),
            Self::TooManyRoots { limit } => format!("this formula is past the limit of {limit} different roots"),
            Self::EqualityUndecided => "these radicals agree at every point tried, but npsh cannot tell \
                                        whether they do everywhere; `series` compares them near one point"
                .into(),
            Self::OtherVariable { own, other } => format!(
                "a series with an O-term is in {own} alone, but this has {other} too; \
                 an equation takes no O-term, and `truncate` leaves it out"
            ),
            Self::OtherCentre => "these series are at different points; an O-term names its point \
                                  as in O(x^-2, x = infinity)"
                .into(),
            Self::FirstTermUnknown => "no term of this can be known, since it depends on what an O-term \
                                       hides; compute the series with a larger `order`"
                .into(),
            Self::AwayFromCentre { variable } => format!(
                "no term of this can be known: a series holds only near its own point, and the value \
                 of {variable} is not known to tend to that; `truncate` gives a formula"
            ),
            Self::CentreUnclear { variable } => format!(
                "every term here has a higher power than the O-term, which may be at 0 or at infinity; \
                 write O(..., {variable} = 0) or O(..., {variable} = infinity)"
            ),
        }]
    }
}

impl Worded for ReadAtInfinity {
    fn words(&self, _: &Variables) -> Message {
        message![format!(
            "the powers fall towards the O-term, so this is read as a series at {} = infinity",
            self.variable
        )]
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn what_cannot_be_known_is_refused() {
        let scripts = [
            "y + O(x^2)",
            "(1 + O(x)) + O((x - 1)^2)",
            "1/O(t)",
            "subs(1 + t + O(t^2), t = 1)",
            "x^5 + O(x^3)",
            "O(x + x^2)",
            "assert sqrt(1 + x)*sqrt(1 - x) == sqrt(1 - x^2)",
        ];
        expect![[r#"
            error: a series with an O-term is in x alone, but this has y too; an equation takes no O-term, and `truncate` leaves it out
            error: these series are at different points; an O-term names its point as in O(x^-2, x = infinity)
            error: no term of this can be known, since it depends on what an O-term hides; compute the series with a larger `order`
            error: no term of this can be known: a series holds only near its own point, and the value of t is not known to tend to that; `truncate` gives a formula
            error: every term here has a higher power than the O-term, which may be at 0 or at infinity; write O(..., x = 0) or O(..., x = infinity)
            error: expected a power of x, or of x - a at the point a, for the argument of `O`, but found a polynomial in x
            error: these radicals agree at every point tried, but npsh cannot tell whether they do everywhere; `series` compares them near one point
        "#]].assert_eq(&scripts.map(shown).concat());
    }
}
