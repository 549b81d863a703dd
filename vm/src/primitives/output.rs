//! Family 10: writing to standard output and standard error.

use tool_image::Oop;

use crate::primitive::{Outcome, Primitive};
use crate::{Channel, Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "write", 0, |vm, args| write(vm, &[args[0], args[0], Oop::small(1)])),
    Primitive::new(2, "write:on:", 2, write),
    Primitive::new(3, "flush", 0, |vm, args| vm.console.flush().map(|()| args[0])),
    Primitive::new(4, "printable:", 1, |vm, args| {
        vm.text(args[1]).and_then(|it| vm.new_string(&tool_lang::printable(&it)))
    }),
];

/// Writes text as UTF-8, or bytes as they are, to channel 1 or 2.
fn write(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let channel = match args[2].as_int() {
        Some(1) => Channel::Out,
        Some(2) => Channel::Error,
        _ => return Err(Trap::Fail),
    };
    let bytes = match vm.text(args[1]) {
        Err(Trap::Fail) => vm.bytes(args[1])?,
        text => text?.into_bytes(),
    };
    vm.console.write(channel, &bytes)?;
    Ok(args[0])
}
