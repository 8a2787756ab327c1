//! Why algebraic numbers are refused.

use crate::algebra::field::{Elem, Field};
use crate::algebra::poly::Poly;
use crate::algebra::{Error, Reason};

#[derive(Debug)]
pub enum Refusal {
    /// The series does not start with the coefficient 1, or the characteristic divides the index.
    RootOfSeriesInFiniteField,
    /// The principal root of the first coefficient depends on a parameter, or is a new constant.
    RootOfSeriesWithParameters,
    /// Two finite fields, with no known map of one into an extension of the other.
    UnrelatedFiniteFields,
    /// A number is to be reduced modulo a prime that divides its denominator.
    BadReduction {
        prime: u64,
    },
    /// The `polynomial` that defines a number factors over the finite field `over`, so the number
    /// has several possible images there.
    AmbiguousReduction {
        polynomial: Poly,
        over: Field,
    },
    /// No root is nearest to the number `near`: there are `count` at the least distance.
    EquallyNearRoots {
        count: usize,
        near: Elem,
    },
    /// Decimals were asked of an element of a finite field.
    DecimalsInFiniteField,
    /// Decimals, a sign or a definite root were asked of a function of parameters.
    NotANumber,
    ParametersInFiniteField,
    /// Two algebraic functions of parameters, with no one way to put them in one field.
    UnrelatedFunctions,
}

impl Reason for Refusal {}

/// The error for a number whose denominator vanishes in the finite `field`.
pub fn bad_reduction(field: &Field) -> Error {
    let prime = field.characteristic();
    Refusal::BadReduction { prime }.into()
}
