//! The edits that turn one run of bytes into another.
//!
//! They are steps, each of which copies some old bytes, adds some new ones in place of as many old
//! ones, and may then move elsewhere in the old. A step is two or three numbers of seven bits to a
//! byte: how many to copy; twice how many to add, plus one if it moves; and the place to move to. The
//! added bytes follow.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

/// So many equal bytes are worth the cost of another step.
const SHORTEST_COPY: usize = 4;
/// Old bytes that have moved are found by pieces of this length.
const PIECE: usize = 16;
/// Most changes leave what follows in its place, so only after so many new bytes is it sought elsewhere.
const PATIENCE: usize = 12;

/// Appends the edits to `out`, unless they would make it longer than `limit`.
pub fn describe(old: &[u8], new: &[u8], limit: usize, out: &mut Vec<u8>) -> Option<()> {
    let pieces = OnceCell::<FxHashMap<&[u8; PIECE], usize>>::new();
    let moved_from = |at: usize| {
        let places = || old.as_chunks().0.iter().zip((0..old.len()).step_by(PIECE)).collect();
        pieces.get_or_init(places).get(new[at..].first_chunk()?).copied()
    };
    let (mut from, mut at) = (0, 0);
    while at < new.len() {
        let copied = common_length(old.get(from..).unwrap_or_default(), &new[at..]);
        (from, at) = (from + copied, at + copied);
        let (start, mut moves) = (at, false);
        while at < new.len() && !starts_alike(old.get(from..).unwrap_or_default(), &new[at..], at - start) {
            if at - start >= PATIENCE
                && let Some(place) = moved_from(at)
            {
                let before = old[..place].iter().rev().zip(new[start..at].iter().rev());
                let back = before.take_while(|(a, b)| a == b).count();
                (from, at, moves) = (place - back, at - back, true);
                break;
            }
            (from, at) = (from + 1, at + 1);
            if out.len() + at - start > limit {
                return None;
            }
        }
        push_number(copied, out);
        push_number(2 * (at - start) + usize::from(moves), out);
        if moves {
            push_number(from, out);
        }
        out.extend_from_slice(&new[start..at]);
    }
    (out.len() <= limit).then_some(())
}

/// Fails if the edits are malformed, or do not make just so many bytes.
pub fn apply(old: &[u8], mut edits: &[u8], length: usize) -> Option<Vec<u8>> {
    let (mut new, mut from) = (Vec::with_capacity(length), 0);
    while !edits.is_empty() {
        let (copied, code) = (take_number(&mut edits)?, take_number(&mut edits)?);
        let next = if code % 2 == 1 { take_number(&mut edits)? } else { from + copied + code / 2 };
        if new.len() + copied + code / 2 > length {
            return None;
        }
        new.extend_from_slice(old.get(from..).unwrap_or_default().get(..copied)?);
        new.extend_from_slice(edits.split_off(..code / 2)?);
        from = next;
    }
    (new.len() == length).then_some(new)
}

/// Short agreements come by chance among moved bytes, so the more has differed, the more must agree.
fn starts_alike(old: &[u8], new: &[u8], differed: usize) -> bool {
    let needed = if differed < PATIENCE { SHORTEST_COPY } else { PIECE }.min(new.len());
    old.first() == new.first() && old.starts_with(&new[..needed])
}

fn common_length(a: &[u8], b: &[u8]) -> usize {
    let whole = PIECE
        * a.as_chunks::<PIECE>().0.iter().zip(b.as_chunks::<PIECE>().0).take_while(|(a, b)| a == b).count();
    whole + a[whole..].iter().zip(&b[whole..]).take_while(|(a, b)| a == b).count()
}

fn push_number(mut number: usize, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

fn take_number(bytes: &mut &[u8]) -> Option<usize> {
    let mut number = 0;
    for shift in (0..35).step_by(7) {
        let &byte = bytes.split_off_first()?;
        number |= usize::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edits_rebuild_the_new_bytes_and_cost_about_what_has_changed() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..2000 {
            let alphabet = if round % 2 == 0 { 255 } else { 2 };
            let old: Vec<u8> = (0..random.usize(..4000)).map(|_| random.u8(..alphabet)).collect();
            let (mut new, changes) = (old.clone(), random.usize(..6));
            for _ in 0..changes {
                let at = random.usize(..=new.len());
                let gone = at..new.len().min(at + random.usize(..20));
                let added = if random.bool() { gone.len() } else { random.usize(..20) };
                new.splice(gone, (0..added).map(|_| random.u8(..)));
            }
            let mut edits = Vec::new();
            describe(&old, &new, usize::MAX, &mut edits).unwrap();
            assert_eq!(apply(&old, &edits, new.len()).unwrap(), new);
            assert!(alphabet == 2 || edits.len() <= 4 + 64 * changes, "{} for {changes}", edits.len());
            assert!(new.is_empty() || apply(&old, &edits, new.len() - 1).is_none());
        }
    }

    #[test]
    fn any_bytes_are_applied_or_refused() {
        let (mut random, mut refused) = (fastrand::Rng::with_seed(2), 0);
        for _ in 0..20_000 {
            let edits: Vec<u8> = (0..random.usize(..12)).map(|_| random.u8(..) >> random.u8(..8)).collect();
            refused += usize::from((0..60).all(|length| apply(&[7; 40], &edits, length).is_none()));
        }
        assert!((1000..19_000).contains(&refused), "{refused}");
    }
}
