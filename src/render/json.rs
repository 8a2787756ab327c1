//! One JSON object for each value.
//!
//! It has the value's `kind`, then its parts or its `value`, and a `field` that defines the names
//! of its algebraic numbers. Formulas are strings.
//!
//! A field is a tower, listed as the name and the polynomial of the generator of each *level*. The
//! `Writer` names a generator when it first writes it, and keeps those it has named in
//! `names.generators`.

use serde_json::{Map, Value as Json, json};

use super::formula::Writer;
use super::step;
use crate::algebra::Field;
use crate::eval::{Record, Sort, Trace, Value};

type Object = Map<String, Json>;

/// The object on one line, with the `trace` if it was traced.
pub fn document(value: &Value, traces: Option<&[Trace]>, writer: &mut Writer) -> String {
    let mut object = whole(value, writer);
    if let Some(traces) = traces {
        object.insert("trace".into(), trace(traces, writer));
    }
    format!("{}\n", Json::Object(object))
}

fn whole(value: &Value, writer: &mut Writer) -> Object {
    if let Value::Report(report) = value {
        // The input's field is listed whole, even if the result uses none of its numbers.
        for level in report.base.levels() {
            writer.names.of(level);
        }
    }
    let mut object = Object::new();
    object.insert("kind".into(), kind(value.sort()).into());
    object.extend(contents(value, writer));
    if !object.contains_key("field") {
        object.insert("field".into(), named_levels(writer));
    }
    object
}

/// A result within a result is written as it would be alone, with names of its own.
fn inner_result(value: &Value, writer: &mut Writer) -> Json {
    let named_before = writer.names.generators.len();
    let object = whole(value, writer);
    writer.names.generators.truncate(named_before);
    object.into()
}

fn kind(sort: Sort) -> &'static str {
    match sort {
        Sort::Number => "number",
        Sort::Polynomial => "polynomial",
        Sort::RationalFunction => "rational_function",
        Sort::Infinity => "infinity",
        Sort::Text => "text",
        Sort::Truth => "boolean",
        Sort::Null => "null",
        Sort::Approximation => "decimal",
        Sort::Series => "series",
        Sort::Field => "field",
        Sort::List => "list",
        Sort::Point => "point",
        Sort::Radicals => "radicals",
        Sort::ProjectivePoint => "projective_point",
        Sort::Function => "function",
        Sort::Record => "record",
        Sort::Curve => "curve",
        Sort::Report { kind } => kind,
    }
}

/// The keys that hold the value itself.
fn contents(value: &Value, writer: &mut Writer) -> Object {
    if let Some(parts) = value.record() {
        return record(&parts, writer);
    }
    let mut object = Object::new();
    match value {
        Value::Field(field) => {
            let p = field.characteristic();
            object.insert("field".into(), tower(field.levels(), writer));
            object.insert("characteristic".into(), p.into());
            // A reader whose numbers are doubles rounds a prime past 2^53.
            object.insert("characteristic_digits".into(), p.to_string().into());
        }
        // On its own a count is a number like any other, and those are strings.
        Value::Count(count) => {
            object.insert("value".into(), count.to_string().into());
        }
        _ => {
            object.insert("value".into(), part(value, writer));
        }
    }
    object
}

fn trace(traces: &[Trace], writer: &mut Writer) -> Json {
    let mut lines = Vec::new();
    for (step, data) in step::steps(traces).iter().zip(step::data(traces)) {
        let mut line = Object::new();
        line.insert("depth".into(), step.depth.into());
        line.insert("text".into(), writer.message(&step.message).into());
        line.extend(record(&data, writer));
        lines.push(line);
    }
    json!({"field": named_levels(writer), "steps": lines})
}

/// A value inside another.
fn part(value: &Value, writer: &mut Writer) -> Json {
    if let Some(parts) = value.record() {
        return record(&parts, writer).into();
    }
    match value {
        Value::Formula(f) => writer.formula(f).into(),
        Value::Product(factors) => writer.product(factors).into(),
        Value::Count(n) => (*n).into(),
        Value::Infinity => "infinity".into(),
        Value::Text(text) => (**text).into(),
        Value::Truth(truth) => (*truth).into(),
        Value::Decimal(decimal) => writer.notation.decimal(decimal).into(),
        Value::Field(field) => tower(field.levels(), writer),
        Value::Radicals(radicals) => writer.radicals(radicals).into(),
        Value::Function(function) => function.text().into(),
        Value::List(items) | Value::Point(items) | Value::Projective(items) => {
            items.values.iter().map(|item| part(item, writer)).collect()
        }
        Value::Null => Json::Null,
        Value::Series(_) | Value::Record(_) | Value::Curve(_) | Value::Report(_) => {
            unreachable!("these have parts")
        }
    }
}

fn record(parts: &Record, writer: &mut Writer) -> Object {
    let named_before = writer.names.generators.len();
    let mut object = Object::new();
    for (key, value) in parts {
        let written = match value {
            Value::Report(_) => inner_result(value, writer),
            _ => part(value, writer),
        };
        object.insert(key.to_string(), written);
    }
    // The names that a record's own field defines mean nothing outside it.
    if object.contains_key("field") {
        writer.names.generators.truncate(named_before);
    }
    object
}

/// The levels whose generators have been named so far.
fn named_levels(writer: &mut Writer) -> Json {
    let generators = writer.names.generators.clone();
    tower(generators.iter().map(|generator| &generator.level), writer)
}

/// The name and the polynomial of each level.
fn tower<'a>(levels: impl Iterator<Item = &'a Field>, writer: &mut Writer) -> Json {
    let mut definitions = Vec::new();
    for level in levels {
        let definition = writer.names.record(level);
        definitions.push(record(&definition, writer));
    }
    definitions.into()
}
