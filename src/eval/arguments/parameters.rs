//! Reads the parameters of an input, and puts them into the field of its command.
//!
//! Within one of the `cases` the only parameter has a special value, which is put in instead.

use super::{Call, occurring};
use crate::algebra::numeric::Refusal as NumericRefusal;
use crate::algebra::{Field, Monomial, Multivariate, Reason, SpecialValue};
use crate::eval::{Expected, Formula, Name, Result, Value};

#[derive(Debug)]
pub enum ParameterRefusal {
    /// The option `digits` is given.
    Digits,
    /// The command takes numbers only.
    NotTaken { command: &'static str },
    /// The genus of a space curve is asked for.
    SpaceGenus,
}

impl Reason for ParameterRefusal {}

impl Call<'_> {
    /// The variables of the formulas that are parameters, for a command that works in `variables`.
    pub fn parameters_among(&self, formulas: &[Formula], variables: &[Name]) -> Vec<Name> {
        let mut names = occurring(formulas);
        names.retain(|name| !variables.contains(name) && self.evaluator.may_be_parameter(name));
        names
    }

    /// A number in the option `at`, which may have parameters but none of the `variables`.
    ///
    /// A name that the last result made up is taken for a parameter only if it is one of `known`.
    pub fn coordinate(
        &self,
        value: &Value,
        expected: Expected,
        variables: &[Name],
        known: &[Name],
    ) -> Result<Formula> {
        let f = value.formula_for(expected)?;
        let evaluator = &self.evaluator;
        let is_parameter = |name: &Name| {
            let is_meant = || {
                known.contains(name)
                    || evaluator.is_declared(name)
                    || !(evaluator.wording.is_made_up)(name)
            };
            !variables.contains(name) && evaluator.may_be_parameter(name) && is_meant()
        };
        if !f.variables().iter().all(is_parameter) {
            return Err(value.is_not(expected));
        }
        Ok(f.as_number().map_or_else(|| (*f).clone(), Formula::number))
    }

    /// As [`Call::in_common_field`], with the parameters in that field.
    pub fn over_parameters(
        &self,
        formulas: &[&Formula],
        parameters: &[Name],
        over: Option<&Field>,
    ) -> Result<Vec<Formula>> {
        let is_finite = |field: &Field| field.characteristic() > 0;
        if !parameters.is_empty() && over.is_some_and(is_finite) {
            return Err(NumericRefusal::ParametersInFiniteField.into());
        }
        self.with_parameters(self.in_common_field(formulas, over)?, parameters)
    }

    /// For formulas over one field.
    pub fn with_parameters(
        &self,
        mut formulas: Vec<Formula>,
        parameters: &[Name],
    ) -> Result<Vec<Formula>> {
        let mut generic = parameters.to_vec();
        let mut special_names = Vec::new();
        if let Some(special) = self.evaluator.special {
            special_names.extend(generic.extract_if(.., |name| **name == *special.parameter));
            formulas = self.at_special_value(formulas, special)?;
        }
        let formulas = Formula::with_parameters(&formulas, &generic, self.ctx)?;
        let field = formulas[0].field();
        self.name_parameters(&Vec::from_iter(
            formulas[0].parameters().chain(special_names),
        ));
        if field.has_parameters() {
            if self.has("digits") {
                return Err(ParameterRefusal::Digits.into());
            }
            self.generic_field.replace(Some(field.clone()));
            self.ctx.assume_squarefree_tower(field)?;
            self.ctx
                .assume_defined(formulas.iter().flat_map(Formula::coefficients))?;
        }
        Ok(formulas)
    }

    /// The polynomial of an equation whose inputs came from [`Call::over_parameters`]. A special
    /// value may have given them a common factor, which a general one is assumed not to do.
    pub fn polynomial_of(&self, inputs: &[Formula]) -> Result<Formula> {
        let [numerator, denominator] = inputs else {
            return Ok(inputs[0].clone());
        };
        if numerator.field().has_parameters() {
            self.ctx
                .assume_coprime(numerator.numerator(), denominator.numerator())?;
            return Ok(numerator.clone());
        }
        let quotient = numerator.over(denominator, self.ctx)?;
        Ok(Formula::polynomial(
            quotient.numerator().clone(),
            quotient.names(),
        ))
    }

    /// They all lie over the field of the root then, even if it has cancelled.
    fn at_special_value(
        &self,
        formulas: Vec<Formula>,
        special: &SpecialValue,
    ) -> Result<Vec<Formula>> {
        let parameter = Name::from(special.parameter.clone());
        if formulas[0].parameters().any(|name| name == parameter) {
            return Err(NumericRefusal::NotANumber.into());
        }
        if !occurring(&formulas).contains(&parameter) {
            return Ok(formulas);
        }
        let root = Formula::number(special.root.clone());
        let mut images = vec![root.clone()];
        for f in &formulas {
            let with_root = Formula::unify(&[&root, f], self.ctx)?.remove(1);
            images.push(with_root.substituted(&[(parameter.clone(), root.clone())], self.ctx)?);
        }
        Ok(Formula::unify(&Vec::from_iter(&images), self.ctx)?.split_off(1))
    }
}

/// A polynomial with the monomials that f has in its other variables.
pub fn without_parameters(f: &Formula, parameters: &[Name]) -> Formula {
    let is_kept: Vec<bool> = f
        .names()
        .iter()
        .map(|name| !parameters.contains(name))
        .collect();
    let rationals = Field::rationals();
    let terms = f.numerator().terms().map(|(monomial, _)| {
        let exponents = monomial.exponents().zip(&is_kept);
        let kept = Monomial::new(exponents.map(|(k, &is_kept)| if is_kept { k } else { 0 }));
        (kept, rationals.one())
    });
    Formula::polynomial(Multivariate::from_terms(&rationals, terms), f.names())
}
