//! A Rust program that uses the VM as the first release offered it.

use std::borrow::Cow;

use tool_image::{Memory, Oop};
use tool_lang::{Options, Source};
use tool_vm::{Console, Stop, Trap, Vm};

use crate::common::Scratch;

#[test]
fn a_program_that_embeds_the_vm_needs_only_the_released_crates() {
    let image = tool_bootstrap::build_image(&tool_bootstrap::sources()).unwrap();
    let mut vm = Vm::new(Memory::from_bytes(Cow::Owned(image), &Default::default()).unwrap()).unwrap();
    // The open fields can be borrowed apart.
    let (memory, console): (&mut Memory, &mut Console) = (&mut vm.memory, &mut vm.console);
    console.captured = Some(Vec::new());
    assert!(memory.path().is_none());

    let scratch = Scratch::new();
    scratch.write("a.tool", "{Object>>lengthOf: path. (File named: path) contents size printLine}");
    let sources: Vec<Source> = tool_vm::read_sources(&[scratch.path("a.tool")], console).unwrap();
    vm.file_in(&sources, Options::default(), None).unwrap();
    let paths = vm.new_strings(&[scratch.path("a.tool").to_str().unwrap()]).unwrap();
    let paths = vm.hold(paths);
    vm.with_roots(Memory::collect_all).unwrap();
    let arguments = vm.list(vm.held(paths)).unwrap();
    let length = vm.send(Oop::NIL, "lengthOf:", &arguments).unwrap();
    assert_eq!((vm.size(length).unwrap(), vm.console.captured.take().unwrap()), (68, b"68\n".to_vec()));

    let Trap::Signal(signal) = Trap::signal("Error", "words") else { panic!("it is no signal") };
    assert_eq!((signal.class, &*signal.text), ("Error", "words"));
    assert!(matches!(vm.send_to_tool("exit:", &[Oop::small(4)]), Err(Stop::Exit(4))));
    assert!(vm.unsaved_changes().unwrap().iter().map(|it| (&it.name, &it.time, &it.source)).eq([]));
    let written = vm.file_out("User", &scratch.path("out")).unwrap();
    assert_eq!((written.files.len(), written.changed.len(), written.removed.len()), (2, 2, 0));
}
