//! Holding a port, and accepting connections until the server stops.

use std::fs::File;
use std::future::poll_fn;
use std::io::{self, Write};
use std::net::{SocketAddr, ToSocketAddrs};
use std::os::fd::AsRawFd;
use std::path::Path;
use std::pin::pin;
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::task::Poll;
use std::time::Duration;

use tokio::net::{TcpListener, TcpSocket};

use super::termination::Termination;
use super::{Server, connection};

const BACKLOG: u32 = 4096;
/// A run that serves an image on a port locks the image's byte at this place plus the port.
const PORT_LOCKS: i64 = (7 << 60) + (1 << 35);
const BUSY: &[u8] = b"HTTP/1.1 503 Service Unavailable\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

pub(super) struct Listener {
    socket: TcpListener,
    pub port: u16,
    _claim: Option<File>,
    _holding: Sender<()>,
}

impl Listener {
    /// Runs on one image may share a port. Any other use of it is an error, as it would be without that.
    pub fn open(address: (String, u16), image: Option<&Path>, holding: Sender<()>) -> io::Result<Listener> {
        let address = address.to_socket_addrs()?.next().ok_or(io::ErrorKind::AddrNotAvailable)?;
        let claim = image.and_then(|path| File::open(path).ok());
        let has_partner =
            address.port() != 0 && claim.as_ref().is_some_and(|it| claim_port(it, address.port()));
        let address = if has_partner { address } else { bind(address, false)?.local_addr()? };
        claim.as_ref().inspect(|file| _ = claim_port(file, address.port()));
        let socket = bind(address, claim.is_some())?.listen(BACKLOG)?;
        Ok(Listener { socket, port: address.port(), _claim: claim, _holding: holding })
    }

    pub async fn serve(self, server: Arc<Server>, termination: Option<Termination>) {
        self.accept_all(&server, termination.as_ref()).await;
        server.is_stopping.send_replace(true);
        drop(self);
        server.is_stopping.closed().await;
        server.post.close();
    }

    async fn accept_all(&self, server: &Arc<Server>, termination: Option<&Termination>) {
        let mut stopping = server.is_stopping.subscribe();
        let mut stopped = pin!(stopping.wait_for(|&it| it));
        let mut terminated = pin!(Termination::wait(termination));
        loop {
            let next = poll_fn(|cx| {
                let is_over = stopped.as_mut().poll(cx).is_ready() || terminated.as_mut().poll(cx).is_ready();
                if is_over { Poll::Ready(None) } else { self.socket.poll_accept(cx).map(Some) }
            });
            match next.await {
                None => return,
                Some(Ok((stream, _))) if server.is_stopping.receiver_count() > server.limits.connections => {
                    _ = stream.into_std().and_then(|mut it| it.write(BUSY));
                }
                Some(Ok((stream, peer))) => {
                    tokio::spawn(connection::serve(
                        server.clone(),
                        stream,
                        peer,
                        server.is_stopping.subscribe(),
                    ));
                }
                // Descriptors have run out, and may come free.
                Some(Err(_)) => tokio::time::sleep(Duration::from_millis(20)).await,
            }
        }
    }
}

fn bind(address: SocketAddr, is_shared: bool) -> io::Result<TcpSocket> {
    let socket = if address.is_ipv4() { TcpSocket::new_v4()? } else { TcpSocket::new_v6()? };
    socket.set_reuseaddr(true)?;
    socket.set_reuseport(is_shared)?;
    socket.bind(address).map(|()| socket)
}

/// Answers whether another has claimed it too. Two that start at once each see the other.
fn claim_port(image: &File, port: u16) -> bool {
    let ask = |command, kind: libc::c_int| {
        // SAFETY: an all-zero `flock` is valid, and the pointer to it outlives the call.
        unsafe {
            let mut lock: libc::flock = std::mem::zeroed();
            (lock.l_type, lock.l_start, lock.l_len) = (kind as _, PORT_LOCKS + i64::from(port), 1);
            (libc::fcntl(image.as_raw_fd(), command, &mut lock) == 0)
                .then_some(libc::c_int::from(lock.l_type))
        }
    };
    ask(libc::F_OFD_SETLK, libc::F_RDLCK as _);
    ask(libc::F_OFD_GETLK, libc::F_WRLCK as _).is_some_and(|found| found != libc::F_UNLCK as libc::c_int)
}
