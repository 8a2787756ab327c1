//! The test for zero modulo a chain, and greatest common divisors there.
//!
//! A squarefree regular chain is a tower that need not be a field, so a polynomial f may vanish on
//! some of its components and not on others. Then f has a proper gcd with a polynomial of the
//! chain, which splits the chain in two without any factoring (Della Dora, Dicrescenzo and Duval,
//! 1985). The *parts* of a chain are chains that share out its components among them.
//!
//! The test needs gcds over the chain below, and a gcd needs tests of its coefficients. Each calls
//! the other with a smaller main variable, so the recursion ends.
//!
//! The *initial* of a polynomial is its leading coefficient in its largest, or *main*, variable.
//! Its *tail* is what is left without that term. A variable is *free* if it is main in no
//! polynomial of the chain.

use super::regular::{Chain, main_variable};
use crate::algebra::{Context, Multivariate, Result};

/// What a polynomial is on all the components of a chain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Regularity {
    /// It vanishes on none.
    Regular,
    /// It vanishes on each.
    Zero,
}

/// A part of a chain, and what the polynomial that was tested is on it.
pub(super) struct TestedPart {
    pub chain: Chain,
    pub regularity: Regularity,
}

/// A part of a chain, and a gcd on it whose leading coefficient is regular.
pub(super) struct PartWithGcd {
    pub chain: Chain,
    pub gcd: Multivariate,
}

impl Chain {
    /// Splits this chain into parts on each of which f is regular or zero.
    pub(super) fn split(&self, f: &Multivariate, ctx: &Context) -> Result<Vec<TestedPart>> {
        let parts = self.generic_split(f, ctx)?;
        for part in &parts {
            if part.regularity == Regularity::Regular {
                part.chain.assume_regular(f, ctx)?;
            }
        }
        Ok(parts)
    }

    fn generic_split(&self, f: &Multivariate, ctx: &Context) -> Result<Vec<TestedPart>> {
        ctx.poll()?;
        if f.is_constant() || self.is_proved_regular(f) {
            return Ok(self.unsplit(f));
        }
        let f = self.reduce(f, ctx)?;
        let Some(v) = f.main_variable() else {
            return Ok(self.unsplit(&f));
        };
        match self.polynomials.iter().position(|g| main_variable(g) == v) {
            Some(index) => self.split_by_gcd(&f, index, ctx),
            None => self.split_by_coefficients(&f, ctx),
        }
    }

    /// The parts on which f is regular.
    pub(super) fn regular_parts(&self, f: &Multivariate, ctx: &Context) -> Result<Vec<Chain>> {
        let parts = self.split(f, ctx)?.into_iter();
        let regular = parts.filter(|part| part.regularity == Regularity::Regular);
        Ok(regular.map(|part| part.chain).collect())
    }

    /// Whether f vanishes on no component.
    pub(super) fn is_regular(&self, f: &Multivariate, ctx: &Context) -> Result<bool> {
        let parts = self.split(f, ctx)?;
        Ok(parts
            .iter()
            .all(|part| part.regularity == Regularity::Regular))
    }

