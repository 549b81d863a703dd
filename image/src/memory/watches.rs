//! Telling some objects, the watchers, which of certain others have been written. Indexes rest on this.
//!
//! A watch is a pair of numbers, which keeps neither object alive. A snapshot that has both keeps it in
//! the watched object's page, so any run that can write the object knows of it. The barrier notes the
//! write, and the watcher asks when it needs to know.
//!
//! A report is only a hint. The watcher may hear of an object that is unchanged, or no longer its concern,
//! but never misses one that has been written, restored, or replaced by another run's.

use std::collections::BTreeMap;

use super::saved::read_page;
use super::{Memory, Roots};
use crate::body::{Header, SEGMENT_SHAPE};
use crate::encoding::PageWatches;
use crate::number_set::{Bits, CHUNK_PAGES, NumberSet, Page};
use crate::store::record::Table;
use crate::{Oop, Result};

/// About what one of the entries below takes.
const ENTRY_BYTES: u64 = 56;

#[derive(Default)]
pub struct Watches {
    /// As far as their pages have been seen.
    watched: NumberSet,
    /// The pages that have been seen with watches.
    pages: NumberSet,
    /// By page and watcher: the watches that no snapshot has, and those that the next need not keep.
    unsaved: BTreeMap<(Page, u32), Bits>,
    ended: BTreeMap<(Page, u32), Bits>,
    /// The watchers in `unsaved` that have not been freed, and its size when it last had no others.
    pub watchers: NumberSet,
    size_when_pure: usize,
    /// Watched objects that have been written, before and after their watchers have been looked up.
    written: NumberSet,
    reports: BTreeMap<(u32, Page), Bits>,
    /// Whether some number here is still only promised to a young object.
    pub has_young: bool,
}

impl Watches {
    #[inline(always)]
    pub fn note_write(&mut self, oop: Oop) {
        if self.watched.contains(oop.number()) {
            self.written.insert(oop.number());
        }
    }

    /// For when objects have gone back to an earlier state, in which a watch may have been needed still.
    pub fn note_restoring(&mut self, objects: &NumberSet) {
        objects
            .pages()
            .for_each(|(page, bits)| self.written.insert_all(page, bits & self.watched.page(page)));
        self.ended.clear();
    }

    /// Another run has changed the page, and could tell only the watchers that a snapshot has.
    pub fn note_replacing(&mut self, page: Page) {
        for (_, &bits) in self.unsaved.range(on(page)) {
            self.written.insert_all(page, bits & self.watched.page(page));
        }
        self.ended.clear();
    }

    pub fn note_loading(&mut self, page: Page, saved: &PageWatches) {
        for &(watcher, bits) in saved {
            self.pages.insert(page.0);
            self.watched.insert_all(page, bits - only(watcher, page));
        }
    }

    pub fn note_freeing(&mut self, page: Page, dead: Bits) {
        for set in [&mut self.watched, &mut self.watchers, &mut self.written] {
            set.remove_all(page, dead);
        }
    }

    /// The objects that have an unsaved watch by a watcher that `is_saved`.
    pub fn to_save(&self, is_saved: impl Fn(u32) -> bool) -> NumberSet {
        let mut objects = NumberSet::default();
        for (&(page, watcher), &bits) in &self.unsaved {
            if self.watchers.contains(watcher) && is_saved(watcher) {
                objects.insert_all(page, bits);
            }
        }
        objects
    }

    pub fn note_saving(&mut self, unsaved: &NumberSet) {
        self.watchers = self.watchers.pages().fold(NumberSet::default(), |mut left, (page, bits)| {
            left.insert_all(page, bits & unsaved.page(page));
            left
        });
        self.purify();
        self.ended.clear();
    }

    pub fn footprint(&self) -> u64 {
        self.watched.footprint() + self.unsaved.len() as u64 * ENTRY_BYTES
    }

    fn add(&mut self, watcher: u32, object: Oop) {
        let key = (Page::of(object), watcher);
        self.unsaved.entry(key).or_default().insert(object.number());
        self.ended.entry(key).and_modify(|bits| *bits = *bits - only(object.number(), key.0));
        self.pages.insert(key.0.0);
    }

    fn purify(&mut self) {
        self.unsaved.retain(|&(_, watcher), _| self.watchers.contains(watcher));
        self.size_when_pure = self.unsaved.len();
    }
}

