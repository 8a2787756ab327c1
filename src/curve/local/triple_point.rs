//! The classification of triple points with one tangent (Canino, Gimigliano and Idà, 2022,
//! section 4).
//!
//! In coordinates where the point is the origin and its tangent is y = 0, three roots y(x) of
//! f_0 = f vanish at x = 0. The Newton polygon of f_n gives their next terms. At most one of those
//! terms is shared by several roots, and substituting it gives f_(n+1). Each polygon is one of the
//! paper's cases, and the first that parts the three roots decides the outcome (Theorem 4.3).
//!
//! The polygons are read off the Newton tree of the roots through the origin, which exists in every
//! characteristic. A node is a polygon, and has a child for each class of conjugate roots of an
//! edge's characteristic polynomial.

use std::cell::Cell;
use std::iter;

use super::graph::Graph;
use super::invariants::Invariants;
use super::local_tree::LocalTree;
use super::puiseux::{self, record_move_to_origin};
use super::tangent_cone::{Tangent, single_tangent};
use crate::algebra::{Bivariate, Context, Elem, Poly, Precision, Reason, Result, Traced};
use crate::curve::plane::PlaneCurve;
use crate::curve::point::Point;
use crate::curve::tree::{Child, Node, Tree};

#[derive(Clone, Debug)]
pub struct TriplePoint {
    /// Those of the origin, after the preparation.
    pub invariants: Invariants,
    /// `None` if y = 0 was the only tangent already.
    pub preparation: Option<Preparation>,
    /// The case of each of f_0, f_1, ...; empty if there are several tangents.
    pub cases: Vec<Case>,
    /// `None` if there are several tangents.
    pub outcome: Option<Outcome>,
}

/// How y = 0 is made the only tangent.
#[derive(Clone, Debug)]
pub enum Preparation {
    /// There are several tangents, so the point lies outside the classification.
    Impossible,
    /// The tangent was x = 0, so x and y are exchanged.
    Exchange,
    /// The tangent was y = slope*x, so y is replaced by y + slope*x.
    Shear { slope: Elem },
}

/// The paper numbers a case by the shape of the polygon, and then by its roots.
///
/// The shapes, in the order listed, are 2 to 7. If an edge is higher than 1, the roots add .1,
/// .2.1, .2.2 or .2.3, in the order listed. So 4.2.3 is one edge of height 3, with a triple root.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    pub shape: Shape,
    pub roots: Roots,
}

/// The heights of a polygon's edges, from the top. A root y = 0 counts as a last edge of height 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Two,
    OneOne,
    Three,
    TwoOne,
    OneTwo,
    OneOneOne,
}

/// The greatest multiplicity of a root of the characteristic polynomial, on the one edge that is
/// higher than 1, if its slope is an integer. With no such edge, the case is `Simple`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Roots {
    /// The slope is no integer, so the edge's roots y(x) are the conjugates that make up one
    /// branch.
    Fractional,
    Simple,
    Double,
    Triple,
}

/// The outcomes (i) to (iv) of Theorem 4.3, in that order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    /// One branch (T^3, y(T)). Its type `s` is the first exponent of y(T) that 3 does not divide
    /// (Definition 4.4). In characteristic 3, where y(T) need not exist, s is the second generator
    /// of the semigroup.
    OneBranch { s: usize },
    /// Three smooth branches.
    ThreeBranches,
    /// A smooth branch, and one of multiplicity 2.
    TwoBranches,
    /// A smooth branch, and a double root that later polygons make into one branch or two.
    DoubleRoot,
}

#[derive(Debug)]
pub enum Refusal {
    NotTriple { multiplicity: usize },
}

impl Reason for Refusal {}

#[derive(Debug)]
pub enum Event {
    Prepared(Preparation),
    /// The case of the polygon of f_n.
    Case {
        n: usize,
        case: Case,
    },
    Outcome {
        outcome: Outcome,
        cases: Vec<Case>,
    },
}

impl Traced for Event {}

/// Fails unless the point has multiplicity 3, and lies on no repeated factor.
pub fn triple_point(curve: &PlaneCurve, at: &Point, ctx: &Context) -> Result<TriplePoint> {
    curve.check_point(at, ctx)?;
    curve.check_reduced(Some(at), ctx)?;
    let f = at.localize(curve.reduced(ctx)?, ctx)?;
    let cone = f.lowest_form();
    let multiplicity = cone.total_degree();
    if multiplicity != 3 {
        return Err(Refusal::NotTriple { multiplicity }.into());
    }

    record_move_to_origin(at, ctx);
    if !curve.is_reduced(ctx)? {
        ctx.record(|| puiseux::Event::RepeatedFactorsTakenOnce);
    }
    let preparation = match single_tangent(&cone, ctx)? {
        None => Some(Preparation::Impossible),
        Some(Tangent::Vertical) => Some(Preparation::Exchange),
        Some(Tangent::Slope(slope)) if ctx.decide_zero(&slope)? => None,
        Some(Tangent::Slope(slope)) => Some(Preparation::Shear { slope }),
    };
    let f = match &preparation {
        Some(preparation) => prepare(f, preparation, ctx)?,
        None => f,
    };

    let local = LocalTree::new(&f, ctx)?;
    let invariants = ctx.quietly(|| Invariants::from_tree(&f, &local, ctx))?;
    let cases = match preparation {
        Some(Preparation::Impossible) => Vec::new(),
        _ => cases(&local.tree, ctx)?,
    };
    let found = TriplePoint {
        outcome: cases.iter().find_map(|case| outcome(*case, &invariants)),
        invariants,
        preparation,
        cases,
    };
    record_steps(&f, &found, ctx)?;
    Ok(found)
}

