//! What a superblock says of the snapshots that led to it, for runs that move from one to another.

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use super::disk::Disk;
use super::snapshot::Snapshot;
use super::superblock::{FIRST_VERSION, FORMAT_VERSION};

/// A week, in seconds.
pub const DEFAULT_SPAN: u64 = 7 * 24 * 3600;
/// These two keep a superblock within its place.
pub const MOST_LANDMARKS: usize = 64;
pub const MOST_WRITES: usize = 24;
/// A larger snapshot gains little by saving a sync, and would be slow to verify.
pub const MOST_UNSYNCED_BYTES: u64 = 1 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lineage {
    /// The format, which the header has apart. It never falls.
    #[serde(skip)]
    pub version: u32,
    /// Whether there has been a transaction.
    pub is_shared: bool,
    /// A run can come here only from this snapshot or a later one. After a revert, for instance, a
    /// number may mean another object.
    pub start: u64,
    /// The last snapshot that may have changed code.
    pub code_changed: u64,
    /// The last snapshot in which a search for garbage finished marking.
    pub condemned: u64,
    /// For how many seconds a shared image keeps some of its earlier snapshots.
    pub span: u64,
    /// Snapshots that are kept for all of that time.
    pub landmarks: Vec<u64>,
    /// What was written for this snapshot, if no sync came between that and the superblock.
    pub unsynced: Vec<Write>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Write {
    offset: u64,
    pub length: u32,
    checksum: [u8; 8],
}

impl Default for Lineage {
    fn default() -> Lineage {
        Lineage::starting_at(0)
    }
}

impl Lineage {
    pub fn starting_at(start: u64) -> Lineage {
        let (landmarks, unsynced) = Default::default();
        let (code_changed, condemned) = (start, start);
        let (version, span) = (FORMAT_VERSION, DEFAULT_SPAN);
        Lineage { version, is_shared: false, start, code_changed, condemned, span, landmarks, unsynced }
    }

    pub fn has_patches(&self) -> bool {
        self.version > FIRST_VERSION
    }

    pub fn is_sane(&self) -> bool {
        self.landmarks.len() <= MOST_LANDMARKS
            && self.unsynced.len() <= MOST_WRITES
            && self.unsynced.iter().all(|write| u64::from(write.length) <= MOST_UNSYNCED_BYTES)
    }

    /// Whether the history keeps a snapshot that is not among the latest. `next` is the time of the
    /// kept one after it.
    ///
    /// Time is cut into pieces a quarter to a half as long as they are old, and the last snapshot of each
    /// stays. Their lengths are powers of two, so as they merge with age, one of those is last again.
    pub fn keeps(&self, snapshot: &Snapshot, next: i64, now: i64) -> bool {
        let age = now.saturating_sub(next).max(0) as u64;
        let scale = (age / 2).max(1).ilog2();
        self.is_shared
            && age < self.span
            && (snapshot.time >> scale != next >> scale || self.landmarks.contains(&snapshot.number))
    }
}

impl Write {
    pub fn of(bytes: &[u8], offset: u64) -> Write {
        Write { offset, length: bytes.len() as u32, checksum: xxh3_64(bytes).to_le_bytes() }
    }

    pub fn is_whole(&self, disk: &Disk) -> std::io::Result<bool> {
        let mut bytes = vec![0; self.length as usize];
        match disk.read_at(&mut bytes, self.offset.min(super::record::MAX_COUNT)) {
            Err(error) if error.kind() == std::io::ErrorKind::UnexpectedEof => Ok(false),
            read => read.map(|()| Write::of(&bytes, self.offset) == *self),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::history::{Earlier, History};

    #[test]
    fn the_history_thins_with_age_and_ends_with_its_span() {
        let lineage = Lineage { is_shared: true, landmarks: vec![70_000], ..Lineage::default() };
        let (mut history, mut random) = (History::default(), fastrand::Rng::with_seed(1));
        let mut newest = Snapshot { number: 1, time: 1_700_000_000, ..Snapshot::default() };
        while newest.number < 100_000 {
            let next = Snapshot {
                number: newest.number + 1,
                time: newest.time + random.i64(0..20),
                ..newest.clone()
            };
            history.earlier.push(Earlier {
                snapshot: std::mem::replace(&mut newest, next),
                retired: false,
                dead: None,
            });
            history.retire(&newest, 16, &[], &lineage);
            history.earlier.retain(|earlier| !earlier.retired);
        }
        let kept = history.kept(&newest);
        let ages: Vec<_> = kept.iter().map(|snapshot| newest.time - snapshot.time).collect();
        assert!(kept.len() <= 16 + 38 && kept.iter().any(|snapshot| snapshot.number == 70_000), "{ages:?}");
        assert!(ages[0] >= DEFAULT_SPAN as i64 && ages[1] < DEFAULT_SPAN as i64, "{ages:?}");
        assert!(ages.windows(2).all(|pair| pair[0] - pair[1] <= pair[0] / 2 + 20), "{ages:?}");
    }
}
