//! Gives the terminal back before a signal ends or stops the process, and takes it again afterwards.
//!
//! The handlers do the work themselves. After a fault or an abort no other thread would have time to.

use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::net::UnixStream;
use std::sync::{Once, OnceLock};

use libc::{
    SIG_DFL, SIG_IGN, SIGABRT, SIGALRM, SIGBUS, SIGCONT, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGPIPE, SIGPROF,
    SIGQUIT, SIGSEGV, SIGSYS, SIGTERM, SIGTRAP, SIGTSTP, SIGTTIN, SIGTTOU, SIGUSR1, SIGUSR2, SIGVTALRM,
    SIGWINCH, SIGXCPU, SIGXFSZ, c_int, c_void, sigaction, sighandler_t, siginfo_t, sigset_t,
};

use crate::modes::{self, Use};

/// With the screen open, these end the process with a status of 128 and their number.
const REQUESTS_TO_END: [c_int; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];
/// A thread brings these on itself.
const FAULTS: [c_int; 7] = [SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP];
const OTHER_ENDS: [c_int; 8] = [SIGALRM, SIGPIPE, SIGPROF, SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU, SIGXFSZ];
const STOPS: [c_int; 3] = [SIGTSTP, SIGTTIN, SIGTTOU];

type Handler = extern "C" fn(c_int, *mut siginfo_t, *mut c_void);

/// Rust's handlers for SIGSEGV and SIGBUS, which report an overflow of its stack.
static FAULT_HANDLERS: OnceLock<Vec<(c_int, Handler)>> = OnceLock::new();
/// The end to listen at, and the end to ring.
static BELL: OnceLock<(UnixStream, UnixStream)> = OnceLock::new();

/// A signal has its former handler again once this is dropped.
pub struct Override {
    signal: c_int,
    former: sigaction,
}

/// A signal that is ignored, as under `nohup`, or that the program handles, is left so.
pub fn guard_exits() {
    static GUARDS: Once = Once::new();
    GUARDS.call_once(|| {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            modes::give_back();
            report(panic);
        }));
        let chained =
            FAULT_HANDLERS.get_or_init(|| [SIGSEGV, SIGBUS].into_iter().filter_map(handler_of).collect());
        let ends = REQUESTS_TO_END.into_iter().chain(FAULTS).chain(OTHER_ENDS).chain(ends_of_this_system());
        let handlers = ends.map(|signal| (signal, on_end as Handler));
        let handlers = handlers.chain(STOPS.map(|signal| (signal, on_stop as Handler)));
        for (signal, handler) in handlers.chain([(SIGCONT, on_continue as Handler)]) {
            if action_of(signal).sa_sigaction == SIG_DFL || chained.iter().any(|it| it.0 == signal) {
                install(signal, handler as sighandler_t);
            }
        }
    });
}

/// While the screen is open Ctrl-C is a key, so SIGINT can only be a request to end.
pub fn for_the_screen() -> [Override; 2] {
    [(SIGINT, on_end as Handler), (SIGWINCH, on_resize as Handler)]
        .map(|(signal, handler)| Override::new(signal, handler as sighandler_t))
}

/// Leaves Ctrl-C and Ctrl-\ to the program that has the terminal.
pub fn for_another_program() -> [Override; 2] {
    [SIGINT, SIGQUIT].map(|signal| Override::new(signal, SIG_IGN))
}

/// Has bytes to read whenever the screen must be drawn afresh, or `ring` has been called.
pub fn bell() -> io::Result<&'static UnixStream> {
    if let Some((heard, _)) = BELL.get() {
        return Ok(heard);
    }
    let (heard, rung) = UnixStream::pair()?;
    heard.set_nonblocking(true).and(rung.set_nonblocking(true))?;
    Ok(&BELL.get_or_init(|| (heard, rung)).0)
}

pub fn ring() {
    if let Some((_, rung)) = BELL.get() {
        // SAFETY: the pointer is to one byte. If the socket is full, it will be heard anyway.
        unsafe { libc::write(rung.as_raw_fd(), b"!".as_ptr().cast(), 1) };
    }
}

/// No signal from outside comes to this thread meanwhile, or ever to a thread that the work starts.
/// So a handler interrupts the thread that draws, and no frame can follow what it writes.
pub fn deferring<T>(work: impl FnOnce() -> T) -> T {
    // SAFETY: each pointer is to one `sigset_t`, for which zero is valid.
    unsafe {
        let (mut blocked, mut former): (sigset_t, sigset_t) = std::mem::zeroed();
        libc::sigfillset(&mut blocked);
        FAULTS.into_iter().for_each(|signal| _ = libc::sigdelset(&mut blocked, signal));
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut former);
        let result = work();
        libc::pthread_sigmask(libc::SIG_SETMASK, &former, std::ptr::null_mut());
        result
    }
}

