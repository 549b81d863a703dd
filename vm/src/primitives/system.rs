//! Family 8: the run as a whole, and the packages and globals.

use tool_image::{Memory, Oop};
use tool_system::Values;

use crate::known::{self, PACKAGES, global};
use crate::primitive::{Outcome, Primitive};
use crate::{Stop, Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "arguments", 0, |vm, _| vm.new_strings(&vm.arguments.clone())),
    Primitive::new(2, "exit:", 1, exit),
    Primitive::new(3, "transients", 0, transients),
    Primitive::new(4, "collectGarbage", 0, collect_garbage),
    Primitive::new(5, "packages", 0, |vm, _| vm.list(PACKAGES).and_then(|packages| vm.new_list(&packages))),
    Primitive::new(6, "packageNamed:", 1, ensure_package),
    Primitive::new(7, "resolve:", 1, resolve),
    Primitive::new(8, "declare:", 1, declare),
    Primitive::new(9, "remove", 0, remove_global),
    Primitive::new(10, "allClasses", 0, |vm, _| {
        vm.system().all_classes().and_then(|classes| vm.new_list(&classes))
    }),
    Primitive::new(11, "nearest:among:", 2, nearest),
    Primitive::new(12, "version", 0, |vm, _| vm.new_string(env!("CARGO_PKG_VERSION"))),
    Primitive::new(13, "isNewcomer", 0, is_newcomer),
];

fn exit(_: &mut Vm, args: &[Oop]) -> Outcome {
    Err(Stop::Exit(args[1].as_int().filter(|status| (0..=255).contains(status)).ok_or(Trap::Fail)?).into())
}

/// A List that is empty at the start of each run, and that no snapshot saves.
fn transients(vm: &mut Vm, _: &[Oop]) -> Outcome {
    if vm.held[0].is_nil() {
        vm.held[0] = vm.new_list(&[])?;
    }
    Ok(vm.held[0])
}

fn collect_garbage(vm: &mut Vm, _: &[Oop]) -> Outcome {
    vm.with_roots(Memory::collect_all)?;
    Ok(vm.machine.fp.get(0u16))
}

fn name(vm: &mut Vm, name: Oop) -> Result<String, Trap> {
    Some(vm.text(name)?).filter(|name| !name.is_empty()).ok_or(Trap::Fail)
}

fn ensure_package(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = name(vm, args[1])?;
    vm.system().ensure_package(&name, false)
}

/// The Global that a name means in a package, or nil.
fn resolve(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::PACKAGE)?;
    let name = vm.text(args[1])?;
    Ok(vm.system().resolve_global(args[0], &name)?.unwrap_or(Oop::NIL))
}

fn is_newcomer(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::GLOBAL)?;
    let (name, package) = (vm.text_field(args[0], global::NAME)?, vm.field(args[0], global::PACKAGE)?);
    Ok(Oop::boolean(vm.system().is_base(package)? && vm.system().is_newcomer(&name)?))
}

fn declare(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::PACKAGE)?;
    let name = name(vm, args[1])?;
    vm.system().ensure_global(args[0], &name)
}

fn remove_global(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::GLOBAL)?;
    vm.system().remove_users_global(args[0])?;
    Ok(args[0])
}

/// The name that is spelled most like another, or nil if none is near.
fn nearest(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (name, candidates) = (vm.text(args[1])?, vm.texts(args[2])?);
    tool_lang::nearest(&name, candidates.iter().map(String::as_str))
        .map_or(Ok(Oop::NIL), |it| vm.new_string(&it))
}
