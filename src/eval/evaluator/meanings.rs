//! The statement `where a^2 - 2 = 0`, by which the lines under a result are typed back in.
//!
//! It binds the one name that is not bound yet to the root that `root` would choose. With
//! declared parameters in the equation, it stands for any root.

use super::Evaluator;
use crate::algebra::{Field, Reason, limits};
use crate::eval::arguments::over_own_field;
use crate::eval::values::Local;
use crate::eval::{Environment, Formula, Name, Result, Value, within};
use crate::syntax::{Expr, Kind};

/// The equation has no name that is still free, and is false; or it has several.
#[derive(Debug)]
pub struct NothingToName;

impl Reason for NothingToName {}

impl Evaluator<'_> {
    /// The names that the equations, joined by `and`, give a meaning.
    pub(super) fn meanings(&self, expr: &Expr) -> Result<Vec<Local>> {
        let equations = match &expr.kind {
            Kind::And(equations) => equations,
            _ => std::slice::from_ref(expr),
        };
        let mut named = Vec::new();
        for equation in equations {
            let meaning = self.with_locals(&named, |inner| inner.meaning(equation));
            named.extend(within(&equation.span, || meaning)?);
        }
        Ok(named)
    }

    /// There is none if the equation holds already.
    fn meaning(&self, equation: &Expr) -> Result<Option<Local>> {
        if let Some((name, value)) = equation.as_assignment() {
            Environment::check_bindable(name)?;
            let (name, value) = (name.into(), self.value(value)?);
            return Ok(Some(Local { name, value }));
        }
        let f = over_own_field(&self.value(equation)?.numerator()?, self.ctx)?;
        if f.is_zero() {
            return Ok(None);
        }
        let (parameters, free): (Vec<Name>, Vec<Name>) =
            (f.variables().into_iter()).partition(|name| self.is_declared(name));
        let f = Formula::with_parameters(&[f], &parameters, self.ctx)?.remove(0);
        let [name] = &free[..] else {
            return Err(NothingToName.into());
        };
        Environment::check_bindable(name)?;
        let q = f.numerator().to_poly(f.number_of(name)).radical(self.ctx)?;
        limits::check_field_degree(q.degree() * q.field().degree())?;
        // The polynomials under `resolve` need not be irreducible.
        let root = Formula::number(Field::any_root_of(&q)).in_true_field(self.ctx)?;
        Ok(Some(Local {
            name: (**name).into(),
            value: Value::from(root),
        }))
    }
}
