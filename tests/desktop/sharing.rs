//! `tool --shared`, with other processes on the same image.

use crate::common::{Scratch, Talk};
use crate::pty::Pty;
use crate::{bank, desktop};

fn shared(scratch: &Scratch, options: &[&str]) -> Pty {
    let mut pty = Pty::start(&scratch.path(""), &[options, &["--shared", "a.image"]].concat(), &[], (80, 24));
    pty.see("Welcome to TOOL");
    pty
}

fn commit(scratch: &Scratch, code: &str) {
    scratch.eval(&format!("Tool transaction: [{code}]"));
}

/// A desktop whose debugger holds the turn, having deposited 5.
fn holder(scratch: &Scratch) -> Pty {
    let mut pty = shared(scratch, &[]);
    pty.evaluate("Savings deposit: 5. nil halt", "Ctrl-D").see("debugger holds the turn");
    pty
}

#[test]
fn a_running_program_uses_an_accepted_method_at_its_next_transaction() {
    let scratch = bank();
    let mut program = Talk::start(scratch.command(&["repl", "-i", "a.image"]));
    let mut pty = shared(&scratch, &[]);
    assert_eq!(program.ask("Tool transaction: [Savings deposit: 1]"), "51");
    pty.open("Account>>deposit:").accept("deposit: amount. balance := balance + (100 * amount)");
    pty.see("Accepted Account>>deposit:");
    assert_eq!(program.ask("Tool transaction: [Savings deposit: 1]"), "151");
    assert_eq!(pty.press("Ctrl-Q").end(), 0);
}

#[test]
fn an_idle_desktop_shows_what_others_change_but_keeps_what_is_typed() {
    let scratch = bank();
    let (mut pty, mut other) = (shared(&scratch, &[]), shared(&scratch, &[]));
    pty.evaluate("Savings", "Ctrl-E").see("balance   50");
    commit(&scratch, "Savings deposit: 27");
    pty.see("balance   77").open("Account>>balance").see("balance. balance");
    other.open("Account>>balance").accept("balance. 1111").see("Accepted");
    pty.see("balance. 1111").press("Ctrl-A").paste("balance. 2222").see("2222");
    other.accept("balance. 3333").accept("audit. 0").see("Accepted Account>>audit");
    pty.see(" audit").see("balance. 2222").press("Ctrl-S").see("has been changed since");
    assert_eq!(scratch.eval("Savings balance"), "3333");
    pty.press("Enter").see("Accepted");
    assert_eq!(scratch.eval("Savings balance"), "2222");
}

#[test]
fn a_debugger_holds_the_turn_until_it_aborts_or_commits() {
    let scratch = bank();
    let mut pty = holder(&scratch);
    let info = scratch.run(&["info", "a.image"]).ok();
    assert!(info.contains(&format!("held by process {}", pty.process_id())), "{info}");
    pty.press("Ctrl-W").see_no("holds the turn");
    assert_eq!(scratch.eval("Tool transaction: [Savings balance]"), "50");
    pty.press("Ctrl-D").see("debugger holds the turn").press("F5").see("Done");
    assert_eq!(scratch.eval("Tool transaction: [Savings balance]"), "55");
    assert_eq!(pty.press("Ctrl-D").see("debugger holds the turn").press("Ctrl-Q").end(), 0);
    assert_eq!(scratch.eval("Tool transaction: [Savings balance]"), "55");
}

#[test]
fn a_wait_for_the_turn_can_be_interrupted_or_seen_through() {
    let scratch = bank();
    let (mut pty, mut other) = (shared(&scratch, &[]), holder(&scratch));
    pty.evaluate("Savings deposit: 100", "Ctrl-P").see("waiting for the turn");
    pty.press("Ctrl-C").see("nothing was changed").press("Ctrl-P").see("waiting for the turn");
    pty.press("F1").see("Help").press("Ctrl-W");
    other.press("F5");
    pty.see("deposit: 100 155");
}

#[test]
fn an_accept_that_gets_no_turn_names_the_holder_and_keeps_its_text() {
    let scratch = bank();
    let (mut pty, mut other) = (shared(&scratch, &["--wait", "0"]), holder(&scratch));
    pty.open("Account>>balance").accept("balance. 1234").see("ImageLocked");
    pty.see(&other.process_id().to_string()).press("Enter").see("* Browser").see("balance. 1234");
    other.press("Ctrl-W").see_no("holds the turn");
    pty.press("Ctrl-S").see("Accepted");
    assert_eq!(scratch.eval("Savings balance"), "1234");
}

#[test]
fn ctrl_c_stops_a_computation_inside_its_transaction() {
    let scratch = bank();
    let mut pty = shared(&scratch, &[]);
    pty.evaluate("Savings deposit: 5. While: [true] isTrue: []", "Ctrl-D").see("running with the turn");
    pty.press("Ctrl-C").see("debugger holds the turn").press("Ctrl-W");
    pty.evaluate("Savings balance", "Ctrl-P").see("Savings balance 50");
}

#[test]
fn a_forked_loop_commits_each_of_its_transactions() {
    let scratch = bank();
    let (mut pty, mut other) = (shared(&scratch, &[]), shared(&scratch, &[]));
    let step = "Tool transaction: [Savings owner: #looping. (Delay forMilliseconds: 5) wait]";
    pty.evaluate(&format!("{{. [{step}] repeat}} fork"), "Ctrl-D");
    other.evaluate("Savings", "Ctrl-E").see("#looping");
    pty.evaluate("Savings deposit: 1", "Ctrl-P").see("deposit: 1 51");
    other.see("balance   51");
    pty.evaluate("Savings", "Ctrl-E").see("balance   51");
    commit(&scratch, "Savings deposit: 9");
    pty.see("balance   60");
}

#[test]
fn data_changed_outside_a_transaction_is_told_of_and_can_be_saved_or_discarded() {
    let scratch = bank();
    scratch.save("Class: Tipper super: Window. {Tipper>>type: aString. Savings deposit: 1. true} 0");
    let mut pty = shared(&scratch, &[]);
    pty.evaluate("Tipper open", "Ctrl-D").see("Done").send("x").see("shared, unsaved");
    pty.press("F2").see("All code and data are saved").send("x").see("shared, unsaved");
    commit(&scratch, "Savings deposit: 100");
    pty.see("conflict").evaluate("Savings balance", "Ctrl-P").see("Nothing was changed");
    pty.press("Enter").see_no("conflict").press("Ctrl-P").see("Savings balance 151");
}

#[test]
fn its_windows_are_not_saved_and_cause_no_conflict() {
    let scratch = bank();
    desktop(&scratch).evaluate("6 * 7", "Ctrl-P").see("42").save_and_quit();
    let mut pty = shared(&scratch, &[]);
    pty.evaluate("Kept := Workspace open", "Ctrl-D").see("Done").send("Savings").see("│ Savings");
    commit(&scratch, "Savings deposit: 27");
    pty.press("Ctrl-E").see("balance   77");
    assert_eq!(pty.press("Ctrl-Q").end(), 0);
    assert_eq!(scratch.eval("SharedDesktop == Desktop current class"), "false");
    assert_eq!(scratch.eval("Desktop current windows size"), "3");
    desktop(&scratch).see("6 * 7 42");
}
