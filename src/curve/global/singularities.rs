//! The singular points of the projective closure of a curve f(x, y) = 0, with their invariants.
//!
//! A point (x : y : z) of the projective plane is looked at in the first of the charts z = 1, x = 1
//! and y = 1 that holds it. It is singular if the curve's polynomial in that chart vanishes there
//! with both its partial derivatives. Points that are conjugate over the curve's field are found
//! once, as one point over an extension.

use super::family::assume_same_genus_sharply;
use crate::algebra::{Bivariate, Context, Elem, Field, Poly, Result, Traced};
use crate::curve::local::Invariants;
use crate::curve::plane::{Chart, PlaneCurve, Projection, ProjectivePoint};
use crate::curve::point::Point;

/// A class of conjugate singular points.
#[derive(Clone, Debug)]
pub struct Singularity {
    /// (x : y : 1), (1 : y : 0) or (0 : 1 : 0), all in the field of the class.
    pub coordinates: [Elem; 3],
    pub invariants: Invariants,
}

#[derive(Debug)]
pub enum Event {
    /// The roots of the irreducible `abscissas` are searched for singular points.
    Candidate { abscissas: Poly },
    /// The invariants of this singular point follow.
    Point { coordinates: [Elem; 3] },
}

impl Traced for Event {}

/// The affine singular points, and then those at infinity. Fails if a factor is repeated.
///
/// Where the genus stays the same, so does the sum of the deltas. So no point is missing for values
/// of the parameters at which each one that is listed keeps its tree.
pub fn singularities(curve: &PlaneCurve, ctx: &Context) -> Result<Vec<Singularity>> {
    curve.check_projectively_reduced(ctx)?;
    let f = curve.polynomial();
    let field = curve.field();
    let mut found = Vec::new();

    for at in ctx.freely(|| curve.singular_points(ctx))? {
        let coordinates = [at.x.clone(), at.y.clone(), field.one()];
        found.push(Singularity::new(f, &at, coordinates, ctx)?);
    }

    let g = in_chart_x(curve)?;
    let equations = [&g, &g.derivative_in_y(), &g.derivative_in_x()];
    // It is z = 0, and z is the first variable of the chart.
    let line_at_infinity = Poly::variable(field);
    for at in ctx.freely(|| Point::common_zeros(&line_at_infinity, &equations, ctx))? {
        let coordinates = [field.one(), at.y.clone(), field.zero()];
        found.push(Singularity::new(&g, &at, coordinates, ctx)?);
    }

    // The one point that is left is the origin of the last chart.
    let h = in_chart_y(curve)?;
    if h.lowest_form().total_degree() > 1 {
        let at = Point::origin(field);
        let coordinates = [field.zero(), field.one(), field.zero()];
        found.push(Singularity::new(&h, &at, coordinates, ctx)?);
    }
    assume_same_genus_sharply(curve, ctx)?;
    Ok(found)
}

impl PlaneCurve {
    /// The affine singular points of the reduced curve, one for each class of conjugates.
    pub fn singular_points(&self, ctx: &Context) -> Result<Vec<Point>> {
        let f = self.reduced(ctx)?;
        let candidates = candidate_abscissas(self.projection(ctx)?, ctx)?;
        let equations = [f, &f.derivative_in_y(), &f.derivative_in_x()];
        let mut points = Vec::new();
        for abscissas in candidates.irreducible_factors(ctx)? {
            ctx.record(|| Event::Candidate {
                abscissas: abscissas.clone(),
            });
            points.extend(Point::common_zeros(&abscissas, &equations, ctx)?);
        }
        Ok(points)
    }
}

/// A polynomial that is not 0, and vanishes at the x of every affine singular point.
///
/// The projection splits the curve into its vertical lines, the other factors whose derivative in y
/// is 0 (the inseparable part), and the rest (the separable part).
///
/// A singular point lies on a vertical line, or is singular on the separable part, or lies on the
/// inseparable part h. In the last case h_x or the separable part vanishes too, since h_y = 0. The
/// product of those two is prime to h, so the resultant is not 0.
fn candidate_abscissas(projection: &Projection, ctx: &Context) -> Result<Poly> {
    let mut candidates = projection.vertical.clone();
    if !projection.separable.is_constant() {
        for class in projection.discriminant(ctx)?.singular_classes() {
            candidates *= &class.roots;
        }
    }
    let h = &projection.inseparable;
    if !h.is_constant() {
        candidates *= h.resultant(&(h.derivative_in_x() * &projection.separable), ctx)?;
    }
    Ok(candidates)
}

impl Singularity {
    /// The point with these `coordinates`, which is `at` in a chart where the curve is f = 0.
    fn new(f: &Bivariate, at: &Point, coordinates: [Elem; 3], ctx: &Context) -> Result<Self> {
        ctx.record(|| Event::Point {
            coordinates: coordinates.clone(),
        });
        ctx.assume_squarefree_tower(at.y.field())?;
        ctx.assume_defined(&coordinates)?;
        let centred = at.localize(f, ctx)?;
        let invariants = ctx.nested(|| Invariants::at_origin(&centred, ctx))?;
        Ok(Singularity {
            coordinates: coordinates.map(|c| c.in_field(at.y.field())),
            invariants,
        })
    }

    pub fn position(&self) -> ProjectivePoint {
        ProjectivePoint::new(self.coordinates.clone())
    }

    /// The field of the coordinates.
    pub fn field(&self) -> &Field {
        self.coordinates[0].field()
    }

    /// How many points the class has, on a curve over `base`.
    pub fn conjugates(&self, base: &Field) -> usize {
        self.field().degree_over(base)
    }

    /// The curve's polynomial in the chart of this point, and the point in that chart.
    pub fn in_chart(&self, curve: &PlaneCurve) -> Result<(Bivariate, Point)> {
        let [x, y, z] = self.coordinates.clone();
        Ok(if z.is_one() {
            (curve.polynomial().clone(), Point { x, y })
        } else if x.is_one() {
            (in_chart_x(curve)?, Point { x: z, y })
        } else {
            (in_chart_y(curve)?, Point { x: z, y: x })
        })
    }
}

/// The sum of the delta invariants of all the points of these classes, on a curve over `base`.
pub fn total_delta(classes: &[Singularity], base: &Field) -> usize {
    let delta_of_class = |class: &Singularity| class.conjugates(base) * class.invariants.delta;
    classes.iter().map(delta_of_class).sum()
}

/// The curve in the chart x = 1, in the coordinates (z, y).
fn in_chart_x(curve: &PlaneCurve) -> Result<Bivariate> {
    Ok(curve.in_chart(Chart::X)?.swapped())
}

/// The curve in the chart y = 1, in the coordinates (z, x).
fn in_chart_y(curve: &PlaneCurve) -> Result<Bivariate> {
    Ok(curve.in_chart(Chart::Y)?.swapped())
}
