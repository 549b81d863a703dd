//! An instance that has missed several changes ends as one that was used after each.

mod common;

use common::images::with_fixture;
use common::{Random, Scratch};

const ALL: &str = "{Object>>all. self fieldNames collect: [:name. name -> (self fieldNamed: name)]}";

/// A class's next change or rename, with a `migrateFrom:` that reads, writes and leaves a trace.
fn change(random: &mut Random, classes: &mut [Vec<String>; 2], serial: usize) -> String {
    let class = random.below(2);
    let name = ["Base", "Heir"][class];
    let unused: Vec<_> =
        (0..8).map(|it| format!("f{it}")).filter(|it| !classes.concat().contains(it)).collect();
    let new = random.pick(&unused).clone();
    if !classes[class].is_empty() && random.below(4) == 0 {
        let old = std::mem::replace(&mut classes[class][0], new.clone());
        return format!("{name} renameField: #{old} to: #{new}");
    }
    classes[class].retain(|_| random.below(3) > 0);
    classes[class].truncate(2);
    classes[class].push(new.clone());
    let declaration =
        format!("Class: {name} super: {} fields: #({}). ", ["Root", "Base"][class], classes[class].join(" "));
    let other = random.pick(&classes[class]);
    // An inherited method may be sent again, and must then use only fields that are left.
    let migration = format!(
        "{{{name}>>migrateFrom: old. super migrateFrom: old. self note: {serial}.
          {new} := (old values asSet select: #isInteger) inject: {serial} into: [:sum :each. sum + each].
          {other} := ({other} ifNil: [0]) + 1}}"
    );
    declaration + &migration
}

