//! Reads a file or a pipe a piece at a time. A wait or an interrupt abandons a primitive, which is then tried
//! again, so nothing here consumes input until its answer is complete.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek};
use std::os::fd::{AsFd, AsRawFd};
use std::os::unix::fs::FileExt;

use tool_image::Oop;
use tool_lang::{Decoder, Encoding, Provenance, with_line_feeds};
use tool_system::{Trap, Values};

use super::failure::{Origin, failure};
use crate::context::Context;
use crate::family::Outcome;

const PIECE_BYTES: usize = 64 * 1024;
/// The most that one line, or one whole text, may hold. It ends the reading of an endless device.
const MAX_HELD_BYTES: usize = 1 << 30;

pub(super) struct Reader {
    origin: Origin,
    /// `None` once the end is reached, which frees the descriptor of a stream that is never closed.
    source: Option<File>,
    undecoded: Queue<Vec<u8>>,
    /// Whole lines, except at the end of the file, with their line ends as they were.
    decoded: Queue<String>,
    decoder: Decoder,
    /// So many of the undecoded bytes have no line end.
    searched: usize,
    /// How many bytes have been read, and the size of a regular file that is long enough to show progress.
    count: u64,
    size: Option<u64>,
}

#[derive(Default)]
struct Queue<T> {
    held: T,
    used: usize,
}

impl Reader {
    pub fn new(origin: Origin, file: File, provenance: Provenance) -> Reader {
        let (undecoded, decoded) = Default::default();
        let size = file.metadata().ok().filter(|it| it.is_file()).map(|it| it.len());
        let (size, decoder) =
            (size.filter(|&size| size > 2 * PIECE_BYTES as u64), Decoder::guessing(provenance));
        Reader { origin, source: Some(file), undecoded, decoded, decoder, searched: 0, count: 0, size }
    }

    pub fn standard_input() -> Result<Reader, Trap> {
        let name = "standard input";
        let copy = io::stdin().as_fd().try_clone_to_owned().map_err(|error| failure("read", name, error))?;
        Ok(Reader::new(Origin::file(name.into()), copy.into(), Provenance::Output))
    }

    /// Nothing that has been read already goes with it.
    pub fn into_source(self) -> Option<File> {
        self.source
    }

    pub fn descriptor(&self) -> Option<i32> {
        self.source.as_ref().map(File::as_raw_fd)
    }

    pub fn set_encoding(&mut self, encoding: Encoding) -> Result<(), Trap> {
        if self.decoder.has_started() {
            let text = format!("Name the encoding of {} before reading any of its text", self.origin.name);
            return Err(Trap::signal("FileError", text));
        }
        self.decoder = Decoder::named(encoding);
        Ok(())
    }

    pub fn peek(&mut self, cx: &mut Context) -> Result<Option<char>, Trap> {
        Ok(self.text(cx)?.chars().next().map(|next| if next == '\r' { '\n' } else { next }))
    }

    pub fn next(&mut self, cx: &mut Context) -> Result<Option<char>, Trap> {
        let next = self.peek(cx)?;
        let is_pair = self.decoded.held[self.decoded.used..].starts_with("\r\n");
        self.decoded.used += next.map_or(0, char::len_utf8) + usize::from(is_pair);
        Ok(next)
    }

    pub fn next_line(&mut self, cx: &mut Context) -> Outcome {
        self.line(cx, false)
    }

    pub fn next_line_with_end(&mut self, cx: &mut Context) -> Outcome {
        self.line(cx, true)
    }

    pub fn rest(&mut self, cx: &mut Context) -> Outcome {
        while self.fill(cx)? {}
        self.start(cx)?;
        self.decode(cx, self.waiting().len())?;
        let string = cx.new_string(&with_line_feeds(&self.decoded.held[self.decoded.used..]))?;
        (self.undecoded, self.decoded, self.searched) = Default::default();
        Ok(string)
    }

    pub fn peek_byte(&mut self, cx: &mut Context) -> Outcome {
        Ok(self.bytes(cx, 1)?.first().map_or(Oop::NIL, |&byte| Oop::small(byte.into())))
    }

    pub fn next_bytes(&mut self, cx: &mut Context, count: usize) -> Outcome {
        let bytes = self.bytes(cx, count)?;
        let (array, length) = (cx.new_bytes(bytes)?, bytes.len());
        self.undecoded.used += length;
        self.searched = 0;
        Ok(array)
    }

    /// What has come, after waiting for one byte. Empty only at the end.
    pub fn next_available(&mut self, cx: &mut Context) -> Outcome {
        self.bytes(cx, 1)?;
        self.next_bytes(cx, self.waiting().len())
    }

    fn waiting(&self) -> &[u8] {
        &self.undecoded.held[self.undecoded.used..]
    }

    /// The next `count` bytes, or as many as are left.
    fn bytes(&mut self, cx: &mut Context, count: usize) -> Result<&[u8], Trap> {
        while self.waiting().len() < count && self.fill(cx)? {}
        Ok(&self.waiting()[..count.min(self.waiting().len())])
    }

