//! What the slow halves do to the running frame: reading its operands, finishing its instruction,
//! starting other frames, and marking it.

use tool_image::Oop;

use super::flow::glue;
use super::{Fp, Ip, Machine, Mark, MarkKind};
use crate::Trap;

/// A frame about to start.
pub struct Activation {
    pub entry: Ip,
    /// `self`, the arguments, and a closure's captured values.
    pub slots: Vec<Oop>,
    /// For a Block, the frame that made it.
    pub outer: Option<Fp>,
}

impl Activation {
    pub fn new(entry: Ip, receiver: Oop, arguments: &[Oop]) -> Activation {
        Activation { entry, slots: [&[receiver], arguments].concat(), outer: None }
    }
}

impl Machine {
    /// Finishes the running instruction with its result.
    pub fn answer(&mut self, value: Oop) -> Result<(), Trap> {
        self.fp.set(self.ip.op().to, value);
        self.advance()
    }

    pub fn advance(&mut self) -> Result<(), Trap> {
        self.ip = self.ip.plus(1);
        Ok(())
    }

    /// Returns from a frame that has no marks at or above it.
    pub fn return_from(&mut self, frame: Fp, value: Oop) -> Result<(), Trap> {
        (self.ip, self.fp) = frame.caller();
        self.answer(value)
    }

    pub fn operand(&self, index: usize) -> Oop {
        self.fp.get(self.ip.op().from[index])
    }

    /// The values of an instruction that takes a row of slots.
    pub fn operand_row(&self) -> Vec<Oop> {
        let [first, count, ..] = self.ip.op().from;
        (first..first + count).map(|slot| self.fp.get(slot)).collect()
    }

    /// Makes `frame` the running frame, with new contents.
    pub fn activate(&mut self, frame: Fp, activation: Activation) {
        frame.copy_oops(&activation.slots);
        if let Some(outer) = activation.outer {
            frame.set_outer(outer);
        }
        (self.ip, self.fp) = (activation.entry, frame);
    }

    /// Calls, and then runs the running instruction again.
    pub fn call_then_retry(&mut self, activation: Activation) {
        self.call_through(glue::retry(), activation);
    }

    pub fn call_through(&mut self, glue: Ip, activation: Activation) {
        self.make_room();
        let between = self.fp.callee(self.ip);
        self.activate(between.callee(glue), activation);
    }

    /// The place of a Block or of a live box.
    pub fn place_of(&self, block: Oop) -> Option<usize> {
        block.as_block().map(|place| place as usize).or_else(|| self.marked(MarkKind::Box, block))
    }

    /// The position of the last mark of this kind for this object.
    pub fn marked(&self, kind: MarkKind, object: Oop) -> Option<usize> {
        self.marks()
            .iter()
            .rev()
            .find(|mark| mark.kind == kind && mark.object == object)
            .map(|mark| mark.position)
    }

    pub fn mark_frame(&mut self, kind: MarkKind, object: Oop) {
        self.add_mark(Mark { position: self.position(self.fp), kind, object });
    }
}
