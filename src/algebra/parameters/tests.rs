//! Laws of the fields with parameters, and the conditions against values that are put in.

use proptest::prelude::{BoxedStrategy, Strategy};

use super::{Conditions, SpecialValue, cleared_determinant};
use crate::algebra::testing::{for_all, multivariates, poly};
use crate::algebra::{Bivariate, Context, Elem, Field, Label, Multivariate, Poly};

fn with_parameters(constants: &Field, names: &[&str]) -> Field {
    constants.with_parameters(&Vec::from_iter(names.iter().map(|&name| Label::from(name))))
}

fn last_parameter(field: &Field) -> Elem {
    let variable = Multivariate::variable(field.constants(), 0);
    field.unflattened(&variable).leading()
}

/// Q(a, b), Q(i)(a, b), and Q(a, b) with a square root of b.
fn fields() -> [Field; 3] {
    let q = Field::rationals();
    let gaussian = Field::extension(&poly(&q, &[1, 0, 1]));
    let plain = with_parameters(&q, &["a", "b"]);
    let square = poly(&plain, &[0, 0, 1]) - Poly::constant(last_parameter(&plain));
    let algebraic = Field::extension(&square);
    [plain, with_parameters(&gaussian, &["a", "b"]), algebraic]
}

/// Sums of three terms in the parameters, the generators and `variables` more variables.
fn polynomials(field: &Field, variables: usize) -> BoxedStrategy<Multivariate> {
    let count = field.first_own_variable() + variables;
    let flat = multivariates(field.constants(), count, 2, 3);
    let field = field.clone();
    flat.prop_map(move |flat| field.unflattened(&flat))
        .prop_filter("zero", |f| !f.is_zero())
        .boxed()
}

fn quotients(field: &Field) -> BoxedStrategy<Elem> {
    [polynomials(field, 0), polynomials(field, 0)]
        .prop_map(|[above, below]| above.leading().divided_by(&below.leading()).unwrap())
        .boxed()
}

/// Equality compares coordinates, so this also shows that each function has one form.
#[test]
fn they_are_fields() {
    for field in fields() {
        let triples = [(); 3].map(|()| quotients(&field));
        for_all(15, triples, |[a, b, c], _| {
            assert_eq!((&a + &b) * &c, &a * &c + &b * &c);
            assert_eq!(&a + &b - &b, a);
            assert_eq!((&a * &b).divided_by(&b).unwrap(), a);
            assert!((&a * a.inverse().unwrap()).is_one());
        });
    }
}

#[test]
fn a_flat_form_is_the_polynomial_times_its_denominator() {
    for field in fields() {
        let inputs = (polynomials(&field, 2), quotients(&field));
        for_all(20, inputs, |(f, c), _| {
            let f = f.scale(&c);
            let flat = field.flattened(&f);
            let denominator = field.unflattened(&flat.denominator());
            assert_eq!(field.unflattened(&flat.polynomial), f * denominator);
        });
    }
}

#[test]
fn a_common_factor_is_found_and_factors_multiply_back() {
    for field in fields() {
        let triples = [(); 3].map(|()| polynomials(&field, 1));
        for_all(12, triples, |triple, ctx| {
            let [f, g, h] = triple.map(|f| f.to_poly(0));
            let expected = (f.gcd(&g, ctx).unwrap() * &h).monic().unwrap();
            assert_eq!((&f * &h).gcd(&(&g * &h), ctx).unwrap(), expected);

            let mut product = Poly::one(&field);
            let mut count = 0;
            for factor in (&f * &h).factor(ctx).unwrap() {
                for _ in 0..factor.multiplicity {
                    product *= &factor.polynomial;
                    count += 1;
                }
            }
            assert_eq!(product, (&f * &h).monic().unwrap());
            assert!(count >= f.degree().min(1) + h.degree().min(1));
        });
    }
}

#[test]
fn a_resultant_with_a_linear_polynomial_is_a_value() {
    for field in fields() {
        let inputs = (polynomials(&field, 1), quotients(&field), quotients(&field));
        for_all(12, inputs, |(f, scalar, root), ctx| {
            let f = f.scale(&scalar);
            let linear = Multivariate::from_poly(&Poly::vanishing_at(&root), 0);
            let resultant = linear.resultant(&f, 0, ctx).unwrap();
            assert_eq!(resultant, f.evaluate(0, &root));
        });
    }
}

#[test]
fn the_determinant_of_vandermonde_is_the_product_of_the_differences() {
    let [field, ..] = fields();
    let nodes = [(); 3].map(|()| polynomials(&field, 0).prop_map(|f| f.leading()));
    for_all(20, nodes, |nodes, ctx| {
        let row = |node: &Elem| Vec::from_iter((0..3).map(|k| node.pow(k)));
        let found = cleared_determinant(nodes.iter().map(row).collect(), ctx).unwrap();
        let [a, b, c] = &nodes;
        let expected = (a - b) * (a - c) * (b - c);
        assert_eq!(found.pow(2), expected.pow(2));
    });
}

/// The conditions of a factorization fail exactly where the degree drops or two roots meet.
#[test]
fn conditions_say_where_the_roots_change() {
    let field = with_parameters(&Field::rationals(), &["a"]);
    let pairs = [(); 2].map(|()| polynomials(&field, 1));
    for_all(40, pairs, |[f, g], ctx: &Context| {
        let f = (&f * &f * g).to_poly(0);
        let (factors, assumptions) = ctx.assuming(|| f.factor(ctx).unwrap());
        let roots = factors.iter().map(|q| q.polynomial.degree()).sum::<usize>();
        let conditions = Conditions::new(&field, &assumptions, ctx).unwrap();
        let is_unchanged_at = |prime: &Elem| {
            let value = SpecialValue::root_of(prime).unwrap();
            let there = value.of(&Bivariate::in_x(f.clone())).unwrap().row(0);
            !there.is_zero()
                && there.degree() == f.degree()
                && there.radical(ctx).unwrap().degree() == roots
        };
        let primes = conditions.polynomials();
        assert!(!primes.iter().any(is_unchanged_at));
        for k in -3..=3 {
            let prime = last_parameter(&field) - field.integer(k);
            assert!(primes.contains(&prime) || is_unchanged_at(&prime));
        }
    });
}
