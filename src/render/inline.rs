//! A value on one line, as it stands alone, in a list or in the cell of a table.

use super::message::{
    Message, Part, in_brackets, joined, math, message, named, spelt, with_colons,
};
use crate::algebra::Field;
use crate::eval::Value;

/// A value within a line or a cell.
pub fn inline(value: &Value) -> Message {
    // A command's result is shown as the value that it computes as, or else only by its sort.
    match value.plain() {
        Value::Formula(f) => message![(**f).clone()],
        Value::Product(factors) => message![Part::Product(factors.to_vec())],
        Value::Count(n) => message![*n],
        Value::Infinity => message![math("infinity")],
        Value::Text(text) => message![Part::Verbatim(format!("{text:?}"))],
        Value::Truth(truth) => message![truth.to_string()],
        Value::Null => message!["null"],
        Value::Decimal(decimal) => message![Part::Decimal((**decimal).clone())],
        Value::Series(series) => message![&**series],
        Value::Radicals(radicals) => vec![Part::Radicals((**radicals).clone())],
        Value::Projective(items) => with_colons(items.values.iter().map(inline)),
        Value::Function(function) => {
            vec![Part::Verbatim(function.text())]
        }
        Value::Field(field) => field_name(field),
        Value::List(items) => {
            let items = joined(items.values.iter().map(inline), ", ");
            message![math("["), items, math("]")]
        }
        Value::Point(items) => in_brackets(items.values.iter().map(inline)),
        Value::Record(parts) => {
            let entries = parts
                .iter()
                .map(|(key, part)| message![*key, ": ", inline(part)]);
            message!["{", joined(entries, ", "), "}"]
        }
        Value::Curve(curve) => {
            let field = field_name(curve.plane.field());
            message![
                "the curve ",
                curve.polynomial(),
                math(" = 0"),
                " over ",
                field
            ]
        }
        Value::Report(_) => message![value.sort()],
    }
}

/// "Q", "GF(5)", "Q(sqrt(2), a)".
fn field_name(field: &Field) -> Message {
    let prime_field = match field.characteristic() {
        0 => spelt("Q", "\\mathbf{Q}"),
        p => math(format!("GF({p})")),
    };
    let generator = |level: &Field| message![&level.generator()];
    let depth = field.constants().depth();
    let mut adjoined: Vec<Message> = field.levels().take(depth).map(generator).collect();
    adjoined.extend(field.parameters().iter().map(|name| message![named(name)]));
    adjoined.extend(field.levels().skip(depth).map(generator));
    if adjoined.is_empty() {
        return message![prime_field];
    }
    message![prime_field, in_brackets(adjoined)]
}
