//! Choosing the newest snapshot that can be trusted, from what the header says.

use std::sync::Arc;

use super::disk::Disk;
use super::lineage::Lineage;
use super::superblock::{HEADER_BYTES, Header, Signature, Superblock};
use super::{MAX_ATTEMPTS, Purpose};
use crate::error::Problem;
use crate::{Error, Result};

/// A superblock, and how it stands in the file.
#[derive(Clone)]
pub struct Head {
    pub superblock: Superblock,
    pub slot: usize,
    pub is_marked: bool,
    /// The other slot may name a snapshot that must not be opened, so it is reset before any write.
    pub unsettled: bool,
    pub next_number: u64,
    /// While the header has this signature, nothing is newer.
    pub signature: Option<Signature>,
}

impl Head {
    /// Of a file that has no snapshot yet.
    pub fn blank(keep: u32) -> Head {
        let (snapshot, free_log, lineage): (_, _, Lineage) = Default::default();
        let superblock = Superblock { snapshot, keep, end: HEADER_BYTES, history: None, free_log, lineage };
        Head { superblock, slot: 0, is_marked: false, unsettled: false, next_number: 1, signature: None }
    }

    /// Answers the damage that it has worked around, too.
    pub fn choose(disk: &Arc<Disk>, header: &Header, purpose: Purpose) -> Result<(Head, Vec<Error>)> {
        let (size, (newest_slot, newest)) = (disk.size()?, header.newest());
        let state = state_of_newest(disk, header)?;
        let mut candidates = header.newest_first().skip(usize::from(state != State::Durable)).peekable();
        let best = candidates.peek().map_or(newest, |&(_, head)| head);
        let cut = || {
            format!(
                "the file is cut off at byte {size}, and snapshot {} needs {}",
                best.snapshot.number, best.end
            )
        };
        let usable = |(_, head): &(usize, &Superblock)| purpose == Purpose::Everything || head.end <= size;
        let (slot, head) = candidates.find(usable).ok_or_else(|| Error::damaged(&disk.path, cut()))?;
        let (number, mut notices) = (head.snapshot.number, Vec::new());
        if header.slots[1 - slot].is_none() {
            let at = (1 - slot) as u64 * HEADER_BYTES / 2;
            notices.push(format!(
                "its header at byte {at} is unreadable, so any snapshot after {number} is lost"
            ));
        }
        if head != best {
            notices.push(format!("{}, so the earlier snapshot {number} was opened", cut()));
        } else if head.end > size {
            notices.push(cut());
        }
        let head = Head {
            superblock: head.clone(),
            slot,
            is_marked: header.is_marked[slot],
            unsettled: slot != newest_slot,
            next_number: newest.snapshot.number + 1,
            signature: (state != State::BeingCommitted).then_some(header.signature),
        };
        Ok((head, notices.into_iter().map(|detail| Error::damaged(&disk.path, detail)).collect()))
    }

    pub fn number(&self) -> u64 {
        self.superblock.snapshot.number
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Durable,
    BeingCommitted,
    /// The power failed before its sync had returned.
    Torn,
}

/// Unless that is `Durable`, the other slot has the snapshot before.
fn state_of_newest(disk: &Disk, header: &Header) -> Result<State> {
    let (slot, newest) = header.newest();
    let follows_other =
        header.slots[1 - slot].as_ref().is_some_and(|it| it.snapshot.number < newest.snapshot.number);
    if header.is_marked[slot] || !follows_other {
        return Ok(State::Durable);
    }
    if disk.is_committing(newest.snapshot.number)? {
        return Ok(State::BeingCommitted);
    }
    for write in &newest.lineage.unsynced {
        if !write.is_whole(disk).map_err(|cause| Error::reading(&disk.path, cause))? {
            return Ok(State::Torn);
        }
    }
    if newest.lineage.is_shared {
        // Its writer may have been killed before the sync. If this one fails, so will the next writer's.
        _ = disk.sync();
    }
    Ok(State::Durable)
}

/// Runs `attempt` until the header is the same after it as before.
pub fn steadily<T>(disk: &Disk, mut attempt: impl FnMut(&Header) -> Result<T>) -> Result<T> {
    let mut header = Header::read(disk)?;
    for _ in 0..MAX_ATTEMPTS {
        let (slot, newest) = header.newest();
        let is_committing =
            || Result::Ok(!header.is_marked[slot] && disk.is_committing(newest.snapshot.number)?);
        let (was_committing, result) = (is_committing()?, attempt(&header));
        // Once that commit is done, the next may let go of the snapshot before it.
        if was_committing && !is_committing()? {
            header = Header::read(disk)?;
            continue;
        }
        if Header::signature(disk) == Some(header.signature) {
            return result;
        }
        // A header that is cut short has no signature.
        if std::mem::replace(&mut header, Header::read(disk)?) == header {
            return result;
        }
    }
    Err(Error::Locked(Problem::new(&disk.path, "a writer that saves without a pause")))
}
