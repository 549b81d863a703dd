//! Sort codes: a key as a few bytes, which compare as the key does.
//!
//! A tree keeps the code of each key in its node, so a search sends no message and reads no key. A code
//! only ever saves a comparison. Where it cannot vouch for the answer, as for a long text, a class of the
//! user's or keys of two kinds, the keys themselves are compared. Codes are stored, so this is part of the
//! image format.
//!
//! A stored code is its length, plus 128 if it is cut short, and then a kind and a value for each part.

use std::cmp::Ordering;

use tool_image::{Oop, Value};
use tool_system::Values;

use crate::heap::Heap;
use crate::{Trap, Vm, known};

/// Each byte has a bit of a mask.
const LONGEST: usize = 63;
const CUT: u8 = 0x80;

/// These three compare with any kind.
const END: u8 = 0;
const NIL: u8 = 1;
const TOP: u8 = 0xFF;
const NUMBER: u8 = 2;
const TEXT: u8 = 3;
const CHARACTER: u8 = 4;
const LIST: u8 = 5;
const BOOLEAN: u8 = 6;
const PAIR: u8 = 7;
/// The library's classes that are ordered by some of their fields, each with its kind.
const RECORDS: [(u8, &str, &[&str]); 4] = [
    (8, "Date", &["year", "month", "day"]),
    (9, "Duration", &["nanoseconds"]),
    (10, "Time", &["sinceMidnight"]),
    (11, "DateAndTime", &["sinceEpoch"]),
];
const KNOWN_SHAPES: [Oop; 11] = [
    known::SMALL_INTEGER,
    known::LARGE_INTEGER,
    known::FLOAT,
    known::FRACTION,
    known::SCALED_DECIMAL,
    known::STRING,
    known::EMPTY_STRING,
    known::SELECTOR,
    known::CHARACTER,
    known::LIST,
    known::EMPTY_LIST,
];

/// What has been found of the classes, until code changes.
#[derive(Clone, Copy, Default)]
pub struct Orders {
    /// The shapes whose `<` and `=` have been looked up, and of those the ones that are as released.
    asked: u32,
    released: u32,
    /// For each of `RECORDS` that has been met, its shape and the places of those fields.
    records: [Option<(Oop, [u8; 3])>; RECORDS.len()],
    stranger: Option<Oop>,
}

/// The code of a key that is being looked for.
pub struct Code {
    bytes: [u8; LONGEST],
    length: usize,
    is_cut: bool,
    /// The places at which a difference does not tell which key comes first: kinds, and unordered bytes.
    kinds: u64,
    unordered: u64,
}

/// Whose order a code follows.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    /// That of `<`.
    Less,
    /// That of an index, in which nil, Booleans and Coordinates have places too.
    Index,
}

impl Default for Code {
    fn default() -> Code {
        Code { bytes: [0; LONGEST], length: 0, is_cut: false, kinds: 0, unordered: 0 }
    }
}

impl Code {
    /// The bytes of the masks, which come before the stored form.
    pub const MASK_BYTES: usize = 16;

    /// Places it before, or after, every code that starts as it does.
    pub fn end_as_bound(&mut self, is_after: bool) {
        self.kind(if is_after { TOP } else { END });
    }

    pub fn to_object(&self, vm: &mut Vm) -> Result<Oop, Trap> {
        let mut all = [0; Code::MASK_BYTES + 1 + LONGEST];
        all[..8].copy_from_slice(&self.kinds.to_le_bytes());
        all[8..16].copy_from_slice(&self.unordered.to_le_bytes());
        all[16] = self.length as u8 | if self.is_cut { CUT } else { 0 };
        all[17..].copy_from_slice(&self.bytes);
        vm.new_bytes(&all[..17 + self.length])
    }

    /// The first of some codes as objects have them, and the rest.
    pub fn split_first(codes: &[u8]) -> Option<(&[u8], &[u8])> {
        codes.split_at_checked(Code::MASK_BYTES + 1 + usize::from(codes.get(Code::MASK_BYTES)? & !CUT))
    }

    pub fn add(&mut self, vm: &mut Vm, key: Oop, rule: Rule) -> Result<(), Trap> {
        if self.is_cut {
            return Ok(());
        }
        match key.value() {
            Value::Nil if rule == Rule::Index => self.kind(NIL),
            Value::Boolean(truth) if rule == Rule::Index => self.part(BOOLEAN, &[truth.into()]),
            Value::Coordinate(x, y) if rule == Rule::Index => {
                self.part(PAIR, &(((x + 0x4000) as u32) << 15 | (y + 0x4000) as u32).to_be_bytes())
            }
            _ => match vm.shape_of(key)? {
                shape if !KNOWN_SHAPES.contains(&shape) => self.add_record(vm, key, shape)?,
                shape if has_released_order(vm, shape)? => self.add_known(vm, key, shape, rule)?,
                _ => self.is_cut = true,
            },
        }
        Ok(())
    }

