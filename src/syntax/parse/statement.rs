//! Builds a statement from the grammar's pairs.
//!
//! A *pair* is a rule of the grammar, with the text that it matched and the pairs within that.

use std::sync::Arc;

use super::Result;
use super::disguise::Words;
use super::expression::Builder;
use super::grammar::{self, Pair, Rule};
use crate::syntax::{Action, Definition, Dialect, Kind, Mistake, Span, Statement, SyntaxError};

/// What the parser needs to know of the names that are bound.
pub trait Bindings {
    fn is_bound(&self, name: &str) -> bool;
    fn is_function(&self, name: &str) -> bool;
    /// Whether `name(a) = value` defines a function, and is no equation.
    fn may_define(&self, name: &str) -> bool;
}

/// Parses the statement that fills `span` in `text`.
pub fn parse(
    text: &str,
    span: Span,
    dialect: Dialect,
    bindings: &dyn Bindings,
) -> Result<Statement> {
    let typed = &text[span.clone()];
    let builder = Builder {
        text,
        offset: span.start,
    };
    let read = |rule, spelt: &str| statement(&builder, grammar::pairs(rule, spelt, text, &span)?);
    if dialect == Dialect::First {
        return read(Rule::first_dialect, typed);
    }

    let head = grammar::head(typed).filter(|head| bindings.may_define(&builder.names(head)[0]));
    let (rule, body, own_names) = match &head {
        Some(head) => (Rule::defining, head.as_span().end(), builder.names(head)),
        None => (Rule::statement, 0, Vec::new()),
    };
    // The first of its own names is the function's, and the others are its parameters.
    let own = |word: &str| own_names.iter().rposition(|name| name == word);
    let is_function = |word: &str| own(word).map_or_else(|| bindings.is_function(word), |i| i == 0);
    let read_with = |is_name: &dyn Fn(&str) -> bool| {
        let words = Words {
            is_name,
            is_function: &is_function,
        };
        read(rule, &words.disguised(typed, body))
    };
    // A connective that cannot be read as one is a name, as in `2 if + x`.
    read_with(&|word| own(word).is_some() || bindings.is_bound(word))
        .or_else(|error| read_with(&|_| true).map_err(|_| error))
}

fn statement(builder: &Builder, pairs: grammar::Pairs) -> Result<Statement> {
    let mut statement = Statement {
        timed: false,
        action: Action::Nothing,
    };
    for pair in pairs {
        match pair.as_rule() {
            Rule::time => statement.timed = true,
            Rule::EOI => {}
            _ => statement.action = action(builder, pair)?,
        }
    }
    Ok(statement)
}

fn action(builder: &Builder, pair: Pair) -> Result<Action> {
    let located_name = |name: Pair| (builder.name(&name), builder.span(&name));
    let mut parts = pair.clone().into_inner();
    let mut next_part = || parts.next().expect("the grammar gives it");
    Ok(match pair.as_rule() {
        Rule::binding => {
            let (name, name_span) = located_name(next_part());
            Action::Bind {
                name,
                name_span,
                value: builder.expr(next_part())?,
            }
        }
        Rule::definition => {
            let head = next_part();
            let mut parameters = builder.targets(&head);
            let name = parameters.remove(0);
            let left_side = head.as_str().trim_end_matches(|c| c != ')');
            Action::Define(Arc::new(Definition {
                name: name.name,
                parameters,
                head: name.span.start..name.span.start + left_side.len(),
                body: builder.expr(next_part())?,
                end: builder.span(&pair).end,
            }))
        }
        Rule::meaning => Action::Where(builder.expr(next_part())?),
        Rule::load => Action::Load(path(builder, next_part())?),
        Rule::save => Action::Save(path(builder, next_part())?),
        Rule::assert => Action::Assert(builder.expr(next_part())?),
        Rule::trace => Action::Trace(builder.expr(next_part())?),
        Rule::help => Action::Help(parts.next().map(located_name)),
        Rule::forget => Action::Forget(parts.map(located_name).collect()),
        Rule::declare => Action::Declare(parts.map(located_name).collect()),
        Rule::list => Action::List,
        Rule::quit => Action::Quit,
        _ => Action::Show(builder.expr(pair)?),
    })
}

/// The grammar takes any expression for a file's name, so that one without quotes gets its own
/// error.
fn path(builder: &Builder, pair: Pair) -> Result<String> {
    let expr = builder.expr(pair)?;
    match expr.kind {
        Kind::Text(path) => Ok(path),
        _ => Err(SyntaxError::new(Mistake::UnquotedFileName, expr.span)),
    }
}
