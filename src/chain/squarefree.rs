//! Builds squarefree regular chains from the bottom, one polynomial at a time.
//!
//! A polynomial f can go on top of a chain if its main variable v is new, and its initial (its
//! leading coefficient in v) vanishes on no component. In characteristic 0 its distinct roots are
//! those of f/gcd(f, df/dv). That gcd may differ between components, so one chain may give several.
//!
//! A polynomial is *regular* on a chain if it vanishes on no component, and a chain is *squarefree*
//! if each of its polynomials has distinct roots over the generic points of those below it.

use super::refusal::Refusal;
use super::regular::{Chain, main_degree, main_variable};
use super::split::PartWithGcd;
use super::trace::ChainEvent;
use crate::algebra::{Context, Field, Multivariate, Result};

impl Chain {
    /// Squarefree chains that together have the components of the given polynomials.
    ///
    /// These may come in any order, and are refused unless they form a regular chain.
    pub fn checked(
        polynomials: &[Multivariate],
        field: &Field,
        variables: usize,
        ctx: &Context,
    ) -> Result<Vec<Chain>> {
        let mut chains = vec![Chain::whole_space(field, variables)];
        for f in triangular_set(polynomials)? {
            let mut longer = Vec::new();
            for chain in &chains {
                if !chain.is_regular(&f.initial(), ctx)? {
                    return Err(Refusal::NotRegular { polynomial: f }.into());
                }
                let extensions = chain.squarefree_extensions(&f, ctx)?;
                if ctx.is_tracing() {
                    record_extensions(chain, &f, &extensions, ctx);
                }
                longer.extend(extensions);
            }
            chains = longer;
        }
        Ok(chains)
    }

    /// The chains of the distinct roots of f above this one, on which its initial must be regular.
    pub(super) fn squarefree_extensions(
        &self,
        f: &Multivariate,
        ctx: &Context,
    ) -> Result<Vec<Chain>> {
        let v = main_variable(f);
        let top = [f.primitive_in(v, ctx)?.normalized()?];
        let extension = self.followed_by(&top);
        // If df/dv vanishes on no component of the extension, the roots are distinct already.
        if f.degree_in(v) == 1 {
            return Ok(vec![extension]);
        }
        if extension.is_proved_regular(&f.derivative(v)) {
            extension.assume_regular(&f.derivative(v), ctx)?;
            return Ok(vec![extension]);
        }
        let mut extensions = Vec::new();
        // The components are shared out among chains, each with one gcd. An exact division on such
        // a chain is a pseudo-division, whose quotient is then reduced by the chain.
        for PartWithGcd { chain, gcd } in self.gcd(f, &f.derivative(v), v, ctx)? {
            if gcd.degree_in(v) == 0 {
                extensions.push(chain.followed_by(&top));
            } else {
                let radical = chain.primitive_remainder(&f.pseudo_quotient(&gcd, v, ctx)?, ctx)?;
                extensions.push(chain.followed_by(&[radical]));
            }
        }
        Ok(extensions)
    }
}

/// Records how the squarefree extensions of a chain differ from that chain with f on top.
fn record_extensions(chain: &Chain, f: &Multivariate, extensions: &[Chain], ctx: &Context) {
    let place = chain.polynomials.len();
    let top = |extension: &Chain| extension.polynomials[place].clone();
    let distinct_roots = |extension: &Chain| main_degree(&extension.polynomials[place]);
    let record_part = |extension: &Chain| {
        ctx.record(|| ChainEvent::SquarefreePart {
            polynomial: f.clone(),
            below: extension.polynomials[..place].to_vec(),
            replacement: top(extension),
        })
    };
    match extensions {
        [only] if top(only) == *f => {}
        [only] if distinct_roots(only) == main_degree(f) => {
            ctx.record(|| ChainEvent::PrimitivePart {
                polynomial: f.clone(),
                replacement: top(only),
            });
        }
        [only] => record_part(only),
        _ => {
            let differ = |pair: &[Chain]| distinct_roots(&pair[0]) != distinct_roots(&pair[1]);
            ctx.record(|| ChainEvent::Split {
                polynomial: f.clone(),
                below: chain.polynomials.clone(),
                parts: extensions.len(),
                roots_differ: extensions.windows(2).any(differ),
            });
            ctx.nested(|| extensions.iter().for_each(record_part));
        }
    }
}

/// The polynomials by increasing main variable, if each has one of its own.
pub(super) fn triangular_set(polynomials: &[Multivariate]) -> Result<Vec<Multivariate>> {
    if let Some(constant) = polynomials.iter().find(|f| f.is_constant()) {
        let polynomial = constant.clone();
        return Err(Refusal::Constant { polynomial }.into());
    }
    let mut sorted = polynomials.to_vec();
    sorted.sort_by_key(main_variable);
    for pair in sorted.windows(2) {
        let variable = main_variable(&pair[0]);
        if main_variable(&pair[1]) == variable {
            let refusal = Refusal::SharedMainVariable {
                first: pair[0].clone(),
                second: pair[1].clone(),
                variable,
            };
            return Err(refusal.into());
        }
    }
    Ok(sorted)
}
