//! The body of a reply.

use std::fs::File;
use std::io::{self, Read};
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use bytes::Bytes;
use hyper::body::{Frame, SizeHint};
use tokio::sync::mpsc;
use tool_host::{Bell, Ticket};

const PIECE_BYTES: u64 = 64 << 10;

pub enum Body {
    Whole(Bytes),
    /// With how much is still to be sent.
    File(File, u64),
    Stream(Pieces),
}

/// `None` is the end. If the sender goes without that, the connection is cut, so that the client can tell.
pub struct Pieces {
    pub receiver: mpsc::Receiver<Option<Bytes>>,
    /// Rung when there is room again, or nobody to send to.
    pub room: (Bell, Ticket),
}

impl hyper::body::Body for Body {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(self: Pin<&mut Self>, cx: &mut Context) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        let piece = match self.get_mut() {
            Body::Whole(bytes) => Ok(Some(std::mem::take(bytes)).filter(|it| !it.is_empty())),
            Body::File(_, 0) => Ok(None),
            Body::File(file, left) => {
                let mut piece = vec![0; PIECE_BYTES.min(*left) as usize];
                *left -= piece.len() as u64;
                file.read_exact(&mut piece).map(|()| Some(piece.into()))
            }
            Body::Stream(Pieces { receiver, room: (bell, ticket) }) => {
                let piece = ready!(receiver.poll_recv(cx));
                bell.ring(*ticket);
                piece.ok_or_else(|| io::Error::other("the reply was abandoned"))
            }
        };
        Poll::Ready(piece.map(|it| it.map(Frame::data)).transpose())
    }

    fn is_end_stream(&self) -> bool {
        self.size_hint().exact() == Some(0)
    }

    fn size_hint(&self) -> SizeHint {
        match self {
            Body::Whole(bytes) => SizeHint::with_exact(bytes.len() as u64),
            Body::File(_, left) => SizeHint::with_exact(*left),
            Body::Stream(_) => SizeHint::default(),
        }
    }
}

impl Drop for Pieces {
    fn drop(&mut self) {
        self.receiver.close();
        self.room.0.ring(self.room.1);
    }
}
