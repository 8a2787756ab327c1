//! Transcripts: inputs after the prompt, each followed by its output. They stand bare or fenced in Markdown.

use std::path::Path;
use std::time::Duration;

use super::console::{Capture, Console};
use super::session::{Session, Stop};
use super::{CONTINUATION, PROMPT, files};
use crate::render::Diagnostic;
use crate::syntax;

/// An input as a transcript shows it.
pub fn echoed(input: &str) -> String {
    let line = |(i, line): (usize, &str)| {
        let prefix = if i == 0 { PROMPT } else { CONTINUATION };
        format!("{}\n", format!("{prefix}{}", line.strip_prefix(prefix).unwrap_or(line)).trim_end())
    };
    if input.trim().is_empty() { String::new() } else { input.split('\n').enumerate().map(line).collect() }
}

fn after<'a>(prefix: &str, line: &'a str) -> Option<&'a str> {
    line.strip_prefix(prefix).or((line == prefix.trim_end()).then_some(""))
}

/// The inputs among these lines, each with the index of its first line.
pub fn inputs(lines: &[&str]) -> Vec<(usize, String)> {
    let input = |(i, line): (usize, &&str)| {
        let first = after(PROMPT, line)?;
        let later = lines[i + 1..].iter().map_while(|line| after(CONTINUATION, line));
        Some((i, std::iter::once(first).chain(later).collect::<Vec<_>>().join("\n")))
    };
    lines.iter().enumerate().filter_map(input).collect()
}

/// Replays a file in one fresh session. Returns its difference from the true transcript, if any.
pub fn check(path: &Path, update: bool, timeout: Option<Duration>) -> Result<Option<String>, Diagnostic> {
    let (text, saved) = files::read(path)?;
    let (lines, mut session): (Vec<_>, _) = (syntax::lines(&text).collect(), Session::default());
    if let Some(damaged) = lines.iter().position(|line| line.contains(char::REPLACEMENT_CHARACTER)) {
        return Err(Diagnostic::new(format!(
            "line {} of {} has bytes that are not UTF-8",
            damaged + 1,
            path.display()
        )));
    }
    session.set_timeout(timeout);
    let markdown =
        path.extension().is_some_and(|extension| extension == "md") || lines.iter().any(|line| fence(line).is_some());
    let replayed = session.inside(path.into(), |session| {
        if markdown { replay_fenced(&lines, session) } else { replay(&lines, "", session) }
    })?;
    if !lines.iter().any(|line| line.trim_start().starts_with(PROMPT)) && !markdown {
        return Err(Diagnostic::new(format!("{} is not a transcript: no line starts with `{PROMPT}`", path.display())));
    }
    if replayed.iter().map(|line| line.trim_end()).eq(lines.iter().map(|line| line.trim_end())) {
        return Ok(None);
    }
    if update {
        let end = ["\r\n", "\r"].into_iter().find(|end| text.contains(end)).unwrap_or("\n");
        files::replace(path, &saved.encode(&(replayed.join(end) + end)))?;
    }
    let (name, old, new) = (path.display().to_string(), lines.join("\n") + "\n", replayed.join("\n") + "\n");
    Ok(Some(
        similar::TextDiff::from_lines(&old, &new)
            .unified_diff()
            .header(&name, &format!("{name} (replayed)"))
            .to_string(),
    ))
}

/// The indentation and the marks of a line that opens or closes a fenced block.
fn fence(line: &str) -> Option<(&str, &str)> {
    let rest = line.trim_start();
    let mark = ['`', '~'].into_iter().find(|&mark| rest.starts_with(mark))?;
    let marks = &rest[..rest.len() - rest.trim_start_matches(mark).len()];
    (marks.len() >= 3 && !rest[marks.len()..].contains('`')).then_some((&line[..line.len() - rest.len()], marks))
}

fn replay_fenced(mut lines: &[&str], session: &mut Session) -> Result<Vec<String>, Diagnostic> {
    let mut replayed = Vec::new();
    while let Some((line, rest)) = lines.split_first() {
        replayed.push(line.to_string());
        lines = rest;
        if let Some((indent, marks)) = fence(line) {
            let closes = |line: &&str| fence(line).is_some_and(|(_, closing)| closing.starts_with(marks));
            let (block, rest) = lines.split_at(lines.iter().position(closes).unwrap_or(lines.len()));
            replayed.extend(replay(block, indent, session)?);
            replayed.extend(rest.first().map(|line| line.to_string()));
            lines = rest.get(1..).unwrap_or_default();
        }
    }
    Ok(replayed)
}

/// Keeps what precedes the first input, the inputs, and the blank lines before each; recomputes the rest.
fn replay(block: &[&str], indent: &str, session: &mut Session) -> Result<Vec<String>, Diagnostic> {
    let lines: Vec<_> = block.iter().map(|line| line.strip_prefix(indent).unwrap_or(line)).collect();
    let inputs = inputs(&lines);
    let starts: Vec<_> = inputs.iter().map(|(start, _)| *start).chain([lines.len()]).collect();
    let kept = |range: std::ops::Range<usize>| block[range].iter().map(|line| line.to_string());
    let mut replayed: Vec<_> = kept(0..starts[0]).collect();
    for ((start, input), &end) in inputs.iter().zip(&starts[1..]) {
        let (mut capture, output) = (Capture::for_transcript(), start + input.split('\n').count());
        match session.run_text(input, None, &mut capture) {
            Err(Stop::Failed(error)) if error.message() == "interrupted" => return Err(error),
            Err(Stop::Failed(error)) => capture.text += &error.render(capture.style()),
            _ => {}
        }
        let blank = lines[output..end].iter().rev().take_while(|line| line.trim().is_empty()).count();
        replayed.extend(kept(*start..output));
        replayed.extend(capture.text.lines().map(|line| format!("{indent}{line}").trim_end().to_string()));
        replayed.extend(kept(end - blank..end));
    }
    Ok(replayed)
}
