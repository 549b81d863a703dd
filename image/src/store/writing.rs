//! Adding a snapshot.
//!
//! Its records go to free space, and then its superblock to the older slot. Either a sync comes
//! between the two, or the superblock lists the writes with their checksums and one sync serves both.

use super::appender::Appender;
use super::head::Head;
use super::history::History;
use super::snapshot::{self, Snapshot};
use super::superblock::{FORMAT_VERSION, Header, Superblock, write_mark};
use super::transaction::{Ledger, Transaction};
use super::{Hold, Purpose, Store, check_writable};
use crate::error::Problem;
use crate::{Error, Result};

/// What is to take effect with the next snapshot.
#[derive(Default)]
pub struct Plan {
    pub keep: Option<u32>,
    pub span: Option<u64>,
    pub dropped: Vec<String>,
    /// The snapshot before it becomes a landmark.
    pub leaves_landmark: bool,
    /// No run can move to it from an earlier snapshot.
    pub starts_afresh: bool,
    pub takes_newest_format: bool,
}

impl Plan {
    pub fn is_empty(&self) -> bool {
        self.keep.is_none() && self.span.is_none() && self.dropped.is_empty()
    }
}

impl Store {
    /// How many of the latest snapshots are kept.
    pub fn keep(&self) -> u32 {
        self.plan.keep.unwrap_or(self.head().keep).max(1)
    }

    pub fn span(&self) -> u64 {
        self.plan.span.unwrap_or(self.head().lineage.span)
    }

    pub fn drop_name(&mut self, name: &str) -> Result<()> {
        if !self.has_name(&self.kept_now()?, name) {
            return Err(self.no_such_snapshot(name));
        }
        self.plan.dropped.push(name.to_owned());
        Ok(())
    }

    /// Starts the next snapshot, which is to have this name.
    pub fn begin(&mut self, name: Option<&str>) -> Result<Transaction> {
        if let Some(name) = name
            && let Some(fault) = snapshot::name_fault(name)
        {
            return Err(self.bad_name(name, fault));
        }
        self.become_writer()?;
        let known = self.ledger.take();
        let ledger = self.ledger_at(self.head(), known)?;
        if let Some(name) =
            name.filter(|name| self.has_name(&ledger.history.kept(&self.head().snapshot), name))
        {
            return Err(self.bad_name(name, "it has one already; drop that first"));
        }
        self.begin_with(ledger)
    }

    /// Starts a snapshot that is a copy of one with this number.
    pub fn begin_numbered(&mut self, number: u64) -> Result<Transaction> {
        self.head.next_number = self.head.next_number.max(number);
        self.begin(None)
    }

    /// Starts a snapshot with a ledger that was rebuilt. The caller holds the lock.
    pub fn begin_with(&mut self, mut ledger: Ledger) -> Result<Transaction> {
        self.settle()?;
        // The slot that is overwritten is the way back from a torn snapshot, unless the last is durable.
        ledger.appender.writes = self.head.is_marked.then(Vec::new);
        let mut transaction =
            Transaction::new(self.view.clone(), ledger, self.head(), self.head.next_number)?;
        let lineage = &mut transaction.lineage;
        lineage.span = self.span();
        lineage.landmarks.extend(self.plan.leaves_landmark.then(|| self.head.number()));
        if self.plan.starts_afresh {
            lineage.start = self.head.next_number;
        }
        if self.plan.takes_newest_format {
            lineage.version = FORMAT_VERSION;
        }
        Ok(transaction)
    }

    /// For a revert, after which the list of snapshots is in what counts as free space.
    pub fn forget_history_record(&mut self) {
        self.head.superblock.history = None;
    }

    pub fn load_ledger(&self) -> Result<Ledger> {
        self.ledger_at(self.head(), None)
    }

