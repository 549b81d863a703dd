//! An image of the first release runs its own library on this binary, with no upgrade.

use crate::common::images::with_fixture;
use crate::common::in_tree;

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
