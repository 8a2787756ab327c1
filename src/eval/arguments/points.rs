//! Reads the point at which a command looks at a plane curve.

use super::call::Call;
use crate::algebra::Field;
use crate::eval::{Expected, Formula, Name, Result, Role, Value, Variables, in_role};

impl Call<'_> {
    /// The homogeneous coordinates of the option `at`, by default those of the origin. The curve
    /// has the parameters `known`.
    pub(super) fn coordinates_of_point(
        &self,
        variables: &Variables,
        known: &[Name],
    ) -> Result<[Formula; 3]> {
        let origin = || [0, 0, 1].map(|n| Formula::number(Field::rationals().integer(n)));
        let given = self.option("at", |value| {
            self.homogeneous_coordinates(value, variables, known)
        })?;
        Ok(given.unwrap_or_else(origin))
    }

    /// Two numbers or three, or a point from an earlier result.
    fn homogeneous_coordinates(
        &self,
        value: &Value,
        variables: &Variables,
        known: &[Name],
    ) -> Result<[Formula; 3]> {
        let mismatch = || value.is_not(Expected::Point);
        let list = value.part("coordinates").unwrap_or_else(|| value.clone());
        let mut items = list.items().ok_or_else(mismatch)?.values.clone();
        if let Some(own) = value.part("vars") {
            items = in_order_of(variables, &own, &items).ok_or_else(mismatch)?;
        }
        if items.len() == 2 && !matches!(value, Value::Projective(_)) {
            items.push(Field::rationals().one().into());
        }
        let numbers = self.coordinates_of(&items, variables, known)?;
        numbers.try_into().map_err(|_| mismatch())
    }

    /// Each item as a [`Call::coordinate`].
    pub fn coordinates_of(
        &self,
        items: &[Value],
        variables: &[Name],
        known: &[Name],
    ) -> Result<Vec<Formula>> {
        let mut numbers = Vec::new();
        for (position, item) in items.iter().enumerate() {
            let read = || self.coordinate(item, Expected::Number, variables, known);
            numbers.push(in_role(Role::Coordinate(position), read)?);
        }
        Ok(numbers)
    }
}

/// A solution knows the names of its coordinates, which must then include those of the curve.
fn in_order_of(variables: &[Name], own: &Value, coordinates: &[Value]) -> Option<Vec<Value>> {
    let own = &own.items()?.values;
    let coordinate = |name: &Name| {
        let is_it = |variable: &Value| variable.variable().is_ok_and(|found| found == *name);
        Some(coordinates[own.iter().position(is_it)?].clone())
    };
    let affine: Option<Vec<Value>> = variables[..2].iter().map(coordinate).collect();
    Some(
        affine?
            .into_iter()
            .chain(variables.get(2).and_then(coordinate))
            .collect(),
    )
}
