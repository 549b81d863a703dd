//! Family 28: Dictionary's search, for the commonest keys. It fails for any other, or wherever `=`
//! could mean more than it knows, and then the method does the same search in TOOL.

use tool_image::Oop;
use tool_system::Values;

use super::text;
use crate::interpreter::dictionary::{BUCKETS_FIELD, ENTRIES_FIELD, HASH, NEXT};
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm, known};

pub(super) const TABLE: &[Primitive] = &[Primitive::new(1, "find", 1, find).in_line(InLine::Find)];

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
    let bucket = hash.checked_rem_euclid(vm.memory.length(buckets)? as i32).ok_or(Trap::Fail)?;
    let mut index = vm.memory.element(buckets, bucket as usize)?;
    let mut limit = usize::MAX;
    while !index.is_nil() {
        // A chain runs from newer entries to older, so one that does not has been tampered with.
        let entry = vm.size(index)?.checked_sub(1).filter(|&entry| entry < limit).ok_or(Trap::Fail)?;
        if vm.memory.element(entries, entry + HASH)? == Oop::small(hash) {
            let candidate = vm.memory.element(entries, entry)?;
            if candidate == key || are_equal(vm, candidate, key)? {
                return Ok(index);
            }
        }
        (index, limit) = (vm.memory.element(entries, entry + NEXT)?, entry);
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
