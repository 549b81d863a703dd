//! Emptying the nursery. Every survivor becomes old, depth first, so that an object and its parts
//! get neighbouring numbers, unless they go to their `groups`.

use std::mem::take;

use rustc_hash::FxHashMap;

use super::barrier::Slot;
use super::groups::Role;
use super::space::Place;
use super::{Memory, Roots};
use crate::body::Header;
use crate::number_set::{Bits, Page};
use crate::{Error, Oop, Result};

const MAX_NURSERY: u64 = 1 << 20;
/// Bytes that one scavenge should promote at most: less while its pause has old work in it too.
const PROMOTION_ALONE: u64 = 96 << 10;
const PROMOTION_IN_CYCLE: u64 = 48 << 10;
/// How many remembered objects are being fetched while one is scanned.
const LOOK_AHEAD: usize = 4;
/// The shape in a promoted object's young entry, whose body is then its lasting number.
const FORWARDED: Oop = Oop::from_bits(0);

pub struct Nursery {
    start: u32,
    /// The lasting oops of young objects that have been asked for their identity hash.
    pub promised: FxHashMap<Oop, Oop>,
    /// Old bodies with slots still to scan, the next of those, and their shapes.
    pending: Vec<(Place, u32, Oop)>,
    /// Bytes allocated and promoted, as the last scavenge found.
    allocated: u64,
    promoted: u64,
}

impl Default for Nursery {
    fn default() -> Nursery {
        let start = Oop::YOUNG_START;
        Nursery { start, promised: FxHashMap::default(), pending: Vec::new(), allocated: 0, promoted: 0 }
    }
}

impl Memory {
    /// Afterwards nothing is young.
    pub fn scavenge(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let result = self.empty_nursery(roots);
        self.open_nursery();
        // A program that saves often may never fill the nursery, but old work must still get done.
        self.note_growth(0);
        result
    }

    #[inline]
    pub(super) fn young_bytes(&self) -> usize {
        (self.cursor.next - self.nursery.start) as usize
    }

    /// Sets when the next collection is due.
    pub(super) fn open_nursery(&mut self) {
        let Nursery { allocated, promoted, .. } = self.nursery;
        let aim = if self.collector.is_idle() { PROMOTION_ALONE } else { PROMOTION_IN_CYCLE };
        let size =
            (aim * allocated).checked_div(promoted).map_or(MAX_NURSERY, |size| size.clamp(aim, MAX_NURSERY));
        // After a scavenge that failed, the nursery must not creep up to its end.
        let stuck = self.young_bytes() > 64 << 20;
        self.cursor.limit =
            if stuck { 0 } else { self.cursor.next + if self.stress { 1 } else { size as u32 } };
    }

    pub(super) fn empty_nursery(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let young = self.nursery.start..self.cursor.next;
        if !self.heap.has_room(young.len()) || !self.numbers.has_room(young.len() / 16) {
            return Err(Error::OutOfMemory);
        }
        // Survivors are met in no order, so where they are many it pays to fetch them all at once.
        if self.nursery.promoted > self.nursery.allocated / 8 {
            self.space.prefetch(young.start as usize, young.len().min(MAX_NURSERY as usize));
        }
        (self.nursery.allocated, self.nursery.promoted) = (young.len() as u64, 0);
        self.scan_remembered();
        roots.each(&mut |slots| {
            for slot in slots.iter_mut().filter(|slot| young.contains(&slot.bits()) && slot.is_object()) {
                *slot = self.promote(*slot, Oop::NIL);
                self.scan_pending();
            }
        });
        for (_, unused) in take(&mut self.nursery.promised) {
            self.free_objects(Page::of(unused), Bits::from_iter([unused.number()]));
        }
        self.watches.has_young = false;
        if self.numbers.groups.are_outdated() {
            self.disband_groups();
        }
        self.note_growth(self.nursery.promoted);
        self.stats.scavenges += 1;
        self.rewind_nursery();
        Ok(())
    }

