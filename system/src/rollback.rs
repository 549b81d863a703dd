//! What a rollback means for the system's own objects: code stays as it is, and globals are data.

use rustc_hash::FxHashMap;
use tool_image::{Oop, RESERVED_NUMBERS};

use crate::known::{self, PACKAGES, global};
use crate::{System, Trap, Values};

/// A stored Global that has been removed since the last snapshot, which keeps it alive until the next.
pub(crate) struct RemovedGlobal {
    global: Oop,
    /// The name of its entry in the change log.
    entry: Option<String>,
}

impl System<'_> {
    /// Removes a global as a program asks, in a way that a rollback can undo.
    pub fn remove_users_global(&mut self, global: Oop) -> Result<(), Trap> {
        let is_data = self.memory.is_stored(global) && self.class_defined_by(global)?.is_none();
        self.remove_global(global)?;
        let entry = self.log_global_removal(global)?;
        if is_data {
            self.state.removed_globals.push(RemovedGlobal { global, entry });
        }
        Ok(())
    }

    /// Follows a snapshot.
    pub fn note_saved(&mut self) {
        self.state.removed_globals.clear();
        self.note_changes_saved();
    }

    /// The changed objects that a rollback leaves alone: code, and the state of the run.
    pub fn kept_by_rollback(&mut self) -> Result<Vec<Oop>, Trap> {
        let (mut kept, mut by_shape) = (Vec::new(), FxHashMap::default());
        for object in self.memory.changed_objects() {
            let shape = self.shape_of(object)?;
            let is_run_state = match by_shape.get(&shape) {
                Some(&known) => known,
                None => *by_shape.entry(shape).or_insert(self.is_run_state(shape)?),
            };
            if is_run_state || self.is_code(object)? {
                kept.push(object);
            }
        }
        Ok(kept)
    }

    /// Puts back the removed globals, each in place of any that has been given its name since.
    pub fn restore_globals(&mut self) -> Result<(), Trap> {
        while let Some(RemovedGlobal { global, entry }) = self.state.removed_globals.pop() {
            let (package, name) =
                (self.field(global, global::PACKAGE)?, self.text_field(global, global::NAME)?);
            if !self.list(PACKAGES)?.contains(&package) {
                continue;
            }
            match self.find_global(package, &name)? {
                Some(other) if self.class_defined_by(other)?.is_some() => continue,
                Some(other) => self.remove_global(other)?,
                None => {}
            }
            self.add_global(global)?;
            self.withdraw_entries(Vec::from_iter(entry));
        }
        Ok(())
    }

    fn is_code(&mut self, object: Oop) -> Result<bool, Trap> {
        Ok(match self.shape_of(object)? {
            _ if object.number() < RESERVED_NUMBERS => true,
            known::SHAPE | known::METHOD | known::PACKAGE | known::TABLE => true,
            known::GLOBAL => {
                let value = self.field(object, global::VALUE)?;
                self.is_class(value)? && self.name_of(value)?.name == self.text_field(object, global::NAME)?
            }
            _ => self.is_class(object)?,
        })
    }
}
