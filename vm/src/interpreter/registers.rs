//! Instructions, frames, and the four registers that a handler works with.
//!
//! These accessors are safe because of what the rest of the crate guarantees:
//! - An [`Ip`] points into a translation that `Codes` keeps while any frame or cache refers to it,
//!   and the verifier has shown that control never runs off its end.
//! - An [`Fp`] points into the stack, below a limit that leaves room for the largest frame.
//! - A slot that an instruction reads has been written, so it holds a valid oop.

use tool_image::Oop;
use tool_image::raw::Base;

use super::{Caches, Machine};
use crate::heap::Heap;
use crate::primitive::Primitive;
use crate::{Trap, Vm};

/// Slots below a frame's receiver: a Block's distance to its outer frame, and the return address.
pub const FRAME_HEADER: u16 = 3;

pub type Handler = fn(Ip, Fp, *mut Vm, Base) -> Exit;
/// A handler that is also given what a cache holds for it.
pub type Perform = fn(Ip, Fp, *mut Vm, Base, usize) -> Exit;
/// The slow half of an instruction. It finds the registers in the machine, and leaves them there.
pub type Slow = fn(&mut Vm) -> Result<(), Trap>;
pub type Exit = Option<Slow>;

/// A function with `body` in line. A closure's own address would not do: it is that of a shim,
/// which makes a call where a handler needs a jump.
#[inline(always)]
pub const fn as_handler<F: Fn(Cx) -> Exit + Copy>(_body: F) -> Handler {
    #[inline(never)]
    fn handle<F: Fn(Cx) -> Exit + Copy>(ip: Ip, fp: Fp, vm: *mut Vm, base: Base) -> Exit {
        const { assert!(size_of::<F>() == 0) };
        // SAFETY: `F` has no bytes and is `Copy`, and `as_handler` was given one.
        let body = unsafe { std::mem::zeroed::<F>() };
        body(Cx::new(ip, fp, vm, base))
    }
    handle::<F>
}

/// One instruction of the slot form.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Op {
    pub run: Handler,
    /// A jump's target, a cached callee, a primitive, or the selector of a send with no inline cache.
    pub data: usize,
    /// A constant, a field index, or the shape that the inline cache expects.
    pub key: u32,
    /// The distance from this frame to its callee's.
    pub top: u16,
    /// The slot for the result.
    pub to: u16,
    /// The slots of the operands. For a send: the receiver, then up to three arguments.
    pub from: [u16; 4],
}

impl Op {
    pub const fn new(run: Handler) -> Op {
        Op { run, data: 0, key: 0, top: 0, to: 0, from: [0; 4] }
    }

    #[inline(always)]
    pub fn constant(&self) -> Oop {
        Oop::from_bits(self.key)
    }
}

/// The address of an instruction.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Ip(*mut Op);

impl Ip {
    pub fn of(ops: *const [Op]) -> Ip {
        Ip(ops.cast::<Op>().cast_mut())
    }

    #[inline(always)]
    pub fn from_address(address: usize) -> Ip {
        Ip(address as *mut Op)
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    pub fn plus(self, count: isize) -> Ip {
        Ip(self.0.wrapping_offset(count))
    }

    /// A copy of the instruction. Only the parts that are used get loaded.
    #[inline(always)]
    pub fn op(self) -> Op {
        // SAFETY: see the module's first guarantee.
        unsafe { *self.0 }
    }

    /// What a method's first instruction runs, if it has a primitive.
    #[inline(always)]
    pub fn primitive(self) -> &'static Primitive {
        // SAFETY: only that instruction, and the sends that stand in for it, ask. The translator has
        // given it the address of a static `Primitive`.
        unsafe { &*(self.op().data as *const Primitive) }
    }

    /// Rewrites an instruction of a translation. The static glue instructions are never patched.
    pub fn patch(self, op: Op) {
        // SAFETY: a translation owns its instructions through a raw pointer and lends no reference.
        unsafe { *self.0 = op }
    }
}

/// The address of a frame's slot 0, which holds `self`. Its locals and operands follow.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub struct Fp(pub(super) *mut Oop);

