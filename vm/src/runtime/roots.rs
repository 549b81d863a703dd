//! What the VM holds, as the collector's roots.

use tool_image::{Memory, Oop, Roots};

use crate::interpreter::Mark;
use crate::{Trap, Vm};

struct Slices<'a>(Vec<&'a mut [Oop]>);

impl Roots for Slices<'_> {
    fn each(&mut self, visit: &mut dyn FnMut(&mut [Oop])) {
        self.0.iter_mut().for_each(|slice| visit(slice));
    }
}

fn objects_of(marks: &mut [Mark]) -> impl Iterator<Item = &mut [Oop]> {
    marks.iter_mut().filter(|mark| mark.object.is_object()).map(|mark| std::slice::from_mut(&mut mark.object))
}

impl Vm {
    /// A safe point. Afterwards only the oops in frames and roots are good.
    pub fn with_roots<T>(&mut self, work: impl FnOnce(&mut Memory, &mut dyn Roots) -> T) -> T {
        self.machine.clear_above();
        let (stack, marks) = self.machine.contents();
        let mut roots = vec![stack, &mut self.held, &mut self.codes.objects, self.transients.roots()];
        roots.extend(self.migrations.roots());
        roots.extend(objects_of(marks));
        for saved in self.processes.suspended.values_mut() {
            roots.push(&mut saved.stack);
            roots.extend(objects_of(&mut saved.marks));
        }
        work(&mut self.memory, &mut Slices(roots))
    }

    #[cold]
    pub(super) fn collect(&mut self) -> Result<(), Trap> {
        if self.codes.are_too_many() && !self.stepper.is_stepping() {
            self.drop_idle_translations();
        }
        Ok(self.with_roots(Memory::collect)?)
    }

    pub(crate) fn scavenge(&mut self) -> Result<(), Trap> {
        Ok(self.with_roots(Memory::scavenge)?)
    }

    fn drop_idle_translations(&mut self) {
        // The system keeps methods by number too.
        self.system().forget_code();
        self.codes.retain(self.processes.all_frames(&mut self.machine).into_iter().map(|(ip, _)| ip));
    }
}
