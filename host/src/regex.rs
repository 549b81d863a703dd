//! Family 24: regular expressions. A Regex holds only its pattern; compiled forms are cached here.

use std::rc::Rc;

use regex::Regex;
use rustc_hash::FxHashMap;
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};

const CACHE_SIZE: usize = 64;

pub(crate) type Patterns = FxHashMap<String, Rc<Regex>>;

pub(crate) const TABLE: &[Primitive<Patterns>] =
    &[Primitive::new(1, "group names", 1, group_names), Primitive::new(2, "find", 3, find)];

fn compile(patterns: &mut Patterns, cx: &mut Context, pattern: Oop) -> Result<Rc<Regex>, Trap> {
    let pattern = cx.text(pattern)?;
    if let Some(regex) = patterns.get(&pattern) {
        return Ok(regex.clone());
    }
    let regex = Rc::new(Regex::new(&pattern).map_err(|error| match error {
        regex::Error::CompiledTooBig(_) => {
            Trap::signal("LimitExceeded", "The regular expression is too large")
        }
        error => Trap::signal("InvalidArgument", error.to_string()),
    })?);
    if patterns.len() >= CACHE_SIZE {
        patterns.clear();
    }
    patterns.insert(pattern, regex.clone());
    Ok(regex)
}

fn group_names(patterns: &mut Patterns, cx: &mut Context, args: &[Oop]) -> Outcome {
    let mut names = Vec::new();
    for name in compile(patterns, cx, args[1])?.capture_names().skip(1) {
        names.push(name.map_or(Ok(Oop::NIL), |name| cx.new_string(name))?);
    }
    cx.new_list(&names)
}

/// Answers a list for each match: each group's first and last index, or two nils.
fn find(patterns: &mut Patterns, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (regex, text, limit) = (compile(patterns, cx, args[1])?, cx.text(args[2])?, cx.size(args[3])?);
    let mut matches = Vec::new();
    let (mut bytes_before, mut characters_before) = (0, 0);
    for captures in regex.captures_iter(&text).take(limit) {
        let start = captures.get(0).map_or(bytes_before, |whole| whole.start());
        characters_before += text[bytes_before..start].chars().count();
        bytes_before = start;
        let index = |offset: usize| (characters_before + text[start..offset].chars().count()) as i32;
        let bounds = captures.iter().flat_map(|group| match group {
            Some(group) => [Oop::small(index(group.start()) + 1), Oop::small(index(group.end()))],
            None => [Oop::NIL; 2],
        });
        matches.push(cx.new_list(&bounds.collect::<Vec<_>>())?);
    }
    cx.new_list(&matches)
}
