//! Family 6: the stacks of processes.

use std::time::{Duration, Instant};

use tool_image::Oop;

use crate::primitive::{Outcome, Primitive};
use crate::watchdog::Watchdog;
use crate::{Trap, Vm};

/// How often a sleep looks for an interrupt.
const NAP: Duration = Duration::from_millis(20);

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
    Primitive::new(9, "interruptAfter:", 1, interrupt_after),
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

/// Sleeps for so many microseconds, or until an interrupt.
fn sleep(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (start, length) = (Instant::now(), Duration::from_micros(vm.i64(args[1])?.max(0).unsigned_abs()));
    vm.console.flush()?;
    while let Some(left) = length.checked_sub(start.elapsed()).filter(|_| vm.check_interrupt().is_ok()) {
        std::thread::sleep(left.min(NAP));
    }
    Ok(args[0])
}

/// Interrupts whatever is running so many microseconds from now. Nil takes that back.
fn interrupt_after(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let delay = if args[1].is_nil() { None } else { Some(Duration::from_micros(vm.size(args[1])? as u64)) };
    if vm.processes.watchdog.is_none() && delay.is_some() {
        vm.processes.watchdog = Watchdog::start(vm.interrupter()).ok();
    }
    if let Some(watchdog) = &vm.processes.watchdog {
        watchdog.set(delay.map(|delay| Instant::now() + delay));
    }
    Ok(args[0])
}
