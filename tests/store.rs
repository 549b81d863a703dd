//! The image as a database, through the real binary.

mod common;

use std::os::unix::process::CommandExt;
use std::time::Duration;

use common::{Random, Scratch, Talk};

const RECORDS: &str = "
    Class: Record super: Object fields: #(name amount next).
    {Record>>name: aString amount: anInteger. name := aString. amount := anInteger. self}
    {Record>>name. name}
    {Record>>amount. amount}
    {Record>>next. next}
    {Record>>next: aRecord. next := aRecord}
    {Record>>add: anInteger. amount := amount + anInteger}
    {Record class>>make: count.
      (1 to: count) collect: [:i. self new name: 'record ' , i printString amount: i]}";
const TOTAL: &str = "All inject: 0 into: [:sum :each. sum + each amount]";

fn with_records(count: u32) -> Scratch {
    let scratch = Scratch::with_image();
    scratch.save(&format!("{RECORDS} All := Record make: {count}. nil"));
    scratch
}

#[test]
fn reading_or_changing_one_object_of_100000_touches_a_few_pages() {
    let scratch = with_records(100_000);
    let stats = |code| scratch.run(&["eval", "-i", "a.image", "--stats", code]);
    let (nothing, one, all) = (stats("Record new amount. 1"), stats("(All at: 54321) amount"), stats(TOTAL));
    assert_eq!(one.ok(), "54321");
    assert!(one.statistic("pages faulted") <= nothing.statistic("pages faulted") + 8, "{one:?} {nothing:?}");
    let named = stats("All sum: [:each. each name size]");
    assert!(named.statistic("pages faulted") > 700, "{named:?}");
    assert!(
        (390..500).contains(&all.statistic("pages faulted")),
        "the names are on pages of their own: {all:?}"
    );
    for change in ["(All at: 54321) add: 1. Tool snapshot", "All at: 777 put: All last. Tool snapshot"] {
        let saved = stats(change);
        assert!((1..=3).contains(&saved.statistic("pages written")), "{saved:?}");
        assert!(saved.statistic("bytes written") <= 64 * 1024, "{saved:?}");
    }
    assert_eq!(scratch.eval("(All at: 54321) amount -> (All at: 777) name"), "54322->'record 100000'");
}

#[test]
fn code_and_identity_survive_a_snapshot_but_blocks_and_processes_do_not() {
    let scratch = Scratch::with_image();
    let hash = scratch.eval(
        "n := 10. Counter := Closure: [n := n + 1]. Double := {:x. x * 2}. Gone := [n].
         Key := Object new. Keyed := Dictionary new at: Key put: #found; yourself.
         Gate := Semaphore new. Waiter := {. Gate wait} fork. Processor yield.
         Gone value. Tool snapshot. Key identityHash",
    );
    assert_eq!(scratch.eval("Key identityHash"), hash);
    assert_eq!(scratch.eval("Counter value. Double value: Counter value"), "24");
    assert_eq!(scratch.eval("Keyed at: Key"), "#found");
    assert_eq!(scratch.eval("Gate signal; wait. Waiter isTerminated"), "true");
    scratch.run(&["eval", "-i", "a.image", "[0] value. Gone value"]).fails(1, "DeadBlock");
}

#[test]
fn data_far_larger_than_the_budget_is_built_changed_and_read() {
    let scratch = with_records(1);
    let run = |code: &str| {
        scratch.run(&[
            "eval",
            "-i",
            "a.image",
            "--memory",
            "2M",
            "--max-unsaved",
            "1G",
            "--stats",
            "--save",
            code,
        ])
    };
    let built = run(&format!(
        "All := Record make: 300000. first := All first. All last next: first. ({TOTAL}) -> (All last next == first)"
    ));
    assert_eq!(built.ok(), "45000150000->true");
    assert!(built.statistic("spills") > 0, "{built:?}");
    let changed = run(&format!("All do: [:each. each add: 1]. {TOTAL}"));
    assert_eq!(changed.ok(), "45000450000");
    assert!(changed.statistic("evictions") > 0, "{changed:?}");
    assert_eq!(scratch.eval(&format!("({TOTAL}) -> (All last next == All first)")), "45000450000->true");
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn a_kill_at_any_instant_leaves_the_last_snapshot_or_the_one_in_flight() {
    let scratch = with_records(2_000);
    scratch.save("Round := 0");
    let work = "While: [true] isTrue: [
        Round := Round + 1.
        All at: Round \\\\ 2000 + 1 put: (All at: Round \\\\ 2000 + 1) copy.
        All do: [:each. each add: 1].
        Tool snapshot. Round printLine. Tool flush]";
    let mut random = Random(4);
    for _ in 0..12 {
        let mut talk = Talk::start(scratch.command(&["eval", "-i", "a.image", work]));
        let first = talk.hear();
        std::thread::sleep(Duration::from_micros(random.below(20_000) as u64));
        talk.signal(libc::SIGKILL);
        let acknowledged: u64 = talk.finish().out.lines().last().unwrap_or(&first).parse().unwrap();
        let round: u64 = scratch.eval("Round").parse().unwrap();
        assert!(round == acknowledged || round == acknowledged + 1, "{round} after {acknowledged}");
        assert_eq!(scratch.eval(TOTAL), (2_001_000 + 2_000 * round).to_string());
        scratch.run(&["check", "a.image"]).ok();
    }
}

