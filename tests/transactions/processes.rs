//! Real processes on one image: their turns, their deaths, and the commands that run beside them.

use std::process::Child;
use std::time::{Duration, Instant};

use crate::common::images::with_fixture;
use crate::common::{Random, Scratch, Talk};

const BANK: &str = "Class: Account super: Object fields: #(cents notes).
    {Account>>initialize. cents := 100. notes := List new} {Account>>cents. cents}
    {Account>>add: n. cents := cents + n. notes add: (String new: 1500 withAll: $x). If: notes size > 8 isTrue: [notes removeFirst]}
    Accounts := (1 to: 30) collect: [:i. Account new]. Counts := Dictionary new. Order := List new. 0";
/// Says each number once it is durable.
const TELLER: &str = "name := Tool arguments first. random := Random new.
    For: Tool arguments last asNumber timesRepeat: [
      (Tool transaction: [
        self assert: (Accounts sum: #cents) = 3000.
        (Accounts atRandom: random) add: -7. (Accounts atRandom: random) add: 7.
        Counts at: name put: (Counts at: name ifAbsent: [0]) + 1]) printLine.
      Tool flush]";
const HOLD: &str =
    "Tool transaction: [Order add: #holder. 'in' printLine. Tool flush. Tool stdin nextLine]. 'out'";

fn bank() -> Scratch {
    let scratch = Scratch::with_image();
    scratch.write("teller.tool", TELLER).save(BANK);
    scratch
}

fn start(scratch: &Scratch, code: &str) -> Talk {
    Talk::start(scratch.command(&["eval", "-i", "a.image", code]))
}

fn holder(scratch: &Scratch) -> Talk {
    let mut holder = start(scratch, HOLD);
    assert_eq!(holder.hear(), "in");
    holder
}

fn teller(scratch: &Scratch, name: &str, count: usize) -> Talk {
    Talk::start(scratch.command(&["run", "-i", "a.image", "teller.tool", name, &count.to_string()]))
}

fn info(scratch: &Scratch) -> String {
    scratch.run(&["info", "a.image"]).ok()
}

fn await_info(scratch: &Scratch, text: &str) {
    let start = Instant::now();
    while !info(scratch).contains(text) {
        assert!(start.elapsed() < Duration::from_secs(30), "no {text} in {}", info(scratch));
    }
}

fn kill(child: &mut Child) {
    child.kill().unwrap();
    child.wait().unwrap();
}

#[test]
fn kills_lose_no_commit_and_show_no_half_and_the_file_levels_off() {
    let (scratch, mut random) = (bank(), Random(1));
    scratch.eval("Tool transaction: [Tool historyKept: 0 seconds]");
    let reader =
        "[Tool refresh. self assert: (Accounts sum: #cents) = 3000. 'stop' asFile exists] whileFalse. #fine";
    let (reader, mut sizes) = (start(&scratch, reader), Vec::new());
    for round in 0..12 {
        let names = [0, 1, 2].map(|index| format!("{round}-{index}"));
        let mut tellers = names.each_ref().map(|name| teller(&scratch, name, 400));
        (0..random.below(200)).for_each(|_| drop(tellers[0].hear()));
        tellers[0].child.kill().unwrap();
        for (index, (teller, name)) in tellers.into_iter().zip(&names).enumerate() {
            let ran = teller.finish();
            let saved: usize = scratch.eval(&format!("Counts at: '{name}' ifAbsent: [0]")).parse().unwrap();
            match ran.out.lines().last().map(|line| line.parse::<usize>().unwrap()) {
                Some(said) if index == 0 => assert!(saved == said || saved == said + 1, "{said}, {saved}"),
                said => assert!(index == 0 || (said, saved) == (Some(400), 400), "{ran:?}"),
            }
        }
        sizes.push(scratch.read("a.image").len());
    }
    scratch.write("stop", "");
    assert_eq!(reader.finish().ok(), "#fine");
    // Each round leaves over 2 MB of garbage.
    assert!(sizes[11] < sizes[6] + sizes[6] / 8, "{sizes:?}");
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn waiters_go_in_order_and_one_that_is_stopped_or_killed_is_passed_over() {
    let scratch = bank();
    let (mut holder, mut waiters) = (holder(&scratch), Vec::new());
    for number in 1..=4 {
        waiters.push(start(&scratch, &format!("Tool transaction: [Order add: {number}]")));
        await_info(&scratch, &format!("{number} waiting"));
    }
    waiters[0].signal(libc::SIGSTOP);
    kill(&mut waiters.remove(1).child);
    await_info(&scratch, "2 waiting");
    assert_eq!(holder.ask(""), "'out'");
    assert_eq!([waiters.remove(1).finish().ok(), waiters.remove(1).finish().ok()], ["3", "4"]);
    waiters[0].signal(libc::SIGCONT);
    waiters.remove(0).finish().ok();
    // A waiter that a busy machine has kept from looking may be passed over too, so 3 and 4 may swap.
    assert_eq!(scratch.eval("List with: Order first with: Order size with: Order last"), "#(#holder 4 1)");
}

#[test]
fn a_stopped_holder_is_named_and_holds_up_no_reader_and_its_death_frees_the_turn() {
    let scratch = bank();
    let mut holder = holder(&scratch);
    holder.signal(libc::SIGSTOP);
    let name = format!("process {}", holder.child.id());
    let waiting =
        "ticks := 0. (Closure: [[ticks := ticks + 1. (Delay forMilliseconds: 1) wait] repeat]) fork.
        [Tool transaction: [1]] on: ImageLocked do: [:e. self assert: ticks > 0. e pass]";
    scratch.run(&["eval", "--wait", "0.2", "-i", "a.image", waiting]).fails(3, &name);
    scratch.run(&["eval", "--wait", "0.05", "--save", "-i", "a.image", "1"]).fails(3, &name);
    assert!(info(&scratch).contains(&format!("held by {name}, for a transaction")));
    assert_eq!(scratch.eval("Tool refresh. Order size"), "0");
    kill(&mut holder.child);
    assert_eq!(scratch.eval("Tool transaction: [Order size]"), "0");
}

#[test]
fn an_interrupt_an_exit_and_an_uncaught_error_abort_even_with_save() {
    let scratch = bank();
    let mut busy = start(&scratch, "Tool transaction: [Order add: 1. 'in' printLine. Tool flush. [] repeat]");
    assert_eq!(busy.hear(), "in");
    busy.signal(libc::SIGINT);
    busy.finish().fails(130, "Interrupted");
    scratch.run(&["eval", "-i", "a.image", "Tool transaction: [Order add: 2. 1 / 0]"]).fails(1, "ZeroDivide");
    scratch.save("Order add: 3. Tool transaction: [Order add: 4. Tool exit: 0]");
    assert_eq!(scratch.eval("Order"), "#(3)");
    // A file-in is all or nothing, transactions included.
    scratch.write("in.tool", "Tool transaction: [Order add: 5]. 1 / 0");
    scratch.run(&["file-in", "a.image", "in.tool"]).fails(1, "ZeroDivide");
    assert_eq!(scratch.eval("Order"), "#(3)");
    scratch.run(&["eval", "--at", "1", "-i", "a.image", "Tool transaction: [1]"]).fails(1, "read-only");
}

#[test]
fn commands_that_save_take_their_turn() {
    let scratch = bank();
    let mut holder = holder(&scratch);
    scratch.write("more.tool", "Order add: #fileIn");
    let mut commands = Vec::new();
    for command in
        [&["file-in", "a.image", "more.tool"][..], &["eval", "--save", "-i", "a.image", "Order add: #save"]]
    {
        commands
            .push(Talk::start(scratch.command(&[command, &["--wait", "60"][..2 * commands.len()]].concat())));
        await_info(&scratch, &format!("{} waiting", commands.len()));
    }
    assert_eq!(holder.ask(""), "'out'");
    commands.into_iter().for_each(|command| drop(command.finish().ok()));
    assert_eq!(scratch.eval("Order asList sorted"), "#(#fileIn #holder #save)");
}

#[test]
fn what_no_run_could_follow_is_refused_beside_a_sharer_and_stops_a_latecomer() {
    for command in
        [&["compact", "a.image"][..], &["revert", "a.image", "2"], &["upgrade", "--base", "base", "a.image"]]
    {
        let scratch = bank();
        crate::common::images::write_base(&scratch, "base", "Package: Kernel. {Object>>later. 1}");
        let [mut sharer, mut latecomer] = ["Tool refresh", "nil"].map(|first| {
            start(&scratch, &format!("{first}. 'up' printLine. Tool flush. Tool stdin nextLine. Tool transaction: [Order add: 1]"))
        });
        assert_eq!([sharer.hear(), latecomer.hear()], ["up"; 2]);
        scratch.run(command).fails(3, &format!("process {}, which is sharing it", sharer.child.id()));
        assert_eq!(sharer.finish().ok(), "1");
        scratch.run(command).ok();
        latecomer.finish().fails(1, "has changed since it was opened");
        scratch.run(&["check", "a.image"]).ok();
    }
}

#[test]
fn a_reader_that_never_refreshes_is_named_and_keeps_only_its_own_snapshot() {
    let scratch = bank();
    scratch.eval("Tool transaction: [Tool historyKept: 0 seconds]");
    let mut reader = start(
        &scratch,
        "'up' printLine. Tool flush. Tool stdin nextLine. (Accounts collect: #cents) asSet asList",
    );
    assert_eq!(reader.hear(), "up");
    let sizes = [0, 1, 2].map(|round| {
        teller(&scratch, &round.to_string(), 1500).finish().ok();
        scratch.read("a.image").len()
    });
    assert!(sizes[2] < sizes[1] + sizes[1] / 4, "{sizes:?}");
    let line =
        format!("the oldest is snapshot 3, read by process {}; that is 4500 behind", reader.child.id());
    assert!(info(&scratch).contains(&line), "{}", info(&scratch));
    assert!(scratch.run(&["info", "--json", "a.image"]).ok().contains(r#""oldest_in_use":{"snapshot":3,"#));
    assert_eq!(reader.finish().ok(), "#(100)");
}

#[test]
fn the_snapshot_before_a_file_in_outlasts_many_transactions_and_a_backup() {
    let scratch = bank();
    scratch.write("mistake.tool", "Order := 'lost'");
    scratch.run(&["file-in", "a.image", "mistake.tool"]).ok();
    teller(&scratch, "a", 100).finish().ok();
    scratch.run(&["backup", "a.image", "b.image"]).ok();
    assert_eq!(scratch.run(&["history", "a.image"]).ok(), scratch.run(&["history", "b.image"]).ok());
    assert_eq!(scratch.run(&["eval", "--at", "2", "-i", "b.image", "Order"]).ok(), "#()");
    assert!(info(&scratch).contains("the last 16, some from the last 7 days, and the named ones"));
    scratch.eval("Tool transaction: [Tool historyKept: 0 seconds]");
    assert_eq!(scratch.eval("Tool history size"), "16");
}

#[test]
fn an_image_of_the_first_release_keeps_its_format_until_its_first_transaction() {
    let scratch = with_fixture(1);
    scratch.save("Names := IdentitySet withAll: #(madeBeforeUpgrade size). 0");
    scratch.run(&["--shared", "a.image"]).fails(1, "tool upgrade a.image");
    scratch.run(&["upgrade", "a.image"]).ok();
    assert!(info(&scratch).starts_with("format:     1"));
    scratch.eval("Tool transaction: [Names add: #madeAfterUpgrade]");
    assert!(info(&scratch).starts_with("format:     2"));
    assert_eq!(
        scratch.eval("#(madeBeforeUpgrade size madeAfterUpgrade) count: [:each. Names includes: each]"),
        "3"
    );
}
