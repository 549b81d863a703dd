//! Moving the whole run to the newest snapshot: its memory, its unsaved code, its stacks and its translations.

use rustc_hash::{FxHashMap, FxHashSet};
use tool_image::{Memory, Oop};
use tool_system::Refresh;

use crate::interpreter::Op;
use crate::interpreter::flow::glue;
use crate::{Stop, Trap, Vm};

impl Vm {
    /// With `discarding`, it first drops all unsaved changes to stored data, but for those to these objects.
    /// Answers whether anything may have changed.
    pub(crate) fn refresh(&mut self, discarding: Option<&FxHashSet<Oop>>) -> Result<bool, Trap> {
        let news = self.memory.look_ahead()?;
        if news.is_none() && discarding.is_none() {
            return Ok(false);
        }
        let plan = self.scavenge().and_then(|()| self.system().plan_refresh(news, discarding));
        let plan = plan.inspect_err(|_| self.memory.stay())?;
        self.with_roots(Memory::move_ahead)?;
        self.carry_out(plan).map_err(|trap| Vm::fatal("a refresh could not be finished", trap))?;
        Ok(true)
    }

    /// For a failure that leaves the memory in no state to go on with. The image is unharmed.
    pub(super) fn fatal(what: &str, trap: Trap) -> Trap {
        match Stop::from(trap) {
            Stop::Fatal(why) => Stop::Fatal(format!("{what}: {why}")).into(),
            other => other.into(),
        }
    }

    fn carry_out(&mut self, plan: Refresh) -> Result<(), Trap> {
        let is_unsettled = plan.affects_code || !plan.restored.is_empty();
        self.caches.last_found = None;
        if !plan.restored.is_empty() {
            self.with_roots(|memory, roots| {
                memory.rollback(roots, &mut |it, _| !plan.restored.contains(&it))
            })?;
        }
        if plan.affects_code {
            self.system().forget_code();
        }
        let replacements = self.system().replacements_for(&plan)?;
        if !replacements.is_empty() {
            self.replace(&replacements)?;
        }
        self.system().finish_refresh(plan, &replacements)?;
        self.system.take_new_layouts();
        if is_unsettled { self.convert_receivers() } else { Ok(()) }
    }

    /// The caches are empty.
    fn replace(&mut self, replacements: &FxHashMap<Oop, Oop>) -> Result<(), Trap> {
        self.stepper.stop();
        // The stack has addresses of instructions among its oops, and their upper halves can look like some.
        let entries = self.codes.entries().chain([glue::base()]);
        let upper_halves: FxHashSet<_> = entries.map(|ip| (ip.address() >> 32) as u32).collect();
        self.with_roots(|memory, roots| {
            memory.substitute(roots, replacements)?;
            roots.each(&mut |slots| {
                let mut before = 0;
                for slot in slots {
                    let is_address =
                        before as usize % size_of::<Op>() == 1 && upper_halves.contains(&slot.bits());
                    before = slot.bits();
                    *slot = replacements.get(slot).copied().filter(|_| !is_address).unwrap_or(*slot);
                }
            });
            tool_image::Result::Ok(())
        })?;
        self.codes.renumber_selectors(|oop| {
            replacements.get(&oop).copied().filter(|it| !it.is_object()).unwrap_or(oop)
        });
        self.transients.reindex(&mut self.memory)
    }
}
