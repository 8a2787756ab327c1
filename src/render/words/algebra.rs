//! The limits of size, and what the arithmetic of towers and series reports.

use super::{Worded, Wording, wording};
use crate::algebra::Poly;
use crate::algebra::field::SplitFound;
use crate::algebra::limits::{self, PastLimit};
use crate::algebra::linear::TermReached;
use crate::eval::{Formula, Record, Value, Variables, record};
use crate::render::message::{Message, Part, message};

pub const WORDINGS: &[Wording] = &[
    wording::<PastLimit>,
    wording::<SplitFound>,
    wording::<TermReached>,
];

const BITS_IN_MEGABYTE: u64 = 8 << 20;

impl Worded for PastLimit {
    fn words(&self, _: &Variables) -> Message {
        message![match self {
            PastLimit::Degree(degree) => format!(
                "the degree {degree} is past the limit of {}",
                limits::DEGREE
            ),
            PastLimit::Terms => format!(
                "the result would be past the limit of {} terms",
                limits::TERMS
            ),
            PastLimit::Bits => format!(
                "the result would be past the limit of {} MB for one value",
                limits::BITS / BITS_IN_MEGABYTE
            ),
            PastLimit::Parameters(count) => format!(
                "{count} parameters are past the limit of {}",
                limits::PARAMETERS
            ),
            PastLimit::FieldDegree(degree) => format!(
                "this needs a field of degree {degree}, past the limit of {}",
                limits::FIELD_DEGREE
            ),
        }]
    }
}

/// A polynomial that defines an extension was only known to be squarefree, and has now factored.
impl Worded for SplitFound {
    fn words(&self, _: &Variables) -> Message {
        let factor = |f: &Poly| Part::Factor(Formula::univariate(f, "T"));
        message![
            "a zero divisor splits ",
            factor(&self.whole),
            " into ",
            factor(&self.factor),
            "*",
            factor(&self.cofactor)
        ]
    }

    fn data(&self, _: &Variables) -> Record {
        let factors = [&self.factor, &self.cofactor].map(|f| Formula::univariate(f, "T"));
        record![kind: "split", factors: Value::list(factors)]
    }
}

impl Worded for TermReached {
    fn words(&self, _: &Variables) -> Message {
        message!["term ", self.term, " of ", self.order]
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn each_limit_is_named() {
        let scripts = [
            "x^2000000",
            "(x + y + z)^100000",
            "(x + 10^1000)^10000",
            "2^(1/300)",
        ];
        expect![[r#"
            error: the degree 2000000 is past the limit of 1000000
            error: the result would be past the limit of 20000000 terms
            error: the result would be past the limit of 256 MB for one value
            error: this needs a field of degree 300, past the limit of 256
        "#]]
        .assert_eq(&scripts.map(shown).concat());
    }
}
