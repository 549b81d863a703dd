//! Family 27: the clocks and the local time zone.

use std::time::Instant;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};

#[derive(Default)]
pub(crate) struct Clocks {
    /// The steady clock's zero.
    start: Option<Instant>,
}

pub(crate) const TABLE: &[Primitive<Clocks>] = &[
    Primitive::new(1, "now", 0, |_, cx, _| cx.new_integer(&Timestamp::now().as_nanosecond().into())),
    Primitive::new(2, "steady clock", 0, steady_clock),
    Primitive::new(3, "local offset", 1, local_offset),
];

fn steady_clock(clocks: &mut Clocks, cx: &mut Context, _: &[Oop]) -> Outcome {
    cx.new_i64(clocks.start.get_or_insert_with(Instant::now).elapsed().as_nanos() as i64)
}

/// Seconds east of UTC at a Unix time.
fn local_offset(_: &mut Clocks, cx: &mut Context, args: &[Oop]) -> Outcome {
    let instant = Timestamp::from_second(cx.i64(args[1])?).map_err(|_| Trap::Fail)?;
    Ok(Oop::small(TimeZone::system().to_offset(instant).seconds()))
}
