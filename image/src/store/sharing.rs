//! One of many runs on a file: taking the turn, and moving on to the snapshots of others.

use std::time::{Duration, Instant};

use super::head::{Head, steadily};
use super::history::History;
use super::queue::Request;
use super::superblock::{Header, Superblock};
use super::transaction::Ledger;
use super::view::View;
use super::{Hold, Purpose, Store, check_writable};
use crate::Result;

const NAME_CHECK: Duration = Duration::from_secs(1);
/// How often a lease is tried while others keep saving.
const LEASE_ATTEMPTS: usize = 4;

impl Store {
    /// Takes the write lock until `give_up_turn`, or answers how long to pause before asking again.
    pub fn ask_for_turn(&mut self, waited: Duration) -> Result<Option<Duration>> {
        check_writable(self.disk(), &self.read_only)?;
        if self.hold != Hold::None {
            return Ok(None);
        }
        self.join()?;
        let pause =
            self.queuer.ask(&self.view.disk, Request { is_transaction: true, wait: self.wait, waited })?;
        match pause {
            None => self.hold = Hold::ForTransaction,
            // The next in line uses its wait to catch up with the free space.
            Some(_) if self.queuer.is_next() => {
                self.ledger = self.ledger.take().and_then(|ledger| self.newest_ledger(ledger).ok());
            }
            Some(_) => {}
        }
        Ok(pause)
    }

    /// Also leaves the queue.
    pub fn give_up_turn(&mut self) {
        self.queuer.leave(&self.view.disk);
        if self.hold == Hold::ForTransaction {
            self.hold = Hold::None;
            self.disk().unlock_writer();
        }
    }

    /// Whether another run could save before this one does.
    pub fn may_be_overtaken(&self) -> bool {
        self.can_move && self.hold == Hold::None
    }

    pub fn can_move(&self) -> bool {
        self.can_move
    }

    /// Finds and registers the newest durable snapshot. If it is a later one, `ahead` has it, and
    /// `move_ahead` or `stay` must follow.
    pub fn look_ahead(&mut self) -> Result<()> {
        self.stay();
        if !self.can_move {
            return check_writable(self.disk(), &self.read_only);
        }
        if self.hold == Hold::ForGood {
            return Ok(());
        }
        self.join()?;
        if self.head.signature.is_some() && Header::signature(self.disk()) == self.head.signature {
            return Ok(());
        }
        let (disk, has_turn) = (self.disk().clone(), self.hold != Hold::None);
        let mut look = |header: &Header| {
            self.stay();
            let (head, _) = Head::choose(&disk, header, Purpose::Newest)?;
            if head.number() > self.head.number() {
                disk.register(head.number()..=head.number(), true)?;
                self.ahead = Some(head.clone());
            }
            Ok(head)
        };
        let found =
            if has_turn { Header::read(&disk).and_then(|it| look(&it)) } else { steadily(&disk, look) };
        let followed = found.and_then(|head| self.check_follows(head));
        followed.inspect_err(|_| self.stay())
    }

    pub fn ahead(&self) -> Option<&Superblock> {
        self.ahead.as_ref().map(|head| &head.superblock)
    }

    pub fn view_ahead(&self) -> Option<View> {
        self.ahead().map(|ahead| View { disk: self.disk().clone(), root: ahead.snapshot.root })
    }

    pub fn move_ahead(&mut self) {
        if let Some(ahead) = self.ahead.take() {
            self.disk().unregister(self.head.number());
            (self.view.root, self.head) = (ahead.superblock.snapshot.root, ahead);
        }
    }

    pub fn stay(&mut self) {
        if let Some(ahead) = self.ahead.take() {
            self.disk().unregister(ahead.number());
        }
    }

    /// The snapshots whose object numbers are taken: the newest, and each that a run could refresh from.
    /// `None` if another run has numbers in the region, which this one has leased.
    ///
    /// A run that refreshes leases before it unregisters, so one of the two looks here sees it. The views
    /// are not registered, and reading them may fail.
    pub fn views_in_use(&self, region: u32) -> Result<Option<Vec<View>>> {
        let disk = self.disk();
        for _ in 0..LEASE_ATTEMPTS {
            let header = Header::read(disk)?;
            let newest = header.newest().1;
            let readers = disk.readers(newest.snapshot.number)?;
            if disk.is_leased_to_another(region)? {
                return Ok(None);
            }
            let mut snapshots: Vec<_> =
                header.newest_first().map(|(_, head)| head.snapshot.clone()).collect();
            let mut others: Vec<_> = readers.iter().filter(|it| it.can_move).map(|it| it.snapshot).collect();
            if !others.contains(&snapshots[snapshots.len() - 1].number) && header.is_marked[header.newest().0]
            {
                snapshots.truncate(1);
            }
            others.retain(|&number| snapshots.iter().all(|known| known.number != number));
            if !others.is_empty() {
                let Ok(history) = History::load(disk, newest) else { continue };
                let earlier = history.earlier.into_iter().map(|earlier| earlier.snapshot);
                snapshots.extend(earlier.filter(|it| others.contains(&it.number)));
            }
            if Header::signature(disk) == Some(header.signature) {
                return Ok(Some(
                    snapshots.iter().map(|it| View { disk: disk.clone(), root: it.root }).collect(),
                ));
            }
        }
        Ok(None)
    }

    /// The newest snapshot is not registered, so this may fail, and then only the head start is lost.
    fn newest_ledger(&self, known: (u64, Ledger)) -> Result<(u64, Ledger)> {
        let head = Head::choose(self.disk(), &Header::read(self.disk())?, Purpose::Newest)?.0.superblock;
        Ok((head.snapshot.number, self.ledger_at(&head, Some(known))?))
    }

    /// Keeps out a compaction, a revert and an upgrade. While one is under way, it is tried again later.
    /// No lock stops `mv`, so now and then it also looks whether the file still has its name.
    fn join(&mut self) -> Result<()> {
        if self.joined.is_none_or(|last| last.elapsed() > NAME_CHECK) {
            let has_joined = self.disk().join_sharers()?;
            self.check_in_place()?;
            self.joined = has_joined.then(Instant::now);
        }
        Ok(())
    }

    fn check_follows(&mut self, head: Head) -> Result<()> {
        if head.superblock == *self.head() {
            self.head = head;
            return Ok(());
        }
        if head.number() <= self.head.number() || head.superblock.lineage.start > self.head.number() {
            return Err(self.stale("it has been reverted, upgraded, or saved by an earlier release"));
        }
        Ok(())
    }
}
