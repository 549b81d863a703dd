//! Copying, and moving between file systems. Neither overwrites, and a failure leaves no part of a copy.
//!
//! Such a move builds a likeness under a hidden name, syncs it, and gives it its name. Only then does
//! it delete the original, and only the entries that it has copied.

use std::collections::hash_map::Entry;
use std::ffi::CString;
use std::fs::{self, DirBuilder, File, Metadata};
use std::io::{self, ErrorKind};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt, lchown, symlink};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use rustix::fs::{Access, AtFlags, CWD, Timespec, Timestamps, accessat, futimens, utimensat};
use tool_image::file_system::{Identity, NotKept, copy_access, directory_of, reason, sync_directory_of};

use super::draft::{Draft, create_new, remove_all, rename_new};
use super::paths::delete;
use super::writer::close;

/// The copy has the original's mode, and is otherwise a new file of this user's.
pub(super) fn copy(from: &Path, to: &Path) -> io::Result<()> {
    let found = from.metadata()?;
    if !found.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    let draft = Draft::beside(to);
    let copy = copy_contents(from, draft.path())?;
    // A file system that has no modes may refuse one, which leaves the copy no more open than it must be.
    _ = copy.set_permissions(found.permissions());
    close(copy)?;
    rename_new(draft.path(), to)
}

/// Answers what the other file system could not hold. `image` must stay where it is being written.
pub(super) fn rename(from: &Path, to: &Path, image: Option<Identity>) -> io::Result<Vec<NotKept>> {
    match rename_new(from, to) {
        Err(error) if error.kind() == ErrorKind::CrossesDevices => {}
        renamed => return renamed.map(|()| Vec::new()),
    }
    if from.file_name().is_none() || from.as_os_str().as_bytes().ends_with(b"/.") {
        return Err(io::Error::other("a directory is moved by its own name, not by dots"));
    }
    check_entries_can_go(directory_of(from))?;
    let draft = Draft::beside(to);
    let device = from.symlink_metadata()?.dev();
    let mut likeness =
        Likeness { image, device, copied: Vec::new(), linked: FxHashMap::default(), not_kept: Vec::new() };
    likeness.make(from, draft.path())?;
    rename_new(draft.path(), to)?;
    let undo = |error: io::Error| {
        _ = remove_all(to);
        error
    };
    sync_directory_of(to).map_err(undo)?;
    likeness.check_originals_are_unchanged().map_err(undo)?;
    for (index, (original, _)) in likeness.copied.iter().enumerate() {
        delete_original(original, from).map_err(|error| match index {
            0 => undo(error),
            _ => io::Error::other(format!(
                "it is copied whole, but {} stays: {}",
                original.display(),
                reason(&error)
            )),
        })?;
    }
    Ok(likeness.not_kept)
}

struct Likeness {
    image: Option<Identity>,
    device: u64,
    /// The originals as they were, each directory after what is in it.
    copied: Vec<(PathBuf, Metadata)>,
    /// The copy of each file that has several names, by its device and number.
    linked: FxHashMap<(u64, u64), PathBuf>,
    not_kept: Vec<NotKept>,
}

impl Likeness {
    fn make(&mut self, from: &Path, to: &Path) -> io::Result<()> {
        let found = from.symlink_metadata()?;
        if self.image == Some(Identity::of(&found)) {
            return Err(io::Error::other(format!("{} is the image that is running", from.display())));
        }
        if found.is_dir() {
            self.make_directory(from, to, &found)?;
        } else if !found.is_file() {
            make_special(from, to, &found)?;
        } else if !self.link_to_earlier_copy(to, &found) {
            self.finish(from, copy_contents(from, to)?, &found)?;
        }
        self.copied.push((from.to_owned(), found));
        Ok(())
    }

    fn make_directory(&mut self, from: &Path, to: &Path, found: &Metadata) -> io::Result<()> {
        if found.dev() != self.device {
            return Err(io::Error::other(format!("{} is another file system", from.display())));
        }
        let names: Vec<_> =
            from.read_dir()?.map(|entry| Ok(entry?.file_name())).collect::<io::Result<_>>()?;
        // SAFETY: this call takes nothing and cannot fail.
        if !names.is_empty() && found.uid() != unsafe { libc::geteuid() } {
            check_entries_can_go(from)?;
        }
        DirBuilder::new().mode(0o700).create(to)?;
        names.iter().try_for_each(|name| self.make(&from.join(name), &to.join(name)))?;
        self.finish(from, File::open(to)?, found)
    }

