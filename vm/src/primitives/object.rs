//! Family 1: identity, fields and reflection, for every object.

use tool_image::{Oop, RESERVED_NUMBERS};
use tool_system::Values;

use crate::known::{self, shape};
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "shallowCopy", 0, shallow_copy).taking_blocks().in_line(InLine::Leaf),
    Primitive::new(2, "identityHash", 0, identity_hash).in_line(InLine::Leaf),
    Primitive::new(3, "fieldNames", 0, field_names).taking_blocks(),
    Primitive::new(4, "fieldAt:", 1, field_at),
    Primitive::new(5, "fieldAt:put:", 2, field_at_put),
    Primitive::new(6, "become:", 1, swap),
    Primitive::new(7, "beImmutable", 0, |vm, args| vm.frozen(args[0])),
    Primitive::new(8, "isImmutable", 0, is_immutable),
    Primitive::new(9, "withArgs:execute:", 2, execute).taking_blocks(),
    Primitive::new(10, "methodFor:", 1, method_for).taking_blocks(),
    Primitive::new(11, "perform:", 1, perform_unary).taking_blocks().in_line(InLine::Perform),
    Primitive::new(12, "perform:with:", 2, perform).taking_blocks(),
    Primitive::new(13, "perform:with:with:", 3, perform).taking_blocks(),
    Primitive::new(14, "perform:with:with:with:", 4, perform).taking_blocks(),
    Primitive::new(15, "endMigrationOf:failed:", 2, |vm, args| {
        vm.end_migration(args[1], args[2] == Oop::TRUE).map(|()| Oop::NIL)
    }),
];

fn shallow_copy(vm: &mut Vm, args: &[Oop]) -> Outcome {
    if args[0].is_object() && vm.shape_of(args[0])? != known::BLOCK_BOX {
        Ok(vm.memory.copy(args[0])?)
    } else {
        Ok(args[0])
    }
}

fn identity_hash(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let bits = match args[0].as_selector() {
        Some(number) if !vm.system().is_hashed_by_number(number)? => {
            return Ok(Oop::small(crate::hash::of_text(&vm.selector_name(args[0])?)));
        }
        _ if args[0].is_object() => vm.memory.lasting_number(args[0])?,
        _ => args[0].bits() >> 1,
    };
    Ok(Oop::small((bits ^ bits >> 30) as i32 & Oop::MAX_INT))
}

fn field_names(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let shape = vm.current_shape(args[0])?;
    vm.field(shape, shape::FIELD_NAMES)
}

fn field_index(vm: &mut Vm, object: Oop, index: Oop) -> Result<usize, Trap> {
    vm.current_shape(object)?;
    let count = vm.memory.layout(object)?.fields;
    vm.size(index)?.checked_sub(1).filter(|&index| index < count.into()).ok_or(Trap::Fail)
}

fn field_at(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let index = field_index(vm, args[0], args[1])?;
    vm.field(args[0], index)
}

fn field_at_put(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let index = field_index(vm, args[0], args[1])?;
    vm.set_field(args[0], index, args[2])?;
    if is_structure(vm, args[0])? {
        vm.system().code_changed();
    }
    Ok(args[2])
}

/// Whether the caches may depend on what an object holds.
fn is_structure(vm: &mut Vm, object: Oop) -> Result<bool, Trap> {
    let shape = vm.shape_of(object)?;
    Ok([known::SHAPE, known::METHOD, known::PACKAGE, known::TABLE].contains(&shape)
        || vm.system().is_class(object)?)
}

fn swap(vm: &mut Vm, args: &[Oop]) -> Outcome {
    for &object in args {
        if !object.is_object() || object.number() < RESERVED_NUMBERS || is_structure(vm, object)? {
            return Err(Trap::Fail);
        }
        if [known::FLOAT, known::LARGE_INTEGER, known::BLOCK_BOX].contains(&vm.current_shape(object)?) {
            return Err(Trap::Fail);
        }
        if vm.memory.is_immutable(object)? {
            return Err(tool_image::Error::Immutable.into());
        }
    }
    vm.memory.swap(args[0], args[1])?;
    Ok(args[0])
}

fn is_immutable(vm: &mut Vm, args: &[Oop]) -> Outcome {
    Ok(Oop::boolean(!args[0].is_object() || vm.memory.is_immutable(args[0])?))
}

fn execute(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let arguments = vm.list(args[1])?;
    run(vm, args[0], args[2], &arguments)
}

fn perform(vm: &mut Vm, args: &[Oop]) -> Outcome {
    run(vm, args[0], args[1], &args[2..])
}

fn perform_unary(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.cache_perform(args[0], args[1])?;
    perform(vm, args)
}

/// Runs a Selector's method, or a Method itself.
fn run(vm: &mut Vm, receiver: Oop, what: Oop, arguments: &[Oop]) -> Outcome {
    let activation = if what.as_selector().is_some() {
        vm.message_activation(receiver, what, arguments)?
    } else {
        vm.expect_shape(what, known::METHOD)?;
        vm.direct_activation(what, receiver, arguments)?
    };
    Err(vm.become_frame(activation))
}

fn method_for(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let shape = vm.current_shape(args[0])?;
    Ok(vm.system().lookup(shape, args[1])?.unwrap_or(Oop::NIL))
}
