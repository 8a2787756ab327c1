//! One component of an irreducible curve over a field K of characteristic 0, from traces (after
//! Chèze and Lecerf, 2007).
//!
//! Let f be monic in y of its total degree d, with d simple roots α at x = 0, each the start of a
//! series φ(x). An element w of A = K[y]/f(0, y) gives each root a weight. If the weight depends
//! only on the component, then the trace of w*φ^j is a polynomial of degree at most j. With enough
//! terms these linear conditions leave only such w, and those form the field E of a component.
//!
//! Over a number field they are solved modulo primes, where the dimension s of their solutions can
//! only grow. So there are at most s components, and a factor of degree d/s is one of them. It is
//! found from a generator c of E: at x = 0 it is the gcd of f(0, y) and c(y) - c, which Hensel's
//! lemma lifts.

use crate::algebra::linear::{Vector, relations};
use crate::algebra::{
    Bivariate, Context, Elem, Field, ModularImage, Multivariate, Poly, Result, reconstruct,
};

/// For an f that is irreducible over its own field, and involves both variables.
pub(super) fn component_by_traces(f: &Bivariate, ctx: &Context) -> Result<Bivariate> {
    let position = GeneralPosition::of(f, ctx)?;
    let degree = f.total_degree();
    // This gives about twice as many conditions as there are unknowns.
    let mut precision = 2 * degree.isqrt() + 3;
    let mut skipped_primes = 0;
    // Only finitely many precisions are too low, primes are unlucky, and weights give no generator.
    for weight in f.field().elements() {
        let attempt = Attempt {
            f: &position.f,
            precision,
            weight,
            skipped_primes,
        };
        match attempt.component(ctx)? {
            Some(h) if h.total_degree() == degree => return Ok(f.clone()),
            Some(h) => return position.undone(&h, ctx),
            None => {
                precision += precision / 2;
                skipped_primes = 4 * skipped_primes + 1;
            }
        }
    }
    unreachable!("a number field has infinitely many elements")
}

/// A curve after a shear and a translation of x, which make it as the method needs it.
struct GeneralPosition {
    f: Bivariate,
    slope: Elem,
    shift: Elem,
}

impl GeneralPosition {
    fn of(f: &Bivariate, ctx: &Context) -> Result<GeneralPosition> {
        for slope in f.field().elements() {
            let sheared = f.sheared(&slope, ctx)?;
            if sheared.degree_in_y() < f.total_degree() {
                continue;
            }
            for shift in f.field().elements() {
                if sheared.fibre(&shift).is_squarefree(ctx)? {
                    let scale = sheared.leading().leading().inverse()?;
                    let moved = sheared.translated_in_x(&shift, ctx)?;
                    let f = moved.map_rows(|row| row.scale(&scale));
                    return Ok(GeneralPosition { f, slope, shift });
                }
            }
        }
        unreachable!("only finitely many slopes and shifts fail")
    }

    fn undone(&self, h: &Bivariate, ctx: &Context) -> Result<Bivariate> {
        let moved_back = h.translated_in_x(&-&self.shift, ctx)?;
        moved_back.sheared(&-&self.slope, ctx)
    }
}

struct Attempt<'a> {
    f: &'a Bivariate,
    /// The terms of the series that the conditions use.
    precision: usize,
    /// The generator c is the mean, over the roots on a component, of α + weight*α^2 + ...
    weight: Elem,
    /// One of the first primes may be what made an earlier attempt fail.
    skipped_primes: usize,
}

