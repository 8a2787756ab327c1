//! Products and exact quotients over Q, with packed exponents and integer coefficients.
//!
//! A term of a `Multivariate` has its exponents and its coefficient on the heap. For polynomials
//! with many terms and many gaps, converting them costs far less than it saves.

use malachite::base::num::arithmetic::traits::DivExact;
use malachite::base::num::basic::traits::{One, Zero};
use malachite::{Integer, Natural};

use super::{Monomial, Multivariate};
use crate::algebra::field::Field;
use crate::algebra::kernel::{Coordinates, Exponents, Sparse, Term, integers};
use crate::algebra::limits::{PARAMETER_DEGREE, PARAMETERS};

/// An operand with fewer terms than this does not repay the conversion of the other.
const LEAST_TERMS: usize = 4;

/// The variables 0, 1, ... up to `count`, for polynomials of degrees that fit.
pub(super) struct Packing {
    count: usize,
}

/// A polynomial as a fraction times a primitive one over Z.
struct Packed {
    primitive: Sparse,
    numerator: Integer,
    denominator: Integer,
}

impl Packing {
    /// For operands whose result has at most these degrees.
    pub fn if_cheaper(f: &Multivariate, g: &Multivariate, degrees: &[usize]) -> Option<Packing> {
        let is_over_q = |h: &Multivariate| h.field.depth() == 0 && h.field.is_number_field();
        let fits =
            degrees.len() <= PARAMETERS && degrees.iter().all(|&k| k <= PARAMETER_DEGREE / 2);
        let pays = f.terms.len().min(g.terms.len()) >= LEAST_TERMS;
        (is_over_q(f) && is_over_q(g) && fits && pays).then_some(Packing {
            count: degrees.len(),
        })
    }

    pub fn product(&self, f: &Multivariate, g: &Multivariate) -> Multivariate {
        let (f, g) = (self.pack(f), self.pack(g));
        self.unpack(&Packed {
            primitive: f.primitive.times(&g.primitive),
            numerator: f.numerator * g.numerator,
            denominator: f.denominator * g.denominator,
        })
    }

    /// By Gauss's lemma, the quotient of the primitive parts lies over Z if it exists.
    pub fn checked_quotient(&self, f: &Multivariate, g: &Multivariate) -> Option<Multivariate> {
        let (f, g) = (self.pack(f), self.pack(g));
        Some(self.unpack(&Packed {
            primitive: f.primitive.checked_quotient(&g.primitive)?,
            numerator: f.numerator * g.denominator,
            denominator: f.denominator * g.numerator,
        }))
    }

    /// The largest variable comes first, so that the terms keep their order.
    fn pack(&self, f: &Multivariate) -> Packed {
        let mut denominator = Integer::ONE;
        for (_, c) in f.terms() {
            denominator = integers::lcm(&denominator, c.coordinates.denominator());
        }
        let terms = f.terms().map(|(monomial, c)| Term {
            exponents: Exponents::new((0..self.count).rev().map(|v| monomial.exponent(v))),
            coefficient: &c.coordinates.numerators()[0]
                * (&denominator).div_exact(c.coordinates.denominator()),
        });
        let mut primitive = Sparse::new(terms.collect());
        let numerator = primitive.content(&Natural::ZERO);
        primitive.divide(&numerator);
        Packed {
            primitive,
            numerator,
            denominator,
        }
    }

    fn unpack(&self, f: &Packed) -> Multivariate {
        let field = Field::rationals();
        let terms = f.primitive.terms().iter().map(|term| {
            let monomial = Monomial::new((0..self.count).rev().map(|v| term.exponents.of(v)));
            let numerators = vec![&term.coefficient * &f.numerator];
            (
                monomial,
                field.element(Coordinates::rational(numerators, f.denominator.clone())),
            )
        });
        Multivariate {
            terms: terms.collect(),
            field,
        }
    }
}
