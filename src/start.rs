//! `tool` with no command: starts an image, or runs a script.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use clap::CommandFactory;
use tool_vm::Vm;

use crate::arguments::{Arguments, Runtime, Target};
use crate::failure::Failure;
use crate::readers::has_reader;
use crate::session::{open, work_on};
use crate::{base, maintenance, programs};

const DEFAULT_IMAGE: &str = "tool.image";
const START_UP: &str = "startUpTool:";

pub fn start(words: &[OsString], runtime: &Runtime, is_shared: bool) -> Result<(), Failure> {
    let (path, rest) =
        words.split_first().map_or((Path::new(DEFAULT_IMAGE), words), |(name, rest)| (Path::new(name), rest));
    let arguments = programs::program_arguments(rest)?;
    if let Some(vm) = vm_for_script(path, runtime)? {
        if is_shared {
            let advice = "a script runs on an image with `tool run -i IMAGE`, which holds no lock";
            return Err(Failure::new(Failure::USAGE, format!("--shared starts an image; {advice}")));
        }
        return work_on(vm, runtime, |vm| programs::run_file(vm, path, arguments, false));
    }
    let name = path.to_string_lossy();
    if !(path.is_file() || name.ends_with(".image") && path.exists()) {
        refuse_unless_new_image(&name)?;
        if runtime.at.is_none() {
            maintenance::new(path, &[])?;
        }
    }
    work_on(vm_for_image(path, runtime, is_shared)?, runtime, |vm| {
        let line = vm.new_string(&arguments.join(" "))?;
        vm.arguments = arguments;
        vm.send_to_tool(START_UP, &[line])?;
        Ok(())
    })
}

/// The built-in image, if this is a file for it to run. How a file starts counts for more than its name.
fn vm_for_script(path: &Path, runtime: &Runtime) -> Result<Option<Vm>, Failure> {
    let mut start = Vec::new();
    // Opening a pipe could wait for ever. Whoever opens the file next reports a failure.
    if path.is_file() {
        let _ = File::open(path).and_then(|file| file.take(16).read_to_end(&mut start));
    }
    let is_source = start.starts_with(b"#!") || tool_lang::is_source_name(&path.to_string_lossy());
    let may_have_reader = runtime.at.is_none() && path.extension().is_some_and(|it| it != "image");
    if tool_image::starts_like_an_image(&start) || !(is_source || may_have_reader) {
        return Ok(None);
    }
    let mut vm = open(&Target { image: None, runtime: runtime.clone() }, false)?;
    Ok((is_source || has_reader(&mut vm, path)?).then_some(vm))
}

/// Takes the write lock, unless it `is_shared`. An application may be installed read-only, and never save.
fn vm_for_image(path: &Path, runtime: &Runtime, is_shared: bool) -> Result<Vm, Failure> {
    let target = Target { image: Some(path.into()), runtime: runtime.clone() };
    let is_read_only = path.is_file() && File::options().write(true).open(path).is_err();
    if is_read_only {
        let mut vm = open(&target, false)?;
        if !vm.is_as_released_in_tool(START_UP)? {
            return Ok(vm);
        }
    }
    let mut vm = open(&target, runtime.at.is_none() && (is_read_only || !is_shared))?;
    if is_shared {
        if vm.base_global("Conflict").is_err() {
            let image = path.display();
            let why =
                format!("the library in {image} has no transactions; `tool upgrade {image}` brings them in");
            return Err(Failure::new(Failure::ERROR, why));
        }
        vm.is_shared = true;
        vm.send_to_tool("refresh", &[])?;
    }
    base::suggest_upgrade(&mut vm, &target)?;
    Ok(vm)
}

/// A mistyped command must not leave a file behind, and nor must a desktop that cannot start.
fn refuse_unless_new_image(name: &str) -> Result<(), Failure> {
    if name.ends_with(".image") {
        if io::stdin().is_terminal() && io::stdout().is_terminal() {
            return Ok(());
        }
        let advice =
            "use `tool new` to make an image, and `tool eval`, `tool run` or `tool repl` to run code";
        return Err(Failure::new(
            Failure::USAGE,
            format!("the desktop needs a terminal; without one, {advice}"),
        ));
    }
    let grammar = Arguments::command();
    let commands = || grammar.get_subcommands().map(|command| command.get_name());
    let advice = match tool_lang::nearest(name, commands()) {
        _ if commands().any(|command| command == name) => {
            format!("options go after the command: `tool {name} ...`")
        }
        _ if name == "version" => "did you mean `tool --version`?".into(),
        _ if name == "-" || Path::new(name).exists() => {
            format!("to run the code in it, use `tool run {name}`")
        }
        Some(command) => format!("did you mean `tool {command}`?"),
        None if name.contains(['.', '/']) => {
            return Err(Failure::new(
                Failure::IMAGE,
                format!("there is no image {name}; a new one's name must end in .image"),
            ));
        }
        None => "see `tool --help`".into(),
    };
    Err(Failure::new(Failure::USAGE, format!("`{name}` is not a command or an image; {advice}")))
}
