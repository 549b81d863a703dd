//! What was written against the first release, or saved by it, goes on working.

#[path = "../common/mod.rs"]
mod common;
mod embedding;
mod names;
mod old_library;
mod public_items;
