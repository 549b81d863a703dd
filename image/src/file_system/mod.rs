//! What Linux and macOS offer beyond the standard library: locks on ranges of bytes, the identity of
//! a file, who may use it, and names that survive a loss of power.
//!
//! A lock belongs to the open file and not to the process. So closing another descriptor of the same
//! file leaves it alone, and the system drops it however the process ends.

mod access;
mod rights;

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind};
use std::ops::Range;
use std::os::fd::AsRawFd;
use std::os::unix::fs::MetadataExt;
use std::path::Path;

pub(crate) use access::restrict_copy;
pub use access::{NotKept, copy_access, follow_access};

#[derive(Clone, Copy)]
pub enum Lock {
    /// Needs a file that is open for reading.
    Shared,
    /// Needs a file that is open for writing.
    Exclusive,
}

/// Tells a file from every other, whatever its names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Identity {
    device: u64,
    inode: u64,
}

impl Identity {
    pub fn of(metadata: &Metadata) -> Identity {
        Identity { device: metadata.dev(), inode: metadata.ino() }
    }
}

/// Asks for no more than that. Once a file's times have been looked at, Linux records the next write's
/// more finely, which slows a small snapshot by a tenth.
pub fn identity(path: &Path) -> io::Result<Identity> {
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::{AtFlags, CWD, StatxFlags, makedev, statx};
        if let Ok(found) = statx(CWD, path, AtFlags::empty(), StatxFlags::INO) {
            return Ok(Identity {
                device: makedev(found.stx_dev_major, found.stx_dev_minor),
                inode: found.stx_ino,
            });
        }
    }
    Ok(Identity::of(&path.metadata()?))
}

/// False if another's lock is in the way.
pub fn try_lock(file: &File, lock: Lock, bytes: Range<u64>) -> io::Result<bool> {
    match control(file, libc::F_OFD_SETLK, Some(lock), bytes) {
        Err(error) if matches!(error.raw_os_error(), Some(libc::EAGAIN | libc::EACCES)) => Ok(false),
        result => result.map(|_| true),
    }
}

pub fn wait_for_lock(file: &File, lock: Lock, bytes: Range<u64>) -> io::Result<()> {
    control(file, libc::F_OFD_SETLKW, Some(lock), bytes).map(drop)
}

pub fn unlock(file: &File, bytes: Range<u64>) -> io::Result<()> {
    control(file, libc::F_OFD_SETLK, None, bytes).map(drop)
}

/// The whole length of another's lock on any of these bytes.
pub fn rival_lock(file: &File, bytes: Range<u64>) -> io::Result<Option<u64>> {
    Ok(rival_range(file, bytes)?.map(|lock| if lock.end == u64::MAX { 0 } else { lock.end - lock.start }))
}

/// All the bytes of another's lock on any of these.
pub(crate) fn rival_range(file: &File, bytes: Range<u64>) -> io::Result<Option<Range<u64>>> {
    let found = control(file, libc::F_OFD_GETLK, Some(Lock::Exclusive), bytes)?;
    let (start, length) = (found.l_start as u64, found.l_len as u64);
    let end = if length == 0 { u64::MAX } else { start.saturating_add(length) };
    Ok((found.l_type != libc::F_UNLCK as libc::c_short).then_some(start..end))
}

pub fn directory_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes a new name durable. Some shared and user-space file systems cannot sync a directory, and
/// one that may be written need not be readable; nothing more can be done there.
pub fn sync_directory_of(path: &Path) -> io::Result<()> {
    match File::open(directory_of(path)).and_then(|directory| directory.sync_all()) {
        Err(error) if matches!(error.raw_os_error(), Some(libc::EINVAL | libc::ENOTSUP | libc::EACCES)) => {
            Ok(())
        }
        result => result,
    }
}

/// The system's words for an error, without the number and the temporary name that may follow them.
pub fn reason(error: &io::Error) -> String {
    let mut words = error.to_string();
    words.truncate(words.find(" (os error ").unwrap_or(words.len()));
    words
}

/// `bytes` must not be empty, since a length of zero means all the rest.
fn control(
    file: &File,
    command: libc::c_int,
    lock: Option<Lock>,
    bytes: Range<u64>,
) -> io::Result<libc::flock> {
    // SAFETY: a `flock` is plain integers, for which zero is valid. Linux requires it of `l_pid`.
    let mut request: libc::flock = unsafe { std::mem::zeroed() };
    request.l_type = match lock {
        Some(Lock::Shared) => libc::F_RDLCK,
        Some(Lock::Exclusive) => libc::F_WRLCK,
        None => libc::F_UNLCK,
    } as libc::c_short;
    request.l_whence = libc::SEEK_SET as libc::c_short;
    (request.l_start, request.l_len) = (bytes.start as libc::off_t, (bytes.end - bytes.start) as libc::off_t);
    // SAFETY: the descriptor is open, and these commands take a pointer to one `flock`.
    while unsafe { libc::fcntl(file.as_raw_fd(), command, &raw mut request) } == -1 {
        let error = io::Error::last_os_error();
        if error.kind() != ErrorKind::Interrupted {
            return Err(error);
        }
    }
    Ok(request)
}
