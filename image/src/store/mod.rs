//! The store: numbered snapshots of a few tables of records, in one file. It knows no objects.
//!
//! Nothing that a kept snapshot or a registered reader can reach is ever overwritten. A snapshot
//! writes its records to free space, syncs, writes the older superblock slot, and syncs again.

pub mod appender;
pub mod device;
pub mod disk;
pub mod extents;
pub mod file;
pub mod history;
pub mod record;
mod sets;
pub mod snapshot;
pub mod superblock;
pub mod transaction;
pub mod tree;
pub mod view;

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use self::appender::Appender;
use self::device::Device;
use self::disk::Disk;
use self::file::ImageFile;
use self::history::History;
use self::snapshot::{Root, Snapshot};
use self::superblock::{HEADER_BYTES, Header, Superblock};
use self::transaction::{Ledger, Transaction};
use self::view::View;
use crate::error::Problem;
use crate::file_system::reason;
use crate::{Error, Result};

/// How many of the latest snapshots a new image keeps.
pub const DEFAULT_KEEP: u32 = 16;
const LOCK_POLL: Duration = Duration::from_millis(5);
/// How often opening starts over because a writer changed the file meanwhile.
const MAX_ATTEMPTS: u32 = 10_000;

/// How an image is opened.
#[derive(Clone, Debug, Default)]
pub struct Access {
    /// Take the write lock at once, rather than at the first snapshot.
    pub lock_now: bool,
    /// How long to wait for the lock.
    pub wait: Option<Duration>,
    /// The number or name of a snapshot to read instead of the newest.
    pub at: Option<String>,
}

/// What an image is opened for, which decides how much damage is borne.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// The newest snapshot that the file is long enough to hold.
    Newest,
    /// All kept snapshots, or as many as can be found.
    Everything,
}

pub struct Store {
    /// The snapshot that is being read.
    pub view: View,
    pub head: Superblock,
    slot: usize,
    /// The other slot may name a snapshot that must not be opened, so it is reset before any write.
    unsettled: bool,
    next_number: u64,
    /// For `Purpose::Everything`, the earlier snapshots.
    pub found: History,
    ledger: Option<Ledger>,
    locked: bool,
    wait: Option<Duration>,
    read_only: Option<String>,
    /// These two take effect at the next snapshot.
    pub keep: u32,
    dropped: Vec<String>,
    /// Damage that was worked around.
    pub notices: Vec<Error>,
    /// Where the unreadable copies of superblocks start.
    pub bad_copies: Vec<u64>,
}

impl Store {
    /// An image with no snapshot yet, on an empty device.
    pub fn create(device: Arc<dyn Device>, path: &Path) -> Store {
        let (snapshot, free_log) = Default::default();
        let head = Superblock { snapshot, keep: DEFAULT_KEEP, end: HEADER_BYTES, history: None, free_log };
        Store::at_head(Disk::new(device, path), head, 0)
    }

    pub fn open(path: &Path, access: &Access, purpose: Purpose) -> Result<Store> {
        let start = Instant::now();
        for _ in 0..MAX_ATTEMPTS {
            let file = ImageFile::open(path)?;
            let refusal = file.refusal.as_ref().map(reason);
            let read_only =
                access.at.as_ref().map(|at| format!("it was opened at snapshot {at}")).or(refusal);
            let disk = Disk::new(Arc::new(file), path);
            if access.lock_now {
                check_writable(&disk, &read_only)?;
                lock(&disk, access.wait.map(|wait| wait.saturating_sub(start.elapsed())))?;
                // The holder may have been compacting, and have put a new file in this one's place.
                if disk.device.is_replaced() {
                    continue;
                }
            }
            let mut store = Store::on(disk, if access.at.is_some() { Purpose::Everything } else { purpose })?;
            (store.locked, store.wait, store.read_only) = (access.lock_now, access.wait, read_only);
            if let Some(at) = &access.at {
                store.view.root = store.find(at)?.root;
            }
            return Ok(store);
        }
        Err(Error::Locked(Problem::new(path, "a process that keeps replacing it")))
    }

    /// Reads the header and registers as a reader. That counts only if no snapshot came between.
    pub fn on(disk: Arc<Disk>, purpose: Purpose) -> Result<Store> {
        steadily(&disk, |header| {
            let store = Store::from_header(&disk, header, purpose)?;
            let newest = store.head.snapshot.number;
            let oldest = store.found.earlier.first().map_or(newest, |earlier| earlier.snapshot.number);
            disk.device.register(oldest..=newest).map_err(|cause| Error::reading(&disk.path, cause))?;
            Ok(store)
        })
    }

