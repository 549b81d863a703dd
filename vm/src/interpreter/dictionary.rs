//! Dictionary's search, straight from a send.

use tool_image::Oop;
use tool_system::dictionary::{BUCKETS_FIELD, ENTRIES_FIELD, Spread, entry_before};

use crate::heap::Heap;
use crate::{Vm, hash, known};

/// The index of a key's entry, or nil, where all is in memory and the text is narrow. A read is often followed by
/// a write under the same key, so the entry of the `last` text that was found is tried first.
/// `=` and `hash` must be as released.
#[inline(never)]
pub fn find_resident(vm: &mut Vm, dictionary: Oop, key: Oop) -> Option<Oop> {
    let (heap, last) = (Heap::of(&mut vm.memory), &mut vm.caches.last_found);
    let dictionary = heap.object(dictionary)?;
    let entries = heap.object(dictionary.field(ENTRIES_FIELD)?)?;
    let characters = if key.is_int() { None } else { Some(spelling(heap, key)?) };

    if let Some((_, entry)) = last.filter(|&(text, _)| text == key)
        && let Some(&[candidate]) = heap.row(entries, entry)
        && is_key(heap, candidate, key, characters) == Some(true)
    {
        return Some(Oop::small(entry as i32 + 1));
    }
    let hash = characters.map(hash::of_bytes).or(key.as_int())?;
    let buckets = heap.object(dictionary.field(BUCKETS_FIELD)?)?;
    let spread = Spread::of(buckets.length(), || heap.element(buckets, buckets.length() - 1))?;
    let (mut index, mut before) = (heap.element(buckets, spread.bucket_of(hash))?, None);
    while !index.is_nil() {
        let entry = entry_before(index, before)?;
        let &[candidate, value, its_hash, next] = heap.row(entries, entry)?;
        if its_hash == Oop::small(hash) {
            heap.prefetch(value);
        }
        if its_hash == Oop::small(hash) && is_key(heap, candidate, key, characters)? {
            *last = characters.map(|_| (key, entry));
            return Some(index);
        }
        (index, before) = (next, Some(entry));
    }
    Some(Oop::NIL)
}

#[inline(always)]
fn is_key(heap: Heap, candidate: Oop, key: Oop, characters: Option<&[u8]>) -> Option<bool> {
    Some(candidate == key || spelling(heap, candidate)? == characters?)
}

#[inline(always)]
fn spelling(heap: Heap<'_>, text: Oop) -> Option<&[u8]> {
    match text.as_selector() {
        Some(number) => heap.narrow(heap.element(heap.object(known::SELECTOR_NAMES)?, number as usize)?),
        None => heap.instance(text, known::STRING)?.narrow(),
    }
}
