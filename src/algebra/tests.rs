use super::testing::{fields, poly, random_monic, random_multivariate, seeded};
use super::*;

#[test]
fn field_axioms_hold_in_every_kind_of_field() {
    for field in fields() {
        seeded(30, |rng, _| {
            let [a, b, c] = [(); 3].map(|()| field.random(rng));
            assert_eq!((&a + &b) + &c, &a + (&b + &c));
            assert_eq!((&a * &b) * &c, &a * (&b * &c));
            assert_eq!(&a * &b, &b * &a);
            assert_eq!(&a * (&b + &c), &a * &b + &a * &c);
            assert_eq!(&a * field.one() - &a, field.zero());
            assert!(a.is_zero() || (&a * a.inverse().unwrap()).is_one());
        });
        if let Some(q) = field.defining_polynomial() {
            assert!(q.evaluate(&field.generator()).is_zero());
        }
    }
}

#[test]
fn polynomial_operations_commute_with_evaluation() {
    for field in fields() {
        seeded(4, |rng, _| {
            let long = if field.depth() == 0 { 300 } else { 12 };
            let (f, g, point) =
                (random_monic(&field, long, rng), random_monic(&field, long - 7, rng), field.random(rng));
            assert_eq!((&f * &g).evaluate(&point), f.evaluate(&point) * g.evaluate(&point));
            assert_eq!(f.translated(&point).evaluate(&field.one()), f.evaluate(&(&point + field.one())));
            let (quotient, rest) = f.div_rem(&g).unwrap();
            assert!(rest.len() < g.len() && quotient * &g + rest == f);
            let unit = g.reversed(g.len());
            assert!(unit.mul_truncated(&unit.inverse_series(20).unwrap(), 20).is_one());
        });
    }
}

#[test]
fn a_zero_divisor_splits_its_level() {
    let q = poly(&Field::rationals(), &[-2, 0, 1]) * poly(&Field::rationals(), &[-3, 0, 0, 1]);
    let invert = |part: &Poly, root: &Elem| {
        let value = root.pow(2) - root.field().integer(2);
        Ok((part.degree(), value.is_zero() || (value.inverse()? * value).is_one()))
    };
    assert_eq!(Field::for_roots(&q, &Context::default(), invert).unwrap(), [(2, true), (3, true)]);
}

#[test]
fn factors_multiplied_in_are_found_again() {
    for field in fields() {
        seeded(6, |rng, ctx| {
            let parts = [(); 3].map(|()| random_monic(&field, rng.usize(1..4), rng));
            let f = &parts[0] * parts[1].pow(2) * parts[2].pow(3);
            let factors = f.factor(ctx).unwrap();
            assert_eq!(factors.iter().fold(Poly::one(&field), |product, (g, k)| product * g.pow(*k)), f);
            for (part, (g, _)) in parts.iter().flat_map(|part| factors.iter().map(move |factor| (part, factor))) {
                assert!([0, g.degree()].contains(&part.gcd(g, ctx).unwrap().degree()));
            }
        });
    }
}

#[test]
fn factors_with_large_coefficients_are_lifted_far_enough() {
    let q = Field::rationals();
    seeded(20, |rng, ctx| {
        // Eisenstein's criterion at 2 makes each part irreducible, whatever the size of its coefficients.
        let mut part = |degree: usize| {
            let words = rng.usize(1..5);
            let mut odd = || (0..words).fold(q.one(), |product, _| product * q.integer(rng.i64(..) | 1));
            let mut coefficients: Vec<_> = (0..degree).map(|_| odd() * q.integer(2)).collect();
            coefficients.push(odd());
            Poly::from_coefficients(&q, &coefficients).monic().unwrap()
        };
        let parts = [part(1), part(3), part(4)];
        let factors = (&parts[0] * &parts[1] * &parts[2]).factor(ctx).unwrap();
        assert_eq!(factors.len(), 3);
        for part in parts {
            assert!(factors.contains(&(part, 1)));
        }
    });
}

