//! The blocks of a layout and the steps of a trace, as LaTeX paragraphs.

use super::paragraph::{boxed, paragraph, room, step};
use super::table;
use crate::render::formula::Writer;
use crate::render::layout::{Block, Table};
use crate::render::message::{Message, Part};
use crate::render::plot;
use crate::render::polygon::{self, Diagram};
use crate::render::step::Step;
use crate::render::tex::escaped;

/// Sets a table or a picture off from the line that introduces it, but keeps them on one page.
const AFTER_INTRODUCTION: &str = "\\nopagebreak\\smallskip\n";
const SMALL_SPACE: &str = "\\smallskip\n";

pub fn block(block: &Block, writer: &mut Writer) -> String {
    match block {
        Block::Line(message) => paragraphs(message, 0, writer),
        Block::Facts(facts) => {
            let rows: Vec<Vec<String>> = facts
                .iter()
                .map(|fact| vec![escaped(fact.label), writer.message(&fact.value)])
                .collect();
            set_off(&table::source(None, &rows, 0))
        }
        Block::Table(table) => set_off(&with_headings(table, 0, writer)),
        Block::Legend => String::new(),
        Block::Picture(picture) => boxed(&plot::latex(&picture.plot), 0) + "\\nopagebreak\n",
    }
}

/// The steps, each indented by its depth.
pub fn trace(steps: &[Step], writer: &mut Writer) -> String {
    let mut source = String::new();
    for step in steps {
        if step.depth == 0 && !source.is_empty() {
            source += SMALL_SPACE;
        }
        source += &paragraphs(&step.message, step.depth, writer);
    }
    source
}

/// A paragraph for the text of the message, and then its polygons and tables.
fn paragraphs(message: &Message, depth: usize, writer: &mut Writer) -> String {
    let mut source = String::new();
    let text = writer.message(message);
    if !text.is_empty() {
        source += &step(&text, depth);
    }
    for part in message {
        match part {
            Part::Polygon(diagram) => source += &set_off(&with_captions(diagram, depth, writer)),
            Part::Table(table) => source += &set_off(&with_headings(table, depth, writer)),
            _ => {}
        }
    }
    source
}

fn with_headings(table: &Table, depth: usize, writer: &mut Writer) -> String {
    let headings = writer.headings(table);
    table::source(Some(&headings), &writer.rows(table), depth)
}

fn with_captions(diagram: &Diagram, depth: usize, writer: &mut Writer) -> String {
    let (picture, captions) = polygon::latex(diagram, room(depth));
    let mut source = boxed(&picture, depth);
    for caption in &captions {
        source += "\\nopagebreak\n";
        source += &paragraph(
            &format!("\\footnotesize {}", writer.message(caption)),
            depth,
        );
    }
    source
}

fn set_off(source: &str) -> String {
    format!("{AFTER_INTRODUCTION}{source}{SMALL_SPACE}")
}
