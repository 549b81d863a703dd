//! The system's services, for programs that embed the VM.

use std::path::{Path, PathBuf};

use tool_image::{Memory, Oop};
use tool_lang::Source;
use tool_system::{Entry, Values, Written};

use crate::{Console, Release, Stop, Trap, Vm};

/// Reads files, and the source files in directories. The error says which cannot be read, and why.
pub fn read_sources(paths: &[PathBuf], console: &mut Console) -> Result<Vec<Source>, String> {
    tool_system::read_sources(paths, console)
}

impl Vm {
    /// A system with no classes, ready to file in the base packages.
    pub fn genesis(options: &tool_image::Options) -> Result<Vm, Stop> {
        let mut vm = Vm::new(Memory::new(options)?)?;
        vm.system().genesis()?;
        Ok(vm)
    }

    pub fn intern(&mut self, name: &str) -> Result<Oop, Trap> {
        self.system().intern(name)
    }

    /// The text of each selector after the first so many. The name of every global is a selector too.
    pub fn selector_names_after(&mut self, count: usize) -> Result<Vec<String>, Trap> {
        self.system().selector_names_after(count)
    }

    /// The value of a global of the base system.
    pub fn base_global(&mut self, name: &str) -> Result<Oop, Trap> {
        self.system().base_global(name)
    }

    /// The names of a List of Globals.
    pub fn variable_names(&mut self, variables: Oop) -> Result<Vec<String>, Trap> {
        self.system().variable_names(variables)
    }

    /// Makes a directory hold a package's source. It warns of methods that would not file in.
    pub fn file_out(&mut self, name: &str, directory: &Path) -> Result<Written, Trap> {
        self.system().file_out(name, directory)
    }

    pub fn start_change_log(&mut self) {
        self.system().start_change_log()
    }

    /// The changes of this run and of runs that have ended, which no snapshot has saved.
    pub fn unsaved_changes(&mut self) -> Result<Vec<Entry>, Trap> {
        self.system().unsaved_changes()
    }

    pub fn discard_changes(&mut self) -> Result<(), Trap> {
        self.system().discard_changes()
    }

    pub fn release(&mut self) -> Result<Release, Trap> {
        self.system().release()
    }

    pub fn set_release(&mut self, release: &Release) -> Result<(), Trap> {
        self.system().set_release(release)
    }

    /// Whether `Tool` answers this message with a method that came with the base library.
    pub fn is_as_released_in_tool(&mut self, selector: &str) -> Result<bool, Trap> {
        let shape = self.base_global("Tool").and_then(|tool| self.shape_of(tool))?;
        self.system().are_as_released(shape, &[selector])
    }
}
