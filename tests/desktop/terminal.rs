//! What the desktop does to the terminal, and how it gives it back.

use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use crate::common::{Scratch, TOOL};
use crate::{Pty, desktop};

fn signal(pty: &Pty, number: i32) {
    // SAFETY: sending a signal touches no memory, and the process is this test's own child.
    assert_eq!(unsafe { libc::kill(pty.process_id(), number) }, 0);
}

#[test]
fn without_a_terminal_the_desktop_says_so() {
    Scratch::with_image().run(&["a.image"]).fails(2, "the desktop needs a terminal");
}

#[test]
fn every_way_out_restores_the_terminal() {
    let scratch = Scratch::with_image();
    assert_eq!(desktop(&scratch).press("Ctrl-Q").end(), 0);
    let mut pty = desktop(&scratch);
    assert_eq!(pty.evaluate("'last words' printLine. Tool exit: 7", "Ctrl-D").end(), 7);
    assert!(pty.text().contains("last words"));
    for number in [libc::SIGTERM, libc::SIGHUP, libc::SIGINT, libc::SIGQUIT] {
        let mut pty = desktop(&scratch);
        signal(&pty, number);
        assert_eq!(pty.end(), 128 + number as u32);
    }
    let mut pty = desktop(&scratch);
    let fatal = "{Object>>deeper. self deeper + 1} \
        {Object>>worse. [3 deeper] on: StackOverflow do: [3 worse]} 3 worse";
    assert_eq!(pty.evaluate(fatal, "Ctrl-D").end(), 1);
    assert!(pty.text().contains("overflowed again"), "{}", pty.text());
}

#[test]
fn every_fatal_signal_restores_the_terminal_and_is_still_fatal() {
    use libc::*;
    let scratch = Scratch::with_image();
    let mut numbers = vec![SIGABRT, SIGALRM, SIGBUS, SIGFPE, SIGILL, SIGPROF, SIGSEGV, SIGSYS, SIGTRAP];
    numbers.extend([SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU]);
    #[cfg(target_os = "linux")]
    numbers.extend([SIGIO, SIGPWR, SIGRTMIN(), SIGRTMAX()]);
    for number in numbers {
        for (arguments, ready) in [("a.image", "Workspace"), ("repl", "tool>")] {
            let mut pty = in_a_shell(&scratch, arguments, "echo \"status $?.\"");
            pty.see(ready);
            signal_job(&scratch, number);
            assert_eq!(pty.see(&format!("status {}.", 128 + number)).end(), 0);
        }
    }
}

#[test]
fn a_stopped_job_gives_the_terminal_back_and_takes_it_again() {
    let scratch = Scratch::with_image();
    for number in [libc::SIGTSTP, libc::SIGTTIN, libc::SIGTTOU] {
        for (arguments, ready, quit) in [("a.image", "Workspace", "Ctrl-Q"), ("repl", "tool>", "Ctrl-D")] {
            let mut pty = in_a_shell(&scratch, arguments, "echo at the shell; read line; fg");
            pty.see(ready);
            signal_job(&scratch, number);
            pty.see("at the shell").assert_restored();
            pty.press("Enter").wait_until("the modes", |pty| pty.screen().bracketed_paste());
            assert_eq!(pty.see(ready).press(quit).end(), 0);
        }
    }
}

#[test]
fn a_stopped_job_can_be_killed_in_the_background() {
    let scratch = Scratch::with_image();
    let mut pty = in_a_shell(&scratch, "a.image", "echo at the shell; read line; fg");
    pty.see("Workspace");
    signal_job(&scratch, libc::SIGTSTP);
    pty.see("at the shell");
    [libc::SIGTERM, libc::SIGCONT].into_iter().for_each(|number| signal_job(&scratch, number));
    scratch.run(&["eval", "-i", "a.image", "--wait", "30", "--save", "1"]).ok();
    pty.assert_restored();
}

