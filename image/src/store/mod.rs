//! The store: numbered snapshots of a few tables of records, in one file. It knows no objects.
//!
//! Nothing that a kept snapshot or a registered reader can reach is ever overwritten. This file opens
//! an image, `writing` adds a snapshot, and `sharing` moves a run on to another's.

pub mod appender;
pub mod device;
pub mod disk;
mod edits;
pub mod extents;
pub mod file;
mod head;
pub mod history;
pub mod lineage;
pub mod locks;
pub mod patches;
mod queue;
pub mod record;
mod sets;
mod sharing;
pub mod snapshot;
pub mod superblock;
pub mod transaction;
pub mod tree;
pub mod view;
mod writing;

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use self::device::Device;
use self::disk::Disk;
use self::file::ImageFile;
use self::head::{Head, steadily};
use self::history::History;
use self::queue::Queuer;
use self::snapshot::{Root, Snapshot};
use self::superblock::{Header, Superblock};
use self::transaction::Ledger;
use self::view::View;
pub use self::writing::Plan;
use crate::error::Problem;
use crate::file_system::reason;
use crate::{Error, Result};

/// How many of the latest snapshots a new image keeps.
pub const DEFAULT_KEEP: u32 = 16;
/// How often opening starts over because a writer changed the file meanwhile.
const MAX_ATTEMPTS: u32 = 10_000;
const SHARERS_POLL: Duration = Duration::from_millis(20);

/// How an image is opened.
#[derive(Clone, Debug, Default)]
pub struct Access {
    /// Take the write lock at once, rather than at the first snapshot.
    pub lock_now: bool,
    /// How long to wait for the lock. Without this, only transactions are waited for, for 30 seconds.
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

/// How this run has the write lock.
#[derive(Clone, Copy, PartialEq)]
enum Hold {
    None,
    ForTransaction,
    ForGood,
}

pub struct Store {
    /// The snapshot that is being read.
    pub view: View,
    head: Head,
    /// A later snapshot that is registered too, while the run decides whether to move to it.
    ahead: Option<Head>,
    /// For `Purpose::Everything`, the earlier snapshots.
    pub found: History,
    /// As of this snapshot.
    ledger: Option<(u64, Ledger)>,
    hold: Hold,
    queuer: Queuer,
    wait: Option<Duration>,
    read_only: Option<String>,
    /// Whether it is registered for its one snapshot, and may move on.
    can_move: bool,
    /// When it last joined the sharers.
    joined: Option<Instant>,
    pub plan: Plan,
    /// Damage that was worked around.
    pub notices: Vec<Error>,
    /// Where the unreadable copies of superblocks start.
    pub bad_copies: Vec<u64>,
}

impl Store {
    /// An image with no snapshot yet, on an empty device.
    pub fn create(device: Arc<dyn Device>, path: &Path) -> Store {
        Store::at_head(Disk::new(device, path), Head::blank(DEFAULT_KEEP))
    }

    pub fn open(path: &Path, access: &Access, purpose: Purpose) -> Result<Store> {
        Store::open_with(path, access, purpose, false)
    }

    /// Takes the write lock, for a change that no run could follow. It is refused while any tries to.
    pub fn open_alone(path: &Path, wait: Option<Duration>, purpose: Purpose) -> Result<Store> {
        let mut store = Store::open_with(path, &Access { lock_now: true, wait, at: None }, purpose, true)?;
        store.plan.starts_afresh = true;
        Ok(store)
    }

    /// Reads the header and registers as a reader. That counts only if no snapshot came between.
    pub fn on(disk: Arc<Disk>, purpose: Purpose) -> Result<Store> {
        let mut is_registered = false;
        steadily(&disk, |header| {
            if std::mem::replace(&mut is_registered, true) {
                disk.unregister_all();
            }
            let (head, notices) = Head::choose(&disk, header, purpose)?;
            let mut store = Store::at_head(disk.clone(), head);
            (store.notices, store.bad_copies) = (notices, header.bad_copies.clone());
            store.can_move = purpose == Purpose::Newest;
            if purpose == Purpose::Everything {
                store.find_history(header)?;
            }
            let newest = store.head.number();
            let oldest = store.found.earlier.first().map_or(newest, |earlier| earlier.snapshot.number);
            disk.register(oldest..=newest, store.can_move)?;
            Ok(store)
        })
    }

    /// The same file, for reading a snapshot that is registered.
    pub fn at(&self, root: Root) -> Store {
        let mut store = Store::at_head(self.disk().clone(), self.head.clone());
        store.view.root = root;
        store
    }

