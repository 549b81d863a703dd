//! Family 29: making sort codes, and searching those of a tree's node.

use tool_image::Oop;

use crate::primitive::{Outcome, Primitive};
use crate::sort_code::{self, Code, Rule};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "code", 1, code),
    Primitive::new(2, "code of row", 3, code_of_row),
    Primitive::new(3, "search codes", 2, search),
    Primitive::new(4, "place of code", 2, place),
];

fn code(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let mut code = Code::default();
    code.add(vm, args[1], Rule::Less)?;
    code.to_object(vm)
}

/// Of a list's elements at some indexes, in an index's order. A Boolean makes it a bound: true is the upper.
fn code_of_row(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let mut code = Code::default();
    for place in 0..if args[2].is_object() { vm.memory.length(args[2])? } else { 0 } {
        let index = vm.memory.element(args[2], place)?;
        let key = vm.memory.element(args[1], vm.size(index)?.wrapping_sub(1))?;
        code.add(vm, key, Rule::Index)?;
    }
    if !args[3].is_nil() {
        code.end_as_bound(args[3] == Oop::TRUE);
    }
    code.to_object(vm)
}

/// The index of the first code that is not before the one sought, negated if it is equal.
fn search(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.memory.length(args[1]).and(vm.memory.length(args[2]))?;
    let (codes, sought) = vm.memory.narrow(args[1]).zip(vm.memory.narrow(args[2])).ok_or(Trap::Fail)?;
    Ok(match sort_code::search(codes, sought).ok_or(Trap::Fail)? {
        Ok(index) => Oop::small(-1 - index as i32),
        Err(index) => Oop::small(index as i32 + 1),
    })
}

/// The index of the first byte of the code at an index, which may be one past the last.
fn place(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let index = vm.size(args[2])?.wrapping_sub(1);
    let offset = sort_code::offsets(&vm.memory.bytes(args[1])?).nth(index);
    vm.new_i64(offset.ok_or(Trap::Fail)? as i64 + 1)
}
