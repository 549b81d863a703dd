//! The two slots at the start of the file, one of which names the newest snapshot.
//!
//! Snapshots write them in turn. A slot holds its superblock twice, in different sectors, so that
//! a flipped bit does not take the image back in time. A slot ends in a mark, which says that the
//! other slot's snapshot is durable. It is there because the next snapshot writes that page anyway.

use std::ops::Range;

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::disk::Disk;
use super::lineage::Lineage;
use super::record::{self, MAX_COUNT, Pointer};
use super::snapshot::Snapshot;
use crate::error::Problem;
use crate::{Error, Result};

/// Covers all that is stored, including what only the virtual machine interprets.
pub const FORMAT_VERSION: u32 = 2;
/// An image of this version keeps it until it needs more, so the first release can still open it.
pub const FIRST_VERSION: u32 = 1;
pub const HEADER_BYTES: u64 = 2 * SLOT_BYTES as u64;
const SLOT_BYTES: usize = 4096;
const COPY_BYTES: usize = SLOT_BYTES / 2;
const MARK_BYTES: usize = 8;
/// Where a copy has its checksum.
const SUM: Range<usize> = 16..24;
const MAGIC: &[u8; 8] = b"\x89TOOL\r\n\x1a";

/// Whether a file's first bytes are an image's.
pub fn starts_like_an_image(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Superblock {
    pub snapshot: Snapshot,
    /// How many of the latest snapshots are kept.
    pub keep: u32,
    /// The file is at least this long, and what lies beyond is free.
    pub end: u64,
    pub history: Option<Pointer>,
    pub free_log: FreeLogHead,
    /// Follows the rest, where the first release does not look.
    #[serde(skip)]
    pub lineage: Lineage,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FreeLogHead {
    pub newest: Option<Pointer>,
    /// How many records must be replayed, and how many of them belong to the lap under way.
    pub records: u32,
    pub in_lap: u32,
    /// The offset up to which this lap has restated the free space.
    pub hand: u64,
}

/// What the two slots hold.
#[derive(PartialEq)]
pub struct Header {
    pub slots: [Option<Superblock>; 2],
    /// Where the copies that are not valid start.
    pub bad_copies: Vec<u64>,
    /// Whether each slot's snapshot is known to be durable.
    pub is_marked: [bool; 2],
    pub signature: Signature,
}

/// The checksums of the four copies, which tell at a glance whether anyone has saved.
pub type Signature = [[u8; 8]; 4];

impl Superblock {
    pub fn version(&self) -> u32 {
        self.lineage.version
    }

    /// Answers its checksum.
    pub fn write(&self, disk: &Disk, slot: usize) -> Result<[u8; 8]> {
        let body = record::encode(&(self, &self.lineage));
        let sum = xxh3_64_with_seed(&body, self.version().into()).to_le_bytes();
        let mut bytes = MAGIC.to_vec();
        bytes.extend(self.version().to_le_bytes());
        bytes.extend((body.len() as u32).to_le_bytes());
        bytes.extend(sum);
        bytes.extend(body);
        assert!(bytes.len() <= COPY_BYTES - MARK_BYTES, "a snapshot's name and the lineage are bounded");
        bytes.resize(COPY_BYTES, 0);
        disk.write_at(&bytes.repeat(2), (slot * SLOT_BYTES) as u64).map(|()| sum)
    }

    fn decode(version: u32, body: &[u8]) -> Option<Superblock> {
        let (mut superblock, rest) = record::decode_first::<Superblock>(body)?;
        superblock.lineage = match rest {
            [] if version == FIRST_VERSION => Lineage::starting_at(superblock.snapshot.number),
            _ => record::decode::<Lineage>(rest).filter(Lineage::is_sane)?,
        };
        superblock.lineage.version = version;
        Some(superblock)
    }
}

impl Header {
    /// Succeeds only if some slot is valid.
    pub fn read(disk: &Disk) -> Result<Header> {
        let mut bytes = [0; HEADER_BYTES as usize];
        if disk.read_at(&mut bytes, 0).is_err() {
            let size = disk.size()?.min(HEADER_BYTES) as usize;
            bytes.fill(0);
            disk.read_at(&mut bytes[..size], 0).map_err(|cause| Error::reading(&disk.path, cause))?;
        }
        let (slots, bad_copies, is_marked) = Default::default();
        let mut header = Header { slots, bad_copies, is_marked, signature: signature_in(&bytes) };
        for (index, copy) in bytes.chunks(COPY_BYTES).enumerate() {
            let found = match open_copy(copy) {
                Some((version, _)) if version > FORMAT_VERSION => {
                    let detail =
                        format!("its format is {version}, and this one reads up to {FORMAT_VERSION}");
                    return Err(Error::Newer(Problem::new(&disk.path, detail)));
                }
                found => found.and_then(|(version, body)| Superblock::decode(version, body)),
            };
            let slot = &mut header.slots[index / 2];
            match found
                .filter(|found| found.snapshot.is_sane() && (HEADER_BYTES..MAX_COUNT).contains(&found.end))
            {
                Some(found) if number_of(slot) <= Some(found.snapshot.number) => {
                    *slot = Some(found);
                    header.is_marked[index / 2] = bytes[mark_of(index / 2)..][..MARK_BYTES] == copy[SUM];
                }
                Some(_) => {}
                None => header.bad_copies.push((index * COPY_BYTES) as u64),
            }
        }
        if header.slots.iter().any(Option::is_some) {
            Ok(header)
        } else if bytes.chunks(COPY_BYTES).any(|copy| copy.starts_with(MAGIC)) {
            Err(Error::damaged(&disk.path, "its header, at byte 0, is cut short or fails its checksum"))
        } else {
            let detail = if disk.size()? == 0 { "it is empty" } else { "it does not start like one" };
            Err(Error::NotAnImage(Problem::new(&disk.path, detail)))
        }
    }

    /// One read, and nothing decoded.
    pub fn signature(disk: &Disk) -> Option<Signature> {
        let mut bytes = [0; HEADER_BYTES as usize];
        disk.read_at(&mut bytes, 0).ok().map(|()| signature_in(&bytes))
    }

    /// The valid slots, newest first.
    pub fn newest_first(&self) -> impl Iterator<Item = (usize, &Superblock)> {
        let order = if number_of(&self.slots[1]) > number_of(&self.slots[0]) { [1, 0] } else { [0, 1] };
        order.into_iter().filter_map(|slot| Some((slot, self.slots[slot].as_ref()?)))
    }

    pub fn newest(&self) -> (usize, &Superblock) {
        self.newest_first().next().expect("a header has a valid slot")
    }
}

/// Says that the snapshot in a slot, whose superblock has this checksum, is durable.
pub fn write_mark(disk: &Disk, slot: usize, sum: [u8; 8]) -> Result<()> {
    disk.write_at(&sum, mark_of(slot) as u64)
}

fn mark_of(slot: usize) -> usize {
    (2 - slot) * SLOT_BYTES - MARK_BYTES
}

fn signature_in(bytes: &[u8]) -> Signature {
    std::array::from_fn(|copy| std::array::from_fn(|at| bytes[copy * COPY_BYTES + SUM.start + at]))
}

fn number_of(slot: &Option<Superblock>) -> Option<u64> {
    slot.as_ref().map(|superblock| superblock.snapshot.number)
}

/// The version and body of a copy whose checksum is right. Every version starts in this way.
fn open_copy(copy: &[u8]) -> Option<(u32, &[u8])> {
    let (version, rest) = copy.strip_prefix(MAGIC)?.split_first_chunk()?;
    let (length, rest) = rest.split_first_chunk()?;
    let (checksum, rest) = rest.split_first_chunk()?;
    let (version, body) = (u32::from_le_bytes(*version), rest.get(..u32::from_le_bytes(*length) as usize)?);
    (xxh3_64_with_seed(body, version.into()).to_le_bytes() == *checksum).then_some((version, body))
}
