//! The rules of `docs/architecture.md`, checked on the source.

use std::fs;
use std::path::Path;

use super::support::root;

/// In each list, a folder may name those before it, and no others. Folders in one text are peers.
const LAYERS: &[&str] = &[
    "algebra", "curve", "aode", "chain", "verify", "syntax", "eval", "render", "session", "shell",
];
const ROOMS_OF_ALGEBRA: &[&str] = &[
    "kernel",
    "field poly",
    "linear",
    "modular",
    "factor",
    "multi",
    "parameters",
    "numeric",
];
const ROOMS_OF_CURVE: &[&str] = &["point", "tree", "plane", "local", "global", "real"];

const MATHEMATICS: [&str; 5] = ["algebra", "curve", "aode", "chain", "verify"];

/// A source file without its comments and its tests.
struct Source {
    /// From `src`, with `/` between its parts and without `.rs`.
    path: String,
    code: String,
}

impl Source {
    fn layer(&self) -> &str {
        self.path.split('/').next().unwrap()
    }

    fn room(&self) -> &str {
        self.path.split('/').nth(1).unwrap_or_default()
    }
}

fn sources() -> Vec<Source> {
    let mut found = Vec::new();
    collect(&root().join("src"), "", &mut found);
    assert!(found.len() > 100);
    found
}

fn collect(folder: &Path, prefix: &str, found: &mut Vec<Source>) {
    for entry in folder.read_dir().unwrap() {
        let file = entry.unwrap().path();
        let stem = file.file_stem().unwrap().to_str().unwrap();
        let path = format!("{prefix}{stem}");
        if file.is_dir() {
            collect(&file, &format!("{path}/"), found);
        } else if !["tests", "testing"].contains(&stem) {
            let text = fs::read_to_string(&file).unwrap();
            let lines = text.lines().take_while(|line| *line != "mod tests {");
            let code: Vec<&str> = lines
                .filter(|line| !line.trim_start().starts_with("//"))
                .collect();
            found.push(Source {
                path,
                code: code.join("\n"),
            });
        }
    }
}

/// Asserts that a file of the folder `own` names no folder that `order` has after it.
fn assert_names_nothing_above(source: &Source, parent: &str, own: &str, order: &[&str]) {
    let Some(place) = order
        .iter()
        .position(|peers| peers.split(' ').any(|name| name == own))
    else {
        return;
    };
    for above in order[place + 1..].iter().flat_map(|peers| peers.split(' ')) {
        let path = format!("{parent}::{above}");
        let is_named = ["::", ";"]
            .iter()
            .any(|end| source.code.contains(&format!("{path}{end}")));
        assert!(!is_named, "{} imports {path}", source.path);
    }
}

#[test]
fn imports_go_one_way() {
    for source in sources() {
        assert_names_nothing_above(&source, "crate", source.layer(), LAYERS);
        match source.layer() {
            "algebra" => assert_names_nothing_above(
                &source,
                "crate::algebra",
                source.room(),
                ROOMS_OF_ALGEBRA,
            ),
            "curve" => {
                assert_names_nothing_above(&source, "crate::curve", source.room(), ROOMS_OF_CURVE)
            }
            _ => {}
        }
    }
}

#[test]
fn the_only_texts_of_the_mathematics_are_its_invariants() {
    for source in sources()
        .iter()
        .filter(|source| MATHEMATICS.contains(&source.layer()))
    {
        for statement in source
            .code
            .split(';')
            .filter(|statement| has_text(statement))
        {
            let states_an_invariant = [".expect(", "unreachable!(", "assert!("]
                .iter()
                .any(|mark| statement.contains(mark));
            assert!(
                states_an_invariant,
                "{} has a text in: {statement}",
                source.path
            );
        }
    }
}

/// Whether the code has a literal, other than a format that only joins numbers.
fn has_text(code: &str) -> bool {
    // The compiler asks for this setting in quotes.
    let code = code.replace(r#"cfg!(panic = "unwind")"#, "");
    let mut literals = code.split('"').skip(1).step_by(2);
    literals.any(|literal| literal.contains(' ') || !literal.starts_with('{'))
}

#[test]
fn only_the_shell_touches_the_system() {
    let marks = [
        "std::fs",
        "std::env",
        "std::process",
        "std::thread",
        "Instant",
        "SystemTime",
        "stdin()",
        "stdout()",
        "stderr()",
        "println!",
        ".exists()",
        ".canonicalize()",
    ];
    for source in sources()
        .iter()
        .filter(|source| !["shell", "main"].contains(&source.layer()))
    {
        for mark in marks {
            assert!(!source.code.contains(mark), "{} uses {mark}", source.path);
        }
    }
}
