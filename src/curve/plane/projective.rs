//! Points of the projective plane, its three affine charts, and a curve in each of them.

use super::plane_curve::PlaneCurve;
use crate::algebra::{Bivariate, Context, Elem, Field, Monomial, Multivariate, Poly, Result};
use crate::curve::point::Point;

/// The affine plane in which this coordinate is 1. The other two, in order, play x and y.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chart {
    X,
    Y,
    Z,
}

/// (x : y : z), with the coordinates in one field and not all zero.
#[derive(Clone, Debug)]
pub struct ProjectivePoint {
    pub coordinates: [Elem; 3],
}

impl Chart {
    /// The numbers of the coordinates that play x and y, and of the one that is 1.
    pub fn order(self) -> [usize; 3] {
        match self {
            Chart::X => [1, 2, 0],
            Chart::Y => [0, 2, 1],
            Chart::Z => [0, 1, 2],
        }
    }

    /// The form of this degree that is f in the chart.
    pub fn form_of(self, f: &Bivariate, degree: usize) -> Multivariate {
        let terms = f.terms().map(|(i, j, c)| {
            let monomial = Monomial::new([i, j, degree - i - j]);
            (monomial.renumbered(&self.order()), c)
        });
        Multivariate::from_terms(f.field(), terms)
    }

    /// The polynomial that a form is in the chart.
    pub fn restrict(self, form: &Multivariate) -> Result<Bivariate> {
        let [x, y, _] = self.order();
        let in_chart = |m: &Monomial| Monomial::new([m.exponent(x), m.exponent(y)]);
        form.map_monomials(in_chart).to_bivariate()
    }
}

impl ProjectivePoint {
    /// The coordinates lie in one tower.
    pub fn new(coordinates: [Elem; 3]) -> ProjectivePoint {
        let field = coordinates[0].field().join_all(&coordinates).clone();
        ProjectivePoint {
            coordinates: coordinates.map(|c| c.in_field(&field)),
        }
    }

    pub fn affine(point: &Point) -> ProjectivePoint {
        ProjectivePoint::new([point.x.clone(), point.y.clone(), point.x.field().one()])
    }

    pub fn field(&self) -> &Field {
        self.coordinates[0].field()
    }

    /// The first of the charts z = 1, y = 1 and x = 1 that holds it.
    pub fn chart(&self) -> Chart {
        match &self.coordinates {
            [_, _, z] if !z.is_zero() => Chart::Z,
            [_, y, _] if !y.is_zero() => Chart::Y,
            _ => Chart::X,
        }
    }

    /// Assumes that the point is defined, and stays in its chart.
    pub fn assume_same_chart(&self, ctx: &Context) -> Result<()> {
        let [_, _, unit] = self.chart().order();
        ctx.assume_defined(&self.coordinates)?;
        ctx.assume_nonzero(&self.coordinates[unit])
    }

    /// The point in its chart.
    pub fn in_chart(&self) -> Result<Point> {
        let [x, y, unit] = self.chart().order().map(|v| &self.coordinates[v]);
        let scale = unit.inverse()?;
        Ok(Point {
            x: x * &scale,
            y: y * &scale,
        })
    }

    /// The same point as (x : y : 1), (1 : y : 0) or (0 : 1 : 0).
    pub fn normalized(&self) -> Result<ProjectivePoint> {
        let [x, y, z] = &self.coordinates;
        let unit = [z, x, y].into_iter().find(|c| !c.is_zero());
        let scale = unit.expect("a coordinate is not zero").inverse()?;
        Ok(ProjectivePoint::new([x * &scale, y * &scale, z * &scale]))
    }

    /// The common points on the line z = 0 of curves that do not all hold it, one for each class of
    /// conjugates.
    pub fn at_infinity(curves: &[&PlaneCurve], ctx: &Context) -> Result<Vec<ProjectivePoint>> {
        let field = curves[0].field();
        let mut slopes = Poly::zero(field);
        let mut has_vertical = true;
        for curve in curves {
            let on_line = curve.on_line_at_infinity();
            has_vertical &= on_line.coefficient(curve.degree()).is_zero();
            slopes = slopes.gcd(&on_line, ctx)?;
        }
        let mut points = Vec::new();
        for factor in slopes.irreducible_factors(ctx)? {
            let slope = Field::root_of(&factor);
            points.push(ProjectivePoint::new([field.one(), slope, field.zero()]));
        }
        if has_vertical {
            points.push(ProjectivePoint::new([
                field.zero(),
                field.one(),
                field.zero(),
            ]));
        }
        Ok(points)
    }
}

impl PlaneCurve {
    /// The homogeneous polynomial F(x, y, z) of the projective curve.
    pub fn form(&self) -> Multivariate {
        Chart::Z.form_of(self.polynomial(), self.degree())
    }

    pub fn in_chart(&self, chart: Chart) -> Result<Bivariate> {
        match chart {
            Chart::Z => Ok(self.polynomial().clone()),
            _ => chart.restrict(&self.form()),
        }
    }

    /// The polynomial in the chart of a point, with that point moved to the origin.
    pub fn centred_at(&self, point: &ProjectivePoint, ctx: &Context) -> Result<Bivariate> {
        point.assume_same_chart(ctx)?;
        let f = self.in_chart(point.chart())?;
        point.in_chart()?.localize(&f, ctx)
    }

    /// F(1, y, 0).
    pub fn on_line_at_infinity(&self) -> Poly {
        let degree = self.degree();
        let rows = self.polynomial().nonzero_rows();
        let terms: Vec<_> = rows
            .map(|(j, row)| (j, row.coefficient(degree - j)))
            .collect();
        Poly::from_terms(self.field(), &terms)
    }
}
