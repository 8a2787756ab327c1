//! Gathers lines into inputs and cuts them into statements, by brackets and trailing operators alone.

use super::{Span, SyntaxError};

/// How deep brackets, and lists, may nest.
pub const NESTING: usize = 500;
/// The bytes of one input.
const SIZE: usize = 64 << 20;

const OPERATORS: [&str; 18] =
    ["+", "-", "*", "/", "^", "=", "−", "–", "—", "‐", "‑", "‒", "·", "⋅", "×", "÷", "\\cdot", "\\times"];

/// A line and the lines that continue it.
#[derive(Clone, Debug, Default)]
pub struct Input {
    pub text: String,
    /// How many lines come before it.
    pub offset: usize,
    /// Nothing follows an error.
    pub statements: Vec<Result<Span, SyntaxError>>,
}

#[derive(Default)]
pub struct Splitter {
    input: Input,
    lines: usize,
    start: usize,
    open: Vec<(char, usize)>,
    /// The end of the last character that is not blank or part of a comment.
    end: usize,
}

/// The lines of a text, whichever way they end.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

impl Splitter {
    /// Takes a line, and returns the input that it completes.
    pub fn push(&mut self, line: &str) -> Option<Input> {
        if !self.input.text.is_empty() {
            self.input.text.push('\n');
        }
        let offset = self.input.text.len();
        self.input.text.push_str(line);
        self.lines += 1;
        if let Err(error) = self.scan(line, offset) {
            return Some(self.take(Err(error)));
        }
        let typed = &self.input.text[..self.end];
        let goes_on = !self.open.is_empty() || OPERATORS.iter().any(|operator| typed.ends_with(operator));
        (!goes_on).then(|| self.take(Ok(self.start..self.input.text.len())))
    }

    /// The input that the end of the text leaves unfinished.
    pub fn finish(&mut self) -> Option<Input> {
        let last = match self.open.last() {
            Some(&(close, at)) => {
                Err(SyntaxError::new(format!("this bracket is never closed by `{close}`"), at..at + 1))
            }
            None => Ok(self.start..self.end),
        };
        (!self.input.text.is_empty()).then(|| self.take(last))
    }

    fn take(&mut self, last: Result<Span, SyntaxError>) -> Input {
        self.input.statements.push(last);
        let next = Splitter {
            input: Input { offset: self.lines, ..Input::default() },
            lines: self.lines,
            ..Splitter::default()
        };
        std::mem::replace(self, next).input
    }

    fn scan(&mut self, line: &str, offset: usize) -> Result<(), SyntaxError> {
        if self.input.text.len() > SIZE {
            return Err(SyntaxError::new(format!("this input is past the limit of {} MB", SIZE >> 20), 0..0));
        }
        let mut characters = line.char_indices().map(|(i, c)| (offset + i, c)).peekable();
        while let Some((at, c)) = characters.next() {
            let here = at..at + c.len_utf8();
            match c {
                '#' => break,
                '\\' => drop(characters.next_if(|(_, next)| *next == ';')),
                '"' | '“' => {
                    let mut escaped = false;
                    let closes = |(_, next): &(usize, char)| {
                        let plain = !std::mem::take(&mut escaped);
                        escaped = plain && c == '"' && *next == '\\';
                        plain && *next == if c == '"' { '"' } else { '”' }
                    };
                    characters
                        .find(closes)
                        .ok_or_else(|| SyntaxError::new("this quote is never closed", here.clone()))?;
                }
                '(' | '[' | '{' if self.open.len() == NESTING => {
                    return Err(SyntaxError::new(format!("brackets nest past the limit of {NESTING}"), here));
                }
                '(' => self.open.push((')', at)),
                '[' => self.open.push((']', at)),
                '{' => self.open.push(('}', at)),
                ')' | ']' | '}' => match self.open.pop() {
                    Some((close, _)) if close == c => {}
                    Some((close, _)) => {
                        return Err(SyntaxError::new(format!("the open bracket needs `{close}`, not `{c}`"), here));
                    }
                    None => return Err(SyntaxError::new(format!("`{c}` closes no bracket"), here)),
                },
                ';' => match self.open.last() {
                    Some((close, _)) => {
                        return Err(SyntaxError::new(format!("a bracket needs its `{close}` before `;`"), here));
                    }
                    None => self.input.statements.push(Ok(std::mem::replace(&mut self.start, at + 1)..at)),
                },
                _ if c.is_whitespace() => continue,
                _ => {}
            }
            self.end = here.end;
        }
        Ok(())
    }
}
