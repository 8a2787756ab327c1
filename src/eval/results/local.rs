//! The results of `invariants` and its single numbers, `triple_point` and `intersection`.

use std::sync::Arc;

use super::Description;
use super::expansions::branch_parts;
use crate::algebra::{Context, Field, PowerProduct, Result};
use crate::curve::local::branch_type::BranchType;
use crate::curve::local::classical_name::ClassicalName;
use crate::curve::local::invariants::SimpleType;
use crate::curve::local::measure::Measure;
use crate::curve::local::triple_point::{self, Case, Outcome, Roots, Shape};
use crate::curve::{self, Branch, PlaneCurve, Point, tree};
use crate::eval::values::record;
use crate::eval::{Record, Value, Variables};
use crate::verify::{self, Findings};

#[derive(Clone, Debug)]
pub struct Invariants {
    pub curve: Arc<PlaneCurve>,
    pub at: Point,
    pub found: curve::Invariants,
    /// The tangent cone in the curve's own coordinates, factored.
    pub tangent_cone: PowerProduct,
    pub name: Option<ClassicalName>,
}

impl Description for Invariants {
    fn kind(&self) -> &'static str {
        "invariants"
    }

    /// In a family, the type of a singular point is the same while its Milnor number is (Lê and
    /// Ramanujam, 1976).
    fn counts(&self) -> Option<Vec<Option<usize>>> {
        Some(vec![self.found.milnor])
    }

    fn parts(&self, variables: &Variables) -> Record {
        let mut parts = invariants_parts(&self.found);
        parts.extend(record![tangent_cone: Value::product(&self.tangent_cone, variables)]);
        parts
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        let f = self.curve.polynomial();
        verify::invariants::at_point(f, &self.at, &self.found, findings, ctx)
    }
}

/// The parts that `invariants` shares with each point of `singularities`.
///
/// The branches are those over the algebraic closure. Each has its characteristic exponents, which
/// are null if the field's characteristic divides its multiplicity, and the generators of its
/// semigroup. An infinite Milnor number is null, and so is the ADE `type` of a point that has none.
pub(super) fn invariants_parts(found: &curve::Invariants) -> Record {
    let characteristic = |branch: &BranchType| branch.characteristic.clone().map(Value::list);
    let semigroup = |branch: &BranchType| Value::list(branch.semigroup.clone());
    record![
        multiplicity: found.multiplicity,
        branches: found.branches.len(),
        delta: found.delta,
        milnor: found.milnor,
        characteristics: Value::list(found.branches.iter().map(characteristic)),
        semigroups: Value::list(found.branches.iter().map(semigroup)),
        intersections: with_null_diagonal(&found.intersections),
        type: found.simple_type.map(type_label),
    ]
}

/// A branch has no intersection number with itself.
fn with_null_diagonal(matrix: &[Vec<usize>]) -> Value {
    let mut rows = Vec::new();
    for (index, row) in matrix.iter().enumerate() {
        let mut entries: Vec<Value> = row.iter().copied().map(Value::from).collect();
        entries[index] = Value::Null;
        rows.push(Value::list(entries));
    }
    Value::list(rows)
}

pub fn type_label(simple_type: SimpleType) -> String {
    match simple_type {
        SimpleType::A(index) => format!("A{index}"),
        SimpleType::D(index) => format!("D{index}"),
        SimpleType::E(index) => format!("E{index}"),
    }
}

#[derive(Clone, Debug)]
pub struct TriplePoint {
    pub curve: Arc<PlaneCurve>,
    pub at: Point,
    pub found: triple_point::TriplePoint,
    /// The series of the branches, or the wild ramification that rules them out.
    pub branches: std::result::Result<Vec<Branch>, tree::Refusal>,
}

impl TriplePoint {
    /// Those of the branches over the algebraic closure, in increasing order.
    pub fn multiplicities(&self) -> Vec<usize> {
        let branches = self.found.invariants.branches.iter();
        let mut multiplicities: Vec<usize> = branches.map(BranchType::multiplicity).collect();
        multiplicities.sort();
        multiplicities
    }
}

impl Description for TriplePoint {
    fn kind(&self) -> &'static str {
        "triple_point"
    }

    fn parts(&self, variables: &Variables) -> Record {
        // The type of a single branch (T^3, y(T)): the first exponent of y that 3 does not divide.
        let s = match self.found.outcome {
            Some(Outcome::OneBranch { s }) => Some(s),
            _ => None,
        };
        let branches = self.branches.as_deref().unwrap_or_default();
        let entry = |branch| branch_parts(branch, &self.at, variables);
        record![
            cases: Value::list(self.found.cases.iter().copied().map(case_label)),
            outcome: self.found.outcome.map(outcome_label),
            multiplicities: Value::list(self.multiplicities()),
            type: s,
            places: Value::list(branches.iter().map(entry)),
        ]
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        let f = self.curve.polynomial();
        verify::invariants::triple_point(f, &self.at, &self.found.invariants, findings, ctx)
    }
}

