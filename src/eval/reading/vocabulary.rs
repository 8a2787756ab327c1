//! The words that users bring from mathematics and from other systems, and what stands for them.

use super::equivalents::Equivalent;
use super::spelling::nearest_word;
use crate::eval::Command;
use crate::syntax::{CONNECTIVES, KEYWORDS};

const TRANSCENDENTAL: &[&str] = &[
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "arcsin", "arccos",
    "arctan", "asin", "acos", "atan", "exp", "log", "ln", "lg",
];
/// The operators and keywords of other systems.
#[rustfmt::skip]
const FOREIGN: &[&str] = &[
    "modulo", "rem", "quo", "div", "cdot", "times", "frac", "abs", "lcm", "min", "max", "det",
    "lim", "limit", "int", "integrate", "prod", "print", "if", "then", "else", "elif", "for", "in",
    "while", "do", "and", "or", "not", "xor", "let", "def", "where", "with", "over", "at", "poly",
    "ideal", "ring",
];
/// The most letters of a word that may well be a symbol.
const LONGEST_SYMBOL: usize = 3;
/// The names of the Greek letters, with the variants that LaTeX has.
#[rustfmt::skip]
const GREEK: &[&str] = &[
    "alpha", "beta", "gamma", "delta", "epsilon", "varepsilon", "eps", "zeta", "eta", "theta",
    "vartheta", "iota", "kappa", "varkappa", "lambda", "mu", "nu", "xi", "omicron", "pi", "varpi",
    "rho", "varrho", "sigma", "varsigma", "tau", "upsilon", "phi", "varphi", "chi", "psi", "omega",
];

/// A word was used as a command, and is none.
#[derive(Debug)]
pub struct NoCommand {
    pub word: String,
    pub hint: Option<Hint>,
}

/// What is known of a word that is not a command.
#[derive(Clone, Debug, PartialEq)]
pub enum Hint {
    /// `sin`, `exp`
    Transcendental,
    /// It starts a statement.
    Keyword,
    /// It names something that exists under another name.
    Equivalents(Vec<&'static Equivalent>),
    /// `if`, `for`: it joins expressions, and here has too few.
    Connective,
    /// `print`: what becomes of any value that stands alone.
    Printing,
    /// `latex`: a form of output, which this flag chooses.
    Flag(&'static str),
    /// `with(algcurves)`
    Package,
    /// `modulo`
    Modulus,
    /// A LaTeX command that has lost its backslash.
    Latex,
    /// It is spelt almost as this command is.
    Nearest(&'static str),
}

impl NoCommand {
    pub fn new(word: &str) -> NoCommand {
        let hint = match Hint::for_known(word) {
            None if !FOREIGN.contains(&word) => {
                nearest_word(word, Command::names()).map(Hint::Nearest)
            }
            known => known,
        };
        NoCommand {
            word: word.into(),
            hint,
        }
    }
}

impl Hint {
    /// The hint for a word that means something elsewhere, and so is no slip of spelling.
    pub fn for_known(word: &str) -> Option<Hint> {
        let equivalents = Equivalent::of(word);
        Some(match word.to_lowercase().as_str() {
            _ if is_transcendental(word) => Hint::Transcendental,
            _ if KEYWORDS.contains(&word) => Hint::Keyword,
            _ if !equivalents.is_empty() => Hint::Equivalents(equivalents),
            _ if CONNECTIVES.contains(&word) => Hint::Connective,
            "print" | "printf" | "println" | "pprint" | "show" | "display" => Hint::Printing,
            "latex" | "tex" | "texform" => Hint::Flag("--latex"),
            "json" => Hint::Flag("--json"),
            "with" | "import" | "needs" | "lib" | "algcurves" | "regularchains" => Hint::Package,
            "modulo" | "modp" => Hint::Modulus,
            _ if matches!(word, "cdot" | "times" | "frac") => Hint::Latex,
            _ => return None,
        })
    }
}

/// What a word does that is a whole statement in other shells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ForeignStatement {
    Clear,
    History,
    List,
    Quit,
}

impl ForeignStatement {
    pub fn named(word: &str) -> Option<ForeignStatement> {
        match word {
            "clear" | "cls" | "clc" | "reset" | "restart" => Some(ForeignStatement::Clear),
            "history" => Some(ForeignStatement::History),
            "ls" | "who" | "whos" => Some(ForeignStatement::List),
            "bye" => Some(ForeignStatement::Quit),
            _ => None,
        }
    }
}

/// Whether the word, before an operand, acts on it and does not multiply it.
pub fn is_operator(word: &str) -> bool {
    // A function may have a base, as `log_2` has.
    let function = word.split('_').next().unwrap_or_default();
    Command::meant_by(word).is_some()
        || KEYWORDS.contains(&word)
        || FOREIGN.contains(&word)
        || is_transcendental(function)
}

/// Whether it reads as a word, and not as a symbol.
pub fn is_english(word: &str) -> bool {
    word.len() > LONGEST_SYMBOL
        && word.bytes().all(|byte| byte.is_ascii_alphabetic())
        && !is_greek(word)
}

pub fn is_greek(word: &str) -> bool {
    GREEK.contains(&word.to_lowercase().as_str())
}

/// Whether a call of this command is a number, which is usual as one factor or term of a formula.
pub fn is_radical(command: &str) -> bool {
    matches!(command, "sqrt" | "root")
}

fn is_transcendental(word: &str) -> bool {
    TRANSCENDENTAL.contains(&word.to_lowercase().as_str())
}
