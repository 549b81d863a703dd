//! A set of byte ranges, from which room is allocated in the image and in the spill file.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// A run of writes prefers a hole this large, so that it stays one write.
const ROOMY: u64 = 32 << 10;

/// The free parts of a file. Everything from `end` on is free as well.
#[derive(Default)]
pub struct FreeSpace {
    ends_by_start: BTreeMap<u64, u64>,
    by_size: BTreeSet<(u64, u64)>,
    pub end: u64,
    /// The size of all the holes.
    pub in_holes: u64,
    /// Where the last allocation ended.
    next: u64,
}

impl FreeSpace {
    pub fn new(end: u64) -> FreeSpace {
        FreeSpace { end, ..FreeSpace::default() }
    }

    /// Follows on from the last allocation if it can, and lengthens the file only if it must.
    pub fn allocate(&mut self, length: u64) -> Range<u64> {
        let fit = || self.best_fit(length.max(ROOMY)).or_else(|| self.best_fit(length));
        let start = if self.has_hole(self.next, length) { Some(self.next) } else { fit() };
        let range = self.claim(start.unwrap_or(self.end), length);
        self.next = range.end;
        range
    }

    /// Allocates at `offset` if it can, and otherwise where there is `room` for more to follow.
    pub fn allocate_at(&mut self, offset: u64, length: u64, room: u64) -> Range<u64> {
        let start =
            if self.is_free_at(offset, length) { Some(offset) } else { self.best_fit(length.max(room)) };
        self.claim(start.unwrap_or(self.end), length)
    }

    pub fn is_free_at(&self, offset: u64, length: u64) -> bool {
        offset == self.end || self.has_hole(offset, length)
    }

    pub fn give(&mut self, range: Range<u64>) {
        let Range { mut start, mut end } = range;
        if start >= end {
            return;
        }
        while let Some(near) = self.last_before(end + 1).filter(|near| near.end >= start) {
            self.remove(&near);
            (start, end) = (start.min(near.start), end.max(near.end));
        }
        self.insert(start..end);
    }

    pub fn take(&mut self, range: Range<u64>) {
        while let Some(hole) = self.last_before(range.end).filter(|hole| hole.end > range.start)
            && !range.is_empty()
        {
            self.remove(&hole);
            self.insert(hole.start..range.start);
            self.insert(range.end..hole.end);
        }
    }

    pub fn overlaps(&self, range: &Range<u64>) -> bool {
        self.last_before(range.end).is_some_and(|hole| hole.end > range.start)
    }

    /// The holes that end after `offset`, in order.
    pub fn holes_from(&self, offset: u64) -> impl Iterator<Item = Range<u64>> {
        let first =
            self.last_before(offset).filter(|hole| hole.end > offset).map_or(offset, |hole| hole.start);
        self.ends_by_start.range(first..).map(|(&start, &end)| start..end)
    }

    fn claim(&mut self, start: u64, length: u64) -> Range<u64> {
        self.take(start..start + length);
        self.end = self.end.max(start + length);
        start..start + length
    }

    pub fn has_hole(&self, start: u64, length: u64) -> bool {
        self.ends_by_start.get(&start).is_some_and(|end| end - start >= length)
    }

    pub fn best_fit(&self, length: u64) -> Option<u64> {
        self.by_size.range((length, 0)..).next().map(|&(_, start)| start)
    }

    fn last_before(&self, offset: u64) -> Option<Range<u64>> {
        self.ends_by_start.range(..offset).next_back().map(|(&start, &end)| start..end)
    }

    fn insert(&mut self, hole: Range<u64>) {
        if !hole.is_empty() {
            self.ends_by_start.insert(hole.start, hole.end);
            self.by_size.insert((hole.end - hole.start, hole.start));
            self.in_holes += hole.end - hole.start;
        }
    }

    fn remove(&mut self, hole: &Range<u64>) {
        self.ends_by_start.remove(&hole.start);
        self.by_size.remove(&(hole.end - hole.start, hole.start));
        self.in_holes -= hole.end - hole.start;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_flag_for_each_byte() {
        let mut random = fastrand::Rng::with_seed(2);
        let (mut space, mut free) = (FreeSpace::new(300), [false; 300]);
        for _ in 0..5000 {
            let start = random.u64(..280);
            let (range, give) = (start..start + random.u64(..20), random.bool());
            free[range.start as usize..range.end as usize].fill(give);
            if give {
                space.give(range)
            } else {
                space.take(range)
            }
            let holes: Vec<_> = space.holes_from(0).collect();
            assert_eq!(space.in_holes as usize, free.iter().filter(|&&it| it).count());
            assert!(holes.windows(2).all(|pair| pair[0].end < pair[1].start));
            assert!(holes.into_iter().flatten().eq((0..300).filter(|&at| free[at as usize])));
        }
    }
}
