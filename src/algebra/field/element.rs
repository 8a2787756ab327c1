//! Elements of a field. An operation on elements of nested fields lands in the larger.
//!
//! An element is stored by its coordinates over the prime field, which are the same in every level
//! of a tower that holds it.
//!
//! A *tower* is Q or F_p with *levels* K[z]/(q) built on it, each over the one below. As q need
//! only be squarefree, it may have zero divisors. Its depth is the number of levels. The basis is
//! the products of powers of the generators z, with the lowest one running fastest, and trailing
//! zero coordinates are dropped. So an element has the coordinates of its polynomial in the top z.

use std::cmp::Ordering;

use super::Field;
use crate::algebra::error::{Error, Result, Split};
use crate::algebra::kernel::{Coordinates, FIRST_PRIME};
use crate::algebra::poly::{Inversion, Poly};
use crate::algebra::ring::{power, ring_operators};

#[derive(Clone, Debug)]
pub struct Elem {
    pub(in crate::algebra) field: Field,
    pub(in crate::algebra) coordinates: Coordinates,
}

// The operators come from `add_in_place`, `subtract_in_place`, `negated` and `times`.
ring_operators!(Elem);

impl Elem {
    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn is_zero(&self) -> bool {
        self.coordinates.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.coordinates.is_one()
    }

    /// Whether a parameter shows when it is written in the generators of its tower.
    pub fn shows_parameters(&self) -> bool {
        self.coordinates.has_parameters()
    }

    /// Whether its value may change with a parameter.
    pub fn has_parameters(&self) -> bool {
        self.coordinates.has_parameters() || self.smallest_field().has_algebraic_functions()
    }

    /// The bits of its largest numerator plus those of its denominator; 0 in a finite field.
    pub fn height(&self) -> u64 {
        self.coordinates.height()
    }

    fn add_in_place(&mut self, other: &Elem) {
        self.extend_to(&other.field);
        self.coordinates.add_in_place(&other.coordinates);
    }

    fn subtract_in_place(&mut self, other: &Elem) {
        self.extend_to(&other.field);
        self.coordinates.subtract_in_place(&other.coordinates);
    }

    /// Moves it to `field`, if that is the larger of the two.
    fn extend_to(&mut self, field: &Field) {
        if self.field.join(field).depth() > self.field.depth() {
            self.field = field.clone();
        }
    }

    fn negated(&self) -> Elem {
        self.field.element(self.coordinates.negated())
    }

    fn times(&self, other: &Elem) -> Elem {
        let field = self.field.join(&other.field);
        // This multiplies them as constant polynomials, and keeps the one coefficient.
        field.element(field.multiply(&self.coordinates, &other.coordinates, 1))
    }

    pub fn pow(&self, exponent: u64) -> Elem {
        if self.is_one() {
            return self.clone();
        }
        power(self.field.one(), self, exponent, Elem::times)
    }

    pub fn signed_pow(&self, exponent: i64) -> Result<Elem> {
        if exponent < 0 {
            return Ok(self.inverse()?.pow(exponent.unsigned_abs()));
        }
        Ok(self.pow(exponent.unsigned_abs()))
    }

    /// The inverse. A zero divisor fails with the factor that it shares with its level's
    /// polynomial.
    pub fn inverse(&self) -> Result<Elem> {
        if self.is_zero() {
            return Err(Error::DivisionByZero);
        }
        if self.field.has_parameters() {
            return self.inverse_by_norm();
        }
        let level = self.smallest_field();
        let Some(q) = level.defining_polynomial() else {
            return Ok(self.field.element(self.coordinates.reciprocal()));
        };
        match self.in_field(level).as_polynomial().invert_modulo(q)? {
            Inversion::Inverse(inverse) => Ok(self.field.element(inverse.coordinates)),
            Inversion::CommonFactor(factor) => Err(Error::Split(Box::new(Split {
                field: level.clone(),
                factor,
            }))),
        }
    }

    pub fn divided_by(&self, divisor: &Elem) -> Result<Elem> {
        Ok(self * divisor.inverse()?)
    }