    /// The same file, for reading a snapshot that is registered.
    pub fn at(&self, root: Root) -> Store {
        let mut store = Store::at_head(self.disk().clone(), self.head.clone(), self.slot);
        store.view.root = root;
        store
    }

    pub fn disk(&self) -> &Arc<Disk> {
        &self.view.disk
    }

    /// What `Purpose::Everything` found to be kept, oldest first.
    pub fn kept(&self) -> Vec<Snapshot> {
        self.found.kept(&self.head.snapshot)
    }

    pub fn find(&self, wanted: &str) -> Result<Snapshot> {
        let number = wanted.parse().ok().filter(|_| snapshot::name_fault(wanted).is_some());
        let matches =
            |snapshot: &Snapshot| snapshot.name.as_deref() == Some(wanted) || Some(snapshot.number) == number;
        self.kept().into_iter().find(matches).ok_or_else(|| self.no_such_snapshot(wanted))
    }

    /// What the file keeps now, whoever saved last.
    pub fn kept_now(&self) -> Result<Vec<Snapshot>> {
        steadily(self.disk(), |header| {
            let head = Store::from_header(self.disk(), header, Purpose::Newest)?.head;
            Ok(History::load(self.disk(), &head)?.kept(&head.snapshot))
        })
    }

    pub fn drop_name(&mut self, name: &str) -> Result<()> {
        if !self.has_name(&self.kept_now()?, name) {
            return Err(self.no_such_snapshot(name));
        }
        self.dropped.push(name.to_owned());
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
        let ledger = match self.ledger.take() {
            Some(ledger) => ledger,
            None => self.load_ledger()?,
        };
        if let Some(name) = name.filter(|name| self.has_name(&ledger.history.kept(&self.head.snapshot), name))
        {
            return Err(self.bad_name(name, "it has one already; drop that first"));
        }
        self.begin_with(ledger)
    }

    /// Starts a snapshot that is a copy of one with this number.
    pub fn begin_numbered(&mut self, number: u64) -> Result<Transaction> {
        self.next_number = self.next_number.max(number);
        self.begin(None)
    }

    /// Starts a snapshot with a ledger that was rebuilt. The caller holds the lock.
    pub fn begin_with(&mut self, ledger: Ledger) -> Result<Transaction> {
        Transaction::new(self.view.clone(), ledger, &self.head, self.next_number)
    }

    pub fn load_ledger(&self) -> Result<Ledger> {
        let disk = self.disk();
        Ok(Ledger { appender: Appender::load(disk, &self.head)?, history: History::load(disk, &self.head)? })
    }

    /// Makes the snapshot durable and the newest. After an error the last one is still the newest.
    pub fn commit(&mut self, transaction: Transaction, name: Option<&str>, time: i64) -> Result<u64> {
        let (head, ledger) = transaction.finish(name.map(str::to_owned), time, self.keep, &self.dropped)?;
        let disk = self.disk().clone();
        if self.head.snapshot.number == 0 {
            // A new file has no name yet, so nothing depends on the order of its writes.
            head.write(&disk, self.slot)?;
        } else {
            disk.sync()?;
        }
        if let Err(error) = head.write(&disk, 1 - self.slot).and_then(|()| disk.sync()) {
            self.unsettled = true;
            _ = self.settle();
            return Err(error);
        }
        self.view.root = head.snapshot.root;
        self.next_number = head.snapshot.number + 1;
        (self.head, self.slot, self.ledger) = (head, 1 - self.slot, Some(ledger));
        self.dropped.clear();
        Ok(self.head.snapshot.number)
    }

    fn at_head(disk: Arc<Disk>, head: Superblock, slot: usize) -> Store {
        Store {
            view: View { disk, root: head.snapshot.root },
            slot,
            unsettled: false,
            next_number: head.snapshot.number + 1,
            found: History::default(),
            ledger: None,
            locked: false,
            wait: None,
            read_only: None,
            keep: head.keep.max(1),
            dropped: Vec::new(),
            notices: Vec::new(),
            bad_copies: Vec::new(),
            head,
        }
    }

