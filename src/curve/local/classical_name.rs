//! The names that the classical books give to the simplest singular points.

use std::cmp::Ordering;

use super::invariants::{Invariants, SimpleType};
use crate::algebra::{Context, Field, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ClassicalName {
    /// A1, where nothing is said of its reality.
    Node,
    /// A real A1 with real tangents.
    Crunode,
    /// A real A1 whose tangents are not real, so that it is an isolated real point.
    Acnode,
    Cusp,
    Tacnode,
    RamphoidCusp,
    Oscnode,
    /// As many smooth branches as its multiplicity, which is above 2, with distinct tangents.
    Ordinary {
        multiplicity: usize,
    },
}

impl ClassicalName {
    /// For a point of a curve over `base`. Only one whose field is `base` is a definite point.
    pub fn of(point: &Invariants, base: &Field, ctx: &Context) -> Result<Option<ClassicalName>> {
        let multiplicity = point.multiplicity;
        let is_ordinary = point.branches.len() == multiplicity
            && 2 * point.delta == multiplicity * (multiplicity - 1);
        Ok(match point.simple_type {
            Some(SimpleType::A(1)) => Some(kind_of_node(point, base, ctx)?),
            Some(SimpleType::A(2)) => Some(ClassicalName::Cusp),
            Some(SimpleType::A(3)) => Some(ClassicalName::Tacnode),
            Some(SimpleType::A(4)) => Some(ClassicalName::RamphoidCusp),
            Some(SimpleType::A(5)) => Some(ClassicalName::Oscnode),
            _ if is_ordinary && multiplicity > 2 => Some(ClassicalName::Ordinary { multiplicity }),
            _ => None,
        })
    }
}

fn kind_of_node(point: &Invariants, base: &Field, ctx: &Context) -> Result<ClassicalName> {
    let cone = &point.tangent_cone;
    let is_real =
        base.has_definite_numbers() && base.contains(cone.field()) && base.is_real(ctx)?;
    if !is_real {
        return Ok(ClassicalName::Node);
    }
    let discriminant = cone.coefficient(1, 1).pow(2)
        - cone.coefficient(2, 0) * cone.coefficient(0, 2) * base.integer(4);
    Ok(match discriminant.sign(ctx)? {
        Ordering::Less => ClassicalName::Acnode,
        _ => ClassicalName::Crunode,
    })
}
