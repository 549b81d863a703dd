//! The hashes of strings and numbers. Stored dictionaries keep these values, so they are part of the
//! image format and must never change.

use xxhash_rust::xxh3::xxh3_64;

/// Of Latin-1 bytes where those can spell the text, since that is how most strings are held.
pub fn of_text(text: &str) -> i32 {
    if text.is_ascii() {
        return of_bytes(text.as_bytes());
    }
    match text.chars().map(u8::try_from).collect::<Result<Vec<u8>, _>>() {
        Ok(latin_1) => of_bytes(&latin_1),
        Err(_) => of_bytes(text.as_bytes()),
    }
}

#[inline]
pub fn of_bytes(bytes: &[u8]) -> i32 {
    small(xxh3_64(bytes))
}

#[inline]
pub fn of_pair(first: i64, second: i64) -> i32 {
    small(scramble(scramble(first as u64 ^ 0xCBF2_9CE4_8422_2325) ^ second as u64))
}

/// The output function of SplitMix64.
#[inline]
pub fn scramble(word: u64) -> u64 {
    let word = (word ^ word >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let word = (word ^ word >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    word ^ word >> 31
}

/// Thirty bits, which fit in a SmallInteger.
#[inline]
fn small(hash: u64) -> i32 {
    (hash >> 34) as i32
}
