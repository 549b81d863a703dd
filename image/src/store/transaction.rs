//! The next snapshot while it is being written. It writes only to free space, so dropping it
//! leaves the image as it was.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::appender::Appender;
use super::history::{Burials, DEAD_PER_RECORD, Earlier, History};
use super::lineage::{Lineage, MOST_LANDMARKS};
use super::patches::{Heading, Layer, Pile};
use super::record::{self, Label, Pointer, Table};
use super::snapshot::Snapshot;
use super::superblock::Superblock;
use super::tree::{FANOUT, Node, Position};
use super::view::View;
use crate::{Error, Result};

/// Changes are put into the trees in batches of at most this many.
const BATCH: usize = if cfg!(test) { 16 } else { 1 << 14 };
/// A snapshot that has written this much is not a small one, and so frees all the space it can.
const LARGE: u64 = 64 << 10;
/// A record that was written within so many snapshots is likely to be again.
pub const RECENT: u64 = 64;

/// What a writer must know besides the superblock. Readers never load it.
pub struct Ledger {
    pub appender: Appender,
    pub history: History,
}

pub struct Transaction {
    /// The last snapshot, with the batches so far.
    pub view: View,
    pub ledger: Ledger,
    pub burials: Burials,
    /// What the superblock will say.
    pub lineage: Lineage,
    previous: Superblock,
    batch: BTreeMap<(Table, u32), Option<Pointer>>,
    written: u64,
    /// Pages and bodies written.
    pub records_written: u64,
}

type Change = ((Table, u32), Option<Pointer>);

impl Transaction {
    pub fn new(view: View, mut ledger: Ledger, previous: &Superblock, number: u64) -> Result<Transaction> {
        ledger.appender.number = number;
        ledger.history.release(&view.disk)?;
        let (burials, batch, previous) = (Burials::default(), BTreeMap::new(), previous.clone());
        let lineage = Lineage { code_changed: number, unsynced: Vec::new(), ..previous.lineage.clone() };
        let mut transaction =
            Transaction { view, ledger, burials, lineage, previous, batch, written: 0, records_written: 0 };
        transaction.settle_orphans(DEAD_PER_RECORD)?;
        Ok(transaction)
    }

    pub fn number(&self) -> u64 {
        self.ledger.appender.number
    }

    /// Without this, other runs take it that the snapshot may have changed code.
    pub fn leaves_code_alone(&mut self) {
        self.lineage.code_changed = self.previous.lineage.code_changed;
    }

    /// Writes the record, or a patch that makes it, unless the table has these very bytes under the key.
    pub fn put(&mut self, table: Table, key: u32, bytes: &[u8]) -> Result<()> {
        let (old, label) = (self.find(table, key)?, Label::Leaf(table, key));
        let checksum = label.checksum(bytes);
        if old.is_some_and(|old| old.checksum == checksum && old.length as usize == bytes.len()) {
            return Ok(());
        }
        // What this snapshot has written may still be in the appender's buffer.
        let patchable = old
            .filter(|old| self.lineage.has_patches() && Pile::may_patch(bytes) && old.birth != self.number());
        let pile =
            patchable.map_or(Ok(Pile::default()), |old| despite_damage(self.view.disk.pile(old, label)))?;
        if pile.holds(bytes) {
            return Ok(());
        }
        let is_busy = old.is_some_and(|old| self.number().saturating_sub(old.birth) < RECENT);
        let (new, staying) = match pile.next_layer(bytes) {
            Layer::Whole => (self.append(bytes, checksum, is_busy)?, 0),
            Layer::Patch(count, patch) => {
                (self.append(&patch, label.checksum(&patch), is_busy)?.as_patch(), count)
            }
        };
        self.records_written += u64::from(matches!(table, Table::Pages | Table::Bodies));
        self.view.root.bytes = self.view.root.bytes.saturating_add(bytes.len() as u64);
        old.map_or(Ok(()), |old| self.bury_entry(old, label, staying))?;
        self.enter(table, key, Some(new))
    }

    pub fn remove(&mut self, table: Table, key: u32) -> Result<()> {
        let Some(old) = self.find(table, key)? else { return Ok(()) };
        self.bury_entry(old, Label::Leaf(table, key), 0)?;
        self.enter(table, key, None)
    }

    /// Writes all but the superblock, and answers that.
    pub fn finish(
        mut self,
        name: Option<String>,
        time: i64,
        keep: u32,
        dropped: &[String],
    ) -> Result<(Superblock, Ledger)> {
        self.apply_batch()?;
        let (slice, needless) = self.ledger.appender.plan_log();
        needless.into_iter().chain(self.previous.history).for_each(|record| self.bury(record));
        let Ledger { mut appender, mut history } = self.ledger;
        let snapshot = Snapshot { number: appender.number, name, time, root: self.view.root };
        let (mut list, mut lineage) = (None, self.lineage);
        // Number 0 is the empty state of a new file, and no snapshot.
        if self.previous.snapshot.number > 0 {
            history.earlier.push(Earlier { snapshot: self.previous.snapshot, retired: false, dead: None });
            history.write_burials(self.burials, &mut appender)?;
            history.retire(&snapshot, keep, dropped, &lineage);
            lineage.landmarks.retain(|&it| history.earlier.iter().any(|kept| kept.snapshot.number == it));
            lineage.landmarks.drain(..lineage.landmarks.len().saturating_sub(MOST_LANDMARKS));
            list = Some(appender.append(Label::History, &record::encode(&history))?);
        }
        let free_log = appender.write_log(slice)?;
        lineage.unsynced = appender.writes.take().unwrap_or_default();
        let superblock =
            Superblock { snapshot, keep, end: appender.free.end, history: list, free_log, lineage };
        Ok((superblock, Ledger { appender, history }))
    }