    /// Splits this chain into parts on each of which a and b have one gcd in the variable v.
    ///
    /// The variable v is above the main variables of the chain, and a and b have no larger one. The
    /// leading coefficient of a must be regular, and b must have a lower degree in v.
    pub(super) fn gcd(
        &self,
        a: &Multivariate,
        b: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<Vec<PartWithGcd>> {
        let mut found = Vec::new();
        for TestedPart { chain, regularity } in self.split(&b.leading_in(v), ctx)? {
            match (regularity, b.degree_in(v)) {
                (Regularity::Zero, 0) => found.push(PartWithGcd::new(chain, a)),
                (Regularity::Zero, _) => found.extend(chain.gcd(a, &b.tail(), v, ctx)?),
                (Regularity::Regular, 0) => found.push(PartWithGcd::new(chain, b)),
                (Regularity::Regular, _) => found.extend(chain.subresultant_gcd(a, b, v, ctx)?),
            }
        }
        Ok(found)
    }

    /// The whole chain as its one part, for an f that is 0 or known to be regular.
    fn unsplit(&self, f: &Multivariate) -> Vec<TestedPart> {
        let regularity = if f.is_zero() {
            Regularity::Zero
        } else {
            Regularity::Regular
        };
        vec![TestedPart::new(self.clone(), regularity)]
    }

    /// If the main variable of f is free, f vanishes just where all its coefficients in it do.
    fn split_by_coefficients(&self, f: &Multivariate, ctx: &Context) -> Result<Vec<TestedPart>> {
        let mut parts = Vec::new();
        for part in self.split(&f.initial(), ctx)? {
            match part.regularity {
                Regularity::Regular => parts.push(part),
                Regularity::Zero => parts.extend(part.chain.split(&f.tail(), ctx)?),
            }
        }
        Ok(parts)
    }

    /// For an f with the same main variable as g, the polynomial at `index`. As f is a remainder by
    /// the chain, it has the lower degree.
    ///
    /// As g is squarefree, f vanishes at the roots of gcd(f, g) and at none of g/gcd(f, g).
    fn split_by_gcd(
        &self,
        f: &Multivariate,
        index: usize,
        ctx: &Context,
    ) -> Result<Vec<TestedPart>> {
        let below = Chain::new(
            &self.field,
            self.variables,
            self.polynomials[..index].to_vec(),
        );
        let g = &self.polynomials[index];
        let upper = &self.polynomials[index + 1..];
        let v = main_variable(g);
        let mut parts = Vec::new();
        for PartWithGcd { chain: lower, gcd } in below.gcd(g, f, v, ctx)? {
            let part_with = |in_place_of_g, regularity| {
                let chain = lower.followed_by(&[in_place_of_g]).followed_by(upper);
                TestedPart::new(chain, regularity)
            };
            if gcd.degree_in(v) == 0 {
                parts.push(part_with(g.clone(), Regularity::Regular));
            } else if gcd.degree_in(v) == g.degree_in(v) {
                parts.push(part_with(g.clone(), Regularity::Zero));
            } else {
                let gcd = lower.primitive_remainder(&gcd, ctx)?;
                let cofactor = lower.primitive_remainder(&g.pseudo_quotient(&gcd, v, ctx)?, ctx)?;
                parts.push(part_with(gcd, Regularity::Zero));
                parts.push(part_with(cofactor, Regularity::Regular));
            }
        }
        Ok(parts)
    }

    /// Where both leading coefficients are regular, the gcd is the subresultant of least degree
    /// whose leading coefficient does not vanish, or b if there is none.
    fn subresultant_gcd(
        self,
        a: &Multivariate,
        b: &Multivariate,
        v: usize,
        ctx: &Context,
    ) -> Result<Vec<PartWithGcd>> {
        let mut found = Vec::new();
        let mut undecided = vec![self];
        // `subresultants` lists those whose degree is their index, highest first. The others have 0
        // at that degree, so they are never the gcd.
        for candidate in a.subresultants(b, v, ctx)?.iter().rev().chain([b]) {
            let mut still_undecided = Vec::new();
            for part in undecided {
                for TestedPart { chain, regularity } in part.split(&candidate.leading_in(v), ctx)? {
                    match regularity {
                        Regularity::Regular => found.push(PartWithGcd::new(chain, candidate)),
                        Regularity::Zero => still_undecided.push(chain),
                    }
                }
            }
            undecided = still_undecided;
        }
        Ok(found)
    }
}

impl TestedPart {
    fn new(chain: Chain, regularity: Regularity) -> TestedPart {
        TestedPart { chain, regularity }
    }
}

impl PartWithGcd {
    fn new(chain: Chain, gcd: &Multivariate) -> PartWithGcd {
        let gcd = gcd.clone();
        PartWithGcd { chain, gcd }
    }
}

#[cfg(test)]
mod tests {
    use proptest::array::uniform3;
    use proptest::prelude::Strategy;

    use super::*;
    use crate::algebra::Field;
    use crate::algebra::testing::{for_all, poly};

    /// Checks the split of a chain in two variables by remainders and by resultants.
    fn assert_split(chain: &Chain, f: &Multivariate, ctx: &Context) {
        let parts = chain.split(f, ctx).unwrap();
        let degree: usize = parts.iter().map(|part| part.chain.degree()).sum();
        assert_eq!(degree, chain.degree());
        for TestedPart { chain, regularity } in parts {
            let vanishes = regularity == Regularity::Zero;
            assert_eq!(chain.reduce(f, ctx).unwrap().is_zero(), vanishes);
            let without_y = f.resultant(&chain.polynomials[1], 1, ctx).unwrap();
            let norm = without_y.resultant(&chain.polynomials[0], 0, ctx).unwrap();
            assert_eq!(norm.is_zero(), vanishes);
        }
    }

    /// A chain of known points is split by a polynomial that vanishes at all, at some, or at none.
    #[test]
    fn a_split_says_where_the_polynomial_vanishes() {
        let field = Field::rationals();
        let [x, y] = [0, 1].map(|v| Multivariate::variable(&field, v));
        let lines = (0..3i64, 0..2i64).prop_map(|(intercept, slope)| {
            &y - Multivariate::from_poly(&poly(&field, &[intercept, slope]), 0)
        });
        for_all(60, uniform3(lines), |[a, b, c], ctx| {
            let base = Chain::new(&field, 2, vec![&x * &x - &x]);
            let three_lines = &a * &b * (&y + Multivariate::one(&field));
            for chain in base.squarefree_extensions(&three_lines, ctx).unwrap() {
                assert_split(&chain, &(&a * &c), ctx);
                // This one vanishes on the whole fibre above x = 0.
                assert_split(&chain, &(&x * &c), ctx);
            }
        });
    }
}
