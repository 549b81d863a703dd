//! Reads bytes from the terminal.

use std::io::{self, ErrorKind, Read};
use std::os::fd::AsRawFd;
use std::os::unix::net::UnixStream;
use std::time::{Duration, Instant};

use filedescriptor::{POLLIN, pollfd};
use tool_vm::terminal::Place;

use crate::hang_up;
use crate::modes::{self, Modes, Use};

/// Reading fails for a moment when a job is continued in the background, before it stops again.
const RETRIES: u32 = 20;
const PAUSE: Duration = Duration::from_millis(50);
const PATIENCE_FOR_A_REPLY: Duration = Duration::from_secs(2);

pub enum Heard {
    Bytes(Vec<u8>),
    Bell,
    Silence,
}

/// Waits for the terminal or for `bell`. Without a timeout it waits for ever.
pub fn listen(bell: Option<&UnixStream>, timeout: Option<Duration>) -> io::Result<Heard> {
    let sources = [libc::STDIN_FILENO].into_iter().chain(bell.map(AsRawFd::as_raw_fd));
    let mut sources: Vec<_> = sources.map(|fd| pollfd { fd, events: POLLIN, revents: 0 }).collect();
    let (mut buffer, mut failures) = ([0; 4096], 0);
    loop {
        // The system's own `poll` does not work for every terminal on macOS.
        match filedescriptor::poll(&mut sources, timeout) {
            Ok(0) => return Ok(Heard::Silence),
            Ok(_) => {}
            Err(filedescriptor::Error::Poll(error) | filedescriptor::Error::Io(error)) => {
                match error.kind() {
                    ErrorKind::Interrupted => continue,
                    _ => return Err(error),
                }
            }
            Err(error) => return Err(io::Error::other(error)),
        }
        if let Some(mut bell) = bell.filter(|_| sources[1].revents != 0) {
            while bell.read(&mut buffer).is_ok_and(|count| count > 0) {}
            return Ok(Heard::Bell);
        }
        // SAFETY: the pointer and the length are an array's. Standard input's buffer would hide bytes.
        let error = match unsafe { libc::read(libc::STDIN_FILENO, buffer.as_mut_ptr().cast(), buffer.len()) }
        {
            count @ 1.. => return Ok(Heard::Bytes(buffer[..count as usize].to_vec())),
            0 => ErrorKind::UnexpectedEof.into(),
            _ => io::Error::last_os_error(),
        };
        if !matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock) {
            hang_up::end_if_gone();
            failures += 1;
            if failures == RETRIES {
                return Err(error);
            }
            std::thread::sleep(PAUSE);
        }
    }
}

/// Asks the terminal where its cursor is. Keys that come with the reply are added to `typed`.
pub fn cursor_position(typed: &mut Vec<u8>) -> io::Result<Place> {
    let _modes = Modes::enter(Use::Reply)?;
    modes::write(b"\x1b[6n")?;
    let (start, deadline) = (typed.len(), Instant::now() + PATIENCE_FOR_A_REPLY);
    while let Some(left) = deadline.checked_duration_since(Instant::now()) {
        let Heard::Bytes(bytes) = listen(None, Some(left))? else { break };
        typed.extend(bytes);
        if let Some((at, (place, length))) =
            (start..typed.len()).find_map(|at| Some((at, reply(&typed[at..])?)))
        {
            typed.drain(at..at + length);
            return Ok(place);
        }
    }
    Err(io::Error::other("the terminal does not say where its cursor is"))
}

/// The place in a report at the start of these bytes, and its length.
fn reply(bytes: &[u8]) -> Option<(Place, usize)> {
    let body = bytes.strip_prefix(b"\x1b[")?;
    let length = body.iter().position(|&byte| byte == b'R')?;
    let (row, column) = str::from_utf8(&body[..length]).ok()?.split_once(';')?;
    let [x, y] = [column, row].map(|it| it.parse().ok().map(|it: u16| it.saturating_sub(1)));
    Some((Place { x: x?, y: y? }, length + 3))
}
