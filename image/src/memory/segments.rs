//! Long array parts. The object's body is a spine, and the elements are in hidden old objects
//! that are faulted, marked and saved one by one.
//!
//! A nil slot stands for a segment of blanks. Elements before the front and after the end are
//! kept blank, so that they hold nothing alive and growing has nothing to clear.

use std::ops::Range;

use super::Memory;
use super::elements::{byte_range, needs_widening};
use super::space::Place;
use crate::body::{Header, MAX_INLINE_LENGTH, SEGMENT_LENGTH, SEGMENT_SHAPE, Storage};
use crate::encoding::MAX_FRONT;
use crate::{Layout, Oop, Result};

/// Elements that lie in one segment.
struct Run {
    /// The spine's slot for the segment.
    slot: usize,
    within: Range<usize>,
}

/// Bytes that lie together in one body.
struct Piece {
    segment: Option<Oop>,
    place: Place,
    bytes: Range<usize>,
}

impl Memory {
    #[inline]
    pub(super) fn segmented_element(&mut self, spine: Place, index: usize) -> Result<Oop> {
        let run = self.run(spine, index..index + 1);
        Ok(match self.segment(spine, run.slot)? {
            // Without the header in its address, the element is fetched while that is checked.
            Some((_, place)) if self.space.header(spine).storage == Storage::SEGMENTED_OBJECTS => {
                self.space.slot(place, run.within.start)
            }
            Some((_, place)) => self.space.element(place, run.within.start),
            None => self.space.header(spine).storage.kind().blank(),
        })
    }

    pub(super) fn set_segmented_element(
        &mut self,
        oop: Oop,
        spine: Place,
        index: usize,
        value: Oop,
    ) -> Result<()> {
        let run = self.run(spine, index..index + 1);
        let (segment, place) = self.segment_to_hold(oop, spine, run.slot, &[value])?;
        self.touch_slot(oop, segment, place, run.within.start, value);
        self.space.write(place, run.within.start, &[value]);
        Ok(())
    }

    /// Whether the last segment has room for another element.
    pub(super) fn has_spare_element(&self, spine: Place) -> bool {
        let length = self.space.header(spine).length as usize;
        !(self.space.front(spine) + length).is_multiple_of(SEGMENT_LENGTH) && length < crate::body::MAX_LENGTH
    }

    pub(super) fn read_segments(
        &mut self,
        spine: Place,
        mut range: Range<usize>,
        out: &mut Vec<Oop>,
    ) -> Result<()> {
        let blank = self.space.header(spine).storage.kind().blank();
        while let Some(run) = self.next_run(spine, &mut range) {
            match self.segment(spine, run.slot)? {
                Some((segment, place)) => {
                    self.space.read(place, run.within.clone(), out);
                    self.finish_run(segment, &run);
                }
                None => out.resize(out.len() + run.within.len(), blank),
            }
        }
        Ok(())
    }

    pub(super) fn write_segments(
        &mut self,
        oop: Oop,
        spine: Place,
        at: usize,
        mut values: &[Oop],
    ) -> Result<()> {
        let blank = self.space.header(spine).storage.kind().blank();
        let mut range = at..at + values.len();
        while let Some(run) = self.next_run(spine, &mut range) {
            let part;
            (part, values) = values.split_at(run.within.len());
            if self.space.slot(spine, run.slot).is_nil() && part.iter().all(|&value| value == blank) {
                continue;
            }
            let (segment, place) = self.segment_to_hold(oop, spine, run.slot, part)?;
            self.touch_segment(oop, segment, place, part);
            self.space.write(place, run.within.start, part);
            self.finish_run(segment, &run);
        }
        Ok(())
    }

