//! Making objects, and giving them new bodies.

use super::space::Place;
use super::{Age, Memory};
use crate::body::{
    Header, MAX_FIELDS, MAX_INLINE_LENGTH, MAX_LENGTH, SEGMENT_LENGTH, SEGMENT_SHAPE, Storage, class_words,
};
use crate::encoding::can_be_shape;
use crate::{ArrayKind, Error, Layout, Oop, Result};

/// With this much allocated and no safe point reached, new objects are made old.
const NURSERY_FULL: u32 = Oop::YOUNG_START + (16 << 20);
/// The rest of the nursery, up to here, is for young objects that grow.
const NURSERY_END: u32 = Oop::YOUNG_START + (480 << 20);
/// Heap that is kept for one page's objects to be faulted in.
const FAULT_RESERVE: usize = 4 << 20;

impl Memory {
    /// A young object whose fields are nil and whose elements are blank.
    #[inline]
    pub fn allocate(&mut self, shape: Oop, layout: Layout, length: usize) -> Result<Oop> {
        self.allocate_aged(shape, layout, length, Age::Young)
    }

    /// Like `allocate`, but the oop never changes. Shapes must be made so.
    pub fn allocate_old(&mut self, shape: Oop, layout: Layout, length: usize) -> Result<Oop> {
        self.allocate_aged(shape, layout, length, Age::Old)
    }

    /// Makes a well-known object, in place of any that has the number. `shape` need not exist yet.
    pub fn allocate_reserved(&mut self, oop: Oop, shape: Oop, layout: Layout, length: usize) -> Result<()> {
        if !oop.is_object() || !(1..SEGMENT_SHAPE.number()).contains(&oop.number()) {
            return Err(Error::NotAnObject);
        }
        let header = self.checked_header(shape, layout, length)?;
        let before = self.fault(oop)?;
        let place = self.new_body(oop, header)?;
        match before {
            Some(before) => self.discard_body(oop, before),
            None => self.claim_number(oop),
        }
        self.space.set_entry(oop, shape, place);
        self.blank_body(place);
        self.touch(oop, place);
        Ok(())
    }

    /// The header of a new young object with at most `MAX_INLINE_LENGTH` elements.
    #[inline(always)]
    pub fn header_for(layout: Layout, length: usize) -> Header {
        let storage = Storage::inline(layout.array);
        let header =
            Header { length: length as u32, fields: layout.fields, storage, size_class: 0, flags: 0 };
        header.with_room(header.array_start() + length * storage.width())
    }

    pub fn new_list(&mut self, shape: Oop, elements: &[Oop], age: Age) -> Result<Oop> {
        let (array, length) = (ArrayKind::Objects, elements.len());
        if length <= MAX_INLINE_LENGTH && elements.iter().all(|&element| array.admits(element)) {
            let header = self.checked_header(shape, Layout { fields: 0, array }, length)?;
            let (oop, place) = self.new_object(shape, header, age)?;
            self.space.slots_mut(place, 0..length).copy_from_slice(elements);
            return Ok(oop);
        }
        let oop = self.allocate_array(shape, array, length, age)?;
        self.set_elements(oop, 0, elements)?;
        Ok(oop)
    }

    pub fn new_bytes(&mut self, shape: Oop, bytes: &[u8], age: Age) -> Result<Oop> {
        self.new_narrow(shape, ArrayKind::Bytes, bytes, age)
    }

    pub fn new_text(&mut self, shape: Oop, text: &str, age: Age) -> Result<Oop> {
        if text.is_ascii() {
            return self.new_narrow(shape, ArrayKind::Characters, text.as_bytes(), age);
        }
        // These are the first bytes of the characters above 255.
        if text.bytes().all(|byte| byte < 0xC4) {
            let mut latin_1 = Vec::with_capacity(text.len());
            latin_1.extend(text.chars().map(|character| character as u8));
            return self.new_narrow(shape, ArrayKind::Characters, &latin_1, age);
        }
        let oop = self.allocate_array(shape, ArrayKind::Characters, text.chars().count(), age)?;
        self.fill_from(oop, text.chars().map(Oop::character))?;
        Ok(oop)
    }

