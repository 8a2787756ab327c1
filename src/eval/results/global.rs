//! The results of `singularities`, `resolve` and `genus`.

use std::sync::Arc;

use super::Description;
use super::approximations::{DecimalPoints, list_of_points, point_parts};
use super::local::invariants_parts;
use crate::algebra::{Context, Poly, Result};
use crate::curve::global::resolve::{Change, RationalMap};
use crate::curve::global::singularities::total_delta;
use crate::curve::local::classical_name::ClassicalName;
use crate::curve::{self, Abscissa, PlaneCurve, Resolved, Singularity};
use crate::eval::values::record;
use crate::eval::{Name, Record, Value, Variables};
use crate::verify::{self, Findings};

#[derive(Clone, Debug)]
pub struct Singularities {
    pub curve: Arc<PlaneCurve>,
    /// One for each class of conjugates on the projective closure, with coordinates (x : y : z).
    pub points: Vec<Singularity>,
    /// That of each point, if it has one.
    pub names: Vec<Option<ClassicalName>>,
    pub decimals: Option<DecimalPoints>,
}

impl Singularities {
    fn entry(&self, point: &Singularity) -> Record {
        let mut parts = point_parts(&point.coordinates, self.curve.field());
        parts.extend(invariants_parts(&point.invariants));
        parts
    }
}

impl Description for Singularities {
    fn kind(&self) -> &'static str {
        "singularities"
    }

    fn parts(&self, _: &Variables) -> Record {
        let entries = self.points.iter().map(|point| self.entry(point)).collect();
        let mut parts = list_of_points(entries, self.decimals.as_ref());
        parts.extend(record![delta: total_delta(&self.points, self.curve.field())]);
        parts
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        verify::invariants::singularities(&self.curve, &self.points, findings, ctx)
    }
}

#[derive(Clone, Debug)]
pub struct Resolution {
    pub curve: Arc<PlaneCurve>,
    /// The value of x that was asked for. Without one, the places are those above infinity and the
    /// multiple roots of the discriminant, the poles of y, and every other ramified place.
    pub at: Option<Abscissa>,
    pub places: Vec<Resolved>,
    /// For each place, its steps as one change, unless that would be too large.
    pub composite_changes: Vec<Option<Change>>,
    /// The curve's factor in x alone, whose places are not listed. The layout says so.
    pub vertical_lines: Poly,
}

impl Resolution {
    /// The steps are birational changes that lead to variables in which the place is a smooth
    /// point. A `map` gives the old variables in terms of the new, and its `inverse` the new in the
    /// old. The `centre` is the value of (x, y) at the place, and `parameter` has order one there.
    fn entry(&self, place: &Resolved, composite: Option<&Change>, variables: &Variables) -> Record {
        let x = Value::from(&place.x);
        let y = place.y.as_ref().map_or(Value::Infinity, Value::from);
        let mut steps = Vec::new();
        for (before, step) in place.steps.iter().enumerate() {
            steps.push(record![
                map: formulas(&step.map, &after_steps(before + 1, variables)),
                inverse: formulas(&step.inverse, &after_steps(before, variables)),
            ]);
        }
        let last_variables = after_steps(place.steps.len(), variables);
        record![
            field: &place.field,
            conjugates: place.field.degree_over(self.curve.field()),
            ramification: place.ramification,
            centre: Value::list([x, y]),
            parameter: Value::product(&place.parameter, variables),
            map: composite.map(|change| formulas(&change.map, &last_variables)),
            inverse: composite.map(|change| formulas(&change.inverse, variables)),
            steps: Value::list(steps),
        ]
    }
}

impl Description for Resolution {
    fn kind(&self) -> &'static str {
        "resolve"
    }

    fn parts(&self, variables: &Variables) -> Record {
        let mut entries = Vec::new();
        for (place, composite) in self.places.iter().zip(&self.composite_changes) {
            entries.push(self.entry(place, composite.as_ref(), variables));
        }
        record![places: Value::list(entries)]
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        verify::resolution::places(&self.curve, self.at.as_ref(), &self.places, findings, ctx)
    }
}

/// The variables after `count` changes: x and y at first, then x_1 and y_1, and so on.
fn after_steps(count: usize, variables: &Variables) -> Variables {
    if count == 0 {
        return variables.clone();
    }
    let numbered = |name| {
        let mut text = format!("{name}_{count}");
        while variables.parameters().contains(&text.as_str().into()) {
            text += &format!("_{count}");
        }
        Name::from(text)
    };
    let names: Vec<Name> = variables.iter().map(numbered).collect();
    Variables::new(&names)
}

fn formulas(map: &RationalMap, variables: &Variables) -> Value {
    let coordinates = map.coordinates().iter();
    Value::list(coordinates.map(|coordinate| Value::product(coordinate, variables)))
}

/// The sum of the genera of the components over the algebraic closure, and their number.
#[derive(Clone, Debug)]
pub struct Genus {
    pub curve: Arc<PlaneCurve>,
    pub found: curve::Genus,
}

impl Description for Genus {
    fn kind(&self) -> &'static str {
        "genus"
    }

    fn parts(&self, _: &Variables) -> Record {
        record![genus: self.found.genus, components: self.found.components]
    }

    fn counts(&self) -> Option<Vec<Option<usize>>> {
        Some(vec![Some(self.found.genus), Some(self.found.components)])
    }

    /// In a formula, the result stands for this number.
    fn value(&self, _: &Variables) -> Option<Value> {
        Some(self.found.genus.into())
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        verify::resolution::genus(&self.curve, self.found, findings, ctx)
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::algebra::PowerProduct;
    use crate::eval::testing::{answer, check, refuses};
    use crate::render::testing::shown;
    use crate::verify::Statement;

    #[test]
    fn a_missing_or_repeated_singular_point_is_refused() {
        refuses!("singularities(y^2 - x^2*(x - 1)^3)", Singularities { points } =>
            points.truncate(2),
            points.push(points[0].clone()),
        );
    }

    #[test]
    fn a_wrong_resolution_is_refused() {
        refuses!("resolve(y^2 - x^3 + x^4)", Resolution { places } =>
            places[0].parameter = PowerProduct::variable(&places[0].field, 1),
            places[1].parameter = places[1].parameter.pow(2),
            places[0].ramification = 1,
            places.remove(1),
        );
    }

    #[test]
    fn a_wrong_genus_is_refused() {
        refuses!("genus(y^3 + y - x^4, over = GF(3))", Genus { found } =>
            found.genus = 0,
            found.components = 2,
        );
    }

    #[test]
    fn components_that_are_not_counted_again_are_not_claimed() {
        let is_open = |command: &str| {
            let findings = check(&answer(command)).unwrap();
            findings.open().contains(&Statement::ComponentCount)
        };
        assert!(is_open("genus(x^20 + y^20 + 1)"));
        assert!(is_open("genus(x^2 + x*y + y^2, over = GF(2))"));
        assert!(!is_open("genus(x^5 + y^5 + 1)"));
    }

    #[test]
    fn each_step_of_a_resolution_has_its_own_variables() {
        expect![[r#"
            [1]
            map      [x_1, y_1]
            inverse  [x, y]
            [2]
            map      [x_2^2*(y_2 + 1), x_2^3*(y_2 + 1)^2]
            inverse  [x_1^2/y_1, (y_1^2 - x_1^3)/x_1^3]
        "#]]
        .assert_eq(&shown("resolve(y^2 - x^3, at = 0).places[1].steps"));
    }
}
