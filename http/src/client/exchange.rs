//! One request, with its redirects, and the unpacking of its answer.

use std::io::Write;

use bytes::Bytes;
use flate2::write::MultiGzDecoder;
use http_body_util::{BodyExt, Full};
use hyper::body::Incoming;
use hyper::header::{self, HeaderMap, HeaderValue};
use hyper::{Method, Request, Response, Uri};

use super::route::{self, Trust};
use super::{Outbox, Piece, explain};
use crate::header_text;

/// Gzip is unpacked so much at a time, since it may grow a thousandfold.
const PACKED_BYTES: usize = 1024;

pub(super) struct Plan {
    pub method: Method,
    pub url: Uri,
    pub headers: HeaderMap,
    pub body: Bytes,
    /// With none, a redirect is the answer.
    pub redirects: usize,
    pub trust: Trust,
}

impl Plan {
    pub async fn carry_out(mut self, outbox: Outbox) {
        let last = match self.run(&outbox).await {
            Ok(()) => Piece::End,
            Err(cause) => Piece::Failure(format!("{} {}: {cause}", self.method, route::shown(&self.url))),
        };
        outbox.send(last).await;
    }

    async fn run(&mut self, outbox: &Outbox) -> Result<(), String> {
        // A program that asks for an encoding itself gets the bytes as they come.
        let unpacks =
            !self.headers.contains_key(header::ACCEPT_ENCODING) && !self.headers.contains_key(header::RANGE);
        if unpacks {
            self.headers.insert(header::ACCEPT_ENCODING, HeaderValue::from_static("gzip"));
        }
        let (mut head, body) = self.follow_redirects().await?.into_parts();
        let is_gzip = |it: &HeaderValue| it.as_bytes().eq_ignore_ascii_case(b"gzip");
        let is_packed = unpacks && head.headers.get(header::CONTENT_ENCODING).is_some_and(is_gzip);
        if is_packed {
            head.headers.remove(header::CONTENT_ENCODING);
            head.headers.remove(header::CONTENT_LENGTH);
        }
        let (status, headers, url) = (head.status.as_u16(), header_text(&head.headers), self.url.to_string());
        outbox.send(Piece::Head { status, headers, url }).await;
        pass_on(body, is_packed, outbox).await
    }

    async fn follow_redirects(&mut self) -> Result<Response<Incoming>, String> {
        for _ in 0..=self.redirects {
            let mut request = Request::new(Full::new(self.body.clone()));
            (*request.method_mut(), *request.headers_mut()) = (self.method.clone(), self.headers.clone());
            if self.body.is_empty() && matches!(self.method, Method::POST | Method::PUT | Method::PATCH) {
                request.headers_mut().insert(header::CONTENT_LENGTH, HeaderValue::from(0));
            }
            let response = route::send(&self.url, request, &self.trust).await?;
            let status = response.status().as_u16();
            let is_followed = self.redirects > 0 && matches!(status, 301..=303 | 307 | 308);
            let Some(place) = response.headers().get(header::LOCATION).filter(|_| is_followed) else {
                return Ok(response);
            };
            self.go_to(route::resolve(&self.url, &String::from_utf8_lossy(place.as_bytes()))?, status)?;
        }
        Err(format!("there were more than {} redirects", self.redirects))
    }

    fn go_to(&mut self, url: Uri, status: u16) -> Result<(), String> {
        if self.url.scheme_str() == Some("https") && url.scheme_str() != Some("https") {
            return Err(format!("it redirects to {}, which is not encrypted", route::shown(&url)));
        }
        if url.authority() != self.url.authority() {
            for secret in [header::AUTHORIZATION, header::COOKIE, header::HOST] {
                self.headers.remove(secret);
            }
        }
        if status == 303 && self.method != Method::HEAD || status < 303 && self.method == Method::POST {
            (self.method, self.body) = (Method::GET, Bytes::new());
            self.headers.remove(header::CONTENT_TYPE);
        }
        self.url = url;
        Ok(())
    }
}

async fn pass_on(mut body: Incoming, is_packed: bool, outbox: &Outbox) -> Result<(), String> {
    let (mut decoder, broken) = (None, |error| format!("its gzip is broken: {error}"));
    while let Some(frame) = body.frame().await {
        let frame = frame.map_err(|error| format!("the answer was cut short: {}", explain(&error)))?;
        let Ok(data) = frame.into_data() else { continue };
        if !is_packed {
            outbox.send(Piece::Data(data)).await;
            continue;
        }
        let decoder = decoder.get_or_insert_with(|| MultiGzDecoder::new(Vec::new()));
        for packed in data.chunks(PACKED_BYTES) {
            decoder.write_all(packed).map_err(broken)?;
            if decoder.get_ref().len() >= 64 << 10 {
                outbox.send(Piece::Data(std::mem::take(decoder.get_mut()).into())).await;
            }
        }
        decoder.flush().map_err(broken)?;
        outbox.send(Piece::Data(std::mem::take(decoder.get_mut()).into())).await;
    }
    if let Some(decoder) = decoder {
        outbox.send(Piece::Data(decoder.finish().map_err(broken)?.into())).await;
    }
    Ok(())
}
