//! The one entry point that evaluates text, for the prompt, scripts, help and tests.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::console::{Capture, Console};
use super::worker::Worker;
use super::{PROMPT, files, transcript};
use crate::algebra::{Context, message};
use crate::eval::{self, COMMANDS, Command, Environment, Failure, Output, Value};
use crate::render::{self, Diagnostic, Format, Style, help};
use crate::syntax::{self, Action, Input, KEYWORDS, Span, Splitter, Statement};

/// How deep scripts may load one another.
const LOADS: usize = 64;

/// An environment of named values, and the means to run statements in it.
///
/// ```
/// let mut session = npsh::Session::new(npsh::Format::Text);
/// session.run("f = y^2 - x^3").unwrap();
/// assert_eq!(session.run("diff(f, y)").unwrap(), "2*y\n");
/// assert_eq!(session.run("f +* 1").unwrap_err().position(), Some((1, 4)));
/// ```
#[derive(Default)]
pub struct Session {
    pub(super) environment: Arc<Environment>,
    pub(super) worker: Worker,
    /// Whether each input is printed before its output.
    pub(super) echo: bool,
    format: Format,
    /// The statements that made the environment.
    journal: Vec<String>,
    /// The scripts that are running, outermost first.
    scripts: Vec<PathBuf>,
}

/// Why a run ended early.
pub enum Stop {
    Quit,
    Failed(Diagnostic),
    /// Nobody reads the output any more.
    Closed,
}

impl From<Diagnostic> for Stop {
    fn from(error: Diagnostic) -> Stop {
        Stop::Failed(error)
    }
}

impl From<std::io::Error> for Stop {
    fn from(error: std::io::Error) -> Stop {
        match error.kind() {
            std::io::ErrorKind::BrokenPipe => Stop::Closed,
            _ => Diagnostic::new(format!("input or output failed: {error}")).into(),
        }
    }
}

/// A statement after its computation: what to bind, and what to print.
struct Computed {
    statement: Statement,
    bindings: Vec<(String, Option<Value>)>,
    text: String,
    /// Paths and their contents.
    files: Vec<(String, String)>,
}

impl Session {
    /// An empty environment whose results are written in the given form.
    pub fn new(format: Format) -> Session {
        Session { format, ..Session::default() }
    }

    /// Limits the time of each statement.
    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.worker.timeout = timeout;
    }

    /// Runs statements and returns what they print. The first that fails ends the run and changes nothing.
    pub fn run(&mut self, text: &str) -> Result<String, Diagnostic> {
        let mut capture = Capture { text: String::new(), style: Style { format: self.format, ..Style::default() } };
        match self.run_text(text, None, &mut capture) {
            Err(Stop::Failed(error)) => Err(error),
            _ => Ok(capture.text),
        }
    }

    pub(super) fn run_text(&mut self, text: &str, origin: Option<&str>, console: &mut dyn Console) -> Result<(), Stop> {
        self.run_pieces(std::iter::once(Ok(text)), origin, console)
    }

    /// Runs text that arrives some whole lines at a time.
    pub(super) fn run_pieces(
        &mut self,
        pieces: impl Iterator<Item = std::io::Result<impl AsRef<str>>>,
        origin: Option<&str>,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        let mut splitter = Splitter::default();
        for piece in pieces {
            for input in syntax::lines(piece?.as_ref()).filter_map(|line| splitter.push(line)) {
                self.run_input(input, origin, console)?;
            }
        }
        splitter.finish().map_or(Ok(()), |input| self.run_input(input, origin, console))
    }

    pub(super) fn run_file(&mut self, path: &Path, console: &mut dyn Console) -> Result<(), Stop> {
        let (text, identity) = (files::read(path)?.0, path.canonicalize().unwrap_or_else(|_| path.into()));
        if self.scripts.contains(&identity) {
            return Err(Diagnostic::new(format!("{} loads itself", path.display())).into());
        }
        if self.scripts.len() == LOADS {
            return Err(Diagnostic::new(format!("scripts load one another past the limit of {LOADS}")).into());
        }
        self.inside(identity, |session| session.run_text(&text, Some(&path.display().to_string()), console))
    }

    /// Runs `work` as part of the script at `path`.
    pub(super) fn inside<T>(&mut self, path: PathBuf, work: impl FnOnce(&mut Session) -> T) -> T {
        self.scripts.push(path);
        let result = work(self);
        self.scripts.pop();
        result
    }

    fn run_input(&mut self, mut input: Input, origin: Option<&str>, console: &mut dyn Console) -> Result<(), Stop> {
        if self.echo {
            console.print(&transcript::echoed(&input.text))?;
            // A transcript is replayed one input at a time, and must read the same then.
            input.offset = 0;
        }
        let (input, origin) = (Arc::new(input), origin.filter(|_| !self.echo));
        for statement in &input.statements {
            let span =
                statement.clone().map_err(|error| Diagnostic::new(error.message).at(&input, error.span, origin))?;
            let blamed = |stop| {
                if let Stop::Failed(error) = stop { error.at(&input, span.clone(), origin).into() } else { stop }
            };
            if !input.text[span.clone()].trim().is_empty() {
                self.run_statement(&input, span.clone(), origin, console).map_err(blamed)?;
            }
        }
        Ok(())
    }

    fn run_statement(
        &mut self,
        input: &Arc<Input>,
        span: Span,
        origin: Option<&str>,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        let (start, style) = (Instant::now(), console.style());
        let job = (input.clone(), span.clone(), self.environment.clone());
        let computed = self.worker.run(move |ctx| {
            let (input, span, environment) = job;
            compute(&input, span, &environment, style, ctx)
                .map_err(|failure| (render::sentence(&failure.message, &environment, ctx), failure.span))
        })?;
        let Computed { statement, bindings, text, files } = computed
            .map_err(|(message, place)| Diagnostic::new(message).at(input, place.unwrap_or(span.clone()), origin))?;
        files.iter().try_for_each(|(path, contents)| files::replace(Path::new(path), contents.as_bytes()))?;
        match &statement.action {
            Action::Quit => return Err(Stop::Quit),
            Action::Load(path) => self.load(path, console)?,
            Action::Save(path) => files::replace(Path::new(path), self.script().as_bytes())?,
            Action::Help(topic) => {
                let page = help_page(topic.as_ref().map(|(name, _)| name.as_str()), style)?;
                console.print(&render::notice("help", &page, style))?;
            }
            _ => {}
        }
        if !bindings.is_empty() {
            self.journal.push(input.text[span].trim().into());
        }
        bindings.into_iter().for_each(|(name, value)| Arc::make_mut(&mut self.environment).set(name, value));
        console.print(&text)?;
        if statement.timed {
            console.remark(&format!("time: {:.1} ms\n", start.elapsed().as_secs_f64() * 1000.0));
        }
        Ok(())
    }

    /// A relative path is looked for beside the running script, and then in the working directory.
    fn load(&mut self, path: &str, console: &mut dyn Console) -> Result<(), Stop> {
        let beside = self.scripts.last().and_then(|script| Some(script.parent()?.join(path)));
        let path = beside.filter(|beside| beside.exists()).unwrap_or_else(|| path.into());
        let (before, journal, echo) = (self.environment.clone(), self.journal.len(), std::mem::take(&mut self.echo));
        let result = self.run_file(&path, console);
        self.echo = echo;
        if let Err(Stop::Failed(_)) = result {
            self.environment = before;
            self.journal.truncate(journal);
        }
        result
    }

    fn script(&self) -> String {
        self.journal.iter().fold("# npsh environment, format 1\n".into(), |script, statement| script + statement + "\n")
    }
}

