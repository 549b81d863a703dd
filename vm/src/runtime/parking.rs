//! Blocks that outlive the Block that made them.
//!
//! A Block lasts until its method returns, but its place and its outer variables may be in the frame
//! of another Block, which ends sooner. If it has a box by then, it is *parked*: the frame's variables
//! go to a *record* in the heap, and the box keeps the record and the Block's Method. To run it, the
//! frame is brought back from the record, and is parked again when it ends.
//!
//! A record is a List of the outer frame's record, the frame's Method, and its slots. While the frame
//! is on the stack a mark ties the two together, and only the frame counts. A method's own frame is
//! never parked, so when it ends its record leads nowhere and its Blocks are dead.

use std::rc::Rc;

use tool_image::{Age, ArrayKind, Oop};
use tool_system::Values;

use crate::code::Code;
use crate::interpreter::{Activation, Fp, Ip, Mark, MarkKind};
use crate::{Trap, Vm, known};

/// The elements of a record before its slots. A parked box has only these.
const LINKS: usize = 2;
/// Only reflection can make a longer chain of records, by closing it.
const LONGEST_CHAIN: usize = 2_000;

/// The way from a frame on the stack to a parked Block.
pub struct Parked {
    outer: Fp,
    /// Each frame that must come back, from the outermost: its record and its code.
    frames: Vec<(Oop, Rc<Code>)>,
    pub code: Rc<Code>,
}

impl Vm {
    /// Parks the boxed Blocks of the Block frames from a position up, which are about to end.
    pub(super) fn park_blocks(&mut self, position: usize) -> Result<(), Trap> {
        while let Some(&mark) = self.machine.marks().last().filter(|mark| mark.position >= position) {
            match mark.kind {
                MarkKind::Box => self.park_box(mark)?,
                // Its variables may hold more Blocks of its own, which go first.
                MarkKind::Recorded(entry) if !self.park_frame(mark, entry)? => continue,
                _ => {}
            }
            self.machine.remove_mark(self.machine.marks().len() - 1);
        }
        Ok(())
    }

    fn park_box(&mut self, mark: Mark) -> Result<(), Trap> {
        let block = self.machine.block(mark.position);
        let Some(maker) = self.codes.at(block.maker).filter(|code| code.is_block()) else { return Ok(()) };
        let (entry, method) = (maker.entry(), self.codes.at(block.entry).ok_or(Trap::Fail)?.method);
        let links = [self.record_of(block.outer, entry)?, method];
        self.refill(mark.object, known::BLOCK_BOX, &links)
    }

    /// False if it has had to make boxes above the frame's mark, and must be tried again after them.
    fn park_frame(&mut self, mark: Mark, entry: Ip) -> Result<bool, Trap> {
        let (code, frame) =
            (self.codes.at(entry).ok_or(Trap::Fail)?.clone(), self.machine.frame(mark.position));
        let Some(outer) = code.outer() else { return Ok(true) };
        let mut record = vec![self.record_of(frame.outer(), outer)?, code.method];
        for slot in 0..=code.counts.locals() {
            record.push(self.boxed(frame.get(slot))?);
        }
        self.refill(mark.object, known::LIST, &record)?;
        Ok(self.machine.marks().last().is_some_and(|last| last.position == mark.position))
    }

    fn record_of(&mut self, frame: Fp, entry: Ip) -> Result<Oop, Trap> {
        let (position, kind, marks) =
            (self.machine.position(frame), MarkKind::Recorded(entry), self.machine.marks());
        let own = &marks[marks.partition_point(|mark| mark.position < position)..];
        if let Some(mark) =
            own.iter().take_while(|mark| mark.position == position).find(|mark| mark.kind == kind)
        {
            return Ok(mark.object);
        }
        let object = self.new_list(&[])?;
        self.machine.add_mark(Mark { position, kind, object });
        Ok(object)
    }

