//! The formulas in the traces of chains: the paper's symbols, and long formulas cut short.
//!
//! Only the text is cut. The data of a step hold every term.

use crate::algebra::{Elem, Multivariate, Poly, Series};
use crate::chain::SeriesPolynomial;
use crate::eval::{Formula, Value, Variables};
use crate::render::message::{Message, Parameter, Part, Piece, in_brackets, joined, math, message};

/// A trace shows this many terms of a series, and then only the order to which it is proved.
const SERIES_TERMS: usize = 4;

/// It shows this many terms of a polynomial, from the highest.
pub const POLYNOMIAL_TERMS: usize = 12;

/// It shows this many coefficients that are series, from that of the highest power.
const SERIES_COEFFICIENTS: usize = 6;

/// "h_2".
pub fn indexed(letter: &str, index: usize) -> Part {
    math(format!("{letter}_{index}"))
}

/// "left = right".
pub fn equation(left: impl Piece, right: impl Piece) -> Message {
    message![left, " ", math("="), " ", right]
}

pub fn variable(v: usize, variables: &Variables) -> Formula {
    Formula::variable(&variables[v])
}

/// The parameter of a branch: t at first, and t_i once r_i has ramified it.
pub fn parameter(index: usize, variables: &Variables) -> String {
    let first = Parameter::name_apart_from(variables);
    if index == 0 {
        return first.into();
    }
    let mut name = format!("{first}_{index}");
    while variables.uses(&name) {
        name.insert(0, 't');
    }
    name
}

/// The polynomial, with dots for its terms after the first few.
pub fn polynomial(f: &Multivariate, variables: &Variables) -> Message {
    if f.terms().len() <= POLYNOMIAL_TERMS {
        return message![variables.formula(f)];
    }
    let highest = f.terms().rev().take(POLYNOMIAL_TERMS);
    let shown = highest.map(|(monomial, c)| (monomial.clone(), c.clone()));
    let shown = Multivariate::from_terms(f.field(), shown);
    message![variables.formula(&shown), " ", math("+ ...")]
}

/// A polynomial in the variable v.
pub fn univariate(f: &Poly, v: usize, variables: &Variables) -> Message {
    polynomial(&Multivariate::from_poly(f, v), variables)
}

/// "[f, g]".
pub fn chain(polynomials: &[Multivariate], variables: &Variables) -> Message {
    let formulas = polynomials.iter().map(|f| polynomial(f, variables));
    message![math("["), joined(formulas, ", "), math("]")]
}

pub fn point(coordinates: &[Elem]) -> Message {
    in_brackets(coordinates.iter().map(|c| message![c]))
}

/// The series in t, with dots for its terms after the first few.
pub fn series(series: &Series, t: &str) -> Message {
    let in_t = |series: Series| Part::Series(series, Parameter::named(t));
    let Some(first_hidden) = series.support().nth(SERIES_TERMS) else {
        return message![in_t(series.clone())];
    };
    // The terms below `first_hidden` without an O-term, and then the O-term alone.
    let first_terms = series.with_order(Some(first_hidden)).with_order(None);
    let mut shown = message![in_t(first_terms), " ", math("+ ...")];
    if series.order().is_some() {
        let zero = Series::monomial(series.field().zero(), 0);
        shown.extend(message![
            " ",
            math("+"),
            " ",
            in_t(zero.with_order(series.order()))
        ]);
    }
    shown
}

/// c*t^k.
pub fn monomial(c: &Elem, k: i64, t: &str) -> Message {
    series(&Series::monomial(c.clone(), k), t)
}

/// "(2 + t)*y^2 - t*y + (1 + O(t))", with dots for its coefficients after the first few.
pub fn series_polynomial(f: &SeriesPolynomial, t: &str, y: &str) -> Message {
    let numbered = f.coefficients.iter().enumerate().rev();
    let mut terms = numbered.filter(|(_, a)| a.least_valuation().is_some());
    let mut sum = Message::new();
    for (j, a) in terms.by_ref().take(SERIES_COEFFICIENTS) {
        let Term {
            is_negative,
            magnitude,
        } = Term::new(a, j, t, y);
        match (sum.is_empty(), is_negative) {
            (true, false) => {}
            (true, true) => sum.push(math("-")),
            (false, false) => sum.extend(message![" ", math("+"), " "]),
            (false, true) => sum.extend(message![" ", math("-"), " "]),
        }
        sum.extend(magnitude);
    }
    if terms.next().is_some() {
        sum.extend(message![" ", math("+ ...")]);
    }
    sum
}

/// A term of a sum, with its sign apart.
struct Term {
    is_negative: bool,
    magnitude: Message,
}

impl Term {
    /// a(t)*y^j. The series gets brackets, unless it is one rational term or only an O-term.
    fn new(a: &Series, j: usize, t: &str, y: &str) -> Term {
        let times = |c: Elem, k: usize| {
            let row = Multivariate::from_poly(&Poly::monomial(c, k), 0);
            let power = Multivariate::from_poly(&Poly::monomial(a.field().one(), j), 1);
            Formula::polynomial(row * power, &[t.into(), y.into()])
        };
        let terms: Vec<_> = a.terms().take(2).collect();
        if let ([(k @ 0.., c)], None) = (&terms[..], a.order())
            && let Some(rational) = c.as_rational()
        {
            let is_negative = rational < 0;
            let size = if is_negative { -c } else { c.clone() };
            return Term {
                is_negative,
                magnitude: message![times(size, *k as usize)],
            };
        }
        let mut magnitude = series(a, t);
        if !terms.is_empty() {
            magnitude = message![math("("), magnitude, math(")")];
        }
        if j > 0 {
            magnitude.extend(message![math("*"), times(a.field().one(), 0)]);
        }
        Term {
            is_negative: false,
            magnitude,
        }
    }
}

/// The polynomials as data.
pub fn formulas(polynomials: &[Multivariate], variables: &Variables) -> Value {
    Value::list(polynomials.iter().map(|f| variables.formula(f)))
}
