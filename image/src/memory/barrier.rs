//! The write barrier. The first write to an old object after a scavenge comes here, and serves the
//! scavenger, the marker, the next snapshot and the object's watchers at once.

use super::Memory;
use super::space::Place;
use crate::body::Header;
use crate::{Error, Oop, Result};

/// A scavenge is due when it has about this many remembered slots to look at.
const MAX_WEIGHT: usize = 256 << 10;
/// What it costs to find a remembered object or slot, in slots.
const VISIT_WEIGHT: usize = 32;

/// Where old objects may have been given references since the last scavenge.
#[derive(Default)]
pub struct Remembered {
    pub objects: Vec<Oop>,
    /// Segments are written at random, so only their slots that took a young object are kept.
    pub slots: Vec<Slot>,
    pub weight: usize,
}

pub struct Slot {
    pub owner: Oop,
    pub segment: Oop,
    pub index: u32,
}

impl Memory {
    /// The body of an object that the program is about to change.
    #[inline(always)]
    pub(super) fn writable(&mut self, oop: Oop) -> Result<Place> {
        let place = self.resident(oop)?;
        let flags = self.space.header(place).flags;
        if flags & Header::WATCHED != 0 {
            if flags & Header::IMMUTABLE != 0 {
                return Err(Error::Immutable);
            }
            self.touch(oop, place);
        }
        Ok(place)
    }

    /// Lets anything be written to the object until the next scavenge.
    pub(super) fn touch(&mut self, oop: Oop, place: Place) {
        let flags = self.space.header(place).flags;
        if oop.is_young() || flags & Header::REMEMBERED != 0 {
            if flags & Header::WATCHED != 0 {
                self.touch_for_watchers(oop, place);
            }
            return;
        }
        self.watches.note_write(oop);
        if !self.undo.is_empty() {
            self.keep_before_image(oop, place);
        }
        let header = self.space.header_mut(place);
        header.flags |= Header::REMEMBERED;
        if header.flags & Header::IMMUTABLE == 0 {
            header.flags &= !Header::WATCHED;
        }
        self.remembered.objects.push(oop);
        self.note_change(oop);
        self.add_weight(self.space.reference_count(place));
    }

    /// A watcher has had the barrier armed where the collectors have no need of it.
    #[cold]
    fn touch_for_watchers(&mut self, oop: Oop, place: Place) {
        self.watches.note_write(self.nursery.promised.get(&oop).copied().unwrap_or(oop));
        let flags = &mut self.space.header_mut(place).flags;
        if *flags & Header::IMMUTABLE == 0 {
            *flags &= !Header::WATCHED;
        }
    }

    /// Records that `value` goes into one slot of a segment.
    #[inline]
    pub(super) fn touch_slot(&mut self, owner: Oop, segment: Oop, place: Place, index: usize, value: Oop) {
        self.note_segment_change(owner, segment, place);
        // Marking starts and ends only after a scavenge, which closes the segment again.
        let open = if self.collector.is_marking() { 0 } else { Header::OPEN };
        let flags = &mut self.space.header_mut(place).flags;
        if value.is_young() || *flags & open != open {
            *flags |= Header::SLOTS_REMEMBERED | open;
            self.remembered.slots.push(Slot { owner, segment, index: index as u32 });
            self.add_weight(0);
        }
        if !value.is_young() {
            self.shade_if_marking(value);
        }
    }

    /// Records that `values` go somewhere into a segment.
    pub(super) fn touch_segment(&mut self, owner: Oop, segment: Oop, place: Place, values: &[Oop]) {
        self.note_segment_change(owner, segment, place);
        if values.iter().any(|value| value.is_young()) {
            self.touch(segment, place);
        } else if self.collector.is_marking() {
            values.iter().for_each(|&value| self.shade_if_marking(value));
        }
    }

    #[inline]
    fn note_segment_change(&mut self, owner: Oop, segment: Oop, place: Place) {
        if !self.undo.is_empty() {
            self.keep_before_image_of_segment(owner, segment, place);
        }
        if self.note_change(segment) {
            self.segment_changes.owners.insert(segment, owner);
        }
    }

    /// Answers whether this is the first change to a stored object.
    #[inline]
    fn note_change(&mut self, oop: Oop) -> bool {
        self.pager.unspilled.insert(oop.number());
        !self.unsaved.contains(oop.number()) && self.changed.insert(oop.number())
    }

    #[inline]
    fn add_weight(&mut self, slots: usize) {
        self.remembered.weight += VISIT_WEIGHT + slots;
        if self.remembered.weight > MAX_WEIGHT {
            self.request_collection();
        }
    }
}
