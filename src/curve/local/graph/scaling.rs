//! From the roots that the tree follows to those of the paper.
//!
//! The tree has x = c*t^e, which keeps its fields small (Duval 1989). The paper has x = T^e, and
//! takes a radical at each ramified step. At every node their variables are proportional:
//!
//! ```text
//! t = rho * T,    y_n = lambda * Y.
//! ```
//!
//! So along an edge of slope p/q, the limit of y_n^q / T^p is lambda^q * rho^p times that of
//! Y^q / t^p.

use crate::algebra::{Context, Elem, Field, Poly, Result};
use crate::curve::tree::replay::{Numbers, Turn};
use crate::curve::tree::{Scalars, Step, Substitution};

/// Up to this degree over Q a root of a binomial is a definite radical, such as I or sqrt(2). Past
/// it the radical would be unreadable, and slow to tell from the other roots.
const LARGEST_RADICAL_DEGREE: usize = 16;

/// A polynomial of higher degree is not factored for a trace: T^360 + 1 took over 20 s. Its root
/// then stands for each of its roots.
const LARGEST_FACTORED_DEGREE: usize = 48;

#[derive(Clone)]
pub(super) struct Scaling {
    numbers: Numbers,
    rho: Elem,
    lambda: Elem,
}

impl Scaling {
    pub fn identity(field: &Field) -> Scaling {
        Scaling {
            numbers: Numbers::of(field),
            rho: field.one(),
            lambda: field.one(),
        }
    }

    /// The monic factor of the paper's characteristic polynomial that belongs to a turn.
    pub fn factor(&self, turn: &Turn) -> Result<Poly> {
        let factor = self.numbers.polynomial(&turn.factor);
        factor.dilated(&self.ratio(&turn.step)?.inverse()?).monic()
    }

    /// The paper's step for a turn, along an edge of weighted order `level`, and the scaling after
    /// it.
    pub fn follow(&self, turn: &Turn, level: i64, ctx: &Context) -> Result<(Step, Scaling)> {
        let step = &turn.step;
        let numbers = self.numbers_with_root(turn, ctx)?;
        let limit = self.ratio(step)? * numbers.image(&step.root);
        let root = radical(&limit.in_field(&numbers.field), step.q, ctx)?;
        let numbers = numbers.enlarged_to(root.field());

        // The tree puts t = c*t'^q and Y = t'^p * (b + Y'), and the paper T = T'^q and
        // y_n = T'^p * (root + y_(n+1)). That gives lambda', and the q-th and p-th powers of rho'.
        let Scalars { c, b } = step.scalars()?;
        let lambda = root.divided_by(&numbers.image(&b))?;
        let rho_to_q = self.rho.divided_by(&numbers.image(&c))?;
        let rho_to_p = lambda.divided_by(&self.lambda)?;
        let (u, v) = step.bezout();
        let rho = rho_to_q.signed_pow(u)? * rho_to_p.signed_pow(-v)?;

        let rescaled = |shift| {
            numbers
                .polynomial(shift)
                .dilated(&self.rho)
                .scale(&self.lambda)
        };
        let classical = Step {
            substitution: Substitution::Classical,
            shift: step.shift.as_ref().map(rescaled),
            level: if step.shift.is_some() {
                step.level
            } else {
                level
            },
            root: root.in_field(&numbers.field),
            ..**step
        };
        let scaling = Scaling {
            numbers,
            rho,
            lambda,
        };
        Ok((classical, scaling))
    }

    fn ratio(&self, step: &Step) -> Result<Elem> {
        Ok(self.lambda.pow(step.q as u64) * self.rho.signed_pow(step.p)?)
    }

    /// Adjoins the root of the turn. Its conjugates lead to conjugate branches, so any will do.
    fn numbers_with_root(&self, turn: &Turn, ctx: &Context) -> Result<Numbers> {
        if turn.factor.degree() == 1 {
            return Ok(self.numbers.clone());
        }
        if self.numbers.are_the_trees_own && self.ratio(&turn.step)?.is_one() {
            return Ok(Numbers::of(turn.step.root.field()));
        }
        let limit = some_root(&self.factor(turn)?, ctx)?;
        let root = limit.divided_by(&self.ratio(&turn.step)?)?;
        Ok(self.numbers.with_generator(root))
    }
}

/// A q-th root of a number, as plain as can be found.
fn radical(radicand: &Elem, q: usize, ctx: &Context) -> Result<Elem> {
    if q == 1 || radicand.is_one() {
        return Ok(radicand.clone());
    }
    let field = radicand.field();
    let is_rational = field.characteristic() == 0 && radicand.as_rational().is_some();
    if is_rational && q % 2 == 1 && *radicand < field.zero() {
        return Ok(-radical(&-radicand, q, ctx)?);
    }
    let is_number_field = field.is_number_field() && field.is_known_field();
    if is_number_field && q * field.degree() <= LARGEST_RADICAL_DEGREE {
        return radicand.principal_root(q, ctx);
    }
    let binomial = Poly::monomial(field.one(), q) - Poly::constant(radicand.clone());
    some_root(&binomial, ctx)
}

/// A root of a monic squarefree polynomial, in a small field.
fn some_root(f: &Poly, ctx: &Context) -> Result<Elem> {
    if f.degree() > LARGEST_FACTORED_DEGREE || !f.field().is_known_field() {
        return Ok(Field::any_root_of(f));
    }
    Ok(Field::root_of(&f.smallest_factor(ctx)?))
}
