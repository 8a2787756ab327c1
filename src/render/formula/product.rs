//! Products of powers and rational functions, with no more brackets than they need.

use super::notation::Notation;
use super::sum::Term;
use super::writer::Writer;
use crate::algebra::Slope;
use crate::eval::Formula;

/// A product of powers, sorted to the two sides of a fraction bar.
#[derive(Default)]
struct Fraction {
    negative: bool,
    numerator: Vec<Power>,
    denominator: Vec<Power>,
}

struct Power {
    base: Formula,
    /// Positive, on either side of the bar.
    exponent: i64,
}

impl Writer<'_> {
    /// The product of the factors to their exponents, with the negative powers under a bar.
    pub fn product(&mut self, factors: &[(Formula, i64)]) -> String {
        let fraction = Fraction::of(factors);
        let magnitude = if !fraction.denominator.is_empty() {
            self.quotient(&fraction.numerator, &fraction.denominator)
        } else if fraction.negative {
            self.powers(&fraction.numerator)
        } else {
            self.powers_standing_alone(&fraction.numerator)
        };
        self.notation.sum(&[Term {
            negative: fraction.negative,
            magnitude,
        }])
    }

    /// The quotient is scaled to integral coefficients, which read better than a monic denominator.
    pub(super) fn rational_function(&mut self, f: &Formula) -> String {
        let [numerator, denominator] = f.integral_sides();
        self.product(&[(numerator, 1), (denominator, -1)])
    }

    /// The formula as a factor of a product: in brackets if it has a sign or is a sum.
    pub(super) fn as_factor(&mut self, f: &Formula) -> String {
        // LaTeX writes a product with a space, so what follows a slash would seem to be under it.
        let operators: &[char] = match self.notation {
            Notation::Latex => &['+', '-', '/'],
            Notation::Text | Notation::Json => &['+', '-'],
        };
        bracketed_if_it_has(self.formula(f), operators)
    }

    /// The formula as the base of a power: in brackets if it has any operator.
    pub(super) fn as_base(&mut self, f: &Formula) -> String {
        let text = self.formula(f);
        // LaTeX writes a product with a space, and a quotient with `\frac`.
        let operators = ['+', '-', '*', '/', '^', ' '];
        if has_outside_brackets(&text, &operators) || text.starts_with("\\frac") {
            format!("({text})")
        } else {
            text
        }
    }

    fn quotient(&mut self, numerator: &[Power], denominator: &[Power]) -> String {
        if self.notation == Notation::Latex {
            let top = self.powers_standing_alone(numerator);
            let bottom = self.powers_standing_alone(denominator);
            if self.notation.is_too_wide(&top) || self.notation.is_too_wide(&bottom) {
                let top = bracketed_if_it_has(top, &['+', '-', '/']);
                let bottom = bracketed_if_it_has(bottom, &['+', '-', '/', ' ']);
                return format!("{top}/{bottom}");
            }
            return self.notation.fraction(&top, &bottom);
        }
        let top = self.powers(numerator);
        let mut bottom = self.powers(denominator);
        // A slash divides by the next factor only, so x/(2*y) needs its brackets.
        let needs_brackets = match denominator {
            [Power { base, exponent: 1 }] => {
                let is_bracketed_sum = base.numerator().terms().len() > 1;
                !is_bracketed_sum && is_product(&bottom, base)
            }
            [_] => false,
            _ => true,
        };
        if needs_brackets {
            bottom = format!("({bottom})");
        }
        self.notation.fraction(&top, &bottom)
    }

    /// A product with nothing beside it, so that a single factor needs no brackets.
    fn powers_standing_alone(&mut self, powers: &[Power]) -> String {
        match powers {
            [Power { base, exponent: 1 }] => self.formula(base),
            _ => self.powers(powers),
        }
    }

    fn powers(&mut self, powers: &[Power]) -> String {
        let mut factors = Vec::new();
        for Power { base, exponent } in powers {
            if *exponent == 1 {
                factors.push(self.as_factor(base));
            } else {
                let base = self.as_base(base);
                factors.push(self.notation.power(&base, Slope::from(*exponent)));
            }
        }
        self.notation.times(factors)
    }
}

impl Fraction {
    /// The sign of a factor such as -2*x moves to the front, and factors of 1 are left out.
    fn of(factors: &[(Formula, i64)]) -> Fraction {
        let mut fraction = Fraction::default();
        for (factor, k) in factors {
            let exponent = k.abs();
            let base = if exponent == 1 && is_negative_term(factor) {
                fraction.negative = !fraction.negative;
                factor.negated()
            } else {
                factor.clone()
            };
            if exponent == 0 || base.as_number().is_some_and(|c| c.is_one()) {
                continue;
            }
            if *k > 0 {
                fraction.numerator.push(Power { base, exponent });
            } else {
                fraction.denominator.push(Power { base, exponent });
            }
        }
        fraction
    }
}

/// Whether f is a single term whose coefficient would be written with minus signs only.
fn is_negative_term(f: &Formula) -> bool {
    if !f.is_polynomial() || f.numerator().terms().len() != 1 {
        return false;
    }
    // The coefficient is a sum of scalars times products of the generators of its field.
    let coefficient = f.numerator().leading();
    if coefficient.shows_parameters() {
        return coefficient
            .spelt()
            .terms
            .iter()
            .all(|term| term.coefficient < 0);
    }
    let summands = coefficient.monomials();
    summands.iter().all(|(_, scalar)| scalar.digits().negative)
}

/// Whether the text of a single term has more than one factor.
fn is_product(text: &str, term: &Formula) -> bool {
    match term.field().has_parameters() {
        true => has_outside_brackets(text, &['*', '/']),
        false => text.contains('*'),
    }
}

fn bracketed_if_it_has(text: String, operators: &[char]) -> String {
    if has_outside_brackets(&text, operators) {
        format!("({text})")
    } else {
        text
    }
}

/// Whether one of the operators occurs in the text outside all brackets and braces.
fn has_outside_brackets(text: &str, operators: &[char]) -> bool {
    let mut depth = 0;
    for c in text.chars() {
        match c {
            '(' | '{' => depth += 1,
            ')' | '}' => depth -= 1,
            _ if depth == 0 && operators.contains(&c) => return true,
            _ => {}
        }
    }
    false
}