    pub fn disk(&self) -> &Arc<Disk> {
        &self.view.disk
    }

    /// The newest snapshot that this run has come to.
    pub fn head(&self) -> &Superblock {
        &self.head.superblock
    }

    /// What `Purpose::Everything` found to be kept, oldest first.
    pub fn kept(&self) -> Vec<Snapshot> {
        self.found.kept(&self.head().snapshot)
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
            let head = Head::choose(self.disk(), header, Purpose::Newest)?.0.superblock;
            Ok(History::load(self.disk(), &head)?.kept(&head.snapshot))
        })
    }

    fn open_with(path: &Path, access: &Access, purpose: Purpose, alone: bool) -> Result<Store> {
        let start = Instant::now();
        let wait = || access.wait.map(|wait| wait.saturating_sub(start.elapsed()));
        for _ in 0..MAX_ATTEMPTS {
            let file = ImageFile::open(path)?;
            let refusal = file.refusal.as_ref().map(reason);
            let read_only =
                access.at.as_ref().map(|at| format!("it was opened at snapshot {at}")).or(refusal);
            let disk = Disk::new(Arc::new(file), path);
            if access.lock_now {
                check_writable(&disk, &read_only)?;
                if alone {
                    outwait_sharers(&disk, wait())?;
                }
                disk.wait_for_lock(wait())?;
                // The holder may have been compacting, and have put a new file in this one's place.
                if disk.device.is_replaced() {
                    continue;
                }
            }
            let mut store = Store::on(disk, if access.at.is_some() { Purpose::Everything } else { purpose })?;
            (store.wait, store.read_only) = (access.wait, read_only);
            store.hold = if access.lock_now { Hold::ForGood } else { Hold::None };
            if let Some(at) = &access.at {
                store.view.root = store.find(at)?.root;
            }
            return Ok(store);
        }
        Err(Error::Locked(Problem::new(path, "a process that keeps replacing it")))
    }

    fn at_head(disk: Arc<Disk>, head: Head) -> Store {
        Store {
            view: View { disk, root: head.superblock.snapshot.root },
            head,
            ahead: None,
            found: History::default(),
            ledger: None,
            hold: Hold::None,
            queuer: Queuer::default(),
            wait: None,
            read_only: None,
            can_move: false,
            joined: None,
            plan: Plan::default(),
            notices: Vec::new(),
            bad_copies: Vec::new(),
        }
    }

    /// If the newest list of snapshots is damaged, the other slot still knows most of them.
    fn find_history(&mut self, header: &Header) -> Result<()> {
        match History::load(self.disk(), self.head()) {
            Ok(history) => self.found = history,
            Err(damage @ Error::Damaged(_)) => {
                self.notices.push(damage);
                if let Some(other) = &header.slots[1 - self.head.slot]
                    && other.snapshot.number < self.head.number()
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

    fn no_such_snapshot(&self, wanted: &str) -> Error {
        Error::NoSuchSnapshot(Problem::new(&self.disk().path, format_args!("'{}'", wanted.escape_debug())))
    }

    pub fn stale(&self, detail: impl std::fmt::Display) -> Error {
        Error::Stale(Problem::new(&self.disk().path, detail))
    }

    fn check_in_place(&self) -> Result<()> {
        if self.disk().device.is_replaced() {
            return Err(self.stale("the file has been compacted, moved or removed"));
        }
        Ok(())
    }
}

/// Seconds since 1970.
pub fn now() -> i64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_secs() as i64)
}

fn check_writable(disk: &Disk, refusal: &Option<String>) -> Result<()> {
    refusal.as_ref().map_or(Ok(()), |why| Err(Error::ReadOnly(Problem::new(&disk.path, why))))
}

/// This comes before the write lock, which they need in order to finish.
fn outwait_sharers(disk: &Disk, wait: Option<Duration>) -> Result<()> {
    let start = Instant::now();
    while !disk.exclude_sharers()? {
        if wait.is_none_or(|wait| start.elapsed() >= wait) {
            let who = match (disk.sharers()?.first(), disk.writer()?) {
                (Some(process), _) => {
                    format!("process {process}, which is sharing it, and this needs it alone")
                }
                (None, Some(writer)) => format!("process {}", writer.process),
                (None, None) => "another process".into(),
            };
            return Err(Error::Locked(Problem::new(&disk.path, who)));
        }
        std::thread::sleep(SHARERS_POLL);
    }
    Ok(())
}
