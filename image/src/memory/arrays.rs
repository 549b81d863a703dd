//! Array parts as a program sees them, inline or in segments. Indexes start at 0.

use std::borrow::Cow;
use std::ops::Range;

use super::Memory;
use super::elements::{byte_range, needs_widening};
use super::space::Place;
use crate::body::{Header, MAX_INLINE_LENGTH, SEGMENT_LENGTH, Storage};
use crate::{ArrayKind, Error, Oop, Result};

impl Memory {
    /// Bytes come as SmallIntegers, and characters as Characters.
    #[inline]
    pub fn element(&mut self, oop: Oop, index: usize) -> Result<Oop> {
        let place = self.resident(oop)?;
        let header = self.space.header(place);
        span(header, index, 1)?;
        if header.storage.is_segmented() {
            return self.segmented_element(place, index);
        }
        Ok(self.space.element(place, index))
    }

    #[inline]
    pub fn set_element(&mut self, oop: Oop, index: usize, value: Oop) -> Result<()> {
        let (place, header) = self.checked_for_writing(oop, index, &[value])?;
        if header.storage.is_segmented() {
            return self.set_segmented_element(oop, place, index, value);
        }
        self.write_inline(oop, index, &[value])
    }

    /// Overwrites elements from `at` on.
    pub fn set_elements(&mut self, oop: Oop, at: usize, values: &[Oop]) -> Result<()> {
        let (place, header) = self.checked_for_writing(oop, at, values)?;
        if header.storage.is_segmented() {
            return self.write_segments(oop, place, at, values);
        }
        self.write_inline(oop, at, values)
    }

    /// Appends, in amortised constant time.
    pub fn push(&mut self, oop: Oop, value: Oop) -> Result<()> {
        let place = self.writable(oop)?;
        let header = self.space.header(place);
        if !header.storage.kind().admits(value) {
            return Err(Error::WrongElement);
        }
        let length = header.length as usize;
        if header.storage.is_segmented() && self.has_spare_element(place) {
            self.set_segmented_element(oop, place, length, value)?;
            self.space.header_mut(place).length += 1;
            return Ok(());
        }
        self.resize(oop, length + 1)?;
        self.set_element(oop, length, value)
    }

    /// Grows, with blank elements, or shrinks at the end.
    pub fn resize(&mut self, oop: Oop, length: usize) -> Result<()> {
        let place = self.writable(oop)?;
        let header = self.space.header(place);
        span(header, 0, 0)?;
        if header.storage.is_segmented() || length > MAX_INLINE_LENGTH {
            return self.resize_segmented(oop, place, length);
        }
        let place = self.make_room(oop, place, byte_range(header, 0..length).end)?;
        self.space.header_mut(place).length = length as u32;
        self.space.blank(place, length.min(header.length as usize)..length);
        Ok(())
    }

    /// Replaces `remove` elements at `at` by `insert` blank ones. In segments, the shorter side moves.
    pub fn splice(&mut self, oop: Oop, at: usize, remove: usize, insert: usize) -> Result<()> {
        let place = self.writable(oop)?;
        let header = self.space.header(place);
        let tail = header.length as usize - span(header, at, remove)?.end;
        let length = insert.checked_add(at + tail).ok_or(Error::TooLarge)?;
        let by_front = header.storage.is_segmented() && at < tail;
        if insert > remove && by_front {
            self.grow_front(oop, place, insert - remove)?;
            self.copy_elements(oop, insert - remove, oop, 0, at)?;
        } else if insert > remove {
            self.resize(oop, length)?;
            self.copy_elements(oop, at + remove, oop, at + insert, tail)?;
        } else if insert < remove && by_front {
            self.copy_elements(oop, 0, oop, remove - insert, at)?;
            self.shrink_front(oop, place, remove - insert)?;
        } else if insert < remove {
            self.copy_elements(oop, at + remove, oop, at + insert, tail)?;
            self.resize(oop, length)?;
        }
        let place = self.resident(oop)?;
        if self.space.header(place).storage.is_segmented() {
            return self.blank_segments(oop, place, at..at + insert);
        }
        self.space.blank(place, at..at + insert);
        Ok(())
    }

    /// The ranges may overlap, and the kinds may differ if every element fits.
    pub fn copy_elements(&mut self, from: Oop, start: usize, to: Oop, at: usize, count: usize) -> Result<()> {
        let source = self.resident(from)?;
        let (_, into) = self.checked_for_writing(to, 0, &[])?;
        let header = self.space.header(source);
        let (range, target) = (span(header, start, count)?, span(into, at, count)?);
        if header.storage == into.storage && !header.storage.is_segmented() {
            let place = self.writable(to)?;
            self.space.copy(source, byte_range(header, range), place, byte_range(into, target).start);
            return Ok(());
        }
        let kind = into.storage.kind();
        if kind != header.storage.kind() && kind != ArrayKind::Objects {
            self.each_run(from, range.clone(), |run| run.iter().all(|&value| kind.admits(value)))?;
        }
        // So few go one by one, which needs no buffer and opens the segment for the next few.
        if count <= 16 && from != to {
            return range.zip(target).try_for_each(|(index, at)| {
                let value = self.element(from, index)?;
                self.set_element(to, at, value)
            });
        }
        let same_kind = from != to && kind == header.storage.kind();
        let done = if same_kind { self.copy_bytes_by_segment(from, range, to, at)? } else { 0 };
        let (start, at, count) = (start + done, at + done, count - done);
        let (runs, mut run) = (count.div_ceil(SEGMENT_LENGTH), Vec::new());
        for index in 0..runs {
            let done = SEGMENT_LENGTH * if at > start { runs - 1 - index } else { index };
            run.clear();
            self.read_elements(from, start + done..start + count.min(done + SEGMENT_LENGTH), &mut run)?;
            self.set_elements(to, at + done, &run)?;
        }
        Ok(())
    }

