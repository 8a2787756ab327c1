//! What the table says of a command.

use crate::eval::arguments::Call;
use crate::eval::{Result, Value};

/// Commands that `help` lists under one heading.
pub struct Group {
    pub title: &'static str,
    pub commands: &'static [Command],
}

pub struct Command {
    pub name: &'static str,
    /// As the signature shows them.
    pub arguments: &'static str,
    pub arity: Arity,
    pub run: fn(&Call) -> Result<Value>,
    /// Its line in the list of commands.
    pub summary: &'static str,
    /// What the object is, and what the command gives of it.
    pub about: &'static str,
    pub options: &'static [CommandOption],
    /// Every part that a result can have.
    pub parts: &'static [ResultPart],
    /// Inputs that `help` runs one after another. Together they show every part.
    pub examples: &'static [&'static str],
}

/// How many arguments a command takes, beside its options.
#[derive(Clone, Copy)]
pub struct Arity {
    pub least: usize,
    most: Option<usize>,
}

/// Something that a call may set by `name = value`.
#[derive(Clone, Copy)]
pub struct CommandOption {
    pub name: &'static str,
    /// For this command. The prompt shows as much of its start as fits.
    pub meaning: &'static str,
    /// The words that its value may be or start with, which Tab completes.
    pub words: &'static [&'static str],
    /// Whether it takes no value but those words.
    pub is_choice: bool,
}

/// What `.key` selects in a result.
pub struct ResultPart {
    pub key: &'static str,
    pub meaning: &'static str,
    /// The parts of each entry, if it is a list of records. Instead of listing them, the meaning
    /// may name them, each after a dot.
    pub inner: &'static [ResultPart],
}

impl Command {
    /// For instance `genus(f, vars=, over=)`.
    pub fn signature(&self) -> String {
        let options: String = self
            .option_names()
            .map(|name| format!(", {name}="))
            .collect();
        format!("{}({}{options})", self.name, self.arguments)
    }

    pub fn option_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.options.iter().map(|option| option.name)
    }

    /// Whether its arguments are plane curves.
    pub fn takes_curves(&self) -> bool {
        let names_curves = matches!(self.arguments, "f" | "f, g" | "f, z" | "(p, q)");
        names_curves && self.option("vars").is_some()
    }

    pub fn option(&self, name: &str) -> Option<&'static CommandOption> {
        self.options.iter().find(|option| option.name == name)
    }
}

impl CommandOption {
    pub const fn new(name: &'static str, meaning: &'static str) -> CommandOption {
        CommandOption {
            name,
            meaning,
            words: &[],
            is_choice: false,
        }
    }

    /// The same option, as another command understands it.
    pub const fn means(self, meaning: &'static str) -> CommandOption {
        CommandOption { meaning, ..self }
    }

    /// Its value is a formula, or one of these words.
    pub const fn or_words(self, words: &'static [&'static str]) -> CommandOption {
        CommandOption { words, ..self }
    }

    /// Its value is one of these words, by default the first.
    pub const fn one_of(self, words: &'static [&'static str]) -> CommandOption {
        CommandOption {
            words,
            is_choice: true,
            ..self
        }
    }
}

/// A list of [`ResultPart`]s: `parts! { key: "meaning", list: "meaning" => parts! { .. } }`.
macro_rules! parts {
    ($($key:ident: $meaning:expr $(=> $inner:expr)?),* $(,)?) => {
        &[$($crate::eval::commands::ResultPart {
            key: stringify!($key),
            meaning: $meaning,
            inner: parts!(@inner $($inner)?),
        }),*]
    };
    (@inner) => { &[] };
    (@inner $inner:expr) => { $inner };
}
pub(super) use parts;

impl Arity {
    pub const fn exactly(count: usize) -> Arity {
        Arity::between(count, count)
    }

    pub const fn between(least: usize, most: usize) -> Arity {
        Arity {
            least,
            most: Some(most),
        }
    }

    pub const fn at_least(least: usize) -> Arity {
        Arity { least, most: None }
    }

    /// Whether a call with this many arguments can take another.
    pub fn has_room_after(self, count: usize) -> bool {
        self.most.is_none_or(|most| count < most)
    }
}
