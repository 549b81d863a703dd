//! Images of other releases, and images as applications.

mod common;

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Write;

use common::images::{with_fixture, write_base};
use common::{Ran, Scratch, in_tree};
use tool_image::{Access, FORMAT_VERSION, Memory};
use tool_vm::{Release, Vm};

const NOTE: &str = "note: this release has another base library; `tool upgrade a.image` brings it in\n";

/// An image whose base library has `old`, and in which the user has run some code.
fn old_image(old: &str, users: &str) -> Scratch {
    let scratch = Scratch::new();
    write_base(&scratch, "old", old);
    scratch.run(&["new", "a.image", "--base", "old"]).ok();
    scratch.save(users);
    scratch
}

fn upgrade(scratch: &Scratch, new: &str) -> Ran {
    write_base(scratch, "new", new);
    scratch.run(&["upgrade", "a.image", "--base", "new"])
}

/// What an upgrade says, without its last line.
fn notes(ran: &Ran) -> Vec<String> {
    let mut lines: Vec<_> = ran.ok().lines().map(String::from).collect();
    assert!(lines.pop().unwrap().starts_with("upgraded a.image"));
    lines
}

/// `cargo test --test upgrade -- --ignored` writes the fixture of this format version.
#[test]
#[ignore = "writes to the source tree"]
fn write_the_fixture() {
    let scratch = Scratch::with_image();
    scratch.write("user.tool", fs::read(in_tree("tests/fixtures/user.tool")).unwrap());
    scratch.run(&["file-in", "a.image", "user.tool"]).ok();
    // An image has the newest format only once it has had a transaction.
    scratch.eval("Tool transaction: [Tool historyKept: 1 day]");
    scratch.run(&["compact", "a.image"]).ok();
    let file = File::create(in_tree(&format!("tests/fixtures/format-{FORMAT_VERSION}.image.gz"))).unwrap();
    let mut compressed = flate2::write::GzEncoder::new(file, flate2::Compression::best());
    compressed.write_all(&scratch.read("a.image")).unwrap();
    compressed.finish().unwrap();
}

#[test]
fn the_primitives_names_and_messages_of_each_fixture_remain() {
    let primitives = "(Tool methodsSuchThat: [:each. each primitive isPos]) do: [:each.
        (List with: each primitive with: each primitiveModifier with: each numArgs) printLine]. nil";
    let interface = "(Tool packages select: #isBase) do: [:package. package globals do: [:global.
        If: global value class == Class isTrue: [; class understood.
            class := global value.
            understood := class withAllSuperclasses flatCollect: [:each. each methods , each classMethods].
            understood do: [:each.
                If: each isAsReleased & (each category beginsWith: 'private') not
                    isTrue: [(List with: global name with: each isClassSide with: each selector) printLine]]]
            isFalse: [global name printLine]]]. nil";
    let today = Scratch::with_image().eval(interface);
    let mut kept: HashSet<String> = today.lines().map(String::from).collect();
    kept.extend(
        tool_vm::primitive_list()
            .map(|(number, modifier, _, count)| format!("#({number} {modifier} {count})")),
    );
    for format in 1..=FORMAT_VERSION {
        let then = [primitives, interface].map(|code| with_fixture(format).eval(code)).join("\n");
        assert!(
            then.contains("#(2 2 1)") && then.contains("'Dictionary' false #at:put:"),
            "{}",
            &then[then.len() - 200..]
        );
        assert_eq!(then.lines().filter(|line| !kept.contains(*line)).collect::<Vec<_>>(), [""; 0]);
    }
}

