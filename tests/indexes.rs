//! IndexedSets across snapshots, transactions, other runs and changes to classes.

mod common;

use common::{Scratch, Talk, in_tree};

const SHOP: &str = "Class: Order super: Object fields: #(id cents note).
    {Order>>id. id} {Order>>id: n. id := n} {Order>>cents: n. cents := n} {Order>>note: s. note := s}
    Orders := IndexedSet new uniqueIndexOn: #id; indexOn: #cents.
    Ids := {:query. (query collect: #id) sorted}.
    Find := {:id. (Orders where: #id is: id) first}.
    Fill := {:count. From: 1 to: count do: [:n. Orders add: (Order new id: n; cents: n * 10; yourself)]}.";

fn shop(count: usize) -> Scratch {
    let scratch = Scratch::with_image();
    scratch.save(&format!("{SHOP} Fill value: {count}. 0"));
    scratch
}

fn model(count: usize) -> Scratch {
    let scratch = Scratch::with_image();
    scratch.run(&["file-in", "a.image", in_tree("tests/fixtures/index-model.tool").to_str().unwrap()]).ok();
    scratch.save(&format!("Data := Model newData. (Model new on: Data seed: 1) fill: {count}. 0"));
    scratch
}

/// A run that stays open, and answers a line for each that it is given.
fn second_run(scratch: &Scratch) -> Talk {
    let code = "While: [line := Tool stdin nextLine] isNotNil: [
        ([Tool evaluate: line] on: Error do: [:e. e class]) printString printLine. Tool flush]";
    Talk::start(scratch.command(&["eval", "-i", "a.image", code]))
}

#[test]
fn queries_agree_with_a_scan_through_random_changes_and_saves() {
    for (count, options) in [(0, &["--stress-collector"][..]), (40, &[]), (3000, &["--memory", "2M"])] {
        let scratch = model(count);
        for seed in 1..=3 {
            let rounds = if count == 0 { 8 } else { 60 };
            let code = format!("(Model new on: Data seed: {seed}) saveAlone: {rounds}");
            let arguments = [&["eval", "-i", "a.image", "--save"], options, &[&code]].concat();
            assert_eq!(scratch.run(&arguments).ok(), "#agreed", "seed {seed}");
            scratch.run(&[["check", "compact", "check"][seed - 1], "a.image"]).ok();
        }
    }
}

#[test]
fn queries_agree_with_a_scan_through_aborts_and_the_commits_of_other_runs() {
    for (count, memory) in [(30, "64M"), (2000, "2M")] {
        let scratch = model(count);
        std::thread::scope(|scope| {
            for seed in 1..=3 {
                let (scratch, code) = (&scratch, format!("(Model new on: Data seed: {seed}) transact: 80"));
                scope.spawn(move || {
                    assert_eq!(
                        scratch.run(&["eval", "-i", "a.image", "--memory", memory, &code]).ok(),
                        "#agreed"
                    )
                });
            }
        });
        scratch.run(&["check", "a.image"]).ok();
    }
}

#[test]
fn a_run_that_never_touches_the_set_keeps_it_right() {
    let scratch = shop(2000);
    scratch.save("Last := Find value: 2000. 0");
    scratch.save("Last cents: 1");
    scratch.run(&["backup", "a.image", "b.image"]).ok();
    scratch.run(&["eval", "-i", "b.image", "--save", "Last cents: 2"]).ok();
    assert_eq!(scratch.eval("Ids value: (Orders where: #cents is: 1)"), "#(2000)");
    assert_eq!(
        scratch.run(&["eval", "-i", "b.image", "Ids value: (Orders where: #cents is: 2)"]).ok(),
        "#(2000)"
    );
}

#[test]
fn a_set_that_is_not_yet_saved_follows_another_runs_commit() {
    let scratch = shop(10);
    let mut other = second_run(&scratch);
    let query = "Tool refresh. Ids value: (Mine where: #cents below: 15)";
    assert_eq!(
        other.ask("Global: Mine. Mine := IndexedSet new indexOn: #cents; addAll: Orders; yourself. 0"),
        "0"
    );
    scratch.eval("Tool transaction: [(Find value: 7) cents: 1]");
    assert_eq!(other.ask(query), "#(1 7)");
    other.finish().ok();
}

#[test]
fn a_duplicate_from_an_assignment_stops_a_save_and_a_commit() {
    let scratch = shop(10);
    let clash = "(Find value: 1) id: 2";
    scratch.run(&["eval", "-i", "a.image", "--save", clash]).fails(1, "Two elements have the id 2");
    scratch.run(&["eval", "-i", "a.image", &format!("{clash}. Tool snapshot")]).fails(1, "DuplicateKey");
    let caught =
        format!("[Tool transaction: [{clash}]] on: DuplicateKey do: [:e. e key] . Ids value: Orders");
    assert_eq!(scratch.eval(&caught), "#(1 2 3 4 5 6 7 8 9 10)");
    assert_eq!(scratch.eval("(Find value: 1) id"), "1");
}

#[test]
fn a_set_that_has_been_dropped_stops_no_save() {
    let scratch = shop(10);
    scratch.save("Kept := Orders asList. Orders := nil");
    scratch.save("Kept first id: 2");
    assert_eq!(scratch.eval("Kept count: [:each. each id = 2]"), "2");
}

#[test]
fn indexes_follow_renaming_and_reshaping_in_this_run_and_others() {
    let scratch = shop(500);
    let mut other = second_run(&scratch);
    assert_eq!(other.ask("Ids value: (Orders where: #cents is: 30)"), "#(3)");
    scratch.save("Order renameField: #cents to: #price. Order renameTo: #Sale. 0");
    scratch.save("Class: Sale super: Object fields: #(extra note price id). (Find value: 9) cents: 30. 0");
    assert_eq!(scratch.eval("Orders indexKeys"), "#(#id #price)");
    assert_eq!(scratch.eval("(Orders where: #price is: 30) explain"), "'index on #price for price = 30'");
    assert_eq!(other.ask("Tool refresh. Ids value: (Orders where: #price is: 30)"), "#(3 9)");
    assert_eq!(other.ask("(Orders where: #cents is: 30) size"), "InvalidArgument");

    scratch.save(
        "Class: Sale super: Object fields: #(id price). {Sale>>migrateFrom: old. price := (old at: #price) / 10} 0",
    );
    assert_eq!(other.ask("Tool refresh. Ids value: (Orders where: #price is: 3)"), "#(3 9)");
    assert_eq!(other.ask("Tool transaction: [(Find value: 1) cents: 3]. Orders size"), "500");
    assert_eq!(scratch.eval("Ids value: (Orders where: #price is: 3)"), "#(1 3 9)");
    other.finish().ok();
}

#[test]
fn a_query_reads_only_the_pages_that_it_needs() {
    let scratch = shop(100_000);
    let stats = |code: &str| scratch.run(&["eval", "-i", "a.image", "--stats", code]);
    let least = stats("(Orders where: #cents between: 10 and: 20) sum: #id").statistic("pages faulted");
    for (query, answer) in [
        ("(Find value: 54321) id", "54321"),
        ("(Orders where: #cents between: 500000 and: 501000) sum: #id", "5055050"),
        ("((Orders orderedBy: #cents descending) first: 3) collect: #id", "#(100000 99999 99998)"),
        ("((Orders where: #cents above: 0) where: #id is: 777) size", "1"),
        ("(Orders where: #cents above: 0) isEmpty", "false"),
    ] {
        let ran = stats(query);
        assert_eq!(ran.ok(), answer);
        assert!(ran.statistic("pages faulted") < least + 30, "{query}: {least}, and then {ran:?}");
    }
    assert!(stats("(Orders where: #note is: 1) size").statistic("pages faulted") > least + 400);
    let saved = stats("(Find value: 54321) cents: 5. Tool snapshot");
    assert!(saved.statistic("bytes written") < 64 << 10, "{saved:?}");
    let saved = stats("(Find value: 54321) note: 5. Tool snapshot");
    assert_eq!(saved.statistic("pages written"), 1);
}
