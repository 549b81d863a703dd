//! Family 5: what exceptions are made of. A frame is named by its position on the stack.

use tool_image::Oop;
use tool_system::Role;
use tool_system::Values;

use crate::interpreter::flow::glue;
use crate::interpreter::{Fp, MarkKind};
use crate::known::method;
use crate::primitive::{Outcome, Primitive};
use crate::runtime::Backtrace;
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "ifCurtailed:", 1, |vm, _| mark(vm, MarkKind::Unwind, Oop::NIL)).taking_blocks(),
    Primitive::new(2, "on:do:", 2, |vm, _| mark(vm, MarkKind::Handler, Oop::NIL)).taking_blocks(),
    Primitive::new(3, "runHandlerAt:", 1, |vm, args| mark(vm, MarkKind::Handling, args[0])),
    Primitive::new(4, "handlerBelow:", 1, handler_below),
    Primitive::new(5, "frame:argument:", 2, frame_argument),
    Primitive::new(6, "handlingFrame", 0, handling_frame),
    Primitive::new(7, "frame:return:", 2, return_from).taking_blocks(),
    Primitive::new(8, "restartFrame:", 1, restart),
    Primitive::new(9, "senderFrame", 0, sender_frame),
    Primitive::new(10, "abandon:", 1, abandon),
    Primitive::new(11, "backtrace:from:", 2, backtrace),
];

/// Marks the frame, and fails so that the method's body runs in it.
fn mark(vm: &mut Vm, kind: MarkKind, object: Oop) -> Outcome {
    vm.machine.mark_frame(kind, object);
    Err(Trap::Fail)
}

pub(super) fn position_of(vm: &Vm, frame: Fp) -> Oop {
    Oop::small(vm.machine.position(frame) as i32)
}

/// The next `on:do:` frame below a position, or for nil from the top. While a handler runs, the
/// frames from it up to the signal do not count.
fn handler_below(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let mut below = if args[1].is_nil() { usize::MAX } else { vm.size(args[1])? };
    let marks = vm.machine.marks();
    while let Some(mark) = marks[..marks.partition_point(|mark| mark.position < below)].last() {
        let frame = vm.machine.frame(mark.position);
        below = match mark.kind {
            MarkKind::Handler => return Ok(position_of(vm, frame)),
            MarkKind::Handling => vm.size(frame.get(1u16))?.min(mark.position),
            _ => mark.position,
        };
    }
    Ok(Oop::NIL)
}

/// An argument of an `on:do:` frame, or of one that runs a handler.
fn frame_argument(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (position, index, marks) = (vm.size(args[1])?, vm.size(args[2])?, vm.machine.marks());
    let mark = marks
        .get(marks.partition_point(|mark| mark.position < position))
        .filter(|mark| mark.position == position);
    match (mark.map(|mark| mark.kind), index) {
        (Some(MarkKind::Handler), 1 | 2) | (Some(MarkKind::Handling), 1) => {
            Ok(vm.machine.frame(position).get(index))
        }
        _ => Err(Trap::Fail),
    }
}

fn handling_frame(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.machine
        .marked(MarkKind::Handling, args[0])
        .map(|position| Oop::small(position as i32))
        .ok_or(Trap::Fail)
}

fn return_from(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.unwind_and_return(vm.frame_at(args[1])?, args[2])?;
    Err(Trap::Resume)
}

/// Runs a frame again from its start, with its method's newest version.
fn restart(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let frame = vm.frame_at(args[1])?;
    let (ip, _) = vm.machine.frames().find(|&(_, fp)| fp == frame).ok_or(Trap::Fail)?;
    let mut code = vm.codes.at(ip).ok_or(Trap::Fail)?.clone();
    let (flags, class) = (vm.system().flags_of(code.method)?, vm.field(code.method, method::CLASS)?);
    if flags.role == Role::Method && !code.is_block && !class.is_nil() {
        let selector = vm.field(code.method, method::SELECTOR)?;
        if let Some(newest) = vm.system().own_method(class, flags.side, selector)? {
            code = vm.callable_code(newest, code.counts.arguments.into())?;
        }
    }
    vm.unwind(frame)?;
    (vm.machine.ip, vm.machine.fp) = (code.entry(), frame);
    vm.stepper.restart(&code, vm.processes.running, frame);
    Err(Trap::Resume)
}

/// The frame that sent this message.
fn sender_frame(vm: &mut Vm, _: &[Oop]) -> Outcome {
    Ok(position_of(vm, vm.machine.fp.caller().1))
}

/// Unwinds the running process, and ends the run with an exit status.
fn abandon(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.processes.abandoned = Some(args[1].as_int().ok_or(Trap::Fail)?);
    let bottom = vm.machine.base_frame().plus(glue::base().op().top.into());
    vm.unwind_and_return(bottom, Oop::NIL)?;
    Err(Trap::Resume)
}

fn backtrace(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (headline, frame) = (vm.text(args[1])?, vm.frame_at(args[2]).unwrap_or(vm.machine.fp));
    let colour = vm.console.colour();
    let (system, codes, machine) = vm.system_and_stack();
    let report = Backtrace { system, codes, machine, colour }.report(&headline, frame)?;
    vm.new_string(&report)
}