impl Memory {
    /// From now on, and in every snapshot that has both, `watcher` is told when `object` is written.
    pub fn watch(&mut self, watcher: Oop, object: Oop) -> Result<()> {
        let place = self.resident(object)?;
        self.watches.has_young |= watcher.is_young() || object.is_young();
        let (watcher, object) = (self.lasting_number(watcher)?, Oop::object(self.lasting_number(object)?));
        let watches = &mut self.watches;
        if watches.unsaved.len() > 2 * watches.size_when_pure + 1024 {
            watches.purify();
        }
        // A watch on itself is how a later run knows it for a watcher.
        if watches.watchers.insert(watcher) {
            watches.add(watcher, Oop::object(watcher));
        }
        watches.add(watcher, object);
        watches.watched.insert(object.number());
        self.space.header_mut(place).flags |= Header::WATCHED;
        Ok(())
    }

    /// Takes effect if the next snapshot writes the object's page, and nothing has been restored by then.
    pub fn end_watch(&mut self, watcher: Oop, object: Oop) -> Result<()> {
        let (watcher, object) = (self.lasting_number(watcher)?, Oop::object(self.lasting_number(object)?));
        self.watches.ended.entry((Page::of(object), watcher)).or_default().insert(object.number());
        Ok(())
    }

    /// Whether any watcher may have something to be told.
    #[inline]
    pub fn has_reports(&self) -> bool {
        !(self.watches.written.is_empty() && self.watches.reports.is_empty())
    }

    /// The watchers that have. Any may be garbage, or another object that has got a freed watcher's number.
    pub fn watchers_to_tell(&mut self, roots: &mut dyn Roots) -> Result<Vec<Oop>> {
        self.sort_reports(roots)?;
        let mut numbers: Vec<_> = self.watches.reports.keys().map(|&(watcher, _)| watcher).collect();
        numbers.dedup();
        let mut watchers = Vec::new();
        for watcher in numbers.into_iter().map(Oop::object) {
            if self.can_revive(watcher)? { watchers.push(watcher) } else { self.dismiss(watcher.number()) }
        }
        Ok(watchers)
    }

    /// What the watcher with this lasting number has to be told of, until `settle`. If it is told of
    /// itself, others have taken it for garbage, and it may have missed anything.
    pub fn reports_for(&mut self, roots: &mut dyn Roots, watcher: u32) -> Result<Vec<Oop>> {
        self.sort_reports(roots)?;
        if self.watches.reports.range(of(watcher)).next().is_none() {
            return Ok(Vec::new());
        }
        let reports: Vec<_> =
            self.watches.reports.range(of(watcher)).map(|(key, &bits)| (key.1, bits)).collect();
        let mut objects = Vec::new();
        for (page, bits) in reports {
            if !self.pager.resident.contains(page.0) {
                self.scavenge(roots)?;
                self.visit_page(page, roots)?;
            }
            for oop in page.objects(bits) {
                if self.can_revive(oop)? { objects.push(oop) } else { self.settle(watcher, oop) }
            }
        }
        Ok(objects)
    }

    /// The watcher has dealt with a report. An abort brings it back.
    pub fn settle(&mut self, watcher: u32, object: Oop) {
        let key = (watcher, Page::of(object));
        let Some(bits) = self.watches.reports.get_mut(&key) else { return };
        *bits = *bits - only(object.number(), key.1);
        if bits.is_empty() {
            self.watches.reports.remove(&key);
        }
        if let Some(level) = self.undo.last_mut() {
            level.note_settling(object);
        }
    }

    /// Drops the reports of a watcher that is no more, and ends those watches.
    pub fn dismiss(&mut self, watcher: u32) {
        let Watches { reports, ended, .. } = &mut self.watches;
        for ((_, page), bits) in reports.extract_if(of(watcher), |_, _| true) {
            ended.entry((page, watcher)).and_modify(|it| *it = *it | bits).or_insert(bits);
        }
    }

