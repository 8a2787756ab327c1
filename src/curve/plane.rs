//! A plane curve as the user wrote it, with what has been computed about it.

use std::sync::OnceLock;

use super::projection::Projection;
use crate::algebra::{Bivariate, Context, Elem, Field, Message, Multivariate, Part, Poly, Result, message, refuse};

/// The curve f(x, y) = 0, for any f that is not constant.
#[derive(Debug)]
pub struct PlaneCurve {
    f: Bivariate,
    decomposition: OnceLock<Decomposition>,
    projection: OnceLock<Projection>,
}

#[derive(Debug)]
struct Decomposition {
    parts: Vec<(Bivariate, usize)>,
    reduced: Bivariate,
}

/// A value of x. A finite one lies in the curve's field or an extension of it.
#[derive(Clone, Debug)]
pub enum Abscissa {
    Finite(Elem),
    Infinity,
}

/// Both coordinates lie in one field, the curve's or an extension of it.
#[derive(Clone, Debug)]
pub struct Point {
    pub x: Elem,
    pub y: Elem,
}

impl PlaneCurve {
    pub fn new(f: Bivariate) -> Result<PlaneCurve> {
        if f.is_zero() {
            refuse!("the polynomial is zero, so it defines no curve");
        }
        if f.is_constant() {
            refuse!("the polynomial is the constant ", &f.coefficient(0, 0), ", so it defines no curve");
        }
        Ok(PlaneCurve::of_any(f))
    }

    /// Also takes a constant, which only an intersection has a use for.
    pub fn of_any(f: Bivariate) -> PlaneCurve {
        PlaneCurve { f, decomposition: OnceLock::new(), projection: OnceLock::new() }
    }

    pub fn polynomial(&self) -> &Bivariate {
        &self.f
    }

    pub fn field(&self) -> &Field {
        self.f.field()
    }

    fn decomposition(&self, ctx: &Context) -> Result<&Decomposition> {
        if let Some(known) = self.decomposition.get() {
            return Ok(known);
        }
        let parts = match &Multivariate::from_bivariate(&self.f).squarefree(ctx)?[..] {
            [(_, 1)] => vec![(self.f.clone(), 1)],
            parts => {
                parts.iter().map(|(part, k)| Ok((part.normalized()?.to_bivariate(0, 1)?, *k))).collect::<Result<_>>()?
            }
        };
        let reduced = parts[1..].iter().fold(parts[0].0.clone(), |product, (part, _)| product * part);
        Ok(self.decomposition.get_or_init(|| Decomposition { parts, reduced }))
    }

    /// Coprime squarefree factors, each with its multiplicity.
    pub fn parts(&self, ctx: &Context) -> Result<&[(Bivariate, usize)]> {
        Ok(&self.decomposition(ctx)?.parts)
    }

    /// The product of the distinct factors.
    pub fn reduced(&self, ctx: &Context) -> Result<&Bivariate> {
        Ok(&self.decomposition(ctx)?.reduced)
    }

    /// Fails, naming the factor, if one is repeated; with a point, only if it passes through that.
    pub fn check_reduced(&self, at: Option<&Point>, ctx: &Context) -> Result<()> {
        let matters = |(part, k): &&(Bivariate, usize)| *k > 1 && at.is_none_or(|at| at.value_of(part).is_zero());
        match self.parts(ctx)?.iter().find(matters) {
            Some((part, k)) => refuse!(
                "the curve is not reduced: the factor ",
                ctx.in_xy(part),
                " is repeated ",
                *k,
                " times; take it once"
            ),
            None => Ok(()),
        }
    }

    /// The reduced curve as a cover of the x-line.
    pub fn projection(&self, ctx: &Context) -> Result<&Projection> {
        if let Some(known) = self.projection.get() {
            return Ok(known);
        }
        let projection = Projection::new(self.reduced(ctx)?, ctx)?;
        Ok(self.projection.get_or_init(|| projection))
    }

    /// Fails, with the value of f, unless the point is on the curve.
    pub fn check_point(&self, point: &Point, ctx: &Context) -> Result<()> {
        let value = point.value_of(&self.f);
        if !value.is_zero() {
            refuse!(
                "the point (",
                &point.x,
                ", ",
                &point.y,
                ") does not lie on the curve: the polynomial is ",
                &value,
                " there, not 0"
            );
        }
        ctx.poll()
    }
}

impl Abscissa {
    /// f in the local coordinate: x - at, or 1/x.
    pub fn localize(&self, f: &Bivariate, ctx: &Context) -> Result<Bivariate> {
        match self {
            Abscissa::Finite(at) => f.translated(at, ctx),
            Abscissa::Infinity => Ok(f.at_infinity()),
        }
    }

    /// Names the factor that makes f a polynomial again at infinity.
    pub(super) fn cleared(f: &Bivariate, ctx: &Context) -> Message {
        match f.degree_in_x() {
            0 => Vec::new(),
            m => message![", and f is multiplied by ", ctx.in_x(&Poly::monomial(f.field().one(), m))],
        }
    }
}

impl From<&Abscissa> for Part {
    fn from(at: &Abscissa) -> Part {
        match at {
            Abscissa::Finite(at) => at.into(),
            Abscissa::Infinity => "infinity".into(),
        }
    }
}

impl Point {
    pub fn origin(field: &Field) -> Point {
        Point { x: field.zero(), y: field.zero() }
    }

    /// The common zeros of the polynomials above a root of the irreducible `prime`, one for each class of conjugates.
    pub fn common_zeros(prime: &Poly, polynomials: &[&Bivariate], ctx: &Context) -> Result<Vec<Point>> {
        let x = Field::root_of(prime);
        let common = polynomials.iter().try_fold(Poly::zero(x.field()), |common, g| common.gcd(&g.fibre(&x), ctx))?;
        let point = |(factor, _): &(Poly, usize)| {
            let y = Field::root_of(factor);
            Point { x: x.in_field(y.field()), y }
        };
        Ok(common.factor(ctx)?.iter().map(point).collect())
    }

    pub fn message(&self) -> Message {
        message!["(", &self.x, ", ", &self.y, ")"]
    }

    pub fn value_of(&self, f: &Bivariate) -> Elem {
        f.fibre(&self.x).evaluate(&self.y)
    }

    /// f with this point moved to the origin.
    pub fn localize(&self, f: &Bivariate, ctx: &Context) -> Result<Bivariate> {
        f.translated(&self.x, ctx)?.shifted(&Poly::constant(self.y.clone()), usize::MAX, ctx)
    }
}
