//! The value of an expression, by recursion over its tree.
//!
//! An equation evaluates to the difference of its sides. A name that is not bound is a variable.
//!
//! A `Formula` is a number, a polynomial or a rational function, and an `Operand` may also have
//! radicals or an O-term. The `check_` methods refuse or note a likely slip, such as `sin x`, and
//! change no value.

use std::sync::Arc;

use malachite::Rational;
use malachite::base::num::arithmetic::traits::{Parity, Reciprocal};
use malachite::base::num::conversion::traits::IsInteger;

use super::Evaluator;
use super::functions::{DefinitionRefusal, MOST_DEPTH};
use crate::algebra::{Error, Field, Reason};
use crate::eval::values::Items;
use crate::eval::{
    Command, Formula, Operand, Remark, Result, Role, Value, arguments, arithmetic, each_item,
    in_role, within,
};
use crate::syntax::{Expr, Factor, Kind, Level, Operator, Sign};

/// The most summands that are held at once. A lone term takes far more memory than one within a
/// polynomial, but each round of batches passes over all the terms again.
///
/// Measured: 100,000 terms took 0.37 s, against 0.48 s in batches of 10 and 0.53 s in one batch.
const SUMMANDS_AT_ONCE: usize = 500;

/// `ans` was used before any value was printed.
#[derive(Debug)]
pub struct NoAnswerYet;

impl Reason for NoAnswerYet {}

/// All the coordinates of a projective point are 0.
#[derive(Debug)]
pub struct ZeroPoint;

impl Reason for ZeroPoint {}

/// A power that may have been meant as something else.
#[derive(Debug)]
pub enum PowerNote {
    /// y^{(2)} is a square, where a paper means a derivative.
    NotADerivative,
    /// An odd root of a negative number is the principal one, and not the real one.
    NotTheRealRoot,
}

impl Remark for PowerNote {}

