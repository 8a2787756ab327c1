//! Sentences with formulas in them, kept as data until they are printed.

use super::{Decimal, DecimalSeries, Elem, Fraction, Series, Slope};

pub type Message = Vec<Part>;

#[derive(Clone, Debug)]
pub enum Part {
    Text(String),
    Formula(Fraction),
    /// A formula used as a factor, so a sum needs brackets.
    Factor(Fraction),
    /// A polynomial whose first variable stands for its own e-th root.
    Ramified(Fraction, usize),
    /// A product of powers, left unexpanded.
    Product(Vec<(Fraction, i64)>),
    Series(Series, Parameter),
    DecimalSeries(DecimalSeries, Parameter),
    Decimal(Decimal),
    Polygon(Diagram),
}

/// What the variable of a series is shown as: base^exponent.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub base: Fraction,
    pub exponent: Slope,
}

impl Parameter {
    pub fn named(name: &str) -> Parameter {
        Parameter { base: Fraction::variable(name), exponent: Slope::from(1) }
    }
}

/// A Newton polygon to draw. A point (i, j) is the monomial x^(i/ramification) * y^j.
#[derive(Clone, Debug)]
pub struct Diagram {
    pub support: Vec<(usize, usize)>,
    /// The ends of the edges, from the top down.
    pub vertices: Vec<(usize, usize)>,
    pub ramification: usize,
}

macro_rules! message {
    ($($part:expr),* $(,)?) => { vec![$($crate::algebra::Part::from($part)),*] };
}
pub(crate) use message;

macro_rules! text_parts {
    ($($source:ty),*) => {$(
        impl From<$source> for Part {
            fn from(value: $source) -> Part {
                Part::Text(value.to_string())
            }
        }
    )*};
}
text_parts!(&str, String, &String, usize, u64, i64, Slope);

impl From<Fraction> for Part {
    fn from(formula: Fraction) -> Part {
        Part::Formula(formula)
    }
}

impl From<&Elem> for Part {
    fn from(number: &Elem) -> Part {
        Part::Formula(Fraction::number(number.clone()))
    }
}

/// The messages one after another, with `separator` between them.
pub fn joined(messages: impl IntoIterator<Item = Message>, separator: &str) -> Message {
    messages.into_iter().collect::<Vec<_>>().join(&Part::from(separator))
}

/// "1 root", "2 roots".
pub fn counted(count: usize, singular: &str, plural: &str) -> String {
    format!("{count} {}", if count == 1 { singular } else { plural })
}

/// One line of a trace; `depth` places it in the tree.
#[derive(Clone, Debug)]
pub struct Step {
    pub depth: usize,
    pub message: Message,
}
