//! All that is printed for a value: its trace, its blocks, and the legends of their names.
//!
//! A *block* is a line, a list of facts, a table or a picture. A *legend* says what the names of
//! algebraic numbers stand for, as in "where a^2 + 1 = 0".

use super::formula::{Notation, Writer};
use super::layout::Block;
use super::legend::{self, Explain};
use super::message::{Part, message};
use super::step::{Step, steps};
use super::style::{Format, Style};
use super::{json, latex, text, view};
use crate::algebra::Context;
use crate::eval::{Environment, Name, Names, Trace, Value, Variables};

/// Whole lines of output.
///
/// Only a result keeps its bytes from one release to the next; the rest is prose.
#[derive(Clone, Debug)]
pub enum Passage {
    Result(String),
    /// A trace or a page of help.
    Explanation(String),
    /// An error, a picture, or the lines of `verify`.
    Remark(String),
}

impl Passage {
    pub fn text(&self) -> &str {
        let (Passage::Result(text) | Passage::Explanation(text) | Passage::Remark(text)) = self;
        text
    }
}

/// A value, after the steps that made it if they were traced.
///
/// The names that are made up for algebraic numbers avoid `variables` and the environment's.
pub fn value(
    value: &Value,
    traces: Option<&[Trace]>,
    variables: &Variables,
    environment: &Environment,
    style: Style,
    ctx: &Context,
) -> Vec<Passage> {
    let names = Names::new(environment, value, ctx).avoiding(variables);
    let mut writer = Writer::new(Notation::of(style.format), names);
    if style.format == Format::Json {
        let document = json::document(value, traces, &mut writer);
        return vec![Passage::Result(document)];
    }
    // The result is written first, so that its names are the same with and without a trace.
    let mut result = result(value, &mut writer, style);
    let mut after_trace = "\n";
    if style.format == Format::Latex {
        result.push(Passage::Result(latex::AFTER_RESULT.into()));
        after_trace = latex::AFTER_TRACE;
    }
    let Some(traces) = traces else {
        return result;
    };
    let mut passages = vec![
        Passage::Explanation(trace(steps(traces), &mut writer, style.bounded())),
        Passage::Result(after_trace.into()),
    ];
    passages.extend(result);
    passages
}

/// The `where` lines that give a name the meaning that it has in the text of a value.
pub fn where_lines(
    name: &Name,
    value: &Value,
    variables: &Variables,
    environment: &Environment,
    ctx: &Context,
) -> Vec<String> {
    let names = Names::new(environment, value, ctx).avoiding(variables);
    let mut writer = Writer::new(Notation::Text, names);
    result(value, &mut writer, Style::default());
    legend::statements_for(name, &mut writer)
}

/// A passage for each block of the value, and one for the legend.
fn result(value: &Value, writer: &mut Writer, style: Style) -> Vec<Passage> {
    // In a pipe a command's result has the fixed width, but a bare formula stays on one line.
    let style = match value {
        Value::Report(_) => style.bounded(),
        _ => style,
    };
    let mut passages = Vec::new();
    let mut explained = 0;
    for block in view::of(value) {
        let mut text = typeset(&block, writer, style);
        if let Block::Legend = block {
            text = typeset_legend(explained, Explain::MadeUpNames, writer, style);
            explained = writer.names.generators.len();
        }
        if is_remark(&block, value) {
            passages.push(Passage::Remark(text));
        } else {
            passages.push(Passage::Result(text));
        }
    }
    // Someone who asks for the number `a` wants to learn more than that it is `a`.
    let explain = match value {
        Value::Formula(f) if f.as_number().is_some() => Explain::BoundNamesToo,
        Value::Field(_) => Explain::BoundNamesToo,
        _ => Explain::MadeUpNames,
    };
    passages.push(Passage::Result(typeset_legend(
        explained, explain, writer, style,
    )));
    passages
}

/// Whether this block of a value is a picture, or the findings of `verify`.
fn is_remark(block: &Block, value: &Value) -> bool {
    match block {
        Block::Picture(_) => true,
        Block::Line(line) => matches!(line[..], [Part::Polygon(_)]),
        Block::Facts(_) => matches!(value, Value::Report(report) if report.kind == "verify"),
        Block::Table(_) | Block::Legend => false,
    }
}

/// The steps. A name is explained in the first that uses it.
fn trace(mut steps: Vec<Step>, writer: &mut Writer, style: Style) -> String {
    if steps.is_empty() {
        return typeset(&Block::Line(message!["no steps to show"]), writer, style);
    }
    legend::explain_in_place(&mut steps, writer);
    match style.format {
        Format::Latex => latex::trace(&steps, writer),
        _ => text::trace(&steps, writer, style),
    }
}

fn typeset_legend(first: usize, explain: Explain, writer: &mut Writer, style: Style) -> String {
    let mut text = String::new();
    for line in legend::lines_from(first, explain, writer) {
        text += &typeset(&Block::Line(line), writer, style);
    }
    text
}

fn typeset(block: &Block, writer: &mut Writer, style: Style) -> String {
    match style.format {
        Format::Latex => latex::block(block, writer),
        _ => text::block(block, writer, style),
    }
}
