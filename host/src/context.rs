//! What a primitive of the host is lent for one call.

use tool_image::{Memory, Oop};
use tool_system::{Selectors, Trap, Values};

use crate::console::Console;
use crate::waits::{Ticket, Waits};

/// No collection happens while it lasts, so oops stay good.
pub struct Context<'a> {
    pub memory: &'a mut Memory,
    pub selectors: &'a mut Selectors,
    pub console: &'a mut Console,
    pub waits: &'a mut Waits,
    /// Whether an interrupt is waiting to be handled.
    pub is_interrupted: &'a dyn Fn() -> bool,
}

impl Context<'_> {
    pub(crate) fn intern(&mut self, name: &str) -> Result<Oop, Trap> {
        self.selectors.intern(self.memory, name)
    }

    /// Gives up a long primitive, to run again once a pending interrupt has been handled.
    pub(crate) fn check_interrupt(&self) -> Result<(), Trap> {
        if (self.is_interrupted)() { Err(Trap::Resume) } else { Ok(()) }
    }

    /// Gives up a primitive, to run again once the ticket has been rung. First it shows what has been
    /// printed: that may be a prompt, or a pipe's next input.
    pub fn wait_for(&mut self, ticket: Ticket) -> Trap {
        self.console.end_progress();
        self.console.flush().err().unwrap_or_else(|| {
            self.waits.wanted = Some(ticket);
            Trap::Resume
        })
    }

    pub(crate) fn wait_until_ready(&mut self, descriptor: i32, interest: mio::Interest) -> Trap {
        let ticket = self.waits.watch(descriptor, interest);
        self.wait_for(ticket)
    }

    pub fn text_or_bytes(&mut self, oop: Oop) -> Result<Vec<u8>, Trap> {
        match self.text(oop) {
            Err(Trap::Fail) if self.float(oop).is_err() && self.integer(oop).is_err() => self.bytes(oop),
            text => Ok(text?.into_bytes()),
        }
    }
}

impl Values for Context<'_> {
    #[inline(always)]
    fn memory(&mut self) -> &mut Memory {
        self.memory
    }
}
