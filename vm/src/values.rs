//! Objects as Rust values, and back, for programs that embed the VM and for its own primitives.
//!
//! The work is [`Values`]'. Numbers and short strings try the resident heap first.

use num_bigint::BigInt;
use tool_image::{Memory, Oop};
use tool_system::Values;

use crate::heap::Heap;
use crate::{Trap, Vm, known};

impl Values for Vm {
    #[inline(always)]
    fn memory(&mut self) -> &mut Memory {
        &mut self.memory
    }
}

impl Vm {
    /// The text of a string, a Selector or a Character.
    pub fn text(&mut self, oop: Oop) -> Result<String, Trap> {
        Values::text(self, oop)
    }

    pub fn texts(&mut self, list: Oop) -> Result<Vec<String>, Trap> {
        Values::texts(self, list)
    }

    pub fn selector_name(&mut self, selector: Oop) -> Result<String, Trap> {
        Values::selector_name(self, selector)
    }

    pub fn bytes(&mut self, oop: Oop) -> Result<Vec<u8>, Trap> {
        Values::bytes(self, oop)
    }

    pub fn list(&mut self, oop: Oop) -> Result<Vec<Oop>, Trap> {
        Values::list(self, oop)
    }

    #[inline]
    pub fn float(&mut self, oop: Oop) -> Result<f64, Trap> {
        match Heap::of(&mut self.memory).word(oop, known::FLOAT) {
            Some(word) => Ok(f64::from_bits(word)),
            None => Values::float(self, oop),
        }
    }

    #[inline]
    pub fn i64(&mut self, oop: Oop) -> Result<i64, Trap> {
        if let Some(small) = oop.as_int() {
            return Ok(small.into());
        }
        match Heap::of(&mut self.memory).word(oop, known::LARGE_INTEGER) {
            Some(word) => Ok(word as i64),
            None => Values::i64(self, oop),
        }
    }

    pub fn integer(&mut self, oop: Oop) -> Result<BigInt, Trap> {
        Values::integer(self, oop)
    }

    /// A SmallInteger that is not negative.
    #[inline]
    pub fn size(&self, oop: Oop) -> Result<usize, Trap> {
        Values::size(self, oop)
    }

    #[inline]
    pub fn new_string(&mut self, text: &str) -> Result<Oop, Trap> {
        if text.is_ascii()
            && let Some(string) = Heap::of(&mut self.memory).new_narrow(known::STRING, [text.as_bytes()])
        {
            return Ok(string);
        }
        Values::new_string(self, text)
    }

    pub fn new_bytes(&mut self, bytes: &[u8]) -> Result<Oop, Trap> {
        Values::new_bytes(self, bytes)
    }

    pub fn new_list(&mut self, elements: &[Oop]) -> Result<Oop, Trap> {
        Values::new_list(self, elements)
    }

    pub fn new_strings(&mut self, texts: &[impl AsRef<str>]) -> Result<Oop, Trap> {
        Values::new_strings(self, texts)
    }

    #[inline]
    pub fn new_float(&mut self, value: f64) -> Result<Oop, Trap> {
        let quick = Heap::of(&mut self.memory).new_word(known::FLOAT, value.to_bits());
        quick.map_or_else(|| Values::new_float(self, value), Ok)
    }

    #[inline]
    pub fn new_i64(&mut self, value: i64) -> Result<Oop, Trap> {
        let quick = Oop::int(value)
            .or_else(|| Heap::of(&mut self.memory).new_word(known::LARGE_INTEGER, value as u64));
        quick.map_or_else(|| Values::new_i64(self, value), Ok)
    }

    pub fn new_integer(&mut self, value: &BigInt) -> Result<Oop, Trap> {
        Values::new_integer(self, value)
    }
}
