//! Family 30: the busy parts of reading and writing text formats. Each only computes, and fails for what
//! the library has more to say about.

mod bytes;
mod csv;
mod json_reader;
mod json_writer;

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use jiff::civil::Date;
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};

pub(crate) const TABLE: &[Primitive<()>] = &[
    Primitive::new(1, "read JSON", 3, |_, cx, args| {
        json_reader::read(cx, args[1], args[2], args[3] == Oop::TRUE)
    }),
    Primitive::new(2, "write JSON", 3, |_, cx, args| json_writer::write(cx, args[1], args[2], args[3])),
    Primitive::new(3, "split CSV", 3, |_, cx, args| csv::split(cx, args[1], args[2], args[3] == Oop::TRUE)),
    Primitive::new(4, "join CSV", 2, |_, cx, args| csv::join(cx, args[1], args[2])),
    Primitive::new(5, "encode base 64", 0, |_, cx, args| encode_base_64(cx, args[0])),
    Primitive::new(6, "decode base 64", 0, |_, cx, args| decode_base_64(cx, args[0])),
    Primitive::new(7, "read ISO date", 1, |_, cx, args| read_date(cx, args[1])),
    Primitive::new(8, "print ISO date", 3, |_, cx, args| print_date(cx, &args[1..])),
    Primitive::new(10, "SHA-256", 0, |_, cx, args| bytes::sha256(cx, args[0])),
    Primitive::new(11, "HMAC", 1, |_, cx, args| bytes::hmac(cx, args[0], args[1])),
    Primitive::new(12, "encode for a URL", 0, |_, cx, args| bytes::encode_url(cx, args[0])),
    Primitive::new(13, "decode from a URL", 0, |_, cx, args| bytes::decode_url(cx, args[0])),
    Primitive::new(14, "gzip", 0, |_, cx, args| bytes::gzip(cx, args[0])),
    Primitive::new(15, "gunzip", 1, |_, cx, args| bytes::gunzip(cx, args[0], args[1])),
    Primitive::new(16, "random bytes", 1, |_, cx, args| bytes::random(cx, args[1])),
];

const BASE_64: GeneralPurpose = GeneralPurpose::new(
    &base64::alphabet::STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_allow_trailing_bits(true)
        .with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

fn encode_base_64(cx: &mut Context, bytes: Oop) -> Outcome {
    let text = BASE_64.encode(cx.memory.bytes(bytes)?);
    cx.new_string(&text)
}

/// White space and padding may stand anywhere, and a last digit that makes no byte is passed over.
fn decode_base_64(cx: &mut Context, text: Oop) -> Outcome {
    let mut text = cx.text(text)?;
    let bytes = BASE_64.decode(&text).or_else(|_| {
        text.retain(|character| !character.is_whitespace() && character != '=');
        if text.len() % 4 == 1
            && text.ends_with(|last: char| last.is_ascii_alphanumeric() || "+/".contains(last))
        {
            text.pop();
        }
        BASE_64.decode(&text)
    });
    cx.new_bytes(&bytes.map_err(|_| Trap::Fail)?)
}

/// Of just the form 2024-02-29. The answer has the year, four bits of month and five of day.
fn read_date(cx: &mut Context, text: Oop) -> Outcome {
    let Some(text @ [_, _, _, _, b'-', _, _, b'-', _, _]) = cx.memory.narrow(text) else {
        return Err(Trap::Fail);
    };
    let date = jiff::fmt::temporal::DateTimeParser::new().parse_date(text).map_err(|_| Trap::Fail)?;
    Ok(Oop::small(i32::from(date.year()) * 512 + i32::from(date.month()) * 32 + i32::from(date.day())))
}

fn print_date(cx: &mut Context, parts: &[Oop]) -> Outcome {
    let date = || {
        let [year, month, day] = [0, 1, 2].map(|index| parts[index].as_int().filter(|&it| it >= 0));
        Date::new(year?.try_into().ok()?, month?.try_into().ok()?, day?.try_into().ok()?).ok()
    };
    cx.new_string(&jiff::fmt::temporal::DateTimePrinter::new().date_to_string(&date().ok_or(Trap::Fail)?))
}
