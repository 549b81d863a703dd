//! Finding what is reachable, in steps and within the memory budget. Both old collectors and every
//! kind of snapshot use it.
//!
//! Objects wait to be scanned in a bitmap that is swept in order of number, so memory is read
//! mostly in order and one fault serves all that waits on a page. A stack takes references within
//! a page, and those of a graph so narrow that the bitmap would be nearly empty.

use super::space::Place;
use super::{Memory, Roots};
use crate::body::SEGMENT_SHAPE;
use crate::number_set::{Bits, NumberSet, PAGE_NUMBERS, Page};
use crate::{Oop, Result};

/// A graph is wide once the stack is this deep, or more than this many objects wait on one page.
const WIDE_STACK: usize = 256;
const WIDE_PAGE: u32 = 2;
/// Work is counted in bytes of references scanned. These are the other costs, in the same unit.
const OBJECT_WORK: u64 = 24;
const FAULT_WORK: u64 = 2048;

#[derive(Default)]
pub struct Trace {
    /// Whether it goes on through stored objects, or stops at them.
    through_stored: bool,
    /// What has been found, scanned or not.
    pub marked: NumberSet,
    /// Objects still to scan, apart from those on the stack.
    pub grey: NumberSet,
    stack: Vec<Oop>,
    wide: bool,
    /// Where the sweep over `grey` has got to.
    pub hand: Page,
    /// The size of what has been scanned, and of the unsaved part of that.
    pub bytes: u64,
    pub unsaved_bytes: u64,
    /// If present, collects the stored objects at which the trace stopped.
    pub frontier: Option<NumberSet>,
}

impl Trace {
    pub fn through_stored() -> Trace {
        Trace { through_stored: true, ..Trace::default() }
    }

    /// `oop` may be any bits.
    #[inline(always)]
    pub fn shade(&mut self, oop: Oop, unsaved: &NumberSet) {
        if oop.is_object() && !self.marked.contains(oop.number()) {
            self.shade_unmarked(oop, unsaved);
        }
    }

    pub fn shade_roots(&mut self, roots: &mut dyn Roots, unsaved: &NumberSet) {
        roots.each(&mut |slots| slots.iter().for_each(|&slot| self.shade(slot, unsaved)));
    }

    pub fn is_done(&self) -> bool {
        self.stack.is_empty() && self.grey.next(0).is_none()
    }

    /// Leaves all unfinished work in `grey`.
    pub fn unstack(&mut self) {
        self.stack.drain(..).for_each(|oop| _ = self.grey.insert(oop.number()));
    }

    #[inline(always)]
    fn shade_unmarked(&mut self, oop: Oop, unsaved: &NumberSet) {
        let number = oop.number();
        if unsaved.contains(number) || self.through_stored && oop != SEGMENT_SHAPE && !oop.is_young() {
            self.marked.insert(number);
            self.wide |= self.stack.len() >= WIDE_STACK;
            if !self.wide || Page::of(oop) == self.hand {
                self.stack.push(oop);
            } else {
                self.grey.insert(number);
            }
        } else if let Some(frontier) = &mut self.frontier
            && !oop.is_young()
        {
            frontier.insert(number);
        }
    }

    /// Moves the hand to the next page where something waits, and answers what does.
    fn turn_page(&mut self) -> Option<Bits> {
        self.hand = Page(self.grey.next_around(self.hand.0.saturating_mul(PAGE_NUMBERS))? / PAGE_NUMBERS);
        let waiting = self.grey.page(self.hand);
        self.wide = waiting.count() > WIDE_PAGE;
        Some(waiting)
    }
}

impl Memory {
    /// A trace of the unsaved objects that the next snapshot would save.
    pub(super) fn trace_from_changes(&self) -> Trace {
        let mut trace = Trace { grey: self.changed.clone(), ..Trace::default() };
        Page::ROOTS.objects(self.unsaved.page(Page::ROOTS)).for_each(|oop| trace.shade(oop, &self.unsaved));
        trace
    }

