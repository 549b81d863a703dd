//! Asking the processor for memory before it is needed. In a large heap nearly every step from one object
//! to another misses its caches twice, and waits that overlap cost no more than one.
//!
//! These are hints. They fault nothing in, and take any bits for an oop.

use super::Memory;
use crate::Oop;
use crate::body::{SEGMENT_LENGTH, Storage};

impl Memory {
    #[inline(always)]
    pub fn prefetch_entry(&self, oop: Oop) {
        if oop.is_object() {
            self.space.prefetch(oop.bits() as usize, 1);
        }
    }

    /// One element of a long list of objects.
    #[inline]
    pub fn prefetch_element(&self, oop: Oop, index: usize) {
        if let Some(spine) = oop.is_object().then(|| self.space.place(oop)).flatten()
            && let header = self.space.header(spine)
            && header.storage == Storage::SEGMENTED_OBJECTS
            && index < header.length as usize
            && let position = self.space.front(spine) + index
            && let segment = self.space.slot(spine, header.fields as usize + 1 + position / SEGMENT_LENGTH)
            && let Some(place) = segment.is_object().then(|| self.space.place(segment)).flatten()
        {
            self.space.prefetch(place.offset(), 1);
            self.space.prefetch(place.offset() + 8 + position % SEGMENT_LENGTH * 4, 1);
        }
    }

    /// The start of a body. This waits for the entry.
    #[inline(always)]
    pub fn prefetch_body(&self, oop: Oop, bytes: usize) {
        if let Some(place) = oop.is_object().then(|| self.space.place(oop)).flatten() {
            self.space.prefetch(place.offset(), bytes);
        }
    }
}
