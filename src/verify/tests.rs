//! Each check accepts a true result, and refuses it once it is corrupted.

use super::*;
use crate::algebra::{Bivariate, Poly, Product, Series};
use crate::eval::{Environment, Output, Source, Value, execute};
use crate::syntax::Dialect;

fn claim(command: &str) -> Claim {
    let (ctx, statement) =
        (Context::default(), crate::syntax::parse(command, 0..command.len(), Dialect::Current).unwrap());
    let output =
        execute(&statement.action, Source { text: command, dialect: Dialect::Current }, &Environment::default(), &ctx)
            .unwrap()
            .output;
    let Some(Output::Value(Value::Report(report), _)) = output else { panic!("{command} gives no report") };
    report.claim.clone().unwrap()
}

fn refuses(command: &str, corrupt: impl Fn(&mut Claim)) {
    let (mut claim, ctx) = (claim(command), Context::default());
    ctx.name_variables(&["x".into(), "y".into(), "z".into()]);
    assert!(!verify(&claim, &ctx).unwrap().proved.is_empty());
    corrupt(&mut claim);
    assert!(verify(&claim, &ctx).is_err(), "a corrupted {command} passes");
}

macro_rules! refuses {
    ($command:expr, $pattern:pat => $($corruption:expr),+) => {$(
        refuses($command, |claim| {
            let $pattern = claim else { panic!("another kind of claim") };
            $corruption;
        });
    )+};
}

/// Changes the last term that a series claims to know.
fn spoil(series: &mut Series) {
    *series = series.plus(&Series::monomial(series.field().one(), series.order().map_or(9, |order| order - 1)));
}

#[test]
fn expansions() {
    refuses!("puiseux((y^2 - x^3 - x^4)*(y^2 - x^3 - 2*x^4)*(x*y - 1))", Claim::Puiseux(_, _, places) =>
        spoil(&mut places[0].y),
        spoil(&mut places[1].y),
        places[1].y = places[1].y.with_order(places[1].y.order().map(|order| order + 1)),
        places[1].y = places[1].y.with_order(None),
        places[1] = places[2].clone(),
        places[1].repeats = 2,
        places.truncate(2));
    refuses!("branches(x*(y^2 + x^2 + x^3))", Claim::Branches(_, _, branches) =>
        branches.truncate(1),
        branches[0].multiplicity = 2,
        branches[0].place.conjugates = 1);
}

#[test]
fn invariants() {
    refuses!("invariants((y^2 - x^3)*(y - x^2))", Claim::Invariants(_, _, found) =>
        found.delta += 1,
        found.milnor = Some(9),
        found.matrix[0][1] += 2,
        found.branches[0].semigroup[1] = 5);
    refuses!("singularities(y^2 - x^2*(x - 1)^3)", Claim::Singularities(_, points) => points.truncate(2), points.push(points[0].clone()));
    refuses!("intersection(y^2 - x^3, y)", Claim::Intersection(_, _, number) => *number = Some(2), *number = None);
}

#[test]
fn bases() {
    refuses!("integral_basis((y^2 - x^3)*(y - 1) + x^5)", Claim::Basis(_, _, basis) =>
        basis.primes[0].1[2] += 1,
        basis.primes.clear(),
        basis.numerators[2] = &basis.numerators[2] + Bivariate::in_x(Poly::one(basis.monic.field())));
}

#[test]
fn resolutions() {
    refuses!("resolve(y^2 - x^3 + x^4)", Claim::Resolution(_, _, places) =>
        places[0].parameter = Product::variable(&places[0].field, 1),
        places[1].parameter = places[1].parameter.pow(2),
        places[0].ramification = 1,
        places.remove(1));
    refuses!("genus(y^3 + y - x^4, over = GF(3))", Claim::Genus(_, found) => found.genus = 0, found.components = 2);
}

#[test]
fn differential_equations() {
    refuses!("solve_aode((y' - 1)^2 - y^4 - y^5, at = (0, 1))", Claim::Solutions(_, _, solutions) =>
        spoil(&mut solutions[0].y),
        solutions[0] = solutions[1].clone(),
        solutions.truncate(1));
    refuses!("solve_aode(y'^2 - y^3 - y^2)", Claim::CriticalPoints(_, points) => points[0].1 += 1, points.truncate(1));
}

#[test]
fn chains() {
    refuses!("limits([y^2 - x^2 - x^3, x*z - y], vars = [x, y, z])", Claim::Limits(_, _, points) =>
        points.truncate(1),
        points.push(points[0].clone()),
        points.push(vec![points[0][0].clone(); 3]));
    refuses!("branches([y^2 - x^2 - x^3, x*z - y], vars = [x, y, z])", Claim::SpaceBranches(_, branches) =>
        branches.truncate(1),
        spoil(&mut branches[0].coordinates[1]));
    refuses!("decompose([x*z - y^2, y*z - x^3], vars = [x, y, z])", Claim::Decomposition(_, _, _, chains) =>
        chains.truncate(1),
        chains.push(chains[0].clone()),
        chains[1].polynomials[0] = chains[1].polynomials[0].tail() + &chains[1].polynomials[0]);
    refuses!("irredundant([[y^2 - x^2], [y*(y - x)]], vars = [x, y])", Claim::Irredundant(given, found) => found.truncate(given.len() - 1), *found = given.clone());
}

#[test]
fn closed_forms_count_the_components() {
    for field in [Field::rationals(), Field::prime(1009)] {
        crate::algebra::testing::seeded(8, |rng, ctx| {
            let count = rng.usize(1..4);
            let lines = Bivariate::in_x(crate::algebra::testing::poly(&field, &[2, 0, 1]));
            let f = crate::curve::tests::conjugate_curves(&field, count, rng, ctx) * lines;
            assert_eq!(components::count(&f, ctx).unwrap(), Some(count + 2));
        });
    }
}

#[test]
fn components_that_are_not_counted_again_are_not_claimed() {
    let is_open = |command: &str| {
        let findings = verify(&claim(command), &Context::default()).unwrap();
        findings.open.iter().any(|statement| statement.contains("number of components"))
    };
    assert!(is_open("genus(x^20 + y^20 + 1)") && is_open("genus(x^2 + x*y + y^2, over = GF(2))"));
    assert!(!is_open("genus(x^5 + y^5 + 1)"));
}
