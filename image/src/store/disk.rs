//! Reading and writing records on a device, each verified as it is read.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use serde::de::DeserializeOwned;

use super::device::Device;
use super::record::{Label, MAX_COUNT, MAX_RECORD, Pointer, decode};
use super::tree::{Node, NodeCache, Position};
use crate::{Error, Result};

/// A device with a name for messages, shared by all that read and write one image.
pub struct Disk {
    pub device: Arc<dyn Device>,
    pub path: PathBuf,
    /// This one's id.
    pub process: u32,
    pub bytes_read: AtomicU64,
    pub bytes_written: AtomicU64,
    pub nodes: NodeCache,
}

impl Disk {
    pub fn new(device: Arc<dyn Device>, path: &Path) -> Arc<Disk> {
        let (bytes_read, bytes_written, nodes) = Default::default();
        Arc::new(Disk {
            device,
            path: path.to_owned(),
            process: std::process::id(),
            bytes_read,
            bytes_written,
            nodes,
        })
    }

    /// Reads a record into `buffer` and verifies it.
    pub fn read(&self, pointer: Pointer, label: Label, buffer: &mut Vec<u8>) -> Result<()> {
        if pointer.size() as usize > MAX_RECORD || pointer.offset >= MAX_COUNT {
            return Err(self.damaged(pointer, label, "has an impossible size or place"));
        }
        buffer.resize(pointer.size() as usize, 0);
        match self.read_at(buffer, pointer.offset) {
            Ok(()) if label.checksum(buffer) == pointer.checksum => Ok(()),
            Ok(()) => Err(self.damaged(pointer, label, "fails its checksum")),
            Err(cause) if cause.kind() == ErrorKind::UnexpectedEof => {
                Err(self.damaged(pointer, label, "lies beyond the end of the file"))
            }
            Err(cause) => Err(Error::reading(&self.path, cause)),
        }
    }

    pub fn read_value<T: DeserializeOwned>(&self, pointer: Pointer, label: Label) -> Result<T> {
        let mut buffer = Vec::new();
        self.read(pointer, label, &mut buffer)?;
        decode(&buffer).ok_or_else(|| self.damaged(pointer, label, "is malformed"))
    }

    pub fn node(&self, pointer: Pointer, position: Position) -> Result<Arc<Node>> {
        let label = position.label();
        if let Some(node) = self.nodes.get(pointer, label) {
            return Ok(node);
        }
        let node = Arc::new(self.read_value::<Node>(pointer, label)?);
        if node.present.count_ones() as usize != node.children.len() {
            return Err(self.damaged(pointer, label, "is malformed"));
        }
        self.nodes.insert(pointer, label, node.clone());
        Ok(node)
    }

    pub fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        self.bytes_read.fetch_add(buffer.len() as u64, Relaxed);
        self.device.read_at(buffer, offset)
    }

    pub fn write_at(&self, bytes: &[u8], offset: u64) -> Result<()> {
        self.bytes_written.fetch_add(bytes.len() as u64, Relaxed);
        self.device.write_at(bytes, offset).map_err(|cause| Error::writing(&self.path, cause))
    }

    pub fn sync(&self) -> Result<()> {
        self.device.sync().map_err(|cause| Error::writing(&self.path, cause))
    }

    pub fn size(&self) -> Result<u64> {
        self.device.size().map_err(|cause| Error::reading(&self.path, cause))
    }

    #[cold]
    pub fn damaged(&self, pointer: Pointer, label: Label, fault: &str) -> Error {
        Error::damaged(&self.path, format_args!("{label}, at byte {}, {fault}", pointer.offset))
    }
}