/// Runs `tool` as a job, and then a command.
fn in_a_shell(scratch: &Scratch, arguments: &str, afterwards: &str) -> Pty {
    let job = format!("sh -c 'ulimit -c 0; echo $$ > pid; exec \"$TOOL\" {arguments}'");
    let mut command = portable_pty::CommandBuilder::new("sh");
    // A shell with job control may mend the terminal's modes itself, so it has that only if it must.
    command.args([if afterwards.ends_with("fg") { "-mc" } else { "-c" }, &format!("{job}; {afterwards}")]);
    command.cwd(scratch.path(""));
    Pty::spawn(command, &[("TOOL", TOOL), ("XDG_STATE_HOME", scratch.path("").to_str().unwrap())], (80, 24))
}

fn signal_job(scratch: &Scratch, number: i32) {
    let id = String::from_utf8(scratch.read("pid")).unwrap().trim().parse().unwrap();
    // SAFETY: sending a signal touches no memory, and the process is this test's own job.
    assert_eq!(unsafe { libc::kill(id, number) }, 0);
}

#[test]
fn a_program_ends_when_its_terminal_goes_without_a_signal() {
    let scratch = Scratch::with_image();
    let waiting = "s := Screen new. s open. While: [true] isTrue: [s nextEventWithin: nil]";
    let runs: [(&[&str], &str, &str); 6] = [
        (&["a.image"], "", "Workspace"),
        (&["eval", waiting], "", "\x1b[?1006h"),
        (&["eval", "Screen new open. While: [true] isTrue: []"], "", "\x1b[?1006h"),
        (&["eval", "Screen new open. (Delay forSeconds: 999) wait"], "", "\x1b[?1006h"),
        (&["repl", "-i", "a.image"], "", "tool>"),
        (
            &["repl", "-i", "a.image"],
            "Tool snapshot. (6 * 707) printLine. While: [true] isTrue: []\n",
            "4242",
        ),
    ];
    for (arguments, typed, ready) in runs {
        let (mut master, slave) = bare_terminal();
        // The command starts a session of its own, with no controlling terminal.
        let mut command = scratch.command(arguments);
        command.env("TERM", "xterm").stdin(slave.try_clone().unwrap()).stdout(slave);
        let mut child = command.spawn().unwrap();
        drop(command);
        master.write_all(typed.as_bytes()).unwrap();
        let (mut output, mut buffer) = (Vec::new(), [0; 4096]);
        while !String::from_utf8_lossy(&output).contains(ready) {
            let count = master.read(&mut buffer).unwrap();
            assert!(count > 0);
            output.extend(&buffer[..count]);
        }
        drop(master);
        assert_eq!(child.wait().unwrap().code(), Some(129), "{arguments:?}");
        scratch.save("1");
    }
}

/// Both ends of a pseudo-terminal, which no other test's child can inherit.
fn bare_terminal() -> (File, File) {
    let open =
        |path: &Path| File::options().read(true).write(true).custom_flags(libc::O_NOCTTY).open(path).unwrap();
    let master = open("/dev/ptmx".as_ref());
    rustix::pty::grantpt(&master).and(rustix::pty::unlockpt(&master)).unwrap();
    let slave = open(rustix::pty::ptsname(&master, Vec::new()).unwrap().to_str().unwrap().as_ref());
    (master, slave)
}

#[test]
fn no_part_of_an_escape_sequence_is_typed() {
    let scratch = Scratch::with_image();
    let mut pty = desktop(&scratch);
    pty.open("Workspace").send("one\x1b\x1b[A\x1b[1;9B\x1b[>0;10;1c\x1bO5P\x1b]11;rgb:0/0/0\x07");
    pty.send("two").see("│ onetwo ");
}

