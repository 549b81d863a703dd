//! Moving to another run's snapshot.
//!
//! The two snapshots' trees say which pages differ. Such a page is simply dropped, and faults in again.
//! Only one that has this run's own work on it is brought up to date in place.

use std::collections::BTreeSet;

use super::adoption::Survivors;
use super::saved::read_page;
use super::{Memory, Roots};
use crate::encoding::PageRecord;
use crate::number_set::{Bits, MAX_PAGES, PAGE_NUMBERS, Page};
use crate::store::record::Table;
use crate::store::view::View;
use crate::{Error, Oop, Result};

/// What others have saved since this run's snapshot.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct News {
    /// The newest snapshot's number.
    pub number: u64,
    pub may_change_code: bool,
}

/// A page that must stay, as the later snapshot has it.
struct Update {
    page: Page,
    /// Empty if it has no such page.
    record: Vec<u8>,
    members: Bits,
    apart: Bits,
    /// The adopted objects that another run has saved again.
    returning: Bits,
}

impl Memory {
    /// Finds the newest durable snapshot, and changes nothing yet. If it answers news, `move_ahead` or
    /// `stay` follows. With none, this is one read.
    pub fn look_ahead(&mut self) -> Result<Option<News>> {
        let Ok(store) = self.writable_store() else { return Ok(None) };
        store.look_ahead()?;
        let own = store.head().snapshot.number;
        Ok(store
            .ahead()
            .map(|it| News { number: it.snapshot.number, may_change_code: it.lineage.code_changed > own }))
    }

    pub fn stay(&mut self) {
        self.store.iter_mut().for_each(|store| store.stay());
    }

    /// Unsaved objects, and stored ones that this run has changed, stay as they are. After an error the run
    /// is still at its snapshot.
    pub fn move_ahead(&mut self, roots: &mut dyn Roots) -> Result<()> {
        self.try_to_move(roots).inspect_err(|_| self.stay())
    }

    fn try_to_move(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let Some((store, ahead)) = self.store.as_ref().and_then(|it| Some((it, it.view_ahead()?))) else {
            return Ok(());
        };
        let (own, number) = (store.view.clone(), store.head().snapshot.number);
        let has_condemned = store.ahead().is_some_and(|it| it.lineage.condemned > number);
        self.scavenge(roots)?;
        if has_condemned {
            self.adopt_lost(&ahead, roots)?;
        }
        let bodies = own.differences(&ahead, Table::Bodies)?.into_iter();
        let bodies: Vec<_> =
            bodies.filter(|number| number / PAGE_NUMBERS < MAX_PAGES).map(Oop::object).collect();
        let mut pages = BTreeSet::from_iter(own.differences(&ahead, Table::Pages)?.into_iter().map(Page));
        pages.extend(self.adoptions.lingering.pages().map(|(page, _)| page));
        // A spilled page has copies of the small bodies that are stored apart.
        pages.extend(
            bodies.iter().map(|&oop| Page::of(oop)).filter(|page| self.pager.spill.has(Table::Pages, page.0)),
        );
        let (mut updates, mut clean) = (Vec::new(), Vec::new());
        for &page in pages.range(..self.numbers.end) {
            let is_pinned = page == Page::ROOTS || self.numbers.groups.is_filling(page);
            if is_pinned || !(self.dirty(page) | self.adoptions.lingering.page(page)).is_empty() {
                updates.push(self.prepare_update(page, &ahead)?);
            } else {
                clean.push(page);
            }
        }
        self.check_room(updates.iter().map(|update| 2 * update.record.len()).sum())?;

        self.writable_store()?.move_ahead();
        self.numbers.end = self.numbers.end.max(Page(ahead.root.pages));
        for page in pages.into_iter().chain(bodies.iter().map(|&oop| Page::of(oop))) {
            self.reveal_all(page);
            self.watches.note_replacing(page);
        }
        for oop in bodies {
            if !self.dirty(Page::of(oop)).contains(oop.number()) {
                self.drop_body(oop);
            }
        }
        clean.into_iter().for_each(|page| self.drop_page(page));
        updates.into_iter().try_for_each(|update| self.apply(&update))
    }

    /// Does all that could fail.
    fn prepare_update(&mut self, page: Page, ahead: &View) -> Result<Update> {
        self.load_page(page)?;
        let (mut record, mut members, mut apart) = (Vec::new(), Bits::NONE, Bits::NONE);
        if let Some((decoded, damaged)) = read_page(ahead, page, &mut record)? {
            decoded.objects().try_for_each(|object| object.map(drop)).map_err(damaged)?;
            (members, apart) = (decoded.members, decoded.apart);
        }
        let adopted = self.adoptions.adopted.page(page);
        if !(members & (self.unsaved.page(page) - adopted)).is_empty() {
            return Err(self.writable_store()?.stale("another program has used this one's object numbers"));
        }
        let in_question = members & (adopted | self.adoptions.lingering.page(page));
        let returning = if in_question.is_empty() {
            Bits::NONE
        } else {
            in_question & Survivors::in_view(ahead).on(page)?
        };
        Ok(Update { page, record, members, apart, returning })
    }

    fn drop_page(&mut self, page: Page) {
        if self.pager.resident.contains(page.0) {
            page.objects(self.stored.page(page)).for_each(|oop| self.drop_body(oop));
            self.release_page(page);
        }
        self.stored.remove_all(page, Bits::ALL);
        self.drop_spilled(page, Bits::ALL);
    }

    fn apply(&mut self, &Update { page, ref record, members, apart, returning }: &Update) -> Result<()> {
        self.unsaved.remove_all(page, returning);
        self.adoptions.adopted.remove_all(page, returning);
        let lingering =
            (members & (self.adoptions.adopted.page(page) | self.adoptions.lingering.page(page))) - returning;
        self.adoptions.lingering.remove_all(page, Bits::ALL);
        self.adoptions.lingering.insert_all(page, lingering);
        let (own, outdated) = (self.dirty(page), (self.stored.page(page) - apart) | returning);
        page.objects(outdated - own).for_each(|oop| self.drop_body(oop));
        self.stored.remove_all(page, Bits::ALL);
        self.stored.insert_all(page, members - lingering);
        self.pager.spill.remove(Table::Pages, page.0);
        self.pager.spill.remove_bodies(page, Bits::ALL - own);
        if !record.is_empty() {
            // The record has been decoded once already.
            let record = PageRecord::decode(page, record).map_err(|_| Error::NotAnObject)?;
            self.watches.note_loading(page, &record.watches);
            for (oop, object) in record.objects().flatten() {
                if !(own | lingering).contains(oop.number()) {
                    self.install(oop, &object)?;
                }
            }
        }
        self.review_lease(page);
        Ok(())
    }
}