#[test]
fn factors_in_several_variables_are_found_again() {
    for field in fields() {
        seeded(if field.degree() > 3 { 2 } else { 8 }, |rng, ctx| {
            let variables = rng.usize(2..4);
            let parts = [(); 3].map(|()| random_multivariate(&field, variables, 2, 3, rng));
            let f = &parts[0] * &parts[1] * &parts[2] * &parts[2];
            let factors = f.factor(ctx).unwrap();
            assert_eq!(
                factors.iter().fold(Multivariate::one(&field), |product, (g, k)| product * g.pow(*k, ctx).unwrap()),
                f.monic().unwrap()
            );
            for (part, (g, _)) in parts.iter().flat_map(|part| factors.iter().map(move |factor| (part, factor))) {
                let common = part.gcd(g, ctx).unwrap();
                assert!(common.is_constant() || common == *g);
            }
        });
    }
}

#[test]
fn irreducibles_that_split_modulo_every_prime_stay_whole() {
    let (q, ctx) = (Field::rationals(), Context::default());
    let f = poly(&q, &[576, 0, -960, 0, 352, 0, -40, 0, 1]);
    assert_eq!(f.factor(&ctx).unwrap().len(), 1);
    assert_eq!(f.in_field(&Field::extension(&poly(&q, &[-6, 0, 1]))).factor(&ctx).unwrap().len(), 2);
    assert_eq!((Poly::monomial(q.one(), 60) - Poly::one(&q)).factor(&ctx).unwrap().len(), 12);
}

#[test]
fn a_resultant_is_the_product_of_values_at_roots() {
    for field in fields() {
        seeded(6, |rng, ctx| {
            let y = Multivariate::variable(&field, 1);
            let roots: Vec<_> = (0..rng.usize(1..5)).map(|_| random_multivariate(&field, 1, 2, 2, rng)).collect();
            let (one, g) = (Multivariate::one(&field), random_multivariate(&field, 2, 4, 3, rng));
            let f = roots.iter().fold(one.clone(), |product, root| product * (&y - root));
            let values = roots.iter().map(|root| g.substituted(1, root, &one, g.degree_in(1), ctx).unwrap());
            assert_eq!(f.resultant(&g, 1, ctx).unwrap(), values.fold(one.clone(), |product, value| product * value));
        });
    }
}

#[test]
fn both_ways_to_a_discriminant_agree() {
    seeded(20, |rng, ctx| {
        let f = random_multivariate(&Field::prime(10007), 2, 5, 8, rng);
        if f.degree_in(1) > 0 {
            let interpolated = f.to_bivariate(0, 1).unwrap().discriminant(0..=40, ctx).unwrap();
            assert_eq!(interpolated.monic().unwrap(), f.discriminant(1, ctx).unwrap().to_poly(0).monic().unwrap());
        }
    });
}

#[test]
fn both_ways_to_a_resultant_agree() {
    seeded(20, |rng, ctx| {
        let [f, g] = [(); 2].map(|()| {
            random_multivariate(&Field::rationals(), 2, 6, 8, rng)
                .scale(&Field::rationals().integer(1 << 40).inverse().unwrap())
        });
        let modular = f.to_bivariate(0, 1).unwrap().resultant(&g.to_bivariate(0, 1).unwrap(), ctx).unwrap();
        assert_eq!(modular.monic().unwrap(), f.resultant(&g, 1, ctx).unwrap().to_poly(0).monic().unwrap());
    });
}

#[test]
fn long_division_finds_the_quotient_and_the_rest() {
    for field in &fields()[..3] {
        seeded(2, |rng, _| {
            let degree = if field.depth() == 0 { 500 } else { 40 };
            let [quotient, divisor, rest] =
                [degree + 9, degree, degree - 1].map(|degree| random_monic(field, degree, rng).weighted(|_| 3));
            assert_eq!((&quotient * &divisor + &rest).div_rem(&divisor).unwrap(), (quotient, rest));
        });
    }
}

#[test]
fn sparse_and_dense_products_agree_with_those_in_many_variables() {
    for field in [Field::rationals(), fields()[7].clone()] {
        seeded(30, |rng, _| {
            let (degree, terms) = rng.choice([(3, 12), (60, 2)]).unwrap();
            let [f, g] = [(); 2].map(|()| random_multivariate(&field, 2, degree, terms, rng));
            let [a, b, product] = [&f, &g, &(&f * &g)].map(|f| f.to_bivariate(0, 1).unwrap());
            assert_eq!(a.mul_truncated(&b, degree), product.truncated(degree));
            assert_eq!(a * b, product);
        });
    }
}

