//! Family 25: files and directories.

mod draft;
mod failure;
mod outlet;
mod paths;
mod reader;
mod replacement;
mod transfer;
mod writer;

use std::collections::hash_map::Entry;
use std::fs::{self, File, OpenOptions};
use std::io;
use std::os::fd::OwnedFd;

use rustc_hash::FxHashMap;
use tool_image::Oop;
use tool_lang::Provenance;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::encodings;
use crate::family::{Outcome, Primitive};
use crate::handles::{Handle, Handles};
pub(crate) use failure::Origin;
use failure::failure;
use outlet::Outlet;
use paths::Name;
use reader::Reader;
use replacement::Replacement;
use writer::Writer;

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
        let handle = Handle(cx.i64(args[1])?);
        match files.outlet(handle) {
            Some(outlet) => outlet.flush(cx).map(|()| args[0]),
            None => files.writer(handle)?.flush().map(|()| args[0]),
        }
    }),
    Primitive::new(12, "next line with its end", 1, |files, cx, args| {
        read(files, cx, args[1], Reader::next_line_with_end)
    }),
    Primitive::new(13, "set encoding", 2, set_encoding),
    Primitive::new(14, "start replacement", 1, start_replacement),
    Primitive::new(15, "finish replacement", 1, finish_replacement),
    Primitive::new(16, "abandon replacement", 1, abandon_replacement),
    Primitive::new(17, "next available", 1, |files, cx, args| {
        read(files, cx, args[1], Reader::next_available)
    }),
    Primitive::new(20, "status", 1, |_, cx, args| paths::status(cx, args[1])),
    Primitive::new(21, "names", 1, |_, cx, args| paths::names(cx, args[1])),
    Primitive::new(22, "create directory", 1, |_, cx, args| {
        paths::change(cx, args, "create", |it| fs::create_dir(it))
    }),
    Primitive::new(23, "delete", 1, |_, cx, args| paths::change(cx, args, "delete", paths::delete)),
    Primitive::new(24, "move", 2, |_, cx, args| paths::move_to(cx, args)),
    Primitive::new(25, "copy", 2, |_, cx, args| paths::copy_to(cx, args)),
    Primitive::new(26, "absolute", 1, |_, cx, args| paths::absolute(cx, args[1])),
    Primitive::new(27, "is link", 1, |_, cx, args| {
        Ok(Oop::boolean(Name::of(cx, args[1])?.path.is_symlink()))
    }),
    Primitive::new(30, "decode", 0, |_, cx, args| encodings::guess_lines(cx, args[0], Provenance::Bytes)),
    Primitive::new(31, "decode output", 1, |_, cx, args| {
        encodings::guess_lines(cx, args[1], Provenance::Output)
    }),
    Primitive::new(32, "decode with line ends", 0, |_, cx, args| encodings::guess_text(cx, args[0])),
    Primitive::new(33, "decode as", 1, |_, cx, args| encodings::decode(cx, args[0], args[1])),
    Primitive::new(34, "encode as", 1, |_, cx, args| encodings::encode(cx, args[0], args[1])),
    Primitive::new(35, "check encoding", 1, |_, cx, args| {
        encodings::for_stream(cx, args[1]).map(|_| args[0])
    }),
];

#[derive(Default)]
pub(crate) struct Files {
    handles: Handles<OpenFile>,
    /// By the handles of their streams, which may be closed before they are finished.
    replacements: FxHashMap<Handle, Replacement>,
}

enum OpenFile {
    Reading(Box<Reader>),
    Writing(Writer),
    Sending(Outlet),
}

impl Files {
    /// A replacement that has not been finished leaves the old contents.
    pub fn close_all(&mut self) -> Result<(), Trap> {
        let handles: Vec<Handle> = self.handles.open.keys().copied().collect();
        let closed = handles.into_iter().map(|handle| self.close(handle)).fold(Ok(()), Result::and);
        self.replacements.clear();
        closed
    }

    pub fn add_reader(&mut self, origin: Origin, source: OwnedFd) -> Handle {
        self.handles.add(OpenFile::Reading(Box::new(Reader::new(origin, source.into(), Provenance::Output))))
    }

    pub fn add_outlet(&mut self, origin: Origin, out: OwnedFd) -> io::Result<Handle> {
        Ok(self.handles.add(OpenFile::Sending(Outlet::new(origin, out)?)))
    }

    /// Closes a stream that has not been read, and answers what it was to read.
    pub fn take_source(&mut self, handle: Handle) -> Result<File, Trap> {
        match self.handles.open.remove(&handle).ok_or_else(closed)? {
            OpenFile::Reading(reader) => reader.into_source().ok_or_else(closed),
            other => {
                self.handles.open.insert(handle, other);
                Err(Trap::Fail)
            }
        }
    }

    fn outlet(&mut self, handle: Handle) -> Option<&mut Outlet> {
        if let OpenFile::Sending(outlet) = self.handles.open.get_mut(&handle)? { Some(outlet) } else { None }
    }

