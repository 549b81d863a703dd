//! Changes that the system has made by itself, and could make again: converted instances, rebuilt
//! indexes, and the first values of declared globals. A fingerprint tells whether the program has changed them since.

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::{ArrayKind, Oop};
use xxhash_rust::xxh3::Xxh3Default;

use crate::{System, Trap, Values};

/// A change to more unsaved parts than this is taken for the program's own.
const MOST_PARTS: usize = 100_000;

/// `None` while the change is being made.
pub(super) type Derived = FxHashMap<Oop, Option<u64>>;

impl System<'_> {
    /// Precedes a conversion. Only a run that another may overtake needs to know of it.
    pub fn start_deriving(&mut self, object: Oop) -> Result<(), Trap> {
        self.state.unsaved.conversions += 1;
        if self.memory.may_be_overtaken() && self.memory.is_stored(object) && !self.is_being_derived(object) {
            if !self.memory.is_changed(object)? || self.is_as_derived(object)? {
                self.state.unsaved.derived.insert(object, None);
            } else {
                self.state.unsaved.derived.remove(&object);
            }
        }
        Ok(())
    }

    pub(crate) fn start_declaring(&mut self, global: Oop) {
        self.state.unsaved.derived.insert(global, None);
    }

    pub fn finish_deriving(&mut self, object: Oop) -> Result<(), Trap> {
        if self.is_being_derived(object) {
            let fingerprint = self.fingerprint(object)?;
            self.state.unsaved.derived.insert(object, Some(fingerprint.unwrap_or_default()));
        }
        Ok(())
    }

    pub(super) fn is_as_derived(&mut self, object: Oop) -> Result<bool, Trap> {
        match self.state.unsaved.derived.get(&object) {
            Some(&Some(fingerprint)) => Ok(self.fingerprint(object)? == Some(fingerprint)),
            _ => Ok(false),
        }
    }

    fn is_being_derived(&self, object: Oop) -> bool {
        self.state.unsaved.derived.get(&object) == Some(&None)
    }

    /// Of an object and its unsaved parts. It holds no number that a collection or a refresh could change.
    fn fingerprint(&mut self, object: Oop) -> Result<Option<u64>, Trap> {
        let (mut hash, mut pending, mut seen) = (Xxh3Default::new(), vec![object], FxHashSet::default());
        // A watcher may have millions of parts, and counts their changes in a field of its own.
        let has_parts = !self.is_watcher(object)?;
        while let Some(part) = pending.pop() {
            let mut slots = self.fields(part)?;
            match self.memory.layout(part)?.array {
                ArrayKind::None => {}
                _ => slots.extend(self.memory.elements(part)?),
            }
            hash.update(&slots.len().to_le_bytes());
            for slot in slots {
                if slot.is_young() || self.memory.is_unsaved(slot) {
                    let is_part = has_parts && !self.is_code(slot)? && seen.insert(slot);
                    pending.extend(is_part.then_some(slot));
                    hash.update(&[u8::from(is_part)]);
                } else if slot.as_selector().is_some() {
                    hash.update(self.selector_name(slot)?.as_bytes());
                } else {
                    hash.update(&slot.bits().to_le_bytes());
                }
            }
            if seen.len() > MOST_PARTS {
                return Ok(None);
            }
        }
        Ok(Some(hash.digest()))
    }
}
