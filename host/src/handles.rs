//! Things that a run holds open, which TOOL objects name by number.

use std::hash::{BuildHasher, RandomState};

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Handle(pub i64);

pub struct Handles<T> {
    pub open: FxHashMap<Handle, T>,
    /// Starts at random, so that a handle that an earlier run saved names nothing.
    last: i64,
}

impl<T> Default for Handles<T> {
    fn default() -> Handles<T> {
        Handles {
            open: FxHashMap::default(),
            last: (RandomState::new().hash_one(std::process::id()) >> 2) as i64,
        }
    }
}

impl<T> Handles<T> {
    pub fn add(&mut self, thing: T) -> Handle {
        self.last += 1;
        self.open.insert(Handle(self.last), thing);
        Handle(self.last)
    }
}
