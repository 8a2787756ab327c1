//! The two results of `solve_aode`, for an equation F(y, y') = 0.

use std::sync::Arc;

use super::{Description, approximations};
use crate::algebra::{Context, Elem, Result};
use crate::aode::{CriticalPoint, Equation, InitialValues, Solution};
use crate::curve::local::approximation::ApproximatePoint;
use crate::curve::{Approximation, PlaneCurve, Point};
use crate::eval::values::record;
use crate::eval::{Record, Value, Variables};
use crate::verify::{self, Findings};

/// The result with initial values: the series that solve the equation.
#[derive(Clone, Debug)]
pub struct Solutions {
    /// F.
    pub curve: Arc<PlaneCurve>,
    /// y(0) = c0, and y'(0) = c1 if that is given.
    pub at: InitialValues,
    /// One for each class of conjugate solutions that are not constant.
    pub solutions: Vec<Solution>,
    /// The members of each class, which say whether they are real. With parameters there are none.
    pub conjugates: Vec<Vec<Approximation>>,
    /// Whether `digits` was given. Only then are the decimals of `conjugates` fit to show.
    pub has_digits: bool,
    /// Whether the constant y = c0 is a solution too.
    pub constant: bool,
}

impl Solutions {
    /// F(c0, c1), if both values are given.
    pub fn value_of_equation(&self) -> Option<Elem> {
        let point = Point {
            x: self.at.c0.clone(),
            y: self.at.c1.clone()?,
        };
        Some(point.value_of(self.curve.polynomial()))
    }

    fn entry(&self, solution: &Solution, conjugates: &[Approximation]) -> Record {
        let mut entry = record![
            field: &solution.field,
            conjugates: solution.field.degree_over(self.curve.field()),
            real: count_real(conjugates),
            y: &solution.y,
        ];
        if self.has_digits {
            entry.extend(approximations::with_keys(conjugates, &["y"]));
        }
        entry
    }
}

/// How many of the conjugates are real, if that is known of each.
fn count_real(conjugates: &[Approximation]) -> Option<usize> {
    let mut count = 0;
    for conjugate in conjugates {
        if conjugate.real? {
            count += 1;
        }
    }
    (!conjugates.is_empty()).then_some(count)
}

impl Description for Solutions {
    fn kind(&self) -> &'static str {
        "solve_aode"
    }

    fn parts(&self, _: &Variables) -> Record {
        let classes = self.solutions.iter().zip(&self.conjugates);
        let entries = classes.map(|(solution, conjugates)| self.entry(solution, conjugates));
        record![solutions: Value::list(entries), constant: self.constant]
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        verify::aode::solutions(&self.curve, &self.at, &self.solutions, findings, ctx)
    }
}

/// The result without initial values: the points that may not have exactly one solution.
///
/// They are the points (y(0), y'(0)) of the curve where y' or dF/dy' vanishes. Each comes with its
/// number of solutions that are not constant.
#[derive(Clone, Debug)]
pub struct CriticalPoints {
    /// F.
    pub curve: Arc<PlaneCurve>,
    /// F, taken apart. Its `constants` are F(y, 0), whose roots are the constant solutions, and its
    /// `lines` are the product of the distinct factors in y alone.
    pub equation: Equation,
    /// One for each class of conjugates.
    pub points: Vec<CriticalPoint>,
    /// With `digits`, the members of each class.
    pub approximations: Option<Vec<Vec<ApproximatePoint>>>,
}

impl Description for CriticalPoints {
    fn kind(&self) -> &'static str {
        "solve_aode"
    }

    fn parts(&self, variables: &Variables) -> Record {
        let mut entries = Vec::new();
        for (index, CriticalPoint { point, solutions }) in self.points.iter().enumerate() {
            let field = point.y.field();
            let mut entry = record![
                field: field,
                conjugates: field.degree_over(self.curve.field()),
                coordinates: Value::list([&point.x, &point.y]),
                solutions: *solutions,
            ];
            if let Some(classes) = &self.approximations {
                entry.extend(approximations::of_point(&classes[index]));
            }
            entries.push(entry);
        }
        record![
            points: Value::list(entries),
            constants: variables.in_x(&self.equation.constants),
            lines: variables.in_x(&self.equation.lines),
        ]
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        verify::aode::critical_points(&self.curve, &self.points, findings, ctx)
    }
}

#[cfg(test)]
mod tests {
    use crate::eval::testing::{refuses, spoil};

    #[test]
    fn corrupted_solutions_fail_their_check() {
        refuses!(
            "solve_aode((y' - 1)^2 - y^4 - y^5, at = (0, 1))",
            Solutions { solutions } =>
            spoil(&mut solutions[0].y),
            solutions[0] = solutions[1].clone(),
            solutions.truncate(1),
        );
    }

    #[test]
    fn corrupted_critical_points_fail_their_check() {
        refuses!(
            "solve_aode(y'^2 - y^3 - y^2)",
            CriticalPoints { points } =>
            points[0].solutions += 1,
            points.truncate(1),
        );
    }
}
