//! Sentences with formulas in them, kept as data until they are printed.
//!
//! How a formula is written depends on the notation, and on the names that its algebraic numbers
//! get in the output as a whole. Neither is known where a sentence is worded.

use super::layout::Table;
use super::polygon::Diagram;
use super::wrap::NO_BREAK_SPACE;
use crate::algebra::{Decimal, DecimalSeries, Elem, Poly, Series, Slope};
use crate::curve::{Abscissa, Point, ProjectivePoint};
use crate::eval::Variables;
use crate::eval::operand::letter_of_series;
use crate::eval::{Formula, LocalSeries, Radicals};

/// Its parts are printed one after another, with nothing between them.
pub type Message = Vec<Part>;

#[derive(Clone, Debug)]
pub enum Part {
    /// Words. LaTeX sets them as text, and adjacent parts that are mathematics as one formula.
    Text(String),
    /// A text that the user wrote.
    Verbatim(String),
    /// Mathematics in plain text, such as `ord B = 1`. See [`math`].
    Symbols(String),
    /// Mathematics whose plain text does not tell how to set it, as the brackets of `<2, 3>`.
    Spelt {
        plain: String,
        latex: String,
    },
    Formula(Formula),
    Radicals(Radicals),
    /// A formula used as a factor, so a sum needs brackets.
    Factor(Formula),
    /// The exponents of its first variable are divided by the ramification.
    Ramified {
        polynomial: Formula,
        ramification: usize,
    },
    /// The same, with the terms of least total degree first.
    Ascending {
        polynomial: Formula,
        ramification: usize,
    },
    /// Factors with their exponents, left unexpanded.
    Product(Vec<(Formula, i64)>),
    Series(Series, Parameter),
    DecimalSeries(DecimalSeries, Parameter),
    Decimal(Decimal),
    /// A Newton polygon, which is drawn under the text of its message.
    Polygon(Diagram),
    /// A table in a trace, which is set under the text of its message.
    Table(Table),
}

/// What the variable of a series is shown as: base^exponent. A `Slope` is any fraction.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub base: Formula,
    pub exponent: Slope,
    /// Whether the O-term says that it is at infinity.
    pub names_infinity: bool,
}

impl Parameter {
    /// A plain variable.
    pub fn named(name: &str) -> Parameter {
        Parameter {
            base: Formula::variable(name),
            exponent: Slope::from(1),
            names_infinity: false,
        }
    }

    /// (x - a)^(1/e), or x^(-1/e) at infinity.
    pub fn root_of(x: &str, at: &Abscissa, e: usize) -> Parameter {
        let (base, sign) = match at {
            Abscissa::Finite(a) => (Formula::univariate(&Poly::vanishing_at(a), x), 1),
            Abscissa::Infinity => (Formula::variable(x), -1),
        };
        let exponent = Slope::new(sign, e as i64);
        Parameter {
            base,
            exponent,
            names_infinity: false,
        }
    }

    /// The O-term names infinity if the series would not be read back as one there.
    pub fn of(series: &LocalSeries) -> Parameter {
        let is_told_by_terms = match series.support().count() {
            0 => false,
            1 => series.order() >= Some(0),
            _ => true,
        };
        Parameter {
            names_infinity: matches!(series.centre, Abscissa::Infinity)
                && (!is_told_by_terms || &*series.variable == "t"),
            ..Parameter::root_of(&series.variable, &series.centre, series.ramification)
        }
    }

    /// The parameter of a command's series: t, unless that is a variable or a parameter.
    pub fn apart_from(variables: &Variables) -> Parameter {
        Parameter::named(Parameter::name_apart_from(variables))
    }

    pub fn name_apart_from(variables: &Variables) -> &'static str {
        letter_of_series(|name| variables.uses(name))
    }
}

/// Joins text, numbers, formulas, points and other messages into one message.
macro_rules! message {
    ($($piece:expr),+ $(,)?) => {{
        let mut message = $crate::render::message::Message::new();
        $($crate::render::message::Piece::append_to($piece, &mut message);)+
        message
    }};
}
pub(crate) use message;

