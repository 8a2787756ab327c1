//! The hints in errors: doing as one says must reach what was meant.

use expect_test::expect;

use super::support::{assert_holds, refusal};

#[test]
fn every_hint_can_be_followed() {
    for case in CASES {
        let message = refusal(case.mistake);
        assert!(message.contains(case.hint), "{}: {message}", case.mistake);
        assert_holds(&case.followed.replace("HINT", case.hint));
    }
}

/// One factor is inseparable in y and the other in x, so swapping the variables would not help.
#[test]
fn a_hint_that_would_not_help_is_left_out() {
    let message = refusal("resolve((y^2 + x)*(x^2 + y), over = GF(2))");
    assert!(!message.contains("swap"));
    let expected = expect![
        "the factor y^2 + x is inseparable in y; another factor is inseparable in x, so take the factors one at a time"
    ];
    expected.assert_eq(&message);
}

#[test]
fn a_name_with_a_hint_is_still_free() {
    assert_holds("assert tangent x + milnor == tangent*x + milnor");
    assert_holds("delta = 2; series = [3]; assert delta*series[1] == 6");
}

struct Case {
    /// A script that fails.
    mistake: &'static str,
    /// Words of its error.
    hint: &'static str,
    /// Assertions that do as the hint says. HINT stands for its words.
    followed: &'static str,
}

