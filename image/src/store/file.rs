//! An image in a file, and how a new one appears all at once.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind, Seek, SeekFrom};
use std::ops::Range;
use std::os::unix::fs::{FileExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tempfile::NamedTempFile;

use super::device::Device;
use crate::error::Problem;
use crate::file_system::{
    Identity, Lock, NotKept, copy_access, directory_of, identity, restrict_copy, rival_range,
    sync_directory_of, try_lock, unlock,
};
use crate::{Error, Result};

pub struct ImageFile {
    file: File,
    /// Absolute, so that a change of directory does not matter.
    name: PathBuf,
    identity: Identity,
    /// Why the file could be opened only for reading.
    pub refusal: Option<io::Error>,
}

/// A file being written under a hidden name. Unless it is published, it is removed.
pub struct Draft {
    temporary: NamedTempFile,
    path: PathBuf,
}

impl ImageFile {
    pub fn open(path: &Path) -> Result<ImageFile> {
        let failed = |cause| Error::reading(path, cause);
        // Opening a pipe could wait for ever.
        if !fs::metadata(path).map_err(failed)?.is_file() {
            return Err(Error::NotAnImage(Problem::new(path, "it is not a regular file")));
        }
        let (file, refusal) = match File::options().read(true).write(true).open(path) {
            Ok(file) => (file, None),
            Err(refusal) => (File::open(path).map_err(failed)?, Some(refusal)),
        };
        ImageFile::new(file, path, refusal).map_err(failed)
    }

    fn new(file: File, path: &Path, refusal: Option<io::Error>) -> io::Result<ImageFile> {
        let (name, identity) = (std::path::absolute(path)?, Identity::of(&file.metadata()?));
        Ok(ImageFile { file, name, identity, refusal })
    }
}

impl Device for ImageFile {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        self.file.read_exact_at(buffer, offset)
    }

    fn write_at(&self, bytes: &[u8], offset: u64) -> io::Result<()> {
        self.file.write_all_at(bytes, offset)
    }

    /// This is `fdatasync`, and on macOS `F_FULLFSYNC`.
    fn sync(&self) -> io::Result<()> {
        self.file.sync_data()
    }

    /// Not from the metadata, for the reason that `identity` gives.
    fn size(&self) -> io::Result<u64> {
        (&self.file).seek(SeekFrom::End(0))
    }

    fn try_lock(&self, lock: Lock, range: Range<u64>) -> io::Result<bool> {
        match try_lock(&self.file, lock, range) {
            // Where there are no locks there can be no writer either.
            Err(error) if matches!(lock, Lock::Shared) && lacks_locks(&error) => Ok(true),
            result => result,
        }
    }

    fn unlock(&self, range: Range<u64>) {
        _ = unlock(&self.file, range);
    }

    fn rival(&self, range: Range<u64>) -> io::Result<Option<Range<u64>>> {
        rival_range(&self.file, range)
            .or_else(|error| if lacks_locks(&error) { Ok(None) } else { Err(error) })
    }

    fn name(&self) -> Option<&Path> {
        Some(&self.name)
    }

    fn is_replaced(&self) -> bool {
        identity(&self.name)
            .map_or_else(|error| error.kind() == ErrorKind::NotFound, |named| named != self.identity)
    }
}

impl Drop for ImageFile {
    /// A child between `fork` and `exec` shares the open file, and would keep the locks a while.
    fn drop(&mut self) {
        self.unlock(super::locks::ALL);
    }
}

impl Draft {
    /// For a path that must not exist.
    pub fn new(path: &Path) -> Result<Draft> {
        Draft::with_mode(path, 0o666)
    }

    /// For a copy, which is at no time open to anyone who cannot read its original.
    pub fn copying(original: &dyn Device, path: &Path) -> Result<Draft> {
        let Some(name) = original.name() else { return Draft::new(path) };
        let draft = Draft::with_mode(path, 0o600)?;
        // Who could read a file that has gone is unknown, so its copy stays private.
        if original.is_replaced() || fs::metadata(name).is_err() {
            return Ok(draft);
        }
        // An empty file shows what the umask, or the directory's default list, allows here.
        let usual = Draft::new(path)?.temporary.as_file().metadata();
        usual
            .and_then(|usual| {
                restrict_copy(name, draft.temporary.as_file(), directory_of(path), usual.mode())
            })
            .map_err(|cause| Error::writing(path, cause))?;
        Ok(draft)
    }

    /// For an image whose write lock the caller holds. The name is fixed, so that what a killed
    /// attempt left is cleared by the next.
    pub fn replacing(path: &Path) -> Result<Draft> {
        let attempt = || {
            let path = path.canonicalize()?;
            let name = format!(".tool-{}.part", path.metadata()?.ino());
            _ = fs::remove_file(directory_of(&path).join(&name));
            let temporary =
                tempfile::Builder::new().prefix(&name).rand_bytes(0).tempfile_in(directory_of(&path))?;
            Ok(Draft { temporary, path })
        };
        attempt().map_err(|cause| Error::writing(path, cause))
    }

    fn with_mode(path: &Path, mode: u32) -> Result<Draft> {
        if path.symlink_metadata().is_ok() {
            return Err(Error::Exists(Problem::new(path, "")));
        }
        let mut builder = tempfile::Builder::new();
        builder.prefix(".tool-").suffix(".part").permissions(Permissions::from_mode(mode));
        let temporary =
            builder.tempfile_in(directory_of(path)).map_err(|cause| Error::writing(path, cause))?;
        Ok(Draft { temporary, path: path.to_owned() })
    }

    /// Takes on the owners, permissions and attributes of the file that it is to replace, durably.
    pub fn take_access(&self) -> Result<Vec<NotKept>> {
        let file = self.temporary.as_file();
        copy_access(&self.path, file)
            .and_then(|lost| file.sync_all().map(|()| lost))
            .map_err(|cause| Error::writing(&self.path, cause))
    }

    pub fn device(&self) -> Result<Arc<dyn Device>> {
        let file = self
            .temporary
            .as_file()
            .try_clone()
            .and_then(|file| ImageFile::new(file, self.temporary.path(), None));
        Ok(Arc::new(file.map_err(|cause| Error::writing(&self.path, cause))?))
    }

    /// Gives the synced file its name, unless something has taken that meanwhile.
    pub fn publish(self) -> Result<()> {
        match self.temporary.persist_noclobber(&self.path) {
            Ok(_) => sync_directory_of(&self.path).map_err(|cause| Error::writing(&self.path, cause)),
            Err(failure) if failure.error.kind() == ErrorKind::AlreadyExists => {
                Err(Error::Exists(Problem::new(&self.path, "")))
            }
            Err(failure) => Err(Error::writing(&self.path, failure.error)),
        }
    }

    /// Puts the synced file in place of the original.
    pub fn replace(self) -> Result<()> {
        self.temporary.persist(&self.path).map_err(|failure| Error::writing(&self.path, failure.error))?;
        sync_directory_of(&self.path).map_err(|cause| Error::writing(&self.path, cause))
    }
}

fn lacks_locks(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(libc::EINVAL | libc::ENOTSUP))
}
