//! Replacing some oops by others in all that this run has not saved.

use rustc_hash::FxHashMap;

use super::{Memory, Roots};
use crate::number_set::Page;
use crate::{Oop, Result};

impl Memory {
    /// Changes the shapes and contents of unsaved and changed objects, even immutable ones, but not the
    /// roots. Each replacement is an intrinsic or a stored object. No level of undo may be open.
    pub fn substitute(&mut self, roots: &mut dyn Roots, replacements: &FxHashMap<Oop, Oop>) -> Result<()> {
        self.scavenge(roots)?;
        let replace = |slots: &mut [Oop]| {
            let mut any = false;
            for slot in slots.iter_mut().filter(|slot| !slot.is_int()) {
                if let Some(&other) = replacements.get(slot) {
                    (*slot, any) = (other, true);
                }
            }
            any
        };
        let mut own = self.unsaved.clone();
        own.union(&self.changed);
        for oop in own.objects() {
            if !self.is_resident(oop) {
                self.visit_page(Page::of(oop), roots)?;
            }
            let Some(place) = self.fault(oop)? else { continue };
            let (mut shape, count) = ([self.space.entry(oop).shape], self.space.reference_count(place));
            if replace(&mut shape) | replace(self.space.slots_mut(place, 0..count)) {
                self.space.set_entry(oop, shape[0], place);
                self.pager.unspilled.insert(oop.number());
            }
        }
        Ok(())
    }
}