    /// Whether the roots or the reserved objects lead to an object that has `target` in a field. It looks
    /// at what is nearest first, but reads all that they reach before it answers no.
    pub fn is_in_some_field(&mut self, roots: &mut dyn Roots, target: u32) -> Result<bool> {
        self.scavenge(roots)?;
        let mut trace = Trace::through_stored();
        self.shade_reserved(&mut trace)?;
        trace.shade_roots(roots, &self.unsaved);
        while !trace.is_done() {
            trace.unstack();
            for oop in std::mem::take(&mut trace.grey).objects() {
                if !self.is_resident(oop) {
                    self.visit_page(Page::of(oop), roots)?;
                }
                let Some(place) = self.fault(oop)? else { continue };
                if self
                    .space
                    .slots(place, 0..self.space.header(place).fields.into())
                    .contains(&Oop::object(target))
                {
                    return Ok(true);
                }
                self.scan(&mut trace, oop, place, &mut 0);
            }
        }
        Ok(false)
    }

    pub(super) fn finish_trace(&mut self, trace: &mut Trace, roots: &mut dyn Roots) -> Result<()> {
        self.advance(trace, &mut { u64::MAX }, roots)
    }

    /// Scans until nothing waits or `work` is used up. Nothing may be young.
    pub(super) fn advance(&mut self, trace: &mut Trace, work: &mut u64, roots: &mut dyn Roots) -> Result<()> {
        self.scan_stack(trace, work);
        while *work > 0
            && let Some(waiting) = trace.turn_page()
        {
            let (page, mut scanned) = (trace.hand, Bits::NONE);
            self.prefetch_for(trace, page, waiting);
            for oop in page.objects(waiting) {
                let mut place = self.space.place(oop);
                if place.is_none() {
                    // If the spill file is full, going over the budget is better than losing a snapshot.
                    _ = self.keep_to_budget(roots);
                    *work = work.saturating_sub(FAULT_WORK);
                    if waiting.count() > 1 && page < self.numbers.end {
                        self.load_page(page)?;
                    }
                    place = self.fault(oop)?;
                }
                if let Some(place) = place {
                    self.scan(trace, oop, place, work);
                    self.scan_stack(trace, work);
                }
                scanned.insert(oop.number());
                if *work == 0 {
                    break;
                }
            }
            trace.grey.remove_all(page, scanned);
        }
        Ok(())
    }

    /// In a large graph, most of a scan is the wait for the marks of what its objects refer to.
    fn prefetch_for(&self, trace: &Trace, page: Page, waiting: Bits) {
        page.objects(waiting).for_each(|oop| self.prefetch_body(oop, 1));
        for place in page.objects(waiting).filter_map(|oop| self.space.place(oop)) {
            let first = self.space.slots(place, 0..self.space.reference_count(place).min(16));
            for value in first.iter().filter(|value| value.is_object()) {
                trace.marked.prefetch(value.number());
                self.unsaved.prefetch(value.number());
            }
        }
    }

    #[inline(always)]
    fn scan_stack(&self, trace: &mut Trace, work: &mut u64) {
        while *work > 0
            && let Some(oop) = trace.stack.pop()
        {
            match self.space.place(oop) {
                Some(place) => self.scan(trace, oop, place, work),
                None => _ = trace.grey.insert(oop.number()),
            }
        }
    }

    #[inline(always)]
    fn scan(&self, trace: &mut Trace, oop: Oop, place: Place, work: &mut u64) {
        let references = self.space.slots(place, 0..self.space.reference_count(place));
        trace.shade(self.space.entry(oop).shape, &self.unsaved);
        for &value in references {
            trace.shade(value, &self.unsaved);
        }
        let bytes = self.space.header(place).footprint();
        trace.bytes += bytes;
        if self.unsaved.contains(oop.number()) {
            trace.unsaved_bytes += bytes;
        }
        *work = work.saturating_sub(OBJECT_WORK + 4 * references.len() as u64);
    }
}
