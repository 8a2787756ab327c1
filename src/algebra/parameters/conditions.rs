//! From what a computation assumed to the irreducible polynomials that must not vanish.
//!
//! Where one of several things must hold, a single parameter fails only at their common roots. With
//! more parameters that set need not be a hypersurface, so the simplest of them is required.

use std::cmp::{Ordering, Reverse};

use super::SpecialValue;
use crate::algebra::context::{Assumption, Context, Traced};
use crate::algebra::error::{Error, Result};
use crate::algebra::field::{Elem, Field, Label};
use crate::algebra::multi::Multivariate;

/// A root of a polynomial of at most this degree is quick to try. That also covers an input that is
/// read otherwise there, as a quotient that cancels is.
const LARGEST_ALWAYS_TRIED: usize = 4;

/// Distinct irreducible polynomials in the parameters, over the constants.
#[derive(Clone, Debug)]
pub struct Conditions {
    /// The rational functions of the parameters.
    field: Field,
    /// Flat and monic, the simplest first.
    primes: Vec<Multivariate>,
}

#[derive(Clone, Debug)]
pub enum Event {
    /// These are assumed from here on, so that `value` is not zero. That is left out if it
    /// is just one of them, but for a constant.
    Assumed {
        value: Option<Elem>,
        primes: Vec<Elem>,
    },
    /// These were assumed by steps that the trace does not show.
    AlsoAssumed { primes: Vec<Elem> },
    /// At a root of this the result is the same.
    Needless { prime: Elem },
}

impl Traced for Event {}