/// The store survives an exit at any instant.
pub fn exit_for(signal: c_int) -> ! {
    // SAFETY: `_exit` may be called anywhere.
    unsafe { libc::_exit(128 + signal) }
}

impl Override {
    fn new(signal: c_int, handler: sighandler_t) -> Override {
        let former = action_of(signal);
        install(signal, handler);
        Override { signal, former }
    }
}

impl Drop for Override {
    fn drop(&mut self) {
        // SAFETY: the action was installed before.
        unsafe { libc::sigaction(self.signal, &self.former, std::ptr::null_mut()) };
    }
}

#[cfg(target_os = "linux")]
fn ends_of_this_system() -> impl Iterator<Item = c_int> {
    [libc::SIGIO, libc::SIGPWR, libc::SIGSTKFLT].into_iter().chain(libc::SIGRTMIN()..=libc::SIGRTMAX())
}

#[cfg(not(target_os = "linux"))]
fn ends_of_this_system() -> impl Iterator<Item = c_int> {
    [libc::SIGEMT].into_iter()
}

extern "C" fn on_end(signal: c_int, details: *mut siginfo_t, context: *mut c_void) {
    deferring(modes::give_back);
    if modes::is_in(Use::Screen) && REQUESTS_TO_END.contains(&signal) {
        exit_for(signal);
    }
    if let Some((_, former)) = FAULT_HANDLERS.get().and_then(|all| all.iter().find(|it| it.0 == signal)) {
        former(signal, details, context);
    }
    act_by_default(signal);
    // The first process of a container is spared the default.
    exit_for(signal);
}

extern "C" fn on_stop(signal: c_int, _: *mut siginfo_t, _: *mut c_void) {
    keeping_errno(|| {
        deferring(modes::give_back);
        act_by_default(signal);
        // A job that no shell could continue is not stopped, and gets no SIGCONT.
        if modes::is_given_back() {
            resume();
        }
        install(signal, on_stop as Handler as sighandler_t);
    });
}

extern "C" fn on_continue(_: c_int, _: *mut siginfo_t, _: *mut c_void) {
    keeping_errno(resume);
}

extern "C" fn on_resize(_: c_int, _: *mut siginfo_t, _: *mut c_void) {
    keeping_errno(ring);
}

fn resume() {
    // In the background the system must stop the job, with no handler in between.
    let is_ours = action_of(SIGTTOU).sa_sigaction == on_stop as Handler as sighandler_t;
    let _plain = is_ours.then(|| Override::new(SIGTTOU, SIG_DFL));
    modes::take_again();
    ring();
}

fn keeping_errno(work: impl FnOnce()) {
    let interrupted = errno::errno();
    work();
    errno::set_errno(interrupted);
}

fn act_by_default(signal: c_int) {
    install(signal, SIG_DFL);
    // SAFETY: the pointer is to one `sigset_t`, for which zero is valid.
    unsafe {
        let mut only: sigset_t = std::mem::zeroed();
        libc::sigaddset(&mut only, signal);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &only, std::ptr::null_mut());
        libc::raise(signal);
    }
}

fn action_of(signal: c_int) -> sigaction {
    // SAFETY: an all-zero `sigaction` is valid, and nothing is installed.
    unsafe {
        let mut action: sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action
    }
}

fn handler_of(signal: c_int) -> Option<(c_int, Handler)> {
    let action = action_of(signal);
    let is_handler =
        ![SIG_DFL, SIG_IGN].contains(&action.sa_sigaction) && action.sa_flags & libc::SA_SIGINFO != 0;
    // SAFETY: that flag says that the handler has this type.
    is_handler.then(|| (signal, unsafe { std::mem::transmute::<sighandler_t, Handler>(action.sa_sigaction) }))
}

fn install(signal: c_int, handler: sighandler_t) {
    // The other stack is small, and only a fault may have none of its own left.
    let stack = if FAULTS.contains(&signal) { libc::SA_ONSTACK } else { 0 };
    // SAFETY: an all-zero `sigaction` is valid, and this file's handlers do only what a handler may.
    unsafe {
        let mut action: sigaction = std::mem::zeroed();
        (action.sa_sigaction, action.sa_flags) = (handler, libc::SA_SIGINFO | libc::SA_RESTART | stack);
        // A shell continues a stopped job to kill it, and resuming first would stop it again.
        if !STOPS.contains(&signal) {
            libc::sigaddset(&mut action.sa_mask, SIGCONT);
        }
        libc::sigaction(signal, &action, std::ptr::null_mut());
    }
}
