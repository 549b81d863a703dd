//! Attaching a memory to an image, and that image's history.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::numbers::Numbers;
use super::{Memory, Options};
use crate::file_system::directory_of;
use crate::store::device::Bytes;
use crate::store::disk::Disk;
use crate::store::lineage::DEFAULT_SPAN;
use crate::store::{DEFAULT_KEEP, Purpose, Store};
use crate::{Access, Result, SnapshotInfo};

impl Memory {
    /// Reads only the header. Objects come in as they are used.
    pub fn open(path: &Path, options: &Options, access: &Access) -> Result<Memory> {
        Memory::in_file(Store::open(path, access, Purpose::Newest)?, options)
    }

    /// Takes the write lock, for a change that no run may follow. It is refused while any shares the image.
    pub fn open_alone(path: &Path, options: &Options, wait: Option<Duration>) -> Result<Memory> {
        Memory::in_file(Store::open_alone(path, wait, Purpose::Newest)?, options)
    }

    /// A memory that starts as the image in `bytes`, and has no file.
    pub fn from_bytes(bytes: Cow<'static, [u8]>, options: &Options) -> Result<Memory> {
        let disk = Disk::new(Arc::new(Bytes::new(bytes)), "the built-in image".as_ref());
        let mut memory = Memory::attached(Store::on(disk, Purpose::Newest)?, options)?;
        memory.path = None;
        Ok(memory)
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// Damage that was worked around since the last call, for the user to be told.
    pub fn take_notices(&mut self) -> Vec<String> {
        std::mem::take(&mut self.notices)
    }

    /// The snapshots that the file keeps now, oldest first. Without a file there are none.
    pub fn history(&mut self) -> Result<Vec<SnapshotInfo>> {
        let Ok(store) = self.writable_store() else { return Ok(Vec::new()) };
        Ok(store.kept_now()?.iter().map(SnapshotInfo::of).collect())
    }

    /// From the next snapshot on, the one with this name has none, and is kept only if it is recent.
    pub fn drop_snapshot(&mut self, name: &str) -> Result<()> {
        self.writable_store()?.drop_name(name)
    }

    /// Sets how many of the latest snapshots are kept, from the next one on. The newest always is.
    pub fn keep_snapshots(&mut self, count: u32) {
        if let Some(store) = &mut self.store {
            store.plan.keep = Some(count.max(1));
        }
    }

    pub fn snapshots_kept(&self) -> u32 {
        self.store.as_ref().map_or(DEFAULT_KEEP, Store::keep)
    }

    /// Sets how far back an image with transactions keeps a history that thins with age.
    pub fn set_history_span(&mut self, span: Duration) {
        if let Some(store) = &mut self.store {
            store.plan.span = Some(span.as_secs());
        }
    }

    pub fn history_span(&self) -> Duration {
        Duration::from_secs(self.store.as_ref().map_or(DEFAULT_SPAN, Store::span))
    }

    /// Has the next snapshot keep the present one for all of that span.
    pub fn leave_landmark(&mut self) {
        if let Some(store) = &mut self.store {
            store.plan.leaves_landmark = true;
        }
    }

    /// From the next snapshot on, an image of an earlier format has this release's, which earlier ones refuse.
    pub fn take_newest_format(&mut self) {
        if let Some(store) = &mut self.store {
            store.plan.takes_newest_format = true;
        }
    }

    /// Whether a setting, or the dropping of a name, waits for the next snapshot.
    pub fn has_unsaved_settings(&self) -> bool {
        self.store.as_ref().is_some_and(|store| !store.plan.is_empty())
    }

    /// The number of the snapshot that this run is at, if it has a file.
    pub fn snapshot_number(&self) -> Option<u64> {
        self.store.as_ref().filter(|_| self.path.is_some()).map(|store| store.head().snapshot.number)
    }

    /// Takes the write lock until `give_up_turn`, or answers how long to pause before asking again.
    /// Those who ask get it in order. One who has `waited` too long gets an error.
    pub fn ask_for_turn(&mut self, waited: Duration) -> Result<Option<Duration>> {
        self.writable_store()?.ask_for_turn(waited)
    }

    /// Also ends a wait for it. A lock that was taken for good stays.
    pub fn give_up_turn(&mut self) {
        self.store.iter_mut().for_each(Store::give_up_turn);
    }

    /// Whether another run could save before this one does.
    pub fn may_be_overtaken(&self) -> bool {
        self.path.is_some() && self.store.as_ref().is_some_and(Store::may_be_overtaken)
    }

    fn in_file(store: Store, options: &Options) -> Result<Memory> {
        let directory = std::path::absolute(directory_of(&store.disk().path)).ok();
        let mut memory = Memory::attached(store, options)?;
        memory.pager.spill.directory = directory;
        Ok(memory)
    }

    pub(crate) fn attached(mut store: Store, options: &Options) -> Result<Memory> {
        let mut memory = Memory::new(options)?;
        memory.numbers = Numbers::new(store.view.root.pages);
        memory.notices = store.notices.drain(..).map(|damage| damage.to_string()).collect();
        memory.path = Some(store.disk().path.clone());
        memory.store = Some(store);
        Ok(memory)
    }
}
