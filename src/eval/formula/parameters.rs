//! Moves parameters between the variables of a formula and its field.
//!
//! A typed formula has them as variables, and so has every value that is computed with. A command
//! *absorbs* them into the field, and a part of its result is *released* again. Only an algebraic
//! function of them, such as a root of b^2 - a, has to stay in such a field.

use super::{Formula, Name};
use crate::algebra::numeric::Compositum;
use crate::algebra::{Context, Field, Fraction, Label, Result};

impl Formula {
    /// The formulas over one field that has these parameters, beside those that they have already.
    pub fn with_parameters(
        formulas: &[Formula],
        parameters: &[Name],
        ctx: &Context,
    ) -> Result<Vec<Formula>> {
        let formulas: Vec<&Formula> = formulas.iter().collect();
        match common_parameters(&formulas, parameters) {
            labels if labels.is_empty() => Ok(formulas.into_iter().cloned().collect()),
            labels => Formula::unify_over(&formulas, &labels, ctx),
        }
    }

    /// The parameters of its field.
    pub fn parameters(&self) -> impl Iterator<Item = Name> {
        self.field().parameters().iter().cloned().map(Name::from)
    }

    /// The same function with the parameters as variables, unless it has an algebraic function.
    pub fn released(&self, ctx: &Context) -> Result<Option<Formula>> {
        if !self.field().has_parameters()
            || self.function.smallest_field().has_algebraic_functions()
        {
            return Ok(None);
        }
        let field = self.field().rational_functions();
        let [above, below] = [self.numerator(), &self.denominator()].map(|f| field.flattened(f));
        let numerator = &above.polynomial * below.denominator();
        let denominator = &below.polynomial * above.denominator();
        let released = Formula::new(numerator, denominator, &flat_names(field, &self.names), ctx)?;
        let mut names = Name::merged(released.variables().iter())?;
        names.sort_by_cached_key(Name::alphabetical_key);
        released.renamed(&names).map(Some)
    }

    /// As [`Formula::unify`], over a field with these parameters.
    pub(super) fn unify_over(
        formulas: &[&Formula],
        labels: &[Label],
        ctx: &Context,
    ) -> Result<Vec<Formula>> {
        let fields: Vec<&Field> = formulas.iter().map(|f| f.field()).collect();
        let start = Compositum::of_parameters(&fields, labels, ctx)?;
        let unified = Formula::unify_from(start, formulas, ctx)?;
        unified.iter().map(|f| f.absorbed(ctx)).collect()
    }

    /// The same function without the variables that are parameters of its field.
    fn absorbed(&self, ctx: &Context) -> Result<Formula> {
        let field = self.field();
        let is_parameter = |name: &Name| self.parameters().any(|own| own == *name);
        let (_, names): (Vec<Name>, Vec<Name>) = self.names.iter().cloned().partition(is_parameter);
        if !self.variables().iter().any(is_parameter) {
            return self.renamed(&names);
        }
        let renamed = self.renamed(&flat_names(field, &names))?;
        let [numerator, denominator] =
            [renamed.numerator(), &renamed.denominator()].map(|side| field.absorbed(side));
        let function = Fraction::new(numerator, denominator, ctx)?;
        Ok(Formula { names, function })
    }
}

/// Those of the fields of the formulas, and some more, in alphabetical order.
pub(super) fn common_parameters(formulas: &[&Formula], more: &[Name]) -> Vec<Label> {
    let own = formulas.iter().flat_map(|f| f.parameters());
    let mut names: Vec<Name> = own.chain(more.iter().cloned()).collect();
    names.sort_by_cached_key(Name::alphabetical_key);
    names.dedup();
    names.iter().map(|name| Label::from(&**name)).collect()
}

/// The names of the variables of a flat form, which has the last parameter first.
fn flat_names(field: &Field, names: &[Name]) -> Vec<Name> {
    let parameters = field.parameters().iter().rev().cloned().map(Name::from);
    parameters.chain(names.iter().cloned()).collect()
}
