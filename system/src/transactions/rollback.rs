//! What a rollback means for the system's own objects: code stays as it is, and globals are data.

use tool_image::Oop;

use super::Marker;
use crate::known::{PACKAGES, global};
use crate::{System, Trap, Values};

/// A stored Global that has been removed since the last snapshot, which keeps it alive until the next.
pub(super) struct RemovedGlobal {
    pub global: Oop,
    /// The name of its entry in the change log.
    pub entry: Option<String>,
}

impl System<'_> {
    /// Removes a global as a program asks, in a way that a rollback can undo.
    pub fn remove_users_global(&mut self, global: Oop) -> Result<(), Trap> {
        let is_data = self.memory.is_stored(global) && self.class_defined_by(global)?.is_none();
        self.remove_global(global)?;
        let entry = self.log_global_removal(global)?;
        if is_data {
            self.state.unsaved.removed_globals.push(RemovedGlobal { global, entry });
        }
        Ok(())
    }

    /// The changed objects that a rollback leaves alone: code, and the state of the run.
    pub fn kept_by_rollback(&mut self) -> Result<Vec<Oop>, Trap> {
        let mut kept = Vec::new();
        for object in self.memory.changed_objects() {
            let shape = self.shape_of(object)?;
            if self.is_marked(shape, Marker::RunState)? || self.is_code(object)? {
                kept.push(object);
            }
        }
        Ok(kept)
    }

    /// Puts back the removed globals, each in place of any that has been given its name since.
    pub fn restore_globals(&mut self) -> Result<(), Trap> {
        while let Some(RemovedGlobal { global, entry }) = self.state.unsaved.removed_globals.pop() {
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
}
