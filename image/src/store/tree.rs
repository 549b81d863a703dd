//! The radix trees that map a table's keys to its records.

use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::record::{Label, Pointer, Table};

/// Each level takes this many bits of the key.
pub const LEVEL_BITS: u8 = 6;
pub const FANOUT: u32 = 1 << LEVEL_BITS;
const MAX_LEVEL: u8 = 4;
pub const ALL_KEYS: Range<u32> = 0..1 << (LEVEL_BITS * (MAX_LEVEL + 1));
/// About 4 MiB of full nodes.
const CACHED_NODES: usize = 2048;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tree {
    pub root: Option<Pointer>,
    /// The level of the root. The children of level 0 are the records.
    pub level: u8,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Node {
    /// Which of the 64 children there are.
    pub present: u64,
    pub children: Vec<Pointer>,
}

/// Where a node is in its tree: it covers the keys that start with `prefix`.
#[derive(Clone, Copy)]
pub struct Position {
    pub table: Table,
    pub level: u8,
    pub prefix: u32,
}

#[derive(Default)]
pub struct NodeCache(Mutex<FxHashMap<(Pointer, Label), Arc<Node>>>);

impl Tree {
    pub fn is_sane(&self) -> bool {
        self.level <= MAX_LEVEL
    }

    pub fn top(&self, table: Table) -> Position {
        Position { table, level: self.level, prefix: 0 }
    }
}

impl Node {
    pub fn child(&self, index: u32) -> Option<Pointer> {
        let before = (self.present & ((1 << index) - 1)).count_ones();
        (self.present >> index & 1 == 1).then(|| self.children[before as usize])
    }

    pub fn each(&self) -> impl Iterator<Item = (u32, Pointer)> {
        (0..FANOUT).filter(|index| self.present >> index & 1 == 1).zip(self.children.iter().copied())
    }
}

impl Position {
    pub fn label(self) -> Label {
        Label::Node { table: self.table, level: self.level, prefix: self.prefix }
    }

    /// The keys under one child. At level 0 that is a single key.
    pub fn keys_of(self, index: u32) -> Range<u32> {
        let (first, shift) = (self.prefix * FANOUT + index, LEVEL_BITS * self.level);
        first << shift..(first + 1) << shift
    }

    pub fn covers(self, key: u32) -> bool {
        key >> (LEVEL_BITS * (self.level + 1)) == self.prefix
    }

    pub fn index_of(self, key: u32) -> u32 {
        (key >> (LEVEL_BITS * self.level)) % FANOUT
    }

    /// The position of a child, unless the children are records.
    pub fn below(self, index: u32) -> Option<Position> {
        Some(Position { level: self.level.checked_sub(1)?, prefix: self.prefix * FANOUT + index, ..self })
    }
}

impl NodeCache {
    pub fn get(&self, pointer: Pointer, label: Label) -> Option<Arc<Node>> {
        self.nodes().get(&(pointer, label)).cloned()
    }

    pub fn insert(&self, pointer: Pointer, label: Label, node: Arc<Node>) {
        let mut nodes = self.nodes();
        if nodes.len() >= CACHED_NODES {
            nodes.clear();
        }
        nodes.insert((pointer, label), node);
    }

    pub fn remove(&self, pointer: Pointer, label: Label) {
        self.nodes().remove(&(pointer, label));
    }

    fn nodes(&self) -> MutexGuard<'_, FxHashMap<(Pointer, Label), Arc<Node>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
