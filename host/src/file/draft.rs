//! Something made under a hidden name beside its place, so that its own name never shows half of it.

use std::fs::{self, File, OpenOptions, Permissions};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};

use rustix::fs::{CWD, RenameFlags, renameat_with};
use rustix::io::Errno;
use tool_image::file_system::directory_of;

/// Dropping it removes whatever still has its name.
pub(super) struct Draft(PathBuf);

impl Draft {
    /// Only a name, so far.
    pub fn beside(place: &Path) -> Draft {
        let number = RandomState::new().hash_one(std::process::id());
        Draft(directory_of(place).join(format!(".tool-{number:016x}.part")))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // The failure that led here is the one to report.
        _ = remove_all(&self.0);
    }
}

pub(super) fn create_new(path: &Path, mode: u32) -> io::Result<File> {
    OpenOptions::new().write(true).create_new(true).mode(mode).open(path)
}

/// Renames, unless something has the new name.
pub(super) fn rename_new(from: &Path, to: &Path) -> io::Result<()> {
    match renameat_with(CWD, from, CWD, to, RenameFlags::NOREPLACE) {
        // Not every file system can look and rename in one step.
        Err(Errno::INVAL | Errno::NOSYS | Errno::NOTSUP | Errno::PERM) => match to.symlink_metadata() {
            Ok(_) => Err(ErrorKind::AlreadyExists.into()),
            Err(_) => fs::rename(from, to),
        },
        renamed => Ok(renamed?),
    }
}

/// Only for what this run has made: it opens directories that are read-only.
pub(super) fn remove_all(path: &Path) -> io::Result<()> {
    if !path.symlink_metadata()?.is_dir() {
        return fs::remove_file(path);
    }
    _ = fs::set_permissions(path, Permissions::from_mode(0o700));
    let entries: Vec<PathBuf> = path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>()?;
    entries.iter().try_for_each(|entry| remove_all(entry))?;
    fs::remove_dir(path)
}
