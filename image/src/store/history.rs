//! The earlier snapshots, and the space that only they still need.
//!
//! A record that a snapshot replaces goes on the dead list of the snapshot before, the last to
//! need it. When that one is let go, each record on its list passes to the next earlier snapshot
//! if it was born by then, and is otherwise free.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::appender::Appender;
use super::disk::Disk;
use super::lineage::Lineage;
use super::record::{self, Label, Pointer};
use super::snapshot::Snapshot;
use super::superblock::Superblock;
use super::transaction::RECENT;
use crate::Result;

/// Entries in one record of a dead list.
pub const DEAD_PER_RECORD: usize = 256;

#[derive(Default, Serialize, Deserialize)]
pub struct History {
    /// Oldest first.
    pub earlier: Vec<Earlier>,
    /// The dead lists of snapshots that have been let go, with their numbers.
    pub orphans: Vec<(u64, Pointer)>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Earlier {
    pub snapshot: Snapshot,
    /// No longer kept. It stays for one more snapshot, and then as long as it has readers, so a
    /// reader that registered while it was still listed is never missed.
    pub retired: bool,
    pub dead: Option<Pointer>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Dead {
    offset: u64,
    length: u32,
    birth: u64,
}

#[derive(Serialize, Deserialize)]
pub struct DeadRecord {
    pub next: Option<Pointer>,
    pub entries: Vec<Dead>,
}

/// Additions to the dead lists that have yet to be written, by snapshot number.
#[derive(Default)]
pub struct Burials(BTreeMap<u64, Vec<Dead>>);

impl Dead {
    pub fn extent(&self) -> Range<u64> {
        record::extent(self.offset, self.length.into())
    }
}

impl Burials {
    pub fn add(&mut self, holder: u64, record: Pointer) {
        let Pointer { offset, birth, .. } = record;
        self.0.entry(holder).or_default().push(Dead { offset, length: record.size(), birth });
    }
}

impl History {
    pub fn load(disk: &Disk, superblock: &Superblock) -> Result<History> {
        let Some(pointer) = superblock.history else { return Ok(History::default()) };
        let history: History = disk.read_value(pointer, Label::History)?;
        let snapshots =
            || history.earlier.iter().map(|earlier| &earlier.snapshot).chain([&superblock.snapshot]);
        if snapshots().all(Snapshot::is_sane) && snapshots().is_sorted_by(|a, b| a.number < b.number) {
            Ok(history)
        } else {
            Err(disk.damaged(pointer, Label::History, "is malformed"))
        }
    }

    /// The snapshots that can be opened, oldest first.
    pub fn kept(&self, newest: &Snapshot) -> Vec<Snapshot> {
        let earlier = self.earlier.iter().filter(|earlier| !earlier.retired).map(|earlier| &earlier.snapshot);
        earlier.chain([newest]).cloned().collect()
    }

    /// Lets go of the retired snapshots that nobody reads.
    pub fn release(&mut self, disk: &Disk) -> Result<()> {
        for index in (0..self.earlier.len()).rev() {
            let Earlier { retired, dead, ref snapshot } = self.earlier[index];
            if retired && !disk.is_being_read(snapshot.number)? {
                self.orphans.extend(dead.map(|list| (snapshot.number, list)));
                self.earlier.remove(index);
            }
        }
        Ok(())
    }

    /// Frees or passes on about `count` orphaned records. `newest` is the last snapshot's number.
    pub fn settle_orphans(
        &mut self,
        mut count: usize,
        newest: u64,
        disk: &Disk,
        appender: &mut Appender,
        burials: &mut Burials,
    ) -> Result<()> {
        while count > 0
            && let Some((number, pointer)) = self.orphans.pop()
        {
            let record: DeadRecord = disk.read_value(pointer, Label::DeadList)?;
            self.orphans.extend(record.next.map(|next| (number, next)));
            burials.add(newest, pointer);
            count = count.saturating_sub(record.entries.len() + 1);
            let heir =
                self.earlier.iter().map(|earlier| earlier.snapshot.number).rfind(|&other| other < number);
            for dead in record.entries {
                match heir.filter(|&heir| dead.birth <= heir) {
                    Some(heir) => burials.0.entry(heir).or_default().push(dead),
                    None => appender.give(dead.extent()),
                }
            }
        }
        Ok(())
    }

    pub fn write_burials(&mut self, mut burials: Burials, appender: &mut Appender) -> Result<()> {
        let last = self.earlier.last().map_or(0, |earlier| earlier.snapshot.number);
        for earlier in &mut self.earlier {
            let mut dead = burials.0.remove(&earlier.snapshot.number).unwrap_or_default();
            dead.sort_unstable_by_key(|dead| dead.offset);
            for entries in dead.chunks(DEAD_PER_RECORD) {
                let record = DeadRecord { next: earlier.dead, entries: entries.to_vec() };
                let bytes = record::encode(&record);
                // An old snapshot's list may last for days, and would keep the run's space from coming back.
                earlier.dead = Some(match earlier.retired || last - earlier.snapshot.number < RECENT {
                    true => appender.append(Label::DeadList, &bytes)?,
                    false => appender.append_snugly(Label::DeadList, &bytes)?,
                });
            }
        }
        Ok(())
    }

    /// Takes away the `dropped` names. Then retires each unnamed snapshot that is not among the last
    /// `keep`, unless the lineage keeps it.
    pub fn retire(&mut self, newest: &Snapshot, keep: u32, dropped: &[String], lineage: &Lineage) {
        let mut next = newest.time;
        for Earlier { snapshot, retired, .. } in self.earlier.iter_mut().rev().filter(|it| !it.retired) {
            snapshot.name.take_if(|name| dropped.contains(name));
            *retired = snapshot.name.is_none()
                && snapshot.number + u64::from(keep) <= newest.number
                && !lineage.keeps(snapshot, next, newest.time);
            next = if *retired { next } else { snapshot.time };
        }
    }
}
