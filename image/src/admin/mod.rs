//! Work on a whole image file, for which no program needs to run.

mod check;
mod copy;
mod revert;
mod survey;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

pub use self::check::{Report, Verdict, check};
pub use self::copy::{Compaction, Obstacle, backup, compact, compact_if_harmless};
pub use self::revert::{revert, revert_with_progress};
#[cfg(test)]
pub(crate) use self::{check::check_store, revert::revert_store};
use crate::store::device::Bytes;
use crate::store::disk::Disk;
use crate::store::file::Draft;
use crate::store::locks::Writer;
use crate::store::snapshot::Snapshot;
use crate::store::superblock::{HEADER_BYTES, Header};
use crate::store::{self, Purpose, Store};
use crate::{Access, Result};

/// Told now and then how much of a long job is done, and out of how much.
pub type Progress<'a> = &'a mut dyn FnMut(u64, u64);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SnapshotInfo {
    pub number: u64,
    pub name: Option<String>,
    /// Seconds since 1970.
    pub time: i64,
    /// Stored objects, counting segments and garbage not yet reclaimed, and the bytes they take.
    pub objects: u64,
    pub bytes: u64,
}

#[derive(Clone, Debug)]
pub struct Info {
    pub format: u32,
    pub file_bytes: u64,
    /// Space that the next snapshot can use again.
    pub free_bytes: u64,
    pub newest: SnapshotInfo,
    /// How many snapshots are kept now, and how many of the latest are to be.
    pub snapshots: usize,
    pub keep: u32,
    /// Damage that was worked around.
    pub notices: Vec<String>,
}

/// Processes are given by their ids.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Usage {
    pub writer: Option<Writer>,
    /// How many wait for the write lock.
    pub waiters: usize,
    /// Those that have refreshed or made a transaction.
    pub sharers: Vec<u32>,
    /// The oldest snapshot that anyone reads, whose space cannot be used again, and who reads it.
    pub oldest_in_use: Option<u64>,
    pub oldest_readers: Vec<u32>,
    /// How far back the history that thins with age goes. `None` until there has been a transaction.
    pub span: Option<Duration>,
}

impl SnapshotInfo {
    pub(crate) fn of(snapshot: &Snapshot) -> SnapshotInfo {
        let Snapshot { number, name, time, root } = snapshot.clone();
        SnapshotInfo { number, name, time, objects: root.objects, bytes: root.bytes }
    }
}

/// Writes `image` as a new file, dated now. It appears whole or not at all, and replaces nothing.
pub fn create(path: &Path, image: &[u8]) -> Result<()> {
    let header = Header::read(&Disk::new(Arc::new(Bytes::new(image.to_vec())), path))?;
    let mut head = header.newest().1.clone();
    head.snapshot.time = store::now();
    let draft = Draft::new(path)?;
    let disk = Disk::new(draft.device()?, path);
    // Linux caches a file in units as large as its writes, and a small write costs more in a large unit.
    let (header, rest) = image.split_at(image.len().min(HEADER_BYTES as usize));
    let mut offset = 0;
    for piece in header.chunks(4 << 10).chain(rest.chunks(64 << 10)) {
        disk.write_at(piece, offset)?;
        offset += piece.len() as u64;
    }
    (0..2).try_for_each(|slot| head.write(&disk, slot).map(drop))?;
    disk.sync()?;
    draft.publish()
}

pub fn info(path: &Path) -> Result<Info> {
    let store = Store::open(path, &Access::default(), Purpose::Newest)?;
    let ledger = store.load_ledger()?;
    Ok(Info {
        format: store.head().version(),
        file_bytes: store.disk().size()?,
        free_bytes: ledger.appender.free.in_holes,
        newest: SnapshotInfo::of(&store.head().snapshot),
        snapshots: ledger.history.kept(&store.head().snapshot).len(),
        keep: store.keep(),
        notices: store.notices.iter().map(ToString::to_string).collect(),
    })
}

/// The kept snapshots, oldest first. Of a damaged image, `check` lists those that can be found.
pub fn history(path: &Path) -> Result<Vec<SnapshotInfo>> {
    Ok(open_undamaged(path)?.kept().iter().map(SnapshotInfo::of).collect())
}

/// Who else is using the image at this moment.
pub fn usage(path: &Path) -> Result<Usage> {
    let store = Store::open(path, &Access::default(), Purpose::Newest)?;
    let (disk, head) = (store.disk(), store.head());
    let (oldest_in_use, readers) = (disk.oldest_being_read()?, disk.readers(head.snapshot.number)?);
    let oldest = readers.iter().filter(|reader| Some(reader.snapshot) == oldest_in_use);
    let mut oldest_readers: Vec<_> = oldest.map(|reader| reader.process).collect();
    oldest_readers.sort_unstable();
    Ok(Usage {
        writer: disk.writer()?,
        waiters: disk.waiters()?,
        sharers: disk.sharers()?,
        oldest_in_use,
        oldest_readers,
        span: head.lineage.is_shared.then(|| Duration::from_secs(head.lineage.span)),
    })
}

fn open_undamaged(path: &Path) -> Result<Store> {
    undamaged(Store::open(path, &Access::default(), Purpose::Everything)?)
}

/// For work that has no way to pass on a notice, and must not quietly leave a snapshot out.
fn undamaged(mut store: Store) -> Result<Store> {
    store.notices.pop().map_or(Ok(store), Err)
}
