//! The ways in which the work of the system, a primitive or the VM can end early.

use std::fmt;

use tool_image::Error;

/// Why a primitive, or the slow half of an instruction, did not simply answer.
#[derive(Debug)]
pub enum Trap {
    /// An operand is of the wrong kind. A primitive's method runs its failure block.
    Fail,
    /// The registers say where to go on. If they are unchanged, the instruction runs again.
    Resume,
    Signal(Box<Signal>),
    Stop(Box<Stop>),
}

/// A TOOL error that the program may catch.
#[derive(Debug)]
pub struct Signal {
    pub class: &'static str,
    pub text: String,
}

/// Why a run gave no value.
#[derive(Debug)]
pub enum Stop {
    /// `Tool exit:`.
    Exit(i32),
    /// The reader of standard output has gone.
    ClosedPipe,
    /// An error or an interrupt that has been reported, with the exit status for it.
    Abandoned(i32),
    /// The system is too broken to signal an error.
    Fatal(String),
    Image(Error),
}

impl Trap {
    pub fn signal(class: &'static str, text: impl Into<String>) -> Trap {
        Trap::Signal(Box::new(Signal { class, text: text.into() }))
    }
}

impl From<Stop> for Trap {
    fn from(stop: Stop) -> Trap {
        Trap::Stop(Box::new(stop))
    }
}

impl From<Error> for Trap {
    #[cold]
    fn from(error: Error) -> Trap {
        let class = match error {
            Error::NotAnObject => return Trap::Fail,
            // No handler may hide damage, and the handler's own code could be damaged too.
            Error::Damaged { .. } => return Stop::Image(error).into(),
            Error::Immutable => "ImmutableObject",
            Error::OutOfBounds => "IndexOutOfBounds",
            Error::WrongElement => "InvalidArgument",
            Error::TooLarge | Error::OutOfMemory => "OutOfMemory",
            Error::Locked { .. } => "ImageLocked",
            _ => "StoreError",
        };
        Trap::signal(class, error.to_string())
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Image(error)
    }
}

/// For a trap that arises where no TOOL code is running to catch it.
impl From<Trap> for Stop {
    fn from(trap: Trap) -> Stop {
        match trap {
            Trap::Stop(stop) => *stop,
            Trap::Signal(signal) => Stop::Fatal(signal.text),
            Trap::Fail | Trap::Resume => Stop::Fatal(MALFORMED.into()),
        }
    }
}

/// What a [`Trap::Fail`] means where no primitive's method is there to deal with it.
pub const MALFORMED: &str = "a class, method or global does not hold what the system expects of it";

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Stop::Exit(status) | Stop::Abandoned(status) => {
                write!(f, "the program ended with status {status}")
            }
            Stop::ClosedPipe => f.write_str("standard output was closed"),
            Stop::Fatal(text) => f.write_str(text),
            Stop::Image(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Stop {}
