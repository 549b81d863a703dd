//! Resident objects, for handlers and for the usual cases of busy primitives.
//!
//! Every access is checked against the object's header and answers `None` where it would need a
//! fault, the write barrier or an error. The caller then goes the slow way, through `Memory`.

use std::marker::PhantomData;

use tool_image::body::{
    Header, MAX_INLINE_LENGTH, MAX_LENGTH, SEGMENT_LENGTH, SEGMENT_SHAPE, Storage, class_words,
};
use tool_image::raw::{Base, Body, Cursor};
use tool_image::{ArrayKind, Layout, Memory, Oop};

use crate::known;

/// A view of a memory, which cannot move or free anything while the view lasts.
#[derive(Clone, Copy)]
pub struct Heap<'a> {
    base: Base,
    cursor: *mut Cursor,
    memory: PhantomData<&'a mut Memory>,
}

/// An object's body. An absent object has no shape and no contents.
#[derive(Clone, Copy)]
pub struct Object<'a> {
    pub shape: Oop,
    body: Body,
    memory: PhantomData<&'a Memory>,
}

/// What it takes to allocate an object in line.
#[derive(Clone, Copy)]
pub struct Template {
    shape: Oop,
    header: Header,
    words: u32,
}

impl Template {
    /// `None` if the array part would need segments.
    #[inline(always)]
    pub fn new(shape: Oop, layout: Layout, length: usize) -> Option<Template> {
        (length <= MAX_INLINE_LENGTH).then(|| {
            let header = Memory::header_for(layout, length);
            Template { shape, header, words: class_words(header.size_class) }
        })
    }

    /// With no elements, but room for the first few to be added.
    pub fn empty(shape: Oop, layout: Layout) -> Option<Template> {
        let room = match layout.array {
            ArrayKind::None => 0,
            ArrayKind::Objects => 4,
            ArrayKind::Bytes | ArrayKind::Characters => 16,
        };
        Template::new(shape, layout, room)
            .map(|it| Template { header: Header { length: 0, ..it.header }, ..it })
    }
}

impl<'a> Heap<'a> {
    #[inline(always)]
    pub fn of(memory: &'a mut Memory) -> Heap<'a> {
        // SAFETY: it is the memory's own base.
        unsafe { Heap::at(memory.base(), memory) }
    }

    /// # Safety
    /// `base` is the memory's.
    #[inline(always)]
    pub unsafe fn at(base: Base, memory: &'a mut Memory) -> Heap<'a> {
        Heap { base, cursor: memory.cursor(), memory: PhantomData }
    }

    #[inline(always)]
    pub fn object(self, oop: Oop) -> Option<Object<'a>> {
        if !oop.is_object() {
            return None;
        }
        // SAFETY: the memory outlives the view, and nothing changes an entry while it lasts.
        unsafe {
            let entry = self.base.entry(oop);
            Some(Object { shape: entry.shape, body: self.base.body(entry), memory: PhantomData })
        }
    }

    #[inline(always)]
    pub fn instance(self, oop: Oop, shape: Oop) -> Option<Object<'a>> {
        self.object(oop).filter(|object| object.shape == shape)
    }

    /// Starts the wait for an object that will soon be used.
    #[inline(always)]
    pub fn prefetch(self, oop: Oop) {
        self.object(oop).inspect(|object| tool_image::raw::prefetch(object.body.header()));
    }

    /// The key that a send checks.
    #[inline(always)]
    pub fn shape(self, oop: Oop) -> Oop {
        self.object(oop).map_or_else(|| known::intrinsic_shape(oop), |object| object.shape)
    }

    /// The eight bytes of a Float, or of a LargeInteger that has no more.
    #[inline(always)]
    pub fn word(self, oop: Oop, shape: Oop) -> Option<u64> {
        let object = self.instance(oop, shape)?;
        // SAFETY: even after a body too short for it, the next word is within the mapping.
        (shape == known::FLOAT || object.length() == 8).then(|| unsafe { *object.body.slot(0).cast() })
    }

