//! Standard output and standard error.

use std::io::{self, ErrorKind, IsTerminal, Write};

use tool_lang::{Diagnostic, Source, printable};
use tool_system::{Reporter, Stop, Trap};

use crate::patient::Patient;
use crate::progress::Progress;

const BUFFER_BYTES: usize = 32 * 1024;
/// Captured output that nobody takes loses its older half at this size.
const MOST_CAPTURED_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    Out,
    Error,
}

pub struct Console {
    buffer: Vec<u8>,
    by_line: bool,
    colour: bool,
    is_diverted: bool,
    outlasts_pipe: bool,
    /// The characters written since the last line end, and the line ends.
    position: (usize, usize),
    progress: Progress,
    /// Whether a terminal's cursor may follow some text, such as a prompt.
    is_amid_line: bool,
    /// While this is set, both channels collect here and nothing reaches the terminal.
    pub captured: Option<Vec<u8>>,
}

impl Default for Console {
    fn default() -> Console {
        let no_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        Console {
            buffer: Vec::new(),
            by_line: io::stdout().is_terminal(),
            colour: !no_colour && io::stderr().is_terminal(),
            is_diverted: false,
            outlasts_pipe: false,
            position: (0, 0),
            progress: Progress::default(),
            is_amid_line: false,
            captured: None,
        }
    }
}

impl Console {
    pub fn write(&mut self, channel: Channel, bytes: &[u8]) -> Result<(), Trap> {
        if let Some(captured) = &mut self.captured {
            if captured.len() > MOST_CAPTURED_BYTES {
                captured.drain(..captured.len() - MOST_CAPTURED_BYTES / 2);
            }
            captured.extend_from_slice(bytes);
            self.advance(bytes);
            return Ok(());
        }
        if channel == Channel::Error || self.is_diverted || self.by_line {
            self.progress.clear();
            self.is_amid_line = bytes.last().map_or(self.is_amid_line, |&last| last != b'\n');
        }
        if channel == Channel::Error || self.is_diverted {
            self.flush()?;
            // There is nowhere left to report a failure of standard error.
            let _ = Patient(io::stderr().lock()).write_all(bytes);
            return Ok(());
        }
        self.buffer.extend_from_slice(bytes);
        self.advance(bytes);
        if self.buffer.len() >= BUFFER_BYTES || self.by_line && bytes.contains(&b'\n') {
            self.flush()?;
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<(), Trap> {
        if self.buffer.is_empty() {
            return Ok(());
        }
        let mut out = Patient(io::stdout().lock());
        let written = out.write_all(&self.buffer).and_then(|()| out.flush());
        self.buffer.clear();
        if self.outlasts_pipe && written.as_ref().is_err_and(|error| error.kind() == ErrorKind::BrokenPipe) {
            return Ok(());
        }
        written.map_err(|error| match error.kind() {
            ErrorKind::BrokenPipe => Stop::ClosedPipe.into(),
            _ => Trap::signal("HostError", format!("cannot write to standard output: {error}")),
        })
    }

    /// Shows on a terminal how much of a file has been read, if that is taking long.
    pub(crate) fn show_progress(&mut self, name: &str, done: u64, total: u64) {
        if self.captured.is_none() && !self.is_amid_line {
            self.progress.show(name, done, total);
        }
    }

    pub fn end_progress(&mut self) {
        self.progress.clear();
    }

    /// From now on a closed pipe only loses output, and does not end the program.
    pub fn outlast_closed_pipe(&mut self) {
        self.outlasts_pipe = true;
    }

    /// Sends all further output to standard error, for a command that needs standard output to itself.
    pub fn divert_output(&mut self) {
        self.is_diverted = true;
    }

    /// Writes a diagnostic, ending its last line.
    pub fn report(&mut self, text: &str) {
        let line = format!("{}\n", text.trim_end_matches('\n'));
        // A failure to flush standard output must not swallow the diagnostic.
        if self.write(Channel::Error, line.as_bytes()).is_err() {
            let _ = self.write(Channel::Error, line.as_bytes());
        }
    }

    pub fn note(&mut self, text: &str) {
        self.report(&format!("note: {}", printable(text)));
    }

    pub fn warn(&mut self, text: &str) {
        self.report(&format!("warning: {}", printable(text)));
    }

    /// Whether diagnostics may be coloured.
    pub fn colour(&self) -> bool {
        self.colour && self.captured.is_none()
    }

    pub fn is_terminal(&self) -> bool {
        self.by_line
    }

    /// The column and the row that the output has reached.
    pub fn position(&self) -> (usize, usize) {
        self.position
    }

    fn advance(&mut self, bytes: &[u8]) {
        let (column, row) = &mut self.position;
        let line = memchr::memrchr(b'\n', bytes).map_or(bytes, |end| {
            (*column, *row) = (0, *row + 1 + memchr::memchr_iter(b'\n', &bytes[..end]).count());
            &bytes[end + 1..]
        });
        *column += line.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
    }

    /// Ends a line that the program has left open on standard output.
    pub fn fresh_line(&mut self) -> Result<(), Trap> {
        if self.position.0 == 0 { Ok(()) } else { self.write(Channel::Out, b"\n") }
    }
}

impl Reporter for Console {
    fn note(&mut self, text: &str) {
        Console::note(self, text);
    }

    fn warn(&mut self, text: &str) {
        Console::warn(self, text);
    }

    fn diagnose(&mut self, diagnostic: &Diagnostic, sources: &[Source]) {
        self.report(&diagnostic.render(sources, self.colour()));
    }
}
