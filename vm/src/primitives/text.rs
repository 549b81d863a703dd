//! Family 22: characters, selectors and strings.

use std::cmp::Ordering;

use tool_image::{ArrayKind, Oop};
use tool_system::Values;

use crate::hash;
use crate::heap::Heap;
use crate::primitive::{InLine, Outcome, Primitive};
use crate::{Trap, Vm, known};

pub(super) const TABLE: &[Primitive] = &[
    Primitive::new(1, "character", 1, from_code_point),
    Primitive::new(2, "code point", 0, |_, args| Ok(Oop::small(character(args[0])? as i32))),
    Primitive::new(3, "is letter", 0, |_, args| Ok(Oop::boolean(character(args[0])?.is_alphabetic()))),
    Primitive::new(4, "is upper case", 0, |_, args| Ok(Oop::boolean(character(args[0])?.is_uppercase()))),
    Primitive::new(5, "is lower case", 0, |_, args| Ok(Oop::boolean(character(args[0])?.is_lowercase()))),
    Primitive::new(6, "is separator", 0, |_, args| Ok(Oop::boolean(character(args[0])?.is_whitespace()))),
    Primitive::new(7, "upper-case character", 0, |_, args| recase(args[0], char::to_uppercase)),
    Primitive::new(8, "lower-case character", 0, |_, args| recase(args[0], char::to_lowercase)),
    Primitive::new(9, "folded character", 0, |_, args| Ok(Oop::character(fold(character(args[0])?)))),
    Primitive::new(10, "equal", 1, |vm, args| are_equal(vm, args[0], args[1]).map(Oop::boolean))
        .in_line(InLine::SameText),
    Primitive::new(11, "hash", 0, |vm, args| hash_of(vm, args[0]).map(Oop::small)),
    Primitive::new(12, "order", 1, |vm, args| Ok(Oop::small(order(vm, args[0], args[1])? as i32))),
    Primitive::new(13, "find", 2, find),
    Primitive::new(14, "join", 1, join),
    Primitive::new(15, "words", 0, words),
    Primitive::new(16, "upper case", 0, |vm, args| convert(vm, args[0], |text| text.to_uppercase())),
    Primitive::new(17, "lower case", 0, |vm, args| convert(vm, args[0], |text| text.to_lowercase())),
    Primitive::new(18, "folded", 0, |vm, args| {
        convert(vm, args[0], |text| text.to_lowercase().chars().map(fold).collect())
    }),
    Primitive::new(19, "find in any case", 2, find_in_any_case),
    Primitive::new(20, "intern", 0, intern),
    Primitive::new(21, "selector name", 0, |vm, args| spelling(vm, args[0])),
    Primitive::new(22, "find line end", 1, find_line_end),
    Primitive::new(23, "lines", 0, lines),
    Primitive::new(30, "encode UTF-8", 0, encode),
    Primitive::new(31, "decode UTF-8", 0, decode),
];

#[inline]
pub(super) fn are_equal(vm: &mut Vm, a: Oop, b: Oop) -> Result<bool, Trap> {
    if a == b || a.as_selector().and(b.as_selector()).is_some() {
        return Ok(a == b);
    }
    let heap = Heap::of(&mut vm.memory);
    if let Some((a, b)) = heap.narrow(a).zip(heap.narrow(b)) {
        return Ok(a == b);
    }
    if !is_string(vm, a)? || !is_string(vm, b)? {
        return Ok(order(vm, a, b)?.is_eq());
    }
    Ok(vm.memory.length(a)? == vm.memory.length(b)? && vm.text(a)? == vm.text(b)?)
}

#[inline]
pub(super) fn hash_of(vm: &mut Vm, text: Oop) -> Result<i32, Trap> {
    let text = spelling(vm, text)?;
    match Heap::of(&mut vm.memory).narrow(text) {
        Some(latin_1) => Ok(hash::of_bytes(latin_1)),
        None => Ok(hash::of_text(&vm.text(text)?)),
    }
}

/// The immutable string that spells a selector. Anything else is its own spelling.
#[inline]
pub(crate) fn spelling(vm: &mut Vm, text: Oop) -> Outcome {
    match text.as_selector() {
        Some(number) => Ok(vm.memory.element(known::SELECTOR_NAMES, number as usize)?),
        None => Ok(text),
    }
}

/// A string to be read by index. A long one stays where it is, since a search may need little of it.
enum Characters {
    InMemory { string: Oop, length: usize },
    Copied(Vec<char>),
}

impl Characters {
    fn of(vm: &mut Vm, text: Oop) -> Result<Characters, Trap> {
        if is_string(vm, text)? {
            return Ok(Characters::InMemory { string: text, length: vm.memory.length(text)? });
        }
        Ok(Characters::Copied(vm.text(text)?.chars().collect()))
    }

    fn len(&self) -> usize {
        match self {
            Characters::InMemory { length, .. } => *length,
            Characters::Copied(characters) => characters.len(),
        }
    }

