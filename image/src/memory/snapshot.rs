//! Saving. Memory changes only once a snapshot is durable, so after a failure it can be tried again.

use std::path::Path;
use std::sync::Arc;

use super::numbers::WORTH_REFILLING;
use super::trace::Trace;
use super::{Memory, Roots};
use crate::encoding::{MAX_BODY_IN_PAGE, PageRecord, PageWatches};
use crate::number_set::{Bits, NumberSet, Page};
use crate::store::device::Bytes;
use crate::store::file::Draft;
use crate::store::record::Table;
use crate::store::snapshot::Reclaim;
use crate::store::transaction::Transaction;
use crate::store::tree::ALL_KEYS;
use crate::store::{self, Store};
use crate::{Error, FORMAT_VERSION, Oop, Progress, Result};

/// A page keeps its bodies to about this many bytes by storing the larger ones apart.
const PAGE_BYTES: usize = 16 << 10;
/// A body this small is never stored apart.
const MIN_BODY_APART: usize = 96;
/// How much tracing an export does between reports of progress.
const EXPORT_STEP: u64 = 4 << 20;

/// What a snapshot is to have on one page.
struct Contents {
    page: Page,
    members: Bits,
    /// The members that its transaction lacks as they are now.
    dirty: Bits,
    watches: PageWatches,
}

impl Memory {
    /// Saves what the reserved objects reach, and answers the snapshot's number. Takes the write
    /// lock if need be, and keeps it.
    pub fn snapshot(&mut self, roots: &mut dyn Roots, name: Option<&str>) -> Result<u64> {
        let transaction = self.writable_store()?.begin(name)?;
        self.save(transaction, roots, name)
    }

    /// A snapshot that ends a transaction, for which the run has the turn. Others drop what they have
    /// cached of code only if it has `changed_code`.
    pub fn commit(&mut self, roots: &mut dyn Roots, changed_code: bool) -> Result<u64> {
        let mut transaction = self.writable_store()?.begin(None)?;
        (transaction.lineage.is_shared, transaction.lineage.version) = (true, FORMAT_VERSION);
        transaction.ledger.appender.gather();
        if !changed_code {
            transaction.leaves_code_alone();
        }
        self.save(transaction, roots, None)
    }

    fn save(
        &mut self,
        mut transaction: Transaction,
        roots: &mut dyn Roots,
        name: Option<&str>,
    ) -> Result<u64> {
        self.scavenge(roots)?;
        self.disband_groups();
        let mut trace = self.trace_from_changes();
        self.finish_trace(&mut trace, roots)?;
        let garbage = self.reclaim(&mut transaction, &trace, roots)?;
        let (new, mut touched) = (&trace.marked, garbage.clone());
        touched.union(new);
        touched.union(&self.changed);
        touched.union(&self.adoptions.lingering);
        let has = |memory: &Memory, number| {
            (new.contains(number) || !memory.unsaved.contains(number)) && !garbage.contains(number)
        };
        for (page, watched) in self.watches.to_save(|watcher| has(self, watcher)).pages() {
            touched.insert_all(page, watched - self.unsaved.page(page));
        }

        let mut room = transaction.view.read_set(Table::Room)?;
        for (page, _) in touched.pages() {
            self.visit_page(page, roots)?;
            let members = (self.stored.page(page) | new.page(page)) - garbage.page(page);
            let (dirty, watches) =
                (new.page(page) | self.changed.page(page), self.watches_to_write(page, members, &has)?);
            self.write_page(&mut transaction, Contents { page, members, dirty, watches }, &mut room)?;
            let objects = transaction.view.root.objects.saturating_add(members.count().into());
            let before = self.stored.page(page) | self.adoptions.lingering.page(page);
            transaction.view.root.objects = objects.saturating_sub(before.count().into());
        }
        transaction.write_set(Table::Room, &room)?;
        self.stats.pages_written += transaction.records_written;
        let number = self.writable_store()?.commit(transaction, name, store::now())?;

        (self.changed, self.segment_changes, self.undo, self.adoptions.lingering, self.dropped) =
            Default::default();
        for (page, objects) in touched.pages() {
            self.stored.insert_all(page, new.page(page));
            self.unsaved.remove_all(page, new.page(page));
            self.adoptions.adopted.remove_all(page, new.page(page));
            self.drop_spilled(page, objects - self.unsaved.page(page));
        }
        for (page, dead) in garbage.pages() {
            self.free_objects(page, dead);
            self.stats.objects_reclaimed += u64::from(dead.count());
        }
        self.watches.note_saving(&self.unsaved);
        new.pages().for_each(|(page, _)| self.review_lease(page));
        self.pager.spill.close_if_empty();
        self.collector.note_shrinking(trace.unsaved_bytes);
        Ok(number)
    }