    /// The watches of a page with these members, in a snapshot that has the watchers that it `keeps`.
    pub(super) fn watches_to_write(
        &mut self,
        page: Page,
        members: Bits,
        keeps: &dyn Fn(&Memory, u32) -> bool,
    ) -> Result<PageWatches> {
        let mut merged = BTreeMap::<u32, Bits>::new();
        for (watcher, bits) in self.watches_on(page)? {
            let ended = self.watches.ended.get(&(page, watcher)).copied().unwrap_or_default();
            merged.entry(watcher).and_modify(|it| *it = *it | (bits - ended)).or_insert(bits - ended);
        }
        let kept = merged.into_iter().map(|(watcher, bits)| (watcher, bits & members));
        Ok(kept.filter(|&(watcher, bits)| !bits.is_empty() && keeps(self, watcher)).collect())
    }

    /// Tells each watcher among these objects, which have just been adopted, of itself.
    pub(super) fn report_adoptions(&mut self, adopted: &NumberSet) -> Result<()> {
        for (page, objects) in adopted.pages() {
            for (watcher, bits) in self.watches_on(page)? {
                if !(bits & objects & only(watcher, page)).is_empty() {
                    self.watches.reports.entry((watcher, page)).or_default().insert(watcher);
                }
            }
        }
        Ok(())
    }

    /// Gives each written object to its watchers, and has the barrier see its next write.
    fn sort_reports(&mut self, roots: &mut dyn Roots) -> Result<()> {
        if self.watches.has_young && !self.watches.written.is_empty() {
            self.scavenge(roots)?;
        }
        let mut next = Page::ROOTS;
        while let Some(page) = self.watches.written.next_page(next) {
            next = page.next();
            let (written, mut unwatched) = (self.watches.written.page(page), self.watches.written.page(page));
            for (watcher, bits) in self.watches_on(page)? {
                let bits = (bits & written) - only(watcher, page);
                if !bits.is_empty() {
                    self.watches
                        .reports
                        .entry((watcher, page))
                        .and_modify(|it| *it = *it | bits)
                        .or_insert(bits);
                    unwatched = unwatched - bits;
                }
            }
            self.watches.written.remove_all(page, written);
            self.watches.watched.remove_all(page, unwatched);
            for oop in page.objects(written - unwatched) {
                if let Some(place) = self.space.place(oop) {
                    self.space.header_mut(place).flags |= Header::WATCHED;
                }
            }
        }
        Ok(())
    }

    /// The snapshot's, and then the unsaved ones.
    fn watches_on(&mut self, page: Page) -> Result<PageWatches> {
        if !self.watches.pages.contains(page.0) {
            return Ok(Vec::new());
        }
        let mut all = self.with_buffer(|memory, buffer| {
            let Some(store) = &memory.store else { return Ok(Vec::new()) };
            Result::Ok(read_page(&store.view, page, buffer)?.map_or(Vec::new(), |(record, _)| record.watches))
        })?;
        let unsaved = self.watches.unsaved.range(on(page)).map(|(key, &bits)| (key.1, bits));
        all.extend(unsaved.filter(|&(watcher, _)| self.watches.watchers.contains(watcher)));
        Ok(all)
    }

    /// Whether an object has this number that no collector has doomed, so that its parts are all there.
    fn can_revive(&mut self, oop: Oop) -> Result<bool> {
        let (page, number) = (Page::of(oop), oop.number());
        if self.fault(oop)?.is_none() || self.space.entry(oop).shape == SEGMENT_SHAPE {
            return Ok(false);
        }
        if self.unsaved.contains(number) {
            return Ok(self.is_unsaved(oop));
        }
        let unswept = self.store.as_ref().filter(|it| it.view.root.reclaim.phase.has_yet_to_sweep(page.0));
        let Some(store) = unswept.filter(|_| !self.changed.contains(number)) else { return Ok(true) };
        let mut marked = NumberSet::default();
        store.view.read_chunk(Table::Marked, page.0 / CHUNK_PAGES, &mut marked)?;
        Ok(marked.contains(number))
    }
}

fn on(page: Page) -> std::ops::RangeInclusive<(Page, u32)> {
    (page, 0)..=(page, u32::MAX)
}

fn of(watcher: u32) -> std::ops::RangeInclusive<(u32, Page)> {
    (watcher, Page::ROOTS)..=(watcher, Page(u32::MAX))
}

/// Just this number, if it is on the page.
fn only(number: u32, page: Page) -> Bits {
    Bits::from_iter(Some(number).filter(|number| page.numbers().contains(number)))
}
