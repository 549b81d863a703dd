//! Telling busy pages from idle ones, though the interpreter does not report what it uses.
//!
//! Before a page is evicted it is hidden for a while: its table entries are set aside, and its bodies stay
//! where they are. To the program it is absent, so any use is a fault, which merely puts the entries back.
//! What is still hidden when it comes to the end of the line has been idle all that time.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::Memory;
use super::space::Place;
use crate::Oop;
use crate::body::Header;
use crate::encoding::MAX_BODY_IN_PAGE;
use crate::number_set::{Bits, Page};

#[derive(Default)]
pub struct Hidden {
    /// The pages, oldest first. One that has come back and been hidden again counts only with its last ticket.
    line: VecDeque<(u32, u64)>,
    pages: FxHashMap<u32, HiddenPage>,
    tickets: u64,
    /// The size of the hidden objects, and of the entries that have been set aside.
    pub bytes: u64,
    pub overhead: u64,
}

struct HiddenPage {
    ticket: u64,
    /// These come back together.
    small: Vec<SetAside>,
    small_bytes: u64,
    /// These come back one by one, each with its size.
    large: Vec<(SetAside, u64)>,
}

#[derive(Clone, Copy)]
struct SetAside {
    oop: Oop,
    shape: Oop,
    place: Place,
}

impl Hidden {
    #[inline]
    pub fn has(&self, page: Page) -> bool {
        !self.pages.is_empty() && self.pages.contains_key(&page.0)
    }

    /// Takes the page that has been hidden the longest out of the line.
    pub fn next_idle(&mut self) -> Option<Page> {
        let Hidden { line, pages, .. } = self;
        std::iter::from_fn(|| line.pop_front()).find(|it| is_current(pages, it)).map(|(page, _)| Page(page))
    }
}

impl Memory {
    /// Hides the large bodies among these objects, and the small ones too if `with_small`. Nothing may be young.
    pub(super) fn hide(&mut self, page: Page, objects: Bits, with_small: bool) {
        let hidden = &mut self.pager.hidden;
        hidden.tickets += 1;
        let mut own =
            HiddenPage { ticket: hidden.tickets, small: Vec::new(), small_bytes: 0, large: Vec::new() };
        own.small.reserve_exact(if with_small { objects.count() as usize } else { 0 });
        for oop in page.objects(objects) {
            let Some(place) = self.space.place(oop) else { continue };
            let (entry, header) =
                (SetAside { oop, shape: self.space.entry(oop).shape, place }, self.space.header(place));
            if header.capacity() > MAX_BODY_IN_PAGE && self.space.used_bytes(place) > MAX_BODY_IN_PAGE {
                own.large.push((entry, header.footprint()));
            } else if with_small {
                own.small.push(entry);
                own.small_bytes += header.footprint();
            } else {
                continue;
            }
            // The next scavenge would not find it to arm the barrier again.
            self.space.header_mut(place).flags = header.flags & Header::IMMUTABLE | Header::WATCHED;
            self.space.clear_entry(oop);
        }
        own.small.shrink_to_fit();
        hidden.bytes += own.small_bytes + own.large.iter().map(|it| it.1).sum::<u64>();
        hidden.overhead += size_of_val(&own.small[..]) as u64;
        if hidden.line.len() > 2 * hidden.pages.len() + 64 {
            hidden.line.retain(|it| is_current(&hidden.pages, it));
        }
        hidden.line.push_back((page.0, own.ticket));
        hidden.pages.insert(page.0, own);
    }

    /// Brings back one large body if that is `wanted`, and otherwise the page's small ones.
    pub(super) fn reveal(&mut self, page: Page, wanted: Option<Oop>) {
        let hidden = &mut self.pager.hidden;
        let Some(own) = hidden.pages.get_mut(&page.0) else { return };
        if let Some(index) = own.large.iter().position(|(it, _)| Some(it.oop) == wanted) {
            let (SetAside { oop, shape, place }, bytes) = own.large.swap_remove(index);
            self.space.set_entry(oop, shape, place);
            hidden.bytes -= bytes;
        } else {
            hidden.bytes -= std::mem::take(&mut own.small_bytes);
            hidden.overhead -= size_of_val(&own.small[..]) as u64;
            for SetAside { oop, shape, place } in std::mem::take(&mut own.small) {
                self.space.set_entry(oop, shape, place);
            }
        }
        if own.small.is_empty() && own.large.is_empty() {
            hidden.pages.remove(&page.0);
        }
    }

    /// Precedes whatever frees or replaces bodies without a fault.
    pub(super) fn reveal_all(&mut self, page: Page) {
        while let Some(own) = self.pager.hidden.pages.get(&page.0) {
            self.reveal(page, own.large.first().map(|(it, _)| it.oop));
        }
    }
}

fn is_current(pages: &FxHashMap<u32, HiddenPage>, &(page, ticket): &(u32, u64)) -> bool {
    pages.get(&page).is_some_and(|own| own.ticket == ticket)
}
