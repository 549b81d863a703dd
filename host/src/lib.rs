//! The primitives for the world outside the image: files, programs, time and text formats.
//!
//! A family keeps its own state for the run, and is lent a [`Context`] in which to read its operands
//! and make its answer. It never sees a frame, a class or another family.

mod console;
mod context;
mod encodings;
mod family;
mod file;
mod formats;
mod handles;
mod os_text;
mod patient;
mod program;
mod progress;
mod regex;
mod signals;
mod time;

use tool_system::Trap;

pub use console::{Channel, Console};
pub use context::Context;
pub use family::Operation;
pub use patient::Patient;

use family::{Family, Table};

/// What the families keep for one run. None of it is saved.
#[derive(Default)]
pub struct Host {
    patterns: regex::Patterns,
    files: file::Files,
    programs: program::Programs,
    clocks: time::Clocks,
    formats: (),
}

/// Numbers and modifiers are part of the image format: add to them, never change one.
static FAMILIES: &[(u8, &dyn Family<Host>)] = &[
    (24, &Table { primitives: regex::TABLE, state: |host: &mut Host| &mut host.patterns }),
    (25, &Table { primitives: file::TABLE, state: |host: &mut Host| &mut host.files }),
    (26, &Table { primitives: program::TABLE, state: |host: &mut Host| &mut host.programs }),
    (27, &Table { primitives: time::TABLE, state: |host: &mut Host| &mut host.clocks }),
    (30, &Table { primitives: formats::TABLE, state: |host: &mut Host| &mut host.formats }),
];

/// Every primitive of the host, in order of number.
pub fn operations() -> impl Iterator<Item = Operation<Host>> {
    FAMILIES.iter().flat_map(|&(number, family)| Operation::all_of(number, family))
}

impl Host {
    /// Closes the files that the program has left open, every one even after a failure.
    pub fn close_files(&mut self) -> Result<(), Trap> {
        self.files.close_all()
    }
}
