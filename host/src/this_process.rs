//! The settings of this process that its children, threads and sockets depend on.

use std::sync::{Mutex, PoisonError};

use libc::{c_int, sigaction};

/// Past the last real-time signal of Linux. Numbers that name no signal are passed over.
const SIGNALS: c_int = 65;

/// A new program keeps ignoring what was ignored, but forgets every handler. So while a child starts,
/// a handler that does nothing stands in. Resetting the signals in the child would need a `fork`,
/// whose cost grows with the heap.
///
/// A hang-up stays ignored, since whoever used `nohup` meant it for the whole job.
pub(crate) fn with_none_ignored<T>(spawn: impl FnOnce() -> T) -> T {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    let replaced: Vec<_> =
        (1..SIGNALS).filter(|&it| it != libc::SIGHUP).filter_map(catch_if_ignored).collect();
    let spawned = spawn();
    // While the end of a child is ignored, its exit status is thrown away.
    for (signal, action) in replaced.into_iter().filter(|&(signal, _)| signal != libc::SIGCHLD) {
        // SAFETY: this is the action that the signal had before.
        unsafe { sigaction(signal, &action, std::ptr::null_mut()) };
    }
    spawned
}

/// Answers the signal with the action that it had.
fn catch_if_ignored(signal: c_int) -> Option<(c_int, sigaction)> {
    extern "C" fn do_nothing(_: c_int) {}
    // SAFETY: an all-zero `sigaction` is valid, and a handler that does nothing may run at any time.
    unsafe {
        let mut before: sigaction = std::mem::zeroed();
        if sigaction(signal, std::ptr::null(), &mut before) != 0 || before.sa_sigaction != libc::SIG_IGN {
            return None;
        }
        let mut caught = before;
        (caught.sa_sigaction, caught.sa_flags) =
            (do_nothing as extern "C" fn(c_int) as usize, libc::SA_RESTART);
        (sigaction(signal, &caught, std::ptr::null_mut()) == 0).then_some((signal, before))
    }
}

/// Starts a thread that no signal from outside comes to, so that a handler always interrupts the VM's own.
pub fn spawn_unheeding(name: &str, work: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
    // SAFETY: each pointer is to one `sigset_t`, for which zero is valid.
    unsafe {
        let (mut blocked, mut former): (libc::sigset_t, libc::sigset_t) = std::mem::zeroed();
        libc::sigfillset(&mut blocked);
        for fault in [libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGSEGV] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut former);
        let spawned = std::thread::Builder::new().name(name.into()).spawn(work);
        libc::pthread_sigmask(libc::SIG_SETMASK, &former, std::ptr::null_mut());
        spawned.map(drop)
    }
}

/// A server needs a descriptor for each connection, and the usual soft limit is 1,024. Answers the limit.
pub fn allow_many_descriptors() -> u64 {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    const ENOUGH: u64 = 65_536;
    let Rlimit { current, maximum } = getrlimit(Resource::Nofile);
    let (current, wanted) = (current.unwrap_or(u64::MAX), maximum.unwrap_or(ENOUGH).min(ENOUGH));
    let raised =
        current < wanted && setrlimit(Resource::Nofile, Rlimit { current: Some(wanted), maximum }).is_ok();
    if raised { wanted } else { current }
}
