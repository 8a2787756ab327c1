//! The layouts of `solve_aode`: a table of series, or one of critical points.
//!
//! The command's first variable, `x()`, is the unknown, and its second, `y()`, is the derivative.
//!
//! The equation F(y, y') = 0 is read as a plane curve, and (c0, c1) is (y(0), y'(0)). A place
//! (A(s), B(s)) of the curve gives a non-constant solution exactly when ord A' = ord B. A point
//! is *critical* if y' or dF/dy' vanishes there. Each row is a class of so many `conjugates`.

use super::LaidOut;
use super::approximations::{self, verdict};
use crate::aode::InitialValues;
use crate::eval::results::aode::{CriticalPoints, Solutions};
use crate::eval::{Report, Value, Variables};
use crate::render::layout::{Entries, Layout, shown_part};
use crate::render::message::{Message, counted, in_brackets, math, message, named, with_math};

impl LaidOut for Solutions {
    fn lay_out(&self, report: &Report, layout: &mut Layout) {
        let variables = &report.variables;
        let unknown = variables.x();
        let entries = Entries::of(report, "solutions");
        let count = entries.total("conjugates");
        layout.line(message![
            counted(count, "non-constant solution", "non-constant solutions"),
            " with ",
            initial_values(&self.at, variables)
        ]);

        let mut table = entries.table();
        table.add_unless_ones(&entries, "conjugates");
        let classes = entries.parts("real").zip(&self.conjugates);
        let real = classes.map(|(real, class)| how_many_real(real, class.len()));
        if report.base.has_definite_numbers() {
            table.add("real", real);
        }
        table.add(named(unknown), entries.cells("y"));
        layout.table(table);
        if self.has_digits {
            layout.table(approximations::of_series(&self.conjugates, variables));
        }

        if let Some(value) = self.value_of_equation()
            && !value.is_zero()
        {
            layout.line(message![
                "these values are not on the curve: the equation gives ",
                &value,
                " there, not 0"
            ]);
        } else if count == 0 {
            layout.line(with_math("no place $(A, B)$ there has $ord A' = ord B$"));
        }
        if self.constant {
            let constant = message![named(unknown), math(" = "), &self.at.c0];
            layout.line(message!["the constant ", constant, " is a solution"]);
        }
    }
}

fn initial_values(at: &InitialValues, variables: &Variables) -> Message {
    let mut values = message![named(variables.x()), math("(0) = "), &at.c0];
    if let Some(c1) = &at.c1 {
        values.extend(message![", ", named(variables.y()), math("(0) = "), c1]);
    }
    values
}

/// "yes" or "no" if all the conjugates agree, and else "1 of 3". `real` is their count, if known.
fn how_many_real(real: &Value, conjugates: usize) -> Message {
    match *real {
        Value::Count(0) => verdict(Some(false)),
        Value::Count(count) if count < conjugates as i64 => message![count, " of ", conjugates],
        Value::Count(_) => verdict(Some(true)),
        _ => verdict(None),
    }
}

impl LaidOut for CriticalPoints {
    fn lay_out(&self, report: &Report, layout: &mut Layout) {
        let variables = &report.variables;
        let entries = Entries::of(report, "points");
        let count = entries.total("conjugates");
        let mut title = message![counted(count, "critical point", "critical points")];
        if count > 0 {
            title.push(", with the number of non-constant solutions at each".into());
        }
        layout.line(title);

        let mut table = entries.table();
        let heading = in_brackets([variables.x(), variables.y()].map(|name| message![named(name)]));
        let points = self.points.iter().map(|critical| message![&critical.point]);
        table.add(heading, points);
        table.add_unless_ones(&entries, "conjugates");
        table.add("solutions", entries.cells("solutions"));
        layout.table(table);
        if let Some(classes) = &self.approximations {
            layout.table(approximations::of_points(classes));
        }

        layout.line(other_points(self, variables));
        layout.line(constant_solutions(self, report));
        // `lines` is the product of the distinct factors of F in y alone.
        if self.equation.lines.degree() > 0 {
            layout.line(message![
                "the lines ",
                shown_part(report, "lines"),
                with_math("$ = 0$ add no non-constant solution")
            ]);
        }
    }
}

