//! The syntax tree.
//!
//! Conditions, sums, products, powers and selections are flat lists. So only brackets make the tree
//! deeper, and their limit bounds every recursion over it.

use std::sync::Arc;

use super::Span;

#[derive(Debug)]
pub struct Statement {
    /// Whether it starts with `time`.
    pub timed: bool,
    pub action: Action,
}

#[derive(Debug)]
pub enum Action {
    /// A blank or a comment.
    Nothing,
    /// `name = value`
    Bind {
        name: String,
        name_span: Span,
        value: Expr,
    },
    Define(Arc<Definition>),
    /// `where a^2 - 2 = 0`, as it is printed under a result.
    Where(Expr),
    /// An expression that stands alone.
    Show(Expr),
    Trace(Expr),
    Assert(Expr),
    /// With the path of the file.
    Load(String),
    /// With the path of the file.
    Save(String),
    List,
    /// With the names, and where each stands.
    Forget(Vec<(String, Span)>),
    /// `parameters a, b`
    Declare(Vec<(String, Span)>),
    /// With the topic, if there is one, and where it stands.
    Help(Option<(String, Span)>),
    Quit,
}

/// `name(a, b) = body`
#[derive(Debug)]
pub struct Definition {
    pub name: String,
    pub parameters: Vec<Target>,
    /// That of all before the `=`.
    pub head: Span,
    pub body: Expr,
    /// Where the text of the body ends.
    pub end: usize,
}

/// A name that a call or a loop gives a value.
#[derive(Debug)]
pub struct Target {
    pub name: String,
    pub span: Span,
}

#[derive(Debug)]
pub struct Expr {
    /// With the brackets around it, but without the sign before it.
    pub span: Span,
    pub kind: Kind,
}

#[derive(Debug)]
pub enum Kind {
    /// `digits` * 10^`exponent`
    Number {
        digits: String,
        exponent: i64,
    },
    /// A term of an expanded polynomial, such as `3/4*x^2*y`, in one node.
    Term {
        /// The digits of the coefficient's numerator.
        numerator: String,
        /// The digits of its denominator, if one is written.
        denominator: Option<String>,
        /// Each coordinate with its exponent, as they are written.
        powers: Vec<(char, usize)>,
    },
    Name(String),
    /// A name in brackets. Those are the only brackets that the tree keeps, since (f)(0) and
    /// (xy)^2 are not read as f(0) and xy^2 are.
    BracketedName(Box<Expr>),
    Text(String),
    Infinity,
    /// `[a, b]` or `{a, b}`
    List(Vec<Expr>),
    /// `(a, b)`
    Tuple(Vec<Expr>),
    /// `(a : b : c)` or `[a : b : c]`
    Projective(Vec<Expr>),
    /// `a..b`
    Range {
        first: Box<Expr>,
        last: Box<Expr>,
    },
    /// `[item for k in list if condition]`. The first clause is a `For`.
    Comprehension {
        item: Box<Expr>,
        clauses: Vec<Clause>,
    },
    /// `a < b <= c`, with one relation fewer than operands.
    Comparison {
        operands: Vec<Expr>,
        relations: Vec<Relation>,
    },
    Not(Box<Expr>),
    And(Vec<Expr>),
    Or(Vec<Expr>),
    /// `a if c else b if d else otherwise`
    Conditional {
        cases: Vec<Case>,
        otherwise: Box<Expr>,
    },
    Negative(Box<Expr>),
    /// Two terms or more. One that is subtracted is a `Negative`.
    Sum(Vec<Expr>),
    /// Two factors or more.
    Product(Vec<Factor>),
    /// A tower a^b^c of two levels or more, base first. It groups to the right.
    Power(Vec<Level>),
    /// `√2` or `\sqrt[3]{2}`
    Root {
        radicand: Box<Expr>,
        index: Box<Expr>,
    },
    /// The name of a command, and its arguments and options.
    Call(String, Vec<Expr>),
    Equation {
        left: Box<Expr>,
        right: Box<Expr>,
        /// Whether it is written with `==`.
        doubled: bool,
    },
    /// `base.key[index]`
    Select {
        base: Box<Expr>,
        selections: Vec<Selection>,
    },
}

#[derive(Debug)]
pub enum Clause {
    /// With several targets, each item of the list is taken apart.
    For {
        targets: Vec<Target>,
        list: Expr,
    },
    If(Expr),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Unequal,
}

