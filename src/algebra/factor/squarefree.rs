//! Squarefree decomposition: f as a product of powers of coprime squarefree polynomials.
//!
//! It takes only derivatives and gcds, so one algorithm serves any number of variables. The field
//! has characteristic 0 or is finite, of characteristic p.

use super::Factor;
use crate::algebra::poly::Poly;
use crate::algebra::{Context, Result};

impl Poly {
    /// Coprime monic squarefree factors, one for each multiplicity, in increasing order of that.
    pub fn squarefree(&self, ctx: &Context) -> Result<Vec<Factor<Poly>>> {
        // The power of x is taken out first, since Musser's loop has a round for each multiplicity.
        let order = self.valuation().unwrap_or(0);
        let f = self.shifted_down(order).monic()?;
        let mut parts = if f.degree() == 1 {
            vec![Factor {
                polynomial: f,
                multiplicity: 1,
            }]
        } else if f.field().has_parameters() {
            ctx.freely(|| f.squarefree_with_parameters(ctx))?
        } else {
            musser(&f, ctx)?
        };
        if order > 0 {
            match parts.iter_mut().find(|part| part.multiplicity == order) {
                Some(part) => part.polynomial = part.polynomial.shifted_up(1),
                None => parts.push(Factor {
                    polynomial: Poly::variable(self.field()),
                    multiplicity: order,
                }),
            }
        }
        parts.sort_by_key(|part| part.multiplicity);
        ctx.assume_factorization(self, &parts)?;
        Ok(parts)
    }

    /// The product of the distinct monic irreducible factors.
    pub fn radical(&self, ctx: &Context) -> Result<Poly> {
        let mut radical = Poly::one(self.field());
        for part in self.squarefree(ctx)? {
            radical *= part.polynomial;
        }
        Ok(radical)
    }

    /// Whether it has no multiple root.
    pub fn is_squarefree(&self, ctx: &Context) -> Result<bool> {
        Ok(self.gcd(&self.derivative(), ctx)?.is_one())
    }
}

/// What Musser's algorithm asks of the polynomials that it decomposes.
pub trait PolynomialRing: Sized {
    fn characteristic(&self) -> u64;

    fn is_constant(&self) -> bool;

    /// A partial derivative that is not zero, if there is one.
    fn nonzero_derivative(&self) -> Option<Self>;

    /// The p-th root of a polynomial whose exponents are all multiples of p.
    fn pth_root(&self) -> Self;

    /// The monic greatest common divisor.
    fn gcd(&self, other: &Self, ctx: &Context) -> Result<Self>;

    /// The quotient by a known divisor.
    fn quotient(&self, divisor: &Self, ctx: &Context) -> Result<Self>;

    /// The quotient, if the division is exact.
    fn checked_quotient(&self, divisor: &Self, ctx: &Context) -> Result<Option<Self>>;
}

/// Coprime monic squarefree factors of the monic f, with their multiplicities (Musser, 1971).
///
/// Let g be irreducible, of multiplicity k in f, and let ' be a partial derivative. If k*g' is not
/// zero, then g has multiplicity k - 1 in gcd(f, f'), and the loop finds it. Otherwise all of g^k
/// divides that gcd, and g is left for another derivative or for a p-th root.
///
/// In several variables, two of the factors may have the same multiplicity.
pub fn musser<P: PolynomialRing>(f: &P, ctx: &Context) -> Result<Vec<Factor<P>>> {
    if f.is_constant() {
        return Ok(Vec::new());
    }
    let Some(derivative) = f.nonzero_derivative() else {
        let mut parts = musser(&f.pth_root(), ctx)?;
        for part in &mut parts {
            part.multiplicity *= f.characteristic() as usize;
        }
        return Ok(parts);
    };

    // Of the g that the loop finds, `remaining` is the product of those with k >= multiplicity,
    // and each of these divides `repeated` exactly k - multiplicity times.
    let mut repeated = f.gcd(&derivative, ctx)?;
    let mut remaining = f.quotient(&repeated, ctx)?;
    let mut multiplicity = 1;
    let mut parts = Vec::new();
    while !remaining.is_constant() {
        // When no factor has this multiplicity, a division shows it at less cost than a gcd.
        if let Some(quotient) = repeated.checked_quotient(&remaining, ctx)? {
            repeated = quotient;
        } else {
            let higher = remaining.gcd(&repeated, ctx)?;
            repeated = repeated.quotient(&higher, ctx)?;
            parts.push(Factor {
                polynomial: remaining.quotient(&higher, ctx)?,
                multiplicity,
            });
            remaining = higher;
        }
        multiplicity += 1;
        ctx.poll()?;
    }
    // `repeated` is now the product of the g^k that were left. It is a proper divisor of f.
    parts.extend(musser(&repeated, ctx)?);
    Ok(parts)
}

impl PolynomialRing for Poly {
    fn characteristic(&self) -> u64 {
        self.field().characteristic()
    }

    fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    fn nonzero_derivative(&self) -> Option<Poly> {
        Some(self.derivative()).filter(|derivative| !derivative.is_zero())
    }

    fn pth_root(&self) -> Poly {
        let p = self.field().characteristic() as usize;
        // x^p becomes x, and each coefficient becomes its p-th root.
        self.deflated(p).map(self.field(), |c| c.frobenius_root())
    }

    fn gcd(&self, other: &Poly, ctx: &Context) -> Result<Poly> {
        Poly::gcd(self, other, ctx)
    }

    fn quotient(&self, divisor: &Poly, _: &Context) -> Result<Poly> {
        Poly::quotient(self, divisor)
    }

    fn checked_quotient(&self, divisor: &Poly, _: &Context) -> Result<Option<Poly>> {
        Poly::checked_quotient(self, divisor)
    }
}