impl Conditions {
    /// For a computation over a tower that starts with `field`.
    pub fn new(field: &Field, assumptions: &[Assumption], ctx: &Context) -> Result<Conditions> {
        let mut conditions = Conditions {
            field: field.rational_functions().clone(),
            primes: Vec::new(),
        };
        conditions.extend(assumptions, ctx)?;
        Ok(conditions)
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    /// Each as people write it.
    pub fn polynomials(&self) -> Vec<Elem> {
        self.primes
            .iter()
            .map(|prime| self.written(prime))
            .collect()
    }

    /// The parameters that occur in none.
    pub fn free_parameters(&self) -> Vec<&Label> {
        let flat = self.field.parameters().iter().rev().enumerate().rev();
        let free = flat.filter(|(v, _)| self.primes.iter().all(|prime| prime.degree_in(*v) == 0));
        free.map(|(_, label)| label).collect()
    }

    /// What has no alternative comes first, since it may settle the rest.
    pub fn extend(&mut self, assumptions: &[Assumption], ctx: &Context) -> Result<()> {
        let mut required = Vec::new();
        let mut seen: Vec<&Elem> = Vec::new();
        for assumption in assumptions {
            if let Assumption::Nonzero(c) = assumption
                && !seen
                    .iter()
                    .any(|known| *known == c && known.field() == c.field())
            {
                required.extend(self.zeros_and_poles(c, ctx)?);
                seen.push(c);
            }
        }
        self.require(required, ctx)?;
        let mut choices: Vec<&[Vec<Assumption>]> = Vec::new();
        for assumption in assumptions {
            if let Assumption::OneOf(lists) = assumption {
                choices.push(lists);
            }
        }
        // One with few alternatives often settles one with more.
        choices.sort_by_key(|lists| lists.len());
        for lists in choices {
            self.require(self.failures_of_all(lists, ctx)?, ctx)?;
        }
        self.primes.sort_by(simplest_first);
        Ok(())
    }

    /// With one parameter, drops each condition at whose root the result still `holds`. A root at
    /// which the computation is refused keeps its condition.
    pub fn sharpen(
        &mut self,
        assumptions: &[Assumption],
        ctx: &Context,
        holds: impl Fn(&SpecialValue) -> Result<bool>,
    ) -> Result<()> {
        if self.field.parameters().len() > 1 {
            return Ok(());
        }
        let mut needed = Vec::new();
        for prime in &self.primes {
            if prime.total_degree() > LARGEST_ALWAYS_TRIED
                && self.is_needed(prime, assumptions, ctx)?
            {
                needed.push(prime.clone());
                continue;
            }
            let value = SpecialValue::root_of(&self.written(prime))?;
            match ctx.quietly(|| ctx.freely(|| holds(&value))) {
                Ok(true) => ctx.record(|| Event::Needless {
                    prime: self.written(prime),
                }),
                Err(Error::Interrupted) => return Err(Error::Interrupted),
                Ok(false) | Err(_) => needed.push(prime.clone()),
            }
        }
        self.primes = needed;
        Ok(())
    }

    /// Records those that the trace has not mentioned.
    pub fn show_the_rest(&self, ctx: &Context) {
        let primes = not_shown(self.polynomials(), ctx);
        if !primes.is_empty() {
            ctx.record(|| Event::AlsoAssumed { primes });
        }
    }

    /// Whether the result is known to change at its roots.
    fn is_needed(
        &self,
        prime: &Multivariate,
        assumptions: &[Assumption],
        ctx: &Context,
    ) -> Result<bool> {
        let multiplicity = |c: &Elem| -> Result<usize> {
            let mut count = 0;
            for mut f in self.zeros_and_poles(c, ctx)? {
                while let Some(quotient) = f.checked_quotient(prime, ctx)? {
                    f = quotient;
                    count += 1;
                }
            }
            Ok(count)
        };
        for assumption in assumptions {
            let is_needed = match assumption {
                Assumption::Needed { value, others } => {
                    multiplicity(value)? == 1
                        && others.iter().map(multiplicity).sum::<Result<usize>>()? == 0
                }
                Assumption::OneOf(lists) => self.is_needed(prime, &lists.concat(), ctx)?,
                Assumption::Nonzero(_) => false,
            };
            if is_needed {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The small ones come first, and are then divided out of the large ones.
    fn require(&mut self, mut polynomials: Vec<Multivariate>, ctx: &Context) -> Result<()> {
        polynomials.sort_by_key(size);
        for f in polynomials {
            let factors = self.new_part(f, ctx)?.factor(ctx)?;
            let primes = factors.into_iter().map(|factor| factor.polynomial);
            self.primes.extend(primes);
        }
        Ok(())
    }

    /// Polynomials among whose zeros are all values that the conditions allow, and the assumption
    /// does not. None is constant.
    fn new_failures(&self, assumption: &Assumption, ctx: &Context) -> Result<Vec<Multivariate>> {
        match assumption {
            Assumption::Needed { .. } => Ok(Vec::new()),
            Assumption::OneOf(lists) => self.failures_of_all(lists, ctx),
            Assumption::Nonzero(c) => {
                let mut failures = Vec::new();
                for f in self.zeros_and_poles(c, ctx)? {
                    failures.push(self.new_part(f, ctx)?);
                }
                failures.retain(|f| !f.is_constant());
                Ok(failures)
            }
        }
    }

    /// The same for the assumption that one of these lists holds.
    fn failures_of_all(
        &self,
        lists: &[Vec<Assumption>],
        ctx: &Context,
    ) -> Result<Vec<Multivariate>> {
        let mut best: Option<Vec<Multivariate>> = None;
        let mut equations = Vec::new();
        for list in lists {
            let mut failures = Vec::new();
            for inner in list {
                failures.extend(self.new_failures(inner, ctx)?);
            }
            if let [only] = &failures[..] {
                equations.push(only.clone());
            }
            let failures = match best {
                None => failures,
                Some(best) => self.either(best, failures, ctx)?,
            };
            if failures.is_empty() {
                return Ok(failures);
            }
            best = Some(failures);
        }
        if self.field.parameters().len() > 1 && self.excludes_common_zeros(equations, ctx)? {
            return Ok(Vec::new());
        }
        Ok(best.unwrap_or_default())
    }

    /// Whether solving the linear equations shows that the conditions allow no common zero.
    fn excludes_common_zeros(
        &self,
        mut equations: Vec<Multivariate>,
        ctx: &Context,
    ) -> Result<bool> {
        let mut primes = self.primes.clone();
        while let Some(index) = equations.iter().position(|f| f.total_degree() == 1) {
            let linear = equations.swap_remove(index);
            let v = linear.main_variable().expect("it is not constant");
            for f in equations.iter_mut().chain(&mut primes) {
                *f = f.pseudo_remainder(&linear, v, ctx)?;
            }
        }
        let is_unsolvable = equations.iter().any(|f| f.is_constant() && !f.is_zero());
        Ok(is_unsolvable || primes.iter().any(Multivariate::is_zero))
    }

    /// Polynomials whose zeros hold those that the two lists share.
    fn either(
        &self,
        these: Vec<Multivariate>,
        those: Vec<Multivariate>,
        ctx: &Context,
    ) -> Result<Vec<Multivariate>> {
        if self.field.parameters().len() > 1 {
            let total = |list: &Vec<Multivariate>| list.iter().map(size).sum::<usize>();
            return Ok(std::cmp::min_by_key(these, those, total));
        }
        let mut common = Vec::new();
        for f in &these {
            for g in &those {
                common.push(f.gcd(g, ctx)?);
            }
        }
        common.retain(|gcd| !gcd.is_constant());
        Ok(common)
    }

    /// Over all the constants, of which the field of the element may have only some.
    fn zeros_and_poles(&self, c: &Elem, ctx: &Context) -> Result<Vec<Multivariate>> {
        debug_assert_eq!(c.field().parameters(), self.field.parameters());
        let polynomials = c.zeros_and_poles(ctx)?;
        Ok(polynomials
            .iter()
            .map(|f| f.in_field(self.field.constants()))
            .collect())
    }

    /// f without the factors that are required already.
    fn new_part(&self, mut f: Multivariate, ctx: &Context) -> Result<Multivariate> {
        debug_assert!(!f.is_zero());
        for prime in &self.primes {
            while !f.is_constant()
                && let Some(quotient) = f.checked_quotient(prime, ctx)?
            {
                f = quotient;
            }
        }
        Ok(f)
    }

    fn written(&self, prime: &Multivariate) -> Elem {
        let normalized = prime.normalized().expect("it is monic");
        self.field.unflattened(&normalized).leading()
    }
}

/// Records the conditions that an element brings in, if the trace has not mentioned them.
pub(super) fn show(c: &Elem, ctx: &Context) -> Result<()> {
    if !ctx.is_tracing() {
        return Ok(());
    }
    let own = Conditions::new(c.field(), &[Assumption::Nonzero(c.clone())], ctx)?;
    let primes = not_shown(own.polynomials(), ctx);
    if !primes.is_empty() {
        let is_plain = matches!(&primes[..], [only] if !c.divided_by(only)?.has_parameters());
        let value = (!is_plain).then(|| c.clone());
        ctx.record(|| Event::Assumed { value, primes });
    }
    Ok(())
}

fn not_shown(mut candidates: Vec<Elem>, ctx: &Context) -> Vec<Elem> {
    for event in ctx.recorded() {
        if let Event::Assumed { primes, .. } | Event::AlsoAssumed { primes } = event {
            candidates.retain(|candidate| !primes.contains(candidate));
        }
    }
    candidates
}

/// Of two that are alike, that with the earlier parameter comes first, and a - 1 before a + 1.
pub(super) fn simplest_first(f: &Multivariate, g: &Multivariate) -> Ordering {
    let shape = |h: &Multivariate| {
        let monomials = h
            .terms()
            .rev()
            .map(|(monomial, _)| Reverse(monomial.clone()));
        (h.total_degree(), h.terms().len(), Vec::from_iter(monomials))
    };
    shape(f).cmp(&shape(g)).then_with(|| f.canonical_cmp(g))
}

fn size(f: &Multivariate) -> usize {
    f.terms().len() * (f.total_degree() + 1)
}
