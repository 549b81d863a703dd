//! The commands for code: `eval`, `run`, `file-in`, `file-out` and `doc`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use tool_lang::{Language, Options, Source};
use tool_vm::{Stop, Vm};

use crate::arguments::{NOT_UTF8, Runtime, Target};
use crate::failure::Failure;
use crate::output::say;
use crate::readers::file_in_paths;
use crate::session::{delegate, note_unsaved_changes, print_value, with_vm};

pub fn language_options(smalltalk: bool) -> Options {
    Options {
        language: Some(if smalltalk { Language::Smalltalk } else { Language::Tool }),
        ..Options::default()
    }
}

pub fn eval(code: &str, target: &Target, save: bool, smalltalk: bool) -> Result<(), Failure> {
    with_vm(target, save, |vm| {
        let source = Source { name: "<eval>".into(), text: tool_lang::decode(code.as_bytes()).text };
        let outcome = vm.file_in(&[source], language_options(smalltalk), None).and_then(|value| {
            match print_value(vm, value) {
                // The work is done, whether or not anybody reads its value.
                Err(Stop::ClosedPipe) => Ok(()),
                printed => printed,
            }
        });
        conclude(vm, outcome, save)
    })
}

/// `words` is the file, and then its arguments.
pub fn run(words: &[OsString], target: &Target, save: bool) -> Result<(), Failure> {
    let arguments = program_arguments(&words[1..])?;
    with_vm(target, save, |vm| {
        if !save && target.image.is_some() && arguments.iter().any(|word| word == "--save") {
            vm.console
                .note("--save after the file is the program's argument, and saves nothing; put it before");
        }
        run_file(vm, Path::new(&words[0]), arguments, save)
    })
}

pub fn run_file(vm: &mut Vm, path: &Path, arguments: Vec<String>, save: bool) -> Result<(), Failure> {
    vm.arguments = arguments;
    let outcome = file_in_paths(vm, &[path.into()]);
    conclude(vm, outcome.map(drop), save)
}

/// Replacing the bytes that are not UTF-8 could make a file's name into another's.
pub fn program_arguments(words: &[OsString]) -> Result<Vec<String>, Failure> {
    let refusal = |word: OsString| {
        Failure::new(Failure::USAGE, format!("cannot pass on the argument {word:?}: {NOT_UTF8}"))
    };
    words.iter().map(|word| word.clone().into_string().map_err(refusal)).collect()
}

/// Saves, if asked to, after a successful end. Status 0 then means that the work is saved.
fn conclude(vm: &mut Vm, outcome: Result<(), Stop>, save: bool) -> Result<(), Failure> {
    match outcome {
        Ok(()) | Err(Stop::Exit(0) | Stop::Abandoned(0)) if save => _ = vm.snapshot(None)?,
        Err(Stop::ClosedPipe) if save => {
            let why = "standard output was closed before the program's end, so --save has saved nothing";
            return Err(Failure::new(Failure::ERROR, why));
        }
        _ => {}
    }
    Ok(outcome?)
}

pub fn file_in(image: PathBuf, paths: &[PathBuf], runtime: Runtime) -> Result<(), Failure> {
    with_vm(&Target::to_change(image, runtime)?, true, |vm| {
        vm.defers_snapshots = true;
        vm.memory.leave_landmark();
        match file_in_paths(vm, paths) {
            Err(Stop::Exit(_) | Stop::Abandoned(0) | Stop::ClosedPipe) => {
                Err(Failure::new(Failure::ERROR, "the file-in was cut short, so the image is as it was"))
            }
            outcome => conclude(vm, outcome.map(drop), true),
        }
    })
}

pub fn file_out(image: PathBuf, package: &str, directory: &Path, runtime: Runtime) -> Result<(), Failure> {
    with_vm(&Target { image: Some(image), runtime }, false, |vm| {
        note_unsaved_changes(vm);
        let written = vm.file_out(package, directory)?;
        for (verb, names) in [("wrote", &written.changed), ("removed", &written.removed)] {
            names.iter().try_for_each(|name| say(&format!("{verb} {}", directory.join(name).display())))?;
        }
        Ok(())
    })
}

pub fn doc(name: Option<&str>, target: &Target) -> Result<(), Failure> {
    with_vm(target, false, |vm| {
        let name = vm.new_string(name.unwrap_or_default())?;
        Ok(delegate(vm, "printManualFor:", &[name])?)
    })
}
