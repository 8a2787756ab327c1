//! The places at which branches are looked for (Alvandi, Chen and Moreno Maza, Algorithm 4).
//!
//! The *initial* of a polynomial is its leading coefficient in its largest variable. The initials
//! of a curve vanish on it above finitely many *critical values* of its free variable. In the paper
//! they have no other variable, and the critical values are the roots of their product h_R.

use super::accuracy::has_no_variable_above;
use super::limit_points::SpaceCurve;
use super::points::SpacePoint;
use super::regular::Chain;
use super::trace::{ChainEvent, MAX_SHOWN_DEGREE};
use crate::algebra::{Context, Elem, Field, Multivariate, Poly, Result};

/// A place to look for branches.
pub struct Start<'a> {
    /// One of the squarefree parts of the curve.
    pub chain: &'a Chain,
    /// The values of the variables up to the free one.
    pub point: SpacePoint,
}

impl SpaceCurve {
    /// Visits the starts where the free variable is `at`, or without that, has a critical value.
    pub fn for_each_start(
        &self,
        at: Option<&Elem>,
        ctx: &Context,
        mut visit: impl FnMut(Start) -> Result<()>,
    ) -> Result<()> {
        for (index, chain) in self.parts.iter().enumerate() {
            if self.parts.len() > 1 {
                ctx.record(|| ChainEvent::Part {
                    number: index + 1,
                    chain: chain.polynomials.clone(),
                });
            }
            // The variables below the free one are constant on each component. `base_points` gives
            // their values, one list for each class of conjugates.
            for base in chain.base_points(ctx)? {
                if !base.is_empty() {
                    let values = base.clone();
                    ctx.record(|| ChainEvent::Constants { values });
                }
                let values = match at {
                    Some(at) => vec![at.clone()],
                    None => self.critical_values(chain, &base, ctx)?,
                };
                for value in values {
                    ctx.record(|| ChainEvent::Above {
                        free_variable: base.len(),
                        value: value.clone(),
                    });
                    let degree = value.field().degree_over(self.field());
                    let point = [&base[..], &[value]].concat();
                    let start = Start { chain, point };
                    if at.is_none() && degree > MAX_SHOWN_DEGREE {
                        ctx.nested(|| ctx.record(|| ChainEvent::StepsLeftOut { degree }));
                        ctx.quietly(|| visit(start))?;
                    } else {
                        ctx.nested(|| visit(start))?;
                    }
                }
            }
        }
        Ok(())
    }

    /// The values of the free variable, up to conjugacy, above which an initial can vanish on the
    /// components of `chain` whose lower variables have the values `base`.
    ///
    /// They are the roots of the iterated resultants of the initials with the chain. An initial
    /// vanishes on no component, so on none of those above `base`. Hence the resultants are not
    /// zero even with `base` put in.
    fn critical_values(&self, chain: &Chain, base: &[Elem], ctx: &Context) -> Result<Vec<Elem>> {
        let free_variable = base.len();
        let field = chain.field.join_all(base);
        let initial_of = |r: &Multivariate| specialized(&r.initial(), base, field);
        let initials: Vec<Multivariate> = self.polynomials.iter().map(initial_of).collect();
        let mut factors: Vec<Poly> = Vec::new();
        let mut pending = initials.clone();
        while let Some(h) = pending.pop() {
            ctx.assume_not_identically_zero(&h)?;
            let Some(v) = h.main_variable() else {
                continue;
            };
            if let Some(r) = chain.polynomial_of(v) {
                let resultant = h.resultant(&specialized(r, base, field), v, ctx)?;
                ctx.assume_nonzero(&resultant.leading())?;
                // Only its zeros matter, and its squarefree factors keep the next ones small.
                let squarefree = resultant.squarefree(ctx)?;
                pending.extend(squarefree.into_iter().map(|factor| factor.polynomial));
            } else {
                factors.extend(h.to_poly(free_variable).irreducible_factors(ctx)?);
            }
        }
        factors.sort_by(Poly::canonical_cmp);
        factors.dedup();
        ctx.assume_distinct_roots(&Vec::from_iter(&factors))?;
        if ctx.is_tracing() {
            let product =
                ctx.freely(|| product_in_factors(&initials, free_variable, field, ctx))?;
            ctx.record(|| ChainEvent::CriticalValues {
                free_variable,
                factors: factors.clone(),
                product,
            });
        }
        Ok(factors.iter().map(Field::root_of).collect())
    }
}

/// The product of the initials, as a number and irreducible powers, if they have no variable but v.
fn product_in_factors(
    initials: &[Multivariate],
    v: usize,
    field: &Field,
    ctx: &Context,
) -> Result<Option<Vec<(Poly, i64)>>> {
    if !initials.iter().all(|h| has_no_variable_above(h, v)) {
        return Ok(None);
    }
    let mut product = Poly::one(field);
    for h in initials {
        product *= h.to_poly(v);
    }
    let mut powers = vec![(Poly::constant(product.leading()), 1)];
    for factor in product.factor(ctx)? {
        powers.push((factor.polynomial, factor.multiplicity as i64));
    }
    Ok(Some(powers))
}

/// f with the values, which lie in `field`, in place of its first variables.
fn specialized(f: &Multivariate, values: &[Elem], field: &Field) -> Multivariate {
    let mut f = f.in_field(field);
    for (v, value) in values.iter().enumerate() {
        f = f.evaluate(v, value);
    }
    f
}
