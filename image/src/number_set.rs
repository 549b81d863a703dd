//! Pages of object numbers, and sparse bitmaps over them.

use std::ops::{BitAnd, BitOr, Range, Sub};

use crate::Oop;

pub const PAGE_NUMBERS: u32 = 256;
pub const MAX_PAGES: u32 = Oop::YOUNG_START / 8 / PAGE_NUMBERS;
/// Pages whose bits are allocated, and stored, together.
pub const CHUNK_PAGES: u32 = 32;

/// A run of consecutive object numbers that is read and written as one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Page(pub u32);

/// A subset of one page's numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bits(pub [u64; 4]);

/// A set of numbers that takes memory only near its members.
#[derive(Clone, Default)]
pub struct NumberSet {
    chunks: Vec<Option<Box<[Bits; CHUNK_PAGES as usize]>>>,
    allocated: usize,
}

impl Page {
    /// The page of the reserved numbers.
    pub const ROOTS: Page = Page(0);

    #[inline]
    pub fn of(oop: Oop) -> Page {
        Page(oop.number() / PAGE_NUMBERS)
    }

    pub fn next(self) -> Page {
        Page(self.0 + 1)
    }

    pub fn numbers(self) -> Range<u32> {
        self.0 * PAGE_NUMBERS..self.next().0 * PAGE_NUMBERS
    }

    #[inline(always)]
    pub fn objects(self, bits: Bits) -> impl Iterator<Item = Oop> {
        let (mut at, mut word) = (0, bits.0[0]);
        std::iter::from_fn(move || {
            while word == 0 {
                at += 1;
                word = *bits.0.get(at)?;
            }
            let index = at as u32 * 64 + word.trailing_zeros();
            word &= word - 1;
            Some(Oop::object(self.0 * PAGE_NUMBERS + index))
        })
    }
}

impl Bits {
    pub const NONE: Bits = Bits([0; 4]);
    pub const ALL: Bits = Bits([!0; 4]);
    pub const BYTES: usize = 32;

    pub fn from_bytes(bytes: &[u8; Bits::BYTES]) -> Bits {
        let words = bytes.as_chunks().0;
        Bits(std::array::from_fn(|i| u64::from_le_bytes(words[i])))
    }

    pub fn append_to(self, out: &mut Vec<u8>) {
        out.extend(self.0.iter().flat_map(|word| word.to_le_bytes()));
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self == Bits::NONE
    }

    pub fn count(self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }

    /// Only the place of `number` within its page matters, here and in `insert`.
    #[inline]
    pub fn contains(&self, number: u32) -> bool {
        self.0[number as usize / 64 % 4] >> (number % 64) & 1 == 1
    }

    #[inline]
    pub fn insert(&mut self, number: u32) {
        self.0[number as usize / 64 % 4] |= 1 << (number % 64);
    }

    /// Removes the lowest member, and answers its place within the page.
    #[inline]
    pub fn pop(&mut self) -> Option<u32> {
        let at = self.0.iter().position(|&word| word != 0)?;
        let word = self.0[at];
        self.0[at] = word & (word - 1);
        Some(at as u32 * 64 + word.trailing_zeros())
    }
}

impl FromIterator<u32> for Bits {
    fn from_iter<I: IntoIterator<Item = u32>>(numbers: I) -> Bits {
        let mut bits = Bits::NONE;
        numbers.into_iter().for_each(|number| bits.insert(number));
        bits
    }
}

impl BitOr for Bits {
    type Output = Bits;
    fn bitor(self, other: Bits) -> Bits {
        Bits(std::array::from_fn(|i| self.0[i] | other.0[i]))
    }
}

impl BitAnd for Bits {
    type Output = Bits;
    fn bitand(self, other: Bits) -> Bits {
        Bits(std::array::from_fn(|i| self.0[i] & other.0[i]))
    }
}

impl Sub for Bits {
    type Output = Bits;
    fn sub(self, other: Bits) -> Bits {
        Bits(std::array::from_fn(|i| self.0[i] & !other.0[i]))
    }
}

impl NumberSet {
    #[inline]
    pub fn contains(&self, number: u32) -> bool {
        self.bits(Page(number / PAGE_NUMBERS)).is_some_and(|bits| bits.contains(number))
    }

    #[inline(always)]
    pub fn prefetch(&self, number: u32) {
        self.bits(Page(number / PAGE_NUMBERS)).inspect(|&bits| crate::raw::prefetch(bits));
    }

    /// Answers whether the number is new to the set.
    #[inline(always)]
    pub fn insert(&mut self, number: u32) -> bool {
        let bits = self.bits_mut(Page(number / PAGE_NUMBERS));
        let new = !bits.contains(number);
        bits.insert(number);
        new
    }