    /// The characters of a string that is held in line, a byte to each.
    #[inline(always)]
    pub fn narrow(self, oop: Oop) -> Option<&'a [u8]> {
        self.object(oop)?.narrow()
    }

    /// The characters of a string from `index` on, as far as they lie together, a byte to each.
    #[inline(always)]
    pub fn narrow_run(self, oop: Oop, index: usize) -> Option<&'a [u8]> {
        let object = self.object(oop)?;
        if !object.header().storage.is_segmented() {
            return object.narrow()?.get(index..);
        }
        let (segment, within) = self.segment(object, index)?;
        let run = segment.narrow()?.get(within..)?;
        Some(&run[..run.len().min(object.length().saturating_sub(index))])
    }

    /// An element, in line or in a segment.
    #[inline(always)]
    pub fn element(self, object: Object<'a>, index: usize) -> Option<Oop> {
        if !object.header().storage.is_segmented() {
            return object.element(index);
        }
        let (segment, within) = self.segment(object, index).filter(|_| index < object.length())?;
        // Without the header in its address, the element is fetched while that is checked.
        match segment.oops(0, SEGMENT_LENGTH as u32) {
            Some(all) => all.get(within).copied(),
            None => segment.element(within),
        }
    }

    /// Several oops of an array part, if they lie together.
    #[inline(always)]
    pub fn row<const N: usize>(self, object: Object<'a>, index: usize) -> Option<&'a [Oop; N]> {
        let (all, at) = if object.header().storage.is_segmented() {
            let (segment, within) = self.segment(object, index)?;
            (segment.oops(0, SEGMENT_LENGTH as u32)?, within)
        } else {
            (object.oops(object.header().fields, object.header().length)?, index)
        };
        all.get(at..)?.first_chunk().filter(|_| index + N <= object.length())
    }

    /// Stores into a segment that the barrier has opened, or adds one element there.
    #[inline(always)]
    pub fn set_in_segment(self, spine: Object<'a>, index: usize, value: Oop) -> Option<()> {
        let (segment, within) =
            self.open_segment(spine, index, 1).filter(|_| !value.is_young() && !value.is_block())?;
        // SAFETY: the index is within the segment.
        unsafe { segment.store(within, value)? };
        spine.extend_to(index + 1);
        Some(())
    }

    /// Adds characters to a narrow string, if they fit in its body or in its last segment.
    #[inline(always)]
    pub fn append_narrow(self, target: Object<'a>, characters: &[u8]) -> Option<()> {
        let (length, count) = (target.length(), characters.len());
        let (holder, at) = match target.header().storage {
            Storage::NARROW if target.is_unwatched() && target.has_room(count, 1) => (target, length),
            _ => self
                .open_segment(target, length, count)
                .filter(|(it, _)| it.header().storage == Storage::NARROW)?,
        };
        // SAFETY: there is room after the last element, which no borrowed slice reaches.
        unsafe { holder.array::<u8>(at).copy_from(characters.as_ptr(), count) };
        target.extend_to(length + count);
        Some(())
    }

    /// The segment for an index of a spine, which is at most its length, and the index within it.
    #[inline(always)]
    fn segment(self, spine: Object<'a>, index: usize) -> Option<(Object<'a>, usize)> {
        // SAFETY: a spine starts with its front, and has a slot for each segment up to its length.
        // An index at the length has none only if it would start a segment, which is checked first.
        unsafe {
            let position = ((*spine.array::<Oop>(0)).bits() / 2).wrapping_add(index as u32);
            let (slot, within) =
                ((position / SEGMENT_LENGTH as u32) as usize, (position % SEGMENT_LENGTH as u32) as usize);
            if index >= spine.length() + usize::from(within > 0) {
                return None;
            }
            let segment = self.instance(*spine.array(1 + slot), SEGMENT_SHAPE)?;
            (segment.length() == SEGMENT_LENGTH).then_some((segment, within))
        }
    }

    /// The same, if `count` elements from there may be written with no barrier.
    #[inline(always)]
    fn open_segment(self, spine: Object<'a>, index: usize, count: usize) -> Option<(Object<'a>, usize)> {
        let header = spine.header();
        let may_grow = spine.is_unwatched() && index + count <= MAX_LENGTH;
        if !header.storage.is_segmented()
            || header.flags & Header::IMMUTABLE != 0
            || index + count > spine.length() && !may_grow
        {
            return None;
        }
        self.segment(spine, index)
            .filter(|&(it, within)| it.header().flags & Header::OPEN != 0 && within + count <= SEGMENT_LENGTH)
    }

    #[inline(always)]
    pub fn new_word(self, shape: Oop, word: u64) -> Option<Oop> {
        let (oop, object) =
            self.reserve(Template::new(shape, Layout { fields: 0, array: ArrayKind::Bytes }, 8)?)?;
        // SAFETY: the body has these eight bytes.
        unsafe { *object.body.slot(0).cast() = word };
        Some(oop)
    }

    /// A new string with no fields, of these narrow characters.
    #[inline(always)]
    pub fn new_narrow<const N: usize>(self, shape: Oop, parts: [&[u8]; N]) -> Option<Oop> {
        let (layout, length) =
            (Layout { fields: 0, array: ArrayKind::Characters }, parts.iter().map(|it| it.len()).sum());
        let (oop, object) = self.reserve(Template::new(shape, layout, length)?)?;
        let mut at = 0;
        for part in parts {
            // SAFETY: the new body has room for all the parts.
            unsafe { object.array::<u8>(at).copy_from_nonoverlapping(part.as_ptr(), part.len()) };
            at += part.len();
        }
        Some(oop)
    }

    /// A new object, all nil or zero. `None` if a scavenge is due.
    #[inline(always)]
    pub fn allocate(self, template: Template) -> Option<Oop> {
        const NILS: u64 = Oop::NIL.bits() as u64 * 0x1_0000_0001;
        let (oop, object) = self.reserve(template)?;
        let header = template.header;
        // SAFETY: the body has `words` words, the header included, and they cover the fields.
        // The writes are volatile only so that the short loops are not made into calls.
        unsafe {
            let words = object.body.header().cast::<u64>();
            if header.storage == Storage::NONE || header.storage == Storage::OBJECTS {
                (1..template.words as usize).for_each(|word| words.add(word).write_volatile(NILS));
            } else {
                (1..template.words as usize).for_each(|word| words.add(word).write_volatile(0));
                (0..header.fields.into()).for_each(|field| object.body.slot(field).write_volatile(Oop::NIL));
            }
        }
        Some(oop)
    }

    /// A new object whose fields and then `length` oops are what `value` gives, which is no Block.
    #[inline(always)]
    pub fn allocate_with(
        self,
        shape: Oop,
        fields: u8,
        length: Option<u8>,
        value: impl Fn(usize) -> Oop,
    ) -> Option<Oop> {
        let array = if length.is_some() { ArrayKind::Objects } else { ArrayKind::None };
        let length = usize::from(length.unwrap_or(0));
        let (oop, object) = self.reserve(Template::new(shape, Layout { fields, array }, length)?)?;
        for slot in 0..usize::from(fields) + length {
            // SAFETY: the body has this many slots.
            unsafe { object.body.slot(slot).write_volatile(value(slot)) };
        }
        Some(oop)
    }

    #[inline(always)]
    fn reserve(self, template: Template) -> Option<(Oop, Object<'a>)> {
        let Template { shape, header, words } = template;
        // SAFETY: the cursor is this memory's, a template is inline, and each caller fills the body.
        let (oop, body) = unsafe { self.base.allocate(&mut *self.cursor, shape, header, words)? };
        Some((oop, Object { shape, body, memory: PhantomData }))
    }
}

