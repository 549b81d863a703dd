//! Family 14: the change log.

use tool_image::Oop;
use tool_system::Declarations;

use crate::Vm;
use crate::primitive::{Outcome, Primitive};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "start", 0, start),
    Primitive::new(2, "entries", 0, entries),
    Primitive::new(3, "discard", 0, |vm, args| vm.discard_changes().map(|()| args[0])),
    Primitive::new(4, "logDefinition:", 1, |vm, args| vm.system().log_definition(args[1]).map(|()| args[0])),
    Primitive::new(5, "logSource:package:", 2, log_source),
    Primitive::new(6, "pause:", 1, pause),
    Primitive::new(7, "noteApplied:", 1, note_applied),
];

fn start(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.start_change_log();
    Ok(args[0])
}

/// For each entry, a List of its name, its time, its source, and whether it has taken effect.
fn entries(vm: &mut Vm, _: &[Oop]) -> Outcome {
    let mut rows = Vec::new();
    for entry in vm.unsaved_changes()? {
        let row = vm.new_strings(&[&entry.name, &entry.time, &entry.source])?;
        vm.memory.push(row, Oop::boolean(vm.system.change_log.is_applied(&entry)))?;
        rows.push(row);
    }
    vm.new_list(&rows)
}

fn log_source(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (source, mut text) = (vm.text(args[1])?, Declarations::default());
    text.enter(&vm.text(args[2])?);
    // The period keeps it apart from the next entry, where the log is filed in whole.
    let source = source.trim_end();
    text.paragraph(&format!("{source}{}", if source.ends_with('.') { "" } else { "." }));
    vm.system().log(text);
    Ok(args[0])
}

fn pause(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.system.change_log.pause(args[1] == Oop::TRUE);
    Ok(args[0])
}

fn note_applied(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = vm.text(args[1])?;
    vm.system.change_log.note_applied(name);
    Ok(args[0])
}
