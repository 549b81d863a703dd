//! The slow half of each instruction, and whatever else works on frames.
//!
//! Objects are collected or evicted only between instructions, so this code holds oops freely. An
//! instruction that ends in a trap has changed nothing that matters, and can run again.

mod backtrace;
mod boxes;
mod calls;
mod dispatch;
mod file_in;
mod migrations;
mod parking;
mod processes;
mod profile;
mod refresh;
mod roots;
mod run;
mod stepping;
mod transactions;
mod transients;
mod unwind;
mod variables;

pub use backtrace::Backtrace;
pub use migrations::Migrations;
pub use processes::Processes;
pub use profile::Profile;
pub use stepping::{Step, Stepper};
pub use transactions::Transactions;
pub use transients::Transients;
pub use unwind::Goal;
