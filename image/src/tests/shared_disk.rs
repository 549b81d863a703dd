//! One user's way to a disk that several share, with locks that work as the system's do.

use std::io;
use std::ops::Range;
use std::sync::{Arc, Mutex};

use super::flaky_disk::FlakyDisk;
use crate::file_system::Lock;
use crate::store::device::Device;

pub struct SharedDisk {
    pub disk: FlakyDisk,
    /// Each lock's user and range, and whether it is exclusive.
    locks: Mutex<Vec<(usize, Range<u64>, bool)>>,
}

/// Dropping it is like the end of a process.
pub struct User {
    shared: Arc<SharedDisk>,
    id: usize,
}

impl SharedDisk {
    pub fn new(image: &[u8]) -> Arc<SharedDisk> {
        Arc::new(SharedDisk { disk: FlakyDisk::new(image), locks: Mutex::default() })
    }

    pub fn user(self: &Arc<Self>, id: usize) -> Arc<User> {
        Arc::new(User { shared: self.clone(), id })
    }

    pub fn lock_count(&self) -> usize {
        self.locks.lock().unwrap().len()
    }
}

fn overlap(a: &Range<u64>, b: &Range<u64>) -> bool {
    a.start < b.end && b.start < a.end
}

impl Device for User {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        self.shared.disk.read_at(buffer, offset)
    }

    fn write_at(&self, bytes: &[u8], offset: u64) -> io::Result<()> {
        self.shared.disk.write_at(bytes, offset)
    }

    fn sync(&self) -> io::Result<()> {
        self.shared.disk.sync()
    }

    fn size(&self) -> io::Result<u64> {
        self.shared.disk.size()
    }

    fn try_lock(&self, lock: Lock, range: Range<u64>) -> io::Result<bool> {
        let is_exclusive = matches!(lock, Lock::Exclusive);
        let is_in_way = |it: &(usize, Range<u64>, bool)| {
            it.0 != self.id && overlap(&it.1, &range) && (it.2 || is_exclusive)
        };
        if self.shared.locks.lock().unwrap().iter().any(is_in_way) {
            return Ok(false);
        }
        self.unlock(range.clone());
        self.shared.locks.lock().unwrap().push((self.id, range, is_exclusive));
        Ok(true)
    }

    fn unlock(&self, range: Range<u64>) {
        let mut locks = self.shared.locks.lock().unwrap();
        let cut: Vec<_> = locks.extract_if(.., |it| it.0 == self.id && overlap(&it.1, &range)).collect();
        for (id, was, is_exclusive) in cut {
            let parts =
                [was.start..range.start, range.end..was.end].into_iter().filter(|part| !part.is_empty());
            locks.extend(parts.map(|part| (id, part, is_exclusive)));
        }
    }

    fn rival(&self, range: Range<u64>) -> io::Result<Option<Range<u64>>> {
        let locks = self.shared.locks.lock().unwrap();
        Ok(locks.iter().find(|it| it.0 != self.id && overlap(&it.1, &range)).map(|it| it.1.clone()))
    }
}

impl Drop for User {
    fn drop(&mut self) {
        self.unlock(0..u64::MAX);
    }
}
