//! Matches the arguments and options of a call to its command, and runs the command.
//!
//! The *ledger* collects what a statement leaves beside its value, such as its traces and the
//! variables of its last command.

use std::cell::{OnceCell, RefCell};

use crate::algebra::{Context, Field, Reason, SpecialValue};
use crate::eval::evaluator::Evaluator;
use crate::eval::reading::Gluing;
use crate::eval::results::Description;
use crate::eval::{
    Answer, Circumstance, Command, Failure, Name, Report, Result, Role, Trace, Value, Variables,
    in_role, nearest_word, within,
};
use crate::syntax::{Expr, Kind, Span};

/// A call as its command sees it. Nothing in it is evaluated until the command asks.
pub struct Call<'a> {
    pub evaluator: Evaluator<'a>,
    /// The command's own, so that its trace is kept apart from those of other commands.
    pub ctx: &'a Context,
    pub(super) command: &'static str,
    pub arguments: Vec<&'a Expr>,
    options: Vec<GivenOption<'a>>,
    /// The value of each argument, once it has been asked for.
    values: Vec<OnceCell<Result<Value>>>,
    /// The names in which the result, the trace and the errors are written.
    variables: RefCell<Variables>,
    /// The variable that was put to 1, if a projective curve was taken in a chart.
    chart: RefCell<Option<Name>>,
    parameters: RefCell<Vec<Name>>,
    /// The field of the input, once it is found to have parameters.
    pub(super) generic_field: RefCell<Option<Field>>,
}

/// `name = value`
struct GivenOption<'a> {
    name: &'a str,
    value: &'a Expr,
}

/// How a call does not fit its command. A `signature` is that of the command.
#[derive(Debug)]
pub enum Misfit {
    TooFewArguments {
        command: &'static str,
        least: usize,
        given: usize,
        signature: String,
    },
    TooManyArguments {
        signature: String,
    },
    RepeatedOption {
        option: String,
    },
    UnknownOption {
        command: &'static str,
        option: String,
        signature: String,
        /// An option of the command that is spelt almost the same.
        nearest: Option<&'static str>,
    },
    UnknownChoice {
        option: String,
        choices: Vec<String>,
        /// As it was typed.
        found: String,
    },
}

impl Reason for Misfit {}

/// The value of the call `name(items)`, which stands at `span`.
pub fn run(evaluator: Evaluator, name: &str, items: &[Expr], span: &Span) -> Result<Value> {
    let Some(command) = Command::named(name) else {
        let name_span = span.start..span.start + name.len();
        return Err(Failure::at(&name_span, evaluator.unknown_call(name, items)));
    };
    // A fork is cancelled with its parent, and keeps a trace of its own.
    let ctx = evaluator.ctx.fork();
    let listed = OnceCell::new();
    let mut call = Call::new(evaluator, command, items, &ctx)?;
    call.evaluator.gluing = call.gluing(command, &listed);
    evaluator.check_extent_of_call(name, span);
    let earlier = evaluator.ledger.borrow().generic.len();
    let (result, assumptions) = ctx.assuming(|| (command.run)(&call));
    let again = |value: &SpecialValue| {
        let inner = evaluator.with_context(&ctx);
        inner.at_special_value(value, |inner| run(inner, name, items, span))
    };
    let result = result.and_then(|value| call.finished(value, assumptions, earlier, again));

    let variables = call.variables();
    let chart = call.chart.take();
    let is_generic = call.generic_field.take().is_some();
    drop(call);
    let mut ledger = evaluator.ledger.borrow_mut();
    ledger.variables = variables.clone();
    let entries = ctx.into_trace();
    if !entries.is_empty() {
        let variables = variables.clone().beside(evaluator.environment.numbers());
        ledger.traces.push(Trace { variables, entries });
    }
    result.map_err(|mut failure| {
        failure.circumstances.extend(chart.map(Circumstance::Chart));
        if is_generic {
            let parameters = variables.parameters().to_vec();
            failure
                .circumstances
                .push(Circumstance::Generic(parameters));
        }
        failure.variables.get_or_insert(Box::new(variables));
        failure
    })
}

