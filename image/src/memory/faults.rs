//! Bringing objects in: from the spill file if it has them, and otherwise from the snapshot.
//!
//! Decoding a page costs several times what reading it does. So the first fault on a saved page takes
//! only a glimpse, of the one object, and the next takes the rest. Bodies that are stored apart come one
//! by one. While many glimpses are followed by a second fault, most pages are taken whole at once.

use std::mem::take;

use super::Memory;
use super::space::Place;
use super::spill::Spill;
use crate::encoding::{Fault, Object, PageRecord};
use crate::number_set::{Bits, Page};
use crate::store::record::{Label, Pointer, Table};
use crate::{Error, Oop, Result};

/// Where a record was read.
#[derive(Clone, Copy)]
pub enum Source {
    Spill,
    Snapshot(Pointer),
}

/// How the last few hundred glimpses have turned out.
#[derive(Default)]
pub struct Glimpses {
    taken: u32,
    followed: u32,
}

impl Glimpses {
    /// Faults that hit pages at random repeat few at first, and then nearly all. So with room to
    /// spare, a few repeats are evidence enough.
    fn suit(&self, page: Page, has_room: bool) -> bool {
        let is_sample = page.0.wrapping_mul(0x9E37_79B9) >> 29 == 0;
        is_sample || self.taken < 128 || self.followed * if has_room { 16 } else { 2 } < self.taken
    }

    fn count(&mut self) {
        self.taken += 1;
        if self.taken == 512 {
            (self.taken, self.followed) = (256, self.followed / 2);
        }
    }
}

impl Memory {
    /// The body of the object with this number, or `None` if there is no such object.
    pub(super) fn fault(&mut self, oop: Oop) -> Result<Option<Place>> {
        let page = Page::of(oop);
        if self.space.place(oop).is_none() && page < self.numbers.end {
            if self.pager.hidden.has(page) {
                self.reveal(page, Some(oop));
            }
            let is_new = !self.pager.resident.contains(page.0) && !self.pager.spill.has(Table::Pages, page.0);
            let has_room = self.resident_bytes() < self.pager.budget / 2;
            if is_new && page != Page::ROOTS && self.pager.glimpses.suit(page, has_room) {
                self.with_buffer(|memory, buffer| memory.glimpse(oop, buffer))?;
            } else if self.space.place(oop).is_none() {
                self.load_page(page)?;
            }
            if self.space.place(oop).is_none() && self.members(page).contains(oop.number()) {
                self.with_buffer(|memory, buffer| memory.load_body(oop, buffer))?;
            }
        }
        Ok(self.space.place(oop))
    }

    /// Makes resident all of a page's objects that are not apart.
    pub(super) fn load_page(&mut self, page: Page) -> Result<()> {
        if self.pager.hidden.has(page) {
            self.reveal(page, None);
        }
        if self.pager.glimpsed.contains(page.0) {
            // After a failure it has only some more of its objects.
            self.with_buffer(|memory, buffer| memory.install_page(page, buffer))?;
            self.pager.glimpsed.remove(page.0);
            self.pager.glimpses.followed = (self.pager.glimpses.followed + 1).min(512);
            self.watch_budget();
        } else if !self.pager.resident.contains(page.0) {
            let loaded = self.with_buffer(|memory, buffer| memory.install_page(page, buffer));
            self.stats.pages_faulted += u64::from(
                loaded.inspect_err(|_| page.objects(Bits::ALL).for_each(|oop| self.drop_body(oop)))?,
            );
            self.admit_page(page);
        }
        Ok(())
    }

    /// Gives the object this state, in place of any that it has.
    pub(super) fn install(&mut self, oop: Oop, object: &Object) -> Result<()> {
        self.check_room(object.header.capacity())?;
        self.install_in_room(oop, object);
        Ok(())
    }

    #[inline(always)]
    fn install_in_room(&mut self, oop: Oop, object: &Object) {
        let place = self.heap.allocate(&mut self.space, object.header);
        self.space.bytes_mut(place, 0..object.body.len()).copy_from_slice(object.body);
        self.space.set_entry(oop, object.shape, place);
        self.stats.objects_faulted += 1;
    }

