//! Dates and times as text: ISO 8601, and strftime patterns.
//!
//! Both ways, a time is a list of six: year, month, day, nanoseconds since midnight, seconds east of
//! UTC, and the zone's name. What is not known is nil.

use std::fmt::Display;

use jiff::civil::{Date, DateTime, Time};
use jiff::fmt::strtime::{BrokenDownTime, Config, PosixCustom};
use jiff::fmt::temporal::{Pieces, PiecesOffset, TimeZoneAnnotationKind};
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Timestamp};
use tool_image::Oop;
use tool_system::{Trap, Values};

use super::zones::{self, Zones};
use crate::context::Context;
use crate::family::{Outcome, invalid};

/// What else a directive reads, beyond what jiff takes it for, and the offset that this implies.
const SPELLINGS: [(&str, &str, Option<Offset>); 6] = [
    ("%z", "%:::z", None),
    ("%z", "Z", Some(Offset::UTC)),
    ("%:z", "Z", Some(Offset::UTC)),
    ("%Z", "UTC", Some(Offset::UTC)),
    ("%Z", "GMT", Some(Offset::UTC)),
    ("%Z", "Z", Some(Offset::UTC)),
];

/// What a text says.
struct Reading {
    date: Option<Date>,
    time: Option<Time>,
    offset: Option<Offset>,
    zone: Option<TimeZone>,
}

/// Fails on any other text, which the library may still know.
pub(super) fn read_iso(cx: &mut Context, text: Oop) -> Outcome {
    let text = cx.text(text)?;
    let pieces = Pieces::parse(&text).map_err(|_| Trap::Fail)?;
    let (mut offset, mut zone) = (pieces.to_numeric_offset(), None);
    match pieces.time_zone_annotation().map(|it| it.kind()) {
        Some(TimeZoneAnnotationKind::Named(name)) => zone = Some(zones::named(name.as_str())?),
        Some(TimeZoneAnnotationKind::Offset(fixed)) => offset = offset.or(Some(*fixed)),
        _ => {}
    }
    let reading = Reading { date: Some(pieces.date()), time: pieces.time(), offset, zone };
    // A Z gives the instant, and claims nothing about the zone's clocks.
    if !matches!(pieces.offset(), Some(PiecesOffset::Zulu)) {
        reading.check_offset().map_err(|why| invalid(format!("{} is not a time: {why}", quoted(&text))))?;
    }
    reading.to_list(cx)
}

/// The operands are the text, the pattern, and whether they must give a date.
pub(super) fn read(cx: &mut Context, args: &[Oop]) -> Outcome {
    let (text, pattern) = (cx.text(args[1])?, cx.text(args[2])?);
    let misfit = |why: &dyn Display| {
        invalid(format!("{} cannot be read with the format {}: {why}", quoted(&text), quoted(&pattern)))
    };
    let parts = parse(&pattern, text.trim_ascii()).map_err(|why| misfit(&why))?;
    if has_short_year(&parts, &pattern, &text) {
        return Err(misfit(&"%Y needs four digits, and %y reads two"));
    }
    let zone = parts.iana_time_zone().map(zones::named).transpose()?;
    let reading = Reading::of(&parts, zone, args[3] == Oop::boolean(true)).map_err(|why| misfit(&why))?;
    reading.check_offset().map_err(|why| misfit(&why))?;
    reading.to_list(cx)
}

fn parse(pattern: &str, text: &str) -> Result<BrokenDownTime, jiff::Error> {
    let parse_as = |pattern: &str, implied: Option<Offset>| {
        let mut parts = BrokenDownTime::parse(pattern.trim_ascii(), text)?;
        parts.set_offset(parts.offset().or(implied));
        Ok(parts)
    };
    let spells_out_utc = ["Z", "UTC", "GMT"].iter().any(|name| pattern.ends_with(name));
    parse_as(pattern, spells_out_utc.then_some(Offset::UTC)).or_else(|error| {
        let respelled = |&(directive, spelling, implied): &(&str, &str, _)| {
            let pieces: Vec<_> = pattern.split("%%").map(|it| it.replace(directive, spelling)).collect();
            parse_as(&pieces.join("%%"), implied).ok()
        };
        SPELLINGS.iter().filter(|it| pattern.contains(it.0)).find_map(respelled).ok_or(error)
    })
}

/// Jiff would take the 24 of 1/2/24 for a year of the first century.
fn has_short_year(parts: &BrokenDownTime, pattern: &str, text: &str) -> bool {
    parts.year().is_some_and(|year| (0..1000).contains(&year) && !text.contains(&format!("{year:04}")))
        && (pattern.contains("%Y") || pattern.contains("%F"))
}

