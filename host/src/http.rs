//! Family 32: HTTP. The work is done by whatever the program that embeds the VM has plugged in.

use std::io;

use tool_image::Oop;
use tool_image::file_system::reason;
use tool_system::Trap;

use crate::context::Context;
use crate::family::{Outcome, Primitive};

/// Each method is a primitive, and gets the receiver and then the arguments.
pub trait Http {
    fn serve(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn next_request(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn reply(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn send_piece(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn stop(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn find_file(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn split_form(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn send_request(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn next_piece(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
    fn end_exchange(&mut self, cx: &mut Context, args: &[Oop]) -> Outcome;
}

pub(crate) type Plug = Option<Box<dyn Http>>;

pub(crate) const TABLE: &[Primitive<Plug>] = &[
    Primitive::new(1, "serve", 4, |plug, cx, args| plugged(plug)?.serve(cx, args)),
    Primitive::new(2, "next request", 1, |plug, cx, args| plugged(plug)?.next_request(cx, args)),
    Primitive::new(3, "reply", 4, |plug, cx, args| plugged(plug)?.reply(cx, args)),
    Primitive::new(4, "send piece", 2, |plug, cx, args| plugged(plug)?.send_piece(cx, args)),
    Primitive::new(5, "stop serving", 1, |plug, cx, args| plugged(plug)?.stop(cx, args)),
    Primitive::new(6, "find served file", 2, |plug, cx, args| plugged(plug)?.find_file(cx, args)),
    Primitive::new(7, "split form", 2, |plug, cx, args| plugged(plug)?.split_form(cx, args)),
    Primitive::new(8, "send request", 6, |plug, cx, args| plugged(plug)?.send_request(cx, args)),
    Primitive::new(9, "next piece", 1, |plug, cx, args| plugged(plug)?.next_piece(cx, args)),
    Primitive::new(10, "end exchange", 1, |plug, cx, args| plugged(plug)?.end_exchange(cx, args)),
];

pub fn network_failure(action: &str, address: &str, error: &io::Error) -> Trap {
    Trap::signal("NetworkError", format!("Cannot {action} {address}: {}", reason(error)))
}

fn plugged(plug: &mut Plug) -> Result<&mut Box<dyn Http>, Trap> {
    plug.as_mut()
        .ok_or_else(|| Trap::signal("HostError", "This build has no HTTP: it lacks the feature `http`"))
}
