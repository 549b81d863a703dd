//! What snapshots and rollbacks leave alone, and what status 0 says of a save.

mod common;

use std::process::Stdio;

use common::images::with_fixture;
use common::{Ran, Scratch};

fn saved(code: &str) -> Scratch {
    let scratch = Scratch::with_image();
    scratch.save(code);
    scratch
}

#[test]
fn transient_values_and_run_state_are_neither_saved_nor_undone() {
    let scratch = saved(
        "Class: Meter super: Object fields: #(n). {Meter>>n. n} {Meter>>n: x. n := x} Class: Cache super: Meter.
         {Cache>>isRunState. true} M := Meter new. C := Cache new. M transientAt: #a put: 1",
    );
    let code = "M transientAt: #b put: 'kept' copy; n: 1. C n: 2. Tool rollback; collectGarbage.
        List with: (M transientAt: #a) with: (M transientAt: #b) with: M n with: C n";
    assert_eq!(scratch.eval(code), "#(nil 'kept' nil 2)");
    let young = "all := (1 to: 50) collect: [:i. Object new]. all doWithIndex: [:each :i. each transientAt: each put: i].
        all do: [:each. If: (each transientAt: each) odd isTrue: [each removeTransientAt: each]].
        all sum: [:each. each transientAt: each ifAbsentPut: [0]]";
    assert_eq!(scratch.run(&["eval", "--stress-collector", young]).ok(), "650");
}

#[test]
fn waiting_changes_no_stored_object_and_a_saved_process_takes_no_other_along() {
    let scratch =
        saved("Lock := Semaphore forMutualExclusion. Excluder := Mutex new. Jobs := SharedQueue new");
    let code = "Tool snapshot. Lock wait. {. Lock critical: [Excluder critical: [Jobs next]]} fork.
        Processor yield. Lock signal. Processor yield. Tool changedObjects";
    assert_eq!(scratch.eval(code), "#()");
    let ran =
        scratch.run(&["eval", "-i", "a.image", "--save", "One := {. Jobs next} fork. Processor yield. 0"]);
    assert_eq!((ran.ok().as_str(), ran.err.as_str()), ("0", ""));
    assert_eq!(scratch.eval("Jobs nextPut: 3. List with: One isTerminated with: Jobs next"), "#(true 3)");
}

#[test]
fn a_rollback_wakes_a_process_that_waits_for_what_it_brings_back() {
    let scratch = saved("Jobs := SharedQueue new. Jobs nextPut: #job");
    let code = "Jobs next. taker := {. Jobs next} fork. Processor yield. Tool rollback. Processor yield. taker result";
    assert_eq!(scratch.eval(code), "#job");
}

#[test]
fn the_first_releases_locks_and_queues_are_whole_after_an_upgrade() {
    let scratch = with_fixture(1);
    scratch.eval(
        "Excluder := Mutex new. Count := Semaphore new. Jobs := SharedQueue new.
         {. Count wait} fork. {. Jobs next} fork. Processor yield.
         Count signal; signal. Jobs nextPut: 7. Excluder critical: [Tool snapshot]",
    );
    scratch.run(&["upgrade", "a.image"]).ok();
    let code = "List with: (Count wait; wait; isSignaled) with: Jobs next with: (Excluder critical: [1])";
    assert_eq!(scratch.eval(code), "#(false 7 1)");
}

#[test]
fn a_rollback_brings_back_a_removed_global_and_takes_that_out_of_the_log() {
    let scratch = saved("Ledger := #(1 2) copy. {Object>>ledger. Ledger}");
    assert_eq!(scratch.eval("Ledger add: 3. Tool removeKey: #Ledger; rollback. nil ledger"), "#(1 2)");
    assert_eq!(scratch.eval("Tool removeKey: #Ledger; at: #Ledger put: 5; removeKey: #Ledger; at: #Ledger put: 6; rollback. nil ledger"), "#(1 2)");
    scratch.run_with_input(&["repl", "-i", "a.image"], "Tool removeKey: #Ledger\nTool rollback").ok();
    assert_eq!(scratch.eval("ChangeLog current entries"), "#()");
    assert_eq!(scratch.eval("Tool removeKey: #Ledger; snapshot; rollback; includesKey: #Ledger"), "false");
}

#[test]
fn every_collection_can_be_rolled_back_while_it_is_enumerated() {
    let scratch = saved(
        "{Object>>fill: aCollection with: numbers.
           numbers do: [:n. If: (aCollection isKindOf: KeyedCollection) isTrue: [aCollection at: n put: n] isFalse: [aCollection add: n]].
           aCollection}
         All := List new.
         #(List OrderedCollection SortedList Set IdentitySet Bag Dictionary IdentityDictionary SortedDictionary LinkedList Heap)
           do: [:name. All add: (nil fill: (Tool at: name) new with: #(1 2 3))]. 0",
    );
    let code = "faults := List new. tried := 0.
        All do: [:each.
          #(do: reverseDo: collect: select: reject: detect: anySatisfy: allSatisfy: noneSatisfy: count: detectMax: sum:
            groupedBy: doWithIndex: withIndexCollect: keysDo: valuesDo: keysAndValuesDo: associationsDo: findFirst: findLast:
            allButFirstDo: allButLastDo: pairsDo: overlappingPairsDo: reverseWithIndexDo: flatCollect: removeAllSuchThat:
            sorted:) do: [:selector.
            If: (each respondsTo: selector) isTrue: [#(5 200) do: [:size; undo answer.
              nil fill: each with: (4 to: size).
              answer := For: selector cases: [Case: #detectMax: do: [1]. Case: #sum: do: [1].
                Case: #flatCollect: do: [#()]. Default: [#(allSatisfy: select:) includes: selector]].
              undo := [Tool rollback. answer].
              tried := tried + 1.
              [each perform: selector with: (If: (#(doWithIndex: withIndexCollect: keysAndValuesDo: pairsDo: overlappingPairsDo:
                  reverseWithIndexDo: sorted:) includes: selector) isTrue: [[:a :b. undo value]] isFalse: [[:a. undo value]])]
                on: Error do: [:e. If: e class ~~ NotFound isTrue: [faults add: each class -> selector]].
              If: each size > 3 | (each anySatisfy: [:n. (n between: 1 and: 3) not]) isTrue: [faults add: each class -> selector].
              Tool rollback]]]].
        List with: tried > 400 with: faults copyWithoutDuplicates";
    assert_eq!(scratch.eval(code), "#(true #())");
}