    pub fn remove(&mut self, number: u32) {
        self.remove_all(Page(number / PAGE_NUMBERS), Bits::from_iter([number]));
    }

    #[inline]
    pub fn page(&self, page: Page) -> Bits {
        self.bits(page).copied().unwrap_or_default()
    }

    pub fn insert_all(&mut self, page: Page, bits: Bits) {
        if !bits.is_empty() {
            *self.bits_mut(page) = self.page(page) | bits;
        }
    }

    pub fn remove_all(&mut self, page: Page, bits: Bits) {
        let Some(slot) = self.chunks.get_mut((page.0 / CHUNK_PAGES) as usize) else { return };
        let Some(chunk) = slot else { return };
        let own = &mut chunk[(page.0 % CHUNK_PAGES) as usize];
        *own = *own - bits;
        if own.is_empty() && chunk.iter().rev().all(|bits| bits.is_empty()) {
            *slot = None;
            self.allocated -= 1;
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.allocated == 0
    }

    /// Whether any of a run of `CHUNK_PAGES` pages has a member.
    pub fn has_chunk(&self, chunk: u32) -> bool {
        matches!(self.chunks.get(chunk as usize), Some(Some(_)))
    }

    /// About the memory that the set takes.
    #[inline]
    pub fn footprint(&self) -> u64 {
        (self.allocated * CHUNK_PAGES as usize * Bits::BYTES) as u64
    }

    pub fn union(&mut self, other: &NumberSet) {
        other.pages().for_each(|(page, bits)| self.insert_all(page, bits));
    }

    /// The first page, from this one on, that has a member.
    pub fn next_page(&self, from: Page) -> Option<Page> {
        let mut page = from.0;
        loop {
            match self.chunks.get((page / CHUNK_PAGES) as usize)? {
                None => page = (page / CHUNK_PAGES + 1) * CHUNK_PAGES,
                Some(chunk) if chunk[(page % CHUNK_PAGES) as usize].is_empty() => page += 1,
                Some(_) => return Some(Page(page)),
            }
        }
    }

    /// The lowest member that is at least `from`.
    pub fn next(&self, from: u32) -> Option<u32> {
        let page = Page(from / PAGE_NUMBERS);
        let below = |word: usize| (from % PAGE_NUMBERS).saturating_sub(word as u32 * 64);
        let mut rest = self.page(page) & Bits(std::array::from_fn(|i| u64::MAX.unbounded_shl(below(i))));
        if let Some(index) = rest.pop() {
            return Some(page.numbers().start + index);
        }
        let page = self.next_page(page.next())?;
        Some(page.numbers().start + self.page(page).pop()?)
    }

    /// Like `next`, but goes round to the lowest member.
    pub fn next_around(&self, from: u32) -> Option<u32> {
        self.next(from).or_else(|| self.next(0))
    }

    pub fn pages(&self) -> impl Iterator<Item = (Page, Bits)> {
        std::iter::successors(self.next_page(Page(0)), |page| self.next_page(page.next()))
            .map(|page| (page, self.page(page)))
    }

    pub fn objects(&self) -> impl Iterator<Item = Oop> {
        self.pages().flat_map(|(page, bits)| page.objects(bits))
    }

    #[inline]
    fn bits(&self, page: Page) -> Option<&Bits> {
        let chunk = self.chunks.get((page.0 / CHUNK_PAGES) as usize)?.as_ref()?;
        Some(&chunk[(page.0 % CHUNK_PAGES) as usize])
    }

    #[inline(always)]
    fn bits_mut(&mut self, page: Page) -> &mut Bits {
        let at = (page.0 / CHUNK_PAGES) as usize;
        if !matches!(self.chunks.get(at), Some(Some(_))) {
            self.add_chunk(at);
        }
        &mut self.chunks[at].as_mut().expect("the chunk has been added")[(page.0 % CHUNK_PAGES) as usize]
    }

    #[cold]
    fn add_chunk(&mut self, at: usize) {
        self.chunks.resize(self.chunks.len().max(at + 1), None);
        self.chunks[at] = Some(Box::default());
        self.allocated += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn agrees_with_an_ordered_set() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut set, mut model) = (NumberSet::default(), BTreeSet::new());
        for _ in 0..20_000 {
            let number = random.u32(..6) * 9000 + random.u32(..300);
            if random.bool() {
                assert_eq!(set.insert(number), model.insert(number));
            } else if let Some(&member) = model.range(number..).next() {
                set.remove(member);
                model.remove(&member);
            }
            assert_eq!(set.next(number), model.range(number..).next().copied());
        }
        assert!(set.objects().map(Oop::number).eq(model));
    }
}
