//! What LaTeX output says, read without TeX. That it compiles and fits is checked by `.ci/latex`.

use std::fs;

use npsh::Format;

use super::support::{root, run};

/// Commands that only say how to set what follows. Those with a value, as `\leftskip=2em`, do too.
const MARKUP: &str = "( ) , allowbreak bigskip enspace footnotesize hline itshape mathbf mathop \
    mathrm mbox medskip noindent nolimits nopagebreak par quad raggedright smallskip texttt";

/// Commands that are markup together with so many groups after them.
const MARKUP_WITH_GROUPS: [(&str, usize); 6] = [
    ("\\begin", 2),
    ("\\end", 1),
    ("\\llap", 1),
    ("\\noalign", 1),
    ("\\renewcommand", 2),
    ("\\setlength", 2),
];

/// Commands for what can also be spelt in text.
const SPELLINGS: [(&str, &str); 3] = [
    ("\\infty", "infinity"),
    ("\\langle", "<"),
    ("\\rangle", ">"),
];

/// The words, numbers and signs of some LaTeX, in order, without the markup.
///
/// Cells and rows keep their separators, and exponents, fractions and roots their braces.
pub fn said(mut source: &str) -> Vec<&str> {
    let mut said = Vec::new();
    // For each open group, whether its braces are kept, and how many more arguments follow it.
    let mut groups = Vec::new();
    let mut arguments = 0;
    while let Some(token) = next_token(&mut source) {
        if let Some((_, count)) = MARKUP_WITH_GROUPS.iter().find(|(name, _)| *name == token) {
            (0..*count).for_each(|_| skip_group(&mut source));
            continue;
        }
        let is_kept = match (token, token.strip_prefix('\\')) {
            ("{", _) => {
                groups.push(arguments);
                std::mem::take(&mut arguments) > 0
            }
            ("}", _) => {
                let pending: usize = groups.pop().expect("the braces match");
                arguments = pending.saturating_sub(1);
                pending > 0
            }
            ("^" | "\\sqrt" | "\\frac", _) => {
                arguments = if token == "\\frac" { 2 } else { 1 };
                true
            }
            ("_" | " " | "\n" | "~", _) => false,
            (_, Some(name)) => {
                !skip_length(name, &mut source) && !MARKUP.split(' ').any(|m| m == name)
            }
            _ => true,
        };
        if is_kept {
            let spelling = SPELLINGS.iter().find(|(command, _)| *command == token);
            said.push(spelling.map_or(token, |(_, text)| text));
        }
    }
    said
}

/// A command, a word, a number, or one other character.
fn next_token<'a>(source: &mut &'a str) -> Option<&'a str> {
    let first = source.chars().next()?;
    let run = |text: &str, belongs: fn(&u8) -> bool| text.bytes().take_while(belongs).count();
    let length = match first {
        '\\' => 1 + run(&source[1..], u8::is_ascii_alphabetic).max(1),
        '0'..='9' => run(source, u8::is_ascii_digit),
        _ => run(source, u8::is_ascii_alphabetic).max(first.len_utf8()),
    };
    let token;
    (token, *source) = source.split_at(length);
    Some(token)
}

/// Passes the next group in braces.
fn skip_group(source: &mut &str) {
    let mut depth = 0;
    while let Some(token) = next_token(source) {
        depth += i32::from(token == "{") - i32::from(token == "}");
        if token == "}" && depth == 0 {
            return;
        }
    }
}

/// Passes the `=2em` after the name of a length, if it is one.
fn skip_length(name: &str, source: &mut &str) -> bool {
    let is_length = ["skip", "indent", "colsep"]
        .iter()
        .any(|part| name.contains(part));
    let Some(value) = source.strip_prefix('=').filter(|_| is_length) else {
        return false;
    };
    let unit = value.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    *source = &unit["em".len()..];
    true
}

