//! Vectors over the prime field Q or F_p: the storage of every number and every dense polynomial.
//!
//! A vector has as many coordinates as reach its last non-zero one, and is zero beyond them. The
//! operands of one operation share their prime field.
//!
//! Over Q the coordinates are numerators over one denominator. Over F_p they are residues, or
//! *words*, and a `Modulus` holds p and does their arithmetic. If a parameter occurs in them, they
//! are rational functions over Q.

use std::ops::Range;

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{AddMulAssign, DivExact, DivExactAssign, NegAssign};
use malachite::base::num::basic::traits::{One, Zero};
use malachite::base::num::logic::traits::SignificantBits;

use super::{Modulus, RationalFunction, checkpoint, functions, integers, pad, words, zeros};
use Coordinates::{Functions, Modular, Rational};

/// There is no trailing zero, and the denominator is positive and has no factor in common with all
/// the numerators. So equal vectors are stored alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coordinates {
    Rational {
        numerators: Vec<Integer>,
        denominator: Integer,
    },
    Modular {
        residues: Vec<u64>,
        modulus: Modulus,
    },
    /// One of them is not constant.
    Functions(Vec<RationalFunction>),
}

#[derive(Clone, Copy, PartialEq)]
enum Sign {
    Plus,
    Minus,
}

impl Coordinates {
    pub fn rational(mut numerators: Vec<Integer>, mut denominator: Integer) -> Coordinates {
        to_lowest_terms(&mut numerators, &mut denominator);
        Rational {
            numerators,
            denominator,
        }
    }

    pub fn modular(mut residues: Vec<u64>, modulus: Modulus) -> Coordinates {
        words::trim(&mut residues);
        Modular { residues, modulus }
    }

    /// Here and below, the prime field without a modulus is Q.
    pub fn zero(modulus: Option<Modulus>) -> Coordinates {
        match modulus {
            None => Rational {
                numerators: Vec::new(),
                denominator: Integer::ONE,
            },
            Some(modulus) => Modular {
                residues: Vec::new(),
                modulus,
            },
        }
    }

    /// The vector whose first coordinate is n.
    pub fn integer(modulus: Option<Modulus>, n: i64) -> Coordinates {
        match modulus {
            None => Coordinates::rational(vec![Integer::from(n)], Integer::ONE),
            Some(m) => Coordinates::modular(vec![m.of_i64(n)], m),
        }
    }

    pub fn modulus(&self) -> Option<Modulus> {
        match self {
            Rational { .. } | Functions(_) => None,
            Modular { modulus, .. } => Some(*modulus),
        }
    }

    pub fn numerators(&self) -> &[Integer] {
        match self {
            Rational { numerators, .. } => numerators,
            Modular { .. } | Functions(_) => unreachable!("the vector is over Q"),
        }
    }

    pub fn denominator(&self) -> &Integer {
        match self {
            Rational { denominator, .. } => denominator,
            Modular { .. } | Functions(_) => unreachable!("the vector is over Q"),
        }
    }