impl Attempt<'_> {
    /// It is `None` if the precision, the weight or the primes do not serve.
    fn component(&self, ctx: &Context) -> Result<Option<Bivariate>> {
        let found = if self.f.field().has_parameters() {
            self.solved(self.f, &self.weight, ctx)?
        } else {
            self.solved_through_primes(ctx)?
        };
        match found.map(|mut found| (found.rank, found.polynomials.pop())) {
            Some((1, _)) => Ok(Some(self.f.clone())),
            Some((count, Some(numerator))) => self.lifted(count, &numerator, ctx),
            _ => Ok(None),
        }
    }

    fn solved_through_primes(&self, ctx: &Context) -> Result<Option<ModularImage<usize>>> {
        let mut offered = 0;
        let image = |reduced: &Field| {
            offered += 1;
            match (self.f.modulo(reduced), self.weight.modulo(reduced)) {
                (Some(f), Some(weight)) if offered > self.skipped_primes => {
                    self.solved(&f, &weight, ctx)
                }
                _ => Ok(None),
            }
        };
        // The division at the end is the proof, and a false candidate only costs an attempt.
        let accept = |&rank: &usize, polynomials| Ok(Some(ModularImage { rank, polynomials }));
        reconstruct(self.f.field(), ctx, image, accept)
    }

    /// The dimension s for f or an image of it and, if the solutions can be E, the numerator G of
    /// c = G/f_y. That has far smaller coefficients than c.
    fn solved(
        &self,
        f: &Bivariate,
        weight: &Elem,
        ctx: &Context,
    ) -> Result<Option<ModularImage<usize>>> {
        let field = f.field();
        let fibre = f.above_zero();
        if !fibre.is_squarefree(ctx)? {
            return Ok(None);
        }
        let alpha = Field::any_root_of(&fibre);
        let basis = self.solutions(f, &alpha, ctx)?;
        let count = basis.len();
        let mut polynomials = Vec::new();
        if count > 1 && fibre.degree().is_multiple_of(count) && holds_a_square(&basis, ctx)? {
            let powers = Poly::from_coefficients(field, &vec![field.one(); fibre.degree() / count]);
            let spread = &alpha * powers.evaluate(&(&alpha * weight));
            let Some(c) = projection(&spread, &basis, ctx)? else {
                return Ok(None);
            };
            polynomials.push((c * fibre.derivative().evaluate(&alpha)).as_polynomial());
        }
        Ok(Some(ModularImage {
            rank: count,
            polynomials,
        }))
    }

    /// A basis of the w that meet the conditions.
    fn solutions(&self, f: &Bivariate, alpha: &Elem, ctx: &Context) -> Result<Vec<Elem>> {
        let base = f.field();
        let degree = f.degree_in_y();
        let n = self.precision;
        let phi = root_through(f, alpha, n, ctx)?;
        let mut conditions = vec![Poly::zero(base); degree];
        let mut power = Poly::one(base);
        for j in 1..degree.min(n - 1) {
            power = power.mul_truncated(&phi, n);
            let mut tail = power.shifted_down(j + 1).in_field(alpha.field());
            for of_basis_element in &mut conditions {
                ctx.poll()?;
                *of_basis_element = of_basis_element.shifted_up(n - j - 1) + tail.trace_to(base);
                tail = tail.scale(alpha);
            }
        }
        let vectors: Vec<Vector> = conditions
            .into_iter()
            .map(Vector::from_polynomial)
            .collect();
        let solutions = relations(&vectors, ctx)?.into_iter();
        solutions
            .map(|w| alpha.field().residue(&w.into_polynomial()))
            .collect()
    }

    /// The factor with `count` conjugates for the generator `numerator`/f_y, if there is one.
    fn lifted(&self, count: usize, numerator: &Poly, ctx: &Context) -> Result<Option<Bivariate>> {
        let field = self.f.field();
        let fibre = self.f.above_zero();
        // The values of c are the roots in x of the resultant of f(0, y) and x*f_y(0, y) - G(y).
        let x = Bivariate::in_x(Poly::variable(field));
        let pencil = x * Bivariate::in_y(&fibre.derivative()) - Bivariate::in_y(numerator);
        let q = Bivariate::in_y(&fibre)
            .resultant(&pencil, ctx)?
            .radical(ctx)?;
        if q.degree() != count || q.smallest_factor(ctx)?.degree() != count {
            return Ok(None);
        }
        let c = Field::root_of(&q);
        let start = fibre.gcd(&pencil.fibre(&c), ctx)?;
        let f = self.f.in_field(c.field());
        let h = f.hensel_factor(&start, start.degree() + 1, ctx)?;
        let is_factor = h.total_degree() * count == fibre.degree()
            && Multivariate::from_bivariate(&f)
                .checked_quotient(&Multivariate::from_bivariate(&h), ctx)?
                .is_some();
        Ok(is_factor.then_some(h))
    }
}

/// The root of f modulo x^precision that starts with the simple root α, by Newton's iteration.
fn root_through(f: &Bivariate, alpha: &Elem, precision: usize, ctx: &Context) -> Result<Poly> {
    let f_y = f.derivative_in_y();
    let mut phi = Poly::constant(alpha.clone());
    let mut known = 1;
    while known < precision {
        known = (2 * known).min(precision);
        let slope = f_y.evaluate(&phi, known, ctx)?.inverse_series(known)?;
        phi -= f.evaluate(&phi, known, ctx)?.mul_truncated(&slope, known);
    }
    Ok(phi)
}

/// Whether the span holds the square of its last element, as a field does.
fn holds_a_square(basis: &[Elem], ctx: &Context) -> Result<bool> {
    let square = basis[basis.len() - 1].pow(2);
    let all = basis.iter().chain([&square]);
    let vectors: Vec<Vector> = all
        .map(|w| Vector::from_polynomial(w.as_polynomial()))
        .collect();
    Ok(!relations(&vectors, ctx)?.is_empty())
}

/// The orthogonal projection on a span, for the trace form, unless that is degenerate on it.
fn projection(number: &Elem, basis: &[Elem], ctx: &Context) -> Result<Option<Elem>> {
    let algebra = number.field();
    let base = algebra.parent().expect("it is an extension");
    let all = Poly::from_coefficients(algebra, basis);
    let pairings = |w: &Elem| Vector::from_polynomial(all.scale(w).trace_to(base));
    let vectors: Vec<Vector> = basis.iter().chain([number]).map(pairings).collect();
    let [relation] = &relations(&vectors, ctx)?[..] else {
        return Ok(None);
    };
    if relation.pivot() != Some(basis.len()) {
        return Ok(None);
    }
    let mut sum = algebra.zero();
    for (index, w) in basis.iter().enumerate() {
        sum -= w * relation.entry(index);
    }
    Ok(Some(sum))
}