const CASES: &[Case] = &[
    Case {
        mistake: "genus y^2 - x^3 - 1",
        hint: "genus(y^2 - x^3 - 1)",
        followed: "assert HINT == 1",
    },
    Case {
        mistake: "assert genus y^2 - x^5 - 1 == 2",
        hint: "genus(y^2 - x^5 - 1)",
        followed: "assert HINT == 2",
    },
    Case {
        mistake: "genus y^2 == x^3 + 1",
        hint: "genus(y^2 == x^3 + 1)",
        followed: "assert HINT == 1",
    },
    Case {
        mistake: "G(z) = 1 + z*G^2",
        hint: "puiseux(G(z) = 1 + z*G^2)",
        followed: "assert coeff(HINT.places[2].y, t, 3) == 5",
    },
    Case {
        mistake: "a = 2; ax(x - 1)",
        hint: "a*x*(",
        followed: "a = 2; assert HINT x - 1) == 2x^2 - 2x",
    },
    Case {
        mistake: "solve_aode(y = ay', at = 1)",
        hint: "a*y'",
        followed: "assert solve_aode(y = HINT, at = 1).provided == [a]",
    },
    Case {
        mistake: "puiseux(w^2 - z^3)",
        hint: "vars = (z, w)",
        followed: "assert puiseux(w^2 - z^3, HINT).places[1].ramification == 2",
    },
    Case {
        mistake: "genus(f)",
        hint: "`f` is not bound",
        followed: "f = y; assert genus(f) == 0",
    },
    Case {
        mistake: "factor -x^2 + 1",
        hint: "factor(-x^2 + 1)",
        followed: "assert len(HINT.factors) == 2",
    },
    Case {
        mistake: "2 sqrt 3 + 1",
        hint: "sqrt(3)",
        followed: "assert (2 HINT)^2 == 12",
    },
    Case {
        mistake: "7 mod 3",
        hint: "mod(a, n)",
        followed: "a = 7; n = 3; assert HINT == 1",
    },
    Case {
        mistake: "G(x) = 1 + x*G(x)^2",
        hint: "puiseux(G(x) = 1 + x*G(x)^2)",
        followed: "assert coeff(HINT.places[2].y, t, 3) == 5",
    },
    Case {
        mistake: "genus(y^2*z - x^3 - 1)",
        hint: "subs(y^2*z - x^3 - 1, z = ",
        followed: "assert genus(HINT 1)) == 1",
    },
    Case {
        mistake: "genus(u^4 + v^4 = w^4)",
        hint: "vars = (u, v, w)",
        followed: "assert genus(u^4 + v^4 = w^4, HINT) == 3",
    },
    Case {
        mistake: "genus(x0^3 + x2^3 + x4^3)",
        hint: "vars = (x0, x2, x4)",
        followed: "assert genus(x0^3 + x2^3 + x4^3, HINT) == 1",
    },
    Case {
        mistake: "genus(x1^3 + x2^2 + 1)",
        hint: "vars = (x1, x2)",
        followed: "assert genus(x1^3 + x2^2 + 1, HINT) == 1",
    },
    Case {
        mistake: "genus(x2y3 + x + 1)",
        hint: "x^2*y^3",
        followed: "assert genus(HINT + x + 1) == 1",
    },
    Case {
        mistake: "f = y^2 - ax^3 - 1; genus(f)",
        hint: "a*x",
        followed: "a = 2; assert genus(y^2 - HINT^3 - 1) == 1",
    },
    Case {
        mistake: "a = 1; f = x^3 + y^3 - 3axy; genus(f)",
        hint: "a*x*y",
        followed: "a = 1; assert genus(x^3 + y^3 = 3HINT) == 0",
    },
    Case {
        mistake: "f = y^2 - x^3 - a; a = 1; genus(f)",
        hint: "subs(f, a = a)",
        followed: "f = y^2 - x^3 - a; a = 1; assert genus(HINT) == 1",
    },
    Case {
        mistake: "genus(y^2 - x^3 - rate)",
        hint: "subs(y^2 - x^3 - rate, rate = ",
        followed: "assert genus(HINT 1)) == 1",
    },
    Case {
        mistake: "genus(y^2 - x^3 - sqrt2)",
        hint: "sqrt(2)",
        followed: "assert genus(y^2 - x^3 - HINT) == 1",
    },
    Case {
        mistake: "genus(Y^2 - x^3 - 1)",
        hint: "vars = (x, Y)",
        followed: "assert genus(Y^2 - x^3 - 1, HINT) == 1",
    },
    Case {
        mistake: "genus(u^2 - 1)",
        hint: "vars = (u, y)",
        followed: "assert genus(u^2 - 1, HINT).components == 2",
    },
    Case {
        mistake: "puiseux(y^2 - t^3)",
        hint: "vars = (t, y)",
        followed: "assert puiseux(y^2 - t^3, HINT).places[1].ramification == 2",
    },
    Case {
        mistake: "intersection(u, v^2)",
        hint: "vars = (u, v)",
        followed: "assert intersection(u, v^2, HINT) == 2",
    },
    Case {
        mistake: "decompose([x*z - 1, y], vars = [x, y])",
        hint: "vars = [x, y, z]",
        followed: "assert len(decompose([x*z - 1, y], HINT).chains) == 1",
    },
    Case {
        mistake: "limits([x*y - 1])",
        hint: "vars = [x, y]",
        followed: "assert limits([x*y - 1], HINT).points == []",
    },
    Case {
        mistake: "f = u^2; f(3)",
        hint: "subs(f, u = ",
        followed: "f = u^2; assert HINT 3) == 9",
    },
    Case {
        mistake: "f = u^2; f'",
        hint: "diff(f, u)",
        followed: "f = u^2; assert HINT == 2u",
    },
    Case {
        mistake: "L = [5]; L(1)",
        hint: "L[",
        followed: "L = [5]; assert HINT 1] == 5",
    },
    Case {
        mistake: "MilnorNumber(y^2 - x^3)",
        hint: "milnor(f)",
        followed: "f = y^3 - x^4; assert HINT == 6",
    },
    Case {
        mistake: "Length[{4, 5}]",
        hint: "len(L)",
        followed: "L = {4, 5}; assert HINT == 2",
    },
    Case {
        mistake: "y = x^2",
        hint: "f = (y = ",
        followed: "HINT x^2); assert genus(f) == 0",
    },
    Case {
        mistake: "solve_aode(diff(y, t) = y, at = 1)",
        hint: "diff(y(t), t)",
        followed: "assert len(solve_aode(HINT = y, at = 1).solutions) == 1",
    },
    Case {
        mistake: "resolve(y^2 - x, over = GF(2))",
        hint: "vars = (y, x)",
        followed: "assert len(resolve(y^2 - x, over = GF(2), HINT).places) == 1",
    },
];