#[derive(Debug)]
pub struct Case {
    pub value: Expr,
    pub condition: Expr,
}

#[derive(Debug)]
pub struct Factor {
    /// What joins it to the factor before. That of the first factor is never `Over`.
    pub operator: Operator,
    pub expr: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Times,
    Over,
    /// No operator, or a space.
    Beside,
    /// No operator, before a round bracket. It may have been meant as a call.
    Applied,
}

/// One operand in a tower of powers.
#[derive(Debug)]
pub struct Level {
    /// That of the whole power that starts here: a^-b^c is a^(-(b^c)).
    pub sign: Sign,
    pub operand: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Debug)]
pub struct Selection {
    pub selector: Selector,
    pub span: Span,
}

#[derive(Debug)]
pub enum Selector {
    /// `.key`
    Key(String),
    /// `[index]`
    Index(Expr),
}

impl Expr {
    pub fn as_name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    /// The x of `(x)`.
    pub fn as_bracketed_name(&self) -> Option<&str> {
        match &self.kind {
            Kind::BracketedName(name) => name.as_name(),
            _ => None,
        }
    }

    /// The two sides of `name = value`.
    pub fn as_assignment(&self) -> Option<(&str, &Expr)> {
        match &self.kind {
            Kind::Equation {
                left,
                right,
                doubled: false,
            } => Some((left.as_name()?, right)),
            _ => None,
        }
    }

    /// Calls `visit` on this expression and on every one within it.
    pub fn walk<'e>(&'e self, visit: &mut impl FnMut(&'e Expr)) {
        visit(self);
        for child in self.children() {
            child.walk(visit);
        }
    }

    fn children(&self) -> Vec<&Expr> {
        match &self.kind {
            Kind::Number { .. } | Kind::Term { .. } | Kind::Name(_) => Vec::new(),
            Kind::Text(_) | Kind::Infinity => Vec::new(),
            Kind::BracketedName(inner) | Kind::Negative(inner) | Kind::Not(inner) => vec![inner],
            Kind::List(items) | Kind::Tuple(items) | Kind::Projective(items) => {
                Vec::from_iter(items)
            }
            Kind::Sum(items) | Kind::And(items) | Kind::Or(items) => Vec::from_iter(items),
            Kind::Call(_, operands) | Kind::Comparison { operands, .. } => Vec::from_iter(operands),
            Kind::Product(factors) => factors.iter().map(|factor| &factor.expr).collect(),
            Kind::Power(levels) => levels.iter().map(|level| &level.operand).collect(),
            Kind::Root { radicand, index } => vec![radicand, index],
            Kind::Equation { left, right, .. } => vec![left, right],
            Kind::Range { first, last } => vec![first, last],
            Kind::Comprehension { item, clauses } => {
                let operands = clauses.iter().map(|clause| match clause {
                    Clause::For { list: operand, .. } | Clause::If(operand) => operand,
                });
                operands.chain([&**item]).collect()
            }
            Kind::Conditional { cases, otherwise } => {
                let parts = cases.iter().flat_map(|case| [&case.value, &case.condition]);
                parts.chain([&**otherwise]).collect()
            }
            Kind::Select { base, selections } => {
                let indices = selections
                    .iter()
                    .filter_map(|selection| match &selection.selector {
                        Selector::Index(index) => Some(index),
                        Selector::Key(_) => None,
                    });
                indices.chain([&**base]).collect()
            }
        }
    }

    /// The first part of an arithmetic expression that passes the test. The search does not enter
    /// calls, lists, roots or selections.
    pub fn find(&self, test: &impl Fn(&Expr) -> bool) -> Option<&Expr> {
        if test(self) {
            return Some(self);
        }
        match &self.kind {
            Kind::Negative(inner) | Kind::BracketedName(inner) => inner.find(test),
            Kind::Sum(terms) => terms.iter().find_map(|term| term.find(test)),
            Kind::Product(factors) => factors.iter().find_map(|factor| factor.expr.find(test)),
            Kind::Power(levels) => levels.iter().find_map(|level| level.operand.find(test)),
            Kind::Equation { left, right, .. } => left.find(test).or_else(|| right.find(test)),
            _ => None,
        }
    }
}
