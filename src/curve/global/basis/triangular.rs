//! An integral basis in triangular form, and what is read off it.
//!
//! The curve is f(x, y) = 0, of degree n in y. If l(x) is the leading coefficient of f, then
//! z = l*y is integral over K[x], and the basis is held as fractions in x and z.

use super::local::Strategy;
use crate::algebra::{Bivariate, Multivariate, Poly, PowerProduct, Result, Slope};

/// Element d, for d < n, is N_d(x, z) / D_d(x), where N_d is monic of degree d in z.
///
/// Each D_d is monic and divides the next. The coefficient of z^j in N_d has a lower degree than
/// D_d / D_j, which makes the basis unique: it is in Hermite's normal form.
#[derive(Clone, Debug)]
pub struct IntegralBasis {
    /// The equation of z, which is monic in z.
    pub monic: Bivariate,
    /// l, made monic.
    pub lead: Poly,
    /// N_0, ..., N_(n-1).
    pub numerators: Vec<Bivariate>,
    /// The irreducible factors of the denominators.
    pub primes: Vec<Prime>,
    /// The method that ran, which in small characteristic may not be the one asked for.
    pub strategy: Strategy,
}

/// A prime of K[x] that divides a denominator.
#[derive(Clone, Debug)]
pub struct Prime {
    /// Monic and irreducible.
    pub polynomial: Poly,
    /// Its exponents in D_0, ..., D_(n-1).
    pub exponents: Vec<usize>,
    /// The valuations whose integer parts are the last exponents, unless Round 2 found those.
    pub valuations: Option<Vec<Slope>>,
}

/// An element of the basis, up to a constant, as a fraction in x and y in lowest terms.
#[derive(Clone, Debug)]
pub struct Element {
    /// Its leading term has the coefficient 1.
    pub numerator: Multivariate,
    pub denominator: PowerProduct,
}

impl IntegralBasis {
    /// n, the number of elements.
    pub fn degree(&self) -> usize {
        self.monic.degree_in_y()
    }

    /// The exponents and the valuations at each root of a prime, in a fixed order.
    pub(super) fn shape(&self) -> impl PartialEq + use<> {
        let mut shape = Vec::new();
        for prime in &self.primes {
            let at_a_root = (prime.exponents.clone(), prime.valuations.clone());
            shape.extend(vec![at_a_root; prime.polynomial.degree()]);
        }
        shape.sort();
        shape
    }

    /// D_d, multiplied out.
    pub fn denominator(&self, d: usize) -> Poly {
        let mut product = Poly::one(self.monic.field());
        for prime in &self.primes {
            product *= prime.polynomial.pow(prime.exponents[d]);
        }
        product
    }

    /// The index of K[x][z] in the closure, which is the product of the denominators.
    pub fn index(&self) -> Result<PowerProduct> {
        self.product(self.primes.iter().map(|prime| prime.exponents.iter().sum()))
    }

    /// D_(n-1), which every denominator divides.
    pub fn common_denominator(&self) -> Result<PowerProduct> {
        let last = self.degree() - 1;
        self.product(self.primes.iter().map(|prime| prime.exponents[last]))
    }

    /// The highest power of any prime in any denominator.
    pub fn integrality_exponent(&self) -> usize {
        let exponents = self.primes.iter().flat_map(|prime| &prime.exponents);
        exponents.copied().max().unwrap_or(0)
    }

    /// Element d, with l*y in place of z.
    pub fn element(&self, d: usize) -> Result<Element> {
        let mut rows = self.numerators[d].rows().to_vec();
        let mut exponents: Vec<usize> =
            self.primes.iter().map(|prime| prime.exponents[d]).collect();
        // A numerator that stays monic has no factor in x alone, so nothing cancels if l = 1.
        if !self.lead.is_one() {
            for (j, row) in rows.iter_mut().enumerate() {
                if !row.is_zero() {
                    *row *= self.lead.pow(j);
                }
            }
            for (prime, exponent) in self.primes.iter().zip(&mut exponents) {
                while *exponent > 0
                    && let Some(quotients) = exact_quotients(&rows, &prime.polynomial)?
                {
                    rows = quotients;
                    *exponent -= 1;
                }
            }
        }
        let numerator = Bivariate::new(self.monic.field(), rows);
        Ok(Element {
            numerator: Multivariate::from_bivariate(&numerator).monic()?,
            denominator: self.product(exponents)?,
        })
    }

    /// The product of the primes to these powers, each prime cleared of fractions.
    fn product(&self, exponents: impl IntoIterator<Item = usize>) -> Result<PowerProduct> {
        let mut powers = Vec::new();
        for (prime, exponent) in self.primes.iter().zip(exponents) {
            let factor = Multivariate::from_poly(&prime.polynomial, 0).normalized()?;
            powers.push((factor, exponent as i64));
        }
        Ok(PowerProduct::new(self.monic.field(), powers))
    }
}

/// The quotients of the rows by `divisor`, if it divides them all.
fn exact_quotients(rows: &[Poly], divisor: &Poly) -> Result<Option<Vec<Poly>>> {
    rows.iter()
        .map(|row| row.checked_quotient(divisor))
        .collect()
}
