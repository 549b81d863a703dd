//! One connection: reading each request whole and within the limits, and sending what the VM replies.

use std::convert::Infallible;
use std::future::poll_fn;
use std::io;
use std::net::SocketAddr;
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::task::{Context, Poll};
use std::time::Duration;

use bytes::Bytes;
use http_body_util::BodyExt;
use hyper::body::{Body as _, Frame, Incoming, SizeHint};
use hyper::header::{self, HeaderValue};
use hyper::server::conn::http1;
use hyper::{Response, StatusCode};
use hyper_util::rt::TokioIo;
use tokio::net::TcpStream;
use tokio::sync::{oneshot, watch};
use tokio::time::{Instant, sleep_until, timeout_at};

use super::pace::{InHand, Pace, PacedStream};
use super::{Request, Server};
use crate::body::Body;
use crate::header_text;

/// The least buffer that hyper allows.
const LEAST_HEADER_BYTES: usize = 8192;
/// A body is given the client's time, and a second more for each so many bytes.
const SLOWEST_RATE: f64 = 16_384.0;
/// All the bodies in hand may come to this, or to twice the limit for one.
const MOST_HELD_BYTES: usize = 256 << 20;
const LINGERING: Duration = Duration::from_secs(1);

struct Reply(Body, #[expect(dead_code, reason = "it is dropped with the body")] InHand);

/// Counts a body's bytes until its request has been answered.
struct Held<'a>(&'a Server, usize);

pub(super) async fn serve(
    server: Arc<Server>,
    stream: TcpStream,
    peer: SocketAddr,
    mut stopping: watch::Receiver<bool>,
) {
    _ = stream.set_nodelay(true);
    let (pace, limits, peer) = (Pace::new(), &server.limits, Arc::<str>::from(peer.ip().to_string()));
    let service = hyper::service::service_fn(|request| {
        let (server, peer, in_hand) = (server.clone(), peer.clone(), pace.begin());
        async move {
            let mut response = answer(&server, request, peer).await.unwrap_or_else(refusal);
            response
                .headers_mut()
                .insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
            Ok::<_, Infallible>(response.map(|body| Reply(body, in_hand)))
        }
    });
    let mut connection = http1::Builder::new()
        .half_close(true)
        .max_buf_size(limits.header_bytes.max(LEAST_HEADER_BYTES))
        .serve_connection(TokioIo::new(PacedStream(stream, pace.clone())), service);
    let mut stopped = pin!(async { drop(stopping.wait_for(|&it| it).await) });
    let (mut timer, mut last_moment) = (pin!(sleep_until(Instant::now() + limits.idle_time)), None);
    let has_ended = poll_fn(|cx| {
        if last_moment.is_none() && stopped.as_mut().poll(cx).is_ready() {
            last_moment = Some(Instant::now() + limits.grace);
            Pin::new(&mut connection).graceful_shutdown();
        }
        if Pin::new(&mut connection).poll(cx).is_ready() {
            return Poll::Ready(true);
        }
        let Some(deadline) = pace.deadline(limits).into_iter().chain(last_moment).min() else {
            return Poll::Pending;
        };
        // Putting a timer off at each request would cost more than letting it ring early.
        while deadline < timer.deadline() || timer.as_mut().poll(cx).is_ready() {
            if deadline <= Instant::now() {
                return Poll::Ready(false);
            }
            timer.as_mut().reset(deadline);
        }
        Poll::Pending
    });
    if has_ended.await && last_moment.is_none() {
        linger(connection.into_parts().io.into_inner().0).await;
    }
}

/// Closing with a refused request unread would reset the connection, and the client might lose the refusal.
async fn linger(stream: TcpStream) {
    let drain = async {
        while stream.readable().await.is_ok() {
            match stream.try_read(&mut [0; 16 << 10]) {
                Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
                Ok(1..) => tokio::task::yield_now().await,
                _ => break,
            }
        }
    };
    _ = tokio::time::timeout(LINGERING, drain).await;
}

async fn answer(
    server: &Server,
    request: hyper::Request<Incoming>,
    peer: Arc<str>,
) -> Result<Response<Body>, StatusCode> {
    let (head, body) = request.into_parts();
    let headers = header_text(&head.headers);
    // Hyper's buffer can outgrow its limit by one read.
    if headers.len() + head.uri.path_and_query().map_or(0, |it| it.as_str().len())
        > server.limits.header_bytes
    {
        return Err(StatusCode::REQUEST_HEADER_FIELDS_TOO_LARGE);
    }
    let decode = |part| percent_encoding::percent_decode_str(part).decode_utf8().map(String::from);
    let segments = head.uri.path().split('/').skip(1).map(decode).collect::<Result<_, _>>();
    let (segments, mut held) = (segments.map_err(|_| StatusCode::BAD_REQUEST)?, Held(server, 0));
    let body = read(body, &mut held).await?;
    let (reply, replied) = oneshot::channel();
    server.post.deliver(Request { method: head.method, uri: head.uri, segments, headers, body, peer, reply });
    replied.await.map_err(|_| StatusCode::SERVICE_UNAVAILABLE)
}

async fn read(mut body: Incoming, held: &mut Held<'_>) -> Result<Vec<u8>, StatusCode> {
    let (mut bytes, limits) = (Vec::new(), &held.0.limits);
    if body.is_end_stream() {
        return Ok(bytes);
    }
    let start = Instant::now();
    loop {
        if body.size_hint().lower().saturating_add(bytes.len() as u64) > limits.body_bytes as u64 {
            return Err(StatusCode::PAYLOAD_TOO_LARGE);
        }
        let earned = start + Duration::from_secs_f64(bytes.len() as f64 / SLOWEST_RATE);
        let frame = timeout_at(earned.min(Instant::now()) + limits.client_time, body.frame()).await;
        let Some(frame) = frame.map_err(|_| StatusCode::REQUEST_TIMEOUT)? else { return Ok(bytes) };
        if let Ok(data) = frame.map_err(|_| StatusCode::BAD_REQUEST)?.into_data() {
            held.1 += data.len();
            if held.0.held_bytes.fetch_add(data.len(), Ordering::Relaxed)
                > MOST_HELD_BYTES.max(2 * limits.body_bytes)
            {
                return Err(StatusCode::SERVICE_UNAVAILABLE);
            }
            bytes.extend_from_slice(&data);
        }
    }
}

fn refusal(status: StatusCode) -> Response<Body> {
    let mut response = Response::new(Body::Whole(status.canonical_reason().unwrap_or_default().into()));
    *response.status_mut() = status;
    response.headers_mut().insert(header::CONNECTION, HeaderValue::from_static("close"));
    response
        .headers_mut()
        .insert(header::CONTENT_TYPE, HeaderValue::from_static("text/plain; charset=utf-8"));
    response
}

impl Drop for Held<'_> {
    fn drop(&mut self) {
        self.0.held_bytes.fetch_sub(self.1, Ordering::Relaxed);
    }
}

impl hyper::body::Body for Reply {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        Pin::new(&mut self.0).poll_frame(cx)
    }

    fn is_end_stream(&self) -> bool {
        self.0.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.0.size_hint()
    }
}
