//! What saving, undoing and refreshing mean for the system's own objects.
//!
//! The memory knows only that objects have been written. Here each such change is told to be data, code,
//! the state of the run, or something that could be made again.

mod abort;
mod derived;
mod edits;
mod merge;
mod refresh;
mod rollback;

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::{Oop, RESERVED_NUMBERS};
use tool_lang::bytecode::Instruction;

pub use self::abort::Entrance;
pub use self::refresh::Refresh;
use crate::known::{self, SELECTOR_INDEX, SELECTOR_NAMES, global};
use crate::{System, Trap, Values};

/// What this run knows of its unsaved work.
#[derive(Default)]
pub(crate) struct Unsaved {
    /// How often code has changed, and how often it had at the last snapshot.
    pub code_changes: u64,
    saved_code_changes: u64,
    pub conversions: u64,
    removed_globals: Vec<rollback::RemovedGlobal>,
    /// The top-level variables of this run's scripts. A saved closure can take them into the image. Each
    /// has its name, since its number may come to be another's.
    pub variables: FxHashMap<Oop, Box<str>>,
    derived: derived::Derived,
    /// Unsaved objects that own their parts.
    owners: FxHashSet<Oop>,
    pub markers: FxHashMap<(Oop, Marker), bool>,
    depth: usize,
}

/// A class marks its instances by a method of such a name that is just `true`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Marker {
    /// Nothing restores them.
    RunState,
    /// No abort restores them, unless they have been saved.
    LocalState,
    /// Nor what their fields hold.
    OwnsItsParts,
    /// They are told of writes to other objects.
    Watcher,
}

impl Unsaved {
    pub fn is_in_transaction(&self) -> bool {
        self.depth > 0
    }
}

impl System<'_> {
    /// Follows a snapshot.
    pub fn note_saved(&mut self) {
        let unsaved = &mut self.state.unsaved;
        (unsaved.removed_globals, unsaved.derived) = Default::default();
        unsaved.saved_code_changes = unsaved.code_changes;
        self.note_changes_saved();
    }

    pub fn has_unsaved_code(&self) -> bool {
        self.state.unsaved.code_changes != self.state.unsaved.saved_code_changes
    }

    /// Whether a commit would save anything that matters. Nothing may be young.
    pub fn has_work_to_save(&mut self) -> Result<bool, Trap> {
        for object in self.memory.changed_objects() {
            if !is_selector_table(object)
                && !self.is_of_run(object)?
                && self.memory.differs_from_saved(object)?
            {
                return Ok(true);
            }
        }
        Ok(self.memory.has_unsaved_settings())
    }

    pub fn is_watcher(&mut self, object: Oop) -> Result<bool, Trap> {
        self.shape_of(object).and_then(|shape| self.is_marked(shape, Marker::Watcher))
    }

    fn is_of_run(&mut self, object: Oop) -> Result<bool, Trap> {
        match self.shape_of(object)? {
            known::GLOBAL => match self.state.unsaved.variables.get(&object).cloned() {
                Some(name) => Ok(self.field(object, global::PACKAGE)?.is_nil()
                    && *self.text_field(object, global::NAME)? == *name),
                None => Ok(false),
            },
            shape => self.is_marked(shape, Marker::RunState),
        }
    }

    fn is_marked(&mut self, shape: Oop, marker: Marker) -> Result<bool, Trap> {
        if let Some(&known) = self.state.unsaved.markers.get(&(shape, marker)) {
            return Ok(known);
        }
        let name = match marker {
            Marker::RunState => "isRunState",
            Marker::LocalState => "isLocalState",
            Marker::OwnsItsParts => "ownsItsParts",
            Marker::Watcher => "watchesWrites",
        };
        let mut is_marked = false;
        if let Some(selector) = self.existing_selector(name)?
            && let Some(method) = self.lookup(shape, selector)?
        {
            is_marked = self.instructions_of(method)? == [Instruction::PushTrue, Instruction::Return];
        }
        self.state.unsaved.markers.insert((shape, marker), is_marked);
        Ok(is_marked)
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

fn is_selector_table(object: Oop) -> bool {
    object == SELECTOR_NAMES || object == SELECTOR_INDEX
}