/// The number of the case in Canino, Gimigliano and Idà (2022, Remark 4.2), such as "4.2.1".
///
/// The shape lists the heights of the edges of a Newton polygon, from the top. The roots are those
/// of the polynomial of the one edge that is higher than 1; `Fractional` says that its slope is no
/// integer.
pub fn case_label(case: Case) -> String {
    let shape = match case.shape {
        Shape::Two => "2",
        Shape::Three => "4",
        Shape::TwoOne => "5",
        Shape::OneTwo => "6",
        // Edges of height 1 have simple roots, so these cases are not subdivided.
        Shape::OneOne => return "3".into(),
        Shape::OneOneOne => return "7".into(),
    };
    let roots = match case.roots {
        Roots::Fractional => "1",
        Roots::Simple => "2.1",
        Roots::Double => "2.2",
        Roots::Triple => "2.3",
    };
    format!("{shape}.{roots}")
}

/// The number of the outcome in the same paper's Theorem 4.3.
pub fn outcome_label(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::OneBranch { .. } => "i",
        Outcome::ThreeBranches => "ii",
        Outcome::TwoBranches => "iii",
        Outcome::DoubleRoot => "iv",
    }
}

#[derive(Clone, Debug)]
pub struct Intersection {
    pub first: Arc<PlaneCurve>,
    pub second: Arc<PlaneCurve>,
    pub at: Point,
    /// Whether the call named no point, so that the origin was taken.
    pub is_default_point: bool,
    /// `None` if it is infinite.
    pub number: Option<usize>,
}

impl Description for Intersection {
    fn kind(&self) -> &'static str {
        "intersection"
    }

    fn counts(&self) -> Option<Vec<Option<usize>>> {
        Some(vec![self.number])
    }

    fn parts(&self, _: &Variables) -> Record {
        record![value: number_or_infinity(self.number)]
    }

    fn value(&self, _: &Variables) -> Option<Value> {
        Some(number_or_infinity(self.number))
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        let f = self.first.polynomial();
        let g = self.second.polynomial();
        verify::invariants::intersection(f, g, &self.at, self.number, findings, ctx)
    }
}

/// The result of `multiplicity`, `delta`, `milnor` or `tjurina`.
#[derive(Clone, Debug)]
pub struct LocalNumber {
    pub measure: Measure,
    pub curve: Arc<PlaneCurve>,
    pub at: Point,
    /// `None` if it is infinite.
    pub number: Option<usize>,
}

impl Description for LocalNumber {
    fn kind(&self) -> &'static str {
        match self.measure {
            Measure::Multiplicity => "multiplicity",
            Measure::Delta => "delta",
            Measure::Milnor => "milnor",
            Measure::Tjurina => "tjurina",
        }
    }

    fn counts(&self) -> Option<Vec<Option<usize>>> {
        Some(vec![self.number])
    }

    fn parts(&self, _: &Variables) -> Record {
        record![value: number_or_infinity(self.number)]
    }

    fn value(&self, _: &Variables) -> Option<Value> {
        Some(number_or_infinity(self.number))
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        let f = self.at.localize(self.curve.polynomial(), ctx)?;
        verify::invariants::measure(&f, self.measure, self.number, findings, ctx)
    }
}

fn number_or_infinity(number: Option<usize>) -> Value {
    match number {
        Some(number) => Field::rationals().integer(number as i64).into(),
        None => Value::Infinity,
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::eval::testing::refuses;
    use crate::render::testing::shown;

    #[test]
    fn wrong_invariants_are_refused() {
        refuses!("invariants((y^2 - x^3)*(y - x^2))", Invariants { found } =>
            found.delta += 1,
            found.milnor = Some(9),
            found.intersections[0][1] += 2,
            found.branches[0].semigroup[1] = 5,
        );
    }

    #[test]
    fn a_wrong_intersection_number_is_refused() {
        refuses!("intersection(y^2 - x^3, y)", Intersection { number } =>
            *number = Some(2),
            *number = None,
        );
    }

    #[test]
    fn parts_have_the_usual_labels() {
        expect![[r#"
            ["D5", [[2, 3], [1]], [[null, 2], [2, null]]]
        "#]]
        .assert_eq(&shown(
            "S = invariants(x*(y^2 - x^3)); [S.type, S.characteristics, S.intersections]",
        ));
        expect![[r#"
            [["4.2.3", "4.1"], "i", 7]
        "#]]
        .assert_eq(&shown(
            "T = triple_point((y - x^2)^3 - x^7); [T.cases, T.outcome, T.type]",
        ));
    }

    #[test]
    fn verify_refuses_a_wrong_number() {
        for command in ["multiplicity", "delta", "milnor", "tjurina"] {
            refuses!(
                &format!("{command}(x^5 + y^5 + x^3*y^3)"),
                LocalNumber { number } =>
                *number = number.map(|n| n + 1),
                *number = number.map(|n| n - 1),
            );
        }
    }
}
