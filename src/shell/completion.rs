//! What Tab offers: commands, keywords, options and their values, bound names, the keys of a
//! value, the subjects of help, and files.
//!
//! It reads the text before the cursor, which is seldom a whole statement, and computes nothing.

use std::path;

use rustyline::completion::Pair;

use super::files;
use super::open_call::{OpenCall, is_word_character, last_word};
use crate::eval::{Command, Environment, Value};
use crate::render::help;
use crate::syntax::KEYWORDS;

pub struct Completions {
    /// Where the text starts that a choice replaces. It ends at the cursor.
    pub start: usize,
    pub choices: Vec<Pair>,
}

/// The ways to go on from `typed`, the text before the cursor.
pub fn complete(typed: &str, environment: &Environment) -> Completions {
    let is_in_quotes = typed.matches('"').count() % 2 == 1;
    if is_in_quotes {
        let quoted = typed.rsplit('"').next().unwrap_or_default();
        let name = quoted.rsplit(path::is_separator).next().unwrap_or_default();
        let folder = &quoted[..quoted.len() - name.len()];
        return Completions {
            start: typed.len() - name.len(),
            choices: file_names(folder, name),
        };
    }
    let word = last_word(typed);
    let start = typed.len() - word.len();
    let mut words = words_after(&typed[..start], word, environment);
    words.retain(|candidate| candidate.starts_with(word));
    words.sort();
    let choice = |replacement: String| Pair {
        display: replacement.trim_end_matches([' ', '(']).into(),
        replacement,
    };
    Completions {
        start,
        choices: words.into_iter().map(choice).collect(),
    }
}

/// The words that may follow the text, each with the bracket, sign or space that it needs. `begun`
/// is what has been typed of the word.
fn words_after(before: &str, begun: &str, environment: &Environment) -> Vec<String> {
    if let Some(before_dot) = before.strip_suffix('.') {
        return keys_at_end(before_dot, environment).unwrap_or_default();
    }
    let statement = before.rsplit(';').next().unwrap_or_default().trim();
    if matches!(statement, "help" | "help(" | "?") {
        return help::subjects().into_iter().map(String::from).collect();
    }

    let bindings = environment.bindings();
    let mut words: Vec<_> = bindings.iter().map(|(name, _)| name.to_string()).collect();
    if statement == "forget" {
        return words;
    }
    let mut offers_commands = true;
    if let Some(call) = OpenCall::at_end_of(before) {
        if let Some(option) = call.option_awaiting_value() {
            let own_words = option.words.iter().map(|word| word.to_string());
            if option.is_choice {
                return own_words.collect();
            }
            words.extend(own_words);
            // All the commands would bury the option's own words.
            offers_commands =
                !words.iter().any(|word| word.starts_with(begun)) && !begun.is_empty();
        } else if call.is_after_comma() {
            let options = call.options_left().into_iter();
            words.extend(options.map(|option| format!("{option} = ")));
            offers_commands = call.argument_count() < call.command.arity.least;
        }
    }
    if offers_commands {
        words.extend(Command::names().map(|name| format!("{name}(")));
    }
    if matches!(statement, "" | "time") {
        words.extend(KEYWORDS.map(|keyword| format!("{keyword} ")));
        // It is no keyword, since it may be bound.
        words.push("parameters ".into());
    }
    words
}

/// The keys of the value that ends the text, if that is a name with selectors: `B.places[1]`.
fn keys_at_end(text: &str, environment: &Environment) -> Option<Vec<String>> {
    const SEPARATORS: [char; 3] = ['.', '[', ']'];
    let before = text.trim_end_matches(|c| is_word_character(c) || SEPARATORS.contains(&c));
    let mut words = text[before.len()..]
        .split(SEPARATORS)
        .filter(|word| !word.is_empty());
    let name = words.next()?;
    let mut value = environment.get(name)?.clone();
    for selector in words {
        value = select(&value, selector)?;
    }
    let record = value.record()?;
    Some(record.into_iter().map(|(key, _)| key.into()).collect())
}

/// The item at an index, which is counted from 1, or the part with a key.
fn select(value: &Value, selector: &str) -> Option<Value> {
    if let Ok(index) = selector.parse::<usize>() {
        return value.items()?.values.get(index.checked_sub(1)?).cloned();
    }
    let (_, part) = value
        .record()?
        .into_iter()
        .find(|(key, _)| *key == selector)?;
    Some(part)
}

/// The entries of a folder that start with `prefix`, as they are typed in quotes.
fn file_names(folder: &str, prefix: &str) -> Vec<Pair> {
    let folder = if folder.is_empty() { "." } else { folder };
    let Ok(entries) = files::expand_home(folder).read_dir() else {
        return Vec::new();
    };
    let mut choices = Vec::new();
    for entry in entries.flatten() {
        let Ok(mut name) = entry.file_name().into_string() else {
            continue;
        };
        if !name.starts_with(prefix) {
            continue;
        }
        if entry.path().is_dir() {
            name.push('/');
        }
        choices.push(Pair {
            replacement: name.replace('\\', "\\\\").replace('"', "\\\""),
            display: name,
        });
    }
    choices.sort_by(|a, b| a.display.cmp(&b.display));
    choices
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;

    #[test]
    fn each_place_has_its_own_words() {
        let inputs = [
            "puiseux(f, form = ",
            "puiseux(f, form=cl",
            "integral_basis(f, method = e",
            "genus(f, over = ",
            "genus(f, over = sqr",
            "puiseux(f, at = in",
            "branches(f, at = inf",
            "puiseux(f, order = ",
            "genus(f, vars = (u, v), ",
            "limits([f, di",
            "intersection(f, di",
            "genus(y = di",
            "help la",
            "1; ?fo",
            "1; tr",
        ];
        let line = |typed| {
            let choices = complete(typed, &Environment::default()).choices;
            let words: Vec<_> = choices.into_iter().map(|pair| pair.replacement).collect();
            format!("{typed}: {words:?}\n")
        };
        expect![[r#"
            puiseux(f, form = : ["classical", "rational"]
            puiseux(f, form=cl: ["classical"]
            integral_basis(f, method = e: ["exhaustive"]
            genus(f, over = : ["GF(", "Q"]
            genus(f, over = sqr: ["sqrt("]
            puiseux(f, at = in: ["infinity"]
            branches(f, at = inf: []
            puiseux(f, order = : []
            genus(f, vars = (u, v), : ["over = "]
            limits([f, di: ["diff(", "discriminant("]
            intersection(f, di: ["diff(", "discriminant("]
            genus(y = di: ["diff(", "discriminant("]
            help la: ["language", "latex"]
            1; ?fo: ["for", "forget", "form"]
            1; tr: ["trace ", "triple_point(", "truncate("]
        "#]]
        .assert_eq(&inputs.map(line).concat());
    }
}
