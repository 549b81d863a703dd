//! The primitives between bytes and text.

use tool_image::Oop;
use tool_lang::{Decoder, Encoding, Provenance, with_line_feeds};
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, invalid};

/// The text in the likeliest encoding, with its line ends as they are.
pub(crate) fn guess_text(cx: &mut Context, bytes: Oop) -> Outcome {
    let text = guess(cx, bytes, Provenance::Bytes)?;
    cx.new_string(&text)
}

/// The same with every line end made LF.
pub(crate) fn guess_lines(cx: &mut Context, bytes: Oop, provenance: Provenance) -> Outcome {
    let text = guess(cx, bytes, provenance)?;
    cx.new_string(&with_line_feeds(&text))
}

pub(crate) fn decode(cx: &mut Context, bytes: Oop, name: Oop) -> Outcome {
    let text = Decoder::named(named(cx, name)?).decode(&cx.bytes(bytes)?);
    cx.new_string(&text.map_err(|fault| invalid(format!("The bytes cannot be decoded: {fault}")))?)
}

pub(crate) fn encode(cx: &mut Context, text: Oop, name: Oop) -> Outcome {
    let encoding = named(cx, name)?;
    let bytes = encoding.encode(&cx.text(text)?).map_err(|character| invalid(lacks(encoding, character)))?;
    cx.new_bytes(&[encoding.mark(), bytes].concat())
}

pub(crate) fn for_stream(cx: &mut Context, name: Oop) -> Result<Encoding, Trap> {
    match named(cx, name)? {
        encoding if encoding.can_be_streamed() => Ok(encoding),
        encoding => Err(invalid(format!(
            "{} works only on a whole text: use decodedAs: or encodedAs:",
            encoding.name()
        ))),
    }
}

pub(crate) fn lacks(encoding: Encoding, character: char) -> String {
    format!("{} has no character {character} (U+{:04X})", encoding.name(), u32::from(character))
}

fn guess(cx: &mut Context, bytes: Oop, provenance: Provenance) -> Result<String, Trap> {
    let (text, note) = Decoder::guess_whole(provenance, &cx.bytes(bytes)?);
    if let Some(note) = note {
        cx.console.note(&note);
    }
    Ok(text)
}

fn named(cx: &mut Context, name: Oop) -> Result<Encoding, Trap> {
    let name = cx.text(name)?;
    Encoding::named(&name).ok_or_else(|| {
        invalid(format!(
            "No encoding is named '{name}'. Some are UTF-8, UTF-16, Windows-1251, Shift_JIS and GBK"
        ))
    })
}