    fn add_known(&mut self, vm: &mut Vm, key: Oop, shape: Oop, rule: Rule) -> Result<(), Trap> {
        match shape {
            known::SMALL_INTEGER | known::LARGE_INTEGER => self.add_integer(vm, key),
            known::FLOAT => self.add_float(vm.float(key)?, false),
            known::FRACTION => self.add_ratio(vm, key)?,
            known::SCALED_DECIMAL => match vm.field(key, 0)? {
                value if vm.shape_of(value)? == known::FRACTION => self.add_ratio(vm, value)?,
                value => self.add_integer(vm, value),
            },
            known::CHARACTER => self.part(CHARACTER, &(key.bits() >> 5).to_be_bytes()[1..]),
            known::LIST | known::EMPTY_LIST => {
                self.kind(LIST);
                let length = if key.is_object() { vm.memory.length(key)? } else { 0 };
                for index in 0..length.min(LONGEST) {
                    let element = vm.memory.element(key, index)?;
                    self.add(vm, element, rule)?;
                }
                self.kind(END);
            }
            _ => self.add_text(vm, key)?,
        }
        Ok(())
    }

    /// UTF-8 is in the order of code points. One more than each byte leaves zero for the end.
    fn add_text(&mut self, vm: &mut Vm, key: Oop) -> Result<(), Trap> {
        self.kind(TEXT);
        let text = crate::primitives::spelling(vm, key)?;
        if let Some(ascii) =
            Heap::of(&mut vm.memory).narrow(text).filter(|it| it.len() < LONGEST && it.is_ascii())
        {
            ascii.iter().for_each(|byte| self.push(byte + 1));
        } else if text.is_object() {
            for index in 0..vm.memory.length(text)?.min(LONGEST) {
                let character = vm.memory.element(text, index)?.as_character().ok_or(Trap::Fail)?;
                character.encode_utf8(&mut [0; 4]).bytes().for_each(|byte| self.push(byte + 1));
            }
        }
        self.push(END);
        Ok(())
    }

    fn add_integer(&mut self, vm: &mut Vm, key: Oop) {
        let Ok(whole) = vm.i64(key) else { return self.is_cut = true };
        let near = whole as f64;
        let floor = if near as i128 > whole.into() { near.next_down() } else { near };
        let excess = (i128::from(whole) - floor as i128) as u16;
        self.add_float(floor, excess > 0);
        if excess > 0 {
            self.add_unordered(&[&[0][..], &excess.to_be_bytes()].concat());
        }
    }

    fn add_ratio(&mut self, vm: &mut Vm, key: Oop) -> Result<(), Trap> {
        let parts = [vm.field(key, 0)?, vm.field(key, 1)?].map(Oop::as_int);
        let [Some(top), Some(bottom @ 1..)] = parts else {
            self.is_cut = true;
            return Ok(());
        };
        let near = f64::from(top) / f64::from(bottom);
        let error = near.mul_add(bottom.into(), -f64::from(top));
        self.add_float(if error > 0.0 { near.next_down() } else { near }, error != 0.0);
        if error != 0.0 {
            self.add_unordered(&[&[1][..], &top.to_be_bytes(), &bottom.to_be_bytes()].concat());
        }
        Ok(())
    }

    /// A number is the greatest Float that does not exceed it, and a bit for whether it is more. That is
    /// written seven bits to a byte, up to the last that is set.
    fn add_float(&mut self, floor: f64, is_more: bool) {
        if floor.is_nan() {
            return self.is_cut = true;
        }
        let size = floor.abs().to_bits();
        let ordered = if floor < 0.0 { (1 << 63) - size } else { 1 << 63 | size };
        let mut rest = u128::from(ordered) << 64 | u128::from(is_more) << 63;
        self.kind(NUMBER);
        loop {
            let group = (rest >> 121) as u8;
            rest <<= 7;
            self.push(group << 1 | u8::from(rest != 0));
            if rest == 0 {
                break;
            }
        }
    }

