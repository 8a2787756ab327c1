//! Runs text, for the prompt, scripts, transcripts and help alike.
//!
//! Text is cut into inputs (a line and those that continue it), and an input into statements at
//! its semicolons. A statement is first computed, as a job that changes nothing and that the host
//! may abandon. Only after that are files written, names bound and results shown.

use std::mem;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::console::{Capture, Console};
use super::help;
use super::host::Host;
use super::journal::Definition;
use super::place::Place;
use super::printed::{Printed, Remedy};
use super::remainder::looks_like_remainder;
use super::saved::{self, Mark};
use super::scripts::{self, Scripts};
use super::statement::{Computed, compute};
use super::stop::Stop;
use super::workspace::Workspace;
use crate::algebra::Context;
use crate::eval::{Failure, Source};
use crate::render::session::{self, SessionError, SessionNote};
use crate::render::{self, Diagnostic, Style};
use crate::syntax::{self, Action, Dialect, Input, Span, Splitter, SyntaxError};

#[derive(Default)]
pub struct Interpreter<H> {
    host: H,
    workspace: Workspace,
    scripts: Scripts,
    mode: Mode,
    /// The time that each statement may take.
    timeout: Option<Duration>,
    /// Whether the last input ended in a formula, which a sign on the next line could continue.
    is_after_formula: bool,
    printed: Option<Arc<Printed>>,
}

/// How statements are run for now. A file has its own mode while it runs.
#[derive(Clone, Copy, Default)]
struct Mode {
    /// Each input is printed before its output.
    echoes: bool,
    /// Statements only bind: they print nothing and write no file.
    is_silent: bool,
    /// Which release's reading they get. A saved file names it by the number of its format.
    dialect: Dialect,
}

/// The two ways to run a file.
#[derive(Clone, Copy)]
enum FileKind {
    /// As if its lines were typed.
    Script,
    /// In silence and apart from the present bindings, to which it then adds its own.
    SavedEnvironment,
}

