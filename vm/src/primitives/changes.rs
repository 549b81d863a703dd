//! Family 13: renaming, removing and filing out classes and packages.

use std::path::Path;

use tool_image::Oop;
use tool_system::Values;
use tool_system::{System, quoted};

use crate::known::{self, package};
use crate::primitive::{Outcome, Primitive};
use crate::{Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "renameTo:", 1, rename),
    Primitive::new(2, "remove", 0, remove),
    Primitive::new(3, "renameField:to:", 2, rename_field),
    Primitive::new(4, "fileOutTo:", 1, file_out),
    Primitive::new(5, "fault", 0, fault),
    Primitive::new(6, "migrationRows", 0, migration_rows),
];

fn rename(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = vm.text(args[1])?;
    logged(vm, args[0], &format!("renameTo: {}", quoted(&name)), |system, is_class| match is_class {
        true => system.rename_class(args[0], &name),
        false => system.rename_package(args[0], &name).map(|()| Vec::new()),
    })
}

fn remove(vm: &mut Vm, args: &[Oop]) -> Outcome {
    logged(vm, args[0], "remove", |system, is_class| match is_class {
        true => system.remove_class(args[0]),
        false => system.remove_package(args[0]),
    })
}

fn rename_field(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (from, to) = (vm.text(args[1])?, vm.text(args[2])?);
    let message = format!("renameField: {} to: {}", quoted(&from), quoted(&to));
    logged(vm, args[0], &message, |system, is_class| match is_class {
        true => system.rename_field(args[0], &from, &to),
        false => Err(Trap::Fail),
    })
}

/// Makes a change to a class or a package, logs the message that does the same, and answers a List
/// of the methods that the change has left behind.
fn logged(
    vm: &mut Vm,
    receiver: Oop,
    message: &str,
    change: impl FnOnce(&mut System, bool) -> Result<Vec<Oop>, Trap>,
) -> Outcome {
    let is_class = vm.system().is_class(receiver)?;
    if !is_class {
        vm.expect_shape(receiver, known::PACKAGE)?;
    }
    let statement = vm.system().statement_for(receiver, message)?;
    let methods = vm.reshaping(|system| change(system, is_class))?;
    vm.system().log(statement);
    vm.new_list(&methods)
}

fn file_out(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.expect_shape(args[0], known::PACKAGE)?;
    let (name, directory) = (vm.text_field(args[0], package::NAME)?, vm.text(args[1])?);
    let written = vm.file_out(&name, Path::new(&directory))?;
    vm.new_strings(&written.files)
}

fn fault(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.system().fault_of(args[0])?.map_or(Ok(Oop::NIL), |fault| vm.new_string(&fault))
}

/// For each earlier change of a class's layout, a List of its shape and its `migrateFrom:` or nil.
fn migration_rows(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (mut system, mut rows) = (vm.system(), Vec::new());
    for stop in system.stops_of(args[0])? {
        let method = system.migrations_at(stop)?.and_then(|methods| methods.first().copied());
        rows.push(system.new_list(&[stop, method.unwrap_or(Oop::NIL)])?);
    }
    system.new_list(&rows)
}
