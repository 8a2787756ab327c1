//! Sets paragraphs, facts, tables and traces in the width of a terminal.

mod facts;
mod paragraph;
mod table;
mod trace;

pub use facts::{Labelled, aligned};
pub use trace::trace;

use super::formula::Writer;
use super::layout::Block;
use super::plot;
use super::style::Style;
use super::wrap::finished;

/// The block, as whole lines.
pub fn block(block: &Block, writer: &mut Writer, style: Style) -> String {
    let lines = match block {
        Block::Line(message) => paragraph::lines(message, writer, style.line_limit()),
        Block::Facts(facts) => facts::lines(facts, writer, style),
        Block::Table(table) => table::lines(table, writer, style),
        Block::Legend => Vec::new(),
        Block::Picture(picture) => {
            plot::terminal(&picture.plot, &picture.variables, style.columns())
        }
    };
    lines.iter().map(|line| finished(line)).collect()
}
