//! What a prompt with its own line editor needs of the terminal.

use std::io;

use crate::hang_up::{self, HangUpWatch};
use crate::modes::{Modes, Use};

/// While there is one, the process ends if the terminal at standard input goes.
pub struct PromptGuard {
    _watch: HangUpWatch,
}

impl PromptGuard {
    pub fn start() -> io::Result<PromptGuard> {
        Ok(PromptGuard { _watch: HangUpWatch::start()? })
    }

    /// Runs the editor. A signal that ends or stops the process meanwhile restores the terminal first.
    pub fn editing<T>(&self, edit: impl FnOnce() -> T) -> T {
        // If the terminal cannot be used, the editor will say so.
        let _modes = Modes::enter(Use::Line);
        let result = edit();
        hang_up::end_if_gone();
        result
    }
}
