//! Builds the tree by the Newton-Puiseux algorithm (Canino, Gimigliano and Idà 2022, section 3).
//!
//! A node has a polynomial G(t, Y), and stands for some of its roots Y(t). Each edge of its Newton
//! polygon, of slope p/q, gives the roots of order p/q. Each root of the edge's characteristic
//! polynomial gives a child: a substitution, after which as many roots vanish at t = 0 as that
//! root's multiplicity. If this is 1, the child is a leaf.
//!
//! The top node has G = f. With w = constant + Y', the child's polynomial is G(t, Y) / t'^level up
//! to a unit, where
//!
//! ```text
//! rational:      t = c*t'^q,      Y = shift(t) + t'^p * w,
//! birational:    t = t'^q * w^v,  Y = shift(t) + t'^p * w^u,  with u*q - v*p = 1.
//! ```
//!
//! The level is the greatest power of t' that divides. The shift is 0, unless one step takes
//! several terms that all the roots share.
//!
//! Every path ends, in any characteristic. A step never raises the number of roots, and lowers it
//! if q > 1. So an endless path would give a multiple root of a squarefree G, as a power series.
//!
//! A single root whose order is positive and above all the others is the node's tail. It is a leaf
//! at once, with no substitution.
//!
//! One of each class of conjugate roots is followed, in an extension of the field (Duval 1989).

use std::sync::Arc;

use super::lazy::LazyPolynomial;
use super::method::{Classes, Method, Roots};
use super::node::{Child, EdgeRoots, Leaf, Node, Path, Tree};
use super::polygon::Edge;
use super::proved_polygon::ProvedPolygon;
use super::shared_terms;
use super::step::{Step, Substitution};
use crate::algebra::{
    Bivariate, Context, Elem, Factor, Field, Poly, Precision, Reason, Result, Slope,
};

/// The longest path. It is far above what is left once shared terms are taken at once, and far
/// below what the stack holds.
const MAX_DEPTH: usize = 2000;

/// Why a tree cannot be grown.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    /// The characteristic divides the ramification index of a place, which then has no series.
    WildRamification { characteristic: u64 },
    /// Some roots have not parted after `limit` substitutions.
    TooDeep { limit: usize },
}

impl Reason for Refusal {}

/// The tree of the roots y of f above x = 0. Only factors free of y may be repeated in f.
pub fn grow(f: &Bivariate, method: Method, ctx: &Context) -> Result<Node> {
    Grower { method, ctx }.tree(f, Precision::Exact, f.degree_in_y())
}

/// The tree of the bounded roots of a squarefree f that is known mod x^precision, and is not 0
/// mod x. It fails with [`Error::Imprecise`] if those terms do not decide it.
pub fn grow_truncated(
    f: &Bivariate,
    precision: usize,
    method: Method,
    ctx: &Context,
) -> Result<Node> {
    let bounded_roots = f.truncated(1).degree_in_y();
    Grower { method, ctx }.tree(f, precision.into(), bounded_roots)
}

struct Grower<'a> {
    method: Method,
    ctx: &'a Context,
}

/// A node whose polygon is known, and whose children are being grown.
struct Parent<'a> {
    path: &'a Path,
    polynomial: &'a LazyPolynomial<'a>,
    polygon: &'a ProvedPolygon,
}

