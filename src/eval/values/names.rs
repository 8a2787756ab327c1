//! Names for the generators of towers of fields.
//!
//! Each *level* of a tower adjoins one generator, a root of a polynomial over the level below. The
//! mathematics leaves it nameless. It gets a name when a value is printed or a field is indexed:
//! the one that the user bound to that number, or I, or else the first free one of a, b, c, d, a1,
//! b1 and so on.

use std::collections::BTreeSet;
use std::slice;

use super::Sort;
use super::environment::Environment;
use super::value::{Record, Value, record};
use crate::algebra::{Context, Elem, Field, Label, Multivariate, extends};
use crate::eval::Variables;
use crate::eval::{Formula, Name};

/// The names given so far within one value.
#[derive(Clone)]
pub struct Names<'a> {
    environment: &'a Environment,
    pub ctx: &'a Context,
    /// The variables that no generator may be named after.
    variables: BTreeSet<Name>,
    /// Those of them that a value other than a result has itself.
    own_variables: BTreeSet<Name>,
    /// The field of the input, if the value is the result of a command. A level above it stands for
    /// a class of conjugates, unless it is a radical.
    base: Option<Field>,
    /// Whether it is the result of `cases`, whose headings say what each special value is.
    are_cases: bool,
    /// In the order in which they were named.
    pub generators: Vec<Generator>,
    /// The names that were asked for since this was last emptied.
    pub mentioned: BTreeSet<Name>,
}

#[derive(Clone, Debug)]
pub struct Generator {
    pub level: Field,
    pub name: Name,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    /// The user gave it this name, or it is I.
    Bound,
    /// One complex number, with a made-up name.
    Definite,
    /// Any root of its polynomial, with a made-up name. So is every unbound generator of a finite
    /// field.
    Class,
}