/// The graph of the prepared f with the case of each polygon, and then the outcome.
fn record_steps(f: &Bivariate, found: &TriplePoint, ctx: &Context) -> Result<()> {
    let recorded = Cell::new(0);
    let record_case = |n: usize| {
        if let Some(&case) = found.cases.get(n) {
            ctx.record(|| Event::Case { n, case });
            recorded.set(n + 1);
        }
    };
    let graph = Graph {
        // The rows of the result are in the coordinates of the input.
        has_rows: matches!(found.preparation, None | Some(Preparation::Impossible)),
        remark: &record_case,
        ..Graph::at_origin(f, ctx)
    };
    graph.record()?;
    // A wild branch has no graph, but its polygons have their cases.
    for n in recorded.get()..found.cases.len() {
        record_case(n);
    }
    if let Some(outcome) = found.outcome {
        let cases = found.cases.clone();
        ctx.record(|| Event::Outcome { outcome, cases });
    }
    Ok(())
}

fn prepare(f: Bivariate, preparation: &Preparation, ctx: &Context) -> Result<Bivariate> {
    let prepared = match preparation {
        Preparation::Impossible => f,
        Preparation::Exchange => f.swapped(),
        Preparation::Shear { slope } => {
            let tangent = Poly::monomial(slope.clone(), 1);
            f.translated_in_y(&tangent, Precision::Exact, ctx)?
        }
    };
    ctx.record(|| Event::Prepared(preparation.clone()));
    Ok(prepared)
}

/// Follows the multiple root down the Newton tree, until there is none.
fn cases(tree: &Node, ctx: &Context) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    let mut node = tree;
    loop {
        let case = Case {
            shape: shape(&heights(node)),
            roots: roots(node),
        };
        let multiple_root = multiple_root(node);
        // The tree takes in one step a run of terms that the roots share. The paper has a polygon
        // for each term, and all are of the same case.
        let polygons = 1 + multiple_root.map_or(Ok(0), |child| terms_skipped(child, ctx))?;
        cases.extend(iter::repeat_n(case, polygons));
        match multiple_root.map(|child| &child.tree) {
            Some(Tree::Node(next)) => node = next,
            _ => return Ok(cases),
        }
    }
}

fn heights(node: &Node) -> Vec<usize> {
    let mut heights: Vec<usize> = node.edges.iter().map(|edge| edge.height).collect();
    // The tail is a last root, perhaps 0, whose edge the tree leaves out.
    if node.tail.is_some() {
        heights.push(1);
    }
    heights
}

/// The heights add up to 2 or 3, the number of roots that are still together.
fn shape(heights: &[usize]) -> Shape {
    match heights {
        [2] => Shape::Two,
        [1, 1] => Shape::OneOne,
        [3] => Shape::Three,
        [2, 1] => Shape::TwoOne,
        [1, 2] => Shape::OneTwo,
        _ => Shape::OneOneOne,
    }
}

fn roots(node: &Node) -> Roots {
    let mut high_edges = node.edges.iter().filter(|edge| edge.height > 1);
    if high_edges.any(|edge| !edge.slope.is_integer()) {
        return Roots::Fractional;
    }
    match multiple_root(node) {
        None => Roots::Simple,
        Some(child) if child.multiplicity == 2 => Roots::Double,
        Some(_) => Roots::Triple,
    }
}

fn multiple_root(node: &Node) -> Option<&Child> {
    let mut children = node.edges.iter().flat_map(|edge| &edge.children);
    children.find(|child| child.multiplicity > 1)
}

/// How many terms the step to this child takes before that of its own root. Their sum is the step's
/// `shift`.
fn terms_skipped(child: &Child, ctx: &Context) -> Result<usize> {
    let Some(step) = child.tree.path().steps.last() else {
        return Ok(0);
    };
    let skipped: Vec<_> = step.shift.iter().flat_map(Poly::terms).collect();
    for coefficient in skipped.iter().map(|(_, c)| c).chain([&step.root]) {
        ctx.assume_nonzero(coefficient)?;
    }
    Ok(skipped.len())
}

/// The outcome that a polygon of all three roots decides, unless they are still together.
fn outcome(case: Case, invariants: &Invariants) -> Option<Outcome> {
    match case.roots {
        Roots::Triple => None,
        Roots::Fractional if case.shape == Shape::Three => {
            // The semigroup of the branch is generated by 3 and s.
            let s = invariants.branches[0].semigroup[1];
            Some(Outcome::OneBranch { s })
        }
        Roots::Fractional => Some(Outcome::TwoBranches),
        Roots::Simple => Some(Outcome::ThreeBranches),
        Roots::Double => Some(Outcome::DoubleRoot),
    }
}