    /// All the elements, if they are in segments that hold a byte for each.
    pub(super) fn narrow_segments(&mut self, oop: Oop) -> Result<Option<Vec<u8>>> {
        let spine = self.resident(oop)?;
        let (header, mut bytes) = (self.space.header(spine), Vec::new());
        if !matches!(header.storage, Storage::SEGMENTED_BYTES | Storage::SEGMENTED_CHARACTERS) {
            return Ok(None);
        }
        let mut range = 0..header.length as usize;
        bytes.try_reserve_exact(range.len()).map_err(|_| crate::Error::OutOfMemory)?;
        while let Some(run) = self.next_run(spine, &mut range) {
            match self.segment(spine, run.slot)? {
                Some((_, place)) if self.space.header(place).storage.width() > 1 => return Ok(None),
                Some((segment, place)) => {
                    bytes.extend_from_slice(self.space.bytes(place, run.within.clone()));
                    self.finish_run(segment, &run);
                }
                None => bytes.resize(bytes.len() + run.within.len(), 0),
            }
        }
        Ok(Some(bytes))
    }

    /// Gives a new, long array of bytes or characters its elements.
    pub(super) fn fill_segments(&mut self, oop: Oop, bytes: &[u8]) -> Result<()> {
        for (index, part) in bytes.chunks(SEGMENT_LENGTH).enumerate() {
            if part.iter().any(|&byte| byte != 0)
                && let Some(piece) = self.byte_piece(oop, index * SEGMENT_LENGTH, part.len(), true)?
            {
                self.space.bytes_mut(piece.place, piece.bytes).copy_from_slice(part);
                piece.segment.inspect(|&segment| self.shed_segment(segment));
            }
        }
        Ok(())
    }

    /// Copies between two arrays of one kind for as long as both hold a byte for each element, and
    /// answers how many elements that was.
    pub(super) fn copy_bytes_by_segment(
        &mut self,
        from: Oop,
        range: Range<usize>,
        to: Oop,
        at: usize,
    ) -> Result<usize> {
        let mut done = 0;
        while done < range.len() {
            let left = range.len() - done;
            let Some(source) = self.byte_piece(from, range.start + done, left, false)? else { break };
            let Some(target) = self.byte_piece(to, at + done, source.bytes.len(), true)? else { break };
            let count = target.bytes.len();
            self.space.copy(
                source.place,
                source.bytes.start..source.bytes.start + count,
                target.place,
                target.bytes.start,
            );
            for piece in [source, target].into_iter().filter(|it| it.bytes.start + count == SEGMENT_LENGTH) {
                piece.segment.inspect(|&segment| self.shed_segment(segment));
            }
            done += count;
        }
        Ok(done)
    }

    /// Where up to `count` elements from `index` lie together, if they are a byte each.
    fn byte_piece(&mut self, oop: Oop, index: usize, count: usize, to_write: bool) -> Result<Option<Piece>> {
        let place = self.resident(oop)?;
        let header = self.space.header(place);
        let piece = match header.storage {
            Storage::BYTES | Storage::NARROW => {
                let place = if to_write { self.writable(oop)? } else { place };
                Piece { segment: None, place, bytes: byte_range(header, index..index + count) }
            }
            Storage::SEGMENTED_BYTES | Storage::SEGMENTED_CHARACTERS => {
                let run = self.run(place, index..index + count);
                let found = match to_write {
                    true => Some(self.segment_to_hold(oop, place, run.slot, &[])?),
                    false => self.segment(place, run.slot)?,
                };
                let Some((segment, place)) = found else { return Ok(None) };
                if to_write {
                    self.touch_segment(oop, segment, place, &[]);
                }
                Piece { segment: Some(segment), place, bytes: run.within }
            }
            _ => return Ok(None),
        };
        Ok((self.space.header(piece.place).storage.width() == 1).then_some(piece))
    }

    /// The spine has been touched.
    pub(super) fn blank_segments(&mut self, oop: Oop, spine: Place, mut range: Range<usize>) -> Result<()> {
        while let Some(run) = self.next_run(spine, &mut range) {
            if run.within.len() == SEGMENT_LENGTH {
                self.space.set_slot(spine, run.slot, Oop::NIL);
            } else if let Some((segment, place)) = self.segment(spine, run.slot)? {
                self.touch_segment(oop, segment, place, &[]);
                self.space.blank(place, run.within);
            }
        }
        Ok(())
    }

