//! The base system: its own tests, and the rules that its sources keep.

mod common;

use common::{Scratch, in_tree};
use tool_lang::{EmptyWorld, Options};

#[test]
fn the_library_passes_its_tests() {
    let out = Scratch::new().run(&["test", in_tree("bootstrap/tests").to_str().unwrap()]).ok();
    assert!(
        out.ends_with(" passed, 0 failed")
            && !out.ends_with("\n0 passed, 0 failed")
            && !out.starts_with("0 "),
        "{out}"
    );
}

#[test]
fn the_same_sources_give_the_same_bytes() {
    let built = tool_bootstrap::build_image(&tool_bootstrap::sources()).unwrap();
    assert!(built == include_bytes!(concat!(env!("OUT_DIR"), "/base.image")));
}

#[test]
fn the_sources_compile_with_no_warning() {
    let (sources, options) =
        (tool_bootstrap::sources(), Options { together: true, base: true, ..Options::default() });
    let diagnostics = tool_lang::compile(&sources, &options, &mut EmptyWorld).diagnostics;
    assert_eq!(diagnostics.iter().map(|it| it.render(&sources, false)).collect::<Vec<_>>(), [""; 0]);
}

fn nothing_in(code: &str) {
    assert_eq!(Scratch::new().run(&["eval", code]).ok(), "#()");
}

#[test]
fn every_class_and_package_has_a_comment() {
    nothing_in("Tool allClasses , Tool packages select: [:each. each comment isEmpty]");
}

#[test]
fn no_method_is_defined_twice() {
    nothing_in("Tool methodsSuchThat: [:each. each previous notNil]");
}

#[test]
fn every_primitive_that_a_method_names_exists() {
    let code = "(Tool methodsSuchThat: [:each. each primitive isPos]) do: [:each.
        (List with: each primitive with: each primitiveModifier with: each numArgs) printLine]. #()";
    let known: Vec<_> = tool_vm::primitive_list()
        .map(|(number, modifier, _, count)| format!("#({number} {modifier} {count})"))
        .collect();
    let named = Scratch::new().run(&["eval", code]).ok();
    let unknown: Vec<_> = named.lines().filter(|&line| !known.iter().any(|it| it == line)).collect();
    assert_eq!(unknown, ["#()"]);
}

/// Each package uses only the layers before its own, but those of the first also use one another.
const LAYERS: [&str; 4] = [
    "Kernel Collections Numbers Text Streams Processes Time Changes",
    "Geometry Host Formats Testing Manual Terminal",
    "Readers Smalltalk Desktop Tool-Indexes Tool-Http",
    "OSmall Grunt ModularSmalltalk Smalltalk76 Tools",
];

#[test]
fn packages_depend_one_way() {
    let code = "(Tool methodsSuchThat: [:each. true]) do: [:method; own used.
        own := method package.
        used := method globalsUsed collect: [:each. own resolve: each].
        used add: method methodClass.
        If: method methodClass package == own isTrue: [used addAll: method methodClass allSuperclasses].
        used do: [:each. (' ' join: (List with: own name with: each package name with: each name)) printLine]].
        #done";
    let layer = |name| LAYERS.iter().position(|layer| layer.split(' ').any(|it| it == name)).expect(name);
    let out = Scratch::new().run(&["eval", code]).ok();
    let uses: Vec<Vec<_>> = out.lines().map(|line| line.split(' ').collect()).collect();
    let mut wrong =
        uses.iter().filter(|it| it.len() == 3 && it[0] != it[1] && layer(it[1]) >= layer(it[0]).max(1));
    assert!(uses.len() > 1000);
    assert_eq!(wrong.next(), None);
}
