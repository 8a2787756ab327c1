//! Puts operands in place of variables.
//!
//! The exact values go in first, and exactly. So only the series among the values limit the O-term.

use malachite::Rational;

use super::series::{check_only_variable, in_one_field, known};
use super::{LocalSeries, Operand, Radicals, Refusal, Root};
use crate::algebra::{Context, Error, Multivariate, Precision, Series, Slope};
use crate::curve::{Abscissa, Length};
use crate::eval::{Formula, Name, Result};

#[derive(Clone, Debug)]
pub struct Substitution {
    pub variable: Name,
    pub value: Operand,
}

/// A variable that is still to be replaced by a series.
struct Pending {
    variable: Name,
    series: LocalSeries,
}

impl Operand {
    /// Puts each value in place of its variable, all at once.
    pub fn substituted(&self, values: &[Substitution], ctx: &Context) -> Result<Operand> {
        let parameters = self.parameters();
        let (of_parameters, others): (Vec<_>, Vec<_>) =
            (values.iter().cloned()).partition(|given| parameters.contains(&given.variable));
        if !of_parameters.is_empty() {
            return self
                .at_parameters(&of_parameters, ctx)?
                .substituted(&others, ctx);
        }
        let occurring = self.variables();
        let values = values
            .iter()
            .filter(|given| occurring.contains(&given.variable));
        let mut exact = Vec::new();
        let mut pending = Vec::new();
        for Substitution { variable, value } in values {
            let value = match (self, value) {
                (Operand::Series(series), _) => return series.composed(value, ctx),
                (_, Operand::Series(series)) => {
                    // No value has a name with this mark.
                    let variable = Name::from(format!("{variable}?"));
                    pending.push(Pending {
                        variable: variable.clone(),
                        series: (**series).clone(),
                    });
                    Formula::named(variable).into()
                }
                _ => value.clone(),
            };
            let variable = variable.clone();
            exact.push(Substitution { variable, value });
        }
        if !self.is_exact() {
            return Ok(self.clone());
        }
        let subject = at_exact_values(&Radicals::of(self), exact, ctx)?;
        let occurring = subject.variables();
        pending.retain(|series| occurring.contains(&series.variable));
        if pending.is_empty() {
            return Ok(subject);
        }
        // The parameters of a series are no variables of the subject either.
        let mut subject = subject;
        for Pending { series, .. } in pending
            .iter()
            .filter(|given| given.series.field().has_parameters())
        {
            subject = subject.times(&Operand::number(series.field().one()), ctx)?;
        }
        at_series(&subject, pending, ctx)?.into_operand(ctx)
    }

    /// A formula that still has parameters in its field has an algebraic function of them.
    fn at_parameters(&self, values: &[Substitution], ctx: &Context) -> Result<Operand> {
        let as_formula = |given: &Substitution| {
            Some((given.variable.clone(), given.value.as_formula()?.clone()))
        };
        match (
            self,
            values.iter().map(as_formula).collect::<Option<Vec<_>>>(),
        ) {
            (Operand::Series(series), Some(values)) => series.at_parameters(&values, ctx),
            _ => {
                let name = values[0].variable.clone();
                Err(Refusal::InAlgebraicFunction { name }.into())
            }
        }
    }
}

fn at_exact_values(
    subject: &Radicals,
    mut values: Vec<Substitution>,
    ctx: &Context,
) -> Result<Operand> {
    let at = |f: &Formula, values: &[Substitution]| {
        let operands: Vec<&Operand> = values.iter().map(|given| &given.value).collect();
        Radicals::combine(&operands, ctx, |formulas| {
            let variables = values.iter().map(|given| given.variable.clone());
            let pairs: Vec<_> = variables.zip(formulas.iter().cloned()).collect();
            Ok(f.substituted(&pairs, ctx)?)
        })
    };
    for (position, root) in subject.roots.iter().enumerate() {
        let exponent = Rational::from_unsigneds(1, root.index);
        values.push(Substitution {
            variable: Root::name(position),
            value: at(&root.radicand, &values)?.power(&exponent, ctx)?,
        });
    }
    at(&subject.value, &values)
}

