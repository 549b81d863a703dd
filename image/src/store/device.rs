//! All that the store asks of a disk.

use std::borrow::Cow;
use std::io;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Bytes read and written by position. The provided methods suit a device that nobody shares.
pub trait Device: Send + Sync {
    /// Fails with `UnexpectedEof` if the device ends before the buffer is full.
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()>;
    fn write_at(&self, bytes: &[u8], offset: u64) -> io::Result<()>;
    /// Returns once every earlier write would survive a loss of power.
    fn sync(&self) -> io::Result<()>;
    fn size(&self) -> io::Result<u64>;

    /// Takes the write lock, or answers the id of the process that has it.
    fn lock(&self) -> io::Result<Option<u32>> {
        Ok(None)
    }

    fn unlock(&self) {}

    /// Tells writers that these snapshots, and no others, are being read.
    fn register(&self, _snapshots: RangeInclusive<u64>) -> io::Result<()> {
        Ok(())
    }

    /// Whether someone else has registered this snapshot.
    fn is_being_read(&self, _snapshot: u64) -> io::Result<bool> {
        Ok(false)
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
