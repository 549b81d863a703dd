//! Objects and pages as bytes, in the image and in the spill file.
//!
//! An object is its shape (4 bytes), its number of fields (1), its storage with the immutable bit
//! on top (1), its length (4, if it has an array part), and then its body as it lies in memory. A
//! page is a bitmap of its objects, a bitmap of those that are stored apart, any watches on them,
//! and then the objects that are not apart.
//!
//! Decoding trusts nothing: whatever it accepts, the interpreter may use unchecked.

use crate::body::{
    FIRST_OBJECT_SHAPE, Header, MAX_FIELDS, MAX_INLINE_LENGTH, MAX_LENGTH, SEGMENT_LENGTH, SEGMENT_SHAPE,
    Storage,
};
use crate::number_set::{Bits, Page};
use crate::{Oop, Value};

const _: () = assert!(cfg!(target_endian = "little"), "bodies are stored as they lie in memory");

/// A larger body is always stored apart from its page.
pub const MAX_BODY_IN_PAGE: usize = 2048;
/// The most unused elements before a spine's first.
pub const MAX_FRONT: usize = 1 << 28;
const IMMUTABLE: u8 = 0x80;
/// Comes before each watcher's number. No object starts with it, since it is no shape.
const WATCH: [u8; 4] = [0; 4];

/// What is wrong with some bytes, as the end of a sentence.
pub type Fault = &'static str;

const CUT: Fault = "is malformed: it ends too soon";
const IMPOSSIBLE_SIZE: Fault = "holds an object of an impossible size";

/// One object, with the header that it gets in memory.
pub struct Object<'a> {
    pub shape: Oop,
    pub header: Header,
    pub body: &'a [u8],
    /// How many slots of the body hold oops.
    pub references: usize,
}

/// The number of each watcher, with the objects of one page that it watches.
pub type PageWatches = Vec<(u32, Bits)>;

pub struct PageRecord<'a> {
    page: Page,
    pub members: Bits,
    pub apart: Bits,
    pub watches: PageWatches,
    rest: &'a [u8],
}