    /// A second close does nothing.
    fn close(&mut self, handle: Handle) -> Result<(), Trap> {
        let Some(OpenFile::Writing(writer)) = self.handles.open.remove(&handle) else { return Ok(()) };
        let (had_failed, closed) = (writer.has_failed(), writer.close());
        if let Some(replacement) = self.replacements.get_mut(&handle) {
            replacement.is_whole = !had_failed && closed.is_ok();
        }
        closed
    }

    fn writer(&mut self, handle: Handle) -> Result<&mut Writer, Trap> {
        match self.handles.open.get_mut(&handle) {
            Some(OpenFile::Writing(writer)) => Ok(writer),
            _ => Err(closed()),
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
    let (name, purpose) = (Name::of(cx, args[1])?, cx.text(args[2])?);
    let mut options = OpenOptions::new();
    match purpose.as_str() {
        "read" => options.read(true),
        "write" => options.write(true).create(true).truncate(true),
        "append" => options.append(true).create(true),
        _ => return Err(Trap::Fail),
    };
    if purpose != "read" {
        name.check_is_not_the_image(cx)?;
    }
    let file = options.open(&name.path).map_err(|error| failure("open", &name.text, error))?;
    let file = match purpose.as_str() {
        "read" => OpenFile::Reading(Box::new(Reader::new(Origin::file(name.text), file, Provenance::File))),
        _ => OpenFile::Writing(Writer::new(name.text, file)),
    };
    cx.new_i64(files.handles.add(file).0)
}

/// Standard input stays open. A pipe or a socket should have been flushed, since this does not wait.
fn close(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    if handle != STANDARD_INPUT {
        match files.handles.open.get(&handle) {
            Some(OpenFile::Reading(reader)) => _ = reader.descriptor().inspect(|&it| cx.waits.release(it)),
            Some(OpenFile::Sending(outlet)) => cx.waits.release(outlet.descriptor()),
            _ => {}
        }
        files.close(handle)?;
    }
    Ok(args[0])
}

fn is_open(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    Ok(Oop::boolean(handle == STANDARD_INPUT || files.handles.open.contains_key(&handle)))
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
        if let Entry::Vacant(place) = files.handles.open.entry(handle) {
            place.insert(OpenFile::Reading(Box::new(Reader::standard_input()?)));
        }
    }
    match files.handles.open.get_mut(&handle).ok_or_else(closed)? {
        OpenFile::Reading(reader) => action(reader, cx),
        _ => Err(Trap::Fail),
    }
}

fn next_bytes(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let count = cx.size(args[1])?;
    read(files, cx, args[2], |reader, cx| reader.next_bytes(cx, count))
}

fn write(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[2])?);
    if let Some(outlet) = files.outlet(handle) {
        outlet.make_room(cx)?;
        match args[1].as_int() {
            Some(byte) => outlet.take(&[u8::try_from(byte).map_err(|_| Trap::Fail)?]),
            None => outlet.take(&cx.text_or_bytes(args[1])?),
        }
        return Ok(args[0]);
    }
    if let Some(byte) = args[1].as_int() {
        files.writer(handle)?.write_bytes(&[u8::try_from(byte).map_err(|_| Trap::Fail)?])?;
        return Ok(args[0]);
    }
    match cx.text(args[1]) {
        Err(Trap::Fail) => files.writer(handle)?.write_bytes(&cx.text_or_bytes(args[1])?)?,
        text => files.writer(handle)?.write_text(&text?)?,
    }
    Ok(args[0])
}

fn set_encoding(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (encoding, handle) = (encodings::for_stream(cx, args[1])?, Handle(cx.i64(args[2])?));
    match files.writer(handle) {
        Ok(writer) => writer.set_encoding(encoding),
        Err(_) => _ = read(files, cx, args[2], |reader, _| reader.set_encoding(encoding).map(|()| Oop::NIL))?,
    }
    Ok(args[0])
}

/// Answers the handle on which to write the new contents.
fn start_replacement(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let name = Name::of(cx, args[1])?;
    name.check_is_not_the_image(cx)?;
    let (replacement, file) = Replacement::start(&name)?;
    let handle = files.handles.add(OpenFile::Writing(Writer::new(name.text, file)));
    files.replacements.insert(handle, replacement);
    cx.new_i64(handle.0)
}

fn finish_replacement(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    files.close(handle)?;
    files.replacements.remove(&handle).ok_or_else(closed)?.finish(cx.console)?;
    Ok(args[0])
}

/// Does nothing to one that is finished.
fn abandon_replacement(files: &mut Files, cx: &mut Context, args: &[Oop]) -> Outcome {
    let handle = Handle(cx.i64(args[1])?);
    if files.replacements.remove(&handle).is_some() {
        files.handles.open.remove(&handle);
    }
    Ok(args[0])
}
