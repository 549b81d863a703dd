//! An object's shape, fields and identity.

use super::groups::Role;
use super::space::Place;
use super::{Memory, Roots};
use crate::body::{Header, SEGMENT_SHAPE};
use crate::number_set::NumberSet;
use crate::{ArrayKind, Error, Layout, Oop, Result};

impl Memory {
    #[inline]
    pub fn shape(&mut self, oop: Oop) -> Result<Oop> {
        self.resident(oop)?;
        match self.space.entry(oop).shape {
            SEGMENT_SHAPE => Err(self.damaged(format!("{oop:?} is a piece of an array, not an object"))),
            shape => Ok(shape),
        }
    }

    #[inline]
    pub fn layout(&mut self, oop: Oop) -> Result<Layout> {
        let header = self.header(oop)?;
        Ok(Layout { fields: header.fields, array: header.storage.kind() })
    }

    #[inline]
    pub fn length(&mut self, oop: Oop) -> Result<usize> {
        Ok(self.header(oop)?.length as usize)
    }

    #[inline]
    pub fn field(&mut self, oop: Oop, index: usize) -> Result<Oop> {
        let place = self.resident(oop)?;
        if index >= self.space.header(place).fields as usize {
            return Err(Error::OutOfBounds);
        }
        Ok(self.space.slot(place, index))
    }

    #[inline]
    pub fn set_field(&mut self, oop: Oop, index: usize, value: Oop) -> Result<()> {
        let place = self.writable(oop)?;
        if index >= self.space.header(place).fields as usize {
            return Err(Error::OutOfBounds);
        }
        if value.is_block() {
            return Err(Error::WrongElement);
        }
        self.space.set_slot(place, index, value);
        Ok(())
    }

    /// Makes the object immutable for good.
    pub fn freeze(&mut self, oop: Oop) -> Result<()> {
        if !self.is_immutable(oop)? {
            let place = self.writable(oop)?;
            self.space.header_mut(place).flags |= Header::IMMUTABLE | Header::WATCHED;
        }
        Ok(())
    }

    #[inline]
    pub fn is_immutable(&mut self, oop: Oop) -> Result<bool> {
        Ok(self.header(oop)?.flags & Header::IMMUTABLE != 0)
    }

    /// Gives an object, even an immutable one, another shape and other fields. It keeps its array
    /// part if that is of the same kind, and otherwise gets an empty one.
    pub fn reshape(&mut self, oop: Oop, shape: Oop, fields: &[Oop], array: ArrayKind) -> Result<()> {
        let count = u8::try_from(fields.len()).map_err(|_| Error::TooLarge)?;
        let mut header = self.checked_header(shape, Layout { fields: count, array }, 0)?;
        if fields.iter().any(|field| field.is_block()) {
            return Err(Error::WrongElement);
        }
        let from = self.resident(oop)?;
        self.touch(oop, from);
        let before = self.space.header(from);
        let mut kept = 0..0;
        if before.storage.kind() == array {
            kept = before.array_start()..self.space.used_bytes(from);
            header = Header { fields: count, ..before }.with_room(header.array_start() + kept.len());
        }
        let to = self.new_body(oop, Header { flags: before.flags, ..header })?;
        self.space.slots_mut(to, 0..fields.len()).copy_from_slice(fields);
        self.space.copy(from, kept, to, header.array_start());
        self.discard_body(oop, from);
        self.space.set_entry(oop, shape, to);
        Ok(())
    }

    /// Exchanges all that two objects are, so that each reference to one now finds the other.
    pub fn swap(&mut self, a: Oop, b: Oop) -> Result<()> {
        for (giver, taker) in [(a, b), (b, a)] {
            if self.header(giver)?.storage.is_segmented() {
                let number = self.lasting_number(taker)?;
                self.segment_changes.swapped.insert(number);
                self.undo.last_mut().into_iter().for_each(|level| level.note_swap(number));
            }
        }
        self.exchange(a, b)
    }

    pub(super) fn exchange(&mut self, a: Oop, b: Oop) -> Result<()> {
        let (shape_a, shape_b) = (self.shape(a)?, self.shape(b)?);
        let (mut for_b, mut for_a) = (self.resident(a)?, self.resident(b)?);
        self.touch(a, for_b);
        self.touch(b, for_a);
        if a.is_young() != b.is_young() {
            let (was_a, was_b) = (for_b, for_a);
            // The young body comes first: if the other then fails, nothing has to be undone.
            if a.is_young() {
                (for_a, for_b) = (self.body_for(a, was_b)?, self.body_for(b, was_a)?);
            } else {
                (for_b, for_a) = (self.body_for(b, was_a)?, self.body_for(a, was_b)?);
            }
            self.discard_body(a, was_a);
            self.discard_body(b, was_b);
        }
        self.space.set_entry(a, shape_b, for_a);
        self.space.set_entry(b, shape_a, for_b);
        Ok(())
    }

