//! From values to what is printed: text, JSON and LaTeX.

mod canvas;
mod diagnostic;
mod formula;
pub mod help;
mod json;
mod latex;
mod legend;
mod plot;
mod polygon;
mod style;
mod text;
mod view;

pub use diagnostic::{Cause, Diagnostic};
pub use plot::svg;
pub use style::{Role, Style};

use crate::algebra::{Context, Message, Part, Step};
use crate::eval::{Block, Environment, Names, Value};
use formula::{Notation, Writer};

/// The form of the output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Formulas and tables for people.
    #[default]
    Text,
    /// One object on one line for each value.
    Json,
    /// Paragraphs for a LaTeX document; they need no package.
    Latex,
}

/// Whole lines of output. Only a result keeps its bytes from one release to the next; the rest is prose.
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
pub fn value(
    value: &Value,
    steps: Option<&[Step]>,
    environment: &Environment,
    style: Style,
    ctx: &Context,
) -> Vec<Passage> {
    let names = Names::new(environment, value, ctx);
    if style.format == Format::Json {
        return vec![Passage::Result(json::document(value, steps, Writer::new(Notation::Json, names)))];
    }
    let mut writer = Writer::new(if style.format == Format::Latex { Notation::Latex } else { Notation::Text }, names);
    let layout = if style.format == Format::Latex { latex::blocks } else { text::blocks };
    // A bare formula in a pipe stays on one line.
    let own = if matches!(value, Value::Report(_)) { style.bounded() } else { style };
    // The result is written first, so that its names are the same with and without a trace.
    let mut result = Vec::new();
    for block in view::of(value) {
        let text = layout(std::slice::from_ref(&block), &mut writer, own);
        result.push(if view::is_prose(&block, value) { Passage::Remark(text) } else { Passage::Result(text) });
    }
    let is_number = matches!(value, Value::Formula(f) if f.as_number().is_some()) || matches!(value, Value::Field(_));
    result.push(Passage::Result(layout(&legend::lines(&mut writer, 0, is_number), &mut writer, own)));
    let Some(steps) = steps else { return result };
    let known = writer.names.generators.len();
    let mut trace =
        if style.format == Format::Latex { latex::trace } else { text::trace }(steps, &mut writer, style.bounded());
    trace += &layout(&legend::lines(&mut writer, known, false), &mut writer, style.bounded());
    let trace = Passage::Explanation(if steps.is_empty() { "no steps to show\n".into() } else { trace });
    [trace, Passage::Result("\n".into())].into_iter().chain(result).collect()
}

/// A sentence beside a result, in dim lines.
pub fn note(sentence: &str, style: Style) -> String {
    let lines = text::wrapped(&format!("note: {sentence}"), style.columns(), "      ");
    lines.iter().map(|line| style.paint(line, Role::Faint) + "\n").collect()
}

/// A message on one line, with the meaning of any name it makes up.
pub fn sentence(message: &Message, environment: &Environment, ctx: &Context) -> String {
    let formulas = message.iter().filter_map(|part| if let Part::Formula(f) = part { Some(f.clone()) } else { None });
    let mut writer = Writer::new(Notation::Text, Names::new(environment, &Value::list(formulas), ctx));
    let mut text = shortened(writer.message(message), 2000);
    for line in legend::lines(&mut writer, 0, false) {
        if let Block::Line(line) = line {
            text += &format!(", {}", writer.message(&line));
        }
    }
    text::unglued(&text)
}

/// A value on one line of at most `width` characters.
pub fn summary(value: &Value, width: usize, environment: &Environment, ctx: &Context) -> String {
    shortened(sentence(&view::inline(value), environment, ctx), width)
}

fn shortened(text: String, width: usize) -> String {
    match text.char_indices().nth(width) {
        Some(_) => text.chars().take(width.saturating_sub(4)).chain(" ...".chars()).collect(),
        None => text,
    }
}

/// Lines of help or of a listing, in the form that the style asks for.
pub fn notice(kind: &str, text: &str, style: Style) -> String {
    match style.format {
        Format::Text => text.into(),
        Format::Json => format!("{}\n", serde_json::json!({"kind": kind, "text": text})),
        Format::Latex => text.lines().map(|line| format!("% {line}\n")).collect(),
    }
}
