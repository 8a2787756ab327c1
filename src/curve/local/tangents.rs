//! The tangent lines at a point of a projective curve, and its asymptotes.
//!
//! With the point at the origin of its chart, the tangents are the linear factors of the form of
//! least degree, which is the tangent cone. The asymptotes are the tangents at the points at
//! infinity, other than the line at infinity itself.

use crate::algebra::{Bivariate, Context, Field, Multivariate, Poly, Result, Traced};
use crate::curve::plane::{Chart, PlaneCurve, ProjectivePoint};

/// The tangents at one point, which may stand for a class of conjugates.
#[derive(Clone, Debug)]
pub struct Tangents {
    pub point: ProjectivePoint,
    /// One for each class of conjugates over the field of the point.
    pub lines: Vec<Line>,
}

#[derive(Clone, Debug)]
pub struct Line {
    /// a*x + b*y + c*z.
    pub form: Multivariate,
    /// Its power in the tangent cone.
    pub repeats: usize,
}

#[derive(Debug)]
pub enum Event {
    /// The roots of F(1, y, 0) give the points at infinity, and so does (0 : 1 : 0) if that falls
    /// short of the degree. `form` is F(x, y, 0).
    TopForm {
        form: Bivariate,
    },
    /// In the chart of the point, with the point moved to the origin.
    Cone {
        point: ProjectivePoint,
        cone: Bivariate,
    },
    Tangent {
        line: Line,
    },
}

impl Traced for Event {}

impl Line {
    /// The form is scaled as people write its affine part.
    fn new(form: &Multivariate, repeats: usize, ctx: &Context) -> Result<Line> {
        let affine = Chart::Z.restrict(form)?;
        // It must not become the line at infinity.
        ctx.assume_some_nonzero([affine.coefficient(1, 0), affine.coefficient(0, 1)])?;
        let affine = affine.normalized()?;
        let form = Chart::Z.form_of(&affine, 1);
        Ok(Line { form, repeats })
    }

    pub fn is_at_infinity(&self) -> bool {
        self.form.variables() == [2]
    }
}

/// For a point of the curve.
pub fn tangents(curve: &PlaneCurve, point: &ProjectivePoint, ctx: &Context) -> Result<Tangents> {
    point.assume_same_chart(ctx)?;
    let chart = point.chart();
    let at = point.in_chart()?;
    let affine = PlaneCurve::possibly_constant(curve.in_chart(chart)?);
    affine.check_point(&at, ctx)?;
    let cone = at.localize(affine.polynomial(), ctx)?.lowest_form();
    ctx.record(|| Event::Cone {
        point: point.clone(),
        cone: cone.clone(),
    });

    let run = Poly::vanishing_at(&at.x);
    let rise = Bivariate::in_y(&Poly::vanishing_at(&at.y));
    let line = |f: Bivariate, repeats| Line::new(&chart.form_of(&f, 1), repeats, ctx);
    // The roots of cone(1, y) are the slopes of the tangents that are not vertical.
    let slopes = cone.fibre(&cone.field().one()).in_field(point.field());
    let mut lines = Vec::new();
    for factor in slopes.factor(ctx)? {
        let slope = Field::root_of(&factor.polynomial);
        let f = &rise - Bivariate::in_x(run.scale(&slope));
        lines.push(line(f.in_field(slope.field()), factor.multiplicity)?);
    }
    let vertical = cone.total_degree() - slopes.degree();
    if vertical > 0 {
        lines.push(line(Bivariate::in_x(run), vertical)?);
    }
    ctx.nested(|| {
        for line in &lines {
            ctx.record(|| Event::Tangent { line: line.clone() });
        }
    });
    Ok(Tangents {
        point: point.clone(),
        lines,
    })
}

/// The tangents at each class of points at infinity, for a curve that does not hold that line.
pub fn tangents_at_infinity(curve: &PlaneCurve, ctx: &Context) -> Result<Vec<Tangents>> {
    let top_form = curve.form().coefficient_in(2, 0);
    let form = Chart::Z.restrict(&top_form)?;
    ctx.record(|| Event::TopForm { form });
    let points = ProjectivePoint::at_infinity(&[curve], ctx)?;
    points
        .iter()
        .map(|point| tangents(curve, point, ctx))
        .collect()
}
