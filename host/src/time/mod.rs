//! Family 27: the clocks, time zones, and dates and times as text.

mod text;
mod zones;

use std::time::Instant;

use jiff::Timestamp;
use tool_image::Oop;
use tool_system::Values;

use crate::context::Context;
use crate::family::{Outcome, Primitive};

#[derive(Default)]
pub(crate) struct Clocks {
    /// The steady clock's zero.
    start: Option<Instant>,
    zones: zones::Zones,
}

pub(crate) const TABLE: &[Primitive<Clocks>] = &[
    Primitive::new(1, "now", 0, |_, cx, _| cx.new_integer(&Timestamp::now().as_nanosecond().into())),
    Primitive::new(2, "steady clock", 0, steady_clock),
    Primitive::new(3, "local offset", 1, |it, cx, args| it.zones.offset_at(cx, Oop::NIL, args[1])),
    Primitive::new(4, "zone name", 1, |_, cx, args| zones::proper_name(cx, args[1])),
    Primitive::new(5, "offset at", 2, |it, cx, args| it.zones.offset_at(cx, args[1], args[2])),
    Primitive::new(6, "clock's lead", 2, |it, cx, args| it.zones.lead_of_clock(cx, args[1], args[2])),
    Primitive::new(7, "midnight's lead", 2, |it, cx, args| it.zones.lead_of_midnight(cx, args[1], args[2])),
    Primitive::new(8, "read ISO time", 1, |_, cx, args| text::read_iso(cx, args[1])),
    Primitive::new(9, "read time", 3, |_, cx, args| text::read(cx, args)),
    Primitive::new(10, "print time", 2, |it, cx, args| text::print(&mut it.zones, cx, args)),
];

fn steady_clock(clocks: &mut Clocks, cx: &mut Context, _: &[Oop]) -> Outcome {
    cx.new_i64(clocks.start.get_or_insert_with(Instant::now).elapsed().as_nanos() as i64)
}
