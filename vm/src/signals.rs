//! What other threads and signal handlers share with the interpreter.

use std::sync::Arc;
use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering};

pub(crate) const INTERRUPT: u8 = 1;
pub(crate) const SAMPLE: u8 = 2;
pub(crate) const MIGRATION: u8 = 4;

pub(crate) const TIMER: u8 = 8;

#[derive(Default)]
pub(crate) struct Signals {
    /// Calls and jumps stop to poll when their frame is at or above this address, so that one
    /// comparison serves both the stack's growth and, when it is zero, a pending signal.
    limit: AtomicUsize,
    pending: AtomicU8,
    pub bell: tool_host::Bell,
}

impl Signals {
    #[inline(always)]
    pub fn limit(&self) -> usize {
        self.limit.load(Ordering::Relaxed)
    }

    pub fn set_limit(&self, address: usize) {
        self.limit.store(address, Ordering::SeqCst);
        if self.pending.load(Ordering::SeqCst) != 0 {
            self.limit.store(0, Ordering::SeqCst);
        }
    }

    pub fn raise(&self, signal: u8) {
        self.pending.fetch_or(signal, Ordering::SeqCst);
        self.limit.store(0, Ordering::SeqCst);
    }

    /// The same, for a VM that may be asleep.
    pub fn raise_and_wake(&self, signal: u8) {
        self.raise(signal);
        self.bell.wake();
    }

    /// Whether a long primitive should give way.
    pub fn is_interrupted(&self) -> bool {
        self.pending.load(Ordering::SeqCst) & (INTERRUPT | TIMER) != 0
    }

    pub fn is_pending(&self, signal: u8) -> bool {
        self.pending.load(Ordering::Relaxed) & signal != 0
    }

    pub fn take(&self) -> u8 {
        self.pending.swap(0, Ordering::SeqCst)
    }
}

/// Interrupts a VM. It only writes to atomics and a descriptor, so a signal handler may use it.
#[derive(Clone)]
pub struct Interrupter(pub(crate) Arc<Signals>);

impl Interrupter {
    /// Has the running process send `Tool interrupt: #break`.
    pub fn interrupt(&self) {
        self.0.raise_and_wake(INTERRUPT);
    }

    /// A terminal calls this when it has an event, since the VM may be waiting for other things too.
    pub fn wake(&self) {
        self.0.bell.wake();
    }

    /// Whether the last interrupt has yet to be delivered.
    pub fn is_pending(&self) -> bool {
        self.0.is_pending(INTERRUPT)
    }
}
