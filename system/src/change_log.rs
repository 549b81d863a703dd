//! The change log: once a run has started it, each change to code goes to a file at once.

use std::hash::{BuildHasher, RandomState};
use std::io;

use tool_image::Oop;
use tool_image::file_system::reason;
use tool_lang::{ClassName, Side};

use crate::declarations::{Declarations, quoted};
use crate::known::{self, global, method, package};
use crate::log_file::{Entry, LogFile};
use crate::{System, Trap, Values};

/// Statements are logged in this package, where no name of the user's hides a base one.
const KERNEL: &str = "Kernel";

#[derive(Default)]
pub struct ChangeLog {
    /// `None` until it is started, and for the built-in image.
    file: Option<LogFile>,
    /// The entries that have taken effect in this run, and that its next snapshot saves.
    applied: Vec<String>,
    last: String,
    /// While an entry is replayed, what it changes is in the log already.
    is_paused: bool,
}

impl ChangeLog {
    pub fn pause(&mut self, is_paused: bool) {
        self.is_paused = is_paused;
    }

    pub fn is_applied(&self, entry: &Entry) -> bool {
        self.applied.contains(&entry.name)
    }

    pub fn note_applied(&mut self, name: String) {
        self.applied.push(name);
    }
}

impl System<'_> {
    pub(crate) fn is_logging(&self) -> bool {
        let log = &self.state.change_log;
        log.file.is_some() && !log.is_paused && !self.state.unsaved.is_in_transaction()
    }

    pub fn start_change_log(&mut self) {
        if self.state.change_log.file.is_none() {
            self.state.change_log.file = self.new_log_file();
        }
    }

    fn new_log_file(&self) -> Option<LogFile> {
        self.memory
            .path()
            .map(|image| LogFile::beside(image, RandomState::new().hash_one(std::process::id())))
    }

    /// The changes of this run and of runs that have ended, which no snapshot has saved.
    pub fn unsaved_changes(&mut self) -> Result<Vec<Entry>, Trap> {
        let idle = if self.state.change_log.file.is_none() { self.new_log_file() } else { None };
        let Some(file) = self.state.change_log.file.as_ref().or(idle.as_ref()) else { return Ok(Vec::new()) };
        file.entries().map_err(|error| Trap::signal("HostError", failure(file, &error)))
    }

    pub fn discard_changes(&mut self) -> Result<(), Trap> {
        let names = self.unsaved_changes()?.into_iter().map(|entry| entry.name).collect();
        self.settle_changes(names).map_err(|text| Trap::signal("HostError", text))
    }

    /// Follows a snapshot. The entries of other runs are not in it, so they stay.
    pub(crate) fn note_changes_saved(&mut self) {
        self.withdraw_entries(self.state.change_log.applied.clone());
    }

    /// For changes that have been saved or undone.
    pub(crate) fn withdraw_entries(&mut self, names: Vec<String>) {
        if let Err(text) = self.settle_changes(names) {
            self.reporter.warn(&text);
        }
    }

    /// Answers the entry's name. The change has been made, so a failure to log it is only a warning.
    pub fn log(&mut self, text: Declarations) -> Option<String> {
        let (is_wanted, log) = (self.is_logging() && !text.text.is_empty(), &mut self.state.change_log);
        let file = log.file.as_mut().filter(|_| is_wanted)?;
        match file.append(&text.text) {
            Ok(name) => {
                log.applied.push(name.clone());
                log.last = text.text;
                Some(name)
            }
            Err(error) => {
                let failure = failure(file, &error);
                self.reporter.warn(&format!("{failure}; take a snapshot to keep this change"));
                None
            }
        }
    }

    /// Logs a method, a class's declaration or a package's, unless the last entry is just that.
    pub fn log_definition(&mut self, object: Oop) -> Result<(), Trap> {
        if !self.is_logging() {
            return Ok(());
        }
        let mut out = Declarations::default();
        match self.shape_of(object)? {
            known::PACKAGE => self.write_package(object, &mut out)?,
            known::METHOD => {
                let mut source = self.source_of(object)?;
                let [package, class] =
                    [self.field(object, method::PACKAGE)?, self.field(object, method::CLASS)?];
                if !self.can_name(package, class)? {
                    source.package.clone_from(&source.owner.class.package);
                }
                out.method(&source);
            }
            _ if self.is_defined(object)? => self.write_class(object, &mut out)?,
            _ => {}
        }
        if out.text != self.state.change_log.last {
            self.log(out);
        }
        Ok(())
    }

    /// A statement that sends a message to a class or a package, wherever that is replayed.
    pub fn statement_for(&mut self, receiver: Oop, message: &str) -> Result<Declarations, Trap> {
        let receiver = if self.is_class(receiver)? {
            let ClassName { package, name } = self.name_of(receiver)?;
            format!("((Package named: {}) classNamed: {})", quoted(&package), quoted(&name))
        } else {
            format!("(Package named: {})", quoted(&self.text_field(receiver, package::NAME)?))
        };
        let mut out = Declarations::default();
        out.statement(KERNEL, &format!("{receiver} {message}"));
        Ok(out)
    }

    pub fn log_method_removal(&mut self, method: Oop) -> Result<(), Trap> {
        let (selector, side) = (self.text_field(method, method::SELECTOR)?, self.flags_of(method)?.side);
        let message = format!("removeSelector: #{} classSide: {}", quoted(&selector), side == Side::Class);
        let statement =
            self.field(method, method::CLASS).and_then(|class| self.statement_for(class, &message))?;
        self.log(statement);
        Ok(())
    }

    pub(crate) fn log_global_removal(&mut self, global: Oop) -> Result<Option<String>, Trap> {
        let message = format!("removeGlobal: {}", quoted(&self.text_field(global, global::NAME)?));
        let statement =
            self.field(global, global::PACKAGE).and_then(|it| self.statement_for(it, &message))?;
        Ok(self.log(statement))
    }

    fn settle_changes(&mut self, names: Vec<String>) -> Result<(), String> {
        let log = &mut self.state.change_log;
        let Some(file) = log.file.as_mut().filter(|_| !names.is_empty()) else { return Ok(()) };
        file.settle(&names).map_err(|error| failure(file, &error))?;
        log.applied.retain(|name| !names.contains(name));
        log.last.clear();
        Ok(())
    }
}

fn failure(file: &LogFile, error: &io::Error) -> String {
    format!("cannot use the change log {}: {}", file.path.display(), reason(error))
}
