//! Q, F_p, Q(a, b, ...), and towers over each.
//!
//! A level of a tower is K[z]/(q), where K is the level below and q is monic and squarefree. If q
//! is reducible the level is a product of fields, which serves as a field until a zero divisor
//! turns up.
//!
//! An element is stored by its coordinates over the prime field, in the basis of the products of
//! powers of the generators. The exponent of the lowest generator runs fastest, and trailing zeros
//! are dropped. So an element of a subfield is stored the same way in every extension, and an
//! element of a level is stored as its polynomial in z.
//!
//! With parameters, Q(a, b, ...) takes the place of the prime field. The lowest levels are then
//! those of a number field, the *constants*, and the others stand for classes of conjugates.

use std::sync::{Arc, Mutex, OnceLock};

use malachite::Natural;
use malachite::base::num::arithmetic::traits::Pow;

use super::multiplication::Packing;
use super::{Component, Elem, Embedding};
use crate::algebra::kernel::{LinearMap, Modulus, Sparse};
use crate::algebra::poly::Poly;

#[derive(Clone, Debug)]
pub struct Field {
    tower: Arc<Tower>,
}

#[derive(Debug)]
struct Tower {
    /// The prime p, or none over Q.
    modulus: Option<Modulus>,
    parameters: Option<Parameters>,
    /// The polynomial q of the top level, unless this is the prime field.
    top: Option<Poly>,
    known_to_be: KnownToBe,
    depth: usize,
    degree: usize,
    cache: Cache,
}

#[derive(Clone, Debug)]
struct Parameters {
    /// What tells them from those of another field. Here they are only compared.
    labels: Arc<[Label]>,
    constants: Field,
    /// The irreducible polynomials that have been met in denominators.
    primes: Arc<Mutex<Vec<Arc<Sparse>>>>,
}

pub type Label = Arc<str>;

/// What is known of the polynomial of a level.
#[derive(Clone, Copy, Debug, PartialEq)]
enum KnownToBe {
    Irreducible,
    Squarefree,
}

/// What is found out about a level once, and then shared by all its elements.
#[derive(Debug, Default)]
pub(in crate::algebra) struct Cache {
    /// One field of those whose product the tower is; none if the tower is a field.
    pub component: OnceLock<Option<Component>>,
    /// The complex root that the generator stands for.
    pub embedding: OnceLock<Embedding>,
    /// For a finite level, the number field whose reduction it is.
    reduced_from: OnceLock<Field>,
    /// The parameter that the generator is a special value of.
    label: OnceLock<Label>,
    /// The tables by which products are reduced.
    pub(super) packing: OnceLock<Packing>,
    /// The trace to the level below.
    pub trace: OnceLock<LinearMap>,
}

impl Tower {
    fn level(q: &Poly, known_to_be: KnownToBe) -> Tower {
        debug_assert!(q.degree() >= 2 && q.leading().is_one());
        let below = q.field();
        Tower {
            modulus: below.modulus(),
            parameters: below.tower.parameters.clone(),
            top: Some(q.clone()),
            known_to_be,
            depth: below.depth() + 1,
            degree: below.degree() * q.degree(),
            cache: Cache::default(),
        }
    }
}

impl Field {
    pub fn rationals() -> Field {
        static RATIONALS: OnceLock<Field> = OnceLock::new();
        RATIONALS.get_or_init(|| Field::ground(None, None)).clone()
    }

    /// F_p, for a prime below 2^63.
    pub fn prime(p: u64) -> Field {
        Field::ground(Some(Modulus::new(p)), None)
    }

    /// The rational functions of some parameters over this number field. Its numbers keep their
    /// coordinates there.
    pub fn with_parameters(&self, labels: &[Label]) -> Field {
        let Some(q) = self.defining_polynomial() else {
            let parameters = Parameters {
                labels: labels.into(),
                constants: self.clone(),
                primes: Arc::default(),
            };
            return Field::ground(None, Some(parameters));
        };
        let q = q.in_field(&q.field().with_parameters(labels));
        let mut level = Tower::level(&q, self.tower.known_to_be);
        level
            .parameters
            .as_mut()
            .expect("it has those below")
            .constants = self.clone();
        Field {
            tower: Arc::new(level),
        }
    }