impl Grower<'_> {
    /// It records nothing: a trace goes through the finished tree.
    fn tree(&self, f: &Bivariate, precision: Precision, roots: usize) -> Result<Node> {
        let polynomial = LazyPolynomial::input(f.clone(), precision);
        let path = Path::empty(f.field());
        self.ctx.quietly(|| self.node(path, &polynomial, roots))
    }

    /// The node of the `roots` roots of highest order of the polynomial at the end of `path`.
    fn node(&self, path: Path, polynomial: &LazyPolynomial, roots: usize) -> Result<Node> {
        if path.steps.len() > MAX_DEPTH {
            return Err(Refusal::TooDeep { limit: MAX_DEPTH }.into());
        }
        // A first try, which `find` doubles until the polygon is proved. Below the top, `roots + 1`
        // is enough if no root has an order above 1.
        let precision = polynomial.fixed_precision().unwrap_or(roots + 1);
        let mut polygon = ProvedPolygon::find(polynomial, roots, precision, self.ctx)?;
        if self.method.roots == Roots::ThroughOrigin {
            polygon.edges.retain(Edge::has_positive_slope);
        }
        // Over a product of fields a vertex may vanish in only some. That fails with a split, which
        // is caught where the root was adjoined, as in `children`.
        polygon.check_vertices(self.ctx)?;

        let parent = Parent {
            path: &path,
            polynomial,
            polygon: &polygon,
        };
        let mut edges = Vec::new();
        for edge in &polygon.edges {
            edges.push(self.edge_roots(&parent, edge)?);
        }
        let tail = polygon.tail(&path);
        Ok(Node { path, edges, tail })
    }

    /// The children of one edge.
    fn edge_roots(&self, parent: &Parent, edge: &Edge) -> Result<EdgeRoots> {
        self.check_tame(edge, &parent.path.field)?;
        let characteristic = edge.characteristic_polynomial(&parent.polygon.known.f);
        let factors = if self.method.classes == Classes::Irreducible {
            characteristic.factor(self.ctx)?
        } else {
            characteristic.squarefree(self.ctx)?
        };

        // The first step of a path is never joined to others, since it gives the order of y.
        let depth = parent.path.steps.len();
        if depth > 0 && roots_share_first_term(parent.polygon, edge, &factors) {
            let root = Field::root_of(&factors[0].polynomial);
            let first = Step::along(edge, root, self.method.substitution);
            return self.shared_terms_at_once(parent, edge, first);
        }

        let mut children = Vec::new();
        for factor in &factors {
            children.extend(self.children(parent, edge, factor)?);
        }
        Ok(EdgeRoots {
            slope: edge.slope(),
            height: edge.height(),
            children,
        })
    }

    /// A rational substitution needs the denominator of the slope to be invertible.
    fn check_tame(&self, edge: &Edge, field: &Field) -> Result<()> {
        if self.method.substitution == Substitution::Rational
            && field.characteristic_divides(edge.weights().q)
        {
            let characteristic = field.characteristic();
            return Err(Refusal::WildRamification { characteristic }.into());
        }
        Ok(())
    }

    /// The children for one factor of an edge's characteristic polynomial: one, unless the factor
    /// is only squarefree and a zero divisor splits it.
    fn children(&self, parent: &Parent, edge: &Edge, factor: &Factor<Poly>) -> Result<Vec<Child>> {
        let child_at = |part: &Poly, root: Elem| {
            let step = Step::along(edge, root, self.method.substitution);
            self.child(parent, step, part.degree(), factor.multiplicity)
        };
        if self.method.classes == Classes::Irreducible {
            let root = Field::root_of(&factor.polynomial);
            return Ok(vec![child_at(&factor.polynomial, root)?]);
        }
        Field::for_roots(&factor.polynomial, self.ctx, |part, root| {
            child_at(part, root.clone())
        })
    }

    /// The child after `step`, whose root has `degree` conjugates and the given multiplicity.
    fn child(
        &self,
        parent: &Parent,
        step: Step,
        degree: usize,
        multiplicity: usize,
    ) -> Result<Child> {
        let step = Arc::new(step);
        let path = parent.path.followed_by(&step);
        let tree = if multiplicity == 1 {
            Tree::Leaf(Leaf::simple(path))
        } else {
            Tree::Node(self.node(path, &parent.polynomial.after(&step), multiplicity)?)
        };
        Ok(Child {
            degree,
            multiplicity,
            tree,
        })
    }

    /// The only child of an edge whose roots all start with the term that `first` takes.
    fn shared_terms_at_once(&self, parent: &Parent, edge: &Edge, first: Step) -> Result<EdgeRoots> {
        let height = edge.height();
        let precision = shared_terms::precision_needed(&first, height);
        let known = parent.polynomial.to_precision(precision, self.ctx)?;
        let step = shared_terms::join(&known.f, first, height, self.ctx)?;
        Ok(EdgeRoots {
            slope: Slope::from(step.p),
            height,
            children: vec![self.child(parent, step, 1, height)?],
        })
    }
}

/// Whether all the roots of a node start with the same term, whose exponent is an integer: there is
/// one edge and no tail, and the characteristic polynomial is a power of a linear one. `factors`
/// are those of the characteristic polynomial of `edge`.
fn roots_share_first_term(polygon: &ProvedPolygon, edge: &Edge, factors: &[Factor<Poly>]) -> bool {
    polygon.is_one_edge() && edge.slope().is_integer() && factors[0].multiplicity == edge.height()
}
