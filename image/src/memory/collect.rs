//! The incremental collector of old, unsaved objects.
//!
//! Its roots are the program's, the reserved objects and the changed stored objects. While it
//! marks, each scavenge shades whatever has been stored into an old object, and new old objects
//! are born marked. Marking ends when nothing waits and the program's roots add nothing.

use std::mem::take;
use std::time::Instant;

use super::trace::Trace;
use super::{Memory, Roots};
use crate::number_set::Page;
use crate::{Error, Oop, Result};

/// A cycle starts when the old objects have doubled, or grown by this much if that is more.
const MIN_GROWTH: u64 = 8 << 20;
/// After a cycle that found hardly any garbage they may grow by so many times their size, if they have the room.
const PATIENT_GROWTH: u64 = 3;
/// Old allocation that asks for a step without waiting for the nursery to fill.
const STEP_GROWTH: u64 = 256 << 10;
/// Work, in the unit of `Trace`, for each byte of growth, and the usual bounds of one step.
const WORK_PER_BYTE: u64 = 2;
const MIN_STEP: u64 = 32 << 10;
const MAX_STEP: u64 = 160 << 10;
const SWEEP_PAGE_WORK: u64 = 64;
const SWEEP_OBJECT_WORK: u64 = 16;

pub struct Collector {
    phase: Phase,
    trace: Trace,
    pub limit: u64,
    /// Unsaved bytes that the last cycle found alive, and those allocated since it began.
    live: u64,
    grown: u64,
    grown_before_cycle: u64,
    was_in_vain: bool,
    /// Growth that no step has yet answered, and that since the last step.
    debt: u64,
    lately: u64,
    /// Past this many unsaved bytes, a whole collection decides whether memory has run out.
    alarm: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Idle,
    Marking,
    Sweeping(Page),
}

impl Memory {
    /// A safe point: scavenges, takes a bounded step of old collection, and evicts what is over the
    /// budget. Even after an error all objects are valid and there is room to handle it.
    pub fn collect(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let start = Instant::now();
        let result = self.empty_nursery(roots).and_then(|()| {
            self.step(roots)?;
            self.check_limit(roots)?;
            self.keep_to_budget(roots)
        });
        self.open_nursery();
        self.stats.record_pause(start.elapsed());
        result
    }

    /// Frees every unsaved object that is garbage.
    pub fn collect_all(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let result = self.empty_nursery(roots).and_then(|()| self.whole_cycle(roots));
        self.open_nursery();
        result
    }

    #[inline(always)]
    pub(super) fn shade_if_marking(&mut self, oop: Oop) {
        if self.collector.is_marking() {
            self.collector.trace.shade(oop, &self.unsaved);
        }
    }

    pub(super) fn note_growth(&mut self, bytes: u64) {
        self.collector.grown += bytes;
        self.collector.lately += bytes;
        if self.collector.lately > STEP_GROWTH || self.stress {
            self.request_collection();
        }
        self.watch_budget();
    }

    fn step(&mut self, roots: &mut dyn Roots) -> Result<()> {
        let collector = &mut self.collector;
        let lately = take(&mut collector.lately);
        let (min_growth, min_step) = if self.stress { (0, 256) } else { (MIN_GROWTH, MIN_STEP) };
        if collector.is_idle() {
            let near_limit = (collector.limit.saturating_sub(collector.live) / 2).max(collector.limit / 16);
            let is_patient = collector.was_in_vain && collector.live < self.pager.budget / 8;
            let growth = collector.live * if is_patient { PATIENT_GROWTH } else { 1 };
            let doubled = growth.max(min_growth.min(self.pager.budget / 4));
            if collector.grown < doubled.min(near_limit) && !self.stress {
                return Ok(());
            }
            self.start_cycle(roots);
        }
        let debt = self.collector.debt + lately * WORK_PER_BYTE;
        let work = debt.min(MAX_STEP.max(debt / 16));
        self.collector.debt = debt - work;
        self.work_on_cycle(work.max(min_step), roots)
    }

