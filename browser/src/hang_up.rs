//! Ends a program that needs its terminal when that goes, as SIGHUP would have.
//!
//! The signal comes only to a terminal's own session, so not after `setsid` or `su -c`. The program
//! may be busy or asleep, and would keep the image's lock, so a thread watches on its behalf.

use std::io;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use crate::{modes, signals};

static WATCHES: AtomicUsize = AtomicUsize::new(0);
static IS_WATCHING: AtomicBool = AtomicBool::new(false);

/// While there is one, the process ends with status 129 if the terminal at standard input goes.
pub struct HangUpWatch(());

impl HangUpWatch {
    pub fn start() -> io::Result<HangUpWatch> {
        WATCHES.fetch_add(1, SeqCst);
        let watch = HangUpWatch(());
        if !IS_WATCHING.swap(true, SeqCst) {
            let thread = std::thread::Builder::new().name("hang-up".into()).stack_size(64 << 10);
            let wait = || {
                if is_gone_within(-1) {
                    end_if_gone();
                }
            };
            signals::deferring(|| thread.spawn(wait)).inspect_err(|_| IS_WATCHING.store(false, SeqCst))?;
        }
        Ok(watch)
    }
}

impl Drop for HangUpWatch {
    fn drop(&mut self) {
        WATCHES.fetch_sub(1, SeqCst);
    }
}

/// For whoever has failed to read or write, and may know before the thread does.
pub fn end_if_gone() {
    if WATCHES.load(SeqCst) > 0 && is_gone_within(0) {
        modes::give_back();
        signals::exit_for(libc::SIGHUP);
    }
}

fn is_gone_within(milliseconds: i32) -> bool {
    // Asking for nothing else, it is not woken by keys.
    let mut input = libc::pollfd { fd: libc::STDIN_FILENO, events: libc::POLLHUP, revents: 0 };
    // SAFETY: the pointer is to one `pollfd`.
    while unsafe { libc::poll(&mut input, 1, milliseconds) } < 0 {
        if io::Error::last_os_error().kind() != io::ErrorKind::Interrupted {
            return false;
        }
    }
    input.revents & libc::POLLHUP != 0
}
