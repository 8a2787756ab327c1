//! The names that a command gives to the numbered variables of the mathematics.

use std::ops::Deref;

use super::{Formula, Name};
use crate::algebra::{Bivariate, Multivariate, Poly, PowerProduct};
use crate::curve::{Chart, PlaneCurve};

/// Variable v is `names[v]`, and a higher v is a larger variable. Those of a plane curve, 0 and 1,
/// are called x and y here, whatever their names.
#[derive(Clone, Debug)]
pub struct Variables {
    names: Vec<Name>,
    /// The names that are bound to numbers, under which those may be printed.
    numbers: Vec<Name>,
    /// Those of the command, whether they are generic or have a special value.
    parameters: Vec<Name>,
}

impl Variables {
    pub fn new(names: &[Name]) -> Variables {
        Variables {
            names: names.to_vec(),
            numbers: Vec::new(),
            parameters: Vec::new(),
        }
    }

    /// The same variables, beside these names of numbers.
    pub fn beside(self, numbers: Vec<Name>) -> Variables {
        Variables { numbers, ..self }
    }

    pub fn with_parameters(self, parameters: Vec<Name>) -> Variables {
        Variables { parameters, ..self }
    }

    /// Whether a variable or a parameter has this name.
    pub fn uses(&self, name: &str) -> bool {
        let mut all = self.names.iter().chain(&self.parameters);
        all.any(|own| **own == *name)
    }

    pub fn parameters(&self) -> &[Name] {
        &self.parameters
    }

    /// A name for a variable that a trace brings in: the first of the letters that is not taken,
    /// or else the first letter with an index.
    pub fn unused(&self, letters: &[&str]) -> Name {
        let plain = letters.iter().map(|&letter| Name::from(letter));
        let indexed = (1usize..).map(|index| Name::from(format!("{}_{index}", letters[0])));
        let is_free = |name: &Name| !self.uses(name) && !self.numbers.contains(name);
        let free = plain.chain(indexed).find(is_free);
        free.expect("the names never end")
    }

    pub fn x(&self) -> &str {
        &self.names[0]
    }

    pub fn y(&self) -> &str {
        &self.names[1]
    }

    /// The third coordinate of the projective plane, or a name for it.
    pub fn z(&self) -> Name {
        let given = self.names.get(2).cloned();
        given.unwrap_or_else(|| self.next_coordinate())
    }

    /// A name that goes with these, and is none of them.
    pub fn next_coordinate(&self) -> Name {
        let has = |letter: &str| self.names.contains(&letter.into());
        if has("X") || has("Y") {
            self.unused(&["Z", "W"])
        } else if has("v") {
            self.unused(&["w", "z"])
        } else {
            self.unused(&["z", "w"])
        }
    }

    /// Whether they are those of a curve that was given by a form.
    pub fn are_homogeneous(&self) -> bool {
        self.names.len() == 3
    }

    /// The three coordinates of the projective plane.
    pub fn homogeneous(&self) -> Variables {
        let names = [self.names[0].clone(), self.names[1].clone(), self.z()];
        Variables::new(&names).with_parameters(self.parameters.clone())
    }

    /// The two that are left in a chart.
    pub fn in_chart(&self, chart: Chart) -> Variables {
        let all = self.homogeneous();
        let [x, y, _] = chart.order();
        Variables::new(&[all[x].clone(), all[y].clone()])
    }

    /// A form as a curve in these variables is written: with z = 1 if they are two, unless that
    /// would lose the line at infinity.
    pub fn equation(&self, form: &Multivariate) -> Formula {
        if self.are_homogeneous() || form.coefficient_in(2, 0).is_zero() {
            return self.homogeneous().formula(form);
        }
        self.formula(&form.evaluate(2, &form.field().one()))
    }

    pub fn equation_of(&self, curve: &PlaneCurve) -> Formula {
        self.equation(&curve.form())
    }

    pub fn in_x(&self, f: &Poly) -> Formula {
        Formula::univariate(f, self.x())
    }

    pub fn in_xy(&self, f: &Bivariate) -> Formula {
        Formula::bivariate(f, self.x(), self.y())
    }

    pub fn formula(&self, f: &Multivariate) -> Formula {
        Formula::polynomial(f.clone(), self)
    }

    /// The factors with their exponents, numbers first.
    pub fn powers(&self, product: &PowerProduct) -> Vec<(Formula, i64)> {
        let mut factors: Vec<_> = product.factors.iter().collect();
        factors.sort_by_key(|(factor, _)| !factor.is_constant());
        let named = |(factor, exponent): &(Multivariate, i64)| (self.formula(factor), *exponent);
        factors.into_iter().map(named).collect()
    }
}

impl Default for Variables {
    fn default() -> Variables {
        Variables::new(&["x".into(), "y".into()])
    }
}

impl Deref for Variables {
    type Target = [Name];

    fn deref(&self) -> &[Name] {
        &self.names
    }
}
