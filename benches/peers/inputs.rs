//! The curves and chains that are timed: those of Böhm et al., and generated families.

/// The denominators of their series are powers of 2 and of 3.
pub const QUINTICS: [&str; 2] = [
    "y^5 - 2*x*y^3 + 3*x^2*y^2 + 2*y - x - x^3",
    "y^5 + x*y^3 - 2*x^2*y^2 + 3*y - x + 2*x^3",
];

/// Curves with the parameters a and b.
pub const FAMILIES: [&str; 4] = [
    "y^2 - x^5 - a*x - b",
    "y^4 + a*x*y^2 + b*x^2*y + x^5",
    "y^5 - x^2*(x - 1)^3*(x - a)*(x - b)^4",
    "(y^2 - x^3)^2 + a*x^5*y + x^7",
];

pub const WEIERSTRASS: &str = "y'^2 = 4*y^3 - 2*y + 1";

/// The curves that Böhm et al. time: a product of branches through the origin, plus a power of y.
pub fn boehm_curves() -> Vec<String> {
    let shared = "(y^4 + 3*x^3*y + x^4)*(y^7 + 6*x^4*y^3 + 2*x*y + x^7)";
    let first = format!("{shared}*(y^5 + 7*x*y - 4*x^2)");
    let second = format!("{shared}*(y^9 + 7*x*y^2 - 4*x^2)");
    let third = "(y^4 + x^4)*(y^7 + 2*x*y + x^2)*(y^5 + 7*x^3)*(y^3 - x^2)";
    let fourth = format!("{shared}*(y^5 + 7*x^3)*(y^3 - 4*x^2)");
    let curve = |product: &str, degree| format!("{product}*(y^3 + x^2)*(y^2 - x^3) + y^{degree}");
    vec![
        curve(&first, 30),
        curve(&first, 100),
        curve(&second, 30),
        curve(third, 30),
        curve(third, 100),
        curve(&fourth, 30),
        curve(&fourth, 100),
    ]
}

/// A curve of degree n in y, with singular points above 0, 1 and both roots of a quadratic p.
pub fn spread_curve(n: usize) -> String {
    let w = "(y - x^2)";
    let p = format!("(x^2 - {})", [2, 3, 5][n % 3]);
    format!("{w}^{n} + {p}^2*(x - 1)*{w}^4 - x^3*{p}^4*(x - 1)^3")
}

/// A chain in x < y < z < u < v, whose initials are x*(x + k), y, z and z.
pub fn nested_chain(k: usize) -> [String; 4] {
    [
        format!("(x^2 + {k}*x)*y^2 + 2*x^2*y - x^4 + 3*x^3"),
        format!("y*z^2 + {k}*x*y*z - 2*x*y^2 + x^3"),
        "z*u^2 - 3*x*z*u + 2*y*z + y^3".into(),
        format!("z*v^2 + y*v - {k}*y*u + 2*z"),
    ]
}

/// A polynomial in brackets, with every term up to a total degree, and coefficients of one digit.
pub fn dense(variables: &[&str], degree: usize, seed: u64) -> String {
    terms_up_to(variables, degree, &mut fastrand::Rng::with_seed(seed))
}

fn terms_up_to(variables: &[&str], degree: usize, rng: &mut fastrand::Rng) -> String {
    let Some((x, others)) = variables.split_first() else {
        let sign = if rng.bool() { "" } else { "-" };
        return format!("({sign}{})", rng.u8(1..10));
    };
    let term = |k| format!("{}*{x}^{k}", terms_up_to(others, degree - k, rng));
    let terms: Vec<_> = (0..=degree).map(term).collect();
    format!("({})", terms.join(" + "))
}
