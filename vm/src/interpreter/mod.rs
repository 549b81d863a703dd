//! The fast half of each instruction of the slot form.
//!
//! An instruction holds the address of its handler, and a handler ends by jumping to the next one,
//! with the interpreter's state in four registers. A handler never fails: when it cannot finish,
//! it answers the function in `runtime` that can. The unsafe code is in `registers`, `machine` and
//! `crate::heap`, but for the reading of a cached recipe in `actions`.

/// Makes a [`Handler`] of a function that takes a [`Cx`].
macro_rules! handler {
    ($function:expr) => {
        $crate::interpreter::as_handler(
            #[inline(always)]
            |cx| $function(cx),
        )
    };
}

/// Unwraps an option, or else leaves the handler by the given exit.
macro_rules! or_exit {
    ($option:expr, $exit:expr) => {
        match $option {
            Some(value) => value,
            None => {
                std::hint::cold_path();
                return $exit;
            }
        }
    };
}

pub mod actions;
pub mod arithmetic;
pub mod arrays;
pub mod blocks;
mod caches;
pub mod comparison;
pub mod dictionary;
pub mod flow;
mod frames;
mod machine;
mod registers;
pub mod sends;
pub mod variables;

pub use caches::{Caches, ClosureEntry, Recipe};
pub use frames::Activation;
pub use machine::{Machine, Mark, MarkKind, STACK_LIMIT, Saved};
pub use registers::{Cx, Exit, FRAME_HEADER, Fp, Handler, Ip, Op, Perform, as_handler};