    /// The number that the object has, or will have once it is old: its identity hash.
    pub fn lasting_number(&mut self, oop: Oop) -> Result<u32> {
        if !oop.is_object() {
            return Err(Error::NotAnObject);
        }
        if !oop.is_young() {
            return Ok(oop.number());
        }
        if let Some(promised) = self.nursery.promised.get(&oop) {
            return Ok(promised.number());
        }
        self.check_numbers()?;
        let role = Role::of(self.space.entry(oop).shape, self.header(oop)?.fields > 0, Oop::NIL);
        let promised = self.take_number(Some(role));
        self.nursery.promised.insert(oop, promised);
        Ok(promised.number())
    }

    #[inline]
    pub fn is_resident(&self, oop: Oop) -> bool {
        oop.is_object() && self.space.place(oop).is_some()
    }

    /// Whether the last snapshot has an object that has been used.
    pub fn is_stored(&self, oop: Oop) -> bool {
        oop.is_object() && !oop.is_young() && self.stored.contains(oop.number())
    }

    /// Whether it is an old object that no snapshot has, and that is not known to be garbage.
    pub fn is_unsaved(&self, oop: Oop) -> bool {
        oop.is_object()
            && !oop.is_young()
            && self.unsaved.contains(oop.number())
            && !self.collector.has_doomed(oop)
    }

    /// Whether it is a stored object that has been written since the snapshot, if only in a segment.
    pub fn is_changed(&mut self, oop: Oop) -> Result<bool> {
        Ok(self.has_changed_segment(oop)? || self.is_stored(oop) && self.changed.contains(oop.number()))
    }

    pub(super) fn has_changed_segment(&mut self, oop: Oop) -> Result<bool> {
        Ok(self.header(oop)?.storage.is_segmented()
            && self.segment_changes.owners.values().any(|&owner| owner == oop))
    }

    /// The unsaved objects that have become old since the last call, with their shapes. At first, all.
    pub fn take_newly_old(&mut self, roots: &mut dyn Roots, each: &mut dyn FnMut(Oop, Oop)) -> Result<()> {
        self.scavenge(roots)?;
        let new = self.newly_old.replace(NumberSet::default()).unwrap_or_else(|| self.unsaved.clone());
        for (page, objects) in new.pages() {
            for oop in page.objects(objects & self.unsaved.page(page)) {
                if !self.is_resident(oop) {
                    self.visit_page(page, roots)?;
                }
                // A body that has been evicted by itself is a large array.
                if self.is_resident(oop) && self.space.entry(oop).shape != SEGMENT_SHAPE {
                    each(oop, self.space.entry(oop).shape);
                }
            }
        }
        Ok(())
    }

    /// Whether some object has this oop. A reserved number may have none, and a freed one may have gone to a segment.
    pub fn exists(&mut self, oop: Oop) -> Result<bool> {
        Ok(oop.is_object() && self.fault(oop)?.is_some() && self.space.entry(oop).shape != SEGMENT_SHAPE)
    }

    /// The object's body, faulted in if need be.
    #[inline(always)]
    pub(super) fn resident(&mut self, oop: Oop) -> Result<Place> {
        if !oop.is_object() {
            return Err(Error::NotAnObject);
        }
        match self.space.place(oop) {
            Some(place) => Ok(place),
            None => self.fault_or_fail(oop),
        }
    }

    #[inline(always)]
    pub(super) fn header(&mut self, oop: Oop) -> Result<Header> {
        let place = self.resident(oop)?;
        Ok(self.space.header(place))
    }

    #[cold]
    fn fault_or_fail(&mut self, oop: Oop) -> Result<Place> {
        self.fault(oop)?.ok_or_else(|| self.damaged(format!("{oop:?} is referred to but does not exist")))
    }

    /// A copy of the body at `from` that suits the age of `oop`, which has been touched.
    fn body_for(&mut self, oop: Oop, from: Place) -> Result<Place> {
        let mut header = self.space.header(from);
        header.flags &= Header::IMMUTABLE | Header::WATCHED;
        if !oop.is_young() {
            header.flags |= Header::REMEMBERED;
        }
        let to = self.new_body(oop, header)?;
        self.space.copy(from, 0..self.space.used_bytes(from), to, 0);
        Ok(to)
    }
}
