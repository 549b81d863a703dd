//! A bare HTTP client for loopback, which shares no code with the product's.

use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::time::{Duration, Instant};

pub fn free_port() -> u16 {
    TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port()
}

#[track_caller]
pub fn await_that(holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(60));
        std::thread::sleep(Duration::from_millis(5));
    }
}

#[track_caller]
pub fn await_port(port: u16) {
    await_that(|| TcpStream::connect(("127.0.0.1", port)).is_ok());
}

/// Sends a request, such as `GET /`, on a connection of its own.
pub fn send(port: u16, line: &str, headers: &str, body: &str) -> std::io::Result<TcpStream> {
    let mut stream = TcpStream::connect(("127.0.0.1", port))?;
    stream.set_read_timeout(Some(Duration::from_secs(60)))?;
    let head =
        format!("{line} HTTP/1.1\r\nhost: a\r\nconnection: close\r\ncontent-length: {}\r\n", body.len());
    stream.write_all(format!("{head}{headers}\r\n{body}").as_bytes()).map(|()| stream)
}

/// The status and the body, if a reply comes.
pub fn reply(mut stream: TcpStream) -> Option<(u16, String)> {
    let mut text = String::new();
    stream.read_to_string(&mut text).ok()?;
    Some((text.get(9..12)?.parse().ok()?, text.split_once("\r\n\r\n")?.1.into()))
}

#[track_caller]
pub fn request(port: u16, line: &str, headers: &str, body: &str) -> (u16, String) {
    reply(send(port, line, headers, body).unwrap()).unwrap()
}

#[track_caller]
pub fn ask(port: u16, line: &str) -> (u16, String) {
    request(port, line, "", "")
}