    /// Writes what a snapshot would hold as a new image, which appears whole or not at all and
    /// never replaces a file. The memory stays attached where it was.
    pub fn snapshot_to(&mut self, roots: &mut dyn Roots, path: &Path) -> Result<()> {
        let draft = match &self.store {
            Some(store) => Draft::copying(&*store.disk().device, path)?,
            None => Draft::new(path)?,
        };
        self.export_alone(Store::create(draft.device()?, path), store::now(), roots)?;
        draft.publish()
    }

    /// Does some saving, and also answers how many new or changed instances of a shape that has written.
    pub fn counting_saved<T>(
        &mut self,
        shape: Oop,
        save: impl FnOnce(&mut Memory) -> Result<T>,
    ) -> Result<(T, u64)> {
        self.tally = Some((shape, 0));
        let saved = save(self);
        let count = self.tally.take().map_or(0, |(_, count)| count);
        Ok((saved?, count))
    }

    /// A whole image without garbage. The same objects give the same bytes.
    pub fn to_bytes(&mut self, roots: &mut dyn Roots) -> Result<Vec<u8>> {
        let bytes = Arc::new(Bytes::new(Vec::new()));
        self.export_alone(Store::create(bytes.clone(), "the new image".as_ref()), 0, roots)?;
        Ok(std::mem::take(&mut *bytes.contents()).into_owned())
    }

    /// Makes the transaction, which is another image's, hold just what the reserved objects reach.
    /// Progress is in 2048ths.
    pub(crate) fn export(
        &mut self,
        transaction: &mut Transaction,
        roots: &mut dyn Roots,
        progress: Progress,
    ) -> Result<()> {
        self.scavenge(roots)?;
        let mut trace = Trace::through_stored();
        self.shade_reserved(&mut trace)?;
        let expected = self.store.as_ref().map_or(0, |store| store.view.root.bytes);
        while !trace.is_done() {
            self.advance(&mut trace, &mut { EXPORT_STEP }, roots)?;
            progress((trace.bytes / (expected / 512 + 1)).min(1024), 2048);
        }
        let mut pages = NumberSet::default();
        trace.marked.pages().for_each(|(page, _)| _ = pages.insert(page.0));
        transaction
            .view
            .records(Table::Pages, ALL_KEYS)?
            .into_iter()
            .for_each(|(page, _)| _ = pages.insert(page));

        let (mut room, mut objects) = (NumberSet::default(), 0);
        transaction.view.root.pages = 0;
        for page in std::iter::successors(pages.next(0), |page| pages.next(page + 1)).map(Page) {
            let members = trace.marked.page(page);
            if !members.is_empty() {
                self.visit_page(page, roots)?;
            }
            let watches =
                self.watches_to_write(page, members, &|_, watcher| trace.marked.contains(watcher))?;
            self.write_page(transaction, Contents { page, members, dirty: members, watches }, &mut room)?;
            objects += u64::from(members.count());
            progress(1024 + (1024 * u64::from(page.0) / u64::from(self.numbers.end.0)).min(1024), 2048);
        }
        transaction.view.root.objects = objects;
        transaction.view.root.reclaim = Reclaim { live: trace.bytes, ..Reclaim::default() };
        transaction.write_set(Table::Room, &room)
    }

