//! New contents for a file, which take the place of the old in one step once they are on the disk.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use rustix::fs::{Access, AtFlags, CWD, accessat};
use tool_image::file_system::{NotKept, copy_access, directory_of, reason, sync_directory_of};
use tool_system::Trap;

use super::draft::{Draft, create_new};
use super::failure::{failure, tell_not_kept};
use super::paths::Name;
use crate::console::Console;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Dropping it leaves the old contents.
pub(super) struct Replacement {
    name: String,
    /// Where the name's symbolic links lead, so that they stay links.
    place: PathBuf,
    draft: Draft,
    file: File,
    /// Whether its stream has been closed with every byte written.
    pub is_whole: bool,
}

impl Replacement {
    /// Answers the file to write, too.
    pub fn start(name: &Name) -> Result<(Replacement, File), Trap> {
        let attempt = || {
            let place = end_of_links(&name.path)?;
            let mode = if check_replaceable(&place)? { 0o600 } else { 0o666 };
            let draft = Draft::beside(&place);
            let file = create_new(draft.path(), mode)?;
            let copy = file.try_clone()?;
            Ok((Replacement { name: name.text.clone(), place, draft, file, is_whole: false }, copy))
        };
        attempt().map_err(|error| failure("replace", &name.text, error))
    }

    pub fn finish(self, console: &mut Console) -> Result<(), Trap> {
        let not_kept = self.take_place().map_err(|error| failure("replace", &self.name, error))?;
        tell_not_kept(console, &self.name, not_kept);
        sync_directory_of(&self.place).map_err(|error| {
            let text = format!("{} is replaced, but may not be on the disk: {}", self.name, reason(&error));
            Trap::signal("FileError", text)
        })
    }

    fn take_place(&self) -> io::Result<Vec<NotKept>> {
        if !self.is_whole {
            return Err(io::Error::other("some of its new contents could not be written"));
        }
        let not_kept = match copy_access(&self.place, &self.file) {
            Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
            not_kept => not_kept?,
        };
        self.file.sync_all()?;
        fs::rename(self.draft.path(), &self.place)?;
        Ok(not_kept)
    }
}

/// The last link may lead to a file that is not there yet.
fn end_of_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = path.read_link() else { return Ok(path) };
        path = directory_of(&path).join(target);
    }
    Err(io::Error::from_raw_os_error(libc::ELOOP))
}

/// Answers whether there is a file. A rename asks only the directory's leave, so the file's is asked here.
fn check_replaceable(path: &Path) -> io::Result<bool> {
    match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
        Err(error) => Err(error),
        Ok(found) if !found.is_file() => Err(io::Error::other("it is not a regular file")),
        Ok(_) => Ok(accessat(CWD, path, Access::WRITE_OK, AtFlags::empty()).map(|()| true)?),
    }
}