    #[inline]
    fn at(&self, vm: &mut Vm, index: usize) -> Result<char, Trap> {
        match self {
            Characters::InMemory { string, .. } => character(vm.memory.element(*string, index)?),
            Characters::Copied(characters) => Ok(characters[index]),
        }
    }
}

#[inline]
fn is_string(vm: &mut Vm, oop: Oop) -> Result<bool, Trap> {
    Ok(oop.is_object() && vm.memory.layout(oop)?.array == ArrayKind::Characters)
}

/// Both strings as Latin-1, if that needs no copy.
#[inline]
fn narrow_pair(vm: &mut Vm, a: Oop, b: Oop) -> Result<Option<[&[u8]; 2]>, Trap> {
    let strings = is_string(vm, a)? && is_string(vm, b)?;
    Ok(if strings { vm.memory.narrow(a).zip(vm.memory.narrow(b)).map(Into::into) } else { None })
}

#[inline]
fn character(oop: Oop) -> Result<char, Trap> {
    oop.as_character().ok_or(Trap::Fail)
}

fn from_code_point(_: &mut Vm, args: &[Oop]) -> Outcome {
    args[1].as_int().and_then(|code| char::from_u32(code as u32)).map(Oop::character).ok_or(Trap::Fail)
}

/// A character whose other case is several characters, such as ß, stays as it is.
fn recase<I: ExactSizeIterator<Item = char>>(oop: Oop, case: fn(char) -> I) -> Outcome {
    let mut other = case(character(oop)?);
    Ok(if other.len() == 1 { other.next().map_or(oop, Oop::character) } else { oop })
}

/// The one form of all the cases of a letter. Lower case is not that: σ and ς are both Σ.
fn fold(character: char) -> char {
    fn only(mut cases: impl ExactSizeIterator<Item = char>) -> Option<char> {
        if cases.len() == 1 { cases.next() } else { None }
    }
    match character {
        _ if character.is_ascii() => character.to_ascii_lowercase(),
        // Turkish has this and i as two letters.
        'ı' => character,
        _ => only(only(character.to_uppercase()).unwrap_or(character).to_lowercase()).unwrap_or(character),
    }
}

#[inline]
fn order(vm: &mut Vm, a: Oop, b: Oop) -> Result<Ordering, Trap> {
    let (a, b) = (spelling(vm, a)?, spelling(vm, b)?);
    if let Some([a, b]) = narrow_pair(vm, a, b)? {
        return Ok(a.cmp(b));
    }
    if b.as_character().is_some() {
        return Err(Trap::Fail);
    }
    let (b, a) = (Characters::of(vm, b)?, Characters::of(vm, a)?);
    for index in 0..a.len().min(b.len()) {
        let order = a.at(vm, index)?.cmp(&b.at(vm, index)?);
        if order.is_ne() {
            return Ok(order);
        }
    }
    Ok(a.len().cmp(&b.len()))
}

/// The index of a string or character at or after a start, or 0.
fn find(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let start = (args[2].as_int().ok_or(Trap::Fail)?.max(1) - 1) as usize;
    let wanted = args[1].as_character();
    let found = match narrow_pair(vm, args[0], if wanted.is_some() { args[0] } else { args[1] })? {
        Some([text, pattern]) => {
            let rest = text.get(start..).unwrap_or_default();
            let offset = match wanted {
                Some(wanted) => u8::try_from(wanted).ok().and_then(|byte| memchr::memchr(byte, rest)),
                None if pattern.is_empty() => None,
                None => memchr::memmem::find(rest, pattern),
            };
            offset.map(|offset| start + offset)
        }
        None => {
            let start = match Heap::of(&mut vm.memory).narrow(args[1]).and_then(<[u8]>::first) {
                Some(&first) => skip_runs(vm, args[0], start, |run| memchr::memchr(first, run)),
                None => match wanted.and_then(|it| u8::try_from(it).ok()) {
                    Some(byte) => skip_runs(vm, args[0], start, |run| memchr::memchr(byte, run)),
                    None => start,
                },
            };
            let heap = Heap::of(&mut vm.memory);
            match heap.narrow_run(args[0], start).zip(heap.narrow(args[1])) {
                Some((run, pattern)) if !pattern.is_empty() && run.starts_with(pattern) => Some(start),
                _ => search(vm, args[0], args[1], start, |same| same)?,
            }
        }
    };
    Ok(Oop::small(found.map_or(0, |index| index as i32 + 1)))
}

/// The index of the first CR or LF at or after a start, or one past the last character.
fn find_line_end(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (text, start) = (Characters::of(vm, args[0])?, vm.size(args[1])?.saturating_sub(1));
    let mut index = skip_runs(vm, args[0], start, |run| memchr::memchr2(b'\r', b'\n', run));
    while index < text.len() && !matches!(text.at(vm, index)?, '\r' | '\n') {
        index += 1;
    }
    vm.new_i64(index as i64 + 1)
}