fn other_points(result: &CriticalPoints, variables: &Variables) -> Message {
    // The product of the distinct factors of F that involve y', other than y' itself.
    let curve = &result.equation.curve;
    if curve.is_constant() {
        return message!["there is no non-constant solution"];
    }
    let curve = variables.in_xy(curve);
    message![
        "every other point of ",
        curve,
        with_math("$ = 0$ has exactly one")
    ]
}

fn constant_solutions(result: &CriticalPoints, report: &Report) -> Message {
    // F(y, 0).
    let constants = &result.equation.constants;
    if constants.is_zero() {
        message!["every constant is a solution"]
    } else if constants.degree() == 0 {
        message!["no constant is a solution"]
    } else {
        let polynomial = shown_part(report, "constants");
        message!["the constant solutions are the roots of ", polynomial]
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::render::testing::shown;

    #[test]
    fn a_class_says_how_many_of_its_solutions_are_real() {
        let script = "solve_aode(y'^3 = y + 2, at = 0, terms = 2, digits = 3)";
        expect![[r#"
            3 non-constant solutions with y(0) = 0
            ╭───┬────────────┬────────┬─────────────────────────────╮
            │ # │ conjugates │ real   │ y                           │
            ├───┼────────────┼────────┼─────────────────────────────┤
            │ 1 │ 3          │ 1 of 3 │ a*t + 1/12*a^2*t^2 + O(t^3) │
            ╰───┴────────────┴────────┴─────────────────────────────╯
            ╭───┬──────┬──────────────────────────────────────────────────────╮
            │ # │ real │ y                                                    │
            ├───┼──────┼──────────────────────────────────────────────────────┤
            │ 1 │ yes  │ 1.26*t + 0.132*t^2 + O(t^3)                          │
            │ 1 │ no   │ (-0.63 + 1.09*I)*t + (-0.066 - 0.115*I)*t^2 + O(t^3) │
            │ 1 │ no   │ (-0.63 - 1.09*I)*t + (-0.066 + 0.115*I)*t^2 + O(t^3) │
            ╰───┴──────┴──────────────────────────────────────────────────────╯
            where a^3 - 2 = 0
        "#]]
        .assert_eq(&shown(script));
    }

    #[test]
    fn the_lack_of_a_solution_is_explained() {
        expect![[r#"
            0 non-constant solutions with y(0) = 0, y'(0) = 0
            no place (A, B) there has ord A' = ord B
            the constant y = 0 is a solution
        "#]]
        .assert_eq(&shown("solve_aode(y'^2 = y^3 + y^2, at = (0, 0))"));
        expect![[r#"
            0 non-constant solutions with y(0) = 1, y'(0) = 1
            these values are not on the curve: the equation gives -1 there, not 0
        "#]]
        .assert_eq(&shown("solve_aode(y'^2 = y^3 + y^2, at = (1, 1))"));
    }

    #[test]
    fn critical_points_come_with_the_constant_solutions() {
        expect![[r#"
            2 critical points, with the number of non-constant solutions at each
            ╭───┬─────────┬───────────╮
            │ # │ (y, y') │ solutions │
            ├───┼─────────┼───────────┤
            │ 1 │ (0, 0)  │ 0         │
            │ 2 │ (-1, 0) │ 1         │
            ╰───┴─────────┴───────────╯
            every other point of y'^2 - y^3 - y^2 = 0 has exactly one
            the constant solutions are the roots of -y^4 + 4*y^3 + 5*y^2
            the lines y - 5 = 0 add no non-constant solution
        "#]]
        .assert_eq(&shown("solve_aode((y - 5)*(y'^2 - y^3 - y^2))"));
        expect![[r#"
            0 critical points
            there is no non-constant solution
            every constant is a solution
        "#]]
        .assert_eq(&shown("solve_aode(y')"));
    }
}
