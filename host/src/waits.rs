//! Waits that block nobody.
//!
//! A primitive that cannot go on names a [`Ticket`], and gives up with nothing changed. The scheduler runs other
//! processes until that ticket is rung, by a descriptor or by a thread, and then tries the primitive again.
//! A ticket may be rung for nothing, so the primitive looks each time.

use std::io;
use std::os::fd::{AsRawFd, BorrowedFd, OwnedFd, RawFd};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use mio::unix::SourceFd;
use mio::{Events, Interest, Poll, Token, Waker};
use rustc_hash::{FxHashMap, FxHashSet};
use rustix::event::{PollFd, PollFlags, Timespec};

const WAKER: Token = Token(usize::MAX);
/// While processes keep one another busy, descriptors are looked at only so often.
const BUSY_INTERVAL: Duration = Duration::from_micros(500);
/// How long to pause between looks where the system has nothing better to give.
const NAP: Duration = Duration::from_millis(10);

/// A descriptor, or a negative number for anything else. It fits in a SmallInteger.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ticket(pub i32);

/// How other threads reach a VM that may be asleep.
#[derive(Clone, Default)]
pub struct Bell(Arc<Shared>);

#[derive(Default)]
struct Shared {
    waker: OnceLock<Waker>,
    rung: Mutex<FxHashSet<Ticket>>,
    has_rung: AtomicBool,
}

/// Sleeps for at most so long, or until the [`Waits::descriptor`] becomes ready. It answers false if it would rather not.
pub type Sleeper = Box<dyn FnMut(Option<Duration>) -> bool>;

pub struct Waits {
    sleeper: Option<Sleeper>,
    bell: Bell,
    /// Made when it is first needed.
    poll: Option<(Poll, Events)>,
    watched: FxHashMap<RawFd, Interest>,
    last_look: Option<Instant>,
    tickets: i32,
    /// What the primitive that has just given up is waiting for.
    pub wanted: Option<Ticket>,
}

/// The answer of some work that a thread is doing.
pub(crate) struct Job<T> {
    pub ticket: Ticket,
    answer: Arc<Mutex<Option<T>>>,
}

/// No lock here guards anything that a panic could leave half done.
pub fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Bell {
    /// Ends a sleep. It only writes to a descriptor, so a signal handler may use it.
    pub fn wake(&self) {
        self.0.waker.get().map(Waker::wake);
    }

    pub fn ring(&self, ticket: Ticket) {
        self.note(ticket);
        self.wake();
    }

    fn note(&self, ticket: Ticket) {
        locked(&self.0.rung).insert(ticket);
        self.0.has_rung.store(true, Ordering::SeqCst);
    }
}

impl Waits {
    pub fn new(bell: Bell) -> Waits {
        Waits {
            sleeper: None,
            bell,
            poll: None,
            watched: FxHashMap::default(),
            last_look: None,
            tickets: 0,
            wanted: None,
        }
    }

    pub fn bell(&self) -> Bell {
        self.bell.clone()
    }

    /// It becomes ready to read whenever there is news.
    pub fn descriptor(&mut self) -> io::Result<OwnedFd> {
        // SAFETY: the poll keeps its descriptor open for longer than this call.
        unsafe { BorrowedFd::borrow_raw(self.start()?.as_raw_fd()) }.try_clone_to_owned()
    }

    /// For another loop of events, which then runs while the VM sleeps.
    pub fn sleep_by(&mut self, sleeper: Sleeper) {
        self.sleeper = Some(sleeper);
    }

    pub fn new_ticket(&mut self) -> Ticket {
        // Whoever rings it must find the waker there.
        _ = self.start();
        self.tickets = self.tickets % (1 << 29) + 1;
        Ticket(-self.tickets)
    }

    /// Whether anything has ever been waited for.
    pub fn has_started(&self) -> bool {
        self.tickets > 0 || !self.watched.is_empty()
    }

