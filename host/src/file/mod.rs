//! Family 25: files and directories.

mod failure;
mod reader;

use std::collections::hash_map::Entry;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::os::unix::fs::MetadataExt;

use tool_image::Oop;
use tool_image::file_system::identity;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};
use crate::handles::{Handle, Handles};
use failure::failure;
use reader::Reader;

const STANDARD_INPUT: Handle = Handle(0);

pub(crate) const TABLE: &[Primitive<Files>] = &[
    Primitive::new(1, "open", 2, open),
    Primitive::new(2, "close", 1, close),
    Primitive::new(3, "is open", 1, is_open),
    Primitive::new(4, "peek", 1, |files, cx, args| {
        read(files, cx, args[1], |reader, cx| Ok(character(reader.peek(cx)?)))
    }),
    Primitive::new(5, "next", 1, |files, cx, args| {
        read(files, cx, args[1], |reader, cx| Ok(character(reader.next(cx)?)))
    }),
    Primitive::new(6, "next line", 1, |files, cx, args| read(files, cx, args[1], Reader::next_line)),
    Primitive::new(7, "rest", 1, |files, cx, args| read(files, cx, args[1], Reader::rest)),
    Primitive::new(8, "peek byte", 1, |files, cx, args| read(files, cx, args[1], Reader::peek_byte)),
    Primitive::new(9, "next bytes", 2, next_bytes),
    Primitive::new(10, "write", 2, write),
    Primitive::new(11, "flush", 1, |files, cx, args| {
        with_writer(files, cx, args[1], Write::flush).map(|()| args[0])
    }),
    Primitive::new(20, "status", 1, status),
    Primitive::new(21, "names", 1, names),
    Primitive::new(22, "create directory", 1, |_, cx, args| {
        change(cx, args, "create", |it| fs::create_dir(it))
    }),
    Primitive::new(23, "delete", 1, |_, cx, args| change(cx, args, "delete", delete)),
    Primitive::new(24, "move", 2, |_, cx, args| transfer(cx, args, "move", rename)),
    Primitive::new(25, "copy", 2, |_, cx, args| {
        transfer(cx, args, "copy", |from, to| fs::copy(from, to).map(drop))
    }),
    Primitive::new(26, "absolute", 1, absolute),
    Primitive::new(27, "is link", 1, |_, cx, args| {
        Ok(Oop::boolean(fs::read_link(cx.text(args[1])?).is_ok()))
    }),
    Primitive::new(30, "decode", 0, decode),
];

#[derive(Default)]
pub(crate) struct Files(Handles<OpenFile>);

impl Files {
    pub fn close_all(&mut self) -> Result<(), Trap> {
        self.0.open.drain().map(|(_, file)| file.close()).fold(Ok(()), Result::and)
    }
}

enum OpenFile {
    Reading(Box<Reader>),
    Writing { path: String, writer: BufWriter<File> },
}

impl OpenFile {
    fn close(self) -> Result<(), Trap> {
        match self {
            OpenFile::Reading(_) => Ok(()),
            OpenFile::Writing { path, mut writer } => {
                writer.flush().map_err(|error| failure("write", &path, error))
            }
        }
    }
}

fn closed() -> Trap {
    Trap::signal("FileError", "The file is closed")
}

fn character(found: Option<char>) -> Oop {
    found.map_or(Oop::NIL, Oop::character)
}

fn open(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (path, purpose) = (cx.text(args[1])?, cx.text(args[2])?);
    let mut options = OpenOptions::new();
    match purpose.as_str() {
        "read" => options.read(true),
        "write" => options.write(true).create(true).truncate(true),
        "append" => options.append(true).create(true),
        _ => return Err(Trap::Fail),
    };
    if purpose != "read" && is_the_image(cx, &path) {
        return Err(Trap::signal(
            "FileError",
            format!("Cannot write {path}: it is the image that is running"),
        ));
    }
    let file = options.open(&path).map_err(|error| failure("open", &path, error))?;
    let file = match purpose.as_str() {
        "read" => OpenFile::Reading(Box::new(Reader::new(path, file))),
        _ => OpenFile::Writing { path, writer: BufWriter::new(file) },
    };
    cx.new_i64(files.0.add(file).0)
}

fn is_the_image(cx: &Context, path: &str) -> bool {
    let image = cx.memory.path().and_then(|image| identity(image).ok());
    image.is_some() && image == identity(path.as_ref()).ok()
}

