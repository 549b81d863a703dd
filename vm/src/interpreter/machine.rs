//! The running process's stack and registers.

use std::sync::Arc;

use memmap2::{MmapMut, MmapOptions};
use tool_image::Oop;

use super::flow::glue;
use super::{FRAME_HEADER, Fp, Ip};
use crate::Stop;
use crate::signals::Signals;

/// Slots that a process may use before `StackOverflow`.
pub const STACK_LIMIT: usize = 12 << 20;
/// More slots, in which the overflow's handler runs.
const HANDLER_ROOM: usize = 1 << 20;
/// A handler may overflow in its turn. Each one after that gets this many more.
const LATER_ROOM: usize = 1 << 15;
const STACK_RESERVE: usize = HANDLER_ROOM + 32 * LATER_ROOM;
/// Room past any limit for the largest frame, and for the calls that the VM starts from it.
const STACK_SLACK: usize = 4 << 16;
/// What a frame can write above its own end: glue, arguments and captured values.
const CALL_AREA: usize = 512;
/// How far the stack may grow between polls.
const GROWTH: usize = 1024;

pub struct Machine {
    pub ip: Ip,
    pub fp: Fp,
    pub signals: Arc<Signals>,
    /// The position of the last mark, so that a return can tell cheaply whether it passes one.
    pub mark_floor: Fp,
    /// The largest frame of any translation.
    pub largest_frame: usize,
    /// Where the stack next overflows.
    ceiling: usize,
    bottom: Fp,
    /// In order of position.
    marks: Vec<Mark>,
    /// No frame starts above this. Beyond its reach the stack is zero, so that a slot not yet
    /// written never holds a young oop from before the last scavenge.
    high_water: usize,
    _mapping: MmapMut,
}

/// Something that must know when a frame ends, or that a search of the stack looks for.
#[derive(Clone, Copy)]
pub struct Mark {
    /// The frame, or for a box its Block's place in the frame.
    pub position: usize,
    pub kind: MarkKind,
    pub object: Oop,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MarkKind {
    /// The object stands for the Block at this place.
    Box,
    /// The object is the token through which closures return from this frame.
    Home,
    /// `ifCurtailed:`; the first argument runs if the frame is unwound.
    Unwind,
    /// `on:do:`.
    Handler,
    /// The object is an exception being handled, by the handler that the first argument locates.
    Handling,
    /// The frame is glue that unwinds the stack for good: nothing below it may go on.
    Ending,
    /// The object is the record of this frame, through which parked Blocks find it. The frame runs
    /// the code that starts at this instruction.
    Recorded(Ip),
}

/// A process that is not running. Its stack goes back to the same addresses.
pub struct Saved {
    pub ip: Ip,
    pub stack: Vec<Oop>,
    pub marks: Vec<Mark>,
    position: usize,
    ceiling: usize,
}

impl Machine {
    pub fn new() -> Result<Machine, Stop> {
        let bytes = (STACK_LIMIT + STACK_RESERVE + STACK_SLACK) * size_of::<Oop>();
        let mut mapping =
            MmapOptions::new().len(bytes).no_reserve_swap().map_anon().map_err(|error| {
                Stop::Fatal(format!("cannot reserve address space for the stack: {error}"))
            })?;
        let bottom = Fp(mapping.as_mut_ptr().cast());
        let mut machine = Machine {
            ip: glue::base(),
            fp: bottom,
            signals: Arc::default(),
            mark_floor: bottom,
            largest_frame: 0,
            ceiling: STACK_LIMIT,
            bottom,
            marks: Vec::new(),
            high_water: 0,
            _mapping: mapping,
        };
        machine.reset();
        Ok(machine)
    }

    /// Empties the stack, leaving the base frame, which ends the run when its callee returns.
    pub fn reset(&mut self) {
        (self.ip, self.fp) = (glue::base(), self.base_frame());
        self.pop_marks(0);
        self.ceiling = STACK_LIMIT;
        self.clear_above();
    }

    pub fn base_frame(&self) -> Fp {
        self.frame(FRAME_HEADER.into())
    }

    #[inline(always)]
    pub fn frame(&self, position: usize) -> Fp {
        self.bottom.plus(position)
    }

    #[inline(always)]
    pub fn position(&self, frame: Fp) -> usize {
        (frame.address() - self.bottom.address()) / size_of::<Oop>()
    }