    /// Fails as [`Elem::inverse`] would, at less cost for a unit.
    pub fn check_unit(&self) -> Result<()> {
        if !self.is_evidently_a_unit() {
            self.inverse()?;
        }
        Ok(())
    }

    /// A number whose image modulo a prime is a unit has a norm that is not zero.
    fn is_evidently_a_unit(&self) -> bool {
        let level = self.smallest_field();
        if level.depth() == 0 {
            return !self.is_zero();
        }
        if level.characteristic() > 0 {
            return false;
        }
        let image = level
            .modulo(FIRST_PRIME)
            .and_then(|reduced| self.modulo(&reduced));
        image.is_some_and(|image| image.inverse().is_ok())
    }

    /// The lowest level of its tower that holds it.
    pub fn smallest_field(&self) -> &Field {
        let mut field = &self.field;
        while let Some(parent) = field.parent()
            && self.coordinates.len() <= parent.degree()
        {
            field = parent;
        }
        field
    }

    /// The same number in an extension, or in a subfield that holds it.
    pub fn in_field(&self, field: &Field) -> Elem {
        debug_assert!(self.coordinates.len() <= field.degree());
        field.element(self.coordinates.clone())
    }

    /// This element as a polynomial in the top generator, over the level below.
    pub fn as_polynomial(&self) -> Poly {
        let below = self.field.parent().expect("a prime field has no generator");
        Poly {
            field: below.clone(),
            coordinates: self.coordinates.clone(),
        }
    }

    /// The image in `field`, which is this element's tower modulo a prime.
    ///
    /// There is none if the prime divides its denominator.
    pub fn modulo(&self, field: &Field) -> Option<Elem> {
        Some(field.element(self.coordinates.modulo(field.modulus()?)?))
    }

    /// The image under the homomorphism to `target` that sends the generators to `images`.
    ///
    /// There is none if the characteristic of `target` divides a denominator.
    pub fn mapped(&self, images: &[Elem], target: &Field) -> Option<Elem> {
        let level = self.smallest_field();
        if level.depth() > 0 {
            let in_generator = self.in_field(level).as_polynomial();
            let image = in_generator.try_map(target, |c| c.mapped(images, target))?;
            Some(image.evaluate(&images[level.depth() - 1]))
        } else if self.coordinates.has_parameters() && target.has_parameters() {
            Some(self.among_parameters_of(target))
        } else if level.modulus() == target.modulus() {
            Some(self.in_field(target))
        } else {
            self.modulo(target)
        }
    }

    /// Its terms as a polynomial in all the generators, highest first.
    ///
    /// Each is the exponents of the generators, from the lowest, and a number of the prime field.
    pub fn monomials(&self) -> Vec<(Vec<usize>, Elem)> {
        let prime_field = self.field.at_depth(0);
        let mut terms = Vec::new();
        for i in (0..self.coordinates.len()).rev() {
            if self.coordinates.is_zero_at(i) {
                continue;
            }
            terms.push((
                self.field.exponents_at(i),
                prime_field.element(self.coordinates.slice(i..i + 1)),
            ));
        }
        terms
    }
}

impl PartialEq for Elem {
    fn eq(&self, other: &Elem) -> bool {
        self.coordinates == other.coordinates
    }
}

impl Eq for Elem {}

/// The last coordinate that differs decides. On Q this is the usual order; elsewhere it only makes
/// output the same in every run.
impl Ord for Elem {
    fn cmp(&self, other: &Elem) -> Ordering {
        if self.coordinates.modulus().is_some() {
            let a = self.coordinates.as_words();
            let b = other.coordinates.as_words();
            return a
                .len()
                .cmp(&b.len())
                .then_with(|| a.iter().rev().cmp(b.iter().rev()));
        }
        let mut difference = self.coordinates.clone();
        difference.subtract_in_place(&other.coordinates);
        difference.sign_of_last()
    }
}

impl PartialOrd for Elem {
    fn partial_cmp(&self, other: &Elem) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
