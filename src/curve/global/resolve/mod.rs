//! The resolution of a curve f(x, y) = 0 by birational changes of variables (Kozen).
//!
//! A value of x is exceptional if it is infinity, a pole of y, or a root of the discriminant of f
//! in y. Above any other value a the curve is smooth, and x - a is a local parameter. For each
//! place above an exceptional value the resolution gives the ramification index, a local parameter,
//! and variables in which the place is a smooth point (the problem of section 2.1).
//!
//! Nothing is factored. The roots of a squarefree polynomial are treated as one, until a zero
//! divisor tells them apart (the passive factorization of section 4).
//!
//! This file goes through the exceptional values. `places` resolves the curve above one of them,
//! `simple_roots` is a shortcut for the commonest kind, and `change` has the changes of variables.
//! `vertices` is the trace.

mod change;
mod places;
mod simple_roots;
pub mod vertices;

pub use change::{Change, Exponents, RationalMap};
pub use places::Resolved;
pub use simple_roots::Stage;

use crate::algebra::{Bivariate, Context, Field, Poly, Result};
use crate::curve::plane::{PlaneCurve, Projection};
use crate::curve::point::Abscissa;
use places::{Above, places_above};
use simple_roots::SimpleRoots;

/// The places above `at`, or without it above every exceptional value of x.
///
/// In the second case, only the ramified place is given above a simple root of the discriminant.
pub fn resolve(curve: &PlaneCurve, at: Option<&Abscissa>, ctx: &Context) -> Result<Vec<Resolved>> {
    curve.check_reduced(None, ctx)?;
    let (f, fibres) = match at {
        Some(at) => {
            let f = curve.polynomial();
            if ctx.assumes_over(f.field()) {
                curve.projection(ctx)?.assume_same_vertical_lines(ctx)?;
            }
            vertices::record_root(f, ctx);
            (f, vec![places_above(f, at, ctx)?])
        }
        None => {
            let projection = curve.projection(ctx)?;
            projection.check_separable(ctx)?;
            if projection.vertical.degree() > 0 {
                let roots = projection.vertical.clone();
                ctx.record(|| vertices::Event::VerticalLines { roots });
            }
            let f = &projection.separable;
            vertices::record_root(f, ctx);
            vertices::record_discriminant(f, ctx)?;
            projection.assume_same_cover(ctx)?;
            (f, exceptional_places(projection, ctx)?)
        }
    };
    vertices::record_children(f, &fibres, ctx)?;
    Ok(fibres.into_iter().flat_map(|above| above.places).collect())
}

/// The places above every exceptional value, on the curve f without its vertical lines.
///
/// The discriminant has its multiple roots in classes, each a squarefree polynomial, and only the
/// number of its simple roots. The poles of y are the roots of the leading coefficient of f.
fn exceptional_places(projection: &Projection, ctx: &Context) -> Result<Vec<Above>> {
    let f = &projection.separable;
    let discriminant = projection.discriminant(ctx)?;
    let mut fibres = Vec::new();
    // The poles of y that have not been met as roots of the discriminant.
    let mut poles = f.leading().radical(ctx)?;

    for class in &discriminant.multiple_roots {
        fibres.extend(places_above_roots(f, &class.roots, ctx)?);
        poles = poles.quotient(&poles.gcd(&class.roots, ctx)?)?;
    }

    if discriminant.simple_roots > 0 {
        let simple_roots = ctx.freely(|| SimpleRoots::new(f, ctx))?;
        // At a pole y may be infinite at the ramified place, so the shortcut does not apply.
        let at_poles = simple_roots.polynomial.gcd(&poles, ctx)?;
        for mut above in places_above_roots(f, &at_poles, ctx)? {
            above.places.retain(|place| place.ramification > 1);
            above.tree = None;
            fibres.push(above);
        }
        poles = poles.quotient(&at_poles)?;
        if let Some(place) = simple_roots.ramified_place_apart_from(&at_poles, ctx)? {
            fibres.push(Above {
                at: place.x.clone(),
                places: vec![place],
                tree: None,
            });
        }
    }

    fibres.extend(places_above_roots(f, &poles, ctx)?);
    fibres.push(places_above(f, &Abscissa::Infinity, ctx)?);
    Ok(fibres)
}

/// The places above the roots of a monic squarefree polynomial, which may be 1.
fn places_above_roots(f: &Bivariate, roots: &Poly, ctx: &Context) -> Result<Vec<Above>> {
    if roots.degree() == 0 {
        return Ok(Vec::new());
    }
    Field::for_roots(roots, ctx, |_, root| {
        places_above(f, &Abscissa::Finite(root.clone()), ctx)
    })
}
