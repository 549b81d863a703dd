//! All that the store asks of a disk.

use std::borrow::Cow;
use std::io;
use std::ops::Range;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::file_system::Lock;

/// Bytes read and written by position. The provided methods suit a device that nobody shares.
pub trait Device: Send + Sync {
    /// Fails with `UnexpectedEof` if the device ends before the buffer is full.
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()>;
    fn write_at(&self, bytes: &[u8], offset: u64) -> io::Result<()>;
    /// Returns once every earlier write would survive a loss of power.
    fn sync(&self) -> io::Result<()>;
    fn size(&self) -> io::Result<u64>;

    /// Locks a range of numbers for as long as this user of the device lasts. False if another's lock is
    /// in the way.
    fn try_lock(&self, _lock: Lock, _range: Range<u64>) -> io::Result<bool> {
        Ok(true)
    }

    fn unlock(&self, _range: Range<u64>) {}

    /// The whole of some lock that another has in the range.
    fn rival(&self, _range: Range<u64>) -> io::Result<Option<Range<u64>>> {
        Ok(None)
    }

    /// The absolute name of its file.
    fn name(&self) -> Option<&Path> {
        None
    }

    /// Whether the image's name no longer leads here.
    fn is_replaced(&self) -> bool {
        false
    }
}

/// An image held in memory.
pub struct Bytes(Mutex<Cow<'static, [u8]>>);

impl Bytes {
    pub fn new(bytes: impl Into<Cow<'static, [u8]>>) -> Bytes {
        Bytes(Mutex::new(bytes.into()))
    }

    pub fn contents(&self) -> MutexGuard<'_, Cow<'static, [u8]>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Device for Bytes {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        let contents = self.contents();
        let found = contents.get(offset as usize..).and_then(|rest| rest.get(..buffer.len()));
        buffer.copy_from_slice(found.ok_or(io::ErrorKind::UnexpectedEof)?);
        Ok(())
    }

    fn write_at(&self, bytes: &[u8], offset: u64) -> io::Result<()> {
        let mut contents = self.contents();
        let (contents, end) = (contents.to_mut(), offset as usize + bytes.len());
        contents.resize(contents.len().max(end), 0);
        contents[offset as usize..end].copy_from_slice(bytes);
        Ok(())
    }

    fn sync(&self) -> io::Result<()> {
        Ok(())
    }

    fn size(&self) -> io::Result<u64> {
        Ok(self.contents().len() as u64)
    }
}
