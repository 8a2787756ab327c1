//! Numbers in place of the parameters: a root of a condition, or integers that stand for general
//! values. The polynomials here lie over the rational functions, and lose their denominators.

use crate::algebra::error::Result;
use crate::algebra::field::{Elem, Field, Label};
use crate::algebra::multi::{Monomial, Multivariate};
use crate::algebra::poly::{Bivariate, Poly};

/// Small values keep the numbers short, and are more often special.
const FIRST_RANGE: i64 = 9;

#[derive(Clone, Debug)]
pub struct SpecialValue {
    pub parameter: Label,
    /// A constant, or the generator of a level above the constants that has the parameter's label.
    pub root: Elem,
}

impl SpecialValue {
    /// For an irreducible polynomial in the only parameter.
    pub fn root_of(prime: &Elem) -> Result<SpecialValue> {
        let field = prime.field();
        let q = prime.flattened().polynomial.to_poly(0).monic()?;
        let parameter = field.parameters()[0].clone();
        let root = Field::root_of(&q);
        if q.degree() > 1 {
            root.field().set_label(&parameter);
        }
        Ok(SpecialValue { parameter, root })
    }

    pub fn of(&self, f: &Bivariate) -> Result<Bivariate> {
        at_values(f, std::slice::from_ref(&self.root))
    }
}

/// An integer for each parameter.
pub struct Sample {
    /// In the order of a flat form.
    values: Vec<Elem>,
}

impl Sample {
    /// Seeded, and from ever larger ranges. So no polynomial but 0 vanishes at them all.
    pub fn all(field: &Field) -> impl Iterator<Item = Sample> {
        let mut rng = fastrand::Rng::with_seed(1);
        (FIRST_RANGE..).map(move |range| {
            let value = |_| field.constants().integer(rng.i64(-range..=range));
            Sample {
                values: field.parameters().iter().map(value).collect(),
            }
        })
    }

    pub fn of(&self, f: &Bivariate) -> Result<Bivariate> {
        at_values(f, &self.values)
    }

    pub fn of_univariate(&self, f: &Poly) -> Result<Poly> {
        Ok(self.of(&Bivariate::in_x(f.clone()))?.row(0))
    }
}

fn at_values(f: &Bivariate, values: &[Elem]) -> Result<Bivariate> {
    let mut image = f
        .field()
        .flattened(&Multivariate::from_bivariate(f))
        .polynomial;
    for (v, value) in values.iter().enumerate() {
        image = image.evaluate(v, value);
    }
    let own = |m: &Monomial| Monomial::new(m.exponents().skip(values.len()));
    image.map_monomials(own).to_bivariate()
}
