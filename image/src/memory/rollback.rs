//! Giving changed objects their saved state again, one by one, since unsaved neighbours on their
//! pages may still be in use.

use rustc_hash::FxHashMap;

use super::{Memory, Roots};
use crate::encoding::{Object, PageRecord};
use crate::number_set::{Bits, NumberSet, Page};
use crate::store::record::Table;
use crate::{Oop, Result};

/// What it takes for a long array and its segments to be kept or restored as one.
#[derive(Default)]
pub struct SegmentChanges {
    /// The spine through which each changed stored segment was first written.
    pub owners: FxHashMap<Oop, Oop>,
    /// Objects that got their spine by `swap`. Restoring the other party would share its segments.
    pub swapped: NumberSet,
}

impl Memory {
    /// Restores each changed stored object for which `keep`, given it and its shape, answers false.
    pub fn rollback(&mut self, roots: &mut dyn Roots, keep: &mut dyn FnMut(Oop, Oop) -> bool) -> Result<()> {
        self.scavenge(roots)?;
        self.watches.note_restoring(&self.changed);
        let mut restoring = NumberSet::default();
        for oop in self.changed_objects() {
            self.visit_page(Page::of(oop), roots)?;
            if !keep(oop, self.shape(oop)?) {
                restoring.insert(oop.number());
            }
        }
        let swapped = self.segment_changes.swapped.clone();
        self.part_from_restored(&swapped, &restoring, roots)?;
        let segments = segments_to_restore(&self.segment_changes.owners, &swapped, &restoring);
        restoring.union(&segments);
        self.restore_saved(&restoring, roots)?;
        self.segment_changes.swapped = NumberSet::default();
        Ok(())
    }

    /// Gives the `swapped` objects that stay as they are segments of their own.
    pub(super) fn part_from_restored(
        &mut self,
        swapped: &NumberSet,
        restoring: &NumberSet,
        roots: &mut dyn Roots,
    ) -> Result<()> {
        for oop in swapped.objects().filter(|oop| !restoring.contains(oop.number())) {
            if let Some(place) = self.fault(oop)?
                && self.space.header(place).storage.is_segmented()
            {
                self.touch(oop, place);
                self.unshare_segments(oop, place)?;
            }
        }
        self.scavenge(roots)
    }

    /// Nothing may be young.
    pub(super) fn restore_saved(&mut self, objects: &NumberSet, roots: &mut dyn Roots) -> Result<()> {
        for (page, objects) in objects.pages() {
            self.visit_page(page, roots)?;
            self.with_buffer(|memory, buffer| {
                memory.restore(page, objects & memory.changed.page(page), buffer)
            })?;
        }
        self.segment_changes.owners.retain(|segment, _| self.changed.contains(segment.number()));
        Ok(())
    }

    /// How many stored objects and segments have been written since the snapshot.
    pub fn change_count(&self) -> u32 {
        if self.changed.is_empty() { 0 } else { self.changed.pages().map(|(_, bits)| bits.count()).sum() }
    }

    /// The stored objects that have been written since the snapshot, in order of number.
    pub fn changed_objects(&self) -> Vec<Oop> {
        let mut changed = self.changed.clone();
        for (segment, owner) in &self.segment_changes.owners {
            changed.remove(segment.number());
            if self.stored.contains(owner.number()) {
                changed.insert(owner.number());
            }
        }
        changed.objects().collect()
    }

    fn restore(&mut self, page: Page, objects: Bits, buffer: &mut Vec<u8>) -> Result<()> {
        let Some(source) = self.read_saved(Table::Pages, page.0, buffer)? else { return Ok(()) };
        let malformed = |memory: &Memory, fault| memory.malformed(source, Table::Pages, page.0, fault);
        let record = PageRecord::decode(page, buffer).map_err(|fault| malformed(self, fault))?;
        for found in record.objects() {
            let (oop, object) = found.map_err(|fault| malformed(self, fault))?;
            if objects.contains(oop.number()) {
                self.restore_object(oop, &object)?;
            }
        }
        for oop in page.objects(objects & record.apart) {
            let number = oop.number();
            let source = self.read_saved(Table::Bodies, number, buffer)?;
            let source = source.ok_or_else(|| self.damaged(format!("{oop:?} is listed but not stored")))?;
            let object = Object::decode_alone(buffer);
            self.restore_object(
                oop,
                &object.map_err(|fault| self.malformed(source, Table::Bodies, number, fault))?,
            )?;
        }
        Ok(())
    }

    fn restore_object(&mut self, oop: Oop, saved: &Object) -> Result<()> {
        self.reinstall(oop, saved)?;
        self.changed.remove(oop.number());
        Ok(())
    }

    /// Gives an object on a resident page another state, behind the barrier's back.
    pub(super) fn reinstall(&mut self, oop: Oop, state: &Object) -> Result<()> {
        self.reveal_all(Page::of(oop));
        let before = self.space.place(oop);
        self.install(oop, state)?;
        if let Some(before) = before {
            self.heap.free(&mut self.space, before);
        }
        self.pager.unspilled.insert(oop.number());
        self.pager.spill.remove(Table::Bodies, oop.number());
        Ok(())
    }
}

/// The segments that go back with their arrays. One whose owner has since given it away goes back too.
pub fn segments_to_restore(
    owners: &FxHashMap<Oop, Oop>,
    swapped: &NumberSet,
    restoring: &NumberSet,
) -> NumberSet {
    let mut segments = NumberSet::default();
    for (segment, owner) in owners {
        if owner.is_young() || swapped.contains(owner.number()) || restoring.contains(owner.number()) {
            segments.insert(segment.number());
        }
    }
    segments
}
