//! Keeping to the memory budget. A clock hand goes round the resident pages and hides those that have
//! not been faulted since it last passed. The `idle` ones among them are evicted, and what no snapshot has
//! goes to the spill file.

use super::faults::Glimpses;
use super::idle::Hidden;
use super::space::{Place, system_page_bytes};
use super::spill::Spill;
use super::{Memory, Roots};
use crate::body::Header;
use crate::encoding::{MAX_BODY_IN_PAGE, PageRecord};
use crate::number_set::{Bits, NumberSet, PAGE_NUMBERS, Page};
use crate::store::record::Table;
use crate::{Error, Oop, Result};

/// A page's part of the object table.
const PAGE_TABLE_BYTES: usize = PAGE_NUMBERS as usize * 8;
/// How far under the budget a round of eviction goes.
const MAX_SLACK: u64 = 128 << 10;
/// How far over the budget a long primitive goes before it lets go of segments.
const MAX_EXCESS: u64 = 4 << 20;

/// This part of the budget may be hidden. The more is, the longer a page has to show that it is busy.
const HIDDEN_PARTS: u64 = 4;

pub struct Pager {
    pub budget: u64,
    /// The next round starts above this: the budget, or more if that could not be reached.
    ceiling: u64,
    /// Sets of page numbers.
    pub resident: NumberSet,
    pub recent: NumberSet,
    /// Resident pages that have only some of their objects. The snapshot has the others.
    pub glimpsed: NumberSet,
    pub glimpses: Glimpses,
    pub hidden: Hidden,
    hand: u32,
    /// How many pages share a system page of the table.
    group: u32,
    table_bytes: u64,
    /// Objects that the spill file does not have as they are now.
    pub unspilled: NumberSet,
    pub spill: Spill,
    pub buffer: Vec<u8>,
}

/// How far the hand has gone in one round.
struct Sweep {
    start: u32,
    laps: u32,
}

impl Pager {
    pub fn new(budget: u64) -> Pager {
        let (resident, recent, glimpsed, glimpses, hidden, unspilled, spill, buffer) = Default::default();
        let group = (system_page_bytes() / PAGE_TABLE_BYTES).max(1) as u32;
        Pager {
            budget,
            ceiling: budget,
            resident,
            recent,
            glimpsed,
            glimpses,
            hidden,
            hand: 0,
            group,
            table_bytes: 0,
            unspilled,
            spill,
            buffer,
        }
    }

    /// The table's system page around this page, unless some resident page uses it.
    fn idle_table_page(&self, page: Page) -> Option<std::ops::Range<usize>> {
        let first = page.0 - page.0 % self.group;
        let idle = !(first..first + self.group).any(|page| self.resident.contains(page));
        idle.then(|| first as usize * PAGE_TABLE_BYTES..(first + self.group) as usize * PAGE_TABLE_BYTES)
    }
}

impl Memory {
    #[inline]
    pub(super) fn resident_bytes(&self) -> u64 {
        // Collecting and saving make a few more sets as large as that of the unsaved objects.
        let sets = self.stored.footprint() + 4 * self.unsaved.footprint() + self.watches.footprint();
        let records = self.pager.spill.footprint() + sets;
        // These cannot be evicted, and must not crowd out every object.
        self.heap.footprint()
            + self.pager.table_bytes
            + self.pager.hidden.overhead
            + records.min(self.pager.budget / 2)
    }

    #[inline]
    pub(super) fn watch_budget(&mut self) {
        if self.resident_bytes() > self.pager.ceiling {
            self.request_collection();
        }
    }

    pub(super) fn admit_page(&mut self, page: Page) {
        self.pager.table_bytes += self.pager.idle_table_page(page).map_or(0, |range| range.len() as u64);
        self.pager.resident.insert(page.0);
        self.pager.recent.insert(page.0);
        self.watch_budget();
    }

    /// Nothing may be young.
    pub(super) fn keep_to_budget(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let Pager { budget, ceiling, .. } = self.pager;
        let slack = MAX_SLACK.min(budget / 4);
        let mut result = Ok(());
        if self.resident_bytes() > ceiling {
            result = self.evict_down_to(budget - slack, roots);
            // After a failure the program needs room to handle it.
            let headroom = if result.is_ok() { slack } else { MAX_EXCESS.max(budget / 8) };
            self.pager.ceiling = budget.max(self.resident_bytes() + headroom);
        } else if self.resident_bytes() < budget {
            self.pager.ceiling = budget;
        }
        result
    }

    /// No program holds a segment, so one can go between safe points if nothing young is in it.
    pub(super) fn shed_segment(&mut self, segment: Oop) {
        if self.resident_bytes() > self.pager.budget + MAX_EXCESS.min(self.pager.budget)
            && let Some(place) = self.space.place(segment)
            && self.space.header(place).flags & (Header::REMEMBERED | Header::SLOTS_REMEMBERED) == 0
        {
            // If this fails, so will the next round of eviction, which reports it.
            _ = self.evict_body(segment, place);
        }
    }

    /// Lets go of all that is held for objects that have been freed.
    pub(super) fn forget(&mut self, page: Page, dead: Bits) {
        self.pager.unspilled.remove_all(page, dead);
        if self.pager.resident.contains(page.0) {
            self.reveal_all(page);
            page.objects(dead).for_each(|oop| self.drop_body(oop));
            if self.members(page).is_empty() && !self.numbers.groups.is_filling(page) {
                self.release_page(page);
            }
        }
        self.drop_spilled(page, dead);
    }

