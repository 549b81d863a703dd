//! Object memory and paged store. Knows objects and their references, but no class or byte code.

mod admin;
pub mod body;
#[cfg(target_os = "linux")]
mod cgroup;
mod encoding;
mod error;
pub mod file_system;
mod memory;
mod number_set;
mod oop;
pub mod raw;
mod stats;
mod store;

pub use admin::{Compaction, Info, Obstacle, Progress, Report, SnapshotInfo, Usage, Verdict};
pub use admin::{
    backup, check, compact, compact_if_harmless, create, history, info, revert, revert_with_progress, usage,
};
pub use body::{ArrayKind, Layout, RESERVED_NUMBERS};
pub use error::{Error, Problem, Result};
pub use memory::{Age, DEFAULT_LIMIT, Memory, News, Options, Roots};
pub use oop::{Oop, Value};
pub use stats::Stats;
pub use store::locks::Writer;
pub use store::superblock::{FORMAT_VERSION, starts_like_an_image};
pub use store::{Access, DEFAULT_KEEP};

#[cfg(test)]
mod tests;
