//! Records: runs of bytes in the file, each reached through a pointer that holds its checksum.

use std::fmt;
use std::ops::Range;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::number_set::Page;

/// Records start at multiples of this.
pub const GRAIN: u64 = 32;
/// Bounds what a damaged pointer or count can make us allocate.
pub const MAX_RECORD: usize = 1 << 28;
/// No offset or snapshot number reaches this, so sums of them cannot overflow.
pub const MAX_COUNT: u64 = 1 << 56;
/// In a pointer's length, says that the record is a patch.
const PATCH: u32 = 1 << 31;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Pointer {
    pub offset: u64,
    pub length: u32,
    /// The snapshot that wrote the record.
    pub birth: u64,
    pub checksum: [u8; 8],
}

/// A snapshot is five maps from numbers to records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Table {
    /// By page number.
    Pages,
    /// Objects stored apart from their page, by object number.
    Bodies,
    /// Chunks of three sets: pages with free numbers, and the marks of the search for garbage.
    Room,
    Marked,
    Grey,
}

/// What a record is. It seeds the checksum, so no record is valid in another's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Label {
    Leaf(Table, u32),
    Node { table: Table, level: u8, prefix: u32 },
    History,
    DeadList,
    FreeLog,
}

impl Pointer {
    pub fn size(&self) -> u32 {
        self.length & !PATCH
    }

    pub fn is_patch(&self) -> bool {
        self.length & PATCH != 0
    }

    pub fn as_patch(self) -> Pointer {
        Pointer { length: self.length | PATCH, ..self }
    }

    pub fn extent(&self) -> Range<u64> {
        extent(self.offset, self.size().into())
    }
}

/// The space that a record takes.
pub fn extent(offset: u64, length: u64) -> Range<u64> {
    let start = offset.min(MAX_COUNT);
    start..start + length.min(MAX_COUNT).next_multiple_of(GRAIN)
}

impl Table {
    pub const ALL: [Table; 5] = [Table::Pages, Table::Bodies, Table::Room, Table::Marked, Table::Grey];
}

impl Label {
    pub fn checksum(self, bytes: &[u8]) -> [u8; 8] {
        let (kind, level, key) = match self {
            Label::Leaf(table, key) => (table as u64, 0, key),
            Label::Node { table, level, prefix } => (table as u64, level as u64 + 1, prefix),
            Label::History => (16, 0, 0),
            Label::DeadList => (17, 0, 0),
            Label::FreeLog => (18, 0, 0),
        };
        xxh3_64_with_seed(bytes, kind << 40 | level << 32 | key as u64).to_le_bytes()
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Label::Leaf(Table::Pages, page) if page < crate::number_set::MAX_PAGES => {
                let numbers = Page(page).numbers();
                write!(f, "the page of objects {} to {}", numbers.start, numbers.end - 1)
            }
            Label::Leaf(Table::Pages, page) => write!(f, "page {page}"),
            Label::Leaf(Table::Bodies, number) => write!(f, "object {number}"),
            Label::Leaf(Table::Room, _) => f.write_str("the list of free object numbers"),
            Label::Leaf(..) => f.write_str("the collector's notes"),
            Label::Node { .. } => f.write_str("the index"),
            Label::History => f.write_str("the list of snapshots"),
            Label::DeadList | Label::FreeLog => f.write_str("the list of free space"),
        }
    }
}

/// This and `decode_first` are all that know which encoding the small records are in.
pub fn encode(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(4096);
    bincode::serde::encode_into_std_write(value, &mut bytes, bincode::config::standard())
        .expect("plain data always encodes");
    bytes
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    decode_first(bytes).map(|(value, _)| value)
}

/// Answers the bytes that follow, too.
pub fn decode_first<T: DeserializeOwned>(bytes: &[u8]) -> Option<(T, &[u8])> {
    let config = bincode::config::standard().with_limit::<MAX_RECORD>();
    bincode::serde::decode_from_slice(bytes, config).ok().map(|(value, length)| (value, &bytes[length..]))
}
