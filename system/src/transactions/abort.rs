//! What an abort leaves alone, and what it must mend once the memory has restored the rest.

use rustc_hash::FxHashSet;
use tool_image::Oop;

use super::{Marker, is_selector_table};
use crate::known::{self, shape};
use crate::{System, Trap, Values};

/// How things stood when a transaction began.
#[derive(Clone, Copy)]
pub struct Entrance {
    code_changes: u64,
    conversions: u64,
    removed_globals: usize,
}

impl System<'_> {
    /// Until the matching `leave_transaction`, nothing goes to the change log: a commit is as durable.
    pub fn enter_transaction(&mut self) -> Entrance {
        let unsaved = &mut self.state.unsaved;
        unsaved.depth += 1;
        let (code_changes, conversions) = (unsaved.code_changes, unsaved.conversions);
        Entrance { code_changes, conversions, removed_globals: unsaved.removed_globals.len() }
    }

    pub fn leave_transaction(&mut self) {
        self.state.unsaved.depth = self.state.unsaved.depth.saturating_sub(1);
    }

    /// Takes note of unsaved objects, with their shapes, that have come into being.
    pub fn look_for_owners(&mut self, objects: &[(Oop, Oop)]) -> Result<(), Trap> {
        for &(object, shape) in objects {
            if self.memory.is_unsaved(object) && self.is_marked(shape, Marker::OwnsItsParts)? {
                self.state.unsaved.owners.insert(object);
            }
        }
        Ok(())
    }

    /// Those of the `written` objects that an abort leaves: selectors, variables and the state of the run.
    pub fn kept_by_abort(&mut self, written: &[Oop]) -> Result<FxHashSet<Oop>, Trap> {
        let mut kept = FxHashSet::default();
        for owner in std::mem::take(&mut self.state.unsaved.owners) {
            // It may have been freed, and its number used again.
            if self.memory.is_unsaved(owner)
                && self.memory.exists(owner)?
                && self.shape_of(owner).and_then(|shape| self.is_marked(shape, Marker::OwnsItsParts))?
            {
                self.state.unsaved.owners.insert(owner);
                let parts = self.fields(owner)?;
                kept.extend(parts.into_iter().filter(|&part| self.memory.is_unsaved(part)));
            }
        }
        for &object in written {
            let shape = self.shape_of(object)?;
            let is_local = self.memory.is_unsaved(object)
                && (shape == known::CELL || self.is_marked(shape, Marker::LocalState)?);
            if is_local || is_selector_table(object) || self.is_of_run(object)? {
                kept.insert(object);
            }
        }
        Ok(kept)
    }

    /// Each written Shape that has been succeeded, with the one after it.
    pub fn successions_in(&mut self, written: &[Oop]) -> Result<Vec<[Oop; 2]>, Trap> {
        let mut successions = Vec::new();
        for &object in written {
            if self.shape_of(object)? == known::SHAPE {
                successions.extend(self.later_shapes(object)?.first().map(|&next| [object, next]));
            }
        }
        Ok(successions)
    }

    /// Answers whether frames may now have receivers of an old shape.
    pub fn after_abort(&mut self, entrance: Entrance, successions: &[[Oop; 2]]) -> Result<bool, Trap> {
        let unsaved = &mut self.state.unsaved;
        unsaved.removed_globals.truncate(entrance.removed_globals);
        let has_converted = unsaved.conversions != entrance.conversions;
        if unsaved.code_changes == entrance.code_changes {
            return Ok(has_converted);
        }
        self.forget_code();
        for &[restored, next] in successions {
            if self.field(restored, shape::NEXT)?.is_nil() {
                self.forward_shape(next, restored)?;
            }
        }
        Ok(true)
    }

    /// Has the instances of a shape that no class now has, and of those after it, convert to `target`.
    pub(super) fn forward_shape(&mut self, first: Oop, target: Oop) -> Result<(), Trap> {
        let chain: Vec<_> = [first].into_iter().chain(self.later_shapes(first)?).collect();
        if chain.contains(&target) {
            return Ok(());
        }
        let mut version = self.int_field(target, shape::VERSION)?.min(0);
        for &each in chain.iter().rev() {
            version -= 1;
            self.set_field(each, shape::VERSION, Oop::small(version))?;
        }
        self.set_field(chain[chain.len() - 1], shape::NEXT, target)
    }
}