impl<'a> Call<'a> {
    /// The command's result, for an input over the field `base`.
    pub fn report(&self, base: &Field, answer: impl Description + Into<Answer>) -> Result<Value> {
        Ok(Report::new(
            answer.into(),
            base,
            self.variables(),
            self.chart.borrow().clone(),
        )
        .into())
    }

    /// Sets the names in which this command's result, trace and errors are written.
    pub fn name_variables(&self, names: &[Name]) {
        self.variables.replace(Variables::new(names));
    }

    pub fn variables(&self) -> Variables {
        let parameters = self.parameters.borrow().clone();
        self.variables.borrow().clone().with_parameters(parameters)
    }

    /// Sets the names that made-up ones must avoid, beside those of the variables.
    pub fn name_parameters(&self, names: &[Name]) {
        self.parameters.replace(names.to_vec());
    }

    /// The arguments that have been evaluated.
    pub(super) fn known_values(&self) -> impl Iterator<Item = &Value> {
        self.values
            .iter()
            .filter_map(|cell| cell.get()?.as_ref().ok())
    }

    /// The names of `vars` are kept in `listed`. If that option is wrong, the command will say so.
    fn gluing(&self, command: &Command, listed: &'a OnceCell<Vec<Name>>) -> Gluing<'a> {
        let typed = self.expression("vars").into_iter().flat_map(names_in);
        let evaluated = || self.vars().ok().flatten().unwrap_or_default();
        let listed = listed.get_or_init(|| match self.expression("vars").map(|vars| &vars.kind) {
            Some(Kind::List(_) | Kind::Tuple(_)) | None => typed.collect(),
            Some(_) => evaluated(),
        });
        let is = |test: fn(&Kind) -> bool| self.arguments.iter().any(|expr| test(&expr.kind));
        let is_pair = command.name == "implicitize" || is(|kind| matches!(kind, Kind::Tuple(_)));
        Gluing {
            listed,
            is_in_curve: command.takes_curves() && !is(|kind| matches!(kind, Kind::List(_))),
            is_in_pair: is_pair,
        }
    }

    pub(super) fn name_chart(&self, unit: Name) {
        self.chart.replace(Some(unit));
    }

    /// The first argument. The command must require one.
    pub fn subject(&self) -> Result<Value> {
        self.value_of_argument(0)
    }

    /// Each is evaluated only once.
    fn value_of_argument(&self, index: usize) -> Result<Value> {
        let evaluate = || self.value(self.arguments[index]);
        self.values[index].get_or_init(evaluate).clone()
    }

    /// An argument that the command requires, converted. `Call::new` has checked that it is there.
    pub fn argument<T>(
        &self,
        index: usize,
        convert: impl FnOnce(&Value) -> Result<T>,
    ) -> Result<T> {
        let value = self.value_of_argument(index)?;
        self.in_argument(index, || convert(&value))
    }

    /// Runs `work` on what an argument gave, and blames that argument for a failure.
    pub fn in_argument<T>(&self, index: usize, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let span = &self.arguments[index].span;
        within(span, || in_role(self.role_of(index), work))
    }

    pub fn role_of(&self, index: usize) -> Role {
        Role::Argument {
            command: self.command,
            position: (self.arguments.len() > 1).then_some(index),
        }
    }

    /// An argument that may be left out, converted.
    pub fn optional<T>(
        &self,
        index: usize,
        convert: impl FnOnce(&Value) -> Result<T>,
    ) -> Result<Option<T>> {
        let is_given = index < self.arguments.len();
        is_given.then(|| self.argument(index, convert)).transpose()
    }

    /// An option, converted.
    pub fn option<T>(
        &self,
        name: &'static str,
        convert: impl FnOnce(&Value) -> Result<T>,
    ) -> Result<Option<T>> {
        let given = self.expression(name);
        given
            .map(|expr| self.read(expr, Role::Option(name), convert))
            .transpose()
    }

    /// An option that is one of a few words, with or without quotes. The first is the default.
    pub fn choice<T: Copy>(&self, name: &str, choices: &[(&str, T)]) -> Result<T> {
        let Some(expr) = self.expression(name) else {
            let (_, default) = choices[0];
            return Ok(default);
        };
        if let Kind::Name(typed) | Kind::Text(typed) = &expr.kind
            && let Some((_, choice)) = choices.iter().find(|(word, _)| word == typed)
        {
            return Ok(*choice);
        }
        let misfit = Misfit::UnknownChoice {
            option: name.into(),
            choices: choices.iter().map(|(word, _)| word.to_string()).collect(),
            found: self.evaluator.quoted(expr).into(),
        };
        Err(Failure::at(&expr.span, misfit))
    }

    pub fn has(&self, option: &str) -> bool {
        self.expression(option).is_some()
    }

    /// The value of an option as it was typed.
    pub fn expression(&self, option: &str) -> Option<&'a Expr> {
        let given = self.options.iter().find(|given| given.name == option)?;
        Some(given.value)
    }

