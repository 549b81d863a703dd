//! Handing out lasting object numbers, a page at a time so that neighbours in time share one.
//!
//! A number is an identity hash, so a run needs numbers that no other takes, long before it saves. It
//! leases each region in which it has some, and takes more only where nobody else has a lease. It
//! leaves alone what the newest snapshot uses, and what any snapshot does that a run may refresh from.

use super::Memory;
use super::groups::{Filling, Groups, Role};
use super::saved::members_in;
use crate::Oop;
use crate::number_set::{Bits, CHUNK_PAGES, MAX_PAGES, NumberSet, PAGE_NUMBERS, Page};
use crate::store::record::{Pointer, Table};
use crate::store::view::View;

/// A page is filled again once it has this many free numbers. Fewer would not repay rewriting it.
pub const WORTH_REFILLING: u32 = 64;
/// Pages' worth of table that is made resident at once while the table grows.
const POPULATE_PAGES: u32 = 32;
const REGION_PAGES: u32 = CHUNK_PAGES;
/// How many regions are tried for a fresh page. Only a lock on the whole file refuses so many.
const MOST_REGIONS_TRIED: usize = 4096;

pub struct Numbers {
    pub groups: Box<Groups>,
    /// The other numbers that this run may use, and the pages that have many of them.
    spare: NumberSet,
    roomy: NumberSet,
    /// This run knows of no object from here on.
    pub end: Page,
    /// The next page that nobody has used, if it is below `fresh_end`.
    fresh: Page,
    fresh_end: Page,
    fresh_pages: u32,
    leases: NumberSet,
    room: Room,
}

/// The pages on which the snapshot has free numbers, and that have not been tried.
#[derive(Default)]
struct Room {
    pages: NumberSet,
    /// The table's root when it was read.
    read_at: Option<Pointer>,
    /// How many tries were in vain. It is read again only after as many fresh pages.
    refusals: u32,
}

impl Numbers {
    pub fn new(pages: u32) -> Numbers {
        let (end, (groups, spare, roomy, leases, room)) = (Page(pages.max(1)), Default::default());
        Numbers { groups, spare, roomy, end, fresh: end, fresh_end: end, fresh_pages: 0, leases, room }
    }

    pub fn has_room(&self, objects: usize) -> bool {
        objects / PAGE_NUMBERS as usize + 1 < (MAX_PAGES - self.end.0) as usize
    }
}

impl Memory {
    /// A new unsaved number on a resident page. The caller has asked `has_room`.
    #[inline(always)]
    pub(super) fn take_number(&mut self, role: Option<Role>) -> Oop {
        let place = role.map_or(Groups::COMMON, |role| self.numbers.groups.place_for(role));
        loop {
            let Filling { page, free } = &mut self.numbers.groups.fillings[place];
            if let Some(index) = free.pop() {
                let oop = Oop::object(page.numbers().start + index);
                self.claim_number(oop);
                return oop;
            }
            self.turn_page(place);
        }
    }

    /// After this a few new objects go to one page again, as suits a small snapshot.
    pub(super) fn disband_groups(&mut self) {
        for Filling { page, free } in self.numbers.groups.disband() {
            self.make_spare(page, free);
            self.review_lease(page);
        }
    }

    #[inline(always)]
    pub(super) fn claim_number(&mut self, oop: Oop) {
        self.unsaved.insert(oop.number());
        self.pager.unspilled.insert(oop.number());
        self.collector.note_birth(oop);
        if let Some(level) = self.undo.last_mut() {
            level.note_birth(oop);
        }
        if let Some(newly_old) = &mut self.newly_old {
            newly_old.insert(oop.number());
        }
    }

    /// Frees objects that nothing refers to, resident or not. A number that has been stored may still
    /// mean something to another run, so it comes back only by way of the snapshot.
    pub(super) fn free_objects(&mut self, page: Page, dead: Bits) {
        let never_stored = dead - self.stored.page(page) - self.adoptions.adopted.page(page);
        self.unsaved.remove_all(page, dead);
        self.stored.remove_all(page, dead);
        self.adoptions.adopted.remove_all(page, dead);
        self.forget(page, dead);
        self.watches.note_freeing(page, dead);
        if page != Page::ROOTS {
            self.make_spare(page, never_stored);
        }
    }

    fn make_spare(&mut self, page: Page, numbers: Bits) {
        self.numbers.spare.insert_all(page, numbers);
        if self.numbers.spare.page(page).count() >= WORTH_REFILLING {
            self.numbers.roomy.insert(page.0);
        }
    }

    /// The objects on a page that has been loaded at some time.
    pub(super) fn members(&self, page: Page) -> Bits {
        self.stored.page(page) | self.unsaved.page(page)
    }

    /// Keeps others from taking more numbers near this page.
    pub(super) fn lease(&mut self, page: Page) -> crate::Result<()> {
        let region = page.0 / REGION_PAGES;
        if let Some(store) = self.store.as_ref().filter(|_| !self.numbers.leases.contains(region)) {
            store.disk().lease(region)?;
            self.numbers.leases.insert(region);
        }
        Ok(())
    }

    /// Gives up the page's spare numbers if they are few, and then the lease if it protects nothing.
    pub(super) fn review_lease(&mut self, page: Page) {
        let (numbers, region) = (&mut self.numbers, page.0 / REGION_PAGES);
        if !numbers.roomy.contains(page.0) {
            numbers.spare.remove_all(page, Bits::ALL);
        }
        let is_within = |page: Page| page.0 / REGION_PAGES == region;
        let has_some = |set: &NumberSet| set.has_chunk(region);
        let is_needed = has_some(&self.unsaved)
            || has_some(&numbers.spare)
            || is_within(numbers.fresh) && numbers.fresh < numbers.fresh_end
            || numbers.groups.pages().any(is_within);
        if let Some(store) = self.store.as_ref().filter(|_| !is_needed && numbers.leases.contains(region)) {
            store.disk().end_lease(region);
            numbers.leases.remove(region);
        }
    }