/// What can stand in a message.
pub trait Piece {
    fn append_to(self, message: &mut Message);
}

impl<T: Into<Part>> Piece for T {
    fn append_to(self, message: &mut Message) {
        message.push(self.into());
    }
}

impl Piece for Message {
    fn append_to(self, message: &mut Message) {
        message.extend(self);
    }
}

impl Piece for &Point {
    fn append_to(self, message: &mut Message) {
        message.extend(in_brackets([message![&self.x], message![&self.y]]));
    }
}

impl Piece for &ProjectivePoint {
    fn append_to(self, message: &mut Message) {
        message.extend(with_colons(self.coordinates.iter().map(|c| message![c])));
    }
}

impl From<&LocalSeries> for Part {
    fn from(local: &LocalSeries) -> Part {
        Part::Series(local.series.clone(), Parameter::of(local))
    }
}

impl From<&Abscissa> for Part {
    fn from(at: &Abscissa) -> Part {
        match at {
            Abscissa::Finite(at) => at.into(),
            Abscissa::Infinity => math("infinity"),
        }
    }
}

/// Lets values of these types stand in a message as the text that they display.
macro_rules! displayed_as {
    ($part:ident: $($source:ty),*) => {$(
        impl From<$source> for Part {
            fn from(value: $source) -> Part {
                Part::$part(value.to_string())
            }
        }
    )*};
}
displayed_as!(Text: &str, String, &String);
displayed_as!(Symbols: usize, u64, i64, Slope);

impl From<Formula> for Part {
    fn from(formula: Formula) -> Part {
        Part::Formula(formula)
    }
}

impl From<&Elem> for Part {
    fn from(number: &Elem) -> Part {
        Part::Formula(Formula::number(number.clone()))
    }
}

/// Mathematics that is no value, such as `ord A' = 1` or `Δ_1`.
///
/// A terminal shows the text as it stands, and LaTeX sets it in math mode.
pub fn math(symbols: impl Into<String>) -> Part {
    Part::Symbols(symbols.into())
}

/// The same, kept on one line of a terminal.
pub fn unbroken(symbols: impl AsRef<str>) -> Part {
    math(symbols.as_ref().replace(' ', &NO_BREAK_SPACE.to_string()))
}

/// Mathematics that is `plain` in a terminal, and has this source in math mode.
pub fn spelt(plain: impl Into<String>, latex: impl Into<String>) -> Part {
    Part::Spelt {
        plain: plain.into(),
        latex: latex.into(),
    }
}

/// The name of a variable, as mathematics.
pub fn named(variable: &str) -> Part {
    Part::Formula(Formula::variable(variable))
}

/// Words with [`math`] between dollar signs, which are dropped. Not for text that a user wrote.
pub fn with_math(text: impl AsRef<str>) -> Message {
    let mut message = Message::new();
    for (index, piece) in text.as_ref().split('$').enumerate() {
        match index % 2 {
            _ if piece.is_empty() => {}
            0 => message.push(piece.into()),
            _ => message.push(math(piece)),
        }
    }
    message
}

/// The messages one after another, with `separator` between them.
pub fn joined(messages: impl IntoIterator<Item = Message>, separator: &str) -> Message {
    let messages: Vec<Message> = messages.into_iter().collect();
    messages.join(&Part::from(separator))
}

/// "(a, b, c)".
pub fn in_brackets(items: impl IntoIterator<Item = Message>) -> Message {
    message![math("("), joined(items, ", "), math(")")]
}

/// "(a : b : c)".
pub fn with_colons(items: impl IntoIterator<Item = Message>) -> Message {
    let items: Vec<Message> = items.into_iter().collect();
    message![math("("), items.join(&math(" : ")), math(")")]
}

/// "1 root", "2 roots".
pub fn counted(count: usize, singular: &str, plural: &str) -> String {
    let noun = if count == 1 { singular } else { plural };
    format!("{count} {noun}")
}