impl<H: Host> Interpreter<H> {
    pub fn new(host: H) -> Interpreter<H> {
        Interpreter {
            host,
            workspace: Workspace::default(),
            scripts: Scripts::default(),
            mode: Mode::default(),
            timeout: None,
            is_after_formula: false,
            printed: None,
        }
    }

    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.timeout = timeout;
    }

    /// From now on each input is printed before its output, as in a transcript.
    pub fn echo_inputs(&mut self) {
        self.mode.echoes = true;
    }

    /// From now on the inputs count as lines of this file, so `load` looks beside it first.
    pub fn take_inputs_as_from(&mut self, path: PathBuf) {
        self.scripts.start(path);
    }

    pub fn workspace(&self) -> &Workspace {
        &self.workspace
    }

    pub fn is_after_formula(&self) -> bool {
        self.is_after_formula
    }

    /// Runs statements up to the first that fails, and returns what they print.
    pub fn output_of(&mut self, text: &str, style: Style) -> Result<String, Diagnostic> {
        let mut capture = Capture::new(style);
        match self.run_text(text, &mut capture) {
            Ok(()) | Err(Stop::Quit | Stop::Closed) => Ok(capture.text()),
            Err(Stop::Failed(error)) => Err(error),
        }
    }

    /// Runs statements up to the first that fails.
    pub fn run_text(&mut self, text: &str, console: &mut dyn Console) -> Result<(), Stop> {
        self.run_lines(text, None, console)
    }

    /// Runs what a `Splitter` has gathered, for a caller whose lines come one at a time.
    pub fn run_inputs(
        &mut self,
        inputs: Vec<Input>,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        for input in inputs {
            self.run_input(input, None, console)?;
        }
        Ok(())
    }

    /// Runs a file from the command line, where release 0.1 ran its saved files as scripts.
    pub fn run_file(&mut self, path: &Path, console: &mut dyn Console) -> Result<(), Stop> {
        let text = self.host.read(path)?;
        let kind = match saved::format_of(&text) {
            Some(format) if format > saved::FIRST_FORMAT => FileKind::SavedEnvironment,
            _ => FileKind::Script,
        };
        self.run_contents(path, &text, kind, console)
    }

    /// `origin` names the file that holds the text, here and below.
    fn run_lines(
        &mut self,
        text: &str,
        origin: Option<&str>,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        let mut splitter = Splitter::default();
        for line in syntax::lines(text) {
            for input in splitter.push(line) {
                self.run_input(input, origin, console)?;
            }
        }
        for input in splitter.finish() {
            self.run_input(input, origin, console)?;
        }
        Ok(())
    }

    fn run_input(
        &mut self,
        mut input: Input,
        mut origin: Option<&str>,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        if self.mode.echoes {
            console.print(&session::echoed(&input.text))?;
            // A transcript is replayed one input at a time, and its errors must read the same then.
            input.offset = 0;
            origin = None;
        }
        let input = &Arc::new(input);
        for statement in &input.statements {
            let span = match statement {
                Ok(span) => span.clone(),
                Err(error) => return Err(self.syntax_error(error, input, origin).into()),
            };
            let place = Place {
                input,
                span,
                origin,
            };
            if syntax::is_empty(place.text()) {
                continue;
            }
            self.run_statement(&place, console)
                .map_err(|stop| place.blame(stop))?;
            self.watch_for_broken_formula(&place, console);
        }
        Ok(())
    }

    fn syntax_error(&self, error: &SyntaxError, input: &Input, origin: Option<&str>) -> Diagnostic {
        let failure = Failure::from(error.clone());
        let message = render::failure(&failure, self.workspace.environment(), &Context::current());
        Diagnostic::new(message).at(input, error.span.clone(), origin)
    }

    /// Notes a line such as `- x^3` under `f = y^2`, which has run as a statement of its own.
    fn watch_for_broken_formula(&mut self, place: &Place, console: &mut dyn Console) {
        if self.is_after_formula
            && !self.mode.is_silent
            && place.starts_input()
            && looks_like_remainder(place.text(), self.workspace.journal())
        {
            console.note(&SessionNote::SeparateStatement.to_string());
        }
        self.is_after_formula = place.ends_input() && syntax::ends_in_formula(place.text());
    }

    fn run_statement(&mut self, place: &Place, console: &mut dyn Console) -> Result<(), Stop> {
        let start = self.host.now();
        let style = if self.mode.is_silent {
            None
        } else {
            Some(console.style())
        };
        let computed = match self.compute(place, style)? {
            Ok(computed) => computed,
            Err(refused) => return self.retry(refused, place, console),
        };
        let action = &computed.statement.action;

        for (path, contents) in &computed.files {
            self.host.write(&self.host.path(path), contents)?;
        }
        self.carry_out(action, style, console)?;

        if let Some((value, variables)) = computed.result {
            self.printed = Some(Arc::new(Printed {
                value,
                variables,
                environment: self.workspace.environment().clone(),
            }));
        }
        for (name, value) in computed.bindings {
            let Some(value) = value else {
                self.workspace.forget(name);
                continue;
            };
            let definition = Definition {
                // Each of the names that one statement declares may be forgotten alone.
                statement: match action {
                    Action::Declare(_) => format!("parameters {name}"),
                    _ => place.text().trim().into(),
                },
                dialect: self.mode.dialect,
                reads: computed.reads.clone(),
            };
            self.workspace.bind(name, value, definition);
        }
        if changes_bindings(action) && !self.scripts.is_any_running() {
            console.bindings_changed(&self.workspace);
        }

        for passage in computed.output {
            console.show(passage)?;
        }
        for note in &computed.notes {
            console.note(note);
        }
        if computed.statement.timed && !self.mode.is_silent {
            console.remark(&session::timing(self.host.now() - start));
        }
        Ok(())
    }

    /// Parses, evaluates and renders a statement, as one job. Without a style nothing is rendered.
    fn compute(
        &self,
        place: &Place,
        style: Option<Style>,
    ) -> Result<Result<Computed, Refused>, Diagnostic> {
        let input = place.input.clone();
        let span = place.span.clone();
        let environment = self.workspace.environment().clone();
        let dialect = self.mode.dialect;
        let printed = self.printed.clone().filter(|_| !self.mode.is_silent);
        self.host.run(self.timeout, move |ctx| {
            let text = &input.text[..span.end];
            let source = Source { text, dialect };
            let printed = printed.as_deref();
            let computed = compute(source, span.clone(), &environment, printed, style, ctx);
            // Wording a failure may be slow too, since it writes formulas.
            computed.map_err(|failure| Refused {
                message: render::failure(&failure, &environment, ctx),
                remedy: printed.and_then(|printed| printed.remedy(&failure, &environment, ctx)),
                span: failure.span.unwrap_or(span),
            })
        })
    }

    /// Runs a statement again if a name of the last result would mend it. If it fails even then,
    /// the name is not bound.
    fn retry(
        &mut self,
        refused: Refused,
        place: &Place,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        let error = Stop::from(place.blame_part(Diagnostic::new(refused.message), refused.span));
        let Some(Remedy { name, statements }) = refused.remedy else {
            return Err(error);
        };
        let before = self.workspace.snapshot();
        let outer_mode = self.mode;
        self.mode.echoes = false;
        self.mode.is_silent = true;
        let bound = self.run_lines(&statements.join("\n"), None, console);
        self.mode = outer_mode;

        let outcome = bound
            .map_err(|_| error)
            .and_then(|()| self.run_statement(place, console));
        match outcome {
            Ok(()) => {
                console.note(&SessionNote::BoundFromResult { name, statements }.to_string());
                console.bindings_changed(&self.workspace);
            }
            Err(_) => self.workspace.roll_back(before),
        }
        outcome
    }

    /// Does the statements that act on the session itself. In silence only `load` does anything.
    fn carry_out(
        &mut self,
        action: &Action,
        style: Option<Style>,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        if let Action::Load(typed) = action {
            return self.load(&self.host.path(typed), console);
        }
        let Some(style) = style else {
            return Ok(());
        };
        match action {
            Action::Quit => return Err(Stop::Quit),
            Action::Save(typed) => {
                let path = self.host.path(typed);
                self.host.write(&path, &self.workspace.saved_text())?;
                self.scripts.record_saved(path);
            }
            Action::Help(topic) => {
                let topic = topic.as_ref().map(|(name, _)| name.as_str());
                console.show(help::page(topic, style, &self.host)?)?;
            }
            _ => {}
        }
        Ok(())
    }

    /// A load that fails binds nothing.
    fn load(&mut self, typed: &Path, console: &mut dyn Console) -> Result<(), Stop> {
        let path = self.scripts.locate(typed, &self.host, console);
        let text = self.host.read(&path)?;
        let kind = match saved::format_of(&text) {
            Some(_) => FileKind::SavedEnvironment,
            None => FileKind::Script,
        };
        let before = self.workspace.snapshot();
        // A transcript shows the `load`, and not the lines of the file.
        let echoes = mem::replace(&mut self.mode.echoes, false);
        let result = self.run_contents(&path, &text, kind, console);
        self.mode.echoes = echoes;
        if let Err(Stop::Failed(_)) = result {
            self.workspace.roll_back(before);
        }
        result
    }

    fn run_contents(
        &mut self,
        path: &Path,
        text: &str,
        kind: FileKind,
        console: &mut dyn Console,
    ) -> Result<(), Stop> {
        self.scripts.check_may_start(path, &self.host)?;
        let origin = path.display().to_string();
        let outer_mode = self.mode;
        self.mode.dialect = dialect_of_file(path, text)?;
        self.scripts.start(scripts::identity(path, &self.host));
        let result = match kind {
            FileKind::Script => self.run_lines(text, Some(&origin), console),
            FileKind::SavedEnvironment => {
                self.mode.echoes = false;
                self.mode.is_silent = true;
                self.restore(text, &origin, console)
            }
        };
        self.scripts.end();
        self.mode = outer_mode;
        result
    }

    /// Runs a saved file as a section: in an empty environment, whose bindings then join the
    /// earlier ones. Its marks, which are special comment lines, open and close further sections
    /// within that one, or change the dialect.
    fn restore(&mut self, text: &str, origin: &str, console: &mut dyn Console) -> Result<(), Stop> {
        let whole_file = self.workspace.begin_section();
        let mut open_sections = Vec::new();
        let mut result = Ok(());
        for input in inputs_of(text) {
            match Mark::read(&input.text) {
                Some(Mark::BeginSection) => open_sections.push(self.workspace.begin_section()),
                Some(Mark::EndSection) => {
                    if let Some(section) = open_sections.pop() {
                        self.workspace.end_section(section);
                    }
                }
                Some(Mark::Dialect(dialect)) => self.mode.dialect = dialect,
                None => result = self.run_input(input, Some(origin), console),
            }
            if result.is_err() {
                break;
            }
        }
        for section in open_sections.into_iter().rev() {
            self.workspace.end_section(section);
        }
        self.workspace.end_section(whole_file);
        result
    }
}

/// A statement's failure, in words.
struct Refused {
    message: String,
    /// The part of the input that is to blame.
    span: Span,
    remedy: Option<Remedy>,
}

/// Whether the action changes the user's bindings, of which `ans` is not one.
fn changes_bindings(action: &Action) -> bool {
    matches!(
        action,
        Action::Bind { .. }
            | Action::Define(_)
            | Action::Declare(_)
            | Action::Where(_)
            | Action::Forget(_)
            | Action::Load(_)
    )
}

fn dialect_of_file(path: &Path, text: &str) -> Result<Dialect, SessionError> {
    let Some(format) = saved::format_of(text) else {
        return Ok(Dialect::Current);
    };
    saved::dialect_of(format).ok_or_else(|| SessionError::LaterFormat {
        path: path.into(),
        format,
    })
}

fn inputs_of(text: &str) -> Vec<Input> {
    let mut splitter = Splitter::default();
    let mut inputs = Vec::new();
    for line in syntax::lines(text) {
        inputs.extend(splitter.push(line));
    }
    inputs.extend(splitter.finish());
    inputs
}