    fn ground(modulus: Option<Modulus>, parameters: Option<Parameters>) -> Field {
        let tower = Tower {
            modulus,
            parameters,
            top: None,
            known_to_be: KnownToBe::Irreducible,
            depth: 0,
            degree: 1,
            cache: Cache::default(),
        };
        Field {
            tower: Arc::new(tower),
        }
    }

    /// K[z]/(q), for q monic and irreducible of degree at least two over K.
    pub fn extension(q: &Poly) -> Field {
        Field::level(q, KnownToBe::Irreducible)
    }

    fn level(q: &Poly, known_to_be: KnownToBe) -> Field {
        Field {
            tower: Arc::new(Tower::level(q, known_to_be)),
        }
    }

    /// A root of the monic irreducible q: in its own field if q is linear, else a new generator.
    pub fn root_of(q: &Poly) -> Elem {
        Field::root(q, KnownToBe::Irreducible)
    }

    /// As [`Field::root_of`], for a q that is only known to be squarefree.
    pub fn any_root_of(q: &Poly) -> Elem {
        Field::root(q, KnownToBe::Squarefree)
    }

    fn root(q: &Poly, known_to_be: KnownToBe) -> Elem {
        if q.degree() == 1 {
            -q.coefficient(0)
        } else {
            Field::level(q, known_to_be).generator()
        }
    }

    /// The same tower over F_p, unless p divides a denominator. Its levels need not be fields.
    /// Parameters take values that depend only on p.
    pub fn modulo(&self, p: u64) -> Option<Field> {
        let Some(q) = self.defining_polynomial() else {
            return Some(Field::prime(p));
        };
        let below = q.field().modulo(p)?;
        Some(Field::level(&q.modulo(&below)?, KnownToBe::Squarefree))
    }

    pub(in crate::algebra) fn modulus(&self) -> Option<Modulus> {
        self.tower.modulus
    }

    pub fn characteristic(&self) -> u64 {
        self.modulus().map_or(0, |m| m.p)
    }

    pub fn has_parameters(&self) -> bool {
        self.tower.parameters.is_some()
    }

    /// Whether it is Q or a tower over Q.
    pub fn is_number_field(&self) -> bool {
        self.characteristic() == 0 && !self.has_parameters()
    }

    /// Whether it is a number field in which no special value stands for any of its conjugates.
    pub fn has_definite_numbers(&self) -> bool {
        self.is_number_field() && self.levels().all(|level| level.label().is_none())
    }

    pub fn parameters(&self) -> &[Label] {
        let parameters = self.tower.parameters.as_ref();
        parameters.map_or(&[], |parameters| &parameters.labels)
    }

    /// The number field that the parameters were adjoined to, or else the field itself.
    pub fn constants(&self) -> &Field {
        let parameters = self.tower.parameters.as_ref();
        parameters.map_or(self, |parameters| &parameters.constants)
    }

    /// The constants with the parameters, and no level above them.
    pub fn rational_functions(&self) -> &Field {
        self.at_depth(self.constants().depth())
    }

    /// Whether a level lies above the rational functions of the parameters.
    pub fn has_algebraic_functions(&self) -> bool {
        self.depth() > self.constants().depth()
    }

    /// For a field with parameters: the irreducible polynomials met in denominators so far.
    pub(in crate::algebra) fn known_primes(&self) -> &Mutex<Vec<Arc<Sparse>>> {
        &self
            .tower
            .parameters
            .as_ref()
            .expect("there are some")
            .primes
    }

    /// The parameter that the generator is a special value of.
    pub fn label(&self) -> Option<&Label> {
        self.cache().label.get()
    }

    /// Has no effect if it has one already.
    pub(in crate::algebra) fn set_label(&self, label: &Label) {
        self.cache().label.get_or_init(|| label.clone());
    }

    /// Whether the integer n is zero in this field.
    pub fn characteristic_divides(&self, n: usize) -> bool {
        (n as u64).is_multiple_of(self.characteristic())
    }

    /// Whether 1, 2, ..., n are all invertible.
    pub fn inverts_up_to(&self, n: usize) -> bool {
        self.modulus().is_none_or(|m| m.p > n as u64)
    }

