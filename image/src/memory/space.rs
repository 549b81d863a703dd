//! The one mapping that holds the table, the nursery and the old bodies, seen as checked slices.

use std::ops::Range;

use memmap2::{MmapOptions, MmapRaw};

use crate::body::{Entry, Header, SEGMENT_LENGTH, Storage};
use crate::raw::Base;
use crate::{Error, Oop, Result};

pub const TABLE_BYTES: usize = 1 << 32;
/// An entry addresses 2³² words, the table included.
const MAX_HEAP_BYTES: usize = 28 << 30;
/// The least address space to have beside the table, and how finely it is measured.
const MIN_SPARE_BYTES: usize = 400 << 20;
const STEP_BYTES: usize = 1 << 20;
/// What the heap leaves to the rest of the process: so much, and then a third of what remains.
const MIN_HEADROOM_BYTES: usize = 256 << 20;

const CACHE_LINE_BYTES: usize = 64;

/// Where a body's header is, in words from the start of the mapping.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place(pub u32);

pub struct Space {
    map: MmapRaw,
}

/// A type without padding, for which any bits are a value.
trait Plain: Copy {}
impl Plain for u8 {}
impl Plain for Oop {}
impl Plain for Entry {}
impl Plain for Header {}

impl Place {
    #[inline(always)]
    pub fn offset(self) -> usize {
        self.0 as usize * 8
    }
}

impl Space {
    /// Reserves address space only; nothing is resident until it is touched.
    ///
    /// Where that is limited, as by `ulimit -v`, the heap leaves room for buffers, stacks and threads.
    /// Objects that do not fit in the heap go to disk, but a failure to allocate those ends the process.
    pub fn reserve() -> Result<Space> {
        let map = |bytes| MmapOptions::new().len(TABLE_BYTES + bytes).no_reserve_swap().map_anon().ok();
        let (mut fits, mut too_much) = (0, (MIN_HEADROOM_BYTES + MAX_HEAP_BYTES / 2 * 3) / STEP_BYTES + 1);
        let mut steps = too_much - 1;
        while fits + 1 < too_much {
            *(if map(steps * STEP_BYTES).is_some() { &mut fits } else { &mut too_much }) = steps;
            steps = fits.midpoint(too_much);
        }
        let spare = Some(fits * STEP_BYTES).filter(|&spare| spare >= MIN_SPARE_BYTES);
        let map = spare
            .and_then(|spare| map((spare - MIN_HEADROOM_BYTES) / (3 * STEP_BYTES) * 2 * STEP_BYTES))
            .ok_or(Error::NoAddressSpace)?;
        Ok(Space { map: map.into() })
    }

    #[inline(always)]
    pub fn base(&self) -> Base {
        Base(self.map.as_mut_ptr())
    }

    pub fn heap_bytes(&self) -> usize {
        self.map.len() - TABLE_BYTES
    }

    #[inline(always)]
    pub fn entry(&self, oop: Oop) -> Entry {
        self.slice(oop.number() as usize * 8, 1)[0]
    }

    /// The body of a resident object.
    #[inline(always)]
    pub fn place(&self, oop: Oop) -> Option<Place> {
        let body = self.entry(oop).body;
        (body != 0).then_some(Place(body))
    }

    #[inline(always)]
    pub fn set_entry(&mut self, oop: Oop, shape: Oop, place: Place) {
        self.slice_mut(oop.number() as usize * 8, 1)[0] = Entry { shape, body: place.0 };
    }

    #[inline]
    pub fn clear_entry(&mut self, oop: Oop) {
        self.set_entry(oop, Oop::from_bits(0), Place(0));
    }

    #[inline(always)]
    pub fn header(&self, place: Place) -> Header {
        self.slice(place.offset(), 1)[0]
    }

    #[inline(always)]
    pub fn header_mut(&mut self, place: Place) -> &mut Header {
        &mut self.slice_mut(place.offset(), 1)[0]
    }

    #[inline(always)]
    pub fn slot(&self, place: Place, index: usize) -> Oop {
        self.slots(place, index..index + 1)[0]
    }

    #[inline(always)]
    pub fn set_slot(&mut self, place: Place, index: usize, value: Oop) {
        self.slots_mut(place, index..index + 1)[0] = value;
    }

    /// 32-bit slots, counted from the first field.
    #[inline(always)]
    pub fn slots(&self, place: Place, range: Range<usize>) -> &[Oop] {
        self.slice(place.offset() + 8 + range.start * 4, range.len())
    }

    #[inline(always)]
    pub fn slots_mut(&mut self, place: Place, range: Range<usize>) -> &mut [Oop] {
        self.slice_mut(place.offset() + 8 + range.start * 4, range.len())
    }

    /// Bytes, counted from the first field.
    #[inline(always)]
    pub fn bytes(&self, place: Place, range: Range<usize>) -> &[u8] {
        self.slice(place.offset() + 8 + range.start, range.len())
    }

