//! Properties of expansions, on curves built from known roots.

use fastrand::Rng;

use super::components::components;
use super::expansion::{Extensible, Root};
use super::projection::is_singular_above;
use super::tree::{Method, Substitution, grow};
use super::*;
use crate::algebra::testing::{fields, random_monic, random_multivariate, seeded};
use crate::algebra::{
    Bivariate, Context, FIRST_PRIME, Field, Multivariate, Poly, Recurrence, Series, Slope, extension_of_degree,
    primes_from,
};

/// The polynomial whose roots are y = s(x^(1/e)), by eliminating t.
pub fn curve_of(s: &Poly, e: usize, ctx: &Context) -> Bivariate {
    let [x, y, t] = [0, 1, 2].map(|v| Multivariate::variable(s.field(), v));
    (t.pow(e, ctx).unwrap() - x)
        .resultant(&(y - Multivariate::from_poly(s, 2)), 2, ctx)
        .unwrap()
        .to_bivariate(0, 1)
        .unwrap()
}

/// A series that starts like `shared`, and has an exponent prime to e.
pub fn random_series(shared: &Poly, e: usize, rng: &mut Rng) -> Poly {
    let field = shared.field();
    let last = e * rng.usize(1..6) + 1;
    let own: Vec<_> =
        (0..2).map(|_| (rng.usize(last / 2..last), field.random(rng))).chain([(last, field.one())]).collect();
    shared.inflated(e).truncated(last) + Poly::from_terms(field, &own)
}

#[test]
fn a_curve_built_from_series_gives_them_back() {
    for field in [Field::rationals(), Field::prime(2), Field::prime(3), Field::prime(7), fields()[1].clone()] {
        seeded(if field.depth() == 0 { 40 } else { 6 }, |rng, ctx| {
            let shared = Poly::from_coefficients(&field, &[(); 6].map(|()| field.random(rng)));
            let mut chosen: Vec<(Bivariate, usize, usize)> = Vec::new();
            for _ in 0..3 {
                let e = Some(rng.usize(1..4)).filter(|&e| !field.kills(e)).unwrap_or(1);
                let part = curve_of(&random_series(&shared, e, rng), e, ctx);
                if chosen.iter().all(|(other, ..)| *other != part) {
                    chosen.push((part, e, rng.usize(1..3)));
                }
            }
            let f =
                chosen.iter().flat_map(|(part, _, repeats)| vec![part.clone(); *repeats]).reduce(|a, b| a * b).unwrap();
            let at = Abscissa::Finite(field.zero());
            let places =
                puiseux(&PlaneCurve::new(f).unwrap(), &at, Length::Order(Slope::from(8)), Form::Rational, ctx).unwrap();
            assert_eq!(places.len(), chosen.len());
            for (part, e, repeats) in &chosen {
                let is_its_root = |place: &&Place| {
                    let c = place.x.coefficient(place.ramification as i64);
                    part.map_rows(|row| row.dilated(&c).inflated(place.ramification))
                        .evaluate(&place.y.over_power(0), usize::MAX, ctx)
                        .unwrap()
                        .is_zero()
                };
                let place = places.iter().find(is_its_root).expect("a chosen series is lost");
                assert_eq!(
                    (place.ramification, place.repeats, place.conjugates, place.y.order()),
                    (*e, *repeats, 1, None)
                );
            }
        });
    }
}

#[test]
fn roots_that_share_many_terms_keep_each_of_them() {
    // Two to four roots in characteristics 2 and 3 include the counts that the characteristic divides.
    for field in [Field::rationals(), Field::prime(2), Field::prime(3), fields()[1].clone()] {
        seeded(8, |rng, ctx| {
            let shared = random_monic(&field, rng.usize(8..16), rng).shifted_up(1);
            let roots: Vec<_> =
                (0..rng.usize(2..5)).map(|k| &shared + Poly::monomial(field.one(), shared.len() + k)).collect();
            let f = roots.iter().map(|root| curve_of(root, 1, ctx)).reduce(|a, b| a * b).unwrap();
            let at = Abscissa::Finite(field.zero());
            let length = Length::Order(Slope::from(24));
            let places = puiseux(&PlaneCurve::new(f).unwrap(), &at, length, Form::Rational, ctx).unwrap();
            assert_eq!(places.len(), roots.len());
            for root in roots {
                assert!(places.iter().any(|place| place.y.over_power(0) == root));
            }
        });
    }
}

#[test]
fn the_roots_add_up_to_the_degree_at_any_abscissa() {
    for field in [Field::rationals(), Field::prime(101)] {
        seeded(40, |rng, ctx| {
            let f = random_multivariate(&field, 2, 5, 4, rng).to_bivariate(0, 1).unwrap();
            let curve = PlaneCurve::new(f.clone()).unwrap();
            for at in [Abscissa::Finite(field.zero()), Abscissa::Finite(field.one()), Abscissa::Infinity] {
                let places = puiseux(&curve, &at, Length::Usual, Form::Rational, ctx).unwrap();
                assert_eq!(
                    places.iter().map(|place| place.conjugates * place.ramification * place.repeats).sum::<usize>(),
                    f.degree()
                );
            }
        });
    }
}

