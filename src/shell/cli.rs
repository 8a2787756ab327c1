//! The command line.

use std::io::{IsTerminal, stderr, stdin};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::atomic::Ordering;
use std::time::Duration;

use clap::{CommandFactory, Parser};

use super::console::{Console, Streams, is_capable};
use super::session::{Session, Stop};
use super::worker::{BUSY, INTERRUPT};
use super::{files, prompt, transcript};
use crate::render::Format;

/// A shell for algebraic curves: Puiseux series, singularities, integral bases, genus and limit points.
///
/// With no file and no -e it gives a prompt, or runs standard input if that is a pipe. Type `help` there for the
/// commands. The exit status is 0, or 1 when a statement or a check failed, or 2 for a wrong call.
#[derive(Parser)]
#[command(name = "npsh", version)]
struct Flags {
    /// Scripts to run in order, in one environment; `-` is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Run this text, after the files
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true)]
    eval: Vec<String>,
    /// Stay at the prompt afterwards
    #[arg(short, long)]
    interactive: bool,
    /// Leave out the banner
    #[arg(short, long)]
    quiet: bool,
    /// Print one JSON object for each value
    #[arg(long, conflicts_with = "latex")]
    json: bool,
    /// Print LaTeX
    #[arg(long)]
    latex: bool,
    /// Print a transcript: each input, then its output
    #[arg(long)]
    echo: bool,
    /// Replay the files as transcripts, bare or fenced in Markdown, and show what differs
    #[arg(long, requires = "files", conflicts_with_all = ["eval", "interactive", "json", "latex", "echo"])]
    check: bool,
    /// Replay the files as --check does, and rewrite them
    #[arg(long, requires = "files", conflicts_with_all = ["eval", "interactive", "json", "latex", "echo"])]
    update: bool,
    /// Stop any statement that takes longer than this
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// When to use colour; auto respects NO_COLOR
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: clap::ColorChoice,
    /// Print the completion script for a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<clap_complete::Shell>,
    /// Print the man page
    #[arg(long, exclusive = true)]
    man: bool,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("a positive number of seconds is due")
}

/// Runs the `npsh` program on the process's arguments and streams.
pub fn main() -> ExitCode {
    let flags = Flags::parse();
    let format = if flags.json {
        Format::Json
    } else if flags.latex {
        Format::Latex
    } else {
        Format::Text
    };
    let mut streams = Streams { format, colour: flags.color, echo: flags.echo };
    // Outside a computation, such as while a pipe is silent, there is nothing to keep.
    let handler = || {
        if BUSY.load(Ordering::Relaxed) { INTERRUPT.store(true, Ordering::Relaxed) } else { prompt::exit_unless_open() }
    };
    ctrlc::set_handler(handler).ok();
    match run(&flags, &mut streams) {
        Ok(false) => ExitCode::FAILURE,
        Ok(true) | Err(Stop::Quit | Stop::Closed) => ExitCode::SUCCESS,
        Err(Stop::Failed(error)) => {
            streams.report(&error);
            ExitCode::FAILURE
        }
    }
}

/// Returns whether every check passed.
fn run(flags: &Flags, streams: &mut Streams) -> Result<bool, Stop> {
    if flags.man || flags.completions.is_some() {
        let mut page = Vec::new();
        match flags.completions {
            Some(shell) => clap_complete::generate(shell, &mut Flags::command(), "npsh", &mut page),
            None => clap_mangen::Man::new(Flags::command()).render(&mut page)?,
        }
        streams.print(&String::from_utf8_lossy(&page))?;
        return Ok(true);
    }
    if flags.check || flags.update {
        let mut passed = true;
        for path in &flags.files {
            if let Some(difference) = transcript::check(path, flags.update, flags.timeout)? {
                passed = flags.update;
                // The verdict stands even if nobody reads the difference.
                streams.print(&difference).ok();
            }
        }
        return Ok(passed);
    }
    let mut session = Session::new(streams.format);
    session.set_timeout(flags.timeout);
    (session.echo, session.worker.shows_progress) = (flags.echo, is_capable(&stderr()));
    let given = !flags.files.is_empty() || !flags.eval.is_empty();
    match run_scripts(flags, &mut session, streams) {
        Err(Stop::Failed(error)) if flags.interactive && stdin().is_terminal() => streams.report(&error),
        result => result?,
    }
    match stdin().is_terminal() {
        _ if given && !flags.interactive => {}
        true => prompt::run(&mut session, streams, flags.quiet || given)?,
        false => run_pipe(&mut session, streams)?,
    }
    Ok(true)
}

fn run_scripts(flags: &Flags, session: &mut Session, streams: &mut Streams) -> Result<(), Stop> {
    for path in &flags.files {
        if path.as_os_str() == "-" { run_pipe(session, streams)? } else { session.run_file(path, streams)? }
    }
    flags.eval.iter().try_for_each(|text| session.run_text(text, None, streams))
}

fn run_pipe(session: &mut Session, streams: &mut Streams) -> Result<(), Stop> {
    let mut stream = stdin().lock();
    session.run_pieces(std::iter::from_fn(|| files::next_piece(&mut stream).transpose()), None, streams)
}
