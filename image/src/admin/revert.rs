//! Making an earlier snapshot the newest. This is also the way out of damage, so it trusts none of
//! the bookkeeping, and works out afresh which snapshot needs which space.

use std::path::Path;
use std::time::Duration;

use super::Progress;
use super::survey::Survey;
use crate::store::appender::Appender;
use crate::store::extents::FreeSpace;
use crate::store::history::{Burials, History};
use crate::store::record::GRAIN;
use crate::store::superblock::HEADER_BYTES;
use crate::store::transaction::Ledger;
use crate::store::{self, Purpose, Store};
use crate::{Error, Result};

/// Saves what `snapshot`, a number or a name, holds as a new snapshot, and answers its number.
pub fn revert(path: &Path, snapshot: &str, wait: Option<Duration>) -> Result<u64> {
    revert_with_progress(path, snapshot, wait, &mut |_, _| {})
}

pub fn revert_with_progress(
    path: &Path,
    snapshot: &str,
    wait: Option<Duration>,
    progress: Progress,
) -> Result<u64> {
    revert_store(Store::open_alone(path, wait, Purpose::Everything)?, snapshot, progress)
}

pub fn revert_store(mut store: Store, snapshot: &str, progress: Progress) -> Result<u64> {
    let (target, disk) = (store.find(snapshot)?, store.disk().clone());
    let end = disk.size()?.max(HEADER_BYTES).next_multiple_of(GRAIN);
    let mut survey = Survey::new(&disk, end, progress);
    let (damage, records) = survey.snapshot(&target.root)?;
    if let Some(damage) = damage {
        return Err(Error::damaged(&disk.path, format_args!("in snapshot {}, {damage}", target.number)));
    }
    let (mut free, mut burials) = (FreeSpace::new(end), Burials::default());
    free.give(HEADER_BYTES..end);
    records.iter().for_each(|record| free.take(record.extent()));

    let mut history = History { earlier: std::mem::take(&mut store.found.earlier), orphans: Vec::new() };
    history.earlier.iter_mut().for_each(|earlier| earlier.dead = None);
    history.release(&disk)?;
    for holder in
        history.earlier.iter().map(|earlier| &earlier.snapshot).chain([&store.head().snapshot]).rev()
    {
        for record in survey.snapshot(&holder.root)?.1 {
            free.take(record.extent());
            burials.add(holder.number, record);
        }
    }
    // The old bookkeeping is in what is now free, and must last until this snapshot is durable.
    store.forget_history_record();
    (store.view.root, store.plan.starts_afresh) = (target.root, true);
    let mut transaction = store.begin_with(Ledger { appender: Appender::new(&disk, end), history })?;
    transaction.ledger.appender.give_when_done(free.holes_from(0).collect());
    transaction.burials = burials;
    store.commit(transaction, None, store::now())
}
