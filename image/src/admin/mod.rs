//! Work on a whole image file, for which no program needs to run.

mod check;
mod copy;
mod revert;
mod survey;

use std::path::Path;
use std::sync::Arc;

pub use self::check::{Report, Verdict, check};
pub use self::copy::{Compaction, Obstacle, backup, compact, compact_if_harmless};
pub use self::revert::{revert, revert_with_progress};
#[cfg(test)]
pub(crate) use self::{check::check_store, revert::revert_store};
use crate::store::device::Bytes;
use crate::store::disk::Disk;
use crate::store::file::Draft;
use crate::store::snapshot::Snapshot;
use crate::store::superblock::Header;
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
    disk.write_at(image, 0)?;
    (0..2).try_for_each(|slot| head.write(&disk, slot))?;
    disk.sync()?;
    draft.publish()
}

pub fn info(path: &Path) -> Result<Info> {
    let store = Store::open(path, &Access::default(), Purpose::Newest)?;
    let ledger = store.load_ledger()?;
    Ok(Info {
        format: store::superblock::FORMAT_VERSION,
        file_bytes: store.disk().size()?,
        free_bytes: ledger.appender.free.holes_from(0).map(|hole| hole.end - hole.start).sum(),
        newest: SnapshotInfo::of(&store.head.snapshot),
        snapshots: ledger.history.kept(&store.head.snapshot).len(),
        keep: store.keep,
        notices: store.notices.iter().map(ToString::to_string).collect(),
    })
}

/// The kept snapshots, oldest first. Of a damaged image, `check` lists those that can be found.
pub fn history(path: &Path) -> Result<Vec<SnapshotInfo>> {
    Ok(open_undamaged(path, &Access::default())?.kept().iter().map(SnapshotInfo::of).collect())
}

/// For work that has no way to pass on a notice, and must not quietly leave a snapshot out.
fn open_undamaged(path: &Path, access: &Access) -> Result<Store> {
    let mut store = Store::open(path, access, Purpose::Everything)?;
    store.notices.pop().map_or(Ok(store), Err)
}

fn locked(wait: Option<std::time::Duration>) -> Access {
    Access { lock_now: true, wait, at: None }
}
