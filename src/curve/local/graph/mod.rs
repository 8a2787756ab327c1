//! The trace of the Newton-Puiseux algorithm, as the graph of Canino, Gimigliano and Idà (2022,
//! section 3).
//!
//! A vertex is a polynomial f_n(x, y_n). An edge of its Newton polygon has a polynomial g_n, and a
//! root q_n = c*x^r of that leads to
//!
//! ```text
//! f_(n+1) = f_n(x, x^r * (c + y_(n+1))) / x^m.
//! ```
//!
//! A path stops when one root is left, and its roots q_n make up the series of a branch.
//!
//! The paths are those of the Newton tree. So of roots that are conjugate, or that give equivalent
//! parametrizations (Step 3 of Algorithm 1), only one is followed.

mod events;
mod scaling;

pub use events::{Event, Level, Stop, Substitution};

use super::puiseux;
use crate::algebra::{Bivariate, Context, Factor, Poly, Precision, Result, Series};
use crate::curve::tree::polygon::Edge;
use crate::curve::tree::replay::{
    Fork, LazyPolynomial, ProvedPolygon, Tail, Turn, if_tracing, shown_precision,
};
use crate::curve::tree::{self, Method, Node, Roots, Step, grow};
use scaling::Scaling;

/// The polynomial after a simple root is not computed if its degree in y, times that of its field,
/// is greater. It has about that many numbers for each power of x, and only two are shown.
const LARGEST_LEAF: usize = 1000;

pub struct Graph<'a> {
    pub f: &'a Bivariate,
    pub roots: Roots,
    /// Whether the result has a row for each path, in their order.
    pub has_rows: bool,
    /// Records what else is to be said of the polygon of f_n, given n.
    pub remark: &'a dyn Fn(usize),
    pub ctx: &'a Context,
}

/// The way to a vertex.
#[derive(Clone)]
struct Path {
    at: Level,
    scaling: Scaling,
    /// y = series + t^k * y_n.
    series: Series,
    k: i64,
}

/// A vertex whose polygon is known.
struct Vertex<'a> {
    path: &'a Path,
    polynomial: &'a LazyPolynomial<'a>,
    polygon: ProvedPolygon,
}

