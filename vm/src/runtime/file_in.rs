//! File-ins that start from Rust. The system takes their steps, and their statements run here.

use std::path::PathBuf;

use tool_image::Oop;
use tool_lang::{Options, Source};

use crate::{Stop, Vm};

impl Vm {
    /// Compiles sources, reports their diagnostics, and runs them if none is an error. Answers the
    /// last statement's value. `variables` is a List that keeps top-level variables between calls.
    pub fn file_in(
        &mut self,
        sources: &[Source],
        options: Options,
        variables: Option<Oop>,
    ) -> Result<Oop, Stop> {
        let mut system = self.system();
        let file_in = system.new_file_in(variables)?;
        let diagnostics = system.prepare_file_in(file_in, sources, options, &[])?;
        system.report_diagnostics(&diagnostics, sources)?;
        self.run_file_in(file_in)
    }

    /// The same for files and directories. Answers what it has read.
    pub fn file_in_paths(&mut self, paths: &[PathBuf]) -> Result<Vec<Source>, Stop> {
        let mut system = self.system();
        let file_in = system.new_file_in(None)?;
        let (sources, diagnostics) = system.prepare_paths(file_in, paths)?;
        system.report_diagnostics(&diagnostics, &sources)?;
        self.run_file_in(file_in)?;
        // Steps are left if a `Return:` at the top level has ended the program.
        if self.system().has_steps_left(file_in)? { Err(Stop::Exit(0)) } else { Ok(sources) }
    }

    /// Makes these the base packages, and keeps all that is the user's. Answers what the user should
    /// know, a line each. After an error the system must not be saved.
    pub fn install_base(&mut self, sources: &[Source]) -> Result<Vec<String>, Stop> {
        self.start_main_process();
        let (notes, statements) = self.reshaping(|system| system.install_base(sources))?;
        self.run_file_in(statements)?;
        Ok(notes)
    }

    fn run_file_in(&mut self, file_in: Oop) -> Result<Oop, Stop> {
        self.start_main_process();
        let Some(script) = self.reshaping(|system| system.next_script(file_in))? else { return Ok(Oop::NIL) };
        let activation = self.method_activation(script, Oop::NIL, &[file_in])?;
        self.call(activation);
        self.run()
    }
}
