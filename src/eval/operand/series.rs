//! A series together with its variable and its point, and its arithmetic with other operands.
//!
//! It is stored in the parameter t for which x = a + t^e, or x = t^(-e) at infinity. The series of
//! a place is the case in which the variable is t itself. The *order* is the exponent of the
//! O-term.

use std::ops::Deref;
use std::sync::Arc;

use malachite::Rational;
use malachite::base::num::conversion::traits::SaturatingFrom;
use num_integer::{gcd, lcm};

use super::{Operand, Radicals, Refusal, Substitution};
use crate::algebra::{
    self, Context, DecimalSeries, Error, Field, Precision, Series, Slope, limits,
};
use crate::curve::local::radicals::Ramified;
use crate::curve::{Abscissa, Length};
use crate::eval::reading::looks_like_parameter;
use crate::eval::{Formula, Name, Result};

/// The name of t while it must not meet a variable or a parameter of that name.
const UNTYPABLE: &str = "t?";

#[derive(Clone, Debug)]
pub struct LocalSeries {
    pub series: Series,
    pub variable: Name,
    pub centre: Abscissa,
    pub ramification: usize,
}

impl Deref for LocalSeries {
    type Target = Series;

    fn deref(&self) -> &Series {
        &self.series
    }
}

impl LocalSeries {
    /// In t, or in another letter if t is a parameter.
    pub fn in_t(series: Series) -> LocalSeries {
        let field = series.field();
        let labels = field
            .levels()
            .filter_map(Field::label)
            .chain(field.parameters());
        let taken: Vec<&str> = labels.map(|label| &**label).collect();
        LocalSeries {
            variable: letter_of_series(|name| taken.contains(&name)).into(),
            series,
            centre: Abscissa::zero(),
            ramification: 1,
        }
    }

    pub fn new(ramified: Ramified, variable: &Name, centre: &Abscissa) -> LocalSeries {
        LocalSeries {
            series: ramified.series,
            variable: variable.clone(),
            centre: centre.clone(),
            ramification: ramified.ramification,
        }
    }

    /// That of an exact operand. Any other variable of it must look like a parameter, and not be t.
    pub fn expansion(
        exact: &Operand,
        variable: &Name,
        centre: &Abscissa,
        length: Length,
        ctx: &Context,
    ) -> Result<LocalSeries> {
        let is_parameter = |name: &Name| {
            name != variable
                && &**name != "t"
                && name.argument().is_none()
                && looks_like_parameter(name)
        };
        let (parameters, others): (Vec<Name>, Vec<Name>) =
            exact.variables().into_iter().partition(is_parameter);
        check_only_variable(variable, others)?;
        let unify = |formulas: &[&Formula]| {
            let unified = Formula::unify(formulas, ctx)?;
            Ok(Formula::with_parameters(&unified, &parameters, ctx)?)
        };
        let (expression, at) = Radicals::of(exact).numbered(variable, centre, unify, ctx)?;
        let ramified = ctx.quietly(|| expression.series(&at, length, ctx))?;
        Ok(LocalSeries::new(ramified, variable, centre))
    }

    /// Whether its variable is the parameter itself.
    pub fn is_in_t(&self) -> bool {
        let is_at_zero = matches!(&self.centre, Abscissa::Finite(a) if a.is_zero());
        &*self.variable == "t" && is_at_zero && self.ramification == 1
    }

    /// The order in t of x - a, or at infinity of x.
    pub fn signed_ramification(&self) -> i64 {
        match self.centre {
            Abscissa::Finite(_) => self.ramification as i64,
            Abscissa::Infinity => -(self.ramification as i64),
        }
    }

    /// The series of x itself.
    pub fn abscissa(&self) -> Series {
        let power = Series::monomial(self.field().one(), self.signed_ramification());
        match &self.centre {
            Abscissa::Finite(a) => power.plus_constant(a),
            Abscissa::Infinity => power,
        }
    }

    pub fn decimals(&self, digits: usize, ctx: &Context) -> Result<DecimalSeries> {
        let mut terms = Vec::new();
        for (k, c) in self.terms() {
            terms.push((k, c.decimal(digits, ctx)?));
        }
        let order = self.order();
        Ok(DecimalSeries { terms, order })
    }

    /// Another series in the same parameter.
    pub fn with(&self, series: Series) -> LocalSeries {
        LocalSeries {
            series,
            variable: self.variable.clone(),
            centre: self.centre.clone(),
            ramification: self.ramification,
        }
    }

    /// The parameter t, when the variable has this value.
    pub(super) fn parameter_at(&self, x: &Operand, ctx: &Context) -> Result<Operand> {
        let base = match &self.centre {
            Abscissa::Finite(a) => x.minus(&Operand::number(a.clone()), ctx)?,
            Abscissa::Infinity => x.clone(),
        };
        base.power(&Rational::from_signeds(1, self.signed_ramification()), ctx)
    }

