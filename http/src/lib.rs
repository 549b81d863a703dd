//! The primitives of HTTP, on hyper and rustls.
//!
//! Their runtime starts when it is first needed. The VM sees only whole requests, and a ticket tells it when
//! one has come.

mod body;
mod client;
mod driver;
mod form;
mod server;

use std::sync::Arc;

use hyper::header::{HeaderMap, HeaderName, HeaderValue};
use tokio::runtime::Handle;
use tool_host::{Context, Http, Outcome};
use tool_image::Oop;
use tool_system::{Trap, Values};

/// Under load, replies go out in such batches. Larger ones would leave the clients idle meanwhile.
const REPLIES_AT_ONCE: u32 = 4;

#[derive(Default)]
pub struct Network {
    driver: Option<Arc<driver::Driver>>,
    replies: u32,
    servers: server::Servers,
    client: client::Client,
}

impl Network {
    fn runtime(&mut self, cx: &mut Context) -> Result<Handle, Trap> {
        let start = || driver::start(cx.waits);
        let failure = |error| Trap::signal("NetworkError", format!("Cannot start the network: {error}"));
        let driver = self.driver.take().map_or_else(start, Ok).map_err(failure)?;
        Ok(self.driver.insert(driver).handle().clone())
    }
}

impl Http for Network {
    fn serve(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        let runtime = self.runtime(cx)?;
        self.servers.serve(&runtime, cx, args)
    }

    fn next_request(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        self.servers.next_request(cx, args[1])
    }

    fn reply(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        let outcome = self.servers.reply(cx, args);
        self.replies = (self.replies + 1) % REPLIES_AT_ONCE;
        if let Some(driver) = self.driver.as_ref().filter(|_| self.replies == 0) {
            driver.run_ready(|| self.servers.send_replies());
        }
        outcome
    }

    fn send_piece(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        self.servers.send_piece(cx, args[1], args[2])
    }

    fn stop(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        self.servers.stop(cx, args[1]).map(|()| args[0])
    }

    fn find_file(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        server::find_file(cx, args[1], args[2])
    }

    fn split_form(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        form::split(cx, args[1], args[2])
    }

    fn send_request(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        let runtime = self.runtime(cx)?;
        self.client.send(&runtime, cx, args)
    }

    fn next_piece(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        self.client.next_piece(cx, args[1])
    }

    fn end_exchange(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome {
        self.client.end(cx, args[1]).map(|()| args[0])
    }
}

/// From names and values in turn. Those that frame a message are hyper's to write.
fn headers_in(cx: &mut Context, list: Oop) -> Result<HeaderMap, Trap> {
    let mut headers = HeaderMap::new();
    for &[name, value] in cx.list(list)?.as_chunks().0 {
        let name = HeaderName::try_from(cx.text(name)?).map_err(|_| Trap::Fail)?;
        let value = HeaderValue::try_from(cx.text(value)?).map_err(|_| Trap::Fail)?;
        if !matches!(name.as_str(), "content-length" | "transfer-encoding") {
            headers.try_append(name, value).map_err(|_| Trap::Fail)?;
        }
    }
    Ok(headers)
}

/// Each is a line feed, its name in lower case, a colon and its value. One text is far cheaper to make than many.
fn header_text(headers: &HeaderMap) -> String {
    let mut text = String::with_capacity(256);
    for (name, value) in headers {
        text.extend(["\n", name.as_str(), ":", &String::from_utf8_lossy(value.as_bytes())]);
    }
    text
}
