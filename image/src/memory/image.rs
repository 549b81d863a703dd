//! Attaching a memory to an image, and that image's history.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use super::numbers::Numbers;
use super::{Memory, Options};
use crate::file_system::directory_of;
use crate::store::device::Bytes;
use crate::store::disk::Disk;
use crate::store::{DEFAULT_KEEP, Purpose, Store};
use crate::{Access, Result, SnapshotInfo};

impl Memory {
    /// Reads only the header. Objects come in as they are used.
    pub fn open(path: &Path, options: &Options, access: &Access) -> Result<Memory> {
        let mut memory = Memory::attached(Store::open(path, access, Purpose::Newest)?, options)?;
        memory.pager.spill.directory = std::path::absolute(directory_of(path)).ok();
        Ok(memory)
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
            store.keep = count.max(1);
        }
    }

    pub fn snapshots_kept(&self) -> u32 {
        self.store.as_ref().map_or(DEFAULT_KEEP, |store| store.keep)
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