#[test]
fn the_recurrence_and_newton_iteration_agree() {
    seeded(12, |rng, ctx| {
        let curve = PlaneCurve::new(random_multivariate(&Field::rationals(), 2, 3, 4, rng).to_bivariate(0, 1).unwrap())
            .unwrap();
        let f = curve.reduced(ctx).unwrap();
        let tree =
            grow(f, Method { substitution: Substitution::Rational, factor: true, through_origin: false }, ctx).unwrap();
        for leaf in tree.leaves() {
            let (mut at_once, mut by_steps) = (Root::new(f, leaf).unwrap(), Root::new(f, leaf).unwrap());
            let e = at_once.ramification() as i64;
            // Short steps never reach the length at which the recurrence takes over.
            let steps: Vec<Series> = (1..=5).map(|k| by_steps.to(50 * k * e, ctx).unwrap()).collect();
            assert!(at_once.to(250 * e, ctx).unwrap().terms().eq(steps[4].terms()));
        }
    });
}

#[test]
fn the_recurrence_continues_a_ramified_series() {
    let (field, ctx) = (Field::rationals(), Context::default());
    let term = |i, j, c| (i, j, field.integer(c));
    let f = Bivariate::from_terms(&field, [term(0, 3, 1), term(1, 0, -2), term(1, 1, 5), term(2, 0, 1)]);
    let tree = grow(&f, Method::for_shape(&field, true), &ctx).unwrap();
    let mut root = Root::new(&f, tree.leaves()[0]).unwrap();
    let (start, whole) = (root.to(30, &ctx).unwrap(), root.to(120, &ctx).unwrap());
    let continued = Recurrence::of(&f, &ctx).unwrap().extend(&start, &root.chart.c, root.chart.e, 120, &ctx).unwrap();
    assert!(continued.order() == Some(120) && continued.terms().eq(whole.terms()));
}

/// The product of the conjugates of a curve that is absolutely irreducible, being linear in x and primitive.
pub fn conjugate_curves(field: &Field, count: usize, rng: &mut Rng, ctx: &Context) -> Bivariate {
    let q = match field.characteristic() {
        0 => Poly::monomial(field.one(), count) - Poly::constant(field.integer(rng.choice([5, 7, 11]).unwrap())),
        _ if count == 1 => Poly::vanishing_at(&field.one()),
        _ => extension_of_degree(field, count, ctx).unwrap().defining_polynomial().unwrap().clone(),
    };
    let [x, y, a] = [0, 1, 2].map(|v| Multivariate::variable(field, v));
    let graph = x - a * y - Multivariate::from_poly(&random_monic(field, rng.usize(2..4), rng), 1);
    Multivariate::from_poly(&q, 2).resultant(&graph, 2, ctx).unwrap().to_bivariate(0, 1).unwrap()
}

#[test]
fn components_multiplied_in_are_counted() {
    for field in [Field::rationals(), Field::prime(2), Field::prime(7), fields()[1].clone()] {
        seeded(if field.depth() == 0 { 12 } else { 3 }, |rng, ctx| {
            let (first, second) = (rng.usize(1..4), rng.usize(1..3));
            let (f, g) = (conjugate_curves(&field, first, rng, ctx), conjugate_curves(&field, second, rng, ctx));
            assert_eq!(components(&f.swapped(), ctx).unwrap(), first);
            if f.gcd(&g, ctx).unwrap().is_constant() {
                assert_eq!(components(&(f * g).swapped(), ctx).unwrap(), first + second);
            }
        });
    }
}

/// Modulo the first primes that are tried, the constant vanishes and the curve falls apart.
#[test]
fn a_curve_that_splits_modulo_a_prime_stays_whole() {
    let (field, ctx) = (Field::rationals(), Context::default());
    let bad = primes_from(1000).take(30).fold(field.one(), |product, p| product * field.integer(p as i64));
    let terms = [(0, 2, field.one()), (2, 0, -field.one()), (1, 0, field.integer(-2)), (0, 0, bad - field.one())];
    assert_eq!(components(&Bivariate::from_terms(&field, terms), &ctx).unwrap(), 1);
}

#[test]
fn the_shortcut_for_nodes_accepts_only_singular_points() {
    seeded(10, |rng, ctx| {
        let field = Field::rationals();
        let (roots, graph) =
            (random_monic(&field, rng.usize(3..6), rng).radical(ctx).unwrap(), random_monic(&field, 2, rng));
        let (y, s) = (Bivariate::with_root(&graph), Bivariate::in_x(roots.clone()));
        let one = Bivariate::in_x(Poly::one(&field));
        let is_singular = |f: Bivariate| is_singular_above(&f, &roots, ctx).unwrap();
        assert!(is_singular(&y * &y * (&y + &one) - &s * &s));
        // Vertical tangents; a curve that is singular modulo the first prime only; two nodes above each root.
        assert!(!is_singular(&y * &y - &s));
        assert!(!is_singular(&y * &y - &s * &s + one.map_rows(|row| row.weighted(|_| FIRST_PRIME as i64))));
        assert!(!is_singular(&y * &y * (&y + &one) * (&y + &one) - &s * &s));
    });
}

