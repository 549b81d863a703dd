//! Finding stored garbage, a step at each large enough snapshot, with the progress kept in the file.
//!
//! Marking follows the objects as this snapshot saves them, and whatever a later snapshot writes is
//! marked and waits to be scanned again. When nothing waits, the objects that only this process
//! can reach are marked too. What is then unmarked is doomed. Another process that still holds it has
//! an earlier snapshot, and adopts it before moving on.

use super::trace::Trace;
use super::{Memory, Roots};
use crate::number_set::{Bits, NumberSet, Page};
use crate::store::record::Table;
use crate::store::snapshot::{Phase, Reclaim};
use crate::store::transaction::Transaction;
use crate::{Error, Result};

/// A search starts when half as much has been saved as the last one found alive, or this much.
const MIN_GROWTH: u64 = if cfg!(test) { 4 << 10 } else { 256 << 10 };
/// One snapshot does a whole search if the program has let go of this part of the image.
const DROPPED_PARTS: u64 = 16;
/// A step waits for this much to have been newly saved, so that small snapshots stay small.
const MIN_OWED: u64 = if cfg!(test) { 1 << 10 } else { 64 << 10 };
/// A step loads the marks of every page, so it also waits for this much for each.
const OWED_PER_PAGE: u64 = 8;
/// Work, in the unit of `Trace`, for each byte newly saved, and what sweeping a page costs.
const WORK_PER_BYTE: u64 = 6;
const SKIP_WORK: u64 = 16;
const READ_WORK: u64 = 1024;
const REWRITE_WORK: u64 = 4096;

impl Memory {
    /// Says that about so many bytes of stored objects have become garbage, which brings the next search nearer.
    pub fn expect_garbage(&mut self, bytes: u64) {
        self.dropped = self.dropped.saturating_add(bytes);
    }

    /// Answers the objects that this snapshot is to remove. `saving` has found those it adds.
    pub(super) fn reclaim(
        &mut self,
        transaction: &mut Transaction,
        saving: &Trace,
        roots: &mut dyn Roots,
    ) -> Result<NumberSet> {
        match self.try_to_reclaim(transaction, saving, roots) {
            // Damage in some far corner must not keep new work from being saved.
            Err(damage @ Error::Damaged(_)) => {
                self.notices.push(damage.to_string());
                let state = &mut transaction.view.root.reclaim;
                *state = Reclaim { live: state.live, ..Reclaim::default() };
                Ok(NumberSet::default())
            }
            result => result,
        }
    }

    fn try_to_reclaim(
        &mut self,
        transaction: &mut Transaction,
        saving: &Trace,
        roots: &mut dyn Roots,
    ) -> Result<NumberSet> {
        let root = &mut transaction.view.root;
        let state = &mut root.reclaim;
        let is_urgent = self.dropped >= MIN_GROWTH.max(root.bytes / DROPPED_PARTS);
        if is_urgent {
            // Marks from before then would keep much of that alive. A sweep must end before the next search.
            let phase = if let Phase::Sweeping { .. } = state.phase { state.phase } else { Phase::Idle };
            *state = Reclaim { phase, owed: u64::MAX, saved: state.saved.max(state.live), ..*state };
        }
        state.saved = state.saved.saturating_add(self.dropped);
        // What this snapshot adds is all alive, so it is no reason to start.
        let ripe = state.saved >= MIN_GROWTH.max(state.live / 2);
        state.saved = state.saved.saturating_add(saving.unsaved_bytes);
        if state.phase == Phase::Idle && !ripe {
            return Ok(NumberSet::default());
        }
        state.owed = state.owed.saturating_add(saving.unsaved_bytes);
        let mut written = saving.marked.clone();
        // A search that starts now will meet the changed objects as they are saved, unless they are garbage.
        if let Phase::Marking { .. } = state.phase {
            written.union(&self.changed);
        }
        if state.phase != Phase::Idle {
            state.rewritten = state.rewritten.saturating_add(saving.bytes);
        }
        if state.owed >= MIN_OWED.max(u64::from(root.pages) * OWED_PER_PAGE) {
            return self.take_step(transaction, &written, roots);
        }
        let tables = match state.phase {
            Phase::Idle => &[][..],
            Phase::Marking { .. } => &[Table::Marked, Table::Grey],
            Phase::Sweeping { .. } => &[Table::Marked],
        };
        tables.iter().try_for_each(|&table| transaction.add_to_set(table, &written))?;
        Ok(NumberSet::default())
    }

