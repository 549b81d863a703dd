//! All that the users of an image tell one another, they tell by locks on bytes far beyond its data.
//!
//! The system drops a lock however its process ends, so nothing is ever left to clear up. The first
//! release knows only `WRITER` and `READERS`.

use std::io;
use std::ops::{Range, RangeInclusive};

use super::disk::Disk;
use crate::file_system::Lock;
use crate::{Error, Result};

const UNIT: u64 = 1 << 60;
/// The lock is one byte longer than the process's id. For a transaction it starts one byte earlier.
const WRITER: Range<u64> = UNIT - 1..2 * UNIT;
/// A byte for each snapshot that is being read.
const READERS: Range<u64> = 2 * UNIT..4 * UNIT;
/// The same again, with who reads it and whether they may move on to a later one.
const NAMES: Range<u64> = 4 * UNIT..5 * UNIT;
/// Those who wait to write: see `queue`.
pub const QUEUE: Range<u64> = 5 * UNIT..6 * UNIT;
/// A byte for the snapshot whose superblock is written, and may not be durable.
const COMMITS: u64 = 6 * UNIT;
/// A byte for each region of object numbers in which a run has some that no snapshot has.
const LEASES: u64 = 7 * UNIT;
/// A byte for the process id of each run that follows the newest snapshot.
const SHARERS: Range<u64> = LEASES + (1 << 32)..LEASES + (1 << 34);
/// When the spell of a run that keeps making transactions ends: see `queue`.
pub const SPELLS: Range<u64> = SHARERS.end..SHARERS.end + (1 << 32);
pub const ALL: Range<u64> = WRITER.start..SPELLS.end;

const PROCESS_BITS: u32 = 22;
/// A name has room for this many snapshot numbers.
const NAMED_SNAPSHOTS: u64 = UNIT >> (PROCESS_BITS + 1);

/// Who has the write lock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Writer {
    pub process: u32,
    /// Otherwise it keeps the lock until it ends.
    pub is_transaction: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reader {
    pub snapshot: u64,
    pub process: u32,
    /// It may refresh, and so may carry objects from its snapshot into a later one.
    pub can_move: bool,
}

impl Disk {
    /// Takes the write lock, or answers who has it.
    pub fn lock_writer(&self, is_transaction: bool) -> Result<Option<Writer>> {
        let start = UNIT - u64::from(is_transaction);
        let own = start..start + 1 + u64::from(self.process);
        while !self.try_lock(Lock::Exclusive, own.clone())? {
            if let Some(writer) = self.writer()? {
                return Ok(Some(writer));
            }
        }
        Ok(None)
    }

    pub fn unlock_writer(&self) {
        self.device.unlock(WRITER);
    }

    pub fn writer(&self) -> Result<Option<Writer>> {
        Ok(self.rival(WRITER)?.map(|lock| Writer {
            process: if lock.end > WRITER.end { 0 } else { (lock.end - lock.start - 1) as u32 },
            is_transaction: lock.start == WRITER.start,
        }))
    }

    /// Tells writers that these snapshots are being read, as well as any registered before.
    pub fn register(&self, snapshots: RangeInclusive<u64>, can_move: bool) -> Result<()> {
        let (first, last) = (*snapshots.start(), *snapshots.end());
        for range in [READERS.start + first..READERS.start + last + 1, byte(self.own_name(first, can_move))] {
            if !self.try_lock(Lock::Shared, range)? {
                return Err(Error::reading(
                    &self.path,
                    io::Error::other("another program has locked all of it"),
                ));
            }
        }
        Ok(())
    }

    pub fn unregister(&self, snapshot: u64) {
        self.device.unlock(byte(self.own_name(snapshot, true)));
        self.device.unlock(byte(READERS.start + snapshot));
    }

    pub fn unregister_all(&self) {
        self.device.unlock(READERS.start..NAMES.end);
    }

    /// Whether someone else has registered this snapshot.
    pub fn is_being_read(&self, snapshot: u64) -> Result<bool> {
        Ok(self.rival(byte(READERS.start + snapshot))?.is_some())
    }

