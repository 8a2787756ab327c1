//! The integral closure of K[x] in the function field of f(x, y) = 0, one prime of K[x] at a time.
//!
//! Let f have degree n in y and the leading coefficient l(x). Then z = l*y satisfies a monic
//! equation, so the ring K[x][z] lies in the closure. The two agree at every prime of K[x] above
//! which the curve of z is smooth. At each other prime, a root is moved to x = 0 and a local method
//! finds the closure over K[[x]]. The Chinese remainder theorem joins the answers.
//!
//! This is the local-to-global plan of Böhm, Decker, Laplagne and Pfister (2022).

use super::chinese_remainder::{LocalBasis, joined_numerators};
use super::events::Event;
use super::local::Strategy;
use super::triangular::IntegralBasis;
use super::{numerators, round2, steps};
use crate::algebra::{Bivariate, Context, Elem, Field, Poly, Result, SpecialValue};
use crate::curve::plane::PlaneCurve;
use crate::curve::plane::Projection;
use crate::curve::tree::{Method, Roots, grow};

/// A basis of the closure, or with `at` of the part that the points above that x contribute.
///
/// If `at` lies outside the curve's field, K is the field of `at`, so its conjugates add nothing.
pub fn integral_basis(
    curve: &PlaneCurve,
    at: Option<&Elem>,
    asked: Strategy,
    ctx: &Context,
) -> Result<IntegralBasis> {
    let basis = ctx.freely(|| generic_basis(curve, at, asked, ctx))?;
    if ctx.assumes_over(curve.field()) {
        assume_same_index(curve, at, &basis, ctx)?;
    }
    Ok(basis)
}

/// The elements stay integral wherever they are defined, so they stay a basis while the index keeps
/// its degree. That is read off the ramification, or at one value of x off the tree there.
fn assume_same_index(
    curve: &PlaneCurve,
    at: Option<&Elem>,
    basis: &IntegralBasis,
    ctx: &Context,
) -> Result<()> {
    let projection = curve.projection(ctx)?;
    let primes = basis.primes.iter().map(|prime| &prime.polynomial);
    ctx.assume_distinct_roots(&Vec::from_iter(primes))?;
    projection.assume_same_vertical_lines(ctx)?;
    if let Some(at) = at {
        let method = Method::for_shape(curve.field(), Roots::All);
        grow(&projection.separable.translated_in_x(at, ctx)?, method, ctx)?;
        return Ok(());
    }
    let holds = |value: &SpecialValue| {
        let special = PlaneCurve::new(value.of(curve.polynomial())?)?;
        Ok(generic_basis(&special, None, basis.strategy, ctx)?.shape() == basis.shape())
    };
    ctx.assume_sharply(curve.field(), || projection.assume_same_cover(ctx), holds)
}

fn generic_basis(
    curve: &PlaneCurve,
    at: Option<&Elem>,
    asked: Strategy,
    ctx: &Context,
) -> Result<IntegralBasis> {
    curve.check_reduced(None, ctx)?;
    let projection = curve.projection(ctx)?;
    projection.check_separable(ctx)?;
    // After these checks, it is the curve's polynomial without its factors in x alone.
    let f = &projection.separable;

    let lead = f.leading().monic()?;
    let monic = equation_of_z(f, &lead)?;
    if !lead.is_one() {
        ctx.record(|| Event::MadeMonic {
            lead: lead.clone(),
            monic: monic.clone(),
        });
    }
    // Puiseux expansions may not exist if the characteristic can divide a ramification index.
    let strategy = if curve.field().inverts_up_to(f.degree_in_y()) {
        asked
    } else {
        Strategy::Round2
    };
    if strategy != asked {
        ctx.record(|| Event::SmallCharacteristic);
    }
    let candidates = match at {
        Some(at) => vec![Poly::vanishing_at(at)],
        None => singular_candidates(projection, &lead, ctx)?,
    };
    let local_bases = local_bases(&monic, &candidates, strategy, ctx)?;

    let mut basis = IntegralBasis {
        monic,
        lead,
        numerators: Vec::new(),
        primes: local_bases.iter().map(LocalBasis::to_prime).collect(),
        strategy,
    };
    let denominators: Vec<Poly> = (0..basis.degree()).map(|d| basis.denominator(d)).collect();
    basis.numerators = joined_numerators(&local_bases, &denominators, ctx)?;
    steps::record_joining(&local_bases, &basis, &denominators, ctx)?;
    Ok(basis)
}

/// The monic multiple of f(x, z/lead), where `lead` is f's leading coefficient made monic.
fn equation_of_z(f: &Bivariate, lead: &Poly) -> Result<Bivariate> {
    let n = f.degree_in_y();
    let unit = f.leading().leading().inverse()?;
    let mut rows: Vec<Poly> = (0..n)
        .map(|j| f.row(j).scale(&unit) * lead.pow(n - 1 - j))
        .collect();
    rows.push(Poly::one(f.field()));
    Ok(Bivariate::new(f.field(), rows))
}

/// Coprime squarefree polynomials whose roots include each x above which z has a singular point.
///
/// Away from the roots of `lead`, the curves of y and of z have the same singular points.
fn singular_candidates(projection: &Projection, lead: &Poly, ctx: &Context) -> Result<Vec<Poly>> {
    let mut candidates = Vec::new();
    let mut other_poles = lead.radical(ctx)?;
    for class in projection.discriminant(ctx)?.singular_classes() {
        other_poles = other_poles.quotient(&other_poles.gcd(&class.roots, ctx)?)?;
        candidates.push(class.roots.clone());
    }
    if other_poles.degree() > 0 {
        candidates.push(other_poles);
    }
    Ok(candidates)
}

/// The local bases that have a denominator, at the irreducible factors of the candidates.
///
/// They are in the order in which a denominator is written: x first, and then the smallest prime.
fn local_bases(
    monic: &Bivariate,
    candidates: &[Poly],
    strategy: Strategy,
    ctx: &Context,
) -> Result<Vec<LocalBasis>> {
    let mut bases = Vec::new();
    for candidate in candidates {
        for prime in candidate.irreducible_factors(ctx)? {
            let basis = local_basis(monic, prime, strategy, ctx)?;
            // The exponents of x in the denominators never decrease, so the last is the greatest.
            if basis.elements.last().is_some_and(|last| last.exponent > 0) {
                bases.push(basis);
            }
        }
    }
    let is_not_x = |basis: &LocalBasis| !basis.root.is_zero();
    bases.sort_by(|a, b| {
        let x_first = is_not_x(a).cmp(&is_not_x(b));
        x_first.then(a.prime.canonical_cmp(&b.prime))
    });
    Ok(bases)
}

fn local_basis(
    monic: &Bivariate,
    prime: Poly,
    strategy: Strategy,
    ctx: &Context,
) -> Result<LocalBasis> {
    let root = Field::root_of(&prime);
    ctx.record(|| Event::Above { x: root.clone() });
    let centred = monic.translated_in_x(&root, ctx)?;
    let closure = ctx.nested(|| match strategy {
        Strategy::Round2 => round2::maximal_order(&centred, ctx),
        Strategy::Combinatorial | Strategy::Exhaustive => {
            numerators::from_expansions(&centred, strategy, ctx)
        }
    })?;
    ctx.nested(|| steps::record_numerators(&closure.elements, ctx));
    Ok(LocalBasis {
        prime,
        root,
        elements: closure.elements,
        valuations: closure.valuations,
    })
}
