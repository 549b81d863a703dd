//! The primitives for the world outside the image: files, programs, sockets, time and text formats.
//!
//! A family keeps its own state for the run, and is lent a [`Context`] in which to read its operands
//! and make its answer. It never sees a frame or a class. Programs and sockets open files, and so see that family.

mod console;
mod context;
mod encodings;
mod family;
mod file;
mod formats;
mod handles;
mod http;
mod os_text;
mod patient;
mod program;
mod progress;
mod regex;
mod socket;
mod this_process;
mod time;
mod waits;

use tool_system::Trap;

pub use console::{Channel, Console};
pub use context::Context;
pub use family::{Operation, Outcome};
pub use handles::{Handle, Handles};
pub use http::{Http, network_failure};
pub use patient::Patient;
pub use socket::address_in;
pub use this_process::{allow_many_descriptors, spawn_unheeding};
pub use waits::{Bell, Ticket, Waits, locked};

use family::{Family, Table};

/// What the families keep for one run. None of it is saved.
#[derive(Default)]
pub struct Host {
    patterns: regex::Patterns,
    files: file::Files,
    programs: program::Programs,
    clocks: time::Clocks,
    formats: (),
    sockets: socket::Sockets,
    http: http::Plug,
}

/// Numbers and modifiers are part of the image format: add to them, never change one.
static FAMILIES: &[(u8, &dyn Family<Host>)] = &[
    (24, &Table { primitives: regex::TABLE, state: |host: &mut Host| &mut host.patterns }),
    (25, &Table { primitives: file::TABLE, state: |host: &mut Host| &mut host.files }),
    (26, &Table { primitives: program::TABLE, state: |host: &mut Host| host }),
    (27, &Table { primitives: time::TABLE, state: |host: &mut Host| &mut host.clocks }),
    (30, &Table { primitives: formats::TABLE, state: |host: &mut Host| &mut host.formats }),
    (31, &Table { primitives: socket::TABLE, state: |host: &mut Host| host }),
    (32, &Table { primitives: http::TABLE, state: |host: &mut Host| &mut host.http }),
];

/// Every primitive of the host, in order of number.
pub fn operations() -> impl Iterator<Item = Operation<Host>> {
    FAMILIES.iter().flat_map(|&(number, family)| Operation::all_of(number, family))
}

impl Host {
    pub fn plug_in(&mut self, http: Box<dyn Http>) {
        self.http = Some(http);
    }

    /// Closes the files that the program has left open, every one even after a failure.
    pub fn close_files(&mut self) -> Result<(), Trap> {
        self.files.close_all()
    }
}
