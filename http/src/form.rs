//! Forms with files in them.

use std::pin::pin;
use std::task::{self, Poll, Waker};

use bytes::Bytes;
use http_body_util::{BodyExt, Full};
use tool_host::{Context, Outcome};
use tool_image::Oop;
use tool_system::{Trap, Values};

const MOST_PARTS: usize = 1000;

type Part = ([Option<String>; 3], Bytes);

/// For each part of a multipart body: its name, its file's name or nil, its type or nil, and its bytes.
pub fn split(cx: &mut Context, content_type: Oop, body: Oop) -> Outcome {
    let (content_type, body) = (cx.text(content_type)?, cx.bytes(body)?);
    // With the whole body at hand, the parser never has to wait.
    let Poll::Ready(Ok(parts)) =
        pin!(parts(&content_type, body)).poll(&mut task::Context::from_waker(Waker::noop()))
    else {
        return Err(Trap::Fail);
    };
    let mut rows = Vec::new();
    for (texts, bytes) in parts {
        let [name, file, kind] = texts.map(|it| it.map_or(Ok(Oop::NIL), |text| cx.new_string(&text)));
        let row = [name?, file?, kind?, cx.new_bytes(&bytes)?];
        rows.push(cx.new_list(&row)?);
    }
    cx.new_list(&rows)
}

async fn parts(content_type: &str, body: Vec<u8>) -> multer::Result<Vec<Part>> {
    let stream = Full::new(Bytes::from(body)).into_data_stream();
    let (mut form, mut parts) =
        (multer::Multipart::new(stream, multer::parse_boundary(content_type)?), Vec::new());
    while let Some(field) = form.next_field().await? {
        if parts.len() == MOST_PARTS {
            return Err(multer::Error::IncompleteStream);
        }
        let kind = field.content_type().map(ToString::to_string);
        let texts = [field.name().map(String::from), field.file_name().map(String::from), kind];
        parts.push((texts, field.bytes().await?));
    }
    Ok(parts)
}
