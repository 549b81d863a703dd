//! The interpreter's unchecked view of resident objects, and allocation in line.
//!
//! One mapping holds the object table (4 GiB) and then the old bodies. The nursery is the top of
//! the table: a young object's entry lies just before its body, so one cursor allocates both.
//! Entry 0 stays zero, so an absent object seems to have no shape, fields or elements.

use crate::Oop;
use crate::body::{Entry, Header};

/// The start of the mapping. Valid as long as its `Memory` is.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Base(pub(crate) *mut u8);

/// A resident body. Valid until the next call into `Memory`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Body(*mut Header);

/// The nursery's bump pointer, as the oop that the next young object gets.
#[repr(C)]
pub struct Cursor {
    pub next: u32,
    /// A scavenge is due once `next` reaches this. There is room for any inline body beyond it.
    pub limit: u32,
}

impl Base {
    /// # Safety
    /// The memory is alive and `oop` is an object.
    #[inline(always)]
    pub unsafe fn entry(self, oop: Oop) -> Entry {
        // SAFETY: the table covers every 32-bit offset, and an object's oop is a multiple of 8.
        unsafe { *self.0.add(oop.bits() as usize).cast() }
    }

    /// # Safety
    /// `entry` was read from this table since the last call into `Memory`.
    #[inline(always)]
    pub unsafe fn body(self, entry: Entry) -> Body {
        // SAFETY: an entry holds zero or the offset of a body in the mapping.
        Body(unsafe { self.0.cast::<Header>().add(entry.body as usize) })
    }

    /// Makes a young object of `words` words, the header included, or `None` if a scavenge is due.
    ///
    /// # Safety
    /// `cursor` is this memory's, `words` is the size of `header`'s class, the array part is
    /// inline, and the caller fills every field and element before the next call into `Memory`.
    #[inline(always)]
    pub unsafe fn allocate(
        self,
        cursor: &mut Cursor,
        shape: Oop,
        header: Header,
        words: u32,
    ) -> Option<(Oop, Body)> {
        let at = cursor.next;
        if at >= cursor.limit {
            return None;
        }
        cursor.next = at + 8 + words * 8;
        // SAFETY: the nursery has room for any inline body past its limit.
        unsafe {
            let entry = self.0.add(at as usize).cast::<Entry>();
            entry.write(Entry { shape, body: at / 8 + 1 });
            let body = entry.add(1).cast::<Header>();
            body.write(header);
            Some((Oop::from_bits(at), Body(body)))
        }
    }
}

/// Asks the processor to bring memory into its caches.
#[inline(always)]
pub fn prefetch<T>(_address: *const T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch has no effect but on time, whatever the address.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(_address.cast())
    }
}

impl Body {
    #[inline(always)]
    pub fn header(self) -> *mut Header {
        self.0
    }

    /// The address of the field, or of the 32-bit element, `index` slots after the header.
    #[inline(always)]
    pub fn slot(self, index: usize) -> *mut Oop {
        self.0.wrapping_add(1).cast::<Oop>().wrapping_add(index)
    }
}