    /// The sum of its known terms.
    pub fn known_terms(&self, ctx: &Context) -> Result<Operand> {
        // The terms are t^shift times a polynomial, where shift < 0 only if there is a pole.
        let shift = self.valuation().unwrap_or(0).min(0);
        let t = if self.is_in_t() { "t" } else { UNTYPABLE };
        let polynomial = Formula::univariate(&self.divided_by_power(shift), t);
        let denominator = Formula::variable(t).pow(shift.unsigned_abs() as usize, ctx)?;
        let in_t = Operand::from(polynomial.over(&denominator, ctx)?);
        if self.is_in_t() {
            return Ok(in_t);
        }
        let x = Formula::named(self.variable.clone()).into();
        let parameter = Substitution {
            variable: t.into(),
            value: self.parameter_at(&x, ctx)?,
        };
        in_t.substituted(&[parameter], ctx)
    }

    /// The series with values for some of its parameters. They may bring in others.
    pub(super) fn at_parameters(
        &self,
        values: &[(Name, Formula)],
        ctx: &Context,
    ) -> Result<Operand> {
        let start = self.valuation().unwrap_or(0);
        let known = Formula::univariate(&self.divided_by_power(start), UNTYPABLE);
        let Some(known) = known.released(ctx)? else {
            let name = values[0].0.clone();
            return Err(Refusal::InAlgebraicFunction { name }.into());
        };
        let image = known.substituted(values, ctx)?;
        let mut parameters = image.variables();
        parameters.retain(|name| &**name != UNTYPABLE);
        if parameters.contains(&self.variable) {
            let variable = self.variable.clone();
            return Err(Refusal::AwayFromCentre { variable }.into());
        }
        let image = Formula::with_parameters(&[image], &parameters, ctx)?.remove(0);
        let coefficients = image.renamed(&[UNTYPABLE.into()])?.numerator().to_poly(0);
        self.with(Series::new(start, &coefficients, self.order()))
            .into_operand(ctx)
    }

    /// With the least ramification that its exponents allow, or as a formula if it is exact.
    pub(super) fn into_operand(mut self, ctx: &Context) -> Result<Operand> {
        let Some(order) = self.order() else {
            return self.known_terms(ctx);
        };
        limits::check_degree(self.reach())?;
        let exponents = self.support().chain([order]);
        let step = exponents.fold(self.ramification, |step, k| {
            gcd(step, k.unsigned_abs() as usize)
        });
        self.series = self.series.deflated(step);
        self.ramification /= step;
        Ok(Operand::Series(Arc::new(self)))
    }

    pub(super) fn plus(&self, other: &Operand, ctx: &Context) -> Result<Operand> {
        let other = match other {
            Operand::Series(other) => (**other).clone(),
            _ => self.beside(other, Length::Order(self.in_x(self.order())), ctx)?,
        };
        let both = LocalSeries::aligned(&[self, &other], ctx)?;
        both[0]
            .with(both[0].series.plus(&both[1]))
            .into_operand(ctx)
    }

    pub(super) fn multiplied(&self, factor: &Operand, ctx: &Context) -> Result<Operand> {
        let factor = match factor {
            Operand::Series(factor) => (**factor).clone(),
            _ => {
                let start = self.beside(factor, Length::Terms(1), ctx)?;
                let known_width = self.in_x(self.order()) - self.in_x(self.least_valuation());
                let order = start.in_x(start.valuation()) + known_width;
                self.beside(factor, Length::Order(order), ctx)?
            }
        };
        let both = LocalSeries::aligned(&[self, &factor], ctx)?;
        let product = both[0].times(&both[1], Precision::Exact);
        both[0].with(product).into_operand(ctx)
    }

    pub(super) fn power(&self, exponent: &Rational, ctx: &Context) -> Result<Operand> {
        let index = usize::saturating_from(exponent.denominator_ref());
        let count = usize::saturating_from(exponent.numerator_ref());
        let mut base = self.root(index, usize::MAX, ctx)?;
        if *exponent < 0 {
            base.series = known(base.inverse(usize::MAX))?;
        }
        // In characteristic p the order may grow as the valuation does.
        let growing = match base.field().characteristic_divides(count) {
            true => base.reach(),
            false => base.least_valuation().unwrap_or(0).unsigned_abs(),
        };
        limits::check_degree(growing.max(1).saturating_mul(count as u64))?;
        base.with(base.pow(count, Precision::Exact))
            .into_operand(ctx)
    }

    /// The principal root. That of an exact series is cut after `len` coefficients.
    pub(super) fn root(&self, index: usize, len: usize, ctx: &Context) -> Result<LocalSeries> {
        if index == 1 || self.is_exactly_zero() {
            return Ok(self.clone());
        }
        let valuation = self.valuation().ok_or(Refusal::FirstTermUnknown)?;
        let k = index / gcd(index, valuation.unsigned_abs() as usize);
        let refined = self.refined(self.ramification.saturating_mul(k))?;
        let root = refined.principal_root(index, len.saturating_mul(k), false, ctx);
        Ok(refined.with(known(root)?))
    }

