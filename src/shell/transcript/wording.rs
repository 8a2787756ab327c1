//! What a line after an input looks like: an error, a comment, a sentence of the author's.
//!
//! Nothing marks the end of an output, so these rules rest on how npsh writes. Each takes a line
//! in plain typography (no colours, and ASCII dashes and quotes), and without the indentation and
//! the `>` that its prompt has.

/// The lines of npsh's own that start with a capital, outside traces and help.
const CAPITALISED_OUTPUT: [&str; 2] = ["Newton polygon with ", "Milnor number  "];
const COMMENT_MARKS: [&str; 4] = ["#", "%", "//", "<!--"];

/// The first line of an error: `error: division by zero`.
pub fn starts_error(line: &str) -> bool {
    line.starts_with("error:")
}

/// Release 0.1 refused the letters that are now parameters as variables too many.
pub fn refuses_a_letter(line: &str) -> bool {
    line.starts_with("error: this has the variable")
}

/// A line of a result with parameters: `1, provided a ≠ 0`, `for any b`.
pub fn has_conditions(line: &str) -> bool {
    let is_condition =
        |clause: &str| clause.starts_with("provided") || clause.starts_with("for any ");
    line.split(", ").any(is_condition)
}

/// A table that is too wide is printed as records, each under a line such as `#  2`.
pub fn starts_record(line: &str) -> bool {
    line.strip_prefix("#  ")
        .is_some_and(|number| number.trim().parse::<usize>().is_ok())
}

/// A comment in npsh, LaTeX, C or HTML: `# guess first`.
pub fn is_comment(line: &str) -> bool {
    COMMENT_MARKS.iter().any(|mark| line.starts_with(mark)) && !starts_record(line)
}

/// A sentence of the author's starts with a capital: `This is two.`, `A2 is a cusp`, `Q: why?`.
pub fn starts_sentence(line: &str) -> bool {
    line.starts_with(char::is_uppercase)
        && !starts_formula(line)
        && !CAPITALISED_OUTPUT.iter().any(|ours| line.starts_with(ours))
}

/// A formula may start with a capital too: `X^2`, `Foo + 2`, or a symbol with no word after it,
/// such as `A2`.
fn starts_formula(line: &str) -> bool {
    let (first, rest) = line.split_once(' ').unwrap_or((line, ""));
    let letters = first.chars().filter(|c| c.is_alphabetic()).count();
    let is_symbol = letters == 1 && !first.ends_with([':', '.']);
    first.contains(['(', '*', '^', '/'])
        || rest.starts_with(['+', '-', '='])
        || (is_symbol && !rest.starts_with(char::is_alphabetic))
}

/// Running text, with or without a capital: `this is two`, `这是二`.
pub fn is_running_text(line: &str) -> bool {
    (has_two_words_in_a_row(line) || has_caseless_letter(line)) && !is_laid_out(line)
}

fn has_two_words_in_a_row(line: &str) -> bool {
    let pieces: Vec<_> = line.split(' ').collect();
    pieces
        .windows(2)
        .any(|pair| pair.iter().copied().all(is_word))
}

/// Letters, with punctuation only around them: `(two),` but not `x*y`.
fn is_word(piece: &str) -> bool {
    let letters = piece.trim_matches(|c: char| c.is_ascii_punctuation());
    !letters.is_empty() && letters.chars().all(char::is_alphabetic)
}

/// A script without capitals, such as Chinese, may also have no spaces between its words.
fn has_caseless_letter(line: &str) -> bool {
    line.chars()
        .any(|c| c.is_alphabetic() && !c.is_lowercase() && !c.is_uppercase())
}

/// A line of a table (`│ a │`), of a list of facts (`genus  3`), of a legend (`where a = 2`), of
/// conditions or of a case (`if a = 0: 1`).
fn is_laid_out(line: &str) -> bool {
    let first_word = line.split(' ').next().unwrap_or_default();
    line.contains("  ")
        || line.starts_with(['│', ' '])
        || matches!(first_word, "where" | "and")
        || has_conditions(line)
        || (first_word == "if" && line.contains(" = ") && line.contains(':'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sentence_is_told_from_a_formula_with_a_capital() {
        for line in ["This is two.", "A2 is a cusp", "Q: why?"] {
            assert!(starts_sentence(line), "{line}");
        }
        for line in ["X^2", "Foo + 2", "A2", "Milnor number  2", "this is two"] {
            assert!(!starts_sentence(line), "{line}");
        }
    }

    #[test]
    fn running_text_is_told_from_what_is_laid_out() {
        for line in ["this is two", "(two), surely", "这是二"] {
            assert!(is_running_text(line), "{line}");
        }
        for line in ["x*y + z", "│ a b │", "arithmetic genus  3", "where a is 2"] {
            assert!(!is_running_text(line), "{line}");
        }
    }
}
