//! Writes a file through a buffer, and lets no failure pass, not even one that shows only at the close.

use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::os::fd::IntoRawFd;

use tool_lang::Encoding;
use tool_system::Trap;

use super::failure::failure;
use crate::encodings::lacks;

pub(super) struct Writer {
    name: String,
    out: BufWriter<File>,
    /// `None` is UTF-8.
    encoding: Option<Encoding>,
    has_written: bool,
    has_failed: bool,
}

impl Writer {
    pub fn new(name: String, file: File) -> Writer {
        Writer { name, out: BufWriter::new(file), encoding: None, has_written: false, has_failed: false }
    }

    pub fn set_encoding(&mut self, encoding: Encoding) {
        self.encoding = Some(encoding);
    }

    /// Whether some bytes may be missing. A text that the encoding refused was not begun.
    pub fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn write_text(&mut self, text: &str) -> Result<(), Trap> {
        let Some(encoding) = self.encoding else { return self.write_bytes(text.as_bytes()) };
        let refusal = |character| failure("write", &self.name, io::Error::other(lacks(encoding, character)));
        let bytes = encoding.encode(text).map_err(refusal)?;
        if !self.has_written && self.out.get_ref().metadata().is_ok_and(|file| file.len() == 0) {
            self.write_bytes(&encoding.mark())?;
        }
        self.write_bytes(&bytes)
    }

    pub fn write_bytes(&mut self, bytes: &[u8]) -> Result<(), Trap> {
        self.has_written = true;
        let written = self.out.write_all(bytes);
        self.check(written)
    }

    pub fn flush(&mut self) -> Result<(), Trap> {
        let flushed = self.out.flush();
        self.check(flushed)
    }

    pub fn close(mut self) -> Result<(), Trap> {
        let flushed = self.out.flush();
        flushed.and(close(self.out.into_parts().0)).map_err(|error| failure("write", &self.name, error))
    }

    fn check(&mut self, result: io::Result<()>) -> Result<(), Trap> {
        self.has_failed |= result.is_err();
        result.map_err(|error| failure("write", &self.name, error))
    }
}

/// A network file system or a quota may report a failed write only here, and dropping a file ignores it.
pub(super) fn close(file: File) -> io::Result<()> {
    // SAFETY: the descriptor is open, and nothing else owns it any more.
    if unsafe { libc::close(file.into_raw_fd()) } == 0 {
        return Ok(());
    }
    let error = io::Error::last_os_error();
    if error.kind() == ErrorKind::Interrupted { Ok(()) } else { Err(error) }
}
