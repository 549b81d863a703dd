//! The environment: windows and tools written in TOOL, and the terminal device under them.

mod device;
mod grid;
mod hang_up;
mod input;
mod keyboard;
mod keys;
mod modes;
mod prompt;
mod sequences;
mod signals;

use include_dir::{Dir, include_dir};

pub use device::Device;
pub use modes::give_back as restore_terminal;
pub use prompt::PromptGuard;

/// The environment's TOOL sources, a folder for each package.
pub static PACKAGES: Dir<'static> = include_dir!("$CARGO_MANIFEST_DIR/packages");
