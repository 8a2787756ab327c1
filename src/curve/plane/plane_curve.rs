//! A curve's polynomial as it was given, with what has been computed about it so far.

use std::sync::OnceLock;

use super::projection::Projection;
use super::refusal::Refusal;
use crate::algebra::{Bivariate, Context, Factor, Field, Multivariate, Result};
use crate::curve::point::Point;

/// The curve f(x, y) = 0. It may be reducible, and may have repeated factors.
///
/// As a projective curve it is the closure of that, and perhaps the line z = 0 too. Only what
/// speaks of the projective curve counts this line.
///
/// Its squarefree decomposition and its projection are computed when first asked for, and kept.
#[derive(Debug)]
pub struct PlaneCurve {
    f: Bivariate,
    line_at_infinity: usize,
    decomposition: OnceLock<SquarefreeDecomposition>,
    projection: OnceLock<Projection>,
}

#[derive(Debug)]
struct SquarefreeDecomposition {
    /// Coprime squarefree factors of f, each with its multiplicity.
    parts: Vec<Factor<Bivariate>>,
    /// The product of the parts, each taken once.
    reduced: Bivariate,
}

impl PlaneCurve {
    /// Fails if f is constant.
    pub fn new(f: Bivariate) -> Result<PlaneCurve> {
        let curve = PlaneCurve::possibly_constant(f);
        curve.check_not_constant()?;
        Ok(curve)
    }

    pub fn check_not_constant(&self) -> Result<()> {
        if self.f.is_zero() {
            return Err(Refusal::ZeroPolynomial.into());
        }
        if self.f.is_constant() {
            let value = self.f.coefficient(0, 0);
            return Err(Refusal::ConstantPolynomial { value }.into());
        }
        Ok(())
    }

    /// Assumes that no value of the parameters makes f constant.
    pub fn assume_not_constant(&self, ctx: &Context) -> Result<()> {
        self.assume_a_term_of_degree(1, ctx)
    }

    /// Assumes that f keeps its degree. So its closure stays the same, and a form does not gain the
    /// line at infinity.
    pub fn assume_same_degree(&self, ctx: &Context) -> Result<()> {
        self.assume_a_term_of_degree(self.f.total_degree(), ctx)
    }

    fn assume_a_term_of_degree(&self, least: usize, ctx: &Context) -> Result<()> {
        let high = self.f.support().filter(|(i, j)| i + j >= least);
        ctx.assume_some_nonzero(high.map(|(i, j)| self.f.coefficient(i, j)))
    }

    /// Also takes a constant, which is only fit to be intersected with another curve.
    pub fn possibly_constant(f: Bivariate) -> PlaneCurve {
        PlaneCurve {
            f,
            line_at_infinity: 0,
            decomposition: OnceLock::new(),
            projection: OnceLock::new(),
        }
    }

    /// The same affine curve, with the line at infinity as often as makes up the degree.
    pub fn with_degree(self, degree: usize) -> PlaneCurve {
        PlaneCurve {
            line_at_infinity: degree - self.f.total_degree(),
            ..self
        }
    }

    /// How often the line z = 0 is a component.
    pub fn line_at_infinity(&self) -> usize {
        self.line_at_infinity
    }

    /// That of the projective curve.
    pub fn degree(&self) -> usize {
        self.f.total_degree() + self.line_at_infinity
    }

    /// The curve with x and y exchanged.
    pub fn swapped(&self) -> PlaneCurve {
        PlaneCurve::possibly_constant(self.f.swapped()).with_degree(self.degree())
    }

    pub fn polynomial(&self) -> &Bivariate {
        &self.f
    }

    pub fn field(&self) -> &Field {
        self.f.field()
    }

    /// Coprime squarefree factors, each with its multiplicity.
    pub fn parts(&self, ctx: &Context) -> Result<&[Factor<Bivariate>]> {
        Ok(&self.decomposition(ctx)?.parts)
    }

    /// Whether no factor is repeated.
    pub fn is_reduced(&self, ctx: &Context) -> Result<bool> {
        Ok(self.parts(ctx)?.iter().all(|part| part.multiplicity == 1))
    }

    /// The product of the distinct factors. If none is repeated, it is f itself.
    pub fn reduced(&self, ctx: &Context) -> Result<&Bivariate> {
        Ok(&self.decomposition(ctx)?.reduced)
    }

    /// The reduced curve as a cover of the x-line.
    pub fn projection(&self, ctx: &Context) -> Result<&Projection> {
        if let Some(known) = self.projection.get() {
            return Ok(known);
        }
        let projection = ctx.freely(|| Projection::new(self.reduced(ctx)?, ctx))?;
        Ok(self.projection.get_or_init(|| projection))
    }

    /// Fails if a factor is repeated. With a point, only the factors through it count.
    pub fn check_reduced(&self, at: Option<&Point>, ctx: &Context) -> Result<()> {
        for part in self.parts(ctx)? {
            if part.multiplicity > 1 && at.is_none_or(|at| at.value_of(&part.polynomial).is_zero())
            {
                let refusal = Refusal::NotReduced {
                    factor: part.polynomial.clone(),
                    multiplicity: part.multiplicity,
                };
                return Err(refusal.into());
            }
        }
        Ok(())
    }

    /// Whether a repeated factor passes through the point.
    pub fn is_repeated_at(&self, at: &Point, ctx: &Context) -> Result<bool> {
        let mut repeated = self.parts(ctx)?.iter().filter(|part| part.multiplicity > 1);
        Ok(repeated.any(|part| at.value_of(&part.polynomial).is_zero()))
    }

    /// Fails if a factor of its form is repeated.
    pub fn check_projectively_reduced(&self, ctx: &Context) -> Result<()> {
        if self.line_at_infinity > 1 {
            let multiplicity = self.line_at_infinity;
            return Err(Refusal::LineAtInfinityRepeated { multiplicity }.into());
        }
        self.check_reduced(None, ctx)
    }

    /// Fails unless the point is on the curve.
    pub fn check_point(&self, point: &Point, ctx: &Context) -> Result<()> {
        let value = point.value_of(&self.f);
        if !value.is_zero() {
            let point = point.clone();
            return Err(Refusal::NotOnCurve { point, value }.into());
        }
        Ok(ctx.poll()?)
    }

    fn decomposition(&self, ctx: &Context) -> Result<&SquarefreeDecomposition> {
        if let Some(known) = self.decomposition.get() {
            return Ok(known);
        }
        let parts = ctx.freely(|| squarefree_parts(&self.f, ctx))?;
        let mut reduced = Bivariate::one(self.field());
        for part in &parts {
            reduced *= &part.polynomial;
        }
        let decomposition = SquarefreeDecomposition { parts, reduced };
        Ok(self.decomposition.get_or_init(|| decomposition))
    }
}

fn squarefree_parts(f: &Bivariate, ctx: &Context) -> Result<Vec<Factor<Bivariate>>> {
    if f.is_constant() {
        return Ok(Vec::new());
    }
    let factors = Multivariate::from_bivariate(f).squarefree(ctx)?;
    if let [only] = &factors[..]
        && only.multiplicity == 1
    {
        // A squarefree f keeps its constant factor, so that traces show it as it was written.
        return Ok(vec![Factor {
            polynomial: f.clone(),
            multiplicity: 1,
        }]);
    }
    let mut parts = Vec::new();
    for factor in factors {
        parts.push(Factor {
            polynomial: factor.polynomial.normalized()?.to_bivariate()?,
            multiplicity: factor.multiplicity,
        });
    }
    Ok(parts)
}
