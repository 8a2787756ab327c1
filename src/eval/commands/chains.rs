//! The commands on regular chains: `limits`, `decompose`, `irredundant`, and `branches` of a chain.
//!
//! In a regular chain each polynomial has its own largest variable. A chain of dimension one leaves
//! one variable free, and the option `at` is a value of that. `limits` and `branches` also take
//! several chains. For `branches` a system that is no chain is decomposed first. Limit points
//! belong to a chain and not to its curve, so `limits` leaves that choice to the user.

use std::sync::Arc;

use crate::algebra::{Elem, Reason, Series};
use crate::chain::{self, Chain, SpaceCurve};
use crate::curve::{Approximation, Length};
use crate::eval::arguments::{Call, Systems, chains_in, formulas_of};
use crate::eval::results::chains::{
    BranchOfChain, Curves, Decomposition, Irredundant, LimitPoint, Limits, SpaceBranches,
};
use crate::eval::{Expected, Formula, Name, Result, Value, each_item};
use crate::verify::are_conjugate;

/// The options of `branches` that have a meaning only for a plane curve.
const PLANE_OPTIONS: [&str; 3] = ["terms", "form", "over"];

#[derive(Debug)]
pub enum Refusal {
    /// `branches` of a chain was given an option that is for plane curves.
    PlaneOption { option: &'static str },
    /// `irredundant` was given a chain of dimension above one.
    ChainTooLarge { chain: Chain },
}

impl Reason for Refusal {}

pub fn limits(call: &Call) -> Result<Value> {
    let (input, curves) = space_curves(call, OtherSystem::Refused)?;
    let field = &input.field;
    let mut points: Vec<LimitPoint> = Vec::new();
    for (index, curve) in curves.chains.iter().enumerate() {
        // The points of one chain differ from one another already.
        let earlier = points.len();
        'found: for coordinates in curve.limit_points(input.at.as_ref(), call.ctx)? {
            for known in &mut points[..earlier] {
                if call
                    .ctx
                    .freely(|| are_conjugate(&known.coordinates, &coordinates, field, call.ctx))?
                {
                    known.chains.push(index);
                    continue 'found;
                }
            }
            let chains = vec![index];
            points.push(LimitPoint {
                coordinates,
                chains,
            });
        }
    }
    let classes: Vec<&[Elem]> = points.iter().map(|point| &point.coordinates[..]).collect();
    chain::assume_distinct_classes(&classes, field, call.ctx)?;
    let result = Limits {
        approximations: call
            .decimal_points(&points, field, |point| Ok(point.coordinates.clone()))?,
        curves,
        at: input.at,
        points,
    };
    call.report(field, result)
}

/// `branches`, when its argument has turned out to be a system.
pub fn branches(call: &Call) -> Result<Value> {
    if let Some(option) = PLANE_OPTIONS.into_iter().find(|option| call.has(option)) {
        return Err(Refusal::PlaneOption { option }.into());
    }
    let (input, curves) = space_curves(call, OtherSystem::Decomposed)?;
    let field = &input.field;
    let at = input.at.unwrap_or_else(|| field.zero());
    let order = match call.length()? {
        Length::Order(order) => Some(order),
        _ => None,
    };
    let mut branches = Vec::new();
    for (chain, curve) in curves.chains.iter().enumerate() {
        let found = curve.branches(&at, order, call.ctx)?.into_iter();
        branches.extend(found.map(|branch| BranchOfChain { chain, branch }));
    }
    let mut approximations = None;
    if let Some(digits) = call.digits()? {
        let mut classes = Vec::new();
        for BranchOfChain { branch, .. } in &branches {
            let series: Vec<&Series> = branch.coordinates.iter().collect();
            classes.push(Approximation::all(
                &series,
                &branch.field,
                field,
                digits,
                call.ctx,
            )?);
        }
        approximations = Some(classes);
    }
    let result = SpaceBranches {
        curves,
        at,
        branches,
        approximations,
    };
    call.report(field, result)
}

