//! Family 4: running Blocks, closures and anonymous methods.

use tool_image::Oop;

use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "value", 0, value).taking_blocks().in_line(InLine::Value),
    Primitive::new(2, "value:", 1, value).taking_blocks().in_line(InLine::Value),
    Primitive::new(3, "value:value:", 2, value).taking_blocks().in_line(InLine::Value),
    Primitive::new(4, "value:value:value:", 3, value).taking_blocks().in_line(InLine::Value),
    Primitive::new(5, "value:value:value:value:", 4, value).taking_blocks(),
    Primitive::new(6, "valueWithArguments:", 1, value_with_arguments).taking_blocks(),
    Primitive::new(7, "method", 0, method).taking_blocks(),
];

fn value(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let activation = vm.callable_activation(args[0], &args[1..])?;
    Err(vm.become_frame(activation))
}

fn value_with_arguments(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let arguments = vm.list(args[1])?;
    let activation = vm.callable_activation(args[0], &arguments)?;
    Err(vm.become_frame(activation))
}

/// A Block's code. Fails if the Block is dead.
fn method(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let Some(place) = vm.machine.place_of(args[0]) else {
        return Ok(vm.parked(args[0])?.ok_or(Trap::Fail)?.code.method);
    };
    Ok(vm.codes.at(vm.machine.block(place).entry).ok_or(Trap::Fail)?.method)
}