#[test]
fn the_fixture_of_each_format_runs_and_upgrades() {
    for format in 1..=FORMAT_VERSION {
        let scratch = with_fixture(format);
        let everything = "Lender value printLine. (Shelf at: 200) title shout printLine. Book count printLine.
            (Doubler value: 2) printLine. true asBit printLine. Pair tag printLine. Pair key printLine. Pair value";
        let expected = "Bände 7 2\nBÄNDE 200!\n200\n5.0\none\nrare\n1267650600228229401496703205376\n1/3";
        assert_eq!(scratch.eval(everything), expected);

        let ran = upgrade(
            &scratch,
            "Package: Collections.
             Class: Association super: Magnitude fields: #(weight value key).
             {Association>>printOn: out. out print: key; nextPutAll: ' => '; print: value}",
        );
        assert!(notes(&ran).iter().any(|note| note.starts_with("kept your Boolean>>asBit")), "{ran:?}");
        assert_eq!(scratch.eval(everything), expected);
        assert_eq!(
            scratch.eval("(1 -> 2) printLine. Pair fieldNames"),
            "1 => 2\n#(#weight #value #key #tag)"
        );

        scratch.run(&["upgrade", "a.image"]).ok();
        let ran = scratch.run(&["eval", "-i", "a.image", everything]);
        assert_eq!((ran.ok().as_str(), ran.err.as_str()), (expected, ""));
        scratch.run(&["check", "a.image"]).ok();
    }
}

#[test]
fn an_upgrade_is_one_snapshot_that_can_be_reverted() {
    let scratch = old_image("Package: Old. {Object>>age. #old}", "Tool snapshotsKept: 1. Mine := 5");
    let ran = scratch.run(&["eval", "-i", "a.image", "3 age"]);
    assert_eq!((ran.ok().as_str(), ran.err.as_str()), ("#old", NOTE));
    let before: u64 = scratch.eval("Tool history last number").parse().unwrap();

    let said = scratch.run(&["upgrade", "a.image"]).ok();
    assert!(said.ends_with(&format!("`tool revert a.image {before}` goes back")), "{said}");
    let ran = scratch.run(&[
        "eval",
        "-i",
        "a.image",
        "List with: Mine with: (3 respondsTo: #age) with: Tool history last number",
    ]);
    assert_eq!((ran.ok(), ran.err), (format!("#(5 false {})", before + 1), String::new()));
    assert_eq!(scratch.eval("Tool packages anySatisfy: [:each. each name = 'Old']"), "false");
    let image = scratch.read("a.image");
    assert_eq!(scratch.run(&["upgrade", "a.image"]).ok(), "a.image is up to date");
    assert!(scratch.read("a.image") == image);

    scratch.run(&["revert", "a.image", &before.to_string()]).ok();
    assert_eq!(scratch.run(&["eval", "-i", "a.image", "3 age"]).fails(0, NOTE).out, "#old\n");
}

#[test]
fn the_users_changes_to_the_base_are_kept_and_listed() {
    let scratch = old_image(
        "Package: Kit. Class: Box super: Object fields: #(a). {Box>>same. 1} {Box>>both. 1} {Box>>undone. 1} {Box>>theirs. 1}",
        "{Box>>same. #mine} {Box>>both. #mine} {Box>>undone. 0} {Box>>undone. 1} {Box>>fresh. #mine}
         Package: Kit. Class: Box super: Object fields: #(a extra). Class: Own super: Box. It := Box new. It fieldAt: 2 put: 9",
    );
    let new = "Package: Kit. Class: Box super: Object fields: #(b a).
        {Box>>same. 1} {Box>>both. 2} {Box>>undone. 2} {Box>>theirs. 2} {Box>>fresh. 2}";
    let expected = [
        "kept your field extra in Box",
        "kept your Box>>same",
        "kept your Box>>both; the base library's has changed too",
        "kept your Box>>fresh; the base library now has one too",
    ];
    assert_eq!(notes(&upgrade(&scratch, new)), expected);
    assert_eq!(
        scratch.eval("#(same both undone theirs fresh) collect: [:each. Own new perform: each]"),
        "#(#mine #mine 2 2 #mine)"
    );
    assert_eq!(scratch.eval("It fieldAt: 3"), "9");
    scratch.save("(Box >> #both) previous install");
    assert_eq!(notes(&upgrade(&scratch, &new.replace("2}", "3}"))).len(), 3);
    assert_eq!(scratch.eval("It both"), "3");
}

