//! This release's base library, and what every command does with an image that has another.

use std::path::PathBuf;

use tool_lang::Source;
use tool_vm::{Console, Release, Vm};

use crate::arguments::Target;
use crate::failure::Failure;

pub static BASE_IMAGE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/base.image"));

/// The sources in some directories or, with none, this release's.
pub fn base_sources(directories: &[PathBuf]) -> Result<Vec<Source>, Failure> {
    if directories.is_empty() {
        return Ok(tool_bootstrap::sources());
    }
    tool_vm::read_sources(directories, &mut Console::default())
        .map_err(|text| Failure::new(Failure::ERROR, text))
}

/// A newer library may use byte codes and primitives that this VM does not have.
pub fn refuse_newer(vm: &mut Vm) -> Result<(), Failure> {
    let Some(path) = vm.memory.path().map(|path| path.display().to_string()) else { return Ok(()) };
    let (theirs, ours) = (vm.release()?, this_release());
    if theirs.compare_version(&ours).is_le() {
        return Ok(());
    }
    let (theirs, ours) = (theirs.version, ours.version);
    Err(Failure::new(
        Failure::IMAGE,
        format!(
            "the image {path} is from a newer release of TOOL ({theirs}, and this is {ours}); install that to open it"
        ),
    ))
}

/// Earlier releases refuse to run this one's library, so its image loses nothing by the newest format.
pub fn match_format(vm: &mut Vm) -> Result<(), Failure> {
    if vm.memory.path().is_some() && vm.release()?.compare_version(&this_release()).is_eq() {
        vm.memory.take_newest_format();
    }
    Ok(())
}

pub fn suggest_upgrade(vm: &mut Vm, target: &Target) -> Result<(), Failure> {
    if let Some(image) = target.image.as_ref().filter(|_| target.runtime.at.is_none())
        && vm.release()?.digest != this_release().digest
    {
        let image = image.display();
        vm.console
            .note(&format!("this release has another base library; `tool upgrade {image}` brings it in"));
    }
    Ok(())
}

fn this_release() -> Release {
    Release::with_digest(env!("TOOL_BASE_DIGEST"))
}
