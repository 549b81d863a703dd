//! A signal at a set time, for code that must be stopped if it does not end.

use std::io;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Instant;

use crate::signals::Signals;

pub struct Watchdog(Arc<(Mutex<Option<Instant>>, Condvar)>);

impl Watchdog {
    /// Starts a thread, which sleeps until there is a deadline.
    pub fn start(signals: Arc<Signals>, signal: u8) -> io::Result<Watchdog> {
        let watchdog = Watchdog(Arc::default());
        let shared = watchdog.0.clone();
        tool_host::spawn_unheeding("watchdog", move || {
            let (deadline, changed) = &*shared;
            let mut deadline = deadline.lock().unwrap_or_else(PoisonError::into_inner);
            loop {
                if deadline.take_if(|time| *time <= Instant::now()).is_some() {
                    signals.raise_and_wake(signal);
                }
                deadline = match deadline.map(|time| time.saturating_duration_since(Instant::now())) {
                    Some(left) => {
                        changed.wait_timeout(deadline, left).unwrap_or_else(PoisonError::into_inner).0
                    }
                    None => changed.wait(deadline).unwrap_or_else(PoisonError::into_inner),
                };
            }
        })?;
        Ok(watchdog)
    }

    /// Replaces the deadline. Once this has returned, the old one raises no signal.
    pub fn set(&self, time: Option<Instant>) {
        let (deadline, changed) = &*self.0;
        *deadline.lock().unwrap_or_else(PoisonError::into_inner) = time;
        if time.is_some() {
            changed.notify_one();
        }
    }
}
