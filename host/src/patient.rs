//! Writing to a descriptor that another program has made non-blocking.

use std::io::{self, ErrorKind, Write};
use std::os::fd::{AsFd, AsRawFd};

/// A writer that waits for room, as it would if its descriptor blocked.
pub struct Patient<W>(pub W);

impl<W: AsFd> Patient<W> {
    fn persist<T>(&mut self, mut attempt: impl FnMut(&mut W) -> io::Result<T>) -> io::Result<T> {
        loop {
            match attempt(&mut self.0) {
                Err(error) if error.kind() == ErrorKind::WouldBlock => {
                    let fd = self.0.as_fd().as_raw_fd();
                    let mut watched = libc::pollfd { fd, events: libc::POLLOUT, revents: 0 };
                    // SAFETY: the pointer is to exactly one `pollfd`, which outlives the call. Whatever
                    // ends the wait, the next attempt tells what there is to tell.
                    unsafe { libc::poll(&mut watched, 1, -1) };
                }
                result => return result,
            }
        }
    }
}

impl<W: Write + AsFd> Write for Patient<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.persist(|out| out.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.persist(Write::flush)
    }
}