impl<'a> Graph<'a> {
    /// Of the branches of a squarefree f through the origin.
    pub fn at_origin(f: &'a Bivariate, ctx: &'a Context) -> Graph<'a> {
        Graph {
            f,
            roots: Roots::ThroughOrigin,
            has_rows: false,
            remark: &|_| {},
            ctx,
        }
    }

    /// Records the graph and the vertical branch, if a trace is wanted.
    pub fn record(&self) -> Result<()> {
        if_tracing(self.ctx, || {
            let tree = grow(self.f, Method::for_series(self.roots), self.ctx)?;
            self.record_along(&tree)
        })?;
        if self.f.truncated(1).is_zero() {
            self.ctx.record(|| puiseux::Event::VerticalBranch);
        }
        Ok(())
    }

    /// Records the graph alone, given the tree that [`Method::for_series`] grows.
    pub fn record_along(&self, tree: &Node) -> Result<()> {
        if_tracing(self.ctx, || {
            let field = &tree.path.field;
            let start = Path {
                at: Level { n: 0, e: 1 },
                scaling: Scaling::identity(field),
                series: Series::monomial(field.zero(), 0),
                k: 0,
            };
            let f_0 = LazyPolynomial::input(self.f.clone(), Precision::Exact);
            self.vertex(&start, &f_0, &Fork::top(tree, self.f.degree_in_y()))
        })
    }

    fn vertex(&self, path: &Path, polynomial: &LazyPolynomial, fork: &Fork) -> Result<()> {
        let precision = shown_precision(self.f);
        let mut polygon = ProvedPolygon::find(polynomial, fork.roots, precision, self.ctx)?;
        if self.roots == Roots::ThroughOrigin {
            polygon.edges.retain(Edge::has_positive_slope);
        }
        let is_leaf = path.at.n > 0 && fork.roots == 1;
        self.ctx.record(|| Event::Polynomial {
            at: path.at,
            known: polygon.known.clone(),
            edges: polygon.edges_with_tail(),
            is_leaf,
        });
        if !is_leaf {
            self.show_assumptions(|| polygon.check_vertices(self.ctx))?;
        }
        let vertex = Vertex {
            path,
            polynomial,
            polygon,
        };
        if !is_leaf {
            (self.remark)(path.at.n);
        }
        for (edge, turns) in vertex.polygon.edges.iter().zip(&fork.edges) {
            self.edge(&vertex, edge, turns)?;
        }
        match fork.tail {
            Some(tail) if is_leaf => self.leaf(&vertex, tail),
            Some(tail) => self.last_root(&vertex, tail),
            None => Ok(()),
        }
    }

    fn edge(&self, vertex: &Vertex, edge: &Edge, turns: &[Turn]) -> Result<()> {
        let scaling = &vertex.path.scaling;
        let mut factors = Vec::new();
        let mut steps = Vec::new();
        for turn in turns {
            let (step, scaling_after) = scaling.follow(turn, edge.weighted_order(), self.ctx)?;
            // Of several terms that are taken at once, the edge has only the first.
            let factor = match step.first_shared_term() {
                Some(c) => Poly::vanishing_at(&c),
                None => scaling.factor(turn)?,
            };
            factors.push(Factor {
                polynomial: edge.homogenized(&factor),
                multiplicity: turn.next.roots,
            });
            steps.push((step, scaling_after));
        }
        self.record_edge(vertex, edge, factors);
        self.show_assumptions(|| {
            let factors: Vec<&Poly> = turns.iter().map(|turn| &turn.factor).collect();
            self.ctx.assume_distinct_roots(&factors).map(drop)
        })?;

        for (turn, (step, scaling)) in turns.iter().zip(steps) {
            let path = vertex.path.followed_by(&step, scaling)?;
            self.ctx.nested(|| {
                self.ctx.record(|| Event::Root {
                    at: vertex.path.at,
                    coefficient: step.first_shared_term().unwrap_or(step.root.clone()),
                    order: edge.slope(),
                    multiplicity: turn.next.roots,
                    conjugates: turn.factor.degree(),
                });
                self.ctx
                    .nested(|| self.substitute(vertex, &step, &path, &turn.next))
            })?;
        }
        Ok(())
    }

    /// Records the step from a vertex to the end of `path`, and all that lies beyond.
    fn substitute(&self, from: &Vertex, step: &Step, path: &Path, next: &Fork) -> Result<()> {
        if step.q > 1 {
            self.ctx.record(|| Event::EquivalentRoots {
                after: path.at,
                count: step.q,
            });
        }
        self.ctx.record(|| {
            Event::Substitution(Substitution {
                before: from.path.at,
                after: path.at,
                shift: step.shift.clone(),
                p: step.p,
                c: step.root.clone(),
                m: step.level,
            })
        });
        let size = self.f.degree_in_y() * step.root.field().degree();
        match next.tail {
            Some(tail) if next.roots == 1 && size > LARGEST_LEAF => {
                self.stop(path.at, Stop::SimpleRoot);
                self.series(path, false, tail);
                Ok(())
            }
            _ => self.vertex(path, &from.polynomial.after(step), next),
        }
    }

    /// The single root of highest order at a vertex, which the tree does not follow.
    fn last_root(&self, vertex: &Vertex, tail: Tail) -> Result<()> {
        let Some(edge) = vertex.polygon.tail_edge() else {
            let is_zero = vertex.polygon.known.has_root_zero();
            let reason = if is_zero {
                Stop::RootZero
            } else {
                Stop::FarRoot
            };
            self.stop(vertex.path.at, reason);
            self.ctx.nested(|| self.series(vertex.path, is_zero, tail));
            return Ok(());
        };
        let step = self.edge_of_height_one(vertex, &edge)?;
        let path = vertex
            .path
            .followed_by(&step, vertex.path.scaling.clone())?;
        let beyond_root = || self.substitute(vertex, &step, &path, &Fork::leaf(tail));
        self.ctx.nested(|| self.ctx.nested(beyond_root))
    }

    /// The vertex after a simple root. Its one edge gives one more term, as in Example 3.8.
    fn leaf(&self, vertex: &Vertex, tail: Tail) -> Result<()> {
        let mut path = vertex.path.clone();
        if let Some(edge) = vertex.polygon.tail_edge() {
            let step = self.edge_of_height_one(vertex, &edge)?;
            path = path.followed_by(&step, path.scaling.clone())?;
        }
        let is_exact = vertex.polygon.known.has_root_zero();
        let reason = if is_exact {
            Stop::RootZero
        } else {
            Stop::LinearTerm
        };
        self.stop(vertex.path.at, reason);
        self.series(&path, is_exact, tail);
        Ok(())
    }

    /// Records the edge and its root, and gives the step that follows that.
    fn edge_of_height_one(&self, vertex: &Vertex, edge: &Edge) -> Result<Step> {
        let root = vertex.polygon.root_of_linear_edge(edge)?;
        let factor = Factor {
            polynomial: edge.homogenized(&Poly::vanishing_at(&root)),
            multiplicity: 1,
        };
        self.record_edge(vertex, edge, vec![factor]);
        self.ctx.nested(|| {
            self.ctx.record(|| Event::Root {
                at: vertex.path.at,
                coefficient: root.clone(),
                order: edge.slope(),
                multiplicity: 1,
                conjugates: 1,
            })
        });
        Ok(Step::along(edge, root, tree::Substitution::Classical))
    }

    fn record_edge(&self, vertex: &Vertex, edge: &Edge, factors: Vec<Factor<Bivariate>>) {
        self.ctx.record(|| Event::Edge {
            at: vertex.path.at,
            edge: *edge,
            polynomial: edge.polynomial(&vertex.polygon.known.f),
            factors,
        });
    }

    /// The tree has made them already, and here they only get their lines.
    fn show_assumptions(&self, work: impl FnOnce() -> Result<()>) -> Result<()> {
        if !self.f.field().has_parameters() {
            return Ok(());
        }
        let (outcome, _) = self.ctx.nested(|| self.ctx.assuming(work));
        outcome
    }

    fn stop(&self, at: Level, reason: Stop) {
        self.ctx.record(|| Event::Stop { at, reason });
    }

    fn series(&self, path: &Path, is_exact: bool, tail: Tail) {
        let order = (!is_exact).then_some(path.k + 1);
        self.ctx.record(|| Event::Series {
            e: path.at.e,
            series: path.series.with_order(order),
            row: self.has_rows.then_some(tail.leaf + 1),
        });
    }
}

impl Path {
    fn followed_by(&self, step: &Step, scaling: Scaling) -> Result<Path> {
        let mut series = self.series.clone();
        let mut n = self.at.n + 1;
        if let Some(shift) = &step.shift {
            series = series.plus(&Series::new(self.k, shift, None));
            n += shift.support().count();
        }
        let k = self.k * step.q as i64 + step.p;
        let series = series.substituted(&step.root.field().one(), step.q)?;
        Ok(Path {
            at: Level {
                n,
                e: self.at.e * step.q,
            },
            scaling,
            series: series.plus(&Series::monomial(step.root.clone(), k)),
            k,
        })
    }
}
