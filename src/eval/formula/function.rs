//! A rational function with names for its variables, and its arithmetic.
//!
//! The operands of a sum or a product may have different variables and different fields. They are
//! first *unified*: written in one list of names, over the compositum of their fields.
//!
//! A field is a tower, each *level* of which adjoins one generator to the level below. The *depth*
//! of a level is its position, and the prime field has depth 0.

use std::borrow::Cow;

use super::Name;
use super::parameters::common_parameters;
use crate::algebra::field::Component;
use crate::algebra::multi::Fraction;
use crate::algebra::numeric::Compositum;
use crate::algebra::{Bivariate, Context, Elem, Field, Multivariate, Poly, Result, bad_reduction};

#[derive(Clone, Debug)]
pub struct Formula {
    /// Variable v of the function is `names[v]`. Some may not occur in it.
    pub(super) names: Vec<Name>,
    pub(super) function: Fraction,
}

impl Formula {
    /// The quotient, brought to lowest terms.
    pub fn new(
        numerator: Multivariate,
        denominator: Multivariate,
        names: &[Name],
        ctx: &Context,
    ) -> Result<Formula> {
        Ok(Formula {
            names: names.to_vec(),
            function: Fraction::new(numerator, denominator, ctx)?,
        })
    }

    pub fn polynomial(f: Multivariate, names: &[Name]) -> Formula {
        Formula {
            names: names.to_vec(),
            function: f.into(),
        }
    }

    pub fn number(c: Elem) -> Formula {
        Formula::polynomial(Multivariate::constant(c), &[])
    }

    pub fn variable(name: &str) -> Formula {
        Formula::named(name.into())
    }

    /// The variable, which may be an unknown function.
    pub fn named(name: Name) -> Formula {
        Formula::polynomial(Multivariate::variable(&Field::rationals(), 0), &[name])
    }

    pub fn univariate(f: &Poly, name: &str) -> Formula {
        Formula::polynomial(Multivariate::from_poly(f, 0), &[name.into()])
    }

    pub fn bivariate(f: &Bivariate, x: &str, y: &str) -> Formula {
        Formula::polynomial(Multivariate::from_bivariate(f), &[x.into(), y.into()])
    }

    /// Another function in the same names.
    pub(super) fn with(&self, function: Fraction) -> Formula {
        Formula {
            names: self.names.clone(),
            function,
        }
    }

    pub fn names(&self) -> &[Name] {
        &self.names
    }

    /// The number of a variable. A name that the formula lacks gets the first number not in use.
    pub fn number_of(&self, name: &str) -> usize {
        self.names
            .iter()
            .position(|own| **own == *name)
            .unwrap_or(self.names.len())
    }

    /// The names of the variables that occur.
    pub fn variables(&self) -> Vec<Name> {
        let used = self.function.variables();
        let numbers = (0..self.names.len()).filter(|v| used.contains(v));
        numbers.map(|v| self.names[v].clone()).collect()
    }

    pub fn numerator(&self) -> &Multivariate {
        self.function.numerator()
    }

    pub fn fraction(&self) -> &Fraction {
        &self.function
    }

    /// The numerator and the denominator as they are printed, with integral coefficients.
    pub fn integral_sides(&self) -> [Formula; 2] {
        let denominator = self.denominator();
        let terms = self.numerator().terms().chain(denominator.terms());
        let coefficients: Vec<Elem> = terms.map(|(_, c)| c.clone()).collect();
        // The least positive integer that clears the denominators of all these coefficients.
        let scale = Poly::from_coefficients(self.field(), &coefficients).denominator();
        [self.numerator(), &denominator]
            .map(|side| Formula::polynomial(side.scale(&scale), &self.names))
    }

    /// In lowest terms again, after a reduction modulo a prime.
    pub fn cancelled(&self, ctx: &Context) -> Result<Formula> {
        let denominator = self.denominator().into_owned();
        Formula::new(self.numerator().clone(), denominator, &self.names, ctx)
    }

