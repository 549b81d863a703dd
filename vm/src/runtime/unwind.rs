//! Blocks that escape their frames, and returns that pass other frames.
//!
//! A Block is valid only on the stack, above the frame that made it. Before it can go anywhere
//! else, one heap box takes its place everywhere. The box works while its mark is on the running
//! process's stack, which is what makes `DeadBlock` exact.

use tool_image::{ArrayKind, Layout, Oop};

use crate::interpreter::{Fp, Mark, MarkKind, STACK_LIMIT};
use crate::{Trap, Vm, known};

impl Vm {
    /// `value`, in a form that may be kept anywhere.
    #[inline]
    pub(crate) fn boxed(&mut self, value: Oop) -> Result<Oop, Trap> {
        value.as_block().map_or(Ok(value), |place| self.box_block(value, place as usize))
    }

    fn box_block(&mut self, block: Oop, position: usize) -> Result<Oop, Trap> {
        let mut near = self.machine.marks().iter().rev().take_while(|mark| mark.position >= position);
        let object = match near.find(|mark| mark.position == position && mark.kind == MarkKind::Box) {
            Some(mark) => mark.object,
            None => {
                let object = self.memory.allocate(
                    known::BLOCK_BOX,
                    Layout { fields: 0, array: ArrayKind::None },
                    0,
                )?;
                self.machine.add_mark(Mark { position, kind: MarkKind::Box, object });
                object
            }
        };
        let home = self.machine.position(self.machine.block(position).outer);
        self.machine.contents().0[home..]
            .iter_mut()
            .filter(|slot| **slot == block)
            .for_each(|slot| *slot = object);
        Ok(object)
    }

    pub(crate) fn list_of_boxed(&mut self, values: &[Oop]) -> Result<Oop, Trap> {
        let values = values.iter().map(|&value| self.boxed(value)).collect::<Result<Vec<_>, _>>()?;
        self.new_list(&values)
    }

    pub(crate) fn box_operand(&mut self) -> Result<(), Trap> {
        self.boxed(self.machine.operand(0)).map(drop)
    }

    pub(crate) fn box_captures(&mut self) -> Result<(), Trap> {
        self.boxed(self.machine.fp.get(0u16))?;
        self.machine.operand_row().into_iter().try_for_each(|value| self.boxed(value).map(drop))
    }

    pub(crate) fn dead_block() -> Trap {
        let text = "the method that made this block has returned, or is in another process; to keep code \
                    for later, write an anonymous method {:x. ...} or Closure: [:x. ...]";
        Trap::signal("DeadBlock", text)
    }

    pub(crate) fn make_home(&mut self) -> Result<(), Trap> {
        let token = self.memory.allocate(known::CELL, Layout { fields: 1, array: ArrayKind::None }, 0)?;
        self.machine.mark_frame(MarkKind::Home, token);
        self.machine.answer(token)
    }

    /// Returns from the frame `key` Blocks out, which may be this one.
    pub(crate) fn return_home(&mut self) -> Result<(), Trap> {
        self.unwind_and_return(self.machine.fp.outward(self.machine.ip.op().key), self.machine.operand(0))
    }

    pub(crate) fn return_to(&mut self) -> Result<(), Trap> {
        let text =
            "the method that this closure would return from has already returned, or is in another process";
        let home = self
            .machine
            .marked(MarkKind::Home, self.machine.operand(1))
            .ok_or_else(|| Trap::signal("DeadBlock", text))?;
        self.unwind_and_return(self.machine.frame(home), self.machine.operand(0))
    }

    pub(crate) fn unwind_and_return(&mut self, frame: Fp, mut value: Oop) -> Result<(), Trap> {
        if value.as_block().is_some_and(|place| place as usize > self.machine.position(frame)) {
            value = self.boxed(value)?;
        }
        self.unwind(frame)?;
        self.machine.return_from(frame, value)
    }

    /// Ends every frame above `frame`, and drops that one's marks too. If an `ifCurtailed:` block
    /// is in the way, this starts it and traps, and the running instruction comes here again.
    pub(crate) fn unwind(&mut self, frame: Fp) -> Result<(), Trap> {
        let position = self.machine.position(frame);
        let mut passed = self.machine.marks().iter().rev().take_while(|mark| mark.position > position);
        if let Some(guarded) = passed.find(|mark| mark.kind == MarkKind::Unwind).map(|mark| mark.position) {
            let (cleanup, value) = (self.machine.frame(guarded).get(1u16), self.intern("value")?);
            let activation = self.message_activation(cleanup, value, &[])?;
            self.machine.pop_marks(guarded);
            self.machine.call_then_retry(activation);
            return Err(Trap::Resume);
        }
        self.machine.pop_marks(position);
        self.fail_migrations_above(position)?;
        if self.machine.overflowed && position < STACK_LIMIT {
            self.machine.overflowed = false;
            self.machine.signals.set_limit(0);
        }
        Ok(())
    }

    /// The frame at a position that a program has given. Fails if there is none.
    pub(crate) fn frame_at(&self, position: Oop) -> Result<Fp, Trap> {
        let position = self.size(position)?;
        let marks = self.machine.marks();
        let next = marks.get(marks.partition_point(|mark| mark.position < position));
        let frame = self.machine.frame(position);
        let is_marked = next.is_some_and(|mark| mark.position == position && mark.kind != MarkKind::Box);
        let walked = || self.machine.frames().find(|&(_, fp)| fp <= frame);
        let is_frame =
            is_marked || walked().is_some_and(|(ip, fp)| fp == frame && self.codes.at(ip).is_some());
        if is_frame { Ok(frame) } else { Err(Trap::Fail) }
    }
}
