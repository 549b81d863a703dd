//! The `tool` command.

mod arguments;
mod base;
mod failure;
mod maintenance;
mod output;
mod programs;
mod readers;
mod repl;
mod reports;
mod session;
mod signals;
mod start;
mod testing;
mod upgrade;
mod usage;

use std::io::Write;

use clap::CommandFactory;
use tool_vm::Patient;

use arguments::{Arguments, Command};
use failure::Failure;

fn main() {
    signals::ignore_file_size_limit();
    let status = usage::parse().and_then(run).map_or_else(Failure::report, |()| 0);
    // Nothing is left to do that the operating system does not do faster.
    std::process::exit(status);
}

fn run(arguments: Arguments) -> Result<(), Failure> {
    let Some(command) = arguments.command else {
        return start::start(&arguments.words, &arguments.runtime, arguments.shared);
    };
    match command {
        Command::New { image, base } => maintenance::new(&image, &base),
        Command::Eval { code, target, save, smalltalk } => programs::eval(&code, &target, save, smalltalk),
        Command::Run { words, target, save } => programs::run(&words, &target, save),
        Command::Repl { target, smalltalk } => repl::repl(&target, smalltalk),
        Command::FileIn { image, paths, runtime } => programs::file_in(image, &paths, runtime),
        Command::FileOut { image, package, directory, runtime } => {
            programs::file_out(image, &package, &directory, runtime)
        }
        Command::Test { paths, target, filter, form } => {
            testing::test(&paths, &target, filter.as_deref(), form.json)
        }
        Command::Doc { name, target } => programs::doc(name.as_deref(), &target),
        Command::Info { image, form } => maintenance::info(&image, form.json),
        Command::Check { image, form } => maintenance::check(&image, form.json),
        Command::Compact { image, lock } => maintenance::compact(&image, lock.wait),
        Command::Backup { image, copy } => maintenance::backup(&image, &copy),
        Command::History { image, form } => maintenance::history(&image, form.json),
        Command::Revert { image, snapshot, lock } => maintenance::revert(&image, &snapshot, lock.wait),
        Command::Upgrade { image, base, runtime } => upgrade::upgrade(image, &base, runtime),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "tool", &mut script);
            Ok(Patient(std::io::stdout()).write_all(&script)?)
        }
    }
}
