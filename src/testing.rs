//! `tool test`. The image's own library finds and runs the tests.

use std::path::PathBuf;

use tool_image::Oop;
use tool_vm::{Stop, Trap, Vm};

use crate::arguments::Target;
use crate::failure::Failure;
use crate::output::say_json;
use crate::readers::file_in_paths;
use crate::reports::{Test, Tests};
use crate::session::{delegate, note_unsaved_changes, with_vm};

const OUTCOME_ROWS: &str = "testRowsInFiles:matching:";

pub fn test(paths: &[PathBuf], target: &Target, filter: Option<&str>, json: bool) -> Result<(), Failure> {
    with_vm(target, false, |vm| {
        if (json || filter.is_some()) && !vm.is_as_released_in_tool(OUTCOME_ROWS)? {
            let why = "this image's library is too old for --filter and --json; use `tool upgrade`";
            return Err(Failure::new(Failure::ERROR, why));
        }
        // The status must tell how the tests ended, whether or not anybody reads the report.
        vm.console.outlast_closed_pipe();
        if json {
            vm.console.divert_output();
        }
        match run_tests(vm, paths, filter, json) {
            Ok(None) => Ok(()),
            Ok(Some(tests)) => {
                let (said, succeeded) = (say_json(&tests), tests.failed == 0 && !tests.tests.is_empty());
                if succeeded { said } else { Err(Failure::silent(Failure::ERROR)) }
            }
            Err(Stop::Exit(0)) => {
                Err(Failure::new(Failure::ERROR, "`Tool exit: 0` or `Return:` has cut the tests short"))
            }
            Err(Stop::Abandoned(0)) => {
                Err(Failure::new(Failure::ERROR, "`terminate` has cut the tests short"))
            }
            Err(stop) => Err(stop.into()),
        }
    })
}

/// Answers the outcomes if they are wanted as JSON. Otherwise the library has reported them.
fn run_tests(
    vm: &mut Vm,
    paths: &[PathBuf],
    filter: Option<&str>,
    json: bool,
) -> Result<Option<Tests>, Stop> {
    note_unsaved_changes(vm);
    let mut files = Oop::NIL;
    if !paths.is_empty() {
        vm.defers_snapshots = true;
        let names: Vec<_> = file_in_paths(vm, paths)?.into_iter().map(|source| source.name).collect();
        vm.defers_snapshots = false;
        files = vm.new_strings(&names)?;
    }
    let arguments = [files, vm.new_string(filter.unwrap_or_default())?];
    if json {
        let rows = vm.send_to_tool(OUTCOME_ROWS, &arguments)?;
        let tests = vm.list(rows)?.into_iter().map(|row| test_in(vm, row)).collect::<Result<_, _>>()?;
        return Ok(Some(Tests::of(tests)));
    }
    match filter {
        Some(_) => delegate(vm, "runTestsInFiles:matching:", &arguments),
        None => delegate(vm, "runTestsInFiles:", &[files]),
    }?;
    Ok(None)
}

fn test_in(vm: &mut Vm, row: Oop) -> Result<Test, Trap> {
    let [name, outcome, message, file, line, trace] = vm.list(row)?[..] else { return Err(Trap::Fail) };
    Ok(Test {
        name: vm.text(name)?,
        outcome: vm.text(outcome)?,
        message: vm.text(message).ok(),
        file: vm.text(file).ok(),
        line: line.as_int(),
        trace: vm.texts(trace)?,
    })
}
