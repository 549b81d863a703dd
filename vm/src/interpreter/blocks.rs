//! Making and running Blocks and closures.
//!
//! A Block names a place in the frame that made it. The place holds the address of its code.

use tool_image::Oop;

use super::actions::{call_instead, push_frame};
use super::sends::Action;
use super::{ClosureEntry, Cx, Exit, Fp, Handler, Ip, Machine};
use crate::{Vm, known};

pub const MAKE_BLOCK: Handler = handler!(make_block);
/// Runs a parked Block, in the frame that has been brought back for it.
pub const RUN_PARKED: Handler = handler!(|cx: Cx| cx.slow(Vm::run_parked));
pub const MAKE_CLOSURE: Handler = handler!(make_closure);

/// `value`, `value:` and so on, sent to a Block.
pub struct RunBlock<const N: usize>;
/// The same, sent to a Closure.
pub struct RunClosure<const N: usize>;
/// The same, sent to an anonymous Method.
pub struct RunMethod<const N: usize>;

/// What a live Block's place tells of it.
pub struct Block {
    pub entry: Ip,
    pub outer: Fp,
    /// The instruction of the outer frame that made it.
    pub maker: Ip,
    pub arguments: usize,
}

impl Machine {
    #[inline(always)]
    pub fn block(&self, place: usize) -> Block {
        let place = self.frame(place);
        // The place holds the instruction that made the Block, which describes it.
        let maker = place.get_address();
        let [slot, arguments, ..] = maker.op().from;
        Block {
            entry: Ip::from_address(maker.op().data),
            maker,
            outer: place.minus(slot.into()),
            arguments: arguments.into(),
        }
    }
}

#[inline(always)]
fn make_block(cx: Cx) -> Exit {
    let place = cx.fp.plus(cx.op().from[0].into());
    place.set_address(cx.ip);
    cx.answer(Oop::block(cx.machine().position(place) as u32))
}

/// The `key` is the Method, and `from[1]` values to capture start at slot `from[0]`.
#[inline(always)]
fn make_closure(cx: Cx) -> Exit {
    let [first, count, ..] = cx.op().from;
    let (method, receiver, captured) = (cx.op().constant(), cx.fp.get(0u16), cx.fp.plus(first.into()));
    if receiver.is_block() || (0..count).any(|index| captured.get(index).is_block()) {
        return cx.slow(Vm::box_captures);
    }

    let closure = cx.heap().allocate_with(known::CLOSURE, 2, Some(count as u8), |slot| match slot {
        known::closure::METHOD => method,
        known::closure::RECEIVER => receiver,
        _ => captured.get(slot - 2),
    });
    cx.answer(or_exit!(closure, cx.collect()))
}

impl<const N: usize> Action for RunBlock<N> {
    #[inline(always)]
    fn perform(cx: Cx, general: usize) -> Exit {
        let block = cx.operand(0).as_block().map(|place| cx.machine().block(place as usize));
        let block = or_exit!(block.filter(|block| block.arguments == N), call_instead::<N>(cx, general));
        let callee = push_frame::<N>(cx, block.outer.get(0u16));
        callee.set_outer(block.outer);
        cx.enter(block.entry, callee)
    }
}

#[inline(always)]
fn cached_code(cx: Cx, method: Oop, arguments: usize) -> Option<ClosureEntry> {
    let code = cx.caches().closures[ClosureEntry::index(method)];
    (code.method == method && code.arguments as usize == arguments).then_some(code)
}

impl<const N: usize> Action for RunClosure<N> {
    #[inline(always)]
    fn perform(cx: Cx, general: usize) -> Exit {
        let found = cx.heap().object(cx.operand(0)).and_then(|closure| {
            let code = cached_code(cx, closure.field(known::closure::METHOD)?, N)?;
            let receiver = closure.field(known::closure::RECEIVER)?;
            let current = code.receiver.is_nil() || code.receiver == cx.heap().shape(receiver);
            Some((code.entry, receiver, closure.oops(2, code.captures).filter(|_| current)?))
        });
        let (entry, receiver, captured) = or_exit!(found, call_instead::<N>(cx, general));
        let callee = push_frame::<N>(cx, receiver);
        callee.plus(N + 1).copy_oops(captured);
        cx.enter(entry, callee)
    }
}

impl<const N: usize> Action for RunMethod<N> {
    #[inline(always)]
    fn perform(cx: Cx, general: usize) -> Exit {
        let code = cached_code(cx, cx.operand(0), N).filter(|code| code.captures == 0);
        cx.enter(or_exit!(code, call_instead::<N>(cx, general)).entry, push_frame::<N>(cx, Oop::NIL))
    }
}
