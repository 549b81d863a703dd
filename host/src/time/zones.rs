//! The rules of time zones. An operand names a zone with a string, or the local one with nil.
//!
//! Times are counts of seconds from 1970: in UTC for an instant, and on the zone's own clocks for a
//! reading. A reading's *lead* is what to take from it to get the instant. That is the zone's offset,
//! unless the clocks skipped the reading.

use jiff::Timestamp;
use jiff::tz::{self, AmbiguousOffset, Offset, TimeZone, TimeZoneDatabase};
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, invalid};

/// The seconds in 400 years, after which dates fall on the same days of the week again.
const CYCLE: i64 = 146_097 * 86_400;

#[derive(Default)]
pub(super) struct Zones {
    /// Stands for the local zone once the system has failed to give it.
    substitute: Option<TimeZone>,
}

impl Zones {
    pub fn get(&mut self, cx: &mut Context, name: Oop) -> Result<TimeZone, Trap> {
        if name.is_nil() { Ok(self.local(cx)) } else { named(&cx.text(name)?) }
    }

    /// Seconds east of UTC at an instant.
    pub fn offset_at(&mut self, cx: &mut Context, zone: Oop, instant: Oop) -> Outcome {
        Ok(Oop::small(self.get(cx, zone)?.to_offset(timestamp(cx, instant)?).seconds()))
    }

    /// A reading that comes twice means the first. One that is skipped moves on by the gap's length.
    pub fn lead_of_clock(&mut self, cx: &mut Context, zone: Oop, reading: Oop) -> Outcome {
        Ok(Oop::small(offset_before(offsets_for(&self.get(cx, zone)?, timestamp(cx, reading)?)).seconds()))
    }

    /// A day whose midnight is skipped starts as the gap ends, even if that began the evening before.
    pub fn lead_of_midnight(&mut self, cx: &mut Context, zone: Oop, reading: Oop) -> Outcome {
        let (zone, reading) = (self.get(cx, zone)?, timestamp(cx, reading)?);
        let offsets = offsets_for(&zone, reading);
        let AmbiguousOffset::Gap { after, .. } = offsets else {
            return Ok(Oop::small(offset_before(offsets).seconds()));
        };
        let earlier = after.to_timestamp(Offset::UTC.to_datetime(reading)).map_err(|_| Trap::Fail)?;
        let change = zone.following(earlier).next().ok_or(Trap::Fail)?;
        cx.new_i64(reading.as_second() - change.timestamp().as_second())
    }

    fn local(&mut self, cx: &mut Context) -> TimeZone {
        if let Some(zone) = &self.substitute {
            return zone.clone();
        }
        TimeZone::try_system().unwrap_or_else(|_| self.substitute.insert(substitute(cx)).clone())
    }
}

/// A machine that names no zone at all keeps UTC, and needs no warning.
fn substitute(cx: &mut Context) -> TimeZone {
    let Some(name) = std::env::var_os("TZ") else { return TimeZone::UTC };
    let name = name.to_string_lossy();
    named(name.trim_start_matches(':')).unwrap_or_else(|_| {
        cx.console.warn(&format!("TZ names the unknown time zone '{name}', so local times are in UTC"));
        TimeZone::UTC
    })
}

/// The machine's rules are likely to be the newer, but it may have only some zones, or none.
pub(super) fn named(name: &str) -> Result<TimeZone, Trap> {
    let found = tz::db().get(name).or_else(|_| TimeZoneDatabase::bundled().get(name));
    found.ok().filter(|zone| !zone.is_unknown()).ok_or_else(|| {
        let text = format!("{} is not a time zone such as 'Europe/Oslo' or 'UTC'", super::text::quoted(name));
        invalid(text)
    })
}

/// A zone's name as the database spells it.
pub(super) fn proper_name(cx: &mut Context, name: Oop) -> Outcome {
    let name = cx.text(name)?;
    cx.new_string(named(&name)?.iana_name().unwrap_or(&name))
}

/// Jiff's years end at 9999. A time beyond them moves by whole cycles to one that has the same rules.
fn timestamp(cx: &mut Context, seconds: Oop) -> Result<Timestamp, Trap> {
    let seconds = cx.i64(seconds)?;
    Timestamp::from_second(seconds % CYCLE + (seconds / CYCLE).clamp(-10, 10) * CYCLE).map_err(|_| Trap::Fail)
}

fn offsets_for(zone: &TimeZone, reading: Timestamp) -> AmbiguousOffset {
    zone.to_ambiguous_timestamp(Offset::UTC.to_datetime(reading)).offset()
}

fn offset_before(offsets: AmbiguousOffset) -> Offset {
    match offsets {
        AmbiguousOffset::Unambiguous { offset } => offset,
        AmbiguousOffset::Gap { before, .. } | AmbiguousOffset::Fold { before, .. } => before,
    }
}
