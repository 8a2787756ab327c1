//! Tells the growth of the tree in the notation of Canino, Gimigliano and Idà.
//!
//! They write f_n(x, y_n) with fractional powers of x. A rational step that must rescale x to stay
//! in its field names the new variable, and is otherwise the classical one.

use super::germ::{Germ, Truncation};
use super::grow::Polygon;
use super::{Path, Step, Substitution};
use crate::algebra::{Bivariate, Context, Elem, Fraction, Message, Part, Poly, Result, Slope, message};
use crate::curve::polygon::{Edge, diagram};

/// Enough to show a textbook example's polynomials whole.
const PRECISION: usize = 96;
const TERMS_SHOWN: usize = 14;

pub struct Narrator<'a> {
    ctx: &'a Context,
    substitution: Substitution,
    n: usize,
    x: String,
    y: String,
    /// The node's variable t is shown as the e-th root of `x`.
    e: usize,
}

fn power(name: &str, exponent: Slope) -> String {
    match (*exponent.numer(), *exponent.denom()) {
        (0, _) => "1".into(),
        (1, 1) => name.into(),
        (2.., 1) => format!("{name}^{exponent}"),
        _ => format!("{name}^({exponent})"),
    }
}

/// The message for c times a power.
fn term(c: &Elem, power: String) -> Message {
    match power.as_str() {
        "1" => message![c],
        _ if c.is_one() => message![power],
        _ if (-c).is_one() && c.field().characteristic() == 0 => message!["-", power],
        _ if c.monomials().len() == 1 => message![c, "*", power],
        _ => message![Part::Factor(Fraction::number(c.clone())), "*", power],
    }
}

impl<'a> Narrator<'a> {
    /// The least precision at which polynomials are worth showing.
    pub fn precision(ctx: &Context) -> usize {
        if ctx.is_tracing() { PRECISION } else { 0 }
    }

