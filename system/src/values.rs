//! Objects as Rust values, and back. A reader fails with [`Trap::Fail`] on the wrong kind.

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use tool_image::{Age, ArrayKind, Memory, Oop, Value};

use crate::{Trap, known};

/// All that it takes is a memory, so whatever holds one can offer these, and they can reach nothing else.
pub trait Values {
    fn memory(&mut self) -> &mut Memory;

    #[inline]
    fn shape_of(&mut self, oop: Oop) -> Result<Oop, Trap> {
        if oop.is_object() { Ok(self.memory().shape(oop)?) } else { Ok(known::intrinsic_shape(oop)) }
    }

    fn class_of(&mut self, oop: Oop) -> Result<Oop, Trap> {
        let shape = self.shape_of(oop)?;
        self.field(shape, known::shape::CLASS)
    }

    #[inline]
    fn field(&mut self, object: Oop, index: usize) -> Result<Oop, Trap> {
        Ok(self.memory().field(object, index)?)
    }

    fn set_field(&mut self, object: Oop, index: usize, value: Oop) -> Result<(), Trap> {
        Ok(self.memory().set_field(object, index, value)?)
    }

    fn int_field(&mut self, object: Oop, index: usize) -> Result<i32, Trap> {
        self.field(object, index)?.as_int().ok_or(Trap::Fail)
    }

    fn text_field(&mut self, object: Oop, index: usize) -> Result<String, Trap> {
        let field = self.field(object, index)?;
        self.text(field)
    }

    fn list_field(&mut self, object: Oop, index: usize) -> Result<Vec<Oop>, Trap> {
        let field = self.field(object, index)?;
        self.list(field)
    }

    fn fields(&mut self, object: Oop) -> Result<Vec<Oop>, Trap> {
        (0..self.memory().layout(object)?.fields).map(|index| self.field(object, index.into())).collect()
    }

    fn expect_shape(&mut self, oop: Oop, shape: Oop) -> Result<(), Trap> {
        if self.shape_of(oop)? == shape { Ok(()) } else { Err(Trap::Fail) }
    }

    fn expect_array(&mut self, oop: Oop, kind: ArrayKind) -> Result<(), Trap> {
        if self.memory().layout(oop)?.array == kind { Ok(()) } else { Err(Trap::Fail) }
    }

    /// The text of a string, a Selector or a Character.
    fn text(&mut self, oop: Oop) -> Result<String, Trap> {
        if oop == Oop::EMPTY_STRING {
            return Ok(String::new());
        }
        if let Some(character) = oop.as_character() {
            return Ok(character.into());
        }
        if oop.as_selector().is_some() {
            return self.selector_name(oop);
        }
        self.expect_array(oop, ArrayKind::Characters)?;
        Ok(self.memory().text(oop)?)
    }

    /// The same, for one of many short texts.
    #[inline]
    fn append_text(&mut self, oop: Oop, out: &mut String) -> Result<(), Trap> {
        let is_string = self.shape_of(oop)? == known::STRING;
        match self.memory().narrow(oop).filter(|bytes| is_string && bytes.is_ascii()) {
            Some(ascii) => out.push_str(str::from_utf8(ascii).unwrap_or_default()),
            None => out.push_str(&self.text(oop)?),
        }
        Ok(())
    }

    fn selector_name(&mut self, selector: Oop) -> Result<String, Trap> {
        let name = self
            .memory()
            .element(known::SELECTOR_NAMES, selector.as_selector().ok_or(Trap::Fail)? as usize)?;
        if name == Oop::EMPTY_STRING { Ok(String::new()) } else { Ok(self.memory().text(name)?) }
    }

    /// A few words for an object, made without running any TOOL code.
    fn describe(&mut self, object: Oop) -> Result<String, Trap> {
        Ok(match object.value() {
            Value::Integer(n) => n.to_string(),
            Value::Boolean(b) => b.to_string(),
            Value::Nil => "nil".into(),
            _ => {
                let class = self.class_of(object)?;
                let name = self.text_field(class, known::class::NAME)?;
                format!("{} {name}", if name.starts_with(['A', 'E', 'I', 'O', 'U']) { "an" } else { "a" })
            }
        })
    }

    fn optional_text(&mut self, oop: Oop) -> Result<Option<String>, Trap> {
        if oop.is_nil() { Ok(None) } else { self.text(oop).map(Some) }
    }

    fn texts(&mut self, list: Oop) -> Result<Vec<String>, Trap> {
        self.list(list)?.into_iter().map(|each| self.text(each)).collect()
    }

    fn bytes(&mut self, oop: Oop) -> Result<Vec<u8>, Trap> {
        self.expect_array(oop, ArrayKind::Bytes)?;
        Ok(self.memory().bytes(oop)?.into_owned())
    }

    fn list(&mut self, oop: Oop) -> Result<Vec<Oop>, Trap> {
        if oop == Oop::EMPTY_LIST {
            return Ok(Vec::new());
        }
        self.expect_array(oop, ArrayKind::Objects)?;
        Ok(self.memory().elements(oop)?)
    }

    #[inline]
    fn float(&mut self, oop: Oop) -> Result<f64, Trap> {
        eight_bytes(self.memory(), oop, known::FLOAT).map(f64::from_le_bytes)
    }

    #[inline]
    fn i64(&mut self, oop: Oop) -> Result<i64, Trap> {
        match oop.as_int() {
            Some(small) => Ok(small.into()),
            None => eight_bytes(self.memory(), oop, known::LARGE_INTEGER).map(i64::from_le_bytes),
        }
    }