    fn line(&mut self, cx: &mut Context, with_end: bool) -> Outcome {
        let text = self.text(cx)?;
        if text.is_empty() {
            return Ok(Oop::NIL);
        }
        let end = memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len());
        let length = text.len().min(end + 1 + usize::from(text[end..].starts_with("\r\n")));
        let string = cx.new_string(&text[..if with_end { length } else { end }])?;
        self.decoded.used += length;
        Ok(string)
    }

    /// At least the rest of this line. Empty only at the end.
    fn text(&mut self, cx: &mut Context) -> Result<&str, Trap> {
        while self.decoded.used == self.decoded.held.len() {
            self.start(cx)?;
            if let Some(length) = self.decoder.whole_lines(self.waiting(), self.searched) {
                self.decode(cx, length)?;
                continue;
            }
            self.searched = self.waiting().len();
            if !self.fill(cx)? {
                self.decode(cx, self.waiting().len())?;
                break;
            }
        }
        Ok(&self.decoded.held[self.decoded.used..])
    }

    /// Shows the decoder the first bytes, if it has not seen them.
    fn start(&mut self, cx: &mut Context) -> Result<(), Trap> {
        if !self.decoder.has_started() {
            while !Decoder::can_start(self.waiting()) && self.fill(cx)? {}
            self.undecoded.used += self.decoder.start(&self.undecoded.held[self.undecoded.used..]);
        }
        Ok(())
    }

    fn decode(&mut self, cx: &mut Context, length: usize) -> Result<(), Trap> {
        let waiting = &self.undecoded.held[self.undecoded.used..];
        if self.decoder.would_guess(&waiting[..length])
            && let Some(ahead) = self.source.as_ref().and_then(|file| pieces_ahead(file, waiting.to_vec()))
        {
            self.decoder.preview(ahead);
        }
        let piece = self.decoder.decode(&waiting[..length]);
        let piece = piece.map_err(|fault| self.origin.failure("read", io::Error::other(fault)))?;
        self.searched = 0;
        self.undecoded.used += length;
        if let Some(note) = self.decoder.take_note() {
            cx.console.note(&format!("{}: {note}", self.origin.name));
        }
        self.decoded.held.drain(..std::mem::take(&mut self.decoded.used));
        self.decoded.held.push_str(&piece);
        Ok(())
    }

    /// Reads one more piece, and answers whether there was one.
    fn fill(&mut self, cx: &mut Context) -> Result<bool, Trap> {
        let Some(source) = &mut self.source else { return Ok(false) };
        self.undecoded.held.drain(..std::mem::take(&mut self.undecoded.used));
        if self.undecoded.held.len() >= MAX_HELD_BYTES {
            let text = format!("At most {MAX_HELD_BYTES} bytes of {} can be read at once", self.origin.name);
            return Err(Trap::signal("LimitExceeded", text));
        }
        let mut piece = [0; PIECE_BYTES];
        let count = loop {
            check_ready(cx, source)?;
            match source.read(&mut piece) {
                Err(error) if matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) => {}
                result => break result.map_err(|error| self.origin.failure("read", error))?,
            }
        };
        self.undecoded.held.extend_from_slice(&piece[..count]);
        self.count += count as u64;
        match self.size {
            Some(size) if self.count < size => cx.console.show_progress(&self.origin.name, self.count, size),
            Some(_) => cx.console.end_progress(),
            None => {}
        }
        if count == 0 {
            self.source.take().inspect(|source| cx.waits.release(source.as_raw_fd()));
        }
        Ok(count > 0)
    }
}

/// What is held and then the rest of a regular file, without moving in it, so that reading it by lines
/// guesses as reading it whole does. A piece ends between words. A failure is left for reading to meet.
fn pieces_ahead(mut file: &File, mut held: Vec<u8>) -> Option<impl Iterator<Item = Vec<u8>>> {
    let size = file.metadata().ok().filter(|found| found.is_file())?.len();
    let mut offset = file.stream_position().ok()?;
    Some(std::iter::from_fn(move || {
        let mut piece = [0; PIECE_BYTES];
        let count = if offset < size { file.read_at(&mut piece, offset).unwrap_or(0) } else { 0 };
        offset += count as u64;
        held.extend_from_slice(&piece[..count]);
        let unfinished = piece[..count].iter().rev().position(|&byte| byte < b'0').unwrap_or(0);
        let rest = held.split_off(held.len() - unfinished);
        Some(std::mem::replace(&mut held, rest)).filter(|piece| !piece.is_empty())
    }))
}

/// Standard input is shared with other programs, so it cannot be made non-blocking.
fn check_ready(cx: &mut Context, source: &File) -> Result<(), Trap> {
    cx.check_interrupt()?;
    let mut watched = libc::pollfd { fd: source.as_raw_fd(), events: libc::POLLIN, revents: 0 };
    // SAFETY: the pointer is to exactly one `pollfd`, which outlives the call.
    let is_ready = unsafe { libc::poll(&mut watched, 1, 0) } > 0;
    if is_ready { Ok(()) } else { Err(cx.wait_until_ready(watched.fd, mio::Interest::READABLE)) }
}
