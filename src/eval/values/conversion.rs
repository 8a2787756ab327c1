//! Takes a value as a formula, a number, a variable or a point, or says why it is none.

use std::ops::RangeInclusive;
use std::sync::Arc;

use malachite::{Integer, Rational};

use super::mismatch::Expected;
use super::value::Value;
use crate::algebra::{Context, Elem, Field};
use crate::curve::Abscissa;
use crate::eval::{Formula, Name, Operand, Result, arithmetic};

impl Value {
    /// The number, polynomial or rational function that it computes as.
    pub fn formula(&self) -> Result<Arc<Formula>> {
        self.formula_for(Expected::Formula)
    }

    /// The same, for a caller that will narrow it down to what is `expected`.
    pub fn formula_for(&self, expected: Expected) -> Result<Arc<Formula>> {
        let formula = self.stored_formula(expected)?;
        if !formula.field().has_parameters() {
            return Ok(formula);
        }
        Ok(formula
            .released(&Context::current())?
            .map_or(formula, Arc::new))
    }

    /// Its parameters may still be in its field.
    fn stored_formula(&self, expected: Expected) -> Result<Arc<Formula>> {
        let formula = match self.plain() {
            Value::Formula(f) => return Ok(f.clone()),
            Value::Count(n) => Formula::number(Field::rationals().integer(*n)),
            Value::Product(factors) => expanded(factors)?,
            Value::Curve(curve) => curve.polynomial(),
            // A series without an O-term is exact.
            Value::Series(series) if series.order().is_none() => {
                let exact = Value::from(series.known_terms(&Context::current())?);
                return exact.formula_for(expected);
            }
            // An element of a basis is its quotient.
            Value::Record(parts) => match &parts[..] {
                [("numerator", above), ("denominator", below)] => {
                    let inverse = below.formula()?.inverse()?;
                    above.formula()?.times(&inverse, &Context::current())?
                }
                _ => return Err(self.is_not(expected)),
            },
            _ => return Err(self.is_not(expected)),
        };
        Ok(Arc::new(formula))
    }

    /// What it computes as, which may also have radicals or an O-term.
    pub fn operand(&self) -> Result<Operand> {
        self.operand_for(Expected::Formula)
    }

    pub fn operand_for(&self, expected: Expected) -> Result<Operand> {
        match self.plain() {
            Value::Radicals(radicals) => Ok(Operand::Radicals(radicals.clone())),
            Value::Series(series) if series.order().is_some() => {
                Ok(Operand::Series(series.clone()))
            }
            Value::Series(exact) if !exact.field().has_parameters() => {
                exact.known_terms(&Context::current())
            }
            _ => self.formula_for(expected).map(Operand::Formula),
        }
    }

    pub fn real_number(&self, ctx: &Context) -> Result<Elem> {
        let number = self.number_for(Expected::RealNumber)?;
        if number.field().characteristic() > 0 || !number.is_real(ctx)? {
            return Err(self.is_not(Expected::RealNumber));
        }
        Ok(number)
    }

    pub fn rational(&self) -> Result<Rational> {
        let rational = self.number_for(Expected::RationalNumber)?.as_rational();
        rational.ok_or_else(|| self.is_not(Expected::RationalNumber))
    }

    pub fn integer(&self) -> Result<Integer> {
        let integer = self.number_for(Expected::Integer)?.as_integer();
        integer.ok_or_else(|| self.is_not(Expected::Integer))
    }

    /// The polynomial of an equation: one with denominators stands for its numerator.
    pub fn numerator(&self) -> Result<Formula> {
        Ok(self.equation()?.polynomial)
    }

    pub fn number(&self) -> Result<Elem> {
        self.number_for(Expected::Number)
    }

    /// The same, for a caller that expects a kind of number, or takes other values too.
    pub fn number_for(&self, expected: Expected) -> Result<Elem> {
        let f = self.formula_for(expected)?;
        f.as_number().ok_or_else(|| self.is_not(expected))
    }

    /// A value of a variable, which may be infinity.
    pub fn abscissa(&self) -> Result<Abscissa> {
        match self {
            Value::Infinity => Ok(Abscissa::Infinity),
            _ => self.number_for(Expected::Abscissa).map(Abscissa::Finite),
        }
    }

    pub fn integer_in(&self, range: RangeInclusive<usize>) -> Result<usize> {
        let (least, limit) = range.into_inner();
        let expected = Expected::IntegerFrom(least);
        match self.number_for(expected)?.as_integer() {
            Some(n) if n > limit => Err(self.is_not(Expected::AtMost(limit))),
            Some(n) if n >= least => Ok(usize::try_from(&n).expect("it is in the range")),
            _ => Err(self.is_not(expected)),
        }
    }

    pub fn variable(&self) -> Result<Name> {
        let f = self.formula_for(Expected::Variable)?;
        f.as_variable()
            .ok_or_else(|| self.is_not(Expected::Variable))
    }
}

fn expanded(factors: &[(Formula, i64)]) -> Result<Formula> {
    let ctx = Context::current();
    let rationals = Field::rationals();
    let mut product = Formula::number(rationals.one());
    for (factor, exponent) in factors {
        let power = arithmetic::power(factor, &(*exponent).into(), &ctx)?;
        product = product.times(&power, &ctx)?;
    }
    Ok(product)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::limits::PastLimit;

    #[test]
    fn a_product_too_large_to_expand_is_past_a_limit_and_no_mismatch() {
        let product = Value::Product([(Formula::variable("x"), 2_000_000)].into());
        let failure = product.number().unwrap_err();
        assert!(failure.error.reason::<PastLimit>().is_some());
    }
}
