//! The primitives that take a file by its name, and do not leave it open.

use std::fs;
use std::io::{self, ErrorKind};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use tool_image::Oop;
use tool_image::file_system::{Identity, identity};
use tool_system::{Trap, Values};

use super::failure::{failure, tell_not_kept};
use super::transfer;
use crate::context::Context;
use crate::family::Outcome;
use crate::os_text::{from_os, to_os};

/// A file's name as the program spells it, and as the system does.
pub(super) struct Name {
    pub text: String,
    pub path: PathBuf,
}

impl Name {
    pub fn of(cx: &mut Context, name: Oop) -> Result<Name, Trap> {
        let text = cx.text(name)?;
        Ok(Name { path: to_os(&text).into(), text })
    }

    pub fn check_is_not_the_image(&self, cx: &Context) -> Result<(), Trap> {
        if running_image(cx).is_some_and(|image| identity(&self.path).is_ok_and(|it| it == image)) {
            return Err(failure("write", &self.text, io::Error::other("it is the image that is running")));
        }
        Ok(())
    }
}

/// The kind, the size and the time of the last change in nanoseconds, or nil if there is no such file.
pub(super) fn status(cx: &mut Context, name: Oop) -> Outcome {
    let name = Name::of(cx, name)?;
    let found = match name.path.metadata() {
        Ok(found) => found,
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            return Ok(Oop::NIL);
        }
        Err(error) if error.raw_os_error() == Some(libc::ELOOP) => return Ok(Oop::NIL),
        Err(error) => return Err(failure("look at", &name.text, error)),
    };
    let kind = match found.file_type() {
        kind if kind.is_dir() => "directory",
        kind if kind.is_file() => "file",
        _ => "special",
    };
    let changed = i128::from(found.mtime()) * 1_000_000_000 + i128::from(found.mtime_nsec());
    let parts = [cx.intern(kind)?, cx.new_integer(&found.len().into())?, cx.new_integer(&changed.into())?];
    cx.new_list(&parts)
}

pub(super) fn names(cx: &mut Context, directory: Oop) -> Outcome {
    let directory = Name::of(cx, directory)?;
    let name = |entry: io::Result<fs::DirEntry>| Ok(from_os(&entry?.file_name()));
    let names: io::Result<Vec<String>> = directory.path.read_dir().and_then(|all| all.map(name).collect());
    cx.new_strings(&names.map_err(|error| failure("list", &directory.text, error))?)
}

pub(super) fn absolute(cx: &mut Context, name: Oop) -> Outcome {
    let name = Name::of(cx, name)?;
    let whole = std::path::absolute(&name.path).map_err(|error| failure("find", &name.text, error))?;
    cx.new_string(&from_os(whole.as_os_str()))
}

pub(super) fn change(
    cx: &mut Context,
    args: &[Oop],
    verb: &str,
    action: fn(&Path) -> io::Result<()>,
) -> Outcome {
    let name = Name::of(cx, args[1])?;
    action(&name.path).map_err(|error| failure(verb, &name.text, error))?;
    Ok(args[0])
}

pub(super) fn delete(path: &Path) -> io::Result<()> {
    if path.symlink_metadata()?.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) }
}

pub(super) fn copy_to(cx: &mut Context, args: &[Oop]) -> Outcome {
    let (from, to) = (Name::of(cx, args[1])?, Name::of(cx, args[2])?);
    transfer::copy(&from.path, &to.path).map_err(|error| failed_transfer("copy", &from, &to, error))?;
    Ok(args[0])
}

pub(super) fn move_to(cx: &mut Context, args: &[Oop]) -> Outcome {
    let (from, to) = (Name::of(cx, args[1])?, Name::of(cx, args[2])?);
    let moved = transfer::rename(&from.path, &to.path, running_image(cx));
    tell_not_kept(cx.console, &to.text, moved.map_err(|error| failed_transfer("move", &from, &to, error))?);
    Ok(args[0])
}

fn failed_transfer(verb: &str, from: &Name, to: &Name, error: io::Error) -> Trap {
    failure(verb, &format!("{} to {}", from.text, to.text), error)
}

fn running_image(cx: &Context) -> Option<Identity> {
    identity(cx.memory.path()?).ok()
}