impl Reading {
    fn of(parts: &BrokenDownTime, zone: Option<TimeZone>, needs_date: bool) -> Result<Reading, jiff::Error> {
        if let Some(second) = parts.timestamp() {
            let fraction = SignedDuration::from_nanos(parts.subsec_nanosecond().unwrap_or(0).into());
            let instant = second.checked_add(fraction)?;
            let offset = parts.offset().or(zone.as_ref().map(|it| it.to_offset(instant)));
            let offset = offset.unwrap_or(Offset::UTC);
            let clock = offset.to_datetime(instant);
            return Ok(Reading {
                date: Some(clock.date()),
                time: Some(clock.time()),
                offset: Some(offset),
                zone,
            });
        }
        let date = needs_date.then(|| parts.to_date()).transpose()?;
        let time = parts.to_time()?;
        Ok(Reading { date, time: parts.hour().map(|_| time), offset: parts.offset(), zone })
    }

    fn check_offset(&self) -> Result<(), String> {
        let (Some(date), Some(offset), Some(zone)) = (self.date, self.offset, &self.zone) else {
            return Ok(());
        };
        let instant = offset.to_timestamp(date.to_datetime(self.time.unwrap_or_default()));
        match zone.to_offset(instant.map_err(|error| error.to_string())?) {
            actual if actual == offset => Ok(()),
            actual => Err(format!("the offset of its zone was then {actual}, not {offset}")),
        }
    }

    fn to_list(&self, cx: &mut Context) -> Outcome {
        let mut list = [Oop::NIL; 6];
        if let Some(date) = self.date {
            list[..3].copy_from_slice(
                &[date.year().into(), date.month().into(), date.day().into()].map(Oop::small),
            );
        }
        if let Some(time) = self.time {
            list[3] = cx.new_i64(time.duration_since(Time::midnight()).as_nanos() as i64)?;
        }
        if let Some(offset) = self.offset {
            list[4] = Oop::small(offset.seconds());
        }
        if let Some(name) = self.zone.as_ref().and_then(TimeZone::iana_name) {
            list[5] = cx.new_string(name)?;
        }
        cx.new_list(&list)
    }
}

/// The operands are the list and the pattern. In place of a zone's name, true stands for the local zone.
pub(super) fn print(zones: &mut Zones, cx: &mut Context, args: &[Oop]) -> Outcome {
    let [year, month, day, time, offset, zone] = cx.list(args[1])?[..] else { return Err(Trap::Fail) };
    let pattern = cx.text(args[2])?;
    let unfit =
        |why: jiff::Error| invalid(format!("Cannot print with the format {}: {why}", quoted(&pattern)));
    let date = if year.is_nil() { None } else { Some(date_from(year, month, day)?) };
    let time = if time.is_nil() { None } else { Some(time_from(cx.i64(time)?)?) };
    let parts = match (date, time) {
        (Some(date), Some(time)) => {
            let offset = Offset::from_seconds(offset.as_int().ok_or(Trap::Fail)?).map_err(unfit)?;
            let name = if zone == Oop::boolean(true) { Oop::NIL } else { zone };
            let rules = if zone.is_nil() { None } else { zones.get(cx, name).ok() };
            parts_of_instant(date.to_datetime(time), offset, rules)
        }
        (Some(date), None) => date.into(),
        (None, time) => time.ok_or(Trap::Fail)?.into(),
    };
    let config = Config::new().custom(PosixCustom::new());
    cx.new_string(&parts.to_string_with_config(&config, &pattern).map_err(unfit)?)
}

fn parts_of_instant(clock: DateTime, offset: Offset, zone: Option<TimeZone>) -> BrokenDownTime {
    let Ok(instant) = offset.to_timestamp(clock) else {
        // Jiff's instants stop just short of 9999-12-31, which often stands for "never".
        let mut parts = BrokenDownTime::from(clock);
        parts.set_offset(Some(offset));
        return parts;
    };
    // An instant that was saved under other rules keeps the offset that it had.
    let zone = zone.filter(|it| it.to_offset(instant) == offset).unwrap_or(TimeZone::fixed(offset));
    let mut parts = BrokenDownTime::from(&instant.to_zoned(zone));
    // Before 1970 too, %s is the second that the fraction counts from.
    let second = instant.as_second() - i64::from(instant.subsec_nanosecond() < 0);
    parts.set_timestamp(Timestamp::from_second(second).ok());
    parts
}

fn date_from(year: Oop, month: Oop, day: Oop) -> Result<Date, Trap> {
    fn narrow<T: TryFrom<i32>>(part: Oop) -> Option<T> {
        part.as_int()?.try_into().ok()
    }
    let date = || Date::new(narrow(year)?, narrow(month)?, narrow(day)?).ok();
    date().ok_or_else(|| invalid("A format can print only the years from -9999 to 9999".into()))
}

fn time_from(nanoseconds: i64) -> Result<Time, Trap> {
    Time::midnight().checked_add(SignedDuration::from_nanos(nanoseconds)).map_err(|_| Trap::Fail)
}

/// Short enough for a message.
pub(super) fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("'{}...'", &text[..end]),
        None => format!("'{text}'"),
    }
}
