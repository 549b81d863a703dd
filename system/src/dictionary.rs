//! How a Dictionary lies in the heap, for the primitives that search, extend or build one.
//!
//! Its entries are rows of one List, in the order that they came, and each bucket starts a chain of them.
//! A small one is rebuilt with more buckets as it grows. For a large one that would be a long pause and a
//! large snapshot, so it grows by *linear hashing*: each new key splits one bucket in two, and the buckets
//! take turns. Its list of buckets then ends in the number that it began with, negated.

use tool_image::{Age, ArrayKind, Error, Layout, Memory, Oop};

use crate::{Trap, Values, known};

pub const BUCKETS_FIELD: usize = 0;
pub const ENTRIES_FIELD: usize = 1;
const TALLY_FIELD: usize = 2;
const OLDEST_FIELD: usize = 3;
/// Places in an entry, after its key. An entry's index is that of its key, from one.
pub const VALUE: usize = 1;
pub const HASH: usize = 2;
pub const NEXT: usize = 3;
pub const ENTRY_SLOTS: usize = 4;
/// With so many buckets, it is no longer rebuilt to grow.
pub const MANY_BUCKETS: usize = 6421;
/// The first few of the library's own.
const BUCKET_COUNTS: [usize; 10] = [7, 23, 47, 97, 197, 397, 797, 1597, 3203, MANY_BUCKETS];

/// How many buckets there are, and how many there were before any was split.
#[derive(Clone, Copy)]
pub struct Spread {
    count: u32,
    base: u32,
}

impl Spread {
    /// Of a list of buckets that has this length. Its last element is asked for only if it may matter.
    #[inline(always)]
    pub fn of(length: usize, last: impl FnOnce() -> Option<Oop>) -> Option<Spread> {
        let mark = if length > MANY_BUCKETS { last()?.as_int().filter(|&it| it < 0) } else { None };
        let length = length as u32;
        let (count, base) = mark.map_or((length, length), |mark| (length - 1, mark.unsigned_abs()));
        (1..=count).contains(&base).then_some(Spread { count, base })
    }

    pub fn read(memory: &mut Memory, buckets: Oop) -> Result<Spread, Trap> {
        let length = memory.length(buckets)?;
        let last = if length > MANY_BUCKETS { memory.element(buckets, length - 1)? } else { Oop::NIL };
        Spread::of(length, || Some(last)).ok_or(Trap::Fail)
    }

    /// For a hash that is an integer of any size.
    pub fn bucket_for(self, memory: &mut Memory, hash: Oop) -> Result<usize, Trap> {
        if let Some(small) = hash.as_int() {
            return Ok(self.bucket_of(small));
        }
        let modulus = self.base * ((1 << 30) / self.base);
        let rest = (memory.integer(hash)? % modulus + modulus) % modulus;
        Ok(self.bucket_of(rest.try_into().map_err(|_| Trap::Fail)?))
    }

    #[inline(always)]
    pub fn bucket_of(self, hash: i32) -> usize {
        let first = hash.rem_euclid(self.base as i32) as u32;
        if self.count == self.base {
            return first as usize;
        }
        // Folding in the higher bits parts hashes that are all multiples of a power of two.
        let (rest, halves) = (hash.div_euclid(self.base as i32) as u32, self.halves());
        let bucket = first + self.base * ((rest ^ rest >> 3 ^ rest >> 7 ^ rest >> 12) & (2 * halves - 1));
        (if bucket < self.count { bucket } else { bucket - self.base * halves }) as usize
    }

    /// Into how many parts each of the first buckets has been split at least.
    #[inline(always)]
    fn halves(self) -> u32 {
        1 << (self.count / self.base).ilog2()
    }
}

/// Adds an entry for a key that has none. After an error on the way, the dictionary is still sound.
pub fn add_entry(memory: &mut Memory, dictionary: Oop, [key, value, hash]: [Oop; 3]) -> Result<(), Trap> {
    let (buckets, entries) =
        (memory.field(dictionary, BUCKETS_FIELD)?, memory.field(dictionary, ENTRIES_FIELD)?);
    let (tally, spread) = (memory.int_field(dictionary, TALLY_FIELD)?, Spread::read(memory, buckets)?);
    let (bucket, at) = (spread.bucket_for(memory, hash)?, memory.length(entries)?);
    if memory.is_immutable(dictionary)? || memory.is_immutable(buckets)? {
        return Err(Error::Immutable.into());
    }
    let next = memory.element(buckets, bucket)?;
    memory.resize(entries, at + ENTRY_SLOTS)?;
    // Until it has its hash, the entry counts as removed.
    for (place, slot) in [(0, key), (VALUE, value), (NEXT, next), (HASH, hash)] {
        memory.set_element(entries, at + place, slot)?;
    }
    memory.set_element(buckets, bucket, Oop::small(at as i32 + 1))?;
    memory.set_field(dictionary, TALLY_FIELD, Oop::small(tally.wrapping_add(1)))?;
    if spread.count as usize >= MANY_BUCKETS && tally >= spread.count as i32 {
        // The key is in, and a longer chain is no fault.
        if let Err(stop @ Trap::Stop(_)) = split(memory, buckets, entries, spread) {
            return Err(stop);
        }
    }
    Ok(())
}

