//! The VM's side of a server: starting it, taking its requests, and replying.

mod connection;
mod files;
mod listener;
mod pace;
mod post;
mod termination;

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::time::Duration;

use bytes::Bytes;
use hyper::{Method, Response, StatusCode, Uri};
use rustc_hash::FxHashMap;
use tokio::sync::{mpsc, watch};
use tool_host::{Context, Handle, Handles, Outcome, Ticket, address_in, network_failure};
use tool_image::Oop;
use tool_system::{Trap, Values};

pub use files::find_file;

use crate::body::{Body, Pieces};
use crate::headers_in;
use post::{Next, Post, ReplySender};

/// How many pieces of a streamed reply may be on their way.
const PIECES_AHEAD: usize = 4;

#[derive(Default)]
pub struct Servers {
    running: Handles<Running>,
    /// By the numbers that the VM knows them by.
    unanswered: FxHashMap<i32, (Arc<Server>, ReplySender)>,
    streaming: FxHashMap<i32, (mpsc::Sender<Option<Bytes>>, Ticket)>,
    last_number: i32,
}

struct Running {
    server: Arc<Server>,
    /// It is disconnected once the port is free.
    port_held: std::sync::mpsc::Receiver<()>,
}

/// What the VM and the tasks share.
struct Server {
    limits: Limits,
    post: Post,
    /// Each connection has a receiver.
    is_stopping: watch::Sender<bool>,
    /// Of the bodies that are being read, or wait for the VM.
    held_bytes: AtomicUsize,
}

struct Limits {
    header_bytes: usize,
    body_bytes: usize,
    connections: usize,
    client_time: Duration,
    idle_time: Duration,
    /// How long the requests in hand have, once the server is stopping.
    grace: Duration,
}

struct Request {
    method: Method,
    uri: Uri,
    segments: Vec<String>,
    headers: String,
    body: Vec<u8>,
    peer: Arc<str>,
    reply: ReplySender,
}

impl Servers {
    /// Takes a host, a port, a list of limits, and whether SIGTERM stops it. Answers a handle and the port.
    pub fn serve(&mut self, runtime: &tokio::runtime::Handle, cx: &mut Context, args: &[Oop]) -> Outcome {
        let ((address, name), limits) = (address_in(cx, args[1], args[2])?, Limits::from(cx, args[3])?);
        let (_inside, (holding, port_held)) = (runtime.enter(), std::sync::mpsc::channel());
        let failure = |error| network_failure("listen on", &name, &error);
        let listener = listener::Listener::open(address, cx.memory.path(), holding).map_err(failure)?;
        let termination =
            (args[4] == Oop::TRUE).then(termination::Termination::watch).transpose().map_err(failure)?;
        let (post, port) = (Post::new(cx.waits.bell(), cx.waits.new_ticket()), listener.port);
        let (is_stopping, held_bytes) = (watch::Sender::new(false), AtomicUsize::new(0));
        let server = Arc::new(Server { limits, post, is_stopping, held_bytes });
        let own = server.clone();
        runtime.spawn(async move { own.post.carry().await });
        runtime.spawn(listener.serve(server.clone(), termination));
        let handle = cx.new_i64(self.running.add(Running { server, port_held }).0)?;
        cx.new_list(&[handle, Oop::small(port.into())])
    }

    /// Its number, method, path, the path's segments, query, headers, body and peer. Nil once the server has stopped.
    pub fn next_request(&mut self, cx: &mut Context, handle: Oop) -> Outcome {
        let handle = Handle(cx.i64(handle)?);
        let Some(Running { server, .. }) = self.running.open.get(&handle) else { return Ok(Oop::NIL) };
        let request = match server.post.next() {
            Next::Request(request) => *request,
            Next::NotYet => return Err(cx.wait_for(server.post.ticket)),
            Next::Never => {
                self.running.open.remove(&handle);
                self.unanswered.retain(|_, (_, reply)| !reply.is_closed());
                return Ok(Oop::NIL);
            }
        };
        self.last_number = self.last_number % (1 << 29) + 1;
        let parts = [
            Oop::small(self.last_number),
            cx.new_string(request.method.as_str())?,
            cx.new_string(request.uri.path())?,
            cx.new_strings(&request.segments)?,
            cx.new_string(request.uri.query().unwrap_or_default())?,
            cx.new_string(&request.headers)?,
            cx.new_bytes(&request.body)?,
            cx.new_string(&request.peer)?,
        ];
        self.unanswered.insert(self.last_number, (server.clone(), request.reply));
        cx.new_list(&parts)
    }

