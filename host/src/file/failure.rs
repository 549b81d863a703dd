//! How the failure of a call on a file is told.

use std::io;

use tool_image::file_system::{NotKept, reason};
use tool_system::Trap;

use crate::console::Console;

pub(super) fn failure(action: &str, path: &str, error: io::Error) -> Trap {
    Origin::file(path.into()).failure(action, error)
}

/// What an open stream is called, and the class of its errors.
#[derive(Clone)]
pub(crate) struct Origin {
    pub name: String,
    pub error: &'static str,
}

impl Origin {
    pub(super) fn file(name: String) -> Origin {
        Origin { name, error: "FileError" }
    }

    pub(super) fn failure(&self, action: &str, error: io::Error) -> Trap {
        Trap::signal(self.error, format!("Cannot {action} {}: {}", self.name, reason(&error)))
    }
}

/// Another owner or group goes untold, unless it has changed what anyone may do.
pub(super) fn tell_not_kept(console: &mut Console, path: &str, not_kept: Vec<NotKept>) {
    if not_kept.iter().any(|it| !matches!(it, NotKept::Owner | NotKept::Group)) {
        let parts: Vec<String> = not_kept.iter().map(NotKept::to_string).collect();
        console.note(&format!("{path} could not keep its {}", parts.join(", ")));
    }
}
