//! A sparse matrix over the prime field, applied to every coefficient of a polynomial at once.
//!
//! The prime field is Q or F_p. A polynomial over an extension is one vector of `Coordinates`, with
//! a block for each coefficient: numerators over one denominator, or residues (*words*). Trailing
//! zeros are not stored, so the last block may be short.

use malachite::Integer;
use malachite::base::num::arithmetic::traits::{AddMulAssign, DivExact};
use malachite::base::num::basic::traits::{One, Zero};

use super::{
    Coordinates, Modulus, RationalFunction, checkpoint, functions, integers, words, zeros,
};

#[derive(Debug)]
pub struct LinearMap {
    matrix: Matrix,
    /// The dimension of the space that it maps to.
    target: usize,
}

/// Row i lists the non-zero coordinates of the image of basis vector i, each after its index.
#[derive(Debug)]
enum Matrix {
    Rational {
        rows: Vec<Vec<(usize, Integer)>>,
        denominator: Integer,
    },
    Modular {
        rows: Vec<Vec<(usize, u64)>>,
        modulus: Modulus,
    },
    Functions {
        rows: Vec<Vec<(usize, RationalFunction)>>,
    },
}

impl LinearMap {
    /// The map that sends basis vector i to `images[i]`, in a space of dimension `target`.
    pub fn new(images: &[Coordinates], target: usize) -> LinearMap {
        let matrix = match images[0].modulus() {
            Some(modulus) => {
                let row = |image: &Coordinates| words::terms(image.as_words()).collect();
                Matrix::Modular {
                    rows: images.iter().map(row).collect(),
                    modulus,
                }
            }
            None if images.iter().any(Coordinates::has_parameters) => {
                let owned = |(j, c): (usize, &RationalFunction)| (j, c.clone());
                let row =
                    |image: &Coordinates| functions::terms(&image.entries()).map(owned).collect();
                Matrix::Functions {
                    rows: images.iter().map(row).collect(),
                }
            }
            None => over_one_denominator(images),
        };
        LinearMap { matrix, target }
    }

    /// Cuts the coordinates into blocks, each a vector of the source, and maps each block.
    pub fn apply(&self, vector: &Coordinates) -> Coordinates {
        match &self.matrix {
            Matrix::Functions { rows } => self.apply_to_functions(rows, &vector.entries()),
            Matrix::Rational { rows, denominator } if vector.has_parameters() => {
                let entry = |(j, c): &(usize, Integer)| {
                    (
                        *j,
                        RationalFunction::constant(c.clone(), denominator.clone()),
                    )
                };
                let rows: Vec<_> = rows
                    .iter()
                    .map(|row| row.iter().map(entry).collect())
                    .collect();
                self.apply_to_functions(&rows, &vector.entries())
            }
            Matrix::Rational { rows, denominator } => {
                let image = self.apply_to_integers(rows, vector.numerators());
                Coordinates::rational(image, vector.denominator() * denominator)
            }
            Matrix::Modular { rows, modulus } => {
                let image = self.apply_to_words(rows, *modulus, vector.as_words());
                Coordinates::modular(image, *modulus)
            }
        }
    }

    fn apply_to_integers(
        &self,
        rows: &[Vec<(usize, Integer)>],
        values: &[Integer],
    ) -> Vec<Integer> {
        let blocks = values.chunks(rows.len());
        let mut image = zeros(Integer::ZERO, blocks.len() * self.target);
        for (block, sums) in blocks.zip(image.chunks_mut(self.target)) {
            for (i, c) in integers::terms(block) {
                checkpoint();
                for (j, entry) in &rows[i] {
                    sums[*j].add_mul_assign(c, entry);
                }
            }
        }
        image
    }

    fn apply_to_functions(
        &self,
        rows: &[Vec<(usize, RationalFunction)>],
        values: &[RationalFunction],
    ) -> Coordinates {
        let mut image = Vec::new();
        for block in values.chunks(rows.len()) {
            let mut products = zeros(Vec::new(), self.target);
            for (i, c) in functions::terms(block) {
                for (j, entry) in &rows[i] {
                    products[*j].push([c, entry]);
                }
            }
            image.extend((products.iter()).map(|pairs| RationalFunction::sum_of_products(pairs)));
        }
        Coordinates::functions(image)
    }

    fn apply_to_words(&self, rows: &[Vec<(usize, u64)>], m: Modulus, values: &[u64]) -> Vec<u64> {
        let blocks = values.chunks(rows.len());
        let mut image = zeros(0, blocks.len() * self.target);
        for (block, sums) in blocks.zip(image.chunks_mut(self.target)) {
            checkpoint();
            for (i, c) in words::terms(block) {
                for &(j, entry) in &rows[i] {
                    // This adds c*entry in two words, and leaves the reduction modulo p to the end.
                    sums[j] = m.accumulate(sums[j], c, entry);
                }
            }
        }
        image.into_iter().map(|sum| m.reduce(sum)).collect()
    }
}

fn over_one_denominator(images: &[Coordinates]) -> Matrix {
    let mut denominator = Integer::ONE;
    for image in images.iter().rev() {
        denominator = integers::lcm(&denominator, image.denominator());
    }
    let mut rows = Vec::with_capacity(images.len());
    for image in images {
        checkpoint();
        let factor = (&denominator).div_exact(image.denominator());
        let terms = integers::terms(image.numerators());
        rows.push(terms.map(|(j, c)| (j, c * &factor)).collect());
    }
    Matrix::Rational { rows, denominator }
}
