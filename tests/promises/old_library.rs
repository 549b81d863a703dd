//! An image of the first release runs its own library on this binary, with no upgrade.

use crate::common::images::with_fixture;
use crate::common::{Scratch, in_tree};

#[test]
fn it_works_with_every_family_of_primitives_and_is_saved_as_it_is() {
    let (scratch, program) = (with_fixture(1), in_tree("tests/fixtures/first-library.tool"));
    let source = std::fs::read_to_string(&program).unwrap();
    let expected: Vec<_> = source.split("\"=> ").skip(1).filter_map(|rest| rest.split('"').next()).collect();
    let ran = scratch.run(&["run", "-i", "a.image", "--save", program.to_str().unwrap()]);
    assert_eq!(ran.ok().lines().collect::<Vec<_>>(), expected);

    let ran = scratch.run(&["test", "-i", "a.image"]);
    assert_eq!(ran.fails(0, "`tool upgrade a.image` brings it in").out, "1 passed, 0 failed\n");
    scratch.run(&["test", "-i", "a.image", "--json"]).fails(1, "use `tool upgrade`");
    assert!(scratch.run(&["doc", "-i", "a.image", "Book"]).ok().contains("titled:"));
    assert_eq!(scratch.eval("Kept area"), "6");
    scratch.run(&["check", "a.image"]).ok();
}

#[test]
fn its_text_formats_and_trees_give_the_answers_that_todays_primitives_do() {
    let script = in_tree("tests/fixtures/quick-paths.tool");
    let [old, new] = [with_fixture(1), Scratch::with_image()]
        .map(|scratch| scratch.run(&["run", "-i", "a.image", script.to_str().unwrap()]).ok());
    assert!(new.lines().count() > 3600);
    old.lines().zip(new.lines()).for_each(|(old, new)| assert_eq!(old, new));
    assert_eq!(old.len(), new.len());
}
