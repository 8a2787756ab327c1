//! The commands that describe a whole curve: `singularities`, `resolve` and `genus`.

use super::systems;
use crate::curve;
use crate::curve::global::family;
use crate::curve::local::classical_name::ClassicalName;
use crate::eval::arguments::Call;
use crate::eval::results::global::{Genus, Resolution, Singularities};
use crate::eval::{Result, Value};

pub fn singularities(call: &Call) -> Result<Value> {
    let curve = call.projective_curve()?;
    let field = curve.field();
    let points = curve::singularities(&curve, call.ctx)?;
    let mut names = Vec::new();
    for point in &points {
        names.push(ClassicalName::of(&point.invariants, field, call.ctx)?);
    }
    let result = Singularities {
        decimals: call.decimal_points(&points, field, |point| Ok(point.coordinates.to_vec()))?,
        curve: curve.clone(),
        points,
        names,
    };
    call.report(field, result)
}

pub fn resolve(call: &Call) -> Result<Value> {
    let ctx = call.ctx;
    // `at` is a value of x, or infinity. Without it, every exceptional value is taken.
    let (curve, at) = call.curve_above()?;
    let places = curve::resolve(&curve, at.as_ref(), ctx)?;
    let mut composite_changes = Vec::new();
    for place in &places {
        // The place's changes of variables as one, unless that would be too large.
        composite_changes.push(place.composite_change(ctx)?);
    }
    let result = Resolution {
        vertical_lines: curve.projection(ctx)?.vertical.clone(),
        curve: curve.clone(),
        at,
        places,
        composite_changes,
    };
    call.report(curve.field(), result)
}

pub fn genus(call: &Call) -> Result<Value> {
    if systems::is_in_space(call)? {
        return systems::genus(call);
    }
    let curve = call.projective_curve()?;
    let found = curve::genus(&curve, call.ctx)?;
    family::assume_same_genus(&curve, found, call.ctx)?;
    let result = Genus {
        found,
        curve: curve.clone(),
    };
    call.report(curve.field(), result)
}