    fn take_step(
        &mut self,
        transaction: &mut Transaction,
        written: &NumberSet,
        roots: &mut dyn Roots,
    ) -> Result<NumberSet> {
        let mut state = transaction.view.root.reclaim;
        let mut work = std::mem::take(&mut state.owed).saturating_mul(WORK_PER_BYTE);
        let rewritten = std::mem::take(&mut state.rewritten);
        let (mut trace, mut garbage) = (Trace::through_stored(), NumberSet::default());
        if state.phase == Phase::Idle {
            self.shade_reserved(&mut trace)?;
            (state.phase, state.saved) = (Phase::Marking { hand: 0, scanned: 0 }, 0);
        } else {
            trace.marked = transaction.view.read_set(Table::Marked)?;
            trace.grey = transaction.view.read_set(Table::Grey)?;
        }
        trace.marked.union(written);

        if let Phase::Marking { hand, scanned } = state.phase {
            trace.grey.union(written);
            trace.hand = Page(hand);
            // Scanning again is paid for apart, or a busy image would never be marked through.
            let mut allowance = work.saturating_add(rewritten);
            self.mark(&mut trace, &mut allowance, roots)?;
            work = work.min(allowance);
            let scanned = scanned.saturating_add(trace.bytes).saturating_sub(rewritten.min(trace.bytes));
            state.phase = Phase::Marking { hand: trace.hand.0, scanned };
            if trace.is_done() {
                (state.phase, state.live) = (Phase::Sweeping { page: 0 }, scanned);
                transaction.lineage.condemned = transaction.number();
            }
        }
        while let Phase::Sweeping { page } = state.phase
            && work > 0
        {
            if page >= transaction.view.root.pages {
                (state.phase, trace.marked) = (Phase::Idle, NumberSet::default());
                break;
            }
            work = work.saturating_sub(self.sweep(Page(page), &trace.marked, &mut garbage, roots)?);
            state.phase = Phase::Sweeping { page: page + 1 };
        }
        transaction.write_set(Table::Marked, &trace.marked)?;
        transaction.write_set(Table::Grey, &trace.grey)?;
        transaction.view.root.reclaim = state;
        Ok(garbage)
    }

    fn mark(&mut self, trace: &mut Trace, work: &mut u64, roots: &mut dyn Roots) -> Result<()> {
        self.advance(trace, work, roots)?;
        if trace.is_done() {
            let mut held = Trace::default();
            held.frontier = Some(NumberSet::default());
            held.shade_roots(roots, &self.unsaved);
            // An unsaved watcher may be woken though nothing holds it.
            self.watches
                .watchers
                .objects()
                .filter(|&it| self.is_unsaved(it))
                .for_each(|it| held.shade(it, &self.unsaved));
            self.finish_trace(&mut held, roots)?;
            let frontier = held.frontier.unwrap_or_default();
            let may_exist = |oop: &crate::Oop| Page::of(*oop) < self.numbers.end;
            frontier.objects().filter(may_exist).for_each(|oop| trace.shade(oop, &self.unsaved));
            self.advance(trace, work, roots)?;
        }
        trace.unstack();
        Ok(())
    }

    /// Adds the page's unmarked objects to `garbage`, and answers what that costs.
    fn sweep(
        &mut self,
        page: Page,
        marked: &NumberSet,
        garbage: &mut NumberSet,
        roots: &mut dyn Roots,
    ) -> Result<u64> {
        if marked.page(page) == Bits::ALL || page == Page::ROOTS {
            return Ok(SKIP_WORK);
        }
        if self.stored.page(page).is_empty() {
            self.visit_page(page, roots)?;
        }
        let dead = self.stored.page(page) - marked.page(page);
        garbage.insert_all(page, dead);
        Ok(if dead.is_empty() { READ_WORK } else { REWRITE_WORK })
    }
}
