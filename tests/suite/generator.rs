//! Hard inputs, as text.
//!
//! A seed names an input only as long as the decisions keep their order.

use std::ops::Range;

use super::choices::Choices;

/// The first primes that npsh reduces by; as coefficients they make those primes unlucky.
const UNLUCKY: [&str; 3] = ["4611686018427388039", "101", "(1 + 4611686018427388039)"];

/// The pairs (p, k) of the fields GF(p^k). GF(2) comes twice as often as the others.
const FINITE_FIELDS: [(usize, usize); 7] =
    [(2, 1), (2, 1), (3, 1), (3, 2), (5, 1), (7, 1), (101, 1)];

const DEGENERATE_CURVES: [&str; 9] = [
    "x",
    "y",
    "(x*y)",
    "(x + y)",
    "(x*y - 1)",
    "(x^2 + y^2)",
    "(y^3 - 2*x^3)",
    "(x*(x - 1)*y)",
    "(y^2 - 2)",
];

pub struct Generator {
    choices: Choices,
    /// The algebraic numbers or parameters that may appear as coefficients.
    symbols: &'static [&'static str],
    /// The option that names a finite field, with its comma, to end a command's arguments.
    pub over: String,
    characteristic: usize,
}

impl Generator {
    pub fn rational(choices: Choices) -> Generator {
        Generator {
            choices,
            symbols: &[],
            over: String::new(),
            characteristic: 0,
        }
    }

    /// Some coefficients have the parameter a, and now and then b or an algebraic number beside it.
    pub fn with_parameters(choices: Choices) -> Generator {
        let mut generator = Generator::rational(choices);
        generator.symbols = match generator.choices.case(8) {
            0 | 1 => &["a", "b", "(a - b)"],
            2 => &["a", "sqrt(2)", "(a - sqrt(2))"],
            3 => &["a", "(1/(a - 1))", "(a^2 - 2)"],
            // These vanish at the integers that are tried first for typical ones.
            4 => &["(a - 3)", "(a^2 - 9)", "(a - 3)*(a + 7)"],
            _ => &["a", "a", "(a - 1)", "(a + 2)"],
        };
        generator
    }

    /// Over Q half of the time, and else over a number field or a finite field.
    pub fn in_any_field(choices: Choices) -> Generator {
        let mut generator = Generator::rational(choices);
        match generator.choices.case(20) {
            0 => generator.symbols = &["sqrt(2)", "(1 - sqrt(2))"],
            1 => generator.symbols = &["I"],
            2 => generator.symbols = &["root(z^3 - z - 1)"],
            3 => {
                generator.symbols = &["root(z^2 + z + 1)"];
                generator.over = ", over = GF(2)".into();
                generator.characteristic = 2;
            }
            4..10 => {
                let (p, k) = generator.pick(&FINITE_FIELDS);
                generator.over = format!(", over = GF({p}^{k})");
                generator.characteristic = p;
            }
            _ => {}
        }
        generator
    }

