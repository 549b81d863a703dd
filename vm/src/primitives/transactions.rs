//! Family 16: transactions, and moving to the snapshots of other runs.

use std::time::Duration;

use tool_image::Oop;

use super::store::lasting_set;
use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "beginAt:waited:", 2, begin),
    Primitive::new(2, "commit", 0, commit),
    Primitive::new(3, "abortKeeping:", 1, abort),
    Primitive::new(4, "isOpen", 0, |vm, args| Ok(Oop::boolean(vm.level_of(args[0])?.is_some()))),
    Primitive::new(5, "isLeftFromWithin:", 1, is_left_from_within),
    Primitive::new(6, "stopWaiting", 0, |vm, _| {
        vm.give_up_turn();
        Ok(Oop::NIL)
    }),
    Primitive::new(7, "refresh", 0, refresh),
    Primitive::new(8, "discardChangesKeeping:", 1, discard_changes),
    Primitive::new(9, "isInTransaction", 0, |vm, _| Ok(Oop::boolean(vm.transaction_depth() > 0))),
    Primitive::new(10, "isShared", 0, |vm, _| Ok(Oop::boolean(vm.is_shared))),
];

/// Answers nil once it has begun, and until then how many microseconds to pause.
fn begin(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (position, waited) =
        (vm.size(args[1])?, Duration::from_micros(vm.i64(args[2])?.max(0).unsigned_abs()));
    if vm.level_of(args[0])?.is_some() {
        return Err(Trap::Fail);
    }
    match vm.begin_transaction(args[0], position, waited)? {
        Some(pause) => vm.new_i64(pause.as_micros() as i64),
        None => Ok(Oop::NIL),
    }
}

/// Fails unless the receiver is the innermost.
fn commit(vm: &mut Vm, args: &[Oop]) -> Outcome {
    if vm.level_of(args[0])?.is_none_or(|level| level + 1 != vm.transaction_depth()) {
        return Err(Trap::Fail);
    }
    vm.commit_transaction().map(|()| Oop::NIL)
}

fn abort(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let kept = lasting_set(vm, args[1])?;
    vm.level_of(args[0])?.map_or(Ok(()), |level| vm.abort_transactions(level, &kept)).map(|()| Oop::NIL)
}

fn is_left_from_within(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let level = vm.level_of(args[0])?.ok_or(Trap::Fail)?;
    vm.is_left_from_within(level, args[1]).map(Oop::boolean)
}

fn refresh(vm: &mut Vm, _: &[Oop]) -> Outcome {
    vm.refuse_in_transaction("refresh")?;
    vm.refresh(None).map(Oop::boolean)
}

fn discard_changes(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.refuse_in_transaction("discardChanges")?;
    let kept = lasting_set(vm, args[1])?;
    vm.refresh(Some(&kept)).map(Oop::boolean)
}