#[test]
fn what_the_release_drops_goes_unless_the_user_needs_it() {
    let scratch = old_image(
        "Package: Kit. Class: Box super: Object. {Box>>unused. 0} {Box>>performed. 0} {Box>>used. self helper} {Box>>helper. Named new} {Box>>movedUp. #old}
         Class: Named super: Object. Class: Parent super: Object. Class: Unused super: Object fields: #(a). {Unused>>a. #alive}
         Class: Moved super: Object. Global: Setting value: 1",
        "Class: Mine super: Parent. {Mine>>go. Box new used; movedUp} Orphan := Unused new. Mover := Moved new. Stored := {:box. box perform: #performed}",
    );
    let ran = upgrade(
        &scratch,
        "Package: Kit. Class: Box super: Object. {Object>>movedUp. #new} Package: Other. Class: Moved super: Object",
    );
    let mut kept: Vec<_> =
        notes(&ran).iter().map(|note| note.split([' ', ',']).nth(1).unwrap().to_owned()).collect();
    kept.sort();
    assert_eq!(kept, ["Box>>helper", "Box>>performed", "Box>>used", "Named", "Parent"]);
    assert_eq!(
        scratch.eval("List with: Mine new go with: Orphan a with: Box selectors"),
        "#(#new #alive #(#helper #performed #used))"
    );
    assert_eq!(
        scratch.eval("#(Unused Setting Named) collect: [:each. Tool includesKey: each]"),
        "#(false false true)"
    );
    assert_eq!(scratch.eval("List with: Mover class == Moved with: Moved package name"), "#(true #Other)");

    scratch.save("Mine remove. Stored := nil");
    assert_eq!(notes(&scratch.run(&["upgrade", "a.image"])), [""; 0]);
    assert_eq!(scratch.eval("#(Box Named Parent) select: [:each. Tool includesKey: each]"), "#()");
}