/// Standard input stays open, and a second close does nothing.
fn close(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    if handle != STANDARD_INPUT
        && let Some(file) = files.0.open.remove(&handle)
    {
        file.close()?;
    }
    Ok(args[0])
}

fn is_open(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    Ok(Oop::boolean(handle == STANDARD_INPUT || files.0.open.contains_key(&handle)))
}

fn read(
    files: &mut Files,
    cx: &mut Context,
    handle: Oop,
    action: impl FnOnce(&mut Reader, &mut Context) -> Outcome,
) -> Outcome {
    let handle = Handle(cx.i64(handle)?);
    if handle == STANDARD_INPUT {
        if cx.console.captured.is_some() {
            return Err(Trap::signal("HostError", "standard input cannot be read while the screen is open"));
        }
        if let Entry::Vacant(place) = files.0.open.entry(handle) {
            place.insert(OpenFile::Reading(Box::new(Reader::standard_input()?)));
        }
    }
    match files.0.open.get_mut(&handle).ok_or_else(closed)? {
        OpenFile::Reading(reader) => action(reader, cx),
        OpenFile::Writing { .. } => Err(Trap::Fail),
    }
}

fn next_bytes(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let count = cx.size(args[1])?;
    read(files, cx, args[2], |reader, cx| reader.next_bytes(cx, count))
}

fn with_writer(
    files: &mut Files,
    cx: &mut Context,
    handle: Oop,
    action: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
) -> Result<(), Trap> {
    let handle = Handle(cx.i64(handle)?);
    match files.0.open.get_mut(&handle) {
        Some(OpenFile::Writing { path, writer }) => {
            action(writer).map_err(|error| failure("write", path, error))
        }
        _ => Err(closed()),
    }
}

fn write(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let bytes = match args[1].as_int() {
        Some(byte) => vec![u8::try_from(byte).map_err(|_| Trap::Fail)?],
        None => cx.text_or_bytes(args[1])?,
    };
    with_writer(files, cx, args[2], |writer| writer.write_all(&bytes))?;
    Ok(args[0])
}

/// The kind, the size and the time of the last change in nanoseconds, or nil if there is no such file.
fn status(_: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let path = cx.text(args[1])?;
    let found = match fs::metadata(&path) {
        Ok(found) => found,
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            return Ok(Oop::NIL);
        }
        Err(error) if error.raw_os_error() == Some(libc::ELOOP) => return Ok(Oop::NIL),
        Err(error) => return Err(failure("look at", &path, error)),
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

fn names(_: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let path = cx.text(args[1])?;
    let name = |entry: io::Result<fs::DirEntry>| Ok(entry?.file_name().to_string_lossy().into_owned());
    let names: io::Result<Vec<String>> = fs::read_dir(&path).and_then(|entries| entries.map(name).collect());
    cx.new_strings(&names.map_err(|error| failure("list", &path, error))?)
}

fn change(cx: &mut Context, args: &[Oop], verb: &str, action: fn(&str) -> io::Result<()>) -> Outcome {
    let path = cx.text(args[1])?;
    action(&path).map_err(|error| failure(verb, &path, error))?;
    Ok(args[0])
}

fn delete(path: &str) -> io::Result<()> {
    if fs::symlink_metadata(path)?.is_dir() { fs::remove_dir(path) } else { fs::remove_file(path) }
}

fn transfer(cx: &mut Context, args: &[Oop], verb: &str, action: fn(&str, &str) -> io::Result<()>) -> Outcome {
    let (from, to) = (cx.text(args[1])?, cx.text(args[2])?);
    action(&from, &to).map_err(|error| failure(verb, &format!("{from} to {to}"), error))?;
    Ok(args[0])
}

fn rename(from: &str, to: &str) -> io::Result<()> {
    match fs::rename(from, to) {
        Err(error) if error.kind() == ErrorKind::CrossesDevices => {
            fs::copy(from, to).and_then(|_| fs::remove_file(from))
        }
        done => done,
    }
}

fn absolute(_: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let path = cx.text(args[1])?;
    let whole = std::path::absolute(&path).map_err(|error| failure("find", &path, error))?;
    cx.new_string(&whole.to_string_lossy())
}

fn decode(_: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let decoded = tool_lang::decode(&cx.bytes(args[0])?);
    if let Some(note) = decoded.note {
        cx.console.note(&note);
    }
    cx.new_string(&decoded.text)
}