    /// With t^e = x - a it is d/dt over e*t^(e - 1), and at infinity over -e*t^(-e - 1).
    pub(super) fn derivative_in(&self, x: &Name, ctx: &Context) -> Result<Operand> {
        check_only_variable(&self.variable, [x.clone()])?;
        let e = self.signed_ramification();
        let dt_dx = Series::monomial(self.field().integer(e).inverse()?, 1 - e);
        let derivative = self.derivative().times(&dt_dx, Precision::Exact);
        self.with(derivative).into_operand(ctx)
    }

    /// The series in one parameter and over one field. They must share their variable and point.
    pub(super) fn aligned(all: &[&LocalSeries], ctx: &Context) -> Result<Vec<LocalSeries>> {
        let first = all[0];
        let mut ramification = 1;
        for other in all {
            check_only_variable(&first.variable, [other.variable.clone()])?;
            if !are_equal(&first.centre, &other.centre, ctx)? {
                return Err(Refusal::OtherCentre.into());
            }
            ramification = lcm(ramification, other.ramification);
            limits::check_degree(ramification as u64)?;
        }
        let series: Vec<&Series> = all.iter().map(|local| &local.series).collect();
        let unified = all.iter().zip(in_one_field(&series, ctx)?);
        unified
            .map(|(local, series)| local.with(series).refined(ramification))
            .collect()
    }

    /// The same series with a multiple of its ramification.
    fn refined(&self, ramification: usize) -> Result<LocalSeries> {
        let k = ramification / self.ramification;
        limits::check_degree(self.reach().max(1).saturating_mul(k as u64))?;
        Ok(LocalSeries {
            ramification,
            ..self.with(self.inflated(k))
        })
    }

    /// The expansion of an exact operand at the same point, and in the same characteristic.
    pub(super) fn beside(
        &self,
        exact: &Operand,
        length: Length,
        ctx: &Context,
    ) -> Result<LocalSeries> {
        let one = Operand::number(self.field().at_depth(0).one());
        let exact = exact.times(&one, ctx)?;
        LocalSeries::expansion(&exact, &self.variable, &self.centre, length, ctx)
    }

    /// An exponent of t as one of x - a, or of 1/x. That of the exact 0 is taken as 0.
    pub(super) fn in_x(&self, exponent: Option<i64>) -> Slope {
        Slope::new(exponent.unwrap_or(0), self.ramification as i64)
    }
}

/// The letter that the series of a place is written in.
pub fn letter_of_series(is_taken: impl Fn(&str) -> bool) -> &'static str {
    let mut letters = ["t", "s", "T", "tau"].into_iter();
    letters.find(|letter| !is_taken(letter)).unwrap_or("t_")
}

pub(super) fn in_one_field(all: &[&Series], ctx: &Context) -> Result<Vec<Series>> {
    let field = all[0].field();
    if field.is_known_field() && all.iter().all(|series| series.field().is_identical(field)) {
        return Ok(all.iter().map(|&series| series.clone()).collect());
    }
    let start = |series: &Series| series.valuation().unwrap_or(0);
    let mut polynomials = Vec::new();
    for series in all {
        let known = Formula::univariate(&series.divided_by_power(start(series)), UNTYPABLE);
        polynomials.push(match known.field().is_known_field() {
            true => known,
            false => known.in_true_field(ctx)?,
        });
    }
    let unified = Formula::unify(&Vec::from_iter(&polynomials), ctx)?;
    let rebuilt = |(series, f): (&&Series, Formula)| {
        Series::new(start(series), &f.numerator().to_poly(0), series.order())
    };
    Ok(all.iter().zip(unified).map(rebuilt).collect())
}

/// The mathematics asks for more terms, and a user's series has no more.
pub(super) fn known(outcome: algebra::Result<Series>) -> Result<Series> {
    match outcome {
        Err(Error::Imprecise) => Err(Refusal::FirstTermUnknown.into()),
        outcome => Ok(outcome?),
    }
}

pub(super) fn check_only_variable(own: &Name, found: impl IntoIterator<Item = Name>) -> Result<()> {
    match found.into_iter().find(|name| name != own) {
        Some(other) => {
            let own = own.clone();
            Err(Refusal::OtherVariable { own, other }.into())
        }
        None => Ok(()),
    }
}

fn are_equal(a: &Abscissa, b: &Abscissa, ctx: &Context) -> Result<bool> {
    Ok(match (a, b) {
        (Abscissa::Finite(a), Abscissa::Finite(b)) => {
            let [a, b] = [a, b].map(|c| Formula::number(c.clone()));
            a.minus(&b, ctx)?.is_zero()
        }
        (a, b) => matches!((a, b), (Abscissa::Infinity, Abscissa::Infinity)),
    })
}
