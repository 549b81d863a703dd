//! The debugger's steps. Breakpoints replace the sends and returns of the methods on the stack,
//! so code that is not being stepped pays nothing.

use rustc_hash::FxHashMap;

use super::processes::ProcessId;
use crate::code::{Code, Codes, SiteKind};
use crate::interpreter::flow::{self, glue};
use crate::interpreter::{Caches, Fp, Ip, Machine, Op};
use crate::{Trap, Vm};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Into,
    Over,
    Out,
}

/// The step that is under way, if there is one.
#[derive(Default)]
pub struct Stepper(Option<Stepping>);

struct Stepping {
    step: Step,
    process: ProcessId,
    frame: Fp,
    /// The instruction at which the frame is stopped, which has yet to run.
    stopped_at: Option<Ip>,
    /// A step into has started its send, so any frame will do.
    entering: bool,
    originals: FxHashMap<Ip, Op>,
}

impl Stepping {
    fn add_breakpoints(&mut self, code: &Code) {
        use SiteKind::*;
        for (index, site) in code.sites.iter().enumerate() {
            let ip = code.entry().plus(index as isize);
            if matches!(site.get().kind, Send { .. } | Operator { .. } | Return | ReturnConstant) {
                self.originals.entry(ip).or_insert(ip.op());
                ip.patch(Op { run: flow::BREAKPOINT, ..ip.op() });
            }
        }
    }
}

impl Stepper {
    pub fn is_stepping(&self) -> bool {
        self.0.is_some()
    }

    /// Arranges for the process on the machine to get `Tool interrupt: #step` after one step.
    pub fn start(
        &mut self,
        process: ProcessId,
        frame: Fp,
        step: Step,
        machine: &Machine,
        codes: &Codes,
        caches: &mut Caches,
    ) {
        self.stop();
        caches.clear();
        let mut stepping = Stepping {
            step,
            process,
            frame,
            stopped_at: None,
            entering: false,
            originals: FxHashMap::default(),
        };
        let (mut callee, mut last_patched) = (None, None);
        for (ip, fp) in machine.frames() {
            if fp == frame && callee == Some(glue::retry()) {
                stepping.stopped_at = Some(ip);
            }
            if fp <= frame
                && last_patched.replace(ip) != Some(ip)
                && let Some(code) = codes.at(ip)
            {
                stepping.add_breakpoints(code);
            }
            callee = Some(ip);
        }
        self.0 = Some(stepping);
    }

    pub fn stop(&mut self) {
        self.0.take().into_iter().flat_map(|stepping| stepping.originals).for_each(|(ip, op)| ip.patch(op));
    }

    pub fn has_breakpoint(&self, ip: Ip) -> bool {
        self.0.as_ref().is_some_and(|stepping| stepping.originals.contains_key(&ip))
    }

    pub fn enter(&mut self, entry: Ip, running: ProcessId, codes: &Codes, caches: &mut Caches) {
        if self.0.as_ref().is_some_and(|it| it.entering && it.process == running) {
            caches.clear();
            if let (Some(stepping), Some(code)) = (&mut self.0, codes.at(entry)) {
                stepping.add_breakpoints(code);
            }
        }
    }

    /// A frame that is restarted during a step stops at the first send of its new code.
    pub fn restart(&mut self, code: &Code, running: ProcessId, frame: Fp) {
        if let Some(stepping) = self.0.as_mut().filter(|it| it.process == running)
            && stepping.frame == frame
        {
            stepping.stopped_at = None;
            stepping.add_breakpoints(code);
        }
    }
}

impl Vm {
    pub(crate) fn reach_breakpoint(&mut self) -> Result<(), Trap> {
        let (ip, fp) = (self.machine.ip, self.machine.fp);
        let stepping = self.stepper.0.as_mut().ok_or(Trap::Fail)?;
        let original = stepping.originals.get(&ip).ok_or(Trap::Fail)?.run;
        if stepping.process != self.processes.running {
            return self.run_handler(original);
        }
        if fp == stepping.frame && stepping.stopped_at.take_if(|at| *at == ip).is_some() {
            stepping.entering = stepping.step == Step::Into;
            if stepping.entering {
                self.caches.clear();
            }
            return self.run_handler(original);
        }
        if !(stepping.entering || fp < stepping.frame || fp == stepping.frame && stepping.step != Step::Out) {
            return self.run_handler(original);
        }
        self.stepper.stop();
        let event = self.intern("step")?;
        self.interject("interrupt:", &[event])
    }
}