    pub fn elements(&mut self, oop: Oop) -> Result<Vec<Oop>> {
        let length = self.length(oop)?;
        let mut elements = Vec::new();
        elements.try_reserve_exact(length).map_err(|_| Error::OutOfMemory)?;
        self.read_elements(oop, 0..length, &mut elements)?;
        Ok(elements)
    }

    /// The elements, which must all be bytes or characters below 256.
    pub fn bytes(&mut self, oop: Oop) -> Result<Cow<'_, [u8]>> {
        let length = self.length(oop)?;
        if self.narrow(oop).is_some() {
            return Ok(Cow::Borrowed(self.narrow(oop).unwrap_or_default()));
        }
        if let Some(bytes) = self.narrow_segments(oop)? {
            return Ok(Cow::Owned(bytes));
        }
        let mut bytes = Vec::new();
        let code = |value: Oop| value.as_int().or(value.as_character().map(|c| c as i32));
        self.each_run(oop, 0..length, |run| {
            run.iter()
                .all(|&value| code(value).and_then(|n| n.try_into().ok()).map(|b| bytes.push(b)).is_some())
        })?;
        Ok(Cow::Owned(bytes))
    }

    /// The elements, which must all be characters.
    pub fn text(&mut self, oop: Oop) -> Result<String> {
        let header = self.header(oop)?;
        if header.storage == Storage::NARROW
            && let Some(bytes) = self.narrow(oop)
        {
            return Ok(latin_1(bytes.to_vec()));
        }
        let mut text = String::new();
        if header.storage == Storage::SEGMENTED_CHARACTERS
            && let Some(bytes) = self.narrow_segments(oop)?
        {
            return Ok(latin_1(bytes));
        }
        self.each_run(oop, 0..header.length as usize, |run| {
            run.iter().all(|value| value.as_character().map(|c| text.push(c)).is_some())
        })?;
        Ok(text)
    }

    /// The array part, if it is resident, inline and a byte for each element.
    #[inline]
    pub fn narrow(&self, oop: Oop) -> Option<&[u8]> {
        let place = self.space.place(oop).filter(|_| oop.is_object())?;
        let header = self.space.header(place);
        matches!(header.storage, Storage::BYTES | Storage::NARROW)
            .then(|| self.space.bytes(place, byte_range(header, 0..header.length as usize)))
    }

    /// Moves narrow characters to a body that can hold any.
    #[cold]
    pub(super) fn widen(&mut self, oop: Oop, place: Place) -> Result<Place> {
        let header = Header { storage: Storage::WIDE, ..self.space.header(place) };
        let all = 0..header.length as usize;
        let wide = self.new_body(oop, header.with_room(byte_range(header, all.clone()).end))?;
        let mut characters = Vec::new();
        self.space.read(place, all, &mut characters);
        self.space.copy(place, 0..header.array_start(), wide, 0);
        self.space.write(wide, 0, &characters);
        self.replace_body(oop, wide);
        Ok(wide)
    }

    pub(super) fn read_elements(&mut self, oop: Oop, range: Range<usize>, out: &mut Vec<Oop>) -> Result<()> {
        let place = self.resident(oop)?;
        if self.space.header(place).storage.is_segmented() {
            return self.read_segments(place, range, out);
        }
        self.space.read(place, range, out);
        Ok(())
    }

    /// Shows the elements to `accept` a run at a time. If it refuses one, that is `WrongElement`.
    fn each_run(
        &mut self,
        oop: Oop,
        range: Range<usize>,
        mut accept: impl FnMut(&[Oop]) -> bool,
    ) -> Result<()> {
        let mut run = Vec::new();
        for start in range.clone().step_by(SEGMENT_LENGTH) {
            run.clear();
            self.read_elements(oop, start..range.end.min(start + SEGMENT_LENGTH), &mut run)?;
            if !accept(&run) {
                return Err(Error::WrongElement);
            }
        }
        Ok(())
    }

    /// Leaves the barrier to the caller, since a write to a segment does not change its spine.
    #[inline(always)]
    fn checked_for_writing(&mut self, oop: Oop, at: usize, values: &[Oop]) -> Result<(Place, Header)> {
        let place = self.resident(oop)?;
        let header = self.space.header(place);
        if header.flags & Header::IMMUTABLE != 0 {
            return Err(Error::Immutable);
        }
        span(header, at, values.len())?;
        let kind = header.storage.kind();
        if values.iter().all(|&value| kind.admits(value)) {
            Ok((place, header))
        } else {
            Err(Error::WrongElement)
        }
    }

    #[inline(always)]
    fn write_inline(&mut self, oop: Oop, at: usize, values: &[Oop]) -> Result<()> {
        let mut place = self.writable(oop)?;
        if needs_widening(self.space.header(place).storage, values) {
            place = self.widen(oop, place)?;
        }
        self.space.write(place, at, values);
        Ok(())
    }
}

/// The range of `count` elements from `start`, if the object has them.
#[inline(always)]
fn span(header: Header, start: usize, count: usize) -> Result<Range<usize>> {
    if header.storage == Storage::NONE {
        return Err(Error::WrongElement);
    }
    match start.checked_add(count) {
        Some(end) if end <= header.length as usize => Ok(start..end),
        _ => Err(Error::OutOfBounds),
    }
}

fn latin_1(bytes: Vec<u8>) -> String {
    if bytes.is_ascii() {
        return String::from_utf8(bytes).unwrap_or_default();
    }
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 8);
    text.extend(bytes.into_iter().map(char::from));
    text
}
