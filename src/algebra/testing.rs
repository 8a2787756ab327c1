//! Seeded inputs for the property tests of every layer.

use fastrand::Rng;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::{Context, Field, Monomial, Multivariate, Poly, extension_of_degree};

/// Runs `check` on `cases` generators; a failure reports the seed of its generator.
pub fn seeded(cases: u32, check: impl Fn(&mut Rng, &Context)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&(0..u64::MAX), |seed| {
        check(&mut Rng::with_seed(seed), &Context::default());
        Ok(())
    });
    outcome.unwrap();
}

pub fn poly(field: &Field, coefficients: &[i64]) -> Poly {
    Poly::from_coefficients(field, &coefficients.iter().map(|&c| field.integer(c)).collect::<Vec<_>>())
}

/// Q, small and large prime fields, and towers of one and two levels over both.
pub fn fields() -> Vec<Field> {
    let (q, ctx) = (Field::rationals(), Context::default());
    let cubic = Field::extension(&poly(&q, &[1, -4, 0, 2]).monic().unwrap());
    let tower = Field::extension(&(poly(&cubic, &[0, 0, 1]) - Poly::constant(cubic.generator())));
    let four = extension_of_degree(&Field::prime(2), 2, &ctx).unwrap();
    let finite =
        [extension_of_degree(&four, 3, &ctx).unwrap(), extension_of_degree(&Field::prime(5), 2, &ctx).unwrap(), four];
    [vec![q, cubic, tower], [2, 3, 101, (1 << 63) - 25].map(Field::prime).to_vec(), finite.to_vec()].concat()
}

pub fn random_monic(field: &Field, degree: usize, rng: &mut Rng) -> Poly {
    Poly::from_coefficients(field, &(0..degree).map(|_| field.random(rng)).chain([field.one()]).collect::<Vec<_>>())
}

/// A sum of `terms` random terms, with exponents up to `degree`, that is not constant.
pub fn random_multivariate(
    field: &Field,
    variables: usize,
    degree: usize,
    terms: usize,
    rng: &mut Rng,
) -> Multivariate {
    loop {
        let term = |_| (Monomial::new((0..variables).map(|_| rng.usize(..=degree))), field.random(rng));
        let f = Multivariate::from_terms(field, (0..terms).map(term));
        if !f.is_constant() {
            return f;
        }
    }
}
