//! Writes to a pipe or a socket, which may have no room. A write waits before it takes its bytes, never
//! after, so it can be tried again.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::os::fd::{AsRawFd, OwnedFd};

use mio::Interest;
use tool_system::Trap;

use super::failure::Origin;
use crate::context::Context;

/// With so much in hand, a write first sends it.
const BUFFER_BYTES: usize = 32 * 1024;

pub(super) struct Outlet {
    origin: Origin,
    out: File,
    held: Vec<u8>,
    sent: usize,
}

impl Outlet {
    pub fn new(origin: Origin, out: OwnedFd) -> io::Result<Outlet> {
        rustix::io::ioctl_fionbio(&out, true)?;
        Ok(Outlet { origin, out: out.into(), held: Vec::new(), sent: 0 })
    }

    pub fn make_room(&mut self, cx: &mut Context) -> Result<(), Trap> {
        if self.held.len() < BUFFER_BYTES { Ok(()) } else { self.flush(cx) }
    }

    pub fn take(&mut self, bytes: &[u8]) {
        self.held.extend_from_slice(bytes);
    }

    /// What cannot be sent is dropped, so that its failure is told once.
    pub fn flush(&mut self, cx: &mut Context) -> Result<(), Trap> {
        match self.send() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                Err(cx.wait_until_ready(self.out.as_raw_fd(), Interest::WRITABLE))
            }
            sent => {
                (self.held, self.sent) = (Vec::new(), 0);
                sent.map_err(|error| self.origin.failure("write to", error))
            }
        }
    }

    pub fn descriptor(&self) -> i32 {
        self.out.as_raw_fd()
    }

    fn send(&mut self) -> io::Result<()> {
        while self.sent < self.held.len() {
            match self.out.write(&self.held[self.sent..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                count => self.sent += count?,
            }
        }
        Ok(())
    }
}

impl Drop for Outlet {
    /// Sends what needs no wait. A socket's reader has another descriptor, so the peer must be told of the end.
    fn drop(&mut self) {
        _ = self.send();
        // SAFETY: the descriptor is open. For a pipe this fails, and closing does as much.
        unsafe { libc::shutdown(self.out.as_raw_fd(), libc::SHUT_WR) };
    }
}
