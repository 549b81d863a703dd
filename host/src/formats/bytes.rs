//! Digests, compression and other codings of bytes. A text stands for its UTF-8.

use std::io::{Read, Write};

use hmac::{Hmac, Mac};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC};
use sha2::{Digest, Sha256};
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, invalid};

/// All but what RFC 3986 calls unreserved.
const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
const MOST_BYTES: usize = (1 << 30) - 1;

pub(super) fn sha256(cx: &mut Context, data: Oop) -> Outcome {
    let digest = Sha256::digest(cx.text_or_bytes(data)?);
    cx.new_bytes(&digest)
}

pub(super) fn hmac(cx: &mut Context, data: Oop, key: Oop) -> Outcome {
    let mac = Hmac::<Sha256>::new_from_slice(&cx.text_or_bytes(key)?).map_err(|_| Trap::Fail)?;
    let digest = mac.chain_update(cx.text_or_bytes(data)?).finalize().into_bytes();
    cx.new_bytes(&digest)
}

pub(super) fn encode_url(cx: &mut Context, data: Oop) -> Outcome {
    let text = percent_encoding::percent_encode(&cx.text_or_bytes(data)?, RESERVED).to_string();
    cx.new_string(&text)
}

/// Fails if the bytes are not UTF-8. A percent sign with no two digits stands for itself, as in browsers.
pub(super) fn decode_url(cx: &mut Context, text: Oop) -> Outcome {
    let text = cx.text(text)?.replace('+', " ");
    cx.new_string(&percent_encoding::percent_decode_str(&text).decode_utf8().map_err(|_| Trap::Fail)?)
}

pub(super) fn gzip(cx: &mut Context, data: Oop) -> Outcome {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    for piece in cx.text_or_bytes(data)?.chunks(1 << 20) {
        cx.check_interrupt()?;
        encoder.write_all(piece).map_err(|_| Trap::Fail)?;
    }
    cx.new_bytes(&encoder.finish().map_err(|_| Trap::Fail)?)
}

pub(super) fn gunzip(cx: &mut Context, data: Oop, limit: Oop) -> Outcome {
    let (data, limit, mut bytes) = (cx.bytes(data)?, cx.size(limit)?.min(MOST_BYTES), Vec::new());
    let mut decoder = flate2::read::MultiGzDecoder::new(&data[..]);
    loop {
        cx.check_interrupt()?;
        match decoder.by_ref().take(1 << 20).read_to_end(&mut bytes) {
            Err(error) => {
                return Err(Trap::signal("FormatError", format!("This is not whole gzip data: {error}")));
            }
            Ok(_) if bytes.len() > limit => {
                return Err(Trap::signal(
                    "LimitExceeded",
                    format!("This unpacks to more than {limit} bytes"),
                ));
            }
            Ok(0) => return cx.new_bytes(&bytes),
            Ok(_) => {}
        }
    }
}

pub(super) fn random(cx: &mut Context, count: Oop) -> Outcome {
    let count = Some(cx.size(count)?).filter(|&it| it <= 1 << 24);
    let mut bytes =
        vec![0; count.ok_or_else(|| invalid("At most 16 MiB of random bytes come at once".into()))?];
    let read = std::fs::File::open("/dev/urandom").and_then(|mut device| device.read_exact(&mut bytes));
    read.map_err(|error| Trap::signal("HostError", format!("The system gives no random bytes: {error}")))?;
    cx.new_bytes(&bytes)
}
