//! Dense polynomials in one variable x: their terms, their sums, and what only moves terms about.
//!
//! Over a field of degree d, a polynomial is one vector over the prime field, in which the
//! coefficient of x^k fills the k-th block of d coordinates. Over Q all share one denominator.
//!
//! Trailing zeros are dropped. A field is a tower of extensions, and an element of a lower level
//! has the same coordinates in a higher one, followed by zeros. `scatter(count, len, place)` moves
//! each of the first `count` coordinates i to `place(i)`, in a vector of length `len`.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;

use super::Precision;
use crate::algebra::field::{Elem, Field};
use crate::algebra::kernel::Coordinates;
use crate::algebra::ring::ring_operators;

/// An operation on polynomials over nested fields lands in the larger.
#[derive(Clone, Debug)]
pub struct Poly {
    pub(in crate::algebra) field: Field,
    pub(in crate::algebra) coordinates: Coordinates,
}

// The operators come from `add_in_place`, `subtract_in_place`, `negated` and `times`.
ring_operators!(Poly);

impl Poly {
    pub fn zero(field: &Field) -> Poly {
        Poly::constant(field.zero())
    }

    pub fn one(field: &Field) -> Poly {
        Poly::constant(field.one())
    }

    pub fn variable(field: &Field) -> Poly {
        Poly::monomial(field.one(), 1)
    }

    pub fn constant(c: Elem) -> Poly {
        Poly {
            field: c.field,
            coordinates: c.coordinates,
        }
    }

    /// c*x^k.
    pub fn monomial(c: Elem, k: usize) -> Poly {
        Poly::constant(c).shifted_up(k)
    }

    /// x - root.
    pub fn vanishing_at(root: &Elem) -> Poly {
        Poly::from_coefficients(root.field(), &[-root, root.field().one()])
    }

    /// The polynomial with these coefficients, lowest first, which lie in `field` or its subfields.
    pub fn from_coefficients(field: &Field, coefficients: &[Elem]) -> Poly {
        Poly::assemble(
            field,
            coefficients.iter().map(|c| &c.coordinates).enumerate(),
        )
    }

    /// The sum of the terms c*x^k, given as (k, c).
    pub fn from_terms(field: &Field, terms: &[(usize, Elem)]) -> Poly {
        Poly::assemble(field, terms.iter().map(|(k, c)| (*k, &c.coordinates)))
    }

    /// The sum of the polynomials x^k * f, given as (k, f).
    pub fn shifted_sum<'a>(
        field: &Field,
        parts: impl IntoIterator<Item = (usize, &'a Poly)>,
    ) -> Poly {
        let parts: Vec<_> = parts
            .into_iter()
            .map(|(k, f)| (k, f.coordinates_over(field)))
            .collect();
        Poly::assemble(field, parts.iter().map(|(k, f)| (*k, f.as_ref())))
    }

