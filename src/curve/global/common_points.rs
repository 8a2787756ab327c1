//! The common points of two affine curves with no common component, by elimination.
//!
//! The resultant in y vanishes at the x of each, to the order of the sum of the intersection
//! numbers above that x, one at y = infinity included. Above most roots there is one point, which
//! is smooth on one curve. The subresultant s_1(x)*y + s_0(x) then gives its y, and the order is
//! its intersection number. Above the other roots the gcd of the two fibres is factored. That is
//! slow in a large field, so there a shear x -> x + c*y first looks for a better direction.

use crate::algebra::{Bivariate, Context, Elem, Factor, Field, Poly, Progress, Result, Traced};
use crate::curve::plane::ProjectivePoint;
use crate::curve::point::Point;

/// Up to this degree over Q a class is computed with as any other. In a larger one, y as a
/// polynomial in x has about as many times the digits of the polynomial q of x. There the point is
/// left as (x*q' : y*q' : q'), whose coordinates have about the digits of q (Kronecker).
const SMALL_CLASS: usize = 16;

/// With parameters, a larger class than this is left as (x*s_1 : -s_0 : s_1). The inverse of s_1
/// would have its norm in every coefficient.
const SMALL_CLASS_OF_FUNCTIONS: usize = 4;

/// How many directions are tried. None helps at a point that is singular on both curves.
const DIRECTIONS: usize = 4;

/// A class of conjugate points.
pub struct CommonPoint {
    pub point: ProjectivePoint,
    /// The intersection number, if the elimination has shown it. One curve is then smooth there.
    pub multiplicity: Option<usize>,
}

#[derive(Debug)]
pub enum Event {
    /// From here on, x stands for x - `slope`*y.
    Sheared {
        slope: Elem,
    },
    Resultant {
        factors: Vec<Factor<Poly>>,
    },
}

impl Traced for Event {}

#[derive(Debug)]
pub enum Stage {
    Resultant,
    Factors { degree: usize },
}

impl Progress for Stage {}

/// With parameters, the curves are assumed to stay coprime, and the points finite and distinct. No
/// number can then rise, as none can fall and their sum in P^1 x P^1 is fixed.
pub fn common_points(f: &Bivariate, g: &Bivariate, ctx: &Context) -> Result<Vec<CommonPoint>> {
    ctx.assume_coprime_curves(f, g)?;
    if f.is_constant() || g.is_constant() {
        return Ok(Vec::new());
    }
    ctx.freely(|| best_elimination(f, g, ctx))?.points(ctx)
}

fn best_elimination(f: &Bivariate, g: &Bivariate, ctx: &Context) -> Result<Elimination> {
    let mut best = Elimination::along(f.field().zero(), f, g, ctx)?;
    for slope in f.field().elements().take(DIRECTIONS).skip(1) {
        if best.largest_crowded_class() <= SMALL_CLASS {
            break;
        }
        let other = Elimination::along(slope, f, g, ctx)?;
        if other.largest_crowded_class() < best.largest_crowded_class() {
            best = other;
        }
    }
    Ok(best)
}

/// The two curves after a shear, and what lies above each class of roots of their resultant.
struct Elimination {
    slope: Elem,
    f: Bivariate,
    g: Bivariate,
    /// s_1*y + s_0.
    linear: Bivariate,
    fibres: Vec<Fibre>,
}

struct Fibre {
    /// An irreducible factor of the resultant.
    roots: Factor<Poly>,
    /// Whether s_1*y + s_0 is not the gcd there, as when several points lie above each root.
    is_crowded: bool,
}

impl Elimination {
    fn along(slope: Elem, f: &Bivariate, g: &Bivariate, ctx: &Context) -> Result<Elimination> {
        let f = f.sheared(&slope, ctx)?;
        let g = g.sheared(&slope, ctx)?;
        ctx.progress(Stage::Resultant)?;
        let last = f.last_subresultants(&g, ctx)?;
        let resultant = last.resultant.row(0);
        ctx.progress(Stage::Factors {
            degree: resultant.degree(),
        })?;
        // The curves meet at y = infinity above the common roots of their leading coefficients.
        let doubtful = f.leading().gcd(&g.leading(), ctx)? * last.linear.row(1);
        let mut fibres = Vec::new();
        for roots in resultant.factor(ctx)? {
            let is_crowded = roots.polynomial.gcd(&doubtful, ctx)?.degree() > 0;
            fibres.push(Fibre { roots, is_crowded });
        }
        Ok(Elimination {
            slope,
            f,
            g,
            linear: last.linear,
            fibres,
        })
    }

