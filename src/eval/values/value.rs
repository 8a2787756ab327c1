//! What an expression evaluates to. A value never changes, and its copies share their contents.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::curve::Curve;
use super::function::Function;
use crate::algebra::{Context, Decimal, Elem, Field, PowerProduct, Reason, Series, limits};
use crate::curve::Abscissa;
use crate::eval::{Formula, LocalSeries, Name, Operand, Radicals, Report, Result, Variables};
use crate::syntax::NESTING;

#[derive(Clone, Debug)]
pub enum Value {
    /// A number, a polynomial or a rational function.
    Formula(Arc<Formula>),
    /// The same, kept as factors with their exponents until it is computed with.
    Product(Arc<[(Formula, i64)]>),
    /// An integer that JSON writes as one.
    Count(i64),
    Infinity,
    Text(Arc<str>),
    Truth(bool),
    Null,
    Decimal(Arc<Decimal>),
    /// A formula with roots of formulas in it.
    Radicals(Arc<Radicals>),
    /// A Puiseux series, exact or with an O-term.
    Series(Arc<LocalSeries>),
    Field(Field),
    /// `[a, b]`
    List(Arc<Items>),
    /// `(a, b)`
    Point(Arc<Items>),
    /// `(a : b : c)`
    Projective(Arc<Items>),
    Record(Arc<Record>),
    Function(Arc<Function>),
    Curve(Arc<Curve>),
    /// The result of a command.
    Report(Arc<Report>),
}

/// What a value is to a user, who does not see how it is stored.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    Number,
    Polynomial,
    RationalFunction,
    Radicals,
    Infinity,
    Text,
    Truth,
    Null,
    Approximation,
    Series,
    Field,
    List,
    Point,
    ProjectivePoint,
    Record,
    Function,
    Curve,
    /// The result of a command, with the `kind` that its JSON has.
    Report {
        kind: &'static str,
    },
}

