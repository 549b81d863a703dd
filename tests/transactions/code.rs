//! Code that others save comes in with a refresh, and a run's own unsaved code stays.

use crate::runs::runs_on;

const SHOP: &str = "Class: Part super: Object fields: #(name) classFields: #(count).
    {Part>>name. name} {Part>>name: text. name := text. self} {Part>>label. 'old'}
    {Part class>>count. count} {Part class>>count: n. count := n}
    Parts := List with: (Part new name: 'bolt')";

#[test]
fn a_running_program_uses_new_methods_and_shapes_at_its_next_transaction() {
    let (_scratch, [mut editor, mut program]) =
        runs_on(&format!("{SHOP}. {{Part>>during: aBlock. aBlock value. name}}"));
    assert_eq!(program.commit("Parts first label"), "'old'");
    editor.define("{Part>>label. 'new'}");
    assert_eq!([program.eval("Parts first label"), program.commit("Parts first label")], ["'old'", "'new'"]);
    editor.define("Class: Part super: Object fields: #(price name). {Part>>migrateFrom: old. price := 5} {Part>>price. price}");
    // The receiver of a running method changes shape under it, and so does an unsaved instance.
    let code = "own := Part new name: 'nut'. List with: (Parts first during: [Tool refresh]) with: own price with: own name";
    assert_eq!(program.eval(code), "#('bolt' 5 'nut')");
}

#[test]
fn two_runs_of_one_script_come_to_share_its_definitions() {
    let script = "Package: Works. Class: Job super: Object fields: #(id) classVariables: #(Last).
        Class: Rush super: Job. Global: Jobs value: List new.
        {Job>>id: n. id := Last := n. self} {Job>>id. id} {Job class>>last. Last} {Object>>isJob. false} {Job>>isJob. true}
        Package: User. early := Rush new. class := Job";
    let (scratch, [mut one, mut two]) = runs_on(SHOP);
    one.eval(script);
    two.eval(&format!("#anotherSelectorFirst. {script}"));
    one.commit("Jobs add: (early id: 1)");
    two.commit("Jobs add: (early id: Job last + 1)");
    assert_eq!(two.eval("(early isKindOf: Job) & (class == Job) & (Jobs first class == Rush)"), "true");
    let all =
        "List with: (Jobs collect: #id) with: Job last with: (Jobs allSatisfy: #isJob) with: Job subclasses";
    assert_eq!([one.commit(all), scratch.eval(all)], ["#(#(1 2) 2 true #(Rush))"; 2]);

    // Now the image has it all, and each defines it again.
    let [mut one, mut two] = [(); 2].map(|()| crate::runs::Run::on(&scratch, &Default::default()));
    for (run, id) in [(&mut one, 3), (&mut two, 4)] {
        run.eval(script);
        run.eval(&format!("id := {id}"));
    }
    for _ in 0..2 {
        one.commit("Jobs add: (Job new id: id)");
        two.commit("Jobs add: (Job new id: id)");
    }
    assert_eq!(scratch.eval("Jobs collect: #id"), "#(1 2 3 4 3 4)");
    scratch.run(&["check", "a.image"]).ok();
}

/// Each of these is about another thing than the rest. With it goes a question, and its answer afterwards.
const CHANGES: [(&str, &str, &str); 12] = [
    ("{Part>>weight. 1}", "Parts first weight", "1"),
    ("{Part>>colour. #red} {Part class>>blank. self new}", "Part blank colour", "#red"),
    ("{Part>>label. 'new'}", "Parts first label", "'new'"),
    ("Spare removeSelector: #unused", "Spare new respondsTo: #unused", "false"),
    ("Class: Tyre super: Part fields: #(size). {Tyre>>size. size := 3}", "(Tyre new name: 'x') size", "3"),
    ("Package: Extra. Class: Gadget super: Object. {Gadget>>works. true}", "Gadget new works", "true"),
    ("Global: Limit value: 9", "Limit", "9"),
    ("Doomed remove", "Tool includesKey: #Doomed", "false"),
    ("Before renameTo: #After", "After name", "#After"),
    ("Pair renameField: #left to: #key", "Pairs first fieldNamed: #key", "8"),
    ("Class: Spare super: Object fields: #(added) classFields: #(more)", "Spare new fieldNames", "#(#added)"),
    ("Part comment: 'A part.'", "Part comment", "'A part.'"),
];

