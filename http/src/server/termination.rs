//! SIGTERM, as a request to stop. A second one ends the process, as does one when no server is listening for it.

use std::io::{self, Read};
use std::os::fd::AsRawFd;
use std::os::unix::net::UnixStream;
use std::sync::{Mutex, OnceLock};

use tool_host::locked;

/// The end to listen at, and the end that the handler writes to. The byte is left there for all to see.
static PIPE: OnceLock<(UnixStream, UnixStream)> = OnceLock::new();
static WATCHERS: Mutex<usize> = Mutex::new(0);

pub(super) struct Termination(tokio::net::UnixStream);

impl Termination {
    pub fn watch() -> io::Result<Termination> {
        let (made, mut watchers) = (UnixStream::pair()?, locked(&WATCHERS));
        let mut heard = PIPE.get_or_init(|| made).0.try_clone()?;
        heard.set_nonblocking(true)?;
        if *watchers == 0 {
            _ = heard.read_to_end(&mut Vec::new());
        }
        let heard = tokio::net::UnixStream::from_std(heard)?;
        *watchers += 1;
        replace_action(libc::SIG_DFL, handler());
        Ok(Termination(heard))
    }

    /// For ever, if there is none.
    pub async fn wait(termination: Option<&Termination>) {
        match termination {
            Some(Termination(heard)) if heard.readable().await.is_ok() => {}
            _ => std::future::pending().await,
        }
    }
}

impl Drop for Termination {
    fn drop(&mut self) {
        let mut watchers = locked(&WATCHERS);
        *watchers -= 1;
        if *watchers == 0 {
            replace_action(handler(), libc::SIG_DFL);
        }
    }
}

fn handler() -> libc::sighandler_t {
    extern "C" fn on_termination(_: libc::c_int) {
        if let Some((_, told)) = PIPE.get() {
            // SAFETY: the pointer is to one byte, and a handler may write.
            unsafe { libc::write(told.as_raw_fd(), b"!".as_ptr().cast(), 1) };
        }
    }
    on_termination as extern "C" fn(libc::c_int) as libc::sighandler_t
}

/// Any other action, such as the desktop's, is left as it is.
fn replace_action(old: libc::sighandler_t, new: libc::sighandler_t) {
    // SAFETY: an all-zero `sigaction` is valid, and the handler does only what a handler may.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        if libc::sigaction(libc::SIGTERM, std::ptr::null(), &mut action) == 0 && action.sa_sigaction == old {
            (action.sa_sigaction, action.sa_flags) = (new, libc::SA_RESETHAND | libc::SA_RESTART);
            libc::sigaction(libc::SIGTERM, &action, std::ptr::null_mut());
        }
    }
}
