//! Waits for standard input, and being idle.

use crate::common::images::with_fixture;
use crate::common::{Scratch, Talk};

#[test]
fn others_run_while_one_waits_for_standard_input() {
    let code = "{. (Delay forMilliseconds: 5) wait. 'meanwhile' printLine} fork.
        ([Tool stdin nextLine] valueWithin: 200 milliseconds onTimeout: ['late']) printLine. Tool stdin nextLine";
    let scratch = Scratch::new();
    let mut talk = Talk::start(scratch.command(&["eval", code]));
    assert_eq!([talk.hear(), talk.hear(), talk.ask("line")], ["meanwhile", "late", "'line'"]);
    talk.finish().ok();
}

#[test]
fn a_deadlock_is_found_once_nobody_waits_for_the_world() {
    let code = "{. Tool run: 'sleep' arguments: #('0.05'). 'ran' printLine} fork.
        reader := {. Tool stdin nextLine} fork. Processor yield. reader terminate. Semaphore new wait";
    let mut command = Scratch::new().command(&["eval", code]);
    command.current_dir("/");
    let mut talk = Talk::start(command);
    assert_eq!([talk.hear(), talk.hear()], ["ran", ""]);
    talk.finish().fails(1, "Deadlock");
}

#[test]
fn the_first_releases_library_still_waits_for_input_and_programs() {
    let scratch = with_fixture(1);
    let code = "(Tool run: 'sh' arguments: #('-c' 'sleep 0.05; echo ran')) output print. Tool stdin nextLine";
    let mut talk = Talk::start(scratch.command(&["eval", "-i", "a.image", code]));
    assert_eq!([talk.hear(), talk.ask("line")], ["ran", "'line'"]);
    talk.finish().ok();
}

#[test]
#[cfg(target_os = "linux")]
fn an_idle_run_never_wakes() {
    use crate::common::web::{ask, await_that, free_port};
    let (scratch, port) = (crate::application(), free_port());
    let mut server = crate::Server::start(&scratch, port, "a");
    ask(port, "GET /");
    let tasks = format!("/proc/{}/task", server.talk().child.id());
    let times_run = || {
        let read = |task: std::fs::DirEntry| std::fs::read_to_string(task.path().join("schedstat")).unwrap();
        Vec::from_iter(std::fs::read_dir(&tasks).unwrap().flatten().map(read))
    };
    await_that(|| {
        let before = times_run();
        std::thread::sleep(std::time::Duration::from_millis(500));
        before == times_run()
    });
}
