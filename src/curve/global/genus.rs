//! The geometric genus of a reduced curve, by the formula of Hurwitz.
//!
//! Let the curve cover the x-line separably with degree n. If it has c components over the
//! algebraic closure, whose genera add up to g, and its different has degree d, then
//!
//! ```text
//! 2*g - 2*c = -2*n + d.
//! ```
//!
//! Above each x, the degree of the different is the order of the discriminant less twice the delta
//! invariants of the points. That holds in every characteristic, wild ramification included.
//!
//! Any other reduced curve is split in three by its `Projection`: vertical lines, of genus 0; the
//! other factors with f_y = 0, called inseparable; and the separable rest. The genera add up.

use super::components::components;
use crate::algebra::{Bivariate, Context, Poly, Result, Traced};
use crate::curve::plane::{Discriminant, Fibre, PlaneCurve, Projection};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Genus {
    /// The sum of the genera of the components.
    pub genus: usize,
    /// How many components there are over the algebraic closure.
    pub components: usize,
}

#[derive(Debug)]
pub enum Event {
    AboveInfinity {
        fibre: Fibre,
    },
    /// Each of the `roots` is a multiple root of the discriminant, and has this fibre.
    AboveMultipleRoots {
        roots: Poly,
        fibre: Fibre,
    },
    AboveSimpleRoots {
        count: usize,
    },
    /// The formula, with n for `degree` and d for `different`.
    Hurwitz {
        degree: usize,
        different: usize,
        found: Genus,
    },
    /// The curve holds the vertical line at each of the `roots`.
    VerticalLines {
        roots: Poly,
    },
    /// The line z = 0 is a component.
    LineAtInfinity,
    /// `factor` is inseparable in y, so it is projected to the y-line.
    InseparablePart {
        factor: Bivariate,
    },
}

impl Traced for Event {}

/// Fails if a factor is repeated.
pub fn genus(curve: &PlaneCurve, ctx: &Context) -> Result<Genus> {
    curve.check_projectively_reduced(ctx)?;
    let projection = curve.projection(ctx)?;
    let mut total = of_separable_part(projection, ctx)?;

    if projection.vertical.degree() > 0 {
        ctx.record(|| Event::VerticalLines {
            roots: projection.vertical.clone(),
        });
        total.components += projection.vertical.degree();
    }

    if curve.line_at_infinity() > 0 {
        ctx.record(|| Event::LineAtInfinity);
        total.components += 1;
    }

    if !projection.inseparable.is_constant() {
        ctx.record(|| Event::InseparablePart {
            factor: projection.inseparable.clone(),
        });
        // Its factors are separable in x: over a finite field, f_x = f_y = 0 makes f a p-th power.
        let swapped = projection.inseparable.swapped();
        let part = ctx.nested(|| of_separable_part(&Projection::new(&swapped, ctx)?, ctx))?;
        total.genus += part.genus;
        total.components += part.components;
    }
    Ok(total)
}

fn of_separable_part(projection: &Projection, ctx: &Context) -> Result<Genus> {
    let f = &projection.separable;
    let degree = f.degree_in_y();
    if degree == 0 {
        return Ok(Genus::default());
    }
    let discriminant = projection.discriminant(ctx)?;
    let different = degree_of_different(discriminant, ctx);
    // Every component has a place above every x, so a fibre of one place shows that there is one.
    let components = if has_totally_ramified_fibre(discriminant) {
        1
    } else {
        match projection.typical_cover(ctx)? {
            Some(cover) => components(&cover.f, ctx)?,
            None => ctx.freely(|| components(f, ctx))?,
        }
    };
    let found = Genus {
        genus: components + different / 2 - degree,
        components,
    };
    ctx.record(|| Event::Hurwitz {
        degree,
        different,
        found,
    });
    Ok(found)
}

fn degree_of_different(discriminant: &Discriminant, ctx: &Context) -> usize {
    ctx.record(|| Event::AboveInfinity {
        fibre: discriminant.infinity.clone(),
    });
    let mut total = discriminant.infinity.different();

    for class in &discriminant.multiple_roots {
        ctx.record(|| Event::AboveMultipleRoots {
            roots: class.roots.clone(),
            fibre: class.fibre.clone(),
        });
        total += class.roots.degree() * class.fibre.different();
    }

    // Order 1 leaves no room for a singular point, so the different has degree 1.
    let count = discriminant.simple_roots;
    if count > 0 {
        ctx.record(|| Event::AboveSimpleRoots { count });
    }
    total + count
}

fn has_totally_ramified_fibre(discriminant: &Discriminant) -> bool {
    let mut finite = discriminant.multiple_roots.iter();
    discriminant.infinity.is_totally_ramified()
        || finite.any(|class| class.fibre.is_totally_ramified())
}
