//! Looking at what a snapshot has of single objects, without disturbing the memory.

use super::{Memory, Options};
use crate::encoding::{Fault, Object, PageRecord};
use crate::number_set::{Bits, Page};
use crate::store::record::{Label, Table};
use crate::store::view::View;
use crate::{Error, Oop, Result};

/// For a memory that looks at a little code.
const SIDE_BUDGET: u64 = 64 << 20;

impl Memory {
    /// Whether an object that has been written is now other than the snapshot has it. A long array is
    /// as soon as one of its segments has been written.
    pub fn differs_from_saved(&mut self, oop: Oop) -> Result<bool> {
        let (place, mut now) = (self.resident(oop)?, Vec::new());
        // A young reference cannot be encoded, and is new.
        if self.has_changed_segment(oop)? || self.object_at(oop, place).encode(&mut now).is_err() {
            return Ok(true);
        }
        let view = self.store.as_ref().map(|store| &store.view);
        Ok(view.map_or(Ok(None), |view| with_object(view, oop, encoded))? != Some(now))
    }

    /// Whether the snapshot that `look_ahead` has found has the object other than this run's snapshot does.
    pub fn differs_ahead(&mut self, oop: Oop) -> Result<bool> {
        let Some((store, ahead)) = self.store.as_ref().and_then(|it| Some((it, it.view_ahead()?))) else {
            return Ok(false);
        };
        let records = |view: &View| {
            Result::Ok([view.find(Table::Pages, Page::of(oop).0)?, view.find(Table::Bodies, oop.number())?])
        };
        Ok(records(&store.view)? != records(&ahead)?
            && with_object(&store.view, oop, encoded)? != with_object(&ahead, oop, encoded)?)
    }

    /// An object's shape and fields in the snapshot, if it is there.
    pub fn saved_fields(&mut self, oop: Oop) -> Result<Option<(Oop, Vec<Oop>)>> {
        let Some(store) = &self.store else { return Ok(None) };
        with_object(&store.view, oop, |it| (it.shape, it.slots().take(it.header.fields.into()).collect()))
    }

    /// An object's length in the snapshot, or in the one that `look_ahead` has found.
    pub fn saved_length(&mut self, oop: Oop, is_ahead: bool) -> Result<usize> {
        Ok(with_object(&self.side_view(is_ahead)?, oop, |it| it.header.length as usize)?.unwrap_or(0))
    }

    /// Another memory, with no file, that starts as one of those two snapshots. It must not outlast a refresh.
    pub fn side_memory(&self, is_ahead: bool) -> Result<Memory> {
        let store = self.store.as_ref().ok_or(Error::NoFile)?.at(self.side_view(is_ahead)?.root);
        let mut memory =
            Memory::attached(store, &Options { budget: Some(SIDE_BUDGET), ..Options::default() })?;
        memory.path = None;
        Ok(memory)
    }

    fn side_view(&self, is_ahead: bool) -> Result<View> {
        let store = self.store.as_ref().ok_or(Error::NoFile)?;
        Ok(store.view_ahead().filter(|_| is_ahead).unwrap_or_else(|| store.view.clone()))
    }
}

fn encoded(object: &Object) -> Vec<u8> {
    let mut bytes = Vec::new();
    // It has been decoded, so it encodes.
    _ = object.encode(&mut bytes);
    bytes
}

fn with_object<T>(view: &View, oop: Oop, look: impl FnOnce(&Object) -> T) -> Result<Option<T>> {
    let (page, number, mut buffer) = (Page::of(oop), oop.number(), Vec::new());
    if let Some(pointer) = view.read(Table::Bodies, number, &mut buffer)? {
        let damaged = |fault| view.disk.damaged(pointer, Label::Leaf(Table::Bodies, number), fault);
        return Ok(Some(look(&Object::decode_alone(&buffer).map_err(damaged)?)));
    }
    let Some((record, damaged)) = read_page(view, page, &mut buffer)? else { return Ok(None) };
    Ok(record.object(oop).map_err(damaged)?.as_ref().map(look))
}

/// The objects that a snapshot lists on a page.
pub(super) fn members_in(view: &View, page: Page) -> Result<Bits> {
    Ok(read_page(view, page, &mut Vec::new())?.map_or(Bits::NONE, |(record, _)| record.members))
}

/// A snapshot's record of a page, if it has one, and what makes an error of a fault in its objects.
pub(super) fn read_page<'a>(
    view: &'a View,
    page: Page,
    buffer: &'a mut Vec<u8>,
) -> Result<Option<(PageRecord<'a>, impl Fn(Fault) -> Error)>> {
    let Some(pointer) = view.read(Table::Pages, page.0, buffer)? else { return Ok(None) };
    let damaged = move |fault| view.disk.damaged(pointer, Label::Leaf(Table::Pages, page.0), fault);
    Ok(Some((PageRecord::decode(page, buffer).map_err(damaged)?, damaged)))
}
