//! The object memory.
//!
//! An object is young (in the nursery), unsaved (old, but in no snapshot) or stored. An unchanged
//! stored object refers only to stored objects, so the other two ages are collected without
//! reading the file. Only the methods that take [`Roots`] move, free or evict an object.

mod adoption;
mod allocation;
mod arrays;
mod barrier;
mod collect;
mod elements;
mod eviction;
mod faults;
mod groups;
mod heap;
mod idle;
mod image;
mod numbers;
mod objects;
mod prefetch;
mod reclaim;
mod refresh;
mod rollback;
mod saved;
mod scavenge;
mod segments;
mod snapshot;
mod space;
mod spill;
mod substitution;
mod trace;
mod undo;
mod watches;

use std::path::PathBuf;
use std::sync::atomic::Ordering::Relaxed;

pub use self::refresh::News;
use crate::number_set::NumberSet;
use crate::raw::{Base, Cursor};
use crate::store::Store;
use crate::{Oop, Result, Stats};

/// The default for [`Options::limit`], unless sixteen times a given budget is more.
pub const DEFAULT_LIMIT: u64 = 4 << 30;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Bytes of resident old objects, their table included. By default a quarter of the machine's.
    pub budget: Option<u64>,
    /// Live unsaved bytes, resident or spilled, past which a collection answers `OutOfMemory`.
    pub limit: Option<u64>,
    /// A collection is due after every allocation.
    pub stress: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Age {
    Young,
    Old,
}

/// The oops held outside the memory. The objects that they name are not evicted.
///
/// A slot may hold any bits below [`Oop::YOUNG_START`], even a freed number. A young oop must be
/// a real one, and is updated in place.
pub trait Roots {
    fn each(&mut self, visit: &mut dyn FnMut(&mut [Oop]));
}

pub struct Memory {
    cursor: Cursor,
    space: space::Space,
    heap: heap::Heap,
    nursery: scavenge::Nursery,
    remembered: barrier::Remembered,
    numbers: numbers::Numbers,
    collector: collect::Collector,
    pager: eviction::Pager,
    /// Old objects that are not in the snapshot.
    unsaved: NumberSet,
    /// Objects in the snapshot, as far as their pages have been seen.
    stored: NumberSet,
    /// Stored objects that have been written since the snapshot.
    changed: NumberSet,
    segment_changes: rollback::SegmentChanges,
    undo: undo::Levels,
    /// Kept from the first time that it is asked for.
    newly_old: Option<NumberSet>,
    adoptions: adoption::Adoptions,
    watches: watches::Watches,
    /// About how many bytes of stored objects the program has said that it has let go of since the snapshot.
    dropped: u64,
    store: Option<Store>,
    path: Option<PathBuf>,
    notices: Vec<String>,
    /// A shape, and how many of its instances have been written to an image.
    tally: Option<(Oop, u64)>,
    stress: bool,
    stats: Stats,
}

impl Memory {
    /// An empty memory with no file.
    pub fn new(options: &Options) -> Result<Memory> {
        let space = space::Space::reserve()?;
        let budget = options.budget.unwrap_or_else(|| space::physical_memory() / 4);
        let budget = budget.min(space.heap_bytes() as u64 / 2);
        let limit =
            options.limit.unwrap_or(DEFAULT_LIMIT.max(options.budget.unwrap_or(0).saturating_mul(16)));
        let mut memory = Memory {
            cursor: Cursor { next: Oop::YOUNG_START, limit: 0 },
            heap: heap::Heap::new(&space),
            space,
            nursery: Default::default(),
            remembered: Default::default(),
            numbers: numbers::Numbers::new(1),
            collector: collect::Collector::new(limit),
            pager: eviction::Pager::new(budget),
            unsaved: NumberSet::default(),
            stored: NumberSet::default(),
            changed: NumberSet::default(),
            segment_changes: Default::default(),
            undo: Vec::new(),
            newly_old: None,
            adoptions: Default::default(),
            watches: Default::default(),
            dropped: 0,
            store: None,
            path: None,
            notices: Vec::new(),
            tally: None,
            stress: options.stress,
            stats: Stats::default(),
        };
        memory.open_nursery();
        Ok(memory)
    }

    #[inline(always)]
    pub fn base(&self) -> Base {
        self.space.base()
    }

    #[inline(always)]
    pub fn cursor(&mut self) -> &mut Cursor {
        &mut self.cursor
    }

    /// Whether `collect` should be called at the next safe point.
    #[inline(always)]
    pub fn collection_due(&self) -> bool {
        self.cursor.next >= self.cursor.limit
    }

    pub fn stats(&self) -> Stats {
        let mut stats = Stats { resident_bytes: self.resident_bytes(), ..self.stats.clone() };
        if let Some(store) = &self.store {
            stats.bytes_read = store.disk().bytes_read.load(Relaxed);
            stats.bytes_written = store.disk().bytes_written.load(Relaxed);
        }
        stats
    }

    #[inline]
    fn request_collection(&mut self) {
        self.cursor.limit = 0;
    }
}

impl Roots for Vec<Oop> {
    fn each(&mut self, visit: &mut dyn FnMut(&mut [Oop])) {
        visit(self);
    }
}

impl<const N: usize> Roots for [Oop; N] {
    fn each(&mut self, visit: &mut dyn FnMut(&mut [Oop])) {
        visit(self);
    }
}