#[test]
fn lazy_and_eager_instances_agree_after_random_changes() {
    for seed in 0..12 {
        let (scratch, mut random, mut classes) = (Scratch::with_image(), Random(seed), Default::default());
        scratch.save(&format!(
            "{ALL} Class: Root super: Object fields: #(notes). Class: Base super: Root. Class: Heir super: Base.
             {{Root>>migrateFrom: old. self}} {{Root>>note: n. notes := (notes ifNil: [#()]) copyWith: n}}
             Eager := List with: Base new with: Heir new. Lazy := Eager collect: #copy. Fitful := Eager collect: #copy. 0"
        ));
        for run in 0..3 {
            let mut program = String::new();
            for serial in 6 * run..6 * run + 6 {
                let change = change(&mut random, &mut classes, serial);
                program += &format!("Tool evaluate: '{change}'. Eager do: #all.\n");
                program += if random.below(4) == 0 { "Fitful do: #all.\n" } else { "" };
            }
            scratch.save(&(program + "0"));
        }
        let [eager, lazy, fitful] =
            ["Eager", "Lazy", "Fitful"].map(|it| scratch.eval(&format!("{it} collect: #all")));
        assert!(eager.matches("->").count() >= 4, "{eager}");
        assert_eq!((&lazy, &fitful), (&eager, &eager), "seed {seed}");
    }
}

const PRICED: &str = "Class: P super: Object fields: #(price). Class: Q super: P.
    {P>>initialize. price := 5} A := P new. B := Q new. P removeSelector: #initialize";
const CENTS: &str = "Class: P super: Object fields: #(cents). {P>>cents. cents} {P>>cents: n. cents := n}";
const TO_CENTS: &str = "{P>>migrateFrom: old. old at: #price ifPresent: [:p. self cents: p * 100]}";
const VAT: &str = "Class: P super: Object fields: #(vat cents). {P>>migrateFrom: old. vat := cents / 5}";
const BOTH: &str = "List with: A all with: B all";

fn after(changes: &[&str]) -> Scratch {
    let scratch = Scratch::with_image();
    [ALL, PRICED].iter().chain(changes).for_each(|change| _ = scratch.save(change));
    scratch
}

#[test]
fn a_migration_may_follow_its_class_or_be_corrected_or_share_a_file_with_the_next() {
    let right = "#(#(#vat->100 #cents->500) #(#vat->100 #cents->500))";
    assert_eq!(after(&[CENTS, "{P>>migrateFrom: old. cents := -1}", TO_CENTS, VAT]).eval(BOTH), right);
    assert_eq!(after(&[&format!("{CENTS} {TO_CENTS} {VAT}")]).eval(BOTH), right);
}

#[test]
fn an_earlier_migration_is_listed_and_replaced() {
    let scratch = after(&[CENTS, VAT]);
    assert_eq!(scratch.eval("P earlierMigrations"), "#(change 1 of P, to #(#cents))");
    scratch.run(&["eval", "-i", "a.image", "A all"]).fails(1, "does not understand #/");
    let replace = |source: &str| format!("P earlierMigrations first compile: '{source}'");
    scratch.run(&["eval", "-i", "a.image", &replace("migrateFrom: old. vat := 0")]).fails(1, "CompileError");
    scratch.run(&["eval", "-i", "a.image", &replace("other. 0")]).fails(1, "a method named migrateFrom:");

    // It is made in a run that is not saved, and comes back from the change log.
    scratch
        .run_with_input(
            &["repl", "-i", "a.image"],
            replace("migrateFrom: old. cents := (old at: #price) * 10"),
        )
        .ok();
    scratch.save("ChangeLog current replay");
    assert_eq!(scratch.eval(BOTH), "#(#(#vat->10 #cents->50) #(#vat->10 #cents->50))");
    assert_eq!(scratch.eval("Q earlierMigrations first"), "change 1 of Q, to #(#cents), by P>>migrateFrom:");
    assert_eq!(scratch.eval("P earlierMigrations first remove; source"), "nil");
}

#[test]
fn a_field_may_take_the_name_of_the_one_that_it_was_computed_from() {
    let scratch = after(&[
        "Class: P super: Object fields: #(price cents). {P>>migrateFrom: old. cents := price * 100}",
        "Class: P super: Object fields: #(cents). P removeSelector: #migrateFrom:",
        "P renameField: #cents to: #price",
    ]);
    assert_eq!(scratch.eval(BOTH), "#(#(#price->500) #(#price->500))");
}

#[test]
fn a_migration_sees_the_names_that_the_fields_had_just_before_its_change() {
    let scratch = after(&[
        "Class: P super: Object fields: #(price net). {P>>migrateFrom: old. net := 4} A all. B all",
        "P renameField: #price to: #gross. P renameField: #net to: #price",
        &format!("{CENTS} {TO_CENTS}"),
    ]);
    assert_eq!(scratch.eval(BOTH), "#(#(#cents->400) #(#cents->400))");
}

#[test]
fn a_failure_keeps_the_changes_before_it_and_a_snapshot_saves_no_half() {
    let failing = "Class: P super: Object fields: #(vat cents).
        Global: Ready value: false. {P>>migrateFrom: old. vat := 1. Tool snapshot. self assert: Ready. cents := cents + 1}";
    let scratch = after(&[CENTS, TO_CENTS, failing]);
    scratch.run(&["eval", "-i", "a.image", "A all"]).fails(1, "AssertionFailure");
    assert_eq!(scratch.eval("Ready := true. A all"), "#(#vat->1 #cents->501)");
}

#[test]
fn shapes_of_the_first_release_take_one_step_and_its_library_follows_the_new_rule() {
    let scratch = with_fixture(1);
    scratch.save("Package: Library. {Book>>migrateFrom: old. year := (year ifNil: [0]) + (old at: #loans)}");
    scratch.save(
        "Package: Library. Class: Book super: Object fields: #(timesLent year title age) classFields: #(count).
         {Book>>migrateFrom: old. age := year + 10}",
    );
    assert_eq!(scratch.eval("(Shelf at: 8) fieldNamed: #age"), "10");
}