    fn rewind_nursery(&mut self) {
        let (start, end) = (self.nursery.start as usize, self.cursor.next as usize);
        let usual_end = Oop::YOUNG_START as usize + 2 * MAX_NURSERY as usize;
        if self.stress {
            // Moving on, over zeros, makes a young oop that was wrongly kept fail at once.
            self.space.zero(start..end);
        }
        if end > usual_end {
            self.space.release(usual_end..end);
        }
        if !self.stress || end > usual_end {
            self.cursor.next = Oop::YOUNG_START;
        }
        self.nursery.start = self.cursor.next;
    }

    fn scan_remembered(&mut self) {
        let mut remembered = take(&mut self.remembered);
        for Slot { owner, segment, index } in remembered.slots.drain(..) {
            let Some(place) = self.space.place(segment) else { continue };
            self.space.header_mut(place).flags &= !(Header::SLOTS_REMEMBERED | Header::OPEN);
            let index = index as usize;
            if index < self.space.reference_count(place) && self.space.slot(place, index).is_young() {
                // A long array is a collection of its own, whatever others have its shape.
                let old = self.promote(self.space.slot(place, index), owner);
                self.space.set_slot(place, index, old);
                self.scan_pending();
            }
        }
        for (index, &oop) in remembered.objects.iter().enumerate() {
            remembered.objects.get(index + 2 * LOOK_AHEAD).inspect(|&&later| self.prefetch_entry(later));
            remembered.objects.get(index + LOOK_AHEAD).inspect(|&&soon| self.prefetch_body(soon, 256));
            let Some(place) = self.space.place(oop) else { continue };
            let header = self.space.header_mut(place);
            header.flags = header.flags & !Header::REMEMBERED | Header::WATCHED;
            self.shade_if_marking(self.space.entry(oop).shape);
            self.nursery.pending.push((place, 0, self.space.entry(oop).shape));
            self.scan_pending();
        }
        remembered.objects.clear();
        remembered.weight = 0;
        self.remembered = remembered;
    }

    /// Also shows the marker each old object that these bodies refer to.
    fn scan_pending(&mut self) {
        let marking = self.collector.is_marking();
        while let Some((place, next, shape)) = self.nursery.pending.pop() {
            let end = self.space.reference_count(place);
            let mut index = next as usize;
            let wanted = |slot: &Oop| slot.is_young() || marking && slot.is_object();
            while let Some(skipped) = self.space.slots(place, index..end).iter().position(wanted) {
                let value = self.space.slot(place, index + skipped);
                index += skipped + 1;
                if !value.is_young() {
                    self.shade_if_marking(value);
                    continue;
                }
                let depth = self.nursery.pending.len();
                let old = self.promote(value, shape);
                self.space.set_slot(place, index - 1, old);
                if self.nursery.pending.len() > depth {
                    self.nursery.pending.insert(depth, (place, index as u32, shape));
                    break;
                }
            }
        }
    }

    #[inline]
    fn promote(&mut self, young: Oop, holder: Oop) -> Oop {
        let entry = self.space.entry(young);
        if entry.shape == FORWARDED {
            return Oop::object(entry.body);
        }
        let from = Place(entry.body);
        let header = self.space.header(from);
        let to =
            self.heap.allocate(&mut self.space, Header { flags: header.flags | Header::WATCHED, ..header });
        self.space.copy(from, 0..header.capacity(), to, 0);
        let promised =
            if self.nursery.promised.is_empty() { None } else { self.nursery.promised.remove(&young) };
        let old = promised
            .unwrap_or_else(|| self.take_number(Some(Role::of(entry.shape, header.fields > 0, holder))));
        self.space.set_entry(old, entry.shape, to);
        self.space.set_entry(young, FORWARDED, Place(old.number()));
        self.nursery.promoted += header.footprint();
        self.shade_if_marking(entry.shape);
        if self.space.reference_count(from) > 0 {
            self.nursery.pending.push((to, 0, entry.shape));
        }
        old
    }
}
