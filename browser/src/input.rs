//! The thread that reads the terminal. It queues events for the VM, and turns a Ctrl-C that the VM
//! is too busy to take into an interrupt.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex};
use tool_vm::Interrupter;
use tool_vm::terminal::Event;

use crate::keyboard::{self, Heard};
use crate::sequences::Decoder;
use crate::signals;

/// A VM that takes no event for so long is running code, and not just catching up with the keys.
const PATIENCE: Duration = Duration::from_millis(50);

pub struct Input {
    shared: Arc<Shared>,
    thread: JoinHandle<()>,
}

struct Shared {
    queue: Mutex<Queue>,
    changed: Condvar,
    interrupter: Interrupter,
}

#[derive(Default)]
struct Queue {
    events: VecDeque<io::Result<Event>>,
    vm_is_waiting: bool,
    stopping: bool,
}

impl Input {
    /// `typed` has been read from the terminal already.
    pub fn start(interrupter: Interrupter, typed: Vec<u8>) -> io::Result<Input> {
        let shared = Arc::new(Shared { queue: Mutex::default(), changed: Condvar::new(), interrupter });
        let (own, mut bell) = (shared.clone(), signals::bell()?);
        // It may have rung while nobody listened.
        _ = bell.read_to_end(&mut Vec::new());
        let thread = thread::Builder::new().name("input".into());
        Ok(Input { shared, thread: signals::deferring(|| thread.spawn(move || own.read(bell, typed)))? })
    }

    pub fn next(&self, timeout: Option<Duration>) -> io::Result<Option<Event>> {
        let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        let Shared { queue, changed, interrupter } = &*self.shared;
        let mut queue = queue.lock();
        let is_idle = |queue: &mut Queue| queue.events.is_empty() && !interrupter.is_pending();
        queue.vm_is_waiting = true;
        match deadline {
            Some(deadline) => drop(changed.wait_while_until(&mut queue, is_idle, deadline)),
            None => changed.wait_while(&mut queue, is_idle),
        }
        queue.vm_is_waiting = false;
        changed.notify_all();
        queue.events.pop_front().transpose()
    }
}

impl Drop for Input {
    /// Ends the thread, so that another reader can have the terminal.
    fn drop(&mut self) {
        self.shared.queue.lock().stopping = true;
        signals::ring();
        // Another program may have taken the bytes that it is about to read, so it is not joined.
        let deadline = Instant::now() + 10 * PATIENCE;
        while !self.thread.is_finished() && Instant::now() < deadline {
            thread::sleep(Duration::from_micros(200));
        }
    }
}

impl Shared {
    fn read(&self, bell: &UnixStream, typed: Vec<u8>) {
        let (mut decoder, mut heard) = (Decoder::default(), Ok(Heard::Bytes(typed)));
        loop {
            let events = match heard {
                Ok(Heard::Bytes(bytes)) => decoder.feed(&bytes),
                Ok(Heard::Silence) => decoder.give_up_waiting(),
                Ok(Heard::Bell) => vec![Event::Resize],
                Err(error) => return self.deliver(Err(error)),
            };
            events.into_iter().for_each(|event| self.deliver(Ok(event)));
            if self.queue.lock().stopping {
                return;
            }
            heard = keyboard::listen(Some(bell), decoder.patience());
        }
    }

    fn deliver(&self, event: io::Result<Event>) {
        let is_break = matches!(&event, Ok(Event::Key(key)) if key == "Ctrl-C");
        let mut queue = self.queue.lock();
        queue.events.push_back(event);
        self.interrupter.wake();
        self.changed.notify_all();
        while is_break && !queue.events.is_empty() && !queue.stopping {
            if self.changed.wait_for(&mut queue, PATIENCE).timed_out()
                && !queue.vm_is_waiting
                && !queue.stopping
            {
                // Keys typed at code that was running are not meant for the debugger.
                queue.events.retain(|event| matches!(event, Ok(Event::Resize)));
                self.interrupter.interrupt();
                break;
            }
        }
    }
}