impl Fp {
    #[inline(always)]
    pub fn address(self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    pub fn plus(self, slots: usize) -> Fp {
        Fp(self.0.wrapping_add(slots))
    }

    #[inline(always)]
    pub fn minus(self, slots: usize) -> Fp {
        Fp(self.0.wrapping_sub(slots))
    }

    #[inline(always)]
    pub fn get(self, slot: impl Into<usize>) -> Oop {
        // SAFETY: see the module's second guarantee.
        unsafe { *self.0.add(slot.into()) }
    }

    #[inline(always)]
    pub fn set(self, slot: impl Into<usize>, value: Oop) {
        // SAFETY: see the module's second guarantee.
        unsafe { *self.0.add(slot.into()) = value }
    }

    /// Sets a run of slots. It is volatile only so that a short loop is not made into a call.
    #[inline(always)]
    pub fn fill(self, count: usize, value: impl Fn(usize) -> Oop) {
        // SAFETY: see the module's second guarantee.
        (0..count).for_each(|slot| unsafe { self.0.add(slot).write_volatile(value(slot)) });
    }

    #[inline(always)]
    pub fn copy_oops(self, values: &[Oop]) {
        self.fill(values.len(), |slot| values[slot]);
    }

    /// Keeps an instruction's address in two slots. The low half looks like a SmallInteger, and
    /// the high half is too small to look like a young object or a Block, so neither is rewritten.
    #[inline(always)]
    pub fn set_address(self, ip: Ip) {
        // SAFETY: see the module's second guarantee.
        unsafe { self.0.cast::<usize>().write_unaligned(ip.address() + 1) }
    }

    #[inline(always)]
    pub fn get_address(self) -> Ip {
        // SAFETY: see the module's second guarantee.
        Ip::from_address(unsafe { self.0.cast::<usize>().read_unaligned() } - 1)
    }

    /// Starts the frame that the instruction `call`, in this frame, is calling.
    #[inline(always)]
    pub fn callee(self, call: Ip) -> Fp {
        let callee = self.plus(call.op().top.into());
        callee.minus(2).set_address(call);
        callee
    }

    /// The instruction that made this frame, and that instruction's frame.
    #[inline(always)]
    pub fn caller(self) -> (Ip, Fp) {
        let call = self.minus(2).get_address();
        (call, self.minus(call.op().top.into()))
    }

    /// For a Block's frame: the frame that made the Block.
    #[inline(always)]
    pub fn outer(self) -> Fp {
        Fp(self.0.wrapping_byte_sub(self.minus(3).get(0u16).bits() as usize).wrapping_byte_add(1))
    }

    #[inline(always)]
    pub fn set_outer(self, outer: Fp) {
        self.minus(3).set(0u16, Oop::from_bits((self.address() - outer.address()) as u32 + 1));
    }

    #[inline(always)]
    pub fn outward(self, depth: u32) -> Fp {
        (0..depth).fold(self, |frame, _| frame.outer())
    }
}

/// A handler's view of the machine.
#[derive(Clone, Copy)]
pub struct Cx {
    pub ip: Ip,
    pub fp: Fp,
    vm: *mut Vm,
    base: Base,
}

impl Cx {
    #[inline(always)]
    pub(super) fn new(ip: Ip, fp: Fp, vm: *mut Vm, base: Base) -> Cx {
        Cx { ip, fp, vm, base }
    }

    #[inline(always)]
    pub fn op(self) -> Op {
        self.ip.op()
    }

    #[inline(always)]
    pub fn operand(self, index: usize) -> Oop {
        self.fp.get(self.op().from[index])
    }

    #[inline(always)]
    pub fn machine(&self) -> &Machine {
        // SAFETY: `vm` is the VM whose loop called this handler, and nothing else is using it.
        unsafe { &(*self.vm).machine }
    }

    #[inline(always)]
    pub fn caches(&self) -> &Caches {
        // SAFETY: as in `machine`.
        unsafe { &(*self.vm).caches }
    }

    #[inline(always)]
    pub fn heap(&self) -> Heap<'_> {
        // SAFETY: as in `machine`; the loop passes the memory's base.
        unsafe { Heap::at(self.base, &mut (*self.vm).memory) }
    }

    /// Lends the VM to a function that leaves the registers alone, and reaches no safe point.
    #[inline(always)]
    pub fn with_vm<T>(self, work: impl FnOnce(&mut Vm) -> T) -> T {
        // SAFETY: as in `machine`. No handler keeps a view of the heap across this.
        work(unsafe { &mut *self.vm })
    }

    #[inline(always)]
    pub fn at(self, ip: Ip, fp: Fp) -> Cx {
        Cx { ip, fp, ..self }
    }

    /// Runs the instruction that the registers point at.
    #[inline(always)]
    pub fn run(self) -> Exit {
        if cfg!(threaded) { self.tail(self.op().run) } else { self.leave(None) }
    }

    #[inline(always)]
    pub fn skip(self, count: isize) -> Exit {
        self.at(self.ip.plus(count), self.fp).run()
    }

    /// Finishes this instruction with its result.
    #[inline(always)]
    pub fn answer(self, value: Oop) -> Exit {
        self.fp.set(self.op().to, value);
        self.skip(1)
    }

    /// Jumps or calls, polling for interrupts and for room on the stack.
    #[inline(always)]
    pub fn enter(self, ip: Ip, fp: Fp) -> Exit {
        if fp.address() >= self.machine().signals.limit() {
            std::hint::cold_path();
            return self.at(ip, fp).leave(None);
        }
        self.at(ip, fp).run()
    }

    #[inline(always)]
    pub fn tail(self, handler: Handler) -> Exit {
        handler(self.ip, self.fp, self.vm, self.base)
    }

    #[inline(always)]
    pub fn perform(self, perform: Perform, data: usize) -> Exit {
        perform(self.ip, self.fp, self.vm, self.base, data)
    }

    #[inline(always)]
    pub fn slow(self, slow: Slow) -> Exit {
        self.leave(Some(slow))
    }

    /// Has the nursery scavenged, and this instruction run again.
    #[inline(always)]
    pub fn collect(self) -> Exit {
        self.leave(None)
    }

    #[inline(always)]
    fn leave(self, exit: Exit) -> Exit {
        // SAFETY: as in `machine`.
        let machine = unsafe { &mut (*self.vm).machine };
        (machine.ip, machine.fp) = (self.ip, self.fp);
        exit
    }
}
