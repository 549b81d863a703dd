//! Many runs on one image.

#[path = "../common/mod.rs"]
mod common;

mod code;
mod data;
mod model;
mod processes;
mod runs;