#[test]
fn changes_to_different_things_never_conflict() {
    let setup = format!(
        "{SHOP}. Class: Spare super: Object. {{Spare>>unused. 0}} Class: Doomed super: Object. Class: Before super: Object.
         Class: Pair super: Object fields: #(left). {{Pair>>initialize. left := 8}} Pairs := List with: Pair new"
    );
    for split in 0..8 {
        let (scratch, [mut one, mut two]) = runs_on(&setup);
        // Each pair of changes falls to different runs in one split, and then the other way round.
        let is_own = |index: usize| (index >> (split / 2)) & 1 == split % 2;
        for (index, (change, ..)) in CHANGES.iter().enumerate() {
            if is_own(index) { drop(one.eval(change)) } else { two.define(change) }
        }
        one.eval("Tool refresh");
        two.commit("Part count: 5");
        one.commit("nil");
        two.eval("Tool refresh");
        for (_, question, answer) in CHANGES.into_iter().chain([("", "Part count", "5")]) {
            assert_eq!([one.eval(question), two.eval(question)], [answer; 2], "split {split}: {question}");
        }
        scratch.run(&["check", "a.image"]).ok();
    }
}

#[test]
fn another_definition_of_the_same_thing_conflicts_until_it_is_discarded() {
    for (own, theirs, what, question, answers) in [
        ("{Part>>label. 1}", "{Part>>label. 2}", "Part>>label", "Part new label", ["1", "2"]),
        (
            "Part removeSelector: #label",
            "{Part>>label. 2}",
            "Part>>label",
            "Part new respondsTo: #label",
            ["false", "true"],
        ),
        (
            "Class: Bin super: Object fields: #(a). x := Bin new",
            "Class: Bin super: Object fields: #(b)",
            "class Bin",
            "x fieldNames",
            ["#(#a)", "#(#b)"],
        ),
        (
            "Class: Part super: Object fields: #(name a). x := Part new",
            "Class: Part super: Object fields: #(name b)",
            "class Part",
            "x fieldNames , Parts first fieldNames",
            ["#(#name #a #name #a)", "#(#name #b #name #b)"],
        ),
        (
            "Global: Log value: List new. Log add: 1",
            "Global: Log value: List new",
            "Log",
            "Log",
            ["#(1)", "#()"],
        ),
    ] {
        let (_scratch, [mut one, mut two]) = runs_on(SHOP);
        one.eval(&format!("{{Part>>innocent. 7}} {own}"));
        two.define(theirs);
        one.fails("Tool refresh", what);
        assert_eq!(one.eval(question), answers[0]);
        one.eval("Tool discardChanges");
        assert_eq!([one.eval(question), one.commit("Part new innocent")], [answers[1], "7"]);
    }
}

#[test]
fn the_same_change_of_layout_is_made_once_and_a_new_subclass_follows_another() {
    let (scratch, [mut one, mut two]) = runs_on(SHOP);
    let change = "Class: Part super: Object fields: #(price name). {Part>>migrateFrom: old. price := (price ifNil: [0]) + 1} {Part>>price. price}";
    one.eval(&format!("{change} own := Part new name: 'nut'. Parts first price"));
    two.define(change);
    one.commit("Parts add: own");
    assert_eq!(scratch.eval("Parts collect: [:each. each name -> each price]"), "#('bolt'->1 'nut'->nil)");

    one.eval("Class: Tyre super: Part fields: #(size). {Tyre>>size: n. size := n. self} {Tyre>>size. size} own := Tyre new size: 4");
    two.define("Class: Part super: Object fields: #(weight price name)");
    assert_eq!(one.commit("List with: own size with: own fieldNames"), "#(4 #(#weight #price #name #size))");
}