#[test]
fn primes_multiplied_in_are_found_again() {
    seeded(20, |rng, ctx| {
        let (field, mut chosen) = (Field::rationals(), std::collections::BTreeMap::new());
        for _ in 0..4 {
            let bits = rng.u32(1..36);
            chosen.insert(
                primes_from(rng.u64(..1 << bits)).next().unwrap() as i64,
                rng.choice([-2, -1, 1, 1, 3]).unwrap(),
            );
        }
        let expected: Vec<_> = chosen.into_iter().map(|(p, k)| (field.integer(p), k)).collect();
        let number = expected.iter().fold(-field.one(), |product, (p, k)| product * p.signed_pow(*k).unwrap());
        assert_eq!(number.prime_factors(ctx).unwrap(), expected);
    });
}

/// The leads decide the dimension, so a pair that the criteria wrongly drop leaves it too large.
#[test]
fn a_complete_basis_reduces_its_ideal_to_zero() {
    seeded(12, |rng, ctx| {
        let (field, variables) = (Field::prime(32003), rng.usize(4..6));
        let quadric = |rng: &mut fastrand::Rng| {
            let [a, b] = [(); 2].map(|()| {
                let terms =
                    (0..=variables).map(|v| (Monomial::power(v, usize::from(v < variables)), field.random(rng)));
                Multivariate::from_terms(&field, terms.collect::<Vec<_>>())
            });
            a * b + Multivariate::one(&field)
        };
        let system: Vec<_> = (0..variables).map(|_| quadric(rng)).collect();
        let mut ideal = Groebner::new(&system, &field);
        while !ideal.is_complete() {
            ideal.advance(ctx).unwrap().unwrap();
        }
        assert_eq!(Quotient::dimension_of(&ideal, variables), Some(1 << variables));
        let member = &system[0] * quadric(rng) + &system[1] * quadric(rng);
        assert!(ideal.remainders(&[member], ctx).unwrap().unwrap().vectors[0].is_zero());
    });
}

/// None of these has a `Context` to poll.
#[test]
fn a_cancelled_computation_leaves_the_arithmetic() {
    let (q, p) = (Field::rationals(), Field::prime(101));
    let number = Field::root_of(&poly(&q, &[-1, -1, 0, 0, 0, 0, 0, 0, 1])).pow(7) + q.one();
    let (f, g) = (poly(&p, &[1, 2, 3, 4]), Multivariate::variable(&q, 0));
    let jobs: [&dyn Fn() -> bool; 4] =
        [&|| number.inverse().is_ok(), &|| f.div_rem(&f).is_ok(), &|| !f.translated(&p.one()).is_zero(), &|| {
            !(&g * &g).is_zero()
        }];
    for finishes in jobs {
        let monitor = std::sync::Arc::new(Monitor::default());
        assert_eq!(monitor.clone().watch(finishes), Ok(true));
        monitor.cancel();
        assert_ne!(monitor.watch(finishes), Ok(true));
    }
}

#[test]
fn memory_is_asked_for_before_it_is_taken() {
    let monitor = std::sync::Arc::new(Monitor::with_memory(|| 1 << 30));
    let one = Field::rationals().one();
    assert!(monitor.clone().watch(|| Poly::monomial(one.clone(), 2_000_000)).is_ok());
    assert_eq!(monitor.watch(|| Poly::monomial(one, 1 << 30)), Err(Halt::OutOfMemory));
}

#[test]
fn a_substitution_in_a_series_moves_each_term_and_the_order() {
    seeded(30, |rng, _| {
        let field = Field::rationals();
        let (start, e, c) = (rng.i64(-3..4), rng.usize(1..4), field.integer(rng.i64(2..5)));
        let series = Series::new(start, &random_monic(&field, 4, rng), Some(start + 7));
        let image = series.substituted(&c, e).unwrap();
        assert!(image.terms().eq(series.terms().map(|(k, a)| (k * e as i64, a * c.signed_pow(k).unwrap()))));
        assert_eq!(image.order(), Some((start + 7) * e as i64));
    });
}
