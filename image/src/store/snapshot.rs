//! What describes one snapshot.

use serde::{Deserialize, Serialize};

use super::record::MAX_COUNT;
use super::tree::Tree;
use crate::number_set::MAX_PAGES;

const MAX_NAME_BYTES: usize = 255;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    pub number: u64,
    pub name: Option<String>,
    /// Seconds since 1970.
    pub time: i64,
    pub root: Root,
}

/// All that one snapshot holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Root {
    pub trees: [Tree; 5],
    /// No page from this number on has been used.
    pub pages: u32,
    pub objects: u64,
    /// The size of the trees' entries, each as if it were whole.
    pub bytes: u64,
    pub reclaim: Reclaim,
}

/// How far the search for stored garbage has got. Sizes are of objects as they lie in memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reclaim {
    pub phase: Phase,
    /// What the last search found alive, and what has been newly saved since it began.
    pub live: u64,
    pub saved: u64,
    /// What has been newly saved since the last step, and what has been written in all.
    pub owed: u64,
    pub rewritten: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Phase {
    #[default]
    Idle,
    Marking {
        hand: u32,
        scanned: u64,
    },
    /// Unmarked objects from this page on are garbage.
    Sweeping {
        page: u32,
    },
}

impl Phase {
    /// Whether the page's unmarked objects are garbage that is still listed. The roots never are.
    pub fn has_yet_to_sweep(self, page: u32) -> bool {
        matches!(self, Phase::Sweeping { page: next } if page >= next.max(1))
    }
}

impl Snapshot {
    pub fn is_sane(&self) -> bool {
        let trees = self.root.trees.iter().all(Tree::is_sane);
        let name = self.name.as_deref().is_none_or(|name| name_fault(name).is_none());
        trees && name && self.number < MAX_COUNT && self.root.pages <= MAX_PAGES
    }
}

/// Why a snapshot cannot have this name.
pub fn name_fault(name: &str) -> Option<&'static str> {
    if name.bytes().all(|byte| byte.is_ascii_digit()) {
        Some("a name needs a character that is not a digit")
    } else if name.len() > MAX_NAME_BYTES {
        Some("a name has at most 255 bytes")
    } else {
        name.contains(char::is_control).then_some("a name has no control characters")
    }
}