#[test]
fn every_script_is_drawn_whole_with_the_rest_of_its_row_in_place() {
    let scratch = Scratch::new();
    let samples = [
        ("स्त्री", 4),
        ("हिन्दी", 5),
        ("ｶﾞ", 2),
        ("กำ", 2),
        ("لا", 2),
        ("🇳🇿", 2),
        ("❤\u{FE0F}", 2),
        ("⌚\u{FE0E}", 2),
    ];
    for (text, columns) in samples {
        let code = format!(
            "s := Screen new. s open. s extent. s put: '{text}XYZ' style: Style bold at: 0@0 from: 0 to: 40.
             s showWithCursor: nil. s nextEventWithin: nil"
        );
        let mut pty = Pty::start(&scratch.path(""), &["eval", &code], &[], (40, 4));
        assert_eq!(pty.see("XYZ").text().trim_end().replace(" X", "X"), format!("{text}XYZ"));
        assert_eq!(pty.screen().cell(0, columns).unwrap().contents(), "X", "{text}");
    }
    let widths = "#('கா' 'বাং' '👨\u{200D}👩\u{200D}👧' '👍🏽' 'e\u{301}') collect: #columns";
    assert_eq!(scratch.run(&["eval", widths]).ok(), "#(2 3 2 2 1)");
}

#[test]
fn control_characters_in_data_never_reach_the_terminal() {
    let scratch = Scratch::with_image();
    scratch.save("Nasty := (#(27 93 48 59 120 7 155 50 74 8238 33) collect: #asCharacter) as: String");
    let mut pty = desktop(&scratch);
    pty.evaluate("Nasty printLine. Nasty inspect. Tool error: Nasty", "Ctrl-D").see("␛]0;x␇");
    pty.open("Transcript").see("Clear").press("Ctrl-Q").send("q").end();
    let output = String::from_utf8(pty.output.clone()).unwrap();
    assert!(!output.contains("\x1b]0") && !output.contains(['\x07', '\u{9B}', '\u{202E}']));
}

#[test]
fn the_cursor_follows_wide_and_combining_characters() {
    let scratch = Scratch::with_image();
    let mut pty = desktop(&scratch);
    let (x, y) = pty.open("Workspace").send("zz").find("zz");
    let wait_for_cursor = |pty: &mut Pty, column: u16| {
        pty.wait_until("the cursor", |pty| pty.screen().cursor_position() == (y, x + column));
    };
    wait_for_cursor(pty.send("漢e\u{301}🙂!"), 8);
    for column in [7, 5, 4, 2] {
        wait_for_cursor(pty.press("Left"), column);
    }
    pty.press("Delete").see("zze\u{301}🙂!");
}

#[test]
fn no_resize_loses_text() {
    let scratch = Scratch::with_image();
    let mut pty = desktop(&scratch);
    pty.open("Workspace").send("one").see("│ one");
    for (size, text) in [((1, 1), " two"), ((3, 2), " three"), ((200, 60), " four")] {
        pty.resize(size).wait_for_frame().send(text);
    }
    pty.see("one two three four").resize((80, 24)).wait_for_frame().see("one two three four");
}

#[test]
fn colours_are_the_first_sixteen_or_with_no_color_none() {
    let scratch = Scratch::with_image();
    let colours = |variables: &[(&str, &str)]| {
        let mut pty = Pty::start(&scratch.path(""), &["a.image"], variables, (80, 24));
        pty.wait_for_frame();
        assert!(!String::from_utf8_lossy(&pty.output).contains("8;5;"));
        let cells =
            (0..24).flat_map(|y| (0..80).map(move |x| (y, x))).map(|(y, x)| pty.screen().cell(y, x).unwrap());
        cells
            .flat_map(|cell| [cell.fgcolor(), cell.bgcolor()])
            .filter(|it| *it != vt100::Color::Default)
            .count()
    };
    assert!(colours(&[]) > 100);
    assert_eq!(colours(&[("NO_COLOR", "1")]), 0);
}

#[test]
fn text_goes_out_to_an_editor_and_comes_back() {
    let scratch = Scratch::with_image();
    scratch.write("my editor.sh", "printf 'more? '; read word; echo \"$word\" >> \"$1\"");
    let mut pty = Pty::start(&scratch.path(""), &["a.image"], &[("EDITOR", "sh 'my editor.sh'")], (80, 24));
    pty.wait_for_frame().open("Workspace").send("first").open("Edit in").see("more?");
    pty.send("second\r").see("│ first").see("│ second").press("Ctrl-Z").see_no("second");
}

