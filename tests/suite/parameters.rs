//! Which letters are parameters, the conditions of textbook families, and computing with results.

use expect_test::expect;
use npsh::{Format, Session};

use super::support::{assert_holds, items, json, refusal, run, text};

/// The conditions of a call are these polynomials, in any order and up to constants.
#[track_caller]
fn assert_provided(call: &str, expected: &str) {
    assert_holds(&format!(
        "found = ({call}).provided
         assert len(found) == len({expected})
         assert len([p for p in found for q in {expected} if len(factor(p*q).factors) == 1]) == len(found)"
    ));
}

fn parameters(script: &str) -> String {
    let value = json(script);
    Vec::from_iter(items(&value["parameters"]).iter().map(text)).join(" ")
}

#[test]
fn letters_beside_both_variables_are_parameters() {
    for (script, expected) in [
        ("genus(y^2 = x^3 + ax + b)", "a b"),
        ("genus(y^2 = x^3 + a1x + a_2)", "a1 a_2"),
        ("genus(y^2 = x^3 + a_{4,0})", "a_4_0"),
        ("genus(y^2 = x(x - 1)(x - λ))", "λ"),
        ("genus(y^2 = x^3 + t)", "t"),
        ("genus(v^2 = u^3 + c, vars = (u, v))", "c"),
        ("a = 2; genus(y^2 = x^3 + a*x + b)", "b"),
        ("parameters rate; genus(y^2 = x^3 + rate)", "rate"),
        ("parameters a, b; genus(y^2 = x^3 + abx)", "a b"),
        ("multiplicity(y = x^2, at = (x_0, x_0^2))", "x_0"),
        ("implicitize((at^2, 2at))", "a"),
        ("genus((y^2 - x^3 - 1)/a)", "a"),
        ("parameters a; solve_aode(y = ay'^2, at = 1)", "a"),
    ] {
        assert_eq!(parameters(script), expected, "{script}");
    }
}

#[test]
fn other_names_are_errors_that_say_what_to_write() {
    for (script, advice) in [
        ("genus(v^2 - u^3)", "vars"),
        ("puiseux(y^2 - t^3)", "vars"),
        ("genus(y^2 = x^3 + foo)", "parameters foo"),
        ("genus(y^2 = x^3 + x2)", "x^2"),
        ("f = y^2 - x^3 - ax; genus(f)", "a*x"),
        ("genus(y^2 = x^3 + a, over = GF(5))", "finite field"),
        ("puiseux(y^2 = x + a, digits = 5)", "digits"),
        ("cases(genus(y^2 = x^3 + ax + b))", "one parameter"),
        ("f = y^2 - x^3; intersection(f, fy)", "fy"),
        ("f = y^2 - x^3; intersection(f, g)", "not bound"),
        (
            "parameters a; where b^2 = a; cases(genus(y^2 = x^3 + b))",
            "root",
        ),
        ("plot(y = a*x)", "parameters"),
    ] {
        let message = refusal(script);
        assert!(message.contains(advice), "{script}: {message}");
    }
}

#[test]
fn only_the_first_letter_of_a_word_divides() {
    assert_holds(
        "parameters a, b
         assert [x/ab, -1/-ax^2, x/(ab), 1/(ax^2)] == [x*b/a, x^2/a, x/a/b, 1/a/x^2]",
    );
}

/// Whichever integers stand for a general value, a coefficient may vanish at them.
#[test]
fn a_shift_of_the_parameter_keeps_the_genus() {
    assert_holds(
        "for_each(k) = [genus((a - k)*x^n + x^(n - 1)*y + y^n + 1).genus for n in 2..3]
         assert [k for k in -9..9 if for_each(k) != [0, 1]] == []",
    );
}

/// The discriminants are those of the textbooks.
#[test]
fn counts_hold_exactly_off_the_discriminant() {
    assert_provided("genus(y^2 = x^3 + ax + b)", "[4a^3 + 27b^2]");
    assert_provided("genus(y^2 = x(x - 1)(x - a))", "[a, a - 1]");
    assert_provided("genus(x^3 + y^3 + 1 = 3axy)", "[a - 1, a^2 + a + 1]");
    assert_provided("genus(x^2 + y^2 = 1 + dx^2y^2)", "[d, d - 1]");
    assert_provided("genus(x^4 + y^4 + ax^2y^2 + 1)", "[a - 2, a + 2]");
    assert_provided("invariants(x^4 + ax^2y^2 + y^4)", "[a - 2, a + 2]");
    assert_provided("intersection(y = x^2, y = ax^2 + x^3)", "[a - 1]");
    assert_provided("genus(y^2 = (x + a)^3 + 1)", "[]");
    assert_provided("milnor(homogenize(y^2 - x^3 + x^4/a))", "[a]");
}

