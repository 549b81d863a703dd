//! Waiting for the write lock, in order of arrival.
//!
//! A waiter locks one byte, whose place tells when it came and when it last looked. It takes the write
//! lock only if nobody who came earlier has looked lately. So a waiter that is stopped, or busy with
//! other work, is passed over, and has its place again when it comes back.

use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use super::disk::Disk;
use super::locks::{QUEUE, Writer, byte};
use crate::error::Problem;
use crate::file_system::Lock;
use crate::{Error, Result};

/// How long a transaction is waited for, unless the user says otherwise.
const USUAL_WAIT: Duration = Duration::from_secs(30);
/// A place is the microsecond of arrival and then the millisecond of the last look, each cut short.
const LOOK_BITS: u32 = 20;
const LOOKS: u64 = 1 << LOOK_BITS;
const ARRIVALS: u64 = (QUEUE.end - QUEUE.start) >> LOOK_BITS;
/// In milliseconds: how often a waiter shows that it is there, and how long others believe it.
const RENEWAL: u64 = 8;
const BELIEF: u64 = 40;
/// The first in line looks this often, and less often the longer it has been first.
const SHORTEST_PAUSE: Duration = Duration::from_micros(10);
const LONGEST_PAUSE: Duration = Duration::from_millis(4);
/// The others pause so long for each one ahead of them, which is less than any commit takes.
const PAUSE_PER_WAITER: Duration = Duration::from_micros(100);

/// A place in the queue.
pub struct Ticket {
    place: u64,
    /// How many were ahead at the last look, and since when.
    ahead: usize,
    moved: Instant,
}

/// What is wanted of the write lock.
#[derive(Clone, Copy)]
pub struct Request {
    pub is_transaction: bool,
    /// How long it may wait, and how long it has.
    pub wait: Option<Duration>,
    pub waited: Duration,
}

impl Disk {
    /// Takes the write lock, or answers how long to pause before asking again with the same `ticket`.
    pub fn ask_for_lock(&self, request: Request, ticket: &mut Option<Ticket>) -> Result<Option<Duration>> {
        let answer = self.try_in_order(request, ticket);
        if !matches!(answer, Ok(Some(_))) {
            self.leave_queue(ticket);
        }
        answer
    }

    pub fn wait_for_lock(&self, wait: Option<Duration>) -> Result<()> {
        let (mut ticket, start) = (None, Instant::now());
        let request = || Request { is_transaction: false, wait, waited: start.elapsed() };
        while let Some(pause) = self.ask_for_lock(request(), &mut ticket)? {
            std::thread::sleep(pause);
        }
        Ok(())
    }

    pub fn leave_queue(&self, ticket: &mut Option<Ticket>) {
        if let Some(ticket) = ticket.take() {
            self.device.unlock(byte(ticket.place));
        }
    }

    /// How many others wait.
    pub fn waiters(&self) -> Result<usize> {
        self.waiters_before(QUEUE.end, place_now())
    }

    fn try_in_order(&self, request: Request, ticket: &mut Option<Ticket>) -> Result<Option<Duration>> {
        let now = place_now();
        let arrival = |place: u64| place - place % LOOKS;
        let ahead = self.waiters_before(ticket.as_ref().map_or(QUEUE.end, |it| arrival(it.place)), now)?;
        let is_late = request.waited >= request.wait.unwrap_or(USUAL_WAIT);
        // One who is about to give up takes a free lock out of turn, so that a refusal has a name in it.
        let writer = match ahead == 0 || is_late {
            true => match self.lock_writer(request.is_transaction)? {
                None => return Ok(None),
                writer => writer,
            },
            false if request.is_transaction => None,
            false => self.writer()?,
        };
        let never_waits = !request.is_transaction && request.wait.is_none();
        if let Some(writer) = writer.filter(|writer| is_late || never_waits && !writer.is_transaction) {
            return Err(self.locked_by(writer));
        }

        let is_new = ticket.is_none();
        let ticket = ticket.get_or_insert_with(|| Ticket { place: now, ahead, moved: Instant::now() });
        if is_new || age(ticket.place, now) >= RENEWAL {
            let place = arrival(ticket.place) + now % LOOKS;
            self.try_lock(Lock::Shared, byte(place))?;
            if !is_new {
                self.device.unlock(byte(ticket.place));
            }
            ticket.place = place;
        }
        if std::mem::replace(&mut ticket.ahead, ahead) != ahead {
            ticket.moved = Instant::now();
        }
        let pause = PAUSE_PER_WAITER * ahead as u32 + ticket.moved.elapsed() / 16;
        Ok(Some(pause.clamp(SHORTEST_PAUSE, LONGEST_PAUSE)))
    }

    fn waiters_before(&self, end: u64, now: u64) -> Result<usize> {
        let mut places: Vec<_> =
            self.rivals(QUEUE.start..end)?.into_iter().map(|lock| lock.end - 1).collect();
        // A waiter may have looked since `now`, and holds two bytes while it renews.
        places.retain(|&place| age(place, now + BELIEF) < 2 * BELIEF);
        places.sort_unstable();
        places.dedup_by_key(|place| *place / LOOKS);
        Ok(places.len())
    }

    fn locked_by(&self, Writer { process, is_transaction }: Writer) -> Error {
        let doing = if is_transaction { ", which is in a transaction" } else { "" };
        Error::Locked(Problem::new(&self.path, format_args!("process {process}{doing}")))
    }
}

fn place_now() -> u64 {
    let microseconds = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |it| it.as_micros() as u64);
    QUEUE.start + ((microseconds % ARRIVALS) << LOOK_BITS) + microseconds / 1000 % LOOKS
}

/// Milliseconds from a place's last look to another's.
fn age(place: u64, now: u64) -> u64 {
    now.wrapping_sub(place) % LOOKS
}