impl<'a> Object<'a> {
    #[inline(always)]
    fn header(self) -> &'a Header {
        // SAFETY: an entry points at a header, or at the table's zero entry.
        unsafe { &*self.body.header() }
    }

    #[inline(always)]
    pub fn length(self) -> usize {
        self.header().length as usize
    }

    #[inline(always)]
    pub fn has_fields(self) -> bool {
        self.header().fields > 0
    }

    #[inline(always)]
    pub fn field(self, index: usize) -> Option<Oop> {
        // SAFETY: the header says that the field exists.
        (index < self.header().fields.into()).then(|| unsafe { *self.body.slot(index) })
    }

    #[inline(always)]
    pub fn set_field(self, index: usize, value: Oop) -> Option<()> {
        let allowed = index < self.header().fields.into() && self.is_unwatched() && !value.is_block();
        // SAFETY: the header says that the field exists.
        allowed.then(|| unsafe { *self.body.slot(index) = value })
    }

    /// An element that is held in line.
    #[inline(always)]
    pub fn element(self, index: usize) -> Option<Oop> {
        if index >= self.length() {
            return None;
        }
        let storage = self.header().storage;
        if storage == Storage::OBJECTS {
            // SAFETY: the array part is inline, and the index is within it.
            return Some(unsafe { *self.array(index) });
        }
        std::hint::cold_path();
        // SAFETY: as above, for each width of element.
        unsafe {
            if storage == Storage::NARROW {
                Some(Oop::character(char::from(*self.array::<u8>(index))))
            } else if storage == Storage::BYTES {
                Some(Oop::small((*self.array::<u8>(index)).into()))
            } else if storage == Storage::WIDE {
                char::from_u32(*self.array(index)).map(Oop::character)
            } else {
                None
            }
        }
    }

    #[inline(always)]
    pub fn set_element(self, index: usize, value: Oop) -> Option<()> {
        if index >= self.length() || !self.is_unwatched() || value.is_block() {
            return None;
        }
        // SAFETY: the index is within the array part.
        unsafe { self.store(index, value) }
    }

    /// Adds an element in line, if the body has room for it.
    #[inline(always)]
    pub fn push(self, value: Oop) -> Option<()> {
        let (length, width) = (self.length(), if self.header().storage == Storage::OBJECTS { 4 } else { 1 });
        if !self.has_room(1, width) || !self.is_unwatched() || value.is_block() {
            return None;
        }
        // SAFETY: the body has room for one more element of either width that `store` writes.
        unsafe { self.store(length, value)? };
        self.extend_to(length + 1);
        Some(())
    }

    /// The elements, if this has exactly so many fields and then so many oops in line.
    #[inline(always)]
    pub fn oops(self, fields: u8, length: u32) -> Option<&'a [Oop]> {
        let header = self.header();
        let fits = header.length == length && header.fields == fields && header.storage == Storage::OBJECTS;
        // SAFETY: the header says that these slots exist, and no user of them writes any.
        fits.then(|| unsafe { std::slice::from_raw_parts(self.body.slot(fields.into()), length as usize) })
    }

    #[inline(always)]
    pub fn narrow(self) -> Option<&'a [u8]> {
        // SAFETY: the header says that these bytes exist, and no user of them writes any.
        (self.header().storage == Storage::NARROW)
            .then(|| unsafe { std::slice::from_raw_parts(self.array(0), self.length()) })
    }

    #[inline(always)]
    fn is_unwatched(self) -> bool {
        self.header().flags & Header::WATCHED == 0
    }

    /// Whether an inline array part can grow where it is.
    #[inline(always)]
    fn has_room(self, count: usize, width: usize) -> bool {
        let (header, length) = (self.header(), self.length() + count);
        length <= MAX_INLINE_LENGTH
            && 8 + 4 * usize::from(header.fields) + width * length
                <= 8 * class_words(header.size_class) as usize
    }

    /// Counts elements that have just been written past the end.
    #[inline(always)]
    fn extend_to(self, length: usize) {
        if length > self.length() {
            // SAFETY: the header is this object's, and callers have checked that it may change.
            unsafe { (*self.body.header()).length = length as u32 };
        }
    }

    #[inline(always)]
    fn array<T>(self, index: usize) -> *mut T {
        self.body.slot(self.header().fields.into()).cast::<T>().wrapping_add(index)
    }

    /// # Safety
    /// If the array part is inline, the body has room for element `index`.
    #[inline(always)]
    unsafe fn store(self, index: usize, value: Oop) -> Option<()> {
        let storage = self.header().storage;
        if storage == Storage::OBJECTS {
            // SAFETY: the caller's promise.
            unsafe { *self.array(index) = value };
            return Some(());
        }
        std::hint::cold_path();
        let byte = match storage {
            Storage::NARROW => u8::try_from(value.as_character()?).ok()?,
            Storage::BYTES => u8::try_from(value.as_int()?).ok()?,
            _ => return None,
        };
        // SAFETY: the caller's promise.
        unsafe { *self.array(index) = byte };
        Some(())
    }
}
