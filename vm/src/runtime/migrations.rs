//! When instances of an old shape convert, and the running of their `migrateFrom:`.
//!
//! A send converts its receiver. A running method reads fields without a send, so a class change
//! converts the receivers of frames at once. Where it cannot, their methods find fields by name.

use rustc_hash::FxHashSet;
use tool_image::{Memory, Oop, Roots};
use tool_system::Values;
use tool_system::{Migration, System};

use super::processes::ProcessId;
use crate::known::{method, shape};
use crate::signals::MIGRATION;
use crate::{Trap, Vm};

/// How many fields are found by name before the frames are looked at again.
const ACCESSES_BETWEEN_REVIEWS: u32 = 10_000;

#[derive(Default)]
pub struct Migrations {
    /// Those that have not ended.
    migrating: Vec<Migration>,
    /// Those of them that have yet to start.
    waiting: Vec<Migration>,
    /// Where each of the others runs: the object's lasting number, its process, and its frame.
    started: Vec<(u32, ProcessId, usize)>,
    /// Classes whose running methods may have receivers that are not laid out as they expect.
    by_name: FxHashSet<Oop>,
    accesses: u32,
}

impl Migrations {
    pub fn roots(&mut self) -> impl Iterator<Item = &mut [Oop]> {
        self.waiting.iter_mut().chain(&mut self.migrating).map(|migration| &mut migration.0[..])
    }

    fn has(&self, object: Oop) -> bool {
        self.migrating.iter().any(|migration| migration.object() == object)
    }

    pub fn next_waiting(&self) -> Option<Migration> {
        self.waiting.last().copied()
    }

    /// Notes that the next one has a frame. `number` is its object's.
    pub fn start(&mut self, number: u32, process: ProcessId, position: usize) {
        self.waiting.pop();
        self.started.push((number, process, position));
    }
}

impl Vm {
    /// An object's shape, once it has been faulted in and brought up to date. If it has a
    /// `migrateFrom:` to run first, this traps, and the running instruction comes here again.
    #[inline]
    pub(crate) fn current_shape(&mut self, object: Oop) -> Result<Oop, Trap> {
        let shape = self.shape_of(object)?;
        if !object.is_object() || self.field(shape, shape::NEXT)?.is_nil() {
            return Ok(shape);
        }
        if self.convert(object)? { Err(Trap::Resume) } else { self.shape_of(object) }
    }

    /// Answers whether the object's `migrateFrom:` will run before the next instruction.
    pub(crate) fn convert(&mut self, object: Oop) -> Result<bool, Trap> {
        if self.migrations.has(object) {
            return Ok(false);
        }
        let Some(migration) = self.system().convert(object)? else { return Ok(false) };
        self.migrations.waiting.push(migration);
        self.migrations.migrating.push(migration);
        self.machine.signals.raise(MIGRATION);
        for class in self.classes_midway()? {
            if self.migrations.by_name.insert(class) {
                self.caches.clear();
            }
        }
        Ok(true)
    }

    /// The classes whose methods may be running on an object that has stopped to migrate, and so has
    /// the fields of an earlier shape.
    pub(crate) fn classes_midway(&mut self) -> Result<Vec<Oop>, Trap> {
        let mut classes = Vec::new();
        for migration in self.migrations.migrating.clone() {
            let shape = self.shape_of(migration.object())?;
            if !self.field(shape, shape::NEXT)?.is_nil() {
                let own = self.field(shape, shape::CLASS)?;
                classes.extend(self.system().lineage(own)?);
                for method in self.system().migrations_at(shape)?.unwrap_or_default() {
                    classes.push(self.field(method, method::CLASS)?);
                }
            }
        }
        Ok(classes)
    }

    /// Has the system do something that may reshape a class, and then sees to the frames.
    pub(crate) fn reshaping<T, E: From<Trap>>(
        &mut self,
        work: impl FnOnce(&mut System) -> Result<T, E>,
    ) -> Result<T, E> {
        let result = work(&mut self.system());
        if self.system.take_new_layouts() {
            self.convert_receivers()?;
        }
        result
    }

