//! Records that are stored as their differences from earlier ones.
//!
//! A change to one field would otherwise cost a whole page, and as much again in each kept snapshot.
//! A patch lists the records beneath it, which are a whole one and then any earlier patches, and then
//! has the edits to what those make. A new patch takes in the ones beneath it that are small or no
//! larger than itself, so the pile stays low and an old edit is seldom written again.

use serde::{Deserialize, Serialize};

use super::disk::Disk;
use super::edits;
use super::record::{self, Label, MAX_RECORD, Pointer};
use crate::{Error, Result};

/// The most records that a patch rests on. Each costs a fault one more read.
const MOST_BENEATH: usize = 3;
/// A shorter record is always written whole.
const SHORTEST_PATCHED: usize = if cfg!(test) { 64 } else { 512 };
/// So is one whose patches would come to more than this part of it.
const WHOLE_PARTS: usize = 2;
/// A patch under this part of its record is taken in by the next, whatever that one's size.
const SMALL_PARTS: usize = 64;

/// The records that make up one entry of a table, each with the bytes that it and those before it give.
#[derive(Default)]
pub struct Pile(pub Vec<(Pointer, Vec<u8>)>);

/// What a patch starts with.
#[derive(Default, Serialize, Deserialize)]
pub struct Heading {
    /// Of the bytes that it makes.
    pub length: u32,
    pub beneath: Vec<Pointer>,
}

/// How the next version of an entry is to be stored.
pub enum Layer {
    Whole,
    /// On so many of the pile's records.
    Patch(usize, Vec<u8>),
}

impl Disk {
    /// Reads an entry of a table, whether it is whole or a patch.
    pub fn read_entry(&self, pointer: Pointer, label: Label, buffer: &mut Vec<u8>) -> Result<()> {
        if !pointer.is_patch() {
            return self.read(pointer, label, buffer);
        }
        *buffer = self.pile(pointer, label)?.0.pop().map_or(Vec::new(), |(_, bytes)| bytes);
        Ok(())
    }

    pub fn pile(&self, top: Pointer, label: Label) -> Result<Pile> {
        let (mut last, mut pile) = (Vec::new(), Pile::default());
        self.read(top, label, &mut last)?;
        let beneath = if top.is_patch() { self.parts_of(top, label, &last)?.0.beneath } else { Vec::new() };
        for pointer in beneath {
            let mut record = Vec::new();
            self.read(pointer, label, &mut record)?;
            self.lay(&mut pile, pointer, label, record)?;
        }
        self.lay(&mut pile, top, label, last).map(|()| pile)
    }

    /// A whole record rests on nothing, and is not read.
    pub fn heading(&self, top: Pointer, label: Label) -> Result<Heading> {
        if !top.is_patch() {
            return Ok(Heading { length: top.size(), beneath: Vec::new() });
        }
        let mut record = Vec::new();
        self.read(top, label, &mut record)?;
        Ok(self.parts_of(top, label, &record)?.0)
    }

    fn lay(&self, pile: &mut Pile, pointer: Pointer, label: Label, mut bytes: Vec<u8>) -> Result<()> {
        if let Some((_, old)) = pile.0.last() {
            let (heading, edits) = self.parts_of(pointer, label, &bytes)?;
            let made = edits::apply(old, edits, heading.length as usize);
            bytes = made.ok_or_else(|| self.malformed_patch(pointer, label))?;
        }
        pile.0.push((pointer, bytes));
        Ok(())
    }

    fn parts_of<'a>(&self, patch: Pointer, label: Label, record: &'a [u8]) -> Result<(Heading, &'a [u8])> {
        let is_sound = |Heading { length, beneath }: &Heading| {
            *length as usize <= MAX_RECORD
                && (1..=MOST_BENEATH).contains(&beneath.len())
                && beneath.iter().enumerate().all(|(index, it)| it.is_patch() == (index > 0))
        };
        record::decode_first(record)
            .filter(|it| is_sound(&it.0))
            .ok_or_else(|| self.malformed_patch(patch, label))
    }

    pub fn malformed_patch(&self, patch: Pointer, label: Label) -> Error {
        self.damaged(patch, label, "is a malformed patch")
    }
}

impl Pile {
    pub fn may_patch(bytes: &[u8]) -> bool {
        bytes.len() >= SHORTEST_PATCHED
    }

    pub fn holds(&self, bytes: &[u8]) -> bool {
        self.0.last().is_some_and(|(_, held)| held == bytes)
    }

    pub fn next_layer(&self, bytes: &[u8]) -> Layer {
        for count in (1..=self.0.len().min(MOST_BENEATH)).rev() {
            let (beneath, (top, old)) = (&self.0[..count], &self.0[count - 1]);
            let must_be_under = if top.is_patch() { top.size() as usize } else { usize::MAX };
            if must_be_under < bytes.len() / SMALL_PARTS {
                continue;
            }
            let taken: usize = beneath[1..].iter().map(|(it, _)| it.size() as usize).sum();
            let limit = (bytes.len() / WHOLE_PARTS).saturating_sub(taken).min(must_be_under);
            let beneath = beneath.iter().map(|(it, _)| *it).collect();
            let mut patch = record::encode(&Heading { length: bytes.len() as u32, beneath });
            if edits::describe(old, bytes, limit, &mut patch).is_some() {
                return Layer::Patch(count, patch);
            }
        }
        Layer::Whole
    }
}
