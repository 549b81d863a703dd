//! Family 9: snapshots and their history.

use std::path::Path;
use std::time::Duration;

use rustc_hash::FxHashSet;
use tool_image::{Error, Memory, Oop, Problem, Roots};
use tool_system::Values;

use crate::known;
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Stop, Trap, Vm};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "snapshot:", 1, snapshot),
    Primitive::new(2, "snapshotTo:", 1, snapshot_to),
    Primitive::new(3, "rollbackKeeping:", 1, rollback),
    Primitive::new(4, "history", 0, history),
    Primitive::new(5, "dropSnapshot:", 1, drop_snapshot),
    Primitive::new(6, "keepSnapshots:", 1, keep_snapshots),
    Primitive::new(7, "snapshotsKept", 0, |vm, _| vm.new_i64(vm.memory.snapshots_kept().into())),
    Primitive::new(8, "imagePath", 0, image_path),
    Primitive::new(9, "changedObjects", 0, |vm, _| vm.new_list(&vm.memory.changed_objects())),
    Primitive::new(10, "statistics", 0, statistics),
    Primitive::new(11, "historySeconds", 0, |vm, _| vm.new_i64(vm.memory.history_span().as_secs() as i64)),
    Primitive::new(12, "historySeconds:", 1, keep_history),
    Primitive::new(13, "snapshotNumber", 0, |vm, _| {
        vm.memory.snapshot_number().map_or(Ok(Oop::NIL), |number| vm.new_i64(number as i64))
    }),
    Primitive::new(14, "expectGarbage:", 1, |vm, args| {
        let bytes = vm.i64(args[1])?.max(0).unsigned_abs();
        if vm.memory.is_stored(args[0]) {
            vm.memory.expect_garbage(bytes);
        }
        Ok(args[0])
    }),
    Primitive::new(15, "changeCount", 0, |vm, _| vm.new_i64(vm.memory.change_count() as i64))
        .in_line(InLine::Leaf),
];

impl Vm {
    /// Saves the image, and answers the snapshot's number. Indexes first catch up, which runs TOOL code.
    pub fn snapshot(&mut self, name: Option<&str>) -> Result<u64, tool_image::Error> {
        if let Some(path) = self.memory.path().filter(|_| self.memory.has_reports()).map(Path::to_owned) {
            self.send_to_tool("settleWatchers", &[]).map_err(|stop| match stop {
                Stop::Image(error) => error,
                _ => Error::Io(Box::new(Problem { path, detail: "an index has refused a change".into() })),
            })?;
        }
        self.save_to_image(|memory, roots| memory.snapshot(roots, name))
    }

    pub(crate) fn save_to_image(
        &mut self,
        save: impl FnOnce(&mut Memory, &mut dyn Roots) -> tool_image::Result<u64>,
    ) -> tool_image::Result<u64> {
        let saved = self.save(save);
        self.report_notices();
        saved.inspect(|_| self.system().note_saved())
    }

    fn save<T>(
        &mut self,
        save: impl FnOnce(&mut Memory, &mut dyn Roots) -> tool_image::Result<T>,
    ) -> tool_image::Result<T> {
        let (saved, blocks) = self.save_unmigrated(|memory, roots| {
            memory.counting_saved(known::BLOCK_BOX, |memory| save(memory, roots))
        })?;
        if blocks > 0 {
            let what = if blocks == 1 { "a block has".into() } else { format!("{blocks} blocks have") };
            self.console.warn(&format!(
                "{what} been saved, but no later run can run a block; to keep code, write Closure: [:x. ...] or \
                 an anonymous method {{:x. ...}}"
            ));
        }
        Ok(saved)
    }

    /// Passes on what the store has to say, such as that it has fallen back to an earlier snapshot.
    pub fn report_notices(&mut self) {
        for notice in self.memory.take_notices() {
            self.console.report(&format!("warning: {notice}"));
        }
    }

