//! Jumps and returns.

use tool_image::Oop;

use super::{Cx, Exit, Handler, Ip};
use crate::Vm;

pub const JUMP: Handler = handler!(jump);
pub const JUMP_IF_TRUE: Handler = handler!(|cx| jump_if(cx, true));
pub const JUMP_IF_FALSE: Handler = handler!(|cx| jump_if(cx, false));
pub const JUMP_IF_NIL: Handler =
    handler!(|cx: Cx| if cx.operand(0).is_nil() { jump(cx) } else { cx.skip(1) });
pub const JUMP_IF_NOT_NIL: Handler =
    handler!(|cx: Cx| if cx.operand(0).is_nil() { cx.skip(1) } else { jump(cx) });
pub const RETURN: Handler = handler!(|cx: Cx| leave_frame(cx, cx.operand(0)));
pub const RETURN_CONSTANT: Handler = handler!(|cx: Cx| leave_frame(cx, cx.op().constant()));
/// The return of a frame that may have made Blocks or marks.
pub const RETURN_CHECKED: Handler = handler!(return_checked);
pub const RETURN_HOME: Handler = handler!(return_home);
pub const RETURN_TO: Handler = handler!(|cx: Cx| cx.slow(Vm::return_to));
pub const MAKE_HOME: Handler = handler!(|cx: Cx| cx.slow(Vm::make_home));
pub const PRIMITIVE: Handler = handler!(|cx: Cx| cx.slow(Vm::run_primitive));
pub const BREAKPOINT: Handler = handler!(|cx: Cx| cx.slow(Vm::reach_breakpoint));

#[inline(always)]
pub(super) fn jump(cx: Cx) -> Exit {
    cx.enter(Ip::from_address(cx.op().data), cx.fp)
}

#[inline(always)]
fn jump_if(cx: Cx, when: bool) -> Exit {
    let condition = cx.operand(0);
    if condition == Oop::boolean(when) {
        jump(cx)
    } else if condition == Oop::boolean(!when) {
        cx.skip(1)
    } else {
        std::hint::cold_path();
        cx.slow(Vm::not_a_boolean)
    }
}

#[inline(always)]
fn leave_frame(cx: Cx, value: Oop) -> Exit {
    let (call, caller) = cx.fp.caller();
    cx.at(call, caller).answer(value)
}

#[inline(always)]
fn return_checked(cx: Cx) -> Exit {
    let value = cx.operand(0);
    if value.is_block() || cx.machine().mark_floor >= cx.fp {
        return cx.slow(Vm::return_home);
    }
    leave_frame(cx, value)
}

/// Returns from the frame `key` Blocks out.
#[inline(always)]
fn return_home(cx: Cx) -> Exit {
    let (value, home) = (cx.operand(0), cx.fp.outward(cx.op().key));
    if value.is_block() || cx.machine().mark_floor >= home || cx.machine().has_overflowed() {
        return cx.slow(Vm::return_home);
    }
    leave_frame(cx.at(cx.ip, home), value)
}

/// Frames of the VM's own, which belong to no method. Each has an instruction that stands for the
/// call that it makes, and then the one that runs when that call returns.
pub mod glue {
    use super::super::{Cx, Exit, FRAME_HEADER, Handler, Ip, Op};
    use crate::Vm;

    const FINISH: Handler = handler!(|cx: Cx| cx.slow(Vm::finish));

    /// The callee's answer goes to slot 1. Slots 2 and 3 are for the glue's own use.
    const fn frame(then: Handler) -> [Op; 2] {
        let top = 4 + FRAME_HEADER;
        [Op { top, to: 1, ..Op::new(FINISH) }, Op { top, ..Op::new(then) }]
    }

    /// The bottom of every stack.
    pub fn base() -> Ip {
        static OPS: [Op; 2] = frame(FINISH);
        Ip::of(&OPS)
    }

    /// Answers its slot 0, the new instance, whatever `initialize` answers.
    #[inline(always)]
    pub fn initialize() -> Ip {
        static OPS: [Op; 2] = frame(super::RETURN);
        Ip::of(&OPS)
    }

    /// Runs the instruction that it interrupted.
    pub fn retry() -> Ip {
        static OPS: [Op; 2] = frame(handler!(run_caller));
        Ip::of(&OPS)
    }

    /// Stands where an `ifCurtailed:` frame was while its block runs, and then unwinds further.
    pub fn unwinding() -> Ip {
        static OPS: [Op; 2] = frame(handler!(|cx: Cx| cx.slow(Vm::go_on_unwinding)));
        Ip::of(&OPS)
    }

    /// Returns its callee's answer from the frame below: that of a primitive which has signalled.
    pub fn answer_for_primitive() -> Ip {
        static OPS: [Op; 2] = frame(handler!(return_from_caller));
        Ip::of(&OPS)
    }

    #[inline(always)]
    fn return_from_caller(cx: Cx) -> Exit {
        super::leave_frame(cx.at(cx.ip, cx.fp.caller().1), cx.fp.get(1u16))
    }

    #[inline(always)]
    fn run_caller(cx: Cx) -> Exit {
        let (ip, fp) = cx.fp.caller();
        cx.at(ip, fp).run()
    }
}