    /// Takes a request's number, a status, headers and a body. That is text, bytes, a list of a file's name, or
    /// true if pieces will follow. A second reply does nothing.
    pub fn reply(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        let number = args[1].as_int().ok_or(Trap::Fail)?;
        if !self.unanswered.contains_key(&number) {
            return Ok(args[0]);
        }
        let status = u16::try_from(cx.size(args[2])?).ok().and_then(|it| StatusCode::from_u16(it).ok());
        let (status, headers) = (status.ok_or(Trap::Fail)?, headers_in(cx, args[3])?);
        let body = match cx.text_or_bytes(args[4]) {
            Ok(bytes) => Body::Whole(bytes.into()),
            Err(Trap::Fail) if args[4] == Oop::TRUE => {
                let ((sender, receiver), ticket) = (mpsc::channel(PIECES_AHEAD), cx.waits.new_ticket());
                self.streaming.insert(number, (sender, ticket));
                Body::Stream(Pieces { receiver, room: (cx.waits.bell(), ticket) })
            }
            Err(Trap::Fail) => files::open(cx.texts(args[4])?.first().ok_or(Trap::Fail)?)?,
            Err(trap) => return Err(trap),
        };
        let mut response = Response::new(body);
        (*response.status_mut(), *response.headers_mut()) = (status, headers);
        if let Some((server, sender)) = self.unanswered.remove(&number) {
            server.post.reply(sender, response);
        }
        Ok(args[0])
    }

    pub fn send_replies(&self) {
        self.running.open.values().for_each(|running| running.server.post.send_replies());
    }

    /// Nil ends the reply, and false cuts it off. Answers whether the client is still there.
    pub fn send_piece(&mut self, cx: &mut Context, number: Oop, piece: Oop) -> Outcome {
        let number = number.as_int().ok_or(Trap::Fail)?;
        let Some((sender, ticket)) = self.streaming.get(&number) else { return Ok(Oop::FALSE) };
        if piece != Oop::FALSE && sender.capacity() == 0 && !sender.is_closed() {
            return Err(cx.wait_for(*ticket));
        }
        let is_sent = match piece {
            Oop::FALSE => false,
            Oop::NIL => sender.try_send(None).is_ok(),
            _ => sender.try_send(Some(cx.text_or_bytes(piece)?.into())).is_ok(),
        };
        if !is_sent || piece.is_nil() {
            self.streaming.remove(&number);
        }
        Ok(Oop::boolean(is_sent))
    }

    /// Frees the port at once. The requests in hand still come, and can be answered.
    pub fn stop(&mut self, cx: &mut Context, handle: Oop) -> Result<(), Trap> {
        self.send_replies();
        if let Some(running) = self.running.open.get(&Handle(cx.i64(handle)?)) {
            running.server.is_stopping.send_replace(true);
            _ = running.port_held.recv_timeout(Duration::from_secs(1));
        }
        Ok(())
    }
}

impl Limits {
    /// Times are in milliseconds.
    fn from(cx: &mut Context, list: Oop) -> Result<Limits, Trap> {
        let numbers = cx.list(list)?.into_iter().map(|it| cx.size(it)).collect::<Result<Vec<_>, _>>()?;
        let &[header_bytes, body_bytes, connections, client, idle, grace] = &numbers[..] else {
            return Err(Trap::Fail);
        };
        let [client_time, idle_time, grace] =
            [client, idle, grace].map(|it| Duration::from_millis(it as u64));
        // Some descriptors are left for the program's own files.
        let connections = connections.min(tool_host::allow_many_descriptors().saturating_sub(64) as usize);
        Ok(Limits { header_bytes, body_bytes, connections, client_time, idle_time, grace })
    }
}
