//! Whether the start of a text is enough to know a pattern's first match in all of it.
//!
//! The regex crate searches only a whole `str`, and making one of a long String costs more than a short
//! search. It cannot say whether it needed more text, so this runs the pattern's automaton to find out.
//! It keeps every way in which a match could go on, in order of preference. A way that reaches a match
//! ends those after it, and the answer is settled when none is left.

use regex_automata::nfa::thompson::{NFA, State};
use regex_automata::util::primitives::StateID;

/// Whether no text after `window` could change the result of a search from `start`.
pub(super) fn is_settled(nfa: &NFA, window: &str, start: usize) -> bool {
    let bytes = window.as_bytes();
    let mut visited_at = vec![usize::MAX; nfa.states().len()];
    // The first is a stack, with the way that is most preferred on top.
    let (mut ways, mut next_ways): (Vec<StateID>, Vec<StateID>) = Default::default();
    let mut may_begin = true;
    for (at, &byte) in bytes.iter().enumerate().skip(start) {
        if may_begin && window.is_char_boundary(at) {
            next_ways.push(nfa.start_anchored());
            may_begin = !nfa.is_always_start_anchored();
        }
        ways.extend(next_ways.drain(..).rev());
        while let Some(way) = ways.pop() {
            if std::mem::replace(&mut visited_at[way.as_usize()], at) == at {
                continue;
            }
            match nfa.state(way) {
                State::ByteRange { trans } => {
                    next_ways.extend(trans.matches_byte(byte).then_some(trans.next))
                }
                State::Sparse(transitions) => next_ways.extend(transitions.matches_byte(byte)),
                State::Dense(transitions) => next_ways.extend(transitions.matches_byte(byte)),
                State::Look { look, next } => {
                    ways.extend(nfa.look_matcher().matches(*look, bytes, at).then_some(next))
                }
                State::Union { alternates } => ways.extend(alternates.iter().rev()),
                State::BinaryUnion { alt1, alt2 } => ways.extend([alt2, alt1]),
                State::Capture { next, .. } => ways.push(*next),
                State::Fail => {}
                State::Match { .. } => {
                    ways.clear();
                    may_begin = false;
                }
            }
        }
        if !may_begin && next_ways.is_empty() {
            return true;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_settled_window_gives_the_match_of_the_whole_text() {
        let atoms = [
            "a", "é", " ", ".", r"\w", r"\b", r"\B", "^", "$", "(?m:$)", "(?m:^)", "(a|aé)", "(|a)",
            "(é a|a)",
        ];
        let mut seed = 1u64;
        let mut below = |limit: usize| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (seed >> 33) as usize % limit
        };
        let mut settled = 0;
        for _ in 0..300 {
            let mut part =
                |_| format!("(?:{}){}", atoms[below(atoms.len())], ["", "", "*", "+?", "?", "|"][below(6)]);
            let pattern: String = (0..3).map(&mut part).collect();
            let (regex, nfa) = (regex::Regex::new(&pattern).unwrap(), NFA::new(&pattern).unwrap());
            for _ in 0..30 {
                let text: String = (0..10).map(|_| ['a', 'a', 'é', ' ', '\n'][below(5)]).collect();
                let start = text.ceil_char_boundary(below(2));
                let groups = |text| {
                    regex
                        .captures_at(text, start)
                        .map(|it| it.iter().map(|it| it.map(|it| it.range())).collect::<Vec<_>>())
                };
                for (end, _) in text.char_indices().filter(|&(end, _)| is_settled(&nfa, &text[..end], start))
                {
                    assert_eq!(groups(&text[..end]), groups(&text), "{pattern} in {text:?} up to {end}");
                    settled += 1;
                }
            }
        }
        assert!(settled > 30_000, "{settled}");
    }
}