    /// The number of elements of a finite field.
    pub fn size(&self) -> Natural {
        Natural::from(self.characteristic()).pow(self.degree() as u64)
    }

    /// The degree over the prime field.
    pub fn degree(&self) -> usize {
        self.tower.degree
    }

    /// The degree over a subfield, which is how many conjugates a generator has there.
    pub fn degree_over(&self, base: &Field) -> usize {
        self.degree() / base.degree()
    }

    /// The number of levels; a prime field has none.
    pub fn depth(&self) -> usize {
        self.tower.depth
    }

    /// The polynomial of the top level, over the level below.
    pub fn defining_polynomial(&self) -> Option<&Poly> {
        self.tower.top.as_ref()
    }

    /// The tower without its top level.
    pub fn parent(&self) -> Option<&Field> {
        self.defining_polynomial().map(Poly::field)
    }

    /// The subfield made of the first `depth` levels, or of all if there are fewer.
    pub fn at_depth(&self, depth: usize) -> &Field {
        match self.parent() {
            Some(parent) if self.depth() > depth => parent.at_depth(depth),
            _ => self,
        }
    }

    /// The subfields of depth 1, 2, ..., up to the whole tower.
    pub fn levels(&self) -> impl DoubleEndedIterator<Item = &Field> {
        (1..=self.depth()).map(|depth| self.at_depth(depth))
    }

    /// The exponents of the generators in basis element i, from the lowest. They are the digits of
    /// i, in the mixed radix of the degrees of the levels.
    pub(in crate::algebra) fn exponents_at(&self, i: usize) -> Vec<usize> {
        let exponent = |level: &Field| i % level.degree() / level.parent().map_or(1, Field::degree);
        self.levels().map(exponent).collect()
    }

    /// Whether the two are one value, not merely equal.
    pub fn is_identical(&self, other: &Field) -> bool {
        Arc::ptr_eq(&self.tower, &other.tower)
    }

    /// Whether this tower starts with the other.
    pub fn contains(&self, other: &Field) -> bool {
        self.at_depth(other.depth()) == other
    }

    /// The larger of two fields, one of which contains the other.
    pub fn join<'a>(&'a self, other: &'a Field) -> &'a Field {
        let larger = if self.depth() >= other.depth() {
            self
        } else {
            other
        };
        debug_assert!(
            larger.contains(self) && larger.contains(other),
            "operands lie in unrelated fields"
        );
        larger
    }

    /// The largest of this field and those of the numbers, which all lie in one tower.
    pub fn join_all<'a>(&'a self, numbers: impl IntoIterator<Item = &'a Elem>) -> &'a Field {
        let mut largest = self;
        for number in numbers {
            largest = largest.join(number.field());
        }
        largest
    }

    /// Whether the polynomial of the top level is known to be irreducible.
    pub fn is_known_irreducible(&self) -> bool {
        let was_found_a_field = matches!(self.cache().component.get(), Some(None));
        self.tower.known_to_be == KnownToBe::Irreducible || was_found_a_field
    }

    /// Whether every level is known to be irreducible.
    pub fn is_known_field(&self) -> bool {
        self.is_known_irreducible() && self.parent().is_none_or(Field::is_known_field)
    }

    pub(in crate::algebra) fn cache(&self) -> &Cache {
        &self.tower.cache
    }

    /// The number field that this finite field was reduced from, level by level.
    pub fn reduced_from(&self) -> Option<&Field> {
        self.cache().reduced_from.get()
    }

    /// Has no effect if one is known already.
    pub(in crate::algebra) fn set_reduced_from(&self, number_field: &Field) {
        self.cache()
            .reduced_from
            .get_or_init(|| number_field.clone());
    }
}

/// Towers are equal when their polynomials are, whichever complex roots they stand for.
impl PartialEq for Field {
    fn eq(&self, other: &Field) -> bool {
        if self.is_identical(other) {
            return true;
        }
        self.modulus() == other.modulus()
            && self.parameters() == other.parameters()
            && self.constants().depth() == other.constants().depth()
            && self.defining_polynomial() == other.defining_polynomial()
            && self.parent() == other.parent()
    }
}
