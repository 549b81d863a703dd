//! Passing a file's owner, group, permissions and attributes on to another.
//!
//! Make that other with mode 600. Whoever opens a file keeps it open, whatever its mode becomes.

use std::ffi::{OsStr, OsString};
use std::fs::{File, Metadata};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, fchown};
use std::path::Path;
use std::{fmt, io};

use rustix::fs::{XattrFlags, fgetxattr, fsetxattr, getxattr, getxattr_query, listxattr, listxattr_query};
use rustix::io::Errno;

use super::rights::{LIST_ATTRIBUTE, Rights, list_at, set_list, set_mode};

const SET_USER: u32 = 0o4000;
const SET_GROUP: u32 = 0o2000;
const STICKY: u32 = 0o1000;
/// The system computes these from the contents.
const DERIVED_ATTRIBUTES: [&str; 3] = ["security.ima", "security.evm", "com.apple.decmpfs"];

/// What a file could not be given. It prints as "owner", "group" and so on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NotKept {
    /// Only the superuser may give a file away.
    Owner,
    /// A user may give a file only to a group of their own.
    Group,
    /// Someone may now do less than before; or more, on a file system that has no modes.
    Permissions,
    Attribute(OsString),
}

/// Gives a new file or directory the owner, group, mode, access control list and extended attributes
/// of `original`, as far as this user and the file system may, and answers what it could not.
///
/// An owner or a group that is not kept still has its rights, through the list, unless `Permissions`
/// is in the answer too. The group that takes its place gains nothing. Writing clears the set-id bits,
/// so call this afterwards if they matter.
pub fn copy_access(original: &Path, new: &File) -> io::Result<Vec<NotKept>> {
    let (wanted, list) = (original.metadata()?, list_at(original)?);
    let got = take_owners(new, Some(wanted.uid()), wanted.gid())?;
    let (mut lost, mut special) = (Vec::new(), wanted.mode() & (SET_USER | SET_GROUP | STICKY));
    if got.uid() != wanted.uid() {
        lost.push(NotKept::Owner);
        special &= !SET_USER;
    }
    if got.gid() != wanted.gid() {
        lost.push(NotKept::Group);
        special &= !SET_GROUP;
    }
    let has_same_owners = lost.is_empty();

    // A user's attributes need the right to write, which the mode may take away. The system's include
    // other kinds of list, which setting the mode would alter.
    let (late, early): (Vec<_>, Vec<_>) =
        attribute_names(original)?.into_iter().partition(|name| name.as_bytes().starts_with(b"system."));
    let copy = |names: Vec<OsString>| {
        names.into_iter().filter(|name| copy_attribute(original, new, name).is_err()).map(NotKept::Attribute)
    };
    lost.extend(copy(early));
    let rights = Rights::new(&wanted, list.as_deref()).owned_by(got.uid(), got.gid());
    let rights = if has_same_owners { rights } else { rights.simplified() };
    let given = match list {
        Some(list) if has_same_owners && set_list(new, &list) => set_mode(new, wanted.mode() & 0o7777),
        _ => rights.give_to(new, special),
    };
    if given.is_err() || Rights::of(new)? != rights || !copy_native_list(original, new) {
        lost.push(NotKept::Permissions);
    }
    lost.extend(copy(late));
    Ok(lost)
}

/// Lets just those read and write `companion` who may do so with `original`, as far as this user can
/// arrange it. Fails if it is left open to other readers.
pub fn follow_access(original: &Path, companion: &File) -> io::Result<()> {
    let (wanted, rights) = (original.metadata()?, Rights::at(original)?.within(0o666));
    let got = take_owners(companion, Some(wanted.uid()), wanted.gid())?;
    settle(companion, rights.clone().owned_by(got.uid(), got.gid()).simplified(), &rights)?;
    copy_native_list(original, companion);
    Ok(())
}