    #[inline(always)]
    pub fn bytes_mut(&mut self, place: Place, range: Range<usize>) -> &mut [u8] {
        self.slice_mut(place.offset() + 8 + range.start, range.len())
    }

    /// Moves bytes between bodies, or within one.
    #[inline(always)]
    pub fn copy(&mut self, from: Place, range: Range<usize>, to: Place, at: usize) {
        let source = self.address::<u8>(from.offset() + 8 + range.start, range.len());
        let target = self.address::<u8>(to.offset() + 8 + at, range.len());
        // SAFETY: `address` found both runs to be inside the mapping, and `self` is borrowed alone.
        unsafe { std::ptr::copy(source, target, range.len()) }
    }

    /// The slots that hold oops: the fields, then any object elements or spine.
    #[inline(always)]
    pub fn reference_count(&self, place: Place) -> usize {
        let header = self.header(place);
        let fields = header.fields as usize;
        match header.storage {
            Storage::OBJECTS => fields + header.length as usize,
            storage if storage.is_segmented() => {
                fields + 1 + (self.front(place) + header.length as usize).div_ceil(SEGMENT_LENGTH)
            }
            _ => fields,
        }
    }

    /// The bytes in use after the header. The slack beyond them may hold anything.
    #[inline(always)]
    pub fn used_bytes(&self, place: Place) -> usize {
        let header = self.header(place);
        if header.storage.is_segmented() {
            return self.reference_count(place) * 4;
        }
        header.array_start() + header.length as usize * header.storage.width()
    }

    /// How many unused elements come before a spine's first.
    #[inline(always)]
    pub fn front(&self, spine: Place) -> usize {
        self.slot(spine, self.header(spine).fields as usize).bits() as usize >> 1
    }

    #[inline(always)]
    pub fn prefetch(&self, offset: usize, bytes: usize) {
        for line in (0..bytes).step_by(CACHE_LINE_BYTES) {
            crate::raw::prefetch(self.map.as_ptr().wrapping_add(offset + line));
        }
    }

    pub fn zero(&mut self, range: Range<usize>) {
        self.slice_mut(range.start, range.len()).fill(0u8);
    }

    /// Gives whole system pages back. Afterwards they hold zeros or what they held before.
    pub fn release(&mut self, range: Range<usize>) {
        self.advise(range, if cfg!(target_os = "linux") { libc::MADV_DONTNEED } else { libc::MADV_FREE });
    }

    /// Makes system pages resident in one call, which is cheaper than a fault for each. Huge
    /// pages gain about a tenth, but clearing one in a scavenge doubles its pause.
    pub fn populate(&mut self, _range: Range<usize>) {
        #[cfg(target_os = "linux")]
        self.advise(_range, libc::MADV_POPULATE_WRITE);
    }

    fn advise(&mut self, range: Range<usize>, advice: libc::c_int) {
        // SAFETY: the range is inside our own mapping, nothing borrows it, and any bits are valid
        // there. Advice that the system refuses costs only time or memory.
        unsafe { libc::madvise(self.address::<u8>(range.start, range.len()).cast(), range.len(), advice) };
    }

    #[inline(always)]
    fn address<T: Plain>(&self, offset: usize, count: usize) -> *mut T {
        assert!(offset + count * size_of::<T>() <= self.map.len());
        self.map.as_mut_ptr().wrapping_add(offset).cast()
    }

    #[inline(always)]
    fn slice<T: Plain>(&self, offset: usize, count: usize) -> &[T] {
        // SAFETY: the run is inside the mapping, each caller's offset is a multiple of `T`'s size,
        // and any bits are a `T`.
        unsafe { std::slice::from_raw_parts(self.address(offset, count), count) }
    }

    #[inline(always)]
    fn slice_mut<T: Plain>(&mut self, offset: usize, count: usize) -> &mut [T] {
        // SAFETY: as in `slice`, and `self` is borrowed alone.
        unsafe { std::slice::from_raw_parts_mut(self.address(offset, count), count) }
    }
}

pub fn system_page_bytes() -> usize {
    system_figure(libc::_SC_PAGESIZE).unwrap_or(4096)
}

/// The machine's memory, or the limit of the container or service if that is less.
pub fn physical_memory() -> u64 {
    let machine =
        system_figure(libc::_SC_PHYS_PAGES).map_or(4 << 30, |pages| (pages * system_page_bytes()) as u64);
    #[cfg(target_os = "linux")]
    let machine = crate::cgroup::memory_limit().map_or(machine, |limit| machine.min(limit));
    machine
}

fn system_figure(name: libc::c_int) -> Option<usize> {
    // SAFETY: `sysconf` takes no pointer.
    usize::try_from(unsafe { libc::sysconf(name) }).ok()
}