    fn from_header(disk: &Arc<Disk>, header: &Header, purpose: Purpose) -> Result<Store> {
        let (size, newest) = (disk.size()?, header.newest().1);
        let cut = || {
            format!(
                "the file is cut off at byte {size}, and snapshot {} needs {}",
                newest.snapshot.number, newest.end
            )
        };
        let usable = |(_, head): &(usize, &Superblock)| purpose == Purpose::Everything || head.end <= size;
        let (slot, head) =
            header.newest_first().find(usable).ok_or_else(|| Error::damaged(&disk.path, cut()))?;
        let mut store = Store::at_head(disk.clone(), head.clone(), slot);
        store.bad_copies = header.bad_copies.clone();
        store.next_number = newest.snapshot.number + 1;
        let number = head.snapshot.number;
        let mut notice = |detail: String| store.notices.push(Error::damaged(&disk.path, detail));
        if header.slots[1 - slot].is_none() {
            let at = (1 - slot) as u64 * HEADER_BYTES / 2;
            notice(format!("its header at byte {at} is unreadable, so any snapshot after {number} is lost"));
        }
        if head != newest {
            notice(format!("{}, so the earlier snapshot {number} was opened", cut()));
            store.unsettled = true;
        } else if head.end > size {
            notice(cut());
        }
        if purpose == Purpose::Everything {
            store.find_history(header)?;
        }
        Ok(store)
    }

    /// If the newest list of snapshots is damaged, the other slot still knows most of them.
    fn find_history(&mut self, header: &Header) -> Result<()> {
        match History::load(self.disk(), &self.head) {
            Ok(history) => self.found = history,
            Err(damage @ Error::Damaged(_)) => {
                self.notices.push(damage);
                if let Some(other) = &header.slots[1 - self.slot]
                    && other.snapshot.number < self.head.snapshot.number
                {
                    self.found = History::load(self.disk(), other).unwrap_or_default();
                    let snapshot = other.snapshot.clone();
                    self.found.earlier.push(history::Earlier { snapshot, retired: false, dead: None });
                }
            }
            Err(error) => return Err(error),
        }
        Ok(())
    }

    fn become_writer(&mut self) -> Result<()> {
        check_writable(self.disk(), &self.read_only)?;
        if self.locked {
            self.settle()?;
            return self.check_current();
        }
        lock(self.disk(), self.wait)?;
        self.check_current().inspect_err(|_| self.disk().device.unlock())?;
        self.locked = true;
        self.settle()
    }

    fn check_current(&self) -> Result<()> {
        let disk = self.disk();
        let stale = |detail: String| Err(Error::Stale(Problem::new(&disk.path, detail)));
        if self.head.snapshot.number == 0 {
            return Ok(());
        }
        if disk.device.is_replaced() {
            return stale("the file has been compacted, moved or removed".to_owned());
        }
        let now = Store::from_header(disk, &Header::read(disk)?, Purpose::Newest)?.head;
        if now == self.head {
            Ok(())
        } else {
            stale(format!("it is now at snapshot {}", now.snapshot.number))
        }
    }

    fn settle(&mut self) -> Result<()> {
        if self.unsettled {
            self.head.write(self.disk(), 1 - self.slot)?;
            self.disk().sync()?;
            self.unsettled = false;
        }
        Ok(())
    }

    fn has_name(&self, kept: &[Snapshot], name: &str) -> bool {
        kept.iter().any(|snapshot| snapshot.name.as_deref() == Some(name))
            && !self.dropped.iter().any(|n| n == name)
    }

    fn no_such_snapshot(&self, wanted: &str) -> Error {
        Error::NoSuchSnapshot(Problem::new(&self.disk().path, format_args!("'{}'", wanted.escape_debug())))
    }

    fn bad_name(&self, name: &str, fault: &str) -> Error {
        Error::BadName(Problem::new(&self.disk().path, format_args!("'{}': {fault}", name.escape_debug())))
    }
}

/// Seconds since 1970.
pub fn now() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs() as i64)
}

/// Runs `attempt` until the header is the same after it as before.
fn steadily<T>(disk: &Disk, attempt: impl Fn(&Header) -> Result<T>) -> Result<T> {
    let mut header = Header::read(disk)?;
    for _ in 0..MAX_ATTEMPTS {
        let result = attempt(&header);
        let before = std::mem::replace(&mut header, Header::read(disk)?);
        if before == header {
            return result;
        }
    }
    Err(Error::Locked(Problem::new(&disk.path, "a writer that saves without a pause")))
}

fn check_writable(disk: &Disk, refusal: &Option<String>) -> Result<()> {
    refusal.as_ref().map_or(Ok(()), |why| Err(Error::ReadOnly(Problem::new(&disk.path, why))))
}

fn lock(disk: &Disk, wait: Option<Duration>) -> Result<()> {
    let start = Instant::now();
    while let Some(holder) = disk.device.lock().map_err(|cause| Error::writing(&disk.path, cause))? {
        if wait.is_none_or(|wait| start.elapsed() >= wait) {
            return Err(Error::Locked(Problem::new(&disk.path, format_args!("process {holder}"))));
        }
        std::thread::sleep(LOCK_POLL);
    }
    Ok(())
}
