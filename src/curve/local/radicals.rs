//! The series of a rational function, or of nested radicals, just right of a value of x.
//!
//! x is put to a + t^e, or to t^(-e) at infinity, and the expression is worked out from the inside
//! with series. Each root is the principal one for small positive t. Where terms cancel, the
//! precision is doubled.
//!
//! No number of vanishing terms shows that a series is 0, unless there is a bound. Here it is that
//! of Burnikel, Funke, Mehlhorn, Schirra and Schmitt (2009), for functions in place of numbers. Let
//! s be x - a, or 1/x. Every value is U/L for functions U and L that are integral over k[s], and
//! whose conjugates grow at most as s^u and s^l. The norm of U is a polynomial of degree at most
//! D*u, where D is the product of the indices. So a value that is not 0 has an order of at most
//! D*u.

use num_integer::gcd;

use crate::algebra::{
    Context, Error, Field, Fraction, Multivariate, Progress, Result, Series, Traced, limits,
};
use crate::curve::point::Abscissa;
use crate::curve::tree::expansion::{Extensible, Length};

/// The coefficients that are computed first.
const FIRST_PRECISION: usize = 8;

/// The terms that are shown unless a length is asked for, as many as fit a line.
const USUAL_TERMS: usize = 6;

/// A rational function of x, which is variable 0, and of roots, which are the variables 1, 2, ...
/// All are over one field.
#[derive(Clone, Debug)]
pub struct NestedRadicals {
    pub roots: Vec<Root>,
    pub value: Fraction,
}

/// The principal root of a rational function of x and the earlier roots.
#[derive(Clone, Debug)]
pub struct Root {
    pub radicand: Fraction,
    pub index: usize,
}

/// A series in t, where t^ramification is x - a, or 1/x.
#[derive(Clone, Debug)]
pub struct Ramified {
    pub series: Series,
    pub ramification: usize,
}

#[derive(Debug)]
pub enum Event {
    /// Root number `number`, counted from 1, and the first terms of it and of its radicand.
    Root {
        at: Abscissa,
        number: usize,
        index: usize,
        radicand: Ramified,
        root: Ramified,
    },
    /// The first terms of the two sides of the whole expression.
    Quotient {
        at: Abscissa,
        numerator: Ramified,
        denominator: Ramified,
    },
}

impl Traced for Event {}

/// The series is being computed with so many coefficients.
#[derive(Debug)]
pub struct Stage {
    pub coefficients: usize,
}

impl Progress for Stage {}

impl NestedRadicals {
    /// The terms that `length` asks for, and at least one. A finite series has no O-term.
    pub fn series(&self, at: &Abscissa, length: Length, ctx: &Context) -> Result<Ramified> {
        let mut expansion = Expansion::new(self, at, ctx)?;
        let length = match length {
            Length::Usual => Length::Terms(USUAL_TERMS),
            asked => asked,
        };
        if let Length::Order(order) = length {
            limits::check_degree(order.to_integer().unsigned_abs() * expansion.e() as u64)?;
        }
        let series = if expansion.known.series.is_exactly_zero() {
            expansion.known.series.clone()
        } else {
            expansion.shown(length, ctx)?
        };
        Ok(Ramified {
            series,
            ramification: expansion.e(),
        })
    }

    /// The product of the indices, which bounds the degree of every value over k(x).
    fn degree(&self) -> i64 {
        let indices = self.roots.iter().map(|root| root.index as i64);
        indices.fold(1, i64::saturating_mul)
    }
}

/// The u and l of a value U/L.
#[derive(Clone, Copy)]
struct Growth {
    upper: i64,
    lower: i64,
}

