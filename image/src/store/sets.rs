//! Sets of numbers kept in a table, a chunk to a record.
//!
//! A record is two 32-bit masks, of the chunk's full pages and of its partly filled ones, and then
//! the bits of each partly filled page.

use super::record::{Label, Table};
use super::transaction::Transaction;
use super::tree::ALL_KEYS;
use super::view::View;
use crate::Result;
use crate::number_set::{Bits, CHUNK_PAGES, MAX_PAGES, NumberSet, Page};

impl View {
    pub fn read_set(&self, table: Table) -> Result<NumberSet> {
        let mut set = NumberSet::default();
        for (chunk, _) in self.records(table, ALL_KEYS)? {
            self.read_chunk(table, chunk, &mut set)?;
        }
        Ok(set)
    }

    pub fn read_chunk(&self, table: Table, chunk: u32, set: &mut NumberSet) -> Result<()> {
        let mut bytes = Vec::new();
        let Some(pointer) = self.read(table, chunk, &mut bytes)? else { return Ok(()) };
        decode(chunk, &bytes, set)
            .ok_or_else(|| self.disk.damaged(pointer, Label::Leaf(table, chunk), "is malformed"))
    }
}

impl Transaction {
    /// Like `add_to_set`, this must be the transaction's only change to the table.
    pub fn write_set(&mut self, table: Table, set: &NumberSet) -> Result<()> {
        let chunks = chunks_of(set);
        for (chunk, _) in self.view.records(table, ALL_KEYS)? {
            if chunks.binary_search(&chunk).is_err() {
                self.remove(table, chunk)?;
            }
        }
        chunks.into_iter().try_for_each(|chunk| self.put(table, chunk, &encode(chunk, set)))
    }

    /// Reads and writes only the chunks that gain members.
    pub fn add_to_set(&mut self, table: Table, additions: &NumberSet) -> Result<()> {
        let mut set = additions.clone();
        for chunk in chunks_of(additions) {
            self.view.read_chunk(table, chunk, &mut set)?;
            self.put(table, chunk, &encode(chunk, &set))?;
        }
        Ok(())
    }
}

fn chunks_of(set: &NumberSet) -> Vec<u32> {
    let first_from = |chunk: u32| set.next_page(Page(chunk * CHUNK_PAGES)).map(|page| page.0 / CHUNK_PAGES);
    std::iter::successors(first_from(0), |chunk| first_from(chunk + 1)).collect()
}

fn encode(chunk: u32, set: &NumberSet) -> Vec<u8> {
    let (mut full, mut partial, mut rest) = (0u32, 0u32, Vec::new());
    for index in 0..CHUNK_PAGES {
        match set.page(Page(chunk * CHUNK_PAGES + index)) {
            Bits::NONE => {}
            Bits::ALL => full |= 1 << index,
            bits => {
                partial |= 1 << index;
                bits.append_to(&mut rest);
            }
        }
    }
    [&full.to_le_bytes()[..], &partial.to_le_bytes(), &rest].concat()
}

fn decode(chunk: u32, bytes: &[u8], set: &mut NumberSet) -> Option<()> {
    let (full, rest) = bytes.split_first_chunk().filter(|_| chunk < MAX_PAGES / CHUNK_PAGES)?;
    let (partial, rest) = rest.split_first_chunk()?;
    let mut rest = rest.as_chunks().0.iter();
    for index in 0..CHUNK_PAGES {
        let page = Page(chunk * CHUNK_PAGES + index);
        if u32::from_le_bytes(*partial) >> index & 1 == 1 {
            set.insert_all(page, Bits::from_bytes(rest.next()?));
        } else if u32::from_le_bytes(*full) >> index & 1 == 1 {
            set.insert_all(page, Bits::ALL);
        }
    }
    Some(())
}
