//! Parameters: the conditions of a result, the steps that assume them, and `cases`.

use super::{Worded, Wording, wording};
use crate::algebra::parameters::Event;
use crate::algebra::{Conditions, Elem};
use crate::curve::global::family;
use crate::eval::arguments::ParameterRefusal;
use crate::eval::commands::cases::{AtRoot, Refusal};
use crate::eval::evaluator::GenericResult;
use crate::eval::{Record, Value, Variables, record};
use crate::render::message::{Message, joined, math, message, named};

pub const WORDINGS: &[Wording] = &[
    wording::<AtRoot>,
    wording::<Event>,
    wording::<family::Event>,
    wording::<GenericResult>,
    wording::<ParameterRefusal>,
    wording::<Refusal>,
];

/// A value that is longer than this many bits is left out of the line that assumes it.
const LARGEST_SHOWN: u64 = 100;

/// "provided a ≠ 0 and b - 1 ≠ 0, for any c". It names every parameter.
pub fn provided(conditions: &Conditions) -> Message {
    let primes = conditions.polynomials();
    let mut clauses = Vec::new();
    if !primes.is_empty() {
        clauses.push(message!["provided ", not_zero(&primes)]);
    }
    let free = conditions.free_parameters();
    if !free.is_empty() {
        let names = free.iter().map(|name| message![named(name)]);
        clauses.push(message!["for any ", joined(names, ", ")]);
    }
    joined(clauses, ", ")
}

fn not_zero(primes: &[Elem]) -> Message {
    let mut clauses: Vec<Message> = primes.iter().map(|p| message![p, math(" ≠ 0")]).collect();
    let last = clauses.pop().unwrap_or_default();
    match clauses.is_empty() {
        true => last,
        false => message![joined(clauses, ", "), " and ", last],
    }
}

impl Worded for Event {
    fn words(&self, _: &Variables) -> Message {
        match self {
            Event::Assumed { value, primes } => {
                let mut words = message!["assume ", not_zero(primes)];
                if let Some(value) = value.as_ref().filter(|c| c.height() <= LARGEST_SHOWN) {
                    words.extend(message![", so that ", value, math(" ≠ 0")]);
                }
                words
            }
            Event::AlsoAssumed { primes } => message!["the result assumes ", not_zero(primes)],
            Event::Needless { prime } => message![
                "where ",
                prime,
                math(" = 0"),
                " the answer is the same, so that is no condition"
            ],
        }
    }

    fn data(&self, _: &Variables) -> Record {
        match self {
            Event::Assumed { primes, .. } | Event::AlsoAssumed { primes } => {
                record![kind: "assumption", nonzero: Value::list(primes)]
            }
            Event::Needless { prime } => record![kind: "needless_assumption", polynomial: prime],
        }
    }
}

impl Worded for family::Event {
    fn words(&self, variables: &Variables) -> Message {
        match self {
            family::Event::StaysSmooth => {
                message!["the curve stays smooth while the discriminant of its form is not 0"]
            }
            family::Event::SameCover { is_swapped } => message![
                "the genus stays the same while the roots of the discriminant in ",
                named(if *is_swapped {
                    variables.x()
                } else {
                    variables.y()
                }),
                " stay finite and apart"
            ],
            family::Event::EitherCover => message![
                "the genus stays the same while the roots of one of the two discriminants stay \
                 finite and apart"
            ],
        }
    }

    fn data(&self, _: &Variables) -> Record {
        record![kind: "same_genus"]
    }
}

impl Worded for AtRoot {
    fn words(&self, _: &Variables) -> Message {
        message!["the case ", &self.polynomial, math(" = 0"), ":"]
    }

    fn data(&self, _: &Variables) -> Record {
        record![kind: "special_case", polynomial: &self.polynomial]
    }
}

impl Worded for GenericResult {
    fn words(&self, _: &Variables) -> Message {
        let conditions = self.report.conditions.iter().flat_map(provided);
        message![
            "the result with parameters holds ",
            conditions.collect::<Message>()
        ]
    }
}

impl Worded for ParameterRefusal {
    fn words(&self, variables: &Variables) -> Message {
        let what = match self {
            ParameterRefusal::Digits => "the option `digits`".into(),
            ParameterRefusal::NotTaken { command } => format!("`{command}`"),
            ParameterRefusal::SpaceGenus => "the genus of a space curve".into(),
        };
        let values = variables
            .parameters()
            .iter()
            .map(|name| format!("{name} = ..."));
        message![format!(
            "{what} needs numbers in place of parameters; give them values with subs(f, {})",
            Vec::from_iter(values).join(", ")
        )]
    }
}

impl Worded for Refusal {
    fn words(&self, _: &Variables) -> Message {
        message![match self {
            Refusal::NoParameter =>
                "`cases` needs a command with one parameter, but this has none".into(),
            Refusal::SeveralParameters { names } => format!(
                "`cases` needs a command with one parameter, but this has {}; \
                 give the others values with `subs`",
                names.join(", ")
            ),
            Refusal::AlgebraicFunction =>
                "`cases` cannot put a value into a root that depends on the parameter; \
                 take that root for the parameter instead"
                    .into(),
            Refusal::NotACall => "`cases` runs a command again, so it needs the call itself, \
                                  as in cases(genus(y^2 = x^3 + ax + 1))"
                .into(),
        }]
    }
}