    fn find(&self, table: Table, key: u32) -> Result<Option<Pointer>> {
        self.batch.get(&(table, key)).map_or_else(|| self.view.find(table, key), |&found| Ok(found))
    }

    fn append(&mut self, bytes: &[u8], checksum: [u8; 8], is_busy: bool) -> Result<Pointer> {
        self.written += bytes.len() as u64;
        if self.written > LARGE {
            self.settle_orphans(usize::MAX)?;
        }
        self.ledger.appender.append_lasting(bytes, checksum, is_busy)
    }

    /// The lowest of its records may be `staying`, beneath a new patch.
    fn bury_entry(&mut self, top: Pointer, label: Label, staying: usize) -> Result<()> {
        if top.is_patch() && top.birth == self.number() {
            self.ledger.appender.flush()?;
        }
        let Heading { length, beneath } = despite_damage(self.view.disk.heading(top, label))?;
        self.view.root.bytes = self.view.root.bytes.saturating_sub(length.into());
        beneath.into_iter().chain([top]).skip(staying).for_each(|record| self.bury(record));
        Ok(())
    }

    fn enter(&mut self, table: Table, key: u32, new: Option<Pointer>) -> Result<()> {
        self.batch.insert((table, key), new);
        if self.batch.len() >= BATCH {
            self.apply_batch()?;
            self.ledger.appender.flush()?;
        }
        Ok(())
    }

    fn bury(&mut self, record: Pointer) {
        if record.birth == self.ledger.appender.number {
            self.ledger.appender.give(record.extent());
            // That space may be written again, so a checksum of it would not last.
            self.ledger.appender.writes = None;
        } else {
            self.burials.add(self.previous.snapshot.number, record);
        }
    }

    fn settle_orphans(&mut self, count: usize) -> Result<()> {
        let Ledger { appender, history } = &mut self.ledger;
        history.settle_orphans(
            count,
            self.previous.snapshot.number,
            &self.view.disk,
            appender,
            &mut self.burials,
        )
    }

    fn apply_batch(&mut self) -> Result<()> {
        let batch: Vec<Change> = std::mem::take(&mut self.batch).into_iter().collect();
        for changes in batch.chunk_by(|a, b| a.0.0 == b.0.0) {
            let (table, highest) = changes[changes.len() - 1].0;
            let mut tree = self.view.root.trees[table as usize];
            while !tree.top(table).covers(highest) {
                tree.level += 1;
                tree.root = self.write_node(tree.top(table), [tree.root])?;
                self.ledger.appender.flush()?;
            }
            tree.root = self.rewrite(tree.root, tree.top(table), changes)?;
            self.view.root.trees[table as usize] = tree;
        }
        Ok(())
    }

    /// Writes a copy of a node with the changes under it, and answers it unless it is empty.
    fn rewrite(&mut self, old: Option<Pointer>, at: Position, changes: &[Change]) -> Result<Option<Pointer>> {
        let mut children = [None; FANOUT as usize];
        if let Some(old) = old {
            self.view
                .disk
                .node(old, at)?
                .each()
                .for_each(|(index, child)| children[index as usize] = Some(child));
            self.view.disk.nodes.remove(old, at.label());
            self.bury(old);
        }
        for under in changes.chunk_by(|a, b| at.index_of(a.0.1) == at.index_of(b.0.1)) {
            let index = at.index_of(under[0].0.1);
            children[index as usize] = match at.below(index) {
                Some(below) => self.rewrite(children[index as usize], below, under)?,
                None => under[0].1,
            };
        }
        self.write_node(at, children)
    }

    fn write_node<const N: usize>(
        &mut self,
        at: Position,
        children: [Option<Pointer>; N],
    ) -> Result<Option<Pointer>> {
        let present = children.iter().rev().fold(0, |bits, child| bits << 1 | u64::from(child.is_some()));
        if present == 0 {
            return Ok(None);
        }
        let node = Node { present, children: children.into_iter().flatten().collect() };
        let pointer = self.ledger.appender.append(at.label(), &record::encode(&node))?;
        self.view.disk.nodes.insert(pointer, at.label(), Arc::new(node));
        Ok(Some(pointer))
    }
}

/// A damaged record must not keep its replacement from being saved. At worst, space is lost until a revert.
fn despite_damage<T: Default>(read: Result<T>) -> Result<T> {
    match read {
        Err(Error::Damaged(_)) => Ok(T::default()),
        read => read,
    }
}