    /// The end of the running frame.
    fn top(&self) -> usize {
        self.position(self.fp) + usize::from(self.ip.op().top - FRAME_HEADER)
    }

    /// The slots in use, and the marks.
    pub fn contents(&mut self) -> (&mut [Oop], &mut [Mark]) {
        // SAFETY: the slots are within the mapping, which `self` owns and lends only here.
        (unsafe { std::slice::from_raw_parts_mut(self.bottom.0, self.top()) }, &mut self.marks)
    }

    /// Each frame's instruction and address, from the running frame down to the base frame's callee.
    pub fn frames(&self) -> impl Iterator<Item = (Ip, Fp)> + use<> {
        let base = self.base_frame();
        std::iter::successors(Some((self.ip, self.fp)), move |&(_, fp)| (fp > base).then(|| fp.caller()))
            .take_while(move |&(_, fp)| fp > base)
    }

    /// Zeroes what returned frames have left behind. A scavenge needs this first.
    pub fn clear_above(&mut self) {
        let top = self.top();
        let reach = self.high_water + self.largest_frame + CALL_AREA;
        // SAFETY: `high_water` stays under the reserve's end, and the slack covers the rest.
        unsafe { self.frame(top).0.write_bytes(0, reach.saturating_sub(top)) };
        self.high_water = 0;
        self.make_room();
    }

    /// Lets the stack grow some more, up to the limit that applies. False if it is at that limit.
    pub fn make_room(&mut self) -> bool {
        let (position, ceiling) = (self.position(self.fp), self.ceiling);
        self.high_water = self.high_water.max(position + GROWTH);
        self.signals.set_limit(self.frame(self.high_water.min(ceiling)).address());
        position < ceiling
    }

    #[inline(always)]
    pub fn has_overflowed(&self) -> bool {
        self.ceiling != STACK_LIMIT
    }

    /// Makes room to handle an overflow. False if the whole reserve is in use.
    pub fn raise_ceiling(&mut self) -> bool {
        let ceiling = ceiling_above(self.position(self.fp));
        let has_room = ceiling <= STACK_LIMIT + STACK_RESERVE;
        if has_room {
            self.ceiling = ceiling;
        }
        has_room
    }

    /// Gives back the part of the reserve that only the frames above a position were using.
    pub fn lower_ceiling(&mut self, position: usize) {
        if ceiling_above(position) < self.ceiling {
            self.ceiling = ceiling_above(position);
            self.signals.set_limit(0);
        }
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    pub fn add_mark(&mut self, mark: Mark) {
        let index = self.marks.iter().rposition(|other| other.position <= mark.position).map_or(0, |i| i + 1);
        self.marks.insert(index, mark);
        self.set_mark_floor();
    }

    /// Drops the marks at and above a position, which kills their boxes and tokens.
    pub fn pop_marks(&mut self, position: usize) {
        while self.marks.pop_if(|mark| mark.position >= position).is_some() {}
        self.set_mark_floor();
    }

    pub fn remove_mark(&mut self, index: usize) {
        self.marks.remove(index);
        self.set_mark_floor();
    }

    fn set_mark_floor(&mut self) {
        self.mark_floor = self.frame(self.marks.last().map_or(0, |mark| mark.position));
    }

    /// Takes the running process off the machine.
    pub fn save(&mut self) -> Saved {
        let saved = Saved {
            ip: self.ip,
            stack: self.contents().0.to_vec(),
            marks: std::mem::take(&mut self.marks),
            position: self.position(self.fp),
            ceiling: self.ceiling,
        };
        (self.ip, self.fp, self.ceiling) = (glue::base(), self.base_frame(), STACK_LIMIT);
        self.set_mark_floor();
        saved
    }

    /// Puts a process on the machine, in place of whatever is there.
    pub fn restore(&mut self, saved: Saved) {
        (self.ip, self.fp, self.ceiling) = (saved.ip, self.frame(saved.position), saved.ceiling);
        self.contents().0.copy_from_slice(&saved.stack);
        self.marks = saved.marks;
        self.set_mark_floor();
        self.make_room();
    }
}

fn ceiling_above(position: usize) -> usize {
    match position.checked_sub(STACK_LIMIT) {
        None => STACK_LIMIT,
        Some(past) => STACK_LIMIT + (past + 1).next_multiple_of(LATER_ROOM).max(HANDLER_ROOM),
    }
}
