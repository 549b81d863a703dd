//! Bytes to text, however an editor saved them, and back.
//!
//! What a text says of itself comes first: its byte-order mark. Then comes the name that a program
//! or a comment gives, then UTF-8, and only then a guess, which the user is always told of.

mod decoder;
mod guess;
mod named;
mod unmarked;

use std::borrow::Cow;

pub use decoder::{Decoder, Malformed, Provenance};
pub use named::Encoding;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// With LF line ends and no byte-order mark.
    pub text: String,
    /// What to tell the user, where the encoding was a guess or the bytes were damaged.
    pub note: Option<String>,
}

/// Reads a source file. One that is not Unicode may name its encoding in its first two lines, as in
/// `"encoding: KOI8-R"`. The name is not asked of UTF-8, since it outlives a conversion.
pub fn decode(bytes: &[u8]) -> Decoded {
    let declared = str::from_utf8(bytes).err().and_then(|_| declared_encoding(bytes));
    let named = declared.and_then(|encoding| Decoder::named(encoding).decode(bytes).ok());
    let (text, note) = named.map_or_else(|| Decoder::guess_whole(Provenance::Source, bytes), |it| (it, None));
    Decoded { text: if text.contains('\r') { with_line_feeds(&text).into() } else { text }, note }
}

/// With LF for each CRLF and CR.
pub fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

fn declared_encoding(bytes: &[u8]) -> Option<Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]).to_ascii_lowercase();
    with_line_feeds(&start).lines().take(2).find_map(|line| {
        let (before, after) = line.split_once("coding:")?;
        let mut words = after.trim_start().split(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c));
        // Elsewhere it would be a message, such as `withEncoding:`.
        let in_comment = before.matches('"').count() % 2 == 1 || matches!(before.trim(), "" | "en");
        Encoding::named(words.next()?).filter(|encoding| in_comment && encoding.unit_bytes() == 1)
    })
}
