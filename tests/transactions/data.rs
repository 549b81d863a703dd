//! What one run sees of another's data, and what becomes of its own unsaved changes.

use crate::runs::{Run, runs_on};

const BANK: &str = "Class: Account super: Object fields: #(cents) classFields: #(opened).
    {Account>>cents. cents} {Account>>cents: n. cents := n. self}
    {Account class>>opened. opened} {Account class>>opened: n. opened := n}
    A := Account new cents: 1. B := Account new cents: 2. Things := List new";

#[test]
fn a_run_sees_its_snapshot_until_it_refreshes_or_begins() {
    let (scratch, [mut one, mut two]) = runs_on(BANK);
    assert_eq!(two.eval("held := A. held cents"), "1");
    one.commit("A cents: 10. Things add: (Account new cents: 3)");
    assert_eq!(two.eval("List with: held cents with: Things size"), "#(1 0)");
    assert_eq!(two.eval("Tool refresh. List with: held cents with: Things first cents"), "#(10 3)");
    one.commit("A cents: A cents + 1");
    assert_eq!(two.commit("held cents: held cents * 2. held cents"), "22");
    assert_eq!(scratch.eval("A cents"), "22");
}

#[test]
fn a_transaction_that_changes_nothing_writes_nothing() {
    let (_scratch, [mut run]) = runs_on(BANK);
    run.commit("#aSelectorOfItsOwn. A cents: A cents. List new add: B; size");
    run.fails("Tool transaction: [A cents: 5. Error signal: 'no']", "no");
    run.commit("A cents");
    assert_eq!(run.statistic("bytes written"), 0);
}

#[test]
fn unsaved_changes_join_the_next_transaction_or_conflict() {
    for (change, what, probe, own, saved) in [
        ("A cents: 7", "changed an Account", "A cents", "7", "1"),
        ("A := 7", "changed the variable A", "A class", "SmallInteger", "Account"),
        ("Account opened: 7", "changed the class field opened", "Account opened", "7", "nil"),
        ("Fresh := 7", "made the variable Fresh", "Tool includesKey: #Fresh", "true", "false"),
        ("Tool removeKey: #A", "removed the variable A", "Tool includesKey: #A", "false", "true"),
    ] {
        let (scratch, [mut one, mut two]) = runs_on(BANK);
        one.eval(change);
        two.commit("B cents: 20");
        one.fails("Tool refresh", what);
        one.fails("Tool transaction: [B cents: 0]", "Conflict");
        assert_eq!([one.eval(probe), one.eval("B cents")], [own, "2"]);
        // The turn has been given up.
        two.commit("B cents: 30");
        one.eval("Tool discardChanges");
        assert_eq!([one.eval(probe), one.eval("B cents")], [saved, "30"]);

        one.eval(change);
        one.fails("Tool transaction: [Error signal: 'no']", "no");
        one.commit("nil");
        assert_eq!(scratch.eval(probe), own);
    }
}

#[test]
fn selectors_of_two_runs_keep_their_names_and_their_hashes() {
    let (scratch, [mut one, mut two]) = runs_on(BANK);
    one.eval("{Account>>ofOne. #alpha} {Account>>both. self ofOne == #alpha} set := IdentitySet withAll: #(alpha common). 0");
    one.eval("A transientAt: #alphaKey put: 4. hash := #alpha identityHash. A both");
    two.commit("Things add: (IdentitySet withAll: #(beta gamma common))");
    // This frame, and the Block's, hold selectors from before and after.
    let inside = "kept := #alpha. #(1) collect: [:each. Tool refresh. List with: kept with: #alpha with: #common with: A ofOne]";
    assert_eq!(one.eval(inside), "#(#(#alpha #alpha #common #alpha))");
    assert_eq!(
        one.eval("(set includes: Things first asList sorted second) & A both & (hash = #alpha identityHash)"),
        "true"
    );
    assert_eq!(one.eval("A transientAt: #alphaKey"), "4");
    one.commit("Things add: set");
    let all = "Things collect: [:set. #(alpha beta common) select: [:each. set includes: each]]";
    assert_eq!([two.commit(all), scratch.eval(all)], ["#(#(#beta #common) #(#alpha #common))"; 2]);
}

#[test]
fn instances_converted_by_reading_conflict_only_if_they_are_then_changed() {
    let (scratch, []) = runs_on(BANK);
    scratch.save("Class: Account super: Object fields: #(log cents). {Account>>migrateFrom: old. log := List with: cents} {Account>>log. log}");
    let [mut one, mut two] = [(); 2].map(|()| Run::on(&scratch, &Default::default()));
    assert_eq!(one.eval("A log , B log"), "#(1 2)");
    two.commit("A log add: 5");
    assert_eq!(one.eval("Tool refresh. A log , B log"), "#(1 5 2)");
    one.eval("B log add: 6");
    two.commit("A log add: 7");
    one.fails("Tool refresh", "changed an Account");
}

#[test]
fn the_variables_of_a_script_are_no_data_even_when_a_closure_has_saved_them() {
    let (_scratch, [mut one, mut two]) = runs_on(BANK);
    one.eval("n := 1. Tool transaction: [Things add: (Closure: [n])]. n := 2");
    two.commit("B cents: 20");
    assert_eq!(one.eval("[Tool transaction: [n := n + 1. Error signal]] on: Error do: [n]"), "3");
}

#[test]
fn what_only_this_run_holds_stays_itself_when_another_collects_it() {
    let (scratch, [mut one, mut two]) =
        runs_on(&format!("{BANK}. Old := (1 to: 600) collect: [:i. Account new cents: i printString]"));
    one.eval("held := Old. hashes := held collect: #identityHash. Tool refresh. 0");
    two.commit("Old := nil");
    let churn =
        "1 to: 40 do: [:i. Tool transaction: [Things := (1 to: 5000) collect: [:k. Account new cents: k]]]";
    let is_intact = "(held collect: [:each. each cents asNumber]) sum = 180300 & ((held collect: #identityHash) = hashes)";
    for _ in 0..2 {
        two.eval(churn);
        assert_eq!(one.eval(&format!("Tool refresh. {is_intact}")), "true");
    }
    assert!(two.vm.memory.stats().objects_reclaimed > 100_000);
    assert_eq!(one.eval("held first cents: '1'. Tool changedObjects size"), "0", "it is no longer stored");
    one.commit("Old := held");
    assert_eq!(two.commit("(Old collect: [:each. each cents asNumber]) sum"), "180300");
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn a_refresh_and_an_abort_cost_what_changed() {
    let (_scratch, [mut one, mut two]) =
        runs_on(&format!("{BANK}. Things := (1 to: 200000) collect: [:i. Account new cents: i]"));
    let sum = "Things inject: 0 into: [:sum :each. sum + each cents]";
    let step = "[Tool transaction: [(Things at: 9) cents: 0. Error signal]] on: Error do: [nil]";
    two.eval(&format!("{step}. {sum}"));
    one.commit("(Things at: 100000) cents: 0");
    let before = two.statistic("bytes read");
    assert_eq!(two.eval(&format!("Tool refresh. {step}. {sum}")), "20000000000");
    assert!(two.statistic("bytes read") - before < 100_000, "{}", two.statistic("bytes read") - before);
}