    /// Fails the migrations whose frames are above a position. TOOL code could not be sure to: an
    /// interrupt or an overflow can come before its first send.
    pub(crate) fn fail_migrations_above(&mut self, position: usize) -> Result<(), Trap> {
        let running = self.processes.running;
        while let Some(index) =
            self.migrations.started.iter().rposition(|it| it.1 == running && it.2 > position)
        {
            let (number, ..) = self.migrations.started.remove(index);
            for Migration([object, ..]) in self.migrations.migrating.clone() {
                if self.memory.lasting_number(object)? == number {
                    self.end_migration(object, true)?;
                }
            }
        }
        Ok(())
    }

    /// Ends an object's migration. If that has failed, the object gets back all that it had. If not, it
    /// goes on to the next.
    pub(crate) fn end_migration(&mut self, object: Oop, has_failed: bool) -> Result<(), Trap> {
        let Some(index) = self.migrations.migrating.iter().rposition(|it| it.object() == object) else {
            return Ok(());
        };
        let (migration, number) =
            (self.migrations.migrating.remove(index), self.memory.lasting_number(object)?);
        self.migrations.started.retain(|it| it.0 != number);
        if has_failed {
            let old = migration.as_it_was(&mut self.memory)?;
            self.memory.swap(object, old)?;
            return self.convert_receivers();
        }
        migration.finish(&mut self.memory)?;
        self.convert(object).map(drop)
    }

    /// Saves the image with each object that is half migrated, as in a debugger, in its old state.
    pub(crate) fn save_unmigrated<T>(
        &mut self,
        save: impl FnOnce(&mut Memory, &mut dyn Roots) -> tool_image::Result<T>,
    ) -> tool_image::Result<T> {
        let (first, mut swapped) = (self.held.len(), Ok(()));
        for migration in self.migrations.migrating.clone().into_iter().rev() {
            swapped = swapped.and_then(|()| {
                let other = migration.as_it_was(&mut self.memory)?;
                self.memory.swap(migration.object(), other)?;
                self.held.extend([migration.object(), other]);
                Ok(())
            });
        }
        let saved = swapped.and_then(|()| self.with_roots(save));
        for pair in self.held.split_off(first).rchunks(2) {
            self.memory.swap(pair[0], pair[1])?;
        }
        saved
    }

    /// Makes it safe for every frame to go on reading the fields of its receiver.
    pub(crate) fn convert_receivers(&mut self) -> Result<(), Trap> {
        let frames = self.processes.all_frames(&mut self.machine).into_iter();
        let mut frames: Vec<_> =
            frames.filter_map(|(ip, receiver)| Some((self.codes.at(ip)?.method, receiver))).collect();
        frames.dedup();
        let mut by_name = FxHashSet::from_iter(self.classes_midway()?);
        for (method, receiver) in frames {
            let (class, shape) = (self.field(method, method::CLASS)?, self.shape_of(receiver)?);
            if self.system().needs_migration(shape)? {
                // It migrates when it is next used, so that a failure goes to its own process.
                let own = self.class_of(receiver)?;
                by_name.extend(self.system().lineage(own)?);
                by_name.insert(class);
                continue;
            }
            self.convert(receiver)?;
            if !class.is_nil() && !self.system().applies_to(method, shape)? {
                by_name.extend(self.system().lineage(class)?);
            }
        }
        if by_name != self.migrations.by_name {
            self.migrations.by_name = by_name;
            self.caches.clear();
        }
        Ok(())
    }

    /// Checks the receiver of a closure whose class has changed, and answers its shape.
    pub(crate) fn shape_for_closure(&mut self, method: Oop, receiver: Oop) -> Result<Oop, Trap> {
        let (shape, class) = (self.current_shape(receiver)?, self.field(method, method::CLASS)?);
        if !self.system().applies_to(method, shape)? && self.migrations.by_name.insert(class) {
            self.caches.clear();
        }
        Ok(shape)
    }

    /// Whether a method's next use of a field must look at its receiver's own shape.
    pub(crate) fn finds_fields_by_name(&mut self, method: Oop) -> Result<bool, Trap> {
        if self.migrations.by_name.is_empty() {
            return Ok(false);
        }
        self.migrations.accesses += 1;
        if self.migrations.accesses.is_multiple_of(ACCESSES_BETWEEN_REVIEWS) {
            self.migrations.accesses = 0;
            self.convert_receivers()?;
        }
        let class = self.field(method, method::CLASS)?;
        Ok(self.migrations.by_name.contains(&class))
    }
}
