//! What a value looks like, before a notation and a width are chosen.
//!
//! A `Report` is the result of a command. Its *parts* are the values that its keys select, the same
//! that its JSON has.

use super::inline::inline;
use super::message::{Message, Parameter, Part, Piece, message};
use crate::eval::{Picture, Report, Value};

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub blocks: Vec<Block>,
    /// What is said beside it.
    pub notes: Vec<Message>,
}

#[derive(Clone, Debug)]
pub enum Block {
    Line(Message),
    /// Labelled values, one under another.
    Facts(Vec<Fact>),
    Table(Table),
    Picture(Picture),
    /// The names that were made up so far are explained here, and not at the end.
    Legend,
}

#[derive(Clone, Debug)]
pub struct Fact {
    pub label: &'static str,
    pub value: Message,
}

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub columns: Vec<Column>,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub heading: Message,
    pub cells: Vec<Message>,
}

/// The entries of a result's list, such as its `places`, from which columns are read by key.
pub struct Entries<'a> {
    entries: &'a [Value],
    parameter: Parameter,
}

impl Layout {
    pub fn line(&mut self, line: Message) {
        self.blocks.push(Block::Line(line));
    }

    /// Facts that follow one another are aligned.
    pub fn fact(&mut self, label: &'static str, value: Message) {
        let fact = Fact { label, value };
        match self.blocks.last_mut() {
            Some(Block::Facts(facts)) => facts.push(fact),
            _ => self.blocks.push(Block::Facts(vec![fact])),
        }
    }

    /// Adds the table unless it has no rows.
    pub fn table(&mut self, table: Table) {
        if table.rows() > 0 {
            self.blocks.push(Block::Table(table));
        }
    }

    pub fn note(&mut self, note: Message) {
        self.notes.push(note);
    }
}

impl Table {
    /// A table whose first column counts its rows.
    pub fn numbered(rows: usize) -> Table {
        let mut table = Table::default();
        table.add("#", (1..=rows).map(|n| message![n]));
        table
    }

    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, |column| column.cells.len())
    }

    pub fn add(&mut self, heading: impl Piece, cells: impl IntoIterator<Item = Message>) {
        self.columns.push(Column {
            heading: message![heading],
            cells: cells.into_iter().collect(),
        });
    }

    /// Adds the column of a part that counts something, unless every count is 1.
    pub fn add_unless_ones(&mut self, entries: &Entries, key: &str) {
        if entries
            .parts(key)
            .any(|part| !matches!(part, Value::Count(1)))
        {
            self.add(key, entries.cells(key));
        }
    }
}

impl<'a> Entries<'a> {
    /// The entries of the list that is the part `key` of a result.
    pub fn of(report: &'a Report, key: &str) -> Entries<'a> {
        let list = part(&report.parts, key)
            .items()
            .expect("the part is a list");
        Entries {
            entries: &list.values,
            parameter: Parameter::apart_from(&report.variables),
        }
    }

    /// A table with a row for each entry, and so far only their numbers.
    pub fn table(&self) -> Table {
        Table::numbered(self.entries.len())
    }

    /// The part `key` of each entry.
    pub fn parts(&self, key: &str) -> impl Iterator<Item = &'a Value> {
        self.entries.iter().map(move |entry| match entry {
            Value::Record(parts) => part(parts, key),
            _ => unreachable!("an entry is a record"),
        })
    }

    pub fn cells(&self, key: &str) -> Vec<Message> {
        self.parts(key).map(|part| self.cell(part)).collect()
    }

    /// One cell for each entry: the item at `index` of its list `key`.
    pub fn cells_at(&self, key: &str, index: usize) -> Vec<Message> {
        let item = |part: &'a Value| &part.items().expect("the part is a list").values[index];
        self.parts(key).map(|part| self.cell(item(part))).collect()
    }

    /// The sum of a part that counts something.
    pub fn total(&self, key: &str) -> usize {
        let count = |part: &Value| match part {
            Value::Count(count) => *count as usize,
            _ => unreachable!("the part is a count"),
        };
        self.parts(key).map(count).sum()
    }

    fn cell(&self, part: &Value) -> Message {
        match part {
            Value::Series(series) => {
                vec![Part::Series(series.series.clone(), self.parameter.clone())]
            }
            _ => cell(part),
        }
    }
}

/// The part `key` of a result, as a table or a fact shows it.
pub fn shown_part(report: &Report, key: &str) -> Message {
    cell(part(&report.parts, key))
}

fn part<'a>(parts: &'a [(&'static str, Value)], key: &str) -> &'a Value {
    let found = parts.iter().find(|(name, _)| *name == key);
    let (_, value) = found.expect("a layout names only parts that its result has");
    value
}

pub fn cell(part: &Value) -> Message {
    match part {
        Value::Null => Vec::new(),
        Value::Text(text) => message![&**text],
        _ => inline(part),
    }
}
