//! The flexes of a reduced projective curve: the smooth points whose tangent meets it there at
//! least three times.
//!
//! At an affine point the tangent is (x + s*f_y, y - s*f_x). Along it f has no term in s, and the
//! coefficient H of s^2 vanishes exactly at the flexes and the singular points. Unlike Hesse's
//! determinant, H serves in every characteristic. The few points at infinity are tried one by one.

use super::common_points::common_points;
use crate::algebra::{Bivariate, Context, Poly, Precision, Reason, Result, Traced};
use crate::curve::plane::{PlaneCurve, ProjectivePoint};

/// The least contact of a flex with its tangent.
const LEAST_CONTACT: usize = 3;

/// The least intersection number of f and H at a singular point, which is that at a node.
const LEAST_AT_SINGULAR_POINT: usize = 6;

/// A class of conjugate flexes.
#[derive(Clone, Debug)]
pub struct Flex {
    pub point: ProjectivePoint,
    /// The intersection number with its tangent.
    pub contact: usize,
}

/// Every smooth point of this part of the curve is a flex.
#[derive(Debug)]
pub struct InfinitelyMany {
    /// Its polynomial, unless it is the line at infinity.
    pub factor: Option<Bivariate>,
}

impl Reason for InfinitelyMany {}

#[derive(Debug)]
pub enum Event {
    SecondOrderTerm {
        h: Bivariate,
    },
    /// A point that was tried, and its contact with its tangent unless it is singular.
    Candidate {
        point: ProjectivePoint,
        contact: Option<usize>,
    },
}

impl Traced for Event {}

pub fn flexes(curve: &PlaneCurve, ctx: &Context) -> Result<Vec<Flex>> {
    curve.check_projectively_reduced(ctx)?;
    if curve.line_at_infinity() > 0 {
        return Err(InfinitelyMany { factor: None }.into());
    }
    let f = curve.polynomial();
    let h = second_order_term(f);
    ctx.record(|| Event::SecondOrderTerm { h: h.clone() });
    let common = f.gcd(&h, ctx)?;
    if !common.is_constant() {
        let factor = Some(common);
        return Err(InfinitelyMany { factor }.into());
    }

    let mut flexes = Vec::new();
    let mut enter = |point: ProjectivePoint, contact: Option<usize>| {
        ctx.record(|| Event::Candidate {
            point: point.clone(),
            contact,
        });
        if let Some(contact) = contact.filter(|&contact| contact >= LEAST_CONTACT) {
            flexes.push(Flex { point, contact });
        }
    };
    let gives_contact = |number| {
        let may_become_singular = f.field().has_parameters() && number >= LEAST_AT_SINGULAR_POINT;
        f.field().inverts_up_to(curve.degree()) && !may_become_singular
    };
    for found in common_points(f, &h, ctx)? {
        // H is singular where f is, so a point with a known number is smooth. Along its branch H is
        // a unit times a second derivative, which lowers the order by 2 unless p interferes.
        let contact = match found.multiplicity {
            Some(number) if gives_contact(number) => Some(number + 2),
            _ => contact_at(curve, &found.point, ctx)?,
        };
        enter(found.point, contact);
    }
    for point in ProjectivePoint::at_infinity(&[curve], ctx)? {
        let contact = contact_at(curve, &point, ctx)?;
        enter(point, contact);
    }
    Ok(flexes)
}

/// The intersection number of the curve with its tangent at a point, unless that is singular. The
/// tangent must not be a component.
pub fn contact_at(
    curve: &PlaneCurve,
    point: &ProjectivePoint,
    ctx: &Context,
) -> Result<Option<usize>> {
    let mut f = curve.centred_at(point, ctx)?;
    if f.coefficient(0, 1).is_zero() {
        f = f.swapped();
    }
    if ctx.decide_zero(&f.coefficient(0, 1))? {
        return Ok(None);
    }
    let slope = -f.coefficient(1, 0).divided_by(&f.coefficient(0, 1))?;
    let on_tangent = f.evaluate(&Poly::monomial(slope, 1), Precision::Exact, ctx)?;
    if let Some((_, first)) = on_tangent.terms().next() {
        ctx.assume_nonzero(&first)?;
    }
    Ok(on_tangent.valuation())
}

/// f_y^2*f_xx/2 - f_x*f_y*f_xy + f_x^2*f_yy/2, with the halves taken over Z.
fn second_order_term(f: &Bivariate) -> Bivariate {
    let half_second_derivative = |f: &Bivariate| {
        let pairs = |k: usize| (k * k.saturating_sub(1) / 2) as i64;
        f.map_rows(|row| row.scale_by_integers(pairs).shifted_down(2))
    };
    let f_x = f.derivative_in_x();
    let f_y = f.derivative_in_y();
    let half_f_xx = half_second_derivative(f);
    let half_f_yy = half_second_derivative(&f.swapped()).swapped();
    &f_y * &f_y * half_f_xx - &f_x * &f_y * f_x.derivative_in_y() + &f_x * &f_x * half_f_yy
}
