//! Finding what a send does: by its inline cache, or by the look-aside table behind that.

use tool_image::Oop;
use tool_image::raw::Base;

use super::{Cx, Exit, Fp, Handler, Ip, Perform};
use crate::Vm;

/// A send that has not run since the caches were last cleared.
pub const UNLINKED: Handler = handler!(|cx: Cx| cx.slow(Vm::link_send));
/// A send that sees several shapes. `data` is its selector.
pub const BY_LOOK_ASIDE: Handler = handler!(|cx| by_look_aside(cx, 0));

/// What a send does once its method is known. `data` is usually the method's first instruction.
pub trait Action {
    fn perform(cx: Cx, data: usize) -> Exit;
}

/// An [`Action`], in the form for each kind of cache.
#[derive(Clone, Copy)]
pub struct Target {
    /// Checks the receiver's shape against the `key`.
    pub cached: Handler,
    /// Checks nothing, for `super`.
    pub fixed: Handler,
    pub perform: Perform,
    pub data: usize,
}

impl Target {
    pub fn new<A: Action>(data: usize) -> Target {
        Target {
            cached: handler!(cached::<A>),
            fixed: handler!(|cx: Cx| A::perform(cx, cx.op().data)),
            perform: perform::<A>,
            data,
        }
    }
}

/// `perform:` with no argument, whose selector the look-aside table has been seen to have.
pub struct PerformUnary;

impl PerformUnary {
    /// Only a method that takes no argument is entered under this, which is no selector.
    #[inline(always)]
    pub fn key(selector: Oop) -> Oop {
        Oop::from_bits(selector.bits() | 1)
    }
}

impl Action for PerformUnary {
    #[inline(always)]
    fn perform(cx: Cx, entry: usize) -> Exit {
        let selector = cx.operand(1);
        let (key, index) =
            LookAside::place(cx.heap().shape(cx.operand(0)), PerformUnary::key(selector).bits());
        let lines = &cx.caches().look_aside.0;
        match lines[if lines[index].key == key { index } else { index ^ 1 }] {
            Line { key: found, perform: Some(perform), data }
                if found == key && selector.as_selector().is_some() =>
            {
                cx.perform(perform, data)
            }
            _ => super::actions::call_instead::<1>(cx, entry),
        }
    }
}

const LINES: usize = 2048;

/// Recent answers to (shape, selector). An answer may be in either line of a pair.
pub struct LookAside(Box<[Line; LINES]>);

#[derive(Clone, Copy, Default)]
struct Line {
    /// Zero in a vacant line, which no selector is.
    key: u64,
    perform: Option<Perform>,
    data: usize,
}

impl Default for LookAside {
    fn default() -> LookAside {
        LookAside(Box::new([Line::default(); LINES]))
    }
}

impl LookAside {
    #[inline(always)]
    fn place(shape: Oop, selector: u32) -> (u64, usize) {
        let key = u64::from(selector) << 32 | u64::from(shape.bits());
        (key, (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - LINES.ilog2())) as usize)
    }

    pub fn insert(&mut self, shape: Oop, selector: Oop, target: Target) {
        let (key, index) = LookAside::place(shape, selector.bits());
        if self.0[index].key != 0 {
            self.0[index ^ 1] = self.0[index];
        }
        self.0[index] = Line { key, perform: Some(target.perform), data: target.data };
    }

    pub fn remove(&mut self, shape: Oop, selector: Oop) {
        let (_, index) = LookAside::place(shape, selector.bits());
        (self.0[index], self.0[index ^ 1]) = Default::default();
    }
}

#[inline(never)]
pub(super) fn perform<A: Action>(ip: Ip, fp: Fp, vm: *mut Vm, base: Base, data: usize) -> Exit {
    A::perform(Cx::new(ip, fp, vm, base), data)
}

#[inline(always)]
fn cached<A: Action>(cx: Cx) -> Exit {
    if cx.heap().shape(cx.operand(0)) != cx.op().constant() {
        std::hint::cold_path();
        return cx.slow(Vm::miss_inline_cache);
    }
    A::perform(cx, cx.op().data)
}

#[inline(always)]
fn by_look_aside(cx: Cx, probe: usize) -> Exit {
    let (key, index) = LookAside::place(cx.heap().shape(cx.operand(0)), cx.op().data as u32);
    match cx.caches().look_aside.0[index ^ probe] {
        Line { key: found, perform: Some(perform), data } if found == key => cx.perform(perform, data),
        _ if probe == 0 => cx.tail(handler!(|cx| by_look_aside(cx, 1))),
        _ => cx.slow(Vm::miss_look_aside),
    }
}