    /// Evaluates and converts any part of the call; a failure of either is blamed on that part.
    pub fn read<T>(
        &self,
        expr: &Expr,
        role: Role,
        convert: impl FnOnce(&Value) -> Result<T>,
    ) -> Result<T> {
        self.ctx
            .quietly(|| self.evaluator.read(expr, role, convert))
    }

    /// An argument's own steps are no part of this command's trace.
    fn value(&self, expr: &Expr) -> Result<Value> {
        self.ctx.quietly(|| self.evaluator.value(expr))
    }

    /// Sorts the items into arguments and options.
    fn new(
        evaluator: Evaluator<'a>,
        command: &Command,
        items: &'a [Expr],
        ctx: &'a Context,
    ) -> Result<Call<'a>> {
        let mut call = Call {
            evaluator: evaluator.with_context(ctx),
            ctx,
            command: command.name,
            arguments: Vec::new(),
            options: Vec::new(),
            values: vec![OnceCell::new(); items.len()],
            chart: RefCell::default(),
            parameters: RefCell::default(),
            generic_field: RefCell::default(),
            variables: RefCell::new(evaluator.ledger.borrow().variables.clone()),
        };
        for item in items {
            within(&item.span, || call.accept(command, item))?;
        }
        let least = command.arity.least;
        if call.arguments.len() < least {
            let misfit = Misfit::TooFewArguments {
                command: command.name,
                least,
                given: call.arguments.len(),
                signature: command.signature(),
            };
            return Err(misfit.into());
        }
        Ok(call)
    }

    /// `name = value` is an option if the command has one of that name. Otherwise it is an
    /// equation, and so an argument, as in `genus(y = x^2)`.
    fn accept(&mut self, command: &Command, item: &'a Expr) -> Result<()> {
        match item.as_assignment() {
            Some((name, _)) if self.has(name) => {
                let option = name.into();
                return Err(Misfit::RepeatedOption { option }.into());
            }
            Some((name, value)) if command.option_names().any(|known| known == name) => {
                self.options.push(GivenOption { name, value });
            }
            _ if command.arity.has_room_after(self.arguments.len()) => self.arguments.push(item),
            Some((name, _)) => {
                let misfit = Misfit::UnknownOption {
                    command: command.name,
                    option: name.into(),
                    signature: command.signature(),
                    nearest: nearest_word(name, command.option_names()),
                };
                return Err(misfit.into());
            }
            None => {
                let signature = command.signature();
                return Err(Misfit::TooManyArguments { signature }.into());
            }
        }
        Ok(())
    }
}

fn names_in(expr: &Expr) -> Vec<Name> {
    let mut names = Vec::new();
    expr.walk(&mut |inner| names.extend(inner.as_name().map(Name::from)));
    names
}