    pub(super) fn shade_reserved(&mut self, trace: &mut Trace) -> Result<()> {
        self.load_page(Page::ROOTS)?;
        Page::ROOTS.objects(self.members(Page::ROOTS)).for_each(|oop| trace.shade(oop, &self.unsaved));
        Ok(())
    }

    /// Makes a page resident in a pass over many.
    pub(super) fn visit_page(&mut self, page: Page, roots: &mut dyn Roots) -> Result<()> {
        // If the spill file is full, going over the budget is better than losing a snapshot.
        _ = self.keep_to_budget(roots);
        if page < self.numbers.end { self.load_page(page) } else { Ok(()) }
    }

    fn export_alone(&mut self, mut store: Store, time: i64, roots: &mut dyn Roots) -> Result<()> {
        (store.plan.keep, store.plan.span) =
            (Some(self.snapshots_kept()), Some(self.history_span().as_secs()));
        let mut transaction = store.begin(None)?;
        if let Some(own) = self.store.as_ref().filter(|own| !own.plan.takes_newest_format) {
            transaction.lineage.version = own.head().version();
        }
        self.export(&mut transaction, roots, &mut |_, _| {})?;
        store.commit(transaction, None, time).map(drop)
    }

    fn write_page(
        &mut self,
        transaction: &mut Transaction,
        contents: Contents,
        room: &mut NumberSet,
    ) -> Result<()> {
        let Contents { page, members, dirty, watches } = contents;
        if !watches.is_empty() {
            transaction.lineage.version = FORMAT_VERSION;
        }
        let bodies = transaction.view.records(Table::Bodies, page.numbers())?;
        let was_apart: Bits = bodies.into_iter().map(|(number, _)| number).collect();
        // An unchanged body stays apart: a spilled copy of the page may be counting on that.
        let staying = (was_apart & members) - dirty;
        let leaving = self.choose_apart(page, members - staying)?;
        if let Some((shape, count)) = &mut self.tally {
            *count +=
                page.objects(dirty & members).filter(|&oop| self.space.entry(oop).shape == *shape).count()
                    as u64;
        }
        self.with_buffer(|memory, buffer| {
            for oop in page.objects(leaving) {
                buffer.clear();
                memory.encode(oop, buffer)?;
                transaction.put(Table::Bodies, oop.number(), buffer)?;
            }
            for oop in page.objects(was_apart - staying - leaving) {
                transaction.remove(Table::Bodies, oop.number())?;
            }
            if members.is_empty() {
                return transaction.remove(Table::Pages, page.0);
            }
            PageRecord::begin(members, staying | leaving, &watches, buffer);
            page.objects(members - staying - leaving).try_for_each(|oop| memory.encode(oop, buffer))?;
            transaction.put(Table::Pages, page.0, buffer)
        })?;

        let pages = &mut transaction.view.root.pages;
        ((*pages).max(1)..page.0).for_each(|skipped| _ = room.insert(skipped));
        *pages = page.next().0.max(*pages);
        if page != Page::ROOTS && (Bits::ALL - members).count() >= WORTH_REFILLING {
            room.insert(page.0);
        } else {
            room.remove(page.0);
        }
        Ok(())
    }

    /// Which of these objects are too large to stay in their page. Faults them all in.
    fn choose_apart(&mut self, page: Page, objects: Bits) -> Result<Bits> {
        let (mut large, mut total) = (Vec::new(), 0);
        for oop in page.objects(objects) {
            let place = self.resident(oop)?;
            let bytes = self.space.used_bytes(place);
            total += bytes;
            if bytes > MIN_BODY_APART {
                large.push((bytes, oop));
            }
        }
        large.sort_unstable();
        let mut apart = Bits::NONE;
        while let Some((bytes, oop)) =
            large.pop_if(|(bytes, _)| *bytes > MAX_BODY_IN_PAGE || total > PAGE_BYTES)
        {
            apart.insert(oop.number());
            total -= bytes;
        }
        Ok(apart)
    }

    pub(super) fn writable_store(&mut self) -> Result<&mut Store> {
        self.store.as_mut().filter(|_| self.path.is_some()).ok_or(Error::NoFile)
    }
}
