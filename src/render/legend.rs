//! Says what the names of algebraic numbers stand for: "where a^2 + 1 = 0", "and b = sqrt(2)".
//!
//! Each name is that of the generator of one *level* of a tower of fields. Its origin is `Bound` if
//! the user named it or it is I, `Definite` if it is one complex number with a made-up name, and
//! `Class` if it stands for any root of its polynomial.

use std::collections::BTreeSet;

use super::formula::{Notation, Writer};
use super::message::{Message, Part, math, message, spelt};
use super::step::Step;
use super::wrap::with_plain_spaces;
use crate::algebra::{Context, Decimal, Field, Multivariate, Result, Slope};
use crate::eval::{Formula, Generator, Name, Origin};

/// The digits shown of a root, even where fewer would tell it from the other roots.
const LEAST_DIGITS: usize = 6;

/// Which of the names that a writer has used need explaining.
#[derive(Clone, Copy, PartialEq)]
pub enum Explain {
    /// Those that the user did not choose.
    MadeUpNames,
    /// Those that the user chose as well.
    BoundNamesToo,
}

/// One line for each name that needs explaining.
pub fn lines(explain: Explain, writer: &mut Writer) -> Vec<Message> {
    lines_from(0, explain, writer)
}

/// The same without the names that were given before this index.
pub fn lines_from(mut index: usize, explain: Explain, writer: &mut Writer) -> Vec<Message> {
    let mut lines = Vec::new();
    while let Some(generator) = writer.names.generators.get(index).cloned() {
        index += 1;
        if !needs_explaining(&generator, explain) {
            continue;
        }
        let meaning = meaning(&generator, writer);
        // Writing it names the numbers that it mentions, and this loop goes on to those.
        writer.message(&meaning);
        let opening = if lines.is_empty() { "where " } else { "and " };
        lines.push(message![opening, meaning]);
    }
    lines
}

/// The lines that explain a made-up name in the text of a result, lowest level first, as
/// statements. There are none if the result has no such name.
pub fn statements_for(name: &Name, writer: &mut Writer) -> Vec<String> {
    lines(Explain::MadeUpNames, writer);
    let mut generators = writer.names.generators.clone();
    generators.retain(|generator| needs_explaining(generator, Explain::MadeUpNames));
    let Some(wanted) = generators.iter().find(|generator| generator.name == *name) else {
        return Vec::new();
    };
    let mut statements = Vec::new();
    if wanted.level.has_parameters() {
        statements.push(format!(
            "parameters {}",
            wanted.level.parameters().join(", ")
        ));
    }
    for level in wanted.level.levels() {
        let own = writer.names.of(level);
        if let Some(generator) = generators.iter().find(|generator| generator.name == own) {
            let line = message!["where ", meaning(generator, writer)];
            statements.push(with_plain_spaces(&writer.message(&line)));
        }
    }
    statements
}

/// Adds to each step the meaning of the made-up names that it is the first to use.
pub fn explain_in_place(steps: &mut [Step], writer: &mut Writer) {
    let mut explained = BTreeSet::new();
    writer.names.mentioned.clear();
    for step in steps {
        mention_all(&step.message, writer);
        let mut opening = ", where ";
        while let Some(generator) = first_unexplained(&explained, writer) {
            explained.insert(generator.name.clone());
            let meaning = meaning(&generator, writer);
            mention_all(&meaning, writer);
            step.message.extend(message![opening, meaning]);
            opening = " and ";
        }
    }
}

fn mention_all(message: &Message, writer: &mut Writer) {
    writer.message(message);
    for part in message {
        if let Part::Table(table) = part {
            writer.rows(table);
        }
    }
}

fn first_unexplained(explained: &BTreeSet<Name>, writer: &Writer) -> Option<Generator> {
    let is_wanted = |generator: &&Generator| {
        writer.names.mentioned.contains(&generator.name)
            && !explained.contains(&generator.name)
            && needs_explaining(generator, Explain::MadeUpNames)
    };
    writer.names.generators.iter().find(is_wanted).cloned()
}

fn needs_explaining(generator: &Generator, explain: Explain) -> bool {
    match generator.origin {
        Origin::Class => true,
        // A radical is written out, so its name never shows.
        Origin::Definite => generator.level.radical().is_none(),
        Origin::Bound => explain == Explain::BoundNamesToo && &*generator.name != "I",
    }
}

/// An equation for any root of a polynomial, and an expression for one definite root.
fn meaning(generator: &Generator, writer: &Writer) -> Message {
    let level = &generator.level;
    if generator.origin == Origin::Class || !level.is_number_field() {
        return message![integral_polynomial(level, &generator.name), math(" = 0")];
    }
    let name = Formula::variable(&generator.name);
    if let Some(radical) = level.radical() {
        let exponent = Slope::new(1, radical.index as i64);
        let [plain, latex] = [Notation::Text, Notation::Latex].map(|notation| {
            Writer::new(notation, writer.names.clone()).radical(&radical.radicand, exponent)
        });
        return message![name, math(" = "), spelt(plain, latex)];
    }
    let near = match distinguishing_decimal(level, writer.names.ctx) {
        Ok(decimal) => Part::Decimal(decimal),
        Err(_) => Part::from("?"),
    };
    let polynomial = integral_polynomial(level, "z");
    message![
        name,
        math(" = root("),
        polynomial,
        math(", near = "),
        near,
        math(")")
    ]
}

/// The polynomial that defines the level, cleared of denominators.
fn integral_polynomial(level: &Field, variable: &str) -> Formula {
    let q = level.defining_polynomial().expect("a level has one");
    if level.has_parameters() {
        return Formula::polynomial(Multivariate::from_poly(q, 0).cleared(), &[variable.into()]);
    }
    Formula::univariate(&q.scale(&q.denominator()), variable)
}

/// A decimal that is nearer to the level's generator than to the other roots of its polynomial.
fn distinguishing_decimal(level: &Field, ctx: &Context) -> Result<Decimal> {
    let digits = level.separating_digits(ctx)?.max(LEAST_DIGITS);
    level.generator().decimal(digits, ctx)
}
