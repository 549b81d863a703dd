//! Keeping the objects that this run still holds, when another run's search has found them to be garbage.
//!
//! Before it moves to a snapshot that has doomed or removed them, the run makes them unsaved objects of
//! its own. They keep their numbers, which a lease then protects, and are saved again if it links them.

use rustc_hash::FxHashMap;

use super::saved::members_in;
use super::{Memory, Roots};
use crate::number_set::{Bits, CHUNK_PAGES, NumberSet, Page};
use crate::store::record::Table;
use crate::store::view::View;
use crate::{Oop, Result};

#[derive(Default)]
pub struct Adoptions {
    /// Unsaved objects that have been stored. Another run may have adopted them too, and save them.
    pub adopted: NumberSet,
    /// Doomed objects that the snapshot still lists, but that no longer count as stored here.
    pub lingering: NumberSet,
}

/// Which objects a snapshot has that are not doomed.
pub struct Survivors<'a> {
    view: &'a View,
    pages: FxHashMap<u32, Bits>,
}

impl Survivors<'_> {
    pub fn in_view(view: &View) -> Survivors<'_> {
        Survivors { view, pages: FxHashMap::default() }
    }

    pub fn on(&mut self, page: Page) -> Result<Bits> {
        if let Some(&known) = self.pages.get(&page.0) {
            return Ok(known);
        }
        let mut alive = members_in(self.view, page)?;
        if self.view.root.reclaim.phase.has_yet_to_sweep(page.0) {
            let mut marked = NumberSet::default();
            self.view.read_chunk(Table::Marked, page.0 / CHUNK_PAGES, &mut marked)?;
            alive = alive & marked.page(page);
        }
        self.pages.insert(page.0, alive);
        Ok(alive)
    }
}

impl Memory {
    /// Adopts what the roots and the unsaved work reach, and `ahead` lacks. Nothing may be young.
    pub(super) fn adopt_lost(&mut self, ahead: &View, roots: &mut dyn Roots) -> Result<()> {
        let (mut survivors, mut held) = (Survivors::in_view(ahead), self.changed.clone());
        let hold = |held: &mut NumberSet, oop: Oop| {
            _ = oop.is_object() && !oop.is_young() && held.insert(oop.number())
        };
        roots.each(&mut |slots| slots.iter().for_each(|&oop| hold(&mut held, oop)));
        let mut own = self.unsaved.clone();
        own.union(&self.changed);
        for oop in own.objects() {
            self.references_of(oop, roots)?.into_iter().for_each(|each| hold(&mut held, each));
        }
        let (mut hand, mut adopted) = (0, NumberSet::default());
        while let Some(number) = held.next_around(hand) {
            held.remove(number);
            let (oop, page) = (Oop::object(number), Page::of(Oop::object(number)));
            hand = number;
            if page >= self.numbers.end
                || self.unsaved.contains(number)
                || survivors.on(page)?.contains(number)
            {
                continue;
            }
            self.visit_page(page, roots)?;
            if self.stored.contains(number) {
                self.references_of(oop, roots)?.into_iter().for_each(|each| hold(&mut held, each));
                self.adopt(oop)?;
                adopted.insert(number);
            }
        }
        self.report_adoptions(&adopted)
    }

    /// The object is resident.
    fn adopt(&mut self, oop: Oop) -> Result<()> {
        let number = oop.number();
        self.lease(Page::of(oop))?;
        self.stored.remove(number);
        self.changed.remove(number);
        self.segment_changes.owners.remove(&oop);
        self.claim_number(oop);
        self.adoptions.adopted.insert(number);
        self.adoptions.lingering.insert(number);
        Ok(())
    }

    fn references_of(&mut self, oop: Oop, roots: &mut dyn Roots) -> Result<Vec<Oop>> {
        if !self.is_resident(oop) {
            self.visit_page(Page::of(oop), roots)?;
        }
        let object = self.fault(oop)?.map(|place| self.object_at(oop, place));
        Ok(object.map_or(Vec::new(), |object| object.slots().chain([object.shape]).collect()))
    }
}
