//! How long a client may take: to start a request, to send its head, and to take each part of a reply.

use std::io::{self, IoSlice};
use std::pin::Pin;
use std::sync::{Arc, Mutex};
use std::task::{Context, Poll};

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio::time::Instant;
use tool_host::locked;

use super::Limits;

#[derive(Clone)]
pub(super) struct Pace(Arc<Mutex<State>>);

struct State {
    stage: Stage,
    /// Since when the client has taken nothing that there is to send.
    stalled: Option<Instant>,
}

#[derive(Clone, Copy)]
enum Stage {
    Idle(Instant),
    Receiving(Instant),
    /// So many requests are in hand. The end of one may be seen after the start of the next.
    Busy(u32),
}

/// Lasts from the end of a request's head to the end of its reply.
pub(super) struct InHand(Pace);

pub(super) struct PacedStream(pub TcpStream, pub Pace);

impl Pace {
    pub fn new() -> Pace {
        Pace(Arc::new(Mutex::new(State { stage: Stage::Idle(Instant::now()), stalled: None })))
    }

    pub fn begin(&self) -> InHand {
        let stage = &mut locked(&self.0).stage;
        *stage = Stage::Busy(if let Stage::Busy(count) = *stage { count + 1 } else { 1 });
        InHand(self.clone())
    }

    pub fn deadline(&self, limits: &Limits) -> Option<Instant> {
        match *locked(&self.0) {
            State { stalled: Some(since), .. } | State { stage: Stage::Receiving(since), .. } => {
                Some(since + limits.client_time)
            }
            State { stage: Stage::Idle(since), .. } => Some(since + limits.idle_time),
            State { stage: Stage::Busy(_), .. } => None,
        }
    }

    fn note_write<T>(&self, outcome: Poll<T>) -> Poll<T> {
        let stalled = &mut locked(&self.0).stalled;
        *stalled = outcome.is_pending().then(|| stalled.unwrap_or_else(Instant::now));
        outcome
    }
}

impl Drop for InHand {
    fn drop(&mut self) {
        let stage = &mut locked(&self.0.0).stage;
        *stage = if let Stage::Busy(count @ 2..) = *stage {
            Stage::Busy(count - 1)
        } else {
            Stage::Idle(Instant::now())
        };
    }
}

impl AsyncRead for PacedStream {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context, buffer: &mut ReadBuf) -> Poll<io::Result<()>> {
        let outcome = Pin::new(&mut self.0).poll_read(cx, buffer);
        if outcome.is_ready()
            && let stage @ Stage::Idle(_) = &mut locked(&self.1.0).stage
        {
            *stage = Stage::Receiving(Instant::now());
        }
        outcome
    }
}

impl AsyncWrite for PacedStream {
    fn poll_write(self: Pin<&mut Self>, cx: &mut Context, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(cx, &[IoSlice::new(bytes)])
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context,
        parts: &[IoSlice],
    ) -> Poll<io::Result<usize>> {
        let outcome = Pin::new(&mut self.0).poll_write_vectored(cx, parts);
        self.1.note_write(outcome)
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.0).poll_shutdown(cx)
    }
}
