//! The layout of `cases`: each case under the condition that it holds for.

use super::{LaidOut, layout};
use crate::eval::Report;
use crate::eval::results::cases::{Cases, SpecialCase};
use crate::render::layout::{Block, Layout};
use crate::render::message::{Message, Part, math, message, named};

impl LaidOut for Cases {
    fn lay_out(&self, report: &Report, whole: &mut Layout) {
        let parameter = &report.variables.parameters()[0];
        whole.blocks = layout(&self.generic).blocks;
        for case in &self.special {
            whole.blocks.push(Block::Legend);
            let heading = message!["if ", equation(case, parameter), ":"];
            let blocks = match &case.outcome {
                Ok(result) => layout(result).blocks,
                Err(text) => vec![Block::Line(message![
                    "not valid: ",
                    Part::Verbatim(text.clone())
                ])],
            };
            if let [Block::Line(only)] = &blocks[..] {
                whole.line(message![heading, " ", only.clone()]);
            } else {
                whole.line(heading);
                whole.blocks.extend(blocks);
            }
        }
    }
}

/// a = 2, or else a^2 - 2 = 0.
fn equation(case: &SpecialCase, parameter: &str) -> Message {
    match case.root.field().label() {
        Some(_) => message![&case.polynomial, math(" = 0")],
        None => message![named(parameter), math(" = "), &case.root],
    }
}
