//! Taking back all that has been written since some moment, to saved and unsaved objects alike.
//!
//! That moment follows a scavenge, so every object then is old, and the barrier sees the first write
//! to each. What it was before is kept there: as a copy, or as a note that the snapshot has it.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::rollback::segments_to_restore;
use super::space::Place;
use super::{Memory, Roots};
use crate::body::Header;
use crate::encoding::Object;
use crate::number_set::{NumberSet, Page};
use crate::{Oop, Result};

/// The outermost first.
pub type Levels = Vec<Level>;

#[derive(Default)]
pub struct Level {
    /// Objects that were as the snapshot has them.
    as_saved: NumberSet,
    copies: FxHashMap<Oop, Copy>,
    /// Objects that did not exist, and so have nothing to go back to.
    born: NumberSet,
    /// As in `SegmentChanges`.
    owners: FxHashMap<Oop, Oop>,
    swapped: NumberSet,
    /// Objects whose watchers have caught up with them, and may be put back to before that.
    settled: NumberSet,
}

struct Copy {
    shape: Oop,
    header: Header,
    body: Box<[u8]>,
    references: usize,
}

impl Copy {
    fn object(&self) -> Object<'_> {
        Object { shape: self.shape, header: self.header, body: &self.body, references: self.references }
    }
}

impl Level {
    #[inline(never)]
    pub fn note_birth(&mut self, oop: Oop) {
        self.born.insert(oop.number());
    }

    pub fn note_swap(&mut self, number: u32) {
        self.swapped.insert(number);
    }

    pub fn note_settling(&mut self, oop: Oop) {
        self.settled.insert(oop.number());
    }

    /// What must stay alive for the copies to be put back.
    pub fn roots(&self) -> impl Iterator<Item = Oop> {
        self.copies.iter().flat_map(|(&oop, copy)| {
            let words = copy.body[..4 * copy.references].as_chunks().0.iter();
            words.map(|word| Oop::from_bits(u32::from_le_bytes(*word))).chain([oop, copy.shape])
        })
    }

    fn knows(&self, oop: Oop) -> bool {
        self.born.contains(oop.number())
            || self.as_saved.contains(oop.number())
            || self.copies.contains_key(&oop)
    }

    /// The objects that have been written. A long array stands for its segments.
    fn written(&self) -> NumberSet {
        let mut written = self.as_saved.clone();
        self.copies.keys().for_each(|oop| _ = written.insert(oop.number()));
        for (segment, owner) in &self.owners {
            written.remove(segment.number());
            if !owner.is_young() && !self.born.contains(owner.number()) {
                written.insert(owner.number());
            }
        }
        written
    }

    /// Takes in a level that began later.
    fn absorb(&mut self, inner: Level) {
        for (segment, owner) in inner.owners {
            if !self.born.contains(segment.number()) {
                self.owners.entry(segment).or_insert(owner);
            }
        }
        for oop in inner.as_saved.objects() {
            if !self.knows(oop) {
                self.as_saved.insert(oop.number());
            }
        }
        for (oop, copy) in inner.copies {
            if !self.knows(oop) {
                self.copies.insert(oop, copy);
            }
        }
        self.born.union(&inner.born);
        self.swapped.union(&inner.swapped);
        self.settled.union(&inner.settled);
    }
}

impl Memory {
    /// Starts a level, which `undo`, `keep_changes` or a snapshot ends.
    pub fn begin_undo(&mut self, roots: &mut dyn Roots) -> Result<()> {
        self.scavenge(roots)?;
        self.undo.push(Level::default());
        Ok(())
    }

    /// Ends the innermost level. Its changes become those of the one around it.
    pub fn keep_changes(&mut self) {
        if let Some((inner, outer)) = self.undo.pop().zip(self.undo.last_mut()) {
            outer.absorb(inner);
        }
    }

    /// The objects that existed when the innermost level began, and have been written since.
    pub fn undoable_objects(&self) -> Vec<Oop> {
        self.undo.last().map_or(Vec::new(), |level| level.written().objects().collect())
    }

    /// Ends the innermost level, and restores each of those objects for which `keep` answers false.
    pub fn undo(&mut self, roots: &mut dyn Roots, keep: &mut dyn FnMut(Oop) -> bool) -> Result<()> {
        self.scavenge(roots)?;
        let Some(level) = self.undo.last() else { return Ok(()) };
        let (mut restoring, swapped) = (level.written(), level.swapped.clone());
        restoring.clone().objects().filter(|&oop| keep(oop)).for_each(|oop| restoring.remove(oop.number()));
        self.part_from_restored(&swapped, &restoring, roots)?;
        let Some(mut level) = self.undo.pop() else { return Ok(()) };
        let segments = segments_to_restore(&level.owners, &level.swapped, &restoring);
        restoring.union(&segments);
        [&restoring, &level.settled].into_iter().for_each(|objects| self.watches.note_restoring(objects));

        let mut as_saved = NumberSet::default();
        for (page, objects) in restoring.pages() {
            as_saved.insert_all(page, objects & level.as_saved.page(page));
            level.as_saved.remove_all(page, objects);
            for oop in page.objects(objects) {
                level.owners.remove(&oop);
                if let Some(copy) = level.copies.remove(&oop) {
                    self.visit_page(Page::of(oop), roots)?;
                    self.reinstall(oop, &copy.object())?;
                    copy.object().slots().chain([copy.shape]).for_each(|value| self.shade_if_marking(value));
                }
            }
        }
        self.restore_saved(&as_saved, roots)?;
        // What has been kept may yet be restored with the level around.
        self.undo.last_mut().into_iter().zip([level]).for_each(|(outer, inner)| outer.absorb(inner));
        Ok(())
    }

    #[cold]
    pub(super) fn keep_before_image(&mut self, oop: Oop, place: Place) {
        if self.undo.last().is_none_or(|level| level.knows(oop)) {
            return;
        }
        let is_dirty = self.unsaved.contains(oop.number()) || self.changed.contains(oop.number());
        let copy = is_dirty.then(|| {
            let Object { shape, header, body, references } = self.object_at(oop, place);
            let flags = header.flags & Header::IMMUTABLE | Header::WATCHED;
            Copy {
                shape,
                header: Header { flags, ..header.with_room(body.len()) },
                body: body.into(),
                references,
            }
        });
        match (self.undo.last_mut(), copy) {
            (Some(level), Some(copy)) => _ = level.copies.insert(oop, copy),
            (Some(level), None) => _ = level.as_saved.insert(oop.number()),
            (None, _) => {}
        }
    }

    #[inline(never)]
    pub(super) fn keep_before_image_of_segment(&mut self, owner: Oop, segment: Oop, place: Place) {
        if let Some(level) = self.undo.last_mut().filter(|level| !level.born.contains(segment.number()))
            && let Entry::Vacant(entry) = level.owners.entry(segment)
        {
            entry.insert(owner);
            self.keep_before_image(segment, place);
        }
    }
}