impl Evaluator<'_> {
    pub fn value(&self, expr: &Expr) -> Result<Value> {
        within(&expr.span, || self.deeper()?.evaluate(expr))
    }

    /// The evaluator of an expression within the present one.
    pub(super) fn deeper(&self) -> Result<Self> {
        self.ctx.poll()?;
        if self.depth >= MOST_DEPTH {
            return Err(DefinitionRefusal::ExpressionsTooDeep { limit: MOST_DEPTH }.into());
        }
        Ok(Evaluator {
            depth: self.depth + 1,
            ..*self
        })
    }

    /// Evaluates and converts; a failure of either is blamed on the expression.
    pub fn read<T>(
        &self,
        expr: &Expr,
        role: Role,
        convert: impl FnOnce(&Value) -> Result<T>,
    ) -> Result<T> {
        let value = self.value(expr)?;
        within(&expr.span, || in_role(role, || convert(&value)))
    }

    pub(super) fn operand(&self, expr: &Expr, role: Role) -> Result<Operand> {
        self.read(expr, role, Value::operand)
    }

    fn evaluate(&self, expr: &Expr) -> Result<Value> {
        match &expr.kind {
            Kind::Number { digits, exponent } => {
                arithmetic::literal(digits, *exponent, self.ctx).map(Value::from)
            }
            Kind::Term {
                numerator,
                denominator,
                powers,
            } => self.term(numerator, denominator.as_deref(), powers),
            Kind::Name(name) => self.name(name),
            Kind::BracketedName(name) => self.value(name),
            Kind::Text(text) => Ok(text.as_str().into()),
            Kind::Infinity => Ok(Value::Infinity),
            Kind::List(items) => self.items(items).map(Value::List),
            Kind::Tuple(items) => self.items(items).map(Value::Point),
            Kind::Projective(coordinates) => self.projective_point(coordinates),
            Kind::Range { .. } => self.range(expr),
            Kind::Comprehension { item, clauses } => self.comprehension(item, clauses),
            Kind::Comparison { .. } | Kind::Not(_) | Kind::And(_) | Kind::Or(_) => {
                self.truth(expr).map(Value::Truth)
            }
            Kind::Conditional { cases, otherwise } => self.value(self.chosen(cases, otherwise)?),
            Kind::Negative(inner) => Ok(self.operand(inner, Role::Negated)?.negated().into()),
            Kind::Sum(terms) => {
                self.check_sum(terms)?;
                self.sum(terms).map(Value::from)
            }
            Kind::Product(factors) => self.product(factors).map(Value::from),
            Kind::Power(levels) => self.tower(levels).map(Value::from),
            Kind::Root { radicand, index } => self.root(radicand, index),
            Kind::Call(name, items) => self.call_by_name(name, items, expr),
            Kind::Equation { left, right, .. } => self.difference(left, right),
            Kind::Select { base, selections } => self.select(base, selections),
        }
    }

    /// A command keeps its meaning before a bracket, whatever its name is bound to.
    fn call_by_name(&self, name: &str, items: &[Expr], call: &Expr) -> Result<Value> {
        if Command::named(name).is_none()
            && let Some(function) = self.function(name)
        {
            return self.call(function, items, |inner, body| inner.value(body));
        }
        arguments::run(*self, name, items, &call.span)
    }

    /// A term such as 3*x^2*y. In a function or a loop its letters may have values.
    fn term(
        &self,
        numerator: &str,
        denominator: Option<&str>,
        powers: &[(char, usize)],
    ) -> Result<Value> {
        let has_value = |&(letter, _): &(char, usize)| self.bound(&letter.to_string()).is_some();
        if self.scope.is_none() || !powers.iter().any(has_value) {
            return arithmetic::term(numerator, denominator, powers).map(Value::from);
        }
        let mut product = Operand::from(arithmetic::term(numerator, denominator, &[])?);
        for (letter, exponent) in powers {
            let base = self.factor_named(&letter.to_string())?;
            product = product.times(&base.power(&(*exponent).into(), self.ctx)?, self.ctx)?;
        }
        Ok(product.into())
    }

    fn factor_named(&self, name: &str) -> Result<Operand> {
        let value = self.name(name)?;
        in_role(Role::Factor, || value.operand())
    }

    fn product_of_letters(&self, letters: &[&str]) -> Result<Operand> {
        let mut product = Operand::number(Field::rationals().one());
        for letter in letters {
            product = product.times(&self.factor_named(letter)?, self.ctx)?;
        }
        Ok(product)
    }

    fn projective_point(&self, coordinates: &[Expr]) -> Result<Value> {
        let items = self.items(coordinates)?;
        let formulas = each_item(&items.values, Value::formula)?;
        if formulas.iter().all(|coordinate| coordinate.is_zero()) {
            return Err(ZeroPoint.into());
        }
        Ok(Value::Projective(items))
    }

    fn name(&self, name: &str) -> Result<Value> {
        if let Some(value) = self.bound(name) {
            return Ok(value.clone());
        }
        if let Some(letters) = self.glued_letters(name) {
            return self.product_of_letters(&letters).map(Value::from);
        }
        match name {
            "I" => {
                let minus_one = Field::rationals().integer(-1);
                Ok(minus_one.principal_root(2, self.ctx)?.into())
            }
            "true" => Ok(Value::Truth(true)),
            "false" => Ok(Value::Truth(false)),
            "null" => Ok(Value::Null),
            "ans" => Err(NoAnswerYet.into()),
            _ => {
                self.check_variable(name)?;
                Ok(Formula::variable(name).into())
            }
        }
    }

    fn items(&self, items: &[Expr]) -> Result<Arc<Items>> {
        let values = items.iter().map(|item| self.value(item));
        Items::checked(values.collect::<Result<_>>()?)
    }

    fn difference(&self, left: &Expr, right: &Expr) -> Result<Value> {
        if self.is_label(left) {
            return self.value(right);
        }
        let left = self.operand(left, Role::LeftSide)?;
        let right = self.operand(right, Role::RightSide)?;
        Ok(left.minus(&right, self.ctx)?.into())
    }

    /// The O-terms come last, since the other terms may say where they are meant.
    fn sum(&self, terms: &[Expr]) -> Result<Operand> {
        let mut plain = Vec::new();
        let mut o_terms = Vec::new();
        for term in terms {
            match self.lone_o_term_argument(term) {
                Some(argument) => o_terms.push(argument),
                None => plain.push(term),
            }
        }
        let mut sum = self.sum_in_batches(&plain)?;
        for argument in o_terms {
            let o_term = self.o_term_after(argument, &plain, &sum)?;
            sum = Operand::sum(&[sum, o_term], self.ctx)?;
        }
        Ok(sum)
    }

    fn sum_in_batches(&self, terms: &[&Expr]) -> Result<Operand> {
        let batch_length = terms.len().div_ceil(SUMMANDS_AT_ONCE).max(1);
        let mut summands = Vec::new();
        for batch in terms.chunks(batch_length) {
            summands.push(match batch {
                [term] => self.operand(term, Role::Term)?,
                _ => self.sum_in_batches(batch)?,
            });
        }
        Operand::sum(&summands, self.ctx)
    }

    /// Multiplies and divides from left to right. Two factors may be one thing, as y and (x) are.
    fn product(&self, factors: &[Factor]) -> Result<Operand> {
        let mut product: Option<Operand> = None;
        let mut next = 0;
        while let Some(Factor { operator, expr }) = factors.get(next) {
            let compound = match self.o_term_argument(&factors[next..]) {
                Some(argument) => Some(self.o_term(argument)?),
                None => self.compound_factor(&factors[next..])?,
            };
            let mut factor = if let Some(compound) = compound {
                next += 2;
                compound
            } else {
                next += 1;
                // The next factor is checked before this one is evaluated. In `genus f`, the
                // missing brackets are a better thing to report than anything about `genus`.
                if next < factors.len() {
                    self.check_factor(factors, next)?;
                }
                match operator {
                    Operator::Over => self.operand(expr, Role::Divisor)?,
                    _ => self.operand(expr, Role::Factor)?,
                }
            };
            if *operator == Operator::Over {
                factor = within(&expr.span, || self.after_slash(&factor, expr))?;
            }
            product = Some(match product {
                Some(product) => product.times(&factor, self.ctx)?,
                None => factor,
            });
        }
        Ok(product.expect("a product is not empty"))
    }

    /// What a product is multiplied by where it has /`divisor`. Of a word such as `ax`, only the
    /// first letter divides, as it would in a/b*c.
    fn after_slash(&self, divisor: &Operand, typed: &Expr) -> Result<Operand> {
        let Some(letter) = self.dividing_letter(typed) else {
            return divisor.inverse(self.ctx);
        };
        let inverse = self.factor_named(letter)?.inverse(self.ctx)?;
        let other_letters = divisor.times(&inverse, self.ctx)?;
        other_letters.times(&inverse, self.ctx)
    }

    /// A tower of powers a^b^c. `levels` has the base first, and the sign of a level is that of the
    /// whole power that starts there: a^-b^c is a^(-(b^c)).
    fn tower(&self, levels: &[Level]) -> Result<Operand> {
        let exponent = self.exponent(&levels[1..])?;
        let base = &levels[0].operand;
        // In εx^2 only the last letter takes the exponent.
        if let Some(mut letters) = base.as_name().and_then(|word| self.glued_letters(word)) {
            let last = self.factor_named(letters.pop().expect("there are letters"))?;
            let power = self.raise(&last, &exponent, levels)?;
            return self.product_of_letters(&letters)?.times(&power, self.ctx);
        }
        self.raise(&self.operand(base, Role::Base)?, &exponent, levels)
    }

    /// A tower of powers with `base` in place of its lowest operand.
    pub(in crate::eval) fn tower_on(&self, base: &Operand, levels: &[Level]) -> Result<Operand> {
        self.raise(base, &self.exponent(&levels[1..])?, levels)
    }

    /// The value of a tower that stands in an exponent, from the top down.
    fn exponent(&self, levels: &[Level]) -> Result<Rational> {
        let top = levels.last().expect("a tower is not empty");
        let mut exponent = self.read(&top.operand, Role::Exponent, Value::rational)?;
        if top.sign == Sign::Minus {
            exponent = -exponent;
        }
        for i in (0..levels.len() - 1).rev() {
            let base = &levels[i].operand;
            let power = self.raise(&self.operand(base, Role::Base)?, &exponent, &levels[i..])?;
            let as_exponent = || in_role(Role::Exponent, || Value::from(power).rational());
            exponent = within(&base.span, as_exponent)?;
        }
        Ok(exponent)
    }

    /// The value of a tower, given those of its lowest operand and of all that is above it.
    fn raise(&self, base: &Operand, exponent: &Rational, levels: &[Level]) -> Result<Operand> {
        if levels[0].operand.as_name().is_some()
            && self.quoted(&levels[1].operand).starts_with("{(")
            && exponent.is_integer()
        {
            self.note(PowerNote::NotADerivative);
        }
        let power = self.power(base, exponent)?;
        Ok(match levels[0].sign {
            Sign::Plus => power,
            Sign::Minus => power.negated(),
        })
    }

    /// The principal root, radicand^(1/index).
    fn root(&self, radicand: &Expr, index: &Expr) -> Result<Value> {
        let radicand = self.operand(radicand, Role::Radicand)?;
        let index = self.read(index, Role::IndexOfRoot, Value::rational)?;
        if index == 0 {
            return Err(Error::DivisionByZero.into());
        }
        Ok(self.power(&radicand, &index.reciprocal())?.into())
    }

    fn power(&self, base: &Operand, exponent: &Rational) -> Result<Operand> {
        let power = base.power(exponent, self.ctx)?;
        let is_odd_root = !exponent.is_integer() && exponent.denominator_ref().odd();
        if is_odd_root && is_negative_rational(base) {
            self.note(PowerNote::NotTheRealRoot);
        }
        Ok(power)
    }
}

fn is_negative_rational(operand: &Operand) -> bool {
    let rational = operand.as_number().and_then(|number| number.as_rational());
    rational.is_some_and(|number| number < 0)
}
