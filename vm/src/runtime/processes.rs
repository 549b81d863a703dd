//! Processes are coroutines that take turns on one stack. The scheduler is written in TOOL.

use rustc_hash::FxHashMap;
use tool_image::Oop;

use crate::interpreter::{Ip, Machine, Saved};
use crate::{Stop, Trap, Vm};

/// The lasting number of a Process object, which its own bottom frame or the scheduler keeps alive.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ProcessId(u32);

#[derive(Default)]
pub struct Processes {
    pub running: ProcessId,
    pub suspended: FxHashMap<ProcessId, Saved>,
    /// The exit status of a run that is unwinding after an uncaught error.
    pub abandoned: Option<i32>,
    pub outcome: Option<Result<Oop, Stop>>,
    /// For breaks, and for time limits.
    pub watchdogs: [Option<crate::watchdog::Watchdog>; 2],
}

impl Processes {
    /// Makes a suspended process the running one, and answers the stack of the one that was.
    pub fn switch_to(&mut self, machine: &mut Machine, id: ProcessId) -> Option<(ProcessId, Saved)> {
        let next = self.suspended.remove(&id)?;
        let previous = (std::mem::replace(&mut self.running, id), machine.save());
        machine.restore(next);
        Some(previous)
    }

    /// Undoes `switch_to`.
    fn switch_back(&mut self, machine: &mut Machine, (id, stack): (ProcessId, Saved)) {
        self.suspended.insert(std::mem::replace(&mut self.running, id), machine.save());
        machine.restore(stack);
    }

    /// The instruction and the receiver of each frame of every process.
    pub fn all_frames(&mut self, machine: &mut Machine) -> Vec<(Ip, Oop)> {
        let of = |machine: &Machine| machine.frames().map(|(ip, frame)| (ip, frame.get(0u16)));
        let mut frames = Vec::new();
        for id in self.suspended.keys().copied().collect::<Vec<_>>() {
            if let Some(own) = self.switch_to(machine, id) {
                frames.extend(of(machine));
                self.switch_back(machine, own);
            }
        }
        frames.extend(of(machine));
        frames
    }
}

impl Vm {
    pub(crate) fn start_main_process(&mut self) {
        self.stepper.stop();
        self.machine.reset();
        self.processes.running = ProcessId::default();
        self.processes.abandoned = None;
    }

    pub(crate) fn process_id(&mut self, process: Oop) -> Result<ProcessId, Trap> {
        Ok(ProcessId(self.memory.lasting_number(process)?))
    }

    /// Gives a process a stack on which it is about to be sent `run`.
    pub(crate) fn prepare_process(&mut self, process: Oop) -> Result<(), Trap> {
        let (id, run) = (self.process_id(process)?, self.intern("run")?);
        let activation = self.message_activation(process, run, &[])?;
        let running = self.machine.save();
        self.call(activation);
        self.processes.suspended.insert(id, self.machine.save());
        self.machine.restore(running);
        Ok(())
    }

    /// Works on the stack of a process, or of the running one for nil. `work` must not collect.
    pub(crate) fn in_process<T>(
        &mut self,
        process: Oop,
        work: impl FnOnce(&mut Vm) -> Result<T, Trap>,
    ) -> Result<T, Trap> {
        let id = if process.is_nil() { self.processes.running } else { self.process_id(process)? };
        if id == self.processes.running {
            return work(self);
        }
        let own = self.processes.switch_to(&mut self.machine, id).ok_or(Trap::Fail)?;
        let result = work(self);
        self.processes.switch_back(&mut self.machine, own);
        result
    }
}