    pub fn as_words(&self) -> &[u64] {
        match self {
            Modular { residues, .. } => residues,
            Rational { .. } | Functions(_) => unreachable!("the prime field is finite"),
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Rational { numerators, .. } => numerators.len(),
            Modular { residues, .. } => residues.len(),
            Functions(entries) => entries.len(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.len() == 0
    }

    pub fn is_one(&self) -> bool {
        match self {
            Rational {
                numerators,
                denominator,
            } => numerators[..] == [1] && *denominator == 1,
            Modular { residues, .. } => residues[..] == [1],
            Functions(_) => false,
        }
    }

    pub fn is_zero_at(&self, i: usize) -> bool {
        match self {
            Rational { numerators, .. } => numerators.get(i).is_none_or(|c| *c == 0),
            Modular { residues, .. } => residues.get(i).is_none_or(|c| *c == 0),
            Functions(entries) => entries.get(i).is_none_or(RationalFunction::is_zero),
        }
    }

    /// The bits of the largest numerator plus those of the denominator; 0 over F_p.
    pub fn height(&self) -> u64 {
        match self {
            Rational {
                numerators,
                denominator,
            } => integers::height(numerators) + denominator.significant_bits(),
            Modular { .. } => 0,
            Functions(entries) => entries
                .iter()
                .map(RationalFunction::bits)
                .max()
                .unwrap_or(0),
        }
    }

    /// The coordinates in a range, which may reach past the last one.
    pub fn slice(&self, range: Range<usize>) -> Coordinates {
        checkpoint();
        let end = range.end.min(self.len());
        let range = range.start.min(end)..end;
        if range.len() == self.len() {
            return self.clone();
        }
        match self {
            Rational {
                numerators,
                denominator,
            } => Coordinates::rational(numerators[range].to_vec(), denominator.clone()),
            Modular { residues, modulus } => {
                Coordinates::modular(residues[range].to_vec(), *modulus)
            }
            Functions(entries) => Coordinates::functions(entries[range].to_vec()),
        }
    }

    /// Moves the first `count` coordinates to the distinct places `place(i)`, all below `len`.
    pub fn scatter(&self, count: usize, len: usize, place: impl Fn(usize) -> usize) -> Coordinates {
        let count = count.min(self.len());
        match self {
            Rational {
                numerators,
                denominator,
            } => {
                let mut moved = zeros(Integer::ZERO, len);
                for (i, c) in integers::terms(&numerators[..count]) {
                    moved[place(i)] = c.clone();
                }
                if count < numerators.len() {
                    return Coordinates::rational(moved, denominator.clone());
                }
                // With all its numerators, the vector is still in lowest terms.
                integers::trim(&mut moved);
                Rational {
                    numerators: moved,
                    denominator: denominator.clone(),
                }
            }
            Modular { residues, modulus } => {
                let mut moved = zeros(0, len);
                for (i, c) in words::terms(&residues[..count]) {
                    moved[place(i)] = c;
                }
                Coordinates::modular(moved, *modulus)
            }
            Functions(entries) => {
                let mut moved = zeros(RationalFunction::zero(), len);
                for (i, c) in functions::terms(&entries[..count]) {
                    moved[place(i)] = c.clone();
                }
                Coordinates::functions(moved)
            }
        }
    }

    /// The sum of the parts, each moved up by the offset before it.
    pub fn sum(modulus: Option<Modulus>, parts: &[(usize, &Coordinates)]) -> Coordinates {
        let parts = || parts.iter().filter(|(_, part)| !part.is_zero());
        let ends = parts().map(|(offset, part)| offset + part.len());
        let len = ends.max().unwrap_or(0);
        if let Some(m) = modulus {
            let mut sum = zeros(0, len);
            for (offset, part) in parts() {
                for (target, &c) in sum[*offset..].iter_mut().zip(part.as_words()) {
                    *target = m.add(*target, c);
                }
            }
            return Coordinates::modular(sum, m);
        }
        if parts().any(|(_, part)| part.has_parameters()) {
            return functions::sum(&Vec::from_iter(parts().copied()), len);
        }
        let mut denominator = Integer::ONE;
        for (_, part) in parts().rev() {
            denominator = integers::lcm(&denominator, part.denominator());
        }
        let mut sum = zeros(Integer::ZERO, len);
        for (offset, part) in parts() {
            let factor = cofactor(&denominator, part.denominator());
            integers::add_multiple(&mut sum[*offset..], part.numerators(), &factor);
        }
        Coordinates::rational(sum, denominator)
    }

    pub fn add_in_place(&mut self, other: &Coordinates) {
        self.add_signed(other, Sign::Plus);
    }

    pub fn subtract_in_place(&mut self, other: &Coordinates) {
        self.add_signed(other, Sign::Minus);
    }

    fn add_signed(&mut self, other: &Coordinates, sign: Sign) {
        if other.is_zero() {
            return;
        }
        match self {
            Rational {
                numerators,
                denominator,
            } if !other.has_parameters() => {
                let common = integers::lcm(denominator, other.denominator());
                integers::scale_all(numerators, &cofactor(&common, denominator));
                let mut factor = cofactor(&common, other.denominator());
                if sign == Sign::Minus {
                    factor.neg_assign();
                }
                pad(numerators, Integer::ZERO, other.len());
                integers::add_multiple(numerators, other.numerators(), &factor);
                *denominator = common;
                to_lowest_terms(numerators, denominator);
            }
            Modular { residues, modulus } => {
                pad(residues, 0, other.len());
                for (target, &c) in residues.iter_mut().zip(other.as_words()) {
                    *target = match sign {
                        Sign::Plus => modulus.add(*target, c),
                        Sign::Minus => modulus.sub(*target, c),
                    };
                }
                words::trim(residues);
            }
            _ if sign == Sign::Minus => self.add_in_place(&other.negated()),
            _ => *self = Coordinates::sum(None, &[(0, self), (0, other)]),
        }
    }

    pub fn negated(&self) -> Coordinates {
        match self {
            Rational {
                numerators,
                denominator,
            } => Rational {
                numerators: numerators.iter().map(|c| -c).collect(),
                denominator: denominator.clone(),
            },
            Modular { residues, modulus } => Modular {
                residues: residues.iter().map(|&c| modulus.neg(c)).collect(),
                modulus: *modulus,
            },
            Functions(entries) => {
                Functions(entries.iter().map(RationalFunction::negated).collect())
            }
        }
    }

    /// The inner product of two vectors over Q, as a vector of one coordinate.
    pub fn dot(&self, other: &Coordinates) -> Coordinates {
        let mut sum = Integer::ZERO;
        for (a, b) in self.numerators().iter().zip(other.numerators()) {
            sum.add_mul_assign(a, b);
        }
        Coordinates::rational(vec![sum], self.denominator() * other.denominator())
    }

    /// Multiplies coordinate i by the integer `factor(i)`.
    pub fn scale_by_integers(&self, factor: impl Fn(usize) -> i64) -> Coordinates {
        match self {
            Rational {
                numerators,
                denominator,
            } => {
                let scaled = |(i, c): (usize, &Integer)| c * Integer::from(factor(i));
                let numerators = numerators.iter().enumerate().map(scaled).collect();
                Coordinates::rational(numerators, denominator.clone())
            }
            Modular { residues, modulus } => {
                let scaled = |(i, &c): (usize, &u64)| modulus.mul(c, modulus.of_i64(factor(i)));
                Coordinates::modular(residues.iter().enumerate().map(scaled).collect(), *modulus)
            }
            Functions(entries) => functions::scale(entries, |i| {
                RationalFunction::constant(factor(i).into(), Integer::ONE)
            }),
        }
    }

    /// Divides coordinate i, in characteristic 0, by the positive integer `divisor(i)`.
    pub fn divide_by_integers(&self, divisor: impl Fn(usize) -> u64) -> Coordinates {
        if let Functions(entries) = self {
            let factor = |i| RationalFunction::constant(Integer::ONE, divisor(i).into());
            return functions::scale(entries, factor);
        }
        // The least factor that makes each numerator divisible.
        let mut scale = Integer::ONE;
        for (i, c) in self.numerators().iter().enumerate() {
            let divisor = Integer::from(divisor(i));
            scale = integers::lcm(&scale, &(&divisor).div_exact(integers::gcd(c, &divisor)));
        }
        let divided = |(i, c): (usize, &Integer)| (c * &scale).div_exact(Integer::from(divisor(i)));
        let numerators = self.numerators().iter().enumerate().map(divided).collect();
        Coordinates::rational(numerators, self.denominator() * &scale)
    }

    /// The image of a vector in characteristic 0, unless a denominator vanishes. Parameters take
    /// values that depend only on p.
    pub fn modulo(&self, m: Modulus) -> Option<Coordinates> {
        if let Functions(entries) = self {
            let residues: Option<_> = entries.iter().map(|c| c.modulo(m)).collect();
            return Some(Coordinates::modular(residues?, m));
        }
        let inverse = match m.of_integer(self.denominator()) {
            0 => return None,
            1 => 1,
            denominator => m.inverse(denominator),
        };
        let times_inverse = m.times(inverse);
        let residues = self
            .numerators()
            .iter()
            .map(|c| times_inverse(m.of_integer(c)));
        Some(Coordinates::modular(residues.collect(), m))
    }
}

/// What takes a denominator to a multiple of it.
fn cofactor(multiple: &Integer, denominator: &Integer) -> Integer {
    if multiple == denominator {
        Integer::ONE
    } else {
        multiple.div_exact(denominator)
    }
}

fn to_lowest_terms(numerators: &mut Vec<Integer>, denominator: &mut Integer) {
    integers::trim(numerators);
    if *denominator == 1 {
        return;
    }
    // The gcd of the denominator and all the numerators.
    let mut common = integers::content(numerators, denominator.unsigned_abs_ref());
    if *denominator < 0 {
        common.neg_assign();
    }
    integers::divide_all(numerators, &common);
    denominator.div_exact_assign(common);
}
