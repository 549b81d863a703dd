//! Family 31: TCP. A connection is two open files, one for each direction.

use std::io::{self, ErrorKind};
use std::net::{TcpListener, TcpStream};
use std::os::fd::AsRawFd;

use mio::Interest;
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::context::Context;
use crate::family::{Outcome, Primitive};
use crate::file::Origin;
use crate::handles::{Handle, Handles};
use crate::waits::Job;
use crate::{Host, allow_many_descriptors, network_failure};

pub(crate) const TABLE: &[Primitive<Host>] = &[
    Primitive::new(1, "connect", 2, connect),
    Primitive::new(2, "listen", 2, listen),
    Primitive::new(3, "next connection", 1, next_connection),
    Primitive::new(4, "close socket", 1, close),
];

pub(crate) type Sockets = Handles<Source>;

/// What a connection can come from, with its address.
pub(crate) enum Source {
    Dialling(String, Job<io::Result<TcpStream>>),
    Listening(String, TcpListener),
}

/// A host and a port, and the two as one text.
pub fn address_in(cx: &mut Context, host: Oop, port: Oop) -> Result<((String, u16), String), Trap> {
    let (host, port) = (cx.text(host)?, u16::try_from(cx.size(port)?).map_err(|_| Trap::Fail)?);
    let text = if host.contains(':') { format!("[{host}]:{port}") } else { format!("{host}:{port}") };
    Ok(((host, port), text))
}

/// Looking up a name can only block, so a thread does that and the connecting.
fn connect(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (address, name) = address_in(cx, args[1], args[2])?;
    allow_many_descriptors();
    let job = cx.waits.start_job(move || TcpStream::connect(address));
    let job = job.map_err(|error| network_failure("connect to", &name, &error))?;
    cx.new_i64(host.sockets.add(Source::Dialling(name, job)).0)
}

/// Answers a handle and the port, which the system chooses if it is given as zero.
fn listen(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (address, name) = address_in(cx, args[1], args[2])?;
    allow_many_descriptors();
    let open = || {
        let listener = TcpListener::bind(address)?;
        listener.set_nonblocking(true)?;
        Ok((listener.local_addr()?.port(), listener))
    };
    let (port, listener) = open().map_err(|error| network_failure("listen on", &name, &error))?;
    let handle = cx.new_i64(host.sockets.add(Source::Listening(name, listener)).0)?;
    cx.new_list(&[handle, Oop::small(port.into())])
}

/// Answers the handles to read and to write, and the peer's address; or nil once the source is closed.
fn next_connection(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    let (action, name, found) = match host.sockets.open.get(&Handle(cx.i64(args[1])?)) {
        None => return Ok(Oop::NIL),
        Some(Source::Dialling(name, job)) => {
            ("connect to", name, job.take().ok_or_else(|| cx.wait_for(job.ticket))?)
        }
        Some(Source::Listening(name, listener)) => match listener.accept() {
            Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::ConnectionAborted) => {
                return Err(cx.wait_until_ready(listener.as_raw_fd(), Interest::READABLE));
            }
            accepted => ("accept on", name, accepted.map(|(stream, _)| stream)),
        },
    };
    let opened = found.and_then(|stream| {
        // A peer that has already gone has no address, and reading will say so.
        let peer = stream.peer_addr().map_or(name.clone(), |it| it.to_string());
        _ = stream.set_nodelay(true);
        let origin = Origin { name: peer.clone(), error: "NetworkError" };
        let outlet = host.files.add_outlet(origin.clone(), stream.try_clone()?.into())?;
        Ok((host.files.add_reader(origin, stream.into()), outlet, peer))
    });
    let (reader, outlet, peer) = opened.map_err(|error| network_failure(action, name, &error))?;
    let parts = [cx.new_i64(reader.0)?, cx.new_i64(outlet.0)?, cx.new_string(&peer)?];
    cx.new_list(&parts)
}

fn close(host: &mut Host, cx: &mut Context, args: &[Oop]) -> Outcome {
    if let Some(Source::Listening(_, listener)) = host.sockets.open.remove(&Handle(cx.i64(args[1])?)) {
        cx.waits.release(listener.as_raw_fd());
    }
    Ok(args[0])
}