impl Growth {
    /// With the denominator of each variable to the degree in it as the common one.
    fn of_polynomial(f: &Multivariate, variables: &[Growth]) -> Growth {
        let degrees = f.degrees();
        let weighted = |v: usize, k: usize| {
            let Growth { upper, lower } = variables[v];
            let above = upper.saturating_mul(k as i64);
            above.saturating_add(lower.saturating_mul((degrees[v] - k) as i64))
        };
        let total = |exponent: &dyn Fn(usize) -> usize| {
            let parts = (0..degrees.len()).map(|v| weighted(v, exponent(v)));
            parts.fold(0, i64::saturating_add)
        };
        let of_terms = f.terms().map(|(m, _)| total(&|v| m.exponent(v)));
        Growth {
            upper: of_terms.max().unwrap_or(0),
            lower: total(&|_| 0),
        }
    }

    fn over(self, divisor: Growth) -> Growth {
        Growth {
            upper: self.upper.saturating_add(divisor.lower),
            lower: self.lower.saturating_add(divisor.upper),
        }
    }

    /// The n-th root of U/L is that of U*L^(n - 1), over L.
    fn root(self, n: i64) -> Growth {
        let radicand = self.upper.saturating_add(self.lower.saturating_mul(n - 1));
        Growth {
            upper: radicand / n + i64::from(radicand % n != 0),
            lower: self.lower,
        }
    }
}

/// A series, and what bounds the order of the value that it stands for.
#[derive(Clone)]
struct Value {
    series: Series,
    growth: Growth,
    /// By the form of the expression, it divides the difference of any two exponents, known or not.
    spacing: usize,
}

/// One pass from the innermost root to the whole expression, at one relative precision. It fails
/// with `Imprecise` if that is too low.
struct Pass<'a> {
    expression: &'a NestedRadicals,
    at: &'a Abscissa,
    precision: usize,
    ramification: usize,
    /// It holds the coefficients of all the series so far.
    field: Field,
    /// Those of x and of the roots so far.
    series: Vec<Series>,
    growths: Vec<Growth>,
    spacings: Vec<usize>,
}