    fn link_to_earlier_copy(&mut self, to: &Path, found: &Metadata) -> bool {
        found.nlink() > 1
            && match self.linked.entry((found.dev(), found.ino())) {
                Entry::Occupied(earlier) => fs::hard_link(earlier.get(), to).is_ok(),
                Entry::Vacant(place) => {
                    place.insert(to.to_owned());
                    false
                }
            }
    }

    fn finish(&mut self, from: &Path, copy: File, found: &Metadata) -> io::Result<()> {
        futimens(&copy, &times(found))?;
        for lost in copy_access(from, &copy)? {
            if !self.not_kept.contains(&lost) {
                self.not_kept.push(lost);
            }
        }
        match copy.sync_all() {
            Err(error)
                if found.is_dir() && matches!(error.raw_os_error(), Some(libc::EINVAL | libc::ENOTSUP)) => {}
            synced => synced?,
        }
        close(copy)
    }

    /// What another program wrote during the copy would be deleted with the original.
    fn check_originals_are_unchanged(&self) -> io::Result<()> {
        let state = |it: &Metadata| (it.ino(), it.len(), it.mtime(), it.mtime_nsec());
        for (original, found) in &self.copied {
            if state(&original.symlink_metadata()?) != state(found) {
                return Err(io::Error::other(format!("{} changed while it was copied", original.display())));
            }
        }
        Ok(())
    }
}

fn copy_contents(from: &Path, to: &Path) -> io::Result<File> {
    let (mut original, mut copy) = (File::open(from)?, create_new(to, 0o600)?);
    io::copy(&mut original, &mut copy)?;
    Ok(copy)
}

/// A symbolic link, a named pipe, a socket or a device, none of which can be opened to be changed.
fn make_special(from: &Path, to: &Path, found: &Metadata) -> io::Result<()> {
    if found.is_symlink() {
        symlink(from.read_link()?, to)?;
    } else {
        let (path, mode) = (CString::new(to.as_os_str().as_bytes())?, found.mode() & !0o077);
        // SAFETY: the path ends in a NUL, and outlives the call.
        if unsafe { libc::mknod(path.as_ptr(), mode as libc::mode_t, found.rdev() as libc::dev_t) } != 0 {
            return Err(io::Error::last_os_error());
        }
    }
    // Only the superuser may give a file away, and a user may still choose its group.
    let has_group = lchown(to, None, Some(found.gid())).is_ok();
    _ = lchown(to, Some(found.uid()), None);
    if !found.is_symlink() {
        let mode = if has_group { found.mode() } else { found.mode() & !0o070 };
        fs::set_permissions(to, PermissionsExt::from_mode(mode & 0o777))?;
    }
    Ok(utimensat(CWD, to, &times(found), AtFlags::SYMLINK_NOFOLLOW)?)
}

fn times(found: &Metadata) -> Timestamps {
    Timestamps {
        last_access: Timespec { tv_sec: found.atime(), tv_nsec: found.atime_nsec() as _ },
        last_modification: Timespec { tv_sec: found.mtime(), tv_nsec: found.mtime_nsec() as _ },
    }
}

fn check_entries_can_go(directory: &Path) -> io::Result<()> {
    Ok(accessat(CWD, directory, Access::WRITE_OK | Access::EXEC_OK, AtFlags::empty())?)
}

/// A read-only directory within `top` is going too, so it is opened for the moment.
fn delete_original(path: &Path, top: &Path) -> io::Result<()> {
    match delete(path) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied && path != top => {
            let directory = directory_of(path);
            let before = directory.metadata()?.permissions();
            fs::set_permissions(directory, PermissionsExt::from_mode(before.mode() | 0o700))?;
            let deleted = delete(path);
            _ = fs::set_permissions(directory, before);
            deleted
        }
        deleted => deleted,
    }
}
