//! How a recorded output compares with the true one.
//!
//! The *margin* is the indentation and the marks of quotation before the prompt, as `> ` in `> np>
//! 1`. A line in *plain* typography has no colour codes, invisible characters or spaces at its end,
//! and has ASCII dashes, quotes and spaces. A passage of *prose* is any but a `Result`; its wording
//! may change between releases.

use std::collections::BTreeSet;

use super::line::{plain, without_margin};
use super::wording::{has_conditions, refuses_a_letter, starts_error};
use crate::render::Passage;

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agreement {
    Exact,
    /// They differ only in colour codes, spaces or the shape of dashes and quotes.
    Typography,
    /// They differ only in traces, errors, help, the lines of `verify` and pictures.
    Prose,
    Different,
}

impl Agreement {
    /// `recorded` are lines of a transcript, in a block with this margin.
    pub fn of(recorded: &[&str], printed: &[Passage], margin: &str) -> Agreement {
        let printed_lines = lines_with_margin(printed, margin);
        if recorded == printed_lines {
            return Agreement::Exact;
        }
        let recorded: Vec<_> = recorded.iter().map(|line| plain(line)).collect();
        let printed_lines: Vec<_> = printed_lines.iter().map(|line| plain(line)).collect();
        if recorded == printed_lines {
            return Agreement::Typography;
        }
        let margin = plain_margin(margin);
        let recorded: Vec<_> = recorded
            .iter()
            .map(|line| without_margin(line, &margin))
            .collect();
        if has_same_results(&recorded, printed) || is_now_answered(&recorded, printed) {
            Agreement::Prose
        } else {
            Agreement::Different
        }
    }
}

/// An output as it stands in a block with this margin.
pub fn lines_with_margin(printed: &[Passage], margin: &str) -> Vec<String> {
    let lines = printed.iter().flat_map(|passage| passage.text().lines());
    lines
        .map(|line| format!("{margin}{line}").trim_end().to_string())
        .collect()
}

/// The margin in plain typography. A full stop guards the spaces at its end from being trimmed.
fn plain_margin(margin: &str) -> String {
    let mut guarded = plain(&format!("{margin}."));
    guarded.pop();
    guarded
}

/// Whether a refusal of letters has become a result with parameters. That contradicts no result.
fn is_now_answered(recorded: &[&str], printed: &[Passage]) -> bool {
    let mut lines = printed.iter().flat_map(|passage| passage.text().lines());
    recorded.first().is_some_and(|line| refuses_a_letter(line))
        && lines.any(|line| has_conditions(plain(line).trim_start()))
}

/// Whether the recorded lines are the printed results in order, with any lines but at least one in
/// place of each passage of prose.
///
/// This matches a pattern with wildcards. `ends` holds each n for which the passages so far match
/// the first n lines.
fn has_same_results(recorded: &[&str], printed: &[Passage]) -> bool {
    let mut ends = BTreeSet::from([0]);
    for passage in printed {
        let lines: Vec<_> = passage.text().lines().map(plain).collect();
        let lines: Vec<_> = lines.iter().map(String::as_str).collect();
        let mut next_ends = BTreeSet::new();
        for start in ends {
            let rest = &recorded[start..];
            match passage {
                Passage::Result(_) => {
                    if rest.starts_with(&lines) {
                        next_ends.insert(start + lines.len());
                    }
                }
                Passage::Explanation(_) | Passage::Remark(_) => {
                    next_ends.extend(start + 1..=start + longest_match_of_prose(rest, &lines));
                }
            }
        }
        ends = next_ends;
    }
    ends.contains(&recorded.len())
}

/// How many of the recorded lines, from the first, may be another wording of this prose.
///
/// An error stands only for an error, and no passage reaches into the next error.
fn longest_match_of_prose(recorded: &[&str], prose: &[&str]) -> usize {
    let Some((first, later)) = recorded.split_first() else {
        return 0;
    };
    let is_error = prose.first().is_some_and(|line| starts_error(line));
    if starts_error(first) != is_error {
        return 0;
    }
    1 + later.iter().take_while(|line| !starts_error(line)).count()
}