    /// Makes the snapshot durable and the newest. After an error the last one is still the newest.
    pub fn commit(&mut self, transaction: Transaction, name: Option<&str>, time: i64) -> Result<u64> {
        let (superblock, ledger) =
            transaction.finish(name.map(str::to_owned), time, self.keep(), &self.plan.dropped)?;
        let (disk, before, number) = (self.disk().clone(), self.head.number(), superblock.snapshot.number);
        if before == 0 {
            // A new file has no name yet, so nothing depends on the order of its writes.
            superblock.write(&disk, self.head.slot)?;
        } else if superblock.lineage.unsynced.is_empty() {
            disk.sync()?;
        }
        if self.can_move {
            disk.register(number..=number, true)?;
        }
        let published = disk.committing(number, || self.publish(superblock));
        if self.can_move {
            disk.unregister(if published.is_ok() { before } else { number });
        }
        self.head = published?;
        self.view.root = self.head().snapshot.root;
        (self.ledger, self.plan) = (Some((number, ledger)), Plan::default());
        Ok(number)
    }

    fn publish(&mut self, superblock: Superblock) -> Result<Head> {
        let (disk, slot) = (self.disk().clone(), 1 - self.head.slot);
        let sum =
            superblock.write(&disk, slot).and_then(|sum| disk.sync().map(|()| sum)).inspect_err(|_| {
                (self.head.unsettled, self.head.signature) = (true, None);
                _ = self.settle();
            })?;
        // Without its mark, the snapshot is verified by whoever opens it.
        let is_marked = superblock.lineage.is_shared && write_mark(&disk, slot, sum).is_ok();
        let mut signature = self.head.signature;
        signature.iter_mut().for_each(|sums| sums[2 * slot..][..2].fill(sum));
        let next_number = superblock.snapshot.number + 1;
        Ok(Head { superblock, slot, is_marked, unsettled: false, next_number, signature })
    }

    /// A snapshot's ledger. It reads less if it is given one that is `known` as of another snapshot.
    pub(super) fn ledger_at(&self, head: &Superblock, known: Option<(u64, Ledger)>) -> Result<Ledger> {
        let appender = match known {
            Some((number, ledger)) if number == head.snapshot.number => return Ok(ledger),
            Some((_, ledger)) => ledger.appender.caught_up(head)?,
            None => Appender::load(self.disk(), head)?,
        };
        Ok(Ledger { appender, history: History::load(self.disk(), head)? })
    }

    fn become_writer(&mut self) -> Result<()> {
        check_writable(self.disk(), &self.read_only)?;
        match self.hold {
            // It has just moved to the newest snapshot.
            Hold::ForTransaction if self.ahead.is_none() => self.check_in_place(),
            Hold::ForTransaction | Hold::ForGood => self.settle().and_then(|()| self.check_current()),
            Hold::None => {
                self.disk().wait_for_lock(self.wait)?;
                self.check_current().inspect_err(|_| self.disk().unlock_writer())?;
                self.hold = Hold::ForGood;
                Ok(())
            }
        }
    }

    fn check_current(&mut self) -> Result<()> {
        if self.head.number() == 0 {
            return Ok(());
        }
        self.check_in_place()?;
        let (now, _) = Head::choose(self.disk(), &Header::read(self.disk())?, Purpose::Newest)?;
        if now.superblock != *self.head() {
            return Err(self.stale(format_args!("it is now at snapshot {}", now.number())));
        }
        self.head = Head { next_number: now.next_number.max(self.head.next_number), ..now };
        Ok(())
    }

    fn settle(&mut self) -> Result<()> {
        if self.head.unsettled {
            (self.head.is_marked, self.head.signature) = (false, None);
            self.head().write(self.disk(), 1 - self.head.slot)?;
            self.disk().sync()?;
            self.head.unsettled = false;
        }
        Ok(())
    }

    fn has_name(&self, kept: &[Snapshot], name: &str) -> bool {
        kept.iter().any(|snapshot| snapshot.name.as_deref() == Some(name))
            && !self.plan.dropped.iter().any(|n| n == name)
    }

    fn bad_name(&self, name: &str, fault: &str) -> Error {
        Error::BadName(Problem::new(&self.disk().path, format_args!("'{}': {fault}", name.escape_debug())))
    }
}
