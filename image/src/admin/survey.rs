//! Verifying the checksum of every record in some snapshots, reading each shared one once.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Progress;
use crate::store::disk::Disk;
use crate::store::record::{Label, Pointer, Table};
use crate::store::snapshot::Root;
use crate::store::tree::Position;
use crate::{Error, Result};

/// The first damage in or under a record, if it has any.
pub type Damage = Option<Rc<str>>;

pub struct Survey<'a> {
    disk: &'a Disk,
    seen: FxHashMap<(Pointer, Label), Damage>,
    fresh: Vec<Pointer>,
    buffer: Vec<u8>,
    /// Bytes read, and about how many there will be.
    done: u64,
    total: u64,
    progress: Progress<'a>,
}

impl<'a> Survey<'a> {
    pub fn new(disk: &'a Disk, total: u64, progress: Progress<'a>) -> Survey<'a> {
        Survey {
            disk,
            seen: FxHashMap::default(),
            fresh: Vec::new(),
            buffer: Vec::new(),
            done: 0,
            total,
            progress,
        }
    }

    /// Answers the snapshot's damage, and its whole records that no snapshot surveyed before has.
    pub fn snapshot(&mut self, root: &Root) -> Result<(Damage, Vec<Pointer>)> {
        let mut damage = None;
        for (tree, table) in root.trees.iter().zip(Table::ALL) {
            if let Some(top) = tree.root {
                damage = damage.or(self.record(top, tree.top(table).label(), Some(tree.top(table)))?);
            }
        }
        Ok((damage, std::mem::take(&mut self.fresh)))
    }

    fn record(&mut self, pointer: Pointer, label: Label, node: Option<Position>) -> Result<Damage> {
        if let Some(damage) = self.seen.get(&(pointer, label)) {
            return Ok(damage.clone());
        }
        let read = match node {
            Some(at) => self.children(pointer, at),
            None if pointer.is_patch() => self.beneath(pointer, label),
            None => self.disk.read(pointer, label, &mut self.buffer).map(|()| None),
        };
        if read.is_ok() {
            self.fresh.push(pointer);
        }
        let damage = read.or_else(|error| damage_in(error).map(Some))?;
        self.seen.insert((pointer, label), damage.clone());
        self.done += u64::from(pointer.size());
        (self.progress)(self.done.min(self.total), self.total);
        Ok(damage)
    }

    fn beneath(&mut self, patch: Pointer, label: Label) -> Result<Damage> {
        let beneath = self.disk.heading(patch, label)?.beneath;
        let mut damage = None;
        for (index, &record) in beneath.iter().enumerate() {
            // Each must rest on just those before it, which also bounds how deep this goes.
            if self.disk.heading(record, label).is_ok_and(|it| it.beneath != beneath[..index]) {
                return Err(self.disk.malformed_patch(patch, label));
            }
            damage = damage.or(self.record(record, label, None)?);
        }
        Ok(damage)
    }

    fn children(&mut self, pointer: Pointer, at: Position) -> Result<Damage> {
        let mut damage = None;
        for (index, child) in self.disk.node(pointer, at)?.each() {
            let below = at.below(index);
            let label = below.map_or(Label::Leaf(at.table, at.keys_of(index).start), Position::label);
            damage = damage.or(self.record(child, label, below)?);
        }
        Ok(damage)
    }
}

/// What is damaged and where. Any other error, such as a failing disk, is passed on.
pub fn damage_in(error: Error) -> Result<Rc<str>> {
    match error {
        Error::Damaged(problem) => Ok(problem.detail.into()),
        other => Err(other),
    }
}