#[test]
fn a_failed_write_can_be_caught_and_loses_nothing() {
    let scratch = with_records(10);
    let limit = scratch.read("a.image").len() as u64 + 200_000;
    let limited = |arguments: &[&str]| -> common::Ran {
        let mut command = scratch.command(arguments);
        let limit = libc::rlimit { rlim_cur: limit, rlim_max: limit };
        // SAFETY: `setrlimit` is a plain system call, which may be made between fork and exec.
        unsafe {
            command.pre_exec(move || {
                (libc::setrlimit(libc::RLIMIT_FSIZE, &limit) == 0)
                    .then_some(())
                    .ok_or_else(std::io::Error::last_os_error)
            })
        };
        command.output().unwrap().into()
    };
    limited(&["eval", "-i", "a.image", "--save", "All := Record make: 50000. nil"]).fails(1, "a.image");
    assert_eq!(scratch.eval(TOTAL), "55");
    let retry = "All := Record make: 50000.
        ([Tool snapshot] on: StoreError do: [#failed]) print.
        ([Tool snapshotTo: 'big.image'] on: StoreError do: [#failed]) print.
        All last name print. All := All copyFrom: 1 to: 100. Tool snapshot. Tool snapshotTo: 'b.image'. nil";
    assert_eq!(limited(&["eval", "-i", "a.image", retry]).ok(), "failedfailedrecord 50000nil");
    assert_eq!(scratch.eval(TOTAL), "5050");
    assert_eq!(scratch.run(&["eval", "-i", "b.image", TOTAL]).ok(), "5050");
    assert!(!scratch.path("big.image").exists());
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn damage_gives_the_right_answer_or_says_so() {
    let scratch = with_records(30_000);
    let (whole, mut random, mut noticed) = (scratch.read("a.image"), Random(9), 0);
    for round in 0..40 {
        let (mut bytes, at) = (whole.clone(), random.below(whole.len()));
        if round % 4 == 0 {
            bytes.truncate(at.max(100))
        } else {
            bytes[at] ^= 1 << random.below(8)
        }
        let ran = scratch.write("b.image", bytes).run(&[
            "eval",
            "-i",
            "b.image",
            &format!("[{TOTAL}] on: Error do: [0]"),
        ]);
        if ran.err.contains("damaged") {
            noticed += 1;
            scratch.run(&["check", "b.image"]).fails(3, "damaged");
        } else {
            assert_eq!(ran.ok(), "450015000");
        }
    }
    assert!(noticed >= 10, "{noticed}");
}

#[test]
fn a_reader_sees_one_snapshot_while_the_writer_goes_on() {
    let scratch = with_records(20_000);
    let mut reader = Talk::start(scratch.command(&["repl", "-i", "a.image"]));
    assert_eq!(reader.ask("All size"), "20000");
    scratch.eval("Tool snapshotsKept: 1. For: 12 timesRepeat: [All := Record make: 5000. Tool snapshot]");
    scratch.run(&["backup", "a.image", "copy.image"]).ok();
    scratch.run(&["compact", "a.image"]).ok();
    assert_eq!(reader.ask(TOTAL), "200010000");
    assert_eq!(reader.ask("[Tool snapshot] on: StoreError do: [#stale]"), "#stale");
    reader.finish().ok();
    assert_eq!(scratch.run(&["eval", "-i", "copy.image", TOTAL]).ok(), scratch.eval(TOTAL));
}

#[test]
fn there_is_one_writer_and_a_killed_one_leaves_no_lock() {
    let scratch = with_records(3);
    let hold = "'held' printLine. Tool flush. Tool stdin nextLine. Count := 1";
    let mut writer = Talk::start(scratch.command(&["eval", "-i", "a.image", "--save", hold]));
    assert_eq!(writer.hear(), "held");
    let holder = writer.child.id().to_string();
    scratch.run(&["eval", "-i", "a.image", "--save", "1"]).fails(3, &holder);
    scratch.run(&["eval", "-i", "a.image", "Tool snapshot"]).fails(3, &holder);
    scratch.run(&["compact", "--wait", "0.05", "a.image"]).fails(3, &holder);
    assert_eq!(scratch.eval(TOTAL), "6");
    scratch.run(&["backup", "a.image", "copy.image"]).ok();

    let add = ["eval", "-i", "a.image", "--save", "--wait", "120", "Count := Count + 1"];
    let waiting: Vec<_> = (0..4).map(|_| Talk::start(scratch.command(&add))).collect();
    writer.finish().ok();
    waiting.into_iter().for_each(|talk| drop(talk.finish().ok()));
    assert_eq!(scratch.eval("Count"), "5");

    let mut killed = Talk::start(scratch.command(&["eval", "-i", "a.image", "--save", hold]));
    assert_eq!(killed.hear(), "held");
    killed.signal(libc::SIGKILL);
    killed.finish();
    assert_eq!(scratch.save("Count"), "5");
}

#[test]
fn history_keeps_the_last_16_and_the_named_ones() {
    let scratch = Scratch::with_image();
    let named = scratch.eval("Count := 0. Tool snapshot: 'start'");
    let last: u32 = scratch
        .eval("For: 20 timesRepeat: [Count := Count + 1. Tool snapshot]. Tool history last number")
        .parse()
        .unwrap();
    let history = scratch.run(&["history", "a.image"]).ok();
    assert!(history.lines().count() == 17 && history.lines().next().unwrap().ends_with("start"), "{history}");
    let at = |snapshot: &str, code| scratch.run(&["eval", "-i", "a.image", "--at", snapshot, code]);
    assert_eq!((at("start", "Count").ok(), at(&named, "Count").ok()), ("0".into(), "0".into()));
    assert_eq!(at(&(last - 15).to_string(), "Count").ok(), "5");
    at(&(last - 16).to_string(), "Count").fails(3, "keeps no snapshot");
    at("start", "Tool snapshot").fails(1, "StoreError");

    scratch.run(&["revert", "a.image", "start"]).ok();
    assert_eq!(scratch.eval("Count"), "0");
    scratch.run(&["revert", "a.image", &last.to_string()]).ok();
    assert_eq!(scratch.save("Tool dropSnapshot: 'start'; snapshotsKept: 2. Count"), "20");
    assert_eq!(scratch.run(&["history", "a.image"]).ok().lines().count(), 2);
    assert!(scratch.run(&["info", "a.image"]).ok().contains("the last 2"));
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn rollback_restores_data_and_leaves_code() {
    let scratch = with_records(20_000);
    let ran = scratch.save(&format!(
        "held := All first. held add: 1000. fresh := Record new name: 'fresh' amount: 7.
         All at: 15000 put: fresh; add: fresh. All := nil.
         Class: Note super: Object.
         Class: Record super: Object fields: #(extra name amount next).
         {{Record>>twice. amount * 2}}
         held add: 1.
         Tool rollback.
         List with: ({TOTAL}) with: held twice with: fresh name with: Note new"
    ));
    assert_eq!(ran, "#(200010000 2 'fresh' a Note)");
    assert_eq!(scratch.eval("All last twice -> Note new"), "40000->a Note");
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn compact_frees_garbage_and_keeps_the_rest() {
    let scratch = with_records(50_000);
    scratch.save("All do: [:each. each next: each]. All := All copyFrom: 1 to: 10. nil");
    let before = scratch.read("a.image").len();
    scratch.run(&["compact", "a.image"]).ok();
    assert!(scratch.read("a.image").len() + 1_000_000 < before);
    assert_eq!(scratch.eval(TOTAL), "55");
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn a_program_cannot_write_over_its_own_image_under_any_name() {
    let scratch = with_records(10);
    std::fs::hard_link(scratch.path("a.image"), scratch.path("other")).unwrap();
    let before = scratch.read("a.image");
    for code in ["Tool imagePath asFile contents: 'x'", "'other' asFile appendStream nextPutAll: 'x'"] {
        scratch.run(&["eval", "-i", "a.image", code]).fails(1, "it is the image that is running");
    }
    assert!(scratch.read("a.image") == before);
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_left_open_that_cannot_be_written_fails_the_run() {
    let ran = Scratch::new().run(&["eval", "'/dev/full' asFile writeStream nextPutAll: 'lost'. 1"]);
    ran.fails(1, "Cannot write /dev/full: No space left on device");
}

#[test]
#[cfg(target_os = "linux")]
fn too_little_address_space_is_explained() {
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", r#"ulimit -v 2000000; exec "$0" eval 1"#, common::TOOL]);
    common::Ran::from(shell.output().unwrap()).fails(1, "raise `ulimit -v`");
}

#[test]
fn an_abort_is_not_misled_by_the_number_of_a_freed_stream() {
    let code = "abort := [:list. [Tool transaction: [list add: 1. Error signal]] on: Error do: [nil]].
        list := List new. streams := (1 to: 3000) collect: [:n. String new writeStream].
        Tool collectGarbage. abort value: list. streams := nil. Tool collectGarbage.
        large := (1 to: 6000) collect: [:n. String new: 9000 withAll: $x].
        abort value: list. list size";
    assert_eq!(Scratch::new().run(&["eval", code]).ok(), "0");
}
