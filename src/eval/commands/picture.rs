//! `plot`, and the option `file` of the commands that draw.

use std::slice;
use std::sync::Arc;

use crate::algebra::Context;
use crate::curve::real::Interval;
use crate::curve::{self, Window, float};
use crate::eval::arguments::{Call, ParameterRefusal};
use crate::eval::results::plot::{Picture, Plot};
use crate::eval::{Drawing, Expected, Result, Value};

pub fn plot(call: &Call) -> Result<Value> {
    let file = file(call)?;
    let window = call.option("window", |value| window(value, call.ctx))?;
    let curve = call.curve()?;
    if curve.field().has_parameters() {
        return Err(ParameterRefusal::NotTaken { command: "plot" }.into());
    }
    let picture = Picture {
        plot: Arc::new(curve::plot(&curve, window, call.ctx)?),
        variables: call.variables(),
    };
    if let Some(path) = &file {
        write_later(call, path, Drawing::Curve(picture.clone()));
    }
    call.report(curve.field(), Plot { picture, file })
}

pub(super) fn file(call: &Call) -> Result<Option<String>> {
    call.option("file", svg_path)
}

/// The file is written only once the whole statement has succeeded.
pub(super) fn write_later(call: &Call, path: &str, drawing: Drawing) {
    let mut ledger = call.evaluator.ledger.borrow_mut();
    ledger.files.push((path.into(), drawing));
}

fn svg_path(value: &Value) -> Result<String> {
    match value {
        Value::Text(path) if path.to_lowercase().ends_with(".svg") => Ok(path.to_string()),
        _ => Err(value.is_not(Expected::SvgFile)),
    }
}

/// A radius, four bounds, or two ranges.
fn window(value: &Value, ctx: &Context) -> Result<Window> {
    let mut bounds = Vec::new();
    for range in items_or_itself(value) {
        for number in items_or_itself(range) {
            bounds.push(bound(number, ctx)?);
        }
    }
    let interval = |low, high| Interval { low, high };
    match bounds[..] {
        [radius] => Ok(Window::square(radius)),
        [left, right, bottom, top] => Ok(Window {
            x: interval(left, right),
            y: interval(bottom, top),
        }),
        _ => Err(value.is_not(Expected::Window)),
    }
}

fn items_or_itself(value: &Value) -> &[Value] {
    match value.items() {
        Some(items) => &items.values,
        None => slice::from_ref(value),
    }
}

fn bound(value: &Value, ctx: &Context) -> Result<f64> {
    Ok(float(&value.real_number(ctx)?, ctx)?)
}
