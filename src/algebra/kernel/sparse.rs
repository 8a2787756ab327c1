//! Sparse polynomials over Z in a few variables, with the exponents of a term packed into words.
//!
//! They are the numerators and the denominators of the rational functions of parameters, and do the
//! long products of polynomials over Q. Terms are
//! ordered lexicographically, with variable 0 deciding first.

use std::cmp::Reverse;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BinaryHeap};

use malachite::base::num::arithmetic::traits::{
    AddMulAssign, DivExactAssign, DivMod, NegAssign, SubMulAssign,
};
use malachite::base::num::basic::traits::Zero;
use malachite::base::num::logic::traits::SignificantBits;
use malachite::{Integer, Natural};

use super::{Modulus, checkpoint, integers, zeros};
use crate::algebra::limits::{PARAMETER_DEGREE, PARAMETERS};
use crate::algebra::monitor::{Halt, halt};

const EXPONENT_BITS: usize = 16;
const EXPONENTS_PER_WORD: usize = 64 / EXPONENT_BITS;
/// The top bit of each exponent is clear, so a carry or a borrow shows there and goes no further.
const GUARD_BITS: u64 = 0x8000_8000_8000_8000;

/// A product is dense if it takes this many products of terms for each monomial within its degrees.
const PRODUCTS_PER_CELL: usize = 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exponents([u64; PARAMETERS / EXPONENTS_PER_WORD]);

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sparse {
    /// In increasing order. No coefficient is zero.
    terms: Vec<Term>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Term {
    pub exponents: Exponents,
    pub coefficient: Integer,
}

impl Exponents {
    /// Those of the variables 0, 1, 2, ...
    pub fn new(exponents: impl IntoIterator<Item = usize>) -> Exponents {
        let mut packed = Exponents::default();
        for (v, k) in exponents.into_iter().enumerate() {
            if k > PARAMETER_DEGREE {
                halt(Halt::DegreeInParameter);
            }
            packed.0[v / EXPONENTS_PER_WORD] |= (k as u64) << Exponents::shift(v);
        }
        packed
    }

    pub fn of(self, v: usize) -> usize {
        usize::from((self.0[v / EXPONENTS_PER_WORD] >> Exponents::shift(v)) as u16)
    }

    fn shift(v: usize) -> usize {
        64 - EXPONENT_BITS * (v % EXPONENTS_PER_WORD + 1)
    }

    fn plus(mut self, other: Exponents) -> Exponents {
        for (word, other) in self.0.iter_mut().zip(other.0) {
            *word += other;
        }
        if self.0.iter().any(|word| word & GUARD_BITS != 0) {
            halt(Halt::DegreeInParameter);
        }
        self
    }

    /// The greater of the two for each variable.
    fn greatest(mut self, other: Exponents) -> Exponents {
        for (word, other) in self.0.iter_mut().zip(other.0) {
            // A guard bit survives the subtraction where this exponent is at least the other.
            let is_greater = ((*word | GUARD_BITS) - other) & GUARD_BITS;
            let mask = is_greater - (is_greater >> (EXPONENT_BITS - 1));
            *word = (*word & mask) | (other & !mask);
        }
        self
    }

    /// There is none if an exponent would be negative.
    fn minus(mut self, other: Exponents) -> Option<Exponents> {
        for (word, other) in self.0.iter_mut().zip(other.0) {
            *word = ((*word | GUARD_BITS) - other) ^ GUARD_BITS;
            if *word & GUARD_BITS != 0 {
                return None;
            }
        }
        Some(self)
    }
}

impl Sparse {
    pub fn constant(c: Integer) -> Sparse {
        Sparse::new(vec![Term {
            exponents: Exponents::default(),
            coefficient: c,
        }])
    }

    /// The sum of terms in any order.
    pub fn new(mut terms: Vec<Term>) -> Sparse {
        checkpoint();
        terms.sort_by_key(|term| term.exponents);
        terms.dedup_by(|later, earlier| {
            let are_alike = later.exponents == earlier.exponents;
            if are_alike {
                earlier.coefficient += &later.coefficient;
            }
            are_alike
        });
        terms.retain(|term| term.coefficient != 0);
        Sparse { terms }
    }

    pub fn sum(parts: impl IntoIterator<Item = Sparse>) -> Sparse {
        Sparse::new(parts.into_iter().flat_map(|part| part.terms).collect())
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        let leading = self.terms.last();
        leading.is_none_or(|term| term.exponents == Exponents::default())
    }

    /// The coefficient of the highest term, or 0.
    pub fn leading(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.terms.last().map_or(&ZERO, |term| &term.coefficient)
    }

    /// The bits of all its coefficients together.
    pub fn bits(&self) -> u64 {
        let coefficients = self.terms.iter().map(|term| &term.coefficient);
        coefficients.map(SignificantBits::significant_bits).sum()
    }

    /// The gcd of `start` and the coefficients.
    pub fn content(&self, start: &Natural) -> Integer {
        let mut common = Integer::from(start);
        for term in &self.terms {
            if common == 1 {
                break;
            }
            common = integers::gcd(&common, &term.coefficient);
        }
        common
    }

    /// Moves each variable v to `places[v]`.
    pub fn renumbered(&self, places: &[usize]) -> Sparse {
        let moved = |term: &Term| {
            let mut exponents = [0; PARAMETERS];
            for (v, &place) in places.iter().enumerate() {
                exponents[place] = term.exponents.of(v);
            }
            Term {
                exponents: Exponents::new(exponents),
                coefficient: term.coefficient.clone(),
            }
        };
        Sparse::new(self.terms.iter().map(moved).collect())
    }

    pub fn negate(&mut self) {
        for term in &mut self.terms {
            term.coefficient.neg_assign();
        }
    }

    /// For a factor that is not zero.
    pub fn scale(&mut self, factor: &Integer) {
        if *factor != 1 {
            for term in &mut self.terms {
                term.coefficient *= factor;
            }
        }
    }

    /// For a divisor of every coefficient.
    pub fn divide(&mut self, divisor: &Integer) {
        if *divisor != 1 {
            for term in &mut self.terms {
                term.coefficient.div_exact_assign(divisor);
            }
        }
    }

    pub fn times(&self, other: &Sparse) -> Sparse {
        if self.terms.len() > other.terms.len() {
            return other.times(self);
        }
        match &self.terms[..] {
            [] => Sparse::default(),
            [only] => other.times_term(only),
            _ => match Grid::for_product(self, other) {
                Some(grid) => grid.unpack(integers::mul(
                    &grid.pack(self),
                    &grid.pack(other),
                    usize::MAX,
                )),
                None => self.merged_product(other),
            },
        }
    }

    fn times_term(&self, factor: &Term) -> Sparse {
        checkpoint();
        let product = |term: &Term| Term {
            exponents: term.exponents.plus(factor.exponents),
            coefficient: &term.coefficient * &factor.coefficient,
        };
        Sparse {
            terms: self.terms.iter().map(product).collect(),
        }
    }

    /// Each term of this polynomial times the other is in order, and a heap merges these rows
    /// (Johnson, 1974).
    fn merged_product(&self, other: &Sparse) -> Sparse {
        let cell = |row: usize, column: usize| {
            let exponents = self.terms[row].exponents;
            Reverse((exponents.plus(other.terms[column].exponents), row, column))
        };
        let mut heap: BinaryHeap<_> = (0..self.terms.len()).map(|row| cell(row, 0)).collect();
        let mut terms: Vec<Term> = Vec::new();
        while let Some(Reverse((exponents, row, column))) = heap.pop() {
            checkpoint();
            let a = &self.terms[row].coefficient;
            let b = &other.terms[column].coefficient;
            match terms.last_mut() {
                Some(last) if last.exponents == exponents => last.coefficient.add_mul_assign(a, b),
                _ => terms.push(Term {
                    exponents,
                    coefficient: a * b,
                }),
            }
            if column + 1 < other.terms.len() {
                heap.push(cell(row, column + 1));
            }
        }
        terms.retain(|term| term.coefficient != 0);
        Sparse { terms }
    }

    /// The quotient over Z by a polynomial that is not zero, if the division is exact.
    pub fn checked_quotient(&self, divisor: &Sparse) -> Option<Sparse> {
        let (leading, lower) = divisor.terms.split_last().expect("it is not zero");
        if lower.is_empty() {
            let terms = self.terms.iter().map(|term| term.checked_quotient(leading));
            return terms.collect::<Option<_>>().map(|terms| Sparse { terms });
        }
        // The lowest terms divide too, and no term of the quotient is below theirs.
        let lowest = match self.terms.first() {
            Some(first) => first.checked_quotient(&lower[0])?.exponents,
            None => return Some(Sparse::default()),
        };
        // Degrees add in a product, so every monomial of the quotient divides this one.
        let bound = self.degrees().minus(divisor.degrees())?;
        let as_entry = |term: &Term| (term.exponents, term.coefficient.clone());
        let mut rest: BTreeMap<Exponents, Integer> = self.terms.iter().map(as_entry).collect();
        let mut terms = Vec::new();
        while let Some((exponents, coefficient)) = rest.pop_last() {
            checkpoint();
            let top = Term {
                exponents,
                coefficient,
            };
            let next = top.checked_quotient(leading)?;
            if next.exponents < lowest || bound.minus(next.exponents).is_none() {
                return None;
            }
            for term in lower {
                let mut entry = match rest.entry(next.exponents.plus(term.exponents)) {
                    Entry::Occupied(entry) => entry,
                    Entry::Vacant(entry) => entry.insert_entry(Integer::ZERO),
                };
                (entry.get_mut()).sub_mul_assign(&next.coefficient, &term.coefficient);
                if *entry.get() == 0 {
                    entry.remove();
                }
            }
            terms.push(next);
        }
        terms.reverse();
        Some(Sparse { terms })
    }

    /// Its value modulo a prime, at a point that depends only on the prime.
    pub fn modulo(&self, m: Modulus) -> u64 {
        let mut rng = fastrand::Rng::with_seed(m.p);
        let point: [u64; PARAMETERS] = std::array::from_fn(|_| rng.u64(..m.p));
        let mut sum = 0;
        for term in &self.terms {
            let mut value = m.of_integer(&term.coefficient);
            for (v, &coordinate) in point.iter().enumerate() {
                if let k @ 1.. = term.exponents.of(v) {
                    value = m.mul(value, m.pow(coordinate, k as u64));
                }
            }
            sum = m.add(sum, value);
        }
        sum
    }

    fn degrees(&self) -> Exponents {
        let exponents = self.terms.iter().map(|term| term.exponents);
        exponents.fold(Exponents::default(), Exponents::greatest)
    }
}

impl Term {
    fn checked_quotient(&self, divisor: &Term) -> Option<Term> {
        let exponents = self.exponents.minus(divisor.exponents)?;
        let (coefficient, remainder) = (&self.coefficient).div_mod(&divisor.coefficient);
        (remainder == 0).then_some(Term {
            exponents,
            coefficient,
        })
    }
}

/// Kronecker's substitution: the exponents are the digits of one, and variable 0 has the highest.
struct Grid {
    /// One more than the degree in each variable, up to the last that occurs.
    radices: Vec<usize>,
}

impl Grid {
    /// There is none if the product is sparse.
    fn for_product(a: &Sparse, b: &Sparse) -> Option<Grid> {
        let degrees = a.degrees().plus(b.degrees());
        let mut radices: Vec<usize> = (0..PARAMETERS).map(|v| degrees.of(v) + 1).collect();
        while radices.last() == Some(&1) {
            radices.pop();
        }
        let cells = (radices.iter()).try_fold(1usize, |cells, &radix| cells.checked_mul(radix))?;
        let products = a.terms.len().saturating_mul(b.terms.len());
        (cells <= products / PRODUCTS_PER_CELL).then_some(Grid { radices })
    }

    fn pack(&self, f: &Sparse) -> Vec<Integer> {
        let place = |term: &Term| {
            let radices = self.radices.iter().enumerate();
            radices.fold(0, |place, (v, radix)| place * radix + term.exponents.of(v))
        };
        let mut cells = zeros(Integer::ZERO, f.terms.last().map_or(0, place) + 1);
        for term in &f.terms {
            cells[place(term)] = term.coefficient.clone();
        }
        cells
    }

    fn unpack(&self, cells: Vec<Integer>) -> Sparse {
        let mut digits = vec![0; self.radices.len()];
        let mut terms = Vec::new();
        for (mut place, coefficient) in cells.into_iter().enumerate() {
            if coefficient == 0 {
                continue;
            }
            for (digit, radix) in digits.iter_mut().zip(&self.radices).rev() {
                *digit = place % radix;
                place /= radix;
            }
            terms.push(Term {
                exponents: Exponents::new(digits.iter().copied()),
                coefficient,
            });
        }
        Sparse { terms }
    }
}
