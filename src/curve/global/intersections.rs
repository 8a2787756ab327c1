//! Every common point of two projective curves, with its intersection number.
//!
//! A common factor is taken out first. By Bézout's theorem the numbers of what is left add up to
//! the product of the degrees. That is not used here, so it remains a check. With parameters it
//! shows that no number changes while the points stay distinct, since none can fall.

use std::sync::Arc;

use super::common_points::common_points;
use crate::algebra::{Context, Result, Traced};
use crate::curve::local::intersection;
use crate::curve::plane::{PlaneCurve, ProjectivePoint};

#[derive(Clone, Debug)]
pub struct Intersections {
    /// The gcd of the two forms. Its degree may be 0, and so may those of the quotients.
    pub common: Arc<PlaneCurve>,
    pub quotients: [Arc<PlaneCurve>; 2],
    /// The affine points of the quotients, and then those at infinity.
    pub points: Vec<Meeting>,
}

/// A class of conjugate points, each of which has this intersection number.
#[derive(Clone, Debug)]
pub struct Meeting {
    pub point: ProjectivePoint,
    pub multiplicity: usize,
}

#[derive(Debug)]
pub enum Event {
    CommonFactor {
        common: Arc<PlaneCurve>,
    },
    /// The number is the power of a factor of the resultant.
    AloneInFibre(Meeting),
    /// The number was computed at the point.
    Local(Meeting),
    Bezout {
        first: usize,
        second: usize,
    },
}

impl Traced for Event {}

impl Intersections {
    /// Bézout's number.
    pub fn total(&self) -> usize {
        self.quotients[0].degree() * self.quotients[1].degree()
    }
}

pub fn intersections(f: &PlaneCurve, g: &PlaneCurve, ctx: &Context) -> Result<Intersections> {
    let gcd = f.polynomial().gcd(g.polynomial(), ctx)?.normalized()?;
    let degree = gcd.total_degree() + f.line_at_infinity().min(g.line_at_infinity());
    let common = Arc::new(PlaneCurve::possibly_constant(gcd).with_degree(degree));
    if degree > 0 {
        let common = common.clone();
        ctx.record(|| Event::CommonFactor { common });
    }
    let quotient = |curve: &PlaneCurve| -> Result<Arc<PlaneCurve>> {
        let h = curve.polynomial().quotient(common.polynomial(), ctx)?;
        let rest = PlaneCurve::possibly_constant(h).with_degree(curve.degree() - degree);
        Ok(Arc::new(rest))
    };
    let (f, g) = (quotient(f)?, quotient(g)?);

    let mut points = Vec::new();
    for found in common_points(f.polynomial(), g.polynomial(), ctx)? {
        let point = found.point;
        let Some(multiplicity) = found.multiplicity else {
            points.push(meeting_at(point, &f, &g, ctx)?);
            continue;
        };
        let meeting = Meeting {
            point,
            multiplicity,
        };
        ctx.record(|| Event::AloneInFibre(meeting.clone()));
        points.push(meeting);
    }
    for point in ProjectivePoint::at_infinity(&[&f, &g], ctx)? {
        points.push(meeting_at(point, &f, &g, ctx)?);
    }
    ctx.record(|| Event::Bezout {
        first: f.degree(),
        second: g.degree(),
    });
    Ok(Intersections {
        common,
        quotients: [f, g],
        points,
    })
}

fn meeting_at(
    point: ProjectivePoint,
    f: &PlaneCurve,
    g: &PlaneCurve,
    ctx: &Context,
) -> Result<Meeting> {
    let at = point.in_chart()?;
    let f = f.in_chart(point.chart())?;
    let g = g.in_chart(point.chart())?;
    let jacobian = at.value_of(&f.derivative_in_x()) * at.value_of(&g.derivative_in_y())
        - at.value_of(&f.derivative_in_y()) * at.value_of(&g.derivative_in_x());
    let multiplicity = if jacobian.is_zero() {
        let [f, g] = [f, g].map(PlaneCurve::possibly_constant);
        let number = ctx.quietly(|| ctx.freely(|| intersection(&f, &g, &at, ctx)))?;
        number.expect("the curves share no component")
    } else {
        1
    };
    let meeting = Meeting {
        point,
        multiplicity,
    };
    ctx.record(|| Event::Local(meeting.clone()));
    Ok(meeting)
}