impl<'a> Names<'a> {
    /// Names that clash with nothing in `value` or the environment.
    pub fn new(environment: &'a Environment, value: &Value, ctx: &'a Context) -> Names<'a> {
        let mut variables = BTreeSet::new();
        value.collect_variables(&mut variables);
        let base = match value {
            Value::Report(report) => Some(report.base.clone()),
            _ => None,
        };
        Names {
            environment,
            ctx,
            own_variables: variables
                .iter()
                .filter(|_| base.is_none())
                .cloned()
                .collect(),
            variables,
            base,
            are_cases: value.sort() == Sort::Report { kind: "cases" },
            generators: Vec::new(),
            mentioned: BTreeSet::new(),
        }
    }

    /// The same names, which also avoid these variables.
    pub fn avoiding(mut self, variables: &Variables) -> Names<'a> {
        self.variables
            .extend(variables.iter().chain(variables.parameters()).cloned());
        self
    }

    /// The variables that the names avoid.
    pub fn variables(&self) -> impl Iterator<Item = &Name> {
        self.variables.iter()
    }

    /// The name of a level's generator. The levels below it are named first.
    pub fn of(&mut self, level: &Field) -> Name {
        let name = self.find_or_give(level, level.parameters());
        self.mentioned.insert(name.clone());
        name
    }

    /// A level of constants has the same name with and without the `parameters`.
    fn find_or_give(&mut self, level: &Field, parameters: &[Label]) -> Name {
        self.variables
            .extend(parameters.iter().cloned().map(Name::from));
        let level = without_idle_parameters(level);
        let mut known = self.generators.iter();
        if let Some(known) = known.find(|known| is_same_level(&known.level, level)) {
            return known.name.clone();
        }
        if let Some(parent) = level.parent()
            && parent.depth() > 0
        {
            self.find_or_give(parent, parameters);
        }
        let (name, origin) = match self.bound(level) {
            _ if let Some(name) = self.special(level) => match self.are_cases {
                true => (name, Origin::Bound),
                false => (name, Origin::Class),
            },
            Some(name) => (name, Origin::Bound),
            None if adjoins_imaginary_unit(level) => ("I".into(), Origin::Bound),
            None if self.is_class(level) || !level.is_number_field() => {
                (self.first_free(), Origin::Class)
            }
            None => (self.first_free(), Origin::Definite),
        };
        self.generators.push(Generator {
            level: level.clone(),
            name: name.clone(),
            origin,
        });
        name
    }

    /// The parameter that the generator is a special value of, unless that name is in use.
    fn special(&self, level: &Field) -> Option<Name> {
        let name = Name::from(level.label()?.clone());
        let is_taken = self.generators.iter().any(|known| known.name == name)
            || self.own_variables.contains(&name);
        (self.are_cases || !is_taken).then_some(name)
    }

    /// The oldest name that the user bound to this level's generator.
    pub fn bound(&self, level: &Field) -> Option<Name> {
        let level = without_idle_parameters(level);
        if self.is_class(level) {
            return None;
        }
        for (name, value) in self.environment.bindings() {
            if name != "ans"
                && !self.variables.contains(name)
                && let Value::Formula(f) = value
                && let Some(number) = f.as_number()
                && self.is_generator(&number, level)
            {
                return Some(name.into());
            }
        }
        None
    }

    /// A level as JSON lists it: its name, and its polynomial in that name.
    pub fn record(&mut self, level: &Field) -> Record {
        let name = self.of(level);
        let polynomial = level.defining_polynomial().expect("a level has one");
        let polynomial = Multivariate::from_poly(polynomial, 0);
        record![
            name: &*name,
            polynomial: Formula::polynomial(polynomial, slice::from_ref(&name)),
        ]
    }

    /// A complex number also names its own reduction modulo a prime.
    fn is_generator(&self, number: &Elem, level: &Field) -> bool {
        if number.smallest_field().depth() == 0 {
            return false;
        }
        // A finite level may remember the level of a number field that it is the reduction of.
        let level = match level.reduced_from() {
            Some(complex) if number.field().characteristic() == 0 => complex,
            _ => level,
        };
        let is_same = number.is_same_number(&level.generator(), self.ctx);
        is_same.unwrap_or(false)
    }

    /// Whether the command adjoined the level, and not as a radical, which is one definite root.
    fn is_class(&self, level: &Field) -> bool {
        match &self.base {
            Some(base) => level.depth() > base.depth() && level.radical().is_none(),
            None => false,
        }
    }

    fn first_free(&self) -> Name {
        const LETTERS: [char; 4] = ['a', 'b', 'c', 'd'];
        let taken = self.taken();
        let plain = LETTERS.map(String::from).into_iter();
        let numbered = (1usize..).flat_map(|n| LETTERS.map(|letter| format!("{letter}{n}")));
        let mut candidates = plain.chain(numbered);
        let free = candidates.find(|name| !taken.contains(name.as_str()));
        free.expect("the names never end").into()
    }

    /// The names of variables, generators and bindings, and the variables of bound formulas.
    fn taken(&self) -> BTreeSet<Name> {
        let mut taken = self.variables.clone();
        for generator in &self.generators {
            taken.insert(generator.name.clone());
        }
        for (name, value) in self.environment.bindings() {
            taken.insert(name.into());
            if let Value::Formula(_) = value {
                value.collect_variables(&mut taken);
            }
        }
        taken
    }
}

fn without_idle_parameters(level: &Field) -> &Field {
    match level.has_algebraic_functions() {
        true => level,
        false => level.constants(),
    }
}

/// Whether two levels share a name. Two copies of a finite field do, if they agree on what they
/// were reduced from, and so do two of an algebraic function.
fn is_same_level(known: &Field, level: &Field) -> bool {
    known.is_identical(level)
        || (!level.is_number_field() && known == level && extends(known, level))
}

fn adjoins_imaginary_unit(level: &Field) -> bool {
    level
        .radical()
        .is_some_and(|radical| radical.index == 2 && (-&radical.radicand).is_one())
}
