//! How a command fails: a message, and the exit status that goes with it.

use std::io::{self, Write};

use tool_vm::{Patient, Stop, Trap};

pub struct Failure {
    status: i32,
    /// `None` if all has been said.
    message: Option<String>,
}

impl Failure {
    pub const ERROR: i32 = 1;
    pub const USAGE: i32 = 2;
    pub const IMAGE: i32 = 3;

    pub fn new(status: i32, message: impl Into<String>) -> Failure {
        Failure { status, message: Some(message.into()) }
    }

    pub fn silent(status: i32) -> Failure {
        Failure { status, message: None }
    }

    /// For a command that writes a whole new image, and so needs the directory too.
    pub fn to_make_file(error: tool_image::Error) -> Failure {
        let tool_image::Error::Io(problem) = error else { return error.into() };
        let (path, advice) = (problem.path.display(), "its directory must exist, be writable and have room");
        Failure::new(Failure::ERROR, format!("cannot write {path}: {}; {advice}", problem.detail))
    }

    /// Writes the message, and answers the status.
    pub fn report(self) -> i32 {
        if let Some(message) = self.message {
            // There is nowhere left to report a failure of standard error.
            let _ = writeln!(Patient(io::stderr()), "error: {}", tool_lang::printable(&message));
        }
        self.status
    }
}

impl From<tool_image::Error> for Failure {
    fn from(error: tool_image::Error) -> Failure {
        let message = match &error {
            // The store's own advice is for a program that is running, and has work to save.
            tool_image::Error::ReadOnly(problem) => format!(
                "{} is read-only: {}; make it writable, or use a copy from `tool backup`",
                problem.path.display(),
                problem.detail
            ),
            _ => error.to_string(),
        };
        Failure::new(if error.is_about_the_image() { Failure::IMAGE } else { Failure::ERROR }, message)
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Failure {
        match stop {
            Stop::Exit(status) | Stop::Abandoned(status) => Failure::silent(status),
            Stop::ClosedPipe => Failure::silent(0),
            Stop::Fatal(text) => Failure::new(Failure::ERROR, text),
            Stop::Image(error) => error.into(),
        }
    }
}

impl From<Trap> for Failure {
    fn from(trap: Trap) -> Failure {
        Stop::from(trap).into()
    }
}

/// A failure to write the command's own output.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Failure::silent(0),
            _ => Failure::new(Failure::ERROR, format!("cannot write to standard output: {error}")),
        }
    }
}
