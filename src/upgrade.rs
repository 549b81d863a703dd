//! `tool upgrade`.

use std::path::PathBuf;

use tool_vm::{Release, Stop};

use crate::arguments::{Runtime, Target};
use crate::base::base_sources;
use crate::failure::Failure;
use crate::output::say;
use crate::session::{open_alone, work_on};

pub fn upgrade(image: PathBuf, base: &[PathBuf], runtime: Runtime) -> Result<(), Failure> {
    let (name, sources) = (image.display().to_string(), base_sources(base)?);
    let target = Target::to_change(image, runtime)?;
    work_on(open_alone(&target)?, &target.runtime, |vm| {
        let release = Release::of(&sources);
        if vm.release()? == release {
            return say(&format!("{name} is up to date"));
        }
        let before = vm.memory.history()?.iter().map(|snapshot| snapshot.number).max().unwrap_or_default();
        vm.defers_snapshots = true;
        let mut notes = vm.install_base(&sources).map_err(|stop| match stop {
            Stop::Image(error) => error.into(),
            Stop::Fatal(text) => Failure::new(Failure::ERROR, format!("{text}; {name} is as it was")),
            _ => Failure::new(Failure::ERROR, format!("the upgrade has failed, so {name} is as it was")),
        })?;
        if vm.memory.snapshots_kept() < 2 {
            vm.memory.keep_snapshots(2);
            notes.push("the image now keeps two snapshots, so that the upgrade can be reverted".into());
        }
        vm.memory.leave_landmark();
        vm.snapshot(None)?;
        notes.iter().try_for_each(|note| say(note))?;
        say(&format!("upgraded {name} to TOOL {}; `tool revert {name} {before}` goes back", release.version))
    })
}