    /// The tickets that have been rung since they were last taken.
    pub fn take_rung(&mut self) -> FxHashSet<Ticket> {
        if !self.watched.is_empty() && self.last_look.is_none_or(|it| it.elapsed() > BUSY_INTERVAL) {
            self.look();
        }
        let Shared { rung, has_rung, .. } = &*self.bell.0;
        if has_rung.swap(false, Ordering::SeqCst) {
            std::mem::take(&mut locked(rung))
        } else {
            Default::default()
        }
    }

    /// Until the time is up or the bell is heard, unless `is_over` already. It may end sooner.
    pub fn sleep(&mut self, timeout: Option<Duration>, is_over: impl FnOnce() -> bool) {
        let Ok(poll) = self.start().map(Poll::as_raw_fd) else {
            return std::thread::sleep(timeout.unwrap_or(NAP).min(NAP));
        };
        if is_over() {
            return;
        }
        if self.sleeper.as_mut().is_some_and(|sleeper| sleeper(timeout)) {
            return self.look();
        }
        // The poll's own wait counts in milliseconds.
        let timeout = timeout.and_then(|it| Timespec::try_from(it).ok());
        // SAFETY: the poll keeps its descriptor open for longer than this call.
        let descriptor = unsafe { BorrowedFd::borrow_raw(poll) };
        if rustix::event::poll(&mut [PollFd::new(&descriptor, PollFlags::IN)], timeout.as_ref()) != Ok(0) {
            self.look();
        }
    }

    /// The ticket that is rung once, when the descriptor is ready.
    pub(crate) fn watch(&mut self, descriptor: RawFd, interest: Interest) -> Ticket {
        let before = self.watched.get(&descriptor).copied();
        let interest = before.map_or(interest, |it| it | interest);
        let (source, token) = (&mut SourceFd(&descriptor), Token(descriptor as usize));
        let registered = self.start().and_then(|poll| match before {
            Some(_) => poll.registry().reregister(source, token, interest),
            None => poll.registry().register(source, token, interest),
        });
        if registered.is_ok() {
            self.watched.insert(descriptor, interest);
        } else {
            std::thread::sleep(NAP);
            self.bell.ring(Ticket(descriptor));
        }
        Ticket(descriptor)
    }

    /// Precedes the closing of a descriptor, and wakes whoever waits for it.
    pub(crate) fn release(&mut self, descriptor: RawFd) {
        if let Some(((poll, _), _)) = self.poll.as_ref().zip(self.watched.remove(&descriptor)) {
            _ = poll.registry().deregister(&mut SourceFd(&descriptor));
            self.bell.note(Ticket(descriptor));
        }
    }

    /// For work that the system can only do by blocking.
    pub(crate) fn start_job<T: Send + 'static>(
        &mut self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> io::Result<Job<T>> {
        let (ticket, bell, answer) = (self.new_ticket(), self.bell(), Arc::new(Mutex::new(None)));
        let own = answer.clone();
        crate::this_process::spawn_unheeding("job", move || {
            let result = work();
            *locked(&own) = Some(result);
            bell.ring(ticket);
        })?;
        Ok(Job { ticket, answer })
    }

    fn start(&mut self) -> io::Result<&Poll> {
        let made = match self.poll.take() {
            Some(made) => made,
            None => {
                let poll = Poll::new()?;
                _ = self.bell.0.waker.set(Waker::new(poll.registry(), WAKER)?);
                (poll, Events::with_capacity(1024))
            }
        };
        Ok(&self.poll.insert(made).0)
    }

    fn look(&mut self) {
        let Some((poll, events)) = &mut self.poll else { return };
        self.last_look = Some(Instant::now());
        if poll.poll(events, Some(Duration::ZERO)).is_ok() {
            if events.iter().count() == events.capacity() {
                // There may be more, which a sleeper that waits for a change would miss.
                self.bell.wake();
            }
            let ready = Vec::from_iter(events.iter().map(|it| it.token()).filter(|&it| it != WAKER));
            ready.into_iter().for_each(|token| self.release(token.0 as RawFd));
        }
    }
}

impl<T> Job<T> {
    pub fn is_done(&self) -> bool {
        locked(&self.answer).is_some()
    }

    pub fn take(&self) -> Option<T> {
        locked(&self.answer).take()
    }
}
