//! Family 28: Dictionary's buckets, and its search for the commonest keys. That fails for any other, or
//! wherever `=` could mean more than it knows, and then the method does the same search in TOOL.

use tool_image::Oop;
use tool_system::Values;
use tool_system::dictionary::{self, BUCKETS_FIELD, ENTRIES_FIELD, HASH, NEXT, Spread, entry_before};

use super::text;
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm, known};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "find", 1, find).in_line(InLine::Find),
    Primitive::new(2, "bucket", 1, bucket),
    Primitive::new(3, "add entry", 3, |vm, args| {
        dictionary::add_entry(&mut vm.memory, args[0], [args[1], args[2], args[3]]).map(|()| args[2])
    }),
    Primitive::new(4, "has plain keys", 0, |vm, _| vm.has_plain_keys().map(Oop::boolean)),
];

/// The index of a hash's bucket.
fn bucket(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let buckets = vm.field(args[0], BUCKETS_FIELD)?;
    let bucket = Spread::read(&mut vm.memory, buckets)?.bucket_for(&mut vm.memory, args[1])?;
    Ok(Oop::small(bucket as i32 + 1))
}

/// The index of the key's entry, or nil.
fn find(vm: &mut Vm, args: &[Oop]) -> Outcome {
    if !vm.has_plain_keys()? {
        return Err(Trap::Fail);
    }
    let key = args[1];
    let hash = match key.as_int() {
        Some(number) => number,
        None if is_plain_text(vm, key)? => text::hash_of(vm, key)?,
        None => return Err(Trap::Fail),
    };
    let (buckets, entries) = (vm.field(args[0], BUCKETS_FIELD)?, vm.field(args[0], ENTRIES_FIELD)?);
    let bucket = Spread::read(&mut vm.memory, buckets)?.bucket_of(hash);
    let (mut index, mut last) = (vm.memory.element(buckets, bucket)?, None);
    while !index.is_nil() {
        let entry = entry_before(index, last).ok_or(Trap::Fail)?;
        if vm.memory.element(entries, entry + HASH)? == Oop::small(hash) {
            let candidate = vm.memory.element(entries, entry)?;
            if candidate == key || are_equal(vm, candidate, key)? {
                return Ok(index);
            }
        }
        (index, last) = (vm.memory.element(entries, entry + NEXT)?, Some(entry));
    }
    Ok(Oop::NIL)
}

#[inline]
fn is_plain_text(vm: &mut Vm, oop: Oop) -> Result<bool, Trap> {
    Ok(oop.as_selector().is_some() || vm.shape_of(oop)? == known::STRING)
}

#[inline]
fn are_equal(vm: &mut Vm, a: Oop, b: Oop) -> Result<bool, Trap> {
    if is_plain_text(vm, a)? && is_plain_text(vm, b)? { text::are_equal(vm, a, b) } else { Err(Trap::Fail) }
}
