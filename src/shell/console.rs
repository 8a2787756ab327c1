//! Where a session's output goes.

use std::io::{self, IsTerminal, Write};

use crate::render::{Diagnostic, Format, Style};

pub trait Console {
    fn style(&self) -> Style;
    fn print(&mut self, text: &str) -> io::Result<()>;
    /// Text that is no part of the result, such as a timing.
    fn remark(&mut self, _text: &str) {}
}

/// Keeps the output.
pub struct Capture {
    pub text: String,
    pub style: Style,
}

impl Capture {
    /// The same bytes on every machine.
    pub fn for_transcript() -> Capture {
        Capture { text: String::new(), style: Style::default().bounded() }
    }
}

impl Console for Capture {
    fn style(&self) -> Style {
        self.style
    }

    fn print(&mut self, text: &str) -> io::Result<()> {
        self.text += text;
        Ok(())
    }
}

/// The process's standard output and error.
pub struct Streams {
    pub format: Format,
    pub colour: clap::ColorChoice,
    pub echo: bool,
}

pub fn is_capable(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

impl Streams {
    fn style_of(&self, stream: &impl IsTerminal) -> Style {
        if self.echo {
            return Style { format: self.format, ..Style::default().bounded() };
        }
        let colour = match self.colour {
            clap::ColorChoice::Auto => {
                std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) && is_capable(stream)
            }
            choice => choice == clap::ColorChoice::Always,
        };
        let size = stream.is_terminal().then(terminal_size::terminal_size).flatten();
        Style {
            format: self.format,
            colour: colour && self.format != Format::Json,
            width: size.map(|(width, _)| width.0.into()),
        }
    }

    /// A transcript and a JSON stream hold their errors.
    pub fn report(&mut self, error: &Diagnostic) {
        if self.echo || self.format == Format::Json {
            self.print(&error.render(self.style())).ok();
        } else {
            self.remark(&error.render(self.style_of(&io::stderr())));
        }
    }
}

impl Console for Streams {
    fn style(&self) -> Style {
        self.style_of(&io::stdout())
    }

    fn print(&mut self, text: &str) -> io::Result<()> {
        let mut out = io::stdout().lock();
        out.write_all(text.as_bytes()).and_then(|()| out.flush())
    }

    fn remark(&mut self, text: &str) {
        io::stderr().write_all(text.as_bytes()).ok();
    }
}
