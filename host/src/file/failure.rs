//! How the failure of a call on a file is told.

use std::io;

use tool_image::file_system::reason;
use tool_system::Trap;

pub(super) fn failure(action: &str, path: &str, error: io::Error) -> Trap {
    Trap::signal("FileError", format!("Cannot {action} {path}: {}", reason(&error)))
}
