//! Family 17: what a Watcher needs to follow the fields of other objects.

use tool_image::Oop;
use tool_system::Values;

use crate::known::shape;
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "watch:", 1, |vm, args| Ok(vm.memory.watch(args[0], args[1]).map(|()| args[0])?))
        .in_line(InLine::Leaf),
    Primitive::new(2, "endWatch:", 1, |vm, args| {
        Ok(vm.memory.end_watch(args[0], args[1]).map(|()| args[0])?)
    }),
    Primitive::new(3, "reports", 0, reports),
    Primitive::new(4, "settle:", 1, settle),
    Primitive::new(5, "watchersToTell", 0, watchers_to_tell),
    Primitive::new(6, "isInUse", 0, |vm, args| {
        let number = vm.memory.lasting_number(args[0])?;
        Ok(Oop::boolean(vm.with_roots(|memory, roots| memory.is_in_some_field(roots, number))?))
    }),
    Primitive::new(7, "startDeriving", 0, |vm, args| vm.system().start_deriving(args[0]).map(|()| args[0])),
    Primitive::new(8, "finishDeriving", 0, |vm, args| vm.system().finish_deriving(args[0]).map(|()| args[0])),
    Primitive::new(9, "shapeOf:", 1, |vm, args| vm.current_shape(args[1])),
    Primitive::new(10, "field:of:ifAbsent:", 3, field_named).taking_blocks(),
    Primitive::new(11, "needsMigration", 0, |vm, args| {
        vm.system().needs_migration(args[0]).map(Oop::boolean)
    }),
];

/// Nil if there are none.
fn reports(vm: &mut Vm, args: &[Oop]) -> Outcome {
    if !vm.memory.has_reports() {
        return Ok(Oop::NIL);
    }
    let watcher = vm.memory.lasting_number(args[0])?;
    let objects = vm.with_roots(|memory, roots| memory.reports_for(roots, watcher))?;
    if objects.is_empty() { Ok(Oop::NIL) } else { vm.new_list(&objects) }
}

fn settle(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let watcher = vm.memory.lasting_number(args[0])?;
    for object in vm.list(args[1])?.into_iter().filter(|it| it.is_object() && !it.is_young()) {
        vm.memory.settle(watcher, object);
    }
    Ok(args[0])
}

fn watchers_to_tell(vm: &mut Vm, _: &[Oop]) -> Outcome {
    if !vm.memory.has_reports() {
        return Ok(Oop::EMPTY_LIST);
    }
    let mut watchers = Vec::new();
    for object in vm.with_roots(|memory, roots| memory.watchers_to_tell(roots))? {
        if vm.system().is_watcher(object)? {
            watchers.push(object)
        } else {
            vm.memory.dismiss(object.number())
        }
    }
    vm.new_list(&watchers)
}

fn field_named(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let names = vm.current_shape(args[2]).and_then(|shape| vm.field(shape, shape::FIELD_NAMES))?;
    for index in 0..vm.memory.length(names)? {
        if vm.memory.element(names, index)? == args[1] {
            return vm.field(args[2], index);
        }
    }
    Err(Trap::Fail)
}