/// Two graphs meet in nodes; a cubic with flexes on vertical tangents has double roots of its discriminant that are none.
#[test]
fn double_roots_of_the_discriminant_are_told_apart() {
    seeded(10, |rng, ctx| {
        let field = Field::rationals();
        let roots = random_monic(&field, rng.usize(3..7), rng).radical(ctx).unwrap();
        let (y, s) = (Bivariate::with_root(&Poly::zero(&field)), Bivariate::in_x(roots.clone()));
        for (f, delta, places) in [(&y * (&y - &s), 1, 2), (&y * &y * &y - &s, 0, 1)] {
            let curve = PlaneCurve::new(f).unwrap();
            let discriminant = curve.projection(ctx).unwrap().discriminant(ctx).unwrap();
            let product = discriminant.multiple.iter().fold(Poly::one(&field), |product, (part, _)| product * part);
            assert_eq!((product, discriminant.simple), (roots.clone(), 0));
            for (_, fibre) in &discriminant.multiple {
                assert_eq!((fibre.order, fibre.delta, fibre.ramifications.len()), (2, delta, places));
            }
        }
    });
}

fn reduced_curve(rng: &mut Rng, ctx: &Context) -> PlaneCurve {
    let f = random_multivariate(&Field::rationals(), 2, 4, 4, rng).to_bivariate(0, 1).unwrap();
    PlaneCurve::new(PlaneCurve::new(f).unwrap().reduced(ctx).unwrap().clone()).unwrap()
}

fn assert_inverses(curve: &PlaneCurve, at: &Abscissa, ctx: &Context) {
    for change in resolve(curve, Some(at), ctx).unwrap().iter().flat_map(|place| &place.steps) {
        for (v, old) in change.map.iter().enumerate() {
            let same = old.substituted(&change.inverse, ctx).unwrap();
            let (top, bottom) = (same.numerator(ctx).unwrap(), same.pow(-1).numerator(ctx).unwrap());
            assert!((Multivariate::variable(top.field(), v) * bottom - top).is_zero());
        }
    }
}

#[test]
fn each_change_of_a_resolution_is_undone_by_its_inverse() {
    seeded(40, |rng, ctx| {
        let curve = reduced_curve(rng, ctx);
        assert_inverses(&curve, &Abscissa::Finite(Field::rationals().zero()), ctx);
        assert_inverses(&curve, &Abscissa::Infinity, ctx);
    });
}

/// Two roots that agree this far are followed many terms at a time.
#[test]
fn a_change_over_many_terms_is_undone_by_its_inverse() {
    seeded(3, |rng, ctx| {
        let field = Field::rationals();
        let first = random_monic(&field, 24, rng).shifted_up(1);
        let second = &first + Poly::monomial(field.one(), first.len());
        let curve = PlaneCurve::new(curve_of(&first, 1, ctx) * curve_of(&second, 1, ctx)).unwrap();
        assert_inverses(&curve, &Abscissa::Finite(field.zero()), ctx);
    });
}

/// The first change only moves the point to the origin.
#[test]
fn a_simple_root_at_the_origin_needs_no_blow_up() {
    let (field, ctx) = (Field::rationals(), Context::default());
    let f = Bivariate::from_terms(&field, [(0, 1), (1, 0), (1, 1), (2, 0)].map(|(i, j)| (i, j, field.one())));
    let places = resolve(&PlaneCurve::new(f).unwrap(), Some(&Abscissa::Finite(field.zero())), &ctx).unwrap();
    assert_eq!(places.iter().map(|place| place.steps.len()).collect::<Vec<_>>(), [1]);
}

#[test]
fn a_classical_place_lies_in_its_field() {
    let extended = std::cell::Cell::new(0);
    seeded(30, |rng, ctx| {
        let at = Abscissa::Finite(Field::rationals().zero());
        for place in puiseux(&reduced_curve(rng, ctx), &at, Length::Usual, Form::Classical, ctx).unwrap() {
            assert!(place.x.terms().all(|(_, c)| c.is_one()));
            assert!(place.y.terms().all(|(_, c)| c.smallest_field().depth() <= place.field.depth()));
            extended.set(extended.get() + usize::from(place.field.degree() > place.residue_field.degree()));
        }
    });
    assert!(extended.get() >= 3);
}

/// The estimate decides whether the recurrence is worth finding.
#[test]
fn a_recurrence_is_about_as_long_as_expected() {
    seeded(4, |rng, ctx| {
        let (field, n) = (Field::rationals(), rng.usize(2..4));
        let rows = (0..=n).flat_map(|j| (0..3).map(move |i| (i, j)));
        let f = Bivariate::from_terms(&field, rows.map(|(i, j)| (i, j, field.integer(rng.i64(1..99)))));
        let (expected, length) = (Recurrence::expected_length(&f), Recurrence::of(&f, ctx).unwrap().length());
        assert!(length <= 3 * expected && expected <= 3 * length, "{expected}, {length}");
    });
}
