//! Family 24: regular expressions. A Regex holds only its pattern; compiled forms are cached here.

mod settled;

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use regex::{Captures, Regex};
use regex_automata::nfa::thompson::NFA;
use rustc_hash::FxHashMap;
use tool_image::{ArrayKind, Oop};
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive, invalid};
use settled::is_settled;

const CACHE_SIZE: usize = 64;
/// The characters that a search for one match looks at first. Each further look is four times as long.
const FIRST_WINDOW: usize = 32;
/// A character in a window costs about so many times what it does in a whole text.
const WINDOW_COST: usize = 64;

/// A longer text is built in the heap, where the limit on memory holds.
const LONGEST_RESULT: usize = 256 << 20;

pub(crate) type Patterns = FxHashMap<String, Rc<Compiled>>;

pub(crate) const TABLE: &[Primitive<Patterns>] = &[
    Primitive::new(1, "group names", 1, group_names),
    Primitive::new(2, "find", 3, find),
    Primitive::new(3, "find from", 3, find_from),
    Primitive::new(4, "replace", 3, replace),
];

pub(crate) struct Compiled {
    regex: Regex,
    /// Built for the first long text.
    automaton: OnceCell<Option<NFA>>,
}

fn compile(patterns: &mut Patterns, cx: &mut Context, pattern: Oop) -> Result<Rc<Compiled>, Trap> {
    let pattern = cx.text(pattern)?;
    if let Some(compiled) = patterns.get(&pattern) {
        return Ok(compiled.clone());
    }
    let regex = Regex::new(&pattern).map_err(|error| match error {
        regex::Error::CompiledTooBig(_) => {
            Trap::signal("LimitExceeded", "The regular expression is too large")
        }
        error => invalid(error.to_string()),
    })?;
    let compiled = Rc::new(Compiled { regex, automaton: OnceCell::new() });
    if patterns.len() >= CACHE_SIZE {
        patterns.clear();
    }
    patterns.insert(pattern, compiled.clone());
    Ok(compiled)
}

fn group_names(patterns: &mut Patterns, cx: &mut Context, args: &[Oop]) -> Outcome {
    let mut names = Vec::new();
    for name in compile(patterns, cx, args[1])?.regex.capture_names().skip(1) {
        names.push(name.map_or(Ok(Oop::NIL), |name| cx.new_string(name))?);
    }
    cx.new_list(&names)
}

/// Answers the bounds of each match, up to a limit.
fn find(patterns: &mut Patterns, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (compiled, limit) = (compile(patterns, cx, args[1])?, cx.size(args[3])?);
    if limit == 1 {
        let first = first_match(&compiled, cx, args[2], 0)?;
        return cx.new_list(first.as_slice());
    }
    let text = cx.text(args[2])?;
    let mut matches = Vec::new();
    let (mut bytes_before, mut characters_before) = (0, 0);
    let mut add = |groups: &[Option<Range<usize>>]| {
        let start = groups[0].as_ref().map_or(0, |whole| whole.start);
        characters_before += text[bytes_before..start].chars().count();
        bytes_before = start;
        bounds(cx, &text, groups, characters_before).map(|list| matches.push(list))
    };
    // Finding where groups are takes a second, slower engine.
    match compiled.regex.captures_len() {
        1 => compiled.regex.find_iter(&text).take(limit).try_for_each(|it| add(&[Some(it.range())]))?,
        _ => compiled.regex.captures_iter(&text).take(limit).try_for_each(|it| add(&groups_of(&it)))?,
    }
    cx.new_list(&matches)
}

/// Answers the subject with a text in place of each match.
fn replace(patterns: &mut Patterns, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (compiled, text, replacement) =
        (compile(patterns, cx, args[1])?, cx.text(args[2])?, cx.text(args[3])?);
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for found in compiled.regex.find_iter(&text) {
        result.extend([&text[done..found.start()], &replacement]);
        done = found.end();
        if result.len() > LONGEST_RESULT {
            return Err(Trap::Fail);
        }
    }
    cx.new_string(&(result + &text[done..]))
}

/// Answers the bounds of the first match at or after an index, or nil.
fn find_from(patterns: &mut Patterns, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (compiled, index) = (compile(patterns, cx, args[1])?, cx.size(args[3])?);
    Ok(first_match(&compiled, cx, args[2], index.saturating_sub(1))?.unwrap_or(Oop::NIL))
}

/// Reads ever longer windows of the subject, so that it costs what it has to look at.
fn first_match(
    compiled: &Compiled,
    cx: &mut Context,
    subject: Oop,
    skipped: usize,
) -> Result<Option<Oop>, Trap> {
    let is_string = subject.is_object() && cx.memory.layout(subject)?.array == ArrayKind::Characters;
    let length = if is_string { cx.memory.length(subject)? } else { cx.text(subject)?.chars().count() };
    if skipped > length {
        return Ok(None);
    }
    // The character before the start says whether a word or a line begins there.
    let first = skipped.saturating_sub(1);
    let mut size = FIRST_WINDOW;
    loop {
        let end = if is_string && size * WINDOW_COST < length - skipped { skipped + size } else { length };
        let window = part_of(cx, subject, first..end, length)?;
        let start = window.chars().take(skipped - first).map(char::len_utf8).sum();
        let found = compiled.regex.captures_at(&window, start);
        if end == length || compiled.is_certain(&window, start, found.is_some()) {
            let before = |found: &Captures| first + window[..found.get_match().start()].chars().count();
            return found.map(|found| bounds(cx, &window, &groups_of(&found), before(&found))).transpose();
        }
        size *= 4;
    }
}

impl Compiled {
    fn is_certain(&self, window: &str, start: usize, has_match: bool) -> bool {
        let automaton = self.automaton.get_or_init(|| NFA::new(self.regex.as_str()).ok()).as_ref();
        automaton
            .is_some_and(|it| (has_match || it.is_always_start_anchored()) && is_settled(it, window, start))
    }
}

fn part_of(cx: &mut Context, subject: Oop, part: Range<usize>, length: usize) -> Result<String, Trap> {
    if part.len() == length {
        return cx.text(subject);
    }
    if !subject.is_object() {
        return Ok(cx.text(subject)?.chars().skip(part.start).collect());
    }
    // Copying and then converting goes a run at a time, which is far quicker than by the element.
    let blank = cx.new_string(&" ".repeat(part.len()))?;
    cx.memory.copy_elements(subject, part.start, blank, 0, part.len())?;
    cx.text(blank)
}

fn groups_of(captures: &Captures) -> Vec<Option<Range<usize>>> {
    captures.iter().map(|group| group.map(|it| it.range())).collect()
}

/// A list of each group's first and last index, or two nils. The match has so many characters before it.
fn bounds(cx: &mut Context, text: &str, groups: &[Option<Range<usize>>], before: usize) -> Outcome {
    let start = groups[0].as_ref().map_or(0, |whole| whole.start);
    let index = |offset: usize| (before + text[start..offset].chars().count()) as i32;
    let bounds = groups.iter().flat_map(|group| match group {
        Some(group) => [Oop::small(index(group.start) + 1), Oop::small(index(group.end))],
        None => [Oop::NIL; 2],
    });
    cx.new_list(&bounds.collect::<Vec<_>>())
}