/// The part of a statement that may be slow, and that touches nothing.
fn compute(
    input: &Input,
    span: Span,
    environment: &Environment,
    style: Style,
    ctx: &Context,
) -> eval::Result<Computed> {
    let statement = syntax::parse(&input.text, span)?;
    let effect = eval::execute(&statement.action, environment, ctx)?;
    let text = match (effect.output, &statement.action) {
        (Some(Output::Value(value, steps)), _) => render::value(&value, steps.as_deref(), environment, style, ctx),
        (Some(Output::Unequal(sides, span)), _) => {
            let [left, right] = sides.map(|side| render::summary(&side, 400, environment, ctx));
            let message =
                message![format!("the assertion is false: the left side is {left}, and the right side is {right}")];
            return Err(Failure { message, span: Some(span) });
        }
        (None, Action::List) => {
            let line = |(name, value): (&str, &Value)| {
                let room = style.bounded().columns().saturating_sub(name.len() + 3);
                format!("{name} = {}\n", render::summary(value, room, &environment.without(name), ctx))
            };
            render::notice("list", &environment.bindings().into_iter().map(line).collect::<String>(), style)
        }
        _ => String::new(),
    };
    let files = effect
        .files
        .into_iter()
        .map(|(path, picture)| (path, render::svg(&picture.plot, &picture.variables)))
        .collect();
    Ok(Computed { statement, bindings: effect.bindings, text, files })
}

/// A command's page ends in its example, which is really run.
fn help_page(topic: Option<&str>, style: Style) -> Result<String, Diagnostic> {
    let style = Style { format: Format::Text, ..style.bounded() };
    let Some(name) = topic else { return Ok(help::overview(style)) };
    let Some(page) = help::page(name, style) else {
        let hint = eval::suggestion(name, COMMANDS.iter().map(|command| command.name).chain(KEYWORDS));
        return Err(Diagnostic::new(format!("there is no command `{name}`{hint}")));
    };
    let Some(Command { example, .. }) = Command::named(name) else { return Ok(page) };
    // The indent keeps a transcript from taking the example for an input.
    let mut capture =
        Capture { text: format!("{PROMPT}{example}\n"), style: Style { width: Some(style.columns() - 2), ..style } };
    match Session::default().run_text(example, None, &mut capture) {
        Err(Stop::Failed(error)) => Err(error),
        _ => Ok(capture.text.lines().fold(page, |page, line| page + "  " + line + "\n")),
    }
}