    /// A shallow, mutable, young copy.
    pub fn copy(&mut self, oop: Oop) -> Result<Oop> {
        let (shape, from) = (self.shape(oop)?, self.resident(oop)?);
        let (header, used) = (self.space.header(from), self.space.used_bytes(from));
        let (copy, to) = self.new_object(shape, Header { flags: 0, ..header.with_room(used) }, Age::Young)?;
        self.space.copy(from, 0..used, to, 0);
        if header.storage.is_segmented() {
            self.unshare_segments(copy, to)?;
        }
        Ok(copy)
    }

    #[inline]
    fn allocate_aged(&mut self, shape: Oop, layout: Layout, length: usize, age: Age) -> Result<Oop> {
        let header = self.checked_header(shape, layout, length)?;
        let (oop, place) = self.new_object(shape, header, age)?;
        self.blank_body(place);
        Ok(oop)
    }

    #[inline]
    fn allocate_array(&mut self, shape: Oop, array: ArrayKind, length: usize, age: Age) -> Result<Oop> {
        self.allocate_aged(shape, Layout { fields: 0, array }, length, age)
    }

    #[inline(always)]
    fn new_narrow(&mut self, shape: Oop, array: ArrayKind, bytes: &[u8], age: Age) -> Result<Oop> {
        if bytes.len() <= MAX_INLINE_LENGTH {
            let header = self.checked_header(shape, Layout { fields: 0, array }, bytes.len())?;
            let (oop, place) = self.new_object(shape, header, age)?;
            self.space.bytes_mut(place, 0..bytes.len()).copy_from_slice(bytes);
            return Ok(oop);
        }
        let oop = self.allocate_array(shape, array, bytes.len(), age)?;
        self.fill_segments(oop, bytes).map(|()| oop)
    }

    fn fill_from(&mut self, oop: Oop, mut values: impl Iterator<Item = Oop>) -> Result<()> {
        let (mut run, mut at) = (Vec::new(), 0);
        loop {
            run.clear();
            run.extend(values.by_ref().take(SEGMENT_LENGTH));
            if run.is_empty() {
                return Ok(());
            }
            self.set_elements(oop, at, &run)?;
            at += run.len();
        }
    }

    #[inline]
    pub(super) fn checked_header(&self, shape: Oop, layout: Layout, length: usize) -> Result<Header> {
        if !can_be_shape(shape) || shape == SEGMENT_SHAPE {
            return Err(Error::NotAnObject);
        }
        if layout.fields as usize > MAX_FIELDS {
            return Err(Error::TooLarge);
        }
        if layout.array == ArrayKind::None && length > 0 {
            return Err(Error::WrongElement);
        }
        if length <= MAX_INLINE_LENGTH {
            return Ok(Memory::header_for(layout, length));
        }
        self.check_length(layout.array, length)?;
        let storage = Storage::segmented(layout.array);
        let header = Header { length: length as u32, storage, ..Memory::header_for(layout, 0) };
        Ok(header.with_room(header.array_start() + 4 + 4 * length.div_ceil(SEGMENT_LENGTH)))
    }

    /// Refuses at once an array that could never be filled.
    pub(super) fn check_length(&self, kind: ArrayKind, length: usize) -> Result<()> {
        if length > MAX_LENGTH {
            return Err(Error::TooLarge);
        }
        let bytes = (length * Storage::inline(kind).width()) as u64;
        if bytes > self.collector.limit { Err(Error::OutOfMemory) } else { Ok(()) }
    }

    #[inline]
    pub(super) fn blank_body(&mut self, place: Place) {
        let header = self.space.header(place);
        let fields = header.fields as usize;
        self.space.slots_mut(place, 0..fields).fill(Oop::NIL);
        if header.storage.is_segmented() {
            self.space.set_slot(place, fields, Oop::small(0));
            let end = self.space.reference_count(place);
            self.space.slots_mut(place, fields + 1..end).fill(Oop::NIL);
        } else {
            self.space.blank(place, 0..header.length as usize);
        }
    }

