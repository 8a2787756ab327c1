//! The sparse polynomial: its terms, its degrees and the field of its coefficients.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::monomial::Monomial;
use crate::algebra::checkpoint;
use crate::algebra::field::{Elem, Field};

/// A polynomial in the variables numbered 0, 1, 2, ...
///
/// A variable with a higher number is larger, and terms are ordered lexicographically, with the
/// largest variable deciding first. The field is a *tower* of extensions of Q or F_p, its *levels*.
#[derive(Clone, Debug)]
pub struct Multivariate {
    pub(super) field: Field,
    /// The coefficient of each monomial that occurs: an element of `field` that is not zero.
    pub(super) terms: BTreeMap<Monomial, Elem>,
}

impl Multivariate {
    pub fn zero(field: &Field) -> Multivariate {
        Multivariate {
            field: field.clone(),
            terms: BTreeMap::new(),
        }
    }

    pub fn one(field: &Field) -> Multivariate {
        Multivariate::constant(field.one())
    }

    pub fn constant(c: Elem) -> Multivariate {
        Multivariate::term(c, Monomial::default())
    }

    pub fn variable(field: &Field, v: usize) -> Multivariate {
        Multivariate::term(field.one(), Monomial::power(v, 1))
    }

    pub fn term(c: Elem, monomial: Monomial) -> Multivariate {
        let mut term = Multivariate::zero(c.field());
        term.add_term(monomial, c);
        term
    }

    /// The sum of the terms, whose coefficients lie in `field` or its subfields.
    pub fn from_terms(
        field: &Field,
        terms: impl IntoIterator<Item = (Monomial, Elem)>,
    ) -> Multivariate {
        let mut sum = Multivariate::zero(field);
        for (monomial, c) in terms {
            sum.add_term(monomial, c);
        }
        sum
    }

    /// Adds a term whose coefficient lies in this polynomial's field or in a subfield.
    pub fn add_term(&mut self, monomial: Monomial, mut c: Elem) {
        checkpoint();
        if c.is_zero() {
            return;
        }
        // An element has the same coordinates in every field that holds it.
        c.field = self.field.clone();
        match self.terms.entry(monomial) {
            Entry::Vacant(entry) => {
                entry.insert(c);
            }
            Entry::Occupied(mut entry) => {
                *entry.get_mut() += c;
                if entry.get().is_zero() {
                    entry.remove();
                }
            }
        }
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The terms, in increasing order.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &Elem)> + ExactSizeIterator {
        self.terms.iter()
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn is_one(&self) -> bool {
        self.as_constant().is_some_and(|c| c.is_one())
    }

    pub fn is_constant(&self) -> bool {
        self.main_variable().is_none()
    }

    pub fn as_constant(&self) -> Option<Elem> {
        self.is_constant().then(|| self.leading())
    }

    /// The largest monomial that occurs.
    pub(super) fn leading_monomial(&self) -> Option<&Monomial> {
        self.terms.keys().next_back()
    }

    /// The coefficient of the largest monomial, or 0 for the zero polynomial.
    pub fn leading(&self) -> Elem {
        match self.terms.last_key_value() {
            Some((_, c)) => c.clone(),
            None => self.field.zero(),
        }
    }

    pub fn coefficient(&self, monomial: &Monomial) -> Elem {
        let known = self.terms.get(monomial).cloned();
        known.unwrap_or_else(|| self.field.zero())
    }

    /// The largest variable that occurs.
    pub fn main_variable(&self) -> Option<usize> {
        self.leading_monomial()?.exponents().len().checked_sub(1)
    }

    /// The variables that occur, smallest first.
    pub fn variables(&self) -> Vec<usize> {
        let degrees = self.degrees();
        (0..degrees.len()).filter(|&v| degrees[v] > 0).collect()
    }

    /// The degree in each variable, up to the main one.
    pub fn degrees(&self) -> Vec<usize> {
        let count = self.main_variable().map_or(0, |v| v + 1);
        let mut degrees = vec![0; count];
        for monomial in self.terms.keys() {
            for (degree, k) in degrees.iter_mut().zip(monomial.exponents()) {
                *degree = k.max(*degree);
            }
        }
        degrees
    }

    /// The degree in v, taken as 0 for the zero polynomial.
    pub fn degree_in(&self, v: usize) -> usize {
        let exponents = self.terms.keys().map(|monomial| monomial.exponent(v));
        exponents.max().unwrap_or(0)
    }

    /// The total degree, taken as 0 for the zero polynomial.
    pub fn total_degree(&self) -> usize {
        self.terms.keys().map(Monomial::degree).max().unwrap_or(0)
    }

    pub fn is_homogeneous(&self) -> bool {
        let degree = self.total_degree();
        self.terms
            .keys()
            .all(|monomial| monomial.degree() == degree)
    }

    /// The most bits that a coefficient has, numerator plus denominator; 0 over a finite field.
    pub fn height(&self) -> u64 {
        self.terms.values().map(Elem::height).max().unwrap_or(0)
    }

    /// The lowest level of its tower that holds every coefficient.
    pub fn smallest_field(&self) -> &Field {
        let depths = self.terms.values().map(|c| c.smallest_field().depth());
        self.field.at_depth(depths.max().unwrap_or(0))
    }

    /// The same polynomial over an extension, or over a subfield that holds its coefficients.
    pub fn in_field(&self, field: &Field) -> Multivariate {
        let terms = self.terms().map(|(m, c)| (m.clone(), c.in_field(field)));
        Multivariate {
            field: field.clone(),
            terms: terms.collect(),
        }
    }

    /// The polynomial over `field` of the images of the coefficients, if each has one.
    pub fn try_map(
        &self,
        field: &Field,
        map: impl Fn(&Elem) -> Option<Elem>,
    ) -> Option<Multivariate> {
        let mut image = Multivariate::zero(field);
        for (monomial, c) in self.terms() {
            image.add_term(monomial.clone(), map(c)?);
        }
        Some(image)
    }

    /// The image over `field`, which is this polynomial's tower modulo a prime. There is none if
    /// the prime divides a denominator.
    pub fn modulo(&self, field: &Field) -> Option<Multivariate> {
        self.try_map(field, |c| c.modulo(field))
    }

    /// A fixed order for output: by total degree, then by terms from the top.
    pub fn canonical_cmp(&self, other: &Multivariate) -> Ordering {
        self.total_degree()
            .cmp(&other.total_degree())
            .then_with(|| self.terms().rev().cmp(other.terms().rev()))
    }
}

/// A polynomial equals its copy over an extension.
impl PartialEq for Multivariate {
    fn eq(&self, other: &Multivariate) -> bool {
        self.terms == other.terms
    }
}
