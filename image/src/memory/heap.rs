//! Room for old bodies: blocks of one size class each, which go back to the system when empty.

use super::space::{Place, Space, TABLE_BYTES};
use crate::body::{Header, class_words};
use crate::number_set::NumberSet;

const BLOCK_BYTES: usize = 64 << 10;
const BLOCK_WORDS: u32 = BLOCK_BYTES as u32 / 8;
const FIRST_WORD: u32 = (TABLE_BYTES / 8) as u32;
/// Enough size classes for the longest spine.
const CLASSES: usize = 96;
/// Empty blocks that stay resident, to be used again without a page fault.
const WARM_BLOCKS: usize = 64;
/// A heap smaller than this is touched a system page at a time, so that a short run stays small.
const SMALL_BLOCKS: usize = 64;

pub struct Heap {
    blocks: Vec<Block>,
    max_blocks: usize,
    /// For each class, the blocks that have room.
    open: [Vec<u32>; CLASSES],
    warm: Vec<u32>,
    released: NumberSet,
    /// What has been handed out of the blocks in use, holes included.
    footprint: u64,
    in_use: u64,
}

#[derive(Clone, Copy, Default)]
struct Block {
    /// The first freed body, or 0. Each holds the next in its header's length.
    free: u32,
    /// Words handed out from the start of the block.
    used: u32,
    live: u32,
    /// Its index in `open`, if it is there.
    listed: Option<u32>,
}

impl Heap {
    pub fn new(space: &Space) -> Heap {
        Heap {
            blocks: Vec::new(),
            max_blocks: space.heap_bytes() / BLOCK_BYTES,
            open: [const { Vec::new() }; CLASSES],
            warm: Vec::new(),
            released: NumberSet::default(),
            footprint: 0,
            in_use: 0,
        }
    }

    #[inline]
    pub fn footprint(&self) -> u64 {
        self.footprint
    }

    /// The footprint without its holes.
    pub fn in_use(&self) -> u64 {
        self.in_use
    }

    /// Whether bodies of this many bytes in all are sure to fit, whatever their sizes.
    #[inline]
    pub fn has_room(&self, bytes: usize) -> bool {
        self.blocks.len() + CLASSES + 2 * bytes.div_ceil(BLOCK_BYTES) <= self.max_blocks
    }

    /// A body with this header. The caller has asked `has_room`.
    #[inline(always)]
    pub fn allocate(&mut self, space: &mut Space, header: Header) -> Place {
        let (class, words) = (header.size_class, class_words(header.size_class));
        let index = match self.open[class as usize].last() {
            Some(&index) => index,
            None => self.open_block(space, class),
        };
        let block = &mut self.blocks[index as usize];
        let mut place = Place(block.free);
        if block.free == 0 {
            place = Place(FIRST_WORD + index * BLOCK_WORDS + block.used);
            block.used += words;
            self.footprint += words as u64 * 8;
        } else {
            block.free = space.header(place).length;
        }
        // The next body of this size is wanted soon.
        space.prefetch(if block.free == 0 { place.offset() + 256 } else { Place(block.free).offset() }, 1);
        block.live += 1;
        self.in_use += words as u64 * 8;
        if block.free == 0 && block.used + words > BLOCK_WORDS {
            block.listed = None;
            self.open[class as usize].pop();
        }
        *space.header_mut(place) = header;
        place
    }

    #[inline(always)]
    pub fn free(&mut self, space: &mut Space, place: Place) {
        let index = (place.0 - FIRST_WORD) / BLOCK_WORDS;
        let header = space.header_mut(place);
        let (block, class) = (&mut self.blocks[index as usize], header.size_class);
        header.length = std::mem::replace(&mut block.free, place.0);
        block.live -= 1;
        self.in_use -= class_words(class) as u64 * 8;
        if block.live == 0 {
            self.close_block(space, index, class);
        } else if block.listed.is_none() {
            block.listed = Some(self.open[class as usize].len() as u32);
            self.open[class as usize].push(index);
        }
    }

    /// A body larger than a block takes a run of them, and the first speaks for all.
    #[cold]
    fn open_block(&mut self, space: &mut Space, class: u8) -> u32 {
        let count = class_words(class).div_ceil(BLOCK_WORDS);
        let warm = if count == 1 { self.warm.pop() } else { None };
        let index = warm.unwrap_or_else(|| self.cold_run(space, count));
        self.blocks[index as usize].listed = Some(0);
        self.open[class as usize].push(index);
        index
    }

    fn cold_run(&mut self, space: &mut Space, count: u32) -> u32 {
        let top = self.blocks.len();
        let released = std::iter::successors(self.released.next(0), |index| self.released.next(index + 1))
            .find(|&first| (first..first + count).all(|index| self.released.contains(index)));
        let first = released.unwrap_or(top as u32);
        (first..first + count).for_each(|index| self.released.remove(index));
        self.blocks.resize(top.max((first + count) as usize), Block::default());

        if top > SMALL_BLOCKS {
            space.populate(start_of(first)..start_of(first + count));
        }
        first
    }

    #[cold]
    fn close_block(&mut self, space: &mut Space, index: u32, class: u8) {
        let block = std::mem::take(&mut self.blocks[index as usize]);
        self.footprint -= block.used as u64 * 8;
        if let Some(at) = block.listed {
            let open = &mut self.open[class as usize];
            open.swap_remove(at as usize);
            if let Some(&moved) = open.get(at as usize) {
                self.blocks[moved as usize].listed = Some(at);
            }
        }
        let count = class_words(class).div_ceil(BLOCK_WORDS);
        if count == 1 && self.warm.len() < WARM_BLOCKS {
            return self.warm.push(index);
        }
        space.release(start_of(index)..start_of(index + count));
        (index..index + count).for_each(|index| _ = self.released.insert(index));
        while let Some(last) = self.blocks.len().checked_sub(1)
            && self.released.contains(last as u32)
        {
            self.released.remove(last as u32);
            self.blocks.pop();
        }
    }
}

fn start_of(block: u32) -> usize {
    TABLE_BYTES + block as usize * BLOCK_BYTES
}