/// Goes quickly on to what `find` finds, for as long as the text is narrow and in memory.
#[inline]
fn skip_runs(vm: &mut Vm, text: Oop, mut index: usize, find: impl Fn(&[u8]) -> Option<usize>) -> usize {
    while let Some(run @ [_, ..]) = Heap::of(&mut vm.memory).narrow_run(text, index) {
        match find(run) {
            Some(offset) => return index + offset,
            None => index += run.len(),
        }
    }
    index
}

fn find_in_any_case(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let start = (args[2].as_int().ok_or(Trap::Fail)?.max(1) - 1) as usize;
    Ok(Oop::small(search(vm, args[0], args[1], start, fold)?.map_or(0, |index| index as i32 + 1)))
}

/// Knuth, Morris and Pratt's search, which reads each character once, and compares its `key`.
fn search(
    vm: &mut Vm,
    text: Oop,
    pattern: Oop,
    start: usize,
    key: impl Fn(char) -> char,
) -> Result<Option<usize>, Trap> {
    let pattern: Vec<char> = vm.text(pattern)?.chars().map(&key).collect();
    let text = Characters::of(vm, text)?;
    if pattern.is_empty() {
        return Ok(None);
    }
    let extend = |fallback: &[usize], mut matched: usize, next: char| {
        while matched > 0 && pattern[matched] != next {
            matched = fallback[matched - 1];
        }
        matched + usize::from(pattern[matched] == next)
    };
    let mut fallback = vec![0];
    for index in 1..pattern.len() {
        fallback.push(extend(&fallback, fallback[index - 1], pattern[index]));
    }
    let mut matched = 0;
    for index in start..text.len() {
        matched = extend(&fallback, matched, key(text.at(vm, index)?));
        if matched == pattern.len() {
            return Ok(Some(index + 1 - matched));
        }
    }
    Ok(None)
}

/// Joins two strings of one class that has no fields, and fails for anything else.
fn join(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let (a, b) = (args[0], args[1]);
    let heap = Heap::of(&mut vm.memory);
    let plain = heap.instance(a, known::STRING).zip(heap.instance(b, known::STRING));
    if let Some(joined) = plain.and_then(|(a, b)| heap.new_narrow(known::STRING, [a.narrow()?, b.narrow()?]))
    {
        return Ok(joined);
    }
    if !is_string(vm, a)? || !is_string(vm, b)? {
        return Err(Trap::Fail);
    }
    let (shape, layout) = (vm.memory.shape(a)?, vm.memory.layout(a)?);
    if layout.fields > 0 || vm.memory.shape(b)? != shape {
        return Err(Trap::Fail);
    }
    let (front, back) = (vm.memory.length(a)?, vm.memory.length(b)?);
    let joined = vm.memory.allocate(shape, layout, front + back)?;
    vm.memory.copy_elements(a, 0, joined, 0, front)?;
    vm.memory.copy_elements(b, 0, joined, front, back)?;
    Ok(joined)
}

fn words(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let text = vm.text(args[0])?;
    let words: Result<Vec<Oop>, Trap> = if text.is_ascii() && !text.contains('\x0B') {
        // Much faster, and the same but for the vertical tab.
        text.split_ascii_whitespace().map(|word| vm.new_string(word)).collect()
    } else {
        text.split_whitespace().map(|word| vm.new_string(word)).collect()
    };
    vm.new_list(&words?)
}

/// Fails for a text so long that the collector should have its turns meanwhile.
fn lines(vm: &mut Vm, args: &[Oop]) -> Outcome {
    if vm.shape_of(args[0])? != known::STRING || vm.memory.length(args[0])? > 4 << 20 {
        return Err(Trap::Fail);
    }
    let text = vm.text(args[0])?;
    let (mut lines, mut rest) = (Vec::new(), &text[..]);
    while !rest.is_empty() {
        let (line, end) = rest.split_at(memchr::memchr2(b'\r', b'\n', rest.as_bytes()).unwrap_or(rest.len()));
        lines.push(vm.new_string(line)?);
        rest = end.strip_prefix("\r\n").or(end.get(1..)).unwrap_or_default();
    }
    vm.new_list(&lines)
}

fn convert(vm: &mut Vm, text: Oop, change: fn(String) -> String) -> Outcome {
    let changed = change(vm.text(text)?);
    vm.new_string(&changed)
}

fn intern(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let name = vm.text(args[0])?;
    vm.intern(&name)
}

fn encode(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let text = vm.text(args[0])?;
    vm.new_bytes(text.as_bytes())
}

fn decode(vm: &mut Vm, args: &[Oop]) -> Outcome {
    let bytes = vm.bytes(args[0])?;
    vm.new_string(str::from_utf8(&bytes).map_err(|_| Trap::Fail)?)
}
