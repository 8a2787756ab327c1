//! The loop over primes that every modular algorithm shares.
//!
//! The caller computes an image modulo each prime that it is handed, and tests a candidate. Here
//! the unlucky images are thrown away, and the others combined until a candidate passes.
//!
//! The number field is a *tower* of *levels* K[z]/(q) over Q, with each q squarefree. It and its
//! reductions may have zero divisors. Inverting one fails with a *split*: a level, and a proper
//! monic factor of its q. `Residues` combines images by the Chinese remainder theorem, and its
//! `try_fractions` guesses the rational numbers behind them.

use std::cmp::Ordering;

use super::residues::Residues;
use crate::algebra::context::Context;
use crate::algebra::error::{Error, Result, Split};
use crate::algebra::field::Field;
use crate::algebra::kernel::{FIRST_PRIME, Modulus, primes_from};
use crate::algebra::poly::Poly;

/// After this many primes in a row have met a zero divisor that does not come from the number
/// field, the caller's slower method takes over.
const PATIENCE: usize = 4096;

/// What one prime shows.
pub struct ModularImage<R> {
    /// A prime is unlucky if another gives a smaller rank, as with the degree of a gcd.
    pub rank: R,
    /// Equally many for equal ranks.
    pub polynomials: Vec<Poly>,
}

/// The first result that `prove` makes of polynomials over the number field with the given images.
///
/// `image` gets the tower modulo a prime, and returns `None` for a prime that it cannot use.
/// `prove` gets the least rank so far and a candidate, and returns `None` to ask for more primes.
///
/// If the images keep meeting a zero divisor, that is reconstructed instead, and the error is the
/// split of the tower. If this fails too, the result is `None`, as it is with parameters.
pub fn reconstruct<R: Ord, T>(
    field: &Field,
    ctx: &Context,
    mut image: impl FnMut(&Field) -> Result<Option<ModularImage<R>>>,
    mut prove: impl FnMut(&R, Vec<Poly>) -> Result<Option<T>>,
) -> Result<Option<T>> {
    if field.has_parameters() {
        return Ok(None);
    }
    let mut luckiest: Option<Luckiest<R>> = None;
    let mut split_search = SplitSearch::default();
    let mut failures = 0;
    for p in primes() {
        ctx.poll()?;
        let Some(reduced) = unramified_reduction(field, p, ctx)? else {
            continue;
        };
        let image = match image(&reduced) {
            Ok(Some(image)) => image,
            Ok(None) => continue,
            // A unit of the number field is no unit modulo finitely many primes.
            Err(error @ (Error::Split(_) | Error::DivisionByZero)) => {
                failures += 1;
                if failures == PATIENCE {
                    break;
                }
                if let Error::Split(split) = error {
                    split_search.add(field, &split)?;
                }
                continue;
            }
            Err(error) => return Err(error),
        };
        failures = 0;

        let best = match luckiest.as_ref().map(|best| image.rank.cmp(&best.rank)) {
            Some(Ordering::Greater) => continue,
            Some(Ordering::Equal) => luckiest.as_mut().expect("it has a rank"),
            Some(Ordering::Less) | None => luckiest.insert(Luckiest {
                rank: image.rank,
                residues: Residues::new(image.polynomials.len()),
            }),
        };
        best.residues.add_prime(Modulus::new(p), &image.polynomials);
        if let Some(candidate) = best.residues.try_fractions(field)
            && let Some(proved) = prove(&best.rank, candidate)?
        {
            return Ok(Some(proved));
        }
    }
    Ok(None)
}

/// The polynomial over Z, with coefficients below 2^bits in size, that has the given images.
///
/// `image` gets F_p, and returns `None` for a prime that it cannot use.
pub fn reconstruct_integers(
    bits: u64,
    ctx: &Context,
    image: impl Fn(&Field) -> Result<Option<Poly>>,
) -> Result<Poly> {
    let mut residues = Residues::new(1);
    for p in primes() {
        ctx.poll()?;
        if let Some(image) = image(&Field::prime(p))? {
            residues.add_prime(Modulus::new(p), &[image]);
        }
        // One more bit holds the sign.
        if residues.modulus_bits() > bits + 1 {
            break;
        }
    }
    Ok(residues.into_integral().remove(0))
}

/// The first prime is known, so a job that needs no other tests none.
fn primes() -> impl Iterator<Item = u64> {
    std::iter::once(FIRST_PRIME).chain(primes_from(FIRST_PRIME + 1))
}

/// The images of the least rank so far.
struct Luckiest<R> {
    rank: R,
    residues: Residues,
}

/// The tower modulo p, unless p divides a denominator or is seen to ramify, which gives nilpotents.
fn unramified_reduction(field: &Field, p: u64, ctx: &Context) -> Result<Option<Field>> {
    let Some(reduced) = field.modulo(p) else {
        return Ok(None);
    };
    for q in reduced.levels().filter_map(Field::defining_polynomial) {
        match q.gcd(&q.derivative(), ctx) {
            Ok(repeated) if repeated.degree() > 0 => return Ok(None),
            // A zero divisor may be there for every prime; if it matters, the image meets it too.
            Ok(_) | Err(Error::Split(_)) => {}
            Err(error) => return Err(error),
        }
    }
    Ok(Some(reduced))
}

/// Reconstructs a factor of a level's polynomial, from a run of images that split that level alike.
struct SplitSearch {
    /// The depth of the level, and the degree of the factor.
    depth: usize,
    degree: usize,
    factor: Residues,
}

impl Default for SplitSearch {
    fn default() -> SplitSearch {
        SplitSearch {
            depth: 0,
            degree: 0,
            factor: Residues::new(1),
        }
    }
}

impl SplitSearch {
    /// Adds one image of a split, and fails with the split of `field` once a division proves it.
    fn add(&mut self, field: &Field, image: &Split) -> Result<()> {
        let depth = image.field.depth();
        let degree = image.factor.degree();
        // A level that the caller has put on top of the tower is not ours to split.
        if depth > field.depth() {
            return Ok(());
        }
        if depth != self.depth || degree != self.degree {
            *self = SplitSearch {
                depth,
                degree,
                factor: Residues::new(1),
            };
        }
        let modulus = image.field.modulus().expect("an image is finite");
        self.factor
            .add_prime(modulus, std::slice::from_ref(&image.factor));

        let level = field.at_depth(depth);
        let q = level
            .defining_polynomial()
            .expect("a prime field does not split");
        let Some(mut candidate) = self.factor.try_fractions(q.field()) else {
            return Ok(());
        };
        let factor = candidate.remove(0);
        if q.remainder(&factor)?.is_zero() {
            return Err(Error::Split(Box::new(Split {
                field: level.clone(),
                factor,
            })));
        }
        Ok(())
    }
}