    pub fn oldest_being_read(&self) -> Result<Option<u64>> {
        let first = self.rivals(READERS)?.into_iter().map(|lock| lock.start).min();
        Ok(first.map(|start| start - READERS.start))
    }

    /// The other readers, but for those of the first release. `newest` is about the newest snapshot.
    pub fn readers(&self, newest: u64) -> Result<Vec<Reader>> {
        let horizon = newest + (1 << 20);
        let reader = |name: u64| Reader {
            snapshot: horizon
                .saturating_sub(horizon.wrapping_sub(name >> (PROCESS_BITS + 1)) % NAMED_SNAPSHOTS),
            process: (name % (1 << PROCESS_BITS)) as u32,
            can_move: name >> PROCESS_BITS & 1 == 1,
        };
        Ok(self.rivals(NAMES)?.into_iter().map(|lock| reader(lock.start - NAMES.start)).collect())
    }

    /// While this runs, nobody takes the snapshot with this number for the newest.
    pub fn committing<T>(&self, number: u64, commit: impl FnOnce() -> Result<T>) -> Result<T> {
        self.try_lock(Lock::Exclusive, byte(COMMITS + number))?;
        let result = commit();
        self.device.unlock(byte(COMMITS + number));
        result
    }

    pub fn is_committing(&self, number: u64) -> Result<bool> {
        Ok(self.rival(byte(COMMITS + number))?.is_some())
    }

    /// The lock is shared, since a file that may only be read allows no other kind.
    pub fn lease(&self, region: u32) -> Result<()> {
        self.try_lock(Lock::Shared, byte(LEASES + u64::from(region))).map(drop)
    }

    pub fn is_leased_to_another(&self, region: u32) -> Result<bool> {
        Ok(self.rival(byte(LEASES + u64::from(region)))?.is_some())
    }

    pub fn end_lease(&self, region: u32) {
        self.device.unlock(byte(LEASES + u64::from(region)));
    }

    /// False while someone has the image alone.
    pub fn join_sharers(&self) -> Result<bool> {
        self.try_lock(Lock::Shared, byte(SHARERS.start + u64::from(self.process)))
    }

    /// The process ids of the other sharers.
    pub fn sharers(&self) -> Result<Vec<u32>> {
        let locks = self.rivals(SHARERS)?.into_iter().filter(|lock| lock.end - lock.start == 1);
        let mut processes: Vec<_> = locks.map(|lock| (lock.start - SHARERS.start) as u32).collect();
        processes.sort_unstable();
        Ok(processes)
    }

    /// Keeps sharers out from now on, unless there is one.
    pub fn exclude_sharers(&self) -> Result<bool> {
        self.try_lock(Lock::Exclusive, SHARERS)
    }

    /// The others' locks, as far as they lie in the range.
    pub fn rivals(&self, range: Range<u64>) -> Result<Vec<Range<u64>>> {
        let (mut found, mut unseen) = (Vec::new(), vec![range]);
        while let Some(range) = unseen.pop() {
            if !range.is_empty()
                && let Some(lock) = self.rival(range.clone())?
            {
                let lock = lock.start.max(range.start)..lock.end.min(range.end);
                unseen.extend([range.start..lock.start, lock.end..range.end]);
                found.push(lock);
            }
        }
        Ok(found)
    }

    pub fn try_lock(&self, lock: Lock, range: Range<u64>) -> Result<bool> {
        self.device.try_lock(lock, range).map_err(|cause| match lock {
            Lock::Shared => Error::reading(&self.path, cause),
            Lock::Exclusive => Error::writing(&self.path, cause),
        })
    }

    fn own_name(&self, snapshot: u64, can_move: bool) -> u64 {
        let process = u64::from(self.process) % (1 << PROCESS_BITS);
        NAMES.start + ((((snapshot % NAMED_SNAPSHOTS) << 1) | u64::from(can_move)) << PROCESS_BITS | process)
    }

    fn rival(&self, range: Range<u64>) -> Result<Option<Range<u64>>> {
        self.device.rival(range).map_err(|cause| Error::reading(&self.path, cause))
    }
}

pub fn byte(at: u64) -> Range<u64> {
    at..at + 1
}
