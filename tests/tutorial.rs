//! Follows `docs/tutorial.md`: its `text` blocks go into the desktop by the keys that it names, and
//! then the commands in its `console` blocks must print what it shows.

mod common;
#[path = "desktop/pty.rs"]
mod pty;

use std::path::Path;
use std::process::Command;

use common::{Ran, Scratch, TOOL, in_tree};
use pty::Pty;

#[test]
fn the_tutorial_can_be_followed() {
    let (scratch, page) = (Scratch::new(), std::fs::read_to_string(in_tree("docs/tutorial.md")).unwrap());
    follow_in_the_desktop(&scratch, &blocks(&page, "text"));
    follow_in_the_shell(&scratch, &page);
}

#[test]
fn the_examples_in_the_readme_and_on_transactions_can_be_followed() {
    for name in ["README.md", "docs/transactions.md"] {
        let (scratch, page) = (Scratch::new(), std::fs::read_to_string(in_tree(name)).unwrap());
        let (_, listing) = page.split_once("$ cat bank.tool\n").unwrap();
        scratch.write("bank.tool", listing.split("$ ").next().unwrap());
        follow_in_the_shell(&scratch, &page);
    }
}

fn follow_in_the_shell(scratch: &Scratch, page: &str) {
    let transcript = format!("\n{}", blocks(page, "console").join("\n"));
    let steps: Vec<_> = transcript.split("\n$ ").skip(1).collect();
    assert!(!steps.is_empty());
    for step in steps {
        let (command, output) = step.split_once('\n').unwrap_or((step, ""));
        assert_eq!(shell(scratch, command), output, "{command}");
    }
}

fn follow_in_the_desktop(scratch: &Scratch, texts: &[&str]) {
    let &[class, initialize, spend, total, trial, spent_on, test_class, test] = texts else {
        panic!("the tutorial has other steps now: {texts:#?}")
    };
    let start = || Pty::start(&scratch.path(""), &["ledger.image"], &[], (80, 24));

    let mut desktop = start();
    desktop.wait_for_frame().open("Browser").press("Ctrl-N").send("Ledger").press("Enter");
    desktop.press("Tab Ctrl-N").accept(class);
    for method in [initialize, spend, total] {
        desktop.press("Ctrl-N").accept(method);
    }
    desktop.see("Accepted Ledger>>total");
    // SAFETY: the process is this test's own child, and has not been waited for.
    assert_eq!(unsafe { libc::kill(desktop.process_id(), libc::SIGKILL) }, 0);
    drop(desktop);

    let mut desktop = start();
    desktop.see("Replay").send("r").see("Replayed");
    desktop.evaluate(trial, "Ctrl-P").see("does not understand #spentOn:");
    desktop.press("Ctrl-N Enter").see("shouldBeImplemented").accept(spent_on).press("F5").see("'tea' 17");
    desktop.open("Ledger").press("Ctrl-N").accept(test_class).press("Ctrl-N").accept(test);
    desktop.press("F5").see("1 passed, 0 failed").save_and_quit();
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split(&format!("```{language}\n")).skip(1).filter_map(|rest| rest.split("\n```").next()).collect()
}

/// Both of a command's outputs, as a terminal would show them.
fn shell(scratch: &Scratch, command: &str) -> String {
    let path = format!("{}:{}", Path::new(TOOL).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", path).current_dir(scratch.path(""));
    Ran::from(shell.output().unwrap()).ok()
}
