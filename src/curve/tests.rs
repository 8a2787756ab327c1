//! Properties of expansions, on curves built from known roots.

use fastrand::Rng;

use super::expansion::{Extensible, Root};
use super::tree::{Method, Substitution, grow};
use super::*;
use crate::algebra::testing::{fields, random_multivariate, seeded};
use crate::algebra::{Bivariate, Context, Field, Multivariate, Poly, Series, Slope};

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
