//! Which variables a plane curve is in: two, or three if it is given by a form.

use super::advice::Ambient;
use super::call::Call;
use super::sources::CurveNote;
use super::variables::{VariableRefusal, occurring};
use super::without_parameters;
use crate::algebra::Field;
use crate::eval::reading::is_epsilon;
use crate::eval::values::Source;
use crate::eval::{Expected, Failure, Formula, Name, Result, Variables};

impl Call<'_> {
    /// Those of `vars`, or else of the first value made by `curve`, or else the usual ones. It
    /// refuses a polynomial that does not fit them.
    pub(super) fn coordinates(
        &self,
        sources: &[Source],
        named: Option<&Variables>,
    ) -> Result<Variables> {
        // A pair is in a variable of its own, and its equation will be in any that are chosen.
        let polynomial = |source: &Source| match source {
            Source::Equation(equation) => equation.polynomial.clone(),
            Source::Traced(_) => Formula::number(Field::rationals().one()),
        };
        let mut polynomials: Vec<Formula> = sources.iter().map(polynomial).collect();
        let listed = self.vars_of_curve()?;
        let is_listed = listed.is_some();
        let choose =
            |polynomials: &[Formula]| match (&listed, projective_variables(polynomials), named) {
                (Some(names), ..) => names.clone(),
                (None, Some(names), None) => names,
                (None, Some(names), Some(own)) if names.starts_with(own) => names,
                (None, _, Some(own)) => own.to_vec(),
                (None, None, None) => plane_variables(polynomials),
            };
        let mut names = choose(&polynomials);
        if occurring(&polynomials)
            .iter()
            .any(|name| !names.contains(name))
        {
            let given = listed.as_deref().or(named.map(|own| &**own));
            let parameters = self.possible_parameters(&polynomials, given.unwrap_or_default());
            // A curve that is just one name was probably thought to be bound.
            let bare = |f: &Formula| match f.as_variable() {
                Some(name) if !self.evaluator.is_declared(&name) => f.clone(),
                _ => without_parameters(f, &parameters),
            };
            let bare = Vec::from_iter(polynomials.iter().map(bare));
            let chosen = choose(&bare);
            let found = occurring(&bare);
            // Otherwise the letters are more likely variables that `vars` should list.
            let are_parameters = given.is_some()
                || chosen.iter().filter(|name| found.contains(name)).count() >= 2
                || parameters
                    .iter()
                    .all(|name| self.evaluator.is_declared(name))
                || sources
                    .iter()
                    .any(|source| matches!(source, Source::Traced(_)));
            if are_parameters {
                (names, polynomials) = (chosen, bare);
            }
        }
        if !is_listed && named.is_none() && is_epsilon(&names[0]) && names[1].argument().is_none() {
            self.evaluator.note(CurveNote::Perturbed);
        }
        self.check_variables(&polynomials, &names, Ambient::Plane)?;

        if let [_, _, z] = &names[..] {
            for (f, argument) in polynomials.iter().zip(&self.arguments) {
                let must_be_form = is_listed || f.variables().contains(z);
                if must_be_form && !f.numerator().is_homogeneous() {
                    let refusal = VariableRefusal::NotHomogeneous { names };
                    return Err(Failure::at(&argument.span, refusal));
                }
            }
        }
        Ok(Variables::new(&names))
    }

    fn vars_of_curve(&self) -> Result<Option<Vec<Name>>> {
        let listed = self.vars()?;
        if listed
            .as_ref()
            .is_none_or(|names| (2..=3).contains(&names.len()))
        {
            return Ok(listed);
        }
        self.option("vars", |list| Err(list.is_not(Expected::VariablesOfCurve)))
    }

    /// The t of y(t) is a variable, and so is an ε beside just one unknown.
    fn possible_parameters(&self, polynomials: &[Formula], given: &[Name]) -> Vec<Name> {
        let found = occurring(polynomials);
        let mut parameters = self.parameters_among(polynomials, given);
        parameters.retain(|name| !found.iter().any(|other| other.argument() == Some(name)));
        if given.is_empty() && found.len() == parameters.len() + 1 {
            parameters.retain(|name| !is_epsilon(name) || self.evaluator.is_declared(name));
        }
        parameters
    }
}

/// They are t and u if all is written in t and one unknown function u(t); ε and the unknown of
/// a perturbed equation; X and Y if either occurs; and otherwise x and y.
fn plane_variables(polynomials: &[Formula]) -> Vec<Name> {
    let found = occurring(polynomials);
    let mut functions = found.iter().filter(|name| name.argument().is_some());
    if let (Some(function), None) = (functions.next(), functions.next())
        && let Some(argument) = function.argument()
    {
        let pair = vec![argument.into(), function.clone()];
        if found.iter().all(|name| pair.contains(name)) {
            return pair;
        }
    }
    let (small, unknowns): (Vec<Name>, Vec<Name>) =
        found.iter().cloned().partition(|name| is_epsilon(name));
    if small.len() == 1 && unknowns.len() == 1 {
        return [small, unknowns].concat();
    }
    if found.iter().any(|name| matches!(&**name, "X" | "Y")) {
        vec!["X".into(), "Y".into()]
    } else {
        vec!["x".into(), "y".into()]
    }
}

/// Those of forms in x, y, z or in X, Y, Z in which the last occurs, or in one letter with three
/// consecutive indices. Beside a form in x, y, z there may be an affine curve in x and y.
fn projective_variables(polynomials: &[Formula]) -> Option<Vec<Name>> {
    let found = occurring(polynomials);
    let usual = [["x", "y", "z"], ["X", "Y", "Z"]].map(|letters| letters.map(Name::from).to_vec());
    let names = usual
        .into_iter()
        .chain(consecutive(&found))
        .find(|names| found.contains(&names[2]) && found.iter().all(|name| names.contains(name)))?;
    let is_form_or_affine =
        |f: &Formula| f.numerator().is_homogeneous() || !f.variables().contains(&names[2]);
    polynomials.iter().all(is_form_or_affine).then_some(names)
}

/// The names in the order of their indices, if they are like x0, x1, x2 or X_1, X_2, X_3.
fn consecutive(found: &[Name]) -> Option<Vec<Name>> {
    let stem = found
        .first()?
        .trim_end_matches(|c: char| c.is_ascii_digit());
    let indices = found
        .iter()
        .map(|name| name.strip_prefix(stem)?.parse::<u32>().ok());
    let first = u64::from(indices.min()??);
    let names: Vec<Name> = (first..first + 3)
        .map(|index| format!("{stem}{index}").into())
        .collect();
    let is_one_letter = stem.trim_end_matches('_').chars().count() == 1;
    (is_one_letter && found.len() == 3).then_some(names)
}
