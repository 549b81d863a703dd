//! Family 5: what exceptions are made of. A frame is named by its position on the stack.

use tool_image::Oop;
use tool_system::Values;

use crate::interpreter::flow::glue;
use crate::interpreter::{Fp, MarkKind};
use crate::known;
use crate::primitive::{Outcome, Primitive};
use crate::runtime::{Backtrace, Goal};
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
    Primitive::new(12, "restartFrame:with:", 2, restart_with).taking_blocks(),
    Primitive::new(13, "takeCleanupAbove:", 1, take_cleanup),
    Primitive::new(14, "endFrame:", 1, |vm, args| unwind(vm, vm.frame_at(args[1])?, Goal::End)),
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
    unwind(vm, vm.frame_at(args[1])?, Goal::Return(args[2]))
}

/// Runs a frame again from its start, with its method's newest version.
fn restart(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let frame = vm.frame_at(args[1])?;
    unwind(vm, frame, Goal::Restart(frame.get(0u16)))
}

/// Runs an `on:do:` frame again for another block. Fails if that would not outlive the unwinding.
fn restart_with(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let frame = vm.frame_at(args[1])?;
    let is_handler = vm
        .machine
        .marks()
        .iter()
        .any(|it| it.kind == MarkKind::Handler && vm.machine.frame(it.position) == frame);
    let is_callable =
        [known::BLOCK, known::BLOCK_BOX, known::CLOSURE, known::METHOD].contains(&vm.shape_of(args[2])?);
    if !is_handler || !is_callable || vm.home_of(args[2])?.is_some_and(|home| home >= frame) {
        return Err(Trap::Fail);
    }
    unwind(vm, frame, Goal::Restart(args[2]))
}

/// The block of the innermost `ifCurtailed:` above a position, which is the caller's to run, or nil.
fn take_cleanup(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (position, marks) = (vm.size(args[1])?, vm.machine.marks());
    let Some(index) = marks.iter().rposition(|it| it.kind == MarkKind::Unwind && it.position > position)
    else {
        return Ok(Oop::NIL);
    };
    let cleanup = vm.machine.frame(marks[index].position).get(1u16);
    vm.machine.remove_mark(index);
    Ok(cleanup)
}

fn unwind(vm: &mut Vm, frame: Fp, goal: Goal) -> Outcome {
    vm.note_leaving(frame, false);
    vm.unwind(frame, goal).and(Err(Trap::Resume))
}

/// The frame that sent this message.
fn sender_frame(vm: &mut Vm, _: &[Oop]) -> Outcome {
    Ok(position_of(vm, vm.machine.fp.caller().1))
}

/// Unwinds the running process, and ends the run with an exit status.
fn abandon(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.processes.abandoned = Some(args[1].as_int().ok_or(Trap::Fail)?);
    let bottom = vm.machine.base_frame().plus(glue::base().op().top.into());
    unwind(vm, bottom, Goal::End)
}

fn backtrace(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (headline, frame) = (vm.text(args[1])?, vm.frame_at(args[2]).unwrap_or(vm.machine.fp));
    let colour = vm.console.colour();
    let (system, codes, machine) = vm.system_and_stack();
    let report = Backtrace { system, codes, machine, colour }.report(&headline, frame)?;
    vm.new_string(&report)
}
