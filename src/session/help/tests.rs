//! Holds what help says to what npsh does.

use std::collections::BTreeSet;

use expect_test::{expect, expect_file};
use unicode_width::UnicodeWidthStr;

use crate::eval::commands::ResultPart;
use crate::eval::reading::EQUIVALENTS;
use crate::eval::{Command, Value};
use crate::render::session::PROMPT;
use crate::render::{Style, help};
use crate::session::Interpreter;
use crate::session::tests::InMemory;
use crate::syntax::KEYWORDS;

fn fresh() -> Interpreter<InMemory> {
    Interpreter::new(InMemory::default())
}

#[track_caller]
fn output(session: &mut Interpreter<InMemory>, input: &str) -> String {
    let result = session.output_of(input, Style::default().bounded());
    result.unwrap_or_else(|error| panic!("{input}: {}", error.message()))
}

/// The first call of the command in an input, from its name to its closing bracket.
fn call_of<'a>(command: &Command, input: &'a str) -> Option<&'a str> {
    let from_name = &input[input.find(&format!("{}(", command.name))?..];
    let mut depth = 0;
    let end = from_name.find(|c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    })?;
    Some(&from_name[..=end])
}

#[test]
fn the_reference_follows_the_table() {
    let reference = help::reference::markdown(|inputs| {
        let mut session = fresh();
        let entry = |input: &&str| format!("{PROMPT}{input}\n{}", output(&mut session, input));
        inputs.iter().map(entry).collect()
    });
    expect_file!["../../../docs/commands.md"].assert_eq(&reference);
}

#[test]
fn the_listed_parts_are_those_of_the_examples() {
    for command in Command::all() {
        let mut session = fresh();
        let mut found = BTreeSet::new();
        let mut calls = 0;
        for example in command.examples {
            if let Some(call) = call_of(command, example) {
                // The call may need a name that its own line binds.
                let (before, _) = example.split_once(call).unwrap();
                let bindings = before.rsplit_once(';').unwrap_or_default().0;
                output(&mut session, &format!("{bindings}; result = {call}"));
                let result = session.workspace().environment().get("result").unwrap();
                collect_paths(result, "", &mut found);
                calls += 1;
            } else {
                output(&mut session, example);
            }
        }
        assert!(calls >= 2, "{} has too few examples", command.name);
        assert_eq!(listed_paths(command.parts), found, "{}", command.name);
    }
}

/// Adds paths such as `.places.y`. A series or a result within a result is not taken apart.
fn collect_paths(value: &Value, path: &str, found: &mut BTreeSet<String>) {
    if let Some(items) = value.items() {
        for item in &items.values {
            collect_paths(item, path, found);
        }
    }
    let parts = value.record().unwrap_or_default();
    let is_series = matches!(parts[..], [("terms", _), ("order", _)]);
    if (is_series || matches!(value, Value::Report(_))) && !path.is_empty() {
        return;
    }
    for (key, part) in parts {
        let path = format!("{path}.{key}");
        collect_paths(&part, &path, found);
        found.insert(path);
    }
}

fn listed_paths(parts: &[ResultPart]) -> BTreeSet<String> {
    let mut paths = BTreeSet::new();
    for part in parts {
        let words = part.meaning.split([' ', ',', ';']);
        let named = words.filter(|word| word.starts_with('.')).map(String::from);
        for inner in listed_paths(part.inner).into_iter().chain(named) {
            paths.insert(format!(".{}{inner}", part.key));
        }
        paths.insert(format!(".{}", part.key));
    }
    paths
}

#[test]
fn the_words_of_an_option_are_those_that_it_takes() {
    for command in Command::all() {
        let call = command
            .examples
            .iter()
            .find_map(|input| call_of(command, input));
        let open_call = call.unwrap().strip_suffix(')').unwrap();
        for option in command.options {
            let start = format!("{open_call}, {} = ", option.name);
            if open_call.contains(&format!("{} = ", option.name)) {
                continue;
            }
            for word in option.words {
                let value = word.replace('(', "(101)");
                output(&mut fresh(), &format!("result = {start}{value})"));
            }
            if option.is_choice {
                // The refusal lists the choices of the command itself.
                let refusal = InMemory::default().shown(&[&format!("{start}other)")]);
                let quoted = refusal.split('`').skip(1).step_by(2);
                let choices: Vec<_> = quoted.take_while(|word| *word != option.name).collect();
                assert_eq!(choices, option.words, "{refusal}");
            }
        }
    }
}