/// For an exact subject whose variables are pending, or are that of the series.
fn at_series(subject: &Operand, mut pending: Vec<Pending>, ctx: &Context) -> Result<LocalSeries> {
    let first = pending[0].series.clone();
    let is_left = |name: &Name| pending.iter().all(|series| series.variable != *name);
    check_only_variable(
        &first.variable,
        subject.variables().into_iter().filter(is_left),
    )?;
    // An exact divisor or radicand is expanded this far, which no O-term of the values outlasts.
    let reaches = pending
        .iter()
        .map(|given| given.series.reach() as usize + 1);
    let len = 4 * reaches.sum::<usize>() * first.ramification;

    let x = Formula::named(first.variable.clone()).into();
    pending.push(Pending {
        variable: first.variable.clone(),
        series: first.beside(&x, Length::Terms(2), ctx)?,
    });
    let subject = Radicals::of(subject);
    for (position, root) in subject.roots.iter().enumerate() {
        let radicand = formula_at_series(&root.radicand, &pending, len, ctx)?;
        pending.push(Pending {
            variable: Root::name(position),
            series: radicand.root(root.index, len, ctx)?,
        });
    }
    formula_at_series(&subject.value, &pending, len, ctx)
}

fn formula_at_series(
    f: &Formula,
    values: &[Pending],
    len: usize,
    ctx: &Context,
) -> Result<LocalSeries> {
    let all: Vec<&LocalSeries> = values.iter().map(|given| &given.series).collect();
    let aligned = LocalSeries::aligned(&all, ctx)?;
    // The field of f then extends that of the series.
    let one = Formula::number(aligned[0].field().one());
    let f = Formula::unify(&[&one, f], ctx)?.remove(1);
    let names: Vec<Name> = values.iter().map(|given| given.variable.clone()).collect();
    let f = f.renamed(&names)?;
    let zero = Series::monomial(f.field().zero(), 0);
    let with_field = aligned.iter().map(|local| &local.series).chain([&zero]);
    let series = in_one_field(&Vec::from_iter(with_field), ctx)?;

    let value = |side: &Multivariate| side.sharply_at_series(&series, ctx);
    let numerator = value(f.numerator())?;
    let len = len.max(2 * numerator.reach() as usize);
    let inverse = known(value(&f.denominator())?.inverse(len))?;
    Ok(aligned[0].with(numerator.times(&inverse, Precision::Exact)))
}

impl LocalSeries {
    /// The series with this value in place of its variable.
    fn composed(&self, x: &Operand, ctx: &Context) -> Result<Operand> {
        let away = || Refusal::AwayFromCentre {
            variable: self.variable.clone(),
        };
        let inner = match self.parameter_at(x, ctx)? {
            Operand::Series(series) => (*series).clone(),
            exact => self.as_inner_series(&exact, ctx)?.ok_or_else(away)?,
        };
        let both = in_one_field(&[self, &inner], ctx)?;
        match both[0].compose(&both[1]) {
            Err(Error::Imprecise) => Err(away().into()),
            outcome => inner.with(outcome?).into_operand(ctx),
        }
    }

    /// An exact value of the parameter as a series, at the first of 0, this series' own point and
    /// infinity where it vanishes. It has as many terms as the composition can use.
    fn as_inner_series(&self, parameter: &Operand, ctx: &Context) -> Result<Option<LocalSeries>> {
        let variable = parameter.variables().pop();
        let variable = variable.unwrap_or_else(|| self.variable.clone());
        let zero = Abscissa::zero();
        for centre in [&zero, &self.centre, &Abscissa::Infinity] {
            let expansion =
                |length| LocalSeries::expansion(parameter, &variable, centre, length, ctx);
            let start = expansion(Length::Terms(1))?;
            if start
                .least_valuation()
                .is_none_or(|valuation| valuation > 0)
            {
                let width = self.order().unwrap_or(0) - self.least_valuation().unwrap_or(0).min(0);
                let order = start.in_x(start.valuation()) * Slope::from(width + 1);
                return expansion(Length::Order(order)).map(Some);
            }
        }
        Ok(None)
    }
}
