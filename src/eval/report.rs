//! The result of a command: its parts for programs, and its layout for people.

use std::sync::Arc;

use super::{Record, Value};
use crate::algebra::{Context, Field, Message, Name, Part, message};
use crate::curve::Plot;
use crate::verify::Claim;

#[derive(Debug)]
pub struct Report {
    pub kind: &'static str,
    pub parts: Record,
    pub view: Vec<Block>,
    /// The input's field. A level above it stands for any root of its polynomial.
    pub base: Field,
    pub variables: Vec<Name>,
    /// What it computes as.
    pub value: Option<Value>,
    /// What `verify` checks.
    pub claim: Option<Claim>,
    /// What is said beside it when it is printed.
    pub notes: Vec<Message>,
}

#[derive(Clone, Debug)]
pub enum Block {
    Line(Message),
    /// Labelled values, one under another.
    Facts(Vec<(&'static str, Message)>),
    Table(Table),
    Picture(Picture),
}

#[derive(Clone, Debug)]
pub struct Picture {
    pub plot: Arc<Plot>,
    pub variables: Vec<Name>,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub columns: Vec<(String, Vec<Message>)>,
}

impl Report {
    pub fn new(kind: &'static str, base: &Field, parts: Record, ctx: &Context) -> Report {
        Report {
            kind,
            parts,
            view: Vec::new(),
            base: base.clone(),
            variables: ctx.variables(),
            value: None,
            claim: None,
            notes: Vec::new(),
        }
    }

    pub fn line(mut self, line: Message) -> Report {
        self.view.extend((!line.is_empty()).then_some(Block::Line(line)));
        self
    }

    pub fn facts(mut self, facts: Vec<(&'static str, Message)>) -> Report {
        self.view.push(Block::Facts(facts));
        self
    }

    /// Adds the table unless it has no rows.
    pub fn table(mut self, table: Table) -> Report {
        self.view.extend((table.rows() > 0).then_some(Block::Table(table)));
        self
    }

    pub fn noting(mut self, notes: impl IntoIterator<Item = Message>) -> Report {
        self.notes.extend(notes);
        self
    }

    pub fn claiming(self, claim: Claim) -> Report {
        Report { claim: Some(claim), ..self }
    }

    pub fn computing_as(self, value: impl Into<Value>) -> Report {
        Report { value: Some(value.into()), ..self }
    }
}

impl Table {
    /// A table whose first column counts its rows.
    pub fn numbered(rows: usize) -> Table {
        Table::default().column("#", 1..=rows, |n| message![n])
    }

    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |(_, cells)| cells.len())
    }

    pub fn column<T>(mut self, head: &str, rows: impl IntoIterator<Item = T>, cell: impl FnMut(T) -> Message) -> Table {
        self.columns.push((head.into(), rows.into_iter().map(cell).collect()));
        self
    }

    /// A column of counts that is left out when all of them are 1.
    pub fn unless_ones(self, head: &str, counts: impl IntoIterator<Item = usize>) -> Table {
        let counts: Vec<_> = counts.into_iter().collect();
        if counts.iter().all(|&n| n == 1) { self } else { self.column(head, counts, |n| vec![Part::from(n)]) }
    }
}
