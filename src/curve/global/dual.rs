//! The dual of a reduced projective curve: the curve of its tangent lines.
//!
//! The line y = u*x + v meets f = 0 twice somewhere exactly when the discriminant in x of
//! f(x, u*x + v) vanishes. That holds for the tangents, and for all the lines through a singular
//! point. These give linear factors, whose power is the Milnor number plus the multiplicity less
//! one, or more, and so at least 2. In characteristic 0 the dual is the rest, and is not repeated.
//! In characteristic p it may be, so there each repeated factor is tried on the tangents.

use super::absolute_factors::absolute_factors;
use super::singularities::singularities;
use crate::algebra::{Bivariate, Context, Factor, Monomial, Multivariate, Reason, Result, Traced};
use crate::curve::plane::{Chart, PlaneCurve};

#[derive(Debug)]
pub enum Refusal {
    /// The dual of a line is a point. The line is `factor`, or else the one at infinity.
    HasLine { factor: Option<Bivariate> },
    /// The tangents of a component all pass through (0, 0), so none is a*x + b*y + 1 = 0.
    TangentsThroughOrigin,
}

impl Reason for Refusal {}

#[derive(Debug)]
pub enum Event {
    Discriminant {
        degree: usize,
    },
    /// A factor of the discriminant, as a polynomial in the a and b of a*x + b*y + 1 = 0.
    Factor {
        factor: Factor<Bivariate>,
        is_kept: bool,
    },
}

impl Traced for Event {}

/// The polynomial in (a, b) that vanishes for the tangents a*x + b*y + 1 = 0.
pub fn dual(curve: &PlaneCurve, ctx: &Context) -> Result<Bivariate> {
    curve.check_projectively_reduced(ctx)?;
    check_no_line(curve, ctx)?;
    let field = curve.field();
    let discriminant = discriminant_of_lines(curve.polynomial(), ctx)?;
    ctx.record(|| Event::Discriminant {
        degree: discriminant.total_degree(),
    });
    let factors = match field.characteristic() {
        _ if discriminant.is_constant() => Vec::new(),
        0 => discriminant.squarefree(ctx)?,
        _ => discriminant.factor(ctx)?,
    };

    let mut dual = Multivariate::one(field);
    for Factor {
        polynomial,
        multiplicity,
    } in factors
    {
        let form = in_line_coordinates(&polynomial);
        let is_kept =
            multiplicity == 1 || (field.characteristic() > 0 && holds_tangents(&form, curve, ctx)?);
        let polynomial = Chart::Z.restrict(&form)?.normalized()?;
        ctx.record(|| Event::Factor {
            factor: Factor {
                polynomial,
                multiplicity,
            },
            is_kept,
        });
        if is_kept {
            dual *= form;
        }
    }
    // All tangents of a component with f_y = 0 are vertical, and so none is y = u*x + v.
    if !curve.projection(ctx)?.inseparable.is_constant() {
        dual *= Multivariate::variable(field, 1);
    }
    if dual.coefficient_in(2, 0).is_zero() {
        return Err(Refusal::TangentsThroughOrigin.into());
    }
    let equation = Chart::Z.restrict(&dual)?.normalized()?;
    if ctx.assumes_over(field) {
        // The class stays while the singular points do, and then the dual is the limit of duals.
        ctx.quietly(|| singularities(curve, ctx))?;
        ctx.assume_some_nonzero(equation.terms().map(|(_, _, c)| c))?;
    }
    Ok(equation)
}

/// A form in the coefficients (a, b, c) of a line, at the tangent of each affine point of the
/// curve.
pub fn at_tangents(form: &Multivariate, curve: &PlaneCurve, ctx: &Context) -> Result<Bivariate> {
    // The coefficients of the tangent are the partial derivatives of the curve's form.
    let of_curve = curve.form();
    let partial = |v| Chart::Z.restrict(&of_curve.derivative(v));
    let (f_x, f_y, f_z) = (partial(0)?, partial(1)?, partial(2)?);
    let field = curve.field();
    // Horner's rule in a, and within each coefficient in b. The exponent of c follows from those.
    let degree = form.total_degree();
    let mut powers_of_c = vec![Bivariate::one(field)];
    for k in 0..degree {
        powers_of_c.push(&powers_of_c[k] * &f_z);
    }
    let affine = Chart::Z.restrict(form)?;
    let mut value = Bivariate::zero(field);
    for i in (0..=degree).rev() {
        let mut coefficient = Bivariate::zero(field);
        for j in (0..=degree - i).rev() {
            ctx.poll()?;
            let c = affine.coefficient(i, j);
            let term = powers_of_c[degree - i - j].map_rows(|row| row.scale(&c));
            coefficient = coefficient * &f_y + term;
        }
        value = value * &f_x + coefficient;
    }
    Ok(value)
}

fn check_no_line(curve: &PlaneCurve, ctx: &Context) -> Result<()> {
    if curve.line_at_infinity() > 0 {
        return Err(Refusal::HasLine { factor: None }.into());
    }
    for class in ctx.quietly(|| absolute_factors(curve.polynomial(), ctx))? {
        if class.component.total_degree() == 1 {
            let factor = Some(class.norm);
            return Err(Refusal::HasLine { factor }.into());
        }
    }
    Ok(())
}

/// The discriminant in x of f(x, u*x + v), with u and v as the variables 0 and 1.
fn discriminant_of_lines(f: &Bivariate, ctx: &Context) -> Result<Multivariate> {
    let field = f.field();
    let [u, v, x, y] = [0, 1, 2, 3];
    let variable = |number| Multivariate::variable(field, number);
    let line = variable(u) * variable(x) + variable(v);
    let one = Multivariate::one(field);
    let f = Multivariate::from_bivariate(f).renumbered(&[x, y]);
    let on_line = f.substituted(y, &line, &one, f.degree_in(y), ctx)?;
    on_line.discriminant(x, ctx)
}

/// The form in (a, b, c) for a polynomial in (u, v), where (a : b : c) = (u : -1 : v).
fn in_line_coordinates(g: &Multivariate) -> Multivariate {
    let degree = g.total_degree();
    let terms = g.terms().map(|(monomial, c)| {
        let of_b = degree - monomial.degree();
        let c = if of_b % 2 == 1 { -c } else { c.clone() };
        (
            Monomial::new([monomial.exponent(0), of_b, monomial.exponent(1)]),
            c,
        )
    });
    Multivariate::from_terms(g.field(), terms)
}

/// Whether the form vanishes on all the tangents of some component.
fn holds_tangents(form: &Multivariate, curve: &PlaneCurve, ctx: &Context) -> Result<bool> {
    let value = at_tangents(form, curve, ctx)?;
    Ok(!curve.polynomial().gcd(&value, ctx)?.is_constant())
}
