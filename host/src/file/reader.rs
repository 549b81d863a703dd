//! Reads a file or a pipe a piece at a time. An interrupt abandons a primitive, which is then tried
//! again, so nothing here consumes input until its answer is complete.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::fd::{AsFd, AsRawFd};

use tool_image::Oop;
use tool_system::{Trap, Values};

use super::failure::failure;
use crate::context::Context;
use crate::family::Outcome;

const PIECE_BYTES: usize = 64 * 1024;
/// The most that one line, or one whole text, may hold. It ends the reading of an endless device.
const MAX_HELD_BYTES: usize = 1 << 30;
const PATIENCE_MS: i32 = 100;

pub(super) struct Reader {
    name: String,
    /// `None` once the end is reached, which frees the descriptor of a stream that is never closed.
    source: Option<File>,
    undecoded: Queue<Vec<u8>>,
    /// Whole lines, except at the end of the file.
    decoded: Queue<String>,
    started: bool,
    noted: bool,
}

#[derive(Default)]
struct Queue<T> {
    held: T,
    used: usize,
}

impl Reader {
    pub fn new(name: String, file: File) -> Reader {
        let (undecoded, decoded) = Default::default();
        Reader { name, source: Some(file), undecoded, decoded, started: false, noted: false }
    }

    pub fn standard_input() -> Result<Reader, Trap> {
        let name = "standard input";
        let copy = io::stdin().as_fd().try_clone_to_owned().map_err(|error| failure("read", name, error))?;
        Ok(Reader::new(name.into(), copy.into()))
    }

    pub fn peek(&mut self, cx: &mut Context) -> Result<Option<char>, Trap> {
        Ok(self.text(cx)?.chars().next())
    }

    pub fn next(&mut self, cx: &mut Context) -> Result<Option<char>, Trap> {
        let next = self.peek(cx)?;
        self.decoded.used += next.map_or(0, char::len_utf8);
        Ok(next)
    }

    pub fn next_line(&mut self, cx: &mut Context) -> Outcome {
        let Some(line) = self.text(cx)?.split_inclusive('\n').next() else { return Ok(Oop::NIL) };
        let (string, length) = (cx.new_string(line.strip_suffix('\n').unwrap_or(line))?, line.len());
        self.decoded.used += length;
        Ok(string)
    }

    pub fn rest(&mut self, cx: &mut Context) -> Outcome {
        while self.fill(cx)? {}
        self.decode(cx, self.undecoded.held.len());
        let string = cx.new_string(&self.decoded.held[self.decoded.used..])?;
        (self.undecoded, self.decoded) = Default::default();
        Ok(string)
    }

    pub fn peek_byte(&mut self, cx: &mut Context) -> Outcome {
        Ok(self.bytes(cx, 1)?.first().map_or(Oop::NIL, |&byte| Oop::small(byte.into())))
    }

    pub fn next_bytes(&mut self, cx: &mut Context, count: usize) -> Outcome {
        let bytes = self.bytes(cx, count)?;
        let (array, length) = (cx.new_bytes(bytes)?, bytes.len());
        self.undecoded.used += length;
        Ok(array)
    }

    fn waiting(&self) -> &[u8] {
        &self.undecoded.held[self.undecoded.used..]
    }

    /// The next `count` bytes, or as many as are left.
    fn bytes(&mut self, cx: &mut Context, count: usize) -> Result<&[u8], Trap> {
        while self.waiting().len() < count && self.fill(cx)? {}
        Ok(&self.waiting()[..count.min(self.waiting().len())])
    }

    /// At least the rest of this line. Empty only at the end.
    fn text(&mut self, cx: &mut Context) -> Result<&str, Trap> {
        let mut searched = 0;
        while self.decoded.used == self.decoded.held.len() {
            if let Some(length) = self.whole_lines(searched) {
                self.decode(cx, self.undecoded.used + length);
                continue;
            }
            searched = self.waiting().len().saturating_sub(1);
            if !self.fill(cx)? {
                self.decode(cx, self.undecoded.held.len());
                break;
            }
        }
        Ok(&self.decoded.held[self.decoded.used..])
    }

    /// How many waiting bytes can be decoded alone. UTF-16 cannot be cut at a byte that looks like a
    /// line end, so it is read whole; and a CR at the very end may yet be followed by its LF.
    fn whole_lines(&self, searched: usize) -> Option<usize> {
        let waiting = self.waiting();
        let wide = matches!(waiting, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, _, ..] | [_, 0, ..]);
        if wide && !self.started {
            return None;
        }
        let settled = waiting.strip_suffix(b"\r").unwrap_or(waiting);
        Some(searched + memchr::memrchr2(b'\n', b'\r', settled.get(searched..)?)? + 1)
    }

    fn decode(&mut self, cx: &mut Context, end: usize) {
        let piece = tool_lang::decode(&self.undecoded.held[self.undecoded.used..end]);
        (self.undecoded.used, self.started) = (end, true);
        if let Some(note) = piece.note.filter(|_| !self.noted) {
            self.noted = true;
            cx.console.note(&format!("{}: {note}", self.name));
        }
        self.decoded.held.drain(..std::mem::take(&mut self.decoded.used));
        self.decoded.held.push_str(&piece.text);
    }

    /// Reads one more piece, and answers whether there was one.
    fn fill(&mut self, cx: &mut Context) -> Result<bool, Trap> {
        let Some(source) = &mut self.source else { return Ok(false) };
        self.undecoded.held.drain(..std::mem::take(&mut self.undecoded.used));
        if self.undecoded.held.len() >= MAX_HELD_BYTES {
            let text = format!("At most {MAX_HELD_BYTES} bytes of {} can be read at once", self.name);
            return Err(Trap::signal("LimitExceeded", text));
        }
        let mut piece = [0; PIECE_BYTES];
        let count = loop {
            wait_for(cx, source)?;
            match source.read(&mut piece) {
                Err(error) if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) => {}
                result => break result.map_err(|error| failure("read", &self.name, error))?,
            }
        };
        self.undecoded.held.extend_from_slice(&piece[..count]);
        if count == 0 {
            self.source = None;
        }
        Ok(count > 0)
    }
}

/// Before it waits, it shows what has been printed: that may be a prompt, or a pipe's next input.
fn wait_for(cx: &mut Context, source: &File) -> Result<(), Trap> {
    let mut watched = libc::pollfd { fd: source.as_raw_fd(), events: libc::POLLIN, revents: 0 };
    let mut timeout = 0;
    loop {
        cx.check_interrupt()?;
        // SAFETY: the pointer is to exactly one `pollfd`, which outlives the call.
        if unsafe { libc::poll(&mut watched, 1, timeout) } > 0 {
            return Ok(());
        }
        cx.console.flush()?;
        timeout = PATIENCE_MS;
    }
}
