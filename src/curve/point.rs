//! Values of x and points of the plane, and the coordinates that are centred there.

use crate::algebra::{Bivariate, Context, Elem, Field, Poly, Precision, Result};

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

impl Abscissa {
    /// Over Q.
    pub fn zero() -> Abscissa {
        Abscissa::Finite(Field::rationals().zero())
    }

    /// f with this value moved to x = 0: f(x + a, y) for a finite a, and for infinity
    /// x^m * f(1/x, y), where m is the degree in x.
    pub fn localize(&self, f: &Bivariate, ctx: &Context) -> Result<Bivariate> {
        match self {
            Abscissa::Finite(at) => f.translated_in_x(at, ctx),
            Abscissa::Infinity => Ok(f.at_infinity()),
        }
    }
}

impl Point {
    pub fn origin(field: &Field) -> Point {
        Point {
            x: field.zero(),
            y: field.zero(),
        }
    }

    /// The common zeros of the polynomials whose x is a root of the irreducible `prime`, one for
    /// each class of conjugates. Their y are the roots of the gcd of the polynomials at that x,
    /// where they must not all vanish identically.
    ///
    /// Of just two, the caller assumes that they stay coprime. No value of the parameters then adds
    /// a common zero, since their intersection numbers in P^1 x P^1 have a fixed sum.
    pub fn common_zeros(
        prime: &Poly,
        polynomials: &[&Bivariate],
        ctx: &Context,
    ) -> Result<Vec<Point>> {
        let x = Field::root_of(prime);
        let mut gcd = Poly::zero(x.field());
        for f in polynomials {
            let next = || gcd.gcd(&f.fibre(&x), ctx);
            gcd = if polynomials.len() == 2 {
                ctx.freely(next)?
            } else {
                next()?
            };
        }
        let mut points = Vec::new();
        for factor in gcd.irreducible_factors(ctx)? {
            let y = Field::root_of(&factor);
            let x = x.in_field(y.field());
            points.push(Point { x, y });
        }
        Ok(points)
    }

    pub fn is_origin(&self) -> bool {
        self.x.is_zero() && self.y.is_zero()
    }

    pub fn value_of(&self, f: &Bivariate) -> Elem {
        f.fibre(&self.x).evaluate(&self.y)
    }

    /// f with this point moved to the origin.
    pub fn localize(&self, f: &Bivariate, ctx: &Context) -> Result<Bivariate> {
        let shift = Poly::constant(self.y.clone());
        f.translated_in_x(&self.x, ctx)?
            .translated_in_y(&shift, Precision::Exact, ctx)
    }
}