#[test]
fn the_users_names_keep_their_meaning() {
    let scratch = old_image(
        "Package: Kit. Class: Box super: Object",
        "Package: Gadgets. Class: Gizmo super: Box fields: #(tally). {Gizmo>>up. tally := (tally ifNil: [0]) + 1}
         Package: Kit. Class: Crate super: Object. {Crate>>whose. #mine} {Box>>crate. Crate new}
         Package: App. {Object>>gizmo. Gizmo new} Package: User. It := Gizmo new. It up",
    );
    let ran = upgrade(
        &scratch,
        "Package: Kit. Class: Box super: Object fields: #(tally). {Box>>reset. tally := #base}
         Package: Gadgets. Class: Gizmo super: Object. Class: Crate super: Object",
    );
    let (imports, moves): (Vec<_>, Vec<_>) =
        notes(&ran).into_iter().partition(|it| it.contains(" now imports "));
    assert_eq!((imports.len(), moves.len()), (4, 3), "{ran:?}");
    assert_eq!(scratch.eval("Box new crate whose"), "#mine");
    assert_eq!(
        scratch.eval("List with: (It reset; up) with: nil gizmo class == It class with: Crate new whose with: It class package name"),
        "#(2 true #mine #'Gadgets-User')"
    );
}

const GIZMO: &str = "Package: Kit. Class: Gizmo super: Object";

#[test]
fn a_new_base_name_takes_nothing_from_scripts_closures_or_subclasses() {
    let scratch = old_image(
        "",
        "Package: Lib. Class: Gizmo super: Object. {Gizmo>>whose. #mine}
         Package: Deep. Makers := List with: {. Gizmo new}.
         Package: Heir. Class: Gadget super: Gizmo",
    );
    upgrade(&scratch, GIZMO).ok();
    assert_eq!(scratch.eval("List with: Gizmo new whose with: Makers first value whose"), "#(#mine #mine)");
    scratch.run(&["file-out", "a.image", "Heir", "out"]).ok();
    assert_eq!(scratch.eval("Tool fileIn: 'out'. Gadget new whose"), "#mine");
}

#[test]
fn an_added_import_changes_no_name_that_is_in_use() {
    let scratch = old_image(
        "",
        "Package: Lib. Class: Gizmo super: Object. {Gizmo>>whose. #mine} Class: Bag super: Object.
         Package: Bystander. {Object>>bag. Bag new}
         Package: App. {Object>>both. Bag with: Gizmo new}",
    );
    let image = scratch.read("a.image");
    upgrade(&scratch, GIZMO).fails(1, "would change what Bag means there; rename your Gizmo or Bag");
    assert!(scratch.read("a.image") == image);

    scratch.save("Package: App. {Object>>both. Set with: Gizmo new}");
    let said = notes(&upgrade(&scratch, GIZMO)).join("\n");
    assert!(said.contains("Gizmo now means the base library's in Bystander"), "{said}");
    assert!(said.contains("that import also changes what Bag means in App"), "{said}");
    assert_eq!(scratch.eval("List with: nil both anyOne whose with: nil bag class isBase"), "#(#mine true)");
}

#[test]
fn an_upgrade_needs_nothing_of_the_old_library() {
    let scratch = Scratch::with_image();
    let wreck = "Mine := 'safe'.
        Object removeSelector: #printString; removeSelector: #noMethodFor:withArgs:; removeSelector: #initialize.
        Class removeSelector: #new. Exception removeSelector: #signal.
        FileIn removeSelector: #continueWith:.
        Tool snapshot. Tool exit: 0";
    scratch.eval(wreck);
    scratch.run(&["eval", "-i", "a.image", "Mine"]).fails(1, "");
    upgrade(&scratch, "\"Another.\"").ok();
    assert_eq!(scratch.eval("Mine , 100 factorial printString size printString"), "'safe158'");
}

#[test]
fn a_failed_upgrade_changes_nothing() {
    let scratch = Scratch::with_image();
    let image = scratch.read("a.image");
    for bad in [
        "{Object>>a. nothing}",
        "Package: Kit. Class: Box super: Object. Tool snapshot. 1 / 0",
        "Tool exit: 0",
    ] {
        upgrade(&scratch, bad).fails(1, "a.image is as it was");
        assert!(scratch.read("a.image") == image);
    }
    scratch.run(&["upgrade", "none.image"]).fails(3, "none.image");
}

#[test]
fn an_image_from_a_newer_release_is_refused_untouched() {
    let scratch = Scratch::with_image();
    let mut vm =
        Vm::new(Memory::open(&scratch.path("a.image"), &Default::default(), &Access::default()).unwrap())
            .unwrap();
    vm.set_release(&Release { version: "1000.2.0".into(), digest: "0".into() }).unwrap();
    vm.snapshot(None).unwrap();
    drop(vm);
    let image = scratch.write("a.tool", "1").read("a.image");
    for command in [
        "upgrade a.image",
        "eval -i a.image --save 1",
        "file-in a.image a.tool",
        "repl -i a.image",
        "a.image",
    ] {
        scratch
            .run(&command.split(' ').collect::<Vec<_>>())
            .fails(3, "from a newer release of TOOL (1000.2.0");
    }
    assert!(scratch.read("a.image") == image);
}

#[test]
fn an_image_can_be_an_application_and_a_broken_one_can_be_mended() {
    let scratch = Scratch::with_image();
    scratch.save("Count := 0. {System>>startUpTool: line. Count := Count + 1. (List with: line with: Count with: Tool arguments) printLine. Tool snapshot}");
    scratch.run(&["a.image"]).ok();
    assert_eq!(scratch.run(&["a.image", "a b", "--help"]).ok(), "#('a b --help' 2 #('a b' '--help'))");
    let good = scratch.eval("Tool history last number");

    scratch.save("{System>>startUpTool: line. self startUpTool: line. 0}");
    scratch.run(&["a.image"]).fails(1, "StackOverflow");
    assert_eq!(scratch.eval("Count"), "2");
    assert_eq!(scratch.run_with_input(&["repl", "-i", "a.image"], "Count").ok(), "2");
    scratch.run(&["revert", "a.image", &good]).ok();
    assert_eq!(scratch.run(&["a.image"]).ok(), "#('' 3 #())");
}
