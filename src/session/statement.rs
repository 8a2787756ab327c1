//! The part of a statement that may be slow: parsing, evaluating and rendering.
//!
//! It changes nothing, so it can run on another thread and be abandoned at any time. The session
//! applies what it returns.

use std::collections::BTreeSet;

use super::printed::Printed;
use crate::algebra::{Context, reserve};
use crate::eval::evaluator::FalseAssertion;
use crate::eval::evaluator::Wording;
use crate::eval::{self, Command, Environment, Failure, Ledger, Output, Source, Value, Variables};
use crate::render::{self, Passage, Style, words};
use crate::syntax::{self, Action, Dialect, Span, Statement};

/// The most characters of each side that a false assertion shows.
const SIDE_WIDTH: usize = 400;

/// A statement after its computation: what to bind, and what to print.
pub struct Computed {
    pub statement: Statement,
    /// A name without a value is forgotten.
    pub bindings: Vec<(String, Option<Value>)>,
    /// The bound names that it depends on.
    pub reads: BTreeSet<String>,
    pub output: Vec<Passage>,
    /// The result of a command, if one is printed, and the variables that its names avoid.
    pub result: Option<(Value, Variables)>,
    pub notes: Vec<String>,
    /// Paths and their contents.
    pub files: Vec<(String, String)>,
}

/// Computes the statement at `span` in the source. Without a style, nothing is rendered.
pub fn compute(
    source: Source,
    span: Span,
    environment: &Environment,
    printed: Option<&Printed>,
    style: Option<Style>,
    ctx: &Context,
) -> eval::Result<Computed> {
    let statement = parse(source, span, environment)?;
    let wording = Wording {
        is_made_up: &|name| printed.is_some_and(|last| !last.where_lines(name, ctx).is_empty()),
        ..render::WORDING
    };
    let effect = eval::execute(&statement.action, source, environment, wording, ctx)?;
    if let Some(Output::Unequal { sides, span }) = effect.output {
        let [left, right] = sides.map(|side| render::summary(&side, SIDE_WIDTH, environment, ctx));
        return Err(Failure::at(&span, FalseAssertion { left, right }));
    }
    let mut computed = Computed {
        statement,
        bindings: effect.bindings,
        reads: effect.ledger.reads.clone(),
        output: Vec::new(),
        result: None,
        notes: Vec::new(),
        files: Vec::new(),
    };
    if let Some(style) = style {
        computed.render(effect.output, effect.ledger, environment, style, ctx);
    }
    Ok(computed)
}

/// The name of a command, standing alone, asks for its help. In a file that release 0.1 saved
/// (`Dialect::First`) it is a variable.
fn parse(source: Source, span: Span, environment: &Environment) -> eval::Result<Statement> {
    // Abandons the job if parsing would not fit in the memory.
    reserve(syntax::memory_to_parse(&source.text[span.clone()]), 1);
    let mut statement = syntax::parse(source.text, span, source.dialect, environment)
        .map_err(|error| Failure::at(&error.span.clone(), error))?;
    if let Action::Show(expr) = &statement.action
        && let Some(name) = expr.as_name()
        && Command::meant_by(name).is_some()
        && environment.get(name).is_none()
        && source.dialect != Dialect::First
    {
        statement.action = Action::Help(Some((name.into(), expr.span.clone())));
    }
    Ok(statement)
}

impl Computed {
    /// Fills in the output, the notes and the files.
    fn render(
        &mut self,
        output: Option<Output>,
        ledger: Ledger,
        environment: &Environment,
        style: Style,
        ctx: &Context,
    ) {
        let variables = &ledger.variables;
        let mut notes = Vec::new();
        for note in &ledger.notes {
            notes.push(words::note(note.as_ref(), variables));
        }
        if let Some(Output::Value { value, traces }) = output {
            notes.extend(render::notes_on(&value));
            let traces = traces.as_deref();
            self.output = render::value(&value, traces, variables, environment, style, ctx);
            if matches!(value, Value::Report(_)) {
                self.result = Some((value, variables.clone()));
            }
        } else if let Action::List = self.statement.action {
            self.output = vec![Passage::Result(listing(environment, style, ctx))];
        }
        for note in &notes {
            let sentence = render::sentence(note, variables, environment, ctx);
            if !self.notes.contains(&sentence) {
                self.notes.push(sentence);
            }
        }
        for (path, drawing) in ledger.files {
            self.files.push((path, render::svg(&drawing)));
        }
    }
}

/// Each binding on a line of its own.
fn listing(environment: &Environment, style: Style, ctx: &Context) -> String {
    let mut lines = String::new();
    for (name, value) in environment.bindings() {
        if environment.is_declared(name) {
            lines += &format!("parameters {name}\n");
            continue;
        }
        // A function is shown by its definition, which has its name.
        let head = match value {
            Value::Function(function) if function.definition.name == name => String::new(),
            _ => format!("{name} = "),
        };
        let width = style.bounded().columns().saturating_sub(head.len());
        // With its own name in scope, an algebraic number would be listed as `a = a`.
        let summary = render::summary(value, width, &environment.without(name), ctx);
        lines += &format!("{head}{summary}\n");
    }
    render::notice("list", &lines, style)
}