    fn integer(&mut self, oop: Oop) -> Result<BigInt, Trap> {
        if let Some(small) = oop.as_int() {
            return Ok(small.into());
        }
        self.expect_shape(oop, known::LARGE_INTEGER)?;
        Ok(BigInt::from_signed_bytes_le(&self.memory().bytes(oop)?))
    }

    /// A SmallInteger that is not negative.
    #[inline]
    fn size(&self, oop: Oop) -> Result<usize, Trap> {
        oop.as_int().and_then(|n| usize::try_from(n).ok()).ok_or(Trap::Fail)
    }

    #[inline]
    fn new_string(&mut self, text: &str) -> Result<Oop, Trap> {
        Ok(self.memory().new_text(known::STRING, text, Age::Young)?)
    }

    fn new_bytes(&mut self, bytes: &[u8]) -> Result<Oop, Trap> {
        Ok(self.memory().new_bytes(known::BYTE_ARRAY, bytes, Age::Young)?)
    }

    fn new_list(&mut self, elements: &[Oop]) -> Result<Oop, Trap> {
        Ok(self.memory().new_list(known::LIST, elements, Age::Young)?)
    }

    fn new_strings(&mut self, texts: &[impl AsRef<str>]) -> Result<Oop, Trap> {
        let strings =
            texts.iter().map(|text| self.new_string(text.as_ref())).collect::<Result<Vec<_>, _>>()?;
        self.new_list(&strings)
    }

    #[inline]
    fn new_float(&mut self, value: f64) -> Result<Oop, Trap> {
        Ok(self.memory().new_bytes(known::FLOAT, &value.to_le_bytes(), Age::Young)?)
    }

    #[inline]
    fn new_i64(&mut self, value: i64) -> Result<Oop, Trap> {
        match Oop::int(value) {
            Some(small) => Ok(small),
            None => Ok(self.memory().new_bytes(known::LARGE_INTEGER, &value.to_le_bytes(), Age::Young)?),
        }
    }

    fn new_integer(&mut self, value: &BigInt) -> Result<Oop, Trap> {
        self.new_integer_aged(value, Age::Young)
    }

    fn new_integer_aged(&mut self, value: &BigInt, age: Age) -> Result<Oop, Trap> {
        if let Some(small) = value.to_i64().and_then(Oop::int) {
            return Ok(small);
        }
        let mut bytes = value.to_signed_bytes_le();
        let sign_fill = if value.sign() == num_bigint::Sign::Minus { 0xFF } else { 0 };
        bytes.resize(bytes.len().next_multiple_of(8), sign_fill);
        Ok(self.memory().new_bytes(known::LARGE_INTEGER, &bytes, age)?)
    }

    /// An immutable string with a lasting oop, for the system's own structure.
    fn constant_text(&mut self, text: &str) -> Result<Oop, Trap> {
        if text.is_empty() {
            return Ok(Oop::EMPTY_STRING);
        }
        let string = self.memory().new_text(known::STRING, text, Age::Old)?;
        self.frozen(string)
    }

    fn constant_list(&mut self, elements: &[Oop]) -> Result<Oop, Trap> {
        if elements.is_empty() {
            return Ok(Oop::EMPTY_LIST);
        }
        let list = self.memory().new_list(known::LIST, elements, Age::Old)?;
        self.frozen(list)
    }

    fn frozen(&mut self, object: Oop) -> Result<Oop, Trap> {
        if object.is_object() {
            self.memory().freeze(object)?;
        }
        Ok(object)
    }

    fn new_table(&mut self) -> Result<Oop, Trap> {
        Ok(self.memory().new_list(known::TABLE, &[], Age::Old)?)
    }

    /// A lasting instance of a known shape, with the given fields set.
    fn new_known(&mut self, shape: Oop, fields: &[(usize, Oop)]) -> Result<Oop, Trap> {
        let object = self.new_known_with_bytes(shape, &[])?;
        self.set_fields(object, fields)?;
        Ok(object)
    }

    fn new_known_with_bytes(&mut self, shape: Oop, bytes: &[u8]) -> Result<Oop, Trap> {
        let known = known::SHAPES.iter().find(|known| known.shape == shape).ok_or(Trap::Fail)?;
        let object = self.memory().allocate_old(shape, known.layout(), bytes.len())?;
        for (index, &byte) in bytes.iter().enumerate() {
            self.memory().set_element(object, index, Oop::small(byte.into()))?;
        }
        Ok(object)
    }

    fn set_fields(&mut self, object: Oop, fields: &[(usize, Oop)]) -> Result<(), Trap> {
        fields.iter().try_for_each(|&(index, value)| self.set_field(object, index, value))
    }
}

impl Values for Memory {
    #[inline(always)]
    fn memory(&mut self) -> &mut Memory {
        self
    }
}

/// The shortest literal for a Float that is finite.
pub fn float_text(value: f64) -> Option<String> {
    let shortest = value.is_finite().then(|| format!("{value:?}"))?;
    Some(if shortest.contains('.') { shortest } else { shortest.replace('e', ".0e") })
}

fn eight_bytes(memory: &mut Memory, oop: Oop, shape: Oop) -> Result<[u8; 8], Trap> {
    memory.expect_shape(oop, shape)?;
    memory.narrow(oop).and_then(|bytes| bytes.try_into().ok()).ok_or(Trap::Fail)
}
