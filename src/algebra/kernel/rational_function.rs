//! Rational functions over Q, with the denominator kept as a product of irreducible polynomials.
//!
//! A new factor enters a denominator only through a reciprocal, whose caller factors it. So lowest
//! terms take trial divisions, and no gcd of polynomials.

use std::sync::Arc;

use malachite::base::num::arithmetic::traits::{DivExact, DivExactAssign};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

use super::sparse::Sparse;
use super::{Modulus, integers};
use crate::algebra::ring::power;

/// It is in lowest terms, so equal functions are stored alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RationalFunction {
    numerator: Sparse,
    denominator: Denominator,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Denominator {
    /// Positive.
    pub integer: Integer,
    /// In increasing order of the primes.
    pub powers: Vec<PrimePower>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrimePower {
    /// Irreducible over Z, not constant, and with a positive leading coefficient.
    pub prime: Arc<Sparse>,
    pub exponent: u64,
}

impl RationalFunction {
    pub fn zero() -> RationalFunction {
        RationalFunction::polynomial(Sparse::default())
    }

    pub fn polynomial(numerator: Sparse) -> RationalFunction {
        RationalFunction {
            numerator,
            denominator: Denominator::of_integer(Integer::ONE),
        }
    }

    /// For a positive divisor.
    pub fn over_integer(numerator: Sparse, divisor: Integer) -> RationalFunction {
        let mut quotient = RationalFunction {
            numerator,
            denominator: Denominator::of_integer(divisor),
        };
        quotient.cancel_integer();
        quotient
    }

    /// For a positive denominator.
    pub fn constant(numerator: Integer, denominator: Integer) -> RationalFunction {
        RationalFunction::over_integer(Sparse::constant(numerator), denominator)
    }

    pub fn numerator(&self) -> &Sparse {
        &self.numerator
    }

    pub fn denominator(&self) -> &Denominator {
        &self.denominator
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_constant(&self) -> bool {
        self.numerator.is_constant() && self.denominator.powers.is_empty()
    }

    /// The bits of all the integers in it.
    pub fn bits(&self) -> u64 {
        let primes = self.denominator.powers.iter();
        let in_primes: u64 = primes.map(|power| power.prime.bits()).sum();
        self.numerator.bits() + self.denominator.integer.significant_bits() + in_primes
    }

    pub fn negated(&self) -> RationalFunction {
        let mut negative = self.clone();
        negative.numerator.negate();
        negative
    }

    pub fn times(&self, other: &RationalFunction) -> RationalFunction {
        if self.is_zero() || other.is_zero() {
            return RationalFunction::zero();
        }
        // Each is in lowest terms, so a prime can only cancel with the other's numerator.
        let mut first = RationalFunction {
            numerator: self.numerator.clone(),
            denominator: other.denominator.clone(),
        };
        let mut second = RationalFunction {
            numerator: other.numerator.clone(),
            denominator: self.denominator.clone(),
        };
        first.cancel();
        second.cancel();
        first.uncancelled_product(&second)
    }

    pub fn sum(terms: &[&RationalFunction]) -> RationalFunction {
        let nonzero = terms.iter().filter(|term| !term.is_zero());
        match &nonzero.collect::<Vec<_>>()[..] {
            [only] => (**only).clone(),
            several => RationalFunction::cancelled_sum(several.iter().map(|&&term| term.clone())),
        }
    }

    /// The sum of the products of the pairs, with one cancellation for all.
    pub fn sum_of_products(pairs: &[[&RationalFunction; 2]]) -> RationalFunction {
        match pairs {
            [[a, b]] => a.times(b),
            _ => {
                RationalFunction::cancelled_sum(pairs.iter().map(|[a, b]| a.uncancelled_product(b)))
            }
        }
    }

    /// Given the irreducible factors of the numerator, which is not zero.
    pub fn reciprocal(&self, mut factors: Vec<PrimePower>) -> RationalFunction {
        factors.sort_by(|a, b| a.prime.cmp(&b.prime));
        let mut numerator = self.denominator.expanded();
        if *self.numerator.leading() < 0 {
            numerator.negate();
        }
        RationalFunction {
            numerator,
            denominator: Denominator {
                integer: self.numerator.content(&Natural::ZERO),
                powers: factors,
            },
        }
    }

    /// Its value modulo a prime, at a point that depends only on the prime, unless that is a pole.
    pub fn modulo(&self, m: Modulus) -> Option<u64> {
        let mut denominator = m.of_integer(&self.denominator.integer);
        for PrimePower { prime, exponent } in &self.denominator.powers {
            denominator = m.mul(denominator, m.pow(prime.modulo(m), *exponent));
        }
        (denominator != 0).then(|| m.mul(self.numerator.modulo(m), m.inverse(denominator)))
    }

    /// Moves each variable v to `places[v]`. Those increase, so no order changes.
    pub fn renumbered(&self, places: &[usize]) -> RationalFunction {
        let mut moved = self.clone();
        moved.numerator = self.numerator.renumbered(places);
        for power in &mut moved.denominator.powers {
            power.prime = Arc::new(power.prime.renumbered(places));
        }
        moved
    }

    /// Its product with a multiple of its denominator.
    pub fn cleared_by(&self, multiple: &Denominator) -> Sparse {
        let cofactor = multiple.combined(&self.denominator, |j, k| j - k);
        let mut numerator = self.numerator.times(&Denominator::product(&cofactor));
        numerator.scale(&(&multiple.integer).div_exact(&self.denominator.integer));
        numerator
    }

    fn uncancelled_product(&self, other: &RationalFunction) -> RationalFunction {
        let (own, others) = (&self.denominator, &other.denominator);
        RationalFunction {
            numerator: self.numerator.times(&other.numerator),
            denominator: Denominator {
                integer: &own.integer * &others.integer,
                powers: own.combined(others, |j, k| j + k),
            },
        }
    }

    fn cancelled_sum(terms: impl Iterator<Item = RationalFunction>) -> RationalFunction {
        let terms: Vec<RationalFunction> = terms.collect();
        let denominator = Denominator::common(&terms);
        let cleared = |term: RationalFunction| match term.denominator == denominator {
            true => term.numerator,
            false => term.cleared_by(&denominator),
        };
        let mut sum = RationalFunction {
            numerator: Sparse::sum(terms.into_iter().map(cleared)),
            denominator,
        };
        sum.cancel();
        sum
    }

    fn cancel(&mut self) {
        if self.is_zero() {
            self.denominator.powers.clear();
        }
        for PrimePower { prime, exponent } in &mut self.denominator.powers {
            while *exponent > 0
                && let Some(quotient) = self.numerator.checked_quotient(prime)
            {
                self.numerator = quotient;
                *exponent -= 1;
            }
        }
        self.denominator.powers.retain(|power| power.exponent > 0);
        self.cancel_integer();
    }

    fn cancel_integer(&mut self) {
        let integer = &mut self.denominator.integer;
        let common = self.numerator.content(integer.unsigned_abs_ref());
        self.numerator.divide(&common);
        integer.div_exact_assign(common);
    }
}

impl Denominator {
    fn of_integer(integer: Integer) -> Denominator {
        Denominator {
            integer,
            powers: Vec::new(),
        }
    }

    /// The least common multiple of their denominators.
    pub fn common<'a>(functions: impl IntoIterator<Item = &'a RationalFunction>) -> Denominator {
        let mut common = Denominator::of_integer(Integer::ONE);
        for RationalFunction { denominator, .. } in functions {
            common.integer = integers::lcm(&common.integer, &denominator.integer);
            if common.powers != denominator.powers {
                common.powers = common.combined(denominator, u64::max);
            }
        }
        common
    }

    pub fn expanded(&self) -> Sparse {
        let mut product = Denominator::product(&self.powers);
        product.scale(&self.integer);
        product
    }

    fn product(powers: &[PrimePower]) -> Sparse {
        let one = || Sparse::constant(Integer::ONE);
        let mut product = one();
        for PrimePower { prime, exponent } in powers {
            product = product.times(&power(one(), prime, *exponent, Sparse::times));
        }
        product
    }

    /// Each prime of either, with an exponent made from those that it has in the two.
    fn combined(&self, other: &Denominator, combine: fn(u64, u64) -> u64) -> Vec<PrimePower> {
        let both = self.powers.iter().chain(&other.powers);
        let mut primes: Vec<&Arc<Sparse>> = both.map(|power| &power.prime).collect();
        primes.sort();
        primes.dedup();
        let power_of = |prime: &Arc<Sparse>| PrimePower {
            prime: prime.clone(),
            exponent: combine(self.exponent_of(prime), other.exponent_of(prime)),
        };
        let powers = primes.into_iter().map(power_of);
        powers.filter(|power| power.exponent > 0).collect()
    }

    fn exponent_of(&self, prime: &Arc<Sparse>) -> u64 {
        let power = self.powers.iter().find(|power| power.prime == *prime);
        power.map_or(0, |power| power.exponent)
    }
}