    fn largest_crowded_class(&self) -> usize {
        let crowded = self.fibres.iter().filter(|fibre| fibre.is_crowded);
        let degrees = crowded.map(|fibre| fibre.roots.polynomial.degree());
        degrees.max().unwrap_or(0)
    }

    fn points(&self, ctx: &Context) -> Result<Vec<CommonPoint>> {
        if !self.slope.is_zero() {
            let slope = self.slope.clone();
            ctx.record(|| Event::Sheared { slope });
        }
        ctx.record(|| Event::Resultant {
            factors: self
                .fibres
                .iter()
                .map(|fibre| fibre.roots.clone())
                .collect(),
        });
        let abscissas = self.fibres.iter().map(|fibre| &fibre.roots.polynomial);
        ctx.assume_distinct_roots(&Vec::from_iter(abscissas))?;
        let mut points = Vec::new();
        for Fibre { roots, is_crowded } in &self.fibres {
            ctx.poll()?;
            let q = &roots.polynomial;
            if !is_crowded {
                let point = self.only_point_above(q, ctx)?;
                ctx.assume_defined(&point.coordinates)?;
                let [_, _, z] = &point.coordinates;
                if roots.multiplicity > 1 {
                    point.assume_same_chart(ctx)?;
                } else if ctx.assumes_over(q.field()) && !z.is_one() {
                    self.assume_finite_above(q, ctx)?;
                }
                points.push(CommonPoint {
                    point,
                    multiplicity: Some(roots.multiplicity),
                });
                continue;
            }
            for Point { x, y } in Point::common_zeros(q, &[&self.f, &self.g], ctx)? {
                let x = x + &self.slope * &y;
                points.push(CommonPoint {
                    point: ProjectivePoint::affine(&Point { x, y }),
                    multiplicity: None,
                });
            }
        }
        Ok(points)
    }

    /// Above a simple root of the resultant, s_1 can vanish only if both leading coefficients do.
    /// Their norms are far smaller than that of s_1.
    fn assume_finite_above(&self, q: &Poly, ctx: &Context) -> Result<()> {
        let root = Field::root_of(q);
        ctx.assume_some_nonzero([&self.f, &self.g].map(|h| h.leading().evaluate(&root)))
    }

    /// It is computed with polynomials modulo q, since a large field is slow to start multiplying.
    fn only_point_above(&self, q: &Poly, ctx: &Context) -> Result<ProjectivePoint> {
        let field = q.field();
        let (mut s_0, mut s_1) = (self.linear.row(0), self.linear.row(1));
        let is_small = field.characteristic() > 0 || q.degree() * field.degree() <= SMALL_CLASS;
        let stays_a_quotient = field.has_parameters() && q.degree() > SMALL_CLASS_OF_FUNCTIONS;
        if stays_a_quotient {
            // A singular point above 0 gives both a power of x, which swells their residues.
            let power = s_0.support().chain(s_1.support()).min().unwrap_or(0);
            (s_0, s_1) = (s_0.shifted_down(power), s_1.shifted_down(power));
        }
        let z = if s_1.degree() == 0 || (is_small && !stays_a_quotient) {
            Poly::one(field)
        } else if stays_a_quotient {
            s_1.clone()
        } else {
            q.derivative().scale(&q.denominator())
        };
        let y = match z == s_1 {
            true => -s_0,
            false => (-s_0 * &z).quotient_modulo(&s_1, q, ctx)?,
        };
        let x = z.shifted_up(1) + y.scale(&self.slope);

        let root = Field::root_of(q);
        let value = |h: &Poly| match q.degree() {
            1 => Ok(h.evaluate(&root)),
            _ => root.field().residue(h),
        };
        Ok(ProjectivePoint::new([value(&x)?, value(&y)?, value(&z)?]))
    }
}