/// Parts, each after its key in JSON.
pub type Record = Vec<(&'static str, Value)>;

/// `record![key: value, ..]` makes a [`Record`] of anything that converts to values.
macro_rules! record {
    ($($key:ident: $value:expr),* $(,)?) => {
        vec![$((stringify!($key), $crate::eval::Value::from($value))),*]
    };
}
pub(crate) use record;

impl Value {
    pub fn list<T: Into<Value>>(values: impl IntoIterator<Item = T>) -> Value {
        let values = values.into_iter().map(T::into).collect();
        Value::List(Arc::new(Items::new(values)))
    }

    /// The product, left unexpanded, in the variables with these names.
    pub fn product(product: &PowerProduct, names: &[Name]) -> Value {
        Value::Product(Variables::new(names).powers(product).into())
    }

    pub fn sort(&self) -> Sort {
        match self {
            Value::Formula(f) if f.field().has_parameters() => sort_with_parameters(f),
            Value::Formula(f) if f.as_number().is_some() => Sort::Number,
            Value::Formula(f) if f.is_polynomial() => Sort::Polynomial,
            Value::Product(factors) if factors.iter().all(|(_, k)| *k > 0) => Sort::Polynomial,
            Value::Formula(_) | Value::Product(_) => Sort::RationalFunction,
            Value::Count(_) => Sort::Number,
            Value::Infinity => Sort::Infinity,
            Value::Text(_) => Sort::Text,
            Value::Truth(_) => Sort::Truth,
            Value::Null => Sort::Null,
            Value::Decimal(_) => Sort::Approximation,
            Value::Series(_) => Sort::Series,
            Value::Field(_) => Sort::Field,
            Value::List(_) => Sort::List,
            Value::Point(_) => Sort::Point,
            Value::Projective(_) => Sort::ProjectivePoint,
            Value::Radicals(_) => Sort::Radicals,
            Value::Function(_) => Sort::Function,
            Value::Record(_) => Sort::Record,
            Value::Curve(_) => Sort::Curve,
            Value::Report(report) => Sort::Report { kind: report.kind },
        }
    }

    /// The value that a result computes as, if it has one, as that of `verify` is `true`; or else
    /// itself.
    pub fn plain(&self) -> &Value {
        match self {
            Value::Report(report) => report.value.as_ref().unwrap_or(self),
            _ => self,
        }
    }

    /// Those of a list or a point.
    pub fn items(&self) -> Option<&Items> {
        match self {
            Value::List(items) | Value::Point(items) | Value::Projective(items) => Some(items),
            _ => None,
        }
    }

    /// The parts that keys reach.
    pub fn record(&self) -> Option<Record> {
        match self {
            Value::Record(parts) => Some(parts.to_vec()),
            Value::Report(report) => Some(report.parts.clone()),
            Value::Series(series) => Some(parts_of_series(series)),
            Value::Curve(curve) => Some(parts_of_curve(curve)),
            _ => None,
        }
    }

    pub fn part(&self, key: &str) -> Option<Value> {
        let (_, part) = self.record()?.into_iter().find(|(name, _)| *name == key)?;
        Some(part)
    }

    /// How many lists and functions hold one another in it.
    pub fn depth(&self) -> usize {
        match self {
            Value::Function(function) => function.depth,
            Value::Report(report) => {
                1 + report
                    .parts
                    .iter()
                    .map(|(_, part)| part.depth())
                    .max()
                    .unwrap_or(0)
            }
            _ => self.items().map_or(0, |items| items.depth),
        }
    }

    /// The same value with its numbers in a true field.
    ///
    /// A result may hold numbers in a tower whose polynomials are only squarefree, and which has
    /// zero divisors. Such a tower is a product of fields, and is projected to the one that holds
    /// the chosen root of each level. A record keeps the tower, since its part `field` explains it.
    pub fn in_true_field(&self, ctx: &Context) -> Result<Value> {
        let may_have_zero_divisors = |f: &Formula| !f.field().is_known_field();
        Ok(match self {
            Value::Formula(f) if may_have_zero_divisors(f) => f.in_true_field(ctx)?.into(),
            Value::Product(factors) if factors.iter().any(|(f, _)| may_have_zero_divisors(f)) => {
                let factors = factors.iter().map(|(f, k)| Ok((f.in_true_field(ctx)?, *k)));
                Value::Product(factors.collect::<Result<_>>()?)
            }
            Value::List(items) => Value::List(items.in_true_field(ctx)?),
            Value::Point(items) => Value::Point(items.in_true_field(ctx)?),
            _ => self.clone(),
        })
    }

    /// Adds the names of its variables to `names`.
    pub fn collect_variables(&self, names: &mut BTreeSet<Name>) {
        match self {
            Value::Formula(f) => names.extend(f.names().iter().cloned().chain(f.parameters())),
            Value::Product(factors) => {
                for (factor, _) in factors.iter() {
                    names.extend(factor.names().iter().cloned());
                }
            }
            Value::Curve(curve) => names.extend(curve.variables.iter().cloned()),
            Value::Radicals(radicals) => names.extend(radicals.variables()),
            Value::Series(series) if !series.is_in_t() => names.extend([series.variable.clone()]),
            Value::List(items) | Value::Point(items) | Value::Projective(items) => {
                for item in &items.values {
                    item.collect_variables(names);
                }
            }
            Value::Record(parts) => {
                for (_, part) in parts.iter() {
                    part.collect_variables(names);
                }
            }
            Value::Report(report) => {
                names.extend(report.variables.iter().cloned());
                names.extend(report.variables.parameters().iter().cloned());
                for (_, part) in &report.parts {
                    part.collect_variables(names);
                }
            }
            _ => {}
        }
    }
}

/// To a user the parameters in the coefficients are variables.
fn sort_with_parameters(f: &Formula) -> Sort {
    let coefficients: Vec<&Elem> = f.coefficients().collect();
    if !f.is_polynomial() || coefficients.iter().any(|c| !c.poles().is_empty()) {
        Sort::RationalFunction
    } else if f.as_number().is_some_and(|c| !c.shows_parameters()) {
        Sort::Number
    } else {
        Sort::Polynomial
    }
}

/// Its exponents are those of t.
fn parts_of_series(series: &LocalSeries) -> Record {
    let terms = series
        .terms()
        .map(|(k, c)| Value::list([Value::Count(k), c.into()]));
    let mut parts = record![
        terms: Value::list(terms),
        order: series.order().map(Value::Count),
    ];
    parts.extend(series.parameter_parts());
    parts
}

impl LocalSeries {
    /// What its t stands for, unless it is written in t.
    pub fn parameter_parts(&self) -> Record {
        if self.is_in_t() {
            return Record::new();
        }
        record![
            variable: Formula::variable(&self.variable),
            at: &self.centre,
            ramification: self.ramification,
        ]
    }
}

fn parts_of_curve(curve: &Curve) -> Record {
    let field = curve.plane.field();
    record![
        value: curve.polynomial(),
        vars: Value::list(curve.variables.iter().map(|name| Formula::variable(name))),
        characteristic: Value::Count(field.characteristic() as i64),
        field: field,
        characteristic_digits: field.characteristic().to_string(),
    ]
}

/// The items of a list or a point.
///
/// Lists share their items, so `a = [a, a]` doubles a list at no cost until it is printed. That is
/// why the depth and the size are counted as a list is built.
#[derive(Debug)]
pub struct Items {
    pub values: Vec<Value>,
    /// 1 if no item is a list, a point or a function.
    depth: usize,
    /// The items at every depth, each as often as it would be printed.
    size: usize,
}

/// Lists nest deeper than this limit.
#[derive(Debug)]
pub struct NestedTooDeep {
    pub limit: usize,
}

impl Reason for NestedTooDeep {}

impl Items {
    /// Refuses items that are too deep or too many.
    pub fn checked(values: Vec<Value>) -> Result<Arc<Items>> {
        let items = Items::new(values);
        if items.depth > NESTING {
            return Err(NestedTooDeep { limit: NESTING }.into());
        }
        limits::check_size(items.size as u64, 0)?;
        Ok(Arc::new(items))
    }

    fn new(values: Vec<Value>) -> Items {
        let depth = 1 + values.iter().map(Value::depth).max().unwrap_or(0);
        let inner_sizes = values
            .iter()
            .filter_map(Value::items)
            .map(|inner| inner.size);
        let size = values.len() + inner_sizes.sum::<usize>();
        Items {
            values,
            depth,
            size,
        }
    }

    fn in_true_field(&self, ctx: &Context) -> Result<Arc<Items>> {
        let values = self.values.iter().map(|item| item.in_true_field(ctx));
        Items::checked(values.collect::<Result<_>>()?)
    }
}

/// Implements `From` for each type, by the closure after it.
macro_rules! values_from {
    ($($source:ty: |$value:ident| $body:expr;)*) => {$(
        impl From<$source> for Value {
            fn from($value: $source) -> Value {
                $body
            }
        }
    )*};
}

values_from! {
    Formula: |f| Value::Formula(Arc::new(f));
    Elem: |c| Formula::number(c).into();
    &Elem: |c| c.clone().into();
    usize: |n| Value::Count(n as i64);
    bool: |truth| Value::Truth(truth);
    &str: |text| Value::Text(text.into());
    String: |text| Value::Text(text.into());
    Decimal: |decimal| Value::Decimal(Arc::new(decimal));
    &Series: |series| LocalSeries::in_t(series.clone()).into();
    LocalSeries: |series| Value::Series(Arc::new(series));
    &Abscissa: |at| match at {
        Abscissa::Finite(at) => at.into(),
        Abscissa::Infinity => Value::Infinity,
    };
    Operand: |operand| match operand {
        Operand::Formula(f) => Value::Formula(f),
        Operand::Radicals(radicals) => Value::Radicals(radicals),
        Operand::Series(series) => Value::Series(series),
    };
    &Field: |field| Value::Field(field.clone());
    Record: |parts| Value::Record(Arc::new(parts));
    Report: |report| Value::Report(Arc::new(report));
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::Null, T::into)
    }
}
