//! Waiting for the write lock, in order of arrival.
//!
//! A waiter locks one byte, whose place tells when it came and when it last looked. It takes the write
//! lock only if nobody who came earlier has looked lately. So a waiter that is stopped, or busy with
//! other work, is passed over, and has its place again when it comes back.
//!
//! Handing the lock on costs a wake-up and a refresh. So for a *spell* after its turn has come, a run may
//! take the lock again without queueing. One that does so says when its spell ends, and the others sleep.

use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use super::disk::Disk;
use super::locks::{QUEUE, SPELLS, Writer, byte};
use crate::error::Problem;
use crate::file_system::Lock;
use crate::{Error, Result};

/// How long a transaction is waited for, unless the user says otherwise.
const USUAL_WAIT: Duration = Duration::from_secs(30);
const SPELL: Duration = Duration::from_millis(8);
/// A place is the microsecond of arrival and then the millisecond of the last look, each cut short.
const LOOK_BITS: u32 = 20;
const LOOKS: u64 = 1 << LOOK_BITS;
const ARRIVALS: u64 = (QUEUE.end - QUEUE.start) >> LOOK_BITS;
const SPELL_ENDS: u64 = SPELLS.end - SPELLS.start;
/// In milliseconds: how often a waiter shows that it is there, and how long others believe it.
const RENEWAL: u64 = 6;
const BELIEF: u64 = 40;
/// Each look slows the holder. The first in line pauses so long, and the others more for each one ahead.
const SHORTEST_PAUSE: Duration = Duration::from_micros(60);
const PAUSE_PER_WAITER: Duration = Duration::from_micros(300);
const LONGEST_PAUSE: Duration = SPELL;

/// One user's standing in the queue.
#[derive(Default)]
pub struct Queuer {
    ticket: Option<Ticket>,
    /// When its turn last came by way of the queue, and whether it has said when that spell ends.
    spell: Option<(Instant, bool)>,
    /// When it last took the lock within a spell, and whether it was doing so until that ended.
    last_again: Option<Instant>,
    is_busy: bool,
}

struct Ticket {
    place: u64,
    /// How many were ahead at the last look, and since when the lock might have come free.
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

impl Queuer {
    /// Takes the write lock, or answers how long to pause before asking again.
    pub fn ask(&mut self, disk: &Disk, request: Request) -> Result<Option<Duration>> {
        if let Some((start, is_told)) = self.spell.take() {
            if let Some(left) = SPELL.checked_sub(start.elapsed())
                && disk.lock_writer(request.is_transaction)?.is_none()
            {
                self.spell = Some((start, is_told || disk.tell_spell(left)));
                self.last_again = Some(Instant::now());
                return Ok(None);
            }
            self.is_busy = self.last_again.take().is_some_and(|last| last.elapsed() < SPELL / 4);
            if is_told {
                disk.device.unlock(SPELLS);
            }
        }
        let answer = self.try_in_order(disk, request);
        if !matches!(answer, Ok(Some(_))) {
            self.leave(disk);
            self.spell = answer.is_ok().then(|| (Instant::now(), self.is_busy && disk.tell_spell(SPELL)));
        }
        answer
    }

    pub fn leave(&mut self, disk: &Disk) {
        if let Some(ticket) = self.ticket.take() {
            disk.device.unlock(byte(ticket.place));
        }
    }

    pub fn is_next(&self) -> bool {
        self.ticket.as_ref().is_some_and(|ticket| ticket.ahead == 0)
    }

    fn try_in_order(&mut self, disk: &Disk, request: Request) -> Result<Option<Duration>> {
        let (now, arrival) = (place_now(), |place: u64| place - place % LOOKS);
        let ahead =
            disk.waiters_before(self.ticket.as_ref().map_or(QUEUE.end, |it| arrival(it.place)), now)?;
        let is_late = request.waited >= request.wait.unwrap_or(USUAL_WAIT);
        // One who is about to give up takes a free lock out of turn, so that a refusal has a name in it.
        let writer = match ahead == 0 || is_late {
            true => match disk.lock_writer(request.is_transaction)? {
                None => return Ok(None),
                writer => writer,
            },
            false if request.is_transaction => None,
            false => disk.writer()?,
        };
        let never_waits = !request.is_transaction && request.wait.is_none();
        if let Some(writer) = writer.filter(|writer| is_late || never_waits && !writer.is_transaction) {
            return Err(disk.locked_by(writer));
        }

        let is_new = self.ticket.is_none();
        let ticket = self.ticket.get_or_insert_with(|| Ticket { place: now, ahead, moved: Instant::now() });
        if is_new || age(ticket.place, now) >= RENEWAL {
            let place = arrival(ticket.place) + now % LOOKS;
            disk.try_lock(Lock::Shared, byte(place))?;
            if !is_new {
                disk.device.unlock(byte(ticket.place));
            }
            ticket.place = place;
        }
        let spell_left = disk.spell_left()?;
        if std::mem::replace(&mut ticket.ahead, ahead) != ahead || spell_left.is_some() {
            ticket.moved = Instant::now() + spell_left.unwrap_or_default();
        }
        let usual = PAUSE_PER_WAITER * ahead as u32 + ticket.moved.elapsed() / 16;
        let pause = match spell_left {
            // The run may stop early, so the lock is never left idle for much longer than it has been used.
            Some(left) if ahead == 0 => left.min(SPELL / 8 + 2 * (SPELL - left)),
            Some(left) => left + SPELL / 4,
            None => usual,
        };
        Ok(Some(pause.clamp(SHORTEST_PAUSE, LONGEST_PAUSE)))
    }
}

impl Disk {
    pub fn wait_for_lock(&self, wait: Option<Duration>) -> Result<()> {
        let (mut queuer, start) = (Queuer::default(), Instant::now());
        while let Some(pause) =
            queuer.ask(self, Request { is_transaction: false, wait, waited: start.elapsed() })?
        {
            std::thread::sleep(pause);
        }
        Ok(())
    }

    /// How many others wait.
    pub fn waiters(&self) -> Result<usize> {
        self.waiters_before(QUEUE.end, place_now())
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

    fn tell_spell(&self, left: Duration) -> bool {
        let end = SPELLS.start + (microseconds() + left.as_micros() as u64) % SPELL_ENDS;
        self.try_lock(Lock::Shared, byte(end)).is_ok()
    }

    fn spell_left(&self) -> Result<Option<Duration>> {
        let now = SPELLS.start + microseconds() % SPELL_ENDS;
        let ends = self.rivals(now..SPELLS.end.min(now + SPELL.as_micros() as u64))?;
        Ok(ends.iter().map(|lock| Duration::from_micros(lock.start - now)).max())
    }

    fn locked_by(&self, Writer { process, is_transaction }: Writer) -> Error {
        let doing = if is_transaction { ", which is in a transaction" } else { "" };
        Error::Locked(Problem::new(&self.path, format_args!("process {process}{doing}")))
    }
}

fn microseconds() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |it| it.as_micros() as u64)
}

fn place_now() -> u64 {
    let now = microseconds();
    QUEUE.start + ((now % ARRIVALS) << LOOK_BITS) + now / 1000 % LOOKS
}

/// Milliseconds from a place's last look to another's.
fn age(place: u64, now: u64) -> u64 {
    now.wrapping_sub(place) % LOOKS
}