    /// What `--stats` prints and `Tool statistics` answers.
    pub fn statistics(&self) -> Vec<(&'static str, u64)> {
        let stats = self.memory.stats();
        vec![
            ("objects faulted", stats.objects_faulted),
            ("pages faulted", stats.pages_faulted),
            ("bytes read", stats.bytes_read),
            ("pages written", stats.pages_written),
            ("bytes written", stats.bytes_written),
            ("evictions", stats.evictions),
            ("spills", stats.spills),
            ("young collections", stats.scavenges),
            ("old collections", stats.old_collections),
            ("99.9th percentile pause in microseconds", stats.pause_percentile(0.999).as_micros() as u64),
            ("longest pause in microseconds", stats.longest_pause.as_micros() as u64),
            ("cache misses", self.caches.misses),
        ]
    }
}

fn snapshot(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = vm.optional_text(args[1])?;
    vm.refuse_in_transaction("snapshot")?;
    if vm.defers_snapshots {
        return Ok(Oop::NIL);
    }
    let number = vm.save_to_image(|memory, roots| memory.snapshot(roots, name.as_deref()))?;
    vm.new_i64(number as i64)
}

fn snapshot_to(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let path = vm.text(args[1])?;
    vm.save(|memory, roots| memory.snapshot_to(roots, Path::new(&path)))?;
    Ok(Oop::NIL)
}

/// Gives stored data its saved state again. Code, the state of the run and the listed objects stay.
fn rollback(vm: &mut Vm, args: &[Oop]) -> Outcome {
    vm.refuse_in_transaction("rollback")?;
    let mut kept = lasting_set(vm, args[1])?;
    kept.extend(vm.system().kept_by_rollback()?);
    vm.with_roots(|memory, roots| memory.rollback(roots, &mut |object, _| kept.contains(&object)))?;
    vm.system().restore_globals()?;
    vm.system().code_changed();
    vm.convert_receivers()?;
    Ok(Oop::NIL)
}

/// The oops that a List's objects have, or will have once they are old.
pub(super) fn lasting_set(vm: &mut Vm, list: Oop) -> Result<FxHashSet<Oop>, Trap> {
    let objects = vm.list(list)?.into_iter().filter(|object| object.is_object());
    objects.map(|object| Ok(Oop::object(vm.memory.lasting_number(object)?))).collect()
}

/// For each kept snapshot, a List of its number, its name or nil, and its time in Unix seconds.
fn history(vm: &mut Vm, _: &[Oop]) -> Outcome {
    let mut rows = Vec::new();
    for snapshot in vm.memory.history()? {
        let name = snapshot.name.map_or(Ok(Oop::NIL), |name| vm.new_string(&name))?;
        let row = [vm.new_i64(snapshot.number as i64)?, name, vm.new_i64(snapshot.time)?];
        rows.push(vm.new_list(&row)?);
    }
    vm.new_list(&rows)
}

fn drop_snapshot(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = vm.text(args[1])?;
    vm.memory.drop_snapshot(&name)?;
    Ok(args[0])
}

fn keep_snapshots(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let count = Some(vm.size(args[1])?).filter(|&count| count > 0).ok_or(Trap::Fail)?;
    vm.memory.keep_snapshots(count as u32);
    Ok(args[0])
}

fn keep_history(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let seconds = u64::try_from(vm.i64(args[1])?).map_err(|_| Trap::Fail)?;
    vm.memory.set_history_span(Duration::from_secs(seconds));
    Ok(args[0])
}

fn image_path(vm: &mut Vm, _: &[Oop]) -> Outcome {
    vm.memory.path().map(|path| path.display().to_string()).map_or(Ok(Oop::NIL), |path| vm.new_string(&path))
}

/// A List of names and counts, in turn.
fn statistics(vm: &mut Vm, _: &[Oop]) -> Outcome {
    let mut row = Vec::new();
    for (name, count) in vm.statistics() {
        row.extend([vm.new_string(name)?, vm.new_i64(count as i64)?]);
    }
    vm.new_list(&row)
}