    /// A resident object, ready to be encoded.
    #[inline(always)]
    pub(super) fn object_at(&self, oop: Oop, place: Place) -> Object<'_> {
        Object {
            shape: self.space.entry(oop).shape,
            header: self.space.header(place),
            body: self.space.bytes(place, 0..self.space.used_bytes(place)),
            references: self.space.reference_count(place),
        }
    }

    pub(super) fn read_saved(&self, table: Table, key: u32, buffer: &mut Vec<u8>) -> Result<Option<Source>> {
        let Some(store) = &self.store else { return Ok(None) };
        Ok(store.view.read(table, key, buffer)?.map(Source::Snapshot))
    }

    #[cold]
    pub(super) fn malformed(&self, source: Source, table: Table, key: u32, fault: Fault) -> Error {
        match (source, &self.store) {
            (Source::Snapshot(pointer), Some(store)) => {
                store.disk().damaged(pointer, Label::Leaf(table, key), fault)
            }
            _ => Spill::unreadable(format_args!("it {fault}")),
        }
    }

    #[cold]
    pub(super) fn damaged(&self, detail: String) -> Error {
        Error::damaged(self.store.as_ref().map_or("the memory".as_ref(), |store| &store.disk().path), detail)
    }

    pub(super) fn with_buffer<T>(&mut self, work: impl FnOnce(&mut Memory, &mut Vec<u8>) -> T) -> T {
        let mut buffer = take(&mut self.pager.buffer);
        let result = work(self, &mut buffer);
        self.pager.buffer = buffer;
        result
    }

    fn read_latest(&self, table: Table, key: u32, buffer: &mut Vec<u8>) -> Result<Option<Source>> {
        if self.pager.spill.read(table, key, buffer)? {
            Ok(Some(Source::Spill))
        } else {
            self.read_saved(table, key, buffer)
        }
    }

    fn glimpse(&mut self, oop: Oop, buffer: &mut Vec<u8>) -> Result<()> {
        let page = Page::of(oop);
        if let Some(source) = self.read_saved(Table::Pages, page.0, buffer)? {
            let malformed = |memory: &Memory, fault| memory.malformed(source, Table::Pages, page.0, fault);
            let record = PageRecord::decode(page, buffer).map_err(|fault| malformed(self, fault))?;
            let object = record.object(oop).map_err(|fault| malformed(self, fault))?;
            let alive = self.take_in(page, &record);
            if let Some(object) = object.filter(|_| alive.contains(oop.number())) {
                self.install(oop, &object)?;
            }
            self.pager.glimpsed.insert(page.0);
            self.pager.glimpses.count();
            self.stats.pages_faulted += 1;
        }
        self.admit_page(page);
        Ok(())
    }

    /// Learns what the snapshot has on a page, and answers the objects that can be taken from its record.
    fn take_in(&mut self, page: Page, record: &PageRecord) -> Bits {
        let alive = record.members - self.adoptions.lingering.page(page);
        self.stored.insert_all(page, alive);
        self.watches.note_loading(page, &record.watches);
        alive - self.dirty(page)
    }

    /// Answers whether there is such a page.
    fn install_page(&mut self, page: Page, buffer: &mut Vec<u8>) -> Result<bool> {
        let Some(source) = self.read_latest(Table::Pages, page.0, buffer)? else { return Ok(false) };
        let malformed = |memory: &Memory, fault| memory.malformed(source, Table::Pages, page.0, fault);
        let record = PageRecord::decode(page, buffer).map_err(|fault| malformed(self, fault))?;
        // Objects are freed on a spilled page without its being read.
        let wanted =
            if let Source::Spill = source { self.members(page) } else { self.take_in(page, &record) };
        // An object takes at most twice as much in memory as in a record.
        self.check_room(2 * buffer.len())?;
        // Reading a blank part of the table before writing it would cost a second fault of the system's.
        let has_some = self.pager.glimpsed.contains(page.0);
        for found in record.objects() {
            let (oop, object) = found.map_err(|fault| malformed(self, fault))?;
            if wanted.contains(oop.number()) && !(has_some && self.is_resident(oop)) {
                self.install_in_room(oop, &object);
            }
        }
        Ok(true)
    }

    fn load_body(&mut self, oop: Oop, buffer: &mut Vec<u8>) -> Result<()> {
        let number = oop.number();
        match self.read_latest(Table::Bodies, number, buffer)? {
            Some(source) => {
                let object = Object::decode_alone(buffer);
                self.install(
                    oop,
                    &object.map_err(|fault| self.malformed(source, Table::Bodies, number, fault))?,
                )?;
                self.stats.pages_faulted += 1;
                self.pager.recent.insert(Page::of(oop).0);
                self.watch_budget();
                Ok(())
            }
            None if self.stored.contains(number) => {
                Err(self.damaged(format!("{oop:?} is listed but not stored")))
            }
            // The number is only promised to a young object.
            None => Ok(()),
        }
    }
}
