//! The layout of each command's result: its title, its facts, and which parts are columns.

mod algebra;
mod aode;
mod approximations;
mod basis;
mod cases;
mod chains;
mod check;
mod expansions;
mod geometry;
mod global;
mod local;
mod plot;
mod points;

use super::layout::Layout;
use super::message::{Message, in_brackets, math, message, named};
use crate::eval::{Answer, Report, Variables};
use crate::render::layout::Block;
use crate::render::words::provided;

trait LaidOut {
    /// `report` is the value that holds this result, with its parts and its variables.
    fn lay_out(&self, report: &Report, layout: &mut Layout);
}

pub fn layout(report: &Report) -> Layout {
    let result: &dyn LaidOut = match &report.answer {
        Answer::Polygon(result) => result.as_ref(),
        Answer::Puiseux(result) => result.as_ref(),
        Answer::Branches(result) => result.as_ref(),
        Answer::Invariants(result) => result.as_ref(),
        Answer::TriplePoint(result) => result.as_ref(),
        Answer::Intersection(result) => result.as_ref(),
        Answer::Singularities(result) => result.as_ref(),
        Answer::Resolution(result) => result.as_ref(),
        Answer::Genus(result) => result.as_ref(),
        Answer::Expansion(result) => result.as_ref(),
        Answer::LocalNumber(result) => result.as_ref(),
        Answer::Intersections(result) => result.as_ref(),
        Answer::Flexes(result) => result.as_ref(),
        Answer::Components(result) => result.as_ref(),
        Answer::Lines(result) => result.as_ref(),
        Answer::Dual(result) => result.as_ref(),
        Answer::Implicit(result) => result.as_ref(),
        Answer::Solved(result) => result.as_ref(),
        Answer::SpaceGenus(result) => result.as_ref(),
        Answer::Rows(result) => result.as_ref(),
        Answer::Basis(result) => result.as_ref(),
        Answer::Plot(result) => result.as_ref(),
        Answer::Solutions(result) => result.as_ref(),
        Answer::CriticalPoints(result) => result.as_ref(),
        Answer::Limits(result) => result.as_ref(),
        Answer::SpaceBranches(result) => result.as_ref(),
        Answer::Decomposition(result) => result.as_ref(),
        Answer::Irredundant(result) => result.as_ref(),
        Answer::Factorization(result) => result.as_ref(),
        Answer::ApproximateSeries(result) => result.as_ref(),
        Answer::Cases(result) => result.as_ref(),
        Answer::Verification(result) => result.as_ref(),
    };
    let mut layout = Layout::default();
    if let Some(unit) = &report.chart {
        // A result that is one number stays one line.
        match report.value {
            Some(_) => layout.note(chart(unit, &report.variables)),
            None => layout.line(chart(unit, &report.variables)),
        }
    }
    result.lay_out(report, &mut layout);
    if let Some(conditions) = &report.conditions {
        match &mut layout.blocks[..] {
            [Block::Line(only)] => only.extend(message![", ", provided(conditions)]),
            _ => layout.line(provided(conditions)),
        }
    }
    layout
}

fn chart(unit: &str, variables: &Variables) -> Message {
    let coordinates = in_brackets(variables.iter().map(|name| message![named(name)]));
    message![
        "in the chart ",
        named(unit),
        math(" = 1"),
        ", with the coordinates ",
        coordinates
    ]
}
