//! Plain objects to JSON: texts, integers, Floats, nil, Booleans, and Lists and Dictionaries of those. It
//! fails on any other, and the library then writes that level itself.

use std::fmt::Write;

use tool_image::{ArrayKind, Oop, Value};
use tool_system::dictionary::{ENTRIES_FIELD, ENTRY_SLOTS, HASH, VALUE};
use tool_system::{Trap, Values, float_text, known};

use crate::context::Context;
use crate::family::Outcome;

/// A failure is tried again a level down, so these bound the work that is done twice.
const DEEPEST: usize = 16;
const MOST_BYTES: usize = 32 << 20;

struct Writer<'a, 'b> {
    cx: &'a mut Context<'b>,
    dictionary_shape: Option<Oop>,
    /// How many levels are around the value, if each item is to have a line.
    indent: Option<usize>,
    out: String,
    text: String,
}

/// Without a sample of a `dictionary`, it writes no collection.
pub(super) fn write(cx: &mut Context, value: Oop, dictionary: Oop, indent: Oop) -> Outcome {
    let dictionary_shape = dictionary.is_object().then(|| cx.shape_of(dictionary)).transpose()?;
    let indent = cx.size(indent).ok().map(|levels| levels.min(MOST_BYTES));
    let mut writer = Writer { cx, dictionary_shape, indent, out: String::new(), text: String::new() };
    writer.value(value, 0)?;
    writer.cx.new_string(&writer.out)
}

impl Writer<'_, '_> {
    fn value(&mut self, value: Oop, depth: usize) -> Result<(), Trap> {
        let may_nest = depth < DEEPEST && self.dictionary_shape.is_some();
        match (value.value(), self.cx.shape_of(value)?) {
            _ if self.out.len() > MOST_BYTES => return Err(Trap::Fail),
            (Value::Nil, _) => self.out += "null",
            (Value::Boolean(truth), _) => self.out += if truth { "true" } else { "false" },
            (_, known::SMALL_INTEGER | known::LARGE_INTEGER) => {
                self.out += itoa::Buffer::new().format(self.cx.i64(value)?)
            }
            (_, known::FLOAT) => self.out += &float_text(self.cx.float(value)?).ok_or(Trap::Fail)?,
            (_, known::LIST | known::EMPTY_LIST) if may_nest => self.array(value, depth)?,
            (_, shape) if may_nest && Some(shape) == self.dictionary_shape => self.object(value, depth)?,
            (_, shape) => self.string(value, shape, depth == 0)?,
        }
        Ok(())
    }

    fn array(&mut self, list: Oop, depth: usize) -> Result<(), Trap> {
        let length = if list.is_object() { self.cx.memory.length(list)? } else { 0 };
        self.out.push('[');
        for index in 0..length {
            self.start_item(index > 0, depth + 1);
            let element = self.cx.memory.element(list, index)?;
            self.value(element, depth + 1)?;
        }
        self.close(']', length > 0, depth);
        Ok(())
    }

    fn object(&mut self, dictionary: Oop, depth: usize) -> Result<(), Trap> {
        let (entries, mut has_any) = (self.cx.field(dictionary, ENTRIES_FIELD)?, false);
        self.out.push('{');
        for entry in (0..self.cx.memory.length(entries)?).step_by(ENTRY_SLOTS) {
            if !self.cx.memory.element(entries, entry + HASH)?.is_nil() {
                self.start_item(std::mem::replace(&mut has_any, true), depth + 1);
                let (key, value) = (
                    self.cx.memory.element(entries, entry)?,
                    self.cx.memory.element(entries, entry + VALUE)?,
                );
                self.cx.shape_of(key).and_then(|shape| self.string(key, shape, false))?;
                self.out += if self.indent.is_some() { ": " } else { ":" };
                self.value(value, depth + 1)?;
            }
        }
        self.close('}', has_any, depth);
        Ok(())
    }

    /// A subclass of String may have its own `asString`, which only the library can send.
    fn string(&mut self, text: Oop, shape: Oop, may_be_subclass: bool) -> Result<(), Trap> {
        let is_plain =
            matches!(shape, known::STRING | known::EMPTY_STRING | known::SELECTOR | known::CHARACTER);
        if !(is_plain || may_be_subclass && self.cx.memory.layout(text)?.array == ArrayKind::Characters) {
            return Err(Trap::Fail);
        }
        let needs_escape = |it: char| it == '"' || it == '\\' || it.is_control();
        self.text.clear();
        self.cx.append_text(text, &mut self.text)?;
        self.out.push('"');
        let mut rest = &self.text[..];
        while let Some((at, special)) = rest.char_indices().find(|&(_, it)| needs_escape(it)) {
            self.out.extend([&rest[..at], "\\"]);
            match "\"\\\x08\x0C\n\r\t".find(special) {
                Some(index) => self.out += &"\"\\bfnrt"[index..=index],
                None => _ = write!(self.out, "u{:04x}", u32::from(special)),
            }
            rest = &rest[at + special.len_utf8()..];
        }
        self.out.extend([rest, "\""]);
        Ok(())
    }

    fn start_item(&mut self, follows_another: bool, depth: usize) {
        if follows_another {
            self.out.push(',');
        }
        if let Some(indent) = self.indent {
            self.out.push('\n');
            self.out.extend(std::iter::repeat_n("  ", indent + depth));
        }
    }

    fn close(&mut self, bracket: char, has_items: bool, depth: usize) {
        if has_items {
            self.start_item(false, depth);
        }
        self.out.push(bracket);
    }
}
