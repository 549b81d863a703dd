//! A VM on an image, for the length of one command.

use std::borrow::Cow;
use std::path::PathBuf;

use tool_image::{Access, Memory, Oop};
use tool_vm::{Channel, Stop, Vm};

use crate::arguments::{Runtime, Target};
use crate::base::{self, BASE_IMAGE};
use crate::failure::Failure;
use crate::signals;

impl Target {
    /// For a command that ends with a snapshot.
    pub fn to_change(image: PathBuf, runtime: Runtime) -> Result<Target, Failure> {
        if runtime.at.is_some() {
            return Err(Failure::new(
                Failure::USAGE,
                "an earlier snapshot cannot change; make it the newest with `tool revert`",
            ));
        }
        Ok(Target { image: Some(image), runtime })
    }
}

/// Opens the target, says if it can be upgraded, and does the work.
pub fn with_vm(
    target: &Target,
    lock_now: bool,
    work: impl FnOnce(&mut Vm) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut vm = open(target, lock_now)?;
    base::suggest_upgrade(&mut vm, target)?;
    work_on(vm, &target.runtime, work)
}

pub fn open(target: &Target, lock_now: bool) -> Result<Vm, Failure> {
    vm_on(open_memory(target, lock_now)?, target)
}

/// For a change that no other run could follow.
pub fn open_alone(target: &Target) -> Result<Vm, Failure> {
    let Some(path) = &target.image else { return open(target, true) };
    vm_on(Memory::open_alone(path, &memory_options(&target.runtime), target.runtime.lock.wait)?, target)
}

fn vm_on(memory: Memory, target: &Target) -> Result<Vm, Failure> {
    let mut vm = Vm::new(memory)?;
    #[cfg(feature = "http")]
    vm.plug_in(Box::<tool_http::Network>::default());
    vm.optimise = !target.runtime.no_optimise;
    vm.report_notices();
    base::refuse_newer(&mut vm)?;
    base::match_format(&mut vm)?;
    Ok(vm)
}

/// Does the work, and prints what the options ask for at exit.
pub fn work_on(
    mut vm: Vm,
    runtime: &Runtime,
    work: impl FnOnce(&mut Vm) -> Result<(), Failure>,
) -> Result<(), Failure> {
    signals::forward_interrupts(vm.interrupter());
    if runtime.profile {
        vm.start_profile();
    }
    vm.terminal = Some(Box::new(tool_browser::Device::new(vm.interrupter())));
    let outcome = work(&mut vm);
    vm.close_terminal();
    let flushed = vm.close_files();
    if let Some(table) = vm.finish_profile() {
        vm.console.report(&table);
    }
    if runtime.stats {
        for (name, count) in vm.statistics() {
            vm.console.report(&format!("{name}: {count}"));
        }
    }
    // Unmapping a large heap takes time, and the process is about to end.
    std::mem::forget(vm);
    outcome.and(flushed.map_err(Failure::from))
}

fn memory_options(runtime: &Runtime) -> tool_image::Options {
    tool_image::Options {
        budget: runtime.memory,
        limit: runtime.max_unsaved,
        stress: runtime.stress_collector,
    }
}

fn open_memory(target: &Target, lock_now: bool) -> Result<Memory, Failure> {
    let (runtime, options) = (&target.runtime, memory_options(&target.runtime));
    Ok(match &target.image {
        Some(path) => Memory::open(
            path,
            &options,
            &Access { lock_now, wait: runtime.lock.wait, at: runtime.at.clone() },
        )?,
        None if runtime.at.is_some() => {
            return Err(Failure::new(Failure::USAGE, "--at needs an image: give one with -i"));
        }
        None => Memory::from_bytes(Cow::Borrowed(BASE_IMAGE), &options)?,
    })
}

/// Writes a value's `printString` as a line of standard output.
pub fn print_value(vm: &mut Vm, value: Oop) -> Result<(), Stop> {
    let string = vm.send(value, "printString", &[])?;
    let mut text = vm.text(string).map_err(|_| Stop::Fatal("printString did not answer a string".into()))?;
    if vm.console.is_terminal() {
        vm.console.fresh_line()?;
        text = tool_lang::printable(&text);
    }
    Ok(vm.console.write(Channel::Out, (text + "\n").as_bytes())?)
}

/// Says how many the change log has, if any. A log that cannot be read must not keep anyone out.
pub fn unsaved_changes(vm: &mut Vm) -> Option<String> {
    match vm.unsaved_changes().map(|entries| entries.len()) {
        Ok(0) => None,
        Ok(1) => Some("the change log has 1 change that no snapshot has saved".into()),
        Ok(count) => Some(format!("the change log has {count} changes that no snapshot has saved")),
        Err(trap) => {
            vm.console.warn(&Stop::from(trap).to_string());
            None
        }
    }
}

/// Has `Tool` do a command. It says all that there is to say, and answers whether it succeeded.
pub fn delegate(vm: &mut Vm, selector: &str, arguments: &[Oop]) -> Result<(), Stop> {
    let succeeded = vm.send_to_tool(selector, arguments)? == Oop::TRUE;
    if succeeded { Ok(()) } else { Err(Stop::Abandoned(Failure::ERROR)) }
}

/// For a command whose result would be another if they had been saved.
pub fn note_unsaved_changes(vm: &mut Vm) {
    if let Some(changes) = unsaved_changes(vm) {
        vm.console.note(&format!("{changes}; the desktop and the REPL offer to replay it"));
    }
}
