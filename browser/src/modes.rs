//! Puts the terminal in the modes that a program needs, and takes it out again.
//!
//! A signal handler must be able to do both, at any instant. So what there is to undo is kept in
//! statics, and `give_back` and `take_again` take no lock, allocate nothing and make only system calls.

use std::cell::UnsafeCell;
use std::io;
use std::mem::MaybeUninit;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU8};

use libc::{STDIN_FILENO, STDOUT_FILENO, termios};

use crate::{hang_up, signals};

/// The other screen, no wrapping, bracketed paste, and mouse buttons and drags. Reports of each bare
/// movement would wake an idle desktop.
const ENTER: &str = "\x1b[?1049h\x1b[?7l\x1b[?2004h\x1b[?1000h\x1b[?1002h\x1b[?1006h";
const LEAVE: &str =
    "\x1b[?2026l\x1b[?1006l\x1b[?1002l\x1b[?1000l\x1b[?2004l\x1b[?7h\x1b[m\x1b[?25h\x1b[?1049l";
/// What a line editor turns on, and may be caught with.
const ENTER_LINE: &str = "\x1b[?2004h";
const LEAVE_LINE: &str = "\x1b[?2026l\x1b[?2004l\x1b[?25h";
/// How long to wait for a terminal that takes nothing, since the process must still end.
const PATIENCE_MILLISECONDS: i32 = 1000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    /// A line editor, which sets and clears its own modes.
    Line = 1,
    /// Raw input, and nothing else.
    Reply,
    Screen,
}

/// The terminal is as it was found once this is dropped. There is one at a time.
pub struct Modes(());

/// A `Use`, or zero.
static USE: AtomicU8 = AtomicU8::new(0);
static IS_GIVEN_BACK: AtomicBool = AtomicBool::new(false);
static FOUND: Settings = Settings::new();
static OWN: Settings = Settings::new();

struct Settings(UnsafeCell<MaybeUninit<termios>>);

// SAFETY: no reference to the contents is ever made. They are plain integers that system calls copy.
unsafe impl Sync for Settings {}

impl Modes {
    pub fn enter(purpose: Use) -> io::Result<Modes> {
        signals::guard_exits();
        if USE.load(SeqCst) != 0 {
            return Err(io::Error::other("the terminal is in use"));
        }
        // Until a job is in the foreground, the settings are the shell's own. This stops it till then.
        // SAFETY: it takes no pointer.
        unsafe { libc::tcdrain(STDIN_FILENO) };
        if !(FOUND.read() && OWN.read()) {
            return Err(io::Error::last_os_error());
        }
        IS_GIVEN_BACK.store(false, SeqCst);
        USE.store(purpose as u8, SeqCst);
        let modes = Modes(());
        if purpose != Use::Line {
            // SAFETY: the settings have just been read.
            unsafe { libc::cfmakeraw(OWN.pointer()) };
            if !OWN.apply() {
                return Err(io::Error::last_os_error());
            }
        }
        if purpose == Use::Screen {
            write(ENTER.as_bytes())?;
        }
        Ok(modes)
    }
}

impl Drop for Modes {
    fn drop(&mut self) {
        signals::deferring(|| {
            give_back();
            USE.store(0, SeqCst);
        });
    }
}

pub fn is_in(purpose: Use) -> bool {
    USE.load(SeqCst) == purpose as u8
}

/// Leaves the terminal as it was found. A signal handler may call this.
pub fn give_back() {
    if USE.load(SeqCst) == 0 || IS_GIVEN_BACK.swap(true, SeqCst) {
        return;
    }
    let is_ours = is_in_foreground();
    if is_in(Use::Line) && is_ours {
        OWN.read();
    }
    send(LEAVE, LEAVE_LINE);
    if is_ours {
        FOUND.apply();
    }
}

/// Follows a stop. After one that could not be caught, the shell may have changed the modes.
pub fn take_again() {
    if USE.load(SeqCst) == 0 || is_in(Use::Line) && !IS_GIVEN_BACK.load(SeqCst) {
        return;
    }
    // In the background, this stops the job again until it has the terminal.
    if OWN.apply() {
        IS_GIVEN_BACK.store(false, SeqCst);
        send(ENTER, ENTER_LINE);
    }
}

pub fn is_given_back() -> bool {
    IS_GIVEN_BACK.load(SeqCst)
}

/// Writes a frame, unless the terminal has been given back.
pub fn write(mut bytes: &[u8]) -> io::Result<()> {
    while !bytes.is_empty() && !is_given_back() {
        match write_some(bytes) {
            Ok(count) => bytes = &bytes[count..],
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            // Another program has left the terminal so.
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => _ = can_write(-1),
            Err(error) => {
                hang_up::end_if_gone();
                return Err(error);
            }
        }
    }
    Ok(())
}

/// A terminal that is not the controlling one has no background.
pub fn is_in_foreground() -> bool {
    // SAFETY: neither takes a pointer.
    let (foreground, own) = unsafe { (libc::tcgetpgrp(STDIN_FILENO), libc::getpgrp()) };
    foreground <= 0 || foreground == own
}

/// The terminal may be gone, and there is nowhere to say so.
fn send(for_screen: &str, for_line: &str) {
    let text = match () {
        () if is_in(Use::Screen) => for_screen,
        () if is_in(Use::Line) && OWN.is_raw() => for_line,
        () => "",
    };
    let mut bytes = text.as_bytes();
    while !bytes.is_empty() && can_write(PATIENCE_MILLISECONDS) {
        let Ok(count) = write_some(bytes) else { return };
        bytes = &bytes[count..];
    }
}

/// Standard output would send each line by itself, and has a lock.
fn write_some(bytes: &[u8]) -> io::Result<usize> {
    // SAFETY: the pointer and the length are a slice's.
    let count = unsafe { libc::write(STDOUT_FILENO, bytes.as_ptr().cast(), bytes.len()) };
    usize::try_from(count).map_err(|_| io::Error::last_os_error())
}

fn can_write(milliseconds: i32) -> bool {
    let mut output = libc::pollfd { fd: STDOUT_FILENO, events: libc::POLLOUT, revents: 0 };
    // SAFETY: the pointer is to one `pollfd`.
    unsafe { libc::poll(&mut output, 1, milliseconds) != 0 }
}

impl Settings {
    const fn new() -> Settings {
        Settings(UnsafeCell::new(MaybeUninit::zeroed()))
    }

    fn pointer(&self) -> *mut termios {
        self.0.get().cast()
    }

    fn read(&self) -> bool {
        // SAFETY: the pointer is to one `termios`.
        unsafe { libc::tcgetattr(STDIN_FILENO, self.pointer()) == 0 }
    }

    /// What has been typed ahead is kept.
    fn apply(&self) -> bool {
        // SAFETY: the pointer is to one `termios`.
        unsafe { libc::tcsetattr(STDIN_FILENO, libc::TCSANOW, self.pointer()) == 0 }
    }

    fn is_raw(&self) -> bool {
        // SAFETY: the pointer is to one `termios`, for which any bits are valid.
        unsafe { (*self.pointer()).c_lflag & libc::ICANON == 0 }
    }
}