    pub fn new(path: &Path, substitution: Substitution, ctx: &'a Context) -> Result<Narrator<'a>> {
        let (n, mut x) = (path.steps.len(), ctx.x());
        for (index, step) in path.steps.iter().enumerate().filter(|(_, step)| ctx.is_tracing() && step.q > 1) {
            if substitution == Substitution::Birational || !step.scalars()?.0.is_one() {
                x = format!("{}_{}", ctx.x(), index + 1);
            }
        }
        let y = if n == 0 { ctx.y() } else { format!("{}_{n}", ctx.y()) };
        Ok(Narrator {
            ctx,
            substitution,
            n,
            x,
            y,
            e: if substitution == Substitution::Rational { path.ramification() } else { 1 },
        })
    }

    fn formula(&self, f: &Bivariate) -> Part {
        Part::Ramified(Fraction::bivariate(f, &self.x, &self.y), self.e)
    }

    fn x_to(&self, exponent: Slope) -> String {
        power(&self.x, exponent / self.e as i64)
    }

    fn polynomial(&self, known: &Truncation) -> Message {
        let mut terms: Vec<_> = known.f.support().collect();
        terms.sort_by_key(|&(i, j)| (i + j * self.e, i));
        let cut = terms.len() > TERMS_SHOWN || known.precision.is_some();
        let shown = Bivariate::from_terms(
            known.f.field(),
            terms.into_iter().take(TERMS_SHOWN).map(|(i, j)| (i, j, known.f.coefficient(i, j))),
        );
        message![format!("f_{} = ", self.n), self.formula(&shown), if cut { " + ..." } else { "" }]
    }

    /// The tail's edge, if the precision shows it.
    fn last_edge(polygon: &Polygon) -> Option<Edge> {
        Some(Edge { top: (polygon.tail?, 1), bottom: (polygon.known.f.row(0).valuation()?, 0) })
    }

    pub fn polygon(&self, polygon: &Polygon) {
        self.ctx.note(|| {
            let edges: Vec<_> = polygon.edges.iter().copied().chain(Narrator::last_edge(polygon)).collect();
            let mut text = self.polynomial(&polygon.known);
            text.extend((!edges.is_empty()).then(|| Part::Polygon(diagram(&polygon.known.f, &edges, self.e))));
            text
        });
    }

    pub fn edge(&self, edge: &Edge, f: &Bivariate) {
        let order = edge.slope() / self.e as i64;
        self.ctx.note(|| {
            message![
                "edge of height ",
                edge.height(),
                ", roots of order ",
                order,
                format!(": g_{} = ", self.n),
                self.formula(&edge.polynomial(f))
            ]
        });
    }

    /// Names the roots c*x^r that a factor of the characteristic polynomial gives.
    pub fn root(&self, step: &Step, part: &Poly, multiplicity: usize) -> Result<()> {
        if !self.ctx.is_tracing() {
            return Ok(());
        }
        let x_power = self.x_to(Slope::new(step.p, step.q as i64));
        let mut text = message![format!("root {} = ", self.y)];
        text.extend(step.shift.iter().flat_map(|shift| message![self.formula(&Bivariate::in_x(shift.clone())), " + "]));
        if step.q == 1 {
            text.extend(term(&step.root, x_power));
        } else {
            text.extend(message![
                if x_power == "1" { "C".into() } else { format!("C*{x_power}") },
                " with C^",
                step.q,
                " = ",
                &step.root
            ]);
        }
        text.extend(match multiplicity {
            1 => message![", simple"],
            _ => message![", of multiplicity ", multiplicity],
        });
        text.extend((part.degree() > 1).then(|| Part::from(format!(", one of {} conjugates", part.degree()))));
        self.ctx.note(|| text);
        Ok(())
    }

    /// Shows the step that ends `path`, and for a simple root why the path stops.
    pub fn substitution(&self, path: &Path, germ: &Germ, multiplicity: usize) -> Result<()> {
        let Some(step) = path.steps.last().filter(|_| self.ctx.is_tracing()) else { return Ok(()) };
        let next = Narrator::new(path, self.substitution, self.ctx)?;
        let unit = |centre: &Elem| Part::Factor(Fraction::univariate(&Poly::vanishing_at(&-centre), &next.y));
        let times = |k: i64| if k == 0 { String::new() } else { format!("{}*", next.x_to(Slope::from(k))) };
        let (mut old_x, mut old_y) =
            (message![next.x_to(Slope::from((step.q * self.e) as i64))], message![times(step.p)]);
        if self.substitution == Substitution::Rational {
            let (c, b) = step.scalars()?;
            old_x = term(&c.pow(self.e as u64), next.x.clone());
            old_y.push(unit(&b));
        } else {
            let (u, v) = step.bezout();
            let unit_to = |k: i64| message![unit(&step.root), power("", Slope::from(k))];
            old_x.extend(if v == 0 { Vec::new() } else { [message!["*"], unit_to(v)].concat() });
            old_y.extend(if u == 0 { message!["1"] } else { unit_to(u) });
        }
        let shift = if step.shift.is_some() { "those terms + " } else { "" };
        let renamed =
            if next.x == self.x { Vec::new() } else { [message![&self.x, " = "], old_x, message![" and "]].concat() };
        let division =
            if step.level == 0 { String::new() } else { format!(", divide by {}", next.x_to(Slope::from(step.level))) };
        self.ctx
            .note(|| [message!["put "], renamed, message![&self.y, " = ", shift], old_y, message![division]].concat());
        if multiplicity == 1 {
            let known = germ.to(PRECISION, self.ctx)?;
            self.ctx.note(|| next.polynomial(&known));
            next.stop(&known);
        }
        Ok(())
    }

    fn stop(&self, known: &Truncation) {
        self.ctx.note(|| match known.precision.is_none() && known.f.row(0).is_zero() {
            true => message![format!("stop: {} divides f_{}, so the series ends here", self.y, self.n)],
            false => message![format!(
                "stop: f_{} has a term in {} alone of degree 1, so the rest of the series is unique",
                self.n, self.y
            )],
        });
    }

    pub fn tail(&self, polygon: &Polygon) -> Result<()> {
        let f = &polygon.known.f;
        if !self.ctx.is_tracing() || polygon.tail.is_none() {
            return Ok(());
        }
        let Some(edge) = Narrator::last_edge(polygon) else {
            match polygon.known.precision {
                None => self.stop(&polygon.known),
                Some(_) => {
                    self.ctx.note(|| message!["stop: one more root lies beyond every edge, so it is simple and unique"])
                }
            }
            return Ok(());
        };
        self.edge(&edge, f);
        let c = -f.coefficient(edge.bottom.0, 0).over(&f.coefficient(edge.top.0, 1))?;
        self.ctx.nested(|| {
            self.ctx.note(|| {
                [message![format!("root {} = ", self.y)], term(&c, self.x_to(edge.slope())), message![", simple"]]
                    .concat()
            });
            self.ctx.nested(|| {
                self.ctx.note(|| message!["stop: the edge has height 1, so the rest of the series is unique"])
            });
        });
        Ok(())
    }
}