impl<'a> Object<'a> {
    /// A record that is one object.
    pub fn decode_alone(mut bytes: &'a [u8]) -> Result<Object<'a>, Fault> {
        let object = Object::decode(&mut bytes)?;
        if bytes.is_empty() { Ok(object) } else { Err("is malformed: it is too long") }
    }

    /// Fails if the decoder would, so that nothing unreadable is ever written.
    #[inline(always)]
    pub fn encode(&self, out: &mut Vec<u8>) -> Result<(), Fault> {
        self.check_references()?;
        let Header { length, fields, storage, flags, .. } = self.header;
        let [a, b, c, d] = self.shape.bits().to_le_bytes();
        let immutable = if flags & Header::IMMUTABLE == 0 { 0 } else { IMMUTABLE };
        out.extend_from_slice(&[a, b, c, d, fields, storage.0 | immutable]);
        if storage != Storage::NONE {
            out.extend_from_slice(&length.to_le_bytes());
        }
        out.extend_from_slice(self.body);
        Ok(())
    }

    /// The oops in the body.
    #[inline]
    pub fn slots(&self) -> impl Iterator<Item = Oop> {
        words(&self.body[..self.references * 4]).map(Oop::from_bits)
    }

    /// In line, since building a header byte by byte in memory and reading it back stalls.
    #[inline(always)]
    fn decode(input: &mut &'a [u8]) -> Result<Object<'a>, Fault> {
        let object = Object::decode_unchecked(input)?;
        object.check_references().map(|()| object)
    }

    /// Enough to pass over it.
    #[inline(always)]
    fn decode_unchecked(input: &mut &'a [u8]) -> Result<Object<'a>, Fault> {
        let (&[a, b, c, d, fields, kind], mut rest) = input.split_first_chunk().ok_or(CUT)?;
        let (shape, storage) = (Oop::from_bits(u32::from_le_bytes([a, b, c, d])), Storage(kind & !IMMUTABLE));
        if fields as usize > MAX_FIELDS {
            return Err(IMPOSSIBLE_SIZE);
        }
        if !can_be_shape(shape) {
            return Err("holds an object with an impossible shape");
        }
        let (mut length, mut references, mut bytes) = (0, fields as usize, fields as usize * 4);
        if storage != Storage::NONE {
            let word;
            (word, rest) = rest.split_first_chunk().ok_or(CUT)?;
            length = u32::from_le_bytes(*word);
            let slots = array_slots(storage, length as usize, rest.get(bytes..).ok_or(CUT)?)?;
            bytes += slots * storage.width();
            references += if storage == Storage::OBJECTS || storage.is_segmented() { slots } else { 0 };
        }
        let body;
        (body, *input) = rest.split_at_checked(bytes).ok_or(CUT)?;
        let flags = Header::WATCHED | if kind & IMMUTABLE == 0 { 0 } else { Header::IMMUTABLE };
        let header = Header { length, fields, storage, size_class: 0, flags }.with_room(bytes);
        Ok(Object { shape, header, body, references })
    }

    #[inline(always)]
    fn check_references(&self) -> Result<(), Fault> {
        if self.slots().all(can_be_stored) { Ok(()) } else { Err("holds an impossible reference") }
    }
}

impl<'a> PageRecord<'a> {
    pub fn decode(page: Page, bytes: &'a [u8]) -> Result<PageRecord<'a>, Fault> {
        let (members, rest) = bytes.split_first_chunk().ok_or(CUT)?;
        let (apart, mut rest) = rest.split_first_chunk().ok_or(CUT)?;
        let (members, apart) = (Bits::from_bytes(members), Bits::from_bytes(apart));
        let forbidden =
            page == Page::ROOTS && (members.contains(0) || members.contains(SEGMENT_SHAPE.number()));
        if forbidden || !(apart - members).is_empty() {
            return Err("lists an impossible object");
        }
        let mut watches = Vec::new();
        while let Some(after) = rest.strip_prefix(&WATCH) {
            let (&[a, b, c, d, count], after) = after.split_first_chunk().ok_or(CUT)?;
            let (watcher, objects) =
                (u32::from_le_bytes([a, b, c, d]), after.first_chunk().map(Bits::from_bytes));
            if watcher >= Oop::YOUNG_START / 8 {
                return Err("lists an impossible watcher");
            }
            let places;
            (places, rest) = after.split_at_checked(Bits::BYTES.min(count.into())).ok_or(CUT)?;
            let listed = || places.iter().map(|&place| u32::from(place)).collect();
            watches.push((watcher, objects.filter(|_| places.len() == Bits::BYTES).unwrap_or_else(listed)));
        }
        Ok(PageRecord { page, members, apart, watches, rest })
    }

    /// The objects that are not apart must follow, in order.
    pub fn begin(members: Bits, apart: Bits, watches: &[(u32, Bits)], out: &mut Vec<u8>) {
        out.clear();
        members.append_to(out);
        apart.append_to(out);
        for &(watcher, objects) in watches {
            let count = Bits::BYTES.min(objects.count() as usize);
            out.extend(WATCH.into_iter().chain(watcher.to_le_bytes()).chain([count as u8]));
            match count {
                Bits::BYTES => objects.append_to(out),
                _ => out.extend(Page::ROOTS.objects(objects).map(|oop| oop.number() as u8)),
            }
        }
    }

    /// One object, if it is here and not apart.
    pub fn object(&self, wanted: Oop) -> Result<Option<Object<'a>>, Fault> {
        let (here, mut rest) = (self.members - self.apart, self.rest);
        if !here.contains(wanted.number()) {
            return Ok(None);
        }
        for _ in self.page.objects(here).take_while(|&oop| oop != wanted) {
            Object::decode_unchecked(&mut rest)?;
        }
        Object::decode(&mut rest).map(Some)
    }

    /// The objects that are not apart. Nothing after a fault means anything.
    #[inline(always)]
    pub fn objects(&self) -> impl Iterator<Item = Result<(Oop, Object<'a>), Fault>> {
        let mut rest = self.rest;
        self.page.objects(self.members - self.apart).map(
            #[inline(always)]
            move |oop| Ok((oop, Object::decode(&mut rest)?)),
        )
    }
}

#[inline(always)]
pub fn can_be_shape(oop: Oop) -> bool {
    oop.is_object() && !oop.is_young() && oop.number() >= FIRST_OBJECT_SHAPE
}

/// How many elements, or slots of a spine, an array part at the start of `bytes` has.
#[inline(always)]
fn array_slots(storage: Storage, length: usize, bytes: &[u8]) -> Result<usize, Fault> {
    match storage {
        Storage::OBJECTS | Storage::BYTES | Storage::NARROW if length <= MAX_INLINE_LENGTH => Ok(length),
        _ => rare_array_slots(storage, length, bytes),
    }
}

#[cold]
fn rare_array_slots(storage: Storage, length: usize, bytes: &[u8]) -> Result<usize, Fault> {
    const IMPOSSIBLE_SPINE: Fault = "holds an impossible spine";
    match storage {
        Storage::WIDE if length <= MAX_INLINE_LENGTH => {
            let valid = words(bytes).take(length).all(|scalar| char::from_u32(scalar).is_some());
            valid.then_some(length).ok_or("holds an impossible character")
        }
        Storage::SEGMENTED_OBJECTS | Storage::SEGMENTED_BYTES | Storage::SEGMENTED_CHARACTERS
            if length <= MAX_LENGTH =>
        {
            let mut slots = words(bytes).map(Oop::from_bits);
            let front = slots.next().ok_or(CUT)?.as_int().map(|front| front as usize);
            let front = front.filter(|&front| front <= MAX_FRONT).ok_or(IMPOSSIBLE_SPINE)?;
            let segments = (front + length).div_ceil(SEGMENT_LENGTH);
            let valid = slots.take(segments).all(|slot| slot.is_object() || slot.is_nil());
            valid.then_some(1 + segments).ok_or(IMPOSSIBLE_SPINE)
        }
        _ => Err(IMPOSSIBLE_SIZE),
    }
}

#[inline(always)]
fn can_be_stored(oop: Oop) -> bool {
    if oop.is_object() {
        oop.bits() != 0 && !oop.is_young() && oop != SEGMENT_SHAPE
    } else {
        oop.bits() & 3 != 0 || oop.is_nil() || is_lasting_intrinsic(oop)
    }
}

#[inline(never)]
fn is_lasting_intrinsic(oop: Oop) -> bool {
    !matches!(oop.value(), Value::Block(_) | Value::Invalid)
}

#[inline]
fn words(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().map(|word| u32::from_le_bytes(*word))
}
