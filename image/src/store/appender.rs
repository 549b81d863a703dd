//! Writing records into free space, and the log that keeps the free space in the file.
//!
//! Each snapshot logs what it took and gave, and also restates a slice of the whole map. The
//! slices go round in laps, and a finished lap makes every earlier record needless. So no snapshot
//! ever has to write the whole map.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::disk::Disk;
use super::extents::FreeSpace;
use super::lineage::{MOST_UNSYNCED_BYTES, MOST_WRITES, Write};
use super::record::{self, GRAIN, Label, Pointer};
use super::superblock::{FreeLogHead, HEADER_BYTES, Superblock};
use crate::Result;

const BUFFER_BYTES: usize = 256 << 10;
/// About what a small snapshot's upper nodes and lists take.
const RUN_BYTES: u64 = if cfg!(test) { 1 << 10 } else { 8 << 10 };
/// A commit puts up to this much of what it keeps rewriting in that run too.
const GATHERED_BYTES: u64 = 48 << 10;
/// To make room for such a run it lengthens the file, but only while the holes come to less than this.
const SPARE_BYTES: u64 = if cfg!(test) { 16 << 10 } else { 4 << 20 };
/// Holes that each snapshot restates, besides one for each change that it logs.
const SLICE: usize = if cfg!(test) { 4 } else { 128 };

/// Changes in one record. The decoder refuses a record that would take too much memory, so a snapshot
/// that has more writes several.
const CHANGES_PER_RECORD: usize = if cfg!(test) { 8 } else { 1 << 16 };

pub struct Appender {
    disk: Arc<Disk>,
    pub free: FreeSpace,
    /// The log's records, oldest first, and how the superblock describes them.
    pub log: VecDeque<Pointer>,
    head: FreeLogHead,
    /// What has happened to `free` since the last of them.
    changes: Vec<Change>,
    /// Records not yet handed to the device, and where they go.
    buffer: Vec<u8>,
    buffer_offset: u64,
    /// Where this snapshot's run of short-lived records has got to, or zero.
    run_end: u64,
    /// How much more of what is busy may go in that run, and whether the last table's record was busy.
    gathering: u64,
    was_busy: bool,
    has_grown: bool,
    /// What this snapshot has written, and about what the last ones did.
    written: u64,
    usual: u64,
    /// Space that is logged as free, but that this snapshot must not write to.
    held_back: Vec<Range<u64>>,
    /// This snapshot's writes, for as long as a superblock could list them.
    pub writes: Option<Vec<Write>>,
    /// The snapshot being written.
    pub number: u64,
}

/// The part of the map that the next record restates.
pub struct Slice {
    start: u64,
    /// `None` finishes the lap.
    end: Option<u64>,
}

#[derive(Serialize, Deserialize)]
struct LogRecord {
    previous: Option<Pointer>,
    changes: Vec<Change>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
struct Change {
    offset: u64,
    length: u64,
    free: bool,
}

impl Appender {
    /// With no free space before `end`, and no log.
    pub fn new(disk: &Arc<Disk>, end: u64) -> Appender {
        let (log, head, changes, buffer, held_back) = Default::default();
        let free = FreeSpace::new(end);
        Appender {
            disk: disk.clone(),
            free,
            log,
            head,
            changes,
            buffer,
            buffer_offset: 0,
            run_end: 0,
            gathering: 0,
            was_busy: false,
            has_grown: false,
            written: 0,
            usual: 2 * RUN_BYTES,
            held_back,
            writes: None,
            number: 0,
        }
    }

    pub fn load(disk: &Arc<Disk>, superblock: &Superblock) -> Result<Appender> {
        Appender::new(disk, superblock.end).caught_up(superblock)
    }

