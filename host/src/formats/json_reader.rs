//! JSON to objects, by serde_json. It fails on a text that is malformed or deeply nested, which the
//! library's own reader then explains or reads.

use std::fmt;

use rustc_hash::FxHashSet;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use tool_image::{Memory, Oop};
use tool_system::dictionary::{self, ENTRIES_FIELD};
use tool_system::{Trap, Values, hash};

use crate::context::Context;
use crate::family::Outcome;

struct Builder<'a, 'b> {
    cx: &'a mut Context<'b>,
    empty_dictionary: Oop,
    is_exact: bool,
    numerals: Numerals<'a>,
    /// The elements and entries of the arrays and objects that are open.
    open: Vec<Oop>,
    /// The Strings that stand for numbers which the library must read, and where each has been put.
    unread: FxHashSet<Oop>,
    places: Vec<Oop>,
    trap: Option<Trap>,
}

/// Finds the text of a number, since serde_json gives only the nearest Float.
struct Numerals<'a> {
    rest: &'a str,
    /// How many the parser has gone past that have not been looked for.
    passed: usize,
}

/// Reads an object's key, and answers its hash too.
struct Key<'a, 'b, 'c>(&'a mut Builder<'b, 'c>);

/// Answers a List of the value and then, for each number that is still a String, its List and its index there.
pub(super) fn read(cx: &mut Context, text: Oop, empty_dictionary: Oop, is_exact: bool) -> Outcome {
    let text = cx.text(text)?;
    let (numerals, (open, unread, places, trap)) = (Numerals { rest: &text, passed: 0 }, Default::default());
    let mut builder = Builder { cx, empty_dictionary, is_exact, numerals, open, unread, places, trap };
    let mut parser = serde_json::Deserializer::from_str(&text);
    match builder.deserialize(&mut parser).and_then(|value| parser.end().map(|()| value)) {
        Ok(value) if !builder.unread.contains(&value) => {
            builder.cx.new_list(&[&[value][..], &builder.places].concat())
        }
        _ => Err(builder.trap.unwrap_or(Trap::Fail)),
    }
}

impl<'a> Numerals<'a> {
    fn next(&mut self) -> Option<&'a str> {
        let (bytes, mut at) = (self.rest.as_bytes(), 0);
        loop {
            at += bytes[at..].iter().position(|byte| matches!(byte, b'"' | b'-' | b'0'..=b'9'))?;
            if bytes[at] == b'"' {
                at += 1;
                while let found = at + memchr::memchr2(b'"', b'\\', bytes.get(at..)?)?
                    && {
                        at = found + 1;
                        bytes[found] == b'\\'
                    }
                {
                    at += 1;
                }
                continue;
            }
            let start = at;
            at += bytes[at..]
                .iter()
                .take_while(|byte| matches!(byte, b'-' | b'+' | b'.' | b'e' | b'E' | b'0'..=b'9'))
                .count();
            if self.passed == 0 {
                let (before, rest) = self.rest.split_at(at);
                self.rest = rest;
                return Some(&before[start..]);
            }
            self.passed -= 1;
        }
    }
}

impl Builder<'_, '_> {
    fn keep<T, E: de::Error>(&mut self, made: Result<T, Trap>) -> Result<T, E> {
        made.map_err(|trap| {
            self.trap = Some(trap);
            E::custom("the object could not be made")
        })
    }

    fn number(&mut self) -> Outcome {
        let numeral = self.numerals.next().ok_or(Trap::Fail)?;
        if let Some(float) = plain_float(numeral).filter(|_| !self.is_exact) {
            return self.cx.new_float(float);
        }
        self.cx.new_string(numeral).inspect(|&string| _ = self.unread.insert(string))
    }

    fn close_array(&mut self, start: usize) -> Outcome {
        let list = self.cx.new_list(&self.open[start..])?;
        self.open.truncate(start);
        self.note_places(list).map(|()| list)
    }

    fn close_object(&mut self, start: usize) -> Outcome {
        let is_same = |memory: &mut Memory, a, b| Ok(memory.text(a)? == memory.text(b)?);
        let object =
            dictionary::build(self.cx.memory, self.empty_dictionary, &mut self.open[start..], is_same)?;
        self.open.truncate(start);
        self.cx.field(object, ENTRIES_FIELD).and_then(|entries| self.note_places(entries)).map(|()| object)
    }

    fn note_places(&mut self, list: Oop) -> Result<(), Trap> {
        if !self.unread.is_empty() {
            for (index, element) in self.cx.list(list)?.into_iter().enumerate() {
                if self.unread.remove(&element) {
                    self.places.extend([list, Oop::small(index as i32 + 1)]);
                }
            }
        }
        Ok(())
    }
}

/// The Float of a numeral that has a point or an exponent, if it is sure to keep the numeral's digits.
fn plain_float(numeral: &str) -> Option<f64> {
    let float: f64 = numeral.parse().ok().filter(|_| numeral.contains(['.', 'e', 'E']))?;
    let digits = |text: &str| {
        let mantissa = text.split(['e', 'E']).next().unwrap_or(text);
        mantissa.replace(['-', '.'], "").trim_matches('0').to_owned()
    };
    let is_short = numeral.len() <= 16 && float.abs() > 1e-300;
    (is_short || numeral.len() <= 32 && digits(numeral) == digits(&format!("{float:e}"))).then_some(float)
}

impl<'de> DeserializeSeed<'de> for &mut Builder<'_, '_> {
    type Value = Oop;

    fn deserialize<D: de::Deserializer<'de>>(self, parser: D) -> Result<Oop, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Builder<'_, '_> {
    type Value = Oop;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Oop, E> {
        Ok(Oop::NIL)
    }

    fn visit_bool<E: de::Error>(self, truth: bool) -> Result<Oop, E> {
        Ok(Oop::boolean(truth))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Oop, E> {
        self.numerals.passed += 1;
        let made = self.cx.new_i64(number);
        self.keep(made)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Oop, E> {
        match i64::try_from(number) {
            Ok(number) => self.visit_i64(number),
            Err(_) => self.visit_f64(number as f64),
        }
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<Oop, E> {
        let made = self.number();
        self.keep(made)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Oop, E> {
        let made = self.cx.new_string(text);
        self.keep(made)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<Oop, A::Error> {
        let start = self.open.len();
        while let Some(element) = elements.next_element_seed(&mut *self)? {
            self.open.push(element);
        }
        let made = self.close_array(start);
        self.keep(made)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Oop, A::Error> {
        let start = self.open.len();
        while let Some([key, hash]) = members.next_key_seed(Key(self))? {
            let value = members.next_value_seed(&mut *self)?;
            self.open.extend([key, value, hash, Oop::NIL]);
        }
        let made = self.close_object(start);
        self.keep(made)
    }
}

impl<'de> DeserializeSeed<'de> for Key<'_, '_, '_> {
    type Value = [Oop; 2];

    fn deserialize<D: de::Deserializer<'de>>(self, parser: D) -> Result<[Oop; 2], D::Error> {
        parser.deserialize_str(self)
    }
}

impl Visitor<'_> for Key<'_, '_, '_> {
    type Value = [Oop; 2];

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a name")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<[Oop; 2], E> {
        Ok([self.0.visit_str(text)?, Oop::small(hash::of_text(text))])
    }
}
