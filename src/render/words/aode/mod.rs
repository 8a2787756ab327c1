//! The trace, the progress and the refusals of `solve_aode`.
//!
//! The trace speaks as Falkensteiner and Sendra (2020) do. `points` words the curve and its points,
//! `places` what each place gives, and `partition` their Algorithm 2, all in one `notation`.

mod notation;
mod partition;
mod places;
mod points;

use super::{Worded, Wording, wording};
use crate::aode::{CurveEvent, PartitionEvent, PlaceEvent, PointEvent, Stage};
use crate::eval::Variables;
use crate::eval::commands::aode::Refusal;
use crate::render::message::{Message, message};

pub const WORDINGS: &[Wording] = &[
    wording::<CurveEvent>,
    wording::<PointEvent>,
    wording::<PlaceEvent>,
    wording::<PartitionEvent>,
    wording::<Stage>,
    wording::<Refusal>,
];

impl Worded for Stage {
    fn words(&self, _: &Variables) -> Message {
        match self {
            Stage::Term { known, wanted } => message!["term ", *known, " of ", *wanted],
        }
    }
}

const SCOPE: &str = "only autonomous equations of first order, F(y, y') = 0, are solved";

impl Worded for Refusal {
    fn words(&self, _: &Variables) -> Message {
        match self {
            Refusal::VarsAreNotTwo => {
                message!["`vars` lists the unknown and its derivative, as in vars = (y, z)"]
            }
            Refusal::HigherDerivative { name } => message![format!(
                "this has the higher derivative {name}, but {SCOPE}"
            )],
            Refusal::OtherVariable { name } => {
                let mut sentence = message![format!("this has the variable {name}, but {SCOPE}")];
                // Falkensteiner and Sendra write z for the derivative.
                if &**name == "z" {
                    sentence.push("; if z stands for y', add vars = (y, z)".into());
                }
                sentence
            }
            Refusal::RunTogether { name, product } => message![format!(
                "this has the variable {name}, but {SCOPE}; for `{name}` write {product}"
            )],
            Refusal::DerivativeOfPlainY => {
                message!["the derivative of the unknown is written y', or diff(y(t), t)"]
            }
            Refusal::PositiveCharacteristic => {
                message!["differential equations are solved in characteristic 0 only"]
            }
            Refusal::LengthWithoutInitialValues => {
                message!["series need initial values: add at = (c0, c1) or at = c0"]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn without_c1_the_places_are_sorted_by_their_centres() {
        let script = "trace solve_aode((y'^2 - 2)*(y*y' - 1)*(y'^2 - 4*y), at = 0).constant";
        expect![[r#"
            with z for y', the curve C(F) has F(y, z) = y*z^5 - z^4 - 4*y^2*z^3 - 2*y*z^3 + 4*y*z^2 + 2*z^2 +
              8*y^2*z - 8*y
            the separant is S_F = ∂F/∂z = 5*y*z^4 - 4*z^3 - 12*y^2*z^2 - 6*y*z^2 + 8*y*z + 4*z + 8*y^2
            F(0, z) = -z^4 + 2*z^2, and its roots are the possible values of y'(0)
            (0, a), one of 2 conjugate points, is not critical, since z != 0 and S_F = -4*a != 0 there; so it
              has one place, and that gives one solution (Theorem 4.4), where a = root(z^2 - 2, near = 1.41421)
            ├ place P_1: (A, B) = (s, a)
            │ ├ ord A' = 0 and ord B = 0: order-suitable, so it gives one solution (Theorem 3.4)
            │ ├ the associated differential equation A'(S)*S' = B(S) is S' = a
            │ ├ its solution with S(0) = 0 is S(t) = a*t
            │ ╰ y = A(S(t)) = a*t
            ╰ 1 place, 1 order-suitable: 1 non-constant solution starts here
            (0, 0) is critical, since z = 0 and S_F = 0 there; it is a simple point, with a tangent parallel to
              the z-axis
            ├ place P_1: (A, B) = (s^2, 2*s)
            │ ├ ord A' = 1 and ord B = 1: order-suitable, so it gives one solution (Theorem 3.4)
            │ ├ the associated differential equation A'(S)*S' = B(S) is S' = 1
            │ ├ its solution with S(0) = 0 is S(t) = t
            │ ╰ y = A(S(t)) = t^2
            ╰ 1 place, 1 order-suitable: 1 non-constant solution starts here
            the curve also goes to z = infinity at y = 0, where no power series starts
            ╰ place P_1: (A, B) = (s, s^(-1))
              ╰ ord A' = 0 and ord B = -1: not order-suitable, so it gives no solution

            true
        "#]].assert_eq(&shown(script));
    }

    #[test]
    fn factors_that_give_only_constants_are_set_aside() {
        let script = "trace solve_aode((y - 5)*(2*y*y' - 1)^2).lines; trace solve_aode(y*y').lines";
        expect![[r#"
            with z for y', and without repeated factors, factors in y alone and the factor z, which add no
              non-constant solution, the curve C(F) has F(y, z) = 2*y*z - 1
            the separant is S_F = ∂F/∂z = 2*y
            step 1: the critical set is B = V(F, z) ∪ V(F, S_F) = ∅
            ├ V(F, z) = ∅
            ╰ V(F, S_F) = ∅
            steps 3 and 4: A_i holds the points of the curve where i non-constant solutions start
            ╰ A_1 = the rest: every point that is not critical
            the constant solutions: y = 5

            y - 5
            the equation has no factor with y' in it, other than y' itself, so it has no non-constant solution
            every constant is a solution

            y
        "#]].assert_eq(&shown(script));
    }

    #[test]
    fn the_letters_avoid_the_names_of_the_user() {
        let script = "s = sqrt(2); trace solve_aode(z' = s*z, at = (1, s)).constant";
        expect![[r#"
            with w for z', the curve C(F) has F(z, w) = w - s*z
            the separant is S_F = ∂F/∂w = 1
            (1, s) is not critical, since w != 0 and S_F = 1 != 0 there; so it has one place, and that gives one
              solution (Theorem 4.4)
            ├ place P_1: (A, B) = (1 + u, s + s*u)
            │ ├ ord A' = 0 and ord B = 0: order-suitable, so it gives one solution (Theorem 3.4)
            │ ├ the associated differential equation A'(S)*S' = B(S) is S' = s + s*S
            │ ├ its solution with S(0) = 0 is S(t) = s*t + t^2 + 1/3*s*t^3 + 1/6*t^4 + 1/30*s*t^5 + 1/90*t^6 +
            │ │   O(t^7)
            │ ╰ z = A(S(t)) = 1 + s*t + t^2 + 1/3*s*t^3 + 1/6*t^4 + 1/30*s*t^5 + 1/90*t^6 + O(t^7)
            ╰ 1 place, 1 order-suitable: 1 non-constant solution starts here

            false
        "#]].assert_eq(&shown(script));
    }

    #[test]
    fn large_numbers_are_not_repeated() {
        let trace = shown("trace solve_aode(y'^2 - y^29 + 2).lines");
        assert!(trace.contains("its series are left out"), "{trace}");
        assert!(trace.contains("ord A' = 1 and ord B = 1"), "{trace}");
        let trace = shown("trace solve_aode(y' - y + 10^100).lines");
        assert!(trace.contains("A_0 = {Q_1}"), "{trace}");
    }

    #[test]
    fn refusals() {
        let scripts = [
            "solve_aode(y' - y, vars = (y, z, w))",
            "solve_aode(y'' - y)",
            "solve_aode(y' - x)",
            "solve_aode(z^2 - y)",
            "solve_aode(diff(y, t) - y)",
            "solve_aode(curve(z - y, vars = (y, z), over = GF(5)), vars = (y, z))",
            "solve_aode(y' - y, order = 5)",
        ];
        expect![[r#"
            error: `vars` lists the unknown and its derivative, as in vars = (y, z)
            error: this has the higher derivative y'', but only autonomous equations of first order, F(y, y') = 0, are solved
            error: this has the variable x, but only autonomous equations of first order, F(y, y') = 0, are solved
            error: this has the variable z, but only autonomous equations of first order, F(y, y') = 0, are solved; if z stands for y', add vars = (y, z)
            error: the derivative of the unknown is written y', or diff(y(t), t)
            error: differential equations are solved in characteristic 0 only
            error: series need initial values: add at = (c0, c1) or at = c0
        "#]].assert_eq(&scripts.map(shown).concat());
    }
}