impl<'a> Pass<'a> {
    fn new(expression: &'a NestedRadicals, at: &'a Abscissa, precision: usize) -> Pass<'a> {
        let field = expression.value.field();
        let (x, growth) = match at {
            Abscissa::Finite(a) => {
                let x = Series::monomial(field.one(), 1).plus_constant(a);
                (x, Growth { upper: 1, lower: 0 })
            }
            Abscissa::Infinity => {
                let x = Series::monomial(field.one(), -1);
                (x, Growth { upper: 0, lower: 1 })
            }
        };
        Pass {
            expression,
            at,
            precision,
            ramification: 1,
            field: x.field().clone(),
            spacings: vec![x.support().count() - 1],
            series: vec![x],
            growths: vec![growth],
        }
    }

    fn run(&mut self, ctx: &Context) -> Result<Value> {
        for root in &self.expression.roots {
            ctx.poll()?;
            self.add_root(root, ctx)?;
        }
        let [numerator, denominator] = self.sides(&self.expression.value)?;
        ctx.record(|| Event::Quotient {
            at: self.at.clone(),
            numerator: self.first_terms(&numerator.series),
            denominator: self.first_terms(&denominator.series),
        });
        self.quotient(numerator, denominator, ctx)
    }

    fn add_root(&mut self, root: &Root, ctx: &Context) -> Result<()> {
        let [numerator, denominator] = self.sides(&root.radicand)?;
        let Value {
            mut series,
            growth,
            mut spacing,
        } = self.quotient(numerator, denominator, ctx)?;
        let mut value = series.clone();
        if let Some(valuation) = series.valuation() {
            let refinement = root.index / gcd(root.index, valuation.unsigned_abs() as usize);
            series = self.refine(refinement, &series)?.in_field(&self.field);
            spacing *= refinement;
            let is_past_bound = series.order() > Some(self.bound_between_conjugates(growth));
            value = series.principal_root(root.index, self.precision, is_past_bound, ctx)?;
        }
        ctx.record(|| Event::Root {
            at: self.at.clone(),
            number: self.series.len(),
            index: root.index,
            radicand: self.first_terms(&series),
            root: self.first_terms(&value),
        });
        self.field = self.field.join(value.field()).clone();
        self.series.push(value);
        self.spacings.push(spacing);
        self.growths.push(growth.root(root.index as i64));
        Ok(())
    }

    /// Puts t^k in place of t, in the series so far and in one more.
    fn refine(&mut self, k: usize, other: &Series) -> Result<Series> {
        self.ramification = self.ramification.saturating_mul(k);
        for series in self.series.iter().chain([other]) {
            limits::check_degree(series.reach().saturating_mul(k as u64))?;
        }
        for series in &mut self.series {
            *series = series.inflated(k);
        }
        for spacing in &mut self.spacings {
            *spacing *= k;
        }
        Ok(other.inflated(k))
    }

    /// Its series has a first term, or is exactly 0.
    fn polynomial(&self, f: &Multivariate) -> Result<Value> {
        let value = Value {
            series: f.at_series(&self.series, self.precision.into()),
            growth: Growth::of_polynomial(f, &self.growths),
            spacing: self.spacing_of(f),
        };
        if value.series.valuation().is_some() {
            return Ok(value);
        }
        let bound = self.bound(value.growth.upper);
        if value.series.order().is_some_and(|order| order <= bound) {
            return Err(Error::Imprecise);
        }
        Ok(Value {
            series: value.series.with_order(None),
            ..value
        })
    }

    /// It divides those of the variables, and the differences between the orders of the terms.
    fn spacing_of(&self, f: &Multivariate) -> usize {
        let variables = f.variables();
        let order_of = |v: usize| self.series[v].valuation().unwrap_or(0);
        let orders: Vec<i64> = f
            .terms()
            .map(|(m, _)| {
                variables
                    .iter()
                    .map(|&v| m.exponent(v) as i64 * order_of(v))
                    .sum()
            })
            .collect();
        let differences = orders.iter().map(|k| k.abs_diff(orders[0]) as usize);
        let spacings = variables.iter().map(|&v| self.spacings[v]);
        differences.chain(spacings).fold(0, gcd)
    }

    /// The numerator and the denominator, which are defined for all values of the parameters.
    fn sides(&self, f: &Fraction) -> Result<[Value; 2]> {
        let [numerator, denominator] = f.cleared_sides();
        Ok([self.polynomial(&numerator)?, self.polynomial(&denominator)?])
    }

    fn quotient(&self, numerator: Value, denominator: Value, ctx: &Context) -> Result<Value> {
        if let Some((_, leading)) = denominator.series.terms().next() {
            ctx.assume_nonzero(&leading)?;
        }
        let inverse = denominator.series.inverse(self.precision)?;
        Ok(Value {
            series: numerator.series.times(&inverse, self.precision),
            growth: numerator.growth.over(denominator.growth),
            spacing: gcd(numerator.spacing, denominator.spacing),
        })
    }

    /// On the order in t of a value that is not 0, and has this u.
    fn bound(&self, upper: i64) -> i64 {
        let degree = self.expression.degree();
        upper
            .saturating_mul(degree)
            .saturating_mul(self.ramification as i64)
    }

    /// On the order in t of the difference, unless it is 0, between a value and its image under
    /// complex conjugation or under a rotation of t. Together the two have degree at most D^2.
    fn bound_between_conjugates(&self, growth: Growth) -> i64 {
        let bound = self.bound(growth.upper.saturating_add(growth.lower));
        bound.saturating_mul(self.expression.degree())
    }

    fn first_terms(&self, series: &Series) -> Ramified {
        let cut = series.support().nth(USUAL_TERMS / 2);
        Ramified {
            series: series.with_order(cut.or(series.order())),
            ramification: self.ramification,
        }
    }
}

/// The series of a whole expression, with the least ramification, as far as it is known.
struct Expansion<'a> {
    pass: Pass<'a>,
    known: Value,
    /// The t of the result is this power of the t of the pass.
    step: usize,
}