/// By Euler's relation, x^5 + y^5 + z^5 + a*x^2*y*z^2 is singular only if (a/5)^5*2^2*2^2 = -1.
/// After a shear, the projections are also special at the roots of polynomials of high degree.
#[test]
fn values_at_which_only_the_projections_change_are_no_conditions() {
    assert_provided(
        "genus(subs(x^5 + y^5 + 1 + a*x^2*y, x = x + y, y = x - y))",
        "[16a^5 + 3125]",
    );
}

/// A conic is smooth exactly if its matrix is regular.
#[test]
fn the_general_conic_has_one_condition() {
    assert_provided(
        "genus(ax^2 + 2bxy + cy^2 + 2dx + 2ey + f)",
        "[a*c*f + 2b*d*e - a*e^2 - c*d^2 - f*b^2]",
    );
}

#[test]
fn a_series_has_no_conditions_unless_its_polygons_or_denominators_have() {
    assert_provided("puiseux(y^2 = x^3 + ax^4 + bx^5)", "[]");
    assert_provided("series(1/(1 - a*x))", "[]");
    assert_provided("series((1 + x)/(a + b*x))", "[a]");
    assert_holds("assert series(sqrt(1 + a*x), order = 3) == 1 + a*x/2 - a^2*x^2/8 + O(x^3)");
    assert!(refusal("series(sqrt(a + x))").contains("puiseux"));
}

/// At a = 0 both leading coefficients in y vanish at x = 0, where one of five conjugates leaves.
#[test]
fn a_common_point_that_can_go_to_infinity_has_a_condition() {
    assert_holds(
        "P = intersections(3x^2y^2 + 2xy^3 - 2y^2 + y + 3, (4x + a)*y^3 - xy^2 + 2y)
         assert P.points[1].conjugates == 5
         assert subs(product(P.provided), a = 0) == 0",
    );
}

/// Two classes of solutions have the same first coordinate, and unrelated fields above it.
#[test]
fn classes_in_different_towers_stay_apart() {
    assert_provided(
        "solve([x*(x - 1), y^2 - x - a], vars = [x, y])",
        "[a, a + 1]",
    );
}

#[test]
fn cases_run_again_at_every_root() {
    let value = json("cases(genus(x^3 + y^3 + 1 = 3axy))");
    assert_eq!(value["generic"]["genus"], 1);
    assert_eq!(items(&value["special"]).len(), 2);
    for case in items(&value["special"]) {
        assert_eq!(case["result"]["components"], 3, "{case}");
    }
    let value = json("cases(genus((y - x^2)*(y - ax^2)))");
    let errors = items(&value["special"]).iter();
    let errors = Vec::from_iter(errors.filter(|case| case.get("error").is_some()));
    assert_eq!(errors.len(), 1);
    assert_eq!(errors[0]["polynomial"], "a - 1");
}

#[test]
fn a_part_of_a_generic_result_takes_values() {
    assert_holds(
        "f(a) = y - a*y^2 - x
         generic = puiseux(f(a), order = 6).places
         special = puiseux(f(3), order = 6).places
         assert [subs(p.y, a = 3) for p in generic] == [p.y for p in special]
         assert dual(x^2 + a*y^2 = 1)*1 == a*x^2 + y^2 - a",
    );
}

#[test]
fn declarations_and_generic_results_are_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("family.np");
    let script = format!("parameters rate, b; G = genus(y^2 = x^3 + rate); save {path:?}");
    Session::new(Format::Text).run(&script).unwrap();
    assert_holds(&format!(
        "load {path:?}
         assert G.provided == [rate]
         assert bx == b*x"
    ));
}

#[test]
fn coefficients_are_in_lowest_terms_with_factored_denominators() {
    let shown = run(
        "puiseux((a^2 - 1)*y + (a + 1)*y^2 = x, order = 3)",
        Format::Text,
    );
    expect![[r#"
        2 classes of expansions of y at x = 0
        ╭───┬───┬───────┬───────────────────────────────────────────────────────────────────────╮
        │ # │ e │ roots │ y                                                                     │
        ├───┼───┼───────┼───────────────────────────────────────────────────────────────────────┤
        │ 1 │ 1 │ 1     │ -a + 1 - 1/((a - 1)*(a + 1))*x + 1/((a - 1)^3*(a + 1)^2)*x^2 + O(x^3) │
        │ 2 │ 1 │ 1     │ 1/((a - 1)*(a + 1))*x - 1/((a - 1)^3*(a + 1)^2)*x^2 + O(x^3)          │
        ╰───┴───┴───────┴───────────────────────────────────────────────────────────────────────╯
        provided a - 1 ≠ 0 and a + 1 ≠ 0
    "#]]
    .assert_eq(&shown.unwrap());
}