#[test]
fn what_is_said_survives_other_markup_but_no_other_change() {
    let source = r"{\noindent at x = \(-\frac{1}{23} y^{2} z\), infinity\par}";
    let reset = r"{\leftskip=2em at \(x = -\frac{1}{23}\,y^{2} z, \infty\)\par}\bigskip";
    assert_eq!(said(source), said(reset));
    let changes = [
        ("-", ""),
        ("23", "24"),
        ("1}{2", "12}{"),
        ("{2} z", "{2 z}"),
        ("x", "t"),
    ];
    for (old, new) in changes {
        assert_ne!(said(source), said(&source.replace(old, new)));
    }
}

/// The source with a space in the place of all that stands between these delimiters.
fn without(source: &str, opening: &str, closing: &str) -> String {
    let mut pieces = source.split(opening);
    let mut rest = vec![pieces.next().unwrap()];
    rest.extend(pieces.map(|piece| piece.split_once(closing).expect("it is closed").1));
    rest.join(" ")
}

/// What looks like mathematics in the text of a line: a sign, a single letter, a name as `A2`.
fn mathematics_in_text(line: &str) -> Option<String> {
    if line.contains("\\)\\(") {
        return Some("two groups side by side".into());
    }
    // The braces of an escaped ^ do not end the verbatim text that it stands in.
    let line = line.replace("\\textasciicircum{}", "\\textasciicircum ");
    let text = without(&without(&line, "\\(", "\\)"), "\\texttt{", "}");
    let mut rest = text.as_str();
    let mut words = String::new();
    while let Some(token) = next_token(&mut rest) {
        match token.strip_prefix('\\') {
            Some("_" | "{" | "}" | "textasciicircum") => return Some(token.into()),
            Some("\"" | "`" | "'") => skip_group(&mut rest),
            Some("begin") => (0..2).for_each(|_| skip_group(&mut rest)),
            Some("noalign") => skip_group(&mut rest),
            Some(name) => _ = skip_length(name, &mut rest),
            None => words += token,
        }
    }
    let words = words.split(|c| " {}&~(),;:.".contains(c));
    words
        .into_iter()
        .find(|word| is_mathematics(word))
        .map(String::from)
}

fn is_mathematics(word: &str) -> bool {
    // An article, and the Roman numerals of the papers' cases.
    if ["a", "i", "v"].contains(&word) {
        return false;
    }
    let letters = word.chars().filter(|c| c.is_alphabetic()).count();
    letters == 1
        || word.contains(['=', '+', '*', '/', '['])
        || word
            .strip_prefix('-')
            .is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
        || word == "GF"
}

#[test]
fn mathematics_in_text_mode_is_noticed() {
    for line in [
        r"\(f\) = 0",
        "slope -1",
        "type A2",
        "of y'",
        r"F\_i",
        r"\(a\)\(b\)",
    ] {
        assert!(mathematics_in_text(line).is_some(), "{line}");
    }
    let line = r"{\leftskip=1em a non-constant \(y\), by Newton's step 3.2 (ii)\par}";
    assert_eq!(mathematics_in_text(line), None);
}

#[test]
fn all_mathematics_of_the_scripts_is_in_math_mode() {
    let scripts = root().join("scripts").read_dir().unwrap();
    let mut paths: Vec<_> = scripts.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "np"));
    // This one takes seconds, so a small system stands in for its trace.
    paths.retain(|path| !path.ends_with("alvandi-table-1.np"));
    paths.push(root().join("tests/released/script.np"));
    let small_system = "trace decompose([x*z - y^2, y*z - x^3], vars = [x, y, z])";
    let scripts = paths.iter().map(|path| fs::read_to_string(path).unwrap());
    let mut faults = Vec::new();
    for script in scripts.chain([small_system.into()]) {
        let output = run(&script, Format::Latex).unwrap();
        let output = without(&output, "\\begin{picture}", "\\end{picture}");
        // A long paragraph goes on over several lines of source.
        for paragraph in output.split("\\par}") {
            let lines: Vec<&str> = paragraph
                .lines()
                .filter(|line| !line.starts_with('%'))
                .collect();
            let line = lines.join(" ");
            if let Some(found) = mathematics_in_text(&line) {
                faults.push(format!("{found} in {line}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