pub fn decompose(call: &Call) -> Result<Value> {
    let mut input = call.systems(&[call.subject()?], no_default_order)?;
    let system = input.systems.remove(0);
    let chains = chain::decompose(&system, &input.field, input.variables, call.ctx)?;
    let result = Decomposition {
        system,
        field: input.field.clone(),
        variables: input.variables,
        chains,
    };
    call.report(&input.field, result)
}

pub fn irredundant(call: &Call) -> Result<Value> {
    let values = call.argument(0, |value| {
        let list = value.part("chains").unwrap_or_else(|| value.clone());
        let chains = list.items().ok_or_else(|| value.is_not(Expected::Chains))?;
        each_item(&chains.values, formulas_of)?;
        Ok(chains.values.clone())
    })?;
    let input = call.systems(&values, no_default_order)?;
    let given = checked_chains(call, &input)?;
    let found = chain::irredundant(&given, call.ctx)?;
    call.report(&input.field, Irredundant { given, found })
}

/// The systems as squarefree chains, none of which may have a dimension above one.
pub(super) fn checked_chains(call: &Call, input: &Systems) -> Result<Vec<Chain>> {
    let mut chains = Vec::new();
    for system in &input.systems {
        chains.extend(Chain::checked(
            system,
            &input.field,
            input.variables,
            call.ctx,
        )?);
    }
    match chains.iter().find(|chain| chain.dimension() > 1).cloned() {
        Some(chain) => Err(Refusal::ChainTooLarge { chain }.into()),
        None => Ok(chains),
    }
}

fn no_default_order(_: &[Arc<Formula>]) -> Option<Vec<Name>> {
    None
}

/// What becomes of a list of polynomials that is no regular chain.
#[derive(Clone, Copy, PartialEq)]
enum OtherSystem {
    Refused,
    Decomposed,
}

/// The first argument as one chain of dimension one, or else as all those that it holds.
fn space_curves(call: &Call, other: OtherSystem) -> Result<(Systems, Curves)> {
    let ctx = call.ctx;
    let subject = call.subject()?;
    let listed = chains_in(&subject);
    if listed.as_ref().is_some_and(Vec::is_empty) {
        return call.in_argument(0, || Err(no_curve().into()));
    }
    let input = call.systems(listed.as_deref().unwrap_or(&[subject]), no_default_order)?;
    let curve =
        |system: &Vec<_>| SpaceCurve::new(system.clone(), &input.field, input.variables, ctx);

    let curves = call.in_argument(0, || {
        let mut systems = input.systems.clone();
        if listed.is_none() {
            match ctx.attempt(|| curve(&systems[0])) {
                Err(error) if other == OtherSystem::Decomposed && is_no_chain(error.reason()) => {}
                outcome => return Ok(Curves::one(outcome?)),
            }
            let chains = chain::decompose(&systems[0], &input.field, input.variables, ctx)?;
            systems = chains.into_iter().map(|chain| chain.polynomials).collect();
        }
        // Isolated points have neither branches nor limit points.
        systems.retain(|system| system.len() != input.variables);
        if systems.is_empty() {
            return Err(no_curve().into());
        }
        Ok(Curves {
            chains: systems
                .iter()
                .map(curve)
                .collect::<std::result::Result<_, _>>()?,
            are_listed: true,
        })
    })?;
    Ok((input, curves))
}

fn is_no_chain(refusal: Option<&chain::Refusal>) -> bool {
    use chain::Refusal::{Constant, NotRegular, SharedMainVariable};
    matches!(
        refusal,
        Some(Constant { .. } | SharedMainVariable { .. } | NotRegular { .. })
    )
}

pub(super) fn no_curve() -> chain::Refusal {
    chain::Refusal::NoCurve {
        is_projective: false,
    }
}