    /// Resizes a touched object that is in segments now, or must be afterwards.
    pub(super) fn resize_segmented(&mut self, oop: Oop, place: Place, length: usize) -> Result<()> {
        let header = self.space.header(place);
        if length > header.length as usize {
            self.check_length(header.storage.kind(), length)?;
        }
        if !header.storage.is_segmented() || length <= MAX_INLINE_LENGTH / 2 {
            return self.change_form(oop, place, length);
        }
        self.blank_segments(oop, place, length..header.length as usize)?;
        self.set_extent(oop, place, 0, self.space.front(place), length)
    }

    pub(super) fn grow_front(&mut self, oop: Oop, spine: Place, count: usize) -> Result<()> {
        let header = self.space.header(spine);
        let (front, length) = (self.space.front(spine), header.length as usize + count);
        self.check_length(header.storage.kind(), length)?;
        // Spare slots in proportion to the length make this constant time, amortised.
        let spare = (length / 2).min(MAX_FRONT / 2);
        let added = if count <= front { 0 } else { (count - front + spare).div_ceil(SEGMENT_LENGTH) };
        self.set_extent(oop, spine, added as isize, front + added * SEGMENT_LENGTH - count, length)
    }

    pub(super) fn shrink_front(&mut self, oop: Oop, spine: Place, count: usize) -> Result<()> {
        self.blank_segments(oop, spine, 0..count)?;
        let before = self.space.front(spine);
        let (front, length) = (before + count, self.space.header(spine).length as usize - count);
        let first = self.space.header(spine).fields as usize + 1;
        self.space
            .slots_mut(spine, first + before / SEGMENT_LENGTH..first + front / SEGMENT_LENGTH)
            .fill(Oop::NIL);
        let dropped = if front > length.min(MAX_FRONT) { front / SEGMENT_LENGTH } else { 0 };
        self.set_extent(oop, spine, -(dropped as isize), front - dropped * SEGMENT_LENGTH, length)?;
        if length <= MAX_INLINE_LENGTH / 2 { self.resize(oop, length) } else { Ok(()) }
    }

    /// Gives a young or touched spine segments of its own.
    pub(super) fn unshare_segments(&mut self, oop: Oop, spine: Place) -> Result<()> {
        let mut values = Vec::new();
        for slot in self.space.header(spine).fields as usize + 1..self.space.reference_count(spine) {
            let Some((original, from)) = self.segment(spine, slot)? else { continue };
            let header = Header { flags: Header::WATCHED, ..self.space.header(from) };
            let (segment, to) = self.new_old_object(SEGMENT_SHAPE, header)?;
            self.space.copy(from, 0..self.space.used_bytes(from), to, 0);
            values.clear();
            values.extend_from_slice(self.space.slots(to, 0..self.space.reference_count(to)));
            self.touch_segment(oop, segment, to, &values);
            self.space.set_slot(spine, slot, segment);
            self.shed_segment(original);
            self.shed_segment(segment);
        }
        Ok(())
    }

    /// Moves the spine's slots along by `shift`, and sets its front and length.
    fn set_extent(
        &mut self,
        oop: Oop,
        spine: Place,
        shift: isize,
        front: usize,
        length: usize,
    ) -> Result<()> {
        let first = self.space.header(spine).fields as usize + 1;
        let (had, end) =
            (self.space.reference_count(spine), first + (front + length).div_ceil(SEGMENT_LENGTH));
        let spine = self.make_room(oop, spine, end * 4)?;
        let moved_end = had.saturating_add_signed(shift).min(end);
        if shift != 0 {
            let (from, to) = (first + (-shift).max(0) as usize, first + shift.max(0) as usize);
            self.space.copy(spine, from * 4..(from + moved_end - to) * 4, spine, to * 4);
            self.space.slots_mut(spine, first..to).fill(Oop::NIL);
        }
        self.space.slots_mut(spine, moved_end..end).fill(Oop::NIL);
        self.space.set_slot(spine, first - 1, Oop::small(front as i32));
        self.space.header_mut(spine).length = length as u32;
        Ok(())
    }

