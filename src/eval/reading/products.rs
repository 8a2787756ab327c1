//! Checks each factor of a product against the one before, and notes what a reader could misread.
//!
//! A factor's operator joins it to the one before: `Times` is `*`, `Over` is `/`, `Applied` is none
//! before a round bracket, and `Beside` is none before anything else. The `head` of a factor is the
//! f of `-f^2`, and `quoted` gives its text as typed, or dots if that is long.

use super::source::{head, is_numeral, without_exponent, without_sign};
use super::vocabulary::{self, NoCommand};
use crate::eval::evaluator::Evaluator;
use crate::eval::{Remark, Result, within};
use crate::syntax::{Dialect, Expr, Factor, Kind, Operator};

/// Two neighbouring factors were multiplied or divided, and may have been meant otherwise.
#[derive(Debug)]
pub struct ProductDoubt {
    /// The first of them, as it was typed.
    pub left: String,
    /// The second.
    pub right: String,
    pub meant: Misreading,
}

impl Remark for ProductDoubt {}

/// What two factors may have been meant as.
#[derive(Debug)]
pub enum Misreading {
    /// `x^1/2`
    Root,
    /// `1/x y`
    CommonDenominator,
    /// `gneus f`
    Command(NoCommand),
    /// `x 2`, pasted from x².
    Power,
    /// `1\frac{1}{2}`
    MixedNumber,
    /// `o(x^3)`
    LittleO,
    /// `0.1(6)`
    RecurringDecimal,
    /// `y(0)`
    ValueAtPoint,
}

impl Evaluator<'_> {
    /// Checks the factor at `index`, which is not the first, against those before it.
    pub(in crate::eval) fn check_factor(&self, factors: &[Factor], index: usize) -> Result<()> {
        let earlier = &factors[..index];
        let left = &factors[index - 1].expr;
        let Factor {
            operator,
            expr: right,
        } = &factors[index];
        let both = left.span.start..right.span.end;
        if *operator == Operator::Applied {
            within(&both, || self.check_not_a_call(left))?;
        }
        // A file that release 0.1 saved keeps its plain products and quotients.
        if self.dialect == Dialect::First {
            return Ok(());
        }
        let misreading = match operator {
            Operator::Times => None,
            Operator::Over => {
                within(&both, || self.check_not_a_derivative(earlier, right))?;
                self.misreading_of_quotient(left, right)
            }
            Operator::Beside | Operator::Applied => {
                self.check_not_an_operator(left, right)?;
                if ends_in_divisor(earlier) {
                    Some(Misreading::CommonDenominator)
                } else if *operator == Operator::Beside {
                    self.misreading_of_neighbours(left, right)
                } else {
                    self.misreading_of_brackets(left, right)
                }
            }
        };
        if let Some(meant) = misreading {
            self.note(ProductDoubt {
                left: self.quoted(left).into(),
                right: self.quoted(right).into(),
                meant,
            });
        }
        Ok(())
    }

    /// The first letter of a divisor such as `ax` or `ax^2`, with a note that the others multiply.
    pub(in crate::eval) fn dividing_letter<'e>(&self, divisor: &'e Expr) -> Option<&'e str> {
        let unsigned = without_sign(divisor);
        if self.is_bracketed(divisor) || self.is_bracketed(unsigned) {
            return None;
        }
        let letters = self.glued_letters(without_exponent(unsigned).as_name()?)?;
        self.note(ProductDoubt {
            left: letters[0].into(),
            right: letters[1..].concat(),
            meant: Misreading::CommonDenominator,
        });
        Some(letters[0])
    }

    /// For `left/right`.
    fn misreading_of_quotient(&self, left: &Expr, right: &Expr) -> Option<Misreading> {
        if is_numeral(right) && self.quoted(left).ends_with("^1") {
            return Some(Misreading::Root);
        }
        None
    }

    /// For `left right`.
    fn misreading_of_neighbours(&self, left: &Expr, right: &Expr) -> Option<Misreading> {
        // `is_english` means four letters or more that do not spell a Greek letter.
        if self.unbound_head(left).is_some_and(vocabulary::is_english) {
            Some(Misreading::Command(NoCommand::new(self.quoted(left))))
        } else if is_numeral(without_exponent(right))
            && !self.is_bracketed(right)
            && !self.is_bracketed(left)
        {
            Some(Misreading::Power)
        } else if is_numeral(left) && is_latex_fraction_of_numerals(self.quoted(right)) {
            Some(Misreading::MixedNumber)
        } else {
            None
        }
    }

    /// For `left(...)`.
    fn misreading_of_brackets(&self, left: &Expr, brackets: &Expr) -> Option<Misreading> {
        if self.unbound_head(left) == Some("o") {
            Some(Misreading::LittleO)
        } else if is_numeral(left)
            && self.quoted(left).contains('.')
            && is_digits_in_brackets(self.quoted(brackets))
        {
            Some(Misreading::RecurringDecimal)
        } else if self.looks_like_a_value(left, without_exponent(brackets)) {
            Some(Misreading::ValueAtPoint)
        } else {
            None
        }
    }

    /// Whether this reads like a function at a point, as y(0), diff(f, x)(1), y1(x) and y^2(x) do.
    fn looks_like_a_value(&self, function: &Expr, brackets: &Expr) -> bool {
        let at_number = self
            .text(brackets)
            .chars()
            .all(|c| c.is_ascii_digit() || "()-/. ".contains(c));
        let at_name = brackets.as_bracketed_name().is_some();
        match &head(function).kind {
            Kind::Name(name) if name != "I" && self.bound(name).is_none() => {
                let is_independent = matches!(name.as_str(), "x" | "X" | "t");
                at_number || (at_name && !is_independent)
            }
            // sqrt(2)(3) is a product of numbers, and so is the same with `root`.
            Kind::Call(name, _) => at_number && !vocabulary::is_radical(name),
            Kind::Select { .. } => at_number || at_name,
            _ => false,
        }
    }
}

/// Whether the last of the factors divides. The 2 of 1/2 does not count, as 1/2 x is read as meant.
fn ends_in_divisor(factors: &[Factor]) -> bool {
    let [.., dividend, last] = factors else {
        return false;
    };
    let is_fraction = is_numeral(&dividend.expr) && is_numeral(&last.expr);
    last.operator == Operator::Over && !is_fraction
}

fn is_digits_in_brackets(text: &str) -> bool {
    text.trim_matches(['(', ')'])
        .bytes()
        .all(|byte| byte.is_ascii_digit())
}

/// Whether this is `\frac{1}{2}` or the like.
fn is_latex_fraction_of_numerals(text: &str) -> bool {
    text.starts_with('\\')
        && text
            .split_once("frac")
            .is_some_and(|(_, rest)| !rest.contains(char::is_alphabetic))
}