    /// Drops the spill file's copies of objects that are now saved or free.
    pub(super) fn drop_spilled(&mut self, page: Page, objects: Bits) {
        self.pager.spill.remove_bodies(page, objects);
        if self.dirty(page).is_empty() {
            self.pager.spill.remove(Table::Pages, page.0);
            self.pager.unspilled.remove_all(page, Bits::ALL);
        }
    }

    /// The objects that the snapshot does not have as they are now.
    pub(super) fn dirty(&self, page: Page) -> Bits {
        self.unsaved.page(page) | self.changed.page(page)
    }

    fn evict_down_to(&mut self, target: u64, roots: &mut dyn Roots) -> Result<()> {
        let mut pinned = NumberSet::default();
        roots.each(&mut |slots| {
            slots
                .iter()
                .filter(|&&oop| self.is_resident(oop))
                .for_each(|oop| _ = pinned.insert(oop.number()));
        });
        // Holes lower the footprint only when a block empties, but they do stop it growing. So a
        // round also ends when it has made enough of them.
        let enough = self.heap.in_use().saturating_sub(2 * (self.resident_bytes() - target));
        let mut sweep = Sweep { start: self.pager.hand, laps: 0 };
        while self.resident_bytes() > target && (self.heap.in_use() > enough || enough == 0) {
            // Hiding two for each that goes lengthens the line with no long pause.
            for _ in 0..2 {
                let is_short = self.pager.hidden.bytes <= self.pager.budget / HIDDEN_PARTS;
                if let Some(page) = is_short.then(|| self.next_to_hide(&mut sweep)).flatten() {
                    let with_small = !self.must_stay(page) && pinned.page(page).is_empty();
                    self.hide(page, self.members(page) - pinned.page(page), with_small);
                }
            }
            let Some(page) = self.pager.hidden.next_idle() else { break };
            let busy = page
                .objects(self.members(page))
                .filter(|&oop| self.is_resident(oop))
                .map(Oop::number)
                .collect();
            self.reveal_all(page);
            self.evict_page(page, busy)?;
        }
        Ok(())
    }

    fn next_to_hide(&mut self, sweep: &mut Sweep) -> Option<Page> {
        loop {
            let page = self.pager.resident.next_around(self.pager.hand)?;
            sweep.laps += u32::from(page < self.pager.hand);
            if sweep.laps > 2 || sweep.laps == 2 && page >= sweep.start {
                return None;
            }
            self.pager.hand = page + 1;
            if self.pager.recent.contains(page) {
                self.pager.recent.remove(page);
            } else if Page(page) != Page::ROOTS && !self.pager.hidden.has(Page(page)) {
                return Some(Page(page));
            }
        }
    }

    fn must_stay(&self, page: Page) -> bool {
        page == Page::ROOTS || self.numbers.groups.is_filling(page)
    }

    /// Of a page that must stay, or has `busy` objects, only the other large bodies go.
    fn evict_page(&mut self, page: Page, busy: Bits) -> Result<()> {
        let goes = busy.is_empty() && !self.must_stay(page);
        if goes && !self.dirty(page).is_empty() {
            self.load_page(page)?;
        }
        let members = self.members(page);
        let mut small = Bits::NONE;
        for oop in page.objects(members - busy) {
            match self.space.place(oop) {
                Some(place) if self.space.used_bytes(place) > MAX_BODY_IN_PAGE => {
                    self.evict_body(oop, place)?
                }
                Some(_) => small.insert(oop.number()),
                None => {}
            }
        }
        if !goes {
            return Ok(());
        }
        let spilled =
            self.pager.spill.has(Table::Pages, page.0) && self.pager.unspilled.page(page).is_empty();
        if self.dirty(page).is_empty() {
            self.pager.spill.remove(Table::Pages, page.0);
        } else if !spilled {
            self.with_buffer(|memory, buffer| {
                PageRecord::begin(members, members - small, &[], buffer);
                page.objects(small).try_for_each(|oop| memory.encode(oop, buffer))?;
                memory.spill(Table::Pages, page.0, buffer)
            })?;
        }
        self.pager.unspilled.remove_all(page, Bits::ALL);
        page.objects(small).for_each(|oop| self.drop_body(oop));
        self.release_page(page);
        self.stats.evictions += 1;
        Ok(())
    }

    fn evict_body(&mut self, oop: Oop, place: Place) -> Result<()> {
        let (page, number) = (Page::of(oop), oop.number());
        if self.pager.unspilled.contains(number) {
            if self.dirty(page).contains(number) {
                self.with_buffer(|memory, buffer| {
                    buffer.clear();
                    memory.encode(oop, buffer)?;
                    memory.spill(Table::Bodies, number, buffer)
                })?;
            }
            // The spilled page may lack the object, or have it as it was when it was small.
            self.pager.spill.remove(Table::Pages, page.0);
            self.pager.unspilled.remove(number);
        }
        self.heap.free(&mut self.space, place);
        self.space.clear_entry(oop);
        self.stats.evictions += 1;
        Ok(())
    }

    /// Appends an object to `out`.
    #[inline(always)]
    pub(super) fn encode(&mut self, oop: Oop, out: &mut Vec<u8>) -> Result<()> {
        let place = self.resident(oop)?;
        self.object_at(oop, place).encode(out).map_err(|_| Error::WrongElement)
    }

    fn spill(&mut self, table: Table, key: u32, bytes: &[u8]) -> Result<()> {
        self.pager.spill.write(table, key, bytes)?;
        self.stats.spills += 1;
        Ok(())
    }

    pub(super) fn release_page(&mut self, page: Page) {
        self.pager.resident.remove(page.0);
        self.pager.glimpsed.remove(page.0);
        if let Some(range) = self.pager.idle_table_page(page) {
            self.pager.table_bytes -= range.len() as u64;
            self.space.release(range);
        }
    }
}
