//! Carrying requests to the VM, and replies back.
//!
//! Telling the other side costs a call to the system. So each is told only when there is no more to hand it;
//! but a reply that is left waiting behind a slow request is fetched within a few milliseconds.

use std::collections::VecDeque;
use std::sync::Mutex;
use std::time::Duration;

use hyper::Response;
use tokio::sync::{Notify, oneshot};
use tool_host::{Bell, Ticket, locked};

use super::Request;
use crate::body::Body;

const PATIENCE: Duration = Duration::from_millis(5);

pub(super) type ReplySender = oneshot::Sender<Response<Body>>;

pub(super) struct Post {
    trays: Mutex<Trays>,
    carrier: Notify,
    bell: Bell,
    pub ticket: Ticket,
}

#[derive(Default)]
struct Trays {
    requests: VecDeque<Request>,
    replies: Vec<(ReplySender, Response<Body>)>,
    /// The VM has found no request, and has not been told of one since.
    is_awaited: bool,
    is_closed: bool,
}

pub(super) enum Next {
    Request(Box<Request>),
    NotYet,
    Never,
}

impl Post {
    pub fn new(bell: Bell, ticket: Ticket) -> Post {
        Post { trays: Mutex::default(), carrier: Notify::new(), bell, ticket }
    }

    pub fn deliver(&self, request: Request) {
        locked(&self.trays).requests.push_back(request);
        self.carrier.notify_one();
    }

    pub fn next(&self) -> Next {
        let mut trays = locked(&self.trays);
        let next = trays.requests.pop_front();
        trays.is_awaited = next.is_none();
        if trays.is_awaited && !trays.replies.is_empty() {
            self.carrier.notify_one();
        }
        next.map_or(if trays.is_closed { Next::Never } else { Next::NotYet }, |it| Next::Request(it.into()))
    }

    pub fn reply(&self, sender: ReplySender, response: Response<Body>) {
        let mut trays = locked(&self.trays);
        trays.replies.push((sender, response));
        if trays.requests.is_empty() {
            drop(trays);
            self.carrier.notify_one();
        }
    }

    pub fn send_replies(&self) {
        // A client may have gone.
        locked(&self.trays).replies.drain(..).for_each(|(sender, response)| _ = sender.send(response));
    }

    pub fn close(&self) {
        locked(&self.trays).is_closed = true;
        self.carrier.notify_one();
        self.bell.ring(self.ticket);
    }

    /// As a task, its turn comes after that of every connection that is ready.
    pub async fn carry(&self) {
        loop {
            let (is_busy, rings, is_closed) = {
                let Trays { requests, is_awaited, is_closed, .. } = &mut *locked(&self.trays);
                (!requests.is_empty(), !requests.is_empty() && std::mem::take(is_awaited), *is_closed)
            };
            if rings {
                self.bell.ring(self.ticket);
            }
            self.send_replies();
            match (is_closed, is_busy) {
                (true, _) => return,
                (_, true) => _ = tokio::time::timeout(PATIENCE, self.carrier.notified()).await,
                _ => self.carrier.notified().await,
            }
        }
    }
}