    /// An object whose body the caller must fill.
    #[inline(always)]
    fn new_object(&mut self, shape: Oop, header: Header, age: Age) -> Result<(Oop, Place)> {
        if age == Age::Old || self.cursor.next >= NURSERY_FULL {
            let (oop, place) = self.new_old_object(shape, header)?;
            // The barrier weighs the body, so it must not be junk.
            self.blank_body(place);
            self.touch(oop, place);
            return Ok((oop, place));
        }
        let oop = Oop::from_bits(self.cursor.next);
        self.cursor.next += 8;
        let place = self.young_body(header);
        self.space.set_entry(oop, shape, place);
        Ok((oop, place))
    }

    pub(super) fn new_old_object(&mut self, shape: Oop, header: Header) -> Result<(Oop, Place)> {
        self.check_numbers()?;
        let place = self.old_body(header)?;
        let oop = self.take_number(None);
        self.space.set_entry(oop, shape, place);
        self.note_growth(header.footprint());
        Ok((oop, place))
    }

    /// A body of the object's age. The caller fills it and then calls `replace_body`.
    pub(super) fn new_body(&mut self, oop: Oop, header: Header) -> Result<Place> {
        if oop.is_young() {
            let full = self.cursor.next >= NURSERY_END;
            return if full { Err(Error::OutOfMemory) } else { Ok(self.young_body(header)) };
        }
        let place = self.old_body(header)?;
        self.note_growth(header.footprint());
        Ok(place)
    }

    pub(super) fn replace_body(&mut self, oop: Oop, place: Place) {
        let entry = self.space.entry(oop);
        self.space.set_entry(oop, entry.shape, place);
        self.discard_body(oop, Place(entry.body));
    }

    /// Moves the object to a body with room for `bytes`, if it has less.
    #[inline]
    pub(super) fn make_room(&mut self, oop: Oop, place: Place, bytes: usize) -> Result<Place> {
        let header = self.space.header(place);
        if bytes <= header.capacity() {
            return Ok(place);
        }
        let mut room = bytes.max(header.capacity() * 2).max(24);
        if !header.storage.is_segmented() {
            room = room.min(header.array_start() + MAX_INLINE_LENGTH * header.storage.width());
        }
        let larger = self.new_body(oop, header.with_room(room))?;
        self.space.copy(place, 0..self.space.used_bytes(place), larger, 0);
        self.replace_body(oop, larger);
        Ok(larger)
    }

    pub(super) fn discard_body(&mut self, oop: Oop, place: Place) {
        if !oop.is_young() {
            self.collector.note_shrinking(self.space.header(place).footprint());
            self.heap.free(&mut self.space, place);
        }
    }

    /// Makes an old object absent, if it is resident.
    #[inline]
    pub(super) fn drop_body(&mut self, oop: Oop) {
        if let Some(place) = self.space.place(oop) {
            self.heap.free(&mut self.space, place);
            self.space.clear_entry(oop);
        }
    }

    #[inline]
    fn old_body(&mut self, header: Header) -> Result<Place> {
        self.check_room(header.capacity())?;
        Ok(self.heap.allocate(&mut self.space, header))
    }

    /// Whether old bodies of so many bytes fit, and the nursery's survivors as well.
    #[inline]
    pub(super) fn check_room(&mut self, bytes: usize) -> Result<()> {
        if !self.heap.has_room(self.young_bytes() + bytes + FAULT_RESERVE) {
            self.request_collection();
            return Err(Error::OutOfMemory);
        }
        Ok(())
    }

    pub(super) fn check_numbers(&self) -> Result<()> {
        if self.numbers.has_room(self.young_bytes() / 16 + 1) { Ok(()) } else { Err(Error::OutOfMemory) }
    }

    #[inline]
    fn young_body(&mut self, header: Header) -> Place {
        let place = Place(self.cursor.next / 8);
        self.cursor.next += class_words(header.size_class) * 8;
        *self.space.header_mut(place) = header;
        place
    }
}