#[test]
fn a_broken_window_system_gives_way_to_the_emergency_prompt() {
    let scratch = Scratch::with_image();
    let mut pty = desktop(&scratch);
    pty.open("ListPane>>drawOn:").accept("drawOn: aCanvas. 1 / 0").see("ZeroDivide").see("emergency>");
    assert!(!pty.screen().alternate_screen());
    pty.send("6 * 7\r").see("42").send("undo\r").see("Browser: ListPane>>drawOn:").see("visibleRowsDo:");
    pty.open("Desktop>>handle:").accept("handle: anEvent. self").see("Accepted");
    pty.press("Ctrl-C Ctrl-C Ctrl-C Ctrl-C Ctrl-C").see("five times");
    assert_eq!(pty.send("quit\r").end(), 0);
}

#[test]
fn a_script_places_characters_on_a_terminal_and_in_a_pipe() {
    let scratch = Scratch::new();
    let code = "Tool show: #('ab' 'cd') at: 3 @ 1. $e write. Tool position: 1 @ 4. $f write. Tool position";
    assert_eq!(scratch.run(&["eval", code]).ok(), "\n   ab\n   cde\n\n f2@4");
    scratch.run(&["eval", "$a write. Tool position: 0 @ 0"]).fails(1, "cannot go back");

    let mut pty = Pty::start(&scratch.path(""), &["eval", code], &[], (20, 9));
    pty.wait_until("the question", |pty| pty.output.ends_with(b"\x1b[6n"));
    let (row, column) = pty.screen().cursor_position();
    assert_eq!(pty.send(&format!("\x1b[{};{}R", row + 1, column + 1)).end(), 0);
    assert_eq!(pty.text().trim_end(), "\n   ab\n   cde\n\n f\n2@4");
}

/// No TOOL program can cause a panic, so this test runs itself again to have one.
#[test]
fn a_panic_restores_the_terminal_before_it_is_reported() {
    if std::env::var_os("PANIC_WITH_THE_SCREEN_OPEN").is_some() {
        let vm = tool_vm::Vm::genesis(&tool_image::Options::default()).unwrap();
        tool_vm::terminal::Terminal::open(&mut tool_browser::Device::new(vm.interrupter())).unwrap();
        panic!("on purpose");
    }
    let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
    command.args(["--nocapture", "a_panic_restores_the_terminal"]);
    let mut pty =
        Pty::spawn(command, &[("PANIC_WITH_THE_SCREEN_OPEN", "1"), ("RUST_BACKTRACE", "0")], (80, 40));
    assert_eq!(pty.end(), 101);
    assert!(pty.text().contains("on purpose") && pty.output.windows(8).any(|bytes| bytes == b"\x1b[?1049h"));
}

#[test]
fn code_cannot_read_the_keyboard_from_under_the_desktop() {
    desktop(&Scratch::with_image()).evaluate("Tool stdin nextLine", "Ctrl-D").see("cannot be read while");
}

#[test]
fn a_screen_that_is_not_open_signals_errors_and_touches_nothing() {
    let uses = [
        "suspend",
        "run: 'true' arguments: #()",
        "nextEventWithin: nil",
        "copy: 'a'",
        "showWithCursor: nil",
        "extent",
    ];
    for message in uses {
        let code = format!("[Screen new {message}] on: HostError do: [:error. error messageText]");
        assert_eq!(Scratch::new().run(&["eval", &code]).ok(), "'the screen is not open'");
    }
}

#[test]
fn a_long_read_shows_its_progress_on_a_terminal_and_leaves_no_trace() {
    let scratch = Scratch::new();
    scratch.write("long.csv", format!("{}\n", "x".repeat(999)).repeat(2000));
    // It goes on slowly until the test has seen the line.
    let code = "n := 0. (CsvReader on: 'long.csv' asFile) do: [:row. n := n + 1.
        If: 'seen' asFile exists isFalse: [(Delay forMilliseconds: 10) wait]]. n";
    scratch.write("read.tool", format!("{code} printLine"));
    let mut pty = in_a_shell(&scratch, "read.tool", "echo over; read line");
    pty.find("reading long.csv [");
    scratch.write("seen", "");
    pty.find("over");
    assert_eq!(pty.text().trim_end(), "2000\nover");
}