    /// Replays what others have logged since this appender's last snapshot, or else the whole log.
    pub fn caught_up(mut self, superblock: &Superblock) -> Result<Appender> {
        let (known, count) = (self.log.back().copied(), superblock.free_log.records as usize);
        let (mut records, mut next) = (Vec::new(), superblock.free_log.newest);
        while let Some(pointer) = next.filter(|_| records.len() < count && next != known) {
            let record: LogRecord = self.disk.read_value(pointer, Label::FreeLog)?;
            next = record.previous;
            records.push((pointer, record.changes));
        }
        if records.len() == count || next != known {
            self = Appender { usual: self.usual, ..Appender::new(&self.disk, superblock.end) };
        }
        self.log.drain(..(self.log.len() + records.len()).saturating_sub(count));
        (self.head, self.free.end) = (superblock.free_log, superblock.end);
        for change in records.iter().rev().flat_map(|(_, changes)| changes) {
            let range = record::extent(change.offset, change.length);
            match change.free {
                // Most only restate what is known.
                true if self.free.has_hole(range.start, range.end - range.start) => {}
                true => self.give(range),
                false => self.free.take(range),
            }
        }
        // A snapshot's records are placed after they are made, so they cannot tell of their own space.
        for (pointer, _) in records.into_iter().rev() {
            self.free.take(pointer.extent());
            self.log.push_back(pointer);
        }
        self.changes.clear();
        Ok(self)
    }

    /// Trades space for a shorter sync, in a snapshot that many more like it will follow.
    pub fn gather(&mut self) {
        self.gathering = GATHERED_BYTES;
    }

    /// What the next snapshots will replace goes in one run, since a sync waits longer for each place
    /// that it writes. What may last stays out of it, or the run's space would not come back whole.
    pub fn append(&mut self, label: Label, bytes: &[u8]) -> Result<Pointer> {
        if matches!(label, Label::Leaf(..) | Label::Node { level: 0, .. }) && !self.was_busy {
            return self.append_lasting(bytes, label.checksum(bytes), false);
        }
        let range = self.free.allocate_at(self.run_end, room_for(bytes), RUN_BYTES);
        self.run_end = range.end;
        self.write(range, bytes, label.checksum(bytes))
    }

    /// In the smallest hole that will do.
    pub fn append_snugly(&mut self, label: Label, bytes: &[u8]) -> Result<Pointer> {
        let range = self.free.allocate_at(0, room_for(bytes), 0);
        self.write(range, bytes, label.checksum(bytes))
    }

    /// A record that `is_busy` replaces a recent one, and so may not last after all.
    pub fn append_lasting(&mut self, bytes: &[u8], checksum: [u8; 8], is_busy: bool) -> Result<Pointer> {
        let room = room_for(bytes);
        self.gathering = self.gathering.saturating_sub(room);
        self.was_busy = is_busy && self.gathering > 0;
        if self.was_busy && self.run_end == 0 {
            let end = (self.free.in_holes < SPARE_BYTES).then_some(self.free.end);
            self.run_end = self.free.best_fit(self.usual).or(end).unwrap_or(0);
        }
        if !(self.was_busy && self.free.is_free_at(self.run_end, room)) {
            let range = self.free.allocate(room);
            return self.write(range, bytes, checksum);
        }
        let range = self.free.allocate_at(self.run_end, room, 0);
        self.run_end = range.end;
        self.write(range, bytes, checksum)
    }

    fn write(&mut self, range: Range<u64>, bytes: &[u8], checksum: [u8; 8]) -> Result<Pointer> {
        if range.start != self.buffer_offset + self.buffer.len() as u64 || self.buffer.len() >= BUFFER_BYTES {
            self.flush()?;
            self.buffer_offset = range.start;
        }
        self.buffer.extend_from_slice(bytes);
        self.buffer.resize((range.end - self.buffer_offset) as usize, 0);
        let pointer =
            Pointer { offset: range.start, length: bytes.len() as u32, birth: self.number, checksum };
        self.has_grown |= range.end == self.free.end;
        self.written += range.end - range.start;
        self.note(range, false);
        Ok(pointer)
    }

