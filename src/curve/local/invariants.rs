//! The numerical invariants of a point of a curve, read off the Newton tree there.
//!
//! The shape of the tree gives the delta invariant, the number r of branches, their types and their
//! intersection numbers. In characteristic 0 the Milnor number follows, as mu = 2*delta - r + 1
//! (Milnor, 1968). In characteristic p that formula may fail, so mu is computed from its
//! definition, as the intersection number of the two partial derivatives.

use super::branch_type::BranchType;
use super::graph::Graph;
use super::intersection::intersection;
use super::local_tree::LocalTree;
use super::puiseux::{self, record_move_to_origin};
use super::tangent_cone::single_tangent;
use crate::algebra::{Bivariate, Context, Result, Traced};
use crate::curve::plane::{PlaneCurve, tame_different};
use crate::curve::point::Point;

#[derive(Clone, Debug)]
pub struct Invariants {
    pub multiplicity: usize,
    /// The form of least degree, with the point at the origin.
    pub tangent_cone: Bivariate,
    pub delta: usize,
    /// The Milnor number, if it is finite.
    pub milnor: Option<usize>,
    /// One for each branch over the algebraic closure.
    pub branches: Vec<BranchType>,
    /// The intersection number of each branch with each other, and 0 on the diagonal.
    pub intersections: Vec<Vec<usize>>,
    /// `None` if the point is smooth, or is a singularity that is not simple.
    pub simple_type: Option<SimpleType>,
}

/// The simple singularities (Arnold, 1972). The index is the Milnor number in characteristic 0.
///
/// In characteristic p the type names the class of equisingularity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SimpleType {
    /// A double point.
    A(usize),
    /// A triple point with at least two tangents.
    D(usize),
    /// A triple point with one tangent, and an index of 6, 7 or 8.
    E(usize),
}

#[derive(Debug)]
pub enum Event {
    /// The counts are left out if a branch is wild, since it then has no series.
    Delta {
        delta: usize,
        counts: Option<DeltaCounts>,
    },
    MilnorFormula {
        delta: usize,
        branches: usize,
        milnor: usize,
    },
    /// In characteristic p. `None` is infinite.
    MilnorByDefinition { milnor: Option<usize> },
}

impl Traced for Event {}

/// delta = (differences - ramification)/2 + on_vertical_line, in terms of the roots y_i(x) through
/// the origin.
#[derive(Clone, Copy, Debug)]
pub struct DeltaCounts {
    /// The sum of the orders of y_i - y_j, over all i and j that differ.
    pub differences: usize,
    /// The sum of e - 1 over the branches.
    pub ramification: usize,
    /// The number of roots if the line x = 0 is a branch, and else 0.
    pub on_vertical_line: usize,
}

/// Fails unless the point is on the curve, and on no repeated factor of it.
pub fn invariants(curve: &PlaneCurve, at: &Point, ctx: &Context) -> Result<Invariants> {
    curve.check_point(at, ctx)?;
    curve.check_reduced(Some(at), ctx)?;
    let f = at.localize(curve.polynomial(), ctx)?;
    // A tree needs a squarefree polynomial, even if the repeated factors miss the point.
    let is_reduced = curve.is_reduced(ctx)?;
    let reduced = if is_reduced {
        &f
    } else {
        &at.localize(curve.reduced(ctx)?, ctx)?
    };
    record_move_to_origin(at, ctx);
    if !is_reduced {
        ctx.record(|| puiseux::Event::RepeatedFactorsTakenOnce);
    }
    Graph::at_origin(reduced, ctx).record()?;
    let local = LocalTree::new(reduced, ctx)?;
    Invariants::from_tree(&f, &local, ctx)
}

impl Invariants {
    /// For a squarefree f that vanishes at the origin.
    pub(in crate::curve) fn at_origin(f: &Bivariate, ctx: &Context) -> Result<Invariants> {
        Graph::at_origin(f, ctx).record()?;
        Invariants::from_tree(f, &LocalTree::new(f, ctx)?, ctx)
    }

    /// For f at the origin, given the tree of its reduced curve.
    pub(super) fn from_tree(f: &Bivariate, local: &LocalTree, ctx: &Context) -> Result<Invariants> {
        let table = local.tree.branch_table()?;
        let mut intersections = table.matrix;
        let mut branches = Vec::new();
        let mut with_vertical_line = Vec::new();
        for branch in table.branches {
            branches.push(BranchType::of_leaf(branch.leaf, f.field()));
            // A branch meets the line x = 0 as often as it has roots y(x).
            with_vertical_line.push(branch.roots);
        }
        // That line is no root y(x), so the tree lacks it even if it is a branch.
        if local.has_vertical_line {
            branches.push(BranchType::smooth());
            add_row_and_column(&mut intersections, with_vertical_line);
        }

        let delta = local.delta();
        ctx.record(|| Event::Delta {
            delta,
            counts: DeltaCounts::of(local),
        });
        let milnor_formula = 2 * delta + 1 - branches.len();
        let milnor = if f.field().characteristic() == 0 {
            ctx.record(|| Event::MilnorFormula {
                delta,
                branches: branches.len(),
                milnor: milnor_formula,
            });
            Some(milnor_formula)
        } else {
            let milnor = milnor_by_definition(f, ctx)?;
            ctx.record(|| Event::MilnorByDefinition { milnor });
            milnor
        };

        let tangent_cone = f.lowest_form();
        Ok(Invariants {
            multiplicity: tangent_cone.total_degree(),
            // The tree has decided how many tangents there are.
            simple_type: ctx.freely(|| simple_type(&tangent_cone, milnor_formula, ctx))?,
            tangent_cone,
            delta,
            milnor,
            branches,
            intersections,
        })
    }
}

impl DeltaCounts {
    /// The differences multiply to a discriminant, whose order is 2*delta plus the ramification.
    fn of(local: &LocalTree) -> Option<DeltaCounts> {
        let indices = local.tree.ramifications();
        let field = &local.tree.path.field;
        if indices.iter().any(|&e| field.characteristic_divides(e)) {
            return None;
        }
        let ramification = tame_different(&indices);
        Some(DeltaCounts {
            differences: 2 * local.tree.delta() + ramification,
            ramification,
            on_vertical_line: local.delta() - local.tree.delta(),
        })
    }
}

/// Borders a symmetric matrix with `entries`, and with 0 on the diagonal.
fn add_row_and_column(matrix: &mut Vec<Vec<usize>>, mut entries: Vec<usize>) {
    for (row, entry) in matrix.iter_mut().zip(&entries) {
        row.push(*entry);
    }
    entries.push(0);
    matrix.push(entries);
}

fn milnor_by_definition(f: &Bivariate, ctx: &Context) -> Result<Option<usize>> {
    let f_x = PlaneCurve::possibly_constant(f.derivative_in_x());
    let f_y = PlaneCurve::possibly_constant(f.derivative_in_y());
    ctx.quietly(|| intersection(&f_x, &f_y, &Point::origin(f.field()), ctx))
}

/// The type of a point with this tangent cone, where `index` is 2*delta - r + 1.
fn simple_type(cone: &Bivariate, index: usize, ctx: &Context) -> Result<Option<SimpleType>> {
    Ok(match cone.total_degree() {
        2 => Some(SimpleType::A(index)),
        3 if single_tangent(cone, ctx)?.is_none() => Some(SimpleType::D(index)),
        3 if index <= 8 => Some(SimpleType::E(index)),
        _ => None,
    })
}