    /// It is monic.
    pub fn denominator(&self) -> Cow<'_, Multivariate> {
        self.function.denominator()
    }

    pub fn field(&self) -> &Field {
        self.function.field()
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &Elem> {
        self.function.coefficients()
    }

    pub fn is_zero(&self) -> bool {
        self.numerator().is_zero()
    }

    pub fn is_polynomial(&self) -> bool {
        self.function.is_polynomial()
    }

    /// The variable, if the formula is nothing more.
    pub fn as_variable(&self) -> Option<Name> {
        let f = self.numerator();
        let is_one_term = self.is_polynomial() && f.terms().len() == 1;
        let is_variable = is_one_term && f.total_degree() == 1 && f.leading().is_one();
        is_variable.then(|| self.variables().remove(0))
    }

    pub fn as_number(&self) -> Option<Elem> {
        self.function.as_number()
    }

    /// The same function in `names`, which include every variable that occurs.
    pub fn renamed(&self, names: &[Name]) -> Result<Formula> {
        if Name::are_identical(&self.names, names) {
            return Ok(self.clone());
        }
        // A name that is left out has the exponent 0 throughout, so any number serves for it.
        let number = |name: &Name| names.iter().position(|other| other == name).unwrap_or(0);
        let numbers: Vec<usize> = self.names.iter().map(number).collect();
        Ok(Formula {
            names: names.to_vec(),
            function: self.function.renumbered(&numbers)?,
        })
    }

    /// The same functions in one list of names and over one field.
    pub fn unify(formulas: &[&Formula], ctx: &Context) -> Result<Vec<Formula>> {
        if formulas.iter().any(|f| f.field().has_parameters()) {
            return Formula::unify_over(formulas, &common_parameters(formulas, &[]), ctx);
        }
        // A finite field comes first, so that rationals are reduced into it.
        let mut fields = formulas.iter().map(|f| f.field());
        let finite = fields.find(|field| field.characteristic() > 0);
        Formula::unify_from(
            finite.cloned().unwrap_or_else(Field::rationals),
            formulas,
            ctx,
        )
    }

    /// The same over an extension of `field`.
    pub(super) fn unify_from(
        mut field: Field,
        formulas: &[&Formula],
        ctx: &Context,
    ) -> Result<Vec<Formula>> {
        let mut names = Name::merged(formulas.iter().flat_map(|f| &f.names))?;
        names.sort_by_cached_key(Name::alphabetical_key);

        let mut images_of_generators = Vec::new();
        for f in formulas {
            // Each compositum extends the last, so the images found earlier stay valid.
            let compositum = Compositum::of(&field, f.field(), ctx)?;
            field = compositum.field;
            images_of_generators.push(compositum.images);
        }

        let mut unified = Vec::new();
        for (f, images) in formulas.iter().zip(images_of_generators) {
            unified.push(f.renamed(&names)?.mapped(images.as_deref(), &field)?);
        }
        Ok(unified)
    }

    /// The image in `field`, given the images of the generators unless `field` extends its own.
    pub fn mapped(self, images: Option<&[Elem]>, field: &Field) -> Result<Formula> {
        if self.field().is_identical(field) {
            return Ok(self);
        }
        let function = match images {
            None => self.function.in_field(field),
            Some(images) => {
                let image = self.function.try_map(field, |c| c.mapped(images, field));
                let image = image.or_else(|| self.reduced_by_sides(images, field));
                image.ok_or_else(|| bad_reduction(field))?
            }
        };
        Ok(Formula { function, ..self })
    }

    /// x/(1 - 2x) has an image modulo 2, though it has none with its denominator made monic.
    fn reduced_by_sides(&self, images: &[Elem], field: &Field) -> Option<Fraction> {
        let image = |side: Formula| side.numerator().try_map(field, |c| c.mapped(images, field));
        let [numerator, denominator] = self.integral_sides().map(image);
        Fraction::coprime(&numerator?, &denominator?).ok()
    }

    /// The function over `field` of the images of its coefficients under an isomorphism.
    pub fn with_coefficients(&self, field: &Field, image: impl Fn(&Elem) -> Elem) -> Formula {
        let function = self.function.try_map(field, |c| Some(image(c)));
        self.with(function.expect("the map is total"))
    }

    /// The same function over the lowest level of its tower that holds its coefficients and has at
    /// least this depth.
    pub fn lowered(&self, depth: usize) -> Formula {
        let depth = depth.max(self.function.smallest_field().depth());
        self.with(self.function.in_field(self.field().at_depth(depth)))
    }

    /// The same function over a true field. A tower whose polynomials are only squarefree is a
    /// product of fields, and is projected to the component that holds the chosen root of each
    /// level.
    pub fn in_true_field(&self, ctx: &Context) -> Result<Formula> {
        let true_levels = self
            .field()
            .levels()
            .take_while(|level| level.is_known_irreducible());
        let lowered = self.lowered(true_levels.count());
        let tower = lowered.field().clone();
        match tower.component(ctx)? {
            Some(Component { field, images }) => lowered.mapped(Some(images), field),
            None => Ok(lowered),
        }
    }

    pub fn sum(terms: &[&Formula], ctx: &Context) -> Result<Formula> {
        let Some((first, others)) = terms.split_first() else {
            return Ok(Formula::number(Field::rationals().zero()));
        };
        let is_like_the_first = |term: &&Formula| {
            Name::are_identical(&term.names, &first.names)
                && term.field().is_identical(first.field())
        };
        if others.iter().all(is_like_the_first) {
            return (*first).clone().plus_all(others.iter().copied(), ctx);
        }
        let mut unified = Formula::unify(terms, ctx)?;
        unified.remove(0).plus_all(&unified, ctx)
    }

    /// For terms that are unified with this one.
    fn plus_all<'a>(
        mut self,
        terms: impl IntoIterator<Item = &'a Formula>,
        ctx: &Context,
    ) -> Result<Formula> {
        for term in terms {
            ctx.poll()?;
            self.function.add_in_place(&term.function, ctx)?;
        }
        Ok(self)
    }

    pub fn minus(&self, other: &Formula, ctx: &Context) -> Result<Formula> {
        Formula::sum(&[self, &other.negated()], ctx)
    }

    pub fn negated(&self) -> Formula {
        self.with(self.function.negated())
    }

    pub fn times(&self, other: &Formula, ctx: &Context) -> Result<Formula> {
        // The commonest product, a coefficient times a monomial, needs no unifying.
        if self.names.is_empty()
            && other.is_polynomial()
            && self.field().is_identical(other.field())
            && let Some(c) = self.as_number()
        {
            return Ok(other.with(Fraction::multiple(other.numerator(), &c)?));
        }
        let factors = Formula::unify(&[self, other], ctx)?;
        let product = factors[0].function.times(&factors[1].function, ctx)?;
        Ok(factors[0].with(product))
    }

    pub fn inverse(&self) -> Result<Formula> {
        Ok(self.with(self.function.inverse()?))
    }

    pub fn over(&self, divisor: &Formula, ctx: &Context) -> Result<Formula> {
        self.times(&divisor.inverse()?, ctx)
    }

    pub fn pow(&self, exponent: usize, ctx: &Context) -> Result<Formula> {
        Ok(self.with(self.function.pow(exponent, ctx)?))
    }
}
