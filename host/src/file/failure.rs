//! How the failure of a call on a file is told.

use std::io;

use tool_image::file_system::{NotKept, reason};
use tool_system::Trap;

use crate::console::Console;

pub(super) fn failure(action: &str, path: &str, error: io::Error) -> Trap {
    Trap::signal("FileError", format!("Cannot {action} {path}: {}", reason(&error)))
}

/// Another owner or group goes untold, unless it has changed what anyone may do.
pub(super) fn tell_not_kept(console: &mut Console, path: &str, not_kept: Vec<NotKept>) {
    if not_kept.iter().any(|it| !matches!(it, NotKept::Owner | NotKept::Group)) {
        let parts: Vec<String> = not_kept.iter().map(NotKept::to_string).collect();
        console.note(&format!("{path} could not keep its {}", parts.join(", ")));
    }
}