impl<'a> Expansion<'a> {
    fn new(expression: &'a NestedRadicals, at: &'a Abscissa, ctx: &Context) -> Result<Self> {
        let mut expansion = Expansion::from(expression, at, FIRST_PRECISION, ctx)?;
        // Roots may ramify where their combination does not, as in sqrt(x)*sqrt(x + x^2).
        loop {
            let Value {
                series,
                growth,
                spacing,
            } = &expansion.known;
            let step = series
                .support()
                .fold(expansion.pass.ramification, |step, k| {
                    gcd(step, k.unsigned_abs() as usize)
                });
            let bound = expansion.pass.bound_between_conjugates(*growth);
            if spacing.is_multiple_of(step) || series.order().is_none_or(|order| order > bound) {
                expansion.step = step;
                return Ok(expansion);
            }
            expansion = expansion.at_precision(2 * expansion.pass.precision, ctx)?;
        }
    }

    /// The first pass that succeeds, from this precision on.
    fn from(
        expression: &'a NestedRadicals,
        at: &'a Abscissa,
        mut precision: usize,
        ctx: &Context,
    ) -> Result<Self> {
        loop {
            limits::check_degree(precision as u64)?;
            ctx.progress(Stage {
                coefficients: precision,
            })?;
            let mut pass = Pass::new(expression, at, precision);
            match ctx.attempt(|| pass.run(ctx)) {
                Err(Error::Imprecise) => precision *= 2,
                outcome => {
                    let known = outcome?;
                    return Ok(Expansion {
                        pass,
                        known,
                        step: 1,
                    });
                }
            }
        }
    }

    fn at_precision(&self, precision: usize, ctx: &Context) -> Result<Self> {
        let Pass { expression, at, .. } = self.pass;
        Ok(Expansion {
            step: self.step,
            ..ctx.quietly(|| Expansion::from(expression, at, precision, ctx))?
        })
    }

    fn e(&self) -> usize {
        self.pass.ramification / self.step
    }

    /// What is known, in the t of the result.
    fn series(&self) -> Series {
        self.known.series.deflated(self.step)
    }

    /// On the order of the series less these terms of it, unless that is 0.
    fn bound_on_rest(&self, terms: &Series) -> i64 {
        let Growth { upper, lower } = self.known.growth;
        let e = self.e() as i64;
        let pole = (-terms.valuation().unwrap_or(0)).max(0);
        let top = terms.support().next_back().unwrap_or(0).max(0);
        // Here growth is counted in powers of t, over which the degree is at most D too.
        let of_difference = upper
            .saturating_mul(e)
            .max(lower.saturating_mul(e).saturating_add(top));
        let degree = self.pass.expression.degree();
        of_difference.saturating_add(pole).saturating_mul(degree)
    }
}

impl Extensible for Expansion<'_> {
    fn expand_to(&mut self, order: i64, ctx: &Context) -> Result<Series> {
        while let Some(known) = self.series().order().filter(|&known| known < order) {
            let missing = (order - known) as usize * self.step;
            *self = self.at_precision(self.pass.precision + missing, ctx)?;
        }
        Ok(self.series())
    }

    fn ends_with(&self, terms: &Series, ctx: &Context) -> Result<bool> {
        let count = terms.support().count();
        let bound = self.bound_on_rest(terms);
        let mut series = self.series();
        let mut precision = self.pass.precision;
        while series.support().count() == count {
            if series.order().is_none_or(|order| order > bound) {
                return Ok(true);
            }
            precision *= 2;
            series = self.at_precision(precision, ctx)?.series();
        }
        Ok(false)
    }

    /// There is no other series to tell it from.
    fn separation(&self) -> i64 {
        self.series().valuation().unwrap_or(0)
    }

    fn ramification(&self) -> usize {
        self.e()
    }
}
