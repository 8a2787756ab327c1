//! The pages on the language and the program. Each is a short form of a part of the manual.

use super::page::{Entry, Page};
use crate::render::{Format, Style};

pub struct Topic {
    /// The words that find it. `help` lists the first.
    pub names: &'static [&'static str],
    title: &'static str,
    text: &'static str,
    /// Things to type, each with its meaning.
    list: &'static [(&'static str, &'static str)],
    /// Inputs that `help` runs one after another. None may write a file.
    pub examples: &'static [&'static str],
    format: Format,
}

pub fn page(word: &str, style: Style) -> Option<Page> {
    let word = word.to_lowercase();
    let topic = TOPICS.iter().find(|topic| topic.names.contains(&&*word))?;
    let entry = |&(label, text): &(&str, &str)| Entry::new(label, text);
    let mut page = Page::new(style);
    page.heading(topic.title);
    page.paragraph(topic.text);
    if !topic.list.is_empty() {
        page.text += "\n";
        page.list(&topic.list.iter().map(entry).collect::<Vec<_>>());
    }
    page.examples = topic.examples;
    page.example_format = topic.format;
    Some(page)
}

#[rustfmt::skip]
pub const TOPICS: &[Topic] = &[
    Topic {
        names: &[
            "language", "statements", "syntax", "ans", "list", "forget", "help", "quit", "exit",
        ],
        title: "The language",
        text: "Type a formula as on paper: 2x^2y is 2*x^2*y, and a name that is not bound is a \
               variable. [a, b] is a list and (a, b) a point. In a call, name = value sets an \
               option. A line goes on while a bracket is open or it ends in an operator. `;` \
               separates statements, and `#` starts a comment. `help families` has functions and \
               loops.",
        list: &[
            ("name = value", "binds a name; x, y, z, t, X, Y, Z and I cannot be bound"),
            ("parameters rate, k", "declares names as parameters of curves"),
            ("value", "prints it, and binds `ans` to it"),
            ("trace command(...)", "shows the steps, then the result"),
            ("assert a == b", "fails unless the two are equal"),
            ("time statement", "also says how long it took"),
            ("load \"f.np\"", "runs a script, or brings back saved bindings"),
            ("save \"f.np\"", "writes the bindings to a file"),
            ("list", "shows the bindings"),
            ("forget name", "drops a binding"),
            ("help name, ?name", "explains a command, an option, a part or a topic"),
            ("quit, exit", "leaves; so does Ctrl-D"),
        ],
        examples: &["f = y^2 - x^3 + 2x; subs(f, x = 1)", "ans^2"],
        format: Format::Text,
    },
    Topic {
        names: &["curves", "projective", "epsilon"],
        title: "Ways to write a curve",
        text: "Every command on a plane curve takes each of these. One that needs an affine curve \
               takes the chart z = 1, or that of its point, and the result says so. Its part .chart \
               then has the .unit variable and the two .vars that are left. An equation with \
               denominators stands for its numerator, and any further letter is a parameter \
               (`help parameters`). `curve` keeps a curve with its variables and its field. For \
               space curves see `help chains`.",
        list: &[
            ("y^2 = x^3 - x", "an equation or a polynomial, in x, y or X, Y"),
            ("y^2*z - x^3", "a form in x, y, z, in X, Y, Z or in x0, x1, x2"),
            ("(t^2, t^3)", "the curve that two rational functions trace"),
            ("G(z) = 1 + z*G(z)^2", "an unknown function and its variable"),
            ("eps*x^3 + x - 1", "an unknown that depends on eps, or on ε"),
            ("vars = (u, v)", "other variables; three for a form"),
            ("at = (0 : 1 : 0)", "a projective point; S.points[1] will do too"),
        ],
        examples: &["genus(x^4 + y^4 = z^4)", "delta((t^4, t^6 + t^7))", "puiseux(eps*x^2 + x - 1)"],
        format: Format::Text,
    },
    Topic {
        names: &["parameters", "parameter", "provided", "generic"],
        title: "Parameters",
        text: "An unbound letter in a curve, a differential equation or a chain is a parameter. The \
               result is the generic one, and holds wherever none of the polynomials after \
               `provided` is 0. `trace` shows where each is assumed. Its parts .parameters and \
               .provided list the two. With one parameter, `cases` gives the result at every \
               other value too.",
        list: &[
            ("a, c1, x_0, λ", "parameters, if both variables occur or `vars` names them"),
            ("ax^2, bxy", "products, in the arguments of a command on a plane curve"),
            ("parameters rate, k", "declares any names; words made of declared letters are products"),
            ("subs(f, a = 2)", "gives one a value"),
        ],
        examples: &[
            "genus(y^2 = x^3 + ax + b)",
            "cases(milnor(y^2 = x^3 + ax^2))",
            "parameters rate; solve_aode(y' = rate*y, at = 1, order = 3)",
        ],
        format: Format::Text,
    },
    Topic {
        names: &["families", "functions", "loops", "for", "in", "if", "else", "and", "or", "not"],
        title: "Families",
        text: "Arguments and the names of loops are local, x and y included. Other names in a \
               function keep the values that they had at its definition. Comparisons are exact. A \
               long loop shows its progress, and Ctrl-C stops it.",
        list: &[
            ("f(a, b) = value", "defines a function, which may call itself"),
            ("a..b", "the list of the integers from a to b"),
            ("[v for k in L if c]", "a list; `for` and `if` may repeat"),
            ("v if c else w", "one of two values"),
            ("<, <=, >, >=", "compare real numbers"),
            ("==, !=, and, or, not", "make conditions"),
        ],
        examples: &[
            "fermat(n) = x^n + y^n - 1",
            "[genus(fermat(n)) for n in 3..6]",
            "[k for k in 1..12 if sqrt(k) < 3 and mod(k, 2) == 1]",
        ],
        format: Format::Text,
    },
    Topic {
        names: &["arithmetic", "o", "radicals"],
        title: "Arithmetic of series and radicals",
        text: "O(t^5) stands for the terms from t^5 on. Taken out of a result, a series is in t. Series \
               with O-terms add, multiply, divide, take powers and roots, and go into `subs` \
               and `diff`. The O-term of the answer is true, and as high as the operands allow. \
               Where no term can be known, it is an error. A printed series can be typed back in.",
        list: &[
            ("1 + t + O(t^3)", "a series at 0"),
            ("O((x - 1)^2)", "an O-term at x = 1"),
            ("O(1/x, x = infinity)", "one at infinity"),
            ("s.terms, s.order", "the pairs [exponent, coefficient]; the exponent of O"),
            ("sqrt(1 - x), x^(3/2)", "principal roots of a formula"),
        ],
        examples: &[
            "1/(1 - t - t^2 + O(t^5))",
            "f = y^2 - x^2 - x^3; B = branches(f).places[1]; subs(f, x = B.x, y = B.y)",
            "subs(y^2 - x^3, y = x^(3/2))",
        ],
        format: Format::Text,
    },
    Topic {
        names: &["numbers", "number", "where"],
        title: "Numbers",
        text: "Every number is exact: a rational, or one definite complex root of a polynomial. So \
               there is no pi. A number that you bind is printed by its name; for any other, npsh \
               may make up a name, and explains it in a line that starts with `where`.",
        list: &[
            ("0.25, 1e-3", "the fractions 1/4 and 1/1000"),
            ("I", "the imaginary unit"),
            ("sqrt(2), 2^(1/3)", "principal roots"),
            ("root(p)", "a root of an irreducible polynomial"),
            ("where a^2 - 2 = 0", "binds a to a root, as under a result"),
            ("approx(a, 30)", "decimals, with every digit correct"),
        ],
        examples: &["sqrt(2)*sqrt(3) == sqrt(6)", "r = root(z^3 - z - 1); 1/r", "approx(r, 30)"],
        format: Format::Text,
    },
    Topic {
        names: &["fields", "field"],
        title: "Fields",
        text: "A command works over the field that the numbers of its input generate, and extends \
               it as the answer needs. The option `over` chooses a larger field, or a finite one. \
               In characteristic p, a Puiseux series exists only if p does not divide its \
               ramification index; `resolve` and `genus` need no series. Chains and differential \
               equations are in characteristic 0.",
        list: &[
            ("over = Q", "the rationals, with the numbers of the input"),
            ("over = sqrt(2)", "the same with that number adjoined"),
            ("over = GF(7)", "the integers modulo 7"),
            ("over = GF(49)", "the field with 49 elements"),
        ],
        examples: &[
            "factor(x^4 + 1, over = I)",
            "factor(x^4 + 1, over = GF(3))",
            "[genus(y^2 = x^3 + x + 1), genus(y^2 = x^3 + x + 1, over = GF(31))]",
        ],
        format: Format::Text,
    },
    Topic {
        names: &["results", "parts", "conjugates"],
        title: "Results",
        text: "A result prints as a table, and has parts that a dot selects. `help` on its command \
               lists them, and Tab completes them. Lists count from 1. Objects that differ only in \
               the choice of a root of an irreducible polynomial are conjugates, and share a row: \
               `where a^2 - 2 = 0` says that the row holds for each root a. A number that you \
               take out is one of them, and the option `digits` shows them all.",
        list: &[],
        examples: &[
            "B = branches(y^2 = 2*x^2 + x^3, terms = 2); B",
            "B.places[1].conjugates",
            "B.places[1].tangent",
        ],
        format: Format::Text,
    },
    Topic {
        names: &["chains", "chain", "systems"],
        title: "Regular chains",
        text: "`vars` orders the variables, smallest first. The main variable of a polynomial is \
               the largest in it, and its initial is its leading coefficient in that variable. In \
               a regular chain the main variables differ, and no initial is a zero divisor modulo \
               the polynomials below it. The chain stands for its solutions at which no initial \
               vanishes; their closure adds the limit points. A variable that is main in no \
               polynomial is free, and the dimension is the number of those.",
        list: &[],
        examples: &[
            "D = decompose([x*z - y^2, y*z - x^3], vars = [x, y, z]); D",
            "limits(D.chains[2]).points[1].coordinates",
        ],
        format: Format::Text,
    },
    Topic {
        names: &["traces", "trace"],
        title: "Traces",
        text: "`trace` before a command shows the steps of its algorithm, in the terms of its \
               paper (`help papers`), and then the same result as without it. The steps of the \
               arguments are left out. With --json the steps come as data, and with --latex they \
               are typeset.",
        list: &[],
        examples: &["trace genus(y^2 = x^5 - 1)", "trace branches((y - x)^2 - x^3)"],
        format: Format::Text,
    },
    Topic {
        names: &["scripts", "files", "transcripts", "load", "save", "assert", "time"],
        title: "Scripts and files",
        text: "A script is a file of statements, and stops at its first error. A transcript has \
               each input after its prompt, and then its output. The lines that start with npsh \
               are typed in your system's shell.",
        list: &[
            ("npsh f.np", "runs a script"),
            ("npsh -e 'text'", "runs the statements in the text"),
            ("npsh --echo f.np", "prints the transcript of a script"),
            ("npsh --check f.txt", "replays a transcript, and shows what differs"),
            ("npsh --update f.txt", "rewrites its outputs"),
            ("load \"f.np\"", "runs a script, or brings back saved bindings"),
            ("save \"f.np\"", "writes the bindings to a file"),
            ("assert a == b", "fails, and shows both sides, unless they are equal"),
            ("time statement", "also says how long it took"),
        ],
        examples: &["assert genus(x^4 + y^4 = 1) == 3  # true, so it prints nothing"],
        format: Format::Text,
    },
    Topic {
        names: &["json"],
        title: "JSON",
        text: "Started as `npsh --json`, npsh prints one object on one line for each value, and \
               for an error. It has a `kind`, the parts of the result as its keys, and a `field` \
               that defines the names of its algebraic numbers. Counts are integers, and other \
               numbers and formulas are strings. These examples are printed in that way.",
        list: &[],
        examples: &["genus(y^2 = x^3 - x)", "(x + 1/2)^2"],
        format: Format::Json,
    },
    Topic {
        names: &["latex"],
        title: "LaTeX",
        text: "Started as `npsh --latex`, npsh prints results, traces and pictures as LaTeX, to \
               \\input into a document. Formulas in LaTeX can also be pasted in, with or without \
               that flag. These examples are printed in that way.",
        list: &[],
        examples: &["factor(x^4 - 1/4)", "y^{2} - \\frac{1}{4} x^{3}"],
        format: Format::Latex,
    },
    Topic {
        names: &["keys", "prompt", "history"],
        title: "Keys at the prompt",
        text: "Inside a call, a dim hint shows the arguments and options that are left. A pasted \
               transcript runs its inputs, and drops its old output.",
        list: &[
            ("Enter", "runs the input; if that is not complete, goes on after `...`"),
            ("Alt-Enter", "adds a line"),
            ("Tab", "completes a name, an option, its value, a part or a file; twice, lists them"),
            ("Up, Ctrl-R", "brings back an earlier input; searches for one"),
            ("Right", "accepts the dim rest of an earlier input"),
            ("Ctrl-C", "drops the input, or stops the computation and keeps the bindings"),
            ("Ctrl-D", "leaves, on an empty line"),
        ],
        examples: &[],
        format: Format::Text,
    },
    Topic {
        names: &["papers", "references"],
        title: "The papers",
        text: "These commands follow five papers, and `trace` shows their steps. In the source of \
               npsh, the folder scripts has the papers' examples, and docs/references.md cites \
               them.",
        list: &[
            ("branches", "Canino, Gimigliano and Idà, The Newton-Puiseux algorithm and triple \
                          points for plane curves; also `puiseux` and `triple_point`"),
            ("resolve", "Kozen, Efficient resolution of singularities of plane curves"),
            ("integral_basis", "Böhm, Decker, Laplagne and Pfister, A combinatorial approach for \
                                computing integral bases"),
            ("solve_aode", "Falkensteiner and Sendra, Solving first order autonomous algebraic \
                            ordinary differential equations by places"),
            ("limits", "Alvandi, Chen and Moreno Maza, An algorithm for computing the limit points \
                        of the quasi-component of a regular chain"),
        ],
        examples: &[],
        format: Format::Text,
    },
];
