//! Family 29: making sort codes, and searching those of a tree's node.

use tool_image::Oop;
use tool_system::Values;

use crate::primitive::{Outcome, Primitive};
use crate::sort_code::{self, Code, Rule};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "code", 1, code),
    Primitive::new(2, "code of row", 3, code_of_row),
    Primitive::new(3, "search codes", 2, search),
    Primitive::new(4, "place of code", 2, place),
    Primitive::new(5, "sort by codes", 2, sort),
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

/// The index of the first of a node's codes that is not before the one sought, negated if it is equal.
fn search(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (keys, items, codes) = (vm.field(args[1], 0)?, vm.field(args[1], 1)?, vm.field(args[1], 2)?);
    // Whoever searches a node goes on to its items, and perhaps its keys.
    [codes, items, keys].into_iter().for_each(|part| vm.memory.prefetch_entry(part));
    [(codes, 1024), (items, 256), (keys, 256)].into_iter().for_each(|it| vm.memory.prefetch_body(it.0, it.1));
    let length = vm.memory.length(codes)?;
    vm.memory.prefetch_body(codes, length.min(4096));
    vm.memory.length(args[2])?;
    let (codes, sought) = vm.memory.narrow(codes).zip(vm.memory.narrow(args[2])).ok_or(Trap::Fail)?;
    Ok(match sort_code::search(codes, sought).ok_or(Trap::Fail)? {
        Ok(index) => Oop::small(-1 - index as i32),
        Err(index) => Oop::small(index as i32 + 1),
    })
}

/// A list of pairs in the order of their codes' bytes, which is near enough to the keys', and then the codes.
fn sort(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (pairs, codes) = (vm.memory.elements(args[1])?, vm.memory.bytes(args[2])?.into_owned());
    let (mut rest, mut entries) = (&codes[..], Vec::new());
    for pair in pairs.chunks_exact(2) {
        let (code, later) = Code::split_first(rest).ok_or(Trap::Fail)?;
        // Most comparisons need only the start, and so leave the codes unread.
        let (mut start, bytes) = ([0; 16], &code[Code::MASK_BYTES + 1..]);
        start.iter_mut().zip(bytes).for_each(|(place, &byte)| *place = byte);
        entries.push((u128::from_be_bytes(start), code, [pair[0], pair[1]]));
        rest = later;
    }
    let bytes = Code::MASK_BYTES + 1..;
    entries.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| a.1[bytes.clone()].cmp(&b.1[bytes.clone()])));
    let (mut sorted, mut all) = (Vec::with_capacity(pairs.len() + 1), Vec::with_capacity(codes.len()));
    for (_, code, pair) in entries {
        sorted.extend(pair);
        all.extend_from_slice(code);
    }
    sorted.push(vm.new_bytes(&all)?);
    vm.new_list(&sorted)
}

/// The index of the first byte of the code at an index, which may be one past the last.
fn place(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let index = vm.size(args[2])?.wrapping_sub(1);
    let offset = sort_code::offsets(&vm.memory.bytes(args[1])?).nth(index);
    vm.new_i64(offset.ok_or(Trap::Fail)? as i64 + 1)
}
