//! The line on a terminal that shows how far the reading of a long file has got.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::patient::Patient;

/// Work that ends sooner shows nothing, and nor does work that keeps printing lines of its own.
const PATIENCE: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(100);
const BAR_WIDTH: u64 = 20;
/// With the bar, this fits in 60 columns.
const NAME_WIDTH: usize = 22;

#[derive(Default)]
pub(crate) struct Progress {
    /// When the line may next be drawn.
    due: Option<Instant>,
    is_shown: bool,
}

impl Progress {
    pub fn show(&mut self, name: &str, done: u64, total: u64) {
        let now = Instant::now();
        if now < *self.due.get_or_insert(now + PATIENCE) {
            return;
        }
        self.due = Some(now + INTERVAL);
        if !is_watched() {
            return;
        }
        let name = name.rsplit('/').next().unwrap_or(name).chars().take(NAME_WIDTH);
        let name = tool_lang::printable(
            &name.map(|it| if it.is_whitespace() { ' ' } else { it }).collect::<String>(),
        );
        let part = |whole: u64| {
            (u128::from(done.min(total)) * u128::from(whole) / u128::from(total.max(1))) as usize
        };
        let (bar, width) = ("#".repeat(part(BAR_WIDTH)), BAR_WIDTH as usize);
        // Wrapping is off while it is drawn, so that a narrow window still has one line to erase.
        draw(&format!("\r\x1b[?7lreading {name} [{bar:width$}] {}%\x1b[K\x1b[?7h", part(100)));
        self.is_shown = true;
    }

    /// Erases the line, which then stays away for a while.
    #[inline]
    pub fn clear(&mut self) {
        self.due = None;
        if std::mem::take(&mut self.is_shown) {
            draw("\r\x1b[K");
        }
    }
}

/// Whether standard error is a terminal that can erase a line, and this is the job in front of it.
fn is_watched() -> bool {
    // SAFETY: neither call takes a pointer.
    let is_in_front = || unsafe { libc::tcgetpgrp(libc::STDERR_FILENO) == libc::getpgrp() };
    io::stderr().is_terminal() && std::env::var_os("TERM").is_none_or(|it| it != "dumb") && is_in_front()
}

fn draw(text: &str) {
    _ = Patient(io::stderr().lock()).write_all(text.as_bytes());
}
