//! Family 15: the values that an object has for this run only.

use tool_image::Oop;

use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "transientAt:", 1, |vm, args| Ok(get(vm, args)?.unwrap_or(Oop::NIL))),
    Primitive::new(2, "transientAt:ifAbsent:", 2, |vm, args| get(vm, args)?.ok_or(Trap::Fail))
        .taking_blocks(),
    Primitive::new(3, "transientAt:put:", 2, set),
    Primitive::new(4, "removeTransientAt:", 1, |vm, args| {
        Ok(vm.transients.remove(&mut vm.memory, args[0], args[1])?.unwrap_or(Oop::NIL))
    }),
    Primitive::new(5, "ownersOfTransient:", 1, |vm, args| vm.new_list(&vm.transients.owners_of(args[1]))),
];

#[inline]
fn get(vm: &mut Vm, args: &[Oop]) -> Result<Option<Oop>, Trap> {
    vm.transients.get(&mut vm.memory, args[0], args[1])
}

fn set(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.transients.set(&mut vm.memory, args[0], args[1], args[2]).map(|()| args[2])
}