    fn check_limit(&mut self, roots: &mut dyn Roots) -> Result<()> {
        if self.collector.live + self.collector.grown <= self.collector.alarm {
            return Ok(());
        }
        self.whole_cycle(roots)?;
        let Collector { live, limit, .. } = self.collector;
        self.collector.alarm = limit.max(live + (limit / 8).max(1 << 20));
        if live > limit { Err(Error::OutOfMemory) } else { Ok(()) }
    }

    fn whole_cycle(&mut self, roots: &mut dyn Roots) -> Result<()> {
        // A sweep must end first, or a stale root could revive an object whose parts are gone.
        if let Phase::Sweeping(_) = self.collector.phase {
            self.work_on_cycle(u64::MAX, roots)?;
        }
        self.start_cycle(roots);
        self.work_on_cycle(u64::MAX, roots)
    }

    fn start_cycle(&mut self, roots: &mut dyn Roots) {
        let mut trace = self.trace_from_changes();
        self.shade_held(&mut trace, roots);
        self.collector.trace = trace;
        self.collector.phase = Phase::Marking;
        self.collector.grown_before_cycle = self.collector.grown;
        self.collector.debt = 0;
    }

    fn shade_held(&self, trace: &mut Trace, roots: &mut dyn Roots) {
        trace.shade_roots(roots, &self.unsaved);
        self.undo.iter().flat_map(|level| level.roots()).for_each(|oop| trace.shade(oop, &self.unsaved));
    }

    fn work_on_cycle(&mut self, mut work: u64, roots: &mut dyn Roots) -> Result<()> {
        while self.collector.is_marking() && work > 0 {
            let mut trace = take(&mut self.collector.trace);
            let result = self.advance(&mut trace, &mut work, roots);
            if trace.is_done() {
                self.shade_held(&mut trace, roots);
            }
            self.collector.trace = trace;
            result?;
            if self.collector.trace.is_done() {
                self.collector.end_marking();
            }
        }
        while let Phase::Sweeping(from) = self.collector.phase
            && work > 0
        {
            let Some(page) = self.unsaved.next_page(from) else {
                (self.collector.phase, self.collector.trace) = (Phase::Idle, Trace::default());
                self.stats.old_collections += 1;
                break;
            };
            let dead = self.unsaved.page(page) - self.collector.trace.marked.page(page);
            if !dead.is_empty() {
                self.free_objects(page, dead);
            }
            self.collector.phase = Phase::Sweeping(page.next());
            work = work.saturating_sub(SWEEP_PAGE_WORK + SWEEP_OBJECT_WORK * dead.count() as u64);
        }
        Ok(())
    }
}

impl Collector {
    pub fn new(limit: u64) -> Collector {
        let (phase, trace) = (Phase::Idle, Trace::default());
        Collector {
            phase,
            trace,
            limit,
            live: 0,
            grown: 0,
            grown_before_cycle: 0,
            was_in_vain: false,
            debt: 0,
            lately: 0,
            alarm: limit,
        }
    }

    #[inline]
    pub fn is_idle(&self) -> bool {
        self.phase == Phase::Idle
    }

    #[inline]
    pub fn is_marking(&self) -> bool {
        self.phase == Phase::Marking
    }

    /// Whether the sweep has yet to free this unsaved object, and may have freed its parts.
    pub fn has_doomed(&self, oop: Oop) -> bool {
        matches!(self.phase, Phase::Sweeping(_)) && !self.trace.marked.contains(oop.number())
    }

    #[inline(always)]
    pub fn note_birth(&mut self, oop: Oop) {
        if !self.is_idle() {
            self.trace.marked.insert(oop.number());
        }
    }

    /// This many bytes have been saved, or given up for another body.
    pub fn note_shrinking(&mut self, bytes: u64) {
        self.live = self.live.saturating_sub(bytes.saturating_sub(self.grown));
        self.grown = self.grown.saturating_sub(bytes);
    }

    fn end_marking(&mut self) {
        self.phase = Phase::Sweeping(Page::ROOTS);
        self.was_in_vain = self.trace.unsaved_bytes >= self.live + self.grown_before_cycle / 4 * 3;
        self.live = self.trace.unsaved_bytes;
        self.grown = self.grown.saturating_sub(self.grown_before_cycle);
        if self.live <= self.limit / 2 {
            self.alarm = self.limit;
        }
    }
}
