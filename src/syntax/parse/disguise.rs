//! Tells the grammar what a word is, where that depends on the bindings.
//!
//! `or` is a name while it is bound, and `f(x + 1)^2` is a call if f is a function. The grammar
//! knows no bindings, so it is shown a text in which such words are respelt, byte for byte: a
//! keyword in capitals, and a function with `@`. The tree takes its names from the true text.

use std::borrow::Cow;

use super::tokens;
use crate::syntax::{CONNECTIVES, Span, is_blank};

/// Commands as Mathematica spells them, unless they are bound.
pub const FROM_MATHEMATICA: [&str; 4] = ["Series", "Solve", "Expand", "Simplify"];

/// What the words of a statement are.
pub struct Words<'a> {
    /// Asked of the words that the grammar knows, but that may be bound.
    pub is_name: &'a dyn Fn(&str) -> bool,
    /// Asked of the words before a round bracket.
    pub is_function: &'a dyn Fn(&str) -> bool,
}

impl Words<'_> {
    /// The text with its words from `start` on respelt.
    pub fn disguised<'t>(&self, text: &'t str, start: usize) -> Cow<'t, str> {
        let mut spelt = Cow::Borrowed(text);
        let mut position = start;
        while let Some(span) = next_word(text, position) {
            position = span.end;
            let word = &text[span.clone()];
            if is_called(text, &span) && (self.is_function)(&tokens::name(word)) {
                spelt.to_mut().replace_range(span, &"@".repeat(word.len()));
            } else if is_reserved(word) && (self.is_name)(word) {
                spelt.to_mut()[span].make_ascii_uppercase();
            }
        }
        spelt
    }
}

fn is_reserved(word: &str) -> bool {
    CONNECTIVES.contains(&word) || FROM_MATHEMATICA.contains(&word)
}

/// A word starts with a letter or a backslash, and may have an index in braces.
fn next_word(text: &str, from: usize) -> Option<Span> {
    let start = from + text[from..].find(|c: char| c == '\\' || c.is_alphabetic())?;
    let mut end = start + text[start..].chars().next()?.len_utf8();
    loop {
        let rest = &text[end..];
        let is_part = |c: char| c.is_alphabetic() || matches!(c, '0'..='9' | '₀'..='₉' | '_');
        let index = rest.strip_prefix("_{").and_then(|inside| {
            let length = inside.find(|c: char| !c.is_ascii_alphanumeric() && c != ',')?;
            inside[length..].starts_with('}').then_some(length + 3)
        });
        match index.or(rest
            .chars()
            .next()
            .filter(|&c| is_part(c))
            .map(char::len_utf8))
        {
            Some(length) => end += length,
            None => return Some(start..end),
        }
    }
}

/// Whether the word stands before a round bracket, and is not the key of a part.
fn is_called(text: &str, word: &Span) -> bool {
    let after = text[word.end..].trim_start_matches(is_blank);
    let after = after.strip_prefix("\\left").unwrap_or(after);
    let before = &text[..word.start];
    after.starts_with('(') && (!before.ends_with('.') || before.ends_with(".."))
}