    /// It works even on an object that a program has made immutable.
    fn refill(&mut self, object: Oop, shape: Oop, elements: &[Oop]) -> Result<(), Trap> {
        let other = self.memory.new_list(shape, elements, Age::Young)?;
        Ok(self.memory.swap(object, other)?)
    }

    /// `None` if the box's Block is dead. Nothing is trusted that the translation does not bear out.
    pub(crate) fn parked(&mut self, block: Oop) -> Result<Option<Parked>, Trap> {
        let (mut chain, mut next) = (Vec::new(), block);
        let (position, entry) = loop {
            let is_record = next.is_object() && self.memory.layout(next)?.array == ArrayKind::Objects;
            if !is_record || self.memory.length(next)? < LINKS || chain.len() == LONGEST_CHAIN {
                return Ok(None);
            }
            chain.push((next, self.memory.element(next, 1)?));
            next = self.memory.element(next, 0)?;
            let live = self.machine.marks().iter().rev().find_map(|mark| match mark.kind {
                MarkKind::Recorded(entry) if mark.object == next => Some((mark.position, entry)),
                _ => None,
            });
            if let Some(live) = live {
                break live;
            }
        };
        let (mut code, mut frames) = (self.codes.at(entry).ok_or(Trap::Fail)?.clone(), Vec::new());
        for (record, method) in chain.into_iter().rev() {
            let Some(inner) = code.blocks.iter().find(|it| it.method == method).cloned() else {
                return Ok(None);
            };
            frames.push((record, inner.clone()));
            code = inner;
        }
        frames.pop();
        Ok(Some(Parked { outer: self.machine.frame(position), frames, code }))
    }

    /// Starts the Block or, until it can, the next frame that it needs.
    pub(super) fn parked_activation(
        &mut self,
        block: Oop,
        parked: Parked,
        arguments: &[Oop],
    ) -> Result<Activation, Trap> {
        let outer = Some(parked.outer);
        let Some((record, code)) = parked.frames.into_iter().next() else {
            return Ok(Activation {
                outer,
                ..Activation::new(parked.code.entry(), parked.outer.get(0u16), arguments)
            });
        };
        let (mut slots, entry) = (self.list(record)?.split_off(LINKS), code.revival());
        slots.resize(entry.op().from[0].into(), Oop::NIL);
        slots[0] = parked.outer.get(0u16);
        slots.extend([block, self.list_of_boxed(arguments)?, record]);
        Ok(Activation { entry, slots, outer })
    }

    /// The one call of a frame that has been brought back.
    pub(crate) fn run_parked(&mut self) -> Result<(), Trap> {
        let [block, arguments, record] = [0, 1, 2].map(|index| self.machine.operand(index));
        let kind = MarkKind::Recorded(self.codes.at(self.machine.ip).ok_or(Trap::Fail)?.entry());
        if self.machine.marked(kind, record).is_none() {
            self.machine.mark_frame(kind, record);
        }
        let arguments = self.list(arguments)?;
        let activation = self.callable_activation(block, &arguments)?;
        self.call(activation);
        Ok(())
    }

    /// The frame of the method in which a Block is written. `None` if it is dead, or is no Block.
    pub(crate) fn home_of(&mut self, block: Oop) -> Result<Option<Fp>, Trap> {
        let (mut frame, entry) = match self.machine.place_of(block).map(|place| self.machine.block(place)) {
            Some(block) => (block.outer, block.entry),
            None if self.shape_of(block)? != known::BLOCK_BOX => return Ok(None),
            None => match self.parked(block)? {
                Some(Parked { outer, frames, code }) => {
                    (outer, frames.first().map_or(&code, |it| &it.1).entry())
                }
                None => return Ok(None),
            },
        };
        let outer_of = |entry: Ip| self.codes.at(entry)?.outer();
        for _ in std::iter::successors(outer_of(entry), |&entry| outer_of(entry)).skip(1) {
            frame = frame.outer();
        }
        Ok(Some(frame))
    }
}
