//! What to advise when an input has a variable that its command does not work in.
//!
//! The variable may be a slip of spelling, as `ax` is for a*x. Or the input is written in other
//! letters, which `vars` can list; or it is a form with a slip in it; or the
//! variable needs a value, or must be declared as a parameter.
//!
//! A `Name` has an `argument` if it was written as an unknown function, as a(x) has x.

use crate::eval::reading::{Glued, NameDoubt};
use crate::eval::{Environment, Name};

/// What `vars` lists.
#[derive(Clone, Copy, PartialEq)]
pub enum Ambient {
    /// Two variables, of a curve or a differential equation.
    Plane,
    /// Any number, of a system.
    Space,
}

/// An `argument` here is the input as it was typed.
#[derive(Debug)]
pub enum Advice {
    /// The whole input is one name, which was probably thought to be bound.
    Bind {
        argument: String,
    },
    Respell(Slip),
    List(VarsOption),
    RespellOrList {
        slip: Slip,
        vars: VarsOption,
    },
    Substitute(Substitution),
    /// Several letters could be the two variables, and neither of the usual ones occurs.
    ListTwo,
    ListOrSubstitute {
        vars: VarsOption,
        substitution: Substitution,
    },
    /// It is in x, y and z, but is no form.
    MakeHomogeneous(Substitution),
}

/// What a variable may have been meant as.
#[derive(Debug)]
pub enum Slip {
    /// a(x) for a*x.
    Function { function: Name, argument: Name },
    /// i for I.
    ImaginaryUnit,
    /// x and X for one variable.
    Case { name: Name, other: Name },
    /// `ax` for a*x.
    Product { name: Name, glued: Glued },
    /// One that is doubted in any formula, such as `pi` or `sqrt2`.
    Other(NameDoubt),
}

/// A value for the option `vars`.
#[derive(Debug)]
pub enum VarsOption {
    Pair([Name; 2]),
    /// Those of a projective curve.
    Three(Vec<Name>),
    List(Vec<Name>),
}

/// A call of `subs` that gives values to the parameters of an input.
#[derive(Debug)]
pub struct Substitution {
    pub argument: String,
    pub parameters: Vec<Parameter>,
}

#[derive(Debug)]
pub struct Parameter {
    pub name: Name,
    /// A binding does not reach into a formula that exists already, but `subs` can put it there.
    pub is_bound: bool,
}

/// The variables that an input has, against those that it should have.
pub struct Discrepancy<'a> {
    /// In alphabetical order. At least one is not listed.
    pub found: &'a [Name],
    /// Those that the command works in. In the plane they are two, the independent one first.
    pub listed: &'a [Name],
    pub ambient: Ambient,
    /// Whether the input is homogeneous in three variables.
    pub is_projective: bool,
    /// The input as it was typed.
    pub argument: &'a str,
    pub environment: &'a Environment,
}

impl Discrepancy<'_> {
    /// A slip comes first, since `vars` or a value would then give another curve than was meant.
    pub fn advice(&self) -> Advice {
        if self.unlisted().all(|name| **name == *self.argument) {
            let argument = self.argument.into();
            return Advice::Bind { argument };
        }
        let slip = self.unlisted().find_map(|name| self.slip(name));
        let has_function = self.unlisted().any(|name| name.argument().is_some());
        // Names such as x1 and x2 are more likely variables than slips for powers of x.
        let is_one_family = self
            .found
            .iter()
            .all(|name| without_index(name) == without_index(&self.found[0]));
        match (slip, self.vars()) {
            (Some(slip), _) if has_function => Advice::Respell(slip),
            (Some(_), Some(vars)) if is_one_family && self.found.len() > 1 => Advice::List(vars),
            (Some(slip), Some(vars)) => Advice::RespellOrList { slip, vars },
            (Some(slip), None) if !(is_one_family && self.is_projective) => Advice::Respell(slip),
            (None, Some(vars)) if self.ambient == Ambient::Space => Advice::ListOrSubstitute {
                vars,
                substitution: self.substitution(),
            },
            (None, Some(vars)) => Advice::List(vars),
            _ if self.is_projective && !self.unlisted().any(|name| self.is_bound(name)) => {
                Advice::ListOrSubstitute {
                    vars: VarsOption::Three(self.in_projective_order()),
                    substitution: self.substitution(),
                }
            }
            _ if matches!(self.found, [_, _, z] if z.eq_ignore_ascii_case("z")) => {
                Advice::MakeHomogeneous(self.substitution())
            }
            _ if !self.listed.iter().any(|name| self.found.contains(name)) => Advice::ListTwo,
            _ => Advice::Substitute(self.substitution()),
        }
    }

    fn unlisted(&self) -> impl Iterator<Item = &Name> {
        self.found.iter().filter(|name| !self.listed.contains(name))
    }

    fn is_bound(&self, name: &str) -> bool {
        self.environment.get(name).is_some()
    }

    fn slip(&self, name: &Name) -> Option<Slip> {
        if let Some(argument) = name.argument() {
            return Some(Slip::Function {
                function: name.clone(),
                argument: argument.into(),
            });
        }
        if &**name == "i" {
            return Some(Slip::ImaginaryUnit);
        }
        let differs_in_case = |other: &&Name| other.eq_ignore_ascii_case(name) && *other != name;
        if let Some(other) = self.found.iter().find(differs_in_case) {
            return Some(Slip::Case {
                name: name.clone(),
                other: other.clone(),
            });
        }
        let is_listed = |word: &str| self.listed.iter().any(|listed| **listed == *word);
        if let Some(glued) = Glued::split(name, is_listed, self.environment)
            && self
                .listed
                .iter()
                .any(|listed| glued.product.contains(&**listed))
        {
            let name = name.clone();
            return Some(Slip::Product { name, glued });
        }
        NameDoubt::about(name, |_| false, self.environment).map(Slip::Other)
    }

    /// The option that would list all that was found, if there is one.
    fn vars(&self) -> Option<VarsOption> {
        if self.ambient == Ambient::Space {
            let all = self.listed.iter().chain(self.unlisted());
            return Some(VarsOption::List(all.cloned().collect()));
        }
        let pair = match self.found {
            [only] if &**only == "y" => [only.clone(), "x".into()],
            [only] => [only.clone(), "y".into()],
            [a, b] if self.are_usually_reversed(a, b) => [b.clone(), a.clone()],
            [a, b] => [a.clone(), b.clone()],
            _ => return None,
        };
        Some(VarsOption::Pair(pair))
    }

    /// Whether b, though later in the alphabet than a, is more likely the independent variable.
    /// A listed variable keeps its place, but x yields to the time t; and w is a function of z.
    fn are_usually_reversed(&self, a: &Name, b: &Name) -> bool {
        *a == self.listed[1]
            || (*b == self.listed[0] && !a.starts_with('t'))
            || (&**a == "w" && &**b == "z")
    }

    /// The listed variables that occur come first.
    fn in_projective_order(&self) -> Vec<Name> {
        let listed = self.listed.iter().filter(|name| self.found.contains(name));
        listed.chain(self.unlisted()).cloned().collect()
    }

    fn substitution(&self) -> Substitution {
        let parameters = self.unlisted().map(|name| Parameter {
            name: name.clone(),
            is_bound: self.is_bound(name),
        });
        Substitution {
            argument: self.argument.into(),
            parameters: parameters.collect(),
        }
    }
}

fn without_index(name: &str) -> &str {
    name.trim_end_matches(|c: char| c.is_ascii_digit())
}
