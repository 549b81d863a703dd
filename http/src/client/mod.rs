//! The VM's side of the client: starting an exchange, and taking its answer a piece at a time.

mod exchange;
mod route;

use std::sync::Arc;

use bytes::Bytes;
use hyper::Method;
use tokio::sync::mpsc::{self, error::TryRecvError};
use tokio::task::AbortHandle;
use tool_host::{Bell, Context, Handle, Handles, Outcome, Ticket};
use tool_image::Oop;
use tool_system::{Trap, Values};

use crate::headers_in;

const PIECES_AHEAD: usize = 8;

#[derive(Default)]
pub struct Client {
    exchanges: Handles<Exchange>,
    system_roots: Arc<route::SystemRoots>,
}

struct Exchange {
    pieces: mpsc::Receiver<Piece>,
    ticket: Ticket,
    task: AbortHandle,
}

enum Piece {
    Head { status: u16, headers: String, url: String },
    Data(Bytes),
    End,
    Failure(String),
}

struct Outbox(mpsc::Sender<Piece>, Bell, Ticket);

impl Client {
    /// Takes a method, a URL, headers, a body, how many redirects to follow, and a file of roots to trust or nil.
    pub fn send(&mut self, runtime: &tokio::runtime::Handle, cx: &mut Context, args: &[Oop]) -> Outcome {
        let invalid = |text: String| Trap::signal("InvalidArgument", text);
        let (method, url) = (cx.text(args[1])?, cx.text(args[2])?);
        let plan = exchange::Plan {
            method: Method::from_bytes(method.as_bytes())
                .map_err(|_| invalid(format!("{method:?} is not a method")))?,
            url: route::parse_url(&url).map_err(invalid)?,
            headers: headers_in(cx, args[3])?,
            body: cx.text_or_bytes(args[4])?.into(),
            redirects: cx.size(args[5])?,
            trust: route::Trust { file: cx.optional_text(args[6])?, system: self.system_roots.clone() },
        };
        let ((sender, pieces), ticket) = (mpsc::channel(PIECES_AHEAD), cx.waits.new_ticket());
        let task = runtime.spawn(plan.carry_out(Outbox(sender, cx.waits.bell(), ticket))).abort_handle();
        cx.new_i64(self.exchanges.add(Exchange { pieces, ticket, task }).0)
    }

    /// First a list of the status, the headers and the last URL; then bytes; and then nil.
    pub fn next_piece(&mut self, cx: &mut Context, handle: Oop) -> Outcome {
        let exchange = self.exchanges.open.get_mut(&Handle(cx.i64(handle)?)).ok_or(Trap::Fail)?;
        match exchange.pieces.try_recv() {
            Ok(Piece::Head { status, headers, url }) => {
                let parts = [Oop::small(status.into()), cx.new_string(&headers)?, cx.new_string(&url)?];
                cx.new_list(&parts)
            }
            Ok(Piece::Data(bytes)) => cx.new_bytes(&bytes),
            Ok(Piece::End) => Ok(Oop::NIL),
            Ok(Piece::Failure(text)) => Err(Trap::signal("NetworkError", text)),
            Err(TryRecvError::Empty) => Err(cx.wait_for(exchange.ticket)),
            Err(TryRecvError::Disconnected) => Err(Trap::signal("NetworkError", "The exchange has ended")),
        }
    }

    pub fn end(&mut self, cx: &mut Context, handle: Oop) -> Result<(), Trap> {
        self.exchanges.open.remove(&Handle(cx.i64(handle)?)).inspect(|exchange| exchange.task.abort());
        Ok(())
    }
}

impl Outbox {
    async fn send(&self, piece: Piece) {
        // If nobody listens any more, the task is being aborted.
        _ = self.0.send(piece).await;
        self.1.ring(self.2);
    }
}

/// An error with all its causes, each once.
fn explain(error: &(dyn std::error::Error + 'static)) -> String {
    let word = |it: &(dyn std::error::Error + 'static)| {
        it.downcast_ref().map_or_else(|| it.to_string(), tool_image::file_system::reason)
    };
    let mut causes = Vec::from_iter(std::iter::successors(Some(error), |it| it.source()).map(word));
    causes.dedup();
    causes.join(": ")
}