    /// These tell apart the numbers between two Floats, but do not order them.
    fn add_unordered(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.unordered |= 1 << self.length;
            self.push(byte);
        }
    }

    fn add_record(&mut self, vm: &mut Vm, key: Oop, shape: Oop) -> Result<(), Trap> {
        let Some((index, places)) = record_of(vm, shape)? else {
            self.is_cut = true;
            return Ok(());
        };
        let (kind, _, names) = RECORDS[index];
        self.kind(kind);
        for place in &places[..names.len()] {
            match vm.field(key, (*place).into())? {
                // A date's parts are small, and most keys are dates.
                part if names.len() > 1 => match part.as_int().and_then(|it| i16::try_from(it).ok()) {
                    Some(small) => {
                        (small as u16 ^ 0x8000).to_be_bytes().into_iter().for_each(|byte| self.push(byte))
                    }
                    None => self.is_cut = true,
                },
                part => self.add(vm, part, Rule::Less)?,
            }
        }
        Ok(())
    }

    fn part(&mut self, kind: u8, bytes: &[u8]) {
        self.kind(kind);
        bytes.iter().for_each(|&byte| self.push(byte));
    }

    fn kind(&mut self, kind: u8) {
        self.kinds |= 1 << self.length;
        self.push(kind);
    }

    #[inline(always)]
    fn push(&mut self, byte: u8) {
        self.is_cut |= self.length == LONGEST;
        if !self.is_cut {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
    }
}

/// Where each of some stored codes starts, and then where the last ends.
#[inline(always)]
pub fn offsets(codes: &[u8]) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(0), |&at| Some(at + 1 + usize::from(codes.get(at)? & !CUT)))
}

/// As a binary search answers, unless the codes cannot tell. `sought` is a `Code` as an object has it.
pub fn search(codes: &[u8], sought: &[u8]) -> Option<Result<usize, usize>> {
    let (mut starts, mut count) = ([0; 128], 0);
    for at in offsets(codes).take_while(|&at| at < codes.len()) {
        *starts.get_mut(count)? = at as u16;
        count += 1;
    }
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        match compare(&codes[starts[middle].into()..], sought)? {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle,
            Ordering::Equal => return Some(Ok(middle)),
        }
    }
    Some(Err(low))
}

/// The first of some stored codes, against one that is sought.
#[inline(always)]
fn compare(stored: &[u8], sought: &[u8]) -> Option<Ordering> {
    let (masks, sought) = sought.split_first_chunk::<{ Code::MASK_BYTES }>()?;
    let ((&length, stored), (&sought_length, sought)) = (stored.split_first()?, sought.split_first()?);
    let stored = stored.get(..usize::from(length & !CUT))?;
    let Some(place) = stored.iter().zip(sought).position(|(a, b)| a != b) else {
        return (length == sought_length && length & CUT == 0).then_some(Ordering::Equal);
    };
    let has = |mask: usize| masks.get(mask + place / 8).is_some_and(|bits| bits >> (place % 8) & 1 == 1);
    let suits_any = |kind: u8| matches!(kind, END | NIL | TOP);
    let (a, b) = (stored[place], sought[place]);
    (!has(8) && (!has(0) || suits_any(a) || suits_any(b))).then(|| a.cmp(&b))
}

fn has_released_order(vm: &mut Vm, shape: Oop) -> Result<bool, Trap> {
    let bit = 1 << shape.number();
    if vm.caches.orders.asked & bit == 0 {
        let is_released = vm.system().are_as_released(shape, &["<", "="])?;
        vm.caches.orders.asked |= bit;
        vm.caches.orders.released |= if is_released { bit } else { 0 };
    }
    Ok(vm.caches.orders.released & bit != 0)
}

/// Which of `RECORDS` has this shape now, and where its fields are.
fn record_of(vm: &mut Vm, shape: Oop) -> Result<Option<(usize, [u8; 3])>, Trap> {
    let orders = &vm.caches.orders;
    let met = orders
        .records
        .iter()
        .enumerate()
        .find_map(|(index, it)| Some((index, it.filter(|it| it.0 == shape)?.1)));
    if met.is_some() || orders.stranger == Some(shape) {
        return Ok(met);
    }
    let class = vm.field(shape, known::shape::CLASS)?;
    let name = vm.text_field(class, known::class::NAME)?;
    if let Some(index) = RECORDS.iter().position(|it| it.1 == name)
        && vm.system().base_global(&name)? == class
        && vm.field(class, known::class::SHAPE)? == shape
        && vm.system().are_as_released(shape, &["<", "="])?
    {
        let (fields, mut places) =
            (vm.field(shape, known::shape::FIELD_NAMES).and_then(|it| vm.texts(it))?, [0; 3]);
        for (place, wanted) in places.iter_mut().zip(RECORDS[index].2) {
            *place = fields.iter().position(|it| it == wanted).ok_or(Trap::Fail)? as u8;
        }
        vm.caches.orders.records[index] = Some((shape, places));
        return Ok(Some((index, places)));
    }
    vm.caches.orders.stranger = Some(shape);
    Ok(None)
}
