//! Family 6: the stacks of processes.

use std::time::{Duration, Instant};

use tool_image::Oop;

use crate::primitive::{InLine, Outcome, Primitive};
use crate::signals::{INTERRUPT, TIMER};
use crate::watchdog::Watchdog;
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "adoptStack", 0, adopt),
    Primitive::new(2, "makeStack", 0, prepare),
    Primitive::new(3, "switchKeeping:", 1, switch),
    Primitive::new(4, "hasStack", 0, has_stack),
    Primitive::new(5, "dropStack", 0, drop_stack),
    Primitive::new(7, "sleep:", 1, sleep),
    Primitive::new(8, "isActive", 0, |vm, args| {
        Ok(Oop::boolean(vm.process_id(args[0])? == vm.processes.running))
    }),
    Primitive::new(9, "interruptAfter:", 1, |vm, args| signal_after(vm, args, INTERRUPT)),
    Primitive::new(10, "checkTimeLimitsAfter:", 1, |vm, args| signal_after(vm, args, TIMER)),
    Primitive::new(11, "rungTickets", 0, rung_tickets).in_line(InLine::Leaf),
    Primitive::new(12, "place in line", 1, |vm, args| {
        let place = vm.memory.elements(args[0])?.iter().position(|&it| it == args[1]);
        Ok(Oop::small(place.map_or(0, |it| it as i32 + 1)))
    }),
];

/// Makes the receiver the Process of the running stack.
fn adopt(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let id = vm.process_id(args[0])?;
    vm.processes.suspended.remove(&id);
    vm.processes.running = id;
    Ok(args[0])
}

fn prepare(vm: &mut Vm, args: &[Oop]) -> Outcome {
    if has_stack(vm, args)? == Oop::TRUE {
        return Err(Trap::Fail);
    }
    vm.prepare_process(args[0])?;
    Ok(args[0])
}

/// Runs the receiver. The process that was running keeps its stack only if the argument is true.
fn switch(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let id = vm.process_id(args[0])?;
    if !vm.processes.suspended.contains_key(&id) {
        return Err(Trap::Fail);
    }
    vm.machine.return_from(vm.machine.fp, args[0])?;
    let previous = vm.processes.switch_to(&mut vm.machine, id).filter(|_| args[1] == Oop::TRUE);
    vm.processes.suspended.extend(previous);
    Err(Trap::Resume)
}

fn has_stack(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let id = vm.process_id(args[0])?;
    Ok(Oop::boolean(id == vm.processes.running || vm.processes.suspended.contains_key(&id)))
}

fn drop_stack(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let id = vm.process_id(args[0])?;
    if vm.processes.suspended.remove(&id).is_some() {
        vm.abort_transactions_of(Some(id))?;
        return Ok(vm.machine.fp.get(0u16));
    }
    Ok(args[0])
}

/// Sleeps for at most so many microseconds.
fn sleep(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let length = Duration::from_micros(vm.i64(args[1])?.max(0).unsigned_abs());
    vm.console.flush()?;
    vm.sleep(Some(length));
    Ok(args[0])
}

/// Nil if there are none.
fn rung_tickets(vm: &mut Vm, _: &[Oop]) -> Outcome {
    let mut tickets = Vec::from_iter(vm.waits.take_rung().into_iter().map(|ticket| ticket.0));
    tickets.sort_unstable();
    if tickets.is_empty() {
        Ok(Oop::NIL)
    } else {
        vm.new_list(&Vec::from_iter(tickets.into_iter().map(Oop::small)))
    }
}

/// Raises a signal so many microseconds from now. Nil takes that back.
fn signal_after(vm: &mut Vm, args: &[Oop], signal: u8) -> Outcome {
    let delay = if args[1].is_nil() { None } else { Some(Duration::from_micros(vm.size(args[1])? as u64)) };
    let watchdog = &mut vm.processes.watchdogs[usize::from(signal == TIMER)];
    if watchdog.is_none() && delay.is_some() {
        *watchdog = Watchdog::start(vm.machine.signals.clone(), signal).ok();
    }
    if let Some(watchdog) = watchdog {
        watchdog.set(delay.map(|delay| Instant::now() + delay));
    }
    Ok(args[0])
}