    /// From inline to segments or back. The new form is built aside, so that a failure loses nothing.
    fn change_form(&mut self, oop: Oop, place: Place, length: usize) -> Result<()> {
        let header = self.space.header(place);
        let mut kept = Vec::new();
        self.read_elements(oop, 0..length.min(header.length as usize), &mut kept)?;
        let shape = self.shape(oop)?;
        let other =
            self.allocate(shape, Layout { fields: header.fields, array: header.storage.kind() }, length)?;
        self.set_elements(other, 0, &kept)?;
        let to = self.resident(other)?;
        self.space.copy(place, 0..header.array_start(), to, 0);
        self.exchange(oop, other)
    }

    #[inline]
    fn run(&self, spine: Place, range: Range<usize>) -> Run {
        let position = self.space.front(spine) + range.start;
        let start = position % SEGMENT_LENGTH;
        let slot = self.space.header(spine).fields as usize + 1 + position / SEGMENT_LENGTH;
        Run { slot, within: start..SEGMENT_LENGTH.min(start + range.len()) }
    }

    fn next_run(&self, spine: Place, range: &mut Range<usize>) -> Option<Run> {
        let run = (range.start < range.end).then(|| self.run(spine, range.clone()))?;
        range.start += run.within.len();
        Some(run)
    }

    /// A long pass has no safe point in it, so it lets go of each segment that it has gone through.
    fn finish_run(&mut self, segment: Oop, run: &Run) {
        if run.within.end == SEGMENT_LENGTH {
            self.shed_segment(segment);
        }
    }

    #[inline]
    fn segment(&mut self, spine: Place, slot: usize) -> Result<Option<(Oop, Place)>> {
        let segment = self.space.slot(spine, slot);
        if segment.is_nil() {
            return Ok(None);
        }
        let place = self.resident(segment)?;
        let header = self.space.header(place);
        let fits = self.space.entry(segment).shape == SEGMENT_SHAPE
            && header.length as usize == SEGMENT_LENGTH
            && header.fields == 0
            && Storage::segmented(header.storage.kind()) == self.space.header(spine).storage
            && !header.storage.is_segmented();
        if fits { Ok(Some((segment, place))) } else { Err(self.not_a_segment(segment)) }
    }

    #[cold]
    fn not_a_segment(&self, oop: Oop) -> crate::Error {
        self.damaged(format!("{oop:?} is not the piece of an array that it should be"))
    }

    /// The segment in `slot`, made or widened as `values` need.
    #[inline]
    fn segment_to_hold(
        &mut self,
        oop: Oop,
        spine: Place,
        slot: usize,
        values: &[Oop],
    ) -> Result<(Oop, Place)> {
        let (segment, place) = match self.segment(spine, slot)? {
            Some(found) => found,
            None => self.add_segment(oop, spine, slot)?,
        };
        let widen = needs_widening(self.space.header(place).storage, values);
        Ok((segment, if widen { self.widen(segment, place)? } else { place }))
    }

    #[cold]
    fn add_segment(&mut self, oop: Oop, spine: Place, slot: usize) -> Result<(Oop, Place)> {
        let layout = Layout { fields: 0, array: self.space.header(spine).storage.kind() };
        let header = Header { flags: Header::WATCHED, ..Memory::header_for(layout, SEGMENT_LENGTH) };
        let (segment, place) = self.new_old_object(SEGMENT_SHAPE, header)?;
        self.blank_body(place);
        self.touch(oop, spine);
        self.space.set_slot(spine, slot, segment);
        Ok((segment, place))
    }
}
