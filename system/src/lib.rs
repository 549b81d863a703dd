//! The system's own objects: selectors, packages, globals, classes and methods.
//!
//! This crate defines, changes and describes code, and runs none. Whoever runs it lends a memory to
//! a [`System`], and is told when what it has cached is out of date.
//!
//! A program can change any of these objects by reflection, so nothing here trusts their contents.
//! What is not as expected gives [`Trap::Fail`].

mod change_log;
mod classes;
mod conversion;
mod declarations;
pub mod dictionary;
mod file_in;
mod file_out;
mod genesis;
mod globals;
pub mod hash;
mod hierarchy;
pub mod known;
mod literals;
mod log_file;
mod losses;
mod matching;
mod method_parts;
mod methods;
mod migrations;
mod moving_down;
mod newcomers;
mod package_directory;
mod properties;
mod references;
mod release;
mod removal;
mod rename;
mod reshape;
mod selectors;
mod sources;
mod transactions;
mod trap;
mod upgrade;
mod values;
mod world;

use tool_image::Memory;
use tool_lang::{Diagnostic, Source};

pub use change_log::ChangeLog;
pub use conversion::Migration;
pub use declarations::{Declarations, quoted};
pub use log_file::Entry;
pub use method_parts::{Counts, Flags, Place, Role};
pub use migrations::MIGRATION;
pub use newcomers::NEWCOMERS;
pub use package_directory::Written;
pub use references::Named;
pub use release::Release;
pub use selectors::Selectors;
pub use sources::{files_in, read_sources};
pub use transactions::{Entrance, Refresh};
pub use trap::{MALFORMED, Signal, Stop, Trap};
pub use values::{Values, float_text};

/// A memory, seen as classes, methods and globals. It reaches no safe point, so oops stay good.
pub struct System<'a> {
    pub memory: &'a mut Memory,
    pub state: &'a mut State,
    pub observer: &'a mut dyn Observer,
    pub reporter: &'a mut dyn Reporter,
}

/// What the system keeps beside a memory for the length of a run.
#[derive(Default)]
pub struct State {
    pub selectors: Selectors,
    pub change_log: ChangeLog,
    jobs: file_in::Jobs,
    conversions: conversion::Conversions,
    unsaved: transactions::Unsaved,
    has_new_layouts: bool,
}

/// Whoever has cached what selectors, fields and globals mean.
pub trait Observer {
    fn code_changed(&mut self);
}

/// Where remarks for the user go.
pub trait Reporter {
    fn note(&mut self, text: &str);
    fn warn(&mut self, text: &str);
    fn diagnose(&mut self, diagnostic: &Diagnostic, sources: &[Source]);
}

impl State {
    /// Whether a class has got another layout or superclass since the last call. If so, methods that
    /// are running may have receivers of an old shape.
    pub fn take_new_layouts(&mut self) -> bool {
        std::mem::take(&mut self.has_new_layouts)
    }
}

impl System<'_> {
    /// Follows any change that this run makes to classes, methods or the names of globals.
    pub fn code_changed(&mut self) {
        self.state.unsaved.code_changes += 1;
        self.forget_code();
    }

    /// Drops all that has been worked out from those, here and in the observer.
    pub fn forget_code(&mut self) {
        self.state.unsaved.markers.clear();
        self.state.conversions.clear_caches();
        self.observer.code_changed();
    }

    fn reborrow(&mut self) -> System<'_> {
        System { memory: self.memory, state: self.state, observer: self.observer, reporter: self.reporter }
    }
}

impl Values for System<'_> {
    #[inline(always)]
    fn memory(&mut self) -> &mut Memory {
        self.memory
    }
}