#[test]
fn every_page_runs_fits_the_screen_and_writes_no_file() {
    let host = InMemory::default();
    let mut session = Interpreter::new(host.clone());
    for subject in help::subjects() {
        let input = format!("help {subject}");
        let page = session.output_of(&input, Style::plain(80)).expect(subject);
        assert!(page.lines().count() <= 60, "{page}");
        // The source of LaTeX is never wrapped.
        let fits = |line: &str| line.width() <= 80 || line.contains("\\par");
        assert!(page.lines().all(fits), "{page}");
    }
    assert!(host.files.borrow().is_empty());
}

#[test]
fn the_text_of_a_page_fits_a_narrow_screen() {
    for subject in help::subjects() {
        let text = help::page(subject, Style::plain(40)).unwrap().text;
        assert!(text.lines().all(|line| line.width() <= 40), "{text}");
        // There is no room at all here, and words overflow.
        assert!(help::page(subject, Style::plain(1)).is_some());
    }
}

#[test]
fn the_overview_has_one_line_for_each_command() {
    let overview = help::overview(Style::plain(80)).text;
    for Command { name, summary, .. } in Command::all() {
        let is_its_line =
            |line: &&str| line.split_whitespace().next() == Some(name) && line.ends_with(summary);
        assert_eq!(overview.lines().filter(is_its_line).count(), 1, "{name}");
    }
}

#[test]
fn every_statement_has_a_page_that_names_it() {
    for keyword in KEYWORDS {
        let page = help::page(keyword, Style::default()).expect(keyword);
        assert!(page.text.contains(keyword), "{keyword}");
    }
}

#[test]
fn every_equivalent_runs_and_is_offered() {
    let host = InMemory::default();
    let bindings = "f = y^2 - x^3; g = y - x; F = y' - y; p = x^2 - 2; a = sqrt(2); L = [1]
                    s = puiseux(1/(1 - x)).places[1].y";
    for row in EQUIVALENTS {
        let mut session = Interpreter::new(host.clone());
        output(&mut session, bindings);
        output(&mut session, row.advice);
        for name in row.names.split(' ') {
            assert!(host.shown(&[&format!("{name}(x)")]).contains(row.advice));
            // `help series` is a topic.
            let page = help::page(name, Style::plain(100)).unwrap();
            let text = page.text.split_whitespace().collect::<Vec<_>>().join(" ");
            assert!(name == "series" || text.contains(row.advice), "{name}");
        }
    }
}

#[test]
fn the_pages_of_a_command_an_option_and_another_name() {
    let inputs = [
        "help gcd",
        "?order",
        "help semigroup",
        "help feilds",
        "help zzz",
    ];
    expect![[r#"
        gcd(f, g, ..., over=)
          The greatest common divisor of integers, or of polynomials. That of polynomials is taken over a
          field, so a common constant factor does not count.
        Options
          over  the field: Q, GF(q), or a number to adjoin; by default that of the coefficients

          np> gcd(x^2 - y^2, x^2 + 2*x*y + y^2)
          y + x

          np> gcd(12, 18, 27)
          3
        The option order
          puiseux, series
            show every term below this power of x - a, or at infinity of 1/x; it may be a fraction
          branches
            show every term below this power of x - a, so below t^(e*order)
          solve_aode
            show every term below this power of t; it needs `at`
        The part .order
          polygon(...).edges[i].order
            q, the order in x of its roots
          approx(...).order
            of a series, the exponent of its O-term; null if it has none
        semigroup
          there is no command `semigroup`; for the semigroups of the branches write invariants(f).semigroups
        error: there is no help on `feilds`; did you mean `fields`?
        error: there is no help on `zzz`; `help` lists what there is
    "#]].assert_eq(&InMemory::default().shown(&inputs));
}

#[test]
fn a_long_output_is_only_counted() {
    let page = output(&mut fresh(), "help plot");
    let picture = output(&mut fresh(), Command::named("plot").unwrap().examples[0]);
    assert!(page.contains(&format!("its {} lines", picture.lines().count())));
    assert!(page.ends_with("singular_points)\n  1\n"), "{page}");
}
