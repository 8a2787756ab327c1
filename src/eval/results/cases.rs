//! The result of `cases`.

use std::sync::Arc;

use super::{Description, Report};
use crate::algebra::{Context, Elem, Result};
use crate::eval::{Record, Value, Variables, record};
use crate::verify::Findings;

/// A result with one parameter, and what becomes of it where a condition fails.
#[derive(Clone, Debug)]
pub struct Cases {
    pub generic: Arc<Report>,
    pub special: Vec<SpecialCase>,
}

#[derive(Clone, Debug)]
pub struct SpecialCase {
    /// The condition that fails.
    pub polynomial: Elem,
    /// Any root of it.
    pub root: Elem,
    /// The result there, or the text of the error.
    pub outcome: std::result::Result<Arc<Report>, String>,
}

impl SpecialCase {
    fn entry(&self) -> Record {
        let mut parts = record![polynomial: &self.polynomial];
        parts.extend(match &self.outcome {
            Ok(report) => record![result: Value::Report(report.clone())],
            Err(text) => record![error: text.as_str()],
        });
        parts
    }
}

impl Description for Cases {
    fn kind(&self) -> &'static str {
        "cases"
    }

    fn parts(&self, _: &Variables) -> Record {
        record![
            generic: Value::Report(self.generic.clone()),
            special: Value::list(self.special.iter().map(SpecialCase::entry)),
        ]
    }

    fn check(&self, findings: &mut Findings, ctx: &Context) -> Result<()> {
        let special = self.special.iter().flat_map(|case| &case.outcome);
        for report in [&self.generic].into_iter().chain(special) {
            report.check(findings, ctx)?;
        }
        Ok(())
    }
}
