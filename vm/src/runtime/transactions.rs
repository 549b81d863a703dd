//! Open transactions. Each is a level of the memory's undo, and the outermost has the turn.
//!
//! `Transaction`, in TOOL, decides when one commits or aborts. This sees to it that none outlives its stack.

use std::time::Duration;

use rustc_hash::FxHashSet;
use tool_image::{Memory, Oop};
use tool_system::{Entrance, Values};

use super::processes::ProcessId;
use crate::interpreter::Fp;
use crate::known::method;
use crate::{Trap, Vm};

/// An error passes through each, and looks through all the rest.
const DEEPEST: usize = 500;

#[derive(Default)]
pub struct Transactions {
    /// The outermost first.
    open: Vec<Open>,
}

struct Open {
    /// The lasting number of its Transaction, which its frame keeps alive.
    number: u32,
    process: ProcessId,
    position: usize,
    /// The Block or closure whose return is passing through it.
    leaver: Option<Oop>,
    entrance: Entrance,
}

impl Vm {
    pub(crate) fn transaction_depth(&self) -> usize {
        self.transactions.open.len()
    }

    pub(crate) fn refuse_in_transaction(&self, message: &str) -> Result<(), Trap> {
        match self.transaction_depth() {
            0 => Ok(()),
            _ => Err(Trap::signal(
                "StoreError",
                format!("`Tool {message}` cannot be used inside a transaction"),
            )),
        }
    }

    /// Begins a transaction whose frame is at a position, or answers how long to pause before trying again.
    pub(crate) fn begin_transaction(
        &mut self,
        transaction: Oop,
        position: usize,
        waited: Duration,
    ) -> Result<Option<Duration>, Trap> {
        if self.transaction_depth() == DEEPEST {
            return Err(Trap::signal("LimitExceeded", format!("transactions are nested {DEEPEST} deep")));
        }
        let number = self.memory.lasting_number(transaction)?;
        if self.transaction_depth() == 0 && self.memory.path().is_some() {
            if let Some(pause) = self.memory.ask_for_turn(waited)? {
                return Ok(Some(pause));
            }
            self.refresh(None).inspect_err(|_| self.give_up_turn())?;
        }
        self.with_roots(Memory::begin_undo).inspect_err(|_| self.give_up_turn())?;
        let (process, entrance) = (self.processes.running, self.system().enter_transaction());
        self.transactions.open.push(Open { number, process, position, leaver: None, entrance });
        Ok(None)
    }

    /// Also ends a wait for it. Within a transaction this does nothing.
    pub(crate) fn give_up_turn(&mut self) {
        if self.transaction_depth() == 0 {
            self.memory.give_up_turn();
        }
    }

    /// How many open transactions are around this one, if it is open.
    pub(crate) fn level_of(&mut self, transaction: Oop) -> Result<Option<usize>, Trap> {
        let number = self.memory.lasting_number(transaction)?;
        Ok(self.transactions.open.iter().rposition(|open| open.number == number))
    }

    /// For the innermost. After an error it is still open.
    pub(crate) fn commit_transaction(&mut self) -> Result<(), Trap> {
        if self.transaction_depth() == 1 && self.memory.path().is_some() && !self.defers_snapshots {
            self.scavenge()?;
            if self.system().has_work_to_save()? {
                let changed_code = self.system().has_unsaved_code();
                self.save_to_image(|memory, roots| memory.commit(roots, changed_code))?;
            }
        }
        self.memory.keep_changes();
        self.close_transaction();
        Ok(())
    }

    /// Aborts the transaction at a level and those inside it, but leaves some objects as they are.
    pub(crate) fn abort_transactions(&mut self, level: usize, kept: &FxHashSet<Oop>) -> Result<(), Trap> {
        while let Some(entrance) =
            self.transactions.open[level.min(self.transaction_depth())..].last().map(|it| it.entrance)
        {
            let undone = self.undo_level(entrance, kept);
            self.close_transaction();
            // Half of a transaction must not be seen, or saved.
            let is_unsettled = undone.map_err(|trap| Vm::fatal("a transaction could not be undone", trap))?;
            if is_unsettled {
                self.convert_receivers()?;
            }
        }
        Ok(())
    }

    /// For a process whose stack has gone, or for all.
    pub(crate) fn abort_transactions_of(&mut self, process: Option<ProcessId>) -> Result<(), Trap> {
        let level =
            self.transactions.open.iter().position(|open| process.is_none_or(|it| it == open.process));
        let aborted = level.map_or(Ok(()), |level| self.abort_transactions(level, &FxHashSet::default()));
        if process.is_none() {
            self.give_up_turn();
        }
        aborted
    }

    /// Control is about to leave all that is above a frame, by the running code's own return or otherwise.
    #[inline]
    pub(crate) fn note_leaving(&mut self, frame: Fp, is_own_return: bool) {
        if self.transaction_depth() > 0 {
            let leaver = self.codes.at(self.machine.ip).filter(|_| is_own_return).map(|code| code.method);
            let (position, process) = (self.machine.position(frame), self.processes.running);
            let passed = self
                .transactions
                .open
                .iter_mut()
                .filter(|it| it.process == process && it.position > position);
            passed.for_each(|open| open.leaver = leaver);
        }
    }

    /// Whether the transaction at a level is being left by a return that is written within `block`.
    pub(crate) fn is_left_from_within(&mut self, level: usize, block: Oop) -> Result<bool, Trap> {
        let (mut part, mut seen) = (self.transactions.open[level].leaver.unwrap_or(Oop::NIL), Vec::new());
        while !part.is_nil() && part != block && !seen.contains(&part) {
            seen.push(part);
            part = self.field(part, method::OUTER)?;
        }
        Ok(!part.is_nil() && part == block)
    }

    /// Answers whether frames may now have receivers of an old shape.
    fn undo_level(&mut self, entrance: Entrance, also_kept: &FxHashSet<Oop>) -> Result<bool, Trap> {
        self.scavenge()?;
        let written = self.memory.undoable_objects();
        if written.iter().any(|&object| self.memory.is_unsaved(object)) {
            let mut new = Vec::new();
            self.with_roots(|memory, roots| {
                memory.take_newly_old(roots, &mut |it, shape| new.push((it, shape)))
            })?;
            self.system().look_for_owners(&new)?;
        }
        let (kept, successions) =
            (self.system().kept_by_abort(&written)?, self.system().successions_in(&written)?);
        self.with_roots(|memory, roots| {
            memory.undo(roots, &mut |it| kept.contains(&it) || also_kept.contains(&it))
        })?;
        self.caches.last_found = None;
        self.system().after_abort(entrance, &successions)
    }

    fn close_transaction(&mut self) {
        self.transactions.open.pop();
        self.system().leave_transaction();
        self.give_up_turn();
    }
}
