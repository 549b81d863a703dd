//! Returns and restarts that pass other frames.
//!
//! If an `ifCurtailed:` frame is in the way, the stack is cut back to it, and a frame of glue takes
//! its place. The glue holds the goal, runs the block, and then goes on towards that goal. So the
//! block has as much room as its method had, even after an overflow.

use std::rc::Rc;

use tool_image::{ArrayKind, Layout, Oop};
use tool_system::{Role, Values};

use crate::code::Code;
use crate::interpreter::flow::glue;
use crate::interpreter::{Fp, MarkKind};
use crate::known::method;
use crate::{Trap, Vm, known};

/// What is to happen to a frame, once those above it have ended.
#[derive(Clone, Copy)]
pub enum Goal {
    Return(Oop),
    /// The same, whatever the blocks on the way do: no handler or return of theirs can stop it.
    End,
    /// It runs again, with this receiver and its method's newest version.
    Restart(Oop),
}

impl Goal {
    /// As two slots of the glue's frame.
    fn put(self, position: usize, glue: Fp) {
        let (kind, value) = match self {
            Goal::Return(value) => (0, value),
            Goal::End => (1, Oop::NIL),
            Goal::Restart(receiver) => (2, receiver),
        };
        glue.plus(2).copy_oops(&[Oop::small(4 * position as i32 + kind), value]);
    }

    fn held_by(glue: Fp) -> (usize, Goal) {
        let (word, value) = (glue.get(2u16).as_int().unwrap_or(0) as usize, glue.get(3u16));
        (word / 4, [Goal::Return(value), Goal::End, Goal::Restart(value)][word % 4])
    }
}

impl Vm {
    pub(crate) fn make_home(&mut self) -> Result<(), Trap> {
        let token = self.memory.allocate(known::CELL, Layout { fields: 1, array: ArrayKind::None }, 0)?;
        self.machine.mark_frame(MarkKind::Home, token);
        self.machine.answer(token)
    }

    /// Returns from the frame `key` Blocks out, which may be this one.
    pub(crate) fn return_home(&mut self) -> Result<(), Trap> {
        self.return_through(self.machine.fp.outward(self.machine.ip.op().key))
    }

    pub(crate) fn return_to(&mut self) -> Result<(), Trap> {
        let text =
            "the method that this closure would return from has already returned, or is in another process";
        let home = self
            .machine
            .marked(MarkKind::Home, self.machine.operand(1))
            .ok_or_else(|| Trap::signal("DeadBlock", text))?;
        self.return_through(self.machine.frame(home))
    }

    fn return_through(&mut self, home: Fp) -> Result<(), Trap> {
        self.note_leaving(home, true);
        self.unwind(home, Goal::Return(self.machine.operand(0)))
    }

    /// The glue's block has run.
    pub(crate) fn go_on_unwinding(&mut self) -> Result<(), Trap> {
        let (position, goal) = Goal::held_by(self.machine.fp);
        self.unwind(self.machine.frame(position), goal)
    }

    /// Sets the registers to the goal, or to the next `ifCurtailed:` block on the way to it.
    pub(crate) fn unwind(&mut self, frame: Fp, mut goal: Goal) -> Result<(), Trap> {
        let (mut position, mut guarded) = (self.machine.position(frame), None);
        for mark in self.machine.marks().iter().rev() {
            match mark.kind {
                _ if mark.position <= position => break,
                MarkKind::Unwind => _ = guarded.get_or_insert(mark.position),
                MarkKind::Ending => {
                    let (end, _) = Goal::held_by(self.machine.frame(mark.position));
                    if end <= position {
                        (position, goal) = (end, Goal::End);
                    }
                }
                _ => {}
            }
            // An ending further down is met again when the glue goes on.
            if guarded.is_some() {
                break;
            }
        }
        if let Goal::Return(value) | Goal::Restart(value) = &mut goal
            && value.as_block().is_some_and(|place| place as usize > position)
        {
            *value = self.boxed(*value)?;
        }
        let frame = self.machine.frame(position);
        match (guarded, goal) {
            (Some(guarded), _) => self.run_cleanup(guarded, position, goal),
            (None, Goal::Restart(receiver)) => {
                let code = self.newest_code(frame)?;
                self.end_frames(position)?;
                frame.set(0u16, receiver);
                (self.machine.ip, self.machine.fp) = (code.entry(), frame);
                self.stepper.restart(&code, self.processes.running, frame);
                Ok(())
            }
            (None, Goal::Return(value)) => {
                self.end_frames(position).and_then(|()| self.machine.return_from(frame, value))
            }
            (None, Goal::End) => {
                self.end_frames(position).and_then(|()| self.machine.return_from(frame, Oop::NIL))
            }
        }
    }

    fn run_cleanup(&mut self, guarded: usize, position: usize, goal: Goal) -> Result<(), Trap> {
        let (frame, value) = (self.machine.frame(guarded), self.intern("value")?);
        let activation = self.message_activation(frame.get(1u16), value, &[])?;
        self.end_frames(guarded)?;
        goal.put(position, frame);
        (self.machine.ip, self.machine.fp) = (glue::unwinding(), frame);
        if matches!(goal, Goal::End) {
            self.machine.mark_frame(MarkKind::Ending, Oop::NIL);
        }
        self.machine.activate(frame.callee(glue::unwinding()), activation);
        Ok(())
    }

    /// Does all that must go with the end of the frames from a position up, but for moving the registers.
    fn end_frames(&mut self, position: usize) -> Result<(), Trap> {
        self.park_blocks(position)?;
        self.machine.pop_marks(position);
        self.machine.lower_ceiling(position);
        self.fail_migrations_above(position)
    }

    fn newest_code(&mut self, frame: Fp) -> Result<Rc<Code>, Trap> {
        let (ip, _) = self.machine.frames().find(|&(_, fp)| fp == frame).ok_or(Trap::Fail)?;
        let code = self.codes.at(ip).ok_or(Trap::Fail)?.clone();
        let (flags, class) = (self.system().flags_of(code.method)?, self.field(code.method, method::CLASS)?);
        if flags.role == Role::Method && !code.is_block() && !class.is_nil() {
            let selector = self.field(code.method, method::SELECTOR)?;
            if let Some(newest) = self.system().own_method(class, flags.side, selector)? {
                return self.callable_code(newest, code.counts.arguments.into());
            }
        }
        Ok(code)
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