/// Adds a bucket, and moves to it those entries of one other that now belong there.
fn split(memory: &mut Memory, buckets: Oop, entries: Oop, before: Spread) -> Result<(), Trap> {
    let (after, new) = (Spread { count: before.count + 1, ..before }, before.count as usize);
    let old = new - (before.base * before.halves()) as usize;
    // All reading comes first, so that a failure to read changes nothing.
    let (mut chain, mut index) = (Vec::new(), memory.element(buckets, old)?);
    while !index.is_nil() {
        let entry = entry_before(index, chain.last().map(|&(entry, _, _)| entry)).ok_or(Trap::Fail)?;
        let hash = memory.element(entries, entry + HASH)?;
        index = memory.element(entries, entry + NEXT)?;
        chain.push((entry, index, after.bucket_for(memory, hash)? == new));
    }
    memory.resize(buckets, new + 2)?;
    memory.set_element(buckets, new + 1, Oop::small(-(after.base as i32)))?;
    let mut heads = [Oop::NIL; 2];
    for (entry, next, moves) in chain.into_iter().rev() {
        let head = std::mem::replace(&mut heads[usize::from(moves)], Oop::small(entry as i32 + 1));
        if head != next {
            memory.set_element(entries, entry + NEXT, head)?;
        }
    }
    memory.set_element(buckets, old, heads[0])?;
    memory.set_element(buckets, new, heads[1])?;
    // The next split will start there.
    if let Some(entry) = entry_before(memory.element(buckets, old + 1)?, None) {
        memory.prefetch_element(entries, entry + HASH);
    }
    Ok(())
}

/// The place of the entry that a link names. A chain runs from newer entries to older, so one that does
/// not has been tampered with.
#[inline(always)]
pub fn entry_before(link: Oop, last: Option<usize>) -> Option<usize> {
    usize::try_from(link.as_int()? - 1).ok().filter(|&entry| last.is_none_or(|last| entry < last))
}

/// A copy of an `empty` dictionary with these entries, whose hashes are small and whose links are yet to be set.
/// Where `is_same` finds a key again, the earlier entry takes the later value.
pub fn build(
    memory: &mut Memory,
    empty: Oop,
    entries: &mut [Oop],
    is_same: impl Fn(&mut Memory, Oop, Oop) -> Result<bool, Trap>,
) -> Result<Oop, Trap> {
    let given = entries.len() / ENTRY_SLOTS;
    let count = BUCKET_COUNTS.into_iter().find(|&count| count >= given).unwrap_or_else(|| prime_from(given));
    let buckets = memory.allocate(known::LIST, Layout { fields: 0, array: ArrayKind::Objects }, count)?;
    let mut end = 0;
    'entries: for at in (0..entries.len()).step_by(ENTRY_SLOTS) {
        let [key, value, hash] = [0, VALUE, HASH].map(|place| entries[at + place]);
        let bucket = hash.as_int().ok_or(Trap::Fail)? as usize % count;
        let head = memory.element(buckets, bucket)?;
        let mut link = head;
        while let Some(entry) = entry_before(link, None) {
            if entries[entry + HASH] == hash && is_same(memory, entries[entry], key)? {
                entries[entry + VALUE] = value;
                continue 'entries;
            }
            link = entries[entry + NEXT];
        }
        entries[end..end + ENTRY_SLOTS].copy_from_slice(&[key, value, hash, head]);
        memory.set_element(buckets, bucket, Oop::small(end as i32 + 1))?;
        end += ENTRY_SLOTS;
    }
    let (dictionary, entries) =
        (memory.copy(empty)?, memory.new_list(known::LIST, &entries[..end], Age::Young)?);
    let tally = Oop::small((end / ENTRY_SLOTS) as i32);
    let fields = [
        (BUCKETS_FIELD, buckets),
        (ENTRIES_FIELD, entries),
        (TALLY_FIELD, tally),
        (OLDEST_FIELD, Oop::small(1)),
    ];
    memory.set_fields(dictionary, &fields).map(|()| dictionary)
}

fn prime_from(least: usize) -> usize {
    let is_prime = |number: usize| (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor));
    (least..).find(|&number| is_prime(number)).unwrap_or(least)
}
