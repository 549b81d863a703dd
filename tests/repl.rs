//! `tool repl` at a terminal.

mod common;
#[path = "desktop/pty.rs"]
mod pty;

use common::Scratch;
use pty::Pty;

#[test]
fn unfinished_input_continues_and_history_outlives_the_run() {
    let scratch = Scratch::new();
    let mut first = repl(&scratch);
    first.send("(6 *").press("Enter");
    at_prompt(&mut first, "  ...").send("1111)");
    answers(&mut first, "6666").press("Up").send(" + 1");
    assert_eq!(answers(&mut first, "6667").press("Ctrl-D").end(), 0);

    let mut second = repl(&scratch);
    second.press("Up").send(" + 2");
    answers(&mut second, "6669");
}

#[test]
fn tab_completes_globals_selectors_and_variables() {
    let scratch = Scratch::new();
    let mut pty = repl(&scratch);
    pty.send("quantity := 5 factori\t");
    answers(&mut pty, "120").send("IdentityDict\t new size + quantit\t + 1");
    answers(&mut pty, "121").send("Zeppelins := 999");
    answers(&mut pty, "999").send("Zepp\t + 2");
    answers(&mut pty, "1001").send("3 isPr\t\t").see("isPrime");
}

#[test]
fn ctrl_c_drops_what_is_typed_and_stops_what_is_running() {
    let scratch = Scratch::new();
    let mut pty = repl(&scratch);
    pty.send("(1 +").press("Enter");
    at_prompt(&mut pty, "  ...").press("Ctrl-C");
    at_prompt(&mut pty, "tool>").send("n := 1111 * 7. n printLine. While: [true] isTrue: []");
    pty.press("Enter").see("7777").press("Ctrl-C").see("Interrupted");
    at_prompt(&mut pty, "tool>").send("n + 1");
    assert_eq!(answers(&mut pty, "7778").press("Ctrl-D").end(), 0);
}

#[test]
fn lines_typed_ahead_or_pasted_are_all_run() {
    let scratch = Scratch::new();
    let mut pty = repl(&scratch);
    pty.send("(6 * 707) printLine. While: [(File named: 'go') exists] isFalse: []. n := 0\r").see("4242");
    pty.send("n := n + 100\rn := n + 20\rn := n +");
    scratch.write("go", "");
    answers(pty.send(" 3"), "123");
    // More than the editor reads at once, as from a terminal that does not mark a paste.
    answers(pty.send(&"n := n + 1\r".repeat(500)).send("n * 2"), "1246");
    answers(pty.paste("n := 5.\nn\n  * 3"), "15");
}

#[test]
fn input_that_is_not_utf8_does_not_end_the_run() {
    let scratch = Scratch::new();
    let mut pty = repl(&scratch);
    answers(pty.send("n := 6 * 7"), "42").send_bytes(b"\xff").see("not UTF-8");
    answers(at_prompt(&mut pty, "tool>").send("n + 1"), "43");
}

fn repl(scratch: &Scratch) -> Pty {
    let folder = scratch.path("");
    let mut pty = Pty::start(&folder, &["repl"], &[("XDG_STATE_HOME", folder.to_str().unwrap())], (80, 40));
    at_prompt(&mut pty, "tool>");
    pty
}

#[track_caller]
fn answers<'a>(pty: &'a mut Pty, value: &str) -> &'a mut Pty {
    at_prompt(pty.press("Enter"), &format!("{value}\ntool>"))
}

/// Keys that come before the prompt would go to the terminal's own line editor.
#[track_caller]
fn at_prompt<'a>(pty: &'a mut Pty, ending: &str) -> &'a mut Pty {
    pty.wait_until(ending, |pty| pty.text().trim_end().ends_with(&format!("\n{ending}")))
}
