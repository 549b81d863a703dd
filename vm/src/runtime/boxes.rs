//! Blocks that escape their frames.
//!
//! A Block is valid only on the stack, above the frame that made it. Before it can go anywhere
//! else, one heap box takes its place everywhere. The box works while its mark is on the running
//! process's stack, which is what makes `DeadBlock` exact.

use tool_image::{ArrayKind, Layout, Oop};

use crate::interpreter::{Mark, MarkKind};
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
}