    #[cold]
    fn turn_page(&mut self, place: usize) {
        let left = self.numbers.groups.fillings[place].page;
        let used = self.numbers.roomy.next(0).map(Page).or_else(|| self.next_stored_room());
        if let Some(page) = used {
            self.numbers.roomy.remove(page.0);
        }
        // A scavenge cannot fail, so a page that cannot be read is left for a fault to report.
        let page = used.filter(|&page| self.load_page(page).is_ok()).unwrap_or_else(|| self.fresh_page());
        self.numbers.groups.fillings[place] =
            Filling { page, free: self.numbers.spare.page(page) - self.members(page) };
        self.numbers.spare.remove_all(page, Bits::ALL);
        if !self.unsaved.has_chunk(left.0 / REGION_PAGES) {
            self.review_lease(left);
        }
    }

    /// A page on which the snapshot has free numbers, which are then spare.
    fn next_stored_room(&mut self) -> Option<Page> {
        let (view, room) = (self.store.as_ref()?.view.clone(), &mut self.numbers.room);
        let root = view.root.trees[Table::Room as usize].root;
        if room.pages.next(1).is_none() && room.read_at != root && room.refusals == 0 {
            // If the list is unreadable, fresh pages serve as well, and the next snapshot reports it.
            (room.pages, room.read_at) = (view.read_set(Table::Room).unwrap_or_default(), root);
        }
        let mut in_use: Option<(u32, Option<Vec<View>>)> = None;
        while let Some(page) = self.numbers.room.pages.next(1).map(Page) {
            self.numbers.room.pages.remove(page.0);
            let is_in_hand = (self.numbers.fresh..self.numbers.fresh_end).contains(&page)
                || self.numbers.groups.is_filling(page);
            if page.0 >= view.root.pages || is_in_hand {
                continue;
            }
            let region = page.0 / REGION_PAGES;
            in_use
                .take_if(|(known, _)| *known != region)
                .inspect(|it| self.review_lease(Page(it.0 * REGION_PAGES)));
            let (_, views) = in_use.get_or_insert_with(|| (region, self.views_for(page)));
            let Some(views) = views else { continue };
            let taken = taken_in(views, page).unwrap_or(Bits::ALL) | self.members(page);
            if (Bits::ALL - taken).count() >= WORTH_REFILLING / 2 {
                self.numbers.spare.insert_all(page, Bits::ALL - taken);
                return Some(page);
            }
            self.numbers.room.refusals += 1;
        }
        in_use.inspect(|it| self.review_lease(Page(it.0 * REGION_PAGES)));
        None
    }

    fn fresh_page(&mut self) -> Page {
        if self.numbers.fresh == self.numbers.fresh_end {
            self.find_fresh_region();
        }
        let numbers = &mut self.numbers;
        let page = numbers.fresh;
        (numbers.fresh, numbers.end) = (page.next(), numbers.end.max(page.next()));
        numbers.room.refusals = numbers.room.refusals.saturating_sub(1);
        numbers.fresh_pages += 1;
        numbers.spare.insert_all(page, Bits::ALL);
        if page.0.is_multiple_of(POPULATE_PAGES) && numbers.fresh_pages > POPULATE_PAGES {
            let start = page.numbers().start as usize * 8;
            self.space.populate(start..start + (POPULATE_PAGES * PAGE_NUMBERS * 8) as usize);
        }
        self.admit_page(page);
        page
    }

    /// If no region can be leased, it goes on without: a refresh then finds any clash, and is refused.
    fn find_fresh_region(&mut self) {
        let end_of_region = |page: Page| Page((page.0 / REGION_PAGES + 1) * REGION_PAGES);
        // Room for a whole nursery is left at the end of the numbers.
        let last = Page(MAX_PAGES - (1 << 17));
        let mut page = self.numbers.end;
        for _ in 0..MOST_REGIONS_TRIED {
            let used = self.views_for(page).map(|views| views.iter().map(|view| view.root.pages).max());
            let next = used.map_or(end_of_region(page), |used| page.max(Page(used.unwrap_or(0))));
            if next > last || next < end_of_region(page) {
                page = if next > last { page } else { next };
                break;
            }
            self.review_lease(std::mem::replace(&mut page, next));
        }
        (self.numbers.fresh, self.numbers.fresh_end) = (page, end_of_region(page));
    }

    /// Leases the page's region, and answers the snapshots whose numbers are taken, unless it is another's.
    fn views_for(&mut self, page: Page) -> Option<Vec<View>> {
        let Some(store) = &self.store else { return Some(Vec::new()) };
        let own = Vec::from_iter([store.view.clone()].into_iter().chain(store.view_ahead()));
        if self.path.is_none() || !store.can_move() {
            return Some(own);
        }
        self.lease(page).ok()?;
        let mut views = self.store.as_ref()?.views_in_use(page.0 / REGION_PAGES).ok()??;
        views.extend(own);
        Some(views)
    }
}

fn taken_in(views: &[View], page: Page) -> Option<Bits> {
    let (mut taken, mut seen) = (Bits::NONE, Vec::new());
    for view in views {
        if let Some(pointer) = view.find(Table::Pages, page.0).ok()?.filter(|it| !seen.contains(it)) {
            seen.push(pointer);
            taken = taken | members_in(view, page).ok()?;
        }
    }
    Some(taken)
}
