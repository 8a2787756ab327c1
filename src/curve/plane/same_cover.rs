//! A curve with parameters at integers for which it is the same cover of the x-line.
//!
//! If f keeps its degree in y and gains no vertical line, and the roots of its discriminant stay
//! finite and apart, then the curve is one of a locally trivial family of coverings. So its genus,
//! its components and its ramification are the generic ones, and by Zariski's criterion so are the
//! types of its singular points. They are found there with no tree over the parameters.

use super::Projection;
use super::fibre::{Fibre, FibreClass, Order};
use crate::algebra::{Assumption, Bivariate, Context, Elem, Field, Poly, Result, Sample};
use crate::curve::point::Abscissa;

pub struct TypicalCover {
    pub sample: Sample,
    /// The separable part of the curve there.
    pub f: Bivariate,
}

impl TypicalCover {
    /// The generic fibres above the roots of a squarefree part of the discriminant. Those above
    /// conjugate roots are alike, so one root here shows them all.
    pub(super) fn classes(
        &self,
        part: &Poly,
        order: Order,
        ctx: &Context,
    ) -> Result<Vec<FibreClass>> {
        let mut classes = Vec::new();
        for roots in part.factor_squarefree(ctx)? {
            let here = self.sample.of_univariate(&roots)?.monic()?;
            let at = Abscissa::Finite(Field::root_of(&here.smallest_factor(ctx)?));
            let fibre = Fibre::above(&self.f, &at, order, ctx)?;
            classes.push(FibreClass { roots, fibre });
        }
        Ok(classes)
    }
}

impl Projection {
    /// There is none unless the field is that of the rational functions of some parameters.
    pub fn typical_cover(&self, ctx: &Context) -> Result<Option<TypicalCover>> {
        let field = self.separable.field();
        if !field.has_parameters() || field.has_algebraic_functions() {
            return Ok(None);
        }
        let whole = self.whole_discriminant(ctx)?;
        for sample in Sample::all(field) {
            ctx.poll()?;
            let f = sample.of(&self.separable)?;
            let mut roots = Poly::one(f.field());
            let mut root_count = 0;
            for part in &whole.parts {
                roots *= sample.of_univariate(&part.polynomial)?;
                root_count += part.polynomial.degree();
            }
            // A multiple of f has a multiple of the discriminant, which keeps its roots unless it
            // becomes 0. Its order at infinity is counted from both degrees.
            let is_typical = f.degree_in_y() == self.separable.degree_in_y()
                && f.degree_in_x() == self.separable.degree_in_x()
                && f.content(ctx)?.is_one()
                && roots.degree() == root_count
                && roots.is_squarefree(ctx)?
                && f.gcd(&f.derivative_in_y(), ctx)?.is_constant();
            if is_typical {
                return Ok(Some(TypicalCover { sample, f }));
            }
        }
        unreachable!("only the zeros of one polynomial fail")
    }

    /// Assumes that the vertical lines stay distinct, and that no other appears.
    pub fn assume_same_vertical_lines(&self, ctx: &Context) -> Result<()> {
        if ctx.assumes_over(self.separable.field()) {
            ctx.assume_distinct_roots(&[&self.vertical])?;
            // The gcds that find the content to be 1 assume that it stays so.
            self.separable.content(ctx)?;
        }
        Ok(())
    }

    /// Assumes that the curve stays the same cover, with the same vertical lines.
    ///
    /// If two simple branch points meet as a square root of the parameter does, and nothing else
    /// happens, a loop of the parameter exchanges them. So they have the same transposition, and
    /// make a node where they meet: that condition is needed.
    pub fn assume_same_cover(&self, ctx: &Context) -> Result<()> {
        if !ctx.assumes_over(self.separable.field()) {
            return Ok(());
        }
        let (discriminants, assumptions) = ctx.assuming(|| self.assume_roots_apart(ctx));
        for value in discriminants? {
            let others = assumptions
                .iter()
                .filter_map(|assumption| match assumption {
                    Assumption::Nonzero(other) if *other != value => Some(other.clone()),
                    _ => None,
                });
            let others = others.collect();
            ctx.assume(Assumption::Needed { value, others });
        }
        for assumption in assumptions {
            ctx.assume(assumption);
        }
        Ok(())
    }

    /// It returns the discriminants of the factors whose roots are simple.
    fn assume_roots_apart(&self, ctx: &Context) -> Result<Vec<Elem>> {
        self.assume_same_vertical_lines(ctx)?;
        if self.separable.degree_in_y() < 2 {
            return Ok(Vec::new());
        }
        let whole = self.whole_discriminant(ctx)?;
        ctx.assume_nonzero(&whole.polynomial.leading())?;
        // The resultants of the factors are far smaller than the discriminant of their product.
        let mut factors = Vec::new();
        let mut simple_count = 0;
        for part in &whole.parts {
            factors.extend(ctx.freely(|| part.polynomial.factor_squarefree(ctx))?);
            if part.multiplicity == 1 {
                simple_count = factors.len();
            }
        }
        let discriminants = ctx.assume_distinct_roots(&Vec::from_iter(&factors))?;
        Ok(discriminants
            .into_iter()
            .take(simple_count)
            .flatten()
            .collect())
    }
}