fn into_a_closed_pipe(scratch: &Scratch, arguments: &[&str]) -> Ran {
    let (_, writer) = std::io::pipe().unwrap();
    scratch.command(arguments).stdout(Stdio::from(writer)).output().unwrap().into()
}

#[test]
fn status_0_means_saved() {
    let scratch = saved("N := 0");
    let long = "N := 1. From: 1 to: 100000 do: [:i. i printLine]";
    into_a_closed_pipe(&scratch, &["eval", "-i", "a.image", "--save", long]).fails(1, "has saved nothing");
    assert_eq!(scratch.eval("N"), "0");
    into_a_closed_pipe(&scratch, &["eval", "-i", "a.image", "--save", "N := 2. String new: 100000"]).ok();
    assert_eq!(scratch.eval("N"), "2");
    scratch.save("N := 3. Processor terminateActive");
    assert_eq!(scratch.eval("N"), "3");
    scratch.write("a.tool", "N := 4. Processor terminateActive");
    scratch.run(&["file-in", "a.image", "a.tool"]).fails(1, "cut short");
    scratch.run(&["test", "a.tool"]).fails(1, "cut the tests short");
    scratch.write("t.tool", "Class: T super: TestCase. {T>>test. self fail}");
    into_a_closed_pipe(&scratch, &["test", "t.tool"]).fails(1, "");
}

#[test]
fn saving_a_block_warns_once() {
    let scratch = Scratch::with_image();
    let save = |code| scratch.run(&["eval", "-i", "a.image", "--save", code]);
    save("R := List with: [1] with: [2]. 0").fails(0, "warning: 2 blocks have been saved");
    assert_eq!(save("R add: (Closure: [3]); add: {. 4}. (List with: [5]) size. 0").err, "");
    save("Tool snapshotTo: 'b.image'").fails(0, "Closure:");
}

#[test]
fn stored_closures_follow_a_renamed_class_and_installed_methods_are_named() {
    let scratch = saved(
        "Class: Rank super: Object. {Rank class>>of: n. n negated} {Object>>ranker. Closure: [Rank of: 1]}
         Order := SortedList sortBlock: {:a :b. (Rank of: a) < (Rank of: b)}. Order add: 1.
         Kept := Closure: [#(4) collect: [:n. Rank of: n]]. Made := nil ranker. 0",
    );
    assert_eq!(scratch.save("Rank renameTo: #Grade"), "#(Object>>ranker)");
    scratch.run(&["eval", "-i", "a.image", "nil ranker value"]).fails(1, "Rank is undefined");
    scratch.save("{Object>>ranker. 0} Grade renameTo: #Level");
    assert_eq!(
        scratch.eval("Order add: 2. List with: Order asList with: Kept value with: Made value"),
        "#(#(2 1) #(-4) -1)"
    );
    scratch.run(&["eval", "-i", "a.image", "Rank"]).fails(1, "Rank");
}

#[test]
fn a_saved_metaclass_is_the_one_of_later_runs_and_to_ask_for_it_changes_nothing() {
    let scratch = saved("Class: Box super: Object");
    let smalltalk = |code| scratch.run(&["eval", "-i", "a.image", "--smalltalk", "--save", code]).ok();
    assert_eq!(smalltalk("Tool snapshot. Box class. Set class. Tool changedObjects"), "#()");
    smalltalk("Smalltalk at: #Seen put: (IdentitySet with: String class with: Box class)");
    assert_eq!(smalltalk("(Seen includes: String class) & (Seen includes: Box class)"), "true");
    assert_eq!(scratch.eval("System new == Tool"), "true");
}

#[test]
fn an_error_in_a_forked_process_fails_the_test_that_forked_it() {
    let tests = "Class: T super: TestCase.
        {T>>testAtOnce. {. 1 / 0} fork}
        {T>>testAwaited; done. done := Semaphore new. (Closure: [nil foo. done signal]) fork. done wait}
        {T>>testLater. {. {. Release wait. #() first} fork} fork}
        {T>>testPasses. Release signal. Processor yield; yield}
        Release := Semaphore new";
    let ran = Scratch::new().write("t.tool", tests).run(&["test", "t.tool"]);
    let lines: Vec<_> = ran.fails(1, "").out.lines().filter(|line| !line.starts_with(' ')).collect();
    for (line, start) in lines.iter().zip(["T>>testAtOnce", "T>>testAwaited", "T>>testLater"]) {
        assert!(line.contains(&format!("{start}: in a forked process: ")), "{ran:?}");
    }
    assert_eq!(lines[3..], ["1 passed, 3 failed"]);
}
