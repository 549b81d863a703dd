//! The desktop, driven through a pseudo-terminal. The finer points of each window are tested in
//! TOOL, on a screen in memory, by `browser/tests`.

#[path = "../common/mod.rs"]
mod common;
mod pty;
mod serving;
mod sharing;
mod terminal;
mod tools;

use common::Scratch;
use pty::Pty;

const BANK: &str = "Package: Bank.
Class: Account super: Object fields: #(owner balance).
{Account class>>for: aName. self new owner: aName}
{Account>>initialize. balance := 0}
{Account>>owner: aName. owner := aName. self}
{Account>>balance. balance}
{Account>>deposit: amount.
  balance := balance + amount}
Savings := Account for: 'rent'.
Savings deposit: 50.
";

fn bank() -> Scratch {
    let scratch = Scratch::with_image();
    scratch.write("bank.tool", BANK).run(&["file-in", "a.image", "bank.tool"]).ok();
    scratch
}

fn desktop(scratch: &Scratch) -> Pty {
    Pty::desktop(&scratch.path(""))
}

#[test]
fn the_windows_pass_their_own_tests() {
    let out = Scratch::new().run(&["test", common::in_tree("browser/tests").to_str().unwrap()]).ok();
    assert!(out.ends_with(" passed, 0 failed") && !out.starts_with("0 "), "{out}");
}
