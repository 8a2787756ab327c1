//! Gives a result with parameters its conditions.
//!
//! They come from what the mathematics assumed, from the conditions of the results that the input
//! was made of, and from the denominators and the towers that the result itself shows.

use std::sync::Arc;

use super::Call;
use crate::algebra::numeric::Compositum;
use crate::algebra::{self, Assumption, Conditions, Context, Elem, Field, SpecialValue};
use crate::eval::operand::Refusal;
use crate::eval::{Report, Result, Value};

impl Call<'_> {
    /// The value of the call. `earlier` is how many generic results the ledger had before it, and
    /// `again` runs it at a special value.
    pub(super) fn finished(
        &self,
        value: Value,
        mut assumptions: Vec<Assumption>,
        earlier: usize,
        again: impl Fn(&SpecialValue) -> Result<Value>,
    ) -> Result<Value> {
        let field = self.generic_field.borrow().clone();
        let (Value::Report(report), Some(field)) = (&value, field) else {
            self.check_variables_are_not_absorbed()?;
            if matches!(self.command, "verify" | "cases") {
                self.evaluator.ledger.borrow_mut().generic.truncate(earlier);
            }
            return Ok(value);
        };
        let ctx = self.ctx;
        assumptions.extend(self.inherited(&field, earlier)?);
        let mut conditions = Conditions::new(&field, &assumptions, ctx)?;
        if let Some(counts) = report.answer.description().counts() {
            conditions.sharpen(&assumptions, ctx, |special| match again(special) {
                Ok(Value::Report(there)) => {
                    Ok(there.answer.description().counts() == Some(counts.clone()))
                }
                Ok(_) => Ok(false),
                Err(failure) => Err(failure.error),
            })?;
        }
        let (outcome, shown) = ctx.assuming(|| ctx.quietly(|| assume_defined(&value, ctx)));
        outcome?;
        conditions.extend(&shown, ctx)?;
        conditions.show_the_rest(ctx);

        let report = Arc::new(Report::clone(report).provided(conditions));
        self.evaluator
            .ledger
            .borrow_mut()
            .generic
            .push(report.clone());
        Ok(Value::Report(report))
    }

    /// The conditions of the results that the arguments are or were computed from. Those with other
    /// parameters or constants stay in the ledger, and become notes.
    fn inherited(&self, field: &Field, earlier: usize) -> Result<Vec<Assumption>> {
        let mut sources = self
            .evaluator
            .ledger
            .borrow_mut()
            .generic
            .split_off(earlier);
        for value in self.known_values() {
            if let Value::Report(report) = value {
                sources.push(report.clone());
            }
        }
        let mut assumptions = Vec::new();
        for report in sources {
            let Some(conditions) = &report.conditions else {
                continue;
            };
            match moved_to(field.rational_functions(), conditions, self.ctx)? {
                Some(primes) => assumptions.extend(primes.into_iter().map(Assumption::Nonzero)),
                None => self.evaluator.ledger.borrow_mut().generic.push(report),
            }
        }
        Ok(assumptions)
    }

    /// Refuses a call such as diff(c, a), if a lies in the field of c and so would pass for a
    /// constant.
    fn check_variables_are_not_absorbed(&self) -> Result<()> {
        let stored = self.known_values().filter_map(|value| match value.plain() {
            Value::Formula(f) if f.field().has_parameters() => value.operand().ok(),
            Value::Series(series) if series.field().has_parameters() => value.operand().ok(),
            _ => None,
        });
        for name in stored.flat_map(|operand| operand.parameters()) {
            if self
                .known_values()
                .skip(1)
                .any(|value| value.is_variable(&name))
            {
                return Err(Refusal::InAlgebraicFunction { name }.into());
            }
        }
        Ok(())
    }
}

/// The conditions as elements of `field`, if that holds them.
fn moved_to(field: &Field, conditions: &Conditions, ctx: &Context) -> Result<Option<Vec<Elem>>> {
    let own = conditions.field();
    let has_parameters = own
        .parameters()
        .iter()
        .all(|name| field.parameters().contains(name));
    let constants = Compositum::of(field.constants(), own.constants(), ctx)?;
    if !has_parameters || constants.field.depth() > field.depth() {
        return Ok(None);
    }
    let compositum = Compositum::of(field, own, ctx)?;
    let primes = conditions.polynomials();
    Ok(Some(
        primes
            .iter()
            .map(|prime| compositum.image(prime).in_field(field))
            .collect(),
    ))
}

/// Assumes that no denominator in the value vanishes, and that its towers stay squarefree.
fn assume_defined(value: &Value, ctx: &Context) -> algebra::Result<()> {
    match value {
        Value::Formula(f) => ctx.assume_defined(f.coefficients())?,
        Value::Product(factors) => {
            for (factor, exponent) in factors.iter() {
                ctx.assume_defined(factor.coefficients())?;
                if *exponent < 0 {
                    ctx.assume_not_identically_zero(factor.numerator())?;
                }
            }
        }
        Value::Field(field) => ctx.assume_squarefree_tower(field)?,
        _ => {
            let parts = value.record().into_iter().flatten().map(|(_, part)| part);
            let items = value
                .items()
                .into_iter()
                .flat_map(|items| items.values.iter().cloned());
            for inner in parts.chain(items) {
                assume_defined(&inner, ctx)?;
            }
        }
    }
    Ok(())
}