    pub fn flush(&mut self) -> Result<()> {
        if !self.buffer.is_empty() {
            self.disk.write_at(&self.buffer, self.buffer_offset)?;
            self.writes.take_if(|writes| {
                let bytes: u64 = writes.iter().map(|write| u64::from(write.length)).sum();
                writes.len() == MOST_WRITES || bytes + self.buffer.len() as u64 > MOST_UNSYNCED_BYTES
            });
            if let Some(writes) = &mut self.writes {
                writes.push(Write::of(&self.buffer, self.buffer_offset));
            }
            self.buffer_offset += self.buffer.len() as u64;
            self.buffer.clear();
        }
        Ok(())
    }

    /// Frees space that neither superblock's snapshot, nor any reader, can need after this one.
    pub fn give(&mut self, range: Range<u64>) {
        let range = range.start.max(HEADER_BYTES)..range.end.min(self.free.end);
        if !range.is_empty() {
            self.free.give(range.clone());
            self.note(range, true);
        }
    }

    /// Frees space from the next snapshot on. This appender must have no log and no other holes,
    /// and must not be used for that snapshot.
    pub fn give_when_done(&mut self, holes: Vec<Range<u64>>) {
        self.held_back = holes;
    }

    /// Chooses the next slice, and answers the records that it makes needless.
    pub fn plan_log(&mut self) -> (Slice, Vec<Pointer>) {
        let slice = if self.gathering > 0 { SLICE / 4 } else { SLICE };
        let end = self.free.holes_from(self.head.hand).nth(slice + self.changes.len()).map(|hole| hole.start);
        let needless =
            if end.is_some() { 0 } else { self.log.len().saturating_sub(self.head.in_lap as usize) };
        (Slice { start: self.head.hand, end }, self.log.drain(..needless).collect())
    }

    /// Writes this snapshot's last records.
    pub fn write_log(&mut self, slice: Slice) -> Result<FreeLogHead> {
        let mut changes = std::mem::take(&mut self.changes);
        if self.log.is_empty() {
            changes.clear();
        }
        let holes =
            self.free.holes_from(slice.start).take_while(|hole| slice.end.is_none_or(|end| hole.start < end));
        changes.extend(holes.chain(self.held_back.drain(..)).map(|hole| Change {
            offset: hole.start,
            length: hole.end - hole.start,
            free: true,
        }));
        let (before, mut rest) = (self.log.len(), &changes[..]);
        while !rest.is_empty() || self.log.len() == before {
            let part;
            (part, rest) = rest.split_at(rest.len().min(CHANGES_PER_RECORD));
            let record = LogRecord { previous: self.log.back().copied(), changes: part.to_vec() };
            let pointer = self.append(Label::FreeLog, &record::encode(&record))?;
            self.log.push_back(pointer);
        }
        self.changes.clear();
        self.flush()?;
        self.write_ahead()?;
        // A quarter more than the mean is enough for most.
        let written = std::mem::take(&mut self.written).min(GATHERED_BYTES);
        self.was_busy = false;
        (self.run_end, self.gathering, self.usual) = (0, 0, (3 * self.usual + written + written / 4) / 4);
        let written = (self.log.len() - before) as u32;
        let (in_lap, hand) = slice.end.map_or((0, 0), |end| (self.head.in_lap.saturating_add(written), end));
        self.head =
            FreeLogHead { newest: self.log.back().copied(), records: self.log.len() as u32, in_lap, hand };
        Ok(self.head)
    }

    /// A sync takes twice as long if the file has grown. So a small commit that has lengthened it adds
    /// room for the next few.
    fn write_ahead(&mut self) -> Result<()> {
        let room = (GATHERED_BYTES + RUN_BYTES).saturating_sub(self.written);
        if self.gathering > 0 && self.has_grown && self.disk.size()? == self.free.end {
            self.disk.write_at(&vec![0; room as usize], self.free.end)?;
        }
        self.has_grown = false;
        Ok(())
    }

    fn note(&mut self, range: Range<u64>, free: bool) {
        let length = range.end - range.start;
        match self.changes.last_mut() {
            Some(last) if last.free == free && last.offset + last.length == range.start => {
                last.length += length
            }
            _ => self.changes.push(Change { offset: range.start, length, free }),
        }
    }
}

fn room_for(bytes: &[u8]) -> u64 {
    (bytes.len() as u64).next_multiple_of(GRAIN)
}