    /// The sum of vectors, each of which starts at the block of its exponent.
    fn assemble<'a>(field: &Field, parts: impl Iterator<Item = (usize, &'a Coordinates)>) -> Poly {
        let parts: Vec<_> = parts.map(|(k, part)| (k * field.degree(), part)).collect();
        Poly {
            field: field.clone(),
            coordinates: Coordinates::sum(field.modulus(), &parts),
        }
    }

    /// Another polynomial over the same field.
    pub(super) fn with(&self, coordinates: Coordinates) -> Poly {
        Poly {
            field: self.field.clone(),
            coordinates,
        }
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The degree plus one, or 0 for the zero polynomial.
    pub fn len(&self) -> usize {
        self.coordinates.len().div_ceil(self.field.degree())
    }

    /// The degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.len().saturating_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.coordinates.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.coordinates.is_one()
    }

    /// The bits of its largest numerator plus those of its denominator; 0 over a finite field.
    pub fn height(&self) -> u64 {
        self.coordinates.height()
    }

    /// The least positive integer, or polynomial in the parameters, that clears the denominators.
    pub fn denominator(&self) -> Elem {
        if self.field.characteristic() > 0 {
            return self.field.one();
        }
        self.field.element(self.coordinates.common_denominator())
    }

    pub fn coefficient(&self, k: usize) -> Elem {
        if k >= self.len() {
            return self.field.zero();
        }
        self.field.element(self.coordinates.slice(self.block(k)))
    }

    pub fn leading(&self) -> Elem {
        self.coefficient(self.degree())
    }

    /// Where the coefficient of x^k is stored.
    fn block(&self, k: usize) -> Range<usize> {
        k * self.field.degree()..(k + 1) * self.field.degree()
    }

    /// The exponents whose coefficients are not zero, in increasing order.
    pub fn support(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.len()).filter(|&k| self.block(k).any(|i| !self.coordinates.is_zero_at(i)))
    }

    /// The non-zero terms c*x^k as (k, c), in increasing order.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Elem)> {
        self.support().map(|k| (k, self.coefficient(k)))
    }

    /// The exponent of the highest power of x that divides it, unless it is zero.
    pub fn valuation(&self) -> Option<usize> {
        self.support().next()
    }

    /// Its coordinates in blocks of the size that `field` has.
    pub(super) fn coordinates_over(&self, field: &Field) -> Cow<'_, Coordinates> {
        let old_size = self.field.degree();
        let new_size = field.degree();
        if old_size == new_size || self.len() <= 1 {
            return Cow::Borrowed(&self.coordinates);
        }
        let place = |i: usize| i / old_size * new_size + i % old_size;
        Cow::Owned(
            self.coordinates
                .scatter(self.coordinates.len(), self.len() * new_size, place),
        )
    }

    /// The same polynomial over an extension, or over a subfield that holds its coefficients.
    pub fn in_field(&self, field: &Field) -> Poly {
        debug_assert!(field.degree() >= self.field.degree() || self.lies_in(field));
        Poly {
            field: field.clone(),
            coordinates: self.coordinates_over(field).into_owned(),
        }
    }

    /// Whether every coefficient lies in the given subfield.
    pub fn lies_in(&self, subfield: &Field) -> bool {
        let is_beyond = |i: &usize| i % self.field.degree() >= subfield.degree();
        (0..self.coordinates.len())
            .filter(is_beyond)
            .all(|i| self.coordinates.is_zero_at(i))
    }

    /// The image over `field`, which is this polynomial's tower modulo a prime.
    ///
    /// There is none if the prime divides its denominator.
    pub fn modulo(&self, field: &Field) -> Option<Poly> {
        let coordinates = self.coordinates.modulo(field.modulus()?)?;
        Some(Poly {
            field: field.clone(),
            coordinates,
        })
    }

    /// The polynomial over `field` of the images of the coefficients, under a map that keeps 0.
    pub fn map(&self, field: &Field, map: impl Fn(&Elem) -> Elem) -> Poly {
        let terms: Vec<_> = self.terms().map(|(k, c)| (k, map(&c))).collect();
        Poly::from_terms(field, &terms)
    }

    /// As [`Poly::map`], unless a coefficient has no image.
    pub fn try_map(&self, field: &Field, map: impl Fn(&Elem) -> Option<Elem>) -> Option<Poly> {
        let mut terms = Vec::new();
        for (k, c) in self.terms() {
            terms.push((k, map(&c)?));
        }
        Some(Poly::from_terms(field, &terms))
    }

    /// The terms with exponents in `range`, divided by x to the power `range.start`.
    pub fn slice(&self, range: Range<usize>) -> Poly {
        let offset = |k: usize| k.min(self.len()) * self.field.degree();
        self.with(
            self.coordinates
                .slice(offset(range.start)..offset(range.end)),
        )
    }

    pub fn truncated(&self, precision: impl Into<Precision>) -> Poly {
        self.slice(0..precision.into().keep(self.len()))
    }

    /// The quotient by x^k, without its remainder.
    pub fn shifted_down(&self, k: usize) -> Poly {
        self.slice(k..self.len())
    }

    /// The product with x^k.
    pub fn shifted_up(&self, k: usize) -> Poly {
        self.with_exponents(self.len() + k, |i| i + k)
    }

    /// x^(len - 1) * f(1/x), for `len` at least the length of f.
    pub fn reversed(&self, len: usize) -> Poly {
        self.with_exponents(len, |i| len - 1 - i)
    }

    /// f(x^e).
    pub fn inflated(&self, e: usize) -> Poly {
        self.with_exponents(self.degree() * e + 1, |i| i * e)
    }

    /// Moves the term of exponent i to `exponent(i)`. These are distinct, and below `len`.
    fn with_exponents(&self, len: usize, exponent: impl Fn(usize) -> usize) -> Poly {
        if self.is_zero() {
            return self.clone();
        }
        let size = self.field.degree();
        let place = |i: usize| exponent(i / size) * size + i % size;
        self.with(
            self.coordinates
                .scatter(self.coordinates.len(), len * size, place),
        )
    }

    /// The g such that g(x^e) is the terms of f whose exponents e divides.
    pub fn deflated(&self, e: usize) -> Poly {
        let kept = self.support().filter(|k| k % e == 0);
        let terms: Vec<_> = kept.map(|k| (k / e, self.coefficient(k))).collect();
        Poly::from_terms(&self.field, &terms)
    }

    fn add_in_place(&mut self, other: &Poly) {
        self.extend_to(&other.field);
        self.coordinates
            .add_in_place(&other.coordinates_over(&self.field));
    }

    fn subtract_in_place(&mut self, other: &Poly) {
        self.extend_to(&other.field);
        self.coordinates
            .subtract_in_place(&other.coordinates_over(&self.field));
    }

    /// Moves it to `field`, if that is the larger of the two.
    pub(super) fn extend_to(&mut self, field: &Field) {
        if self.field.join(field).depth() > self.field.depth() {
            *self = self.in_field(field);
        }
    }

    fn negated(&self) -> Poly {
        self.with(self.coordinates.negated())
    }

    /// Multiplies the coefficient of x^k by the integer `factor(k)`.
    pub fn scale_by_integers(&self, factor: impl Fn(usize) -> i64) -> Poly {
        let size = self.field.degree();
        self.with(self.coordinates.scale_by_integers(|i| factor(i / size)))
    }

    pub fn derivative(&self) -> Poly {
        self.scale_by_integers(|k| k as i64).shifted_down(1)
    }

    /// The antiderivative that vanishes at 0, in characteristic 0.
    pub fn integral(&self) -> Poly {
        let size = self.field.degree();
        let divided = self
            .coordinates
            .divide_by_integers(|i| (i / size + 1) as u64);
        self.with(divided).shifted_up(1)
    }

    /// A fixed order for output: by degree, then by coefficients from the top.
    pub fn canonical_cmp(&self, other: &Poly) -> Ordering {
        let own = (0..self.len()).rev().map(|k| self.coefficient(k));
        let others = (0..other.len()).rev().map(|k| other.coefficient(k));
        self.len().cmp(&other.len()).then_with(|| own.cmp(others))
    }
}

/// Polynomials are equal when their coefficients have the same coordinates, whatever their fields.
impl PartialEq for Poly {
    fn eq(&self, other: &Poly) -> bool {
        let larger = if self.field.degree() >= other.field.degree() {
            &self.field
        } else {
            &other.field
        };
        self.coordinates_over(larger) == other.coordinates_over(larger)
    }
}