    pub fn number(&mut self, range: Range<usize>) -> usize {
        self.choices.number(range)
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.number(0..options.len())]
    }

    /// Mostly a small integer.
    pub fn coefficient(&mut self) -> String {
        match self.choices.case(80) {
            0 => self.pick(&UNLUCKY).into(),
            1 => "(10^20 + 7)".into(),
            2..5 if self.characteristic == 0 => {
                let numerator = self.choices.integer(1..9);
                let denominator = self.choices.integer(2..7);
                format!("({numerator}/{denominator})")
            }
            5..25 if !self.symbols.is_empty() => self.pick(self.symbols).into(),
            _ => format!("({})", self.pick(&[1, 1, -1, -1, 2, -2, 3, -5])),
        }
    }

    /// A sum of terms, each with a degree from 1 to `max_degree`.
    pub fn sparse(&mut self, variables: &[&str], max_degree: usize, terms: usize) -> String {
        let mut sum = Vec::new();
        for _ in 0..terms {
            let mut factors = vec![self.coefficient(), self.pick(variables).into()];
            let degree = self.number(1..max_degree + 1);
            for _ in 1..degree {
                factors.push(self.pick(variables).into());
            }
            sum.push(factors.join("*"));
        }
        format!("({})", sum.join(" + "))
    }

    /// Mostly a curve through the origin. The families share a coefficient c and an exponent k.
    pub fn curve(&mut self) -> String {
        let terms = self.number(2..6);
        let c = self.coefficient();
        let k = self.number(1..4);
        match self.choices.case(12) {
            0 | 1 => self.with_high_contact(),
            2 => self.with_deep_tower(&c, k),
            3 => self.with_conjugate_singularities(&c, k),
            4 => self.with_poles(k),
            5 => self.with_wild_ramification(),
            6 => self.with_repeated_factor(k),
            7 => self.pick(&DEGENERATE_CURVES).into(),
            8 => self.with_triple_point(&c, k, terms),
            _ => self.sparse(&["x", "y"], 6, terms),
        }
    }

    /// Two cusps along one smooth branch, perhaps joined by a term of high order.
    fn with_high_contact(&mut self) -> String {
        let y = format!("(y + {})", self.sparse(&["x"], 4, 2));
        let first = self.cusp(&y);
        let second = self.cusp(&y);
        let c = self.number(0..2);
        let order = self.number(6..14);
        format!("({first}*{second} + {c}*x^{order}*y)")
    }

    fn cusp(&mut self, y: &str) -> String {
        let m = self.number(1..4);
        let c = self.coefficient();
        let n = self.number(1..8);
        format!("({y}^{m} + {c}*x^{n})")
    }

    /// The first edge has a repeated root, so a second extension stands on the first.
    fn with_deep_tower(&mut self, c: &str, k: usize) -> String {
        let d = self.coefficient();
        let i = 2 * k + self.number(0..3);
        let j = self.number(0..2);
        format!("((y^2 + {c}*x^{k})^2 + {d}*x^{i}*y^{j})")
    }

    /// Singular where both p(x) and q(y) vanish.
    fn with_conjugate_singularities(&mut self, c: &str, k: usize) -> String {
        let p = self.pick(&["(x^2 - 2)", "(x^2 + x)", "(x^3 - x - 1)"]);
        let q = self.pick(&["y", "y", "(y^2 + 1)"]);
        let d = self.coefficient();
        let n = self.number(2..5);
        format!("({q}^2 + {c}*{p}^{k}*{q} + {d}*{p}^{n})")
    }

    /// The leading coefficient in y vanishes at x = 0.
    fn with_poles(&mut self, k: usize) -> String {
        let leading = self.sparse(&["x"], 3, 2);
        let degree = k + 2;
        let rest = self.sparse(&["x", "y"], 3, 3);
        let constant = self.number(0..2);
        format!("({leading}*y^{degree} + {rest} + {constant})")
    }

    /// In a small characteristic p, the degree in y is p.
    fn with_wild_ramification(&mut self) -> String {
        let degree = self.characteristic.clamp(2, 5);
        let i = self.number(0..3);
        let rest = self.sparse(&["x"], 7, 2);
        format!("(y^{degree} + x^{i}*y + {rest})")
    }

    fn with_repeated_factor(&mut self, multiplicity: usize) -> String {
        let repeated = self.sparse(&["x", "y"], 2, 2);
        let other = self.sparse(&["x", "y"], 3, 3);
        format!("({repeated}^{multiplicity}*{other})")
    }

    fn with_triple_point(&mut self, c: &str, k: usize, terms: usize) -> String {
        let rest = self.sparse(&["x", "y"], 5, terms);
        format!("((y + {c}*x^{k})^3 + x^3*{rest})")
    }

    /// Of degree at most 5, for the commands whose answers have a much higher degree.
    pub fn small_curve(&mut self) -> String {
        let terms = self.number(2..6);
        let rest = self.sparse(&["x", "y"], 4, terms);
        match self.choices.case(6) {
            0 => self.pick(&DEGENERATE_CURVES).into(),
            1 => format!("({}*{})", self.cusp("y"), self.sparse(&["x", "y"], 1, 2)),
            2 => format!("(x*y + x*{rest} + y^3)"),
            _ => format!("({rest} + {})", self.coefficient()),
        }
    }

    /// Two rational functions of t, which may trace their curve more than once.
    pub fn parametrization(&mut self) -> String {
        let parameter = self.pick(&["t", "t", "t", "(t^2)", "(t + 1/t)"]);
        let mut coordinate = || {
            let numerator = self.sparse(&[parameter], 3, 2);
            let term = self.sparse(&[parameter], 2, 1);
            let exponent = self.number(0..2);
            format!("{numerator}/({term} + 1)^{exponent}")
        };
        format!("({}, {})", coordinate(), coordinate())
    }

    /// A function of x with roots, perhaps nested, and perhaps with terms that cancel.
    pub fn radicals(&mut self) -> String {
        let first = self.root("0");
        let second = self.root("0");
        match self.choices.case(4) {
            0 => format!("({first} - {second})/x"),
            1 => format!("{first}*{second}"),
            2 => format!("1/(1 + x*{first})"),
            _ => self.root(&first),
        }
    }

    fn root(&mut self, inner: &str) -> String {
        let terms = self.sparse(&["x"], 3, 2);
        let constant = self.pick(&[0, 1, 1, 2, -4]);
        let exponent = self.pick(&["1/2", "1/2", "1/3", "3/2"]);
        format!("({terms} + {constant} + {inner})^({exponent})")
    }

    /// A triangular set in x < y < z; mostly a regular chain.
    pub fn chain(&mut self) -> String {
        let lower = self.polynomial_of_chain("y", &["x"]);
        let upper = self.polynomial_of_chain("z", &["x", "y"]);
        let multiplicity = self.pick(&[1, 1, 1, 2]);
        format!("[({lower})^{multiplicity}, {upper}]")
    }

    fn polynomial_of_chain(&mut self, main: &str, lower_variables: &[&str]) -> String {
        let initial = self.sparse(lower_variables, 2, 2);
        let degree = self.number(1..3);
        let constant = self.number(0..2);
        let second = self.sparse(lower_variables, 2, 1);
        let rest = self.sparse(lower_variables, 3, 2);
        let below = degree - 1;
        format!("({initial} + {constant})*{main}^{degree} + {second}*{main}^{below} + {rest}")
    }

    /// Equations in x, y and z, some with a factor in common; mostly of dimension at most one.
    pub fn system(&mut self) -> String {
        let variables = ["x", "y", "z"];
        let shared = self.sparse(&variables, 2, 2);
        let count = self.number(2..4);
        let mut equations = Vec::new();
        for index in 0..count {
            let terms = self.sparse(&variables, 2, 2);
            let constant = self.number(0..2);
            let own = format!("({terms} + {constant})");
            if index > 0 && self.choices.coin() {
                equations.push(format!("{own}*{shared}"));
            } else {
                equations.push(own);
            }
        }
        format!("[{}]", equations.join(", "))
    }
}
