//! The jobs on which npsh is timed beside a peer.

use super::inputs::{FAMILIES, QUINTICS, boehm_curves, dense, nested_chain, spread_curve};
use super::process::Peer;

/// One row of the table.
pub struct Job {
    pub name: &'static str,
    pub peer: Peer,
    pub races: Vec<Race>,
}

/// One input, in both systems.
pub struct Race {
    /// What npsh runs.
    pub call: String,
    /// An expression in the call's result R, whose value the peer's script prints last.
    pub figure: String,
    pub peer_script: String,
}

pub fn jobs() -> Vec<Job> {
    let boehm = boehm_curves();
    let spread = [11, 13, 15, 17].map(spread_curve);
    vec![
        Job {
            name: "start-up",
            peer: Peer::Gp,
            races: vec![start_up()],
        },
        Job {
            name: "100 terms of a branch",
            peer: Peer::Singular,
            races: QUINTICS.map(short_branch).into(),
        },
        Job {
            name: "3,000 terms of a branch",
            peer: Peer::Gp,
            races: QUINTICS.map(long_branch).into(),
        },
        Job {
            name: "local basis, Böhm et al.",
            peer: Peer::Singular,
            races: boehm
                .iter()
                .map(|f| basis(f, ", at = 0", AT_ORIGIN))
                .collect(),
        },
        Job {
            name: "global basis, Böhm et al.",
            peer: Peer::Singular,
            races: boehm.iter().map(|f| basis(f, "", AT_ORIGIN)).collect(),
        },
        Job {
            name: "global basis, spread points",
            peer: Peer::Singular,
            races: spread.iter().map(|f| basis(f, "", "")).collect(),
        },
        Job {
            name: "genus, spread points",
            peer: Peer::Singular,
            races: spread.iter().map(|f| genus(f)).collect(),
        },
        Job {
            name: "genus, parameters",
            peer: Peer::Singular,
            races: FAMILIES.map(generic_genus).into(),
        },
        Job {
            name: "limit points",
            peer: Peer::Singular,
            races: (1..=3).map(limit_points).collect(),
        },
        Job {
            name: "absolute components",
            peer: Peer::Singular,
            races: [3, 4, 6].map(components).into(),
        },
        Job {
            name: "common points",
            peer: Peer::Gp,
            races: [8, 12, 16].map(intersections).into(),
        },
        Job {
            name: "implicit equation",
            peer: Peer::Gp,
            races: [15, 25, 35].map(implicit_equation).into(),
        },
    ]
}

/// Tells Singular that the curve is irreducible, and has it look only at the origin.
const AT_ORIGIN: &str = r#", "isIrred", "atOrigin""#;

fn start_up() -> Race {
    Race {
        call: "1 + 1".into(),
        figure: "R".into(),
        peer_script: "print(1 + 1); quit".into(),
    }
}

fn short_branch(f: &str) -> Race {
    let body = format!("list L = puiseux({f}, 100, 1); matrix c = coeffs(L[1][1], x); c[100, 1];");
    branch(f, 100, singular_script("puiseuxexpansions", "x, y", &body))
}

/// PARI/GP runs Newton's iteration, which doubles the precision n at each step.
fn long_branch(f: &str) -> Race {
    let step = "n = min(2*n, 3000); s = truncate(s) + O(x^n); s -= subst(f, y, s)/subst(g, y, s)";
    let script = format!(
        "y = varhigher(\"y\"); f = {f}; g = deriv(f, y); s = 0; n = 1;\n\
         while(n < 3000, {step});\n\
         print(s); print(polcoef(s, 2999)); quit"
    );
    branch(f, 3000, script)
}

/// The figure is the last coefficient.
fn branch(f: &str, order: usize, peer_script: String) -> Race {
    Race {
        call: format!("branches({f}, order = {order})"),
        figure: format!("coeff(R.places[1].y, t, {})", order - 1),
        peer_script,
    }
}

/// Each system's options end its arguments, and start with their comma.
fn basis(f: &str, options: &str, peer_options: &str) -> Race {
    let body = format!("list L = integralBasis({f}, 2{peer_options}); deg(L[2]);");
    Race {
        call: format!("integral_basis({f}{options})"),
        figure: "degree(R.basis[len(R.basis)].denominator)".into(),
        peer_script: singular_script("integralbasis", "x, y", &body),
    }
}

fn genus(f: &str) -> Race {
    Race {
        call: format!("genus({f})"),
        figure: "R".into(),
        peer_script: singular_script("normal", "x, y", &format!("genus({f});")),
    }
}

/// Singular gives the generic genus alone, and npsh its conditions too.
fn generic_genus(f: &str) -> Race {
    let ring = "ring r = (0, a, b), (x, y), dp";
    Race {
        call: format!("genus({f})"),
        figure: "R.genus".into(),
        peer_script: format!("LIB \"normal.lib\"; {ring}; genus({f}); quit;"),
    }
}

/// Singular saturates by each factor of the initials, and counts the classes of points of that
/// closure at which an initial vanishes.
fn limit_points(k: usize) -> Race {
    let chain = nested_chain(k).join(", ");
    let body = format!(
        "ideal J = {chain}; \
         ideal F = x, x + {k}, y, z; \
         for (int i = 1; i <= 4; i++) {{ J = sat(J, F[i]); }} \
         size(minAssGTZ(std(J + x*(x + {k})*y*z)));"
    );
    Race {
        call: format!("limits([{chain}], vars = [x, y, z, u, v])"),
        figure: "len(R.points)".into(),
        peer_script: singular_script("primdec", "v, u, z, y, x", &body),
    }
}

/// The curve is a norm, of a quartic over a field of degree n. The figure is that degree.
fn components(n: usize) -> Race {
    let [g, h] = [1, 2].map(|seed| dense(&["x", "y"], 4, seed));
    let f = format!("{g}^{n} - {g}*{h}^{} - 3*{h}^{n}", n - 1);
    let body = format!("def S = absFactorize({f}); setring S; absolute_factors[4];");
    Race {
        call: format!("components({f})"),
        figure: "R.components[1].conjugates".into(),
        peer_script: singular_script("absfact", "x, y", &body),
    }
}

/// PARI/GP factors the resultant, which gives only the abscissas. The figure is the classes.
fn intersections(degree: usize) -> Race {
    let [f, g] = [1, 2].map(|seed| dense(&["x", "y"], degree, seed));
    Race {
        call: format!("intersections({f}, {g})"),
        figure: "len(R.points)".into(),
        peer_script: format!("F = factor(polresultant({f}, {g}, y)); print(F); print(#F~); quit"),
    }
}

/// The figure is the degree in y.
fn implicit_equation(degree: usize) -> Race {
    let [p, q, r] = [1, 2, 3].map(|seed| dense(&["t"], degree, seed));
    let resultant = format!("polresultant({p} - x*{r}, {q} - y*{r}, t)");
    Race {
        call: format!("implicitize(({p}/{r}, {q}/{r}))"),
        figure: "degree(R, y)".into(),
        peer_script: format!("f = {resultant}; print(f); print(poldegree(f, y)); quit"),
    }
}

fn singular_script(library: &str, variables: &str, body: &str) -> String {
    format!("LIB \"{library}.lib\"; ring r = 0, ({variables}), dp; short = 0; {body} quit;")
}
