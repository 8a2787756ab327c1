//! Which names are parameters, and which words are products of parameters and variables.

use std::sync::Arc;

use super::spelling::split_epsilon;
use super::vocabulary::is_greek;
use crate::eval::evaluator::Evaluator;
use crate::eval::{Formula, Name, Value};
use crate::syntax::Dialect;

const COORDINATES: [&str; 6] = ["x", "y", "z", "X", "Y", "Z"];

/// What the innermost command says of a word that runs letters together.
#[derive(Clone, Copy, Default)]
pub struct Gluing<'a> {
    /// The names in its option `vars`.
    pub listed: &'a [Name],
    /// Whether it is a command on a plane curve, where `ax` is a*x.
    pub is_in_curve: bool,
    /// Whether its curve is written as a pair, where `at` is a*t.
    pub is_in_pair: bool,
}

impl<'a> Gluing<'a> {
    pub fn in_curve(listed: &'a [Name]) -> Gluing<'a> {
        Gluing {
            listed,
            is_in_curve: true,
            is_in_pair: false,
        }
    }

    /// After a curve f, the word `fy` is more likely its derivative than a product.
    fn is_coefficient(&self, value: &Value) -> bool {
        let is_constant =
            |f: Arc<Formula>| !f.variables().iter().any(|name| self.is_variable(name));
        value.formula().is_ok_and(is_constant)
    }

    fn is_variable(&self, word: &str) -> bool {
        match self.listed {
            [] => COORDINATES.contains(&word),
            listed => listed.iter().any(|name| **name == *word),
        }
    }
}

impl Evaluator<'_> {
    /// Whether the statement `parameters` has named it. That reaches into every function.
    pub fn is_declared(&self, name: &str) -> bool {
        if let Some(value) = self.bound(name) {
            return value.is_variable(name);
        }
        let is_declared = self.environment.is_declared(name);
        if is_declared {
            self.ledger.borrow_mut().reads.insert(name.into());
        }
        is_declared
    }

    /// Whether a variable of a formula is a parameter, unless the command works in it.
    pub fn may_be_parameter(&self, name: &Name) -> bool {
        let is_plain = name.argument().is_none() && self.dialect != Dialect::First;
        let is_free_letter = || looks_like_parameter(name) && self.bound(name).is_none();
        is_plain && (self.is_declared(name) || is_free_letter())
    }

    /// The factors of a word that is their product, as εx and `ax` may be.
    pub(in crate::eval) fn glued_letters<'w>(&self, word: &'w str) -> Option<Vec<&'w str>> {
        let is_one_letter = word.chars().nth(1).is_none();
        if is_one_letter || self.dialect == Dialect::First || self.bound(word).is_some() {
            return None;
        }
        if self.gluing.listed.iter().any(|name| **name == *word) {
            return None;
        }
        split_epsilon(word)
            .or_else(|| self.declared_letters(word))
            .or_else(|| self.letter_before_variables(word))
    }

    fn declared_letters<'w>(&self, word: &'w str) -> Option<Vec<&'w str>> {
        let letters = letters(word);
        let is_variable = |letter: &str| {
            let letter = letter.trim_end_matches('\'');
            self.gluing.is_variable(letter) || letter == "t"
        };
        let is_known = |letter: &&str| is_variable(letter) || self.is_declared(letter);
        let is_product = letters.len() > 1
            && letters.iter().all(is_known)
            && letters.iter().any(|letter| self.is_declared(letter));
        is_product.then_some(letters)
    }

    /// The first letter may have an index, as in `a1x`.
    fn letter_before_variables<'w>(&self, word: &'w str) -> Option<Vec<&'w str>> {
        let gluing = self.gluing;
        let first = word.chars().next().filter(|&c| is_letter(c))?;
        let after_index =
            word[first.len_utf8()..].trim_start_matches(|c: char| c == '_' || c.is_ascii_digit());
        let head = &word[..word.len() - after_index.len()];
        let is_variable =
            |letter: &&str| gluing.is_variable(letter) || (gluing.is_in_pair && *letter == "t");
        let variables = letters(after_index);
        let is_product = gluing.is_in_curve
            && !variables.is_empty()
            && variables.iter().all(is_variable)
            && !head.ends_with('_')
            && self
                .bound(head)
                .is_none_or(|value| gluing.is_coefficient(value))
            && (head.len() == first.len_utf8() || looks_like_parameter(head));
        is_product.then(|| [vec![head], variables].concat())
    }
}

impl Value {
    pub(in crate::eval) fn is_variable(&self, name: &str) -> bool {
        matches!(self, Value::Formula(f) if f.as_variable().is_some_and(|own| *own == *name))
    }
}

/// A letter that is no coordinate, perhaps with an index; any letter with an index after `_`; or
/// the name of a Greek letter.
pub fn looks_like_parameter(name: &str) -> bool {
    let is_one_letter = |text: &str| text.chars().count() == 1 && text.chars().all(is_letter);
    if let Some((stem, index)) = name.split_once('_') {
        let is_index = !index.is_empty() && index.chars().all(|c| c == '_' || c.is_alphanumeric());
        return is_index && (is_one_letter(stem) || is_greek(stem));
    }
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    is_greek(name)
        || (is_one_letter(stem) && !COORDINATES.contains(&stem) && !["i", "I"].contains(&stem))
}

/// Other alphabets have letters that only look like x and y.
fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || (c.is_alphabetic() && ('Α'..='ϵ').contains(&c))
}

/// The primes at the end stay with the last one.
fn letters(word: &str) -> Vec<&str> {
    let unprimed = word.trim_end_matches('\'');
    let starts = Vec::from_iter(unprimed.char_indices().map(|(i, _)| i));
    let ends = starts.iter().skip(1).copied().chain([word.len()]);
    starts
        .iter()
        .zip(ends)
        .map(|(&i, end)| &word[i..end])
        .collect()
}