/// Opens a copy, which stays its maker's, to those who can read `original`, but no further than
/// `usual_mode` allows. `directory` holds the copy.
pub fn restrict_copy(original: &Path, copy: &File, directory: &Path, usual_mode: u32) -> io::Result<()> {
    let (original, directory) = (original.canonicalize()?, directory.canonicalize()?);
    let mut readers = Rights::at(&original)?;
    // A private directory may be all that guards the original.
    for guard in original.ancestors().skip(1).take_while(|guard| !directory.starts_with(guard)) {
        readers = readers.behind(&Rights::at(guard)?);
    }
    let got = take_owners(copy, None, readers.group())?;
    settle(copy, readers.clone().copied_by(got.uid(), got.gid()).within(usual_mode).simplified(), &readers)?;
    copy_native_list(&original, copy);
    Ok(())
}

impl fmt::Display for NotKept {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            NotKept::Owner => f.write_str("owner"),
            NotKept::Group => f.write_str("group"),
            NotKept::Permissions => f.write_str("permissions"),
            NotKept::Attribute(name) => write!(f, "attribute {}", name.display()),
        }
    }
}

/// Gives a file these rights if it can. It must end with no more readers than `limit` has.
fn settle(file: &File, rights: Rights, limit: &Rights) -> io::Result<()> {
    if Rights::of(file)? != rights {
        _ = rights.give_to(file, 0);
    }
    if Rights::of(file)?.shows_more_than(limit) {
        return Err(io::Error::new(
            io::ErrorKind::PermissionDenied,
            "users who cannot read the image could read it, and its permissions cannot be changed",
        ));
    }
    Ok(())
}

/// Each is tried alone, since a user who may not give a file away may still choose its group.
fn take_owners(file: &File, owner: Option<u32>, group: u32) -> io::Result<Metadata> {
    let present = file.metadata()?;
    if present.gid() != group {
        _ = fchown(file, None, Some(group));
    }
    if owner.is_some_and(|owner| owner != present.uid()) {
        _ = fchown(file, owner, None);
    }
    file.metadata()
}

fn attribute_names(path: &Path) -> io::Result<Vec<OsString>> {
    let names = match read_whole(|| listxattr_query(path), |buffer| listxattr(path, buffer)) {
        Err(Errno::NOTSUP) => Vec::new(),
        names => names?,
    };
    let names = names.split(|&byte| byte == 0).filter(|name| !name.is_empty()).map(OsStr::from_bytes);
    let is_copied = |name: &&OsStr| *name != LIST_ATTRIBUTE && DERIVED_ATTRIBUTES.iter().all(|it| name != it);
    Ok(names.filter(is_copied).map(OsStr::to_owned).collect())
}

fn copy_attribute(original: &Path, new: &File, name: &OsStr) -> Result<(), Errno> {
    let value = read_whole(|| getxattr_query(original, name), |buffer| getxattr(original, name, buffer))?;
    // A security label is often right already, and setting it may need a privilege.
    let mut present = vec![0; value.len() + 1];
    if fgetxattr(new, name, &mut present[..]).is_ok_and(|length| present[..length] == value) {
        return Ok(());
    }
    fsetxattr(new, name, &value, XattrFlags::empty())
}

fn read_whole(
    length: impl Fn() -> Result<usize, Errno>,
    read: impl Fn(&mut [u8]) -> Result<usize, Errno>,
) -> Result<Vec<u8>, Errno> {
    let mut bytes = vec![0; length()? + 1];
    let length = read(&mut bytes)?;
    bytes.truncate(length);
    Ok(bytes)
}

/// macOS keeps its lists apart from the attributes and the mode.
#[cfg(target_os = "macos")]
fn copy_native_list(original: &Path, new: &File) -> bool {
    use std::os::fd::AsRawFd;
    let Ok(original) = File::open(original) else { return false };
    let (from, to) = (original.as_raw_fd(), new.as_raw_fd());
    // SAFETY: both descriptors are open, and the state may be null.
    let status = unsafe { libc::fcopyfile(from, to, std::ptr::null_mut(), libc::COPYFILE_ACL) };
    status == 0 || io::Error::last_os_error().raw_os_error() == Some(libc::ENOTSUP)
}

#[cfg(not(target_os = "macos"))]
fn copy_native_list(_: &Path, _: &File) -> bool {
    true
}
