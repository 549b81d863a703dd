//! Writing an image anew: exactly, as a backup, or without its garbage, in its own place.
//!
//! Snapshots are copied oldest first, and a record that the copy already has is not written again,
//! so they share as much there as they did here.

use std::fmt;
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::time::Duration;

use super::{Progress, open_undamaged, undamaged};
use crate::file_system::NotKept;
use crate::store::file::Draft;
use crate::store::lineage::Lineage;
use crate::store::record::{Label, Table};
use crate::store::snapshot::{Root, Snapshot};
use crate::store::transaction::Transaction;
use crate::store::tree::ALL_KEYS;
use crate::store::view::View;
use crate::store::{Purpose, Store};
use crate::{Error, Memory, Options, Problem, Result};

/// The memory budget for tracing a snapshot.
const BUDGET: u64 = 256 << 20;
/// Each snapshot's share of the progress.
const SHARE: u64 = 1000;

#[derive(Clone, Debug)]
pub struct Compaction {
    pub bytes_before: u64,
    pub bytes_after: u64,
    /// Garbage removed from the newest snapshot.
    pub objects_freed: u64,
    /// Earlier snapshots that had no name.
    pub snapshots_dropped: usize,
}

/// Why a new file cannot stand in for an image.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// How many more names it has, which would stay with the old file.
    HardLinks(u64),
    WouldLose(Vec<NotKept>),
}

/// Copies the image with all its kept snapshots, while writers carry on. Answers the copy's size.
pub fn backup(path: &Path, copy: &Path, progress: Progress) -> Result<u64> {
    let source = open_undamaged(path)?;
    let draft = Draft::copying(&*source.disk().device, copy)?;
    let target = Store::create(draft.device()?, copy);
    let target = copy_snapshots(&source, &source.kept(), target, progress, |root, transaction, progress| {
        copy_records(&View { disk: source.disk().clone(), root }, transaction, progress)
    })?;
    draft.publish()?;
    Ok(target.head().end)
}

/// Rewrites the image with only its newest and its named snapshots, and only what they reach.
/// Readers go on with the file that they opened.
pub fn compact(path: &Path, wait: Option<Duration>, progress: Progress) -> Result<Compaction> {
    compact_if_harmless(path, wait, progress)?.map_err(|obstacle| Error::Io(Problem::new(path, obstacle)))
}

/// As `compact`, but tells a refusal, which changes nothing, from a failure.
///
/// One who may not give files away becomes the image's owner. The former owner then keeps their rights
/// by an entry in its access control list.
pub fn compact_if_harmless(
    path: &Path,
    wait: Option<Duration>,
    progress: Progress,
) -> Result<std::result::Result<Compaction, Obstacle>> {
    let source = undamaged(Store::open_alone(path, wait, Purpose::Everything)?)?;
    let (mut snapshots, newest) = (source.kept(), &source.head().snapshot);
    let kept = snapshots.len();
    snapshots.retain(|snapshot| snapshot.name.is_some() || snapshot.number == newest.number);
    let draft = Draft::replacing(path)?;
    if let Some(obstacle) = stand_in(&draft, path)? {
        return Ok(Err(obstacle));
    }
    let target = Store::create(draft.device()?, path);
    let target = copy_snapshots(&source, &snapshots, target, progress, |root, transaction, progress| {
        let options = Options { budget: Some(BUDGET), ..Options::default() };
        Memory::attached(source.at(root), &options)?.export(transaction, &mut [], progress)
    })?;
    let bytes_before = source.disk().size()?;
    // The copying may have been long, and the lock stops neither `chmod` nor `ln`.
    if let Some(obstacle) = stand_in(&draft, path)? {
        return Ok(Err(obstacle));
    }
    // Both files are locked until the new name is durable, so no snapshot can be made in vain.
    draft.replace()?;
    Ok(Ok(Compaction {
        bytes_before,
        bytes_after: target.head().end,
        objects_freed: newest.root.objects.saturating_sub(target.head().snapshot.root.objects),
        snapshots_dropped: kept - snapshots.len(),
    }))
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Obstacle::HardLinks(1) => f.write_str("it has another hard link, which would keep the old file"),
            Obstacle::HardLinks(count) => {
                write!(f, "it has {count} other hard links, which would keep the old file")
            }
            Obstacle::WouldLose(lost) => {
                let lost: Vec<_> = lost.iter().map(NotKept::to_string).collect();
                write!(f, "a new file could not be given its {}", lost.join(", or its "))
            }
        }
    }
}

/// Makes the draft like the image in all but its contents, or says why it cannot be.
fn stand_in(draft: &Draft, path: &Path) -> Result<Option<Obstacle>> {
    let names = path.metadata().map_err(|cause| Error::reading(path, cause))?.nlink();
    if names > 1 {
        return Ok(Some(Obstacle::HardLinks(names - 1)));
    }
    let lost = draft.take_access()?;
    Ok(lost.iter().any(|it| *it != NotKept::Owner).then_some(Obstacle::WouldLose(lost)))
}

fn copy_snapshots(
    source: &Store,
    snapshots: &[Snapshot],
    mut target: Store,
    progress: Progress,
    mut fill: impl FnMut(Root, &mut Transaction, Progress) -> Result<()>,
) -> Result<Store> {
    let total = snapshots.len() as u64 * SHARE;
    for (index, snapshot) in snapshots.iter().enumerate() {
        target.plan.keep = Some(source.keep());
        let mut transaction = target.begin_numbered(snapshot.number)?;
        let Lineage { version, is_shared, span, ref landmarks, .. } = source.head().lineage;
        let (landmarks, fresh) = (landmarks.clone(), Lineage::starting_at(snapshot.number));
        transaction.lineage = Lineage { version, is_shared, span, landmarks, ..fresh };
        let mut part = |done, of: u64| progress(index as u64 * SHARE + done * SHARE / of.max(1), total);
        fill(snapshot.root, &mut transaction, &mut part)?;
        target.commit(transaction, snapshot.name.as_deref(), snapshot.time)?;
    }
    progress(total, total);
    Ok(target)
}

fn copy_records(source: &View, transaction: &mut Transaction, progress: Progress) -> Result<()> {
    let (mut buffer, mut done) = (Vec::new(), 0);
    for table in Table::ALL {
        let (wanted, present) =
            (source.records(table, ALL_KEYS)?, transaction.view.records(table, ALL_KEYS)?);
        for &(key, _) in &present {
            if wanted.binary_search_by_key(&key, |record| record.0).is_err() {
                transaction.remove(table, key)?;
            }
        }
        for (key, pointer) in wanted {
            let there = present.binary_search_by_key(&key, |record| record.0).map(|index| present[index].1);
            if pointer.is_patch() || !there.is_ok_and(|there| there.checksum == pointer.checksum) {
                source.disk.read_entry(pointer, Label::Leaf(table, key), &mut buffer)?;
                transaction.put(table, key, &buffer)?;
            }
            done += u64::from(pointer.size());
            progress(done, done.max(source.root.bytes));
        }
    }
    let Root { trees, bytes, .. } = transaction.view.root;
    transaction.view.root = Root { trees, bytes, ..source.root };
    Ok(())
}
