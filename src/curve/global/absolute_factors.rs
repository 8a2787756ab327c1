//! The components of a curve over the algebraic closure, each with its equation.
//!
//! The polynomial is factored over its own field. The components of an irreducible factor are
//! conjugate, so one of them stands for all. Over a finite field it is found by factoring over the
//! extension whose degree is their number, and in characteristic 0 by `traces`.

use std::sync::Arc;

use super::components::{components, is_evidently_irreducible};
use super::family::assume_same_genus_sharply;
use super::genus::genus;
use super::traces::component_by_traces;
use crate::algebra::{
    Bivariate, Context, Elem, Field, Multivariate, Poly, Result, Traced, extension_of_degree,
};
use crate::curve::plane::PlaneCurve;

/// An irreducible factor over the polynomial's own field.
#[derive(Clone, Debug)]
pub struct AbsoluteFactor {
    pub norm: Bivariate,
    /// One of its components, over the field that its coefficients generate.
    pub component: Bivariate,
    /// Its power in the polynomial.
    pub repeats: usize,
}

/// A class of conjugate components of a projective curve.
#[derive(Clone, Debug)]
pub struct Component {
    pub curve: Arc<PlaneCurve>,
    pub repeats: usize,
    pub genus: usize,
}

#[derive(Debug)]
pub enum Event {
    Split(AbsoluteFactor),
    LineAtInfinity { repeats: usize },
}

impl Traced for Event {}

pub fn projective_components(curve: &PlaneCurve, ctx: &Context) -> Result<Vec<Component>> {
    let mut found = Vec::new();
    for factor in absolute_factors(curve.polynomial(), ctx)? {
        let component = Arc::new(PlaneCurve::new(factor.component)?);
        // Lines and conics are rational.
        let genus = match component.degree() {
            1 | 2 => 0,
            _ => ctx.quietly(|| genus(&component, ctx))?.genus,
        };
        found.push(Component {
            curve: component,
            repeats: factor.repeats,
            genus,
        });
    }
    if ctx.assumes_over(curve.field()) && !curve.polynomial().is_constant() {
        // No genus of a component can rise at a special value, so none falls if their sum stays.
        assume_same_genus_sharply(&PlaneCurve::new(curve.reduced(ctx)?.clone())?, ctx)?;
    }
    let repeats = curve.line_at_infinity();
    if repeats > 0 {
        ctx.record(|| Event::LineAtInfinity { repeats });
        found.push(Component {
            curve: Arc::new(
                PlaneCurve::possibly_constant(Bivariate::one(curve.field())).with_degree(1),
            ),
            repeats,
            genus: 0,
        });
    }
    Ok(found)
}

pub fn absolute_factors(f: &Bivariate, ctx: &Context) -> Result<Vec<AbsoluteFactor>> {
    let mut found = Vec::new();
    if f.is_constant() {
        return Ok(found);
    }
    for factor in Multivariate::from_bivariate(f).factor(ctx)? {
        let norm = factor.polynomial.normalized()?.to_bivariate()?;
        let class = AbsoluteFactor {
            component: ctx
                .freely(|| over_own_field(&one_component(&norm, ctx)?, f.field(), ctx))?,
            norm,
            repeats: factor.multiplicity,
        };
        ctx.record(|| Event::Split(class.clone()));
        found.push(class);
    }
    Ok(found)
}

/// For an f that is irreducible over its own field.
fn one_component(f: &Bivariate, ctx: &Context) -> Result<Bivariate> {
    if f.degree_in_y() == 0 {
        let root = Field::root_of(&f.row(0).monic()?);
        return Ok(Bivariate::in_x(Poly::vanishing_at(&root)));
    }
    if f.degree_in_x() == 0 || f.derivative_in_y().is_zero() {
        return Ok(one_component(&f.swapped(), ctx)?.swapped());
    }
    if is_evidently_irreducible(f, ctx)? {
        return Ok(f.clone());
    }
    if f.field().characteristic() == 0 {
        return component_by_traces(f, ctx);
    }
    let field = extension_of_degree(f.field(), components(f, ctx)?, ctx)?;
    let factors = Multivariate::from_bivariate(&f.in_field(&field)).factor_squarefree(ctx)?;
    factors[0].to_bivariate()
}

/// A multiple of f over the tower that the ratios of its coefficients generate over `base`.
fn over_own_field(f: &Bivariate, base: &Field, ctx: &Context) -> Result<Bivariate> {
    let monic = Multivariate::from_bivariate(f).monic()?;
    if f.field().depth() == base.depth() {
        return monic.normalized()?.to_bivariate();
    }
    let coefficients: Vec<Elem> = monic.terms().rev().map(|(_, c)| c.clone()).collect();
    let images = base.generated_by(&coefficients, ctx)?;
    let field = images[0].field().clone();
    let monomials = monic.terms().rev().map(|(monomial, _)| monomial.clone());
    Multivariate::from_terms(&field, monomials.zip(images)).to_bivariate()
}
